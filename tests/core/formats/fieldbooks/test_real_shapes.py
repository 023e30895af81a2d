"""Made-up books in the shapes of real ones: odd set-ups, unrecorded moves, codes and transfers."""

import re

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import read_book
from krovak_toolbox.core.formats.fieldbooks.source import BookOptions
from krovak_toolbox.core.formats.text.decoding import open_text
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.rules.decrees import CZ_2013
from krovak_toolbox.core.survey.stations.book_solution import solve_book
from support import DATA, EXAMPLES

CONTROL = [Point("4001", 700000, 1050000, 300), Point("4002", 700120, 1050090, 302)]
TRUE = {"1": (700020, 1050000, 300), "2": (700000, 1049970, 301), "3": (700070, 1050110, 299)}
TRUE["4003"] = TRUE["3"]
HOLD = "CO,TI  HOLD                                               Hz         0.0000 grd\n"
INPUT = "CO,TI  INPUT                       th          2.000 m    ih          1.480 m\n"


def text_of(name, *pairs):
    (path,) = [*DATA.glob(f"faults/*/{name}"), *EXAMPLES.glob(name)]
    text = "\n".join(open_text(path).lines()) + "\n"
    for old, new in zip(pairs[::2], pairs[1::2]):
        assert old in text
        text = text.replace(old, new)
    return text


def read(text):
    return read_book("book", text.split("\n"), BookOptions(station="4001"))


def points_of(book, control=CONTROL):
    solution = solve_book(book.setups, PointRegister(control), CZ_2013, lambda _: 1.0)
    checks = [check for station in solution.stations for check in station.checks()]
    assert all(check.ok for check in checks + solution.checks)
    found = [point for station in solution.stations for _, point in station.details]
    return {point.number: (point.y, point.x, point.h) for point in found}


def gives(text, *numbers):
    book = read(text)
    assert points_of(book) == {key: pytest.approx(TRUE[key], abs=0.002) for key in numbers}
    return book


def told(book):
    return "\n".join(book.warnings + book.skipped)


def test_the_first_face_of_a_set_up_has_the_direction_of_its_station():
    assert not told(gives(text_of("f1_zero.raw"), "1", "2"))
    assert not told(gives(text_of("f1_circle.raw"), "4003", "1"))


@pytest.mark.parametrize(
    "pairs",
    [
        ("SS,1", "F2,4002,1.500,150.013,180.0000,270.4550,09:10:00\nSS,1"),
        ("SS,1", "F2,4002,1.500,150.013,233.0748,270.4550,09:10:00\nSS,1"),
        ("SS,1", "F1,1,1.500,20.000,36.5212,90.0000,09:10:00\nSS,1"),
        ("SS,1", "F1,1,1.500,20.000,90.0000,90.0000,09:10:00\nSS,1"),
        ("F1,4002,1.500,150.013,0.0000,89.1410", "F2,4002,1.500,150.013,180.0000,270.4550"),
        ("150.013,0.0000", "150.013,53.0900"),
        ("F1,", "CO,Temp:20C\n*F1,4002,1.500,150.013,7.0000,89.1410,09:09:00\nF1,"),
        ("4001,,4002", "4001,,"),
        ("CO,HA Raw data: Azimuth\n", ""),
        (
            *("Azimuth", "HA zero to BS", "53.0748\n", "0.0000\n"),
            *("20.000,90.0000", "20.000,36.5212", "180.0000", "126.5212"),
        ),
    ],
)
def test_other_faces_of_a_set_up(pairs):
    gives(text_of("f1_zero.raw", *pairs), "1", "2")


def test_a_face_on_an_unknown_circle_is_left_out():
    book = gives(text_of("f1_zero.raw", "SS,2", "F1,2"), "1")
    assert "Lines 13: Not used" in told(book)
    gives(text_of("f1_zero.raw", "SS,2", "F1,2", "150.013,0.0000", "150.013,53.0748"), "1", "2")


@pytest.mark.parametrize(
    "remarks",
    [INPUT + HOLD, INPUT, HOLD, HOLD.replace("HOLD", "Hz=0"), "CO,Nikon RAW data format V2.00\n"],
)
def test_remarks_start_a_set_up(remarks):
    book = gives(text_of("m3_setups.raw", INPUT + HOLD, remarks), "1")
    assert [setup.station for setup in book.setups] == ["4001", "S2"]
    assert f"on line {15 if remarks == INPUT else 14}, but" in told(book)


@pytest.mark.parametrize(
    "remarks",
    [INPUT.replace("1.480", "1.620"), INPUT[:52] + "\n", INPUT + INPUT.replace("48", "62")],
)
def test_a_new_target_height_starts_no_set_up(remarks):
    assert len(gives(text_of("m3_setups.raw", "SS,1", remarks + "SS,1"), "1").setups) == 2


def test_remarks_beside_a_station_record_belong_to_it():
    hold, height = HOLD.replace(" 0.0000", "53.0748"), INPUT.replace("1.480", "1.500")
    for place in ("ST,", "F1,", "SS,1"):
        assert not told(gives(text_of("f1_zero.raw", place, height + hold + place), "1", "2"))
    gives(text_of("f1_zero.raw", "SS,1", HOLD + "SS,1"))


def test_a_new_instrument_height_is_a_move_unless_a_point_is_measured_again():
    text = text_of("moved_88.gsi")
    assert "start on line 3" in told(gives(text, "1"))
    first, second, _ = text.splitlines()
    lower = "\n".join([first, second]).replace("1600", "1540").replace("1530", "1470")
    book = gives(f"{first}\n{lower}", "1")
    assert "changes within a set-up on line 2" in told(book)
    assert "moved" not in told(book)


def test_an_unnamed_station_takes_no_name_of_the_book():
    book = read(text_of("moved_88.gsi", "+00000001", "+000000S2"))
    assert [setup.station for setup in book.setups] == ["4001", "S3"]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("2=1 3=1.5 5=2 7=10 3=1.7 5=3 7=20", "on line 6. If the instrument was moved"),
        ("2=1 5=2 7=10 62=3 21=50 5=4 7=20", "Lines 4: The circle seems"),
        ("2=1 5=2 7=0 9=5 5=3 7=9 5=4 7=0 9=8 5=5 7=20", "Lines 7: The circle seems"),
        ("OC,OP1 LS,HI1.5 SS,OP1,FP2,AR1 LS,HI1.7 SS,OP1,FP3,AR2", "on line 5. If the instrument"),
    ],
)
def test_a_doubt_within_a_named_set_up_is_told(text, warning):
    assert warning in told(read(text.replace(" ", "\n")))


@pytest.mark.parametrize("code", ["00000002", "00000003", "00000021", "000T100 "])
def test_a_feature_code_reaches_its_points(code):
    book = gives(text_of("feature_code_2.gsi", "410005+00000002", f"410005+{code}"), "1", "2", "3")
    assert [seen.code for seen in book.setups[0].observations] == [
        None,
        "7",
        code.lstrip("0").strip(),
        "7",
    ]
    assert not told(book)


def test_a_code_holds_until_the_next_and_unread_values_are_named():
    lines = text_of("feature_code_2.gsi", "7 42....+00000000", "7 42....+0000DN50").splitlines()
    book = gives("\n".join(lines[:4] + lines[5:6]), "1", "2")
    assert [seen.code for seen in book.setups[0].observations] == [None, "7", "7"]
    assert "Lines 3: Only the code" in told(book)


def test_the_marks_of_a_code_block_go_to_its_first_point():
    block = "7 42....+00000000 43....+00000000", "7 42....+0000000Z 43....+00H-0.15"
    lines = text_of("feature_code_2.gsi", *block).splitlines()
    book = gives("\n".join(lines[:4] + lines[5:6]), "1", "2")
    assert [seen.code for seen in book.setups[0].observations] == [None, "7 Z H-0.15", "7"]
    assert not told(book)


def named_lines(book):
    return [int(re.search("line ([0-9]+)", text)[1]) for text in book.skipped]


def test_what_a_terminal_added():
    assert named_lines(gives(text_of("terminal_line.raw"), "1")) == [1]
    assert named_lines(gives(text_of("terminal_marks.sdr"), "1")) == [1, 9]


@pytest.mark.parametrize(
    "name",
    [
        "f1_zero.raw",
        "ok.sdr",
        "moved_88.gsi",
        "backsight_coordinates.job",
        "change_elevation.rw5",
        "field_book.zap",
    ],
)
def test_every_format_is_read_inside_a_transfer(name):
    def pointings(book):
        return [(s.station, o.target, o.direction) for s in book.setups for o in s.observations]

    text = text_of(name).strip()
    before = ["COM1 9600 8N1", "12 May 2026 09:00", *["Waiting…"] * 25, "<STX>"]
    after = ["<ETX>00000", "1 file received", "Received 512 bytes"]
    book = read("\n".join([*before, text, *after]))
    assert pointings(book) == pointings(read(text)) == pointings(read(f"<STX>{text}<ETX>"))
    assert len(book.skipped) == len(before + after)


@pytest.mark.parametrize("name", ["f1_zero.raw", "terminal_marks.sdr", "feature_code_2.gsi"])
def test_a_stray_line_between_records_still_refuses_the_book(name):
    lines = text_of(name).splitlines()
    with pytest.raises(KrovakError, match="line 5 “Line error"):
        read("\n".join([*lines[:4], "Line error", *lines[4:]]))


def rw5_points(*pairs):
    book = read(text_of("change_elevation.rw5", *pairs))
    return points_of(book, [Point("1", 1000, 1000, 300), Point("2", 1000, 1100, 300)]), told(book)


@pytest.mark.parametrize(
    "pairs",
    [
        (),
        ("AZ300", "DR100", "AR200", "DL0"),
        ("AZ300.0000", "BRN100W", "AR200.0000", "BRS0E"),
        ("BC0", "BC30", "AR200", "AR230"),
        ("BC0", "BC30", "AR200", "DR0", "BS0.0000", "BS"),
        ("BK,OP1,BP2,BS0.0000,BC0.0000\n", "", "AR", "AZ"),
        ("HD50.000", "SD50.0025"),
    ],
)
def test_rw5_directions_and_changes_of_elevation(pairs):
    points, warnings = rw5_points(*pairs)
    assert points["11"] == pytest.approx((1000, 950, 300.5), abs=1e-4)
    assert points["12"] == pytest.approx((950, 1000, 300), abs=1e-4)
    assert not warnings


def test_what_an_rw5_does_not_say_is_not_guessed():
    points, warnings = rw5_points("HR1.500", "HR2.000", "AZ300", "BR345")
    assert points.keys() == {"10", "11"}
    assert points["11"] == pytest.approx((1000, 950, None))
    assert "Lines 8: The point gets no height" in warnings
    assert "line 9" in warnings
    points, warnings = rw5_points("BS0.0000", "BS", "SP,PN2", "SP,PN7")
    assert "12" not in points
    assert "(AZ) cannot be tied" in warnings


@pytest.mark.parametrize("mark", [";", " "])
def test_a_table_ends_before_what_a_transfer_added(mark):
    table = "station target hz\nA B 0\nA C 100".replace(" ", mark)
    book = read(f"<STX>\n{table}\n<ETX>00000\n\nReceived 512 bytes")
    assert (len(book.setups), book.observation_count, named_lines(book)) == (1, 2, [5, 7])
