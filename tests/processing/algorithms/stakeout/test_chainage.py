import shutil
from math import pi

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from job_world import Job
from plane_places import ORIGIN, at, places
from qgis_support import (
    Log,
    coordinates,
    layer,
    numbered,
    point_layer,
    records,
    refusal,
    run,
    values,
)
from support import DATA, EXAMPLES

STRAIGHT = "LINESTRING (-745000 -1045000, -745000 -1044900)"


def road(destination="TEMPORARY_OUTPUT"):
    return run("importalignment", INPUT=str(EXAMPLES / "road.xml"), AXIS=destination)["AXIS"]


def located(axis, *positions, **more):
    source = point_layer([(-745000 + east, -1045000 + north) for east, north in positions])
    found = records(run("chainage", INPUT=source, AXIS=axis, **more)["OUTPUT"])
    return [(row["chainage"], row["offset"]) for row in found]


def misses(axis, beside):
    back = records(run("chainage", INPUT=beside, AXIS=axis)["OUTPUT"])
    return max(abs(row[n] - row[f"{n}_old"]) for row in back for n in ("chainage", "offset"))


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_there_and_back_on_exact_elements_in_any_format(ending, tmp_path):
    beside = run("pointsfromchainage", AXIS=road(), OFFSETS="-60 -5 0 5 60", INTERVAL=7)["OUTPUT"]
    assert beside.featureCount() > 600
    assert misses(road(str(tmp_path / f"axis.{ending}")), beside) < 1e-4


def test_a_computed_curve_is_an_exact_axis_also_in_another_crs():
    corners = {"START": at(ORIGIN - 400), "VERTEX": at(ORIGIN), "END": at(ORIGIN + 300 + 300j)}
    curve = run("circularcurve", TRANSITION=80, CHAINAGE=500, ARC="TEMPORARY_OUTPUT", **corners)
    beside = run("pointsfromchainage", AXIS=curve["ARC"], OFFSETS="-9 9")["OUTPUT"]
    assert values(beside, "chainage")[:3] == [500, 500, 520]
    for crs in ("EPSG:4258", "EPSG:25833"):
        axis, moved = (
            run("reproject", INPUT=one, TARGET_CRS=crs)["OUTPUT"] for one in (curve["ARC"], beside)
        )
        assert misses(axis, beside) < 1e-3
        assert misses(curve["ARC"], moved) < 1e-3


def test_the_first_stored_axis_still_opens(tmp_path):
    axis = str(shutil.copy(DATA / "axis_v1.gpkg", tmp_path))
    found = run("pointsfromchainage", AXIS=axis, CHAINAGES="100 1+200")
    assert places(found["OUTPUT"]) == pytest.approx(
        [1042055.3460 + 742610.5239j, 1042109.0578 + 742119.8381j], abs=1e-4
    )


@pytest.mark.parametrize(
    ("field", "value", "expected"),
    [
        ("version", 2, "newer release"),
        ("r_end", -250.0, "feature 2: its line does not agree"),
        ("length", 61.0, "feature 2: its line does not agree"),
        ("length", None, "feature 2: its line does not agree"),
        ("element", 1, "two axes named SO 101"),
    ],
)
def test_an_edited_axis_is_refused(field, value, expected):
    axis = road()
    index = axis.fields().lookupField(field)
    if field == "r_end":
        value = -axis.getFeature(2)[index]
    axis.dataProvider().changeAttributeValues({2: {index: value}})
    assert expected in refusal("pointsfromchainage", AXIS=axis)


def test_any_lines_serve_with_their_arcs_and_in_any_order():
    arc = "CIRCULARSTRING (-745000 -1044900, -744980 -1044860, -744950 -1044850)"
    pieces = [arc, "LINESTRING (-744950 -1044850, -744950 -1044850, -744900 -1044850)", STRAIGHT]
    axis = layer([f"COMPOUNDCURVE ({piece.removeprefix('LINESTRING ')})" for piece in pieces])
    found = located(
        axis, (3, 40), (50 - 60 * 0.5**0.5, 100 + 60 * 0.5**0.5), (70, 149), CHAINAGE=1000
    )
    expected = [(1040, 3), (1100 + 12.5 * pi, -10), (1120 + 25 * pi, 1)]
    assert np.array(found) == pytest.approx(np.array(expected))


def test_separate_lines_are_separate_axes():
    axis, log = layer([STRAIGHT, "LINESTRING (-744990 -1044900, -744990 -1045000)"]), Log()
    assert located(axis, (2, 30), (9, 30), log=log) == [(30, 2), (70, 1)]
    assert "several axes" in log
    assert located(axis, (9, 30), ALIGNMENT="1") == [(30, 9)]
    assert "one of: 1, 2" in refusal("pointsfromchainage", AXIS=axis)
    assert "has no line" in refusal("pointsfromchainage", AXIS=layer([None], kind="LineString"))


def test_a_point_without_one_foot_gets_null_and_a_reason():
    hairpin = layer([STRAIGHT.replace(")", ", -744980 -1044900, -744980 -1045000)")])
    spots = ["-745001 -1045003", "-744979 -1045003", "-744990 -1044950", "-745003 -1044896"]
    shapes = [*(f"MULTIPOINT ({spot})" for spot in spots), f"MULTIPOINT ({', '.join(spots)})", None]
    log, source = Log(), layer(shapes, point=list("abcdef"))
    results = run("chainage", log, INPUT=source, AXIS=hairpin, REPORT="TEMPORARY_OUTPUT")
    assert [
        (row["chainage"], row["offset"], row["reason"]) for row in records(results["OUTPUT"])
    ] == [
        (None, None, "before the start of the axis"),
        (None, None, "beyond the end of the axis"),
        (None, None, "equally near to two places of the axis"),
        (100, pytest.approx(-5), None),
        *[(None, None, "not a single point")] * 2,
    ]
    assert "not a single point: 2 (e, f)" in log
    assert "distance from it: d" in log


def test_points_go_into_a_job_and_come_back_by_number(tmp_path):
    job = str(Job.new(tmp_path / "job.gpkg").path)
    given = {"CHAINAGES": "120,5\n1+010", "OFFSETS": "-5,0,5", "FIRST": 701}
    run("pointsfromchainage", AXIS=road(), JOB=job, **given)
    assert QgsVectorLayer(f"{job}|layername=points").featureCount() == 6
    found = run("chainage", AXIS=road(), JOB=job, NUMBERS="703-704")["OUTPUT"]
    assert values(found, "chainage") == pytest.approx([120.5, 1010], abs=1e-3)
    assert values(found, "offset") == pytest.approx([5, -5], abs=1e-3)
    control = numbered({"7": (744996, 1044950)})
    found = run("chainage", AXIS=layer([STRAIGHT]), CONTROL=control, NUMBERS="7")["OUTPUT"]
    assert values(found, "offset") == pytest.approx([4])


def test_an_interval_has_bounds_and_main_points_on_request():
    def chainages(**more):
        found = run("pointsfromchainage", AXIS=road(), INTERVAL=100, FROM=300, TO=1100, **more)
        return dict(
            zip(np.round(values(found["OUTPUT"], "chainage")), values(found["OUTPUT"], "note"))
        )

    assert chainages(MAIN_POINTS=False) == {300: None, 400: None, 1000: "TT1", 1100: None}
    assert set(chainages().values()) == {None, "PT1", "TT1", "TP2", "PK2"}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"CHAINAGES": "100 500"}, "no chainage 500.000. It has 0.000 – 410.000; 1000.000 – "),
        ({"CHAINAGES": "km 1"}, "“km” is not a number"),
        ({"OFFSETS": ";"}, "“;” is not a number"),
        ({"FROM": 500, "TO": 600}, "No point lies between"),
        ({"INTERVAL": 0.001, "OFFSETS": "1 2"}, "over 1000000 points"),
    ],
)
def test_impossible_chainages_are_refused(given, expected):
    assert expected in refusal("pointsfromchainage", AXIS=road(), **given)


def test_an_offset_past_the_centre_is_told():
    log = Log()
    run("pointsfromchainage", log, AXIS=road(), CHAINAGES="200", OFFSETS="-260 260")
    assert [text[:52] for text in log.warnings] == [
        "These points lie past the centre of their curve: 2. "
    ]


@pytest.mark.parametrize("crs", ["EPSG:5514", "EPSG:4258"])
def test_a_geopackage_passes_to_another_by_columns(crs, tmp_path, monkeypatch):
    monkeypatch.setattr("krovak_toolbox.processing.fast_geopackage.plain_file.LEAST_FEATURES", 1)
    beside = run("pointsfromchainage", AXIS=road(), OFFSETS="-5 5")["OUTPUT"]
    source = run("reproject", INPUT=beside, TARGET_CRS=crs, OUTPUT=str(tmp_path / "a.gpkg"))
    given = {"OUTPUT": str(tmp_path / "b.gpkg"), "REPORT": str(tmp_path / "b.html")}
    found = QgsVectorLayer(run("chainage", INPUT=source["OUTPUT"], AXIS=road(), **given)["OUTPUT"])
    assert values(found, "offset") == pytest.approx(values(beside, "offset"), abs=1e-3)
    assert (coordinates(found) == coordinates(QgsVectorLayer(source["OUTPUT"]))).all()
