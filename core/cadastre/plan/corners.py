"""The corners of a plan: their quality codes and their numbers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.places import Point
from ...points.free_numbers import FreeNumbers
from ...points.numbers import LAST_DETAIL_POINT, Numbering
from ...text import listed
from ..geometry.edges import Edge, place_text, to_centimetres
from ..geometry.overlay import Overlay
from ..parcels import BEST_CODE, FROM_COORDINATES, WORST_CODE, area_code_of, worst_quality
from ..reservations import Reservations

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
    """Gives the overlay's corners their codes and numbers, from known points where it can."""

    def __init__(
        self, overlay: Overlay, old_codes: Sequence[int], known: Sequence[Point], new_code: int
    ) -> None:
        """`old_codes` has the worst code of each old parcel."""
        self._overlay, self._old_codes, self._new_code = overlay, old_codes, new_code
        self._known = known
        self._at: dict[complex, list[Point]] = defaultdict(list)
        for point in known:
            self._at[to_centimetres(point.place)].append(point)
        self._middles = {*overlay.old_corners, *(edge.through for edge in overlay.segments)}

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
        return worst_quality(map(self._code, self.places(edges)))

    def area_code(self, edges: Iterable[Edge], surveyed: Collection[int]) -> int:
        """Return the area code of the land inside these edges.

        The register vouches for the corners of the `surveyed` old parcels, those with the area code
        2. On the border of a cadastral area, the map may give them the neighbour's worse code.
        """
        owners = self._overlay.old_corners
        return min(
            FROM_COORDINATES
            if not owners.get(place, set()).isdisjoint(surveyed)
            else area_code_of(self._code(place))
            for place in self.places(edges)
        )

    def uncoded(self, edges: Iterable[Edge]) -> list[complex]:
        """Return the old corners that may be better than the code that they are given here."""
        return [z for z in self.places(edges) if self._certain_code(z) is None]

    def corners(
        self,
        boundaries: Sequence[Edge],
        cancelled: Collection[complex],
        next_number: Callable[[complex], str],
    ) -> tuple[list[Corner], list[Finding]]:
        """Return the points of the new lines among these boundaries, the old points next to them
        and the cancelled ones, with a warning if a new point may have too good a code."""
        overlay = self._overlay
        drawn = sorted(filter(overlay.drawn.__contains__, boundaries), key=self._order)
        on_lines = self.places(e if overlay.runs_forwards(e) else e.reversed() for e in drawn)
        joining = {z for edge in drawn if overlay.is_new(edge) for z in edge[:2]}
        joining |= {z for z in self.places(boundaries) if z not in overlay.old_corners}
        beside = [e for e in boundaries if not (overlay.is_new(e) or joining.isdisjoint(e[:2]))]
        places = list(dict.fromkeys([*on_lines, *self.places(beside)]))
        corners = []
        for place in sorted(places, key=overlay.old_corners.__contains__):
            state = OLD if place in overlay.old_corners else NEW
            is_fresh = state == NEW and self._known_at(place) is None
            corners.append(
                Corner(self._point(place, next_number(place) if is_fresh else ""), state, is_fresh)
            )
        corners += [Corner(self._point(place), CANCELLED) for place in cancelled]
        return corners, self._boundary_code_warnings(beside, corners)

    def _order(self, edge: Edge) -> tuple[int, float]:
        segment = self._overlay.drawn[edge]
        return segment, self._overlay.segments[segment].share(edge.at(0.5))

    def _known_at(self, place: complex) -> Point | None:
        """Return the known point at a place. Of several, it is the one with the worst code."""
        points = self._at.get(to_centimetres(place), [])
        coded = {max(p.quality, BEST_CODE): p for p in reversed(points) if p.quality}
        return coded[worst_quality(coded)] if coded else next(iter(points), None)

    def _code(self, place: complex) -> int:
        """Return a corner's code. An old one is no worse than the best of the parcels that meet
        in it."""
        point = self._known_at(place)
        if point and point.quality:
            return point.quality
        if place not in self._overlay.old_corners:
            return self._new_code
        codes = {self._old_codes[old] for old in self._overlay.old_corners[place]}
        while len(codes) > 1:
            codes.remove(worst_quality(codes))
        return codes.pop()

    def _certain_code(self, place: complex) -> int | None:
        """Return a corner's code, or None where that is only the worst that it may have."""
        point, code = self._known_at(place), self._code(place)
        is_known = (point and point.quality) or place not in self._overlay.old_corners
        return code if is_known or code == BEST_CODE else None

    def _point(self, place: complex, number: str = "") -> Point:
        known = self._known_at(place) or Point(number, 0, 0)
        y, x = place.imag, place.real
        return Point(known.number, y, x, known.h, self._certain_code(place), known.note)

    def new_numbers(
        self,
        numbering: Numbering,
        first_point: int,
        reservations: Reservations,
        earlier: Sequence[Point] = (),
    ) -> Callable[[complex], str]:
        """Return a source of numbers: first those that are reserved for the record, and then those
        after its known points and after the points of its confirmed plans.

        Before all come the numbers of the `earlier` run's points, in their order. One that a known
        point has taken elsewhere is not given again, and does not shift the rest.
        """
        reserved, confirmed = reservations.points_of(numbering.record)
        known = [point.number for point in self._known]
        taken = set(map(numbering.key, known)) if earlier else set()
        again = (point.number for point in earlier if numbering.key(point.number) not in taken)
        left = {to_centimetres(p.place) for p in earlier if numbering.key(p.number) in taken}
        known += [point.number for point in earlier]
        keys = set(map(numbering.key, known)) if reserved else set()
        unused = (own for own in reserved if own >= first_point and str(own) not in keys)
        free = FreeNumbers(numbering, [*known, *map(str, reserved + confirmed)], first_point)
        free.go_past_the_detail_points()

        def number(place: complex) -> str:
            if to_centimetres(place) not in left and (former := next(again, "")):
                return former
            own = next(unused, 0) or int(free.take())
            if own > LAST_DETAIL_POINT:
                raise KrovakError(
                    tr("The points of a survey record end at 3999. Number them in another record.")
                )
            return numbering.of_own(own)

        return number

    def _boundary_code_warnings(
        self, old_edges: list[Edge], corners: list[Corner]
    ) -> list[Finding]:
        """Name the new points that lie on an old boundary of a worse code than they got."""
        fresh = {corner.point.place: corner.point.number for corner in corners if corner.is_fresh}
        numbers = {
            edge.start: fresh[edge.start]
            for old_edge in old_edges
            for edge in (old_edge, old_edge.reversed())
            if edge.start in fresh and self._code(edge.end) > max(self._new_code, BEST_CODE)
        }
        if not numbers:
            return []
        text = tr(
            "New points on an old boundary of a worse code got the code {code}: {places}. "
            "By annex point 16.26 they take the boundary's code, unless they are marked "
            "for good. Give such points, with their codes, among the known points.",
            code=self._new_code,
            places=listed([f"({place_text(place)})" for place in numbers], 6),
        )
        place, number = next(iter(numbers.items()))
        return [Finding.warning(text, number if len(numbers) == 1 else "", Location(place=place))]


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
