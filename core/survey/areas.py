"""The released address of these names. The code is in `core.plane.areas`."""

from ..plane.areas import polygon_area

__all__ = ["polygon_area"]
