"""krovak:terrain and krovak:contours, with layers as users have them."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from made_ground import ORIGIN, grid, placed
from qgis_support import Log, coordinates, layer, point_layer, records, rectangle, refusal, run

SLOPE = placed(grid(5), lambda plan: 300 + plan[:, 0] / 4)
TRIANGLE = "POLYGON Z ((0 0 1, 9 0 2, 0 9 3, 0 0 1))"


def wkt(kind, *rows):
    places = (" ".join(map(str, (*(ORIGIN + row[:2]), *row[2:]))) for row in rows)
    return f"{kind} ({', '.join(places)})"


def test_a_slope_with_a_hole_gives_its_areas_and_its_contours(tmp_path):
    outer, hole = rectangle(*ORIGIN + 5, 30, 30), rectangle(*ORIGIN + 14, 4, 10)
    boundary = layer([f"{outer[:-1]}, {hole[9:]}"])
    paths = {"OUTPUT": str(tmp_path / "model.gpkg"), "REPORT": str(tmp_path / "model.html")}
    result = run("terrain", INPUT=point_layer(SLOPE), BOUNDARY=boundary, **paths)
    assert result["AREA"] == pytest.approx(860)
    assert result["SLOPE_AREA"] == pytest.approx(860 * np.hypot(1, 0.25))
    rows = records(QgsVectorLayer(result["OUTPUT"]))
    assert {(row["incline"], row["aspect"]) for row in rows} == {(14.04, 270)}
    assert "860.000" in (tmp_path / "model.html").read_text(encoding="utf-8")
    lines = run("contours", TERRAIN=result["OUTPUT"])["OUTPUT"]
    assert [row["h"] for row in records(lines)] == [302, 303, 304, 304, 305, 306, 307, 308]
    assert [row["h"] for row in records(lines) if row["is_index"]] == [305]
    assert sum(f.geometry().length() for f in lines.getFeatures()) == pytest.approx(200)
    assert lines.crs().authid() == "EPSG:5514"


def test_heights_come_from_the_field_and_doubtful_ones_are_named():
    heights = [None, 0.0, *SLOPE[2:, 2].tolist()]
    points = point_layer(SLOPE[:, :2], point=[f"p{n}" for n in range(25)], h=heights)
    log = Log()
    assert run("terrain", log, INPUT=points)["AREA"] == 1550
    assert "left out (1): p0" in log.warnings[0]
    assert "exactly 0" in log.warnings[1]
    assert log.warnings[1].endswith("p1")
    assert "from Z or from the field h" in refusal("terrain", INPUT=point_layer(SLOPE[:, :2]))


@pytest.mark.parametrize("end", [(30, 20), (10, 20)])
def test_an_arc_is_cut_within_a_centimetre_and_rises_evenly(end):
    middle = (20, 30) if end[0] == 30 else (30, 20)
    last = 312 if end[0] == 30 else 310
    arc = wkt("CIRCULARSTRING Z", (10, 20, 310), (*middle, 311), (*end, last))
    points = point_layer(placed(grid(2, 40), 300.0))
    model = run("terrain", INPUT=points, BREAKLINES=layer([arc], kind="CompoundCurveZ"))["OUTPUT"]
    rows = np.unique(coordinates(model, z=True), axis=0)
    rows = rows[rows[:, 2] > 300]
    at = (rows[:, :2] - ORIGIN - 20) @ (1, 1j)
    assert np.abs(at) == pytest.approx(10, abs=1e-5)
    assert 10 * (1 - np.cos(np.diff(np.sort(np.angle(at))) / 2))[1:].max() <= 0.01
    turned = np.pi - np.abs(np.angle(at))
    assert rows[:, 2] == pytest.approx(310 + (2 if last == 312 else 1) * turned / np.pi, abs=1e-5)


def test_layers_in_other_systems_meet_in_that_of_the_points():
    edge = layer([wkt("LINESTRING", (0, 0), (40, 10))])
    in_degrees = run("reproject", INPUT=edge, TARGET_CRS="EPSG:4258")["OUTPUT"]
    log = Log()
    result = run("terrain", log, INPUT=point_layer(SLOPE), BREAKLINES=in_degrees)
    assert (result["TRIANGLE_COUNT"], log.warnings) == (32, [])
    in_mercator = run("reproject", INPUT=point_layer(SLOPE), TARGET_CRS="EPSG:3857")["OUTPUT"]
    assert run("terrain", INPUT=in_mercator)["AREA"] == pytest.approx(1600, abs=0.1)


def test_a_boundary_that_crosses_itself_or_lies_elsewhere_is_refused():
    bow = wkt("POLYGON (", (0, 0), (40, 40), (40, 0), (0, 40), (0, 0)) + ")"
    points = point_layer(SLOPE)
    assert "feature 1 is not a valid" in refusal("terrain", INPUT=points, BOUNDARY=layer([bow]))
    elsewhere = layer([rectangle(*ORIGIN + 99, 5, 5)])
    assert "no measured ground" in refusal("terrain", INPUT=points, BOUNDARY=elsewhere)


def test_progress_only_grows_and_a_run_can_be_cancelled(tmp_path):
    points = point_layer(placed(np.random.default_rng(1).uniform(0, 200, (2000, 2))))
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run("terrain", log, INPUT=points)
    assert seen == sorted(seen)
    assert len(seen) > 10
    log = Log(cancel_at=30)
    assert not run("terrain", log, INPUT=points, OUTPUT=str(tmp_path / "model.gpkg"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ("POLYGON Z ((1 1 1, 2 1 2, 1 2 3, 1 1 1))", "the triangles 1 and 2 overlap"),
        (TRIANGLE, "the triangles 1 and 2 overlap"),
        ("POLYGON Z ((9 0 2, 9 9 2, 5 9 1, 0 9 3, 9 0 2))", "feature 2 is not a triangle"),
        ("POLYGON ((9 0, 9 9, 0 9, 9 0))", "feature 2 has a corner without a height"),
    ],
)
def test_triangles_that_an_edit_has_broken_are_refused(other, words):
    assert words in refusal("contours", TERRAIN=layer([TRIANGLE, other], ""))


def test_faces_of_a_drawing_are_read_and_a_tear_is_named():
    log = Log()
    faces = [TRIANGLE, "POLYGON Z ((9 0 2, 0 9 3.5, 9 9 2, 9 9 2, 9 0 2))", None]
    assert run("contours", log, TERRAIN=layer(faces, ""))["LINE_COUNT"] == 2
    assert "left out: 3" in log
    assert "different heights in 1 of their corners, first at east 0.000, north 9.000" in log
