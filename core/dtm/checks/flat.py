"""Exact geometry in plan. A flat is east + i north in whole centimetres, where floats are exact."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...cadastre.geometry.edges import Edge
from ..records import DtmRecord, Spot, in_centimetres

_HAIR = 1e-4  # centimetres; the middle of a stretch along an edge is off it by rounding alone


def flat_of(spot: Spot) -> complex:
    """Return where a spot lies in plan."""
    return complex(spot[0], spot[1])


def flat_of_place(place: complex) -> complex:
    """Return the flat of the surveyor's X + iY."""
    return -100 * complex(place.imag, place.real)


def place_of_flat(flat: complex) -> complex:
    """Return the surveyor's X + iY of a flat."""
    return -complex(flat.imag, flat.real) / 100


def paths_of(record: DtmRecord) -> list[list[complex]]:
    """Return the flats of each part of a record, without those that repeat the one before."""
    parts = ([flat_of(in_centimetres(vertex[:2])) for vertex in part] for part in record.parts)
    return [[z for at, z in enumerate(part) if not at or z != part[at - 1]] for part in parts]


def sides_along(path: Sequence[complex]) -> list[Edge]:
    """Return the sides of a path, each the same in both directions. One flat is a side too."""
    pairs = zip(path, path[1:] or path)
    return [Edge(a, b) if (a.real, a.imag) < (b.real, b.imag) else Edge(b, a) for a, b in pairs]


def gap_to(side: Edge, flat: complex) -> float:
    """Return the distance from a side, which may have no length."""
    way, offset = side.end - side.start, flat - side.start
    along = way.conjugate() * offset
    if along.real <= 0 or along.real >= (way.conjugate() * way).real:
        return min(abs(offset), abs(flat - side.end))
    return abs(along.imag) / abs(way)


def shared_by(first: Edge, second: Edge) -> list[complex]:
    """Return nothing, the one flat where two sides meet, or the two ends of their overlap."""
    pairs = ((first, second), (second, first))
    ends = [end for side, other in pairs for end in other[:2] if not gap_to(side, end)]
    if ends:
        return list(dict.fromkeys(ends))
    a, b, c, d = (_turn(side, end) for side, other in pairs for end in other[:2])
    if a * b < 0 and c * d < 0:
        return [second.start + (second.end - second.start) * a / (a - b)]
    return []


def is_enclosed(sides: Iterable[Edge], flat: complex) -> bool:
    """Return whether a flat lies inside sides that close, by the even-odd rule."""
    crossed = sum(
        (_turn(side, flat) > 0) == (side.end.imag > side.start.imag)
        for side in sides
        if (side.start.imag > flat.imag) != (side.end.imag > flat.imag)
    )
    return crossed % 2 == 1


class FlatRegion:
    """The land of some outlines together. It is false if there are none."""

    def __init__(self, outlines: Iterable[DtmRecord]) -> None:
        self._shapes = [
            [side for path in paths_of(outline) for side in sides_along(path)]
            for outline in outlines
        ]
        self.sides = [side for shape in self._shapes for side in shape]

    def __bool__(self) -> bool:
        return bool(self.sides)

    def has_on_edge(self, flat: complex) -> bool:
        """Return whether a flat lies on one of the outlines."""
        east = flat.real
        beside = (s for s in self.sides if s.start.real - _HAIR <= east <= s.end.real + _HAIR)
        return any(gap_to(side, flat) < _HAIR for side in beside)

    def holds(self, flat: complex) -> bool:
        """Return whether a flat lies inside or on an edge."""
        return any(is_enclosed(shape, flat) for shape in self._shapes) or self.has_on_edge(flat)

    def first_outside(self, record: DtmRecord) -> complex | None:
        """Return a flat of a record that lies outside. A side may leave between its vertices."""
        paths = paths_of(record)
        for flat in (flat for path in paths for flat in path):
            if not self.holds(flat):
                return flat
        for side in (side for path in paths if len(path) > 1 for side in sides_along(path)):
            stops = [flat for edge in self.sides for flat in shared_by(side, edge)]
            stops.sort(key=side.share)
            for before, after in zip(stops, stops[1:]):
                if not self.holds((before + after) / 2):
                    return (before + after) / 2
        return None


def _turn(side: Edge, flat: complex) -> float:
    return ((side.end - side.start).conjugate() * (flat - side.start)).imag
