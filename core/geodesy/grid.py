"""Values on a regular lattice, and their interpolation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Integers, Pair

# From the values at -1, 0, 1 and 2 to the coefficients of the cubic through them.
_LAGRANGE = np.linalg.inv(np.vander(np.arange(-1.0, 3.0), increasing=True))


@dataclass(frozen=True, eq=False)
class Grid:
    """A lattice of `values[row, column, band]` in single precision, with NaN where missing.

    Rows run from the north. `west` and `north` place the first node. They and the steps are radians
    or metres. A point whose cell lacks a node that the method needs gets NaN.
    """

    west: float
    north: float
    east_step: float
    north_step: float
    values: Floats

    def nodes(self) -> Pair:
        """Return east and north of every node, each shaped [row, column]."""
        rows, columns, _ = self.values.shape
        east, north = np.meshgrid(
            self.west + self.east_step * np.arange(columns),
            self.north - self.north_step * np.arange(rows),
        )
        return east, north

    def bilinear(self, east: Floats, north: Floats) -> Floats:
        """Interpolate between the four nodes round each point. The result is [band, point]."""
        cell, u, v = self._locate(east, north)
        width = self._padded_width
        nodes = self._padded[width + 1 :]
        rest = 1 - u
        upper, lower = (
            _rows(row, cell) * rest + _rows(row[1:], cell) * u for row in (nodes, nodes[width:])
        )
        return (upper * (1 - v) + lower * v).T

    def bicubic(self, east: Floats, north: Floats) -> Floats:
        """Interpolate by Lagrange on the 4 x 4 nodes round each point.

        The result is [band, point].
        """
        cell, u, v = self._locate(east, north)
        total = np.zeros(u.shape, np.float32)
        for of_u in self._cubics[::-1]:
            line = _rows(of_u[3], cell)
            for coefficients in of_u[2::-1]:
                line *= u
                line += _rows(coefficients, cell)
            total *= v
            total += line
        return total.T

    @property
    def _padded_width(self) -> int:
        return int(self.values.shape[1]) + 3

    @cached_property
    def _padded(self) -> Floats:
        """The values with one row for each node. A rim of NaN fails a point too near the edge."""
        rim = ((1, 2), (1, 2), (0, 0))
        padded = np.pad(self.values, rim, constant_values=np.nan)
        return np.ascontiguousarray(padded).reshape(-1, self.values.shape[2])

    @cached_property
    def _cubics(self) -> Floats:
        """Each cell's polynomial as [power of v, power of u, cell, band], which spares every point
        its weights."""
        width, bands = self._padded_width, self.values.shape[2]
        nodes = np.pad(self._padded, ((0, 3 * width + 3), (0, 0)), constant_values=np.nan)
        starts = (row * width + column for row in range(4) for column in range(4))
        around = np.array([nodes[start : start + len(self._padded)] for start in starts], float)
        cubics = np.kron(_LAGRANGE, _LAGRANGE) @ np.nan_to_num(around).reshape(16, -1)
        cubics[:, np.isnan(around).any(axis=0).ravel()] = np.nan
        return cubics.astype(np.float32).reshape(4, 4, -1, bands)

    def _locate(self, east: Floats, north: Floats) -> tuple[Integers, Floats, Floats]:
        """Return each point's cell, and its place in the cell repeated for each band."""
        rows, columns, bands = self.values.shape
        u = (east - self.west) * (1 / self.east_step)
        v = (self.north - north) * (1 / self.north_step)
        inside = (u >= 0) & (u < columns - 1) & (v >= 0) & (v < rows - 1)
        if not inside.all():
            u, v = np.where(inside, u, columns - 1), np.where(inside, v, 0)  # into the rim
        column, row = np.floor(u), np.floor(v)
        u -= column
        v -= row
        places = np.empty((2, len(u), bands), np.float32)
        for band in range(bands):
            places[0, :, band], places[1, :, band] = u, v
        return (row * self._padded_width + column).astype(np.intp), places[0], places[1]


def _rows(table: Floats, indexes: Integers) -> Floats:
    """Pick rows of a table, each as one item, since `take` is four times slower from numpy 2."""
    size = table.shape[1] * table.itemsize
    items = table.view(f"u{size}" if size in (4, 8) else f"V{size}")[:, 0]
    return items[indexes].view(table.dtype).reshape(len(indexes), table.shape[1])
