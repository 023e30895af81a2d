"""krovak:resection"""

from __future__ import annotations

from collections.abc import Sequence

from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import tr
from .....core.survey.observations import Observation, Setup
from .....core.survey.sights import sights_of
from ....running import parameters as p
from ....running.algorithm import About, Group
from ....surveying.chosen_rules import chosen_limits, limit_parameters, rules_of
from .row_method import RowMethod, Worksheet


class Resection(RowMethod):
    """Fixes a station by directions alone, as a free station of a field book would be fixed."""

    def about(self) -> About:
        return About(
            "resection",
            Group.SURVEY,
            tr("Resection"),
            tr(
                "Fixes a station by its directions to three known points or more, in gon, such as "
                "“4001 A 0.0000 B 87.1234 C 201.5678”. More than three are adjusted by least "
                "squares. A station on the danger circle through the known points is refused."
            ),
            "three point problem, protínání zpět, pretínanie nazad",
        )

    def numbers_of(self, row: TypedRow) -> Sequence[str]:
        return [row.cells[0], *row.cells[1::2]]

    def shape(self) -> str:
        return tr("new point, then a known point and its direction, three times or more")

    def options(self) -> list[p.Definition]:
        return p.advanced(limit_parameters()[0])

    def solve_row(self, sheet: Worksheet, row: TypedRow) -> None:
        from .....core.survey import redundancy
        from .....core.survey.stations.findings import odd_orientations, weak_free_stations
        from .....core.survey.stations.odd_orientations import checked_station

        row.expect(7, len(row.cells) - 1 + len(row.cells) % 2, self.shape())
        seen = [
            Observation(row.line, row.cells[at], row.angle(at + 1))
            for at in range(1, len(row.cells), 2)
        ]
        setup = Setup(row.line, row.cells[0], None, seen, limits=chosen_limits(sheet.run))
        ties = [(sight, sheet.point(sight.target)) for sight in sights_of(setup)]
        station = checked_station(setup, None, ties, lambda _: 1.0)
        sheet.add(station.point)
        sheet.protocol.sights += [
            (station.point, used.point, True) for used in station.orientations
        ]
        sheet.protocol.checks += station.checks() if len(seen) > 3 else []
        sheet.protocol.redundancy.append(redundancy.of_station(station))
        sheet.protocol.add_findings(odd_orientations([station], can_be_named=False))
        sheet.protocol.add_findings(
            weak_free_stations([station], rules_of(sheet.run).allowed_error)
        )
