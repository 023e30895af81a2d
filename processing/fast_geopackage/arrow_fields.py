"""Reads attribute values from GDAL's Arrow stream, and finds which fields it gives exactly.

Some releases garble booleans or move dates before 1970 by a day, without a word. So each driver is
tried once on a small file.
"""

from __future__ import annotations

from contextlib import AbstractContextManager
from functools import cache
from typing import Any
from uuid import uuid4

import numpy as np
from osgeo import gdal, ogr

from ..layers.gdal_calls import options

Kind = tuple[int, int]  # GDAL's type and subtype

SHAPEFILE = "ESRI Shapefile"
ENDINGS = {"GPKG": ".gpkg", SHAPEFILE: ".shp", "FlatGeobuf": ".fgb"}
_TRIED: dict[Kind, tuple[Any, ...]] = {
    (ogr.OFTInteger, ogr.OFSTNone): (7, None, -(2**27), 0),
    (ogr.OFTInteger, ogr.OFSTInt16): (7, None, -(2**15), 0),
    (ogr.OFTInteger, ogr.OFSTBoolean): (1, None, 0, 1, 1, 0, 0),
    (ogr.OFTInteger64, ogr.OFSTNone): (2**53 + 1, None, -1),
    (ogr.OFTReal, ogr.OFSTNone): (0.1, None, -1234.5),
    (ogr.OFTString, ogr.OFSTNone): ("a", None, "b c"),
    (ogr.OFTDate, ogr.OFSTNone): ("2026-12-20", None, "1969-12-31", "1880-02-29"),
}
_ROWS = 21


def values_of(array: Any, encoding: str) -> list[Any]:
    """Return an Arrow column as a list, with None for NULL and dates as a GeoPackage has them."""
    data = np.ma.getdata(array)
    values = np.datetime_as_string(data).tolist() if data.dtype.kind == "M" else data.tolist()
    if data.dtype.kind in "OS" and set(map(type, values)) == {bytes}:
        values = _decoded(values, encoding)
    elif data.dtype.kind in "OS":
        values = [cell.decode(encoding) if type(cell) is bytes else cell for cell in values]
    for row in np.flatnonzero(np.ma.getmask(array)).tolist():
        values[row] = None
    return values  # type: ignore[no-any-return]


def _decoded(cells: list[bytes], encoding: str) -> list[str]:
    """Decode texts in one go, if none holds the character that parts them."""
    if encoding == "UTF-8" and len(texts := b"\0".join(cells).decode().split("\0")) == len(cells):
        return texts
    return [cell.decode(encoding) for cell in cells]


def read_plainly(is_plain: bool) -> AbstractContextManager[None]:
    """Within the block, have GDAL fill a GeoPackage's columns feature by feature if `is_plain`.

    Its quick way through a table with gaps among the keys shares memory with a thread, and before
    3.11.4 crashes now and then (GDAL's issue 12934).
    """
    return options({"OGR_GPKG_STREAM_BASE_IMPL": "YES" if is_plain else "NO"})


@cache
def exact_kinds(driver: str, is_plain: bool = False) -> frozenset[Kind]:
    """Return the kinds of field that this GDAL's stream reads back unchanged from a format."""
    folder = f"/vsimem/{uuid4().hex}"
    path = f"{folder}/tried{ENDINGS[driver]}"
    written = {f"f{index}": (cells * _ROWS)[:_ROWS] for index, cells in enumerate(_TRIED.values())}
    try:
        _write(driver, path, written)
        with read_plainly(is_plain):
            read = _read(path, list(written))
    finally:
        gdal.RmdirRecursive(folder)
    return frozenset(
        kind for kind, name in zip(_TRIED, written) if read[name] == list(written[name])
    )


def _write(driver: str, path: str, columns: dict[str, tuple[Any, ...]]) -> None:
    dataset = ogr.GetDriverByName(driver).CreateDataSource(path)
    layer = dataset.CreateLayer("tried", None, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    for name, (type, subtype) in zip(columns, _TRIED):
        field = ogr.FieldDefn(name, type)
        field.SetSubType(subtype)
        layer.CreateField(field)
    for row in zip(*columns.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 2)"))
        for index, value in enumerate(row):
            if value is not None:
                feature.SetField(index, value)
        layer.CreateFeature(feature)


def _read(path: str, names: list[str]) -> dict[str, list[Any]]:
    dataset = ogr.Open(path)
    columns = {name: list[Any]() for name in names}
    for arrays in dataset.GetLayer(0).GetArrowStreamAsNumPy(["MAX_FEATURES_IN_BATCH=10"]):
        for name in names:
            columns[name] += values_of(arrays[name], "UTF-8")
    return columns
