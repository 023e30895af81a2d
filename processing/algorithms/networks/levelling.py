"""krovak:levelling"""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsWkbTypes

from ....core.adjustment.network import MM
from ....core.errors import KrovakError
from ....core.formats import levels
from ....core.i18n import label, tr, tr_later
from ....core.levelling.closures import Limit
from ....core.levelling.heights import Height
from ....core.levelling.network import adjust_runs, network_of
from ....core.levelling.solution import Settings, Solution
from ...crs.frames import Crs
from ...layers.fields import make_fields, new_feature
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Opening, Results
from ...running.run import Run
from ...running.typed_input import encoding_parameter
from ...surveying.in_job import job_parameters
from ...surveying.spreadsheets import first_lines
from .levelling_input import book_of, known_heights
from .levelling_protocol import write_protocol

_BY_LENGTH, _BY_SETUPS = tr_later("by length"), tr_later("by set-ups")
_START, _FORE, _SIDE = tr_later("start"), tr_later("foresight"), tr_later("intermediate")
_HEIGHTS = ("h_measured", "h", "h_known", "h_stored", "sigma_h", "length")
_COLUMNS = {"run": int, "point": str, "sight": str, **dict.fromkeys(_HEIGHTS, float)}
_COLUMNS |= {"ok": bool, "line": int}


class Levelling(Algorithm):
    def about(self) -> About:
        return About(
            "levelling",
            Group.NETWORKS,
            tr("Compute a levelling"),
            tr(
                "Computes the runs of a level's file or of a typed table of readings, checks "
                "their closures and balances the heights. The report is a levelling book.\n"
                "Heights come from the readings. Where the file's own heights contradict them, "
                "you are told. Several runs can be adjusted as one network."
            ),
            "level, leveling, dini, dna, height, benchmark, nivelace, nivelační pořad, výšky, "
            "nivelácia, nivelačný ťah",
            page="levelling",
            opens=_opening,
        )

    def definitions(self) -> list[Any]:
        formats = tr("Leica GSI, DiNi M5 or REC 500, or a table; the content tells which.")
        typed = tr("In place of the file, under a header such as: point back side fore height.")
        known = tr("Points, or a table, with heights in Z or a field h. Without them, the job's.")
        numbers = tr("The field that holds the point numbers.")
        marks = tr("Points inside the runs that are lasting marks, not turning points.")
        return [
            p.file("INPUT", tr("Level's file"), formats, optional=True),
            p.text("READINGS", tr("Typed readings"), typed, optional=True, lines=True),
            *job_parameters(makes_points=False),
            p.source("CONTROL", tr("Known points"), known, p.TABLE, optional=True),
            *p.advanced(
                p.field(
                    "CONTROL_FIELD", tr("Point number field"), numbers, "CONTROL", "point", True
                )
            ),
            p.text("BENCHMARKS", tr("Benchmarks"), marks, optional=True),
            *_limit_parameters(),
            p.flag(
                "ADJUST",
                tr("Adjust the runs as a network"),
                tr("By least squares, with a standard deviation for each benchmark."),
            ),
            *p.advanced(*_rare_parameters(), encoding_parameter()),
            p.sink("OUTPUT", tr("Heights"), tr("A row for each, in the file's order."), p.TABLE),
            p.report(),
            QgsProcessingOutputNumber("OVER_COUNT", tr("Closures over their limit")),
            QgsProcessingOutputNumber("M0", tr("m0 a posteriori")),
            QgsProcessingOutputNumber("DEGREES_OF_FREEDOM", tr("Degrees of freedom")),
        ]

    def compute(self, run: Run) -> Results:
        report, settings = Report(run, tr("Levelling book")), _settings(run)
        book, control = book_of(run, report.warning), known_heights(run, report.warning)
        solution = Solution(book, control, settings, lambda done: run.log.progress(done / 2))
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


def _limit_parameters() -> list[p.Definition]:
    return [
        p.number(
            "LIMIT_FACTOR",
            tr("Limit of a closure: a of a √R + b mm"),
            tr("R is the length in km. Technical levelling uses 40, or 20 at higher accuracy."),
            40,
        ),
        p.number("LIMIT_CONSTANT", tr("Limit of a closure: b (mm)"), tr("Usually 0."), 0),
        p.choice(
            "SHARE",
            tr("Share a misclosure"),
            tr("The same gives the weights of a network."),
            (_BY_LENGTH, _BY_SETUPS),
            _BY_LENGTH,
        ),
    ]


def _rare_parameters() -> list[p.Definition]:
    return [
        p.number(
            "DEVIATION",
            tr("Deviation of a kilometre (mm)"),
            tr("A priori, for a network. With sharing by set-ups, that of one set-up."),
            5,
        ),
        p.number(
            "SETUP_LIMIT",
            tr("Limit of double readings (mm)"),
            tr("For the two height differences of one set-up."),
            optional=True,
        ),
        p.number(
            "LENGTH", tr("Length of the run (m)"), tr("For one without distances."), optional=True
        ),
    ]


def _settings(run: Run) -> Settings:
    names, values = ("LIMIT_FACTOR", "LIMIT_CONSTANT", "SETUP_LIMIT"), run.values
    for name in names:
        if (values.optional_number(name) or 0) < 0:
            raise KrovakError(tr("{name} cannot be negative.", name=label(name)))
    setup_limit = values.optional_number("SETUP_LIMIT")
    return Settings(
        Limit(values.number("LIMIT_FACTOR") * MM, values.number("LIMIT_CONSTANT") * MM),
        values.choice("SHARE") == _BY_LENGTH,
        tuple(re.findall(r"[^\s,;]+", values.text("BENCHMARKS"))),
        setup_limit and setup_limit * MM,
        values.optional_number("LENGTH"),
    )


def _opening(path: Path) -> Opening | None:
    return Opening("INPUT", 4) if levels.format_of(first_lines(path)) else None


def _write_heights(run: Run, solution: Solution) -> None:
    sink = run.outputs.layer("OUTPUT", make_fields(_COLUMNS), QgsWkbTypes.Type.NoGeometry, Crs())
    rows = [(one.run.number, height) for one in solution.runs for height in one.heights]
    rows.sort(key=lambda row: row[1].line)
    for first in range(0, len(rows), 10_000):
        run.log.check_cancelled()
        sink.add([new_feature(None, _row(*row)) for row in rows[first : first + 10_000]])


def _row(run: int, one: Height) -> list[Any]:
    sight = _SIDE if one.is_side else _FORE if one.setups else _START
    numbers = (one.measured, one.balanced, one.known, one.stored, one.sigma, one.length)
    tidied = (None if value is None else round(value, 8) for value in numbers)
    return [run, one.point, sight, *tidied, one.ok, one.line]
