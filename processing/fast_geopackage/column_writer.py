"""Writes columns into an empty GeoPackage table that QGIS has made, with QGIS's own fields."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat
from operator import add
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ..layers.batches import NeedsFeatures
from ..layers.gdal_calls import quoted
from ..layers.vertices import POINT, Vertices
from ..layers.wkb_shapes import WkbShapes
from ..outputs.stage import Stage
from .bulk_insert import insert_rows
from .column_batch import ColumnBatch
from .rtree import PackedTree

_LITTLE_ENDIAN, _XY_ENVELOPE = 1, 2  # flags of a geometry's header


class ColumnWriter:
    """Fills the only table of a staged file, in one transaction.

    `names` are those of the batches' columns. Rows count on from 1 unless a column is the key.
    """

    def __init__(self, path: Path, names: list[str], stage: Stage) -> None:
        self._stage = stage
        self._count = 0
        self._extent = np.array([np.inf, -np.inf] * 2)
        self._database = sqlite3.connect(path, isolation_level=None)
        try:
            with self._writing():
                self._begin(names)
        except BaseException:
            self.close()
            raise

    def add(self, batch: ColumnBatch) -> None:
        """Append the rows, and note their boxes for the spatial index and the extent."""
        first = self._count + 1
        keys = (
            list(range(first, first + len(batch)))
            if self._key is None
            else batch.columns[self._key]
        )
        rows, boxes = _boxes(batch.shapes)
        columns = [self._blobs(batch.shapes, rows, boxes), *batch.columns]
        values: list[Any] = [None] * (len(batch) * len(columns))
        for index, column in enumerate(columns):
            values[index :: len(columns)] = column
        with self._writing():
            insert_rows(self._database, self._target, values, len(columns))
            if len(rows):
                self._tree.add(np.array(keys, np.int64)[rows], boxes)
                self._extent[::2] = np.minimum(self._extent[::2], boxes[:, ::2].min(axis=0))
                self._extent[1::2] = np.maximum(self._extent[1::2], boxes[:, 1::2].max(axis=0))
        self._count += len(batch)

    def finish(self) -> None:
        """Write the index, the extent and the count, put the triggers back, and commit."""
        execute = self._database.execute
        with self._writing():
            self._tree.finish()
            for _, sql in self._triggers:
                execute(sql)
            if np.isfinite(self._extent).all():
                extent = "min_x = ?, max_x = ?, min_y = ?, max_y = ?"
                execute(f"UPDATE gpkg_contents SET {extent}", self._extent.tolist())  # nosec B608
            execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [self._count])
            execute("COMMIT")
        self.close()

    def close(self) -> None:
        """Let go of the file. Unless `finish` came first, it is unfit for use."""
        self._database.close()

    def _begin(self, names: list[str]) -> None:
        execute = self._database.execute
        for setting in ("journal_mode = OFF", "synchronous = OFF"):  # the stage sees to safety
            execute(f"PRAGMA {setting}")
        execute("BEGIN")
        table, geometry, self._srs = execute(
            "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
        ).fetchone()
        (key,) = (row[1] for row in execute(f"PRAGMA table_info({quoted(table)})") if row[5])
        self._key = next((i for i, name in enumerate(names) if name.lower() == key.lower()), None)
        self._target = f"{quoted(table)} ({', '.join(map(quoted, (geometry, *names)))})"
        # They keep the index and the count row by row, with functions that only GDAL has.
        self._triggers = execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        for name, _ in self._triggers:
            execute(f"DROP TRIGGER {quoted(name)}")
        self._tree = PackedTree(self._database, f"rtree_{table}_{geometry}")

    def _blobs(self, shapes: WkbShapes, rows: Integers, boxes: Floats) -> list[bytes | None]:
        """Return each WKB after a GeoPackage header, which has an envelope except for a point."""
        blobs = shapes.blobs()
        if len(rows) < len(blobs):
            blobs = list(filter(None, blobs))
        is_point = bool(blobs) and int.from_bytes(blobs[0][1:5], "little") % 1000 == POINT
        flags = _LITTLE_ENDIAN | (0 if is_point else _XY_ENVELOPE)
        head = b"GP\0" + bytes([flags]) + np.array(self._srs, "<i4").tobytes()
        envelopes = boxes.astype("<f8").view("V32").ravel()
        heads = repeat(head) if is_point else map(head.__add__, envelopes.tolist())
        stored: list[Any] = list(map(add, heads, blobs))
        if len(rows) == len(shapes):
            return stored
        return list(map(dict(zip(rows.tolist(), stored)).get, range(len(shapes))))

    @contextmanager
    def _writing(self) -> Iterator[None]:
        """Report a fault of the disk. Any other means an unexpected table, which needs features."""
        try:
            yield
        except sqlite3.Error as error:
            if self._stage.is_to_blame(str(error)):
                raise self._stage.failure(str(error)) from None
            raise NeedsFeatures from None


def _boxes(shapes: WkbShapes) -> tuple[Integers, Floats]:
    """Return the rows that have a geometry, and the west, east, south and north of each."""
    vertices = Vertices(shapes)
    rows, first_runs = np.unique(vertices.run_owner, return_index=True)
    if not len(rows):
        return rows, np.zeros((0, 4))
    starts = vertices.run_start[first_runs]
    sides = [
        extreme.reduceat(axis, starts)
        for axis in (vertices.x, vertices.y)
        for extreme in (np.minimum, np.maximum)
    ]
    return rows, np.column_stack(sides)
