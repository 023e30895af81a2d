"""krovak:reprojectdataset on a folder"""

import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer, QgsVectorLayer

from dataset_runs import assert_moved, converted, expected, fates, tree, vertices
from made_clouds import geo_keys, read_las, scattered, write_las
from mishaps import files_stop_at, follow_windows
from qgis_support import Log, records, rectangle, refusal, run
from sample_runs import raster_file, vector_file
from support import DATA

IN_UTM = "POINT (458000 5548000)"
HOLED = rectangle(458000, 5548000, 90, 90)[:-1] + "," + rectangle(458010, 5548010, 9, 9)[9:]


@pytest.fixture
def old(tmp_path):
    (tmp_path / "stará data").mkdir()
    return tmp_path / "stará data"


@pytest.fixture
def new(tmp_path):
    return tmp_path / "nová data"


def test_an_office_folder(old, new, monkeypatch):
    follow_windows(monkeypatch)
    (old / "sítě" / "prázdná").mkdir(parents=True)
    vector_file(old / "sítě" / "voda.shp", [HOLED], 25833, name="voda", popis=["x"])
    (old / "sítě" / "voda.cpg").write_text("1250")
    for name in ("voda.qix", "voda.SBN", "voda.qml", "čti mě.txt", "projekt.qgz", "a.json"):
        (old / "sítě" / name).write_text("{}")
    vector_file(old / "body.shp", [IN_UTM], 25833)
    for file in old.glob("body.*"):
        file.rename(file.with_name(file.name.upper()))
    vector_file(old / "cut.shp", [IN_UTM], 25833)
    os.truncate(old / "cut.shp", 110)
    vector_file(old / "bare.shp", [IN_UTM], 25833)
    (old / "bare.prj").unlink()
    shutil.copy(DATA / "datasets" / "town.gpkg", old)
    crs = geo_keys((3072, 25833))
    write_las(
        old / "sken.las", scattered(9, (458e3, 5548e3, 300)), minor=2, point_format=1, records=[crs]
    )
    before, log = tree(old), Log()
    results = converted(old, new, log)
    assert (results["LAYER_COUNT"], results["FAILED_COUNT"], tree(old)) == (5, 2, before)
    gone = {name for name in before if name.startswith(("cut", "bare")) or name[-3:] in "qix SBN"}
    assert tree(new).keys() == before.keys() - gone
    assert {row["file"] for row in results["FILES"]} == before.keys()
    assert (new / "sítě" / "prázdná").is_dir()
    for name in ("voda.dbf", "voda.cpg", "voda.qml", "čti mě.txt", "projekt.qgz", "a.json"):
        assert tree(new)[f"sítě/{name}"] == before[f"sítě/{name}"]
    for name in ("BODY.SHP", "sítě/voda.shp"):
        assert_moved(old / name, new / name, "EPSG:25833")
        layer = QgsVectorLayer(str(new / name))
        assert layer.crs().authid() == "EPSG:5514"
        assert layer.extent().xMinimum() == vertices(new / name)[:, 0].min()
    assert len(read_las(new / "sken.las").points) == 9
    assert fates(results)["sítě/projekt.qgz", None] == "copied, not converted"
    assert fates(results)["sítě/voda.qix", None] == "omitted"
    assert "cut.shp or its .shx is damaged" in log and "bare.shp names no CRS" in log
    assert sorted(file.name for file in new.parent.iterdir()) == [new.name, old.name]


def test_the_source_crs_serves_only_what_names_none(old, new):
    vector_file(old / "bare.shp", [IN_UTM], 25833)
    (old / "bare.prj").unlink()
    vector_file(old / "named.shp", ["POINT (14 50)"], 4258)
    log = Log()
    converted(old, new, log, SOURCE_CRS="EPSG:25833")
    assert_moved(old / "bare.shp", new / "bare.shp", "EPSG:25833")
    assert_moved(old / "named.shp", new / "named.shp", "EPSG:4258")
    assert (new / "bare.prj").exists() and "named.shp was taken in its own CRS" in log


def test_a_prj_in_any_dialect(old, new):
    system = osr.SpatialReference()
    system.ImportFromEPSG(25833)
    for dialect in ("WKT1_ESRI", "WKT1_GDAL", "WKT2"):
        vector_file(old / f"{dialect}.shp", [IN_UTM])
        text = system.ExportToWkt([f"FORMAT={dialect}", "MULTILINE=YES"])
        (old / f"{dialect}.prj").write_text(text, "utf-8-sig")
    (old / "bad.fgb").write_text("nothing")
    rows = converted(old, new)["FILES"]
    assert [row["source_crs"] for row in rows if ".shp" in row["file"]] == ["EPSG:25833"] * 3
    assert "`bad.fgb' not recognized" in rows[-1]["note"]


def test_heights_and_measures_of_shapefiles(old, new):
    shapes = {
        "point": "POINT ZM (14 50 300 5)",
        "many": "MULTIPOINT Z (14 50 300, 14.1 50 320)",
        "line": "MULTILINESTRING ZM ((14 50 300 1, 14.1 50 320 2), (14 50.1 330 3, 14 50.2 9 4))",
        "patch": "TIN Z (((14 50 300, 14.1 50 320, 14 50.1 330, 14 50 300)))",
    }
    for name, wkt in shapes.items():
        vector_file(old / f"{name}.shp", [wkt, wkt], 4258)
    heights = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    assert converted(old, new, **heights)["LAYER_COUNT"] == 4
    for name in (f"{name}.shp" for name in shapes):
        wanted = expected(vertices(old / name), "EPSG:4258", **heights)
        assert vertices(new / name) == pytest.approx(wanted, abs=1e-6)
    assert tree(new)["line.shp"][-32:] == tree(old)["line.shp"][-32:]


@pytest.mark.parametrize("target", ["EPSG:8353", "EPSG:5513", "EPSG:4326"])
def test_a_hole_stays_a_hole_and_the_prj_means_the_target(target, old, new):
    vector_file(old / "a.shp", [HOLED.replace("458", "858").replace("5548", "5408")], 25833)
    converted(old, new, TARGET_CRS=target)
    shape = next(QgsVectorLayer(str(new / "a.shp")).getFeatures()).geometry()
    assert [len(polygon) for polygon in shape.asMultiPolygon()] == [2]
    converted(new, old.with_name("back"), TARGET_CRS="EPSG:25833")
    back = vertices(old.with_name("back") / "a.shp")[:, :2]
    assert back == pytest.approx(vertices(old / "a.shp")[:, :2], abs=1e-3)


@pytest.mark.parametrize("ending", ["geojson", "fgb", "gml", "tab", "mif"])
def test_other_vector_formats(ending, old, new, tmp_path):
    source = vector_file(tmp_path / "a.gpkg", [HOLED], 25833, jmeno=["Žďár"], cislo=[7])
    options = ["ENCODING=CP1250"] if ending in ("tab", "mif") else []
    gdal.VectorTranslate(str(old / f"a.{ending}"), source, layerCreationOptions=options)
    before = tree(old)
    target = "EPSG:32634" if options else "EPSG:5514"
    if options:  # GDAL reads MapInfo's Křovák without its scale, and so 100 m off
        assert "cannot hold EPSG:5514" in refusal("reprojectdataset", INPUT=str(old))
    assert converted(old, new, TARGET_CRS=target)["LAYER_COUNT"] == 1
    assert (tree(old), tree(new).keys()) == (before, before.keys())
    assert_moved(old / f"a.{ending}", new / f"a.{ending}", "EPSG:25833", target, tolerance=1e-3)
    (row,) = records(QgsVectorLayer(str(new / f"a.{ending}")))
    assert (row["jmeno"], row["cislo"]) == ("Žďár", 7)


def test_a_geojson_keeps_all_its_members(old, new):
    point = {"type": "Point", "coordinates": [14, 50, 300]}
    feature = {"type": "Feature", "id": "č1", "properties": {"a": [1, {"b": None}]}, "own": 1}
    whole = {"type": "FeatureCollection", "bbox": [14, 50, 14, 50]}
    features = [{**feature, "geometry": point}, {**feature, "geometry": None}]
    (old / "a.json").write_text(json.dumps({**whole, "features": features}), "utf-8-sig")
    converted(old, new)
    result = json.loads((new / "a.json").read_bytes())
    place = result["features"][0].pop("geometry")["coordinates"]
    assert place == pytest.approx([*expected([(14, 50)], "EPSG:4326")[0], 300], abs=1e-6)
    assert (result["features"], result["bbox"]) == ([feature, features[1]], place[:2] * 2)
    assert QgsVectorLayer(str(new / "a.json")).crs().authid() == "EPSG:5514"


@pytest.mark.parametrize("name", ["a.tif", "a.TIF", "a.jpg", "a.png", "a.asc", "a.bmp"])
def test_a_raster_keeps_its_format_and_gets_a_new_world_file(name, old, new, tmp_path):
    grid = np.full((64, 64), 50.0)
    grid[16:24, 40:48] = 250
    source = raster_file(tmp_path / "a.tif", 25833, (458000, 5548000), 1, grid)
    options = {"a.TIF": ["PROFILE=BASELINE", "TFW=YES"], "a.tif": [], "a.asc": []}
    kind = gdal.GDT_Int16 if name == "a.asc" else gdal.GDT_Byte
    made = {"outputType": kind, "creationOptions": options.get(name, ["WORLDFILE=YES"])}
    gdal.Translate(str(old / name), source, **made)
    gdal.Open(str(old / name)).BuildOverviews("NEAREST", [2])
    gdal.Translate(str(old / "foto.jpg"), source, outputType=gdal.GDT_Byte)
    (old / "foto.jpg.aux.xml").unlink()
    before = tree(old)
    assert converted(old, new)["LAYER_COUNT"] == 1
    assert (tree(old), tree(new)["foto.jpg"]) == (before, before["foto.jpg"])
    path = str(new / name.replace(".bmp", ".bmp.tif"))
    raster = gdal.Open(path)
    band, (left, size, _, top, _, _) = raster.GetRasterBand(1), raster.GetGeoTransform()
    for values in (band.ReadAsArray(), band.GetOverview(0).ReadAsArray()):
        rows, columns = (np.mean(axis) + 0.5 for axis in np.nonzero(values > 150))
        step = size * raster.RasterXSize / values.shape[1]
        wanted = expected([(458044, 5547980)], "EPSG:25833")[0]
        assert (left + step * columns, top - step * rows) == pytest.approx(wanted, abs=0.5 * step)
    assert band.GetMaskBand().ReadAsArray()[0, 0] == 0
    for world in (file for file in new.iterdir() if file.suffix.lower() in (".wld", ".tfw")):
        assert float(world.read_text().split()[4]) == pytest.approx(left + size / 2)
    assert QgsRasterLayer(path).crs().authid() == "EPSG:5514"


def test_only_a_terrain_model_has_heights(old, new):
    raster_file(old / "dem.tif", 4258, (14, 50), 1e-4, np.full((9, 9), 200.0))
    gdal.Translate(str(old / "scan.tif"), str(old / "dem.tif"), outputType=gdal.GDT_Byte)
    heights = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    converted(old, new, **heights)
    found = [
        np.nanmax(gdal.Open(str(new / n)).ReadAsArray(band_list=[1]))
        for n in ("dem.tif", "scan.tif")
    ]
    height = expected([(14, 50, 200)], "EPSG:4258", **heights)[0, 2]
    assert found == pytest.approx([height, 200], abs=0.02)


def test_links_are_followed_but_not_in_a_circle(old, new, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    vector_file(tmp_path / "elsewhere" / "a.shp", [IN_UTM], 25833)
    for name, target in (("there", "elsewhere"), ("up", ""), ("lost", "none"), ("out", new.name)):
        (old / name).symlink_to(tmp_path / target)
    before = tree(tmp_path / "elsewhere")
    results = converted(old, new)
    assert (results["LAYER_COUNT"], results["FAILED_COUNT"]) == (1, 3)
    assert not (new / "there").is_symlink() and tree(tmp_path / "elsewhere") == before
    shutil.rmtree(new / "there")
    (new / "there").symlink_to(tmp_path / "elsewhere")
    assert "overwrite an input" in refusal("reprojectdataset", INPUT=str(old), OUTPUT=str(new))


def test_a_folder_that_exists_keeps_other_files_and_loses_stale_indexes(old, new, monkeypatch):
    for name in ("a", "b"):
        vector_file(old / f"{name}.shp", [IN_UTM], 25833)
    new.mkdir()
    vector_file(new / "a.shp", ["POINT (1 2)"])
    for name in ("a.qix", "mine.txt"):
        (new / name).write_text("old")
    before, replace = tree(new), os.replace

    def failing(source, target):
        if Path(target) == new / "b.shp":
            raise PermissionError(13, "It is held")
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", failing)
        assert "It is held" in refusal("reprojectdataset", INPUT=str(old), OUTPUT=str(new))
    assert tree(new) == before
    run("reprojectdataset", INPUT_FOLDER=str(old), OUTPUT=str(new), FILES=str(new / "files.csv"))
    assert tree(new).keys() == {*tree(old), "mine.txt", "files.csv"}
    assert_moved(old / "a.shp", new / "a.shp", "EPSG:25833")


def test_a_refused_failed_or_cancelled_run_writes_nothing(old, new):
    def told(output, **more):
        return refusal("reprojectdataset", INPUT=str(old), OUTPUT=str(output), **more)

    assert "Nothing in stará data could be converted" in told(new)
    vector_file(old / "a.shp", [IN_UTM], 25833)
    (old / "large.csv").write_bytes(bytes(100_000))
    before = tree(old.parent)
    assert all("lies in the other" in told(output) for output in (old, old / "in", old.parent))
    assert "overwrite an input" in told(new, FILES=str(old / "large.csv"))
    with files_stop_at(50_000):
        assert "could not be written" in told(new)
    assert not run("reprojectdataset", Log(cancel_at=1), INPUT=str(old), OUTPUT=str(new))
    assert (tree(old.parent), list(old.parent.iterdir())) == (before, [old])


def test_every_kind_without_a_crs_is_told_that_it_is_in_jtsk(tmp_path):
    (folder := tmp_path / "in").mkdir()
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / "a.gpkg"))
    package.CreateLayer("empty")
    layer = package.CreateLayer("trees")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (-745000 -1045000)"))
    layer.CreateFeature(feature)
    del package
    raster = gdal.GetDriverByName("GTiff").Create(str(folder / "b.tif"), 4, 4)
    raster.SetGeoTransform((-745000, 1, 0, -1045000, 0, -1))
    del raster
    write_las(folder / "c.las", scattered(9, (-745e3, -1045e3, 300)))
    message = refusal("reprojectdataset", INPUT=str(folder), OUTPUT=str(tmp_path / "out"))
    assert (message.count("names no CRS"), message.count("can only be S-JTSK")) == (4, 3)


def test_layers_of_an_earlier_result_get_the_new_crs_with_the_new_numbers(old, tmp_path):
    for name in ("a.shp", "b.gpkg"):
        vector_file(old / name, ["POINT (-745000 -1045000)"])
    shutil.copy(DATA / "datasets" / "drawing.dxf", old)
    project, context, new = QgsProject(), QgsProcessingContext(), tmp_path / "new"
    context.setProject(project)
    given = {"INPUT": str(old), "OUTPUT": str(new), "SOURCE_CRS": "EPSG:5514"}
    run("reprojectdataset", TARGET_CRS="EPSG:25833", **given)
    layers = [QgsVectorLayer(str(new / name)) for name in ("a.shp", "b.gpkg", "drawing.dxf")]
    project.addMapLayers(layers)
    assert all(next(layer.getFeatures()).geometry().vertexAt(0).x() < 1e6 for layer in layers)
    run("reprojectdataset", context=context, TARGET_CRS="EPSG:3857", **given)
    assert [layer.crs().authid() for layer in layers] == ["EPSG:3857"] * 3
    assert all(next(layer.getFeatures()).geometry().vertexAt(0).x() > 1e6 for layer in layers)
    project.clear()
