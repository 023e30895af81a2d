from math import cos, pi, sin

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import read_book
from krovak_toolbox.core.formats.fieldbooks.source import BookOptions
from krovak_toolbox.core.formats.text.decoding import open_text
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.rules.decrees import CZ_2013
from krovak_toolbox.core.survey.repeated_pointings import merge_repeats
from krovak_toolbox.core.survey.stations.book_solution import solve_book
from krovak_toolbox.core.units import GON
from made_books import BOOKS
from support import DATA, EXAMPLES, REFERENCE, needs_reference, needs_shared


def shared(name, **options):
    return read_book(
        name, open_text(REFERENCE / "fieldbooks" / name).lines(), BookOptions(**options)
    )


def first(text, **options):
    return read_book("book", text.split("\n"), BookOptions(**options)).setups[0].observations[0]


@needs_shared
@pytest.mark.parametrize(
    ("name", "format", "unit", "stations", "observations", "points", "skipped"),
    [
        ("pastviny.zap", "MAPA2", "gon", 2, 9, 0, 0),
        ("training.zap", "MAPA2", "gon", 2, 62, 0, 0),
        ("kokes_traverse.zap", "MAPA2", "gon", 9, 33, 0, 0),
        ("geodimeter_a.job", "Geodimeter", "gon", 11, 46, 0, 0),
        ("geodimeter_a.are", "Geodimeter", "", 0, 0, 8, 2),
        ("geodimeter_b.job", "Geodimeter", "DDD.MMSS", 9, 2 * 87, 0, 6),
        ("geodimeter_b.are", "Geodimeter", "", 0, 0, 6, 0),
        ("gsi8_short.gsi", "Leica GSI", "gon", 1, 23, 0, 0),
        ("gsi8_with_coordinates.gsi", "Leica GSI", "gon", 6, 694, 1, 0),
        ("gsi16_degrees.gsi", "Leica GSI", "DDD.MMSS", 1, 343, 0, 0),
        ("gsi16_network.gsi", "Leica GSI", "gon", 22, 1400, 0, 0),
        ("sokkia.sdr", "Sokkia SDR", "", 1, 0, 12, 0),
        ("spectra.sdr", "Sokkia SDR", "degrees", 1, 18, 3, 0),
        ("sdr20_azimuth.sdr", "Sokkia SDR", "degrees", 5, 84, 5, 0),
        ("trimble_excerpt.sdr", "Sokkia SDR", "gon", 2, 18, 0, 0),
        ("geodimeter_c.are", "Geodimeter", "gon", 3, 108, 3, 0),
        ("nikon_gon.raw", "Nikon RAW", "gon", 1, 82, 1, 0),
        ("nikon_dms.raw", "Nikon RAW", "DDD.MMSS", 4, 10, 0, 0),
        ("nikon_czech.raw", "Nikon RAW", "gon", 5, 28, 0, 0),
        ("carlson_total_station.rw5", "RW5", "DDD.MMSS", 1, 11, 0, 0),
        ("topcon_gts210.210", "Topcon GTS", "DDD.MMSS", 4, 409, 0, 0),
        ("topcon_gts229_framed.txt", "Topcon GTS", "gon", 1, 53, 0, 0),
        ("topcon.gts7", "Topcon GTS-7", "DDD.MMSS", 1, 5, 0, 0),
        ("trimble_m3.m5", "Zeiss/Trimble M5", "DDD.MMSS", 1, 20, 0, 0),
    ],
)
def test_every_book_is_read_whole(name, format, unit, stations, observations, points, skipped):
    book = shared(name)
    found = (
        book.format,
        book.angle_unit,
        len(book.setups),
        book.observation_count,
        len(book.points),
        len(book.skipped),
    )
    assert found == (format, unit, stations, observations, points, skipped)
    assert any("look like degrees" in warning for warning in book.warnings) == (
        name == "geodimeter_a.job"
    )


@needs_shared
def test_the_instruments_own_coordinates():
    book = shared("gsi8_with_coordinates.gsi")
    solution = solve_book(
        book.setups, PointRegister([]), CZ_2013, lambda _: 1.0, trust_instrument=True
    )
    pairs = [
        (sight.stored, point)
        for station in solution.stations
        for sight, point in station.details
        if sight.stored
    ]
    assert len(pairs) > 680
    assert max(abs(stored.place - point.place) for stored, point in pairs) < 0.003
    heights = [abs(stored.h - point.h) for stored, point in pairs if point.h is not None]
    assert len(heights) > 100
    assert max(heights) < 0.003


@needs_shared
@pytest.mark.parametrize(
    ("name", "unit", "tolerance"),
    [("geodimeter_a", "DDD.MMSS", 0.35), ("geodimeter_b", None, 0.03)],
)
def test_geodimeter_networks_close_on_their_own_points(name, unit, tolerance):
    solution = solve_book(
        shared(f"{name}.job", angle_unit=unit).setups,
        PointRegister(shared(f"{name}.are").points),
        CZ_2013,
        lambda _: 1.0,
    )
    assert solution.failures == []
    misses = [
        abs(one.residual) * one.length
        for station in solution.stations
        for one in station.orientations
    ]
    assert len(misses) > 25
    assert max(misses) < tolerance


@needs_shared
def test_the_spectra_check_shots_land_on_their_points():
    book = shared("spectra.sdr")
    found = solve_book(
        book.setups, PointRegister(book.points), CZ_2013, lambda _: 1.0
    ).results.groups
    for number, given in zip(("1011", "1012"), book.points):
        shot = found[number][0].mean()
        assert (shot.y, shot.x, shot.h) == pytest.approx((given.y, given.x, given.h), abs=0.003)


@needs_shared
def test_the_network_book_agrees_with_itself():
    """Seven rounds in two faces from each of 22 stations; one point and one bearing are assumed."""
    book = shared("gsi16_network.gsi")
    seen = book.setups[0].observations[0]
    length = seen.slope * sin(seen.zenith)
    control = [
        Point("BP04", 0, 0, 0),
        Point(seen.target, 0, length, 1.538 + seen.slope * cos(seen.zenith) - 1.565),
    ]
    solution = solve_book(book.setups, PointRegister(control), CZ_2013, lambda _: 1.0)
    assert len(solution.stations) == 22
    assert max(abs(o.length - o.measured) for s in solution.stations for o in s.orientations) < 0.01


def test_units_and_marks():
    gsi = first("110001+000000A1 21.104+09030150 22.105+16000000 31..01+00010000 87..16+00015000")
    assert (gsi.target, gsi.direction, gsi.zenith) == (
        "A1",
        pytest.approx(np.radians(90 + 30 / 60 + 15 / 3600)),
        pytest.approx(pi / 2),
    )
    assert (gsi.slope, gsi.target_height) == (3.048, 1.5)
    assert first("2=1\n5=2\n7=90.3015", angle_unit="DDD.MMSS").direction == gsi.direction
    header = "00NMSDR20 V03-05    000001-Jan-20 10:00 221112\n"
    sdr = first(header + "09F100010002100.000   100.0000  50.0000   PLOT")
    assert (sdr.target, sdr.code, sdr.slope, sdr.direction) == (
        "2",
        "PLOT",
        pytest.approx(30.48),
        pytest.approx(350 * GON),
    )
    mapa = first("1 4001 1.5\n-1\n7 2 10.00 1.50 20,0000 99.0000 -0.20 1.10 *roh\n/")
    assert (mapa.slope, mapa.along, mapa.across, mapa.code, mapa.is_orientation) == (
        10,
        -0.2,
        1.1,
        "roh",
        False,
    )
    assert first("1 4001 1.5\n7 0 1.50 20.0000 99.0000 12\n/").code == "12"
    assert first("1 4001 0 1.5\n7 10.00 1.50 20.0000 99.0000\n/", slope=True).slope == 10
    table = first("Stanovisko;Bod;Směr [gon];Zenit;Délka\n4001;7;20,5;99;10")
    assert (table.direction, table.slope) == (pytest.approx(20.5 * GON), 10)


def test_what_is_not_supported_is_listed():
    book = read_book(
        "book",
        ["0 4036 0 0", "4037 52.96 0", "/", "1 4001 1.5", "7 10.0 1.5 20.0 99.0", "/", "-2", "8 1"],
    )
    assert [record.split(" “")[0] for record in book.skipped] == [
        f"book, line {n}" for n in (1, 2, 8)
    ]
    assert book.observation_count == 1


@pytest.mark.parametrize(
    "text",
    [
        "1 4001 1.5\n7 1O.00 1.5 20.0 99.0\n/",
        "1 4001 1.5\n7 10.00 1.5 20.0 9g.0\n/",
        "1 4001 1.5\n1 4002 1.45\n/",
        "1 4001 1.5\n7 10.00 1.5 420.0 99.0\n/",
        "2=4001\n7=1,2,3\n5=1",
        "110001+00000001 21.102+00000000\n110002+00000002 21.102+0000",
    ],
)
def test_an_unreadable_line_is_named(text):
    with pytest.raises(KrovakError, match="book, line 2 “"):
        read_book("book", text.split("\n"))


FUZZED = [EXAMPLES / "field_book.zap"]
FUZZED += [
    DATA / "faults" / "books" / name
    for name in (
        "ok.sdr",
        "badset.sdr",
        "azimuth_only.sdr",
        "rounds_with_suffix.sdr",
        "known_details.gsi",
        "word44.gsi",
        "backsight_coordinates.job",
        "nikon.raw",
    )
]
FUZZED += [DATA / "faults" / "lists" / "not_a_list.rw5"]
FUZZED += [
    pytest.param(REFERENCE / "fieldbooks" / name, marks=needs_reference)
    for name in (
        "pastviny.zap",
        "geodimeter_a.job",
        "gsi8_with_coordinates.gsi",
        "spectra.sdr",
        "nikon_dms.raw",
        "nikon_gon.raw",
        "carlson_total_station.rw5",
    )
]


@pytest.mark.parametrize("path", FUZZED, ids=lambda path: path.name)
def test_fuzzing_raises_only_our_error(path):
    fuzz(path.name, "\n".join(open_text(path).lines()[:45]), 400)


@pytest.mark.parametrize("name", BOOKS)
def test_fuzzing_topcon_and_m5(name):
    fuzz(name, BOOKS[name] + "\n" * 300, 100)


def fuzz(name, text, rounds):
    random, solved = np.random.default_rng(21), 0
    for _ in range(rounds):
        letters = list(text)
        for at in random.integers(len(text), size=random.integers(1, 4)):
            letters[at] = random.choice([*"0019 .-=\n*/e²", "", "00000000"])
        try:
            book = read_book(name, "".join(letters).split("\n"))
            numbers = [seen.target for setup in book.setups for seen in setup.observations]
            control = PointRegister(
                Point(number, *random.integers(0, 3, 3).tolist())
                for number in sorted(set(numbers[:3]))
            )
            merge_repeats(book, control)
            solution = solve_book(book.setups, control, CZ_2013, lambda _: 1.0)
            solved += len(solution.stations) + len(solution.failures)
        except KrovakError as error:
            assert str(error)
    assert solved > 10
