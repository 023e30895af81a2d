"""The numbered points that a plan can use: those of the map, and those from the field."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.places import Point
from ...points.numbers import FIRST_CONTROL_POINT, Numbering, in_digits, split
from ...points.register import PointRegister
from ...text import quoted
from ..geometry.edges import Edge, place_text, to_centimetres
from ..geometry.noding import Corners
from ..office_map import OfficeMap


class PlanRegister:
    """Finds a plan's points by any spelling of their numbers.

    `measured` are the points that are not the map's. `named` gathers those that were asked for.
    """

    def __init__(
        self,
        numbering: Numbering,
        office: OfficeMap | None,
        given: Sequence[Point],
        surveyed: Sequence[Point],
    ) -> None:
        """Without an `office`, the `given` points stand for those of the map.

        A `surveyed` point that has the number of a point of the map is only a copy of that.
        """
        self._numbering, self._office = numbering, office
        old = list(office.numbered.values()) if office else given
        self._old = PointRegister(old, office.rows.name if office else "", numbering)
        self._clashes = {
            numbering.key(point.number): point
            for point in surveyed
            if numbering.is_own(point.number) and point.number in self._old
        }
        self.measured = [point for point in surveyed if point.number not in self._old]
        self._new = PointRegister(self.measured, tr("the new points"), numbering)
        self.named: list[Point] = []
        self.has_map = office is not None

    def find(self, number: str) -> Point:
        """Return the point of this number. An unknown or an ambiguous number is refused."""
        point = self._look_up(number)
        if point is None:
            raise KrovakError(
                tr(
                    "The point {number} is neither in the map nor among the new points. Write an "
                    "old point with its survey record, as in 675-442.",
                    number=quoted(number),
                )
            )
        self._refuse_clash(point.number)
        self.named.append(point)
        return point

    def is_measured(self, point: Point) -> bool:
        """Return whether a point is from the field, and not one of the map."""
        return point.number in self._new

    def may_replace(self, old: Point, new: Point) -> bool:
        """Return whether `old` can be a point of the map, and `new` one of the plan's record."""
        if self._office is None:
            return old != new
        is_own = self.is_measured(new) and self._numbering.is_own(new.number)
        return is_own and not self.is_measured(old)

    def movable(self) -> list[Point]:
        """Return the points that may be put into a boundary. Without the office's map, any point
        that was named may be a measured one."""
        return [*self.measured, *(() if self._office else self.named)]

    def known(self) -> list[Point]:
        """Return the points for the plan's corners. Of two at one place, the first is meant."""
        office = self._office
        named = [point for point in self.named if self.is_measured(point)]
        measured = list(dict.fromkeys([*named, *self.measured]))
        if office is None:
            return [*self._old.points, *measured]
        # Any other point at a place is known only so that its number is not given again.
        chosen = set(office.id_at.values())
        others = [point for id, point in office.numbered.items() if id not in chosen]
        others += [point for point in measured if to_centimetres(point.place) in office.id_at]
        return [
            *(office.numbered[id] for id in office.id_at.values()),
            *(point for point in measured if to_centimetres(point.place) not in office.id_at),
            *(replace(point, quality=None) for point in others),
        ]

    def through_measured(self, edge: Edge) -> Edge:
        """Return a drawn edge through the measured points that it misses by millimetres.

        It might else round to another centimetre, and get a new point beside the measured one.
        """

        def meant(place: complex) -> complex:
            near = self._measured_places.near(place)
            return place if near is None or to_centimetres(place) in self._taken else near

        return edge.moved(meant) if self.measured else edge

    @cached_property
    def _measured_places(self) -> Corners:
        places = Corners()
        for point in self.measured:
            places.at(point.place)
        return places

    @cached_property
    def _taken(self) -> set[complex]:
        return {to_centimetres(point.place) for point in (*self._old.points, *self.measured)}

    def check_corners(self, places: Iterable[complex]) -> Iterator[Finding]:
        """Refuse a corner whose number the map has elsewhere, and name one on an old point."""
        places = set(places)
        for point in self._clashes.values():
            if to_centimetres(point.place) in places:
                self._refuse_clash(point.number)
        for point in self.measured:
            place = to_centimetres(point.place)
            if self._office and place in places and place in self._office.id_at:
                text = tr(
                    "Point {number} lies on the old point {old}, so the plan uses the old one. To "
                    "replace it, refine that corner.",
                    number=point.number,
                    old=self._office.numbered[self._office.id_at[place]].number,
                )
                yield Finding.warning(text, point.number, Location(place=place))

    def _refuse_clash(self, number: str) -> None:
        point = self._clashes.get(self._numbering.key(number))
        if point and to_centimetres(point.place) != to_centimetres(self._old[number].place):
            raise KrovakError(
                tr(
                    "The new point {number} has the number of the map's point at {place}. "
                    "Renumber it, or check the number of the survey record.",
                    number=point.number,
                    place=place_text(self._old[number].place),
                )
            )

    @cached_property
    def _by_ending(self) -> dict[str, list[Point]]:
        found: dict[str, list[Point]] = {}
        for point in self._old.points:
            found.setdefault(point.number[-9:], []).append(point)
        return found

    def _look_up(self, number: str) -> Point | None:
        parts = split(number)
        is_short = parts is not None and not (parts.area or parts.sheet) and parts.own.isdecimal()
        if parts is None or not is_short:
            point = self._new.get(number) or self._old.get(number)
            if point is None and number.isdecimal() and 5 <= len(number) <= 8:
                return self._look_up(number.zfill(9))  # VFK's own 460358 is 46-358
            return point
        control = self._old.get(f"{self._numbering.area}00000{int(parts.own):04}")
        if parts.record == 0:  # 0-517 is never the new point 517
            return control
        if point := self._new.get(number) or self._old.get(number):
            return point
        if parts.record:
            return self._of_other_area(number)
        return control if int(parts.own) >= FIRST_CONTROL_POINT else None

    def _of_other_area(self, number: str) -> Point | None:
        """On a border, a corner may have its number from the neighbouring cadastral area."""
        points = self._by_ending.get(in_digits(number)[-9:], [])
        return points[0] if len(points) == 1 else None
