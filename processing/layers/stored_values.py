"""Finds the values of a file that do not fit their own field, such as a text among numbers.

GDAL reads “12,5 m” as 12 and a bad date as NULL or as 1970, all without a word. So the file itself
is asked. Only SQLite and dBase files can hold such values.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from struct import unpack_from
from typing import Any

import numpy as np
from osgeo import ogr

from .gdal_calls import query, quoted

_DATE = re.compile(
    r"(\d{4})[-/](\d\d?)[-/](\d\d?)"
    r"([ T]([01]?\d|2[0-3]):[0-5]\d(:[0-6]\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?)?"
)
_IS_NO_INTEGER = "typeof({0}) NOT IN ('integer', 'null')"
# SQLite holds any integer in any column, while GDAL keeps only the bits of the field's type. QGIS
# reads the least integer of 32 bits, a common mark for no data, but does not write it.
_MOST_32, _MOST_16 = 2**31 - 1, 2**15 - 1
_IS_BEYOND = "{{0}} NOT BETWEEN {0} AND {1} OR typeof({{0}}) = 'real'"
_IS_ODD_SUBTYPE = {
    (ogr.OFTInteger, ogr.OFSTNone): _IS_BEYOND.format(-_MOST_32, _MOST_32),
    (ogr.OFTInteger, ogr.OFSTInt16): _IS_BEYOND.format(-_MOST_16 - 1, _MOST_16),
}
_IS_NO_DAY = "substr({0}, 1, 10) IS NOT date(substr({0}, 1, 10), '+0 days')"
_IS_ODD = {
    ogr.OFTInteger: _IS_NO_INTEGER,
    ogr.OFTInteger64: _IS_NO_INTEGER,
    ogr.OFTReal: "{0} >= ''",  # SQLite sorts every text and blob after the numbers
    ogr.OFTDate: "{0} IS NOT date({0}, '+0 days')",
    ogr.OFTDateTime: f"{{0}} NOT NULL AND (julianday({{0}}) IS NULL OR {_IS_NO_DAY})",
}
# Qt counts a character beyond the first 65 536 as two.
_IS_OVERLONG = "length({0}) > {1} OR 2 * length({0}) > {1} AND {0} GLOB '*[\U00010000-\U0010ffff]*'"
_OF_A_NUMBER = np.isin(np.arange(256), list(b"0123456789+-.eE* \0"))  # stars stand for NULL
_DBASE_BYTES = 1 << 22  # read at a time


@dataclass
class StoredValues:
    """What is odd in one table. `unreadable` has, by field and feature id, the text of each value
    that is not of its field's type. `overlong` are the fields with a text over their width.

    `overflowing` are those with an integer that is readable, but cannot be written in their type.
    `has_odd_dates` says that some date is readable, but not written as the format prescribes.
    """

    unreadable: dict[str, dict[int, str]] = field(default_factory=dict)
    overlong: set[str] = field(default_factory=set)
    overflowing: set[str] = field(default_factory=set)
    has_odd_dates: bool = False

    def note(self, name: str, id: int, text: str) -> None:
        """Record the value that one feature has in one field as unreadable."""
        self.unreadable.setdefault(name, {})[id] = text


def in_sqlite(dataset: Any, layer: Any) -> StoredValues:
    """Look through a table of a GeoPackage or an SQLite file. A sound one takes a single pass."""
    found = StoredValues()
    table, key = quoted(layer.GetName()), quoted(layer.GetFIDColumn())
    tests = {}
    for column in layer.schema:
        test = _IS_OVERLONG if column.GetType() == ogr.OFTString and column.GetWidth() else None
        test = _IS_ODD.get(column.GetType(), test)
        if test := _IS_ODD_SUBTYPE.get((column.GetType(), column.GetSubType()), test):
            tests[column] = f"({test.format(quoted(column.GetName()), column.GetWidth())})"

    def rows(what: str, where: str) -> list[tuple[Any, ...]]:
        return query(dataset, f"SELECT {what} FROM {table} WHERE {where}")  # nosec B608

    if not tests or not rows("1", " OR ".join(tests.values()) + " LIMIT 1"):
        return found
    for column, test in tests.items():
        name = column.GetName()
        if column.GetType() == ogr.OFTString:
            found.overlong.update(name for _ in rows("1", f"{test} LIMIT 1"))
        elif layer.GetFIDColumn():
            is_date = column.GetType() in (ogr.OFTDate, ogr.OFTDateTime)
            for id, as_hex in rows(f"{key} || '', hex(substr({quoted(name)}, 1, 60))", test):
                text = bytes.fromhex(as_hex or "").decode(errors="replace")
                if is_date and _is_date(_DATE.fullmatch(text)):
                    found.has_odd_dates = True
                elif column.GetType() == ogr.OFTInteger and _has_32_bits(text):
                    found.overflowing.add(name)
                else:
                    found.note(name, int(id), text)
    return found


def in_dbase(path: Path, names: list[str]) -> StoredValues:
    """Look through a shapefile's table. `names` are those of its fields, in their order."""
    found = StoredValues()
    with path.open("rb") as file:
        count, start, size = unpack_from("<4xIHH", file.read(32))
        head = file.read(start - 32)
        columns, at = [], 1
        for name, place in zip(names, range(0, len(head) - 31, 32)):
            kind, width = unpack_from("11xc4xB", head, place)
            if kind in b"NFD":
                columns.append((name, kind == b"D", slice(at, at + width)))
            at += width
        step = _DBASE_BYTES // max(size, 1)
        for first in range(0, count if columns and at == size else 0, step):
            data = np.frombuffer(file.read(min(step, count - first) * size), np.uint8)
            records = data[: len(data) // size * size].reshape(-1, size)
            for name, is_date, cells in columns:
                for row in _unreadable_rows(records[:, cells], is_date):
                    text = records[row, cells].tobytes().decode("ascii", "replace")
                    found.note(name, first + row, text.strip())
    return found


def _unreadable_rows(cells: Any, is_date: bool) -> list[int]:
    if not is_date:
        return list(np.flatnonzero(~_OF_A_NUMBER[cells].all(axis=1)).tolist())
    texts, which = np.unique(cells.copy().view(f"S{cells.shape[1]}").ravel(), return_inverse=True)
    is_bad = np.array([not _is_dbase_date(text.decode("latin-1").strip()) for text in texts], bool)
    return list(np.flatnonzero(is_bad[which]).tolist())


def _is_dbase_date(text: str) -> bool:
    if slashed := re.fullmatch(r"(\d\d)/(\d\d)/(\d{4})", text):  # GDAL reads the month first
        text = slashed.expand(r"\3\1\2")
    return not text.strip("0\0") or _is_date(re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text))


def _has_32_bits(text: str) -> bool:
    return bool(re.fullmatch(r"-?[0-9]+", text)) and -_MOST_32 - 1 <= int(text) <= _MOST_32


def _is_date(match: re.Match[str] | None) -> bool:
    with suppress(ValueError):
        return match is not None and bool(date(*map(int, match.group(1, 2, 3))))
    return False
