"""krovak:directionintersection"""

from __future__ import annotations

from collections.abc import Sequence

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from .....core.plane import intersections
from .....core.plane.places import Point, bearing
from .....core.rules.checks import intersection_check
from ....running.algorithm import About, Group
from .row_method import RowMethod, Worksheet


class DirectionIntersection(RowMethod):
    """Fixes a point for each line by the angles at two known stations."""

    def about(self) -> About:
        return About(
            "directionintersection",
            Group.SURVEY,
            tr("Intersection from directions"),
            tr(
                "Fixes a point that cannot be reached by angles at two stations, such as “101 A B "
                "52.1234 B A 341.5678”. Each angle is in gon, clockwise from the orientation to "
                "the new point."
            ),
            "forward intersection, angles, protínání vpřed, protínání ze směrů, pretínanie napred",
        )

    def numbers_of(self, row: TypedRow) -> Sequence[str]:
        return [*row.cells[:3], *row.cells[4:6]]

    def shape(self) -> str:
        return tr("new point, station, orientation, angle, station, orientation, angle")

    def solve_row(self, sheet: Worksheet, row: TypedRow) -> None:
        from .....core.survey import redundancy

        row.expect(7, 7, self.shape())
        rays = []
        for at in (1, 4):
            station, orientation = map(sheet.point, row.cells[at : at + 2])
            rays.append((station, bearing(station, orientation) + row.angle(at + 2)))
            sheet.protocol.sights.append((station, orientation, True))
        place, stations = intersections.from_directions(*rays), [station for station, _ in rays]
        sheet.add(Point.at(row.cells[0], place), *stations)
        sheet.protocol.redundancy.append(redundancy.of_fixed_point(row.cells[0]))
        sheet.protocol.checks.append(
            intersection_check(row.cells[0], intersections.angle_at(place, *stations))
        )
