import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import osr
from qgis.core import QgsDistanceArea, QgsPointXY

from krovak_toolbox.core.plane.reduction import EARTH_RADIUS
from qgis_support import (
    Log,
    coordinates,
    every_output,
    numbered,
    records,
    refusal,
    run,
    values,
)
from support import EXAMPLES, REFERENCE, needs_reference, rows
from survey_world import World, by_number

BOOK, GKF = (str(EXAMPLES / f"network.{ending}") for ending in ("zap", "gkf"))
KNOWN = {
    "4001": (742567.00, 1041978.87, 228.41),
    "4002": (742425.50, 1042010.51, 227.63),
    "4003": (742522.85, 1042056.37, 226.90),
}


def adjusted(book=BOOK, **given):
    """The results, with the warnings and the protocol's text."""
    log, control = Log(), {"CONTROL": numbered(KNOWN)} if book == BOOK else {}
    given = {**every_output("adjustnetwork"), **control, **given}
    result = run("adjustnetwork", log, FIELD_BOOK=str(book), **given)
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    return {**result, "warnings": "\n".join(log.warnings), "report": report}


def points_of(result):
    return {row["point"]: row for row in records(result["OUTPUT"])}


@pytest.fixture
def saved(tmp_path):
    def save(text, name="book.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return str(tmp_path / name)

    return save


@pytest.fixture(scope="module")
def example():
    return adjusted()


def test_the_suspect_comes_first_with_its_size_and_line(example):
    suspicion = (
        "Suspect: horizontal distance 4014 → 4015 (line 35), with an estimated error of +0.035 m"
    )
    assert example["warnings"].startswith(suspicion)
    assert example["report"].index(suspicion) < example["report"].index("Position: m0")
    first, *others = records(example["RESIDUALS"])
    assert (first["line"], first["grade"], first["blunder"]) == (
        35,
        "suspect",
        pytest.approx(35, abs=1),
    )
    assert (example["SUSPECT_COUNT"], example["DEGREES_OF_FREEDOM"], len(others)) == (1, 45, 101)


def test_the_ellipses_are_drawn_at_the_stated_enlargement(example):
    (times,) = set(values(example["ELLIPSES"], "enlarged"))
    assert f"enlarged {times:.0f} times" in example["report"]
    assert f"{times:.0f}" in example["ELLIPSES"].renderer().rootRule().children()[0].label()
    for feature in example["ELLIPSES"].getFeatures():
        point = points_of(example)[feature["point"]]
        box = feature.geometry().boundingBox()
        assert (box.center().x(), box.center().y()) == pytest.approx((-point["y"], -point["x"]))
        sigmas = point["sigma_y"], point["sigma_x"]
        assert np.array([box.width(), box.height()]) / times / 2 == pytest.approx(sigmas, rel=0.01)
        tip = feature.geometry().vertexAt(0)
        bearing = np.arctan2(-tip.x() - point["y"], -tip.y() - point["x"])
        assert bearing * 200 / np.pi == pytest.approx(point["major_dir"])
    assert set(values(adjusted(ENLARGEMENT=500)["ELLIPSES"], "enlarged")) == {500}


def test_every_grade_has_its_colour(example):
    rules = example["RESIDUALS"].renderer().rootRule().children()
    colours = {rule.label(): rule.symbol().color().name() for rule in rules}
    assert len(set(colours.values())) == len(rules)
    for grade in set(values(example["RESIDUALS"], "grade")):
        assert f'stroke="{colours[grade]}"' in example["report"]


@pytest.mark.parametrize("given", [{}, {"DATUM": "free"}, {"FIXED": "4001", "OBSERVED": "4002"}])
def test_the_gkf_of_a_book_reads_back_to_the_same_result(given):
    first = adjusted(**given)
    second = adjusted(first["GAMA"])
    assert second["M0"] == pytest.approx(first["M0"])
    assert second["OUTPUT"].crs().authid() == "EPSG:5514"
    assert records(second["OUTPUT"]) == [
        pytest.approx({**row, "note": None}, abs=1e-6) for row in records(first["OUTPUT"])
    ]


def test_details_come_out_as_if_they_had_been_adjusted(example, saved):
    """Without its mark, a .gkf is one adjustment of all that it holds."""
    text = Path(adjusted(DEVIATIONS="a priori")["GAMA"]).read_text(encoding="utf-8")
    apart, whole = (adjusted(saved(t, "a.gkf")) for t in (text, re.sub("krovak-.*", "", text)))
    assert whole["RESIDUALS"].featureCount() == apart["RESIDUALS"].featureCount() + 9
    assert records(whole["OUTPUT"]) == [
        pytest.approx(r, abs=1e-6) for r in records(apart["OUTPUT"])
    ]


def test_the_user_chooses_the_fixed_points():
    moved = {**KNOWN, "4003": (742522.95, 1042056.37, 226.90)}
    result = adjusted(CONTROL=numbered(moved), FIXED="04001, 4002", FIXED_HEIGHTS="4003")
    points = points_of(result)
    assert points["4003"]["y"] == pytest.approx(742522.85, abs=0.005)
    assert (points["4003"]["h"], points["4003"]["sigma_h"]) == (226.90, None)
    assert (points["4001"]["y"], points["4001"]["sigma_y"]) == (742567.00, None)
    assert result["SUSPECT_COUNT"] == 1 < adjusted(CONTROL=numbered(moved))["SUSPECT_COUNT"]


def test_a_free_network_keeps_the_middle_of_its_datum():
    result = adjusted(DATUM="free")
    middle = np.mean([by_number(result)[name] for name in KNOWN], axis=0)
    assert middle == pytest.approx(np.mean(list(KNOWN.values()), axis=0), abs=1e-6)
    assert result["DEGREES_OF_FREEDOM"] == 45 - 6 + 3


def test_the_stated_accuracy_weighs_the_measures(example):
    doubled = {"SIGMA_DIRECTION": 20, "SIGMA_DISTANCE": 6, "SIGMA_PPM": 4, "SIGMA_CENTRING": 4}
    assert adjusted(**doubled)["M0"] == pytest.approx(example["M0"] / 2)


def test_a_limit_is_checked():
    exceeded = re.findall(r"Point (\d+): mean coordinate error", adjusted(LIMIT=0.004)["warnings"])
    assert exceeded == ["11", "12", "13"]


@pytest.mark.parametrize("seed", range(4))
def test_a_made_survey_gives_its_true_points(seed, saved):
    world = World(seed, "ABCstnd")
    setups = [world.rows("s", "ABt"), world.rows("t", "sCd")]
    setups += [world.rows("A", "Bn", False), world.rows("t", "sn", False)]
    text = world.book(*setups)
    text = text.replace("t;1.5;", "t;;") if seed % 2 else text
    result = adjusted(saved(text), CONTROL=world.control("ABC"), SCALE=1)
    if seed % 2:  # without an instrument height, only the sight to it gives the station's
        assert "t@2" in result["report"]
    world.check(result, "stnd")


def test_a_book_is_reduced_to_the_plane_as_proj_has_it(saved):
    """Sights of 3 km at the edge of the projection, along geodesics 600 m above Bessel."""
    plane = osr.SpatialReference()
    plane.ImportFromEPSG(5514)
    places = {"A": (720000, 940000), "B": (723000, 940300), "N": (721400, 942600)}
    back = osr.CoordinateTransformation(plane, plane.CloneGeogCS())
    on_bessel = {n: QgsPointXY(*back.TransformPoint(-y, -x)[1::-1]) for n, (y, x) in places.items()}
    measure, lines = QgsDistanceArea(), ["station;target;hz;horizontal"]
    measure.setEllipsoid(plane.GetSemiMajor(), plane.GetSemiMinor())
    for station, target in ("AB", "AN", "BA", "BN", "NA", "NB"):
        ends = on_bessel[station], on_bessel[target]
        length = measure.measureLine(*ends) * (1 + 600 / EARTH_RADIUS)
        lines.append(f"{station};{target};{measure.bearing(*ends) * 200 / np.pi % 400};{length}")
    control = numbered({name: (*places[name], 600) for name in "AB"})
    result = adjusted(saved("\n".join(lines)), CONTROL=control)
    assert by_number(result)["N"][:2] == pytest.approx(places["N"], abs=0.0002)
    assert np.abs(values(result["RESIDUALS"], "residual")).max() < 0.1  # cc and mm


def test_an_undetermined_point_is_named_and_no_test_applies(saved):
    world = World(1, "ABdus")
    text = world.book(world.rows("A", "Bd"), world.rows("B", "Au", False), world.rows("s", "u"))
    result = adjusted(
        saved(re.sub(r"(A;1.5;B;.*;).*(;1.3)", r"\1\2", text)), CONTROL=world.control("AB"), SCALE=1
    )
    world.check(result, "d")
    assert re.search("Undetermined points, left out .*: u, s\n", result["warnings"])
    assert "direction B → u (line 8, 9)" in result["warnings"]
    assert "Position: there is no redundancy, so no test applies" in result["report"]
    assert (result["M0"], result["UNDETERMINED_COUNT"]) == (0, 2)
    assert points_of(result)["d"]["sigma_xy"] > 0.002
    assert values(result["RESIDUALS"], "grade").count("left out") == 3


def test_a_number_that_one_station_gives_twice_makes_two_points(saved):
    world = World(2, "ABde")
    book = saved(world.book(world.rows("A", "Bde")).replace(";e;", ";d;"))
    result = adjusted(book, CONTROL=world.control("AB"), SCALE=1)
    assert by_number(result)["d (2)"][0] == pytest.approx(world.z["e"].imag)
    assert "points of their own: d (2)" in result["warnings"]


def test_points_without_a_tied_height_get_none():
    result = adjusted(CONTROL=numbered({name: place[:2] for name, place in KNOWN.items()}))
    assert set(values(result["OUTPUT"], "h")) == {None}
    assert "No height difference ties these points" in result["warnings"]


def test_a_keyed_bearing_turns_a_book_with_one_known_point(saved):
    book = saved("station;target;hz;horizontal;azimuth\n4001;a;10;50;100\n4001;b;110;20;")
    result = adjusted(book, CONTROL=numbered(KNOWN), SCALE=1)
    assert by_number(result)["b"][:2] == pytest.approx((742567.00, 1041958.87))
    assert "instrument's own orientation" in result["warnings"]


def test_a_book_without_coordinates_is_a_free_local_network():
    result, tied = adjusted(CONTROL=None, DATUM="free"), adjusted(DATUM="free", SCALE=1)
    assert result["M0"] == pytest.approx(tied["M0"])
    assert not result["OUTPUT"].crs().isValid() and "system of its own" in result["warnings"]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"FIXED": "4001"}, "too little datum.*4002"),
        ({"FIXED": "4001 4011"}, "FIXED.* lists points that are not known.*: 4011"),
        ({"CONTROL": numbered({"9": KNOWN["4001"]})}, "no datum"),
        ({"CONTROL": None}, "CONTROL"),
        ({"SIGMA_DIRECTION": 0}, "SIGMA_DIRECTION.* must be from"),
        ({"ENLARGEMENT": 0}, "1 or more"),
        ({"OBSERVE_GNSS": True}, "GNSS points"),
    ],
)
def test_bad_settings_are_refused(given, message):
    given = {"FIELD_BOOK": BOOK, "CONTROL": numbered(KNOWN), **given}
    assert re.search(message, refusal("adjustnetwork", **given))


def test_a_book_in_pieces_is_refused(saved):
    world = World(3, "ABst")
    book = saved(world.book(world.rows("A", "B"), world.rows("s", "t"), world.rows("t", "s")))
    message = refusal("adjustnetwork", FIELD_BOOK=book, CONTROL=world.control("AB"))
    assert "in pieces: no observation ties the points s, t" in message


def test_a_gkf_keeps_its_own_axes_and_its_numbers_stay_text(saved):
    text = Path(GKF).read_text(encoding="utf-8").replace("4014", "&lt;b&gt;")
    turned = re.sub(r'y="(.*?)" x="(.*?)"', r'x="-\1" y="-\2"', text).replace('"sw"', '"en"')
    plain, other = adjusted(saved(text, "a.gkf")), adjusted(saved(turned, "b.xml"))
    first, second = points_of(plain)["<b>"], points_of(other)["<b>"]
    assert (second["x"], second["sigma_x"]) == pytest.approx((-first["y"], first["sigma_y"]))
    for output in ("OUTPUT", "RESIDUALS"):
        assert coordinates(other[output]) == pytest.approx(coordinates(plain[output]), abs=1e-6)
    ellipses = ([f.geometry() for f in one["ELLIPSES"].getFeatures()] for one in (plain, other))
    assert all(a.symDifference(b).area() < 0.001 * a.area() for a, b in zip(*ellipses))
    assert "<b><" not in plain["report"] and "&lt;b&gt;" in plain["report"]


def test_the_datum_of_a_gkf_can_be_changed():
    assert adjusted(GKF)["DEGREES_OF_FREEDOM"] == 8
    fixed = adjusted(GKF, FIXED="4001 4002 4003")
    assert (fixed["DEGREES_OF_FREEDOM"], list(points_of(fixed))) == (11, ["4014"])
    assert adjusted(fixed["GAMA"], DATUM="free")["M0"] == pytest.approx(adjusted(GKF)["M0"])


def test_a_cancelled_run_writes_nothing(tmp_path):
    given = {"FIELD_BOOK": GKF, "GAMA": str(tmp_path / "a.gkf"), "OUTPUT": str(tmp_path / "a.gpkg")}
    run("adjustnetwork", Log(cancel_at=20), **given)
    assert not list(tmp_path.iterdir())


@needs_reference
@pytest.mark.parametrize(
    "name", ["tst-tetrahedron-1", "krumm-Niemeier_Height_free", "axes-se-right"]
)
def test_the_output_has_gamas_figures(name):
    points = points_of(adjusted(REFERENCE / "networks" / "input" / f"{name}.gkf"))
    wanted = [row for row in rows("networks/points.csv") if row["network"] == name]
    assert len(points) == len(wanted)
    for row in wanted:
        for ours, theirs in zip("xyh", "xyz"):
            if row[theirs]:
                found = points[row["point"]][ours], points[row["point"]][f"sigma_{ours}"]
                expected = float(row[theirs]), float(row[f"s{theirs}_mm"]) / 1000
                assert found == pytest.approx(expected, abs=2e-6)


def test_a_gross_direction_that_places_its_point_is_the_only_suspect(saved):
    text = Path(BOOK).read_text(encoding="utf-8").replace("142.6295", "42.6295")
    result = adjusted(saved(text, "book.zap"), CONTROL=numbered(KNOWN))
    assert result["SUSPECT_COUNT"] == 1
    assert "direction 4001 → 4011 (line 5), with an estimated error of -99.99" in result["warnings"]


def test_a_free_network_tells_of_a_known_point_that_does_not_fit():
    assert "does not fit" not in adjusted(DATUM="free")["warnings"]
    for wrong in ((742523.85, 1042056.37, 226.90), (742522.85, 1042056.37, 227.90)):
        result = adjusted(DATUM="free", CONTROL=numbered({**KNOWN, "4003": wrong}))
        assert "does not fit these known points: 4003 (0." in result["warnings"]


def test_a_free_network_is_not_told_to_be_free():
    message = refusal("adjustnetwork", FIELD_BOOK=GKF, DATUM="free", FIXED="4001")
    assert message.endswith("Add further points to the datum.")


def test_a_lone_station_gets_a_local_system(saved):
    book = "1 4001 1.50\n-1\n1 50.000 1.50 30.0000 100.0000\n2 20.000 1.50 130.0000 100.0000\n/\n"
    points = points_of(adjusted(saved(book, "book.zap"), DATUM="free"))
    places = [points[name][axis] for name in ("4001", "1", "2") for axis in "yxh"]
    assert places == pytest.approx([1000, 5000, 100, 1000, 5050, 100, 1020, 5000, 100], abs=0.001)
