"""Reads a job's points for a list on the screen, ten times as fast as for a computation."""

from __future__ import annotations

from collections.abc import Collection
from math import isfinite

from ...core.gc_pause import gc_paused
from ...core.geodesy.axes import to_yx
from ...core.job.determinations import GIVEN
from ...core.job.point_list import ListedPoint
from .tables import Tables, literals

_NUMBERS = ("fid", "ST_MinX(geom)", "ST_MinY(geom)", "h + 0", "CAST(quality AS INTEGER)")
_TEXTS = ("point", "h_source", "note", "origin", "method", "source")
_BETWEEN = 31  # the code of the character that parts the values


@gc_paused()
def listed_points(
    tables: Tables, ids: Collection[int] | None = None
) -> tuple[list[ListedPoint], int]:
    """Return the points of these rows, or of all, and how many rows lack a number or a place.

    GDAL takes long over each row, so each column comes as one text. Its numbers have 15 digits.
    """
    cells = (*_NUMBERS, *(f"replace({name}, char({_BETWEEN}), ' ')" for name in _TEXTS))
    joined = ", ".join(
        f"group_concat(ifnull({cell}, ''), char({_BETWEEN})) || ''" for cell in cells
    )
    condition = "1" if ids is None else f"fid IN {literals(ids)}"
    (columns,) = tables.run(f"SELECT {joined} FROM points WHERE {condition}")  # nosec B608
    if not columns[0]:
        return [], 0
    rows = list(zip(*((column or "").split(chr(_BETWEEN)) for column in columns)))
    points = []
    for row_id, east, north, h, quality, number, h_source, note, origin, method, source in rows:
        y, x = to_yx(float(east or "nan"), float(north or "nan"))
        if number.strip() and isfinite(y + x):
            height, code = float(h) if h else None, int(quality) if quality else None
            described = h_source, code, note, origin or GIVEN, method, source
            points.append(ListedPoint(int(row_id), number.strip(), y, x, height, *described))
    return points, len(rows) - len(points)
