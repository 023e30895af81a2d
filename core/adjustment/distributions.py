"""Quantiles of the normal, Student's and the chi-squared distribution."""

from __future__ import annotations

from collections.abc import Callable
from math import exp, lgamma, log, sqrt
from statistics import NormalDist


def normal(probability: float) -> float:
    """Return the value that a standard normal variable stays under with this probability."""
    return NormalDist().inv_cdf(probability)


def student(freedom: int, probability: float) -> float:
    """Return the quantile of Student's t, for a probability over a half."""

    def below(t: float) -> float:
        return 1 - _beta(freedom / 2, 0.5, freedom / (freedom + t * t)) / 2

    return _inverse(below, probability, 1.0)


def chi_squared(freedom: int, probability: float) -> float:
    """Return the value that chi-squared stays under with this probability."""
    return _inverse(lambda x: _gamma(freedom / 2, x / 2), probability, freedom)


def tau(freedom: int, probability: float) -> float:
    """Return the quantile of Pope's tau: a residual divided by the m0 which it is a part of."""
    t = student(freedom - 1, probability)
    return sqrt(freedom * t * t / (freedom - 1 + t * t))


def _inverse(below: Callable[[float], float], probability: float, middle: float) -> float:
    low, high, step = 0.0, middle, sqrt(middle)
    while below(high) < probability:
        low, high, step = high, high + step, 2 * step
    for _ in range(45):
        half = (low + high) / 2
        low, high = (half, high) if below(half) < probability else (low, half)
    return (low + high) / 2


def _series(ratio: Callable[[int], float]) -> float:
    """Sum 1 + r(0) + r(0) r(1) + …, whose terms must be positive."""
    total, term, count = 1.0, 1.0, 0
    while term > 1e-16 * total:
        term *= ratio(count)
        total, count = total + term, count + 1
    return total


def _gamma(a: float, x: float) -> float:
    """The regularised lower incomplete gamma function (DLMF 8.7.1)."""
    return exp(a * log(x) - x - lgamma(a + 1)) * _series(lambda n: x / (a + 1 + n))


def _beta(a: float, b: float, x: float) -> float:
    """The regularised incomplete beta function (DLMF 8.17.8), from the end that is nearer."""
    if x > 0.5:
        return 1 - _beta(b, a, 1 - x) if x < 1 else 1.0
    first = exp(a * log(x) + b * log(1 - x) + lgamma(a + b) - lgamma(a + 1) - lgamma(b))
    return first * _series(lambda n: x * (a + b + n) / (a + 1 + n))
