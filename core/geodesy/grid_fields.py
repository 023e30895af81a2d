"""What the official grids say at places in S-JTSK, for maps and tables."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Pair
from . import krovak, rough
from .axes import to_east_north, to_yx
from .grid_files import CZECH_SHIFT, SLOVAK_SHIFT, GridFile
from .grid_store import GridStore
from .heights import QUASIGEOIDS, undulation
from .helmert import ARCSECOND
from .steps import SLOVAK_GRID, Setting

SHIFTS = (SLOVAK_SHIFT, CZECH_SHIFT)


def at_nodes(file: GridFile, grids: GridStore) -> tuple[Pair, Floats]:
    """Return the nodes that hold a value, and `values[quantity, node]` in metres.

    A shift grid gives east and north in S-JTSK, with dY and dX of the newer realisation less
    S-JTSK. A quasigeoid gives ETRS89 degrees, with its height.
    """
    grid = grids.load(file)
    held = ~np.isnan(grid.values).any(axis=2)
    first, second = (axis[held] for axis in grid.nodes())
    values = grid.values[held].T.astype(float)
    if file is CZECH_SHIFT:
        return (first, second), np.array(to_yx(*np.round(values, 6)))
    if file is SLOVAK_SHIFT:
        y, x = krovak.forward(first + values[1] * ARCSECOND, second + values[0] * ARCSECOND)
        return to_east_north(y, x), np.array(krovak.forward(first, second)) - (y, x)
    return (np.degrees(first), np.degrees(second)), values


def at_places(file: GridFile, east: Floats, north: Floats, grids: GridStore) -> Floats:
    """Return the quantities of `at_nodes` at any S-JTSK east and north, or NaN beyond the grid."""
    if file is CZECH_SHIFT:
        return np.array(to_yx(*grids.load(file).bicubic(east, north).astype(float)))
    if file is SLOVAK_SHIFT:
        y, x = to_yx(east, north)
        lon, lat = SLOVAK_GRID.inverse(*krovak.inverse(y, x), Setting(0.0, grids))
        return np.array(krovak.forward(lon, lat)) - (y, x)
    # A position 2 m off changes a quasigeoid by 0.2 mm, so the shift grids are not needed.
    lon, lat = np.radians(rough.to_etrs89(east, north))
    country, system = next(key for key, model in QUASIGEOIDS.items() if model is file)
    return undulation(country, system, lon, lat, grids)[None]


def length_distortion(east: Floats, north: Floats) -> Floats:
    """Return the Křovák projection's length distortion in cm/km, or NaN far from both countries."""
    return (krovak.scale_factor(*to_yx(east, north)) - 1) * 1e5
