"""Runs one stored step of a job again."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsVectorLayer,
)

from .....core.errors import KrovakError
from .....core.geodesy.axes import to_east_north, to_yx
from .....core.i18n import tr
from .....core.job.moves import followed
from ....crs.frames import Crs
from ....crs.reprojector import Reprojector
from ....jobs import calculating, records, review
from ....jobs.access import reading
from ....jobs.job_layers import crs_of_job
from ....jobs.records import StoredStep
from ....jobs.step import Rerun
from ....layers.vertices import Vertices
from ....running import recipes
from ....running.algorithm import Algorithm, version
from ....running.child_run import run_child
from ....running.run import Run


def repeat_step(run: Run, path: Path, step: StoredStep, rerun: Rerun) -> list[str]:
    """Replace a step by a new run of it, and return that run's warnings. A failure is raised."""
    rerun = replace(rerun, former=step)
    if not step.facts.can_run_again:
        raise KrovakError(
            tr(
                "The job does not hold its inputs, because an older release computed it or they "
                "were too large. Run its tool again."
            )
        )
    if step.facts.texts is not None:
        warnings: list[str] = []
        calculating.calculate_again(path, rerun, version(), warnings.append)
        return warnings
    algorithm = _algorithm(step.facts.method)
    with TemporaryDirectory(prefix="krovak_") as folder:
        with reading(path) as tables:
            parameters = recipes.settings_of(tables, algorithm, step)
            parameters |= recipes.inputs_of(tables, algorithm, step, Path(folder))
            for name in parameters.keys() & algorithm.layers_on_points:
                moves = review.dependence_of(tables).moves(step.number)
                _follow(run, parameters[name], crs_of_job(records.details_of(tables)), moves)
        return run_child(run, step.facts.method, parameters, rerun)


def compute_book(run: Run, path: Path, name: str, rerun: Rerun) -> list[str]:
    """Compute a book that has waited for its known points, and return the warnings."""
    return run_child(run, "fieldbook", {"JOB": str(path), "BOOK": name}, rerun)


def _algorithm(method: str) -> Algorithm:
    known = QgsApplication.processingRegistry().algorithmById(f"krovak:{method}")
    if not isinstance(known, Algorithm) or not known.adds_to_job:
        raise KrovakError(tr("A newer release has computed this step. Update the plugin."))
    return known


def _follow(run: Run, layer: QgsVectorLayer, crs: Crs, moves: dict[complex, complex]) -> None:
    """Move the vertices that lay on the job's points to where those points are now."""
    features = list(layer.getFeatures())
    geometries = [feature.geometry() for feature in features]
    if crs.isValid() and layer.crs() != crs:
        reprojector = Reprojector(layer.crs(), crs, run.context.transformContext())
        for reason in reprojector.geometries(geometries).values():
            raise KrovakError(reason)
        layer.setCrs(crs)
    vertices = Vertices(geometries)
    y, x = to_yx(vertices.x, vertices.y)
    places = np.array(followed((x + 1j * y).tolist(), moves), complex)
    vertices.move_to(*to_east_north(places.imag, places.real), None)
    layer.dataProvider().changeGeometryValues({f.id(): g for f, g in zip(features, geometries)})
