"""What a vector file's format cannot hold, told before anything is lost."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsWkbTypes

from ..core.errors import KrovakError
from ..core.i18n import tr
from .frames import ETRS89, WGS84, Crs, crs_label

_ONLY_WGS84 = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons", ".xml", ".mvt", ".mbtiles")
_ONLY_CODES = (".geojson", ".json")
_ONLY_TABLES = (".csv", ".xlsx", ".ods")
_SHORT_TEXTS, _LONGEST_TEXT = (".shp", ".dbf", ".tab", ".mif"), 254
_WGS84_ENOUGH = (WGS84, ETRS89, "EPSG:4979", "EPSG:4937", "OGC:CRS84")


def check_format(path: Path, wkb_type: Any, crs: Crs, warn: Callable[[str], None]) -> None:
    suffix = path.suffix.lower()
    if wkb_type == QgsWkbTypes.Type.NoGeometry:
        if suffix == ".shp":
            raise KrovakError(
                tr("{path}: a shapefile cannot hold a table. Choose GeoPackage or CSV.", path=path)
            )
    elif suffix in _ONLY_WGS84 and crs.geographicCrsAuthId() not in _WGS84_ENOUGH:
        raise KrovakError(
            tr(
                "{path}: this format holds only WGS 84, and QGIS could get there metres off. Set "
                "TARGET_CRS to EPSG:4326, or write a GeoPackage and reproject it with "
                "krovak:reproject.",
                path=path,
            )
        )
    elif suffix in _ONLY_CODES and (crs.authid().startswith("USER:") or not crs.authid()):
        warn(
            tr(
                "{path}: GeoJSON cannot record {crs}, and will open as EPSG:4326 in the wrong "
                "place. Choose GeoPackage.",
                path=path,
                crs=crs_label(crs),
            )
        )
    elif suffix in _ONLY_TABLES:
        warn(
            tr(
                "{path} gets the attributes, but no geometry. For coordinates in a table, run "
                "“Export coordinate list” (krovak:exportpoints).",
                path=path,
            )
        )


def check_features(features: list[QgsFeature], destination: str) -> None:
    if destination.lower().endswith(".fgb") and any(f.geometry().isEmpty() for f in features):
        raise KrovakError(
            tr(
                "{path}: this format would drop features without a geometry. Choose GeoPackage.",
                path=destination,
            )
        )
    if not destination.lower().endswith(_SHORT_TEXTS):
        return
    values = (value for feature in features for value in feature.attributes())
    if any(isinstance(value, str) and len(value.encode()) > _LONGEST_TEXT for value in values):
        raise KrovakError(
            tr(
                "{path}: this format would cut a text to 254 bytes. Choose GeoPackage.",
                path=destination,
            )
        )
