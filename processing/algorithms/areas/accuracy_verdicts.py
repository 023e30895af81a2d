"""What the two accuracy tests share: the verdict for the set, and its words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ....core.documents import FailedRow
from ....core.errors import KrovakError
from ....core.i18n import decimal, tr
from ....core.plane.formatting import metres
from ....core.plane.places import Point
from ....core.rules.accuracy import AccuracyTest
from ....core.rules.checks import verdict
from ....core.text import listed
from ...reports.chart import limit_histogram
from ...reports.document import Report
from ...running.algorithm import Results
from ...surveying.chosen_rules import ChosenRules


def verdict_outputs() -> list[Any]:
    return [
        QgsProcessingOutputBoolean("PASSED", tr("The set passes")),
        QgsProcessingOutputNumber("OVER_LIMIT_COUNT", tr("Values over the limit")),
    ]


def error_of(chosen: ChosenRules, points: Sequence[Point]) -> float:
    """m_xy of the worst of these points."""
    try:
        return max(chosen.rules.error_of(point.quality or chosen.default_code) for point in points)
    except KrovakError as fault:
        raise KrovakError(
            tr("Point {number}: {fault}", number=listed([p.number for p in points]), fault=fault)
        ) from None


def without_code(groups: Iterable[Sequence[Point]]) -> int:
    """How many of these have a point whose code is not known."""
    return sum(not all(point.quality for point in group) for group in groups)


def conclude(
    report: Report,
    chosen: ChosenRules,
    result: AccuracyTest,
    headers: Sequence[str],
    rows: Iterable[Sequence[str]],
) -> Results:
    """The verdict, the chart and the table, failures first. A row starts with its name."""
    rows, over = list(rows), np.flatnonzero(~result.ok).tolist()
    required = result.required_fraction
    if result.passed:
        report.passed(tr("The set passes the test of {rules}.", rules=chosen.rules.name))
    else:
        report.alert(tr("The set fails the test of {rules}.", rules=chosen.rules.name))
    if over:
        names = listed([rows[index][0] for index in over])
        report.alert(tr("Values over the limit: {count} ({names}).", count=len(over), names=names))
    share = tr(
        "{found:.1f} %, of which at least {required:.0f} % is required",
        found=100 * result.typical_fraction,
        required=100 * (required or 0),
    )
    report.key_values(
        (tr("Rules"), chosen.rules.citation),
        (tr("Values tested"), len(rows)),
        (
            tr("Within half the limit"),
            share if required else f"{decimal(100 * result.typical_fraction, '.1f')} %",
        ),
        (
            tr("Sample error s_xy, and its limit (m)"),
            result.sample and " / ".join(map(metres, result.sample)),
        ),
    )
    report.figure(limit_histogram(result.error, result.limit))
    ok = result.ok.tolist()
    report.table(
        (*headers, tr("Limit (m)"), tr("Verdict")),
        (
            (tuple if ok[i] else FailedRow)((*rows[i], metres(result.limit[i]), verdict(ok[i])))
            for i in np.argsort(result.ok, kind="stable").tolist()
        ),
    )
    return {"PASSED": result.passed, "OVER_LIMIT_COUNT": len(over)}
