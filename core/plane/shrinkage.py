"""Paper shrinkage of old maps (Ratiborský, Geodezie 20, section 7.6)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Shrinkage:
    """How much a paper map has shrunk, and the correction of what was measured on it.

    `q` is the loss along the sheet's length (west-east), and `r` along its height. Both are
    fractions, so 0.01 is 1 %. They are negative for paper that has stretched.
    """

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
        """Return the shrinkage from the frame's true `length` and `height`, and the measured ones.

        `lengths` and `heights` are measured at one edge, in the middle and at the other edge, all
        in the unit of the true sizes. The middle measure has double weight.
        """

        def lost(true: float, measured: tuple[float, float, float]) -> float:
            return 1 - (measured[0] + 2 * measured[1] + measured[2]) / 4 / true

        return cls(lost(length, lengths), lost(height, heights))

    def area(self, measured: Floats | float) -> Floats | float:
        """Return the true area for one `measured` on the map, in the same unit.

        It takes arrays too.
        """
        return measured * (1 + self.q + self.r)

    def length(self, measured: Floats | float, dy: Floats | float, dx: Floats | float) -> Floats:
        """Return the true length for one `measured` on the map, in the same unit, by formula 7.32.

        `dy` and `dx` give only its direction, along the sheet's length and along its height.
        """
        along = np.cos(np.arctan2(dx, dy)) ** 2
        return measured * (1 + self.q * along + self.r * (1 - along))
