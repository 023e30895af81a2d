"""A run of krovak:levelling."""

from __future__ import annotations

import hashlib
from typing import Any

from qgis.core import QgsWkbTypes

from .....core.adjustment.findings import m0_findings, suspect_findings
from .....core.adjustment.network import MM
from .....core.adjustment.results import Adjustment
from .....core.errors import KrovakError
from .....core.findings import Severity
from .....core.gc_pause import gc_paused
from .....core.i18n import label, tr, tr_later
from .....core.job.determinations import LEVELLED
from .....core.levelling.heights import LevelledPoint
from .....core.levelling.keeping import heights_to_keep
from .....core.levelling.network import adjust_runs, network_of
from .....core.levelling.solution import LevellingSolution, Settings
from .....core.points.numbers import typed_numbers
from .....core.rules.levelling import Limit
from ....crs.frames import Crs
from ....layers.fields import make_fields, new_feature
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.chosen_rules import rules_of
from .inputs import book_of, known_heights, numbers_in
from .parameters import BY_LENGTH
from .protocol import write_protocol

_MOST_TOLD = 100
_START, _FORE, _SIDE = tr_later("start"), tr_later("foresight"), tr_later("intermediate")
_HEIGHTS = ("h_measured", "h", "h_known", "h_stored", "sigma_h", "length")
_COLUMNS = {"run": int, "point": str, "sight": str, **dict.fromkeys(_HEIGHTS, float)}
_COLUMNS |= {"ok": bool, "line": int}


def compute_levelling(run: Run) -> Results:
    """Compute the runs, adjust them if asked, and write the heights and the levelling book."""
    report = Report(run, tr("Levelling book"))
    settings = _settings(run)
    book = book_of(run)
    numbers = numbers_in(book) if run.job else []
    if run.job:
        # A corrected file has the same name and points. Another day's has other points.
        points = hashlib.sha256(" ".join(numbers).encode()).hexdigest()[:16]
        run.job.source = book.name
        run.job.replace_earlier([f"{book.name} {points}"])
    control = known_heights(run, numbers)
    solution = LevellingSolution(book, control, settings, lambda done: run.log.progress(done / 2))
    adjusted = None
    if run.values.flag("ADJUST"):
        net = network_of(solution, run.values.number("DEVIATION") * MM)
        if net.has_unknowns:
            adjusted = adjust_runs(solution, net, lambda done: run.log.progress(0.5 + done / 4))
        else:
            report.note(tr("Every benchmark has a known height, so nothing was adjusted."))
    _write_heights(run, solution)
    _tell_findings(run, solution, adjusted)
    if run.job:
        heights, findings = heights_to_keep(solution)
        run.findings.extend(findings)
        run.job.set_heights(heights, LEVELLED)
    write_protocol(report, solution, adjusted)
    return {
        "OVER_COUNT": sum(closure.ok is False for closure in solution.closures + solution.repeats),
        "M0": adjusted.m0 if adjusted and adjusted.freedom else None,
        "DEGREES_OF_FREEDOM": adjusted.freedom if adjusted else None,
    }


def _tell_findings(run: Run, solution: LevellingSolution, adjusted: Adjustment | None) -> None:
    """Tell the gravest first, since a message bar shows only the first."""
    faults = [finding for finding in solution.findings if finding.severity is Severity.FAULT]
    others = [finding for finding in solution.findings if finding.severity is not Severity.FAULT]
    if adjusted:
        run.findings.extend(suspect_findings(adjusted, solution.book.name))
    run.findings.extend(faults, _MOST_TOLD)
    if adjusted:
        run.findings.extend(m0_findings(adjusted, tr("Heights")))
    run.findings.extend(others, _MOST_TOLD)
    run.findings.extend(solution.summary())


def _settings(run: Run) -> Settings:
    values = run.values
    for name in ("LIMIT_FACTOR", "LIMIT_CONSTANT", "SETUP_LIMIT"):
        if (values.optional_number(name) or 0) < 0:
            raise KrovakError(tr("{name} cannot be negative.", name=label(name)))
    setup_limit = values.optional_number("SETUP_LIMIT")
    return Settings(
        Limit(values.number("LIMIT_FACTOR") * MM, values.number("LIMIT_CONSTANT") * MM),
        values.choice("SHARE") == BY_LENGTH,
        tuple(typed_numbers(values.text("BENCHMARKS"))),
        setup_limit and setup_limit * MM,
        values.optional_number("LENGTH"),
        values.choice("BENCHMARK_ORDER") or None,
        values.flag("STABILISED"),
        rules_of(run).rules.is_czech,
    )


@gc_paused()
def _write_heights(run: Run, solution: LevellingSolution) -> None:
    sink = run.outputs.layer("OUTPUT", make_fields(_COLUMNS), QgsWkbTypes.Type.NoGeometry, Crs())
    rows = [
        (levelled.run.number, height) for levelled in solution.runs for height in levelled.heights
    ]
    rows.sort(key=lambda row: row[1].line)
    for first in range(0, len(rows), 10_000):
        run.log.check_cancelled()
        sink.add([new_feature(None, _row(*row)) for row in rows[first : first + 10_000]])


def _row(run: int, height: LevelledPoint) -> list[Any]:
    sight = _SIDE if height.is_side else _FORE if height.setups else _START
    numbers = (
        height.measured,
        height.balanced,
        height.known,
        height.stored,
        height.sigma,
        height.length,
    )
    tidied = (None if value is None else round(value, 8) for value in numbers)
    return [run, height.point, sight, *tidied, height.ok, height.line]
