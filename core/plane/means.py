"""Means and spreads of repeated measures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import tau

from .places import signed


def mean_of(values: Iterable[float | None]) -> float | None:
    """Return the mean of the values that are not None, or None if there is no such value."""
    known = [value for value in values if value is not None]
    return sum(known) / len(known) if known else None


def mean_angle(angles: Sequence[float], weights: Sequence[float] | None = None) -> float:
    """Return the mean of directions in radians, which is right also across 0 and 400 gon."""
    weights = weights or [1.0] * len(angles)
    offsets = (weight * signed(angle - angles[0]) for angle, weight in zip(angles, weights))
    return (angles[0] + sum(offsets) / sum(weights)) % tau


def spread(values: Iterable[float | None]) -> float:
    """Return the largest value less the smallest. None is passed over, and no value gives 0."""
    known = [value for value in values if value is not None]
    return max(known) - min(known) if known else 0.0


def angle_spread(angles: Sequence[float]) -> float:
    """Return the radians between the outermost of some close directions, also across zero."""
    return spread(signed(angle - angles[0]) for angle in angles)
