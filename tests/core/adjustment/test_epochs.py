from itertools import combinations

import numpy as np
import pytest

from krovak_toolbox.core.adjustment import kinds
from krovak_toolbox.core.adjustment.epochs import compare_epochs, move_findings
from krovak_toolbox.core.adjustment.network import Measure, Network, NetworkPoint, Role
from krovak_toolbox.core.findings import Severity

PLACES = {"A": 0j, "B": 100j, "C": 80 + 100j, "D": 80 + 0j, "E": 30 + 160j, "F": -50 + 40j}


def measured_again(shifts, rises, noise=0.0):
    now = {name: place + shifts.get(name, 0) for name, place in PLACES.items()}
    random, measures = np.random.default_rng(1), []
    for a, b in combinations(PLACES, 2):
        length = abs(now[b] - now[a]) + random.normal(0, noise)
        measures.append(Measure(kinds.DISTANCE, a, b, length, 0.001))
        rise = rises.get(b, 0) - rises.get(a, 0)
        measures.append(Measure(kinds.HEIGHT_DIFFERENCE, a, b, rise, 0.001))
    points = {
        name: NetworkPoint(place.real, place.imag, 100, Role.DATUM, Role.DATUM)
        for name, place in PLACES.items()
    }
    return Network("again", points, measures, is_apart=True)


def proven(network, may_release=True):
    _, moves = compare_epochs(network, PLACES, may_release, lambda: None)
    return {(move.point, move.is_height): move.size for move in moves if move.is_proven}


def test_moved_points_leave_the_datum_and_show_their_whole_move():
    network = measured_again({"C": 0.03, "F": 0.012j}, {"B": -0.02})
    expected = {("C", False): 0.03, ("F", False): 0.012, ("B", True): -0.02}
    assert proven(network) == pytest.approx(expected, abs=1e-5)
    assert proven(network, may_release=False)["C", False] < 0.026


@pytest.mark.parametrize("noise", [0, 0.001, 0.01])
def test_noise_is_no_move_even_where_it_is_worse_than_stated(noise):
    _, moves = compare_epochs(measured_again({}, {}, noise), PLACES, True, lambda: None)
    assert len(moves) == 12
    assert [finding.severity for finding in move_findings(moves)] == [Severity.PASSED]
