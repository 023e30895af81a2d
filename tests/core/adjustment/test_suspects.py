from dataclasses import replace

import numpy as np
import pytest

from krovak_toolbox.core.adjustment import kinds
from krovak_toolbox.core.adjustment.adjusting import adjust
from krovak_toolbox.core.adjustment.network import (
    MM,
    Correlation,
    Measure,
    Network,
    NetworkPoint,
    Role,
)
from krovak_toolbox.core.adjustment.results import Cause
from made_networks import grid


def planted(network, blunders):
    measures = [
        m._replace(value=m.value + blunders.get(at, 0)) for at, m in enumerate(network.measures)
    ]
    return replace(network, measures=measures)


def test_a_blunder_of_ten_sigma_is_the_first_suspect():
    found, sizes, accused = 0, [], 0
    for seed in range(100):
        network, random = grid((6, 9, 16, 25)[seed % 4], seed)[0], np.random.default_rng(seed)
        clean = adjust(network)
        at = random.choice(np.flatnonzero(clean.redundancies >= 0.3))
        blunder = random.choice([-10, 10]) * network.measures[at].sigma
        first = adjust(planted(network, {at: blunder})).suspects[:1]
        found += [one.index for one in first] == [at]
        sizes += [one.blunder / blunder for one in first]
        accused += bool(clean.suspects)
    assert found >= 95
    assert np.mean(sizes) == pytest.approx(1, abs=0.05)
    assert accused <= 15


def test_each_suspect_is_tested_as_if_the_earlier_were_gone():
    network = planted(grid(16, 1)[0], {4: 0.2, 6: 0.04})
    first, second = adjust(network).suspects
    rest = network.with_measures([at for at in range(len(network.measures)) if at != 4])
    assert (first.index, second.index) == (4, 6)
    assert second.blunder == pytest.approx(adjust(rest).suspects[0].blunder, rel=0.01)


def levelled(*sections):
    points = {name: NetworkPoint(height=Role.ADJUSTED) for ends, _ in sections for name in ends}
    points["A"] = NetworkPoint(z=200, height=Role.FIXED)
    measures = [Measure(kinds.HEIGHT_DIFFERENCE, *ends, rise, MM) for ends, rise in sections]
    return Network("", points, measures)


def test_measures_that_no_test_tells_apart_are_rivals():
    (suspect,) = adjust(levelled(("AB", 1), ("BC", 1), ("CA", -1.98), ("CD", 1))).suspects
    assert sorted([suspect.index, *suspect.rivals]) == [0, 1, 2]
    assert suspect.blunder == pytest.approx(0.02)


def test_a_blunder_in_a_correlated_measure_keeps_its_size():
    network = levelled(*[("AB", 1), ("BC", 1), ("AC", 2)] * 2)
    network.correlations = [Correlation([0, 1, 2], 0.9 + 0.1 * np.eye(3))]
    (suspect,) = adjust(planted(network, {1: 0.015})).suspects
    assert (suspect.index, suspect.blunder) == (1, pytest.approx(0.015))


@pytest.mark.parametrize(("kind", "blunder"), [(kinds.DIRECTION, np.pi / 2), (kinds.DISTANCE, 100)])
def test_a_gross_blunder_is_named_and_goes_only_if_asked(kind, blunder):
    clean = grid(16, 2)[0].without_guesses()
    at = [at for at, one in enumerate(clean.measures) if one.kind is kind][20]
    kept = adjust(planted(clean, {at: blunder}))
    asked = adjust(replace(kept.network, tolerance=1, sigma0=10))
    assert (kept.left_out, asked.left_out) == ({}, {at: Cause.OVER_TOLERANCE})
    assert asked.ratio < 1.2
    for result in (kept, asked):
        (suspect,) = result.suspects
        assert (suspect.index, suspect.blunder) == (at, pytest.approx(blunder, rel=0.001))
