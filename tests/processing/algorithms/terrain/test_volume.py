"""krovak:volume"""

from math import pi

import numpy as np
import pytest
from qgis.core import QgsGeometry

from made_solids import CORNER, drawn, lattice, model_of, pyramid, triangle_wkts
from qgis_support import Log, layer, point_layer, records, refusal, run


def triangles(model, crs="EPSG:5514"):
    return layer(triangle_wkts(model), crs)


def box(low, high):
    return [low, complex(high.real, low.imag), high, complex(low.real, high.imag), low]


def areas(*rings, **fields):
    return layer([drawn("POLYGON", ring) for ring in rings], **fields)


def wedges(crs="EPSG:5514"):
    return triangles(lattice(lambda x, y: 297 + x / 10, 3), crs)


def near(value):
    return pytest.approx(value, abs=0.001)


@pytest.mark.parametrize("crs", ["EPSG:5514", "EPSG:3875", ""])
def test_cut_and_fill_come_as_two_polygons(crs):
    result = run("volume", TERRAIN=wedges(crs), BASE=triangles(lattice(300, 2), crs))
    assert (result["CUT"], result["FILL"], result["UNCOVERED_AREA"]) == near((4500, 24_500, 0))
    cut, fill = records(result["OUTPUT"])
    assert (cut["earthwork"], cut["volume"], cut["depth"]) == ("cut", near(4500), near(3))
    assert (fill["earthwork"], fill["plan_area"]) == ("fill", near(7000))
    assert [f.geometry().area() for f in result["OUTPUT"].getFeatures()] == near([3000, 7000])
    assert result["OUTPUT"].crs().authid() == crs


def test_the_level_zero_is_a_level():
    assert run("volume", TERRAIN=triangles(lattice(2)), LEVEL=0)["FILL"] == near(20_000)


def test_the_protocol_lists_each_area_and_what_is_not_covered(tmp_path):
    given = areas(
        box(0j, 40 + 10j), box(90 + 0j, 120 + 10j), box(200j, 5 + 205j), name=["<b>", "B", "C"]
    )
    log, report = Log(), tmp_path / "volume.html"
    more = {"REPORT": str(report), "UNCOVERED": "TEMPORARY_OUTPUT"}
    result = run("volume", log, TERRAIN=wedges(), LEVEL=300, AREAS=given, **more)
    assert (result["CUT"], result["FILL"], result["UNCOVERED_AREA"]) == near((450, 700, 225))
    assert [f.geometry().area() for f in result["UNCOVERED"].getFeatures()] == near([200, 25])
    text = report.read_text(encoding="utf-8")
    assert "225.00 m² of 725.00 m² are not covered" in text and "the areas B, C." in log
    assert "&lt;b&gt;" in text and "-400.00" in text and "+650.00" in text and "<svg" in text


def test_an_area_may_have_holes_parts_and_arcs():
    west, east = (CORNER + 40 + 50j, CORNER + 60 + 50j)
    ends = ", ".join(f"{z.real} {z.imag}" for z in (west, east, west))
    circle = f"CURVEPOLYGON (CIRCULARSTRING ({ends}))"
    holed = drawn("POLYGON", box(0j, 30 + 30j), box(10 + 10j, 20 + 20j))
    parts = f"MULTIPOLYGON ({holed[8:]}, {drawn('POLYGON', box(30 + 30j, 40 + 40j))[8:]})"
    for wkt, volume in ((circle, 100 * pi), (parts, 900)):
        result = run("volume", TERRAIN=triangles(lattice(301, 6)), LEVEL=300, AREAS=layer([wkt]))
        assert result["FILL"] == near(volume)
        assert next(result["OUTPUT"].getFeatures()).geometry().area() == near(volume)


def test_overlapping_areas_count_once_in_the_total():
    log, given = Log(), areas(box(0j, 20 + 10j), box(10 + 0j, 30 + 10j))
    result = run("volume", log, TERRAIN=triangles(lattice(301)), LEVEL=300, AREAS=given)
    assert result["FILL"] == near(300) and "These areas overlap: 1 × 2" in log
    assert [row["volume"] for row in records(result["OUTPUT"])] == near([200, 200])
    assert "heaps overlap" in refusal("volume", TERRAIN=triangles(lattice(301)), AREAS=given)


def test_a_heap_takes_its_base_from_the_model_or_from_a_polygon():
    def slope(x, y):
        return 300 + x / 20 + y / 50

    heap, volume = pyramid(12, 20, 4, slope)
    assert run("volume", TERRAIN=triangles(heap))["FILL"] == near(volume)
    site = lattice(lambda x, y: slope(x, y) + 3 * ((x == 50) & (y == 50)) + (x == 0), 10)
    result = run("volume", TERRAIN=triangles(site), AREAS=areas(box(33 + 28j, 71 + 66j)))
    assert (result["CUT"], result["FILL"]) == near((0, 300))
    assert [row["plan_area"] for row in records(result["OUTPUT"])] == near([300])


@pytest.mark.parametrize("seed", range(3))
def test_the_polygons_are_valid_and_have_the_stated_areas(seed):
    random = np.random.default_rng(seed)

    def rough(cells):
        return lattice(lambda x, y: random.integers(299, 302, x.shape) * 1.0, cells)

    star = 50 + 50j + random.uniform(20, 70, 9) * np.exp(2j * pi * np.arange(9) / 9)
    states = {"TERRAIN": triangles(rough(12)), "BASE": triangles(rough(6 + seed))}
    result = run("volume", AREAS=areas([*star, star[0]]), UNCOVERED="TEMPORARY_OUTPUT", **states)
    features = [*result["OUTPUT"].getFeatures(), *result["UNCOVERED"].getFeatures()]
    assert len(features) == 3
    for feature in features:
        assert feature.geometry().isGeosValid() and feature.geometry().area() == near(
            feature["plan_area"]
        )


def test_a_vertex_on_a_neighbours_side_leaves_no_slit():
    a, b, c, d, middle = (
        (x, y, 301) for x, y in ((0, 0), (10, 0), (10, 7), (0, 7), (10 / 3, 7 / 3))
    )
    model = model_of([(a, b, c), (a, middle, d), (middle, c, d)])
    shape = next(
        run("volume", TERRAIN=triangles(model), LEVEL=300)["OUTPUT"].getFeatures()
    ).geometry()
    assert (shape.area(), QgsGeometry(shape).length()) == near((70, 34))


def test_states_that_are_alike_still_get_a_protocol(tmp_path):
    result = run("volume", TERRAIN=wedges(), BASE=wedges(), REPORT=str(tmp_path / "volume.pdf"))
    assert (result["CUT"], result["FILL"]) == near((0, 0)) and not records(result["OUTPUT"])
    assert (tmp_path / "volume.pdf").read_bytes().startswith(b"%PDF")


def test_what_makes_no_volume_is_refused():
    far, crossed = triangles(lattice(300, shift=500j)), areas([0j, 10 + 10j, 10 + 0j, 20j, 0j])
    assert "Clear one of them" in refusal("volume", TERRAIN=wedges(), BASE=far, LEVEL=300)
    assert "no ground in common" in refusal("volume", TERRAIN=wedges(), BASE=far)
    assert "no ground in common" in refusal("volume", TERRAIN=far, AREAS=areas(box(0j, 9 + 9j)))
    assert "crosses itself" in refusal("volume", TERRAIN=wedges(), LEVEL=300, AREAS=crossed)
    assert "no polygon" in refusal("volume", TERRAIN=wedges(), AREAS=layer([], kind="Polygon"))
    assert "LEVEL" in refusal("volume", TERRAIN=wedges(), LEVEL=1e300)
    assert "TERRAIN" in refusal("volume", LEVEL=300)


def test_cancelling_writes_nothing(tmp_path):
    log = Log(cancel_at=50)
    run("volume", log, TERRAIN=wedges(), LEVEL=300, OUTPUT=str(tmp_path / "volume.gpkg"))
    assert "Cancelled" in log and not list(tmp_path.iterdir())


def test_a_closed_line_of_the_drawing_is_an_area():
    points = point_layer(
        [(-745000 + e, -1045000 + n) for e, n in ((5, 5), (9, 5), (9, 9))], point=["1", "2", "3"]
    )
    corners = "-745000 -1045000 301, -744900 -1045000 301, -745000 -1044900 301"
    ground = layer([f"PolygonZ (({corners}, -745000 -1045000 301))"])
    closed, opened = (
        run("drawfromcodes", INPUT=points, LINES=text)["OUTPUT"]
        for text in ("pata U: 1 2 3\npata KR2: 1", "pata: 1 2 3")
    )
    result = run("volume", TERRAIN=ground, LEVEL=300, AREAS=closed)
    assert [row["volume"] for row in records(result["OUTPUT"])] == near([8, 4 * pi])
    assert "not closed" in refusal("volume", TERRAIN=ground, AREAS=opened)
