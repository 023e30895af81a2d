"""Checks the coordinates stored in an instrument against each other and against its sights."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import pi

from ...i18n import tr, tr_later
from ...plane.places import Point, bearing, distance, signed
from ...points.numbers import number_key
from ...survey.observations import Observation, Setup
from ...survey.sights import in_face_one
from ...units import GON
from ..ranges import krovak_crs
from .source import BookSource

SAME_SHIFT = 0.5 * GON  # enough for coordinates in millimetres at the nearest distance
_NEAREST = 1.0  # metres


def stored_bearing(setup: Setup, seen: Observation) -> tuple[float, float] | None:
    """Return a pointing's bearing by the stored coordinates, and its direction in face I."""
    if not (setup.stored and seen.stored) or seen.is_rejected or seen.along or seen.across:
        return None
    direction = in_face_one(seen).direction
    if direction is None or distance(setup.stored, seen.stored) < _NEAREST:
        return None
    return bearing(setup.stored, seen.stored), direction


def settle_axes(source: BookSource, is_stated: bool = False) -> None:
    """Swap the two local coordinates of every point if the sights show them to be mirrored.

    Where nothing shows it and the book does not state their order, that gets a warning. S-JTSK is
    told by its ranges, and needs neither.
    """
    book = source.book
    holders: list[Setup | Observation] = [*book.setups]
    holders += [seen for setup in book.setups for seen in setup.observations]
    points = [*book.points, *(holder.stored for holder in holders if holder.stored)]
    if not any(_swapped(point) != point for point in points):
        return
    votes = sum(vote for setup in book.setups for vote in _votes(setup))
    if votes < 0:
        book.points = list(map(_swapped, book.points))
        for holder in holders:
            holder.stored = holder.stored and _swapped(holder.stored)
        book.notes.append(
            tr("The sights show that the stored coordinates are swapped, so they were turned back.")
        )
    elif not votes and not is_stated:
        book.warnings.append(
            tr(
                "Nothing in the book confirms which of its two local coordinates is Y. Check a "
                "stored point before you rely on them."
            )
        )


def forget_unset_stations(source: BookSource) -> None:
    """Drop the coordinates of a station that are exactly those of another one before it.

    An instrument keeps writing the last ones, or zeros, when it is given none. What it computed
    from them is dropped too.
    """
    first_at: dict[complex, str] = {}
    for setup in source.book.setups:
        key = number_key(setup.station)
        if setup.stored and first_at.setdefault(setup.stored.place, key) != key:
            setup.stored = setup.stored_shift = None
            setup.back_sight = setup.back_sight and replace(setup.back_sight, azimuth=None)
            for seen in setup.observations:
                seen.stored = seen.stored if seen.is_orientation else None
            source.warn(
                tr_later(
                    "The station has the stored coordinates of another one, so they are not used."
                ),
                setup.line,
            )


def warn_of_feet(source: BookSource) -> None:
    """Say once that a book in feet does not tell which foot it means."""
    text = tr(
        "The book is in feet, which were taken as 0.3048 m. A US survey foot is longer by 2 mm in "
        "a kilometre."
    )
    if text not in source.book.warnings:
        source.book.warnings.append(text)


def _swapped(point: Point) -> Point:
    return point if krovak_crs(point.y, point.x) else replace(point, y=point.x, x=point.y)


def _votes(setup: Setup) -> Iterator[int]:
    """Yield 1 for two sights that fit the coordinates as they are, and -1 for their mirror."""
    pairs = [pair for seen in setup.observations if (pair := stored_bearing(setup, seen))]
    shifts = [(ray - reading, pi / 2 - ray - reading) for ray, reading in pairs]
    back = setup.back_sight
    if back and back.azimuth is not None and not back.is_unset:
        shifts.insert(0, (back.azimuth - back.reading, back.azimuth - back.reading))
    for first, second in zip(shifts, shifts[1:]):
        plain, mirrored = (abs(signed(a - b)) < SAME_SHIFT for a, b in zip(first, second))
        yield plain - mirrored
