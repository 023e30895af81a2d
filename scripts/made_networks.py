"""Seeded networks with a known truth, for the tests and the benchmark."""

from cmath import phase
from math import ceil, sqrt, tau

import numpy as np

from krovak_toolbox.core.adjustment import kinds
from krovak_toolbox.core.adjustment.network import CC, MM, Measure, Network, NetworkPoint, Role

CORNER = complex(1_050_000, 740_000)  # X + iY
_SIGHTED = ((0, 1), (1, 0), (1, 1), (-1, 1), (0, -1), (-1, 0), (-1, -1), (1, -1))


def grid(count, seed=0, noise=1.0):
    """Points about 200 m apart, with directions to eight neighbours and distances to four. Four
    are fixed, and the others start 5 cm off. Gives the network and the true places."""
    random, side = np.random.default_rng(seed), ceil(sqrt(count))
    cells = {divmod(index, side): str(index + 1) for index in range(count)}
    truth = {
        name: CORNER + 200 * complex(*cell) + complex(*random.uniform(-50, 50, 2))
        for cell, name in cells.items()
    }
    network = Network("grid")
    for name, place in truth.items():
        is_fixed = int(name) in (1, side, count - side + 1, count)
        start = place if is_fixed else place + complex(*random.normal(0, 0.05, 2))
        role = Role.FIXED if is_fixed else Role.ADJUSTED
        network.points[name] = NetworkPoint(start.real, start.imag, position=role)

    def add(kind, station, target, value, sigma, circle=-1):
        line, value = (len(network.measures) + 1,), value + noise * random.normal(0, sigma)
        network.measures.append(Measure(kind, station, target, value, sigma, line, circle=circle))

    for circle, ((row, column), name) in enumerate(cells.items()):
        zero = random.uniform(0, tau)
        for at, (down, across) in enumerate(_SIGHTED):
            if target := cells.get((row + down, column + across)):
                sight = truth[target] - truth[name]
                add(kinds.DIRECTION, name, target, (phase(sight) - zero) % tau, 10 * CC, circle)
                if at < 4:
                    add(kinds.DISTANCE, name, target, abs(sight), 3 * MM)
    return network, truth
