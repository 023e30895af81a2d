"""How far QGIS's own transformation is from the official one."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsProject

from ....core.arrays import Floats, Pair
from ....core.errors import KrovakError
from ....core.geodesy import Country, System, Transformation
from ...layers.vertices import points
from .. import countries
from ..frames import JTSK, WGS84
from ..profile import grid_store
from ..proj_leg import transform_arrays
from ..reprojector import Reprojector
from ..thread_safe import crs_from


def project_places(project: QgsProject | None) -> Pair:
    """Return sample longitudes and latitudes over the project's layers within both countries.

    If no layer lies there, they are spread over the countries themselves.
    """
    spread = np.meshgrid(np.linspace(0, 1, 9), np.linspace(0, 1, 9))
    samples = []
    for layer in project.mapLayers().values() if project else ():
        box = layer.extent()
        if not layer.crs().isValid() or box.isNull() or not box.isFinite():
            continue
        try:
            reprojector = Reprojector(
                layer.crs(), crs_from(WGS84), QgsCoordinateTransformContext(), approximate=True
            )
        except KrovakError:
            continue  # such a layer is reported where the operations are made
        x, y = box.xMinimum() + spread[0] * box.width(), box.yMinimum() + spread[1] * box.height()
        result = reprojector.apply(x.ravel(), y.ravel())
        samples.append([result.east, result.north])
    lon, lat = _in_countries(*np.concatenate([np.zeros((2, 0)), *samples], axis=1))
    if len(lon):
        return lon, lat
    lon, lat = np.meshgrid(np.linspace(12, 22.6, 60), np.linspace(47.7, 51.1, 30))
    return _in_countries(lon.ravel(), lat.ravel())


def deviations(
    context: QgsCoordinateTransformContext, lon: Floats, lat: Floats, country: Country | None = None
) -> Floats:
    """Return the metres between QGIS's and the official S-JTSK position of each sample.

    The strip along the common border counts only if there is nothing else.
    """
    official = Transformation(System.ETRS89, System.JTSK, grids=grid_store()).apply(lon, lat)
    if country and official.near_border.all():
        official = Transformation(System.ETRS89, System.JTSK, country, grids=grid_store()).apply(
            lon, lat
        )
    east, north = transform_arrays(
        QgsCoordinateTransform(crs_from(WGS84), crs_from(JTSK), context), lon, lat
    )
    errors = np.hypot(east - official.east, north - official.north)
    known = official.failure == 0
    clear = known & ~official.near_border
    return errors[clear if clear.any() else known]


def _in_countries(lon: Floats, lat: Floats) -> Pair:
    result = Transformation(System.ETRS89, System.JTSK, grids=grid_store()).apply(lon, lat)
    outlines = [countries.outline(country) for country in Country]
    known = np.flatnonzero(result.failure == 0)
    places = points(result.east[known], result.north[known])
    inside = (
        known[[any(outline.intersects(place) for outline in outlines) for place in places]]
        if places
        else known
    )
    return lon[inside], lat[inside]
