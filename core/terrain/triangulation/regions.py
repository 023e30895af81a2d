"""Which triangles of a triangulation belong to the model."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...arrays import Flags, Integers
from .mesh import HalfEdges


class MeshFaces:
    """The triangles of a finished triangulation. `halves` has a row for each, and `of_half` gives
    the triangle on the left of a half."""

    def __init__(self, mesh: HalfEdges) -> None:
        self._mesh = mesh
        self.halves = mesh.triangles()
        self.of_half = np.zeros(2 * mesh.edge_count, np.intp)
        self.of_half[self.halves] = np.arange(len(self.halves))[:, None]

    def within(self, rings: Integers) -> Flags:
        """Return the triangles that closed rings of halves run around anticlockwise.

        A clockwise ring is a hole, and polygons that touch or overlap count as their union.
        """
        is_free = np.ones(self._mesh.edge_count, bool)
        is_free[:3] = is_free[rings >> 1] = False
        left, right = self.of_half[::2], self.of_half[1::2]
        region = _joined(len(self.halves), left[is_free], right[is_free])
        edges, edge = np.unique(rings >> 1, return_inverse=True)
        gains = np.bincount(edge, 1 - 2 * (rings & 1)).astype(int)
        steps = defaultdict(list)
        rows = zip(region[right[edges]].tolist(), region[left[edges]].tolist(), gains.tolist())
        for outer, inner, gain in set(rows):
            steps[outer].append((inner, gain))
            steps[inner].append((outer, -gain))
        reached = [int(region[self.of_half[0]])]  # it touches the frame
        windings = {reached[0]: 0}
        for here in reached:
            for there, gain in steps[here]:
                if there not in windings:
                    windings[there] = windings[here] + gain
                    reached.append(there)
        is_inside = np.zeros(len(region), bool)
        is_inside[[part for part, winding in windings.items() if winding > 0]] = True
        return is_inside[region]

    def peeled(self, kept: Flags, longest: float, breaklines: Integers) -> Flags:
        """Take triangles off the outside while their outer side is too long and is no breakline."""
        mesh, kept = self._mesh, kept.copy()
        is_firm = np.zeros(mesh.edge_count, bool)
        is_firm[breaklines >> 1] = True
        gone = np.flatnonzero(~kept)
        while len(gone):
            halves = self.halves[gone].ravel() ^ 1
            a, b = mesh.start[halves], mesh.start[halves ^ 1]
            is_long = np.hypot(mesh.x[a] - mesh.x[b], mesh.y[a] - mesh.y[b]) > longest
            gone = self.of_half[halves[is_long & ~is_firm[halves >> 1]]]
            gone = np.unique(gone[kept[gone]])
            kept[gone] = False
        return kept


def _joined(count: int, first: Integers, second: Integers) -> Integers:
    """Return for each item the lowest one that these pairs connect it with."""
    root = np.arange(count)
    while len(first):
        root[np.maximum(first, second)] = np.minimum(first, second)
        while not np.array_equal(higher := root[root], root):
            root = higher
        first, second = root[first], root[second]
        differs = first != second
        first, second = first[differs], second[differs]
    return root
