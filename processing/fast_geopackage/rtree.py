"""SQLite's R-tree, packed in one go. Inserting its rows one by one takes longer than all the rest.

A node is a big-endian depth (in the root) and count, and then cells of an id and a box in single
precision. Three ordinary tables hold the nodes, each row's leaf, and each node's parent.
"""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil, sqrt
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ..layers.gdal_calls import quoted
from .bulk_insert import insert_rows

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1
_HEAD = 4
_AT_ONCE = 200_000  # rows that are sorted together, which bounds the memory


class PackedTree:
    """Fills an empty spatial index through sqlite3. Boxes are [row, (west, east, south, north)]."""

    def __init__(self, database: Any, name: str) -> None:
        self._database = database
        self._nodes, self._rows, self._parents = (
            quoted(f"{name}_{part}") for part in ("node", "rowid", "parent")
        )
        asked = f"SELECT length(data) FROM {self._nodes} WHERE nodeno = {_ROOT}"  # nosec
        self._size = self._number(asked)
        self._cells = (self._size - _HEAD) // _CELL.itemsize
        self._next_node = _ROOT + 1
        self._waiting: list[tuple[Integers, Floats]] = []
        self._leaves: list[tuple[Integers, Floats]] = []

    def add(self, ids: Integers, boxes: Floats) -> None:
        """Take the boxes of more rows. They are written as leaves once enough have gathered."""
        if sum(len(part) for part, _ in self._waiting) >= _AT_ONCE:
            self._leaves.append(self._pack(*_joined(self._waiting), self._rows))
        self._waiting.append((ids, _outwards(boxes)))

    def finish(self) -> None:
        """Write the remaining leaves, and the levels above them up to the root."""
        if not self._waiting:
            return
        (ids, boxes), depth, links = _joined(self._waiting), 0, self._rows
        if self._leaves or len(ids) > self._cells:
            self._leaves += [self._pack(ids, boxes, links)] if len(ids) else []
            (ids, boxes), depth, links = _joined(self._leaves), 1, self._parents
        while len(ids) > self._cells:
            (ids, boxes), depth = self._pack(ids, boxes, links), depth + 1
        self._write(np.array([_ROOT]), ids, boxes, links, depth)

    def _pack(self, ids: Integers, boxes: Floats, links: str) -> tuple[Integers, Floats]:
        """Write one level, and return its nodes with their boxes.

        The method is sort-tile-recursive: in strips from the west, and in each from the south.
        """
        count = ceil(len(ids) / self._cells)
        east, north = (_levels(boxes[:, at].astype(float) + boxes[:, at + 1]) for at in (0, 2))
        strips = np.empty(len(ids), np.int64)
        strips[_order_of(east)] = np.arange(len(ids)) // (ceil(sqrt(count)) * self._cells)
        order = _order_of(strips << 32 | north)
        nodes = self._next_node + np.arange(count)
        boxes = boxes[order]
        self._next_node += count
        self._write(nodes, ids[order], boxes, links)
        starts = np.arange(0, len(ids), self._cells)
        outer = (np.minimum, np.maximum) * 2
        return nodes, np.column_stack([f.reduceat(side, starts) for f, side in zip(outer, boxes.T)])

    def _write(
        self, nodes: Integers, ids: Integers, boxes: Floats, links: str, depth: int = 0
    ) -> None:
        cells = np.zeros(len(nodes) * self._cells, _CELL)
        cells["id"][: len(ids)], cells["box"][: len(ids)] = ids, boxes
        counts = np.minimum(len(ids) - self._cells * np.arange(len(nodes)), self._cells)
        data = np.zeros((len(nodes), self._size), np.uint8)
        data[:, :_HEAD] = (counts + (depth << 16)).astype(">u4").view(np.uint8).reshape(-1, _HEAD)
        body = cells.view(np.uint8).reshape(len(nodes), -1)
        data[:, _HEAD : _HEAD + body.shape[1]] = body
        self._store_nodes(zip(nodes.tolist(), map(bytes, data)))
        order = _order_of(ids - ids.min())  # SQLite appends far faster than it inserts
        pairs = np.column_stack((ids[order], nodes[order // self._cells]))
        for start in range(0, len(pairs), 50_000):
            self._store_links(links, pairs[start : start + 50_000])

    def _number(self, question: str) -> int:
        return int(self._database.execute(question).fetchone()[0])

    def _store_nodes(self, nodes: Iterable[tuple[int, bytes]]) -> None:
        statement = f"INSERT OR REPLACE INTO {self._nodes} VALUES (?, ?)"  # nosec
        self._database.executemany(statement, nodes)

    def _store_links(self, table: str, pairs: Integers) -> None:
        following = self._number(f"SELECT ifnull(max(rowid), 0) + 1 FROM {table}")  # nosec B608
        if (pairs[0, 0], pairs[-1, 0]) == (following, following + len(pairs) - 1):
            insert_rows(self._database, table, pairs[:, 1].tolist(), 1, "(NULL,?)")  # far quicker
        else:
            insert_rows(self._database, table, pairs.ravel().tolist(), 2)


def _order_of(keys: Integers) -> Integers:
    """Return what sorts numbers from 0 up. By 16 bits at a time, numpy does it in linear time."""
    order = np.argsort(keys.astype(np.uint16), kind="stable")
    for shift in range(16, int(keys.max()).bit_length(), 16):
        order = order[np.argsort((keys[order] >> shift).astype(np.uint16), kind="stable")]
    return order


def _levels(middles: Floats) -> Integers:
    """Return whole numbers of 32 bits that lie in the order of these."""
    low, span = middles.min(), np.ptp(middles)
    return ((middles - low) * (2**31 / (span or 1))).astype(np.int64)


def _joined(parts: list[tuple[Integers, Floats]]) -> tuple[Integers, Floats]:
    """Return the ids and the boxes of all parts together, and empty the list."""
    ids, boxes = (np.concatenate(side) for side in zip(*parts))
    parts.clear()
    return ids, boxes


def _outwards(boxes: Floats) -> Floats:
    """Round boxes to single precision so that none gets smaller."""
    near = boxes.astype(np.float32)
    away = np.array([-np.inf, np.inf] * 2, np.float32)
    is_inside = (near - boxes) * np.sign(away) < 0
    return np.where(is_inside, np.nextafter(near, away), near)
