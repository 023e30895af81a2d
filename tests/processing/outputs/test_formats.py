"""No format quietly holds less than was computed, or turns text into something else."""

import csv
import json
import re
import zipfile

import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from qgis_support import Log, layer, point_layer, records, rectangle, refusal, run, values
from support import EXAMPLES

ROUGH = {"TARGET_CRS": "EPSG:5514", "APPROXIMATE": True}
PRAGUE = [(14.4, 50.1), (14.5, 50.1)]


def geojson(path, *shapes):
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": kind, "coordinates": places}}
        for kind, places in shapes
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def test_formats_that_hold_less(tmp_path):
    source, log = point_layer(PRAGUE, "EPSG:4258"), Log()
    assert "only WGS 84" in refusal(
        "reproject", INPUT=source, OUTPUT=str(tmp_path / "a.kml"), **ROUGH
    )
    wide = layer([rectangle(-760_000, -1_060_000, 30_000, 30_000)])
    assert "254 bytes" in refusal(
        "assignsheets", INPUT=wide, SERIES="SM 1:5000", OUTPUT=str(tmp_path / "a.shp")
    )
    assert list(tmp_path.iterdir()) == []
    run("reproject", log, INPUT=source, OUTPUT=str(tmp_path / "a.csv"), **ROUGH)
    assert "no geometry" in log
    assert "without geometry" in refusal(
        "reproject", INPUT=layer([None], kind="None", a=[1]), SOURCE_CRS="EPSG:4258"
    )
    run("sheetsbyname", log, NAMES="GUST2880,V.S.XII-13-13", OUTPUT=str(tmp_path / "a.geojson"))
    assert "GeoJSON cannot record" in log


@pytest.mark.parametrize(
    ("second", "kind"),
    [
        (("LineString", PRAGUE), "LineString ("),
        (("MultiPoint", PRAGUE), "MultiPoint ("),
        (("Point", [14.5, 50.1, 300]), "300)"),
    ],
)
def test_mixed_geometries_are_all_kept(tmp_path, second, kind):
    source = geojson(tmp_path / "a.geojson", ("Point", PRAGUE[0]), second)
    written = run("reproject", INPUT=source, OUTPUT=str(tmp_path / "b.gpkg"), **ROUGH)["OUTPUT"]
    shapes = [feature.geometry() for feature in QgsVectorLayer(written).getFeatures()]
    assert [round(shape.vertexAt(0).x(), -5) for shape in shapes] == [-700_000] * 2
    assert kind in shapes[1].asWkt()


def test_flatgeobuf_would_drop_a_feature_without_geometry(tmp_path):
    holed = layer(["POINT (14.4 50.1)", None], "EPSG:4258")
    assert "would drop" in refusal(
        "reproject", INPUT=holed, OUTPUT=str(tmp_path / "a.fgb"), **ROUGH
    )


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_no_text_becomes_a_formula(ending, tmp_path):
    texts = ["=1+1", "of:=1+1", "@SUM(1)", "-2+3", "-5", "12-24-16"]
    source, path = point_layer(PRAGUE * 3, "EPSG:4258", **{"=a": texts}), tmp_path / f"a.{ending}"
    run("reproject", INPUT=source, OUTPUT=str(path), **ROUGH)
    if ending == "csv":
        expected = ["'=a", "'=1+1", "of:=1+1", "'@SUM(1)", "'-2+3", "-5", "12-24-16"]
        assert [row[0] for row in csv.reader(path.read_text("utf-8-sig").splitlines())] == expected
    else:
        with zipfile.ZipFile(path) as archive:
            xml = "".join(archive.read(name).decode() for name in archive.namelist())
        assert not re.search('<f>|formula="|>=', xml)
        assert all(text in xml for text in texts)


def test_a_guarded_code_reads_back_as_it_was(tmp_path):
    (tmp_path / "book").write_text("station,target,hz,code\n1,2,0,=roh\n")
    run("loadfieldbook", FIELD_BOOK=str(tmp_path / "book"), OUTPUT=str(tmp_path / "a.csv"))
    again = run("loadfieldbook", FIELD_BOOK=str(tmp_path / "a.csv"))["OUTPUT"]
    assert values(again, "code") == ["=roh"]


@pytest.mark.parametrize(
    ("parameter", "name"),
    [("OUTPUT", "a.shp"), ("OUTPUT", "a.GPKG"), ("OUTPUT", "a.xls"), ("REPORT", "a.docx")],
)
def test_text_is_not_written_under_the_name_of_another_format(parameter, name, tmp_path):
    given = {"INPUT": str(EXAMPLES / "control.txt"), parameter: str(tmp_path / name)}
    assert "not written in that format" in refusal("convertpoints", **given)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("output", ["memory:", "a.gpkg", "a.shp", "a.geojson", "a.sqlite", "a.csv"])
def test_json_fields_and_lists_come_through(output, tmp_path):
    rows = [{"tags": {"název": [1, "a"]}, "list": [1, 2]}, {"tags": [{"a": None}], "list": []}, {}]
    point = {"type": "Point", "coordinates": PRAGUE[0]}
    features = [{"type": "Feature", "properties": row, "geometry": point} for row in rows]
    source = tmp_path / "in.geojson"
    source.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    gdal.VectorTranslate(str(tmp_path / "in.gpkg"), str(source))
    for given in (source, tmp_path / "in.gpkg"):
        destination = output if ":" in output else str(tmp_path / output)
        written = run("assignsheets", INPUT=str(given), OUTPUT=destination)["OUTPUT"]
        found = values(QgsVectorLayer(written) if isinstance(written, str) else written, "tags")
        read = [json.loads(value) if value and isinstance(value, str) else value for value in found]
        assert [value or None for value in read] == [row.get("tags") for row in rows]


@pytest.mark.parametrize("keys", [[7, 7], [None, 1], ["a", "b"], [0.5, 1.5]])
def test_a_field_fid_that_is_no_key_is_kept_beside_a_new_one(keys, tmp_path):
    source, log = point_layer(PRAGUE, "EPSG:4258", fid=keys), Log()
    written = run("reproject", log, INPUT=source, OUTPUT=str(tmp_path / "a.gpkg"), **ROUGH)[
        "OUTPUT"
    ]
    assert values(QgsVectorLayer(written), "fid_old") == keys
    assert "fid_old" in log


def test_a_field_fid_that_is_a_key_stays_the_key(tmp_path):
    source = point_layer(PRAGUE, "EPSG:4258", fid=[5, 9])
    written = run("reproject", INPUT=source, OUTPUT=str(tmp_path / "a.gpkg"), **ROUGH)["OUTPUT"]
    assert records(QgsVectorLayer(written)) == [{"fid": 5}, {"fid": 9}]
