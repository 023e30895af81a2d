"""Points fixed by two distances, two directions or two lines. Places are X + iY."""

from __future__ import annotations

from bisect import bisect
from cmath import phase
from collections.abc import Sequence
from math import pi, sin, sqrt

from ..errors import KrovakError
from ..i18n import tr
from ..units import GON
from .places import Point, bearing, distance, unit

Ray = tuple[Point, float]  # from a point along a bearing

_PARALLEL = 0.01 * GON


def cross(a: complex, b: complex) -> float:
    """Return the cross product of two vectors, which is positive if b points to the right of a."""
    return (a.conjugate() * b).imag


def angle_at(place: complex, first: Point, second: Point) -> float:
    """Return the angle at `place` between the directions to two points, from 0 to pi."""
    return abs(phase((second.place - place) * (first.place - place).conjugate()))


def from_distances(first: Point, a: float, second: Point, b: float, right: bool) -> complex:
    """Return the place `a` metres from `first` and `b` metres from `second`.

    It lies to the `right` or the left of the line from `first` to `second`. Circles that do not
    meet are refused.
    """
    heading, base = unit(bearing(first, second)), distance(first, second)
    along = (a * a - b * b + base * base) / (2 * base)
    if min(a, b) <= 0 or abs(along) > a + 1e-9:
        raise KrovakError(
            tr(
                "The circles of {a:.3f} m round {first} and {b:.3f} m round {second} do not meet: "
                "the points are {base:.3f} m apart. Check the numbers and the distances.",
                a=a,
                b=b,
                first=first.number,
                second=second.number,
                base=base,
            )
        )
    across = sqrt(max(a * a - along * along, 0))
    return first.place + heading * complex(along, across if right else -across)


def of_lines(first: Ray, second: Ray) -> complex:
    """Return where two whole lines cross. Lines within 0.01 gon of parallel are refused."""
    a, b = unit(first[1]), unit(second[1])
    if abs(cross(a, b)) < _PARALLEL:
        raise KrovakError(
            tr(
                "The lines through {first} and {second} are parallel and do not cross. Check their "
                "points.",
                first=first[0].number,
                second=second[0].number,
            )
        )
    return first[0].place + a * cross(second[0].place - first[0].place, b) / cross(a, b)


def from_directions(first: Ray, second: Ray) -> complex:
    """Return the forward intersection of two rays. One behind a station is refused."""
    place = of_lines(first, second)
    for station, heading in (first, second):
        if ((place - station.place) / unit(heading)).real <= 0:
            raise KrovakError(
                tr(
                    "The directions meet behind {station}, not before it. Check the angles.",
                    station=station.number,
                )
            )
    return place


def best_pair(rays: Sequence[Ray]) -> tuple[Ray, Ray]:
    """Return the two rays that cross most nearly at a right angle."""
    order = sorted(range(len(rays)), key=lambda index: rays[index][1] % pi)
    lines = [rays[index][1] % pi for index in order]
    pairs = (
        sorted((index, order[(bisect(lines, (line + pi / 2) % pi) - side) % len(order)]))
        for index, line in zip(order, lines)
        for side in (0, 1)
    )
    first, second = max(pairs, key=lambda pair: abs(sin(rays[pair[0]][1] - rays[pair[1]][1])))
    return rays[first], rays[second]


def offsets(start: Point, end: Point, point: Point) -> complex:
    """Return a point's metres along the line from `start`, plus i times those to its right."""
    return (point.place - start.place) / unit(bearing(start, end))


def foot(start: Point, end: Point, point: Point) -> complex:
    """Return the foot of the perpendicular from `point` to the line through the other two."""
    return start.place + offsets(start, end, point).real * unit(bearing(start, end))


def similarity(local: Sequence[complex], given: Sequence[complex]) -> tuple[complex, complex]:
    """Return the origin and the factor of given = origin + factor · local, by least squares.

    Local places that all coincide are refused.
    """
    local_middle, middle = sum(local) / len(local), sum(given) / len(given)
    spread = sum(abs(z - local_middle) ** 2 for z in local)
    if spread < 1e-6:
        raise KrovakError(tr("The measures put the given points at one place. Check them."))
    factor = (
        sum((w - middle) * (z - local_middle).conjugate() for z, w in zip(local, given)) / spread
    )
    return middle - factor * local_middle, factor
