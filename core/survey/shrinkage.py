"""The released address of these names. The code is in `core.plane.shrinkage`."""

from ..plane.shrinkage import Shrinkage

__all__ = ["Shrinkage"]
