"""What the two accuracy tests share: the end of their protocol."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ....core.cadastre.accuracy_verdicts import accuracy_findings, tested_name
from ....core.documents import FailedRow
from ....core.i18n import decimal, tr
from ....core.plane.formatting import metres
from ....core.plane.places import Point
from ....core.rules.accuracy import AccuracyTest
from ....core.rules.checks import verdict
from ....core.rules.decrees import Rules
from ...reports.chart import limit_histogram
from ...reports.document import Report
from ...running.algorithm import Results
from ...running.run import Run


def conclude(
    run: Run,
    report: Report,
    rules: Rules,
    result: AccuracyTest,
    tested: Sequence[Sequence[Point]],
    headers: Sequence[str],
    values: Iterable[Iterable[float]],
) -> Results:
    """Pass on the verdict, and add the chart and the table, with the failures first.

    Each row has the name of its `tested` point or pair, and then its `values` in metres.
    """
    run.findings.extend(accuracy_findings(result, rules, tested))
    rows = [(tested_name(points), *map(metres, row)) for points, row in zip(tested, values)]
    required = result.required_fraction
    share = tr(
        "{found:.1f} %, of which at least {required:.0f} % is required",
        found=100 * result.typical_fraction,
        required=100 * (required or 0),
    )
    report.key_values(
        (tr("Rules"), rules.citation),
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
    return {"PASSED": result.passed, "OVER_LIMIT_COUNT": ok.count(False)}
