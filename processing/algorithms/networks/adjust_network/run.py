"""A run of krovak:adjustnetwork."""

from __future__ import annotations

from dataclasses import replace

from .....core.adjustment.network import Network, Role
from .....core.adjustment.parts import AdjustedNetwork, adjust_parts
from .....core.formats.gkf.writer import write_gkf
from .....core.i18n import tr
from .....core.job.ledger import GIVEN
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.in_job import store_points
from ....surveying.point_layers import keep_known
from ..network_findings import tell_findings
from .inputs import survey_of
from .layers import write_layers
from .protocol import write_protocol
from .results import NetworkResults


def adjust_network(run: Run) -> Results:
    report = Report(run, tr("Protocol of a network adjustment"))
    survey = survey_of(run, report.warning)
    outcome = adjust_parts(survey.network, lambda done: run.log.progress(0.1 + 0.7 * done))
    view = NetworkResults(run, survey, outcome)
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


def _with_starts(outcome: AdjustedNetwork) -> Network:
    """Gama is slow to find start values, and does not find them all."""
    points = dict(outcome.network.points)
    for name, found in outcome.points.items():
        if points[name].position is Role.ADJUSTED and found.ellipse:
            points[name] = replace(points[name], x=found.x, y=found.y)
        if points[name].height is Role.ADJUSTED and found.z is not None:
            points[name] = replace(points[name], z=found.z)
    return replace(outcome.network, points=points)


def _store(run: Run, view: NetworkResults) -> None:
    survey = view.survey
    if survey.is_from_instrument:
        store_points(run, list(survey.given.values()), view.crs, GIVEN)
    if survey.books:
        keep_known(run, "CONTROL", list(survey.given.values()))
    store_points(run, view.on_map(list(view.points)), view.crs)
