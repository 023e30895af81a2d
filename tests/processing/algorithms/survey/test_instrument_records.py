"""Records that change a number: each is used, or named in the log."""

import pytest

from faults import fault, imported, logged, text_of
from qgis_support import numbered, refusal, run
from support import EXAMPLES

SIDE = 100 / 2**0.5
P1, P2 = (745000 + SIDE, 1045000 + SIDE, 300), (745000 - SIDE, 1045000 - SIDE, 300)
SEVEN = {"7": (700020, 1050000, 300)}
AT_STATION = "07TP               S               A0.00000000      0.00000000      \n"


def gives(path, expected, **more):
    rows, log = logged("fieldbook", FIELD_BOOK=path, SCALE=1, **more)
    assert [row["point"] for row in rows] == list(expected)
    for row in rows:
        place = expected[row["point"]]
        assert (row["y"], row["x"], row["h"])[: len(place)] == pytest.approx(place, abs=1e-4)
    return log


def changed(name, *pairs):
    text = text_of(name)
    for old, new in zip(pairs[::2], pairs[1::2]):
        assert old in text
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize("kind", ["other", "same", "drift"])
def test_a_back_sight_orients_what_follows_it(kind):
    log = gives(fault(f"reorient_{kind}.sdr"), {"P1": P1, "P2": P2})
    assert "Lines 11: The station was oriented anew" in log
    assert "Limit exceeded" not in log


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("badset", "Lines 10, 11: Of a set that was rejected"),
        ("collimation", "Lines 4: This collimation was applied"),
        ("azimuth_only", "azimuth that was keyed into the instrument, which nothing checks: S"),
        ("duplicate", "the latest coordinates were used: A"),
        ("yxz", "New points: 1"),
        ("deleted", "Lines 9: Deleted in the instrument"),
        ("mc", "Lines 9: A corrected observation"),
    ],
)
def test_sdr_records(name, told):
    log = gives(fault(f"{name}.sdr"), {"P1": P1})
    assert told in log
    assert "not computed" not in log


def test_angles_from_the_horizon_before_an_edm_offset(book):
    gives(fault("horizon_offset.sdr"), {"P1": (*P1[:2], 307.8702)})
    with_offset = changed("horizon_offset.sdr", "120.00000000", "120.03000000")
    assert "EDM offset" in gives(book(with_offset), {"P1": P1[:2]}).warnings[0]


def test_collimation_turns_the_faces_opposite_ways(book):
    text = changed(
        "collimation.sdr",
        *("0.02000000      0.00000000", "0.02000000      0.01000000"),
        *(AT_STATION, AT_STATION.replace("      0.00000000", "      0.01000000")),
        *("09F1               S              P1", "09F2               S              P1"),
        *("99.98000000     50.00000000", "299.98000000    250.02000000"),
    )
    gives(book(text), {"P1": P1})


def test_a_corrected_observation_is_an_azimuth_from_mark_to_mark(book):
    turned = AT_STATION.replace("      0.00000000", "      30.0000000")
    text = changed("mc.sdr", AT_STATION, turned, "03NM1.50000000", "03NM2.00000000")
    gives(book(text), {"P1": P1})
    with_raw = text + "09F1               S              P1100.00124999    99.68169277     80.0\n"
    assert "mean of pointings that are averaged anew" in gives(book(with_raw), {"P1": P1})


def test_sets_on_different_parts_of_the_circle(book):
    text = changed(
        "badset.sdr",
        *("002001211", "002001111"),
        *("100.06000000    100.00000000    50.06000000", "100.00000000    100.00000000    50.0"),
    )
    head, second = text.split("002002111")
    second = second.replace("    0.00000000", "    100.000000").replace(" 50.0", " 150.")
    assert "Limit exceeded" not in gives(book(f"{head}002002111{second}"), {"P1": P1})


def test_an_azimuth_in_negative_numbers_counts_from_the_north(book):
    text = changed(
        "azimuth_only.sdr",
        *("745000.00000000 1045000.00000000", "-745000.0000000 -1045000.0000000"),
        *("BS114.00000000 ", "BS1214.0000000 "),
    )
    gives(book(text), {"P1": P1})


def test_an_azimuth_serves_only_in_its_own_system(book):
    control = numbered({"S": (745000, 1045000, 300)})
    gives(fault("azimuth_only.sdr"), {"P1": P1}, CONTROL=control)
    local = changed("azimuth_only.sdr", "745000.00000000 1045000.00000000", f"{100:<16}{500:<16}")
    unset = changed("rounds_with_suffix.sdr", "4001", "   S")
    for text in (local, unset):
        found = refusal("fieldbook", FIELD_BOOK=book(text), CONTROL=control)
        assert "None of its orientations has coordinates" in found


@pytest.mark.parametrize("name", ["azimuth_only.sdr", "badset.sdr", "reorient_other.sdr"])
def test_the_table_keeps_what_the_book_said(name):
    known = {"S": (745000, 1045000, 300), "A": (745000, 1045200), "B": (745178.2013, 1044909.2019)}
    table = run("loadfieldbook", FIELD_BOOK=fault(name))["OUTPUT"]
    rows, _ = logged("fieldbook", OBSERVATIONS=table, CONTROL=numbered(known), SCALE=1)
    assert (rows[0]["y"], rows[0]["x"], rows[0]["h"]) == pytest.approx(P1, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("date_time.gsi", [{"inst_h": 1.5, "slope": 100}]),
        ("height_text.gsi", [{"inst_h": 1.55}]),
        ("blank_in_text.gsi", [{"inst_h": 1.5, "code": "ROH DOM"}]),
        ("word44.gsi", [{"target_h": 1.8}, {"target_h": 2.5}]),
        ("word16.gsi", [{"station": "4001", "inst_h": 1.5}]),
    ],
)
def test_gsi_words(name, expected):
    rows, log = logged("loadfieldbook", FIELD_BOOK=fault(name))
    assert [{key: row[key] for key in one} for row, one in zip(rows, expected)] == expected
    assert (len(rows), log.warnings) == (len(expected), [])


def test_gsi_words_that_are_not_read_are_named(book):
    text = changed("word44.gsi", "44....+00001800", "44....+00CAT.02 571.08+00000012")
    _, log = logged("loadfieldbook", FIELD_BOOK=book(text))
    assert "word 44 holds no height" in log
    assert "label 571 is not supported" in log


def test_geodimeter_coordinates_and_a_new_reference_angle(book):
    gives(fault("backsight_coordinates.job"), {"1": (2020, 1000, 100)})
    again = "62=11\n21=50.0000\n5=2\n7=150.0000\n8=100.0000\n9=30.000\n"
    text = text_of("backsight_coordinates.job") + again
    gives(book(text), {"1": (2020, 1000, 100), "2": (2030, 1000, 100)})


def test_a_circle_that_was_set_anew_without_a_record(book):
    text = "station;target;hz;horizontal\n4001;4002;0;50\n4001;7;100;20\n4001;4002;50;50.01\n"
    control, expected = imported("control.txt"), {"7": (700020, 1050000), "8": (700030, 1050000)}
    assert "On the lines 4" in gives(book(text + "4001;8;150;30"), expected, CONTROL=control)
    assert "Limit exceeded" in logged("fieldbook", FIELD_BOOK=book(text), CONTROL=control)[1]


@pytest.mark.parametrize("name", ["rounds_with_suffix.sdr", "nikon.raw"])
def test_one_point_seven(name):
    gives(fault(name), SEVEN, CONTROL=imported("control.txt"))


def test_a_suffix_is_a_repeat_in_any_format_but_only_where_it_agrees(book):
    head = "station;target;hz;horizontal\n4001;4002;0;50\n"
    control = imported("control.txt")
    rounds = "4001;7.1;100;20.002\n4001;7.2;100;19.998\n"
    gives(book(head + rounds), {"7": (700020, 1050000)}, CONTROL=control)
    apart = {"8.1": (700010, 1050000), "8.2": (700000, 1049990)}
    gives(book(head + "4001;8.1;100;10\n4001;8.2;200;10\n"), apart, CONTROL=control)
    log = gives(book(head + rounds + "4001;7.3;0;50\n"), {"7": (700020, 1050000)}, CONTROL=control)
    assert "Line 5: 7.3 is no pointing to 7, but agrees with 4002" in log


@pytest.mark.parametrize(
    "pairs",
    [
        ("Gons", "DDDMMSS", "100.0000", "90.0000"),
        ("Gons", "Dec.Degrees", "100.0000", "90.0000"),
        ("Gons", "Mils", "100.0000", "1600.00"),
        ("Zenith", "Horizontal", "100.0000,10:0", "0.0000,10:0"),
        ("Zenith", "Compass", "100.0000,10:0", "0.0000,10:0", "SS,7", "F2,7", "0,100.0", "0,300.0"),
        ("Metres", "Feet", "50.000", "164.04199", "20.000", "65.6168"),
        (",", ";", "20.000", "20,000", "PLOT", "PLOT;;\n;;;"),
        (",", '"\t"', "\n", '"\n"', 'CO"\t"Nikon', '"co"\t"Nikon'),
        ("SS,7,", "CP,7,,"),
        ("SS,7,", "SO,7,1007,"),
        ("SS,7,", "*SS,7,1.5,21.0,101.0,100.0,10:00:30,\nSS,7,"),
    ],
)
def test_nikon_settings_and_records(book, pairs):
    gives(book(changed("nikon.raw", *pairs)), SEVEN, CONTROL=imported("control.txt"))


def test_nikon_coordinates_follow_the_header(book):
    stored = "MP,4001,,700000,1050000,300,\nUP,4002,,700000,1050050,300,\nST"
    gives(book(changed("nikon.raw", "ST", stored)), SEVEN)
    local = "NEZ\nMP,4001,,100,500,10,\nMP,4002,,150,500,10,\n"
    gives(book(changed("nikon.raw", "ENZ\n", local)), {"7": (520, 100, 10)})
    text = changed("nikon.raw", "CO,Coord Order: ENZ\n", "", "ST", stored)
    assert "order of its coordinates is unknown" in refusal("fieldbook", FIELD_BOOK=book(text))


def test_a_nikon_resection_belongs_to_the_station_after_it(book):
    resection = (
        "CO,Start of Resection\nF1,4001,1.5,20.000,0.0000,100.0000,10:05:00\n"
        "F1,4002,1.5,53.85165,75.77621,100.0000,10:06:00\nST,8,,4001,,1.5,300.0000,300.0000\n"
        "SS,9,1.500,10.000,100.0000,100.0000,10:07:00,\n"
    )
    expected = {**SEVEN, "8": SEVEN["7"], "9": (700030, 1050000, 300)}
    gives(book(text_of("nikon.raw") + resection), expected, CONTROL=imported("control.txt"))


def test_a_cut_nikon_record_is_refused(book):
    found = refusal(
        "loadfieldbook", FIELD_BOOK=book(text_of("nikon.raw").split(",100.0000,100")[0])
    )
    assert "line 8" in found
    assert "cut short" in found


def test_rw5(book):
    text = (
        "JB,NMTEST\nMO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\nOC,OP4001,N 1050000,E 700000,EL300\n"
        "LS,HI1.5,HR1.5\nBK,OP4001,BP4002,BS0.0000,BC10.0000\n"
        "SS,OP4001,FP7,AR110.0000,ZE100.0000,SD20.000,--PLOT\nSS,OP4001,FP8,XY10,ZE100,SD5\n"
    )
    for control in ({}, {"CONTROL": imported("control.txt")}):
        assert "label XY is not supported" in gives(book(text), SEVEN, **control)


def test_elevation_angles(book):
    control = run("importpoints", INPUT=str(EXAMPLES / "control.txt"))["OUTPUT"]
    zeniths = changed("elevation_angles.csv", "-0.3", "100.3", "-1.1", "101.1", "0.488", "99.512")
    (right,), _ = logged("fieldbook", FIELD_BOOK=book(zeniths), CONTROL=control, SCALE=1)
    expected = {"1": (right["y"], right["x"])}
    assert "read as elevation" in gives(fault("elevation_angles.csv"), expected, CONTROL=control)
    named = book(changed("elevation_angles.csv", ";v;", ";výškový úhel;"))
    assert "read as elevation" not in gives(named, expected, CONTROL=control)
