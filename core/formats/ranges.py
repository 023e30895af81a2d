"""Tells the system of a pair of numbers by where the point would lie."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Flags, Floats
from ..geodesy.modified_krovak import FALSE_ORIGIN

# Both countries with some 25 km to spare: tight, so that a lost digit falls outside.
Y_RANGE, X_RANGE = (140e3, 950e3), (900e3, 1360e3)
LAT_RANGE, LON_RANGE = (46.0, 53.0), (9.0, 26.0)
ORIGINS = {"EPSG:5514": 0.0, "EPSG:5516": FALSE_ORIGIN}


def is_yx(y: Any, x: Any, origin: float = 0.0) -> Any:
    """Return whether positive Y and X lie in Czechia or Slovakia. They may be arrays."""
    y, x = y - origin, x - origin
    return (y >= Y_RANGE[0]) & (y <= Y_RANGE[1]) & (x >= X_RANGE[0]) & (x <= X_RANGE[1]) & (y < x)


def krovak_crs(first: float, second: float) -> str | None:
    """Return the code of S-JTSK or S-JTSK/05 if the pair fits it, in any order and signs."""
    y, x = sorted((abs(first), abs(second)))
    return next((crs for crs, origin in ORIGINS.items() if is_yx(y, x, origin)), None)


def is_lat_lon(lat: float, lon: float) -> bool:
    """Return whether these degrees lie in or near Czechia and Slovakia."""
    return LAT_RANGE[0] <= lat <= LAT_RANGE[1] and LON_RANGE[0] <= lon <= LON_RANGE[1]


def far_rows(east: Floats, north: Floats) -> Flags:
    """Flag the points that lie far from the rest, if they are few of many.

    Far is over 1 km from the middle, and 30 times the usual distance. Among three or four points it
    is over 50 km.
    """
    reach = np.hypot(east - np.median(east), north - np.median(north))
    far = reach > max(1000.0 if len(reach) >= 5 else 50e3, 30 * float(np.median(reach)))
    return far & (far.sum() <= max(len(far) >= 3, len(far) // 10))
