"""Ellipsoids and geocentric coordinates.

The way back follows B. R. Bowring, Transformation from spatial to geographical coordinates,
Survey Review 23 (1976). One step is good to a micrometre within 10 km of the surface.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

Triple = tuple[Floats, Floats, Floats]


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution. `a` is its semi-major axis in metres."""

    a: float
    inverse_flattening: float

    @property
    def b(self) -> float:
        """The semi-minor axis in metres."""
        return self.a * (1 - 1 / self.inverse_flattening)

    @property
    def e2(self) -> float:
        """The square of the first eccentricity."""
        return (2 - 1 / self.inverse_flattening) / self.inverse_flattening

    def to_geocentric(self, lon: Floats, lat: Floats, height: Floats | float) -> Triple:
        """Return X, Y and Z in metres, from radians and an ellipsoidal height in metres."""
        sin_lat = np.sin(lat)
        n = self.a / np.sqrt(1 - self.e2 * sin_lat**2)
        p = (n + height) * np.cos(lat)
        return p * np.cos(lon), p * np.sin(lon), (n * (1 - self.e2) + height) * sin_lat

    def from_geocentric(self, x: Floats, y: Floats, z: Floats) -> Triple:
        """Return longitude and latitude in radians, and the ellipsoidal height in metres."""
        p = np.hypot(x, y)
        u = np.arctan2(z * self.a, p * self.b)
        lat = np.arctan2(
            z + self.e2 * self.a**2 / self.b * np.sin(u) ** 3, p - self.e2 * self.a * np.cos(u) ** 3
        )
        sin_lat = np.sin(lat)
        height = p * np.cos(lat) + z * sin_lat - self.a * np.sqrt(1 - self.e2 * sin_lat**2)
        return np.arctan2(y, x), lat, height


BESSEL = Ellipsoid(6377397.155, 299.1528128)
GRS80 = Ellipsoid(6378137.0, 298.257222101)
KRASOVSKY = Ellipsoid(6378245.0, 298.3)
