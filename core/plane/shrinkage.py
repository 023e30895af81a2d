"""Paper shrinkage of old maps (Ratiborský, Geodezie 20, section 7.6)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Shrinkage:
    """`q` along the sheet's length (west-east) and `r` along its height, as fractions."""

    q: float = 0.0
    r: float = 0.0

    @classmethod
    def of_frame(
        cls,
        length: float,
        height: float,
        lengths: tuple[float, float, float],
        heights: tuple[float, float, float],
    ) -> Shrinkage:
        """From the frame's true size, and as measured at one edge, the middle and the other."""

        def lost(true: float, measured: tuple[float, float, float]) -> float:
            return 1 - (measured[0] + 2 * measured[1] + measured[2]) / 4 / true

        return cls(lost(length, lengths), lost(height, heights))

    def area(self, measured: Floats | float) -> Floats | float:
        return measured * (1 + self.q + self.r)

    def length(self, measured: Floats | float, dy: Floats | float, dx: Floats | float) -> Floats:
        """A length that runs in the direction (dy, dx), by formula 7.32."""
        along = np.cos(np.arctan2(dx, dy)) ** 2
        return measured * (1 + self.q * along + self.r * (1 - along))
