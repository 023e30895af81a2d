"""Which known points orient a station, and what says that a result is not checked."""

import pytest

from faults import fault, imported, logged, text_of
from qgis_support import numbered, refusal, run
from survey_world import Figure

GOOD = {"A": (700002, 1050040), "B": (700030, 1050015), "C": (699940, 1049750)}
TRUE = {**GOOD, "51": (699992, 1050015), "52": (700020, 1050022)}


def station(control, path=None, **more):
    path = path or fault("known_details.csv")
    rows, log = logged("fieldbook", FIELD_BOOK=path, CONTROL=control, SCALE=1, **more)
    return abs(complex(rows[0]["y"] - 700000, rows[0]["x"] - 1050000)), log


@pytest.mark.parametrize("name", ["known_details.csv", "known_details.gsi"])
def test_boundary_points_only_check_a_station(name):
    off, log = station(imported("known_details_control.txt"), fault(name))
    assert (off < 0.0005, log.warnings) == (True, [])
    assert "served as checks, not as orientations: 51, 52" in log
    _, log = station(imported("known_details_control_small.txt"), fault(name))
    assert "agree, but not with 51 (0.072 m), 52 (0.064 m)" in log.warnings[0]


def test_the_kind_of_number_tells_too(book):
    full = {"A": "000914220120", "B": "600001000000501", "C": "600001001234005"}
    full |= {"51": "600001001230051", "52": "600001001230052"}
    text = text_of("known_details.csv")
    for short, number in full.items():
        text = text.replace(f";{short};", f";{number};")
    places = {**GOOD, "51": (699992.06, 1050014.96), "52": (700020.05, 1050021.96)}
    assert (
        station(numbered({full[n]: place for n, place in places.items()}), book(text))[0] < 0.0005
    )


def test_the_user_names_the_orientations():
    control = imported("known_details_control_small.txt")
    off, log = station(control, ORIENTATIONS="A, B C")
    assert (off < 0.0005, log.warnings) == (True, [])
    given = {"FIELD_BOOK": fault("known_details.csv"), "CONTROL": control}
    assert "does not sight: D" in refusal("fieldbook", ORIENTATIONS="A B D", **given)


@pytest.mark.parametrize("is_free", [True, False])
@pytest.mark.parametrize("wrong", TRUE)
def test_one_wrong_point_is_named_and_the_others_are_not_blamed(wrong, is_free):
    known = {**TRUE, wrong: (TRUE[wrong][0] + 0.8, TRUE[wrong][1] - 0.6)}
    known |= {} if is_free else {"4001": (700000, 1050000)}
    given = {"FIELD_BOOK": fault("known_details.csv"), "CONTROL": numbered(known), "SCALE": 1}
    rows, log = logged("fieldbook", **given)
    assert (rows[-1]["y"], rows[-1]["x"]) == pytest.approx((700040, 1049980), abs=0.001)
    assert f"but not with {wrong} (1.00" in log.warnings[0]
    assert all(f"orientation {wrong}:" in warning for warning in log.warnings[1:])


def test_known_points_given_twice_are_tested_and_averaged():
    given = {"FIELD_BOOK": fault("measured_twice_book.csv"), "SCALE": 1}
    (row,), log = logged("fieldbook", CONTROL=imported("measured_twice.txt"), **given)
    assert (row["y"], row["x"]) == pytest.approx((700020, 1050000), abs=1e-6)
    assert "averaged: 4001 (0.100 ≤ 0.56 m), 4002 (0.020" in log


def test_known_points_too_far_apart_are_refused(tmp_path):
    (tmp_path / "list").write_text(text_of("measured_twice.txt").replace("699999.99", "699999.39"))
    control = run("importpoints", INPUT=str(tmp_path / "list"))["OUTPUT"]
    found = refusal("fieldbook", FIELD_BOOK=fault("measured_twice_book.csv"), CONTROL=control)
    assert "two different points with the number 4001, 0.621 m apart" in found


def test_a_closed_traverse_with_one_orientation():
    given = {"FIELD_BOOK": fault("closed_100gon.csv"), "CONTROL": imported("closed_control.txt")}
    _, log = logged("traverse", ROUTE="A 4001 4002 4003 A", SCALE=1, **given)
    assert "Nothing checks the one orientation" in log.warnings[0]


def test_a_standard_error_over_the_rules():
    given = {"FIELD_BOOK": fault("free_1m.csv"), "CONTROL": imported("free_control.txt")}
    _, log = logged("fieldbook", SCALE=1, **given)
    assert "over the 0.14 m that the rules allow: S (0.655 m)" in log.warnings[0]


def test_a_resection_from_three_points():
    control = imported("resection_control.txt")
    _, log = logged("resection", CONTROL=control, MEASURES="S A 0 B 140 C 270")
    assert "which nothing checks: S" in log.warnings[0]


@pytest.mark.parametrize(
    ("name", "measures", "is_warning"),
    [
        ("distanceintersection", "n A 150 B 150", True),
        ("directionintersection", "n A B 50 B A 350", True),
        ("lineintersection", "n A C B D", False),
        ("perpendicularfoot", "n A B C", False),
    ],
)
def test_every_small_method_has_an_account(name, measures, is_warning, tmp_path):
    report = tmp_path / "report.html"
    _, log = logged(name, CONTROL=Figure(1).control("ABCD"), MEASURES=measures, REPORT=str(report))
    assert "n: checked by nothing" in log
    assert any("nothing checks: n" in warning for warning in log.warnings) == is_warning
    assert "What checks the results" in report.read_text(encoding="utf-8")


def test_a_key_with_two_numbers_swapped():
    ends = {"SOURCE": imported("key_local.txt", LOCAL=True), "KEY": "TEMPORARY_OUTPUT"}
    _, log = logged("fitkey", TARGET=imported("key_jtsk_swapped.txt"), **ends)
    assert "points 1 and 2 are probably swapped" in log.warnings[0]
    assert "84.916 m, is over the 0.14 m" in log.warnings[1]


def test_a_key_with_two_wrong_points(tmp_path):
    text = (
        text_of("key_jtsk_swapped.txt")
        .replace("1 742210", "2 742210")
        .replace("2 742000", "1 742000")
    )
    (tmp_path / "list").write_text(
        text.replace("742400.0", "742401.0").replace("741980.0", "741979.0")
    )
    ends = {"SOURCE": imported("key_local.txt", LOCAL=True), "KEY": "TEMPORARY_OUTPUT"}
    _, log = logged(
        "fitkey", TARGET=run("importpoints", INPUT=str(tmp_path / "list"))["OUTPUT"], **ends
    )
    assert sorted(line[:7] for line in log.warnings if "likely blunder" in line) == [
        "Point 3",
        "Point 7",
    ]
