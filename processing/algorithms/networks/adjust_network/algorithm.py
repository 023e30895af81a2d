"""krovak:adjustnetwork"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from .....core.formats.identify import FileKind
from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.book_input import book_parameters
from ....surveying.chosen_rules import rule_parameters
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.in_job import job_parameters, job_sink
from ....surveying.point_layers import known_points
from ....surveying.work_plane import scale_parameter
from .parameters import accuracy_parameters, datum_parameters


class AdjustNetwork(Algorithm):
    """Adjusts field books or a .gkf by least squares, and points out suspected blunders."""

    def about(self) -> About:
        return About(
            "adjustnetwork",
            Group.NETWORKS,
            tr("Adjust a network"),
            tr(
                "Adjusts a field book, all books of a job, or a .gkf of GNU Gama by least "
                "squares, and gives each point its standard deviations and its error ellipse.\n"
                "Suspected blunders stand at the top of the protocol, with their size and line. "
                "They stay in the adjustment until you correct or untick them."
            ),
            "least squares, gama, gkf, ellipse, blunder, vyrovnání sítě, mnč, elipsa chyb, "
            "vyrovnanie siete, mnš, volná síť, voľná sieť",
        )

    def definitions(self) -> list[Any]:
        book, *others = book_parameters()
        book.setDescription(tr("Field book or .gkf"))
        book.setHelp(f"{book.help()} {tr('Or a .gkf of GNU Gama.')}")
        enlargement = tr("Of the ellipses on the map. Without it, one that suits the network.")
        limit = tr("Each point's mean coordinate error is checked against it.")
        return [
            book,
            *others,
            *job_parameters(),
            *known_points(),
            *datum_parameters(),
            *accuracy_parameters(),
            *p.advanced(
                scale_parameter(),
                p.number("LIMIT", tr("Limit of mXY (m)"), limit, optional=True),
                p.number("ENLARGEMENT", tr("Enlargement"), enlargement, optional=True),
            ),
            *p.advanced(*rule_parameters()),
            *routing.route_parameters(),
            *_results(),
        ]

    def compute(self, run: Run) -> Results:
        from .run import adjust_network

        with refusing_other_kinds(run, ["FIELD_BOOK"], FileKind.FIELD_BOOK, FileKind.GKF):
            return adjust_network(run)


def _results() -> list[Any]:
    sinks = (
        ("KNOWN", tr("Given points"), tr("Those that hold the network."), p.POINTS),
        ("RESIDUALS", tr("Residuals"), tr("A line for each observation, suspects first."), p.LINES),
        ("ELLIPSES", tr("Error ellipses"), tr("The standard ones, enlarged."), p.POLYGONS),
    )
    gama = QgsProcessingParameterFileDestination(
        "GAMA", tr("Network for GNU Gama"), "GNU Gama (*.gkf)", None, True, False
    )
    return [
        job_sink(tr("Adjusted points"), tr("With their standard deviations.")),
        *(p.sink(*sink, optional=True, by_default=True) for sink in sinks),
        p.helped(gama, tr("The reduced observations with their deviations, as a .gkf.")),
        p.report(),
        QgsProcessingOutputNumber("M0", tr("m0 a posteriori")),
        QgsProcessingOutputNumber("DEGREES_OF_FREEDOM", tr("Degrees of freedom")),
        QgsProcessingOutputNumber("SUSPECT_COUNT", tr("Suspects")),
        QgsProcessingOutputNumber("UNDETERMINED_COUNT", tr("Undetermined points")),
    ]
