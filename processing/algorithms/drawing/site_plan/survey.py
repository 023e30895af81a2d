"""Reads the points and the sights that a measuring sketch shows."""

from __future__ import annotations

from .....core.cadastre.plan.forms import unmistakable_number
from .....core.drawing.site_plan.sketch import (
    AUXILIARY,
    CONTROL,
    DETAIL,
    MOST_SKETCHED,
    SketchedNetwork,
    SketchedPoint,
)
from .....core.errors import KrovakError
from .....core.formats.cad.features import AS_POINT
from .....core.i18n import tr
from .....core.job.determinations import GIVEN
from .....core.points.numbers import is_auxiliary
from ....jobs import records
from ....jobs.access import reading
from ....jobs.listing import ListedPoints
from ....reports.job_sketch import sights_of
from ....running.run import Run
from ..plan_layers import PlanContents


def sketched_network(run: Run, contents: PlanContents) -> SketchedNetwork:
    """Return the job's survey, or without a job the numbered points of the layers."""
    if run.inputs.job:
        network = _of_job(run, contents)
    else:
        points = (f for f in contents.features if f.number and f.kind == AS_POINT)
        found = (SketchedPoint(f.number, f.curves[0].places[0], _role(f.number)) for f in points)
        network = SketchedNetwork({f"{point.number} {point.place}": point for point in found})
    if len(network.points) > MOST_SKETCHED:
        raise KrovakError(
            tr(
                "A sketch can have {most} points, and this one would have {count}. Give a part of "
                "them as LAYERS in place of the job.",
                most=MOST_SKETCHED,
                count=len(network.points),
            )
        )
    if not network.sights:
        run.log.warn(
            tr("There is no computed field book, so the sketch has no stations and no sights.")
        )
    return network


def last_number(network: SketchedNetwork) -> str:
    """Return the highest number of a detail point, which a sketch states."""
    numbers = (point.number for point in network.points.values() if point.role == DETAIL)
    return max(filter(str.isdecimal, numbers), key=int, default="")


def _of_job(run: Run, contents: PlanContents) -> SketchedNetwork:
    """A given point that no step has used is left out, unless it is drawn or nothing is used."""
    with reading(run.inputs.file("JOB")) as tables:
        numbering, used = records.details_of(tables).numbering, ListedPoints.of(tables).numbers
        steps = records.counted_steps(records.steps_of(tables))
        sights = [pair for step in steps for pair in sights_of(tables, numbering, step)]
    stations, sighted = {pair[0] for pair in sights}, {key for pair in sights for key in pair}
    drawn = {numbering.key(feature.number) for feature in contents.features if feature.number}
    wanted, points = {*map(numbering.key, used.values()), *drawn, *sighted}, {}
    for row in contents.job_points:
        key = numbering.key(row.point.number)
        if key in wanted or not wanted:
            role = _role(row.point.number, row.origin == GIVEN and key in sighted, key in stations)
            number = unmistakable_number(row.point.number, numbering)
            points[key] = SketchedPoint(number, row.point.place, role)
    return SketchedNetwork(points, [s for s in sights if s[0] in points and s[1] in points])


def _role(number: str, is_control: bool = False, is_station: bool = False) -> str:
    return CONTROL if is_control else AUXILIARY if is_station or is_auxiliary(number) else DETAIL
