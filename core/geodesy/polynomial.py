"""Smooth functions of one variable as short polynomials.

The routes cover a few degrees only. Over so short a range a polynomial equals a sine or a
conformal latitude to a micrometre on the ground, and numpy evaluates it several times faster.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Floats, Pair


class Polynomial:
    """The Chebyshev interpolant of `function`. It means nothing outside `low` to `high`."""

    def __init__(
        self, function: Callable[[Floats], Floats], low: float, high: float, degree: int
    ) -> None:
        self._middle, half = (low + high) / 2, (high - low) / 2

        def scaled(t: Any) -> Any:
            return function(self._middle + half * t)

        series = chebyshev.chebinterpolate(scaled, degree)
        powers = chebyshev.cheb2poly(series) / half ** np.arange(degree + 1)
        self._descending = powers[::-1].tolist()

    def __call__(self, x: Floats) -> Floats:
        if np.shape(x) == (1,):  # Python does the same steps on one number ten times as fast
            return np.array([self._at(float(x[0]))])
        return self._at(x)  # type: ignore[no-any-return]

    def _at(self, x: Any) -> Any:
        offset = x - self._middle
        value = offset * self._descending[0]
        for coefficient in self._descending[1:-1]:
            value += coefficient
            value *= offset
        value += self._descending[-1]
        return value


def with_cosine(sine: Floats) -> Pair:
    """Return the sine and the cosine of an angle between -90 and 90 degrees, from its sine."""
    cosine = sine * sine
    np.subtract(1.0, cosine, out=cosine)
    return sine, np.sqrt(cosine, out=cosine)
