"""krovak:constructionmeasures"""

from __future__ import annotations

from collections.abc import Sequence

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from ....running.algorithm import About, Group
from .row_method import RowMethod, Worksheet


class ConstructionMeasures(RowMethod):
    """Fits a chain of walls at right angles between two known corners. All lines make one
    figure."""

    has_measures = False
    uses_scale = True

    def about(self) -> About:
        return About(
            "constructionmeasures",
            Group.SURVEY,
            tr("Construction measures"),
            tr(
                "Computes the corners of a right-angled building from the measures along its "
                "walls. The first line is a known corner alone. Each next one is a corner and its "
                "distance from the one before, negative where the wall turns left. The last corner "
                "is known too."
            ),
            "building, right angle, konstrukční oměrné, budova, konštrukčné omerné miery",
        )

    def numbers_of(self, row: TypedRow) -> Sequence[str]:
        return row.cells[:1]

    def shape(self) -> str:
        return tr("corner, measure")

    def solve(self, sheet: Worksheet) -> None:
        from .....core.survey import measuring_lines

        head, *rows = sheet.rows
        for row in rows or [head]:
            row.expect(2, 2, self.shape())
        with sheet.on(head):
            first = sheet.point(head.cells[0])
        with sheet.on((rows or [head])[-1]):
            last = sheet.point((rows or [head])[-1].cells[0])
        corners, measures = [row.cells[0] for row in rows[:-1]], [row.number(1) for row in rows]
        if rows and first == last:
            raise rows[-1].error(
                tr("The walls must end on a second known corner, to turn them by.")
            )
        figure = measuring_lines.construction(
            first, last, corners, measures, sheet.scale(first, last)
        )
        for row, before, point in zip(rows, [first, *figure.points], figure.points):
            with sheet.on(row):
                sheet.add(point, before)
        sheet.protocol.sights.append((figure.points[-1], last, False))
        sheet.protocol.checks += figure.checks
        sheet.protocol.redundancy += figure.redundancy
