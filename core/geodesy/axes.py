"""The one place where the sign flips between a GIS's east-north and a surveyor's Y and X."""

from __future__ import annotations

from typing import TypeVar

from ..arrays import Floats

Number = TypeVar("Number", float, Floats)


def to_east_north(y: Number, x: Number) -> tuple[Number, Number]:
    """Return a GIS's east and north, which are -Y and -X."""
    return -y, -x


def to_yx(east: Number, north: Number) -> tuple[Number, Number]:
    """Return a surveyor's Y (to the west) and X (to the south), which are positive in S-JTSK."""
    return -east, -north
