"""The corners of a plan: their quality codes and their numbers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from ...errors import KrovakError
from ...i18n import tr
from ...plane.places import Point
from ...points.free_numbers import FreeNumbers
from ...points.numbers import LAST_DETAIL_POINT, Numbering
from ...text import listed
from ..geometry.edges import Edge, place_text, to_centimetres
from ..geometry.overlay import Overlay
from ..parcels import BEST_CODE, FROM_COORDINATES, WORST_CODE, area_code_of, worst_quality

NEW, OLD, CANCELLED = "new", "old", "cancelled"


@dataclass(frozen=True)
class Record:
    """The survey record (ZPMZ) in which new points are numbered. 0 is one that is not known."""

    cadastre: str = ""
    number: int = 0
    first_point: int = 1


@dataclass(frozen=True)
class Corner:
    """An old point that is not known has no number. `is_fresh`: it got its number here."""

    point: Point
    state: str
    is_fresh: bool = False


class PlanPoints:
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
        """Their ends, and those middles of arcs that were surveyed."""
        found = (
            z
            for e in edges
            for z in (e.start, e.through if e.through in self._middles else None, e.end)
        )
        return list(dict.fromkeys(z for z in found if z is not None))

    def worst(self, edges: Iterable[Edge]) -> int:
        return worst_quality(map(self._code, self.places(edges)))

    def area_code(self, edges: Iterable[Edge], surveyed: Collection[int]) -> int:
        """The register vouches for the corners of the `surveyed` old parcels, those with the area
        code 2. On the border of a cadastral area, the map may give them the neighbour's worse code.
        """
        owners = self._overlay.old_corners
        return min(
            FROM_COORDINATES
            if not owners.get(place, set()).isdisjoint(surveyed)
            else area_code_of(self._code(place))
            for place in self.places(edges)
        )

    def uncoded(self, edges: Iterable[Edge]) -> list[complex]:
        """Old corners that may be better than the code that they are given here."""
        return [z for z in self.places(edges) if self._shown_code(z) is None]

    def corners(
        self,
        boundaries: Sequence[Edge],
        cancelled: Collection[complex],
        record: Record,
        warn: Callable[[str], None],
    ) -> list[Corner]:
        """The points of the new lines among these boundaries, and the old points next to them."""
        overlay = self._overlay
        drawn = sorted(filter(overlay.drawn.__contains__, boundaries), key=self._order)
        on_lines = self.places(e if overlay.runs_forwards(e) else e.reversed() for e in drawn)
        joining = {z for edge in drawn if overlay.is_new(edge) for z in edge[:2]}
        joining |= {z for z in self.places(boundaries) if z not in overlay.old_corners}
        beside = [e for e in boundaries if not (overlay.is_new(e) or joining.isdisjoint(e[:2]))]
        places = list(dict.fromkeys([*on_lines, *self.places(beside)]))
        numbers = self._numbers(record)
        corners = []
        for place in sorted(places, key=overlay.old_corners.__contains__):
            state = OLD if place in overlay.old_corners else NEW
            is_fresh = state == NEW and self._known_at(place) is None
            corners.append(
                Corner(self._point(place, numbers() if is_fresh else ""), state, is_fresh)
            )
        self._warn_of_joints(beside, corners, warn)
        return corners + [Corner(self._point(place), CANCELLED) for place in cancelled]

    def _order(self, edge: Edge) -> tuple[int, float]:
        segment = self._overlay.drawn[edge]
        return segment, self._overlay.segments[segment].share(edge.at(0.5))

    def _known_at(self, place: complex) -> Point | None:
        """Of several points in one place, the one that claims the least."""
        points = self._at.get(to_centimetres(place), [])
        coded = {max(p.quality, BEST_CODE): p for p in reversed(points) if p.quality}
        return coded[worst_quality(coded)] if coded else next(iter(points), None)

    def _code(self, place: complex) -> int:
        """An old corner is no worse than the best of the parcels that meet in it."""
        point = self._known_at(place)
        if point and point.quality:
            return point.quality
        if place not in self._overlay.old_corners:
            return self._new_code
        codes = {self._old_codes[old] for old in self._overlay.old_corners[place]}
        while len(codes) > 1:
            codes.remove(worst_quality(codes))
        return codes.pop()

    def _shown_code(self, place: complex) -> int | None:
        point, code = self._known_at(place), self._code(place)
        is_known = (point and point.quality) or place not in self._overlay.old_corners
        return code if is_known or code == BEST_CODE else None

    def _point(self, place: complex, number: str = "") -> Point:
        known = self._known_at(place) or Point(number, 0, 0)
        y, x = place.imag, place.real
        return Point(known.number, y, x, known.h, self._shown_code(place), known.note)

    def _numbers(self, record: Record) -> Callable[[], str]:
        """They go on after the record's known points."""
        numbering = Numbering(record.cadastre, record.number or None)
        known = (point.number for point in self._known)
        free = FreeNumbers(numbering, known, record.first_point)
        free.go_past_the_detail_points()

        def number() -> str:
            own = int(free.take())
            if own > LAST_DETAIL_POINT:
                raise KrovakError(
                    tr("The points of a survey record end at 3999. Number them in another record.")
                )
            return numbering.of_own(own)

        return number

    def _warn_of_joints(
        self, old_edges: list[Edge], corners: list[Corner], warn: Callable[[str], None]
    ) -> None:
        fresh = {corner.point.place for corner in corners if corner.is_fresh}
        doubtful = {
            place_text(edge.start): None
            for one in old_edges
            for edge in (one, one.reversed())
            if edge.start in fresh and self._code(edge.end) > max(self._new_code, BEST_CODE)
        }
        if doubtful:
            warn(
                tr(
                    "New points on an old boundary of a worse code got the code {code}: {places}. "
                    "By annex point 16.26 they take the boundary's code, unless they are marked "
                    "for good. Give such points, with their codes, among the known points.",
                    code=self._new_code,
                    places=listed([f"({place})" for place in doubtful], 6),
                )
            )


def check_codes(points: Iterable[Point]) -> None:
    for point in points:
        if point.quality is not None and not 0 <= point.quality <= WORST_CODE:
            raise KrovakError(
                tr(
                    "Point {number} has the quality code {code}. The codes end at 8.",
                    number=point.number,
                    code=point.quality,
                )
            )
