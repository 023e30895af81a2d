"""Makes given segments edges of a triangulation, by flipping the edges that cross them."""

from __future__ import annotations

from collections import deque
from math import hypot
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Integers
from ..model import Progress
from .mesh import HalfEdges

# Micrometres. Rounding takes a vertex this far off the line that it was put on.
ON_LINE = 2.0
# Lines that run within micrometres of each other may tangle, and are then joined more widely.
_REACHES = (ON_LINE, 5.0, 13.0, 34.0, 89.0)


class ForcedPieces(NamedTuple):
    """The halves that segments have become, each in its segment's direction."""

    segments: Integers
    halves: Integers


class TangledLinesError(Exception):
    """A segment crosses a fixed edge where no vertex is. The argument is a vertex near by."""


def force(mesh: HalfEdges, starts: Integers, ends: Integers, progress: Progress) -> ForcedPieces:
    """Fix each segment as a row of edges, which passes through every vertex that lies on it.

    Segments may cross only at a vertex. The other edges are Delaunay's again afterwards.
    """
    for reach in _REACHES[:-1]:
        forcer = _Forcer(mesh, reach)
        try:
            return _force_all(mesh, forcer, starts, ends, progress)
        except TangledLinesError:
            freed = np.flatnonzero(mesh.is_fixed)[3:]
            mesh.is_fixed[freed] = False
            mesh.restore(np.append(freed, np.fromiter(forcer.touched, np.intp)), progress)
    return _force_all(mesh, _Forcer(mesh, _REACHES[-1]), starts, ends, progress)


def _force_all(
    mesh: HalfEdges, forcer: _Forcer, starts: Integers, ends: Integers, progress: Progress
) -> ForcedPieces:
    halves = _existing(mesh, starts, ends)
    is_there = halves >= 0
    for back in (0, 1):
        is_there[is_there] = _apex_distances(mesh, halves[is_there] ^ back) > forcer.reach
    mesh.is_fixed[halves[is_there] >> 1] = True
    missing = np.flatnonzero(~is_there).tolist()
    owners: list[int] = []
    forced: list[int] = []
    for done, segment in enumerate(missing):
        if done % 16 == 0:
            progress(done / len(missing))
        row = forcer.force(int(starts[segment]), int(ends[segment]))
        forced += row
        owners += [segment] * len(row)
    mesh.restore(np.fromiter(forcer.touched, np.intp), progress)
    return ForcedPieces(
        np.append(np.flatnonzero(is_there), np.array(owners, np.intp)),
        np.append(halves[is_there], np.array(forced, np.intp)),
    )


def _existing(mesh: HalfEdges, starts: Integers, ends: Integers) -> Integers:
    """Return the half that runs from each start to its end, or -1."""
    is_start = np.zeros(len(mesh.x), bool)
    is_start[starts] = True
    halves = np.flatnonzero(is_start[mesh.start[: 2 * mesh.edge_count]])
    keys = mesh.start[halves].astype(np.int64) << 32 | mesh.start[halves ^ 1]
    order, wanted = np.argsort(keys), starts.astype(np.int64) << 32 | ends
    at = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
    return np.where(keys[at] == wanted, halves[at], -1)


def _apex_distances(mesh: HalfEdges, halves: Integers) -> Floats:
    """Return how far the vertex that faces each half lies from its line."""
    a, b, c = mesh.start[halves], mesh.start[halves ^ 1], mesh.apex(halves)
    ux, uy, vx, vy = (axis[v] - axis[a] for v in (b, c) for axis in (mesh.x, mesh.y))
    return np.abs(ux * vy - uy * vx) / np.hypot(ux, uy)


class _Forcer:
    """Works on one edge at a time, in Python's integers. `touched` gathers the edges to test."""

    def __init__(self, mesh: HalfEdges, reach: float) -> None:
        self.reach = reach
        self.x, self.y = mesh.x.astype(np.int64).data, mesh.y.astype(np.int64).data
        self.start, self.after = mesh.start.data, mesh.after.data
        self.leaving, self.is_fixed = mesh.leaving.data, mesh.is_fixed.data
        self.touched: set[int] = set()
        self._ends = 0, 0
        self._length = 1.0
        self._detours: set[int] = set()
        self._dead_ends: set[int] = set()

    def force(self, first: int, last: int) -> list[int]:
        """Return the halves from the first vertex to the last, which are now fixed."""
        self._ends, self._detours, self._dead_ends = (first, last), set(), set()
        self._length = hypot(self.x[last] - self.x[first], self.y[last] - self.y[first])
        halves, here, goals = [], first, [last]
        while goals:
            goal = goals[-1]
            if goal == here:
                goals.pop()
                continue
            crossed, stop = self._way(here, goal)
            if stop != goal:
                goals.append(stop)
                continue
            self._clear(here, goal, crossed)
            half = next(half for half in self._around(here) if self.start[half ^ 1] == goal)
            self.is_fixed[half >> 1] = True
            halves.append(half)
            here = goals.pop()
        return halves

    def _side(self, a: int, b: int, c: int) -> int:
        x, y = self.x, self.y
        x0, y0 = x[a], y[a]
        return (x[b] - x0) * (y[c] - y0) - (y[b] - y0) * (x[c] - x0)

    def _is_near(self, vertex: int) -> bool:
        return abs(self._side(*self._ends, vertex)) <= self.reach * self._length

    def _is_between(self, vertex: int, here: int, goal: int) -> bool:
        """Return whether a vertex lies on the whole segment, between two of its stops."""
        if vertex in self._dead_ends or not self._is_near(vertex):
            return False
        x, y, (first, last) = self.x, self.y, self._ends
        dx, dy = x[last] - x[first], y[last] - y[first]
        low, along, high = (x[v] * dx + y[v] * dy for v in (here, vertex, goal))
        return low < along < high

    def _around(self, vertex: int) -> list[int]:
        after = self.after
        halves = [self.leaving[vertex]]
        while (half := after[halves[-1] ^ 1]) != halves[0]:
            halves.append(half)
        return halves

    def _way(self, here: int, goal: int) -> tuple[list[int], int]:
        """Return the halves that cross the way, or else a vertex to go to first."""
        start, after = self.start, self.after
        around = self._around(here)
        others = [start[half ^ 1] for half in around]
        for vertex in others:
            if self._is_between(vertex, here, goal):
                return [], vertex
        if goal in others:
            return [], goal
        sides = [self._side(here, goal, vertex) for vertex in others]  # they go clockwise
        turn = next(at for at, side in enumerate(sides) if side <= 0 < sides[at - 1])
        if sides[turn] == 0:
            return [], others[turn]
        half, crossed = after[around[turn]], []
        while True:
            if self.is_fixed[half >> 1]:
                return [], self._detour(half, here)
            crossed.append(half)
            onward = after[half ^ 1]
            vertex = start[onward ^ 1]
            side = self._side(here, goal, vertex)
            if side == 0 or self._is_between(vertex, here, goal):
                return crossed, vertex
            half = onward if side > 0 else after[onward]

    def _detour(self, half: int, here: int) -> int:
        """Return the end of a fixed edge in the way. Crossings within a micrometre of each other
        need not come in one order on all their lines."""
        for vertex in (self.start[half], self.start[half ^ 1]):
            if vertex not in self._detours and self._is_near(vertex):
                self._detours.add(vertex)
                self._dead_ends.add(here)
                return vertex
        raise TangledLinesError(here)

    def _clear(self, here: int, goal: int, crossed: list[int]) -> None:
        """Flip until nothing crosses. Some edge always has a convex quadrilateral (Sloan, 1993)."""
        start, after, side = self.start, self.after, self._side
        waiting = deque(crossed)
        while waiting:
            half = waiting.popleft()
            back = half ^ 1
            half1, back1 = after[half], after[back]
            half2, back2 = after[half1], after[back1]
            a, b, c, d = start[half], start[back], start[half2], start[back2]
            if side(d, c, a) <= 0 or side(c, d, b) <= 0:
                waiting.append(half)
                continue
            self.leaving[a], self.leaving[b] = back1, half1
            start[half], start[back] = d, c
            after[half], after[half2], after[back1] = half2, back1, half
            after[back], after[back2], after[half1] = back2, half1, back
            self.touched.update((half >> 1, half1 >> 1, half2 >> 1, back1 >> 1, back2 >> 1))
            if side(here, goal, c) * side(here, goal, d) < 0:
                waiting.append(half)
