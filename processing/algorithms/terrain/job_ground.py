"""The ground of a job: the points and the lines that its codes call so."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.findings import Finding
from ....core.geodesy.axes import to_east_north
from ....core.i18n import tr
from ....core.job.design_points import is_designed
from ....core.job.determinations import GIVEN, JobPoint
from ....core.mapping.codes import EDGE, NO_TERRAIN
from ....core.mapping.computation import draw_site
from ....core.mapping.grammar import NoteReader
from ....core.mapping.layers import LINE_FIELDS, LINES
from ....core.points.register import PointRegister
from ....core.terrain.model import TerrainModel
from ....core.terrain.triangulation.ground import GroundLine
from ....core.text import listed, quoted
from ...jobs import drawing_store, point_table, records, review
from ...jobs.access import reading
from ...jobs.drawing_layers import drawing_setup
from ...jobs.step import Step
from ...jobs.tables import Tables
from ...layers.wkb_shapes import WkbShapes
from ...running.run import Run
from .ground_layers import NameOf, lines_of, with_heights

_STATIONS = "SELECT DISTINCT station || '' FROM observations"
_BUILDING = "4.02"  # the legend's number of a building's outline


def job_points(run: Run, job: Step) -> tuple[Floats, NameOf]:
    """Return the job's points of the ground, and say which others were left out.

    A point without a code is ground, unless it is designed, a station or from a list of control.
    """
    with reading(job.path) as tables:
        setup, helping = drawing_setup(tables), _helping_points(tables, job)
    notes = NoteReader(setup.table, setup.options.glued_marks, setup.options.first_code_only)
    ground, by_code, by_role, unknown = [], [], [], []
    for row in job.points:
        meaning = notes.meaning(row.point.note or "")
        if meaning.terrain == NO_TERRAIN:
            by_code.append(row.point.number)
        elif is_designed(row.origin, row.method) or (not meaning.terrain and row in helping):
            by_role.append(row.point.number)
        else:
            ground.append(row.point)
            unknown += [row.point.number] if meaning.unknown and not meaning.terrain else []
    if by_code:
        text = tr(
            "By their codes, these points are not on the ground: {names}", names=listed(by_code)
        )
        run.findings.add(Finding.note(text))
    if by_role:
        text = tr(
            "Design points, and stations and control points without a code of the ground, were "
            "left out: {names}",
            names=listed(by_role),
        )
        run.findings.add(Finding.note(text))
    if unknown:
        text = tr(
            "These points have a note that is no code, and were taken as ground: {names}",
            names=listed(unknown),
        )
        run.findings.warn(text)
    job.use(ground)
    rows = [(*to_east_north(point.y, point.x), point.h) for point in ground]
    return with_heights(run, np.array(rows, float).reshape(-1, 3), lambda row: ground[row].number)


def _helping_points(tables: Tables, job: Step) -> set[JobPoint]:
    """Return the stations, and the given points of each list that a field book has drawn on."""
    key = job.details.numbering.key
    stations = {key(name) for (name,) in tables.run(_STATIONS) if name}
    books = {step.number for step in records.steps_of(tables) if step.facts.states}
    known = {
        k for step, keys in records.used_by_steps(tables).items() if step in books for k in keys
    }
    given = [row for row in job.points if row.origin == GIVEN]
    lists = {row.step for row in given if key(row.point.number) in known}
    helping = {row for row in job.points if key(row.point.number) in stations}
    return helping | {row for row in given if row.step in lists}


def job_edges(job: Step) -> list[GroundLine]:
    """Return the lines that are edges of the ground. A drawing that is outdated is refused."""
    with reading(job.path) as tables:
        drawing = records.drawing_step(records.steps_of(tables))
        if drawing and (
            review.changed_since(tables, drawing.number) or review.has_other_notes(tables, drawing)
        ):
            raise KrovakError(
                tr(
                    "The job's drawing is older than its points, so its edges are in the wrong "
                    "places. Run “Recompute all” (krovak:recomputejob) first."
                )
            )
        lines = _lines(tables, job)
    return [
        line
        for values, shape in lines
        if values["terrain"] == EDGE
        for line in lines_of(_name(values), shape)
    ]


def without_buildings(job: Step, model: TerrainModel) -> TerrainModel:
    """Return the model outside the closed outlines of buildings, where a plan has no contours."""
    with reading(job.path) as tables:
        lines = _lines(tables, job)
    rings = [
        line.places
        for values, shape in lines
        if (values["terrain"], values["symbol"]) == (EDGE, _BUILDING)
        for line in lines_of(_name(values), shape)
        if (line.places[0, :2] == line.places[-1, :2]).all()
    ]
    is_built_on = model.within(rings)
    return model if is_built_on.all() else model.only(~is_built_on)


def _name(values: dict[str, str]) -> str:
    return quoted(f"{values['code'] or '?'}: {values['points'] or '?'}", 30)


def _lines(tables: Tables, job: Step) -> list[tuple[dict[str, str], QgsGeometry]]:
    """Return the drawing's lines as the user has left them, or else those that the codes give."""
    if records.drawing_step(records.steps_of(tables)) and tables.has_layer(LINES, LINE_FIELDS):
        rows = list(drawing_store.present_rows(tables, LINES).values())
    else:
        points = [row.point for row in point_table.all_points(tables).values()]
        register = PointRegister(points, job.name, job.details.numbering)
        rows = draw_site(register, drawing_setup(tables).table, alone=True).layers[LINES]
    shapes = WkbShapes.of([row.shape for row in rows])
    return [(dict(zip(LINE_FIELDS, row.values)), shapes[at]) for at, row in enumerate(rows)]
