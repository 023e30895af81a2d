"""Inserts many rows into a staged SQLite file, which nothing else has open."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from math import nan
from typing import Any

_MOST_VALUES = 900  # of one statement; old releases take 999


def insert_columns(
    database: sqlite3.Connection, table: str, columns: Sequence[Sequence[Any]]
) -> None:
    """Insert rows that are given as columns of equal length, with None for NULL.

    Python takes longer to bind None than any value, and SQLite stores NaN as NULL.
    """
    count = len(columns[0])
    is_null = [at > 0 and _is_all_null(column) for at, column in enumerate(columns)]
    bound = [column for column, is_empty in zip(columns, is_null) if not is_empty]
    values: list[Any] = [None] * (count * len(bound))
    for index, column in enumerate(bound):
        is_sparse = None in column[:: count // 8 + 1]
        values[index :: len(bound)] = (
            [nan if cell is None else cell for cell in column] if is_sparse else column
        )
    row = f"({','.join('NULL' if is_empty else '?' for is_empty in is_null)})"
    insert_rows(database, table, values, len(bound), row)


def _is_all_null(column: Sequence[Any]) -> bool:
    return None in column[:1] and column.count(None) == len(column)


def insert_rows(
    database: sqlite3.Connection, table: str, values: list[Any], width: int, row: str = ""
) -> None:
    """Insert rows of `width` values, given end to end. Many in one statement are twice as fast.

    `row` is the SQL of one row, if it has more than a place for each value.
    """
    rows = max(1, _MOST_VALUES // width)
    size = rows * width
    row = row or f"({','.join('?' * width)})"
    whole = len(values) // size * size
    database.executemany(
        f"INSERT OR FAIL INTO {table} VALUES {','.join([row] * rows)}",  # nosec
        (values[start : start + size] for start in range(0, whole, size)),
    )
    database.executemany(
        f"INSERT INTO {table} VALUES {row}",  # nosec
        (values[start : start + width] for start in range(whole, len(values), width)),
    )
