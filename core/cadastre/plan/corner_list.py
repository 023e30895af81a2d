"""The points that a plan lists, and the numbers of the new ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.places import Point
from ...points.free_numbers import FreeNumbers
from ...points.numbers import LAST_DETAIL_POINT
from ...text import listed
from ..geometry.edges import Edge, place_text, to_centimetres
from ..geometry.overlay import Overlay
from ..parcels import BEST_CODE
from ..reservations import Reservations
from .corners import CANCELLED, NEW, OLD, Corner, PlanPoints
from .model import BoundaryFit, Refinement
from .task import Task


class CornerList:
    """Gathers the corners of a plan by their places, and numbers each new one as it comes."""

    def __init__(
        self,
        task: Task,
        overlay: Overlay,
        points: PlanPoints,
        next_number: Callable[[complex], str],
        refinements: Sequence[Refinement],
        fits: Sequence[BoundaryFit],
    ) -> None:
        self._task, self._overlay, self._points = task, overlay, points
        self._next_number = next_number
        self._refined = {refinement.new.place: refinement for refinement in refinements}
        self._surveyed = {fit.place: to_centimetres(fit.surveyed.place) for fit in fits}
        self._listed: dict[complex, Corner] = {}
        self._cancelled = [Corner(refinement.old, CANCELLED) for refinement in refinements]
        self._beside: list[Edge] = []

    @property
    def corners(self) -> list[Corner]:
        """The new points, then the old ones, and last those that are cancelled."""
        return sorted(self._listed.values(), key=lambda c: c.state == OLD) + self._cancelled

    def add_boundaries(self, boundaries: Sequence[Edge], cancelled: Iterable[complex]) -> None:
        """List the new and refined points of these boundaries, and the old points next to them."""
        overlay, places = self._overlay, self._points.places
        drawn = sorted(filter(overlay.drawn.__contains__, boundaries), key=self._order)
        joining = {z for edge in drawn if overlay.is_new(edge) for z in edge[:2]}
        joining |= {z for z in places(boundaries) if z not in overlay.old_corners}
        joining |= self._refined.keys()
        self._beside = [e for e in boundaries if not (overlay.is_new(e) or joining.isdisjoint(e))]
        self.add(self._refined)
        self.add(places(e if overlay.runs_forwards(e) else e.reversed() for e in drawn))
        self.add(places(self._beside))
        self._cancelled += [Corner(self._point(place), CANCELLED) for place in cancelled]

    def add(self, places: Iterable[complex]) -> None:
        """List the points at these places."""
        for place in places:
            if place not in self._listed:
                self._listed[place] = self._corner(place)

    def add_line_points(self, places: Iterable[complex]) -> None:
        """Give a new point to each place of a line that has no detail point of the map yet.

        The office refuses a line through a control point, so that gets a detail point too.
        """
        office = self._task.office
        for place in dict.fromkeys(places):
            if office is None or place not in office.id_at or place in self._refined:
                self.add([place])
            elif office.is_control(office.id_at[place]):
                point = self._point(place, self._next_number(place))
                self._listed[place] = Corner(point, NEW, is_fresh=True)

    def code_warnings(self) -> Iterator[Finding]:
        """Name the new points on an old boundary whose code is better, or worse, than expected."""
        code, usual = self._points.code, max(self._task.quality, BEST_CODE)
        fresh = {z: corner.point.number for z, corner in self._listed.items() if corner.is_fresh}
        too_good = {
            edge.start: fresh[edge.start]
            for old_edge in self._beside
            for edge in (old_edge, old_edge.reversed())
            if edge.start in fresh and code(edge.start) <= usual < code(edge.end)
        }
        if too_good:
            text = tr(
                "New points on an old boundary of a worse code got the code {code}: {places}. "
                "By annex point 16.26 they take the boundary's code, unless they are marked "
                "for good. Give such points, with their codes, among the known points.",
                code=self._task.quality,
                places=listed([f"({place_text(place)})" for place in too_good], 6),
            )
            place, number = next(iter(too_good.items()))
            yield Finding.warning(text, number if len(too_good) == 1 else "", Location(place=place))
        lowered = [c.point for c in self._listed.values() if c.state == NEW and c.surveyed]
        if lowered:
            text = tr(
                "Measured points that take the worse quality code of the old boundary on which "
                "they lie (annex point 16.26): {names}. One that is marked for good by § 81(3) "
                "keeps the code 3, if you name it in MARKED.",
                names=listed([f"{point.number} ({point.quality})" for point in lowered]),
            )
            yield Finding.warning(text, location=Location(place=lowered[0].place))

    def _order(self, edge: Edge) -> tuple[int, float]:
        segment = self._overlay.drawn[edge]
        return segment, self._overlay.segments[segment].share(edge.at(0.5))

    def _corner(self, place: complex) -> Corner:
        task, office = self._task, self._task.office
        in_map = office.points.get(office.id_at.get(place, "")) if office else None
        is_marked = place in task.marked or bool(in_map and in_map.is_marked)
        if place not in self._refined and (in_map or place in self._overlay.old_corners):
            return Corner(self._point(place), OLD, False, in_map and in_map.surveyed, is_marked)
        known = self._points.known_at(place)
        # A change file can hold only detail points of its own record as new ones.
        is_fresh = known is None or bool(office and not task.numbering.is_own(known.number))
        point = self._point(place, self._next_number(place) if is_fresh else "")
        surveyed = None
        if (point.quality or 0) > BEST_CODE:
            was_lowered = known and known.quality and known.quality != point.quality
            surveyed = self._surveyed.get(place, place if was_lowered else None)
        return Corner(point, NEW, is_fresh, surveyed, is_marked)

    def _point(self, place: complex, number: str = "") -> Point:
        known = self._points.known_at(place) or Point(number, 0, 0)
        code = self._points.certain_code(place)
        return Point(number or known.number, place.imag, place.real, known.h, code, known.note)


def new_numbers(task: Task, reservations: Reservations) -> Callable[[complex], str]:
    """Return a source of numbers: first those that are reserved for the record, and then those
    after its known points and after the points of its confirmed plans.

    Before all come the numbers of the earlier run's points, in their order. One that a known
    point has taken elsewhere is not given again, and does not shift the rest.
    """
    numbering, earlier, first_point = task.numbering, task.earlier, task.first_point
    reserved, confirmed = reservations.points_of(numbering.record)
    known = [point.number for point in task.known]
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
