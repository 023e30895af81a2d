"""Where each measurement lies. The rover's own S-JTSK is the result, and ours the check of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ....core.arrays import Flags, Floats, Pair, floats
from ....core.errors import KrovakError
from ....core.formats.ranges import LAT_RANGE, LON_RANGE, is_lat_lon, krovak_crs
from ....core.geodesy import Country, Height, System
from ....core.geodesy.area import Box
from ....core.geodesy.axes import to_east_north, to_yx
from ....core.geodesy.ellipsoid import GRS80
from ....core.gnss.measurement import Measurement
from ....core.i18n import label, tr
from ...crs.frames import ETRS89, JTSK, WGS84, Crs, crs_label, frame_of
from ...crs.reprojector import Reprojector
from ...crs.thread_safe import crs_from
from ...running import routing
from ...running.run import Run

CHECK_LIMIT = 0.02  # metres; two approved programs agree to some millimetres
JTSK03 = "EPSG:8353"
PLANES = {System.JTSK: JTSK, System.JTSK03: JTSK03, System.JTSK05: "EPSG:5516"}
_NEAR_BOTH_COUNTRIES = Box(LON_RANGE[0], LAT_RANGE[0], LON_RANGE[1], LAT_RANGE[1])
_ELLIPSOIDAL = 1.0  # metres from the ellipsoidal height; the quasigeoid is over 30 m from it


class Positions:
    """An array for each coordinate, with NaN for what is not known.

    `east` and `north` are in the target CRS, and `y` and `x` in `plane`. `h` is Bpv, and beyond
    both countries the rover's own. `own` is the CRS of the rover's own result, or empty, and
    `check` has our Y, X and H less the rover's.
    """

    def __init__(self, run: Run, measurements: Sequence[Measurement], target: Crs) -> None:
        self._run, self._made = run, dict[tuple[str, str, bool], Reprojector]()
        frame = frame_of(target, run.context.transformContext())
        if frame.geocentric:
            raise KrovakError(tr("{name} cannot be geocentric.", name=label("TARGET_CRS")))
        self.plane = PLANES.get(frame.system, JTSK)
        self.source = _source_crs(run, target)
        self.lon, self.lat, height = self._in_etrs89(measurements)
        self.h_etrs89 = height - floats([one.above_mark for one in measurements])
        self._height = np.where(np.isnan(self.h_etrs89), height, self.h_etrs89)
        ours = self._from_degrees(self.plane, ~np.isnan(self.lat))
        self.y, self.x, self.h = ours
        self.own = np.array([_own_crs(one) for one in measurements])
        self.check, self.own_is_ellipsoidal = (
            np.full(ours.shape, np.nan),
            np.zeros(len(self.own), bool),
        )
        self.is_unchecked = (self.own != "") & np.isnan(self.lat)
        if self.plane == JTSK03:  # only the user can tell it from S-JTSK then
            self.own[self.is_unchecked & (self.own == JTSK)] = JTSK03
        own_h = floats([one.grid_height for one in measurements])
        if (self.own != "").any():
            self._take_own(measurements, own_h)
        self.h = np.where(np.isnan(self.y), own_h, self.h)
        if frame.system is System.ETRS89:
            self._place_by_degrees(target)
        else:
            self.east, self.north = frame.outward(*to_east_north(self.y, self.x))
            self.crs = target

    @property
    def routes(self) -> list[Reprojector]:
        return [made for made in self._made.values() if made.tally.by_country]

    @property
    def country(self) -> Country | None:
        counts = sum((made.tally.by_country for made in self._made.values()), Counter[Country]())
        return max(counts, key=counts.__getitem__, default=None)

    def places(self) -> list[complex]:
        """In metres, for comparing neighbours: the result's own plane where all lie in it."""
        placed = ~np.isnan(self.east)
        if not np.isnan(self.y[placed]).any():
            return list((self.x + 1j * self.y).tolist())
        lat, lon = np.radians(self.lat), np.radians(self.lon)
        middle_lat, middle_lon = np.nanmedian(lat), np.nanmedian(lon)
        across = GRS80.a / np.sqrt(1 - GRS80.e2 * np.sin(middle_lat) ** 2)
        along = across**3 * (1 - GRS80.e2) / GRS80.a**2
        return list((along * lat + 1j * across * np.cos(lat) * (lon - middle_lon)).tolist())

    def _place_by_degrees(self, target: Crs) -> None:
        last = routing.reprojector(self._run, crs_from(ETRS89), target)
        if last.shifts:
            result = last.apply(self.lon, self.lat)
            self.east, self.north = result.east, result.north
        else:  # at the ellipsoid, a place 600 m high is 13 mm off in the Swiss datum
            height = np.nan_to_num(self._height)
            self.east, self.north = last.target_frame.outward(self.lon, self.lat, height)
        self.crs = last.target

    def _in_etrs89(self, measurements: Sequence[Measurement]) -> tuple[Floats, Floats, Floats]:
        lon, lat, height = np.array([(m.lon, m.lat, m.ellipsoidal) for m in measurements], float).T
        self.join = routing.reprojector(
            self._run, self.source, ETRS89, source_height=Height.ELLIPSOIDAL
        )
        self.join.z_is_optional = True
        result = self.join.apply(lon, lat, height)
        return result.east, result.north, np.asarray(result.z)

    def _from_degrees(self, plane: str, chosen: Flags) -> Floats:
        chosen = chosen & _NEAR_BOTH_COUNTRIES.contains(self.lon, self.lat)
        east, north, h = self._moved(ETRS89, plane, (self.lon, self.lat), self._height, chosen)
        return np.array([*to_yx(east, north), np.where(np.isnan(self.h_etrs89), np.nan, h)])

    def _take_own(self, measurements: Sequence[Measurement], own_h: Floats) -> None:
        y, x = np.sort(np.abs([one.grid or (np.nan, np.nan) for one in measurements]), axis=1).T
        self.own_is_ellipsoidal = (self.own != "") & (np.abs(own_h - self.h_etrs89) < _ELLIPSOIDAL)
        own = np.array([y, x, np.where(self.own_is_ellipsoidal, np.nan, own_h)])
        for code in filter(None, np.unique(self.own).tolist()):
            chosen = self.own == code
            same = code == self.plane
            ours = np.array([self.y, self.x, self.h]) if same else self._from_degrees(code, chosen)
            self.check[:, chosen] = (ours - own)[:, chosen]
        # S-JTSK and JTSK03 look alike and are up to 1.3 m apart, so the check tells which it is.
        doubtful = (self.own == JTSK) & (np.hypot(*self.check[:2]) > CHECK_LIMIT)
        if self.country is Country.SK and doubtful.any():
            off = self._from_degrees(JTSK03, doubtful) - own
            fits = np.hypot(*off[:2]) < np.minimum(np.hypot(*self.check[:2]), 2 * CHECK_LIMIT)
            self.own[fits], self.check[:, fits] = JTSK03, off[:, fits]
        for code in filter(None, np.unique(self.own).tolist()):
            self._place_own(code, to_east_north(y, x), own[2])

    def _place_own(self, code: str, place: Pair, h: Floats) -> None:
        chosen = self.own == code
        moved = place
        if code != self.plane:
            moved = tuple(self._moved(code, self.plane, place, h * np.nan, chosen)[:2])
        self.y[chosen], self.x[chosen] = (axis[chosen] for axis in to_yx(*moved))
        self.h = np.where(chosen & ~np.isnan(h), h, self.h)
        bare = chosen & np.isnan(self.lat)
        derived = self._moved(code, ETRS89, place, h, bare)
        self.lon[bare], self.lat[bare], self.h_etrs89[bare] = derived[:, bare]

    def _moved(self, source: str, target: str, place: Pair, z: Floats, chosen: Flags) -> Floats:
        """East, north and height. What has no height, or none that converts, goes in plan."""
        moved = np.full((3, len(z)), np.nan)
        for with_z in (True, False):
            left = np.flatnonzero(chosen & np.isnan(moved[0]) & ~(np.isnan(z) & with_z))
            if len(left):
                route = self._route(source, target, with_z)
                result = route.apply(place[0][left], place[1][left], z[left] if with_z else None)
                moved[:2, left] = result.east, result.north
                moved[2, left] = result.z if with_z else np.nan
        return moved

    def _route(self, source: str, target: str, with_z: bool) -> Reprojector:
        if (source, target, with_z) not in self._made:
            heights = {
                name: Height.ELLIPSOIDAL if crs == ETRS89 else Height.BPV
                for name, crs in (("source_height", source), ("target_height", target))
                if with_z
            }
            made = routing.reprojector(self._run, crs_from(source), target, **heights)
            self._made[source, target, with_z] = made
        return self._made[source, target, with_z]


def _source_crs(run: Run, target: Crs) -> Crs:
    source = run.inputs.crs("SOURCE_CRS") or crs_from(
        WGS84 if run.values.given("EPOCH") else ETRS89
    )
    if not source.isGeographic():
        raise KrovakError(
            tr(
                "SOURCE_CRS is that of the file's latitudes and longitudes, which {crs} has not. "
                "Clear it.",
                crs=crs_label(source),
            )
        )
    routing.warn_of_idle_epoch(run, source, target)
    return source


def _own_crs(one: Measurement) -> str:
    """A foreign grid may have numbers like ours."""
    is_abroad = one.lat is not None and one.lon is not None and not is_lat_lon(one.lat, one.lon)
    return "" if is_abroad or not one.grid else krovak_crs(*one.grid) or ""
