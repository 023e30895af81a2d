"""A boundary as it is set out and checked, from which its change file and its papers are made."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...plane.places import Point
from ...points.numbers import Numbering
from ..change.change_rows import change_of
from ..change.ledger import at_place
from ..exchange import Exchange
from ..office_map import OfficeMap
from ..papers.rows import parcel_order
from ..plan.corners import OLD, Corner
from ..plan.model import CheckLength, Plan, PointCheck
from .corners import StakedCorner


@dataclass(frozen=True)
class PolarSetUp:
    """A station with its orientation. Each of the `rays` is a corner's point, its direction from
    the orientation in radians, and its distance on the ground. `scale` was taken out of those."""

    station: Point
    orientation: Point
    scale: float
    rays: Sequence[tuple[Point, float, float]]


@dataclass(frozen=True)
class BoundaryStaking:
    """The corners with their checks, whose points have the corners' short numbers and targets.

    `new_places` are the measured places that the change file offers, by those numbers.
    """

    corners: Sequence[StakedCorner]
    numbering: Numbering
    checks: Sequence[PointCheck] = ()
    lengths: Sequence[CheckLength] = ()
    set_ups: Sequence[PolarSetUp] = ()
    new_places: Mapping[str, complex] = field(default_factory=dict)

    @property
    def parcel_names(self) -> list[str]:
        """All parcels whose owners are to be invited (§ 89(1)), as the cadastre orders them."""
        names = {name for corner in self.corners for name in corner.names}
        return sorted(names, key=lambda name: ("(" in name, parcel_order(name)))

    @property
    def unchecked(self) -> list[StakedCorner]:
        """The corners that were not measured again, and that end no measured length."""
        ends = (point for length in self.lengths for point in (length.start, length.end))
        checked = {point.number for point in (*ends, *(check.old for check in self.checks))}
        return [corner for corner in self.corners if corner.number not in checked]

    @property
    def field_points(self) -> list[Point]:
        """The measured points, the stations and the ends of lengths that it rests on."""
        points = [check.measured for check in self.checks]
        points += [point for s in self.set_ups for point in (s.station, s.orientation)]
        points += [point for length in self.lengths for point in (length.start, length.end)]
        own = {corner.to_set_out for corner in self.corners}
        return [point for point in dict.fromkeys(points) if point not in own]

    @property
    def over_limit_count(self) -> int:
        """How many of the measured points and lengths are over their limits."""
        points = sum(not check.is_within for check in self.checks)
        return points + sum(not length.is_within for length in self.lengths)

    def worst_check(self, corner: StakedCorner) -> PointCheck | None:
        """Return the measurement of a corner that lies furthest from it, if it has any."""
        own = (check for check in self.checks if check.old.number == corner.number)
        return max(own, key=lambda check: check.error, default=None)

    def as_plan(self) -> Plan:
        """Return it as a plan that changes nothing, whose record and change file it shares."""
        corners = [
            Corner(replace(c.point, note=None), OLD, surveyed=c.surveyed) for c in self.corners
        ]
        return Plan([], [], [], corners, [], [], [], self.numbering, [], lengths=self.lengths)

    def change(self, office: OfficeMap) -> Exchange:
        """Return the rows of the change file, which has points only.

        A new surveyed place is a row of SPOL with this record. The code stays with the map's place.
        """
        ids = {point.number: id for id, point in office.points.items()}
        change = change_of(
            self.as_plan(), office, old_ids=[ids[c.point.number] for c in self.corners]
        )
        mapped = {row["ID"]: row for row in change.rows("SOBR")}
        surveyed = {row["ID"]: row for row in change.rows("SPOL")}
        by_whom = {
            "KATUZE_KOD_MER": int(self.numbering.area),
            "CISLO_ZPMZ_MER": self.numbering.record,
        }
        for corner in self.corners:
            if place := self.new_places.get(corner.number):
                id = ids[corner.point.number]
                surveyed[id] = mapped[id].changed(KODCHB_KOD=None, **by_whom, **at_place(place))
        change.blocks["SPOL"] = list(surveyed.values())
        return change
