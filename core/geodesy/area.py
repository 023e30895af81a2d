"""Boxes that bound where a formula or a route may be used."""

from __future__ import annotations

from dataclasses import dataclass
from math import radians
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Pair


@dataclass(frozen=True)
class Box:
    """A rectangle along the axes, in radians or in the units of a plane."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def from_degrees(cls, west: float, south: float, east: float, north: float) -> Box:
        """Make a box in radians from edges in degrees."""
        return cls(radians(west), radians(south), radians(east), radians(north))

    def contains(self, east: Any, north: Any) -> Flags:
        """Tell which points are inside or on an edge. It takes arrays or two numbers."""
        inside = (east >= self.west) & (east <= self.east)
        inside &= north >= self.south
        inside &= north <= self.north
        return inside

    def nan_outside(self, east: Floats, north: Floats) -> Pair:
        """Return the same points, with NaN for those outside the box."""
        inside = self.contains(east, north)
        if inside.all():
            return east, north
        return np.where(inside, east, np.nan), np.where(inside, north, np.nan)


# Where the polynomials of the projection and of the datum shift hold.
REGION = Box.from_degrees(9.0, 46.0, 26.0, 53.0)
