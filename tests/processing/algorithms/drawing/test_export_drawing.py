"""krovak:exportdrawing, whose files are read back by ezdxf and by GDAL."""

import random
from cmath import rect
from collections import Counter
from math import pi

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsPointXY

from audited_dxf import audited
from job_world import Job
from qgis_support import Log, coordinates, layer, rectangle, refusal, run
from support import EXAMPLES

E, N = -745000, -1045000


def wkt(*vertices):
    return ", ".join(" ".join(map(str, (E + v[0], N + v[1], *v[2:]))) for v in vertices)


def coded(wkts, symbols, kind=None, **fields):
    look = {"layer": ["PLOTY" for _ in wkts], "colour": ["#000000" for _ in wkts]}
    return layer(wkts, kind=kind, symbol=symbols, **look | fields)


def arcs(*strings, symbol="2.19"):
    tag = "CIRCULARSTRING Z" if len(strings[0][0]) == 3 else "CIRCULARSTRING"
    return coded([f"{tag} ({wkt(*string)})" for string in strings], [symbol for _ in strings])


@pytest.fixture
def exported(tmp_path):
    def export(*layers, **given):
        export.log, export.path = Log(), str(tmp_path / "a.dxf")
        run("exportdrawing", export.log, LAYERS=list(layers), OUTPUT=export.path, **given)
        return audited(export.path).modelspace()

    return export


def by_gdal(path):
    """GDAL cuts arcs into chords, which its usual step of 4° would leave centimetres off."""
    gdal.SetConfigOption("OGR_ARC_STEPSIZE", "0.2")
    try:
        source = ogr.Open(path)
        return [
            (f["Layer"], f["Text"], QgsGeometry.fromWkt(f.GetGeometryRef().ExportToIsoWkt()))
            for f in source.GetLayer()
        ]
    finally:
        gdal.SetConfigOption("OGR_ARC_STEPSIZE", None)


def test_gdal_reads_any_arcs_back_within_a_millimetre(exported):
    chance, strings = random.Random(30), []
    for _ in range(40):
        centre, radius = complex(*chance.sample(range(100), 2)), chance.uniform(0.3, 40)
        start, sweep = chance.uniform(0, 7), chance.choice((-1, 1)) * chance.uniform(0.01, 6.28)
        spots = [centre + rect(radius, start + share * sweep) for share in (0, chance.random(), 1)]
        strings.append([(spot.real, spot.imag) for spot in spots])
    strings.append([(10, 0), (-10, 0), (10, -0.02)])
    given = arcs(*strings)
    drawn = exported(given)
    assert all(line[0].dxf.bulge and len(line) <= 3 for line in drawn)
    for string, feature, (*_, read) in zip(strings, given.getFeatures(), by_gdal(exported.path)):
        assert read.length() == pytest.approx(feature.geometry().length(), abs=0.001)
        for east, north in string:
            assert read.distance(QgsGeometry.fromPointXY(QgsPointXY(E + east, N + north))) < 0.001


def test_circles_and_an_arc_on_a_straight(exported):
    halves = [(0, 0), (1, 1), (2, 0), (1, -1), (0, 0)]
    drawn = exported(arcs([(0, 0), (4, 0), (0, 0)], halves, [(0, 0), (1, 0), (2, 0)]))
    assert [circle.dxf.radius for circle in drawn.query("CIRCLE")] == [2, 1]
    assert [vertex.dxf.bulge for vertex in drawn.query("POLYLINE")[0]] == [0, 0, 0]


def test_in_3d_only_a_level_arc_stays_one(exported):
    given = arcs([(0, 0, 5), (5, 5, 5), (10, 0, 5)], [(0, 0, 5), (5, 5, 8), (10, 0, 6)])
    assert [(line[0].dxf.bulge, line.dxf.elevation.z) for line in exported(given)] == [(-1, 0)] * 2
    level, climbing = exported(given, THREE_D=True)
    assert (level[0].dxf.bulge, level.dxf.elevation.z) == (-1, 5)
    spots = list(climbing.points())
    assert {(E, N, 5), (E + 5, N + 5, 8), (E + 10, N, 6)} < {spot.xyz for spot in spots}
    middles = (a.lerp(b) for a, b in zip(spots, spots[1:]))
    assert all(abs(abs(complex(m.x - E - 5, m.y - N)) - 5) < 0.001 for m in middles)


def test_a_missing_height_is_told_of_and_never_a_spike(exported):
    given = coded([f"LINESTRING Z ({wkt((0, 0, 10), (1, 0, 0), (4, 0, 14))})"], ["2.19"])
    (feature,) = given.getFeatures()
    line = feature.geometry().constGet().clone()
    line.setZAt(1, float("nan"))
    given.dataProvider().changeGeometryValues({feature.id(): QgsGeometry(line)})
    flat, mended = exported(given, layer([f"LINESTRING ({wkt((0, 0), (1, 1))})"]), THREE_D=True)
    assert [spot.z for spot in mended.points()] == [10, 11, 14] and flat.dxf.elevation.z == 0
    assert "lie at Z = 0: test" in exported.log and "neighbours: PLOTY" in exported.log


def test_symbols_are_blocks_and_line_types_have_the_scale(exported):
    spots = [f"POINT Z ({wkt(place)})" for place in ((0, 5, 250.126), (9, 5, 251))]
    fields = {"point": ["1", "2"], "code": ["SA", "strom"], "label": ["250.13", "jeřáb %%d"]}
    symbols = coded(
        spots, ["6.20", "3.13"], layer=["KANAL", "ZELEŇ"], rotation=[30.0, 0.0], **fields
    )
    lines = coded([f"LINESTRING ({wkt((0, n), (6, n))})" for n in (0, 1)], ["2.12", "2.20"])
    drawn = exported(symbols, lines, MAP_SCALE=250)
    inserts = [(i.dxf.name, i.dxf.layer, i.dxf.rotation) for i in drawn.query("INSERT")]
    assert Counter(inserts) == {("2_12", "PLOTY", 0): 4, ("6_20", "KANAL", 330): 1} | {
        ("3_13", "ZELEN", 0): 1
    }
    assert {insert.dxf.xscale for insert in drawn.query("INSERT")} == {0.25}
    hidden = drawn.doc.linetypes.get(drawn.query("POLYLINE")[1].dxf.linetype)
    assert list(hidden.simplified_line_pattern()) == [0.25, 0.25]
    texts = {(name, text) for name, text, _ in by_gdal(exported.path) if text}
    assert texts == {("VYSKY", "250.13"), ("ZELEN_POPIS", "jeřáb \\U+0025%d")} | {
        *(("CISLA_BODU", "1"), ("CISLA_BODU", "2"), ("KODY", "SA"), ("KODY", "strom")),
        ("VYSKY_NETISTENE", "251.00"),
    }
    assert {text.dxf.height for text in drawn.query("TEXT")} == {0.4}


def test_heights_without_room_are_kept_on_a_layer_that_is_off(exported):
    spots = [f"POINT Z ({wkt((n % 6 / 2, n // 6 / 2, 250))})" for n in range(36)]
    numbers, labels = list(map(str, range(36))), ["250.00" for _ in spots]
    drawn = exported(coded(spots, ["9.12" for _ in spots], point=numbers, label=labels))
    counts = Counter(text.dxf.layer for text in drawn.query("TEXT[text=='250.00']"))
    assert counts["VYSKY"] + counts["VYSKY_NETISTENE"] == 36 and 0 < counts["VYSKY"] < 20
    assert drawn.doc.layers.get("VYSKY_NETISTENE").is_off()
    assert f"no room at 1:500: {counts['VYSKY_NETISTENE']}." in exported.log


@pytest.mark.parametrize(
    ("switches", "start", "bulge"),
    [
        ({}, (E, N), -1),
        ({"POSITIVE": True}, (-E, -N), -1),
        ({"SWAPPED": True}, (N, E), 1),
        ({"POSITIVE": True, "SWAPPED": True}, (-N, -E), 1),
    ],
)
def test_the_axes_turn_arcs_and_keep_a_fence_on_its_side(exported, switches, start, bulge):
    line, mark, *_ = exported(arcs([(0, 0), (5, 5), (10, 0)], symbol="2.10"), **switches)
    assert (line[0].dxf.location.vec2, line[0].dxf.bulge) == (start, bulge)
    centre = line[0].dxf.location.lerp(line[1].dxf.location)
    (tick,) = mark.virtual_entities()
    assert [round(spot.distance(centre), 2) for spot in tick.points()] == [5, 4.65]


def test_contours_and_triangles(exported):
    lines = [f"LINESTRING ({wkt((60, n), (0, n))})" for n in (0, 5)]
    contours = layer(lines, h=[250.0, 249.0], is_index=[1, 0])
    triangle = layer([f"POLYGON Z (({wkt((0, 0, 1), (9, 0, 2), (0, 9, 3), (0, 0, 1))}))"])
    face, index, plain, label = exported(contours, triangle, THREE_D=True)
    assert [corner.z for corner in face.wcs_vertices()] == [1, 2, 3]
    found = [(line.dxf.layer, line.dxf.elevation.z) for line in (index, plain)]
    assert found == [("ZDURAZNENE_VRSTEVNICE", 250), ("VRSTEVNICE", 249)]
    assert (label.dxf.text, label.dxf.rotation) == ("250", pytest.approx(180, abs=pi / 1e6))


def test_the_cadastral_map_has_its_classes_and_numbers(exported):
    wanted = dict.fromkeys(("PARCELS", "BUILDINGS"), "TEMPORARY_OUTPUT")
    made = run("importvfk", INPUT=str(EXAMPLES / "cadastre.vfk"), **wanted)
    drawn = exported(made["PARCELS"], made["BUILDINGS"])
    numbers = {feature["parcel"] for feature in made["PARCELS"].getFeatures()}
    assert {text.dxf.text for text in drawn.query("TEXT")} == numbers
    assert all(line.is_closed for line in drawn.query("POLYLINE"))
    assert len({line.dxf.layer for line in drawn.query("POLYLINE")}) > 2


def test_another_system_goes_by_the_official_route(exported):
    given = layer(["POINT (14.42 50.1)"], "EPSG:4258")
    (point,) = exported(given)
    wanted = coordinates(run("reproject", INPUT=given)["OUTPUT"])[0]
    assert point.dxf.location.xyz[:2] == pytest.approx(wanted, abs=1e-5)


def test_a_job_speaks_its_own_language(exported, tmp_path):
    job = Job.computed(tmp_path / "a.gpkg", RULES="SK 461/2009")
    drawn = exported(JOB=str(job.path))
    assert {text.dxf.text for text in drawn.query("TEXT[layer=='CISLA_BODOV']")} == {*job.points()}
    assert len(drawn.query("POINT")) == len(job.points())


def test_what_cannot_be_drawn_is_named(exported, tmp_path):
    assert len(exported(layer([rectangle(E, N, 1, 1), ""]))) == 1
    assert "are left out: 2" in exported.log
    assert "Set JOB" in refusal("exportdrawing")
    assert "nothing to draw" in refusal("exportdrawing", LAYERS=[layer([], kind="Point")])
    assert "LAYERS" in refusal("exportdrawing", LAYERS=[str(tmp_path / "absent.gpkg")])
