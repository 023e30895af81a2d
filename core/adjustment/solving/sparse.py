"""Sparse normal equations: a multifrontal Cholesky factor, and Takahashi's selected inverse.

The unknowns are eliminated in blocks. A block's *front* is its own unknowns and the later ones
that they touch, its *border*. A matrix is stored as the own columns of each front, end to end.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Floats, Integers
from ...errors import KrovakError
from ...i18n import tr
from .graph import Graph

_WIDEST_FRONT, _MOST_STORED = 5000, 10**8
# Of a unit diagonal. Rounding leaves about 1e-15; a huge weight beside a usual one gives 1e-8.
_NULL_PIVOT = 1e-12


@dataclass
class _Front:
    """`in_parent` is where the border stands in the parent's front."""

    own: slice
    border: Integers
    stored: slice
    in_parent: Integers = field(default_factory=lambda: np.zeros(0, int))
    children: list[int] = field(default_factory=list)

    @property
    def width(self) -> int:
        return int(self.own.stop - self.own.start)

    @property
    def members(self) -> Integers:
        return np.concatenate(
            (np.arange(self.own.start, self.own.stop, dtype=np.int64), self.border)
        )


class Pattern:
    """Where a symmetric matrix has elements. The unknowns of one node stay together."""

    def __init__(
        self, nodes: Integers, rows: Integers, columns: Integers, check: Callable[[], None]
    ) -> None:
        self.nodes = nodes
        self.size = len(nodes)
        self.check = check
        node_count = int(nodes.max(initial=-1)) + 1
        block_of_node = np.zeros(node_count, np.int64)
        for index, block in enumerate(Graph(node_count, nodes[rows], nodes[columns]).dissection()):
            check()
            _check_front(len(block), 0)
            block_of_node[block] = -index
        block_of_node -= block_of_node.min(initial=0)
        self.order = np.argsort(block_of_node[nodes], kind="stable")
        self._rank = np.argsort(self.order).astype(np.int64)
        self._block = block_of_node[nodes][self.order]
        self.fronts = self._fronts(np.unique(self._keys(rows, columns)[0]))
        self.length = self.fronts[-1].stored.stop if self.fronts else 0
        members, starts = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)]
        for index, front in enumerate(self.fronts):
            members.append(index * self.size + front.members)
            first = front.stored.start - front.own.start
            starts.append(first + front.width * np.arange(front.width + len(front.border)))
        self._members, self._row_starts = np.concatenate(members), np.concatenate(starts)
        self.diagonal = self.places(np.arange(self.size), np.arange(self.size))

    def places(self, rows: Integers, columns: Integers) -> Integers:
        """Return where these elements of the pattern are stored."""
        keys, earlier = self._keys(rows, columns)
        return self._row_starts[np.searchsorted(self._members, keys)] + earlier

    def _keys(self, rows: Integers, columns: Integers) -> tuple[Integers, Integers]:
        first, second = self._rank[rows], self._rank[columns]
        earlier = np.minimum(first, second)
        return self._block[earlier] * self.size + np.maximum(first, second), earlier

    def _fronts(self, keys: Integers) -> list[_Front]:
        blocks = np.arange(self._block.max(initial=-1) + 2)
        bounds = np.searchsorted(self._block, blocks).tolist()
        touched = np.split(keys % self.size, np.searchsorted(keys, blocks[1:-1] * self.size))
        fronts: list[_Front] = []
        children: list[list[int]] = [[] for _ in touched]
        stored = 0
        for index, (start, stop) in enumerate(zip(bounds, bounds[1:])):
            reach = np.concatenate([touched[index], *(fronts[c].border for c in children[index])])
            border = np.unique(reach[reach >= stop])
            height = stop - start + len(border)
            span = slice(stored, stored + height * (stop - start))
            _check_front(height, span.stop)
            front = _Front(slice(start, stop), border, span, children=children[index])
            for child in front.children:
                fronts[child].in_parent = np.searchsorted(front.members, fronts[child].border)
            if len(border):
                children[self._block[border[0]]].append(index)
            fronts.append(front)
            stored = span.stop
        return fronts


def _check_front(height: int, stored: int) -> None:
    if height > _WIDEST_FRONT or stored > _MOST_STORED:
        raise KrovakError(
            tr(
                "The network is too densely tied to be solved in memory: the limit is {count} "
                "unknowns that all depend on one another. Adjust it in parts.",
                count=_WIDEST_FRONT,
            )
        )


class Factor:
    """The Cholesky factor of a positive semi-definite matrix.

    The `held` unknowns get a weight of their own, and so do those that turn out to depend on the
    others, which are then `loose`. Either way the result is one of the generalised inverses.
    """

    def __init__(self, pattern: Pattern, stored: Floats, held: Integers) -> None:
        self._pattern = pattern
        # A node's x and y share their scale, so that a weak axis is not made to look sound.
        largest = np.zeros(pattern.size)
        np.maximum.at(largest, pattern.nodes, stored[pattern.diagonal])
        self._scales = np.where(largest > 0, largest, 1)[pattern.nodes]
        stored[pattern.diagonal[held]] += self._scales[held]
        self.loose: list[int] = []
        self._roots: list[Floats] = []  # the inverse of each block's Cholesky factor
        self._below: list[Floats] = []
        updates: dict[int, Floats] = {}
        for index, front in enumerate(pattern.fronts):
            pattern.check()
            width, size = front.width, front.width + len(front.border)
            matrix = np.zeros((size, size))
            matrix[:, :width] = stored[front.stored].reshape(size, width)
            for child in front.children:
                at = pattern.fronts[child].in_parent
                matrix[at[:, None], at] += updates.pop(child)
            root = self._inverse_root(matrix[:width, :width], pattern.order[front.own])
            below = matrix[width:, :width] @ root.T
            updates[index] = matrix[width:, width:] - below @ below.T
            self._roots.append(root)
            self._below.append(below)

    def solve(self, right: Floats) -> Floats:
        """Solve the equations for a vector, or for each column of a matrix."""
        values = right[self._pattern.order]
        steps = list(zip(self._pattern.fronts, self._roots, self._below))
        for front, root, below in steps:
            values[front.own] = root @ values[front.own]
            values[front.border] -= below @ values[front.own]
        for front, root, below in reversed(steps):
            values[front.own] = root.T @ (values[front.own] - below.T @ values[front.border])
        solution = np.empty_like(values)
        solution[self._pattern.order] = values
        return solution

    def null_vector(self) -> Floats:
        """Return a motion that no equation notices, with a share of each `loose` unknown."""
        right = np.zeros(self._pattern.size)
        shares = np.random.default_rng(0).uniform(1, 2, len(self.loose))
        right[self.loose] = self._scales[self.loose] * shares
        return self.solve(right)

    def selected_inverse(self) -> Floats:
        """Return the elements of the inverse that lie in the pattern."""
        fronts = self._pattern.fronts
        stored = np.empty(self._pattern.length)
        corners: dict[int, Floats] = {}
        for index in reversed(range(len(fronts))):
            self._pattern.check()
            front, root = fronts[index], self._roots[index]
            corner = corners.pop(index, np.zeros((0, 0)))
            gain = self._below[index] @ root
            side = -corner @ gain
            panel = np.vstack((root.T @ root - gain.T @ side, side))
            stored[front.stored] = panel.ravel()
            if front.children:
                whole = np.hstack((panel, np.vstack((side.T, corner))))
                for child in front.children:
                    at = fronts[child].in_parent
                    corners[child] = whole[at[:, None], at]
        return stored

    def _inverse_root(self, lower: Floats, unknowns: Integers) -> Floats:
        """Only the lower triangle of the block counts."""
        sizes = np.sqrt(self._scales[unknowns])
        block = lower / sizes / sizes[:, None]
        try:
            root = np.linalg.cholesky(block)
            if root.diagonal().min() ** 2 > _NULL_PIVOT:
                return np.linalg.inv(root) / sizes
        except np.linalg.LinAlgError:
            pass
        root, order, loose = _pivoted_root(np.tril(block) + np.tril(block, -1).T)
        self.loose += unknowns[loose].tolist()
        return np.linalg.inv(root[order])[:, np.argsort(order)] / sizes


def _pivoted_root(block: Floats) -> tuple[Floats, list[int], list[int]]:
    """Cholesky with the largest pivot first, so that the null ones come last and get a weight.
    Gives the factor, the order in which its rows are a triangle, and the null pivots."""
    root, rest = np.zeros_like(block), block.diagonal().copy()
    order, loose = list[int](), list[int]()
    for step in range(len(block)):
        pivot = int(np.argmax(rest))
        if rest[pivot] > _NULL_PIVOT:
            column = block[pivot] - root[:, :step] @ root[pivot, :step]
            root[:, step] = column / rest[pivot] ** 0.5
            root[order, step] = 0
        else:
            root[pivot, step] = 1
            loose.append(pivot)
        order.append(pivot)
        rest -= root[:, step] ** 2
        rest[pivot] = -np.inf
    return root, order, loose
