import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.job.point_list import ListedPoint, PointList, typed_value
from krovak_toolbox.core.points.numbers import Numbering

PLAIN = ListedPoint(0, "", 742000.0, 1042000.0, None, "", None, "", "given", "", "")
ROWS = {
    "10": {"h": 99.0, "h_source": "levelled", "note": "Šachta 2"},
    "V10": {"note": "=1+1", "h": -1.5},
    "2": {"h": 100.0, "origin": "computed", "method": "polar", "source": "10, V10"},
    "v2": {"note": '"a\tb\nc'},
    "789160000460358": {},
    "003": {"h": 0.0},
}
POINTS = PointList(
    (PLAIN._replace(id=at, point=number, **ROWS[number]) for at, number in enumerate(ROWS)),
    Numbering("789160", 201),
    {"polar": "Polar point"},
)


def numbers(column="point", descending=False, wanted=""):
    return [POINTS.points[row].point for row in POINTS.arranged(column, descending, wanted)]


def test_numbers_stand_in_natural_order_and_empty_cells_last():
    assert numbers() == ["2", "003", "10", "789160000460358", "v2", "V10"]
    assert numbers(descending=True) == numbers()[::-1]
    assert numbers("h") == ["V10", "003", "10", "2", "789160000460358", "v2"]
    assert numbers("h", True) == ["2", "10", "003", "V10", "789160000460358", "v2"]
    assert numbers("origin", True)[0] == "2"


@pytest.mark.parametrize(
    ("wanted", "found"),
    [
        ("10", ["10", "V10"]),
        ("2..9", ["2", "003"]),
        ("10..3", ["003", "10"]),
        ("46-358", ["789160000460358"]),
        ("201-2", ["2"]),
        ("SACHTA", ["10"]),
        ("levelled given", ["10"]),
        ("polar new", ["2"]),
        (".*", []),
    ],
)
def test_the_filter_takes_numbers_ranges_and_words(wanted, found):
    assert numbers(wanted=wanted) == found


def test_copied_texts_stay_texts_in_their_cells():
    rows = [line.split("\t") for line in POINTS.as_text([1, 3, 2]).splitlines()]
    assert rows[0] == ["V10", "742000.000", "1042000.000", "-1.500", "", "", "'=1+1", "given", ""]
    assert (rows[1][6], rows[2][8]) == ("'\"a b c", "Polar point: 10, V10")


def test_typed_values_are_read_by_their_column():
    typed = (("y", "742 627,18"), ("h", " "), ("quality", "3"), ("note", " a – 1,5 "))
    assert [typed_value(*pair) for pair in typed] == [742627.18, None, 3, "a – 1,5"]


@pytest.mark.parametrize(
    "typed", [("y", "12a"), ("h", "nan"), ("h", "1e30"), ("quality", "3,5"), ("quality", "x")]
)
def test_a_bad_value_is_quoted(typed):
    with pytest.raises(KrovakError, match=typed[1]):
        typed_value(*typed)
