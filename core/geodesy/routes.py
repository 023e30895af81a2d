"""The official routes in plan, as data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Pair
from ..i18n import tr
from . import steps
from .area import Box
from .grid_files import GridFile
from .modified_krovak import FALSE_ORIGIN
from .steps import RouteStep, Setting
from .systems import Country, System

# Each country with about 10 km to spare, and with about 100 km for an approximate route.
AREAS = {
    Country.CZ: Box.from_degrees(11.9, 48.4, 19.05, 51.2),
    Country.SK: Box.from_degrees(16.4, 47.6, 22.8, 49.75),
}
WIDE_AREAS = {
    Country.CZ: Box.from_degrees(10.7, 47.3, 20.3, 52.1),
    Country.SK: Box.from_degrees(15.3, 46.7, 24.8, 50.9),
}
_PLANE_AREA = Box(-50e3, 780e3, 1060e3, 1470e3)  # Y and X round both wide areas

# Metres: as ČÚZK states it, and as the EPSG dataset has it for operations 8364 and 8365.
_WITH_GRID = {Country.CZ: 0.036, Country.SK: 0.05}
_WITHOUT_GRID = {Country.CZ: 0.4, Country.SK: 1.7}
_BY_DEFINITION = 0.001

_STEPS: dict[tuple[Country, System, System], tuple[RouteStep, ...]] = {
    (Country.CZ, System.ETRS89, System.JTSK05): (steps.CZECH_HELMERT, steps.MODIFIED_KROVAK),
    (Country.CZ, System.JTSK05, System.JTSK): (steps.CZECH_TABLE,),
    (Country.CZ, System.ETRS89, System.JTSK): (
        steps.CZECH_HELMERT,
        steps.MODIFIED_KROVAK,
        steps.CZECH_TABLE,
    ),
    (Country.SK, System.ETRS89, System.JTSK03): (steps.SLOVAK_HELMERT, steps.KROVAK),
    (Country.SK, System.JTSK03, System.JTSK): (
        steps.KROVAK.reversed(),
        steps.SLOVAK_GRID,
        steps.KROVAK,
    ),
    (Country.SK, System.ETRS89, System.JTSK): (
        steps.SLOVAK_HELMERT,
        steps.SLOVAK_GRID,
        steps.KROVAK,
    ),
}
_GRID_FREE = {
    steps.CZECH_TABLE: steps.WITHOUT_CZECH_TABLE,
    steps.SLOVAK_GRID: steps.WITHOUT_SLOVAK_GRID,
}


@dataclass(frozen=True)
class Route:
    """One country's steps from one system to another.

    `accuracy` is in metres, and `area` in ETRS89 radians. It is `approximate` if it leaves out a
    shift grid that the official route has.
    """

    country: Country
    source: System
    target: System
    steps: tuple[RouteStep, ...]
    accuracy: float
    area: Box
    approximate: bool

    @property
    def name(self) -> str:
        """Both systems and the country, in the user's language."""
        return f"{self.source.value} → {self.target.value}, {self.country.title}"

    @property
    def grids(self) -> tuple[GridFile, ...]:
        """The grid files that its steps read."""
        return tuple(step.grid for step in self.steps if step.grid)

    def describe(self) -> list[str]:
        """Return lines for the log with the steps, the grids and the accuracy."""
        lines = [tr("Route: {name}", name=self.name)]
        lines += [f"  {number}. {tr(step.title)}" for number, step in enumerate(self.steps, 1)]
        lines += ["  " + tr("Grid: {name}", name=grid.name) for grid in self.grids]
        return [*lines, "  " + tr("Accuracy: {metres:g} m", metres=self.accuracy)]

    def apply(self, first: Floats, second: Floats, setting: Setting) -> tuple[Pair, Flags]:
        """Return the transformed points, and which of them are within the route's area.

        Coordinates are ETRS89 radians, or positive Y and X in metres. A point beyond a grid is NaN.
        A point that is not within the area may still have numbers, which the caller must discard.
        """
        if self.source is System.ETRS89:
            within = self.area.contains(first, second)
        else:
            within = in_plane_area(self.source, first, second)
        # A point outside must not load a grid, or its error would blame a missing file.
        if not within.any():
            return (first * np.nan, second * np.nan), within
        if not within.all():
            first, second = np.where(within, first, np.nan), np.where(within, second, np.nan)
        for step in self.steps:
            first, second = step.forward(first, second, setting)
        if self.target is System.ETRS89:
            arrived = self.area.contains(first, second)
            within &= arrived | np.isnan(first) if self.grids else arrived
        return (first, second), within


def in_plane_area(system: System, y: Floats, x: Floats) -> Flags:
    """Tell which positive Y and X lie in a wide box round both countries, with Y less than X."""
    if system is System.JTSK05:
        y, x = y - FALSE_ORIGIN, x - FALSE_ORIGIN
    return _PLANE_AREA.contains(y, x) & (y < x)


def find_route(
    country: Country, source: System, target: System, approximate: bool = False
) -> Route:
    """Return a country's route between two different systems, both of which it must use."""
    backwards = (country, source, target) not in _STEPS
    chain = _STEPS[(country, target, source) if backwards else (country, source, target)]
    gridded = any(step.grid for step in chain)
    accuracy = (_WITHOUT_GRID if approximate else _WITH_GRID)[country] if gridded else None
    if approximate:
        chain = tuple(_GRID_FREE.get(step, step) for step in chain)
    if backwards:
        chain = tuple(step.reversed() for step in reversed(chain))
    area = (WIDE_AREAS if approximate else AREAS)[country]
    return Route(
        country, source, target, chain, accuracy or _BY_DEFINITION, area, approximate and gridded
    )
