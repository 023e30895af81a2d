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
    """Return a number or a sequence as a flat array of doubles, copied only when it must be."""
    return np.ascontiguousarray(values, dtype=np.float64).ravel()


def counting(lengths: Integers) -> tuple[Integers, Integers]:
    """For groups of these lengths laid end to end, return each member's group and its place in
    it."""
    group = np.repeat(np.arange(len(lengths)), lengths)
    return group, np.arange(len(group)) - (np.cumsum(lengths) - lengths)[group]
