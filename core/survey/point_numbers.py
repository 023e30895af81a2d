"""The released address of these names. The code is in `core.points.numbers`."""

from ..points.numbers import PointNumber, compose, split

__all__ = ["PointNumber", "compose", "split"]
