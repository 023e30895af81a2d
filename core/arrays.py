"""Type names for the numpy arrays that pass through the core."""

from __future__ import annotations

from typing import Any

import numpy as np

# Plain ndarray: numpy 1.20 cannot subscript it at run time.
Floats = np.ndarray
Integers = np.ndarray
Flags = np.ndarray
Pair = tuple[Floats, Floats]


def floats(values: Any) -> Floats:
    """A number or a sequence as a flat array of doubles, copied only when it must be."""
    return np.ascontiguousarray(values, dtype=np.float64).ravel()
