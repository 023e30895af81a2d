"""The SQL that reads and writes the tables of an open job."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.gdal_calls import query
from ..layers.new_tables import add_table
from .schema import TABLES, version_of

_ROWS_AT_ONCE = 400
_ENVELOPES = (0, 32, 48, 48, 64, 0, 0, 0)  # bytes, by the flags of a stored geometry


class Tables:
    """The tables of an open job. Values reach SQL only through `literal`."""

    def __init__(self, dataset: Any, path: Path) -> None:
        self._dataset, self.path = dataset, path

    def version(self) -> str | None:
        """Return the format version that the file states, or None if it is no job."""
        return version_of(self._dataset) if self._dataset else None

    def column_names(self, table: str) -> list[str]:
        """Return the columns of one table in their order, also those that the user has added."""
        sql = f"SELECT lower(name) || '' FROM pragma_table_info({literal(table)})"  # nosec B608
        return [name for (name,) in self.run(sql)]

    def has_layer(self, name: str, fields: Iterable[str]) -> bool:
        """Return whether a layer that a step adds is there. One that lacks a field is refused."""
        columns = self.column_names(name)
        if columns and (lacking := [c for c in ("fid", "geom", *fields) if c not in columns]):
            raise KrovakError(
                tr(
                    "The job's table “{table}” lacks the column “{column}”, which the drawing "
                    "needs. Add the column again, or give the table another name. Nothing was "
                    "changed.",
                    table=name,
                    column=lacking[0],
                )
            )
        return bool(columns)

    def definitions(self) -> str:
        """Return the SQL that made the file's tables, which changes with any of their columns."""
        ((text,),) = self.run(
            "SELECT group_concat(sql) || '' FROM sqlite_master WHERE type = 'table'"
        )
        return str(text)

    def columns(self) -> dict[str, set[str]]:
        """Return the names of the columns that the job's tables have, by the table."""
        # One text, since GDAL takes longer over each row than SQLite over the whole question.
        ((names,),) = self.run(
            "SELECT group_concat(lower(t.name || '.' || c.name), char(10)) || '' "  # nosec B608
            f"FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.name IN {literals(TABLES)}"
        )
        found: dict[str, set[str]] = {}
        for table, _, column in (name.partition(".") for name in (names or "").split("\n")):
            found.setdefault(table, set()).add(column)
        return found

    def create_layer(self, name: str, columns: dict[str, type], kind: int) -> None:
        """Add an empty table whose geometries are of GDAL's `kind`, in the system of the points."""
        crs = self._dataset.GetLayerByName("points").GetSpatialRef()
        add_table(self._dataset, name, columns, crs, kind)

    def close(self) -> None:
        """Let go of the file. A traceback that holds this object would keep it open."""
        self._dataset = None

    def run(self, sql: str) -> list[tuple[Any, ...]]:
        """Run one SQL statement, and return its rows, if it gives any."""
        return query(self._dataset, sql)

    def select(self, table: str, columns: Iterable[str], clause: str = "") -> list[tuple[Any, ...]]:
        """Return these columns or expressions of a table. Each row starts with its id."""
        # In double quotes, SQLite would take the name of a missing column for a text.
        names = ", ".join(f"[{name}]" if name in TABLES[table] else name for name in columns)
        return self.run(f"SELECT fid + 0, {names} FROM {table} {clause}")  # nosec B608

    def insert(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Add rows, some hundreds in one statement."""
        names, rest = ", ".join(f'"{name}"' for name in columns), iter(rows)
        while part := list(islice(rest, _ROWS_AT_ONCE)):
            values = ", ".join(map(literals, part))
            self.run(f"INSERT INTO {table} ({names}) VALUES {values}")  # nosec B608

    def update(self, table: str, values: Mapping[str, object], condition: str) -> None:
        """Set these values in the rows that meet an SQL condition."""
        changes = ", ".join(f'"{name}" = {literal(value)}' for name, value in values.items())
        self.run(f"UPDATE {table} SET {changes} WHERE {condition}")  # nosec B608

    def update_rows(
        self, table: str, columns: Sequence[str], rows: Iterable[Sequence[object]]
    ) -> None:
        """Set other values in each row, hundreds in one statement. A row starts with its id."""
        changes = ", ".join(f'"{name}" = new.column{at}' for at, name in enumerate(columns, 2))
        rest = iter(rows)
        while part := list(islice(rest, _ROWS_AT_ONCE)):
            values = ", ".join(map(literals, part))
            source = f"FROM (VALUES {values}) AS new WHERE fid = new.column1"
            self.run(f"UPDATE {table} SET {changes} {source}")  # nosec B608

    def delete(self, table: str, condition: str) -> None:
        """Delete the rows that meet an SQL condition."""
        self.run(f"DELETE FROM {table} WHERE {condition}")  # nosec B608


def wkb_of(text: str | None) -> bytes:
    """Return the WKB of a stored geometry that SQL's `hex` has read, or nothing for NULL."""
    blob = bytes.fromhex(text or "")
    return blob[8 + _ENVELOPES[blob[3] >> 1 & 7] :] if len(blob) > 8 else b""


def literal(value: object) -> str:
    """Return a value as SQL. A text goes in hexadecimal, so that no character of it is special."""
    if isinstance(value, str):
        if not value or (value.isascii() and value.isdigit()):  # quicker for SQLite
            return f"'{value}'"
        return f"CAST(X'{value.encode(errors='replace').hex()}' AS TEXT)"
    if isinstance(value, bytes):
        return f"X'{value.hex()}'"
    if isinstance(value, float):
        return repr(float(value))
    return "NULL" if value is None else str(int(value))  # type: ignore[call-overload]


def literals(values: Iterable[object]) -> str:
    """Return values as an SQL list in brackets."""
    return "(" + ", ".join(map(literal, values)) + ")"
