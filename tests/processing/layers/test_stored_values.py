"""Values and names that a file holds against its own rules are kept, or made NULL and told."""

import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import ogr, osr
from qgis.core import QgsVectorLayer

from faults import fault
from krovak_toolbox.processing.fast_geopackage import plain_file
from krovak_toolbox.processing.layers.gdal_calls import query
from qgis_support import Log, run, values

DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}


@pytest.fixture(params=[1, 10**9], ids=["columns", "features"])
def copied(request, tmp_path, monkeypatch):
    """Reprojects to a GeoPackage, and gives its columns as SQLite holds them, and the warnings."""
    monkeypatch.setattr(plain_file, "LEAST_FEATURES", request.param)

    def copy(source):
        log, path = Log(), tmp_path / "out.gpkg"
        run("reproject", log, INPUT=str(source), TARGET_CRS="EPSG:4258", OUTPUT=str(path))
        with closing(sqlite3.connect(path)) as database:
            rows = database.execute("SELECT * FROM out")
            names = [column[0] for column in rows.description]
            return dict(zip(names, map(list, zip(*rows)))), "\n".join(log.warnings)

    return copy


def table(path, kind, cells, name="v", width=0, options=()):
    """In a GeoPackage, the cells are SQL."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4258)
    dataset = ogr.GetDriverByName(DRIVERS[path.suffix]).CreateDataSource(str(path))
    layer, column = (
        dataset.CreateLayer("t", crs, ogr.wkbPoint, list(options)),
        ogr.FieldDefn(name, kind),
    )
    column.SetWidth(width)
    layer.CreateField(column)
    for cell in cells:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (15 50)"))
        if path.suffix != ".gpkg":
            feature.SetField(0, cell)
        layer.CreateFeature(feature)
        if path.suffix == ".gpkg":
            query(dataset, f'UPDATE t SET "{name}" = {cell} WHERE rowid = {feature.GetFID()}')
    return path


def test_two_bad_dates_among_two_thousand(copied, tmp_path):
    (tmp_path / "in.gpkg").write_bytes(gzip.decompress(Path(fault("dates.gpkg.gz")).read_bytes()))
    columns, warnings = copied(tmp_path / "in.gpkg")
    assert (columns["measured"].count(None), columns["measured"].count("1970-01-01")) == (2, 0)
    assert "“measured”" in warnings
    assert "“20.5.2026”" in warnings


@pytest.mark.parametrize(
    ("kind", "good", "kept", "bad"),
    [
        (ogr.OFTDate, "'2026/05/20'", "2026-05-20", ["''", "'20/5/26'", "'2026-02-30'", "46162"]),
        (ogr.OFTDateTime, "'2026-05-20T10:00:00Z'", "2026-05-20T10", ["''", "'2026-05-20 25:00'"]),
        (ogr.OFTReal, "12.5", "12.5", ["''", "'12,5'", "'n/a'", "x'ff00'"]),
        (ogr.OFTInteger64, "7", "7", ["'7a'", "7.5"]),
        (ogr.OFTInteger, "7", "7", ["'7a'", "7.5", "2147483648", "-1099511627776"]),
    ],
)
def test_a_value_of_another_type_is_null_and_told(kind, good, kept, bad, copied, tmp_path):
    columns, warnings = copied(table(tmp_path / "in.gpkg", kind, [good, "NULL", *bad]))
    assert str(columns["v"][0]).startswith(kept)
    assert columns["v"][1:] == [None] * (1 + len(bad))
    assert warnings.count("not of its type") == 1
    assert [row for row in range(1, 9) if f" {row} “" in warnings] == [*range(3, 3 + len(bad))]


@pytest.mark.parametrize(
    ("kind", "cells", "old", "new"),
    [
        (ogr.OFTDate, ["2026-05-20", "1999-01-02"], b"19990102", b"2.1.1999"),
        (ogr.OFTDate, ["2026-05-20", "1999-01-02"], b"19990102", b"19990231"),
        (ogr.OFTInteger, [5, 7777], b"7777", b"77 m"),
    ],
)
def test_so_is_one_in_a_shapefile(kind, cells, old, new, copied, tmp_path):
    dbase = table(tmp_path / "in.shp", kind, cells).with_suffix(".dbf")
    dbase.write_bytes(dbase.read_bytes().replace(old, new))
    columns, warnings = copied(tmp_path / "in.shp")
    assert columns["v"] == [cells[0], None]
    assert f"1 “{new.decode()}”" in warnings


def test_a_value_that_the_user_has_typed_over_counts(tmp_path):
    layer = QgsVectorLayer(str(table(tmp_path / "in.gpkg", ogr.OFTReal, ["'1,5'", "'2,5'"])))
    layer.startEditing()
    layer.changeAttributeValue(1, 1, 1.5)
    assert values(run("reproject", INPUT=layer, TARGET_CRS="EPSG:4258")["OUTPUT"], "v") == [
        1.5,
        None,
    ]
    layer.rollBack()


@pytest.mark.parametrize("text", ["Křovák", "abcd😀"])
def test_a_text_over_its_width_is_kept_whole(text, copied, tmp_path):
    source = table(tmp_path / "in.gpkg", ogr.OFTString, ["'a'", f"'{text}'"], width=5)
    columns, warnings = copied(source)
    assert columns["v"] == ["a", text]
    assert "over its width of 5" in warnings
    for output in ("memory:", str(tmp_path / "out.shp")):
        written = run("reproject", INPUT=str(source), TARGET_CRS="EPSG:4258", OUTPUT=output)[
            "OUTPUT"
        ]
        assert values(QgsVectorLayer(written) if written == output else written, "v") == ["a", text]


def test_a_text_that_fills_its_width_is_no_fault(copied, tmp_path):
    columns, warnings = copied(table(tmp_path / "in.gpkg", ogr.OFTString, ["'řřřřř'"], width=5))
    assert (columns["v"], warnings) == (["řřřřř"], "")


@pytest.mark.parametrize(
    ("name", "kind", "cells"),
    [
        ("geom", ogr.OFTString, ["a", "b"]),
        ("GEOM", ogr.OFTInteger, [1, 2]),
        ("FID", ogr.OFTString, ["a", "b"]),
        ("fid", ogr.OFTInteger, [-1, 1]),
    ],
)
def test_a_field_with_the_name_of_a_geopackages_column_is_kept(name, kind, cells, copied, tmp_path):
    columns, warnings = copied(table(tmp_path / "in.shp", kind, cells, name))
    assert columns[f"{name}_old"] == cells
    assert f"“{name}_old”" in warnings


@pytest.mark.parametrize(
    ("name", "output"), [("geometry", "out.sqlite"), ("geom", "out.gpkg|layername=a")]
)
def test_and_so_in_other_tables(name, output, tmp_path):
    source = str(table(tmp_path / "in.shp", ogr.OFTString, ["a"], name))
    written = run("reproject", INPUT=source, TARGET_CRS="EPSG:4258", OUTPUT=str(tmp_path / output))
    assert values(QgsVectorLayer(written["OUTPUT"]), f"{name}_old") == ["a"]


@pytest.mark.parametrize(("kind", "number"), [("SMALLINT", 70000), ("MEDIUMINT", -(2**31))])
def test_an_integer_too_large_for_its_type_is_kept(kind, number, copied, tmp_path):
    path = table(tmp_path / "in.gpkg", ogr.OFTReal, ["1", "2"])
    dataset = ogr.Open(str(path), 1)
    query(dataset, f"ALTER TABLE t ADD n {kind}")
    query(dataset, f"UPDATE t SET n = {number} WHERE v = 2")
    del dataset
    columns, warnings = copied(path)
    assert (columns["n"], "64-bit" in warnings) == ([None, number], True)
    assert values(run("reproject", INPUT=str(path))["OUTPUT"], "n") == [None, number]
