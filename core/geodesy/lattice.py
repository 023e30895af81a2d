"""The places at which a grid is sampled: a lattice at round coordinates in S-JTSK."""

from __future__ import annotations

from math import ceil, floor

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..i18n import label, tr
from .area import Box


def outside_error() -> KrovakError:
    """Return the error for an extent in which the grid has no point."""
    return KrovakError(
        tr("The grid has no point in this extent. Widen EXTENT, or check its CRS and SPACING.")
    )


def lattice(box: Box, spacing: float, most: int) -> tuple[Floats, Floats]:
    """Return eastings from the west and northings from the north, at multiples of `spacing`.

    All are metres. A lattice without a point, or with over `most` points, is refused.
    """
    if spacing < 0.001:
        raise KrovakError(tr("{name} must be positive.", name=label("SPACING")))
    west, east = ceil(box.west / spacing), floor(box.east / spacing)
    south, north = ceil(box.south / spacing), floor(box.north / spacing)
    if east < west or north < south:
        raise outside_error()
    count = (east - west + 1) * (north - south + 1)
    if count > most:
        raise KrovakError(
            tr(
                "That takes {count} points, and the limit is {limit}. Widen SPACING or narrow "
                "EXTENT.",
                count=count,
                limit=most,
            )
        )
    return np.arange(west, east + 1) * spacing, np.arange(north, south - 1, -1) * spacing


def box_round(east: Floats, north: Floats) -> Box:
    """Return the smallest box that holds these points."""
    return Box(east.min(), north.min(), east.max(), north.max())
