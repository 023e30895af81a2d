"""Inserts many rows into a staged SQLite file, which nothing else has open."""

from __future__ import annotations

import sqlite3
from typing import Any

_MOST_VALUES = 900  # of one statement; old releases take 999


def insert_rows(database: sqlite3.Connection, table: str, values: list[Any], width: int) -> None:
    """Insert rows of `width` values, given end to end. Many in one statement are twice as fast."""
    rows = max(1, _MOST_VALUES // width)
    size = rows * width
    row = f"({','.join('?' * width)})"
    whole = len(values) // size * size
    database.executemany(
        f"INSERT INTO {table} VALUES {','.join([row] * rows)}",  # nosec
        (values[start : start + size] for start in range(0, whole, size)),
    )
    database.executemany(
        f"INSERT INTO {table} VALUES {row}",  # nosec
        (values[start : start + width] for start in range(whole, len(values), width)),
    )
