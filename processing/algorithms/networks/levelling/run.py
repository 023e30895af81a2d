"""A run of krovak:levelling."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsWkbTypes

from .....core.adjustment.network import MM
from .....core.errors import KrovakError
from .....core.i18n import label, tr, tr_later
from .....core.levelling.closures import Limit
from .....core.levelling.heights import LevelledPoint
from .....core.levelling.network import adjust_runs, network_of
from .....core.levelling.solution import LevellingSolution, Settings
from ....crs.frames import Crs
from ....layers.fields import make_fields, new_feature
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from .algorithm import BY_LENGTH
from .inputs import book_of, known_heights
from .protocol import write_protocol

_START, _FORE, _SIDE = tr_later("start"), tr_later("foresight"), tr_later("intermediate")
_HEIGHTS = ("h_measured", "h", "h_known", "h_stored", "sigma_h", "length")
_COLUMNS = {"run": int, "point": str, "sight": str, **dict.fromkeys(_HEIGHTS, float)}
_COLUMNS |= {"ok": bool, "line": int}


def compute_levelling(run: Run) -> Results:
    report, settings = Report(run, tr("Levelling book")), _settings(run)
    book, control = book_of(run, report.warning), known_heights(run, report.warning)
    solution = LevellingSolution(book, control, settings, lambda done: run.log.progress(done / 2))
    adjusted = None
    if run.values.flag("ADJUST"):
        net = network_of(solution, run.values.number("DEVIATION") * MM)
        if net.has_unknowns:
            adjusted = adjust_runs(solution, net, lambda done: run.log.progress(0.5 + done / 4))
        else:
            report.note(tr("Every benchmark has a known height, so nothing was adjusted."))
    if run.job:
        run.job.source = book.name
        run.job.use(solution.known_points)
    _write_heights(run, solution)
    write_protocol(report, solution, adjusted)
    return {
        "OVER_COUNT": sum(one.ok is False for one in solution.closures + solution.repeats),
        "M0": adjusted.m0 if adjusted and adjusted.freedom else None,
        "DEGREES_OF_FREEDOM": adjusted.freedom if adjusted else None,
    }


def _settings(run: Run) -> Settings:
    names, values = ("LIMIT_FACTOR", "LIMIT_CONSTANT", "SETUP_LIMIT"), run.values
    for name in names:
        if (values.optional_number(name) or 0) < 0:
            raise KrovakError(tr("{name} cannot be negative.", name=label(name)))
    setup_limit = values.optional_number("SETUP_LIMIT")
    return Settings(
        Limit(values.number("LIMIT_FACTOR") * MM, values.number("LIMIT_CONSTANT") * MM),
        values.choice("SHARE") == BY_LENGTH,
        tuple(re.findall(r"[^\s,;]+", values.text("BENCHMARKS"))),
        setup_limit and setup_limit * MM,
        values.optional_number("LENGTH"),
    )


def _write_heights(run: Run, solution: LevellingSolution) -> None:
    sink = run.outputs.layer("OUTPUT", make_fields(_COLUMNS), QgsWkbTypes.Type.NoGeometry, Crs())
    rows = [(one.run.number, height) for one in solution.runs for height in one.heights]
    rows.sort(key=lambda row: row[1].line)
    for first in range(0, len(rows), 10_000):
        run.log.check_cancelled()
        sink.add([new_feature(None, _row(*row)) for row in rows[first : first + 10_000]])


def _row(run: int, one: LevelledPoint) -> list[Any]:
    sight = _SIDE if one.is_side else _FORE if one.setups else _START
    numbers = (one.measured, one.balanced, one.known, one.stored, one.sigma, one.length)
    tidied = (None if value is None else round(value, 8) for value in numbers)
    return [run, one.point, sight, *tidied, one.ok, one.line]
