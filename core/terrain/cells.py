"""A model's heights at the centres of a raster's cells."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, floor, log10, sqrt

import numpy as np

from ..arrays import Floats, counting
from ..errors import KrovakError
from ..i18n import tr
from .model import ON_EDGE, TerrainModel

MOST_CELLS = 400_000_000
_USUAL_CELLS, _BLOCK = 4_000_000, 250_000


@dataclass(frozen=True)
class HeightCells:
    """Square cells of `size` metres that cover a model, with their sides at multiples of it."""

    model: TerrainModel
    size: float
    west: float
    top: float
    columns: int
    rows: int

    @classmethod
    def over(cls, model: TerrainModel, size: float | None) -> HeightCells:
        """Lay out the cells. Without a size, take a round one that gives up to four million."""
        east, north = model.east, model.north
        if size is None:
            least = max(sqrt(np.ptp(east) * np.ptp(north) / _USUAL_CELLS), 0.1)
            decade = 10.0 ** floor(log10(least))
            size = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least)
        if not 0.001 <= size < 1e6:
            raise KrovakError(tr("CELL_SIZE must be at least 0.001 m."))
        left, top = floor(east.min() / size), ceil(north.max() / size)
        columns, rows = ceil(east.max() / size) - left, top - floor(north.min() / size)
        if columns * rows > MOST_CELLS:
            raise KrovakError(
                tr("The raster would have over 400 million cells. Make CELL_SIZE larger.")
            )
        return cls(model, size, left * size, top * size, columns, rows)

    def blocks(self) -> Iterator[tuple[int, Floats]]:
        """Yield some rows at a time from the north, after the number of the first. A cell whose
        centre is off the model has NaN."""
        model, slack = self.model, ON_EDGE / self.size
        across = (model.east - self.west) / self.size - 0.5
        down = (self.top - model.north) / self.size - 0.5
        firsts = np.ceil(down[model.triangles].min(axis=1) - slack).astype(int)
        ends = np.floor(down[model.triangles].max(axis=1) + slack).astype(int) + 1
        step = max(_BLOCK // self.columns, 1)
        for top in range(0, self.rows, step):
            block = np.full((min(step, self.rows - top), self.columns), np.nan)
            met = np.flatnonzero((firsts < top + len(block)) & (ends > top))
            first = np.maximum(firsts[met], top)
            index, row = counting(np.minimum(ends[met], top + len(block)) - first)
            triangle, row = met[index], row + first[index]
            corners = model.triangles[triangle]
            left, right = _spans(across[corners], down[corners] - row[:, None], slack)
            left, right = np.maximum(left, 0), np.minimum(right, self.columns)
            index, column = counting(np.maximum(right - left, 0))
            row, column = row[index], column + left[index]
            east, north = self.west + (column + 0.5) * self.size, self.top - (row + 0.5) * self.size
            block[row - top, column] = model.heights_in(triangle[index], east, north)
            yield top, block


def _spans(x: Floats, y: Floats, slack: float) -> tuple[Floats, Floats]:
    """Return the first column of each triangle on the line y = 0, and that after its last."""
    y = np.where(np.abs(y) <= 1.01 * slack, 0, y)
    next_x, next_y = x[:, (1, 2, 0)], y[:, (1, 2, 0)]
    meets = y * next_y <= 0
    at = x + (next_x - x) * y / np.where(y == next_y, 1, y - next_y)
    left, right = np.where(meets, at, 1e9).min(axis=1), np.where(meets, at, -1e9).max(axis=1)
    return np.ceil(left - slack).astype(int), np.floor(right + slack).astype(int) + 1
