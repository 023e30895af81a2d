"""Models from and to LandXML and rasters, and the results of other programs."""

import gzip
import re

import numpy as np
import pytest
from osgeo import gdal

from made_ground import grid, placed
from qgis_support import Log, coordinates, layer, point_layer, records, refusal, run
from samples_terrain import SURFACE
from support import REFERENCE, needs_reference

CORNERS = [(-745000, -1045000, 300), (-745000, -1044900, 307), (-744900, -1045000, 302)]


def triangles(model):
    corners = coordinates(model, z=True).round(4).reshape(-1, 4, 3)[:, :3].tolist()
    return {tuple(sorted(map(tuple, three))) for three in corners}


def saved(folder, text):
    (folder / "surface.xml").write_text(text, encoding="utf-8")
    return str(folder / "surface.xml")


def reference(folder, name):
    text = gzip.decompress((REFERENCE / "terrain" / f"{name}.xml.gz").read_bytes())
    (folder / "surface.xml").write_bytes(text)
    return str(folder / "surface.xml"), text.decode("latin-1")


@needs_reference
@pytest.mark.parametrize(
    ("name", "least"), [("rockbed", 3244), ("y10_top", 541), ("y10_bottom", 587)]
)
def test_the_triangles_are_those_of_3d_win(tmp_path, name, least):
    path, text = reference(tmp_path, name)

    def rows(numbers):
        return np.array(numbers.split(), float).reshape(-1, 3)[:, (1, 0, 2)]

    points = point_layer(rows(" ".join(re.findall("<P [^>]*>([^<]*)", text))), "EPSG:3875")
    lines = (
        rows(numbers).astype(str)
        for numbers in re.findall(r"<Breakline [^>]*>\s*<PntList3D>([^<]*)", text)
    )
    edges = layer([f"LINESTRING Z ({','.join(map(' '.join, n))})" for n in lines], "EPSG:3875")
    ours = run("terrain", INPUT=points, BREAKLINES=edges)["OUTPUT"]
    theirs = run("importterrain", INPUT=path)["OUTPUT"]
    assert ours.crs() == theirs.crs()
    assert len(triangles(ours) & triangles(theirs)) >= least


@needs_reference
@pytest.mark.parametrize(("name", "count"), [("A", 45), ("b", 138), ("C", 179)])
def test_the_areas_are_those_of_civil_3d(tmp_path, name, count):
    path, text = reference(tmp_path, "civil3d")
    stated = re.search(f'name="{name.upper()}".*?2DSurf="(.*?)".*?3DSurf="(.*?)"', text, re.S)
    result = run("importterrain", INPUT=path, SURFACE=name)
    assert result["TRIANGLE_COUNT"] == count
    areas = result["AREA"], result["SLOPE_AREA"]
    assert areas == pytest.approx(tuple(map(float, stated.groups())), abs=1e-6)


@needs_reference
def test_the_contours_are_those_of_matplotlib(tmp_path):
    model = run("importterrain", INPUT=reference(tmp_path, "rockbed")[0])["OUTPUT"]
    lines = run("contours", TERRAIN=model)["OUTPUT"]
    levels = [int(row["h"]) - 14 for row in records(lines)]
    lengths = np.bincount(levels, [f.geometry().length() for f in lines.getFeatures()])
    expected = [1.573, 59.377, 160.920, 95.344, 187.140, 123.162, 74.738, 88.012]
    assert lengths == pytest.approx(expected, abs=0.002)
    assert np.bincount(levels)[[0, 1, 3, 5, 6]].tolist() == [1, 14, 19, 11, 3]


@pytest.mark.parametrize("order", [r"\1 \2", r"-\1 -\2", r"\2 \1", r"-\2 -\1"])
def test_s_jtsk_is_read_in_any_order_and_with_any_signs(tmp_path, order):
    text = re.sub(r"(\d{7}) (\d{6})", order, SURFACE)
    model = run("importterrain", INPUT=saved(tmp_path, text))["OUTPUT"]
    assert (triangles(model), model.crs().authid()) == ({tuple(CORNERS)}, "EPSG:5514")


@pytest.mark.parametrize(("heights", "top"), [("", 307 * 0.3048), ('elevationUnit="meter"', 307)])
def test_feet_become_metres(tmp_path, heights, top):
    text = SURFACE.replace(
        "<Surfaces>", f'<Units><Imperial linearUnit="foot" {heights}/></Units><Surfaces>'
    )
    result = run("importterrain", INPUT=saved(tmp_path, text))
    assert result["AREA"] == pytest.approx(5000 * 0.3048**2)
    assert coordinates(result["OUTPUT"], z=True)[:, 2].max() == pytest.approx(top)
    assert not result["OUTPUT"].crs().isValid()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("5 6 7", "5 6 8", "line 4: The face “5 6 8”"),
        (" 307<", "<", "line 3: A point of a surface needs"),
        (" 307<", " NaN<", "line 3: “NaN” is not a number"),
        ('id="7"', 'id="6"', "two points with the id 6"),
        ("1044900 745000", "104490 745000", "far outside S-JTSK"),
        ("<F>", '<F i="1">', "has no triangles"),
        ("</F>", "</F>\n<F>7 6 5</F>", "triangles 4 and 5 overlap"),
        ("</LandXML>", "", "cut short"),
        ("</Surfaces>", SURFACE[19:-10], "to one of: pláň, pláň (2)."),
    ],
)
def test_a_faulty_surface_is_refused(tmp_path, old, new, words):
    assert words in refusal("importterrain", INPUT=saved(tmp_path, SURFACE.replace(old, new)))


def test_a_model_comes_back_from_landxml_and_lies_rightly_in_a_raster(tmp_path):
    plan = [at for at in grid(5) if sum(at) <= 40]
    model = run("terrain", INPUT=point_layer(placed(plan, lambda p: 300 + p @ (0.1, 0.2))))[
        "OUTPUT"
    ]
    paths = {"OUTPUT": str(tmp_path / "a & b.xml"), "RASTER": str(tmp_path / "heights.tif")}
    run("exportterrain", TERRAIN=model, CELL_SIZE=2, **paths)
    log = Log()
    again = run("importterrain", log, INPUT=paths["OUTPUT"], SURFACE="a & b")["OUTPUT"]
    assert (triangles(again), again.crs(), log.warnings) == (triangles(model), model.crs(), [])
    raster = gdal.Open(paths["RASTER"])
    assert raster.GetGeoTransform() == (-745000, 2, 0, -1044960, 0, -2)
    assert raster.GetSpatialRef().GetAuthorityCode(None) == "5514"
    north, east = np.mgrid[39:0:-2, 1:40:2]
    expected = np.where(east + north <= 40, 300 + 0.1 * east + 0.2 * north, -9999)
    assert np.frombuffer(raster.ReadRaster(), np.float32) == pytest.approx(
        expected.ravel(), abs=1e-4
    )
    assert "400 million cells" in refusal("exportterrain", TERRAIN=model, CELL_SIZE=0.001, **paths)
