"""Rewrites the geometries of a staged GeoPackage, with their index, extent and CRS."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ......core.arrays import Floats
from ......core.errors import KrovakError
from ......core.i18n import tr
from .....crs.frames import Crs
from .....crs.reprojector import Reprojector
from .....layers.gdal_calls import quoted
from .....running.fast_path import packed_tree
from ..conversion import Conversion, feature_name
from .blobs import StoredShapes

_BYTES_AT_ONCE, _MOST_ROWS = 1 << 21, 20_000


@dataclass(frozen=True)
class SpatialTable:
    """A table or a view that the file registers as having geometries. A view has its `sql`."""

    name: str
    column: str
    srs_id: int
    crs: Crs | None
    has_z: bool
    sql: str | None
    label: str


class Envelope:
    """The box round all boxes so far, which have the sides west, east, south and north."""

    def __init__(self) -> None:
        self._sides = np.array([np.inf, -np.inf] * 2)

    def add(self, boxes: Floats) -> None:
        """Widen it to hold these boxes too."""
        if len(boxes):
            self._sides[::2] = np.minimum(self._sides[::2], boxes[:, ::2].min(axis=0))
            self._sides[1::2] = np.maximum(self._sides[1::2], boxes[:, 1::2].max(axis=0))

    def store(self, database: sqlite3.Connection, table: SpatialTable, srs_id: int) -> None:
        """Register it as the table's extent, with the CRS. An empty table gets no extent."""
        sides = [side if np.isfinite(side) else None for side in self._sides.tolist()]
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ?, srs_id = ? "
            "WHERE table_name = ? COLLATE NOCASE",
            [*sides, srs_id, table.name],
        )
        database.execute(
            "UPDATE gpkg_geometry_columns SET srs_id = ? WHERE table_name = ? AND column_name = ?",
            [srs_id, table.name, table.column],
        )


def move_table(
    database: sqlite3.Connection,
    table: SpatialTable,
    route: Reprojector,
    srs_id: int,
    work: Conversion,
    advance: Callable[[int], None],
) -> None:
    """Move every geometry of a table whose triggers are off. `advance` gets each count of rows."""
    name, column, key = quoted(table.name), quoted(table.column), _key(database, table.name)
    tree, extent = _emptied_tree(database, f"rtree_{table.name}_{table.column}"), Envelope()
    for keys, blobs in _batches(database, name, key, column):
        shapes = _shapes(table, keys, blobs)
        vertices = shapes.vertices

        def where(index: int, keys: Any = keys, vertices: Any = vertices) -> str:
            return feature_name(table.label, keys[vertices.owner[index]])

        result = work.moved(route, vertices.x, vertices.y, vertices.z, where)
        vertices.move_to(result.east, result.north, result.z)
        in_degrees = route.source.isGeographic() != route.target.isGeographic()
        route.tally.bent_arcs |= in_degrees and vertices.has_arcs
        rows, boxes = shapes.boxes()
        update = f"UPDATE {name} SET {column} = ? WHERE {key} = ?"  # nosec B608
        database.executemany(update, zip(shapes.stored(srs_id, rows, boxes), keys))
        extent.add(boxes)
        if tree and len(rows):
            tree.add(np.array(keys, np.int64)[rows], boxes)
        advance(len(keys))
    if tree:
        tree.finish()
    extent.store(database, table, srs_id)


def place_in(database: sqlite3.Connection, table: SpatialTable) -> complex | None:
    """Return one of the first vertices of a table, which may show its CRS, or None."""
    key = _key(database, table.name)
    _, blobs = next(_batches(database, quoted(table.name), key, quoted(table.column)), ((), ()))
    with suppress(ValueError):  # it has no geometry, or a damaged one
        for west, _, south, _ in StoredShapes(blobs).boxes()[1].tolist():
            return complex(west, south)
    return None


def _batches(
    database: sqlite3.Connection, table: str, key: str, column: str
) -> Iterator[tuple[Sequence[int], Sequence[Any]]]:
    """Yield the keys and the geometries of the rows that have one, some megabytes at a time."""
    asked = f"SELECT {key}, {column} FROM {table} WHERE {key} >= ? AND {column} NOTNULL"  # nosec
    start, count = -(2**63), 100
    while rows := database.execute(f"{asked} ORDER BY 1 LIMIT ?", [start, count]).fetchall():
        keys, blobs = zip(*rows)
        yield keys, blobs
        if len(rows) < count:
            return
        start = keys[-1] + 1
        count = max(1, min(_MOST_ROWS, 4 * count, _BYTES_AT_ONCE * count // sum(map(len, blobs))))


def _shapes(table: SpatialTable, keys: Sequence[int], blobs: Sequence[Any]) -> StoredShapes:
    try:
        return StoredShapes(blobs)
    except ValueError:
        pass
    if len(keys) > 1:  # find the one at fault
        for half in (slice(len(keys) // 2), slice(len(keys) // 2, None)):
            _shapes(table, keys[half], blobs[half])
    raise KrovakError(
        tr(
            "{feature}: its geometry is damaged, or of a kind that GeoPackage does not have. Mend "
            "or delete it.",
            feature=feature_name(table.label, keys[0]),
        )
    )


def _key(database: sqlite3.Connection, table: str) -> str:
    """Return the table's integer key, by which its spatial index knows the rows."""
    keys = [row for row in database.execute(f"PRAGMA table_info({quoted(table)})") if row[5]]
    return quoted(keys[0][1]) if len(keys) == 1 and keys[0][2].upper() == "INTEGER" else "_rowid_"


def _emptied_tree(database: sqlite3.Connection, name: str) -> Any:
    asked = "SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE"
    if not database.execute(asked, [f"{name}_node"]).fetchone():
        return None
    nodes, rows, parents = (quoted(f"{name}_{part}") for part in ("node", "rowid", "parent"))
    (size,) = database.execute(f"SELECT length(data) FROM {nodes} WHERE nodeno = 1").fetchone()  # nosec
    for part in (nodes, rows, parents):
        database.execute(f"DELETE FROM {part}")  # nosec B608
    database.execute(f"INSERT INTO {nodes} VALUES (1, zeroblob(?))", [size])  # nosec B608
    return packed_tree(database, name)
