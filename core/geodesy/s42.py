"""The datum shift of S-42 (EPSG:15998), good to a few metres. Coordinates are in degrees."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Pair
from .datum_shift import DatumShift
from .ellipsoid import GRS80, KRASOVSKY
from .helmert import Helmert

SHIFT = Helmert(26.0, -121.0, -78.0)
_TO_ETRS89 = DatumShift(KRASOVSKY, SHIFT, GRS80)
_FROM_ETRS89 = DatumShift(GRS80, Helmert(-SHIFT.tx, -SHIFT.ty, -SHIFT.tz), KRASOVSKY)


def to_etrs89(lon: Floats, lat: Floats) -> Pair:
    """Return ETRS89 degrees from S-42 degrees. A latitude beyond 90 gives NaN."""
    return _shift(_TO_ETRS89, lon, lat)


def from_etrs89(lon: Floats, lat: Floats) -> Pair:
    """Return S-42 degrees from ETRS89 degrees. A latitude beyond 90 gives NaN."""
    return _shift(_FROM_ETRS89, lon, lat)


def _shift(shift: DatumShift, lon: Floats, lat: Floats) -> Pair:
    lat = np.where(np.abs(lat) <= 90, lat, np.nan)
    lon, lat = shift.anywhere(np.radians(lon), np.radians(lat), 0.0)
    return np.degrees(lon), np.degrees(lat)
