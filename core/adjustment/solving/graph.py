"""Connected parts of a graph, and an order of elimination by nested dissection (George, 1973)."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Integers

_LEAF = 48  # nodes; a smaller block costs more in calls than it saves in arithmetic
_LEAST_SHARE = 0.02  # to cut off less is a last resort, as each cut costs a search of the whole


class Graph:
    """An undirected graph, whose nodes are numbered from 0."""

    def __init__(self, size: int, first: Integers, second: Integers) -> None:
        """The nodes `first[i]` and `second[i]` are joined."""
        first, second = first.astype(np.int64), second.astype(np.int64)
        edges = np.unique(np.maximum(first, second) * size + np.minimum(first, second))
        edges = np.sort(np.concatenate((edges, edges % size * size + edges // size)))
        ends = (edges % size).tolist()
        bounds = np.searchsorted(edges // size, np.arange(size + 1)).tolist()
        self._neighbours = [ends[start:stop] for start, stop in zip(bounds, bounds[1:])]

    def pieces(self, nodes: set[int]) -> list[set[int]]:
        """Split these nodes into the sets that are connected among themselves."""
        return [set().union(*levels) for levels in self._searches(nodes)]

    def dissection(self) -> Iterator[list[int]]:
        """Yield blocks of nodes, each before the blocks that it separates."""
        parts = [set(range(len(self._neighbours)))]
        while parts:
            crumbs: list[int] = []
            for levels in self._searches(parts.pop()):
                piece = set().union(*levels)
                if len(piece) > _LEAF:
                    separator = self._separator(piece, levels[-1])
                    yield sorted(separator)
                    parts.append(piece - separator)
                    continue
                if len(crumbs) + len(piece) > _LEAF:
                    yield crumbs
                    crumbs = []
                crumbs += sorted(piece)
            if crumbs:
                yield crumbs

    def _searches(self, nodes: set[int]) -> Iterator[list[set[int]]]:
        unseen = set(nodes)
        for node in sorted(nodes):
            if node in unseen:
                yield self._levels(node, unseen)

    def _levels(self, start: int, unseen: set[int]) -> list[set[int]]:
        """Search breadth first, and take what is reached out of `unseen`."""
        levels, level = [], {start}
        while level:
            levels.append(level)
            unseen -= level
            level = unseen & set().union(*map(self._neighbours.__getitem__, level))
        return levels

    def _separator(self, piece: set[int], far: set[int]) -> set[int]:
        """Return the level that is smallest for what it cuts off, or else the whole piece."""
        levels = self._levels(min(far, key=lambda node: len(self._neighbours[node])), set(piece))
        if len(levels) < 3:
            return piece
        sizes = np.array([len(level) for level in levels], float)
        before, after = np.cumsum(sizes) - sizes, len(piece) - np.cumsum(sizes)
        is_peel = np.minimum(before, after) < _LEAST_SHARE * len(piece)
        best = 1 + int(np.lexsort((sizes[1:-1] / (before * after)[1:-1], is_peel[1:-1]))[0])
        beyond = levels[best + 1]
        return {node for node in levels[best] if not beyond.isdisjoint(self._neighbours[node])}
