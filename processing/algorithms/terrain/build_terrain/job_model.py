"""A new model takes the place of a job's last one, and keeps out what the user had deleted."""

from __future__ import annotations

import numpy as np

from .....core.arrays import Flags
from .....core.errors import KrovakError
from .....core.findings import Finding
from .....core.geodesy.axes import to_east_north, to_yx
from .....core.i18n import tr
from .....core.job.moves import followed
from .....core.terrain.model import TerrainModel
from .....core.text import listed
from ....jobs import records, review, terrain_store
from ....jobs.access import reading
from ....jobs.step import Step
from ....jobs.tables import Tables
from ....jobs.terrain_store import TRIANGLES
from ....layers.vertices import Vertices
from ....layers.wkb_shapes import WkbShapes
from ....running.run import Run
from ..job_tables import store_with_step
from ..triangles import triangle_batches, triangle_style


def deleted_ground(run: Run, job: Step) -> TerrainModel | None:
    """Return the triangles that the user has deleted, moved as their points have since.

    Triangles that the user has added or reshaped cannot follow, so they stop the run.
    """
    job.known_parameters.add("DISCARD_EDITS")
    with reading(job.path) as tables:
        former = terrain_store.step_of(records.steps_of(tables), TRIANGLES)
        if former is None or run.values.flag("DISCARD_EDITS"):
            return None
        built = {row[0] for row in terrain_store.as_built(tables, former)}
        present = {n: row[0] for n, row in terrain_store.present_rows(tables, TRIANGLES).items()}
        if own := [str(n) for n, shape in present.items() if shape and shape not in built]:
            raise KrovakError(
                tr(
                    "You have added or reshaped these triangles, and a new model cannot keep "
                    "them: {ids}. Draw the edges that you want as breaklines, and make the model "
                    "with DISCARD_EDITS.",
                    ids=listed(own),
                )
            )
        deleted = sorted(built - set(present.values()))
        if not (deleted and present):  # an emptied layer asks for a fresh start
            return None
        moves = review.dependence_of(tables).moves(former.number)
    vertices = Vertices(WkbShapes.of(deleted))
    y, x = to_yx(vertices.x, vertices.y)
    before, corner = np.unique(x + 1j * y, return_inverse=True)
    places = np.array(followed(before.tolist(), moves), complex)[corner]
    corners = np.column_stack((*to_east_north(places.imag, places.real), np.zeros(len(places))))
    return TerrainModel.of_corners(corners.reshape(-1, 4, 3)[:, :3])[0]


def keep_model(
    run: Run, job: Step, model: TerrainModel, deleted: TerrainModel | None
) -> TerrainModel:
    """Hand a model to the job, and return it without the triangles on the `deleted` ground."""
    kept: Flags = np.ones(len(model.triangles), bool)
    if deleted is not None:
        middles = model.corners().mean(axis=1)
        kept = deleted.triangles_at(middles[:, 0], middles[:, 1]) < 0
        if not kept.any():
            raise KrovakError(
                tr("You had deleted all the triangles of this ground. Set DISCARD_EDITS.")
            )
        text = tr(
            "Triangles left out where you had deleted some: {count}.", count=int((~kept).sum())
        )
        run.findings.add(Finding.note(text))
    shown = model.only(kept)
    built, rows = (
        [
            row
            for shapes, columns in triangle_batches(run, each)
            for row in zip(shapes.blobs(), *columns)
        ]
        for each in (model, shown)
    )

    def keep_as_built(tables: Tables) -> None:
        terrain_store.keep_as_built(tables, job.number, built)

    store_with_step(job, TRIANGLES, rows, triangle_style(shown), keep_as_built)
    return shown
