"""krovak:perpendicularfoot"""

from __future__ import annotations

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from .....core.plane import intersections
from .....core.plane.places import Point
from ....running.algorithm import About, Group
from .row_method import RowMethod, Worksheet


class PerpendicularFoot(RowMethod):
    """Constructs a point for each line by bringing a known point square on to a line."""

    has_measures = False

    def about(self) -> About:
        return About(
            "perpendicularfoot",
            Group.SURVEY,
            tr("Foot of a perpendicular"),
            tr(
                "Drops a perpendicular from a point to the line through two others, such as “101 A "
                "B P”. Use it to bring a point into a boundary line. The log gives the chainage of "
                "the foot and the offset, positive to the right."
            ),
            "project point, offset, pata kolmice, vyrovnání na přímku, päta kolmice",
        )

    def shape(self) -> str:
        return tr("new point, two points of the line, the point off the line")

    def solve_row(self, sheet: Worksheet, row: TypedRow) -> None:
        from .....core.survey import redundancy

        row.expect(4, 4, self.shape())
        start, end, point = map(sheet.point, row.cells[1:])
        sheet.add(Point.at(row.cells[0], intersections.foot(start, end, point)), start, end, point)
        sheet.protocol.redundancy.append(redundancy.of_constructed_point(row.cells[0]))
        offsets = intersections.offsets(start, end, point)
        sheet.protocol.note(
            tr(
                "Point {number}: chainage {along:.3f} m, offset {across:.3f} m.",
                number=row.cells[0],
                along=offsets.real,
                across=offsets.imag,
            )
        )
