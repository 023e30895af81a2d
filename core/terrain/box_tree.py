"""Which of many boxes meet each of many other boxes, found without a loop over them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Integers

_BLOCK, _MOST_PAIRS = 16_384, 1_000_000


def boxes_around(east: Floats, north: Floats, margin: float = 0.0) -> Floats:
    """Return a column of west, south, east and north around each row of corners."""
    lows = [np.minimum.reduce(list(axis.T)) - margin for axis in (east, north)]
    return np.array(lows + [np.maximum.reduce(list(axis.T)) + margin for axis in (east, north)])


def z_order(east: Floats, north: Floats) -> Integers:
    """Return an order of places in which those that follow each other mostly lie close."""
    if not len(east):
        return np.zeros(0, np.intp)
    size = max(float(np.ptp(east)), float(np.ptp(north))) or 1.0
    key = np.zeros(len(east), np.int64)
    for bit, axis in enumerate((east, north)):
        cell = ((axis - axis.min()) * ((2**30 - 1) / size)).astype(np.int64)
        for shift in (16, 8, 4, 2, 1):
            cell = (cell | cell << shift) & (2**64 - 1) // (2**shift + 1)
        key |= cell << bit
    return np.argsort(key, kind="stable")


class BoxTree:
    """A binary tree over the columns of `boxes`, whose rows are west, south, east and north."""

    def __init__(self, boxes: Floats) -> None:
        self._order = z_order(boxes[0] + boxes[2], boxes[1] + boxes[3])
        level = boxes[:, self._order]
        self._levels = []
        while True:
            if level.shape[1] % 2 or not level.shape[1]:  # filled up with boxes that meet nothing
                nothing = np.tile(
                    [[np.inf], [np.inf], [-np.inf], [-np.inf]], 2 - level.shape[1] % 2
                )
                level = np.hstack((level, nothing))
            self._levels.append(np.ascontiguousarray(level))
            if level.shape[1] == 2:
                break
            left, right = level[:, ::2], level[:, 1::2]
            level = np.vstack((np.minimum(left[:2], right[:2]), np.maximum(left[2:], right[2:])))

    def pairs(self, boxes: Floats) -> Iterator[tuple[Integers, Integers]]:
        """Yield blocks of the index of a given box beside that of one of the tree's that it meets
        or touches. They come in the order of the given boxes, each with all its pairs in one block.
        """
        first, size = 0, _BLOCK
        while first < boxes.shape[1]:
            block = self._descend(boxes[:, first : first + size])
            if block is None:
                size //= 4
                size += size == 0
            else:
                yield first + block[0], self._order[block[1]]
                first += size

    def _descend(self, boxes: Floats) -> tuple[Integers, Integers] | None:
        asked: Integers = np.flatnonzero(np.isfinite(boxes).all(axis=0))
        node = np.zeros_like(asked)
        for level in reversed(self._levels):
            if len(asked) > _MOST_PAIRS and boxes.shape[1] > 1:
                return None
            asked, node = np.repeat(asked, 2), np.repeat(2 * node, 2)
            node[1::2] += 1
            for axis in (0, 1):
                meets = level[axis][node] <= boxes[axis + 2][asked]
                meets &= level[axis + 2][node] >= boxes[axis][asked]
                asked, node = asked[meets], node[meets]
        return asked, node
