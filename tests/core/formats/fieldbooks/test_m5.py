from math import pi

import pytest

import made_levels
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import format_of, read_book
from krovak_toolbox.core.formats.text.decoding import open_text
from krovak_toolbox.core.rules.decrees import CZ_2013
from krovak_toolbox.core.survey.sights import sights_of
from krovak_toolbox.core.survey.stations.book_solution import solve_book
from krovak_toolbox.core.survey.stored_points import known_in
from made_books import PLACES, m5, m5_line, m5_place, m5_sight
from support import REFERENCE, needs_reference

HEIGHTS = m5_line("INPUT", "th 1.3 m", "ih 1.55 m")
OM = m5_line("", "Om 37.5000 grd")
BACK = [m5_place("4002", "A"), m5_sight("4001", "4002", 37.5, "A")]
STATIONED = [HEIGHTS, m5_line("KN STAT"), *BACK, m5_place("4001", "S"), OM, m5_line("POLAR")]
DETAIL = m5_sight("4001", "1")


def read(*lines):
    return read_book("book", lines)


def details(book):
    known, _ = known_in([book])
    solution = solve_book(book.setups, known, CZ_2013, lambda _: 1.0, trust_instrument=True)
    return [pair for station in solution.stations for pair in station.details]


def gives_point_1(*lines):
    book = read(*lines)
    (point,) = (point for _, point in details(book) if point.number == "1")
    assert (point.y, point.x, point.h) == pytest.approx(PLACES["1"], abs=0.001)
    return "\n".join([*book.warnings, *book.skipped])


@needs_reference
def test_the_instruments_own_coordinates():
    book = read(*open_text(REFERENCE / "fieldbooks" / "trimble_m3.m5").lines())
    pairs = [(sight.stored, point) for sight, point in details(book)]
    assert (len(pairs), book.warnings) == (19, [])
    assert max(abs(stored.place - point.place) for stored, point in pairs) < 0.002
    assert max(abs(stored.h - point.h) for stored, point in pairs) < 0.002


def test_a_levels_m5_is_no_field_book():
    assert format_of(made_levels.dini()) is None


def test_the_results_tell_whether_the_circle_was_turned():
    assert gives_point_1(*STATIONED, DETAIL, m5_place("1")) == ""
    assert gives_point_1(*STATIONED, m5_sight("4001", "1", 37.5), m5_place("1")) == ""
    assert "Lines 5: The sights after this stationing" in gives_point_1(*STATIONED, DETAIL)


def test_a_free_station_in_another_language_with_om_before_it():
    second = [m5_place("4003", "B"), m5_sight("4001", "4003", 37.5, "B")]
    residuals = m5_line("4002", "vy 0.001 m", "vx 0.002 m", code="A")
    lines = [HEIGHTS, m5_line("VOL.ST."), *BACK, *second, residuals, OM, m5_place("4001", "S")]
    lines += [m5_line("MERENI"), DETAIL, m5_place("1"), "END"]
    assert gives_point_1(*lines) == ""
    assert [seen.is_orientation for seen in read(*lines).setups[0].observations] == [
        True,
        True,
        None,
    ]


@pytest.mark.parametrize("code", "SA")
def test_a_feature_code_is_no_station_and_no_back_sight(code):
    assert gives_point_1(*STATIONED, m5_sight("4001", "1", code=code), m5_place("1", code)) == ""


@pytest.mark.parametrize(
    ("values", "horizontal"),
    [
        (("SD 10.0 m", "Hz 45.0000 DMS", "V1 90.0000 DMS"), 10),
        (("SD 10.0 ft", "Hz 45.0 deg", "V1 90.0 deg"), 3.048),
        (("SD 10.0 m", "Hz 4000.0 mil", "V1 4800.0 mil"), 10),
        (("Hz 50.0 gon", "V3 0.0 gon", "D 10.0 m"), 10),
        (("SD 10.0 m", "Hz 50.0 grd", "V4 0.0 %"), 10),
        (("HD 10.0 m", "Hz 50.0 grd", "Z 300.25 m"), 10),
    ],
)
def test_modes_and_units(values, horizontal):
    sight = sights_of(read(*STATIONED, m5_line("7", *values, code="")).setups[0])[-1]
    assert (sight.direction, sight.horizontal, sight.rise) == pytest.approx(
        (pi / 4, horizontal, -1.3)
    )


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ([], f"{'':10}{'ROH':>5}{'123456789012':>12}"),
        ([], f"{'':7}{'123456789012':>12}{'ROH':>5}   "),
        ([m5_line("", "20 20", "21 14", "22 2")], f" {'123456789012':>12}{'ROH':>5}{'':9}"),
        ([], f"{'ROH 123456789012':<27}"),
    ],
)
def test_where_the_number_and_the_code_stand(header, text):
    book = read(*header, DETAIL[:21] + text + DETAIL[48:])
    (seen,) = book.setups[0].observations
    assert (seen.target, seen.code) == ("123456789012", "ROH")


@pytest.mark.parametrize(
    ("system", "labels", "y"), [("1", "YX", 20), ("2", "YX", 10), ("3", "NE", 10)]
)
def test_the_header_tells_which_axis_is_north(system, labels, y):
    place = m5_line("7", f"{labels[0]} 20.0 m", f"{labels[1]} 10.0 m", code="")
    book = read(m5_line("", f"05 {system}"), place)
    assert (book.points[0].y, book.warnings) == (y, [])


@pytest.mark.parametrize(
    ("between", "stations"),
    [
        ([m5_line("INPUT", "th 2.0 m", "ih 1.55 m")], ["4001"]),
        ([m5_line("HOLD", "Hz 0.0 grd")], ["4001", "4001"]),
        ([m5_line("INPUT", "ih 1.4 m")], ["4001", "S1"]),
        ([m5_line("INPUT", "ih 1.4 m"), m5_line("Hz=0", "Hz 0.0 grd")], ["4001", "S1"]),
        ([m5_line("UN STAT"), *BACK, m5_line("POLAR")], ["4001", "S1"]),
    ],
)
def test_a_move_or_a_new_zero_starts_a_setup(between, stations):
    book = read(*STATIONED, DETAIL, *between, m5_sight("4001", "501"))
    assert [setup.station for setup in book.setups] == stations


def test_what_is_not_understood_is_named():
    book = read(
        *STATIONED,
        DETAIL[:-1] + "e",
        m5_line("", "Tl 0.5 m"),
        DETAIL,
        m5_line("9", "HD 10.0 m", "Hz 50.0 grd", "Z 300.0 m", code="%"),
        m5_line("A-B", "SD 10.0 m", "HD 10.0 m", "h 0.0 m", code=""),
        m5_line("INPUT", "m 0.999900"),
    )
    assert [seen.is_rejected for seen in book.setups[0].observations] == [False, True, True]
    told = "\n".join([*book.warnings, *book.skipped, *book.notes])
    for words in ("Lines 8: ", "Lines 10: ", "Lines 11: ", "line 12 ", "Lines 13: "):
        assert words in told


@pytest.mark.parametrize("line", [DETAIL[:90], DETAIL.replace("grd", "rad"), "1 2 3"])
def test_a_bad_line_is_named(line):
    with pytest.raises(KrovakError, match="line 8 "):
        read(*STATIONED, line, DETAIL)


def test_what_a_transfer_adds_is_named():
    book = read("READY", *m5().splitlines(), "<ETX>00000")
    assert (book.observation_count, len(book.skipped)) == (7, 2)
