"""Tables of a GeoPackage or an SQLite file as outputs."""

import os
import shutil

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from krovak_toolbox.processing.layers.gdal_calls import query
from mishaps import rows_in, table
from qgis_support import coordinates, layer, point_layer, records, refusal, run
from sample_runs import vector_file
from support import DATA

GOOD, FAR = [(14.4, 50.1), (14.5, 50.1)], [(14.4, 50.1), (2, 48)]


def reprojected(places, output, **more):
    source = point_layer(places, "EPSG:4258", Název=[f"č. {n}" for n in range(len(places))])
    return run("reproject", INPUT=source, OUTPUT=output, **more)


@pytest.fixture(params=["a.gpkg", "a.sqlite", "spatialite.sqlite"])
def database(request, tmp_path):
    path = tmp_path / request.param
    if "spatialite" in path.name:
        ogr.GetDriverByName("SQLite").CreateDataSource(str(path), ["SPATIALITE=YES"])
    vector_file(path, ["POINT (1 2)"], name="other")
    return vector_file(path, ["POINT (3 4)"], name="Parcels", old=["value"])


def test_a_table_is_replaced_under_its_own_spelling_and_the_others_stay(database):
    before = rows_in(database)
    for _ in range(2):
        written = QgsVectorLayer(reprojected(GOOD, table(database, "parcels"))["OUTPUT"])
    expected = reprojected(GOOD, "memory:")["OUTPUT"]
    assert [row["Název"] for row in records(written)] == ["č. 0", "č. 1"]
    assert (coordinates(written) == coordinates(expected)).all()
    assert written.crs().authid() == "EPSG:5514"
    assert len(list(written.getFeatures(expected.extent().buffered(1)))) == 2
    after = rows_in(database)
    assert (sorted(map(str.lower, after)), after["other"]) == (
        ["other", "parcels"],
        before["other"],
    )
    assert "Parcels" in after or "spatialite" in database
    names = query(gdal.OpenEx(database), "SELECT sql || '' FROM sqlite_master")
    assert "krovak_stage" not in str(names)


def test_a_failed_run_leaves_a_table_of_another_case(database):
    before = rows_in(database)
    source = point_layer(FAR, "EPSG:4258")
    for name in ("parcels", "new"):
        assert "feature 2" in refusal("reproject", INPUT=source, OUTPUT=table(database, name))
    assert rows_in(database) == before


def test_a_failed_run_makes_no_database(tmp_path):
    refusal(
        "reproject", INPUT=point_layer(FAR, "EPSG:4258"), OUTPUT=table(tmp_path / "a.gpkg", "a")
    )
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["a.gpkg", "a.sqlite"])
def test_two_outputs_share_a_new_file(name, tmp_path):
    path = tmp_path / name
    reprojected(FAR, table(path, "it's good"), REJECTED=f"{path}|layername=špatné 1/2")
    assert {name: len(rows) for name, rows in rows_in(path).items()} == {
        "it's good": 1,
        "špatné 1/2": 1,
    }
    assert os.listdir(tmp_path) == [name]


def test_a_replaced_table_keeps_its_saved_style_and_its_views(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", ["POINT (3 4)"], name="Parcels")
    styled = QgsVectorLayer(path)
    styled.setOpacity(0.37)
    styled.saveStyleToDatabase("mine", "", True, "")
    del styled
    query(gdal.OpenEx(path, gdal.OF_UPDATE), "CREATE VIEW few AS SELECT fid FROM Parcels")
    written = reprojected(GOOD, f"ogr:dbname='{path}' table=\"parcels\" (shape)")["OUTPUT"]
    assert QgsVectorLayer(written).opacity() == 0.37
    assert query(gdal.OpenEx(path), "SELECT COUNT(*) FROM few") == [(2,)]


def test_arcs_heights_and_a_table_without_geometry_come_through(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", ["POINT (3 4)"])
    arc = "CircularStringZ (-745000 -1045000 1, -744990 -1044990 2, -744980 -1045000 3)"
    written = run("repairaxes", INPUT=layer([arc, None]), OUTPUT=table(path, "arcs"))["OUTPUT"]
    shapes = [
        f.geometry().asWkt().replace(" Z", "Z") for f in QgsVectorLayer(written).getFeatures()
    ]
    assert shapes in ([arc, ""], [arc, "CircularString EMPTY"], [arc, "CircularStringZ EMPTY"])
    (tmp_path / "book").write_text("station,target,hz\n1,2,0\n")
    written = run("loadfieldbook", FIELD_BOOK=str(tmp_path / "book"), OUTPUT=table(path, "book"))
    assert records(QgsVectorLayer(written["OUTPUT"]))[0]["target"] == "2"


def test_a_file_that_is_no_database_is_left_alone(tmp_path):
    for name in ("a.gpkg", "a.xlsx"):
        (tmp_path / name).write_text("my notes")
        message = refusal("sheetsbyname", NAMES="PRAH71", OUTPUT=table(tmp_path / name, "a"))
        assert "no GeoPackage or SQLite file" in message
        assert (tmp_path / name).read_text() == "my notes"


def test_a_geopackage_with_the_smallest_pages_takes_a_table_with_its_index(tmp_path):
    path = shutil.copy(DATA / "datasets" / "town.gpkg", tmp_path)
    reprojected([(14.4 + n / 1000, 50.1) for n in range(300)], table(path, "new"))
    asked = "SELECT rtreecheck('rtree_new_geom') || ' ' || COUNT(*) FROM rtree_new_geom"
    assert query(gdal.OpenEx(path), "PRAGMA page_size") == [(512,)]
    assert query(gdal.OpenEx(path), asked) == [("ok 300",)]
