"""Taking the last step of a job back, and doing it again.

An undone step's rows wait in the table "undone" until the next new step. What the user has changed
by hand stays through both.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.points.numbers import Numbering
from . import drawing_store, point_table, records, renumbering
from .access import change, log_message, undamaged
from .schema import TABLES
from .tables import Tables, literals
from .terrain_store import following_steps

_OWN_ROWS = ("steps", "determinations", "books", "observations", "inputs", "renumberings")

Undone = dict[str, Any]


def undo_last_step(
    path: Path, can_be_redone: bool = True, tell: Callable[[str], None] = log_message
) -> None:
    """Take the last step out of the job. The steps of one recomputation go together.

    `tell` gets the sentence that names the backup, if this migrates the job.
    """

    def undo(tables: Tables) -> None:
        numbering, steps = records.details_of(tables).numbering, records.steps_of(tables)
        if not steps:
            raise KrovakError(tr("The job has no step to undo."))
        batch = steps[-1].facts.batch
        last = [step for step in steps if step.facts.batch == batch] if batch else steps[-1:]
        with following_steps(tables, {step.number for step in last}):
            undone = [_take_out(tables, numbering, step.number) for step in reversed(last)]
        if any(step.facts.method == records.DRAWING for step in last):
            drawing_store.show_current_drawing(tables)
        if can_be_redone:
            stored = {"title": records.numbered_title(steps, last[-1]), "steps": undone[::-1]}
            tables.insert("undone", ["steps"], [[json.dumps(stored, ensure_ascii=False)]])

    renumbering.take_in_renumbered_rows(path)
    change(path, undo, tell)


def redo_step(path: Path) -> None:
    """Put back what was undone last."""

    def redo(tables: Tables) -> None:
        rows = tables.select("undone", ["steps"], "ORDER BY fid DESC LIMIT 1")
        if not rows:
            raise KrovakError(tr("The job has no undone step to do again."))
        numbering = records.details_of(tables).numbering
        drawing = records.drawing_step(records.steps_of(tables))
        with following_steps(tables), undamaged(tables.path):
            for step in json.loads(rows[0][1])["steps"]:
                _put_back(tables, numbering, step)
        if records.drawing_step(records.steps_of(tables)) != drawing:
            drawing_store.show_current_drawing(tables)
        tables.delete("undone", f"fid = {rows[0][0]}")

    renumbering.take_in_renumbered_rows(path)
    change(path, redo)


def step_to_redo(tables: Tables) -> str:
    """Return the number and the title of the step that was undone last, or nothing."""
    rows = tables.select("undone", ["substr(steps, 1, 2000) || ''"], "ORDER BY fid DESC LIMIT 1")
    with undamaged(tables.path):  # the title stands first, and the rest may be very long
        return json.JSONDecoder().raw_decode(rows[0][1], len('{"title": '))[0] if rows else ""


def _take_out(tables: Tables, numbering: Numbering, step: int) -> Undone:
    books = [row[0] for row in tables.select("books", ["step"], f"WHERE step = {step}")]
    conditions = dict.fromkeys(_OWN_ROWS, f"step = {step}")
    conditions |= {"steps": f"fid = {step}", "observations": f"book IN {literals(books)}"}
    withdrawn = tables.select("determinations", ["point"], f"WHERE withdrawn_by = {step}")
    replaced = tables.select("steps", ["title"], f"WHERE replaced_by = {step}")
    numbers = [*point_table.numbers_of_steps(tables, [step]), *(number for _, number in withdrawn)]
    with _settled_anew(tables, numbering, numbers):
        rows = {
            table: tables.select(table, TABLES[table], f"WHERE {condition} ORDER BY fid")
            for table, condition in conditions.items()
        }
        for table, condition in conditions.items():
            tables.delete(table, condition)
        tables.update("determinations", {"withdrawn_by": None}, f"withdrawn_by = {step}")
        tables.update("steps", {"replaced_by": None}, f"replaced_by = {step}")
    for *_, pairs in rows["renumberings"]:
        _rename(tables, numbering, [(new, old) for old, new in json.loads(pairs)])
    tables.update("renumberings", {"after_step": step - 1}, f"after_step >= {step}")
    return {
        "step": step,
        "rows": rows,
        "numbers": numbers,
        "withdrawn": [row[0] for row in withdrawn],
        "replaced": [row[0] for row in replaced],
    }


def _put_back(tables: Tables, numbering: Numbering, undone: Undone) -> None:
    step = int(undone["step"])
    for *_, pairs in undone["rows"]["renumberings"]:
        _rename(tables, numbering, json.loads(pairs))
    with _settled_anew(tables, numbering, undone["numbers"]):
        for table in _OWN_ROWS:
            tables.insert(table, ("fid", *TABLES[table]), undone["rows"][table])
        withdrawn, replaced = literals(undone["withdrawn"]), literals(undone["replaced"])
        condition = f"fid IN {withdrawn} AND withdrawn_by IS NULL"
        tables.update("determinations", {"withdrawn_by": step}, condition)
        tables.update("steps", {"replaced_by": step}, f"fid IN {replaced}")


def _rename(tables: Tables, numbering: Numbering, pairs: renumbering.NumberPairs) -> None:
    """A point that was added by hand meanwhile may hold one of the numbers."""
    rows = point_table.rows_of(tables, numbering, [old for old, _ in pairs])
    if present := [(old, new) for old, new in pairs if numbering.key(old) in rows]:
        renumbering.check_pairs(tables, numbering, present)
    renumbering.rename(tables, numbering, pairs)


@contextmanager
def _settled_anew(tables: Tables, numbering: Numbering, numbers: list[str]) -> Iterator[None]:
    """Record the user's edits of these points before the block, and work them out after it."""
    point_table.write_histories(tables, point_table.histories_of(tables, numbering, numbers))
    yield
    histories = point_table.histories_of(tables, numbering, numbers, takes_in_edits=False)
    point_table.write_histories(tables, histories)
