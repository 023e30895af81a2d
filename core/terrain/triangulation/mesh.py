"""A Delaunay triangulation that takes thousands of points, and flips thousands of edges, at once.

An edge `e` has the halves `2e` and `2e + 1`, so `half ^ 1` runs the other way. A half keeps its
number through a flip, and a triangle is known by the lowest of its three.
"""

from __future__ import annotations

from copy import copy

import numpy as np

from ...arrays import Flags, Floats, Integers
from ..model import Progress
from .predicates import in_circle, side, turn

_BATCH = 8192  # points at a time, whose arrays stay in the processor's cache
_FAR = 16  # the frame's distance, in sizes of the data


class HalfEdges:
    """The triangles within a frame of three far vertices, which follow the given ones.

    `x` and `y` are whole numbers, and neighbours in their order should lie close. `start` is the
    vertex of each half, `after` the next half of its triangle, and `leaving` a half of each vertex
    that has been inserted. An edge that `is_fixed` never flips.
    """

    def __init__(self, x: Floats, y: Floats) -> None:
        self.count = count = len(x)
        far = _FAR * max(np.abs(x).max(), np.abs(y).max(), 1)
        self.x, self.y = np.append(x, (-far, far, 0)), np.append(y, (-far, -far, far))
        self.start, self.after = np.zeros((2, 6 * count + 6), np.intp)
        self.start[:6] = count + np.array([0, 1, 1, 2, 2, 0])
        self.after[:6] = 2, 5, 4, 1, 0, 3
        self.edge_count = 3
        self.is_fixed = np.arange(3 * count + 3) < 3
        self.leaving = np.append(np.full(count, -1), (0, 2, 4))
        self._claims = np.zeros(len(self.start), np.int32)
        self._random = np.random.default_rng(0)  # it decides the speed, but not the result

    def copy(self) -> HalfEdges:
        """Return a triangulation that can be changed without changing this."""
        other = copy(self)
        for name in ("start", "after", "is_fixed", "leaving"):
            setattr(other, name, getattr(self, name).copy())
        return other

    def triangles(self) -> Integers:
        """Return a row of three halves for each triangle within the frame."""
        first = np.arange(2 * self.edge_count)
        second = self.after[: len(first)]
        is_lowest = (first < second) & (first < self.after[second])
        is_lowest[1] = False  # the frame's outer side
        second = second[is_lowest]
        return np.column_stack((first[is_lowest], second, self.after[second]))

    def insert(self, vertices: Integers, progress: Progress) -> None:
        """Add vertices, before any edge is fixed. Each round takes a random part, which doubles."""
        shuffled = self._random.permutation(vertices)
        waiting = near = np.zeros(0, np.intp)
        done = 0
        while done < len(vertices):
            present = np.flatnonzero(self.leaving >= 0)
            taken = np.sort(shuffled[done : done + len(present)])
            for first in range(0, len(taken), _BATCH):
                progress((done + first) / len(vertices))
                batch = taken[first : first + _BATCH]
                halves = np.append(near, self.leaving[self._nearby(batch, present)])
                waiting, near = self._insert_some(np.append(waiting, batch), halves)
            done += len(taken)
        while len(waiting):
            progress(1.0)
            waiting, near = self._insert_some(waiting, near)

    def _nearby(self, vertices: Integers, present: Integers) -> Integers:
        later = np.searchsorted(present, vertices)
        a, b = present[later], present[later - 1]
        x, y = self.x[vertices], self.y[vertices]
        to_a, to_b = (np.hypot(self.x[v] - x, self.y[v] - y) for v in (a, b))
        return np.where(to_a < to_b, a, b)

    def _insert_some(self, vertices: Integers, near: Integers) -> tuple[Integers, Integers]:
        """Insert at most one vertex into a triangle. Return the others, and a half near each."""
        halves, is_on_edge = self._locate(vertices, near)
        wins = self._claim(halves, np.where(is_on_edge, halves ^ 1, halves))
        edges = self._split(vertices[wins], halves[wins])
        # A vertex on an edge has made a triangle without an area, which this flip removes.
        around = self._flip(halves[wins & is_on_edge])
        self.restore(np.append(edges, around))
        return vertices[~wins], halves[~wins]

    def _locate(self, vertices: Integers, halves: Integers) -> tuple[Integers, Flags]:
        """Walk to the triangle of each vertex. Return one of its halves, and whether the vertex
        lies on that half."""
        x, y, start, after = self.x, self.y, self.start, self.after
        found, is_on_edge = halves.copy(), np.zeros(len(halves), bool)
        rows: Integers = np.arange(len(halves))
        ahead = side(x, y, start[halves], start[halves ^ 1], vertices)
        halves = np.where(ahead < 0, halves ^ 1, halves)
        is_on_first = ahead == 0
        px, py = x[vertices], y[vertices]
        while len(rows):
            second = after[halves]
            third = after[second]
            a, b, c = start[halves], start[second], start[third]
            cx, cy = x[c] - px, y[c] - py
            of_second, of_third = (
                turn(x[b] - px, y[b] - py, cx, cy),
                turn(cx, cy, x[a] - px, y[a] - py),
            )
            goes_on = (of_second < 0) | (of_third < 0)
            here = np.where(of_second == 0, second, np.where(of_third == 0, third, halves))
            found[rows] = here
            is_on_edge[rows] = is_on_first | (here != halves)
            halves = np.where(of_second < np.minimum(of_third, 0), second, third)[goes_on] ^ 1
            rows, px, py = rows[goes_on], px[goes_on], py[goes_on]
            is_on_first = np.zeros(len(rows), bool)
        return found, is_on_edge

    def _claim(self, *halves: Integers) -> Flags:
        """Choose rows of `halves` so that no two rows touch one triangle, and at least one row."""
        every = np.column_stack(halves)
        second = self.after[every]
        triangles = np.minimum(np.minimum(every, second), self.after[second])
        # In their own order, only the last of a row of neighbours would win.
        order = np.argsort(self._random.integers(0, 8, len(every), np.uint8), kind="stable")
        self._claims[triangles[order].ravel()] = np.repeat(order, len(halves))
        holders, rows = self._claims[triangles], np.arange(len(every))
        return (holders[:, 0] == rows) & (holders[:, 1] == rows)

    def _split(self, vertices: Integers, first: Integers) -> Integers:
        """Join each vertex to the corners of its triangle, and return the edges around them."""
        start, after = self.start, self.after
        old = first, after[first], after[after[first]]
        base = 2 * self.edge_count + 6 * np.arange(len(vertices))
        self.edge_count += 3 * len(vertices)
        for corner, half in enumerate(old):
            outward, inward = base + 2 * corner, base + 2 * ((corner + 1) % 3) + 1
            start[outward], start[outward + 1] = vertices, start[half]
            after[outward], after[half], after[inward] = half, inward, outward
        self.leaving[vertices] = base
        return np.concatenate(old) >> 1

    def _flip(self, half: Integers) -> Integers:
        """Flip edges that share no triangle, and return the edges around them."""
        start, after, back = self.start, self.after, half ^ 1
        half1, back1 = after[half], after[back]
        half2, back2 = after[half1], after[back1]
        self.leaving[start[half]], self.leaving[start[back]] = back1, half1
        start[half], start[back] = start[back2], start[half2]
        after[half], after[half2], after[back1] = half2, back1, half
        after[back], after[back2], after[half1] = back2, half1, back
        return np.concatenate((half1, half2, back1, back2)) >> 1

    def restore(self, edges: Integers, progress: Progress = lambda _: None) -> None:
        """Flip these edges, and those that it affects, until all free ones are Delaunay's."""
        while len(edges):
            progress(1.0)
            rows = np.arange(len(edges))
            self._claims[edges] = rows
            halves = 2 * edges[(self._claims[edges] == rows) & ~self.is_fixed[edges]]
            halves = halves[self._should_flip(halves)]
            wins = self._claim(halves, halves + 1)
            edges = np.append(self._flip(halves[wins]), halves[~wins] >> 1)

    def apex(self, halves: Integers) -> Integers:
        """Return the vertex that faces each half in its triangle."""
        return self.start[self.after[halves] ^ 1]

    def _should_flip(self, halves: Integers) -> Flags:
        a, b, c, d = (
            self.start[halves],
            self.start[halves + 1],
            self.apex(halves),
            self.apex(halves + 1),
        )
        depth = in_circle(self.x, self.y, a, b, c, d)
        flips = depth > 0
        # Four on a circle are joined from the westernmost, so a grid's diagonals never depend on
        # the order of the points or on a point elsewhere.
        if len(ties := np.flatnonzero(depth == 0)):
            four = np.array([v[ties] for v in (a, b, c, d)])
            x = self.x[four]
            flips[ties] = np.where(x == x.min(axis=0), self.y[four], np.inf).argmin(axis=0) >= 2
        return flips
