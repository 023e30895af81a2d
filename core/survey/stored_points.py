"""The coordinates that a field book holds."""

from __future__ import annotations

from collections.abc import Sequence

from ..findings import Finding
from ..i18n import tr
from ..plane.places import SAME_PLACE, Point, distance
from ..points.numbers import number_key
from ..points.register import PointRegister
from ..text import listed
from .observations import Book


def stored_points(book: Book) -> list[Point]:
    """Return the stored stations, back-sights and points, but not the results of pointings."""
    sighted = (seen for setup in book.setups for seen in setup.observations)
    back_sights = [seen.stored for seen in sighted if seen.stored and seen.is_orientation]
    stations = [setup.stored for setup in book.setups if setup.stored]
    return list(dict.fromkeys([*stations, *back_sights, *book.points]))


def known_in(books: Sequence[Book]) -> tuple[PointRegister, list[Finding]]:
    """Return the points that the instrument was given, with a warning that they serve as known."""
    points, findings = [], []
    for book in books:
        given, replaced = _given_to_instrument(book)
        points += given
        if replaced:
            text = tr(
                "Points that the book stores twice; the latest coordinates were used: {numbers}",
                numbers=listed(replaced),
            )
            findings.append(Finding.warning(text).in_file(book.name))
    if points:
        text = tr(
            "No known points were given, so the stations and points stored in the instrument are "
            "taken as known."
        )
        findings.insert(0, Finding.warning(text))
    return PointRegister(points, books[0].name), findings


def _given_to_instrument(book: Book) -> tuple[list[Point], list[str]]:
    """Return the points, and the numbers that were given twice. The latest coordinates hold.

    A station or a back-sight that the book measured earlier is a result, and is computed anew.
    """
    known: dict[str, Point] = {}
    measured: set[str] = set()
    for setup in book.setups:
        back_sights = (seen.stored for seen in setup.observations if seen.is_orientation)
        for point in filter(None, (setup.stored, *back_sights)):
            if number_key(point.number) not in measured:
                known[number_key(point.number)] = point
        measured.update(
            number_key(seen.target)
            for seen in setup.observations
            if (seen.slope or seen.horizontal) and not seen.is_orientation
        )
    known.update((number_key(point.number), point) for point in book.points)
    replaced = {
        point.number: None
        for point in book.points
        if distance(point, known[number_key(point.number)]) > SAME_PLACE
    }
    return list(known.values()), list(replaced)
