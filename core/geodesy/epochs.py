"""ITRF and WGS 84 at an epoch, to ETRF2000 and back.

It follows Z. Altamimi, EUREF Technical Note 1, whose rotations are in the position-vector
convention. The result is ETRF2000 at that same epoch: movement within the plate is ignored.
"""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import floats
from ..errors import KrovakError
from ..i18n import tr
from .ellipsoid import GRS80, Triple
from .helmert import Helmert

FIRST_EPOCH, LAST_EPOCH = 1989.0, 2100.0
LATEST_ITRF = "ITRF2020"

# The reference epoch; then T in mm, D in 1e-9 and R in mas; then their change in a year.
# EPSG 10586, 8405, 7951 and 7941.
_TO_ETRF2000 = {
    "ITRF2020": (
        2015.0,
        (53.8, 51.8, -82.2, 2.25, 2.106, 12.740, -20.592),
        (0.1, 0.0, -1.7, 0.11, 0.081, 0.490, -0.792),
    ),
    "ITRF2014": (
        2010.0,
        (54.7, 52.2, -74.1, 2.12, 1.701, 10.290, -16.632),
        (0.1, 0.1, -1.9, 0.11, 0.081, 0.490, -0.792),
    ),
    "ITRF2008": (
        2000.0,
        (52.1, 49.3, -58.5, 1.34, 0.891, 5.390, -8.712),
        (0.1, 0.1, -1.8, 0.08, 0.081, 0.490, -0.792),
    ),
    "ITRF2000": (
        2000.0,
        (54.0, 51.0, -48.0, 0.0, 0.891, 5.390, -8.712),
        (0.0, 0.0, 0.0, 0.0, 0.081, 0.490, -0.792),
    ),
}
_MIDDLE = (17.0, 49.5)  # of both countries


@dataclass(frozen=True)
class EpochShift:
    """Shifts positions from `frame` at `epoch` to ETRF2000, or with `back` the other way.

    `frame` is "ITRF2020", "ITRF2014", "ITRF2008" or "ITRF2000". "WGS 84" stands for ITRF2020, as in
    the algorithms; for an older realisation, give the ITRF that it follows. `epoch` is the time of
    measuring in decimal years, such as 2026.5, from 1989 to 2100.

    Any other frame or epoch raises `KrovakError`.
    """

    frame: str
    epoch: float
    back: bool = False

    def __post_init__(self) -> None:
        if self.frame in ("WGS 84", "WGS84"):
            object.__setattr__(self, "frame", LATEST_ITRF)
        if self.frame not in _TO_ETRF2000:
            raise KrovakError(
                tr(
                    "{frame} cannot be shifted by an epoch. These can: {frames}, WGS 84.",
                    frame=self.frame,
                    frames=", ".join(_TO_ETRF2000),
                )
            )
        if not FIRST_EPOCH <= self.epoch <= LAST_EPOCH:
            raise KrovakError(
                tr(
                    "The epoch {epoch:g} is not a year from {first:g} to {last:g}. The middle of "
                    "2026 is 2026.5.",
                    epoch=self.epoch,
                    first=FIRST_EPOCH,
                    last=LAST_EPOCH,
                )
            )

    @cached_property
    def key(self) -> Helmert:
        """The Helmert key at this epoch, turned into the coordinate-frame convention."""
        reference, values, rates = _TO_ETRF2000[self.frame]
        unit = -1e-3 if self.back else 1e-3
        tx, ty, tz, scale, rx, ry, rz = (
            unit * (value + rate * (self.epoch - reference)) for value, rate in zip(values, rates)
        )
        return Helmert(tx, ty, tz, -rx, -ry, -rz, scale)

    def geocentric(self, x: Any, y: Any, z: Any) -> Triple:
        """Return the shifted geocentric X, Y and Z in metres, as three arrays.

        It takes single numbers or sequences of equal length. A point with a NaN gives NaN.
        """
        return self.key.apply(floats(x), floats(y), floats(z))

    def geographic(self, lon: Any, lat: Any, height: Any = 0.0) -> Triple:
        """Return the shifted longitude and latitude in degrees, and the height, as three arrays.

        `height` is metres above the GRS80 ellipsoid. A height that is 1000 m wrong moves the
        position by 0.2 mm. A point with a NaN, or with a latitude beyond 90 degrees, gives NaN.
        """
        lon, lat = floats(lon), floats(lat)
        lat = np.where(np.abs(lat) <= 90, lat, np.nan)
        place = GRS80.to_geocentric(np.radians(lon), np.radians(lat), floats(height))
        new_lon, new_lat, new_height = GRS80.from_geocentric(*self.key.apply(*place))
        turn = (np.degrees(new_lon) - lon + 180) % 360 - 180
        return lon + turn, np.degrees(new_lat), new_height

    @property
    def size(self) -> float:
        """The length of the shift in metres, in the middle of both countries."""
        lon, lat = np.radians(_MIDDLE)
        place = np.array(GRS80.to_geocentric(floats(lon), floats(lat), 0.0))
        return float(np.linalg.norm(np.array(self.key.apply(*place)) - place))


def decimal_year(day: date) -> float:
    """Return the start of a day as an epoch. 2 July 2026 is about 2026.5."""
    start = date(day.year, 1, 1).toordinal()
    return day.year + (day.toordinal() - start) / (date(day.year, 12, 31).toordinal() + 1 - start)
