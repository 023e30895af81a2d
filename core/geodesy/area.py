"""Boxes that bound where a formula or a route may be used."""

from __future__ import annotations

from dataclasses import dataclass
from math import radians
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Pair


@dataclass(frozen=True)
class Box:
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def from_degrees(cls, west: float, south: float, east: float, north: float) -> Box:
        return cls(radians(west), radians(south), radians(east), radians(north))

    def contains(self, east: Any, north: Any) -> Flags:
        """Of arrays, or of two numbers."""
        inside = (east >= self.west) & (east <= self.east)
        inside &= north >= self.south
        inside &= north <= self.north
        return inside

    def nan_outside(self, east: Floats, north: Floats) -> Pair:
        inside = self.contains(east, north)
        if inside.all():
            return east, north
        return np.where(inside, east, np.nan), np.where(inside, north, np.nan)


# Where the polynomials of the projection and of the datum shift hold.
REGION = Box.from_degrees(9.0, 46.0, 26.0, 53.0)
