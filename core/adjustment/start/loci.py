"""A place from any mix of rays, distances and angles seen from it. Places are complex."""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from math import sin, sqrt, tan
from typing import Union

from ...plane.intersections import cross
from ...plane.places import unit

_MOST_LOCI = 8
_MET = 1e-4  # metres; two loci that miss by more do not cross
_FLAT = 1e-3  # the sine of an angle at which two loci are taken not to cross
_NEAR = 1e-3  # of the figure's size: places so near are one, and a miss so small is none


@dataclass(frozen=True)
class Ray:
    """The places on a bearing from `start`. `heading` has a length of 1."""

    start: complex
    heading: complex

    def miss(self, place: complex) -> float:
        """Return how far a place is from the ray's point at the same distance from its start."""
        return abs(place - self.start - abs(place - self.start) * self.heading)


@dataclass(frozen=True)
class Arc:
    """The places at a measured distance from `centre`."""

    centre: complex
    radius: float

    def miss(self, place: complex) -> float:
        """Return how far a place lies from the circle."""
        return abs(abs(place - self.centre) - self.radius)


@dataclass(frozen=True)
class Angle:
    """The places from which `second` is seen `angle` further round than `first`."""

    first: complex
    second: complex
    angle: float

    def miss(self, place: complex) -> float:
        """Return the error of the angle seen from a place, as metres at the farther target."""
        first, second = self.first - place, self.second - place
        turn = second * first.conjugate() / unit(self.angle)
        return abs(phase(turn)) * max(abs(first), abs(second))

    def shape(self) -> Ray | Arc:
        """Return the circle on which these places lie, or the line if the angle is flat."""
        chord = self.second - self.first
        if abs(sin(self.angle)) < _FLAT:
            return Ray(self.first, chord / abs(chord))
        centre = self.first + chord / 2 * complex(1, 1 / tan(self.angle))
        return Arc(centre, abs(centre - self.first))


Locus = Union[Ray, Arc, Angle]


def crossing(loci: Sequence[Locus], anchors: Sequence[complex]) -> complex | None:
    """Return the place that fits the loci best, or None if none does or another fits as well.

    It cannot be one of the `anchors`, the points from which the loci were drawn.
    """
    shapes = [locus.shape() if isinstance(locus, Angle) else locus for locus in loci[:_MOST_LOCI]]
    fits = []
    for first, second in combinations(shapes, 2):
        for place in _meetings(first, second):
            reaches = [abs(place - anchor) for anchor in anchors]
            if min(reaches) > 1e-5 * max(reaches):
                fits.append((sum(locus.miss(place) for locus in loci), min(reaches), place))
    if not fits:
        return None
    miss, size, best = min(fits, key=lambda fit: fit[0])
    near = size * _NEAR
    if len(loci) > 2 and miss > 10 * near:
        return best  # a blunder among them, which the adjustment will show
    apart = near if len(loci) == 2 else 10 * near  # spare loci scatter their meetings
    rivals = (other for other, _, place in fits if abs(place - best) > apart)
    is_clear = all(other > 1.1 * miss + near for other in rivals)
    return best if is_clear and (len(loci) > 2 or miss < _MET) else None


def _meetings(first: Ray | Arc, second: Ray | Arc) -> list[complex]:
    """A ray counts as its whole line. Loci that just fail to meet give their nearest place."""
    if isinstance(first, Arc):
        if isinstance(second, Ray):
            return _meetings(second, first)
        base = abs(second.centre - first.centre)
        if base < _FLAT * min(first.radius, second.radius) or not base:
            return []
        heading = (second.centre - first.centre) / base
        along = (first.radius**2 - second.radius**2 + base**2) / (2 * base)
        return _meetings(Ray(first.centre + along * heading, heading * 1j), first)
    if isinstance(second, Arc):
        centre = (second.centre - first.start) / first.heading
        half = sqrt(max(second.radius**2 - centre.imag**2, 0))
        return [first.start + first.heading * (centre.real + side) for side in (half, -half)]
    sine = cross(first.heading, second.heading)
    if abs(sine) < _FLAT:
        return []
    return [first.start + first.heading * cross(second.start - first.start, second.heading) / sine]
