from math import factorial, pi

import numpy as np
import pytest

from krovak_toolbox.core.alignment.axis import Axis
from krovak_toolbox.core.alignment.elements import Element, Elements
from krovak_toolbox.core.alignment.joints import axis_flaws
from made_axes import ROAD, axis_of, chained
from support import columns, needs_reference


@needs_reference
def test_clothoids_agree_with_the_experts_lists():
    names = ("length", "radius_start", "radius_end", "s", "x", "y")
    length, first, last, reach, x, y = columns("alignment/clothoids.csv", *names)
    elements = Elements(0j * length, 0 * length, length, 1 / first, 1 / last)
    assert np.abs(elements.places(np.arange(len(x)), reach) - (x + 1j * y)).max() < 1e-9


@pytest.mark.parametrize("angle", [1e-6, 0.1, 1.5, 7.0])
def test_a_clothoid_is_its_power_series(angle):
    series = sum((1j * angle) ** n / factorial(n) / (2 * n + 1) for n in range(60))
    assert abs(Element(0j, 0, 100, 0, angle / 50).end - 100 * series) < 1e-10


def test_an_arc_ends_on_its_circle_and_an_offset_is_to_the_right():
    quarter = Elements.of([Element(0j, 0, 50 * pi, 0.01, 0.01)])
    assert quarter.ends[0] == pytest.approx(100 + 100j)
    assert quarter.places(np.array([0]), quarter.length, 5.0)[0] == pytest.approx(95 + 100j)


def test_a_break_divides_its_element_and_moves_nothing():
    plain, broken = axis_of(ROAD, -50), axis_of(ROAD, -50, [(60, 1000), (180, 1100)])
    assert broken.chainage[:6] == pytest.approx([-50, 30, 1000, 1030, 1100, 1140])
    which, index, reach = broken.find(np.array([-50.01, 45, 500, 1010, 1110, 1470, 1470.01]))
    assert which.tolist() == [1, 3, 4, 4, 5]
    expected = plain.elements.places(*plain.find(np.array([45, 70, 170, 190, 550.0]))[1:])
    assert np.abs(broken.elements.places(index, reach) - expected).max() < 1e-8
    assert axis_flaws(broken) == []


def test_stakes_are_the_joints_and_the_round_chainages_between():
    axis = axis_of(ROAD[:3], -30, [(50, 1005)])
    index, reach, is_main = axis.stakes(50)
    chainages = axis.chainage[index] + reach
    assert chainages == pytest.approx([-30, 0, 1005, 1050, 1065, 1100, 1150, 1155])
    assert chainages[is_main] == pytest.approx([-30, 1005, 1065, 1155])
    assert " ".join(axis_of(ROAD).main_names()) == "ZU TP1 PK1 KP1 PK2 KP2 PP1 PK3 KP3 PT1 KU"


def test_gaps_kinks_and_jumps_of_radius_are_found():
    first, second, third = chained([(50, 0, 0), (40, 0, 1 / 300), (30, 1 / 310, 1 / 310)])
    faulty = [first._replace(start=first.start + 0.02), second, third._replace(heading=0.8)]
    found = axis_flaws(Axis.running("", Elements.of(faulty), 100))
    assert [(one.chainage, one.text, one.is_fault) for one in found] == [
        (150, "A gap of 0.020 m.", True),
        (190, "A kink of +2.1221 gon.", True),
        (190, "A jump of radius from 300.000 to 310.000 m.", True),
    ]
    (bare,) = axis_flaws(axis_of([(50, 0, 0), (30, -0.01, -0.01)]))
    assert (bare.text, bare.is_fault) == ("A jump of radius from ∞ to -100.000 m.", False)
