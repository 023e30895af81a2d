"""A layer of triangles as a model of the ground, and the plane in which ground is modelled."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...core.arrays import Floats, Pair
from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.text import listed
from ..crs.frames import Crs
from ..jobs import records
from ..jobs.access import reading
from ..jobs.job_layers import crs_of_job
from ..layers.input_layer import InputLayer
from ..layers.vertices import CIRCULAR, Vertices
from ..layers.wkb_shapes import WkbShapes
from ..running import parameters as p
from ..running.run import Run
from .work_plane import DesignPlane, WorkPlane, feature_label, is_design_plane

if TYPE_CHECKING:
    from ...core.terrain.model import TerrainModel

FARTHEST = 1e9  # metres; no coordinate or height is as large
_MODEL_AS = "JOB_MODEL_AS"  # among a step's settings: the parameter that the job's model stood for
_STRETCHED = ("merc", "webmerc", "eqc")  # their metres are not those of the ground


def terrain_parameter(name: str, label: str, help: str, optional: bool = False) -> p.Definition:
    """Define an input of triangles, which `read_terrain` reads."""
    return p.known_by(
        p.source(name, label, help, p.POLYGONS, optional=optional), "incline", "aspect"
    )


def terrain_plane(run: Run, crs: Crs) -> WorkPlane:
    """Return the plane for ground that comes in `crs`: the job's, or else its own if that is in
    metres to the east and north, or else S-JTSK."""
    is_own = is_design_plane(run, crs) and crs.projectionAcronym() not in _STRETCHED
    return DesignPlane(run, crs) if is_own and not run.job else WorkPlane(run, crs)


def is_job_model(run: Run, name: str = "TERRAIN") -> bool:
    """Return whether a parameter means the job's own model, which a step follows and never copies.

    It does as that model's whole layer, which a dialog offers, and as a `TERRAIN` that is left out.
    """
    from ..jobs.terrain_store import TRIANGLES  # not needed as QGIS starts

    if run.values.given(name):
        return run.inputs.job_table(name) == TRIANGLES
    return name == "TERRAIN" or bool(run.job and run.job.former_setting(_MODEL_AS) == name)


def read_terrain(
    run: Run, name: str = "TERRAIN", plane: WorkPlane | None = None
) -> tuple[TerrainModel, WorkPlane]:
    """Return the model of a parameter, and the plane in which it lies. Without `TERRAIN`, it is
    the job's, and the step is outdated when that changes.

    A second model is read into the `plane` of the first. Features that are no triangles with
    heights, or that overlap, are refused.
    """
    if is_job_model(run, name):
        if run.job:
            run.job.known_parameters.add(name)
            if name != "TERRAIN":
                run.job.own_settings[_MODEL_AS] = name
        return _model_of_job(run, plane)
    source = run.inputs.layer(name)
    plane = plane or terrain_plane(run, source.crs)
    return _model_of(run, source, plane), plane


def _model_of_job(run: Run, plane: WorkPlane | None) -> tuple[TerrainModel, WorkPlane]:
    from ..jobs import review, terrain_store  # not needed as QGIS starts

    if run.inputs.job is None:
        raise KrovakError(tr("Set TERRAIN, or a JOB that has a terrain model."))
    with reading(run.inputs.job) as tables:
        step = terrain_store.step_of(records.steps_of(tables), terrain_store.TRIANGLES)
        if step is None:
            raise KrovakError(tr("The job has no terrain model. Make one with krovak:terrain."))
        rows = terrain_store.present_rows(tables, terrain_store.TRIANGLES)
        if run.job:
            run.job.own_settings[terrain_store.MODEL_READ] = terrain_store.hash_of_model(tables)
        if terrain_store.has_other_terrain(tables, step) or review.changed_since(
            tables, step.number
        ):
            text = tr(
                "The job's terrain model is older than its points or its drawing. Run “Recompute "
                "all” (krovak:recomputejob)."
            )
            run.findings.warn(text)
        crs = crs_of_job(records.details_of(tables))
    plane, origin = plane or WorkPlane(run, crs), tr("Terrain model")
    ids, shapes = np.array(list(rows), int), WkbShapes.of([row[0] for row in rows.values()])

    def label(row: int) -> str:
        return tr("{layer}, feature {id}", layer=origin, id=ids[row])

    plane.move(shapes, crs, label)
    corners, owners = _corners(shapes, label)
    return checked_model(run, corners, ids[owners], origin), plane


def _model_of(run: Run, source: InputLayer, plane: WorkPlane) -> TerrainModel:
    corners, ids = [np.zeros((0, 3, 3))], [np.zeros(0, int)]
    empty: list[str] = []
    for features, shapes in plane.batches(source):
        own_ids = np.array(list(map(QgsFeature.id, features)))
        rows, owners = _corners(shapes, partial(feature_label, source, features))
        corners.append(rows)
        ids.append(own_ids[owners])
        empty += map(str, np.delete(own_ids, owners))
    tell_of_empty(run, source, empty)
    return checked_model(run, np.concatenate(corners), np.concatenate(ids), source.name)


def tell_of_empty(run: Run, source: InputLayer, ids: list[str]) -> None:
    """Warn that these features of a layer, if there are any, had no shape to use."""
    if ids:
        run.findings.warn(
            tr(
                "{layer}: these features have no shape and were left out: {ids}",
                layer=source.name,
                ids=listed(ids),
            )
        )


def checked_model(run: Run, corners: Floats, ids: Floats, origin: str) -> TerrainModel:
    """Return the model of `corners[triangle, corner, axis]`, unless it is empty or overlaps itself.

    Messages name the `origin`, and triangles by their `ids`.
    """
    from ...core.terrain.model import TerrainModel
    from ...core.terrain.wording import place_words

    model, kept = TerrainModel.of_corners(corners)
    if not kept.any():
        raise KrovakError(
            tr("{layer} has no triangles. Make a model with krovak:terrain.", layer=origin)
        )
    if not kept.all():
        run.findings.warn(
            tr(
                "{layer}: these triangles have no area in plan and were left out: {ids}",
                layer=origin,
                ids=listed(list(map(str, ids[~kept]))),
            )
        )
    if pair := model.overlap(lambda _: run.log.check_cancelled()):
        first, second = ids[kept][list(pair)].tolist()
        raise KrovakError(
            tr(
                "{layer}: the triangles {first} and {second} overlap, so the ground has two "
                "heights there. Delete or mend one of them.",
                layer=origin,
                first=first,
                second=second,
            )
        )
    if len(torn := model.torn_vertices()):
        run.findings.warn(
            tr(
                "{layer}: triangles meet with different heights in {count} of their corners, "
                "first at {place}. The model has a vertical step there.",
                layer=origin,
                count=len(torn),
                place=place_words(model.east[torn[0]], model.north[torn[0]]),
            )
        )
    if not model.h.any():
        run.findings.warn(tr("{layer}: all heights are 0. Check the layer.", layer=origin))
    return model


def _corners(shapes: Sequence[QgsGeometry], label: Callable[[int], str]) -> Pair:
    """Return the corners of the triangles, and the geometry that each belongs to."""
    vertices = Vertices(shapes)
    z = np.full(len(vertices.x), np.nan) if vertices.z is None else vertices.z
    places = np.column_stack((vertices.x, vertices.y, z))
    for row in vertices.owner[~(np.abs(places) < FARTHEST).all(axis=1)][:1]:
        raise KrovakError(
            tr(
                "{feature} has a corner without a height or a valid position. Mend or delete it.",
                feature=label(row),
            )
        )
    # A vertex may be repeated, as in a 3D face of a DXF.
    is_new = np.ones(len(places), bool)
    is_new[1:] = (places[1:] != places[:-1]).any(axis=1)
    has_vertices = vertices.run_length > 0
    starts, owners = vertices.run_start[has_vertices], vertices.run_owner[has_vertices]
    is_new[starts] = False
    ends = starts + vertices.run_length[has_vertices] - 1
    counts = np.add.reduceat(is_new.astype(int), starts) if len(starts) else starts
    is_sound = (counts <= 3) & (places[starts] == places[ends]).all(axis=1)
    is_sound &= (vertices.run_is_shell & (vertices.run_kind != CIRCULAR))[has_vertices]
    for row in owners[~is_sound][:1]:
        raise KrovakError(
            tr(
                "{feature} is not a triangle with one height at each corner. Split it into "
                "triangles, or delete it.",
                feature=label(row),
            )
        )
    corners = np.repeat(places[starts][:, None], 3, axis=1)  # a collapsed one stays a point
    is_corner = is_new & np.repeat(counts == 3, vertices.run_length[has_vertices])
    corners[counts == 3] = places[is_corner].reshape(-1, 3, 3)[:, (2, 0, 1)]
    return corners, owners
