"""krovak:gridraster"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.geodesy import GridStore, grid_fields, rough
from ....core.geodesy.area import Box
from ....core.geodesy.geotiff import write_grid
from ....core.geodesy.grid import Grid
from ....core.geodesy.grid_files import CREDIT, GridFile
from ....core.geodesy.lattice import box_round, lattice, outside_error
from ....core.i18n import tr
from ...crs.profile import grid_store
from ...layers.gdal_calls import watched
from ...outputs import read_back
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from .grid_choice import GRIDS, extent_parameter, grid_parameter, within_extent
from .grid_styles import coloured_raster

DISTORTION = "Length distortion"
_BOTH_COUNTRIES = Box(-910e3, -1340e3, -160e3, -930e3)
_MOST_PIXELS = 50_000_000


class GridRaster(Algorithm):
    """Samples an official grid, or the length distortion, into a styled GeoTIFF in S-JTSK."""

    def about(self) -> About:
        return About(
            "gridraster",
            Group.TRANSFORMATION,
            tr("Official grid or length distortion as a raster"),
            tr(
                "Makes a raster in S-JTSK of an official grid, or of the Křovák projection's "
                "length distortion in cm/km. A shift grid has three bands: length, dY and dX, in "
                "metres. A quasigeoid has its height."
            ),
            "scale factor, geoid, délkové zkreslení, kvazigeoid, rastr, dĺžkové skreslenie",
        )

    def definitions(self) -> list[Any]:
        return [
            grid_parameter(DISTORTION),
            extent_parameter(),
            p.number("SPACING", tr("Spacing (m)"), tr("The size of a pixel."), 1000),
            p.raster_output(tr("Grid raster")),
        ]

    def compute(self, run: Run) -> None:
        file = GRIDS.get(run.values.choice("GRID"))
        grids = grid_store()
        spacing = run.values.number("SPACING")
        whole = _BOTH_COUNTRIES
        bands = [("distortion", "cm/km")]
        if file:
            nodes = grid_fields.at_nodes(file, grids)[0]
            is_shift = file in grid_fields.SHIFTS
            whole = box_round(*(nodes if is_shift else rough.to_jtsk(*nodes)))
            bands = [(name, "m") for name in (("length", "dy", "dx") if is_shift else ("h",))]
        east, north = lattice(within_extent(run, whole), spacing, _MOST_PIXELS)
        values = np.empty((len(north), len(east), len(bands)), np.float32)
        for row in run.log.each(range(len(north)), len(north)):
            values[row] = _sample(file, east, np.full(len(east), north[row]), grids).T
        first_band = values[..., 0][~np.isnan(values[..., 0])]
        if not len(first_band):
            raise outside_error()
        style = partial(
            coloured_raster,
            low=float(first_band.min()),
            high=float(first_band.max()),
            unit=bands[0][1],
        )
        grid = Grid(east[0], north[0], spacing, spacing, values)
        credit = {"TIFFTAG_COPYRIGHT": CREDIT} if file else {}
        stage = run.outputs.raster("OUTPUT", style)
        size = len(east), len(north)
        with stage.writing(), watched():
            write_grid(stage.path, grid, 5514, bands, credit)
        stage.read_back = partial(read_back.pixels, size=size, go_on=run.log.check_cancelled)


def _sample(file: GridFile | None, east: Floats, north: Floats, grids: GridStore) -> Floats:
    if file is None:
        return grid_fields.length_distortion(east, north)[None]
    values = grid_fields.at_places(file, east, north, grids)
    return np.vstack((np.hypot(*values), values)) if file in grid_fields.SHIFTS else values
