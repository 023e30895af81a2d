"""The parameters that choose an official grid and the area in which to show it."""

from __future__ import annotations

import numpy as np

from ....core.geodesy.area import Box
from ....core.geodesy.grid_files import GRID_FILES
from ....core.geodesy.lattice import outside_error
from ....core.i18n import tr
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running import routing
from ...running.run import Run

GRIDS = {grid.title: grid for grid in GRID_FILES}


def grid_parameter(*more: str) -> p.Definition:
    """Define GRID, which offers the five official grids and `more` choices."""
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
    """Define the optional EXTENT, which `within_extent` reads."""
    return p.extent("EXTENT", tr("Extent"), tr("Without it, the whole grid."))


def within_extent(run: Run, whole: Box) -> Box:
    """Return `whole` cut to the box round EXTENT, in S-JTSK east and north."""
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
