"""Many points that are new to a job. They stay columns from their list to the job's tables.

Such a point has one determination and nothing to settle, so it needs no history.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Floats, floats
from ...core.geodesy.axes import to_east_north
from ...core.job.determinations import WHOLE, JobPoint
from ...core.job.ledger import PointHistory
from ...core.plane.places import Point
from .point_table import COLUMNS, geometry_head
from .tables import Tables, literal, literals

# It takes what runs SQL, a table, the boxes of its new rows, and what inserts those.
IndexPacker = Callable[[Any, str, Floats, Callable[[], None]], None]

_ROWS_AT_ONCE = 500
# A failure takes back the whole transaction, so SQLite need not be able to undo one statement.
_INSERT = "INSERT OR FAIL INTO"


@dataclass(frozen=True)
class PointColumns:
    """The six values of `Point`, each as a list over many points."""

    numbers: list[str]
    y: list[float]
    x: list[float]
    h: list[float | None]
    qualities: list[int | None]
    notes: list[str | None]

    @classmethod
    def of(cls, points: Sequence[Point]) -> PointColumns:
        """Take points apart into their columns."""
        names = ("number", "y", "x", "h", "quality", "note")
        return cls(*([getattr(point, name) for point in points] for name in names))

    @property
    def lists(self) -> tuple[list[Any], ...]:
        """All six, in the order of a point's values."""
        return self.numbers, self.y, self.x, self.h, self.qualities, self.notes

    def taken(self, rows: Sequence[int]) -> PointColumns:
        """Return the columns of just these rows."""
        return PointColumns(*(list(map(column.__getitem__, rows)) for column in self.lists))

    def points(self) -> list[Point]:
        """Return an object for each point, which takes far longer than all else here."""
        return list(map(Point, *self.lists))


@dataclass(frozen=True)
class FreshPoints:
    """The first determinations of numbers that the job has never had.

    `rows` gives each one's place in `columns` by its key. They share all of `model` but its point,
    and its height source holds for those with a height.
    """

    columns: PointColumns
    rows: dict[str, int]
    model: JobPoint
    on_duplicate: str
    pack: IndexPacker

    def history(self, key: str) -> PointHistory:
        """Return the history of one of them, for a step that goes on to say more of it."""
        point = Point(*(column[self.rows[key]] for column in self.columns.lists))
        source = "" if point.h is None else self.model.height_source
        history = PointHistory()
        history.offer(replace(self.model, point=point, height_source=source), self.on_duplicate)
        return history

    def write(self, tables: Tables, histories: dict[str, PointHistory]) -> dict[str, PointHistory]:
        """Append them to both tables, and return the `histories` with what is stored now."""
        east, north = to_east_north(floats(self.columns.y), floats(self.columns.x))
        insert = partial(self._insert, tables, east, north)
        with _counted_at_once(tables, "points", len(east)):
            self.pack(tables.run, "points", np.column_stack((east, east, north, north)), insert)
        ((first,),) = tables.run(f"SELECT max(fid) - {len(east) - 1} FROM points")  # nosec B608
        names, rest = ", ".join(COLUMNS), literals((self.on_duplicate, 1, WHOLE))[1:-1]
        with _counted_at_once(tables, "determinations", len(east)):
            tables.run(
                f"{_INSERT} determinations ({names}, on_duplicate, turn, aspect) "  # nosec B608
                f"SELECT {names}, {rest} FROM points WHERE fid >= {first} ORDER BY fid"
            )
        tables.run("RECOMPUTE EXTENT ON points")
        return {
            key: _as_stored(history, first + self.rows[key]) if key in self.rows else history
            for key, history in histories.items()
        }

    def _insert(self, tables: Tables, east: Floats, north: Floats) -> None:
        """Say only what differs from row to row, since the time goes with the length of the SQL."""
        model, head = self.model, literal(geometry_head(tables))
        places = np.column_stack((east, north)).astype("<f8").tobytes().hex(" ", 16)
        given = [f"X'{places}'".replace(" ", "' X'").split(" ")]
        cells = [f"CAST({head} || column1 AS BLOB)"]
        for column in self.columns.lists:
            kinds = set(map(type, column))
            if kinds != {type(None)}:
                given.append(list(map(repr if kinds <= {float, int} else literal, column)))
            cells.append("NULL" if kinds == {type(None)} else f"column{len(given)}")
        rows, own = list(map(",".join, zip(*given))), ", ".join(cells)
        shared = literals((model.origin, model.method, model.source, model.step))[1:-1]
        source = f"CASE WHEN {cells[4]} IS NULL THEN '' ELSE {literal(model.height_source)} END"
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            values = "),(".join(rows[start : start + _ROWS_AT_ONCE])
            tables.run(
                f"{_INSERT} points (geom, {', '.join(COLUMNS)}, stored_as) "  # nosec B608
                f"SELECT {own}, {shared}, {source}, column2 FROM (VALUES ({values}))"
            )


@contextmanager
def _counted_at_once(tables: Tables, table: str, added: int) -> Iterator[None]:
    """Do the work of the trigger with which GDAL counts a table's rows, as it doubles the time."""
    name = f"trigger_insert_feature_count_{table}"
    triggers = tables.run(f"SELECT sql || '' FROM sqlite_master WHERE name = '{name}'")  # nosec
    if triggers:
        tables.run(f"DROP TRIGGER {name}")
    yield
    for (sql,) in triggers:
        count, row = f"feature_count = feature_count + {added}", f"lower(table_name) = '{table}'"
        tables.run(f"UPDATE gpkg_ogr_contents SET {count} WHERE {row}")  # nosec B608
        tables.run(sql)


def _as_stored(history: PointHistory, row_id: int) -> PointHistory:
    """Its first determination gets an id, whose value matters only for withdrawing it."""
    first, *later = history.determinations
    stored = [replace(first, id=0), *later]
    return replace(history, row=first.value, row_id=row_id, determinations=stored)
