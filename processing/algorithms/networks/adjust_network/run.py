"""A run of krovak:adjustnetwork."""

from __future__ import annotations

from .....core.adjustment.epochs import move_findings
from .....core.adjustment.findings import network_findings, suspect_findings
from .....core.adjustment.parts import adjust_parts
from .....core.formats.gkf.writer import write_gkf
from .....core.i18n import tr
from .....core.job.determinations import GIVEN
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.in_job import store_points
from ....surveying.point_layers import keep_known
from .drawing import NetworkDrawing, drawing_of
from .inputs import NetworkInput, survey_of
from .layers import write_layers
from .protocol import write_protocol


def adjust_network(run: Run) -> Results:
    """Adjust the run's network, and write its layers, its protocol and the job's points."""
    report = Report(run, tr("Protocol of a network adjustment"))
    survey = survey_of(run)
    outcome = adjust_parts(survey.network, lambda done: run.log.progress(0.1 + 0.7 * done))
    drawing = drawing_of(run, survey, outcome)
    file = survey.books[0].name if survey.books else survey.network.name
    for part in outcome.parts.values():
        run.findings.extend(suspect_findings(part, file))
    run.findings.extend(survey.disagreements)
    run.findings.extend(network_findings(outcome, survey.given))
    run.findings.extend(move_findings(survey.moves))
    write_layers(run, drawing)
    if run.outputs.wanted("GAMA"):
        text = write_gkf(outcome.with_results_as_starts())
        run.outputs.file("GAMA", ".gkf", ".xml").write([text.encode()])
    _store(run, survey, drawing)
    write_protocol(run, report, survey, drawing)
    run.log.info(
        tr(
            "Points computed: {points}. Degrees of freedom: {freedom}. Suspects: {suspects}.",
            points=len(outcome.points),
            freedom=outcome.main.freedom,
            suspects=len(drawing.mapped.suspects),
        )
    )
    return {
        "M0": outcome.main.m0,
        "DEGREES_OF_FREEDOM": outcome.main.freedom,
        "SUSPECT_COUNT": len(drawing.mapped.suspects),
        "UNDETERMINED_COUNT": len(outcome.lost_points),
    }


def _store(run: Run, survey: NetworkInput, drawing: NetworkDrawing) -> None:
    if survey.is_from_instrument:
        store_points(run, list(survey.given.values()), drawing.crs, GIVEN)
    if survey.books:
        keep_known(run, "CONTROL", list(survey.given.values()))
    store_points(run, drawing.mapped.on_map(list(drawing.mapped.points)), drawing.crs)
