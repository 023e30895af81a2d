"""The steps that the national routes are made of, each with its way back.

A step takes and gives longitude and latitude in radians, or positive Y and X in metres.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..arrays import Floats, Pair
from ..i18n import tr_later
from . import krovak, modified_krovak
from .axes import to_east_north
from .datum_shift import DatumShift
from .ellipsoid import BESSEL, GRS80
from .grid import Grid
from .grid_files import CZECH_SHIFT, SLOVAK_SHIFT, GridFile
from .grid_store import GridStore
from .helmert import ARCSECOND, Helmert
from .modified_krovak import FALSE_ORIGIN

# fmt: off
ETRS89_TO_JTSK03 = DatumShift(GRS80, Helmert(
    -485.014055, -169.473618, -483.842943, 7.78625453, 4.39770887, 4.10248899, exact=True), BESSEL)
JTSK03_TO_ETRS89 = DatumShift(BESSEL, Helmert(
    485.021, 169.465, 483.839, -7.786342, -4.397554, -4.102655, exact=True), GRS80)
ETRS89_TO_JTSK05 = DatumShift(GRS80, Helmert(
    -572.203, -85.328, -461.934, 4.97311727, 1.52900087, 5.24832714, -3.5393), BESSEL)
JTSK05_TO_ETRS89 = DatumShift(BESSEL, Helmert(
    572.213, 85.334, 461.940, -4.97316164, -1.52899176, -5.24836073, 3.5378), GRS80)
# fmt: on

# The Czech quasigeoid is within 3 m of this, which moves a position by 0.05 mm at most.
# So a position never needs the quasigeoid grid.
CZECH_MEAN_UNDULATION = 45.0


@dataclass(frozen=True)
class Setting:
    """What a step may need besides the position: its Bpv height in metres, and the grids."""

    bpv_height: Floats | float
    grids: GridStore


Move = Callable[[Floats, Floats, Setting], Pair]


@dataclass(frozen=True)
class RouteStep:
    """One step of a route with its way back. `title` is translated when it is logged."""

    title: str
    forward: Move
    inverse: Move
    grid: GridFile | None = None

    def reversed(self) -> RouteStep:
        """Return the step that leads the other way, under the same title."""
        return replace(self, forward=self.inverse, inverse=self.forward)


def _jtsk03_to_jtsk(lon: Floats, lat: Floats, setting: Setting) -> Pair:
    lat_shift, lon_shift = setting.grids.load(SLOVAK_SHIFT).bilinear(lon, lat)
    return lon + lon_shift * ARCSECOND, lat + lat_shift * ARCSECOND


def _jtsk_to_jtsk03(lon: Floats, lat: Floats, setting: Setting) -> Pair:
    grid = setting.grids.load(SLOVAK_SHIFT)
    lon03, lat03 = lon, lat
    for _ in range(2):  # the first pass leaves 0.2 mm, the second nothing
        lat_shift, lon_shift = grid.bilinear(lon03, lat03)
        lon03, lat03 = lon - lon_shift * ARCSECOND, lat - lat_shift * ARCSECOND
    return lon03, lat03


def _jtsk_to_jtsk05(y: Floats, x: Floats, setting: Setting) -> Pair:
    east_shift, north_shift = setting.grids.load(CZECH_SHIFT).bicubic(*to_east_north(y, x))
    return y + FALSE_ORIGIN - east_shift, x + FALSE_ORIGIN - north_shift


def _jtsk05_to_jtsk(y05: Floats, x05: Floats, setting: Setting) -> Pair:
    y, x = y05 - FALSE_ORIGIN, x05 - FALSE_ORIGIN
    table = _indexed_by_jtsk05(setting.grids.load(CZECH_SHIFT))
    east_shift, north_shift = table.bicubic(*to_east_north(y, x))
    return y + east_shift, x + north_shift


@lru_cache(maxsize=1)
def _indexed_by_jtsk05(table: Grid) -> Grid:
    """Iterate the table once at its nodes rather than at every point; they differ by 0.03 mm."""
    east, north = (axis.ravel() for axis in table.nodes())
    shifts = table.values.reshape(-1, 2)
    iterated = table.bicubic(east - shifts[:, 0], north - shifts[:, 1]).T
    values = np.where(np.isnan(iterated), shifts, iterated)
    return replace(table, values=values.reshape(table.values.shape))


SLOVAK_HELMERT = RouteStep(
    tr_later("Helmert key between ETRS89 and JTSK03 (full rotation matrix, height 0)"),
    lambda lon, lat, _: ETRS89_TO_JTSK03.in_region(lon, lat, 0.0),
    lambda lon, lat, _: JTSK03_TO_ETRS89.in_region(lon, lat, 0.0),
)
SLOVAK_GRID = RouteStep(
    tr_later("shift grid between JTSK03 and JTSK (bilinear)"),
    _jtsk03_to_jtsk,
    _jtsk_to_jtsk03,
    SLOVAK_SHIFT,
)
KROVAK = RouteStep(
    tr_later("Křovák projection"),
    lambda lon, lat, _: krovak.forward(lon, lat),
    lambda y, x, _: krovak.inverse(y, x),
)
CZECH_HELMERT = RouteStep(
    tr_later("Helmert key between ETRS89 and S-JTSK/05 (small-angle matrix, real height)"),
    lambda lon, lat, at: ETRS89_TO_JTSK05.in_region(
        lon, lat, at.bpv_height + CZECH_MEAN_UNDULATION
    ),
    lambda lon, lat, at: JTSK05_TO_ETRS89.in_region(lon, lat, at.bpv_height),
)
MODIFIED_KROVAK = RouteStep(
    tr_later("modified Křovák projection"),
    lambda lon, lat, _: modified_krovak.forward(lon, lat),
    lambda y, x, _: modified_krovak.inverse(y, x),
)
CZECH_TABLE = RouteStep(
    tr_later("correction table between S-JTSK/05 and S-JTSK (bicubic)"),
    _jtsk05_to_jtsk,
    _jtsk_to_jtsk05,
    CZECH_SHIFT,
)
WITHOUT_CZECH_TABLE = RouteStep(
    tr_later("S-JTSK/05 taken as S-JTSK, without the correction table"),
    lambda y, x, _: (y - FALSE_ORIGIN, x - FALSE_ORIGIN),
    lambda y, x, _: (y + FALSE_ORIGIN, x + FALSE_ORIGIN),
)
WITHOUT_SLOVAK_GRID = RouteStep(
    tr_later("JTSK03 taken as JTSK, without the shift grid"),
    lambda lon, lat, _: (lon, lat),
    lambda lon, lat, _: (lon, lat),
)
