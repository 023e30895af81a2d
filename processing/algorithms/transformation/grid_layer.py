"""krovak:gridlayer"""

from __future__ import annotations

from functools import partial
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.arrays import Floats
from ....core.geodesy import grid_fields, rough
from ....core.geodesy.axes import to_yx
from ....core.geodesy.grid_files import CREDIT, CZECH_SHIFT, GridFile
from ....core.geodesy.lattice import box_round, lattice, outside_error
from ....core.i18n import tr
from ...crs.frames import ETRS89, JTSK
from ...crs.profile import grid_store
from ...crs.thread_safe import crs_from
from ...layers.fields import make_fields, new_features
from ...layers.vertices import points
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.point_layers import POINT_COLUMNS
from .grid_choice import GRIDS, extent_parameter, grid_parameter, within_extent
from .grid_styles import arrows, coloured_heights

_MOST_POINTS = 2_000_000
_CHUNK = 20_000
_NODE_SPACING = 2000  # metres, near enough for the arrows of both shift grids


class GridLayer(Algorithm):
    """Writes an official grid as styled points, at its own nodes or on a round lattice."""

    def about(self) -> About:
        return About(
            "gridlayer",
            Group.TRANSFORMATION,
            tr("Official grid as points"),
            tr(
                "Shows an official grid as a styled point layer. Shifts are arrows, with dY and "
                "dX of the newer realisation less S-JTSK, in metres. Quasigeoids are coloured by "
                "their height, which is in the field h.\n"
                "“JTSK03 - JTSK” with a spacing of 1000 m gives a table like the Slovak "
                "conversion table."
            ),
            "shift, geoid, quasigeoid, mřížka, převodní tabulka, kvazigeoid, prevodová tabuľka",
        )

    def definitions(self) -> list[Any]:
        return [
            grid_parameter(),
            extent_parameter(),
            p.number(
                "SPACING", tr("Spacing (m)"), tr("Without it, the grid's own nodes."), optional=True
            ),
            p.sink("OUTPUT", tr("Grid points"), tr("Points in EPSG:5514."), p.POINTS),
        ]

    def compute(self, run: Run) -> None:
        file = GRIDS[run.values.choice("GRID")]
        spacing = run.values.optional_number("SPACING")
        east, north, values = _points(run, file, spacing)
        columns: dict[str, type] = dict(POINT_COLUMNS)
        if file in grid_fields.SHIFTS:
            values = np.vstack((values, np.hypot(*values)))
            columns.update(dy=float, dx=float, length=float)
            style = partial(arrows, longest=values[2].max(), spacing=spacing or _NODE_SPACING)
        else:
            style = partial(coloured_heights, low=values.min(), high=values.max())
        sink = run.outputs.layer(
            "OUTPUT", make_fields(columns), QgsWkbTypes.Type.Point, crs_from(JTSK), style
        )
        for start in range(0, len(east), _CHUNK):
            run.log.progress(start / len(east))
            part = slice(start, start + _CHUNK)
            numbers = map(str, range(start + 1, start + _CHUNK + 1))
            quantities = values[:, part].tolist()
            height, shifts = (
                (repeat(None), quantities) if file in grid_fields.SHIFTS else (quantities[0], [])
            )
            y, x = (axis.tolist() for axis in to_yx(east[part], north[part]))
            shapes = points(east[part], north[part])
            sink.add(
                new_features(shapes, numbers, y, x, height, repeat(None), repeat(None), *shifts)
            )
        run.log.info(f"{file.name}: {CREDIT}")
        if file is CZECH_SHIFT:
            run.log.info(tr("dY and dX leave out the 5 000 000 m of S-JTSK/05."))


def _points(run: Run, file: GridFile, spacing: float | None) -> tuple[Floats, Floats, Floats]:
    """Return S-JTSK east and north of the points to draw, and `values[quantity, point]`."""
    grids = grid_store()
    nodes, values = grid_fields.at_nodes(file, grids)
    east, north = nodes if file in grid_fields.SHIFTS else rough.to_jtsk(*nodes)
    box = within_extent(run, box_round(east, north))
    if spacing is None:
        kept = box.contains(east, north)
    else:
        east, north = (axis.ravel() for axis in np.meshgrid(*lattice(box, spacing, _MOST_POINTS)))
        values = grid_fields.at_places(file, east, north, grids)
        kept = ~np.isnan(values[0])
    if not kept.any():
        raise outside_error()
    if spacing is None and file not in grid_fields.SHIFTS:
        exact = routing.reprojector(run, crs_from(ETRS89)).reaching(nodes[0][kept], nodes[1][kept])
        return *exact, values[:, kept]
    return east[kept], north[kept], values[:, kept]
