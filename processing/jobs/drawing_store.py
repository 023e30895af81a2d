"""Keeps a job's drawing in its layers, and what the user has edited there.

A step that draws stores its rows among the inputs, so that undo and redo can show them again. The
rows that were last shown are stored there too. Whatever differs from those is the user's.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from osgeo import ogr

from ...core.errors import KrovakError
from ...core.findings import Finding
from ...core.i18n import tr
from ...core.job.renumbering import NumberChanges
from ...core.mapping import rows as drawn
from ...core.mapping.layers import FIELDS, LINES, SLOPES, SYMBOLS
from ...core.mapping.rows import DrawnLayers, DrawnRow
from ...core.points.typed_lines import renumbered
from ...core.text import listed, quoted
from . import point_table, records
from .access import undamaged
from .tables import Tables, literal, literals, wkb_of

VERSION = 1
_SHOWN = "drawing"  # the digest of the rows last shown, which belong to no step
_LARGEST = 1_000_000_000  # bytes
_KINDS = {SLOPES: ogr.wkbMultiLineString25D, LINES: ogr.wkbCompoundCurveZ, SYMBOLS: ogr.wkbPoint25D}

_Shown = dict[str, tuple[int, DrawnRow]]  # the id and the row as it was drawn, by its key


@dataclass
class LayerChange:
    """What it takes to bring one layer in line with a new drawing. `shown` is to be remembered.

    Of the rows that the user has changed, `reshaped` are those whose points have moved, `orphans`
    are no longer drawn, and `deleted` stay away.
    """

    shown: _Shown
    added: list[DrawnRow] = field(default_factory=list)
    updated: dict[int, DrawnRow] = field(default_factory=dict)
    removed: list[int] = field(default_factory=list)
    edited: int = 0
    deleted: int = 0
    reshaped: list[DrawnRow] = field(default_factory=list)
    orphans: list[DrawnRow] = field(default_factory=list)


def changes_for(
    tables: Tables, new: DrawnLayers, discards: bool = False, revived: Collection[str] = ()
) -> dict[str, LayerChange]:
    """Compare a drawing with the job's layers. Rows that the user has added are never touched.

    With `discards`, edits of drawn rows are given up. Deleted rows with `revived` keys come back.
    """
    changes, last = {}, _last_shown(tables)
    for name in FIELDS:
        shown = last.get(name, {}) if tables.has_layer(name, FIELDS[name]) else {}
        present = present_rows(tables, name) if shown else {}
        change = changes[name] = LayerChange({})
        for row in new.get(name, ()):
            row_id, old = shown.pop(row.key, (0, row))
            if row_id in present:
                now = present[row_id]
                _update(change, row_id, now, now if discards else old, row)
            elif row_id and not (discards or row.key in revived):
                change.shown[row.key] = row_id, row
                change.deleted += 1
            else:
                change.added.append(row)
        for key, (row_id, old) in shown.items():
            if row_id in present and (discards or _is_same(present[row_id], old)):
                change.removed.append(row_id)
            elif not discards:
                change.shown[key] = row_id, old
                change.orphans += [old] if row_id in present else []
    return changes


def _update(change: LayerChange, row_id: int, now: DrawnRow, old: DrawnRow, new: DrawnRow) -> None:
    change.shown[new.key] = row_id, new
    wanted = new
    if not _is_same(now, old):
        wanted = drawn.merged(now, old, new)
        change.edited += 1
        if now.shape != old.shape != new.shape:
            change.reshaped.append(new)
    if not _is_same(now, wanted):
        change.updated[row_id] = wanted


def _is_same(first: DrawnRow, second: DrawnRow) -> bool:
    return first.shape == second.shape and list(first.values) == list(second.values)


def edit_findings(changes: dict[str, LayerChange]) -> Iterator[Finding]:
    """Tell what becomes of the user's edits."""

    def named(part: Callable[[LayerChange], list[DrawnRow]]) -> str:
        rows = (row for change in changes.values() for row in part(change))
        return listed([quoted(f"{row.values[0]}: {row.values[1]}", 40) for row in rows])

    edited = sum(change.edited for change in changes.values())
    deleted = sum(change.deleted for change in changes.values())
    if edited or deleted:
        yield Finding.note(
            tr(
                "Your edits are kept. Features changed by hand: {edited}; deleted: {deleted}.",
                edited=edited,
                deleted=deleted,
            )
        )
    if names := named(lambda change: change.reshaped):
        yield Finding.warning(
            tr(
                "You reshaped these features by hand, and their points have changed since. What "
                "you moved or added has not followed, so check them: {names}",
                names=names,
            )
        )
    if names := named(lambda change: change.orphans):
        yield Finding.warning(
            tr(
                "These features are no longer drawn, but stay because you edited them. They do "
                "not follow their points: {names}",
                names=names,
            )
        )


def store_drawing(
    tables: Tables, step: int, new: DrawnLayers, changes: dict[str, LayerChange]
) -> None:
    """Write the rows of a step that draws, with the `changes` that they make in the layers."""
    rows = {name: [(0, row) for row in layer] for name, layer in new.items()}
    records.write_input(tables, f"{_SHOWN} {step}", step, _packed(rows))
    _apply(tables, changes)


def show_current_drawing(tables: Tables) -> None:
    """Bring the layers in line with the step that counts after an undo or a redo, if any does."""
    rows: DrawnLayers = {}
    if step := records.drawing_step(records.steps_of(tables)):
        numbering = records.details_of(tables).numbering
        numbers = NumberChanges(records.renumberings_of(tables), numbering, step.number)
        for name, layer in _unpacked(tables, f"{_SHOWN} {step.number}").items():
            rows[name] = [
                drawn.with_numbers(name, row, numbers.now) if numbers else row for _, row in layer
            ]
    changes = changes_for(tables, rows)
    _apply(
        tables,
        {name: change for name, change in changes.items() if tables.has_layer(name, FIELDS[name])},
    )


def rename_points(tables: Tables, now: Callable[[str], str]) -> None:
    """Give the drawing's rows the numbers that `now` gives, also the rows that the user added."""
    if not (last := _last_shown(tables)):
        return
    for name in FIELDS:
        column = drawn.numbers_field(name)
        if column in tables.column_names(name):
            sql = f"SELECT fid + 0, {column} || '' FROM {name} WHERE {column} != ''"  # nosec B608
            texts = ((row_id, old, renumbered(old, now)) for row_id, old in tables.run(sql))
            tables.update_rows(name, [column], ((n, new) for n, old, new in texts if new != old))
    renamed = {
        name: [(row_id, drawn.with_numbers(name, row, now)) for row_id, row in shown.values()]
        for name, shown in last.items()
    }
    _remember(tables, renamed)


def _apply(tables: Tables, changes: dict[str, LayerChange]) -> None:
    head = point_table.geometry_head(tables)[:8]
    for name, change in changes.items():
        if not tables.has_layer(name, FIELDS[name]):
            tables.create_layer(name, FIELDS[name], _KINDS[name])
        columns = ("geom", *FIELDS[name])
        tables.delete(name, f"fid IN {literals(change.removed)}")
        updated = change.updated.items()
        cells = ((n, head + row.shape if row.shape else None, *row.values) for n, row in updated)
        tables.update_rows(name, columns, cells)
        # An id is never given twice, or a new row would pass for one that the user has deleted.
        sql = f"SELECT max(seq) + 0 FROM sqlite_sequence WHERE name = {literal(name)}"  # nosec B608
        added = list(enumerate(change.added, (tables.run(sql)[0][0] or 0) + 1))
        new = ((row_id, head + row.shape, *row.values) for row_id, row in added)
        tables.insert(name, ("fid", *columns), new)
        change.shown.update((row.key, (row_id, row)) for row_id, row in added)
        tables.run(f"RECOMPUTE EXTENT ON {name}")
    _remember(tables, {name: list(change.shown.values()) for name, change in changes.items()})


def present_rows(tables: Tables, name: str) -> dict[int, DrawnRow]:
    """Return the rows of one of the drawing's tables as they are now, by their ids."""
    cells = (
        f"[{c}] + 0.0" if kind is float else f"[{c}] || ''" for c, kind in FIELDS[name].items()
    )
    sql = f"SELECT fid + 0, hex(geom), {', '.join(cells)} FROM {name}"  # nosec B608
    rows = tables.run(sql)
    return {row_id: DrawnRow("", values, wkb_of(text)) for row_id, text, *values in rows}


def _last_shown(tables: Tables) -> dict[str, _Shown]:
    if not tables.select("inputs", ["step"], f"WHERE digest = {literal(_SHOWN)}"):
        return {}
    layers = _unpacked(tables, _SHOWN).items()
    return {name: {row.key: (row_id, row) for row_id, row in rows} for name, rows in layers}


def _remember(tables: Tables, layers: dict[str, list[tuple[int, DrawnRow]]]) -> None:
    tables.delete("inputs", f"digest = {literal(_SHOWN)}")
    records.write_input(tables, _SHOWN, 0, _packed(layers))


def _packed(layers: dict[str, list[tuple[int, DrawnRow]]]) -> bytes:
    stored = {
        name: [(row_id, row.key, row.values, row.shape.hex()) for row_id, row in rows]
        for name, rows in layers.items()
    }
    return json.dumps({"version": VERSION, "layers": stored}).encode()


def _unpacked(tables: Tables, digest: str) -> dict[str, list[tuple[int, DrawnRow]]]:
    content = records.input_of(tables, digest, _LARGEST)
    with undamaged(tables.path):
        stored: dict[str, Any] = json.loads(content)
        if stored["version"] > VERSION:
            raise KrovakError(tr("A newer release has computed this step. Update the plugin."))
        return {
            name: [
                (int(row_id), DrawnRow(str(key), values, bytes.fromhex(shape)))
                for row_id, key, values, shape in stored["layers"].get(name, ())
            ]
            for name in FIELDS
        }
