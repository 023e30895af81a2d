"""A smooth conversion of very many close points, through a polynomial fitted to a few of them.

A projection is so smooth over a tile that a cubic holds it, and numpy evaluates that many times
faster than PROJ projects. Every fit is tested against the conversion itself.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Pair
from .blocks import BLOCK

FEWEST = 5000  # points; with fewer, the fit costs more than it saves
_DEGREES = (2, 3, 5, 8)
_METRES, _OF_A_DEGREE = 1e-5, 1e-10  # both are 0.01 mm on the ground
_NODES = np.cos(np.linspace(0, np.pi, 19))  # Chebyshev's. Every second one only tests the fit.
_U, _V = (axis.ravel() for axis in np.meshgrid(_NODES, _NODES))
_FITTED = np.flatnonzero(np.outer(*[np.arange(len(_NODES)) % 2 == 0] * 2))


def through_fit(convert: Callable[[Floats, Floats], Pair], x: Floats, y: Floats) -> Pair:
    """Return `convert(x, y)` within 0.01 mm. The conversion must have no grid in it.

    Where no polynomial is that close over the box of the points, all of them are converted.
    """
    if len(x) < FEWEST:
        return convert(x, y)
    low, high = np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
    middle, half = (low + high) / 2, (high - low) / 2
    exact = np.array(convert(middle[0] + half[0] * _U, middle[1] + half[1] * _V))
    surfaces = _surfaces(exact) if np.isfinite(exact).all() else None
    if surfaces is None:
        return convert(x, y)
    per_unit = 1 / np.where(half > 0, half, 1.0)
    moved = np.empty((2, len(x)))
    for start in range(0, len(x), BLOCK):
        block = slice(start, start + BLOCK)
        u, v = (x[block] - middle[0]) * per_unit[0], (y[block] - middle[1]) * per_unit[1]
        for axis, surface in enumerate(surfaces):
            moved[axis, block] = _value(surface, u, v)
    return moved[0], moved[1]


def _surfaces(exact: Floats) -> list[list[Floats]] | None:
    """Return the simplest fit that is close enough, as [output][power of v][power of u]."""
    tolerance = _OF_A_DEGREE if np.abs(exact).max() <= 360 else _METRES
    mean = exact.mean(axis=1)
    for degree in _DEGREES:
        lengths = range(degree + 1, 0, -1)
        powers = [(i, j) for j, length in enumerate(lengths) for i in range(length)]
        terms = np.array([_U**i * _V**j for i, j in powers]).T
        solution = np.linalg.lstsq(terms[_FITTED], exact.T[_FITTED] - mean, rcond=None)[0]
        solution[0] += mean
        if np.abs(terms @ solution - exact.T).max() <= tolerance / 2:
            return [np.split(column, np.cumsum(lengths)[:-1]) for column in solution.T]
    return None


def _value(surface: list[Floats], u: Floats, v: Floats) -> Floats:
    total = np.full(len(u), surface[-1][0])
    for of_u in surface[-2::-1]:
        row = u * of_u[-1]
        for coefficient in of_u[-2:0:-1]:
            row += coefficient
            row *= u
        row += of_u[0]
        total *= v
        total += row
    return total
