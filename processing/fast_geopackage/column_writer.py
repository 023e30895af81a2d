"""Writes columns into an empty GeoPackage table that QGIS has made, with QGIS's own fields."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
from .bulk_insert import insert_columns
from .rtree import PackedTree

_PAGE = 16_384  # bytes; rows go in faster than with SQLite's own 4096
_LITTLE_ENDIAN, _XY_ENVELOPE = 1, 2  # flags of a geometry's header


class ColumnWriter:
    """Fills the only table of a staged file, in one transaction.

    `names` are those of the batches' columns. Rows count on from 1 unless a column is the key.
    A file without a `stage` is a temporary one, whose rows can go into memory if it fails.
    """

    def __init__(self, path: Path, names: list[str], stage: Stage | None) -> None:
        self._stage = stage
        self._count = 0
        self._counts_on = True  # the keys so far are 1, 2, 3…
        self._extent = np.array([np.inf, -np.inf] * 2)
        self._database = sqlite3.connect(path, isolation_level=None)
        try:
            with self._writing():
                self._begin(names)
        except BaseException:
            self.close()
            raise

    def add(self, shapes: WkbShapes, columns: Sequence[Sequence[Any]]) -> None:
        """Append the rows, and note their boxes for the spatial index and the extent."""
        first = self._count + 1
        keys: Integers = np.arange(first, first + len(shapes), dtype=np.int64)
        columns = list(columns)
        if self._key is not None:
            given = np.array(columns[self._key], np.int64)
            self._counts_on &= np.array_equal(given, keys)
            keys = given
            if self._counts_on:  # SQLite appends a row faster if it may choose the key
                columns[self._key] = [None] * len(shapes)
        rows, boxes = Vertices.to_read(shapes).boxes()
        if not np.isfinite(boxes).all():
            raise NeedsFeatures
        blobs = self._blobs(shapes, rows, boxes)
        with self._writing():
            insert_columns(self._database, self._target, [blobs, *columns])
            if len(rows):
                for at, extreme in enumerate((np.min, np.max) * 2):
                    self._extent[at] = extreme(boxes[:, at], initial=self._extent[at])
                if self._tree:
                    self._tree.add(keys[rows], boxes)
        self._count += len(shapes)

    def finish(self) -> None:
        """Write the index, the extent and the count, put the triggers back, and commit."""
        execute = self._database.execute
        with self._writing():
            if self._tree:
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
        execute(f"PRAGMA page_size = {_PAGE}")
        execute("VACUUM")  # which gives the empty file those pages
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
        index = f"rtree_{table}_{geometry}"
        has_index = execute("SELECT 1 FROM sqlite_master WHERE name = ?", [index]).fetchone()
        self._tree = PackedTree(self._database, index) if has_index else None

    def _blobs(self, shapes: WkbShapes, rows: Integers, boxes: Floats) -> list[bytes | None]:
        """Return each WKB after a GeoPackage header, which has an envelope except for a point."""
        if not len(rows):
            return [None] * len(shapes)
        at = shapes.starts[rows[0]]
        is_point = int.from_bytes(shapes.data[at + 1 : at + 5], "little") % 1000 == POINT
        flags = _LITTLE_ENDIAN | (0 if is_point else _XY_ENVELOPE)
        head = b"GP\0" + bytes([flags]) + np.array(self._srs, "<i4").tobytes()
        heads = WkbShapes.of_rows(head, boxes[:, : 0 if is_point else 4])
        if shapes.common_size:
            parts = [
                np.frombuffer(p.data, np.uint8).reshape(len(rows), -1) for p in (heads, shapes)
            ]
            whole = np.hstack(parts)
            return list(whole.view(f"V{whole.shape[1]}").ravel().tolist())
        stored: list[Any] = list(map(add, heads.blobs(), filter(None, shapes.blobs())))
        if len(rows) == len(shapes):
            return stored
        return list(map(dict(zip(rows.tolist(), stored)).get, range(len(shapes))))

    @contextmanager
    def _writing(self) -> Iterator[None]:
        """Report a fault of the disk. Any other means an unexpected table, which needs features."""
        try:
            yield
        except sqlite3.Error as error:
            if self._stage and self._stage.is_to_blame(str(error)):
                raise self._stage.failure(str(error)) from None
            raise NeedsFeatures from None
        except (OverflowError, UnicodeError):  # a value that only QGIS knows what to do with
            raise NeedsFeatures from None
