"""Areas from measures taken in the field (Ratiborský, Geodezie 20, 7.1, 7.8 and 7.9).

Lengths are metres and angles radians. Each function returns square metres without rounding, and
raises `KrovakError` for measures that make no figure.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import pi, sin, sqrt

from ..errors import KrovakError
from ..i18n import tr


def _require(holds: bool) -> None:
    if not holds:
        raise KrovakError(tr("These measures make no figure. Check them and their number."))


def triangle_from_height(base: float, height: float) -> float:
    """Return a triangle's area from a side and the height on it. Neither may be negative."""
    _require(base >= 0 and height >= 0)
    return base * height / 2


def triangle_from_sides(a: float, b: float, c: float) -> float:
    """Return a triangle's area from its three sides. None may exceed the other two together.

    This is Heron's formula, in the order that keeps its digits for a thin triangle.
    """
    c, b, a = sorted((a, b, c))
    _require(c >= 0 and c >= a - b)
    return sqrt((a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c))) / 4


def triangle_from_two_sides(b: float, c: float, between: float) -> float:
    """Return a triangle's area from two sides and the angle `between` them, from 0 to pi."""
    _require(b >= 0 and c >= 0 and 0 <= between <= pi)
    return b * c * sin(between) / 2


def triangle_from_angles(side: float, alpha: float, beta: float) -> float:
    """Return a triangle's area from a side and the two angles at its ends, in radians.

    Both angles must be positive, and together less than pi.
    """
    _require(side >= 0 and alpha > 0 and beta > 0 and alpha + beta < pi)
    return side**2 * sin(alpha) * sin(beta) / sin(alpha + beta) / 2


def trapezoid(first: float, second: float, height: float) -> float:
    """Return a trapezoid's area from its two parallel sides and the `height` between them.

    The sides may be offsets from a measuring line. One that lies across the line from the other is
    given as negative, and the result is then the signed difference of the two triangles.
    """
    _require(height >= 0)
    return (first + second) / 2 * height


def quadrilateral(diagonal: float, first_height: float, second_height: float) -> float:
    """Return a quadrilateral's area from a diagonal and the heights of the other two corners.

    The corners lie on opposite sides of the diagonal, and no measure may be negative.
    """
    return triangle_from_height(diagonal, first_height) + triangle_from_height(
        diagonal, second_height
    )


def polar_area(distances: Sequence[float], directions: Sequence[float]) -> float:
    """Return a polygon's area from the distance and the direction to each corner in turn.

    All are measured from one station, which may stand inside or outside. Directions are radians,
    and there must be at least three corners.
    """
    _require(len(distances) == len(directions) >= 3 and min(distances) >= 0)
    rays = list(zip(distances, directions))
    return abs(sum(s * t * sin(b - a) for (s, a), (t, b) in zip(rays, rays[1:] + rays[:1]))) / 2


def sides_and_angles_area(sides: Sequence[float], angles: Sequence[float]) -> float:
    """Return a polygon's area from all its sides but the last, by Mascheroni's formula.

    `angles` are the inner angles between those sides in radians, so there is one fewer of them.
    """
    _require(len(angles) + 1 == len(sides) >= 2 and min(sides) >= 0)
    total = 0.0
    for i, first in enumerate(sides):
        turned = 0.0
        for j in range(i + 1, len(sides)):
            turned += angles[j - 1]
            total += (-1) ** (i + j + 1) * first * sides[j] * sin(turned)
    return abs(total) / 2
