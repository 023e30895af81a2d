"""A model of the ground as triangles that do not overlap. Everything is in metres, east and north.

A side is named by one number: `3 * triangle + corner` runs from that corner to the next.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Integers, Pair, floats
from .box_tree import BoxTree, boxes_around

Progress = Callable[[float], None]
GRAIN = 1e-6  # places are told apart to a micrometre
ON_EDGE = 2e-6  # a place this close to a triangle still has its height
LEAST_OVERLAP = 0.0001


@dataclass(frozen=True, eq=False)
class TerrainModel:
    """Vertices with the height `h`, and a row of three of them for each triangle.

    Every triangle runs anticlockwise and has an area. The model may have holes and separate parts.
    """

    east: Floats
    north: Floats
    h: Floats
    triangles: Integers

    @classmethod
    def of_corners(cls, corners: Floats) -> tuple[TerrainModel, Flags]:
        """Join `corners[triangle, corner, axis]`, which must be finite, where they coincide.

        Also return which triangles were kept: one without an area in plan is left out.
        """
        places = corners.reshape(-1, 3)
        first, vertex = distinct(*np.rint(places / GRAIN).astype(np.int64).T)
        east, north, h = (places[first, axis] for axis in range(3))
        triangles = vertex.reshape(-1, 3)
        areas = cls(east, north, h, triangles).areas
        triangles[areas < 0] = triangles[areas < 0, ::-1]
        kept = areas != 0
        return cls(east, north, h, triangles).only(kept), kept

    def only(self, kept: Flags) -> TerrainModel:
        """Return the model of some triangles, without the vertices that they do not use."""
        triangles = self.triangles[kept]
        is_used = np.zeros(len(self.h), bool)
        is_used[triangles] = True
        index = np.cumsum(is_used) - 1
        return TerrainModel(
            self.east[is_used], self.north[is_used], self.h[is_used], index[triangles]
        )

    def corners(self, chosen: slice | Integers = slice(None)) -> Floats:
        """Return east, north and the height as `[triangle, corner, axis]`, of all or of some."""
        rows = self.triangles[chosen]
        return np.stack((self.east[rows], self.north[rows], self.h[rows]), axis=-1)

    @cached_property
    def areas(self) -> Floats:
        """The area of each triangle in plan."""
        return self._cross(self.east, self.north) / 2

    def slope_areas(self) -> Floats:
        """Return the area of each triangle as it lies on the slope."""
        across = np.hypot(self._cross(self.north, self.h), self._cross(self.h, self.east))
        return np.hypot(across / 2, self.areas)

    def gradients(self) -> Pair:
        """Return by how much each triangle rises for a metre to the east, and to the north."""
        twice = 2 * self.areas
        return self._cross(self.h, self.north) / twice, self._cross(self.east, self.h) / twice

    def _cross(self, u: Floats, v: Floats) -> Floats:
        a, b, c = self.triangles.T
        u0, v0 = u[a], v[a]
        return (u[b] - u0) * (v[c] - v0) - (u[c] - u0) * (v[b] - v0)

    def sides(self) -> tuple[Integers, Integers]:
        """Return the vertex at which each side starts, and that at which it ends."""
        return self.triangles.ravel(), self.triangles[:, (1, 2, 0)].ravel()

    @cached_property
    def twins(self) -> Integers:
        """For each side, the same side of the neighbouring triangle, or -1 on the outline."""
        return twin_sides(*self.sides())

    @cached_property
    def tree(self) -> BoxTree:
        """The boxes of the triangles, to find those near other boxes."""
        return BoxTree(boxes_around(self.east[self.triangles], self.north[self.triangles]))

    def triangles_at(self, east: Floats, north: Floats, reach: float = ON_EDGE) -> Integers:
        """Return the triangle under each place, or -1 off the model. Its outline belongs to it."""
        east, north = floats(east), floats(north)
        found = np.full(len(east), -1)
        for asked, triangle in self.tree.pairs(boxes_around(east[:, None], north[:, None], reach)):
            depth = self._inside_by(triangle, east[asked], north[asked]).min(axis=1)
            near = np.flatnonzero(depth >= -reach)
            near = near[np.lexsort((-depth[near], asked[near]))]
            deepest = near[np.diff(asked[near], prepend=-1) != 0]
            found[asked[deepest]] = triangle[deepest]
        return found

    def heights_at(self, east: Floats, north: Floats, reach: float = ON_EDGE) -> Floats:
        """Return the height of the ground at each place, and NaN over `reach` off the model."""
        east, north = floats(east), floats(north)
        triangle = self.triangles_at(east, north, reach)
        heights, on = np.full(len(east), np.nan), triangle >= 0
        heights[on] = self.heights_in(triangle[on], east[on], north[on])
        return heights

    def heights_in(self, triangle: Integers, east: Floats, north: Floats) -> Floats:
        """Return the height of each place in a triangle that is known to hold it.

        It never leaves the range of the corners' heights, however thin the triangle is.
        """
        rows = self.triangles[triangle]
        x, y = self.east[rows] - east[:, None], self.north[rows] - north[:, None]
        after, before = (1, 2, 0), (2, 0, 1)
        weights = np.maximum(x[:, after] * y[:, before] - x[:, before] * y[:, after], 1e-300)
        heights = self.h[rows]
        rise = (weights * (heights - heights[:, :1])).sum(axis=1) / weights.sum(axis=1)
        return heights[:, 0] + rise

    def _inside_by(self, triangle: Integers, east: Floats, north: Floats) -> Floats:
        """Return how far each place lies on the inner side of each side of its triangle."""
        rows = self.triangles[triangle]
        x, y = self.east[rows] - east[:, None], self.north[rows] - north[:, None]
        next_x, next_y = x[:, (1, 2, 0)], y[:, (1, 2, 0)]
        return (x * next_y - next_x * y) / np.hypot(next_x - x, next_y - y)

    def within(self, rings: Sequence[Floats]) -> Flags:
        """Return the triangles whose middles lie in any closed ring, given as rows of places."""
        is_inside = np.zeros(len(self.triangles), bool)
        for ring in rings:
            for _, near in self.tree.pairs(boxes_around(ring[None, :, 0], ring[None, :, 1])):
                east, north, _ = self.corners(near).mean(axis=1).T
                x, y = ring[:, :1] - east, ring[:, 1:2] - north
                is_ahead = (x[:-1] * y[1:] > x[1:] * y[:-1]) == (y[1:] > 0)
                is_inside[near] |= (np.diff(y > 0, axis=0) & is_ahead).sum(axis=0) % 2 == 1
        return is_inside

    def overlap(self, progress: Progress = lambda _: None) -> tuple[int, int] | None:
        """Return two triangles that reach over 0.1 mm into each other, or None if no two do.

        Ground covered twice ends at sides without a twin, so only their triangles are tried.
        """
        outer = np.unique(np.flatnonzero(self.twins < 0) // 3)
        rows = self.triangles[outer]
        for asked, other in self.tree.pairs(boxes_around(self.east[rows], self.north[rows])):
            progress(float(asked[0]) / len(outer) if len(asked) else 0.0)
            own = outer[asked]
            own, other = own[own != other], other[own != other]
            for _ in range(2):  # no side of either may part the two
                corners = self.triangles[other].T
                reach = [self._inside_by(own, self.east[c], self.north[c]) for c in corners]
                enters = np.maximum.reduce(reach).min(axis=1) > LEAST_OVERLAP
                own, other = other[enters], own[enters]
            if len(own):
                return int(min(own[0], other[0])), int(max(own[0], other[0]))
        return None

    def torn_vertices(self) -> Integers:
        """Return a vertex for each place that has two heights over a millimetre apart."""
        outer = np.unique(self.sides()[0][self.twins < 0])
        cells = (np.rint(axis[outer] / GRAIN).astype(np.int64) for axis in (self.east, self.north))
        first, place = distinct(*cells)
        is_torn = np.abs(self.h[outer] - self.h[outer[first]][place]) > 0.001
        return outer[first[np.unique(place[is_torn])]]


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """Return the progress of a piece of work that takes the whole from `start` to `end`."""
    return lambda done: progress(start + (end - start) * done)


def distinct(*columns: Integers) -> tuple[Integers, Integers]:
    """Return the first row of each set of equal rows, in sorted order, and the set of each row."""
    order = np.lexsort(columns[::-1])
    is_new = np.zeros(len(order), bool)
    is_new[:1] = True
    for column in columns:
        is_new[1:] |= np.diff(column[order]) != 0
    group = np.empty(len(order), np.intp)
    group[order] = np.cumsum(is_new) - 1
    return order[is_new], group


def twin_sides(starts: Integers, ends: Integers) -> Integers:
    """Return for each side the only other one between its vertices, if that runs back, or -1."""
    keys = np.minimum(starts, ends).astype(np.int64) << 32 | np.maximum(starts, ends)
    order = np.argsort(keys, kind="stable")
    is_same = np.concatenate(([False], np.diff(keys[order]) == 0, [False]))
    pairs = np.flatnonzero(is_same[1:-1] & ~is_same[:-2] & ~is_same[2:])
    first, second = order[pairs], order[pairs + 1]
    runs_back = starts[first] != starts[second]
    first, second = first[runs_back], second[runs_back]
    twins = np.full(len(keys), -1)
    twins[first], twins[second] = second, first
    return twins
