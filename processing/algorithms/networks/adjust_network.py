"""krovak:adjustnetwork"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ....core.adjustment.network import Network, Role
from ....core.adjustment.parts import Outcome, adjust_parts
from ....core.formats.gkf.reader import content_of
from ....core.formats.gkf.writer import write_gkf
from ....core.i18n import tr
from ....core.job.ledger import GIVEN
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Opening, Results
from ...running.run import Run
from ...surveying.book_input import book_parameters
from ...surveying.in_job import job_parameters, job_sink, store_points
from ...surveying.point_layers import keep_known, known_points
from ...surveying.work_plane import scale_parameter
from .network_findings import tell_findings
from .network_input import accuracy_parameters, datum_parameters, survey_of
from .network_layers import write_layers
from .network_protocol import write_protocol
from .network_view import View


class AdjustNetwork(Algorithm):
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
            opens=_opening,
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
            *routing.route_parameters(),
            *_results(),
        ]

    def compute(self, run: Run) -> Results:
        report = Report(run, tr("Protocol of a network adjustment"))
        survey = survey_of(run, report.warning)
        outcome = adjust_parts(survey.network, lambda done: run.log.progress(0.1 + 0.7 * done))
        view = View(run, survey, outcome)
        tell_findings(run, report, view)
        write_layers(run, view)
        if run.outputs.wanted("GAMA"):
            text = write_gkf(_with_starts(outcome))
            run.outputs.file("GAMA", ".gkf", ".xml").write([text.encode()])
        _store(run, view)
        write_protocol(run, report, view)
        run.log.info(
            tr(
                "Points computed: {points}. Degrees of freedom: {freedom}. Suspects: {suspects}.",
                points=len(outcome.points),
                freedom=outcome.main.freedom,
                suspects=len(view.suspects),
            )
        )
        return {
            "M0": outcome.main.m0,
            "DEGREES_OF_FREEDOM": outcome.main.freedom,
            "SUSPECT_COUNT": len(view.suspects),
            "UNDETERMINED_COUNT": len(outcome.lost_points),
        }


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


def _opening(path: Path) -> Opening | None:
    is_gama = b"<gama-local" in content_of(path, 20_000).replace(b"\0", b"")
    outputs = ("RESIDUALS", "ELLIPSES", "KNOWN", "OUTPUT")
    return Opening("FIELD_BOOK", 4, outputs=outputs) if is_gama else None


def _with_starts(outcome: Outcome) -> Network:
    """Gama is slow to find start values, and does not find them all."""
    points = dict(outcome.network.points)
    for name, found in outcome.points.items():
        if points[name].position is Role.ADJUSTED and found.ellipse:
            points[name] = replace(points[name], x=found.x, y=found.y)
        if points[name].height is Role.ADJUSTED and found.z is not None:
            points[name] = replace(points[name], z=found.z)
    return replace(outcome.network, points=points)


def _store(run: Run, view: View) -> None:
    survey = view.survey
    if survey.is_from_instrument:
        store_points(run, list(survey.given.values()), view.crs, GIVEN)
    if survey.books:
        keep_known(run, "CONTROL", list(survey.given.values()))
    store_points(run, view.on_map(list(view.points)), view.crs)
