"""The layers of a job's terrain model and contours, with their stored look."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.i18n import tr
from . import records
from .access import reading
from .job_layers import table_layers
from .terrain_store import CONTOURS, FIELDS, TRIANGLES, step_of

GEOMETRIES = {TRIANGLES: QgsWkbTypes.Type.PolygonZ, CONTOURS: QgsWkbTypes.Type.LineStringZ}


def terrain_layers(job: Path, project: QgsProject | None = None) -> dict[str, QgsVectorLayer]:
    """Return the layers of a job's triangles and contours by their tables, if it has them."""
    titles = {TRIANGLES: tr("Terrain model"), CONTOURS: tr("Contours")}
    with reading(job) as tables:
        steps = records.steps_of(tables)
        names = [name for name in FIELDS if step_of(steps, name) and tables.column_names(name)]
    return table_layers(job, project, {name: titles[name] for name in names})
