"""Which of many short pieces can be the nearest to each of many points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Integers

_BLOCK, _MOST_PAIRS = 4096, 500_000


class CircleTree:
    """A binary tree of bounding circles. Each is centred on the middle of one of its pieces, so
    the distance to a centre is also one that some piece attains."""

    def __init__(self, middles: Floats, radii: Floats) -> None:
        depth = max(len(middles) - 1, 1).bit_length()
        self._order = _halved(middles, depth)
        middles, radii = middles[self._order], radii[self._order]
        self._levels = []
        for level in reversed(range(depth)):
            size, firsts = 1 << level, np.arange(0, len(middles), 1 << level)
            centres = middles[(firsts + np.minimum(firsts + size, len(middles))) // 2]
            reach = np.abs(middles - np.repeat(centres, size)[: len(middles)]) + radii
            self._levels.append((centres, np.maximum.reduceat(reach, firsts)))

    def pairs(self, places: Floats, slack: float) -> Iterator[tuple[Integers, Integers]]:
        """Yield blocks of a point's index beside a piece's, in the order of the points.

        Each point has all pieces that come within `slack` of being its nearest.
        """
        first, size = 0, _BLOCK
        while first < len(places):
            block = self._descend(places[first : first + size], slack)
            if block is None:
                size //= 2
            else:
                yield first + block[0], self._order[block[1]]
                first += size

    def _descend(self, places: Floats, slack: float) -> tuple[Integers, Integers] | None:
        point: Integers = np.arange(len(places))
        node = 0 * point
        nearest = np.full(len(places), np.inf)
        for centres, radii in self._levels:
            if len(point) > _MOST_PAIRS and len(places) > 1:
                return None
            point, node = np.repeat(point, 2), (2 * node[:, None] + (0, 1)).ravel()
            exists = node < len(centres)
            point, node = point[exists], node[exists]
            apart = np.abs(places[point] - centres[node])
            nearest = np.minimum(nearest, np.minimum.reduceat(apart, group_starts(point)))
            kept = apart - radii[node] <= nearest[point] + slack
            point, node = point[kept], node[kept]
        return point, node


def group_starts(keys: Integers) -> Integers:
    """Return the index at which each run of equal keys begins."""
    return np.flatnonzero(np.append(True, keys[1:] != keys[:-1]))


def _halved(places: Floats, depth: int) -> Integers:
    """Return an order in which each node of the tree is parted across its longer side."""
    order = np.arange(len(places))
    for level in range(depth, 1, -1):
        node, x, y = np.arange(len(places)) >> level, places.real[order], places.imag[order]
        firsts = group_starts(node)
        tall, wide = (
            np.maximum.reduceat(v, firsts) - np.minimum.reduceat(v, firsts) for v in (x, y)
        )
        order = order[np.lexsort((np.where((tall > wide)[node], x, y), node))]
    return order
