"""The accuracy of an instrument, which weighs the measures of a book."""

from __future__ import annotations

from dataclasses import dataclass
from math import hypot

from .network import CC, MM


@dataclass(frozen=True)
class Accuracy:
    """Standard deviations of one sight, however many pointings it is the mean of. `per_length`
    is added to `distance`. `heights` is that of the instrument's and the target's together.
    `coordinate` and `altitude` are those of an observed point."""

    direction: float = 10 * CC
    distance: float = 3 * MM
    per_length: float = 2e-6
    zenith: float = 15 * CC
    centring: float = 2 * MM
    heights: float = 3 * MM
    coordinate: float = 15 * MM
    altitude: float = 30 * MM

    def of_direction(self, length: float) -> float:
        """Return a direction's deviation in radians. Centring weighs more on a short sight."""
        return hypot(self.direction, self.centring / length)

    def of_distance(self, length: float) -> float:
        """Return the deviation of a distance of this length in metres, with the centring."""
        return hypot(self.distance + self.per_length * length, self.centring)

    def of_rise(self, length: float, rise: float) -> float:
        """Return the deviation of a trigonometric height difference over a horizontal length."""
        along = self.of_distance(length) * rise / hypot(length, rise)
        return hypot(self.zenith * length, along, self.heights)
