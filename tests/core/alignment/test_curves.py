import re
from cmath import rect
from math import cos, pi, tan

import numpy as np
import pytest

from krovak_toolbox.core.alignment import curves
from krovak_toolbox.core.alignment.tangent_polygon import along_polygon, axis_length
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane.places import Point
from made_axes import START


def corner(heading, turn):
    places = (START - rect(900, heading), START, START + rect(900, heading + turn))
    return list(map(Point.at, ("A", "VB", "B"), places))


@pytest.mark.parametrize("seed", range(40))
def test_position_bearing_and_curvature_are_continuous_from_straight_to_straight(seed):
    random = np.random.default_rng(seed)
    heading, turn = random.uniform(0, 7), random.uniform(0.05, 3) * (-1) ** seed
    radius = random.uniform(15, 2000)
    lengths = tuple(random.uniform(0.02, 1, 2) * radius * abs(turn))
    curve = curves.between_tangents(*corner(heading, turn), radius, lengths)
    elements = curve.elements
    starts = np.append(elements.start, START + rect(curve.end_tangent, heading + turn))
    assert np.abs(starts - [START - rect(curve.tangent, heading), *elements.ends]).max() < 1e-6
    turns = np.append(elements.heading, heading + turn) - [heading, *elements.end_heading]
    assert np.abs(np.exp(1j * turns) - 1).max() < 1e-10
    assert [*elements.curvature, 0] == [0, *elements.end_curvature]
    # The same from the points alone: chords of equal arcs bend evenly more, then evenly less.
    arcs, step = np.linspace(0, curve.length, 2001, retstep=True)
    chords = np.diff(curve.from_tangent(arcs))
    bends = np.angle(chords[1:] / chords[:-1]) / step * radius * np.sign(turn)
    expected = np.minimum(1, np.minimum(arcs / lengths[0], arcs[::-1] / lengths[1]))[1:-1]
    assert np.abs(np.abs(chords) / step - 1).max() < 1e-5
    assert np.abs(bends - expected).max() < step / min(lengths) / 4


def test_the_main_elements_follow_the_textbooks_series():
    radius, length, turn = 400, 80, 0.6
    curve = curves.between_tangents(*corner(1, turn), radius, (length, length))
    shift = length**2 / (24 * radius) - length**4 / (2688 * radius**3)
    centre = length / 2 - length**3 / (240 * radius**2) + length**5 / (34560 * radius**4)
    assert (curve.transitions[0].shift, curve.tangent, curve.external) == pytest.approx(
        (
            shift,
            (radius + shift) * tan(turn / 2) + centre,
            (radius + shift) / cos(turn / 2) - radius,
        ),
        abs=1e-6,
    )
    assert curve.main_points() == pytest.approx(
        {"TP": 0, "PK": 80, "KK": 160, "KP": 240, "PT": 320}
    )


@pytest.mark.parametrize(
    ("lengths", "names"),
    [
        ((0, 0), "TK KK KT"),
        ((50, 0), "TP PK KK KT"),
        ((0, 50), "TK KK KP PT"),
        ((100, 100), "TP PP PT"),
        ((200, 0), "TP PT"),
    ],
)
def test_main_points_are_named_by_what_meets_there(lengths, names):
    curve = curves.between_tangents(*corner(0, 0.5), 200, lengths)
    assert " ".join(curve.main_points()) == names
    assert abs(curve.end - START - rect(curve.end_tangent, 0.5)) < 1e-6


def test_transitions_too_long_for_the_angle_are_refused_with_the_longest():
    with pytest.raises(KrovakError, match=r"VB .* 157\.07 m each, or 314\.15 m together"):
        curves.between_tangents(*corner(0, pi / 2), 100, (160, 160))
    with pytest.raises(KrovakError, match="negative"):
        curves.between_tangents(*corner(0, pi / 2), 100, (-1, 0))


@pytest.mark.parametrize("length", [120, 400])
def test_the_longest_transition_that_a_polygon_offers_does_fit(length):
    corners = [
        Point.at(f"VB{i}", START + z) for i, z in enumerate([0, 300, 300 + 300j, 600 + 300j])
    ]
    with pytest.raises(KrovakError) as caught:
        along_polygon(corners, [100, 100], [(length, length)] * 2)
    longest = float(re.search(r"all vertices is ([\d.]+) m", str(caught.value))[1])
    assert len(along_polygon(corners, [100, 100], [(longest, longest)] * 2)) == 2
    with pytest.raises(KrovakError, match="overlaps"):
        along_polygon(corners, [100, 100], [(longest + 0.02, longest + 0.02)] * 2)


def test_an_arc_fits_between_two_lines_whose_vertex_is_not_given():
    a, b, c, d = (Point.at("", START + z) for z in (-300, -120, 90j, 300j))
    curve = curves.between_lines(a, b, c, d, 100)
    assert (curve.start, curve.end) == pytest.approx((START - 100, START + 100j), abs=1e-6)
    assert curves.ends_from_inner_points(curve, a, b, c, d) == pytest.approx((20, 10))
    assert axis_length([a, Point.at("", START), d], [curve]) == pytest.approx(400 + 50 * pi)
    with pytest.raises(KrovakError, match="behind A"):
        curves.between_lines(b, a, c, d, 100)
