"""Longitude and latitude from one ellipsoid to another, through a Helmert key."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Pair
from .area import REGION
from .ellipsoid import Ellipsoid
from .helmert import Helmert

_MIDDLE = ((REGION.west + REGION.east) / 2, (REGION.south + REGION.north) / 2)
_HALF = ((REGION.east - REGION.west) / 2, (REGION.north - REGION.south) / 2)
_HEIGHT_STEP = 1000.0
# The highest power of longitude for each power of latitude.
_SHIFT_DEGREES = (5, 4, 3, 2, 1, 0)
_HEIGHT_DEGREES = (3, 2, 1)


@dataclass(frozen=True)
class DatumShift:
    """A Helmert key with the ellipsoids at its two ends."""

    source: Ellipsoid
    key: Helmert
    target: Ellipsoid

    def anywhere(self, lon: Floats, lat: Floats, height: Floats | float) -> Pair:
        """Return longitude and latitude on the target ellipsoid, through geocentric coordinates.

        Angles are radians, and `height` is metres above the source ellipsoid.
        """
        moved = self.key.apply(*self.source.to_geocentric(lon, lat, height))
        return self.target.from_geocentric(*moved)[:2]

    def in_region(self, lon: Floats, lat: Floats, height: Floats | float) -> Pair:
        """Return what `anywhere` does, several times faster, for points in `REGION`.

        It is within 0.1 mm up to a height of 3 km. The shift is small and smooth, so a polynomial
        in single precision holds it. Outside `REGION` the result is wrong, and not NaN.
        """
        u, v = (lon - _MIDDLE[0]).astype(np.float32), (lat - _MIDDLE[1]).astype(np.float32)
        at_zero, per_metre = self._surfaces
        shift = _evaluate(at_zero, u, v)
        if np.ndim(height) or height:
            change = _evaluate(per_metre, u, v)
            change *= np.asarray(height, np.float32)
            shift += change
        return lon + shift[0], lat + shift[1]

    @cached_property
    def _surfaces(self) -> tuple[list[Floats], list[Floats]]:
        nodes = np.cos(np.linspace(0, np.pi, 15))  # Chebyshev's, which even out the error
        u, v = (axis.ravel() for axis in np.meshgrid(nodes * _HALF[0], nodes * _HALF[1]))
        lon, lat = u + _MIDDLE[0], v + _MIDDLE[1]
        low, high = (np.array(self.anywhere(lon, lat, height)) for height in (0.0, _HEIGHT_STEP))
        return (
            _fit(u, v, low - (lon, lat), _SHIFT_DEGREES),
            _fit(u, v, (high - low) / _HEIGHT_STEP, _HEIGHT_DEGREES),
        )


def _fit(u: Floats, v: Floats, values: Floats, degrees: tuple[int, ...]) -> list[Floats]:
    """Return the coefficients of a surface as [power of v][power of u, output, 1]."""
    terms = [u**i * v**j for j, degree in enumerate(degrees) for i in range(degree + 1)]
    solution = np.linalg.lstsq(np.array(terms).T, values.T, rcond=None)[0]
    ends = np.cumsum([degree + 1 for degree in degrees])[:-1]
    return np.split(solution.astype(np.float32)[..., None], ends)


def _evaluate(coefficients: list[Floats], u: Floats, v: Floats) -> Floats:
    total = np.zeros((2, len(u)), np.float32)
    for power_of_v, of_u in reversed(list(enumerate(coefficients))):
        if len(of_u) > 1:
            row = of_u[-1] * u
            for coefficient in of_u[-2:0:-1]:
                row += coefficient
                row *= u
            total += row
        total += of_u[0]
        if power_of_v:
            total *= v
    return total
