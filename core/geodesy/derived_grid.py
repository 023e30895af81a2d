"""One shift grid for both countries, with which any PROJ can follow the official routes.

It lies on Bessel longitude and latitude and holds the official result less `KEY`, the Czech
Helmert key. Beyond the official grids it follows the approximate routes, and fades to nothing.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import radians

import numpy as np

from ..arrays import Floats
from . import border, krovak
from .datum_shift import DatumShift
from .ellipsoid import BESSEL, GRS80
from .grid import Grid
from .grid_store import GridStore
from .helmert import ARCSECOND
from .routes import find_route
from .steps import JTSK05_TO_ETRS89, Setting
from .systems import Country, System
from .transformation import DEFAULT_HEIGHT

# With the full matrix, since PROJ inverts the small-angle one 8 mm off.
KEY = replace(JTSK05_TO_ETRS89.key, exact=True)

# A quarter of the Slovak grid's cell and in step with it, so that its kinks fall on our nodes.
_WEST, _NORTH, _LON_STEP, _LAT_STEP = 11.4, 51.38, 0.025 / 4, 0.0168 / 4
_COLUMNS, _ROWS = 1889, 973
_FADE = 24  # nodes
_STRIP = 8  # rows at a time


def derive(
    grids: GridStore, along_border: Country | None, progress: Callable[[float], None]
) -> Grid:
    """Compute the grid, whose two bands are latitude and longitude offsets in arcseconds.

    `along_border` gives the 5 km on each side of the border line to one country. `progress` gets
    the share that is done, and may raise to cancel.
    """
    west, north, lon_step, lat_step = map(radians, (_WEST, _NORTH, _LON_STEP, _LAT_STEP))
    grid = Grid(west, north, lon_step, lat_step, np.zeros((_ROWS, _COLUMNS, 2), np.float32))
    lon, lat = grid.nodes()
    rough = {country: np.empty_like(grid.values) for country in Country}
    residual = {country: np.empty_like(grid.values) for country in Country}
    slovak, near = np.empty((2, _ROWS, _COLUMNS), bool)
    plain = DatumShift(BESSEL, KEY, GRS80)
    setting = Setting(DEFAULT_HEIGHT, grids)
    for start in range(0, _ROWS, _STRIP):
        progress(start / _ROWS)
        rows = slice(start, start + _STRIP)
        position = lon[rows].ravel(), lat[rows].ravel()
        base = np.array(plain.in_region(*position, 0.0))
        plane = krovak.forward(*position)
        slovak[rows], near[rows] = (side.reshape(-1, _COLUMNS) for side in border.sides(*base))
        for country in Country:
            official, approximate = (
                _to_etrs89(country, loose, plane, setting) for loose in (False, True)
            )
            # The key stretches a shift by 1e-4, a millimetre of the largest, so take it back.
            shift = approximate - base
            shift += approximate - plain.in_region(
                position[0] + shift[0], position[1] + shift[1], 0.0
            )
            rough[country][rows] = _as_bands(shift)
            residual[country][rows] = _as_bands(official - approximate)
    if along_border:
        slovak = np.where(near, along_border is Country.SK, slovak)
    czech_part, slovak_part = (_extended(residual[country]) for country in Country)
    slovak |= np.isnan(czech_part[..., 0]) & ~np.isnan(slovak_part[..., 0])
    fields = [
        rough[country] + np.nan_to_num(part)
        for country, part in ((Country.SK, slovak_part), (Country.CZ, czech_part))
    ]
    fade = np.minimum.outer(_ramp(_ROWS), _ramp(_COLUMNS))
    grid.values[:] = np.where(slovak[..., None], *fields) * fade[..., None]
    return grid


def _to_etrs89(
    country: Country, approximate: bool, plane: tuple[Floats, Floats], setting: Setting
) -> Floats:
    first, second = plane
    with np.errstate(invalid="ignore"):
        for step in find_route(country, System.JTSK, System.ETRS89, approximate).steps:
            first, second = step.forward(first, second, setting)
    return np.array([first, second])


def _as_bands(shift: Floats) -> Floats:
    return (shift[::-1].T / ARCSECOND).reshape(-1, _COLUMNS, 2)


def _extended(values: Floats) -> Floats:
    """Continue values in straight lines past their edge, so that no cell there holds a jump."""
    for axis in (0, 1, 0, 1):
        for step in (1, -1):
            beyond = 2 * np.roll(values, step, axis) - np.roll(values, 2 * step, axis)
            np.copyto(values, beyond, where=np.isnan(values))
    return values


def _ramp(count: int) -> Floats:
    index = np.arange(count)
    return np.minimum(np.minimum(index, index[::-1]) / _FADE, 1)
