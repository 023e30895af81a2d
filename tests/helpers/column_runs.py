"""Files for the fast path, its switch, and what the two paths must agree in."""

import sqlite3
from contextlib import closing, contextmanager

import numpy as np
import pytest
from osgeo import ogr, osr

import host

host.start_plugin()

from processing.core.ProcessingConfig import ProcessingConfig  # noqa: E402

from krovak_toolbox.processing.fast_geopackage.arrow_fields import (  # noqa: E402
    ENDINGS,
    exact_kinds,
)
from krovak_toolbox.processing.running import fast_path  # noqa: E402

COUNT = 300
RING = "({x} {y}{z}, {x1} {y}{z}, {x1} {y1}{z}, {x} {y}{z})"
SHAPES = {
    "Point": "({x} {y}{z})",
    "LineString": RING,
    "Polygon": f"({RING})",
    "MultiPoint": "(({x} {y}{z}), ({x1} {y1}{z}))",
    "MultiLineString": f"({RING}, {RING})",
    "MultiPolygon": f"(({RING}))",
    "CircularString": "({x} {y}{z}, {x1} {y}{z}, {x1} {y1}{z})",
    "CurvePolygon": f"({RING})",
    "GeometryCollection": "(POINT{tag} ({x} {y}{z}))",
}
PLAIN = list(SHAPES)[:6]
CELLS = {
    (ogr.OFTString, 0): ["", "Křovák", "a'b\"c", " x ", "=1+1", "1", "ř" * 9, "a\nb"],
    (ogr.OFTInteger, 0): [0, -1, 2**31 - 1],
    (ogr.OFTInteger, ogr.OFSTBoolean): [0, 1],
    (ogr.OFTInteger, ogr.OFSTInt16): [-32768, 7],
    (ogr.OFTInteger64, 0): [2**53 + 1, -(2**56), 0],
    (ogr.OFTReal, 0): [0.1, -1234.5, 0.0, 5.0],
    (ogr.OFTDate, 0): ["2026/12/20", "1969/12/31", "1880/02/29", "1970/01/01"],
}


def exact_cells(ending, has_gaps):
    """Of the kinds that this GDAL gives exactly. Every release gives numbers and texts."""
    driver = next(name for name, its in ENDINGS.items() if its == ending)
    exact = exact_kinds(driver, has_gaps and driver == "GPKG")
    assert {(ogr.OFTString, 0), (ogr.OFTInteger64, 0), (ogr.OFTReal, 0)} <= exact
    return {kind: cells for kind, cells in CELLS.items() if kind in exact}


def made(path, kind, tag="", cells=None, odd=(), count=COUNT, options=(), has_gaps=True):
    """Random rows with NULLs, missing geometries and gaps among the keys, and then `odd` WKT."""
    random, crs = np.random.default_rng(len(kind + tag)), osr.SpatialReference()
    crs.ImportFromEPSG(5514)
    driver = next(name for name, ending in ENDINGS.items() if ending == path.suffix)
    wkts, cells = [], cells or exact_cells(path.suffix, has_gaps)
    for x, y in random.uniform((-760e3, -1060e3), (-740e3, -1040e3), (count, 2)).tolist():
        corners = {"x": x, "y": y, "x1": x + 30, "y1": y + 20, "z": " 300.5" * len(tag.strip())}
        wkts.append(f"{kind}{tag} " + SHAPES[kind].format(tag=tag, **corners))
    shapes = list(map(ogr.CreateGeometryFromWkt, [*wkts, *odd]))
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    table = dataset.CreateLayer("data", crs, shapes[0].GetGeometryType(), list(options))
    for index, (type, subtype) in enumerate(cells):
        field = ogr.FieldDefn(f"f{index}", type)
        field.SetSubType(subtype)
        table.CreateField(field)
    table.StartTransaction()
    for row, shape in enumerate(shapes):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(3 * row + 2**33 * (row > 200) + 1 if driver == "GPKG" and has_gaps else -1)
        if row % 41 != 7 or driver == "FlatGeobuf":
            feature.SetGeometry(shape)
        for index, choices in enumerate(cells.values()):
            if random.random() > 0.2:
                feature.SetField(index, choices[random.integers(len(choices))])
        table.CreateFeature(feature)
    table.CommitTransaction()
    return str(path)


def contents(path):
    """The schema and every row, as SQLite holds them and as GDAL reads them."""
    with closing(sqlite3.connect(path)) as database:
        schema = database.execute("SELECT name, sql FROM sqlite_master ORDER BY name").fetchall()
        (table,) = database.execute("SELECT table_name FROM gpkg_geometry_columns").fetchone()
        stored = [(row[0], *row[2:]) for row in database.execute(f'SELECT * FROM "{table}"')]
        indexed = database.execute(f'SELECT id FROM "rtree_{table}_geom" ORDER BY id').fetchall()
        assert database.execute(f"SELECT rtreecheck('rtree_{table}_geom')").fetchone() == ("ok",)
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayer(0)
    shapes = [row.geometry() and bytes(row.geometry().ExportToIsoWkb()) for row in layer]
    extent = pytest.approx(layer.GetExtent(), rel=1e-12)
    return schema, list(map(repr, stored)), shapes, indexed, layer.GetFeatureCount(), extent


@contextmanager
def switched(is_on):
    """Set the switch as the Processing options do."""
    ProcessingConfig.setSettingValue("KROVAK_FAST_GEOPACKAGE", is_on)
    try:
        yield
    finally:
        ProcessingConfig.setSettingValue("KROVAK_FAST_GEOPACKAGE", True)
        fast_path.read_switch()
