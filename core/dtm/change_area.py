"""The area of a change, and whether an outline covers a place. All is in whole centimetres."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import product

from . import records as r
from .records import DtmRecord, Spot, in_centimetres

MARGIN = 100  # so that a single point or a straight line has an area too


class Cover:
    """The polygons of some outlines, which hold the places inside them and on their edges."""

    def __init__(self, outlines: Iterable[DtmRecord]) -> None:
        self._shapes = [
            [[in_centimetres(vertex[:2]) for vertex in ring] for ring in outline.parts]
            for outline in outlines
        ]

    def __bool__(self) -> bool:
        return bool(self._shapes)

    def holds(self, spot: Spot) -> bool:
        """Return whether a spot lies in plan within any of the polygons."""
        return any(_is_within(rings, spot) for rings in self._shapes)


def area_around(spots: Iterable[Spot]) -> DtmRecord:
    """Return the convex outline that keeps `MARGIN` east, west, north and south of the spots."""
    corners = _hull({spot[:2] for spot in spots})
    steps = list(product((-MARGIN, MARGIN), repeat=2))
    ring = _hull({(east + de, north + dn) for east, north in corners for de, dn in steps})
    return DtmRecord("", r.AREA, r.CHANGE_AREA, r.INSERT, form=r.AREA).through([*ring, ring[0]])


def _turn(first: Spot, second: Spot, third: Spot) -> int:
    east, north = second[0] - first[0], second[1] - first[1]
    return east * (third[1] - first[1]) - north * (third[0] - first[0])


def _hull(spots: set[Spot]) -> list[Spot]:
    """Andrew's monotone chain, anticlockwise."""
    ordered, ring = sorted(spots), []
    for run in (ordered, ordered[::-1]):
        half: list[Spot] = []
        for spot in run:
            while len(half) > 1 and _turn(half[-2], half[-1], spot) <= 0:
                half.pop()
            half.append(spot)
        ring += half[:-1]
    return ring or ordered


def _is_within(rings: Sequence[Sequence[Spot]], spot: Spot) -> bool:
    is_inside = False
    for ring in rings:
        for start, end in zip(ring, ring[1:]):
            if min(start[1], end[1]) <= spot[1] <= max(start[1], end[1]):
                turn = _turn(start, end, spot)
                if not turn and min(start[0], end[0]) <= spot[0] <= max(start[0], end[0]):
                    return True
                if (start[1] > spot[1]) != (end[1] > spot[1]) and (turn > 0) == (end[1] > start[1]):
                    is_inside = not is_inside
    return is_inside
