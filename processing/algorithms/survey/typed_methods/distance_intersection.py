"""krovak:distanceintersection"""

from __future__ import annotations

from collections.abc import Sequence

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from .....core.plane import intersections
from .....core.plane.places import Point
from .....core.rules.checks import intersection_check
from ....running import parameters as p
from ....running.algorithm import About, Group
from .row_method import RowMethod, Worksheet


class DistanceIntersection(RowMethod):
    """Fixes a point for each line by two taped distances, on the side that SIDE names."""

    uses_scale = True

    def about(self) -> About:
        return About(
            "distanceintersection",
            Group.SURVEY,
            tr("Intersection from distances"),
            tr(
                "Fixes a point by its horizontal distances from two known points, such as “101 A "
                "15.20 B 12.85”. Of the two solutions, it takes the one on the chosen side of the "
                "line from the first known point to the second."
            ),
            "arc intersection, tape, protínání z délek, pretínanie z dĺžok",
        )

    def numbers_of(self, row: TypedRow) -> Sequence[str]:
        return [*row.cells[:2], *row.cells[3:4]]

    def shape(self) -> str:
        return tr("new point, first point, distance, second point, distance")

    def options(self) -> list[p.Definition]:
        help = tr("As seen from the first known point towards the second.")
        return [p.choice("SIDE", tr("Side of the new point"), help, ("right", "left"), "right")]

    def solve_row(self, sheet: Worksheet, row: TypedRow) -> None:
        from .....core.survey import redundancy

        row.expect(5, 5, self.shape())
        first, second = sheet.point(row.cells[1]), sheet.point(row.cells[3])
        scale, right = sheet.scale(first, second), sheet.run.values.choice("SIDE") == "right"
        place = intersections.from_distances(
            first, scale * row.number(2), second, scale * row.number(4), right
        )
        sheet.add(Point.at(row.cells[0], place), first, second)
        sheet.protocol.redundancy.append(redundancy.of_fixed_point(row.cells[0]))
        sheet.protocol.checks.append(
            intersection_check(row.cells[0], intersections.angle_at(place, first, second))
        )
