import pytest

from qgis_support import numbered, refusal
from survey_world import CONTROL, HEAD

GEODIMETER = "2=4001 3=1.5 5=4002 7=100 5=4003 7=0 5=1 6=1.5 7=0 8=100 9=30 {} 5=2 7=100 8=100 9=30"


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
def test_a_mapa2_row_is_read_by_its_shape(computed, row, place):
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


def test_a_book_may_leave_out_the_district_digit(computed):
    control = numbered({"073006384010": CONTROL["4001"], "4003": CONTROL["4003"]})
    book = "1 7306384010 1.5\n4003 120.0 1.5 0.0\n-1\n1 50.0 1.5 100.0\n/"
    places, warnings = computed(book, CONTROL=control)
    assert places["1"][:2] == pytest.approx((50, 0))
    assert "7306384010 = 073006384010" in warnings
