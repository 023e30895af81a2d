"""The one rule for a point's height: Z, or the field `h` where Z is missing or 0."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Floats, Integers
from .batches import Batch
from .fields import as_number, holds_decimals
from .input_layer import InputLayer
from .vertices import MULTI_POINT, POINT, Vertices

HEIGHT_FIELD = "h"
SAME_HEIGHT = 0.01  # metres


def has_heights(source: InputLayer) -> bool:
    """Return whether it has Z, or is of points with a field `h` that can take a new height."""
    of_points = QgsWkbTypes.geometryType(source.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
    has_field = holds_decimals(source.fields, source.fields.lookupField(HEIGHT_FIELD))
    return QgsWkbTypes.hasZ(source.wkb_type) or (of_points and has_field)


def lone_points(vertices: Vertices) -> Integers:
    """Return the indices of the vertices that are a whole geometry each."""
    counts = np.bincount(vertices.owner, minlength=len(vertices.geometries))
    is_lone = (counts == 1) & np.isin(vertices.kind, (POINT, MULTI_POINT))
    return np.flatnonzero(is_lone[vertices.owner])


def numbers_in(batch: Batch, field: int) -> Floats:
    """Return a field's values as numbers, with NaN for NULL and for any other text."""
    return np.array(list(map(as_number, batch.column(field))), float)


def heights_of(z: Floats, h: Floats) -> Floats:
    """Return the heights of points that have the field. Z = 0 beside an empty `h` is no height."""
    return np.where(np.isnan(z) | (z == 0), h, z)


def vertex_heights(batch: Batch, vertices: Vertices, field: int) -> Floats:
    """Return each vertex's height, or NaN. `field` is the index of `h`, or negative for none."""
    heights = np.full(len(vertices.x), np.nan) if vertices.z is None else vertices.z.copy()
    if field >= 0:
        lone = lone_points(vertices)
        heights[lone] = heights_of(heights[lone], numbers_in(batch, field)[vertices.owner[lone]])
    return heights
