"""Quasigeoids: a normal height is the ellipsoidal height less the undulation N."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .grid_files import CR_2005, DMQSK2014_E, DVRM05
from .grid_store import GridStore
from .systems import Country, Height

QUASIGEOIDS = {
    (Country.CZ, Height.BPV): CR_2005,
    (Country.SK, Height.BPV): DVRM05,
    (Country.SK, Height.EVRF2007): DMQSK2014_E,
}


def undulation(
    country: Country, system: Height, lon: Floats, lat: Floats, grids: GridStore
) -> Floats:
    """Return N in metres at ETRS89 positions in radians, or NaN beyond the grid.

    For ellipsoidal heights it is zero.
    """
    if system is Height.ELLIPSOIDAL:
        return np.zeros(len(lon))
    grid = grids.load(QUASIGEOIDS[country, system])
    interpolate = grid.bicubic if country is Country.CZ else grid.bilinear
    return interpolate(lon, lat)[0].astype(np.float64)
