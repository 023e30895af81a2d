"""A field book as the input of an algorithm: a file, a table, or one that the job holds."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from ...core.errors import KrovakError
from ...core.formats.fieldbooks import read_book
from ...core.formats.fieldbooks.source import ANGLE_UNITS, BookOptions
from ...core.formats.ranges import krovak_crs
from ...core.i18n import label, tr
from ...core.plane.means import mean_of
from ...core.plane.places import Point
from ...core.points.numbers import number_key, short_forms
from ...core.points.register import PointRegister
from ...core.survey.observations import TALLEST_TARGET, Book, use_one_spelling
from ...core.survey.repeated_pointings import merge_repeats
from ...core.survey.stations.station import ScaleAt
from ...core.survey.stored_points import known_in
from ...core.text import listed
from ..crs.frames import JTSK, Crs
from ..crs.thread_safe import crs_from
from ..layers.fields import as_text
from ..running import parameters as p
from ..running.run import Run
from ..running.typed_input import encoding_parameter, opened
from ..running.values import both_set
from .chosen_rules import chosen_limits
from .spreadsheets import as_line, is_spreadsheet, sheet_lines
from .work_plane import WorkPlane

READING = ("ANGLE_UNIT", "DISTANCES", "STATION", "ENCODING")  # they act as a file is read


def book_parameters(with_table: bool = True) -> list[p.Definition]:
    formats = tr(
        "MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5 or a table; the content tells "
        "which."
    )
    table = p.source(
        "OBSERVATIONS",
        tr("Table of observations"),
        tr(
            "In place of the file: the output of “Load field book as a table”, after your "
            "corrections."
        ),
        p.TABLE,
        optional=True,
    )
    stored = p.text(
        "BOOK",
        tr("Field book of the job"),
        tr(
            "Its name. Its earlier results are replaced. With a file, the file takes its place in "
            "the job."
        ),
        optional=True,
    )
    return [
        p.file("FIELD_BOOK", tr("Field book"), formats, optional=with_table),
        *p.advanced(
            *[table] * with_table,
            stored,
            p.guessed(
                "ANGLE_UNIT",
                tr("Angle unit"),
                tr("Serves where the book names none; “auto” is then gon."),
                ANGLE_UNITS,
            ),
            p.guessed(
                "DISTANCES",
                tr("Distances"),
                tr("Overrules what the book says of them."),
                ("slope", "horizontal"),
            ),
            p.text(
                "STATION",
                tr("First station"),
                tr("Its number, for a book that starts without one."),
                optional=True,
            ),
            encoding_parameter(),
        ),
    ]


def orientations_parameter() -> p.Definition:
    return p.text(
        "ORIENTATIONS",
        tr("Orientations"),
        tr(
            "The numbers of the points to orient by. Other known points seen from the same "
            "stations are then only checks. Without them, the book's marks and the best known "
            "points serve."
        ),
        optional=True,
    )


def book_of(run: Run, warn: Callable[[str], None], computes: bool = True) -> Book:
    first, *others = books_of(run, warn, computes)
    if others:
        names = listed([book.name for book in (first, *others)])
        raise KrovakError(
            tr("The job has several field books. Set BOOK to one of: {names}.", names=names)
        )
    return first


def books_of(run: Run, warn: Callable[[str], None], computes: bool = True) -> list[Book]:
    """The one that is given, which joins the job. Without any, all of the job's."""
    given = [name for name in ("FIELD_BOOK", "OBSERVATIONS") if run.values.given(name)]
    stored = run.values.text("BOOK")
    if len(given) > 1:
        raise both_set(*given)
    if stored and not run.job:
        raise KrovakError(tr("BOOK names a field book of a job. Set JOB, or clear BOOK."))
    if run.job and computes and not given:
        books = run.job.recall(stored)
        if idle := [label(one) for one in READING if run.values.text(one) not in ("", p.AUTO)]:
            warn(
                tr(
                    "Not used, since no file was read: {names}. To read the book anew, set "
                    "FIELD_BOOK beside BOOK.",
                    names=listed(idle),
                )
            )
    else:
        books = [_read(run, warn)]
        if run.job and books[0].observation_count:
            books = [run.job.keep_book(books[0], stored, computes)]
    limits = chosen_limits(run)
    use_one_spelling(books, run.numbering)
    for book in books:
        _tell_of(run, book, warn)
        for setup in book.setups:
            setup.limits = limits
    return books


def _read(run: Run, warn: Callable[[str], None]) -> Book:
    run.values.require_one("FIELD_BOOK", "OBSERVATIONS")
    if run.values.given("OBSERVATIONS"):
        source = run.inputs.layer("OBSERVATIONS")
        name, rows = (
            source.name,
            (map(as_text, f.attributes()) for f in source.features()),
        )
        lines = [as_line(source.fields.names()), *(as_line(list(row)) for row in rows)]
    else:
        path = run.inputs.file("FIELD_BOOK")
        name, lines = (
            path.name,
            sheet_lines(path, "", warn)
            if is_spreadsheet(path)
            else opened(run, "FIELD_BOOK").lines(),
        )
    distances = run.values.override("DISTANCES")
    return read_book(
        name,
        lines,
        BookOptions(
            run.values.override("ANGLE_UNIT"),
            distances == "slope" if distances else None,
            run.values.text("STATION"),
        ),
    )


def _tell_of(run: Run, book: Book, warn: Callable[[str], None]) -> None:
    run.log.info(
        tr(
            "Format: {format}. Stations: {stations}. Observations: {observations}. Stored points: "
            "{points}.",
            format=tr(book.format),
            stations=len(book.setups),
            observations=book.observation_count,
            points=len(book.points),
        )
    )
    for note in book.notes:
        run.log.info(note)
    for warning in (
        *book.warnings,
        *(tr("Not used: {record}", record=record) for record in book.skipped),
    ):
        warn(warning)


def flag_target_heights(book: Book, warn: Callable[[str], None]) -> None:
    every = [(s, seen) for s in book.setups for seen in s.observations if not seen.is_rejected]
    tall = [str(seen.line) for _, seen in every if abs(seen.target_height or 0) > TALLEST_TARGET]
    if tall:
        warn(
            tr(
                "A target height over {metres:g} m is suspect. A value may be missing on the lines "
                "{lines}.",
                metres=TALLEST_TARGET,
                lines=listed(tall),
            )
        )
    aimed = [seen for _, seen in every if seen.zenith and (seen.slope or seen.horizontal)]
    if without := [str(seen.line) for seen in aimed if seen.target_height is None]:
        warn(
            tr(
                "No height comes from the lines {lines}, which have no target height.",
                lines=listed(without),
            )
        )
    zero = [(setup, seen) for setup, seen in every if seen.target_height == 0 and seen.zenith]
    if not zero:
        return
    names = listed(
        list(dict.fromkeys(f"{setup.station} → {seen.target}" for setup, seen in zero)), 50
    )
    warn(
        tr("A target height of 0 is suspect: {sights}.", sights=names)
        + (" " + tr("No height comes from these sights.")) * book.zero_is_no_height
    )
    for _, seen in zero if book.zero_is_no_height else ():
        seen.target_height = None


def settle_numbers(
    run: Run, book: Book, control: PointRegister, warn: Callable[[str], None]
) -> PointRegister:
    """Makes the numbers of the book and of the known points meet."""
    notes, warnings = merge_repeats(book, control)
    for note in notes:
        run.log.info(note)
    for warning in warnings:
        warn(warning)
    return with_short_numbers(control, book, warn)


def named_orientations(run: Run, book: Book, control: PointRegister) -> set[str]:
    """The keys of the user's orientations. A known point may go by its short number."""
    names = re.findall(r"[^\s,;]+", run.values.text("ORIENTATIONS"))
    if not names:
        return set()
    sighted = {number_key(seen.target) for setup in book.setups for seen in setup.observations}
    of_place = {control[key].place: key for key in sighted if key in control}
    keys = {
        name: number_key(name)
        if number_key(name) in sighted or name not in control
        else of_place.get(control[name].place, "")
        for name in names
    }
    if unseen := [name for name, key in keys.items() if key not in sighted]:
        raise KrovakError(
            tr(
                "ORIENTATIONS names points that {origin} does not sight: {numbers}. Check them.",
                origin=book.name,
                numbers=listed(unseen),
            )
        )
    return set(keys.values())


def scale_in(plane: WorkPlane, control: PointRegister) -> ScaleAt:
    """Where nothing near has a height, that of the known points as a whole serves."""
    usual = mean_of(point.h for point in control.points)

    def scale_at(near: Sequence[Point]) -> float:
        return plane.scale(near, usual if all(point.h is None for point in near) else None)

    return scale_at


def stored_known(books: list[Book], warn: Callable[[str], None]) -> PointRegister:
    found = [known_in(book) for book in books]
    points = [point for known, _ in found for point in known.points]
    taken = tr(
        "Without CONTROL, the stations and points stored in the instrument are taken as known."
    )
    for warning in filter(None, (taken * bool(points), *(warning for _, warning in found))):
        warn(warning)
    return PointRegister(points, books[0].name)


def crs_of_stored(points: list[Point]) -> Crs:
    found = {krovak_crs(point.y, point.x) for point in points}
    return crs_from(JTSK) if found == {JTSK} else Crs()


def with_short_numbers(
    control: PointRegister, book: Book, warn: Callable[[str], None]
) -> PointRegister:
    """Add the known points under the short numbers that the book has for them.

    The book's 4001 is the known 610372000014001, if only that one ends so.
    """
    by_own: dict[str, list[Point]] = {}
    for point in control.points:
        for form in short_forms(point.number):
            by_own.setdefault(form, []).append(point)
    used = {setup.station for setup in book.setups}
    used |= {
        seen.target
        for setup in book.setups
        for seen in setup.observations
        if seen.is_orientation is not False
    }
    unknown = {number_key(number) for number in used if number not in control}
    matched = {
        own: by_own[own][0] for own in sorted(unknown & by_own.keys()) if len(by_own[own]) == 1
    }
    if matched:
        pairs = listed([f"{own} = {point.number}" for own, point in matched.items()])
        warn(
            tr(
                "Short numbers in the book were taken for full ones of the known points: {pairs}",
                pairs=pairs,
            )
        )
    renamed = (replace(point, number=own) for own, point in matched.items())
    return control.with_points([*control.points, *renamed])
