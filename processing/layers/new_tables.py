"""Makes the tables of a GeoPackage that we write through GDAL, and stores their styles in it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from osgeo import ogr, osr

_STYLES: dict[str, type] = {
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name"), str),
    **dict.fromkeys(("f_geometry_column", "styleName", "styleQML", "styleSLD"), str),
    "useAsDefault": bool,
    **dict.fromkeys(("description", "owner", "ui", "update_time"), str),
}
_KINDS = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger, bool: ogr.OFTInteger}


def create_table(
    dataset: Any,
    name: str,
    columns: Mapping[str, type],
    shape: int = ogr.wkbNone,
    code: str = "",
    *options: str,
) -> None:
    """Add an empty table. One with a `shape` is in the CRS of `code`, or else in a local one."""
    crs = osr.SpatialReference()
    crs.SetFromUserInput(code or 'LOCAL_CS["Undefined Cartesian SRS"]')
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    add_table(dataset, name, columns, None if shape == ogr.wkbNone else crs, shape, *options)


def add_table(
    dataset: Any, name: str, columns: Mapping[str, type], crs: Any, shape: int, *options: str
) -> None:
    """Do as `create_table` does, with a CRS that is GDAL's already."""
    table = dataset.CreateLayer(name, crs, shape, list(options))
    for column, kind in columns.items():
        field = ogr.FieldDefn(column, _KINDS[kind])
        field.SetSubType(ogr.OFSTBoolean if kind is bool else ogr.OFSTNone)
        table.CreateField(field)
    table.SyncToDisk()


def add_row(dataset: Any, name: str, /, **values: object) -> None:
    """Add a row without a geometry to the table of this name."""
    table = dataset.GetLayerByName(name)
    row = ogr.Feature(table.GetLayerDefn())
    for column, value in values.items():
        row.SetField(column, value)
    table.CreateFeature(row)


def store_styles(dataset: Any, styles: Mapping[str, str]) -> None:
    """Make the table from which QGIS takes each table's QML, also without this plugin."""
    create_table(dataset, "layer_styles", _STYLES)
    for table, qml in styles.items():
        column = dataset.GetLayerByName(table).GetGeometryColumn()
        place = {"f_table_name": table, "f_geometry_column": column}
        place |= {"f_table_catalog": "", "f_table_schema": "", "styleName": table}
        add_row(dataset, "layer_styles", **place, styleQML=qml, useAsDefault=1)
