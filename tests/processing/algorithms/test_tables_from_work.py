"""Tables with units, comments and repeated headings that once gave wrong points."""

import pytest

from faults import fault, imported, logged
from qgis_support import Log, run, values


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("b2_degrees_semicolons.csv", {"1": (745050, 1045000)}),
        ("b2_degrees_spaces.txt", {"1": (745050, 1045000)}),
        ("b2_degrees_shifted.txt", {"1": (745050, 1045000)}),
        ("b4_comments.csv", {"1": (745050, 1045000), "2": (745000, 1044950)}),
        ("b4_comments_repeated.csv", {"1": (745050, 1045000), "2": (745000, 1044950)}),
    ],
)
def test_a_book_gives_its_points(name, expected):
    control = imported("b_control.txt")
    rows, log = logged("fieldbook", FIELD_BOOK=fault(name), CONTROL=control, SCALE=1)
    places = {row["point"]: (row["y"], row["x"]) for row in rows}
    for number, place in expected.items():
        assert places[number] == pytest.approx(place, abs=1e-4, rel=0)
    assert places.keys() - {"4001", "4002"} == expected.keys()
    assert not [warning for warning in log.warnings if "Not used" in warning]


def test_two_joined_exports_give_two_pairs():
    log = Log()
    path = fault("b5_two_exports.csv")
    results = run("importgnss", log, INPUT=path, MEASUREMENTS="TEMPORARY_OUTPUT")
    assert values(results["MEASUREMENTS"], "pdop") == [1.1, 1.4, 1.8, 1.6]
    assert values(results["OUTPUT"], "point") == ["4001", "4002"]
    assert not [warning for warning in log.warnings if "cut short" in warning or "once" in warning]


def test_an_antenna_height_in_feet_is_converted():
    path = fault("b5_antenna_feet.csv")
    measurements = run("importgnss", INPUT=path, MEASUREMENTS="TEMPORARY_OUTPUT")["MEASUREMENTS"]
    assert values(measurements, "antenna_h") == pytest.approx([2.134], abs=5e-4)
