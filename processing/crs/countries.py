"""The coarse outlines of both countries, from the Natural Earth map that QGIS ships."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsApplication, QgsGeometry

from ...core.errors import KrovakError
from ...core.geodesy import Country, rough
from ...core.i18n import tr
from ..layers.vertices import Vertices

# Found by a place inside, since the map's field names change between QGIS releases.
_INSIDE = {Country.CZ: "POINT (15.3 49.8)", Country.SK: "POINT (19.5 48.7)"}


def outline(country: Country) -> QgsGeometry:
    """Return a country's polygon in EPSG:5514, up to 4 km off."""
    geometry = QgsGeometry.fromWkt(_outline_in_degrees(country))
    vertices = Vertices([geometry])
    vertices.move_to(*rough.to_jtsk(vertices.x, vertices.y))
    return geometry


@lru_cache(maxsize=2)
def _outline_in_degrees(country: Country) -> str:
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    world = ogr.Open(str(path)) if path.is_file() else None
    layer = world.GetLayerByName("countries") if world else None
    if layer is not None:
        layer.SetSpatialFilter(ogr.CreateGeometryFromWkt(_INSIDE[country]))
        for feature in layer:
            return str(feature.GetGeometryRef().ExportToWkt())
    raise KrovakError(
        tr("QGIS's world map {path} is missing. Give EXTENT or COVER instead.", path=path)
    )
