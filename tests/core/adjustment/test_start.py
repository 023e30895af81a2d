from cmath import phase
from dataclasses import replace
from math import pi

import numpy as np
import pytest

from krovak_toolbox.core.adjustment import kinds
from krovak_toolbox.core.adjustment.adjusting import adjust
from krovak_toolbox.core.adjustment.network import Measure, Network, NetworkPoint, Role
from krovak_toolbox.core.adjustment.start.values import start_places
from made_networks import grid

PLACES = {"A": 0j, "B": 400 + 30j, "C": 150 + 420j, "n": 170 + 160j, "m": 330 + 240j}


def found(figure):
    """`n>AB` is a set of directions, `n<AB` an angle, `n-A` a distance and `n^A` an azimuth."""
    points = {name: NetworkPoint(z.real, z.imag, position=Role.FIXED) for name, z in PLACES.items()}
    points.update(dict.fromkeys("nm", NetworkPoint(position=Role.ADJUSTED)))
    measures = []
    for circle, (station, mark, *targets) in enumerate(figure.split()):
        sights = [PLACES[target] - PLACES[station] for target in targets]
        if mark == "<":
            angle = phase(sights[1] / sights[0])
            measures.append(Measure(kinds.ANGLE, station, targets[1], angle, 1, (), targets[0]))
            continue
        for target, sight in zip(targets, sights):
            kind, value = {
                ">": (kinds.DIRECTION, phase(sight) + circle + 1),
                "-": (kinds.DISTANCE, abs(sight)),
                "^": (kinds.AZIMUTH, phase(sight) + pi),
            }[mark]
            measures.append(Measure(kind, station, target, value, 1, circle=circle))
    return complex(*start_places(Network("", points, measures), lambda: None)["n"][:2])


FIGURES = {
    "polar point": "A>Bn n-A",
    "azimuth from the new point": "n^A A-n",
    "free station": "n>AB n-AB",
    "intersection": "A>Bn B>An",
    "side intersection": "A>Bn n>AC",
    "resection": "n>ABC",
    "resection by angles": "n<AB n<CB",
    "three arcs": "n-ABC",
    "two arcs and an angle": "n-AB n<AB",
    "a ray from inside an arc": "A>Bm A-m m>An C-n m>Cn B-n",
    "one length at a station": "n>AB n-A",
    "traverse without orientation": "n>Am m>nB n-Am m-B",
    "Hansen's problem": "n>ABm m>ABn",
    "one point and a far azimuth": "n>Am n-Am m^n",
}


@pytest.mark.parametrize("figure", FIGURES.values(), ids=FIGURES)
def test_a_figure_gives_its_point(figure):
    assert found(figure) == pytest.approx(PLACES["n"], abs=1e-6)


@pytest.mark.parametrize("figure", ["n-AB", "A>Bn C-n", "A>Bn", "n>AB", "n>Am n-Am"])
def test_a_figure_with_two_solutions_or_more_gives_none(figure):
    assert str(found(figure)) == "(nan+nanj)"


@pytest.mark.parametrize("with_lengths", [True, False])
def test_a_grid_needs_no_approximate_coordinates(with_lengths):
    network = grid(400)[0]
    kept = [at for at, one in enumerate(network.measures) if with_lengths or one.kind.is_angle]
    network = network.with_measures(kept)
    assert adjust(network.without_guesses()).squares == pytest.approx(adjust(network).squares)


@pytest.mark.parametrize(
    "spoil", [lambda p: (p.y, p.x), lambda p: (0, 0), lambda p: (p.x + 5, p.y)]
)
def test_bad_approximate_coordinates_condemn_no_measure(spoil):
    network = replace(grid(16)[0], tolerance=1, sigma0=10)
    expected = adjust(network)
    for name in expected.points:
        network.points[name] = NetworkPoint(*spoil(network.points[name]), position=Role.ADJUSTED)
    result = adjust(network)
    assert (result.left_out, result.squares) == ({}, pytest.approx(expected.squares))


def test_a_large_sparse_grid_does_not_grow_astray():
    network, truth = grid(3000, seed=3)
    kept = np.random.default_rng(3).random(len(network.measures)) < 0.4
    result = adjust(network.with_measures(np.flatnonzero(kept).tolist()).without_guesses())
    assert len(result.points) > 2900
    assert max(abs(complex(p.x, p.y) - truth[name]) for name, p in result.points.items()) < 0.5
