"""Which side of the Czech-Slovak border a position is on.

The line is from Natural Earth (public domain) and is up to 4 km off. Seen from the south-east it
is the graph of a function, so a side is one table look-up. Past its ends it runs straight on,
through Austria and Poland, and leaves each country whole on its own side.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from math import cos, radians

import numpy as np

from ..arrays import Flags, Floats, Pair

NEAR = 5000.0  # metres
_STEP = 20.0  # metres along the line in the look-up table
_RADIUS = 6_381_000.0

# fmt: off
LINE_DEGREES = (
    (16.945, 48.604), (17.025, 48.746), (17.114, 48.834), (17.212, 48.866), (17.374, 48.820),
    (17.453, 48.843), (17.535, 48.813), (17.727, 48.863), (17.796, 48.921), (17.860, 48.922),
    (17.914, 49.010), (18.013, 49.019), (18.076, 49.047), (18.103, 49.092), (18.118, 49.203),
    (18.161, 49.259), (18.362, 49.330), (18.385, 49.342), (18.388, 49.390), (18.417, 49.385),
    (18.523, 49.446), (18.536, 49.482), (18.556, 49.490), (18.636, 49.497), (18.733, 49.480),
    (18.774, 49.505), (18.833, 49.510),
)
# fmt: on


@dataclass(frozen=True)
class _Table:
    start: float
    line: Floats
    near_from: Floats
    near_to: Floats


def _along_and_across(lon: Floats, lat: Floats) -> Pair:
    """Return metres to the north-east, along the border, and to the north-west, across it."""
    half = _RADIUS / 2**0.5
    east, north = lon * (half * cos(radians(49.05))), lat * half
    return north + east, north - east


@lru_cache(maxsize=1)
def _table() -> _Table:
    lon, lat = np.radians(LINE_DEGREES).T
    along, across = _along_and_across(lon, lat)
    margin = NEAR + 2 * _STEP
    stations = np.arange(along[0] - margin, along[-1] + margin, _STEP)
    near_from, near_to = np.full(len(stations), np.inf), np.full(len(stations), -np.inf)
    for offset in np.linspace(-NEAR, NEAR, 101):
        centre = np.interp(stations + offset, along, across, left=np.nan, right=np.nan)
        reach = (NEAR**2 - offset**2) ** 0.5
        near_from, near_to = np.fmin(near_from, centre - reach), np.fmax(near_to, centre + reach)
    return _Table(stations[0], np.interp(stations, along, across), near_from, near_to)


def sides(lon: Floats, lat: Floats) -> tuple[Flags, Flags]:
    """Return which positions are on the Slovak side, and which are `NEAR` the line.

    `lon` and `lat` are ETRS89 radians. A NaN position is neither.
    """
    table = _table()
    along, across = _along_and_across(lon, lat)
    with np.errstate(invalid="ignore"):
        station = ((along - table.start) * (1 / _STEP)).astype(np.intp)
    np.clip(station, 0, len(table.line) - 1, out=station)
    slovak = across < table.line[station]
    near = across > table.near_from[station]
    near &= across < table.near_to[station]
    return slovak, near
