"""A model as a layer of triangles, and the figures that a protocol gives of it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsWkbTypes

from ....core.i18n import tr
from ....core.plane.formatting import metres
from ...crs.frames import Crs
from ...layers.fields import make_fields
from ...layers.terrain_styles import TRIANGLE_FIELDS, style_triangles
from ...layers.vertices import polygon_shapes
from ...layers.wkb_shapes import WkbShapes
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import Results
from ...running.run import Run
from ...surveying.in_job import job_sink

if TYPE_CHECKING:
    from ....core.terrain.model import TerrainModel
    from ...outputs.loading import Style

_BATCH = 10_000


def triangle_outputs() -> list[Any]:
    """Define `OUTPUT`, `REPORT` and the values that `write_model` returns."""
    help = tr("A polygon with Z for each, with its mean height, its slope and its aspect.")
    return [
        job_sink(tr("Triangles"), help, p.POLYGONS),
        p.report(),
        QgsProcessingOutputNumber("TRIANGLE_COUNT", tr("Triangles")),
        QgsProcessingOutputNumber("AREA", tr("Area in plan (m²)")),
        QgsProcessingOutputNumber("SLOPE_AREA", tr("Area on the slope (m²)")),
    ]


def triangle_style(model: TerrainModel) -> Style:
    """Return the shading of a layer of these triangles, tinted over their range of heights."""
    return partial(style_triangles, low=float(model.h.min()), high=float(model.h.max()))


def write_model(run: Run, model: TerrainModel, crs: Crs) -> Results:
    """Write the triangles to `OUTPUT`, and return their count and their areas."""
    style = triangle_style(model)
    rows = run.outputs.new_rows(
        "OUTPUT", make_fields(TRIANGLE_FIELDS), QgsWkbTypes.Type.PolygonZ, crs, style
    )
    for shapes, columns in triangle_batches(run, model):
        rows.add(shapes, *columns)
    return {
        "TRIANGLE_COUNT": len(model.triangles),
        "AREA": float(model.areas.sum()),
        "SLOPE_AREA": float(model.slope_areas().sum()),
    }


def triangle_batches(
    run: Run, model: TerrainModel
) -> Iterator[tuple[WkbShapes, list[list[float]]]]:
    """Yield some thousand polygons at a time, with the values of their fields."""
    to_east, to_north = model.gradients()
    order = np.argsort(model.triangles[:, 0], kind="stable")  # neighbours together draw faster
    for first in range(0, len(order), _BATCH):
        run.log.progress(first / len(order))
        own = order[first : first + _BATCH]
        corners = model.corners(own)
        slope = np.degrees(np.arctan(np.hypot(to_east[own], to_north[own])))
        aspect = np.degrees(np.arctan2(-to_east[own], -to_north[own])).round(1) % 360
        columns = corners[..., 2].mean(axis=1).round(3), slope.round(2), aspect
        yield polygon_shapes(corners[:, (0, 1, 2, 0)]), [values.tolist() for values in columns]


def describe_model(report: Report, model: TerrainModel, system: str) -> None:
    """Add the counts, both areas and the range of heights to a protocol, and to the log."""
    rows = (
        (tr("Coordinate system"), system),
        (tr("Vertices"), str(len(model.h))),
        (tr("Triangles"), str(len(model.triangles))),
        (tr("Area in plan (m²)"), metres(float(model.areas.sum()))),
        (tr("Area on the slope (m²)"), metres(float(model.slope_areas().sum()))),
        (tr("Lowest height (m)"), metres(float(model.h.min()))),
        (tr("Greatest height (m)"), metres(float(model.h.max()))),
    )
    report.key_values(*rows)
    for title, value in rows:
        report.log(f"{title}: {value}")
