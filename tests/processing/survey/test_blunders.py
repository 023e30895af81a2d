"""A book with one fault in it gives the right point, or says what is wrong."""

import pytest

from qgis_support import Log, numbered, records, refusal, run

CONTROL = {
    "4001": (745000, 1058000, 300),
    "4002": (745100, 1058000, 302),
    "4003": (745000, 1058120, 298),
    "4004": (744900, 1057930, 305),
}
HEAD = "1 4001 1.50\n4002 100.020 1.50 100.0000 98.7269\n4003 120.017 1.50 0.0000 101.0609\n-1\n"
GEODIMETER = "2=4001 3=1.5 5=4002 7=100 5=4003 7=0 5=1 6=1.5 7=0 8=100 9=30 {} 5=2 7=100 8=100 9=30"


@pytest.fixture
def computed(tmp_path):
    def compute(text, name="fieldbook", **more):
        (tmp_path / "book").write_text(text, encoding="utf-8")
        log, given = Log(), {"CONTROL": numbered(CONTROL), "SCALE": 1, **more}
        rows = records(run(name, log, FIELD_BOOK=str(tmp_path / "book"), **given)["OUTPUT"])
        places = {r["point"]: (r["y"] - 745000, r["x"] - 1058000, r["h"]) for r in rows}
        return places, "\n".join(log.warnings)

    return compute


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ("1 300.0 1.50 30.0000 100.0\n1 300.0 1.50 30.1200 100.0", "sights to 1: direction"),
        ("1 50.000 1.50 30.0000 100.0\n1 50.000 1.50 230.0000 297.0", "sights to 1: height"),
        ("1 50.000 30.0000 98.1234", "target height over 10 m"),
        ("4004 0 1.5 10.0000 100.0000", "4004: direction from 4001"),
        ("/\n1 4002 0\n4001 100.02 1.5 0.0\n4040 50.00 1.5 20.0\n-1\n1 9.0 1.5 5.0 99.0", "4040"),
        ("/\n1 4002 0\n4001 100.02 1.5 0.0\n-1\n1 9.00 1.5 5.0 99.0", "instrument height of 0"),
        ("/\n1 5 1.5\n4001 50.002 1.5 0.0\n4002 50.002 1.5 198.7268\n-1", "5: intersection angle"),
    ],
)
def test_what_disagrees_is_named(computed, rows, warning):
    assert warning in computed(f"{HEAD}{rows}\n/")[1]


@pytest.mark.parametrize(
    ("row", "place"),
    [
        ("1 2 50.000 1.50 0.0000 100", (0, 50)),
        ("1 0 50.000 1.50 0.0000", (0, 50)),
        ("1 2 8.25 1.50 0.0000", (0, 8.25)),
        ("1 2 1.50 0.0000 100.0000", (0, 2)),
        ("1 50.000 1.50 0.0000 100.0000 0 0.50", (0.5, 50)),
        ("1 50.0 1.5 0.01 100.0\n1 50.0 1.5 0.01 100.0\n1 50.0 1.5 199.99 300.0", (0, 50)),
    ],
)
def test_rows_of_mapa2(computed, row, place):
    assert computed(f"{HEAD}{row}\n/")[0]["1"][:2] == pytest.approx(place, abs=1e-4)


def test_heights_hold_from_where_they_are_set(computed):
    places, warnings = computed(GEODIMETER.format("3=1.7").replace(" ", "\n"))
    assert (places["1"][2], places["2"][2]) == pytest.approx((300, 300.2))
    assert "the one before them was taken" in warnings
    places, _ = computed(GEODIMETER.format("6=2.0").replace(" ", "\n"))
    assert (places["1"][2], places["2"][2]) == pytest.approx((300, 299.5))


def test_a_table_keeps_its_units_and_set_ups(computed, tmp_path):
    table = "station,target,hz (deg),horizontal\n4001,4003,0,120\n4001,1,90,50"
    assert computed(table)[0]["1"][:2] == pytest.approx((50, 0))
    own = "setup,station,inst_h,target,hz,zenith,slope,target_h,line\n1,4001,1.45,4003,0,,,,1\n"
    places, warnings = computed(own + "1,4001,1.5,1,100,100,50,1.5,2", ANGLE_UNIT="degrees")
    assert places["1"] == pytest.approx((50, 0, 300))
    assert "changes within a set-up on line 3" in warnings
    for text, cause in (
        (table + "\n,,,50", "number is missing"),
        ("station,target,hz,smer", "Two"),
    ):
        (tmp_path / "book").write_text(text, encoding="utf-8")
        assert cause in refusal("loadfieldbook", FIELD_BOOK=str(tmp_path / "book"))


@pytest.mark.parametrize(
    ("again", "warning"),
    [("2 50.0 1.5 1.0 300.0", "1: repeated angle"), ("4001 50.0 2.5 0.0 100.0", "height")],
)
def test_a_traverse_compares_what_it_averages(computed, again, warning):
    first = f"{HEAD}1 50.0 1.5 100.0 100.0\n/\n"
    second = f"1 1 1.5\n4001 50.0 1.5 0.0 100.0\n-1\n2 50.0 1.5 200.0 100.0\n{again}\n/"
    assert warning in computed(first + second, "traverse", ROUTE="4001,1,2", DETAILS=False)[1]


def test_details_of_a_traverse_without_orientations(computed):
    first = "1 4001 1.5\n-1\n1 50.0 1.5 0.0\n7 10.0 1.5 300.0\n/\n"
    second = "1 1 1.5\n4001 50.0 1.5 0.0\n-1\n4002 50.0 1.5 200.0\n/"
    places, _ = computed(first + second, "traverse", DETAILS=True)
    assert places["7"][:2] == pytest.approx((0, 10))


def test_a_book_may_leave_out_the_district_digit(computed):
    control = numbered({"073006384010": CONTROL["4001"], "4003": CONTROL["4003"]})
    book = "1 7306384010 1.5\n4003 120.0 1.5 0.0\n-1\n1 50.0 1.5 100.0\n/"
    places, warnings = computed(book, CONTROL=control)
    assert places["1"][:2] == pytest.approx((50, 0))
    assert "7306384010 = 073006384010" in warnings
