"""Packs the spatial index of a table that gets many rows within a transaction of GDAL's.

QGIS may hold such a file, so Python's sqlite3 must not open it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ..layers.gdal_calls import GdalError
from .rtree import PackedTree

RunSql = Callable[[str], list[tuple[Any, ...]]]

_LINKS_AT_ONCE = 2000


def packed_index(run: RunSql, table: str, boxes: Floats, insert: Callable[[], None]) -> None:
    """Call `insert`, which appends a row for each box to one of our own tables, and index them.

    The index is left to its trigger if the table has more old rows than new ones, or if this SQLite
    lets nobody write the nodes.
    """
    index = f"rtree_{table}_geom"
    trigger = run(f"SELECT sql || '' FROM sqlite_master WHERE name = '{index}_insert'")  # nosec
    if not trigger or _last_id(run, table) > len(boxes) or not _has_emptied(run, index):
        insert()
        return
    run(f"DROP TRIGGER {index}_insert")
    insert()
    first = _last_id(run, table) - len(boxes) + 1
    tree = _TreeThroughGdal(run, index)
    tree.add(np.arange(first, first + len(boxes), dtype=np.int64), boxes)
    tree.finish()
    sides = "ST_MinX(geom), ST_MaxX(geom), ST_MinY(geom), ST_MaxY(geom)"
    old = f"fid < {first} AND geom NOT NULL AND NOT ST_IsEmpty(geom)"
    run(f"INSERT INTO {index} SELECT fid, {sides} FROM {table} WHERE {old}")  # nosec B608
    run(trigger[0][0])


def _last_id(run: RunSql, table: str) -> int:
    return int(run(f"SELECT ifnull(max(fid), 0) + 0 FROM {table}")[0][0])  # nosec B608


def _has_emptied(run: RunSql, index: str) -> bool:
    try:
        run(f"DELETE FROM {index}_parent WHERE 0")  # nosec B608
    except GdalError as error:
        if "may not be modified" in str(error):
            return False
        raise
    for rows in ("parent", "rowid", "node WHERE nodeno > 1"):
        run(f"DELETE FROM {index}_{rows}")  # nosec B608
    return True


class _TreeThroughGdal(PackedTree):
    """Its database is a function that runs SQL, which takes values only as literals."""

    def _number(self, question: str) -> int:
        return int(self._database(question)[0][0])

    def _store_nodes(self, nodes: Iterable[tuple[int, bytes]]) -> None:
        rows = [f"({number}, X'{data.hex()}')" for number, data in nodes]
        for start in range(0, len(rows), 100):
            values = ",".join(rows[start : start + 100])
            self._database(f"REPLACE INTO {self._nodes} VALUES {values}")  # nosec B608

    def _store_links(self, table: str, pairs: Integers) -> None:
        for start in range(0, len(pairs), _LINKS_AT_ONCE):
            part = pairs[start : start + _LINKS_AT_ONCE]
            values = ",".join(["(%d,%d)"] * len(part)) % tuple(part.ravel().tolist())
            self._database(f"INSERT OR FAIL INTO {table} VALUES {values}")  # nosec B608
