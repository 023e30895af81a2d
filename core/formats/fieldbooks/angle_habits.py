"""What a book's angles show of their unit and their zero, where the book does not say."""

from __future__ import annotations

from collections.abc import Sequence
from math import sin
from statistics import median

from ...units import GON, sexagesimal_parts

_STEEP = sin(30 * GON)


def look_like_degrees(directions: Sequence[float], zeniths: Sequence[float]) -> bool:
    """Return whether angles, as they are written, are more likely degrees than gon."""
    every = [*directions, *zeniths]
    if not every or max(every) > 360:
        return False
    level = [min(zenith, 360 - zenith) for zenith in zeniths]
    fractions = [sexagesimal_parts(value)[1:] for value in set(every) if value % 1]
    sexagesimal = len(fractions) >= 12 and all(max(parts) < 60 for parts in fractions)
    return sexagesimal or (bool(level) and abs(median(level) - 90) < 4)


def look_like_elevations(angles: Sequence[float]) -> bool:
    """Return whether two thirds of the angles would point nearly straight up or down from the
    zenith.

    An angle of exactly 0 may stand for none.
    """
    steep = [abs(sin(angle)) < _STEEP for angle in angles if angle]
    return bool(steep) and 3 * sum(steep) >= 2 * len(steep)
