from math import pi, radians

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import read_book
from krovak_toolbox.core.formats.text.decoding import open_text
from krovak_toolbox.core.survey.sights import in_face_one, sights_of
from krovak_toolbox.core.units import GON
from made_books import checked, frames, gts, gts7
from support import REFERENCE, needs_reference

STATION = "_'4001_(_)1.500"
FRAMES = frames(gts())


def read(*lines):
    return read_book("book", "\n".join(lines).split("\n"))


def pointings(book):
    return [seen for setup in book.setups for seen in setup.observations]


def told(book):
    return "\n".join([*book.warnings, *book.skipped, *book.notes])


@needs_reference
@pytest.mark.parametrize(
    ("name", "count"), [("topcon_gts210.210", 409), ("topcon_gts229_framed.txt", 53)]
)
def test_the_instruments_own_horizontal_distances(name, count):
    book = read(*open_text(REFERENCE / "fieldbooks" / name).lines())
    misses = [abs(in_face_one(seen).horizontal - seen.horizontal) for seen in pointings(book)]
    assert (len(misses), book.warnings) == (count, [])
    assert max(misses) <= 0.001


@pytest.mark.parametrize(
    "lines",
    [
        FRAMES,
        ["".join(FRAMES)],
        ["C:\\> receive", *(f"<STX>{frame}<ETX>" for frame in FRAMES), "<EOT>", "Done"],
        [FRAMES[0], FRAMES[1], *FRAMES[1:]],
        [FRAMES[0], FRAMES[1].replace("+", "-", 1), *FRAMES[1:]],
        [frame[:128] + "1234" for frame in FRAMES],
        [gts()[at : at + 80] for at in range(0, len(gts()), 80)],
        gts().replace("_+", "\n_+").splitlines(),
    ],
)
def test_frames_and_line_ends_change_nothing(lines):
    assert read(*lines).setups == read(gts()).setups


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([FRAMES[0], FRAMES[1].replace("1.300", "1.800", 1), *FRAMES[2:]], "line 2 .*checksum"),
        ([FRAMES[0], *FRAMES[2:]], "line 2 .*frame before it is missing"),
        ([*FRAMES[:-1], FRAMES[-1][:20]], f"line {len(FRAMES)} .*checksum"),
        ([gts()[:-40]], "line 10 “_\\+4004.*cut short"),
    ],
)
def test_a_damaged_transfer_is_refused(lines, cause):
    with pytest.raises(KrovakError, match=cause):
        read(*lines)


def test_a_pointing_that_fails_its_own_checks_is_left_out():
    good = checked("?+00010000m1000000+0500000g+00010000t**+00+00")
    unfit = "?+00020000m1000000+0500000g+00010000***+00+00000"
    book = read(f"{STATION}_+1_ {good}_+2_ {good.replace('+05', '+06')}_+3_ {unfit}_+4_ U+00000001")
    assert [seen.is_rejected for seen in pointings(book)] == [False, True, True]
    for words in ("Lines 3: Its checksum", "Lines 4: Its two lengths", "type U is not supported"):
        assert words in told(book)


@pytest.mark.parametrize(
    ("measure", "direction", "horizontal", "rise"),
    [
        ("?+00010000m0900000+0453015d+00010000", radians(45 + 30.25 / 60), 10, 0),
        ("?+00010000m1600000+0800000m+00010000", pi / 4, 10, 0),
        ("?+00010000m3000000+2500000g+00010000", pi / 4, 10, 0),
        ("?+00010000m0000000+0500000g+00010000", pi / 4, 10, 0),
        ("?+00010000f1000000+0500000g+00010000", pi / 4, 3.048, 0),
        ("R+00010000m0500000+0500000g+00010000", pi / 4, 10, 10),
        ("W+000100000m09000000-31500000d+0000070711+0000070711+0000000000", pi / 4, 10, 0),
        ("<1000000+0500000+****g000", pi / 4, None, None),
    ],
)
def test_gts_modes_and_units(measure, direction, horizontal, rise):
    book = read(f"{STATION}_+P_1_ {measure}_*roh_,1.500")
    (sight,), height = sights_of(book.setups[0]), 1.5 * (0.3048 if "f" in measure else 1)
    assert (sight.target, sight.code) == ("P_1", "roh")
    assert (sight.target_height, book.setups[0].instrument_height) == (height, height)
    assert (sight.direction, sight.horizontal) == pytest.approx((direction, horizontal))
    assert sight.rise == (None if rise is None else pytest.approx(rise - height))


def test_gts_coordinates():
    (point,) = read("_+4001      _ x+1050000000_ y+700000000_ z+000300000").points
    assert (point.number, point.y, point.x, point.h) == ("4001", 700000, 1050000, 300)


def test_a_whole_memory_on_one_line(tmp_path):
    (tmp_path / "a").write_text(gts() * 2500)
    assert list(map(len, next(open_text(tmp_path / "a").blocks())[1])) == [len(gts()) * 2500]


@pytest.mark.parametrize(
    ("units", "measured", "metres"),
    [
        ("M,D", "SD 45.0000,90.0000,10.0", 1),
        ("F,G", "SD 50.0,100.0,10.0", 0.3048),
        ("M,M", "SD 800.0,1600.0,10.0", 1),
        ("M,G", "SD -150.0,300.0,10.0", 1),
        ("M,G", "HD 50.0,10.0,0.0", 1),
    ],
)
def test_gts7_units_and_faces(units, measured, metres):
    book = read(f"UNITS {units}", "STN 1,1.5,", "SS 2,1.3,KB,7", "CTL END", measured)
    (sight,) = sights_of(book.setups[0])
    assert (sight.direction, sight.horizontal, sight.rise, sight.code) == pytest.approx(
        (pi / 4, 10 * metres, -1.3 * metres, "KB,7 END")
    )
    assert ("in feet" in told(book)) == (metres != 1)


def test_the_words_of_other_makers():
    book = read(
        "STA 1,1.5,",
        "NEZ 10.0,20.0,3.0",
        "SD 2,1.3,K",
        "HVD 50.0,100.0,10.0",
        "SA 3,1.3",
        "HV 1.0,99.0",
    )
    assert [(seen.target, seen.slope) for seen in pointings(book)] == [("2", 10), ("3", None)]
    assert (book.setups[0].stored.y, book.warnings) == (20, [])


def test_gts7_offsets_and_what_is_not_used():
    book = read(
        *("UNITS M,G", "STN 1,1.5,", "SS 2,1.3,", "SD 50.0,100.0,10.0", "OFFSET 0.2,-0.3,0.5"),
        *("SS 3,1.3,", "SD 60.0,100.0,10.0", "PTL_OFF 1,2,0", "MLM 2,3,1.0,0.0,1.0"),
        *("SD 70.0,100.0,10.0", "SS 4,1.3,", "SS 5,1.3,", "XYZ 700000.0,1050000.0,3.0"),
    )
    offset, on_line = pointings(book)
    assert (offset.along, offset.across, offset.target_height) == (0.2, -0.3, 0.8)
    assert (on_line.is_rejected, [point.number for point in book.points]) == (True, ["5"])
    for words in ("Lines 5: The offsets", "Lines 7: It has an", "MLM", "line 10 ", "Lines 11: "):
        assert words in told(book)


@pytest.mark.parametrize("order", [1, -1])
def test_the_sights_tell_the_order_of_local_coordinates(order):
    def place(*east_north):
        return "XYZ {},{},0".format(*east_north[::order])

    book = read(
        *("UNITS M,G", "STN 1,1.5,", place(100, 200), "BKB 2,0.0,100.0", place(150, 200)),
        *("SS 3,1.5,", "SD 0.0,100.0,10.0", place(100, 210), "SS 4,1.5,", "SD 5.0,100.0,10.0"),
    )
    setup = book.setups[0]
    assert (setup.stored.y, setup.stored.x, setup.back_sight.azimuth) == (100, 200, None)
    assert "confirms" not in told(book)


@pytest.mark.parametrize("angles", ["120.0,0.0", "0.0,120.0"])
def test_the_pointing_tells_which_angle_of_bkb_is_the_reading(angles):
    book = read("UNITS M,G", "STN 1,1.5,", f"BKB 2,{angles}", "BS 2,1.5", "HV 0.0,100.0")
    assert [sight.direction for sight in sights_of(book.setups[0])] == [0]


@pytest.mark.parametrize(
    ("again", "setups"), [("0.0080,100.0", 1), ("200.01,300.0", 1), ("50.0,100.0", 2)]
)
def test_a_back_sight_on_another_zero_starts_a_setup(again, setups):
    lines = ["UNITS M,G", "STN 1,1.5,", "BS 2,1.5", "HV 0.0,100.0", "SS 3,1.5", "SD 9.0,100.0,5.0"]
    assert len(read(*lines, "BS 2,1.5", f"HV {again}").setups) == setups


@pytest.mark.parametrize(("reading", "counts"), [(10, [3]), (80, [2, 1])])
def test_a_resection_belongs_to_the_station_after_it(reading, counts):
    sights = ("RES_OBS 2,1.5", "SD 10.0,100.0,50.0", "RES_OBS 3,1.5", "SD 90.0,100.0,60.0")
    book = read("UNITS M,G", *sights, "STN 9,1.5,", f"BKB 2,80.0,{reading}")
    assert [len(setup.observations) for setup in book.setups] == counts
    assert book.setups[-1].back_sight.reading == pytest.approx(reading * GON)


def test_coordinates_left_over_from_the_last_station_are_not_used():
    book = read(gts7().replace(",ST\n", ",ST\nXYZ     700000.000,1050000.000,300.000\n"))
    assert [bool(setup.stored) for setup in book.setups] == [True, False, False]
    assert "Lines 12, 18: The station has the stored coordinates of another" in told(book)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("M,G", "M,X", "units are not known"),
        ("STN     501", "STM     501", "line 11 "),
        (",ST\nBS", ",ST\n12 3\nBS", "line 5 "),
    ],
)
def test_a_bad_gts7_line_is_named(old, new, cause):
    with pytest.raises(KrovakError, match=cause):
        read(gts7().replace(old, new))
