"""What is settled in a field book before it is computed: its target heights and its numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..errors import KrovakError
from ..findings import Finding, at_lines
from ..i18n import tr
from ..plane.places import Point
from ..points.numbers import NO_NUMBERING, Numbering, number_key, short_forms
from ..points.register import PointRegister
from ..text import listed
from .observations import TALLEST_TARGET, Book, Observation


def reading_findings(book: Book) -> list[Finding]:
    """Return the warnings of the book's reader, and one for each record that it could not use."""
    skipped = [tr("Not used: {record}", record=record) for record in book.skipped]
    return [Finding.warning(text).in_file(book.name) for text in (*book.warnings, *skipped)]


def settle_target_heights(book: Book) -> list[Finding]:
    """Warn of target heights that are missing, too large or 0.

    In a format where 0 means that no height is wanted, such a height is taken away.
    """
    pointings = [
        (setup, seen)
        for setup in book.setups
        for seen in setup.observations
        if not seen.is_rejected
    ]
    findings = list(_odd_target_heights([seen for _, seen in pointings]))
    zero = [(setup, seen) for setup, seen in pointings if seen.target_height == 0 and seen.zenith]
    if zero:
        sights = dict.fromkeys(f"{setup.station} → {seen.target}" for setup, seen in zero)
        text = tr("A target height of 0 is suspect: {sights}.", sights=listed(list(sights), 50))
        if book.zero_is_no_height:
            text += " " + tr("No height comes from these sights.")
            for _, seen in zero:
                seen.target_height = None
        findings.append(Finding.warning(text, location=at_lines(seen.line for _, seen in zero)))
    return [finding.in_file(book.name) for finding in findings]


def _odd_target_heights(pointings: list[Observation]) -> Iterator[Finding]:
    if tall := [seen.line for seen in pointings if abs(seen.target_height or 0) > TALLEST_TARGET]:
        text = tr(
            "A target height over {metres:g} m is suspect. A value may be missing on the lines "
            "{lines}.",
            metres=TALLEST_TARGET,
            lines=listed(list(map(str, tall))),
        )
        yield Finding.warning(text, location=at_lines(tall))
    aimed = [seen for seen in pointings if seen.zenith and (seen.slope or seen.horizontal)]
    if without := [seen.line for seen in aimed if seen.target_height is None]:
        text = tr(
            "No height comes from the lines {lines}, which have no target height.",
            lines=listed(list(map(str, without))),
        )
        yield Finding.warning(text, location=at_lines(without))


def use_one_spelling(books: Iterable[Book], numbering: Numbering) -> None:
    """Where books write a point both as 15 and as 002470015, give it its first number throughout.

    Their computation can then tell points apart without knowing the survey record.
    """
    if numbering == NO_NUMBERING:
        return
    first: dict[str, str] = {}

    def spelled(number: str) -> str:
        earliest = first.setdefault(numbering.key(number), number)
        return number if number_key(earliest) == number_key(number) else earliest

    for setup in (setup for book in books for setup in book.setups):
        setup.station = spelled(setup.station)
        for seen in setup.observations:
            seen.target = spelled(seen.target)
        if setup.back_sight:
            setup.back_sight = replace(setup.back_sight, target=spelled(setup.back_sight.target))


def with_short_numbers(control: PointRegister, book: Book) -> tuple[PointRegister, list[Finding]]:
    """Add the known points under the short numbers that the book has for them, with a warning.

    The book's 4001 is the known 610372000014001, if only that one ends so.
    """
    used = {setup.station for setup in book.setups}
    used |= {
        seen.target
        for setup in book.setups
        for seen in setup.observations
        if seen.is_orientation is not False
    }
    unknown = {number_key(number) for number in used if number not in control}
    by_short_form: dict[str, list[Point]] = {}
    for point in control.points if unknown else ():
        for form in short_forms(point.number):
            by_short_form.setdefault(form, []).append(point)
    matched = {
        short: by_short_form[short][0]
        for short in sorted(unknown & by_short_form.keys())
        if len(by_short_form[short]) == 1
    }
    if not matched:
        return control, []
    text = tr(
        "Short numbers in the book were taken for full ones of the known points: {pairs}",
        pairs=listed([f"{short} = {point.number}" for short, point in matched.items()]),
    )
    renamed = (replace(point, number=short) for short, point in matched.items())
    return control.with_points([*control.points, *renamed]), [Finding.warning(text)]


def stations_named_by_chance(book: Book, control: PointRegister) -> list[Finding]:
    """Tell where the name that a reader gave a station without a number is a known point's."""
    told = set(re.findall(r"\bS[0-9]+\b", " ".join((*book.warnings, *book.notes))))
    findings = []
    for setup in book.setups:
        if setup.station in told and setup.station in control:
            text = tr(
                "The book gives the station on line {line} no number, so it is called {name}. A "
                "known point has that name too, and was taken for it. If that is another point, "
                "give the station its own number.",
                line=setup.line,
                name=setup.station,
            )
            lines = at_lines((seen.line for seen in setup.observations[:1]), book.name)
            findings.append(Finding.fault(text, setup.station, lines))
    return findings


def orientation_keys(names: Iterable[str], book: Book, control: PointRegister) -> set[str]:
    """Return the book's keys of the orientations that the user named, in any spelling.

    A name that the book does not sight is refused.
    """
    targets = {seen.target for setup in book.setups for seen in setup.observations}
    by_number = {control.key(target): target for target in targets}
    by_place = {control[target].place: target for target in targets if target in control}
    keys, unseen = set(), []
    for name in names:
        target = by_number.get(control.key(name))
        if target is None and name in control:
            target = by_place.get(control[name].place)
        if target is None:
            unseen.append(name)
        else:
            keys.add(number_key(target))
    if unseen:
        raise KrovakError(
            tr(
                "ORIENTATIONS names points that {origin} does not sight: {numbers}. Check them.",
                origin=book.name,
                numbers=listed(unseen),
            )
        )
    return keys
