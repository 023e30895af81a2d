"""krovak:orthogonal"""

from __future__ import annotations

from collections.abc import Sequence

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from .....core.plane.places import Point
from ....running import parameters as p
from ....running.algorithm import About, Group
from ....surveying.chosen_rules import chosen_limits, limit_parameters
from .row_method import RowMethod, Worksheet


class Orthogonal(RowMethod):
    """Computes points by chainage and offset. All lines belong to one measuring line."""

    uses_scale = True

    def about(self) -> About:
        return About(
            "orthogonal",
            Group.SURVEY,
            tr("Orthogonal method"),
            tr(
                "Computes points taped along a measuring line and square to it. Write a point a "
                "line, such as “62 4.72 -8.25”; an offset to the right is positive. Lines with the "
                "number of a known point fix the line, which may be free: it need not start on "
                "one.\nTwo known points that both have “0 0” stand for a line that was not taped "
                "to its end."
            ),
            "offsets, measuring line, ortogonální metoda, staničení, kolmice, ortogonálna metóda",
        )

    def numbers_of(self, row: TypedRow) -> Sequence[str]:
        return row.cells[:1]

    def shape(self) -> str:
        return tr("point, chainage, offset")

    def options(self) -> list[p.Definition]:
        return p.advanced(*limit_parameters()[1:])

    def solve(self, sheet: Worksheet) -> None:
        from .....core.survey import measuring_lines

        given: list[tuple[Point, complex]] = []
        new = []
        for row in sheet.rows:
            row.expect(2, 3, self.shape())
            local = complex(row.number(1), row.optional(2) or 0)
            if sheet.knows(row.cells[0]):
                point = sheet.point(row.cells[0])
                if any(point == earlier for earlier, _ in given):
                    raise row.error(tr("This known point stands twice. Compute one line a run."))
                given.append((point, local))
            else:
                new.append((row, local))
        scale = sheet.scale(*(point for point, _ in given)) if given else 1.0
        figure = measuring_lines.orthogonal(
            given, [(row.cells[0], local) for row, local in new], scale, chosen_limits(sheet.run)
        )
        for (row, local), point in zip(new, figure.points):
            with sheet.on(row):
                sheet.add(point, Point.at("", figure.origin + figure.factor * local.real))
        sheet.protocol.sights.append((given[0][0], given[1][0], True))
        sheet.protocol.checks += figure.checks
        sheet.protocol.redundancy += figure.redundancy
