"""krovak:levelling"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.formats.identify import FileKind, check_lines
from .....core.i18n import label, tr
from .....core.rules.levelling import OF_BENCHMARKS
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....running.typed_input import encoding_parameter, typed_lines
from ....surveying.chosen_rules import RULES_OF_COUNTRY
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.in_job import job_parameters
from .parameters import BY_LENGTH, BY_SETUPS


class Levelling(Algorithm):
    """Turns a level's readings into checked and balanced heights."""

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
        from .run import compute_levelling

        if run.values.given("READINGS"):
            check_lines(label("READINGS"), typed_lines(run, "READINGS"), FileKind.LEVELS)
        with refusing_other_kinds(run, ["INPUT"], FileKind.LEVELS):
            return compute_levelling(run)


def _limit_parameters() -> list[p.Definition]:
    return [
        p.number(
            "LIMIT_FACTOR",
            tr("Limit of a closure: a of a √R + b mm"),
            tr(
                "R is the length in km. 40 is the custom of technical levelling. The Czech decree "
                "31/1995 Sb. has stricter limits in annex 4.8 and 4.9, which the next settings add."
            ),
            40,
        ),
        p.number("LIMIT_CONSTANT", tr("Limit of a closure: b (mm)"), tr("Usually 0."), 0),
        p.choice(
            "SHARE",
            tr("Share a misclosure"),
            tr("The same gives the weights of a network."),
            (BY_LENGTH, BY_SETUPS),
            BY_LENGTH,
        ),
    ]


def _rare_parameters() -> list[p.Definition]:
    return [
        p.choice(
            "BENCHMARK_ORDER",
            tr("Order of the checked benchmarks"),
            tr(
                "By 31/1995 Sb., annex 4.8, a closure between two benchmarks of the orders I to IV "
                "may be 2 mm plus 1.50, 2.25, 3.00 or 5.00 √R mm."
            ),
            OF_BENCHMARKS,
            None,
        ),
        p.flag(
            "STABILISED",
            tr("Stabilised points, there and back"),
            tr(
                "By 31/1995 Sb., annex 4.9, the two ways may differ by 20 √R mm, with R the length "
                "of one way. A loop counts as there and back."
            ),
        ),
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
        p.guessed(
            "RULES",
            tr("Rules"),
            tr(
                "“auto” takes the job's, or else the Czech ones. Under the Slovak rules, the "
                "limits of benchmarks and of stabilised points only give warnings."
            ),
            [rules.name for rules in RULES_OF_COUNTRY.values()],
        ),
    ]
