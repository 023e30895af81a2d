"""krovak:assignsheets"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...core.i18n import tr
from ...core.sheets.cover import check_count
from .. import parameters as p
from .. import routing
from ..algorithm import About, Algorithm, Group
from ..fields import append_columns, extend_fields
from ..job import Job
from .known import catalogue, count_by_number, log_limits, series_parameter
from .touching import SheetFinder


class AssignSheets(Algorithm):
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

    def compute(self, job: Job) -> None:
        source, series = job.source("INPUT"), catalogue().series(job.choice("SERIES"))
        finder = SheetFinder(job, series, routing.crs_of(source))
        fields = extend_fields(source.fields(), {"sheet": str}, job.warn)
        sink = job.outputs.layer("OUTPUT", fields, source.wkbType(), source.sourceCrs())
        without = by_number = 0
        for features in job.batches(source):
            spans = finder.spans(list(map(QgsFeature.geometry, features)))
            check_count(series, len(spans))
            owners, columns, rows = spans.cells()
            names = series.names(columns, rows)
            counts = np.bincount(owners, minlength=len(features))
            sheets, starts = np.full(len(features), None), np.cumsum(counts) - counts
            sheets[owners] = names
            for index in np.flatnonzero(counts > 1).tolist():
                sheets[index] = "; ".join(sorted(names[starts[index] :][: counts[index]]))
            append_columns(features, sheets.tolist())
            sink.add(features)
            without += int((counts == 0).sum())
            by_number += count_by_number(series, columns, rows)
        if without:
            message = tr(
                "Features without a geometry or outside the series: {count}.", count=without
            )
            job.warn(f"{message} {finder.hint}".strip())
        log_limits(job, series, by_number)
