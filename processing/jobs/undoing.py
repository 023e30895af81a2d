"""Taking the last step of a job back."""

from __future__ import annotations

from pathlib import Path

from . import point_table, records
from .access import change
from .tables import Tables, literals


def undo_last_step(path: Path) -> None:
    """Take the last step out of the job. What was changed by hand since then stays."""

    def undo(tables: Tables) -> None:
        numbering, step = records.details_of(tables).numbering, records.steps_of(tables)[-1].number
        ended = point_table.determinations(tables, f"withdrawn_by = {step}")
        numbers = point_table.numbers_of_steps(tables, [step])
        numbers += [determination.value.point.number for determination in ended]
        histories = point_table.histories_of(tables, numbering, numbers)
        for history in histories.values():
            history.withdraw([step], step)
        for determination in ended:
            histories[numbering.key(determination.value.point.number)].restore([determination])
        point_table.write_histories(tables, histories)
        tables.delete("determinations", f"step = {step}")
        tables.update("determinations", {"withdrawn_by": None}, f"withdrawn_by = {step}")
        books = [row[0] for row in tables.select("books", ["step"], f"WHERE step = {step}")]
        tables.delete("observations", f"book IN {literals(books)}")
        tables.delete("books", f"step = {step}")
        tables.update("steps", {"replaced_by": None}, f"replaced_by = {step}")
        tables.delete("steps", f"fid = {step}")

    change(path, undo)
