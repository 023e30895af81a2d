"""Geocentric coordinates on each system's own ellipsoid, in which a spatial key works.

That is GRS80 for ETRS89, and Bessel for every realisation of S-JTSK. No datum is shifted.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from . import krovak, modified_krovak
from .axes import to_east_north, to_yx
from .ellipsoid import BESSEL, GRS80, Triple
from .systems import System


def to_geocentric(system: System, east: Floats, north: Floats, height: Floats) -> Triple:
    """Return geocentric X, Y and Z in metres. A point beyond the projection is NaN.

    `east` and `north` are metres, or degrees in ETRS89. `height` is taken as above the ellipsoid.
    """
    if system is System.ETRS89:
        return GRS80.to_geocentric(np.radians(east), np.radians(north), height)
    projection = modified_krovak if system is System.JTSK05 else krovak
    lon, lat = projection.inverse(*to_yx(east, north))
    return BESSEL.to_geocentric(lon, lat, height)


def from_geocentric(system: System, x: Floats, y: Floats, z: Floats) -> Triple:
    """Return east, north and the height, as `to_geocentric` takes them.

    East and north are NaN for a point beyond the projection.
    """
    if system is System.ETRS89:
        lon, lat, height = GRS80.from_geocentric(x, y, z)
        return np.degrees(lon), np.degrees(lat), height
    lon, lat, height = BESSEL.from_geocentric(x, y, z)
    projection = modified_krovak if system is System.JTSK05 else krovak
    east, north = to_east_north(*projection.forward(lon, lat))
    return east, north, height
