"""Positions and heights from one system to another, by the official route of their country."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from math import pi
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers, Pair, floats
from ..errors import KrovakError
from ..i18n import tr
from . import border, krovak
from .axes import to_east_north, to_yx
from .blocks import in_blocks
from .grid_store import GridStore
from .heights import QUASIGEOIDS, undulation
from .modified_krovak import FALSE_ORIGIN
from .routes import Route, find_route, in_plane_area
from .steps import CZECH_MEAN_UNDULATION, JTSK05_TO_ETRS89, Setting
from .systems import ONLY_IN, Country, Height, System

DEFAULT_HEIGHT = 400.0
# Beyond these a Z is a no-data mark such as -9999, which would move a Czech position by 16 cm.
LOWEST, HIGHEST = -9000.0, 30000.0
# Y - X of a strip that holds the border line with 25 km to spare.
_BORDER_STRIP = (-770e3, -580e3)


class Failure(IntEnum):
    """Why a point was not transformed. A result's `failure` holds one of these for each point.

    `NONE` is zero, and means success. `AREA` is a position that is not a number, or lies beyond the
    area of the route. `SHIFT_GRID` lies within that area but beyond the shift grid, and
    `HEIGHT_GRID` beyond the quasigeoid. `HEIGHT` is a Z that is NaN, or outside -9000 to 30 000 m.
    `EVRF2007_IN_CZECHIA` lies on the Czech side of the border, where EVRF2007 is not available.
    """

    NONE = 0
    AREA = 1
    SHIFT_GRID = 2
    HEIGHT_GRID = 3
    HEIGHT = 4
    EVRF2007_IN_CZECHIA = 5


@dataclass
class Result:
    """The transformed points, as arrays in the order in which they were given.

    `east` and `north` are metres (-Y, -X), or longitude and latitude in degrees for ETRS89. `z` is
    metres, or None if no Z was given. `failure` holds a `Failure` for each point. Where it is not
    zero, all coordinates of that point are NaN.

    `slovak` marks the points that took the Slovak route, and `near_border` those for which that
    choice is doubtful. `abroad` marks a point that was given one country's route but lies well on
    the other's side.
    """

    east: Floats
    north: Floats
    z: Floats | None
    failure: Integers
    slovak: Flags
    near_border: Flags
    abroad: Flags

    @classmethod
    def allocate(cls, count: int, with_z: bool) -> Result:
        """Return a result for `count` points, whose coordinates are still to be filled in."""
        east, north = np.empty(count), np.empty(count)
        z = np.empty(count) if with_z else None
        return cls(east, north, z, np.zeros(count, np.uint8), *np.zeros((3, count), bool))

    def count_by_country(self) -> Counter[Country]:
        """Count the points that each country's route transformed. Failed ones do not count."""
        done = self.failure == 0
        slovak = int(np.count_nonzero(self.slovak & done))
        return +Counter({Country.CZ: int(np.count_nonzero(done)) - slovak, Country.SK: slovak})


@dataclass(frozen=True)
class Transformation:
    """Transforms positions and heights from `source` to `target` by the official routes.

    ETRS89 is longitude and latitude in degrees. The other systems are east and north in metres,
    which are -Y and -X. Without a `country`, each point takes the route of the country that it lies
    in, unless one of the systems exists in one country only.

    The Czech route depends on the height, by 16 mm for 1000 m. With a `source_height`, Z is that
    height, and with a `target_height` as well, Z is converted. Otherwise Z is carried over
    unchanged, and the route takes `assumed_height`, in metres of Bpv.

    `approximate` leaves out the shift grids. That is up to 0.4 m off in Czechia and 1.7 m in
    Slovakia, and reaches about 100 km past the borders. `grids` finds the official grid files.

    `KrovakError` is raised for systems and a country that do not go together, for a `target_height`
    without a `source_height`, and for an implausible `assumed_height`.
    """

    source: System
    target: System
    country: Country | None = None
    source_height: Height | None = None
    target_height: Height | None = None
    assumed_height: float = DEFAULT_HEIGHT
    approximate: bool = False
    grids: GridStore = field(default_factory=GridStore, compare=False)

    def __post_init__(self) -> None:
        if self.target_height and not self.source_height:
            raise KrovakError(
                tr(
                    "Heights in {system} were asked for, but the system of the given heights is "
                    "not known. Set SOURCE_HEIGHT too.",
                    system=self.target_height.value,
                )
            )
        if not LOWEST <= self.assumed_height <= HIGHEST:
            raise KrovakError(
                tr(
                    "The assumed height must be between {lowest:g} and {highest:g} m.",
                    lowest=LOWEST,
                    highest=HIGHEST,
                )
            )
        _ = self.only_country  # refuses a conflict now, not at the first point

    @property
    def only_country(self) -> Country | None:
        """The country that was chosen or that a system implies, or None if each point decides."""
        country = self.country
        implied_by = None
        for system in (self.source, self.target, self.source_height, self.target_height):
            if system is None or system not in ONLY_IN:
                continue
            if country and country is not ONLY_IN[system]:
                raise KrovakError(_conflict(system, implied_by))
            country, implied_by = ONLY_IN[system], system
        return country

    @property
    def changes_height(self) -> bool:
        """Whether Z is converted from one height system to another."""
        return self.target_height not in (None, self.source_height)

    @property
    def uses_country(self) -> bool:
        """Whether the result depends on the country, as it does when anything is converted."""
        return self.source is not self.target or self.changes_height

    def route(self, country: Country) -> Route | None:
        """Return a country's route in plan. One system or an excluded country gives None."""
        return self._routes.get(country)

    @cached_property
    def _routes(self) -> dict[Country, Route]:
        if self.source is self.target:
            return {}
        return {
            country: find_route(country, self.source, self.target, self.approximate)
            for country in ([self.only_country] if self.only_country else Country)
        }

    def describe(self, country: Country) -> list[str]:
        """Return lines for the log that name a country's route, its grids and its quasigeoids."""
        route = self.route(country)
        lines = route.describe() if route else []
        if self.changes_height and self.source_height and self.target_height:
            ends = (self.source_height, self.target_height)
            used = [QUASIGEOIDS[country, end] for end in ends if end is not Height.ELLIPSOIDAL]
            lines.append(
                tr(
                    "Heights: {source} → {target}, {country}, by the quasigeoid {models}",
                    source=ends[0].value,
                    target=ends[1].value,
                    country=country.title,
                    models=", ".join(f"{grid.title} ({grid.name})" for grid in used),
                )
            )
        return lines

    def apply(self, east: Any, north: Any, z: Any = None) -> Result:
        """Transform points, given as single numbers or as sequences of equal length.

        `east` and `north` are metres (-Y, -X), or longitude and latitude in degrees for ETRS89. `z`
        is metres. The result always holds arrays. A point that fails is NaN there, with its cause
        in `failure`, and the other points are not affected.

        `KrovakError` is raised if the lengths differ, if `source_height` is set and `z` is not
        given, or if a grid that the route needs is missing or damaged.
        """
        east, north = floats(east), floats(north)
        z = None if z is None else floats(z)
        if len(north) != len(east) or (z is not None and len(z) != len(east)):
            raise KrovakError(tr("The coordinate arrays must be equally long."))
        if z is None and self.source_height:
            raise KrovakError(tr("Heights were asked for, but the points have no Z."))
        result = Result.allocate(len(east), z is not None)

        def work(block: slice) -> None:
            with np.errstate(all="ignore"):
                self._block(east[block], north[block], z, block, result)

        in_blocks(len(east), work)
        if not self.country and Height.EVRF2007 in (self.source_height, self.target_height):
            result.failure[result.abroad] = Failure.EVRF2007_IN_CZECHIA
        if result.failure.any():
            for axis in (result.east, result.north, result.z):
                if axis is not None:
                    axis[result.failure != 0] = np.nan
        return result

    def _block(
        self, east: Floats, north: Floats, all_z: Floats | None, block: slice, result: Result
    ) -> None:
        z = None if all_z is None else all_z[block]
        position = _to_inner_units(self.source, east, north)
        if self.uses_country and self.only_country:
            side, near = self._sides(*position)
            result.slovak[block] = self.only_country is Country.SK
            result.abroad[block] = (side != result.slovak[block]) & ~near
        elif self.uses_country:
            result.slovak[block], result.near_border[block] = self._sides(*position)
        slovak = result.slovak[block]
        for country, chosen in ((Country.CZ, ~slovak), (Country.SK, slovak)):
            if not chosen.any():
                continue
            part = slice(None) if chosen.all() else np.flatnonzero(chosen)
            given = position[0][part], position[1][part]
            moved, new_z, failure = self._in_country(country, given, None if z is None else z[part])
            unmoved = self.source is self.target
            outer = (east[part], north[part]) if unmoved else _to_outer_units(self.target, *moved)
            result.east[block][part], result.north[block][part] = outer
            result.failure[block][part] = failure
            if result.z is not None:
                result.z[block][part] = new_z

    def _sides(self, first: Floats, second: Floats) -> tuple[Flags, Flags]:
        """Return which points are on the Slovak side, and which are near the border."""
        if self.source is System.ETRS89:
            return border.sides(first, second)
        if self.source is System.JTSK05:
            first, second = first - FALSE_ORIGIN, second - FALSE_ORIGIN
        across = first - second
        slovak = across <= _BORDER_STRIP[0]
        near = np.zeros(len(first), bool)
        strip = np.flatnonzero(~slovak & (across < _BORDER_STRIP[1]))
        if len(strip):
            roughly = JTSK05_TO_ETRS89.in_region(*krovak.inverse(first[strip], second[strip]), 0.0)
            slovak[strip], near[strip] = border.sides(*roughly)
        return slovak, near

    def _in_country(
        self, country: Country, given: Pair, z: Floats | None
    ) -> tuple[Pair, Floats | None, Integers]:
        """Return the positions, the heights and the failures of points in one country."""
        failure = np.zeros(len(given[0]), np.uint8)
        setting = Setting(self._bpv_height(z), self.grids)
        route = self.route(country)
        if route:
            moved, within = route.apply(*given, setting)
            failure[np.isnan(moved[0])] = Failure.SHIFT_GRID
        elif self.source is System.ETRS89:
            moved = given
            within = np.isfinite(given[0]) & (np.abs(given[1]) <= pi / 2)
        else:
            moved = given
            within = in_plane_area(self.source, *given)
        if z is not None and self.source_height:
            implausible = ~((z >= LOWEST) & (z <= HIGHEST))
            if self.changes_height and within.any():
                z = z + self._height_change(country, given, moved, setting)
                failure[np.isnan(z) & (failure == 0)] = Failure.HEIGHT_GRID
            failure[implausible] = Failure.HEIGHT
        failure[~within] = Failure.AREA
        return moved, z, failure

    def _bpv_height(self, z: Floats | None) -> Floats | float:
        if z is None or self.source_height is None:
            return self.assumed_height
        z = np.where((z >= LOWEST) & (z <= HIGHEST), z, self.assumed_height)
        return z - CZECH_MEAN_UNDULATION if self.source_height is Height.ELLIPSOIDAL else z

    def _height_change(
        self, country: Country, given: Pair, moved: Pair, setting: Setting
    ) -> Floats:
        if self.source is System.ETRS89:
            lon, lat = given
        elif self.target is System.ETRS89:
            lon, lat = moved
        else:
            route = find_route(country, self.source, System.ETRS89, self.approximate)
            lon, lat = route.apply(*given, setting)[0]
        source, target = (
            undulation(country, system or Height.ELLIPSOIDAL, lon, lat, self.grids)
            for system in (self.source_height, self.target_height)
        )
        return source - target


def _to_inner_units(system: System, east: Floats, north: Floats) -> Pair:
    """Turn a caller's degrees or east and north into the radians or Y and X of the steps."""
    if system is System.ETRS89:
        return east * (pi / 180), north * (pi / 180)
    return to_yx(east, north)


def _to_outer_units(system: System, first: Floats, second: Floats) -> Pair:
    if system is System.ETRS89:
        return first * (180 / pi), second * (180 / pi)
    return to_east_north(first, second)


def _conflict(system: System | Height, other: System | Height | None) -> str:
    names = {"system": system.value, "country": ONLY_IN[system].title}
    if other is None:
        return tr(
            "{system} is available for {country} only, but COUNTRY names the other country. "
            "Change COUNTRY, or use S-JTSK and Bpv, which serve both.",
            **names,
        )
    return tr(
        "{system} is available for {country} only, and {other} for the other country only. "
        "Use S-JTSK and Bpv, which serve both.",
        other=other.value,
        **names,
    )
