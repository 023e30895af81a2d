"""Gives a job's points other numbers, so that its steps still find them."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.job.determinations import BY_HAND, WHOLE
from ...core.points.numbers import Numbering
from ...core.text import listed
from . import drawing_store, point_table, records
from .access import change, reading
from .schema import RENUMBERED
from .tables import Tables

NumberPairs = Sequence[tuple[str, str]]


def check_pairs(tables: Tables, numbering: Numbering, pairs: NumberPairs) -> None:
    """Refuse to renumber a point twice, or to give it a number that another point keeps or gets."""
    olds, news = ([numbering.key(number) for number in side] for side in zip(*pairs))
    if twice := _repeated([old for old, _ in pairs], olds):
        raise KrovakError(
            tr(
                "These points are to be renumbered twice: {numbers}. Name each once.",
                numbers=listed(twice),
            )
        )
    staying = point_table.rows_of(tables, numbering, [new for _, new in pairs]).keys() - set(olds)
    taken = [new for (_, new), key in zip(pairs, news) if key in staying]
    if taken := taken + _repeated([new for _, new in pairs], news):
        raise KrovakError(
            tr(
                "These numbers would belong to two points: {numbers}. Choose others, or renumber "
                "or delete the points that have them. Nothing was changed.",
                numbers=listed(taken),
            )
        )


def write_renumbering(
    tables: Tables, numbering: Numbering, pairs: NumberPairs, after: int, step: int
) -> None:
    """Renumber points with their whole histories, and put it on record.

    A deleted point that had one of the new numbers gets a number aside, under which it stays
    deleted when its book is computed again.
    """
    olds = {numbering.key(old) for old, _ in pairs}
    wanted = [new for _, new in pairs if numbering.key(new) not in olds]
    holders = point_table.histories_of(tables, numbering, wanted, [], takes_in_edits=False)
    count = len(records.renumberings_of(tables)) + 1
    aside = [
        (new, f"{new}~{count}")
        for new in wanted
        if any(entry.aspect == WHOLE for entry in holders[numbering.key(new)].determinations)
    ]
    pairs = [*pairs, *aside]
    rename(tables, numbering, pairs, with_rows=step != BY_HAND)
    stored = json.dumps(pairs, ensure_ascii=False)
    tables.insert("renumberings", ("after_step", "step", "pairs"), [(after, step, stored)])


def rename(
    tables: Tables, numbering: Numbering, pairs: NumberPairs, with_rows: bool = True
) -> None:
    """Change the numbers of determinations, and of rows, all at once, so that two may swap."""
    new_of = {numbering.key(old): new for old, new in pairs}
    for table in ("determinations", "points") if with_rows else ("determinations",):
        changes = {
            row_id: new_of[key]
            for condition in point_table.conditions_for(
                tables, numbering, [old for old, _ in pairs]
            )
            for row_id, number in tables.select(table, ["point"], f"WHERE {condition}")
            if (key := numbering.key(number.strip())) in new_of
        }
        columns = ("point", "stored_as") if table == "points" else ("point",)
        rows = ((row_id, *(new for _ in columns)) for row_id, new in changes.items())
        tables.update_rows(table, columns, rows)
    drawing_store.rename_points(tables, lambda number: new_of.get(numbering.key(number), number))


def take_in_renumbered_rows(path: Path) -> None:
    """Let the histories follow the numbers that were typed over in the table of points.

    A copy of a point that is still there is a new point, and has no history to follow.
    """

    def take_in(tables: Tables) -> None:
        numbering, steps = records.details_of(tables).numbering, records.steps_of(tables)
        rows = sorted(_renumbered_rows(tables))
        olds = [old for _, old, _ in rows]
        untouched = {
            numbering.key(number)
            for condition in point_table.conditions_for(tables, numbering, olds)
            for _, number in tables.select(
                "points", ["point"], f"WHERE {condition} AND point = stored_as"
            )
        }
        doubled = {
            numbering.key(first) for first, _ in point_table.doubled_numbers(tables, numbering)
        }
        pairs: dict[str, tuple[str, str]] = {}
        settled = []
        for row_id, old, new in rows:
            if numbering.key(new.strip()) in doubled:
                continue  # until the user has told the two apart
            settled.append((row_id, new))
            if numbering.key(old) not in untouched:
                pairs.setdefault(numbering.key(old), (old, new.strip()))
        if pairs:
            after = steps[-1].number if steps else 0
            write_renumbering(tables, numbering, list(pairs.values()), after, BY_HAND)
            tables.delete("undone", "1")  # those steps knew the old numbers
        tables.update_rows("points", ["stored_as"], settled)

    with reading(path) as tables:
        is_needed = bool(_renumbered_rows(tables))
    if is_needed:
        change(path, take_in)


def _renumbered_rows(tables: Tables) -> list[tuple[Any, ...]]:
    clause = f"WHERE {RENUMBERED} AND trim(point) != ''"
    return tables.select("points", ("stored_as", "point"), clause)


def _repeated(numbers: list[str], keys: list[str]) -> list[str]:
    first: dict[str, int] = {}
    return [numbers[at] for at, key in enumerate(keys) if first.setdefault(key, at) != at]
