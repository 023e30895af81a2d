"""Convex pieces of the plan, over each of which a difference of heights is a plane.

A place is east plus i times north, counted from a local origin so that areas keep their digits.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Flags, Floats, Integers, Pair, counting
from ..box_tree import BoxTree, boxes_around
from ..model import TerrainModel

_ON_SIDE = 1e-9  # metres; it is the noise of a coordinate of a thousand kilometres
_PAIRS_AT_ONCE, _MOST_SLICES = 60_000, 64


@dataclass(frozen=True, eq=False)
class ConvexPieces:
    """Anticlockwise polygons laid end to end. Each corner has its place and its `rise`."""

    places: Floats
    rise: Floats
    counts: Integers

    @classmethod
    def of_triangles(cls, model: TerrainModel, chosen: Integers, origin: complex) -> ConvexPieces:
        """Return some triangles of a model, which rise by their heights."""
        rows = model.triangles[chosen].ravel()
        places = model.east[rows] + 1j * model.north[rows] - origin
        return cls(places, model.h[rows], np.full(len(chosen), 3))

    @cached_property
    def starts(self) -> Integers:
        """The index of each piece's first corner."""
        return np.cumsum(self.counts) - self.counts

    @cached_property
    def following(self) -> Integers:
        """The index of the corner after each corner, round its piece."""
        index = np.arange(1, len(self.places) + 1)
        index[self.starts + self.counts - 1] = self.starts
        return index

    def taken(self, chosen: Integers) -> ConvexPieces:
        """Return the pieces with these indexes, which may repeat."""
        piece, rank = counting(self.counts[chosen])
        rows = self.starts[chosen][piece] + rank
        return ConvexPieces(self.places[rows], self.rise[rows], self.counts[chosen])

    def where_positive(self, values: Floats) -> tuple[ConvexPieces, Flags]:
        """Return the parts where a value that is linear over each piece is positive, and which
        pieces have such a part. `values` are those at the corners."""
        if not len(values):
            return self, np.zeros(0, bool)
        has_part = np.logical_or.reduceat(values > 0, self.starts)
        is_kept = (values >= 0) & np.repeat(has_part, self.counts)
        crosses = values * values[self.following] < 0
        emitted = is_kept.astype(np.intp) + crosses
        rows = np.repeat(np.arange(len(values)), emitted)
        places, rise = self.places[rows], self.rise[rows]
        before = np.flatnonzero(crosses)
        after, new = self.following[before], np.cumsum(emitted)[before] - 1
        share = values[before] / (values[before] - values[after])
        places[new] += share * (self.places[after] - self.places[before])
        rise[new] += share * (self.rise[after] - self.rise[before])
        return ConvexPieces(places, rise, np.add.reduceat(emitted, self.starts)[has_part]), has_part

    def area_and_volume(self) -> tuple[float, float]:
        """Return the area of all pieces, and the integral of their rise over it."""
        first, after = np.repeat(self.starts, self.counts), self.following
        rays = self.places - self.places[first]
        areas = (rays.conj() * rays[after]).imag / 2
        means = (self.rise[first] + self.rise + self.rise[after]) / 3
        return float(areas.sum()), float((areas * means).sum())

    def boxes(self) -> Floats:
        """Return a column of west, south, east and north around each piece."""
        axes = self.places.real, self.places.imag
        return np.array(
            [end.reduceat(axis, self.starts) for end in (np.minimum, np.maximum) for axis in axes]
        )


class TriangleCutter:
    """Cuts pieces along the triangles of a model, and keeps what lies on it.

    `piece_size` is the usual size of the pieces in metres, on which only the speed depends.
    """

    def __init__(self, model: TerrainModel, origin: complex, piece_size: float) -> None:
        self._corners = (model.east + 1j * model.north - origin)[model.triangles]
        sides = self._corners[:, (1, 2, 0)] - self._corners
        self._turns = (sides / np.abs(sides)).conj()
        self._heights = model.h[model.triangles]
        east, north = model.gradients()
        self._gradients = east - 1j * north
        self._triangles, boxes = _covering_boxes(self._corners, model.areas, piece_size)
        self._tree = BoxTree(boxes)

    def cut(self, pieces: ConvexPieces, factor: float = 0.0) -> Iterator[ConvexPieces]:
        """Yield the parts in blocks, with `factor` times the model's height added to their rise.

        A block may be empty, so that the caller can be cancelled during a long search.
        """
        if not len(pieces.counts):
            return
        west, south, east, north = boxes = pieces.boxes()
        centres = (west + east + 1j * (south + north)) / 2
        radii = np.hypot(east - west, north - south) / 2
        count = len(self._corners)
        for piece, box in self._tree.pairs(boxes):
            triangle = self._triangles[box]
            for side in range(3):
                is_near = self._inside_by(triangle, side, centres[piece]) > -radii[piece]
                piece, triangle = piece[is_near], triangle[is_near]
            if len(self._triangles) > count:
                piece, triangle = np.divmod(np.unique(piece * np.int64(count) + triangle), count)
            for first in range(0, max(len(piece), 1), _PAIRS_AT_ONCE):
                block = slice(first, first + _PAIRS_AT_ONCE)
                yield self._within(pieces.taken(piece[block]), triangle[block], factor)

    def _inside_by(self, triangle: Integers, side: int, places: Floats) -> Floats:
        return ((places - self._corners[triangle, side]) * self._turns[triangle, side]).imag

    def _within(self, pieces: ConvexPieces, triangle: Integers, factor: float) -> ConvexPieces:
        for side in range(3):
            inside = self._inside_by(np.repeat(triangle, pieces.counts), side, pieces.places)
            pieces, has_part = pieces.where_positive(np.where(np.abs(inside) < _ON_SIDE, 0, inside))
            triangle = triangle[has_part]
        if not factor:
            return pieces
        own, corners = np.repeat(triangle, pieces.counts), self._heights[triangle]
        ways = pieces.places - self._corners[own, 0]
        heights = self._heights[own, 0] + (ways * self._gradients[own]).real
        # A sliver's plane may be so steep that the noise of a place would show in its height.
        ends = (np.repeat(end(corners, axis=1), pieces.counts) for end in (np.min, np.max))
        rise = pieces.rise + factor * np.clip(heights, *ends)
        return ConvexPieces(pieces.places, rise, pieces.counts)


def strip_boxes(starts: Floats, ways: Floats, across: Floats, size: Floats | float) -> Pair:
    """Cover strips with rows of boxes about `size` long, and return each box's strip and the boxes.

    A strip leads from its start along its way, and reaches `across` to one side. One box around a
    long and slanting strip would meet far more than the strip does.
    """
    counts = np.clip(np.abs(ways) // size, 1, _MOST_SLICES).astype(np.intp)
    strip, rank = counting(counts)
    step, side = (ways / counts)[strip], across[strip]
    first = starts[strip] + rank * step
    corners = np.column_stack((first, first + step, first + side, first + step + side))
    return strip, boxes_around(corners.real, corners.imag, _ON_SIDE)


def _covering_boxes(corners: Floats, areas: Floats, piece_size: float) -> Pair:
    """Return boxes that cover the triangles, several for a thin one, after each box's triangle."""
    sides = corners[:, (1, 2, 0)] - corners
    longest = np.arange(len(sides)), np.abs(sides).argmax(axis=1)
    starts, ways = corners[longest], sides[longest]
    across = 2j * areas / ways.conj()
    size = 2 * np.maximum(np.abs(across), piece_size)
    is_thin = np.abs(ways) >= 3 * size
    strip, boxes = strip_boxes(starts[is_thin], ways[is_thin], across[is_thin], size[is_thin])
    plain = boxes_around(corners[~is_thin].real, corners[~is_thin].imag)
    triangles = np.append(np.flatnonzero(~is_thin), np.flatnonzero(is_thin)[strip])
    return triangles, np.hstack((plain, boxes))
