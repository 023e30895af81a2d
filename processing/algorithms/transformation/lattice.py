"""The places at which a grid is shown: a round lattice in S-JTSK over an extent."""

from __future__ import annotations

from math import ceil, floor

import numpy as np

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.geodesy.area import Box
from ....core.geodesy.grid_files import GRID_FILES
from ....core.i18n import label, tr
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running import routing
from ...running.run import Run

GRIDS = {grid.title: grid for grid in GRID_FILES}


def grid_parameter(*more: str) -> p.Definition:
    return p.choice(
        "GRID",
        tr("Grid"),
        tr(
            "The Slovak and the Czech shift grid, the Czech quasigeoid, and the Slovak ones for "
            "Bpv and EVRF2007."
        ),
        (*GRIDS, *more),
        next(iter(GRIDS)),
    )


def extent_parameter() -> p.Definition:
    return p.extent("EXTENT", tr("Extent"), tr("Without it, the whole grid."))


def within_extent(run: Run, whole: Box) -> Box:
    """`whole`, cut to the box round EXTENT in S-JTSK."""
    extent = routing.extent_of(run)
    if extent is None:
        return whole
    outline = Vertices([extent[0].densifyByCount(100)])
    east, north = routing.reprojector(run, extent[1]).roughly(outline.x, outline.y)
    east, north = (axis[np.isfinite(east + north)] for axis in (east, north))
    if not len(east):
        raise outside_error()
    return Box(
        max(whole.west, east.min()),
        max(whole.south, north.min()),
        min(whole.east, east.max()),
        min(whole.north, north.max()),
    )


def outside_error() -> KrovakError:
    return KrovakError(
        tr("The grid has no point in this extent. Widen EXTENT, or check its CRS and SPACING.")
    )


def lattice(box: Box, spacing: float, most: int) -> tuple[Floats, Floats]:
    """Eastings from the west and northings from the north, at multiples of `spacing`."""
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
    return Box(east.min(), north.min(), east.max(), north.max())
