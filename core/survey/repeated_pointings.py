"""Repeated pointings that a controller numbered 4002.1, 4002.2 and so on.

12.1 is also the number of an associated point, so the suffix alone proves nothing. A book has such
repeats once two of its numbers agree as pointings to one place.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import replace

from ..findings import Finding, at_lines
from ..i18n import tr
from ..points.numbers import number_key
from ..text import listed
from .observations import Book, Observation, Setup
from .sights import of_one_place

_SUFFIXED = re.compile(r"(.+)\.[0-9]{1,2}")
_FIRST_FEW = 5  # of a number's pointings, one of which is sure to be the point itself


def merge_repeats(book: Book, known: Container[str]) -> list[Finding]:
    """Take the suffixes off the book's repeated pointings, and return what was done. The number of
    a known point or of a station keeps its suffix."""
    stations = {setup.station for setup in book.setups}
    families = [
        (setup, base, family, _agreeing(family))
        for setup in book.setups
        if any("." in seen.target for seen in setup.observations)
        for base, family in _by_base(setup, known, stations).items()
    ]
    if not any(_is_repeat(agreeing) for *_, agreeing in families):
        return []
    merged: dict[str, None] = {}
    warnings = []
    for setup, base, family, agreeing in families:
        if _is_repeat(agreeing) or len({seen.target for seen in family}) == 1:
            names = {seen.target for seen in agreeing}
            for seen in family:
                if seen.target in names:
                    seen.target = base
                elif seen.target != base:
                    location = at_lines([seen.line], book.name)
                    warnings.append(Finding.warning(_stray(setup, seen, base), base, location))
            if setup.back_sight and setup.back_sight.target in names:
                setup.back_sight = replace(setup.back_sight, target=base)
            merged[base] = None
    note = tr(
        "Numbers with .1, .2 and so on were taken as repeated pointings to: {numbers}",
        numbers=listed(list(merged), 50),
    )
    return [Finding.note(note), *warnings]


def _by_base(
    setup: Setup, known: Container[str], stations: Container[str]
) -> dict[str, list[Observation]]:
    families: dict[str, list[Observation]] = defaultdict(list)
    bases = {}
    for seen in setup.observations:
        found = _SUFFIXED.fullmatch(seen.target)
        if found and seen.target not in known and seen.target not in stations:
            bases[number_key(found[1])] = found[1]
            families[number_key(found[1])].append(seen)
        else:
            families[number_key(seen.target)].append(seen)
    return {base: families[key] for key, base in bases.items()}


def _agreeing(family: Sequence[Observation]) -> list[Observation]:
    groups = (
        [seen for seen in family if seen is first or of_one_place(seen, first)]
        for first in family[:_FIRST_FEW]
    )
    return max(groups, key=len)


def _is_repeat(agreeing: Sequence[Observation]) -> bool:
    return len({seen.target for seen in agreeing}) > 1


def _stray(setup: Setup, seen: Observation, base: str) -> str:
    """Return the warning for a pointing that does not fit its number. If it is of another target,
    where it would make a second point, it is also rejected."""
    twin = next(
        (
            other
            for other in setup.observations
            if other.target != seen.target
            and (other.slope or other.horizontal)
            and of_one_place(seen, other)
        ),
        None,
    )
    names = {"line": seen.line, "number": seen.target, "base": base}
    if twin is None:
        return tr(
            "Line {line}: {number} does not agree with the other pointings to {base}, so it is a "
            "point of its own.",
            **names,
        )
    seen.is_rejected = True
    return tr(
        "Line {line}: {number} is no pointing to {base}, but agrees with {other}. It was not used; "
        "check its number.",
        other=twin.target,
        **names,
    )
