"""No output replaces a file or a table that the run reads, or one that is being edited."""

import os
import shutil
import stat

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsField,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from mishaps import rows_in, table
from qgis_support import numbered, point_layer, refusal, run
from sample_runs import raster_file, vector_file

PRAGUE = ["POINT (-745000 -1045000)", "POINT (-745010 -1045000)"]
CLASH = "overwrite an input"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.fixture
def context():
    made, project = QgsProcessingContext(), QgsProject.instance()
    made.setProject(project)
    yield made
    project.clear()


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("job.v2.gpkg", "job.v2"),
        ("job.gpkg", "job"),
        ("job.gpkg", "./folder/../job.gpkg"),
        ("job.gpkg", "link.gpkg"),
        ("job.gpkg", "hard.gpkg"),
        ("parcels.shp", "parcels.SHP"),
        ("job.db.sqlite", "job.db"),
    ],
)
def test_an_input_is_known_under_any_name_of_the_output(source, output, tmp_path):
    given = vector_file(tmp_path / source, PRAGUE)
    (tmp_path / "folder").mkdir()
    os.symlink(given, tmp_path / "link.gpkg")
    os.link(given, tmp_path / "hard.gpkg")
    before = contents(tmp_path)
    assert CLASH in refusal("repairaxes", INPUT=given, OUTPUT=f"{tmp_path}/{output}")
    assert contents(tmp_path) == before


def test_the_side_files_of_an_input_are_inputs(tmp_path):
    given = vector_file(tmp_path / "parcels.shp", PRAGUE, point=["1", "2"])
    before = contents(tmp_path)
    written = run("repairaxes", INPUT=given, OUTPUT=str(tmp_path / "parcels.dbf"))["OUTPUT"]
    assert QgsVectorLayer(written).featureCount() == 2
    assert CLASH in refusal("exportpoints", INPUT=given, OUTPUT=str(tmp_path / "parcels.prj"))
    other = point_layer([(-745000, -1045000)])
    assert "would damage" in refusal("exportpoints", INPUT=other, OUTPUT=f"{tmp_path}/parcels.prj")
    assert before.items() <= contents(tmp_path).items()


def joined(source, path):
    other, join = QgsVectorLayer(path, "other"), QgsVectorLayerJoinInfo()
    join.setJoinLayer(QgsProject.instance().addMapLayer(other))
    join.setJoinFieldName("point")
    join.setTargetFieldName("point")
    assert source.addJoin(join)
    return source


def virtual_by_name(_, path):
    QgsProject.instance().addMapLayer(QgsVectorLayer(path, "other"))
    return QgsVectorLayer("?query=SELECT point, geometry FROM other", "view", "virtual")


def virtual_embedded(_, path):
    return QgsVectorLayer(f"?layer=ogr:{path.replace('/', '%2F')}:other:UTF-8", "view", "virtual")


def looked_up(source, path):
    QgsProject.instance().addMapLayer(QgsVectorLayer(path, "other"))
    field = QgsField(source.fields()[0])
    field.setName("found")
    source.addExpressionField("aggregate('other', 'max', point)", field)
    return source


def through_vrt(_, path):
    vrt = f"<OGRVRTDataSource><OGRVRTLayer name='data'><SrcDataSource>{path}</SrcDataSource>"
    with open(path + ".vrt", "w", encoding="utf-8") as file:
        file.write(vrt + "</OGRVRTLayer></OGRVRTDataSource>")
    return QgsVectorLayer(file.name)


@pytest.mark.parametrize(
    "make", [joined, virtual_by_name, virtual_embedded, looked_up, through_vrt]
)
def test_every_file_behind_a_layer_is_an_input(make, context, tmp_path):
    path = vector_file(tmp_path / "behind.gpkg", PRAGUE, point=["1", "2"])
    source = make(point_layer([(-745000, -1045000)], point=["1"]), path)
    before = rows_in(path)
    for output in (path, table(path, "DATA")):
        assert CLASH in refusal("repairaxes", context=context, INPUT=source, OUTPUT=output)
    assert rows_in(path) == before
    assert run("repairaxes", context=context, INPUT=source, OUTPUT=str(tmp_path / "new.gpkg"))


def test_an_archive_a_text_layer_and_a_mosaic_are_inputs(tmp_path):
    (tmp_path / "in").mkdir()
    vector_file(tmp_path / "in" / "a.shp", PRAGUE)
    archive = shutil.move(
        shutil.make_archive(tmp_path / "a", "zip", tmp_path / "in"), tmp_path / "a.kmz"
    )
    zipped = QgsVectorLayer(f"/vsizip/{{{archive}}}/a.shp")
    assert CLASH in refusal("reproject", INPUT=zipped, TARGET_CRS="EPSG:4326", OUTPUT=str(archive))
    (tmp_path / "a.csv").write_text("e,n\n-745000,-1045000\n")
    uri = f"{(tmp_path / 'a.csv').as_uri()}?xField=e&yField=n&crs=EPSG:5514"
    text = QgsVectorLayer(uri, "text", "delimitedtext")
    assert CLASH in refusal("exportpoints", INPUT=text, OUTPUT=str(tmp_path / "a.csv"))
    tile = raster_file(tmp_path / "tile.tif", 4258, (14, 50), 1e-4, np.ones((9, 9)))
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [tile])
    gdal.BuildVRT(str(tmp_path / "mosaic.vrt"), [str(tmp_path / "inner.vrt")])
    assert CLASH in refusal("reprojectraster", INPUT=str(tmp_path / "mosaic.vrt"), OUTPUT=tile)


def test_a_layer_that_lends_its_extent_is_an_input(tmp_path):
    path = vector_file(tmp_path / "area.gpkg", ["LINESTRING (-745000 -1045000, -744000 -1044000)"])
    assert CLASH in refusal("sheetindex", EXTENT=path, OUTPUT=path)


def test_an_input_table_is_guarded_and_its_neighbours_are_free(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", PRAGUE, name="a")
    limited = QgsProcessingFeatureSourceDefinition(f"{path}|layername=a", False, 1)
    for source in (path, f"{path}|layername=a", limited):
        for output in (path, table(path, "A"), f"{path}|layername=a"):
            assert CLASH in refusal("reproject", INPUT=source, OUTPUT=output)
    run("reproject", INPUT=limited, OUTPUT=table(path, "b"))
    assert {name: len(rows) for name, rows in rows_in(path).items()} == {"a": 2, "b": 1}
    query = QgsVectorLayer(f"{path}|layername=a|subset=SELECT * FROM b")
    assert CLASH in refusal("reproject", INPUT=query, OUTPUT=table(path, "b"))


def test_one_output_does_not_replace_anothers_file(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", PRAGUE, name="a")
    source, before = point_layer([(-745000, -1045000)]), rows_in(path)
    for first, second in (
        (table(path, "b"), path),
        (path, table(path, "b")),
        (table(path, "b"), table(path, "B")),
        (str(tmp_path / "new"), str(tmp_path / "NEW.gpkg")),
    ):
        assert "another output" in refusal("reproject", INPUT=source, OUTPUT=first, REJECTED=second)
    assert (rows_in(path), os.listdir(tmp_path)) == (before, ["a.gpkg"])


def test_no_input_file_is_overwritten(tmp_path):
    key, book = tmp_path / "key.csv", tmp_path / "book.xlsx"
    points = numbered({"1": (0, 0), "2": (0, 100), "3": (100, 0)})
    run("fitkey", SOURCE=points, TARGET=points, KEY=str(key))
    (tmp_path / "book").write_text("station,target,hz\n1,2,0\n")
    run("loadfieldbook", FIELD_BOOK=str(tmp_path / "book"), OUTPUT=str(book))
    before = key.read_bytes(), book.read_bytes()
    assert CLASH in refusal("applykey", INPUT=points, KEY=str(key), OUTPUT=str(key))
    assert CLASH in refusal("loadfieldbook", FIELD_BOOK=str(book), OUTPUT=str(book))
    assert (key.read_bytes(), book.read_bytes()) == before


def test_a_layer_with_unsaved_edits_is_not_replaced_under_them(context, tmp_path):
    path = vector_file(tmp_path / "a.gpkg", PRAGUE)
    edited = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "Fence"))
    edited.startEditing()
    edited.deleteFeature(1)
    for output in (path, table(path, "data")):
        message = refusal("sheetsbyname", context=context, NAMES="PRAH71", OUTPUT=output)
        assert "Fence, with unsaved edits" in message
    run("sheetsbyname", context=context, NAMES="PRAH71", OUTPUT=table(path, "sheets"))
    assert edited.commitChanges()
    assert {name: len(rows) for name, rows in rows_in(path).items()} == {"data": 1, "sheets": 1}


def test_what_is_protected_or_no_file_stays(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", PRAGUE)
    os.chmod(path, 0o444)
    for output in (path, table(path, "new")):
        assert "read-only" in refusal("sheetsbyname", NAMES="PRAH71", OUTPUT=output)
    (tmp_path / "folder.gpkg").mkdir()
    os.mkfifo(tmp_path / "pipe.gpkg")
    for name in ("folder.gpkg", "pipe.gpkg"):
        assert "not a file" in refusal("sheetsbyname", NAMES="PRAH71", OUTPUT=f"{tmp_path}/{name}")
    assert stat.S_ISFIFO((tmp_path / "pipe.gpkg").stat().st_mode)
    assert "could not be written" in refusal(
        "sheetsbyname", NAMES="PRAH71", OUTPUT=f"{path}/b.gpkg"
    )
