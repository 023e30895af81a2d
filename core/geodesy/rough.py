"""Positions beyond the official routes, for outlines and extents that run on abroad.

They are metres off, and callers must say so.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Pair
from . import border, krovak
from .area import REGION
from .axes import to_east_north, to_yx
from .steps import ETRS89_TO_JTSK03, ETRS89_TO_JTSK05, JTSK03_TO_ETRS89, JTSK05_TO_ETRS89

_MARGIN = 1e-3  # radians, more than any datum shift


def to_jtsk(lon: Floats, lat: Floats) -> Pair:
    """Return S-JTSK east and north in metres from ETRS89 degrees.

    A position beyond `REGION` is first pulled in to its edge.
    """
    lon = np.clip(np.radians(lon), REGION.west + _MARGIN, REGION.east - _MARGIN)
    lat = np.clip(np.radians(lat), REGION.south + _MARGIN, REGION.north - _MARGIN)
    keys = (key.in_region(lon, lat, 0.0) for key in (ETRS89_TO_JTSK03, ETRS89_TO_JTSK05))
    return to_east_north(*krovak.forward(*np.where(border.sides(lon, lat)[0], *keys)))


def to_etrs89(east: Floats, north: Floats) -> Pair:
    """Return ETRS89 degrees from S-JTSK east and north in metres, or NaN beyond `REGION`."""
    lon, lat = krovak.inverse(*to_yx(east, north))
    keys = (key.in_region(lon, lat, 0.0) for key in (JTSK03_TO_ETRS89, JTSK05_TO_ETRS89))
    lon, lat = np.degrees(np.where(border.sides(lon, lat)[0], *keys))
    return lon, lat
