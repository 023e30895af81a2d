"""krovak:assignsheets"""

from __future__ import annotations

from functools import partial
from typing import Any

from ....core.i18n import tr
from ...layers.fields import extend_fields
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.sheet_catalogue import catalogue
from ...surveying.sheet_finder import SheetFinder
from .chosen_series import log_limits, series_parameter


class AssignSheets(Algorithm):
    """Copies a layer, and adds to each feature the names of the sheets that it enters."""

    def about(self) -> About:
        return About(
            "assignsheets",
            Group.SHEETS,
            tr("Assign map sheets"),
            tr(
                "Adds the field “sheet” with the map sheet of each point, or with all the sheets "
                "that a line or polygon enters. It needs no index layer.\n"
                "A feature outside the series gets NULL, and the log counts those."
            ),
            "sheet name, join, nomenclature, mapový list, přiřadit, nomenklatura, priradiť",
        )

    def definitions(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Input layer"), tr("A vector layer of any geometry type."), p.ANY),
            series_parameter(),
            *routing.route_parameters(),
            p.sink("OUTPUT", tr("With sheets"), tr("The same features in the same order.")),
        ]

    def compute(self, run: Run) -> None:
        source = run.inputs.layer("INPUT")
        series = catalogue().series(run.values.choice("SERIES"))
        finder = SheetFinder(series, routing.crs_of(source), partial(routing.reprojector, run))
        fields = extend_fields(source.fields, {"sheet": str}, run.log.warn)
        output = run.outputs.copy_rows("OUTPUT", source, fields, source.crs)
        without = by_number = 0
        for batch in output.batches():
            names, numbered = finder.names(batch.geometries())
            batch.append(names)
            output.add(batch)
            without += names.count(None)
            by_number += numbered
        if without:
            run.log.warn(finder.outside_note(without))
        log_limits(run, series, by_number)
