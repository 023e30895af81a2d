"""Where each measurement lies. The rover's own S-JTSK is the result, and ours the check of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Optional

import numpy as np

from ..arrays import Flags, Floats, Pair, floats
from ..geodesy import Country, System
from ..geodesy.axes import to_east_north, to_yx
from ..geodesy.ellipsoid import GRS80
from ..geodesy.transformation import Result
from .measurement import Measurement

CHECK_LIMIT = 0.02  # metres; two approved programs agree to some millimetres
PLANES = (System.JTSK, System.JTSK03, System.JTSK05)
_ELLIPSOIDAL = 1.0  # metres from the ellipsoidal height; the quasigeoid is over 30 m from it

# Takes a source, a target, east, north and any heights, which are ellipsoidal in ETRS89 and Bpv in
# a plane.
Transform = Callable[[System, System, Floats, Floats, Optional[Floats]], Result]


@dataclass(frozen=True)
class Etrs89Readings:
    """The degrees and ellipsoidal heights of a rover's file in ETRS89, with NaN where it has none.

    `is_near` marks those near enough to Czechia or Slovakia for the official routes to be tried.
    """

    lon: Floats
    lat: Floats
    height: Floats
    is_near: Flags


class Positions:
    """The coordinates of the measurements, as an array for each, with NaN for what is not known.

    `y` and `x` are in `plane`. `h` is Bpv, and beyond both countries the rover's own. `h_etrs89`
    is that of the mark, and `ellipsoidal` is the recorded height where the mark's is not known.
    `own` has the system of the rover's own result, or None. `check` has a row each for our Y, X
    and H less the rover's.
    """

    def __init__(
        self,
        measurements: Sequence[Measurement],
        etrs89: Etrs89Readings,
        own_systems: Sequence[System | None],
        plane: System,
        transform: Transform,
    ) -> None:
        self.plane = plane
        self._transform = transform
        self._is_near = etrs89.is_near
        self._counts = Counter[Country]()
        self.lon, self.lat = etrs89.lon, etrs89.lat
        above_mark = floats([measurement.above_mark for measurement in measurements])
        self.h_etrs89 = etrs89.height - above_mark
        self.ellipsoidal = np.where(np.isnan(self.h_etrs89), etrs89.height, self.h_etrs89)
        ours = self._from_degrees(plane, ~np.isnan(self.lat))
        self.y, self.x, self.h = ours
        self.own = np.empty(len(measurements), object)
        self.has_own = np.array([system is not None for system in own_systems])
        self.own[self.has_own] = [system for system in own_systems if system is not None]
        self.check = np.full(ours.shape, np.nan)
        self.own_is_ellipsoidal = np.zeros(len(measurements), bool)
        self.is_unchecked = self.has_own & np.isnan(self.lat)
        if plane is System.JTSK03:  # only the user can tell it from S-JTSK then
            self.own[self.is_unchecked & (self.own == System.JTSK)] = System.JTSK03
        own_h = floats([measurement.grid_height for measurement in measurements])
        if self.has_own.any():
            self._take_own(measurements, own_h)
        self.h = np.where(np.isnan(self.y), own_h, self.h)

    @property
    def country(self) -> Country | None:
        """The country whose route most measurements took, or None if they took none."""
        return max(self._counts, key=self._counts.__getitem__, default=None)

    @property
    def own_systems(self) -> list[System]:
        """The systems in which the rover has results of its own."""
        present = set(self.own[self.has_own].tolist())
        return [system for system in PLANES if system in present]

    def places(self, is_placed: Flags) -> list[complex]:
        """Return places in metres, for comparing neighbours.

        They are in the result's own plane if all the placed measurements lie in it.
        """
        if not np.isnan(self.y[is_placed]).any():
            return list((self.x + 1j * self.y).tolist())
        lat, lon = np.radians(self.lat), np.radians(self.lon)
        middle_lat, middle_lon = np.nanmedian(lat), np.nanmedian(lon)
        across = GRS80.a / np.sqrt(1 - GRS80.e2 * np.sin(middle_lat) ** 2)
        along = across**3 * (1 - GRS80.e2) / GRS80.a**2
        return list((along * lat + 1j * across * np.cos(lat) * (lon - middle_lon)).tolist())

    def _from_degrees(self, plane: System, chosen: Flags) -> Floats:
        """Return our Y, X and H of the chosen measurements."""
        east, north, h = self._moved(
            System.ETRS89, plane, (self.lon, self.lat), self.ellipsoidal, chosen & self._is_near
        )
        return np.array([*to_yx(east, north), np.where(np.isnan(self.h_etrs89), np.nan, h)])

    def _take_own(self, measurements: Sequence[Measurement], own_h: Floats) -> None:
        """Check the rover's results against ours, and put them in the place of ours."""
        grids = [measurement.grid or (np.nan, np.nan) for measurement in measurements]
        y, x = np.sort(np.abs(grids), axis=1).T
        self.own_is_ellipsoidal = self.has_own & (np.abs(own_h - self.h_etrs89) < _ELLIPSOIDAL)
        own = np.array([y, x, np.where(self.own_is_ellipsoidal, np.nan, own_h)])
        for system in self.own_systems:
            chosen = self.own == system
            if system is self.plane:
                ours = np.array([self.y, self.x, self.h])
            else:
                ours = self._from_degrees(system, chosen)
            self.check[:, chosen] = (ours - own)[:, chosen]
        # S-JTSK and JTSK03 look alike and are up to 1.3 m apart, so the check tells which it is.
        doubtful = (self.own == System.JTSK) & (np.hypot(*self.check[:2]) > CHECK_LIMIT)
        if self.country is Country.SK and doubtful.any():
            off = self._from_degrees(System.JTSK03, doubtful) - own
            fits = np.hypot(*off[:2]) < np.minimum(np.hypot(*self.check[:2]), 2 * CHECK_LIMIT)
            self.own[fits] = System.JTSK03
            self.check[:, fits] = off[:, fits]
        for system in self.own_systems:
            self._place_own(system, to_east_north(y, x), own[2])

    def _place_own(self, system: System, place: Pair, h: Floats) -> None:
        """Take the rover's results in one system, and derive the degrees that the file lacks."""
        chosen = self.own == system
        moved = place
        if system is not self.plane:
            moved = tuple(self._moved(system, self.plane, place, h * np.nan, chosen)[:2])
        self.y[chosen], self.x[chosen] = (axis[chosen] for axis in to_yx(*moved))
        self.h = np.where(chosen & ~np.isnan(h), h, self.h)
        bare = chosen & np.isnan(self.lat)
        derived = self._moved(system, System.ETRS89, place, h, bare)
        self.lon[bare], self.lat[bare], self.h_etrs89[bare] = derived[:, bare]

    def _moved(
        self, source: System, target: System, place: Pair, z: Floats, chosen: Flags
    ) -> Floats:
        """Return east, north and height. Without a height that converts, a point goes in plan."""
        moved = np.full((3, len(z)), np.nan)
        for with_z in (True, False):
            left = np.flatnonzero(chosen & np.isnan(moved[0]) & ~(np.isnan(z) & with_z))
            if len(left):
                heights = z[left] if with_z else None
                result = self._transform(source, target, place[0][left], place[1][left], heights)
                self._counts += result.count_by_country()
                moved[:2, left] = result.east, result.north
                moved[2, left] = result.z if with_z else np.nan
        return moved
