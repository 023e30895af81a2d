"""Positions in every notation, for fields, the panel and expressions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Floats, Pair
from ...core.formats.angles import dms
from ...core.geodesy import Height, System, Transformation, krovak, mgrs
from ...core.geodesy.axes import to_yx
from ...core.geodesy.ellipsoid import GRS80
from ...core.geodesy.geotiff import read_grid
from ...core.geodesy.grid import Grid
from ...core.geodesy.steps import CZECH_MEAN_UNDULATION
from ...core.geodesy.transformation import DEFAULT_HEIGHT
from ...core.plane.reduction import ground_to_plane
from ..layers.fields import Columns, with_nulls
from .frames import ETRS89, JTSK, WGS84, Crs, frame_of
from .profile import grid_store, proj_folders
from .proj_leg import ProjLeg
from .reprojector import Reprojector
from .thread_safe import crs_from

_NATIONAL = {"EPSG:8353": System.JTSK03, "EPSG:5516": System.JTSK05}


class Routes:
    """The reprojectors from one CRS, made when first needed. One thread uses one of these."""

    def __init__(
        self,
        crs: Crs,
        context: QgsCoordinateTransformContext,
        height: Height | None = None,
        **options: Any,
    ) -> None:
        self.crs = crs
        self.height = height
        self._context = context
        self._options = options
        self.frame = frame_of(crs, context)
        self.made: dict[tuple[str, bool, Height | None], Reprojector] = {}
        self._zones: dict[int, ProjLeg] = {}

    @property
    def assumed_height(self) -> float:
        """The Bpv height in metres that serves a position without one."""
        return float(self._options.get("assumed_height", DEFAULT_HEIGHT))

    def to(self, crs: str, with_z: bool = False, height: Height | None = None) -> Reprojector:
        """Return the reprojector to a CRS. It reads heights if `with_z`, and gives them in
        `height`."""
        key = crs, with_z, height
        if key not in self.made:
            options = {
                **self._options,
                "source_height": self.height if with_z else None,
                "target_height": height,
            }
            if crs in _NATIONAL or height is Height.EVRF2007:
                options["country"] = None  # the system implies it
            self.made[key] = Reprojector(self.crs, crs_from(crs), self._context, **options)
        return self.made[key]

    def zone(self, code: int) -> ProjLeg:
        """Return the projection between WGS 84 and the UTM zone with this EPSG code."""
        if code not in self._zones:
            self._zones[code] = ProjLeg(crs_from(f"EPSG:{code}"), crs_from(WGS84))
        return self._zones[code]


class Places:
    """Positions in the CRS of `routes`. What does not exist for one is NaN or None."""

    def __init__(self, routes: Routes, x: Floats, y: Floats, z: Floats | None = None) -> None:
        self._routes = routes
        self._x, self._y = x, y
        self._z = z if z is not None and routes.height else np.full(len(x), np.nan)

    def moved(self, crs: str) -> Pair:
        """Return east and north in a CRS. A national one gives NaN well inside the other
        country."""
        moved = np.full((2, len(self._x)), np.nan)
        if {self._routes.frame.system, _NATIONAL.get(crs)} == set(_NATIONAL.values()):
            return moved[0], moved[1]
        for with_z in (False, True):
            chosen = np.flatnonzero((np.isnan(self._z) != with_z) & ~np.isnan(self._x))
            if len(chosen):
                z = self._z[chosen] if with_z else None
                reprojector = self._routes.to(crs, with_z)
                result = reprojector.apply(
                    self._x[chosen], self._y[chosen], z, at_home=crs in _NATIONAL
                )
                moved[:, chosen] = result.east, result.north
        return moved[0], moved[1]

    @cached_property
    def jtsk(self) -> Pair:
        """The positive Y and X in S-JTSK."""
        return to_yx(*self.moved(JTSK))

    @cached_property
    def degrees(self) -> Pair:
        """The latitude and longitude in ETRS89."""
        return self.moved(ETRS89)[::-1]

    def height(self, system: Height) -> Floats:
        """Return the heights in another system, and NaN for a position that came without one."""
        heights = np.full(len(self._x), np.nan)
        chosen = np.flatnonzero(~np.isnan(self._z + self._x))
        if len(chosen):
            route = self._routes.to(ETRS89, True, system)
            heights[chosen] = route.apply(self._x[chosen], self._y[chosen], self._z[chosen]).z
        return heights

    def undulation(self) -> Floats:
        """Return the height of the Bpv quasigeoid above the ellipsoid, in metres."""
        route = Transformation(
            System.ETRS89, System.ETRS89, None, Height.BPV, Height.ELLIPSOIDAL, grids=grid_store()
        )
        z = route.apply(*self.degrees[::-1], np.zeros(len(self._x))).z
        return self._x * np.nan if z is None else z

    def egm96(self) -> Floats:
        """Return the heights above the EGM96 geoid, or NaN if PROJ lacks its grid."""
        model = egm96_grid()
        lat, lon = np.radians(self.degrees)
        return self.height(Height.ELLIPSOIDAL) - (model.bilinear(lon, lat)[0] if model else np.nan)

    def geocentric(self) -> tuple[Floats, ...]:
        """Return X, Y and Z in ETRS89, in metres. They need a height."""
        lat, lon = np.radians(self.degrees)
        return GRS80.to_geocentric(lon, lat, self.height(Height.ELLIPSOIDAL))

    def scale_factor(self) -> Floats:
        """Return the scale of the Křovák projection alone, without the reduction for height."""
        return krovak.scale_factor(*self.jtsk)

    def convergence(self) -> Floats:
        """Return the meridian convergence of the Křovák projection, in degrees."""
        return np.degrees(krovak.convergence(*self.jtsk))

    def correction(self) -> Floats:
        """Return the centimetres to add to a horizontal kilometre on the ground."""
        height = self._z
        if self._routes.height is Height.ELLIPSOIDAL:
            height = height - CZECH_MEAN_UNDULATION
        known = np.where(np.isnan(height), self._routes.assumed_height, height)
        return (ground_to_plane(*self.jtsk, known) - 1) * 1e5

    @cached_property
    def utm(self) -> tuple[list[int], Floats, Floats]:
        """The zones as EPSG codes (0 for none), east and north."""
        lat, lon = self.degrees
        known = ~np.isnan(lat)
        zones = np.where(known, mgrs.zones(np.nan_to_num(lon), np.nan_to_num(lat)), 0)
        projected = np.full((2, len(lat)), np.nan)
        for code in np.unique(zones[known]).tolist():
            chosen = zones == code
            projected[:, chosen] = self._routes.zone(code).outward(lon[chosen], lat[chosen])
        return np.where(np.isnan(projected[0]), 0, zones).tolist(), projected[0], projected[1]

    def zone_names(self) -> list[str | None]:
        """Return each UTM zone with its latitude band, such as 33U."""
        rows = zip(self.utm[0], self.degrees[0].tolist(), self.utm[1].tolist())
        return [mgrs.zone_name(*row) if row[0] else None for row in rows]

    def mgrs(self) -> list[str | None]:
        """Return each position as a reference of the military grid."""
        rows = zip(
            self.utm[0], self.degrees[0].tolist(), self.utm[1].tolist(), self.utm[2].tolist()
        )
        return [mgrs.reference(*row) if row[0] else None for row in rows]

    def dms(self) -> list[list[str | None]]:
        """Return the ETRS89 latitudes and longitudes as texts in degrees, minutes and seconds."""
        return [
            [None if value is None else dms(value, index == 0) for value in with_nulls(axis)]
            for index, axis in enumerate(self.degrees)
        ]

    def gauss_krueger(self) -> Pair:
        """Return the S-42 X (north) and Y (east, with its zone, 3 or 4)."""
        lon = self.moved("EPSG:4178")[0]
        east, north = np.where(lon < 18, self.moved("EPSG:3835"), self.moved("EPSG:3836"))
        near = (lon >= 11) & (lon <= 25)
        return np.where(near, north, np.nan), np.where(near, east, np.nan)


@lru_cache(maxsize=1)
def egm96_grid() -> Grid | None:
    """Return PROJ's own grid, if the host has it, with a column that closes it at 180 degrees."""
    names = ("us_nga_egm96_15.tif", "egm96_15.gtx")
    paths = (folder / name for folder in proj_folders() for name in names)
    path = next((path for path in paths if path.is_file()), None)
    if path is None:
        return None
    grid = read_grid(path, geographic=True)
    return replace(grid, values=np.concatenate((grid.values, grid.values[:, :1]), axis=1))


@dataclass(frozen=True)
class Notation:
    """The fields of one way to write a position, and the function that gives their columns."""

    columns: Columns
    values: Callable[[Places], Any]
    needs_heights: bool = False


def _numbers(*names: str) -> Columns:
    return dict.fromkeys(names, float)


NOTATIONS = {
    "S-JTSK": Notation(_numbers("y", "x"), lambda places: places.jtsk),
    "JTSK03": Notation(
        _numbers("y_jtsk03", "x_jtsk03"), lambda places: to_yx(*places.moved("EPSG:8353"))
    ),
    "S-JTSK/05": Notation(
        _numbers("y_jtsk05", "x_jtsk05"), lambda places: to_yx(*places.moved("EPSG:5516"))
    ),
    "ETRS89": Notation(_numbers("lat", "lon"), lambda places: places.degrees),
    "ETRS89 DMS": Notation({"lat_dms": str, "lon_dms": str}, Places.dms),
    "geocentric": Notation(_numbers("geo_x", "geo_y", "geo_z"), Places.geocentric, True),
    "Bessel": Notation(
        _numbers("lat_bessel", "lon_bessel"),
        lambda places: np.degrees(krovak.inverse(*places.jtsk))[::-1],
    ),
    "UTM": Notation(
        {"utm_zone": str, **_numbers("utm_e", "utm_n")},
        lambda places: (places.zone_names(), *places.utm[1:]),
    ),
    "MGRS": Notation({"mgrs": str}, lambda places: [places.mgrs()]),
    "S-42": Notation(_numbers("x_s42", "y_s42"), Places.gauss_krueger),
    "heights": Notation(
        _numbers("h_etrs89", "h_bpv", "h_evrf2007"), lambda places: map(places.height, Height), True
    ),
    "EGM96": Notation(_numbers("h_egm96"), lambda places: [places.egm96()], True),
    "scale factor": Notation(_numbers("scale_factor"), lambda places: [places.scale_factor()]),
    "convergence": Notation(_numbers("convergence"), lambda places: [places.convergence()]),
    "distance correction": Notation(_numbers("correction"), lambda places: [places.correction()]),
}
