from dataclasses import replace
from math import pi

import numpy as np
import pytest

from krovak_toolbox.core.alignment import circle_tree
from krovak_toolbox.core.alignment.feet import FootFinder, Miss
from made_axes import ROAD, START, axis_of, polyline, winding


def feet(axes, *places):
    return FootFinder(axes).feet(START + np.array(places, complex))


@pytest.mark.parametrize("seed", range(4))
def test_chainage_and_offset_there_and_back(seed):
    random = np.random.default_rng(seed)
    axis = axis_of(winding(random, 12), -153.1, [(900, 5000)], heading=random.uniform(0, 7))
    near_joints = axis.chainage[1:, None] + [0, 1e-5, 2e-4, 9e-4, 0.003, -2e-4, -9e-4, -0.003]
    wanted = np.append(random.uniform(-150, axis.end_chainage[-1], 5000), near_joints)
    wanted = wanted[np.abs(wanted - 4999.99) > 0.0099]
    which, index, reach = axis.find(wanted)
    offsets = random.uniform(-100, 100, len(which)) * (random.random(len(which)) > 0.1)
    found = FootFinder([axis]).feet(axis.elements.places(index, reach, offsets))
    assert len(which) > 1500
    assert np.abs(found.chainage - wanted[which]).max() < 1e-4
    assert np.abs(found.offset - offsets).max() < 1e-6
    assert not found.at_corner.any()


@pytest.mark.parametrize("seed", range(3))
def test_the_foot_is_the_nearest_of_all_places(seed):
    random = np.random.default_rng(seed)
    loop = [(40, 0, 0), (60, 0, 1 / 25), (70, 1 / 25, 1 / 25), (80, 1 / 25, 1 / 90), (50, 0, 0)]
    scribble = polyline(*random.uniform(-60, 160, (12, 2)) @ [1, 1j], name="b")
    axes = [axis_of(loop), scribble][: 1 + seed % 2]
    dense = np.concatenate([a.elements.divided(a.elements.length / 0.05)[0].start for a in axes])
    places = START + random.uniform(-60, 160, (500, 2)) @ [1, 1j]
    found = FootFinder(axes).feet(places)
    nearest = np.abs(places[:, None] - dense).min(axis=1)
    solved = found.miss == Miss.NONE
    assert solved.sum() > 250
    assert (found.miss == Miss.TWO_PLACES).sum() < 3
    assert (nearest - np.abs(found.offset))[solved].min() > -1e-6
    assert (nearest - np.abs(found.offset))[solved].max() < 0.03


def test_points_past_the_ends_or_missing_have_no_foot():
    found = feet([polyline(0, 100)], -0.01 + 3j, -0.0005 + 3j, 100.0005 - 2j, 100.01, np.nan)
    assert found.miss.tolist() == [Miss.BEFORE_START, 0, 0, Miss.BEYOND_END, Miss.NO_POINT]
    assert found.chainage == pytest.approx([np.nan, 0, 100, np.nan, np.nan], nan_ok=True)
    assert found.offset[1:3] == pytest.approx([3, -2])
    assert feet([polyline(0, 1)], np.nan).miss.tolist() == [Miss.NO_POINT]


def test_a_point_as_near_to_two_places_has_no_foot():
    hairpin = polyline(0, 100, 100 + 20j, 20j)
    found = feet([hairpin], 40 + 10j, 40 + 9.99j, 95 + 5j, 95 + 4.99j)
    assert found.miss.tolist() == [Miss.TWO_PLACES, 0, Miss.TWO_PLACES, 0]
    for length in (3, 100 * pi):
        arc = axis_of([(length, 0.01, 0.01)], heading=0)
        assert feet([arc], 100j, 0.01 + 99j).miss.tolist() == [Miss.TWO_PLACES, 0]
    tracks = [polyline(0, 100), polyline(4j, 100 + 4j)]
    found = feet(tracks, 50 + 2j, 50 + 3j)
    assert (found.miss.tolist(), found.axis[1]) == ([Miss.TWO_PLACES, 0], 1)
    assert feet([polyline(0, 100, 50 + 50j, 50 - 50j)], 50).miss.tolist() == [Miss.TWO_PLACES]


@pytest.mark.parametrize("side", [1, -1])
def test_outside_a_corner_the_foot_is_the_corner(side):
    found = feet([polyline(0, 100, 10j * side)], 103 - 4j * side, 104 + 3j * side)
    assert found.chainage == pytest.approx([100, 100])
    assert found.offset == pytest.approx([-5 * side] * 2)
    assert found.at_corner.all()


def test_a_gap_has_no_chainage_and_a_step_aside_hides_no_foot():
    axis = polyline(0, 100, 200)

    def shifted(by):
        return [
            replace(
                axis, elements=replace(axis.elements, start=axis.elements.start + np.array([0, by]))
            )
        ]

    assert feet(shifted(2), 101 + 5j).miss.tolist() == [Miss.AT_GAP]
    for step in (0.0009, 0.005, 0.2):
        found = feet(shifted(step * 1j), 99.95 + 30j, 100.05 - 30j)
        assert found.chainage == pytest.approx([99.95, 100.05])


def test_blocks_shrink_where_points_have_many_candidates(monkeypatch):
    axis, places = axis_of(ROAD), START + np.linspace(-300, 600, 300) * (1 + 0.4j)
    whole = FootFinder([axis]).feet(places)
    monkeypatch.setattr(circle_tree, "_MOST_PAIRS", 40)
    assert FootFinder([axis]).feet(places).offset == pytest.approx(whole.offset, nan_ok=True)
