"""Each mark gives its figure, and each slip is listed without stopping the drawing."""

import os
import random
from cmath import phase, rect
from math import pi

import pytest

from krovak_toolbox.core.mapping import figures
from krovak_toolbox.core.mapping.codes import CodeRow, CodeTable
from krovak_toolbox.core.mapping.computation import draw_site
from krovak_toolbox.core.mapping.default_codes import default_table
from krovak_toolbox.core.mapping.figures import Knot, length_of
from krovak_toolbox.core.mapping.hachures import SlopeFeet
from krovak_toolbox.core.mapping.layers import SYMBOLS, DrawingOptions
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.register import PointRegister

ROUNDS = int(os.environ.get("KROVAK_DRAWING_ROUNDS", "60"))
FAR = 1042000 + 742000j
SQUARE = (0, 10, 10 + 10j, 10j, 5 + 12j, 20, 30)


def drawn(notes, places=SQUARE, typed=(), **options):
    notes = (notes.split("|") + [""] * len(places))[: len(places)]
    points = (
        Point.at(str(n), FAR + place, 256.149, note)
        for n, (place, note) in enumerate(zip(places, notes), 1)
    )
    return draw_site(PointRegister(points), default_table(), typed, DrawingOptions(**options))


def lines(drawing):
    return [(line.points, round(length_of(line.knots), 3)) for line in drawing.lines]


def slips(drawing):
    return [(slip.name, n) for slip, found in drawing.slips.found.items() for n, _ in found]


@pytest.mark.parametrize(
    ("notes", "wanted"),
    [
        ("PL|PL|PL", [("1 2 3", 20)]),
        ("PL Z|PL2 Z|PL K|PL2 K", [("1 3", 14.142), ("2 4", 14.142)]),
        ("PL Z|PL K BUD Z|BUD|BUD U", [("1 2", 10), ("2 3 4 2", 34.142)]),
        ("PL Z|PL|PL Z|PL", [("1 2", 10), ("3 4", 10)]),
        ("PL|PL O|PL", [("1 (2) 3", 22.214)]),
        ("PL PC|PL|PL PT|PL", [("1 (2) 3 4", 32.214)]),
        ("PL|PL|PL|PL O U", [("1 2 3 (4) 1", 42.214)]),
        ("PL PC|PL|PL|PL PT", [("1 2 3 4", 33.322)]),
        ("PL PC|PL|PL|PL U", [("1 2 3 4 1", 44.429)]),
        ("PL KR|PL|PL|PL|PL", [("1 (2) 3 1", 44.429), ("4 5", 5.385)]),
        ("PL|PL|PL KR", [("1 (2) 3 1", 44.429)]),
        ("STR KR1.5", [("1", 9.425)]),
        ("BUD|BUD|BUD R", [("1 2 3 1", 40)]),
        ("PL N4|||SA N3", [("1 4", 10), ("4 3", 10)]),
        ("BUD H1|BUD|BUD|BUD U", [("1 2 3 4 1", 40), ("1 2 3 4 1", 32)]),
        ("PL H-1|PL O|PL", [("1 (2) 3", 22.214), ("1 (2) 3", 25.356)]),
    ],
)
def test_marks_give_their_figures(notes, wanted):
    drawing = drawn(notes)
    assert (lines(drawing), slips(drawing)) == (wanted, [])


@pytest.mark.parametrize(
    ("notes", "slip", "number"),
    [
        ("PL|xyz|PL", "UNKNOWN", "2"),
        ("PL Z", "ALONE", "1"),
        ("PL K", "NO_LINE", "1"),
        ("PL Z|PL|PL Z|PL K", "STILL_OPEN", "3"),
        ("PL Z|PL K|PL|PL", "NO_BEGIN", "3"),
        ("PL|PL N99", "NO_TARGET", "2"),
        ("PL|PL O||||PL", "FLAT_ARC", "2"),
        ("PL|PL O", "NO_ARC", "2"),
        ("PL|PL PT", "NO_ARC", "2"),
        ("PL KR|PL", "NO_CIRCLE", "1"),
        ("PL|PL U", "NO_RING", "2"),
        ("BUD|BUD|||BUD R", "NOT_RIGHT", "5"),
        ("BUD H6|BUD|BUD|BUD U", "NO_PARALLEL", "1"),
        ("HRA|HRA", "NO_FOOT", "1"),
        ("SA Z", "NOT_A_LINE", "1"),
    ],
)
def test_a_slip_is_listed_with_its_point(notes, slip, number):
    drawing = drawn(notes)
    assert slips(drawing) == [(slip, number)]
    assert number in drawing.findings[0].text


def test_a_code_that_became_a_quality_or_a_height_is_noticed():
    table = CodeTable([CodeRow(("2",), "point", "6.20")])
    points = [Point("1", 0, 0, 250, 2), Point("2", 0, 0, 6.2), Point("3", 0, 0, 6.201, 3)]
    assert slips(draw_site(PointRegister(points), table)) == [
        ("AS_QUALITY", "1"),
        ("AS_HEIGHT", "2"),
    ]


def test_typed_lines_take_marks_and_a_bad_one_stops_no_other():
    typed = [
        "plot: 1..3 (5) 4",
        "1 2",
        "bud U: 1 2 3",
        "strom: 6 7",
        "plot: 1 9",
        "x: 1 4",
        "(1) 2",
    ]
    drawing = drawn("", typed=typed)
    assert [points for points, _ in lines(drawing)] == ["1 2 3 (5) 4", "1 2", "1 2 3 1", "1 4"]
    assert [row.values[0] for row in drawing.layers[SYMBOLS]] == ["6", "7"]
    assert [f.severity.name for f in drawing.findings] == ["FAULT", "WARNING", "FAULT"]
    assert "9" in drawing.used


@pytest.mark.parametrize(
    ("options", "labels"),
    [
        ({}, ["256.15", "256.15"]),
        ({"decimetres": True}, ["256.1", "256.15"]),
        ({"decimetres": True, "short_heights": True}, ["56.1", "56.15"]),
    ],
)
def test_heights_are_lettered_once(options, labels):
    drawing = drawn("TER|SA OB CH", **options)
    assert [row.values[-2] for row in drawing.layers[SYMBOLS]] == labels


def test_hachures_run_down_to_the_foot_and_not_to_that_of_the_terrace():
    def level(x, h):
        return [Knot(FAR + x, h), Knot(FAR + x + 40j, h)]

    strokes = SlopeFeet([level(-1, 102), level(4, 100)]).hachures(level(0, 102), 1)
    reaches = [(end.place - start.place, end.h) for start, end in strokes]
    assert reaches == [pytest.approx(reach) for reach in [(4, 100), (2, 101)] * 20]


def turns(knots):
    sides = [b.place - a.place for a, b in zip(knots, knots[1:])]
    return [phase(b / a) for a, b in zip(sides, [*sides[1:], sides[0]])]


def test_squaring_gives_right_angles_near_the_points_and_spares_a_slanted_side():
    chance = random.Random(30)
    for _ in range(ROUNDS):
        turn, start = rect(1, chance.uniform(0, 7)), chance.randrange(8)
        plan = [0, 6, 12, 12 + 5j, 15 + 5j, 15 + 9j, 12 + 12j, 12j]
        noisy = [FAR + turn * p + rect(0.03, chance.uniform(0, 7)) for p in plan]
        ring = [Knot(place, 0) for place in noisy[start:] + noisy[: start + 1]]
        square = figures.squared(ring)
        assert max(abs(a.place - b.place) for a, b in zip(ring, square)) < 0.07
        quarters = [angle / (pi / 2) for angle in turns(square)]
        assert sum(abs(q - round(q)) < 1e-7 for q in quarters) == 6


def test_a_smooth_curve_passes_its_points_without_a_break_and_its_parallel_keeps_away():
    chance = random.Random(31)
    for _ in range(ROUNDS):
        knots = [Knot(FAR + 10 * n + 4j * chance.random(), 0) for n in range(6)]
        curve = figures.smooth_through(knots)
        assert set(knots) <= set(curve)
        fine = figures.chords_of(curve, 0.01)
        assert max(map(abs, turns(fine)[:-1])) < 0.012
        for knot in figures.parallel_to(curve, 0.5)[::4]:
            assert min(abs(knot.place - on.place) for on in fine) > 0.499


def test_a_parallel_turns_a_corner_between_an_arc_and_a_straight():
    line = [Knot(-5, 0), Knot(5j, 0, True), Knot(5, 0), Knot(12 + 3j, 0)]
    corner = figures.parallel_to(line, 0.5)[2].place
    assert (abs(corner), ((corner - 5) / (7 + 3j)).imag * abs(7 + 3j)) == pytest.approx((5.5, 0.5))


def test_no_muddle_of_marks_stops_the_drawing():
    chance = random.Random(32)
    marks = [
        "",
        "",
        "",
        *["Z", "K", "U", "O", "PC", "PT", "KR", "KR2", "KR-1", "R", "N3", "N", "H0.5", "H-30", "H"],
    ]
    for _ in range(ROUNDS):
        places = [complex(chance.randrange(4), chance.randrange(4)) for _ in range(25)]
        notes = (
            " ".join([chance.choice(["PL", "PL", "HRA", "PA", "SA"]), *chance.sample(marks, 2)])
            for _ in places
        )
        numbers = " ".join(str(chance.randint(1, 9)) for _ in range(chance.randint(0, 7)))
        typed = [f"bud {shape}: {numbers}" for shape in ("squared", "PC U", "KR", "R", "PC H1")]
        drawing = drawn("|".join(notes), places, typed)
        assert all(0 < length_of(line.knots) < 1e5 for line in drawing.lines)
        assert all(len({row.key for row in rows}) == len(rows) for rows in drawing.layers.values())
