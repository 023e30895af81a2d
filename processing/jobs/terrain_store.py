"""Keeps a job's terrain model and its contours in two layers, and tells when they are outdated.

Each layer shows the last step of its kind. As that step gives way, its rows are put among its
inputs as the user left them, so that undo and redo can show them again.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from osgeo import ogr

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.terrain_styles import CONTOUR_FIELDS, TRIANGLE_FIELDS
from . import point_table, records
from .access import undamaged
from .records import StoredStep
from .tables import Tables, literal, wkb_of

VERSION = 1
TRIANGLES, CONTOURS = "terrain_triangles", "terrain_contours"
FIELDS = {TRIANGLES: TRIANGLE_FIELDS, CONTOURS: CONTOUR_FIELDS}
METHODS = {TRIANGLES: records.TERRAIN, CONTOURS: "contours"}
# Among a step's settings: the hash of the ground or of the model that it read, and of its contours.
GROUND_READ, MODEL_READ, AS_WRITTEN = "JOB_GROUND", "JOB_MODEL", "JOB_CONTOURS"
_KINDS = {TRIANGLES: ogr.wkbPolygon25D, CONTOURS: ogr.wkbLineString25D}
_LARGEST = 2_000_000_000  # bytes

ShapeRow = Sequence[Any]  # the WKB, and then the values of the layer's fields


def step_of(steps: Iterable[StoredStep], table: str) -> StoredStep | None:
    """Return the step whose rows one of the two layers shows, if there is one."""
    own = [s for s in steps if s.facts.method == METHODS[table] and s.replaced_by is None]
    return own[-1] if own else None


def present_rows(tables: Tables, table: str) -> dict[int, ShapeRow]:
    """Return a layer's rows by their ids, as the user has left them."""
    if not tables.has_layer(table, FIELDS[table]):
        return {}
    cells = ", ".join(f"[{name}] + 0.0" for name in FIELDS[table])
    rows = tables.run(f"SELECT fid + 0, hex(geom), {cells} FROM {table}")  # nosec B608
    return {row_id: (wkb_of(text), *values) for row_id, text, *values in rows}


def hash_of_shapes(rows: Iterable[ShapeRow]) -> str:
    """Return what tells that a geometry among these rows has come, gone or changed."""
    return hashlib.sha256(b"".join(row[0] for row in rows)).hexdigest()[:32]


def hash_of_model(tables: Tables) -> str:
    """Return what tells the steps that read the job's triangles that those have changed."""
    return _hash(tables, TRIANGLES, "hex(geom)", "1")


def hash_of_ground(tables: Tables) -> str:
    """Return what tells that a point with a height, an edge or the code table has changed."""
    drawing = records.drawing_step(records.steps_of(tables))
    codes = drawing.facts.inputs.get("CODES", ["", ""])[1] if drawing else ""
    points = _hash(tables, "points", "hex(geom) || h || ':' || ifnull(note, '')", "h NOT NULL")
    return points + _hash(tables, "drawing_lines", "hex(geom)", "terrain = 'edge'") + codes


def _hash(tables: Tables, table: str, cells: str, condition: str) -> str:
    text = ""
    if tables.column_names(table):
        rows = f"SELECT {cells} AS cells FROM {table} WHERE {condition} ORDER BY fid"  # nosec B608
        ((text,),) = tables.run(f"SELECT group_concat(cells) || '' FROM ({rows})")  # nosec B608
    return hashlib.sha256((text or "").encode(errors="replace")).hexdigest()[:32]


def has_other_terrain(tables: Tables, step: StoredStep) -> bool:
    """Return whether the step read the job's ground or its model, and that has changed since."""
    hashes = {GROUND_READ: hash_of_ground, MODEL_READ: hash_of_model}
    settings = step.facts.settings
    return any(settings[name] != now(tables) for name, now in hashes.items() if name in settings)


def store_rows(
    tables: Tables, table: str, former: StoredStep | None, rows: Iterable[ShapeRow]
) -> None:
    """Put new rows in the place of those of the `former` step."""
    if former:
        _put_aside(tables, table, former)
    _show(tables, table, rows)


def keep_as_built(tables: Tables, step: int, rows: Iterable[ShapeRow]) -> None:
    """Remember all triangles of a step, by which the user's edits are told later."""
    _write(tables, f"{TRIANGLES} built {step}", step, rows)


def as_built(tables: Tables, step: StoredStep) -> list[ShapeRow]:
    """Return what `keep_as_built` was given."""
    return _read(tables, f"{TRIANGLES} built {step.number}")


@contextmanager
def following_steps(tables: Tables, leaving: Collection[int] = ()) -> Iterator[None]:
    """Keep the layers in line with an undo of the steps that are `leaving`, or with a redo."""
    steps = records.steps_of(tables)
    before = {table: step_of(steps, table) for table in FIELDS}
    for table, step in before.items():
        if step and step.number in leaving:
            _put_aside(tables, table, step)
    yield
    steps = records.steps_of(tables)
    for table, former in before.items():
        step = step_of(steps, table)
        if (step and step.number) != (former and former.number):
            rows = _read(tables, f"{table} {step.number}") if step else []
            store_rows(tables, table, None if leaving else former, rows)


def _put_aside(tables: Tables, table: str, step: StoredStep) -> None:
    _write(tables, f"{table} {step.number}", step.number, present_rows(tables, table).values())


def _show(tables: Tables, table: str, rows: Iterable[ShapeRow]) -> None:
    if not tables.has_layer(table, FIELDS[table]):
        tables.create_layer(table, FIELDS[table], _KINDS[table])
    head = point_table.geometry_head(tables)[:8]
    tables.delete(table, "1")
    cells = (
        (row_id, head + shape if shape else None, *values)
        for row_id, (shape, *values) in enumerate(rows, 1)
    )
    tables.insert(table, ("fid", "geom", *FIELDS[table]), cells)
    tables.run(f"RECOMPUTE EXTENT ON {table}")


def _write(tables: Tables, digest: str, step: int, rows: Iterable[ShapeRow]) -> None:
    stored = {"version": VERSION, "rows": [(shape.hex(), *values) for shape, *values in rows]}
    tables.delete("inputs", f"digest = {literal(digest)}")
    records.write_input(tables, digest, step, json.dumps(stored).encode())


def _read(tables: Tables, digest: str) -> list[ShapeRow]:
    content = records.input_of(tables, digest, _LARGEST)
    with undamaged(tables.path):
        stored = json.loads(content)
        if stored["version"] > VERSION:
            raise KrovakError(tr("A newer release has computed this step. Update the plugin."))
        return [(bytes.fromhex(shape), *values) for shape, *values in stored["rows"]]
