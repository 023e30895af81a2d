"""krovak:checkdistances"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.cadastre.accuracy_verdicts import count_without_code, worst_error
from ....core.errors import KrovakError
from ....core.formats.text.decoding import line_message
from ....core.formats.text.typed_rows import TypedRow
from ....core.i18n import decimal, tr
from ....core.plane.places import Point, distance
from ....core.points.register import PointRegister
from ....core.rules.accuracy import judge_lengths
from ....core.text import read_number
from ...layers import styles
from ...layers.fields import make_fields, new_features
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...running.typed_input import rows_of, rows_parameters
from ...surveying.chosen_rules import ChosenRules, rule_parameters
from ...surveying.in_job import job_parameters
from ...surveying.point_layers import keep_known, point_source, read_known, straight_lines
from ...surveying.work_plane import scale_parameter
from .accuracy_protocol import conclude

_ORDERS = ((0, 1, 2), (0, 2, 1), (1, 2, 0))
_NUMBERS = ("measured", "computed", "difference", "limit")
_COLUMNS = {"start": str, "end": str, **dict.fromkeys(_NUMBERS, float), "ok": bool}


class CheckDistances(Algorithm):
    """Tests coordinates against distances that were taped between their points."""

    def about(self) -> About:
        return About(
            "checkdistances",
            Group.AREAS,
            tr("Accuracy test of check distances"),
            tr(
                "Compares taped distances with those from the coordinates, and judges each "
                "difference and the whole set by the cadastre's rules. Write one distance a "
                "line: two point numbers and the horizontal distance in metres.\n"
                "The taped distance is reduced into the plane before it is compared."
            ),
            "tape, check, accuracy, kontrolní oměrné, test přesnosti, kontrolné omerné miery",
        )

    def definitions(self) -> list[Any]:
        return [
            *job_parameters(makes_points=False),
            *point_source(
                "POINTS", tr("Points"), tr("Its field “quality” gives the codes."), optional=True
            ),
            *rows_parameters("DISTANCES", tr("Check distances"), tr("One a line: 1 2 12.34")),
            *rule_parameters(),
            *p.advanced(scale_parameter()),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Residuals"),
                tr("A line for each distance, with computed minus measured."),
                p.LINES,
            ),
            p.report(),
            *p.verdict_outputs(),
        ]

    def compute(self, run: Run) -> Results:
        chosen = ChosenRules(run)
        register, plane = read_known(run, "POINTS")
        report = Report(run, tr("Accuracy test of check distances"))
        pairs, taped = _distances(run, register, report)
        used = list(dict.fromkeys(point for pair in pairs for point in pair))
        keep_known(run, "POINTS", used)
        scale = plane.scale([point for pair in pairs for point in pair])
        measured = np.array(taped) * scale
        computed = np.array([distance(*pair) for pair in pairs])
        m_xy = np.array([worst_error(chosen, pair) for pair in pairs])
        if not chosen.rules.lengths.factor:
            chosen.warn_of_assumed(report.warning, count_without_code(pairs))
        result = judge_lengths(chosen.rules, computed, measured, m_xy)
        numbers = [values.tolist() for values in (measured, computed, computed - measured)]
        ends = [[pair[side].number for pair in pairs] for side in (0, 1)]
        sink = run.outputs.layer(
            "OUTPUT",
            make_fields(_COLUMNS),
            QgsWkbTypes.Type.LineString,
            plane.crs,
            lambda layer: styles.by_verdict(layer, "ok", styles.stroke),
        )
        sink.add(
            new_features(
                straight_lines(pairs), *ends, *numbers, result.limit.tolist(), result.ok.tolist()
            )
        )
        report.key_values(
            (tr("Layer"), register.origin), (tr("Scale factor"), decimal(scale, ".8f"))
        )
        headers = (
            tr("Points"),
            tr("Taped (m)"),
            tr("Reduced (m)"),
            tr("From coordinates (m)"),
            tr("Difference (m)"),
        )
        results = conclude(run, report, chosen.rules, result, pairs, headers, zip(taped, *numbers))
        report.write()
        return results


def _in_order(rows: list[TypedRow], register: PointRegister, report: Report) -> list[TypedRow]:
    """Move each distance after its two numbers. It stands in the column with the fewest points."""

    def fit(order: tuple[int, int, int]) -> tuple[int, int]:
        ordered = [[row.cells[at] for at in order] for row in rows if len(row.cells) > 2]
        return (
            sum((a in register) + (b in register) for a, b, _ in ordered),
            sum(not length.isdigit() and read_number(length) is not None for *_, length in ordered),
        )

    order = max(_ORDERS, key=fit)
    if order == _ORDERS[0]:
        return rows
    report.note(tr("The distances were read from column {column}.", column=order[2] + 1))
    return [
        replace(row, cells=(*(row.cells[at] for at in order), *row.cells[3:]))
        if len(row.cells) > 2
        else row
        for row in rows
    ]


def _distances(
    run: Run, register: PointRegister, report: Report
) -> tuple[list[tuple[Point, Point]], list[float]]:
    """Return the pairs of points and their taped distances, and warn of rows with unknown
    points."""
    pairs, taped, faults = [], [], []
    for row in _in_order(rows_of(run, "DISTANCES"), register, report):
        has_note = len(row.cells) > 3 and row.cells[3][:1].isalpha()
        row.expect(3, len(row.cells) if has_note else 3, tr("point, point, distance"))
        if register.key(row.cells[0]) == register.key(row.cells[1]):
            raise row.error(tr("It joins a point to itself. Check the numbers."))
        if row.number(2) <= 0:
            raise row.error(tr("A distance must be positive."))
        try:
            pairs.append((register[row.cells[0]], register[row.cells[1]]))
            taped.append(row.number(2))
        except KrovakError as fault:
            faults.append(line_message(row.origin, row.line, row.text, str(fault)))
    if not pairs:
        raise KrovakError(faults[0])
    for fault_message in faults:
        report.warning(tr("Not tested: {fault}", fault=fault_message))
    return pairs, taped
