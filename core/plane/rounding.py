"""Legal rounding: a half always goes up."""

from __future__ import annotations

from math import copysign, floor, isfinite

import numpy as np

from ..arrays import Floats

# A double holds 1 000 000.005 only to 1e-10, perhaps just under the half that was meant.
COORDINATE_NOISE = 4e-10


def round_half_up(
    values: Floats, decimals: int = 0, noise: Floats | float = COORDINATE_NOISE
) -> Floats:
    """Round values so that a half goes away from zero. NaN stays NaN.

    A value within `noise` of a half counts as that half.
    """
    unit = 10.0**decimals
    return np.copysign(np.floor((np.abs(values) + noise) * unit + 0.5), values) / unit + 0.0


def fixed(value: float | None, decimals: int, sign: bool = False) -> str:
    """Return a legally rounded number as text with a decimal point. None and NaN give no text."""
    if value is None or not isfinite(value):
        return ""
    unit = 10.0**decimals
    rounded = copysign(floor((abs(value) + COORDINATE_NOISE) * unit + 0.5), value) / unit + 0.0
    return ("%+.*f" if sign else "%.*f") % (decimals, rounded)  # twice as quick as an f-string
