"""What a format cannot hold: refused or told before anything is lost, or put in a form it can."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any
from uuid import uuid4

from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...core.errors import KrovakError
from ...core.formats.text.spreadsheet_text import no_formula
from ...core.i18n import tr, tr_later
from ..crs.frames import ETRS89, WGS84, Crs, crs_label
from ..layers.fields import (
    JSON_OBJECT,
    is_null,
    is_short_integer,
    is_text,
    make_fields,
    renamed_fields,
    widen,
)
from ..layers.input_layer import InputLayer

MEMORY, GEOPACKAGE, AS_IT_IS = "memory", ".gpkg", ""
MOST_SHEET_ROWS = 1_048_575

_GEOMETRY_COLUMNS = {GEOPACKAGE: "geom", ".sqlite": "geometry"}
_ONLY_WGS84 = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons", ".xml", ".mvt", ".mbtiles")
_ONLY_CODES = (".geojson", ".json")
_SPREADSHEETS = (".xlsx", ".ods")
_ONLY_TABLES = (".csv", ".tsv", *_SPREADSHEETS)
_SHORT_TEXTS = (".shp", ".dbf", ".tab", ".mif")
_LONGEST_TEXT = 254
_WGS84_ENOUGH = (WGS84, ETRS89, "EPSG:4979", "EPSG:4937", "OGC:CRS84")
_NOT_TEXT = (
    *(".dxf", ".dwg", ".dgn", ".gpkg", ".shp", ".shx", ".dbf", ".sqlite", ".fgb", ".vfk"),
    *(".kml", ".kmz", ".gpx", ".gml", ".geojson", ".mif", ".tif", ".tiff", ".png", ".jpg"),
    *(".xls", ".xlsm", ".docx", ".odt", ".pdf", ".zip", ".qgz", ".qgs", *_SPREADSHEETS),
)


def check_ending(path: str, endings: tuple[str, ...]) -> None:
    """Refuse a name with the ending of another format than those in `endings`."""
    if Path(path).suffix.lower() in set(_NOT_TEXT) - set(endings):
        raise KrovakError(
            tr(
                "{path}: this output is not written in that format. End the name in {endings}.",
                path=path,
                endings=", ".join(endings),
            )
        )


def kind_of(path: str) -> str:
    """Return the suffix of the format. QGIS writes a GeoPackage for one that it does not know."""
    suffix = Path(path).suffix.lower()
    return suffix if QgsVectorFileWriter.driverForExtension(suffix) else GEOPACKAGE


class Format:
    """The format of one layer output. `kind` is a suffix, MEMORY or AS_IT_IS."""

    def __init__(self, kind: str, name: str, warn: Callable[[str], None]) -> None:
        self.kind = kind
        self._name = name
        self._warn = warn
        self._as_json: list[int] = []
        self._rows = self.count = 0

    def check(self, wkb_type: Any, crs: Crs) -> None:
        """Refuse a geometry type or a CRS that the format would spoil, or warn of what it omits."""
        kind, path = self.kind, self._name
        if wkb_type == QgsWkbTypes.Type.NoGeometry:
            if kind == ".shp":
                raise KrovakError(
                    tr(
                        "{path}: a shapefile cannot hold a table. Choose GeoPackage or CSV.",
                        path=path,
                    )
                )
        elif kind in _ONLY_WGS84 and crs.geographicCrsAuthId() not in _WGS84_ENOUGH:
            raise KrovakError(
                tr(
                    "{path}: this format holds only WGS 84, and QGIS could get there metres off. "
                    "Set TARGET_CRS to EPSG:4326, or write a GeoPackage and reproject it with "
                    "krovak:reproject.",
                    path=path,
                )
            )
        elif kind in _ONLY_CODES and (crs.authid().startswith("USER:") or not crs.authid()):
            self._warn(
                tr(
                    "{path}: GeoJSON cannot record {crs}, and will open as EPSG:4326 in the wrong "
                    "place. Choose GeoPackage.",
                    path=path,
                    crs=crs_label(crs),
                )
            )
        elif kind in _ONLY_TABLES:
            self._warn(
                tr(
                    "{path} gets the attributes, but no geometry. For coordinates in a table, run "
                    "“Export coordinate list” (krovak:exportpoints).",
                    path=path,
                )
            )

    def fields(
        self, given: QgsFields, inputs: Iterable[InputLayer], geometry_column: str | None
    ) -> QgsFields:
        """Return the fields as they can be written. Their values come from `inputs`.

        `geometry_column` is empty for the format's usual one, and None for a table without any.
        """
        inputs = list(inputs)
        fields = QgsFields()
        if self.kind in _GEOMETRY_COLUMNS:
            taken = (
                [] if geometry_column is None else [_GEOMETRY_COLUMNS[self.kind], geometry_column]
            )
            if self.kind == GEOPACKAGE and not all(map(_has_sound_fid, inputs)):
                taken.append("fid")
            given = renamed_fields(given, taken, self._warn, by_case=False)
        for index, field in enumerate(map(QgsField, given)):
            if _is_overlong(field, inputs):
                self._warn(
                    tr(
                        "The field “{field}” holds texts over its width of {width}, so it is "
                        "written without that limit.",
                        field=field.name(),
                        width=field.length(),
                    )
                )
                field.setLength(0)
            if is_short_integer(field) and any(
                _is_among(field, layer.overflowing_fields) for layer in inputs
            ):
                self._warn(
                    tr(
                        "The field “{field}” holds numbers too large for its type, so it is "
                        "written as a 64-bit integer.",
                        field=field.name(),
                    )
                )
                widen(field)
            if self._needs_json_text(field, inputs):
                self._as_json.append(index)
                self._warn(tr("The JSON field “{field}” is written as text.", field=field.name()))
                field = make_fields({field.name(): str})[0]
            if self.kind in _ONLY_TABLES:
                field.setName(self._as_text(field.name()))
            fields.append(field)
        return fields

    def fitted(self, features: list[QgsFeature]) -> list[QgsFeature]:
        """Return the features as they can be written, and add to `count` those that must read
        back."""
        if self._as_json or self.kind in _ONLY_TABLES:
            features = list(map(self._with_text, features))
        self._rows += len(features)
        self._check_features(features)
        if self.kind in _ONLY_TABLES:  # an empty row is written, but no reader counts it
            blank = (all(is_null(v) or v == "" for v in f.attributes()) for f in features)
            self.count -= sum(blank)
        self.count += len(features)
        return features

    def _needs_json_text(self, field: QgsField, inputs: list[InputLayer]) -> bool:
        is_object = field.type() == JSON_OBJECT
        if self.kind == AS_IT_IS or not (is_object or field.typeName().upper() == "JSON"):
            return False
        if is_object and self.kind in (MEMORY, GEOPACKAGE) and _holds_json(self.kind):
            values = (value for layer in inputs for value in layer.values(field.name()))
            return self.kind == MEMORY and not all(is_null(v) or type(v) is dict for v in values)
        return True

    def _with_text(self, original: QgsFeature) -> QgsFeature:
        feature, values = QgsFeature(original), original.attributes()
        for index in self._as_json:
            if not is_null(values[index]):
                values[index] = json.dumps(values[index], ensure_ascii=False, default=_plain)
        if self.kind in _ONLY_TABLES:
            values = [self._as_text(v) if isinstance(v, str) else v for v in values]
        feature.setAttributes(values)
        return feature

    def _as_text(self, text: str) -> str:
        return no_formula(text, in_typed_cell=self.kind in _SPREADSHEETS)

    def _check_features(self, features: list[QgsFeature]) -> None:
        message = ""
        if self.kind == ".fgb" and any(f.geometry().isEmpty() for f in features):
            message = tr_later(
                "{path}: this format would drop features without a geometry. Choose GeoPackage."
            )
        elif self.kind in _SPREADSHEETS and self._rows > MOST_SHEET_ROWS:
            message = tr_later("{path}: a spreadsheet has too few rows. Choose GeoPackage or CSV.")
        elif self.kind in _SHORT_TEXTS:
            values = (value for feature in features for value in feature.attributes())
            if any(isinstance(v, str) and len(v.encode()) > _LONGEST_TEXT for v in values):
                message = tr_later(
                    "{path}: this format would cut a text to 254 bytes. Choose GeoPackage."
                )
        if message:
            raise KrovakError(tr(message, path=self._name))


def _plain(value: Any) -> str | None:
    return None if is_null(value) else str(value)


def _is_overlong(field: QgsField, inputs: list[InputLayer]) -> bool:
    """QGIS's writers refuse such a text, although SQLite keeps it."""
    return (is_text(field) and field.length() > 0) and any(
        _is_among(field, layer.overlong_fields) for layer in inputs
    )


def _is_among(field: QgsField, names: set[str]) -> bool:
    """Return whether an output's field is one of these of an input. It may have been renamed."""
    return any(re.fullmatch(f"{re.escape(name)}(_old)*", field.name()) for name in names)


def _has_sound_fid(layer: InputLayer) -> bool:
    """Return whether a field “fid” can be a GeoPackage's key. A merge often repeats its values."""
    index = layer.fields.lookupField("fid")
    if index < 0 or layer.is_keyed_by("fid"):
        return True
    field = layer.fields[index]
    values = list(layer.values("fid"))
    keys = {value for value in values if not is_null(value)}
    # QGIS takes the real number in which a shapefile holds a key, and no other.
    is_shapefile_key = (field.length(), field.precision()) == (20, 0)
    is_whole = is_shapefile_key or all(type(key) is int for key in keys)
    if -1 in keys:  # which GDAL takes for no key, and replaces
        return False
    return bool(field.isNumeric()) and is_whole and len(keys) in (0, len(values))


@cache
def _holds_json(kind: str) -> bool:
    """Return whether this release of QGIS writes a JSON field to the format, by trying it."""
    fields = QgsFields()
    table = QgsWkbTypes.Type.NoGeometry
    fields.append(QgsField("json", JSON_OBJECT, "JSON"))
    if kind == MEMORY:
        made = QgsMemoryProviderUtils.createMemoryLayer("", fields, table).fields()
        return bool(len(made) and made[0].type() == JSON_OBJECT)
    path = f"/vsimem/{uuid4().hex}.gpkg"
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName = "GPKG"
    context = QgsCoordinateTransformContext()
    cause = QgsVectorFileWriter.create(path, fields, table, Crs(), context, settings).errorMessage()
    if gdal.VSIStatL(path):
        gdal.Unlink(path)
    return not cause
