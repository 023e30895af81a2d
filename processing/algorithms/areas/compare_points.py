"""krovak:comparepoints"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer

from ....core.cadastre.accuracy_verdicts import count_without_code, worst_error
from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.rules.accuracy import judge_points
from ...layers import styles
from ...layers.point_style import marker, numbered_points
from ...reports.document import Report
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.chosen_rules import ChosenRules, rule_parameters
from ...surveying.in_job import job_file
from ...surveying.point_layers import matched_points, point_source, read_register, write_points
from .accuracy_protocol import conclude

_COLUMNS = {"dy": float, "dx": float, "dp": float, "error": float, "limit": float, "ok": bool}


class ComparePoints(Algorithm):
    """Tests two determinations of the same points against each other."""

    def about(self) -> About:
        return About(
            "comparepoints",
            Group.AREAS,
            tr("Accuracy test of coordinates"),
            tr(
                "Matches two determinations of the same points by number, and judges each "
                "difference and the whole set by the cadastre's rules. Use it to check a survey "
                "by an independent one, or against the points on record.\n"
                "Numbers that have no match, or stand for two places, are listed."
            ),
            "compare, check, accuracy, porovnání souřadnic, test přesnosti, porovnanie súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *point_source(
                "FIRST", tr("First determination"), tr("Its field “quality” gives the codes.")
            ),
            *point_source("SECOND", tr("Second determination"), tr("Numbered points in any CRS.")),
            p.flag(
                "EXISTING",
                tr("The first are existing points"),
                tr("Tests against the record (identical points), not two equal determinations."),
            ),
            job_file(tr("The report joins its protocol.")),
            *rule_parameters(),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Residuals"),
                tr("The first points, with second minus first."),
                p.POINTS,
            ),
            p.report(),
            *p.verdict_outputs(),
        ]

    def compute(self, run: Run) -> Results:
        first, plane = read_register(run, "FIRST")
        second, _ = read_register(run, "SECOND", plane)
        chosen = ChosenRules(run)
        report = Report(run, tr("Accuracy test of coordinates"))
        pairs = matched_points(first, second, report.warning)
        if not pairs:
            raise KrovakError(
                tr("The two layers have no point number in common. Check the number fields.")
            )
        points = [a for a, _ in pairs]
        tested = [[point] for point in points]
        offsets = np.array([b.place - a.place for a, b in pairs])
        m_xy = np.array([worst_error(chosen, [point]) for point in points])
        if not chosen.rules.points.limits:
            chosen.warn_of_assumed(report.warning, count_without_code(tested))
        result = judge_points(
            chosen.rules, offsets.imag, offsets.real, m_xy, run.values.flag("EXISTING")
        )
        numbers = np.array([offsets.imag, offsets.real, np.abs(offsets), result.error]).T.tolist()
        values = zip(*zip(*numbers), result.limit.tolist(), result.ok.tolist())
        write_points(run, points, plane.crs, _COLUMNS, values, _style)
        kind = (
            tr("against existing points")
            if run.values.flag("EXISTING")
            else tr("two equal determinations")
        )
        report.key_values((tr("Layers"), f"{first.origin}, {second.origin}"), (tr("Method"), kind))
        headers = (
            tr("Point"),
            "dY (m)",
            "dX (m)",
            tr("Position difference (m)"),
            tr("Tested error (m)"),
        )
        results = conclude(run, report, chosen.rules, result, tested, headers, numbers)
        if report.wanted:
            sketch = Sketch(given=points)
            report.figure(sketch.figure(sketch.residuals(list(zip(points, offsets.tolist())))))
        report.write()
        return results


def _style(layer: QgsVectorLayer) -> None:
    numbered_points(layer)
    styles.by_verdict(layer, "ok", lambda colour: marker(("circle", 2.2, True), colour=colour))
