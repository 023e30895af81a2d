"""The corners of a plan, and their quality codes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from ...errors import KrovakError
from ...i18n import tr
from ...plane.places import Point
from ...points.numbers import Numbering
from ..geometry.edges import Edge, to_centimetres
from ..geometry.overlay import Overlay
from ..parcels import BEST_CODE, FROM_COORDINATES, WORST_CODE, area_code_of, worst_quality

NEW, OLD, CANCELLED = "new", "old", "cancelled"


@dataclass(frozen=True)
class Corner:
    """A point of the plan, whose `state` is `NEW`, `OLD` or `CANCELLED`.

    An old point that is not known has no number. One that `is_fresh` got its number in this plan.
    `surveyed` is the measured place of a point whose code is worse than 3, where that is known.
    One that `is_marked` has a boundary stone in the map, or gets one by this plan.
    """

    point: Point
    state: str
    is_fresh: bool = False
    surveyed: complex | None = None
    is_marked: bool = False


class PlanPoints:
    """Gives the overlay's corners their codes, from known points where it can.

    A point at one of the places `on_sides` was put into a boundary, and takes the worse code of
    that side's ends (16.26). It does not if its own code is already worse than 3.
    """

    def __init__(
        self, overlay: Overlay, old_codes: Sequence[int], known: Sequence[Point], new_code: int
    ) -> None:
        """`old_codes` has the worst code of each old parcel."""
        self._overlay, self._old_codes, self._new_code = overlay, old_codes, new_code
        self.on_sides: dict[complex, Edge] = {}
        self._at: dict[complex, list[Point]] = defaultdict(list)
        for point in known:
            self._at[to_centimetres(point.place)].append(point)
        self._middles = {*overlay.old_corners, *(edge.through for edge in overlay.segments)}
        if overlay.rounds_middles:
            self._middles |= {edge.through for edge in overlay.left}

    def places(self, edges: Iterable[Edge]) -> list[complex]:
        """Return the ends of these edges, and those middles of arcs that were surveyed."""
        places = (
            place
            for edge in edges
            for place in (
                edge.start,
                edge.through if edge.through in self._middles else None,
                edge.end,
            )
        )
        return list(dict.fromkeys(place for place in places if place is not None))

    def worst(self, edges: Iterable[Edge]) -> int:
        """Return the worst quality code among the corners of these edges."""
        return worst_quality(map(self.code, self.places(edges)))

    def area_code(self, edges: Iterable[Edge], surveyed: Collection[int]) -> int:
        """Return the area code of the land inside these edges.

        The register vouches for the corners of the `surveyed` old parcels, those with the area code
        2. On the border of a cadastral area, the map may give them the neighbour's worse code.
        """
        owners = self._overlay.old_corners
        return min(
            FROM_COORDINATES
            if not owners.get(place, set()).isdisjoint(surveyed)
            else area_code_of(self.code(place))
            for place in self.places(edges)
        )

    def uncoded(self, edges: Iterable[Edge]) -> list[complex]:
        """Return the old corners that may be better than the code that they are given here."""
        return [z for z in self.places(edges) if self.certain_code(z) is None]

    def known_at(self, place: complex) -> Point | None:
        """Return the known point at a place. Of several, it is the one with the worst code."""
        points = self._at.get(to_centimetres(place), [])
        coded = {max(p.quality, BEST_CODE): p for p in reversed(points) if p.quality}
        return coded[worst_quality(coded)] if coded else next(iter(points), None)

    def code(self, place: complex) -> int:
        """Return a corner's code. An old one is no worse than the best of the parcels that meet
        in it."""
        point = self.known_at(place)
        if place in self.on_sides:
            own = (point and point.quality) or self._new_code
            return (
                own if own > BEST_CODE else worst_quality(map(self.code, self.on_sides[place][:2]))
            )
        if point and point.quality:
            return point.quality
        if place not in self._overlay.old_corners:
            return self._new_code
        codes = {self._old_codes[old] for old in self._overlay.old_corners[place]}
        while len(codes) > 1:
            codes.remove(worst_quality(codes))
        return codes.pop()

    def certain_code(self, place: complex) -> int | None:
        """Return a corner's code, or None where that is only the worst that it may have."""
        point, code = self.known_at(place), self.code(place)
        is_known = (point and point.quality) or place not in self._overlay.old_corners
        return code if is_known or code == BEST_CODE else None


def in_numbering(point: Point, source: Numbering, target: Numbering) -> Point:
    """Return the point with a number that means in `target` what its own means in `source`.

    In a job of the record 247, the point 15 is 247-15, also in a plan of the record 248.
    """
    own = source.key(point.number)
    if len(own) > 4 or not own.isdecimal():
        return point
    full = source.of_own(int(own))
    return point if target.key(full) == target.key(point.number) else replace(point, number=full)


def check_codes(points: Iterable[Point]) -> None:
    """Refuse a known point whose quality code is not one of the cadastre's."""
    for point in points:
        if point.quality is not None and not 0 <= point.quality <= WORST_CODE:
            raise KrovakError(
                tr(
                    "Point {number} has the quality code {code}. The codes end at 8.",
                    number=point.number,
                    code=point.quality,
                )
            )
