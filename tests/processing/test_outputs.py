"""No output costs the user data, or quietly holds less than was computed."""

import json

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from qgis_support import Log, layer, numbered, point_layer, rectangle, refusal, run

ROUGH = {"TARGET_CRS": "EPSG:5514", "APPROXIMATE": True}
PRAGUE = [(14.4, 50.1), (14.5, 50.1)]


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def count(path, name):
    return QgsVectorLayer(f"{path}|layername={name}").featureCount()


def geojson(path, *shapes):
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": kind, "coordinates": places}}
        for kind, places in shapes
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def test_tables_of_a_geopackage_survive(tmp_path):
    path, good = tmp_path / "a.gpkg", point_layer(PRAGUE, "EPSG:4258")
    bad = point_layer([PRAGUE[0], (2, 48)], "EPSG:4258")
    refusal("reproject", INPUT=bad, OUTPUT=table(path, "a"), **ROUGH)
    assert list(tmp_path.iterdir()) == []
    for _ in range(2):
        run("reproject", INPUT=good, OUTPUT=table(path, "a"), **ROUGH)
    refusal("reproject", INPUT=bad, OUTPUT=table(path, "a"), **ROUGH)
    limited = QgsProcessingFeatureSourceDefinition(f"{path}|layername=a", False, 1)
    for source in (str(path), f"{path}|layername=a", limited):
        for output in (str(path), table(path, "A")):
            assert "overwrite an input" in refusal(
                "reproject", INPUT=source, OUTPUT=output, **ROUGH
            )
    run("reproject", INPUT=limited, OUTPUT=table(path, "b"), **ROUGH)
    assert (count(path, "a"), count(path, "b")) == (2, 1)
    assert len(QgsVectorLayer(str(path)).dataProvider().subLayers()) == 2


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


def test_one_output_does_not_replace_anothers_file(tmp_path):
    path, source = tmp_path / "a.gpkg", point_layer(PRAGUE, "EPSG:4258")
    run("reproject", INPUT=source, OUTPUT=table(path, "a"), **ROUGH)
    outputs = {"OUTPUT": table(path, "b"), "REJECTED": str(path)}
    assert "another output" in refusal("reproject", INPUT=source, **outputs, **ROUGH)
    assert count(path, "a") == 2
    holed = layer(["POINT (14.4 50.1)", None], "EPSG:4258")
    assert "would drop" in refusal(
        "reproject", INPUT=holed, OUTPUT=str(tmp_path / "a.fgb"), **ROUGH
    )


def test_no_input_file_is_overwritten(tmp_path):
    key, book = tmp_path / "key.csv", tmp_path / "book.xlsx"
    points = numbered({"1": (0, 0), "2": (0, 100), "3": (100, 0)})
    run("fitkey", SOURCE=points, TARGET=points, KEY=str(key))
    (tmp_path / "book").write_text("station,target,hz\n1,2,0\n")
    run("loadfieldbook", FIELD_BOOK=str(tmp_path / "book"), OUTPUT=str(book))
    before = key.read_bytes(), book.read_bytes()
    assert "overwrite an input" in refusal("applykey", INPUT=points, KEY=str(key), OUTPUT=str(key))
    assert "overwrite an input" in refusal("loadfieldbook", FIELD_BOOK=str(book), OUTPUT=str(book))
    assert (key.read_bytes(), book.read_bytes()) == before
