"""krovak:lineintersection"""

from __future__ import annotations

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from .....core.plane import intersections
from .....core.plane.places import Point, bearing, signed
from .....core.rules.checks import intersection_check
from ....running.algorithm import About, Group
from .row_method import RowMethod, Worksheet


class LineIntersection(RowMethod):
    """Constructs a point for each line where two lines through known points cross."""

    has_measures = False

    def about(self) -> About:
        return About(
            "lineintersection",
            Group.SURVEY,
            tr("Intersection of two lines"),
            tr(
                "Finds where the line through two points crosses the line through two others, such "
                "as “101 A B C D”. The lines run on past their points."
            ),
            "cross, průsečík přímek, priesečník priamok",
        )

    def shape(self) -> str:
        return tr("new point, two points of the first line, two points of the second")

    def solve_row(self, sheet: Worksheet, row: TypedRow) -> None:
        from .....core.survey import redundancy

        row.expect(5, 5, self.shape())
        a, b, c, d = map(sheet.point, row.cells[1:])
        first, second = bearing(a, b), bearing(c, d)
        sheet.add(
            Point.at(row.cells[0], intersections.of_lines((a, first), (c, second))), a, b, c, d
        )
        sheet.protocol.redundancy.append(redundancy.of_constructed_point(row.cells[0]))
        sheet.protocol.checks.append(intersection_check(row.cells[0], abs(signed(first - second))))
