"""The records of an RW5 file, which total stations and rovers both write."""

from __future__ import annotations

import re

from ..units import FOOT, US_FOOT

SIGHTS = ("SS", "TR", "BD", "BR", "FD", "FR")
METRES = {"0": FOOT, "1": 1.0, "2": US_FOOT}
RECORD_TYPE = re.compile("[A-Z][A-Z0-9]{1,3}")
# Leica writes the marks of a line as remarks: the begin before its point, and the end after it.
LINE_MARK = re.compile(r"\s*--(BEG|END)\s*$")
BEGIN_MARK = "BEG"


def with_mark(code: str | None, mark: str) -> str:
    """Return a point's code with the mark of a line after it."""
    return f"{code or ''} {mark}".strip()


def record_of(line: str) -> tuple[str, dict[str, str]]:
    """Return a record's type, and its fields by their tags. The note's tag is “--”."""
    record, _, note = line.partition(",--")
    kind, *cells = (cell.strip() for cell in record.split(","))
    spaced = (f"{cell[0]} {cell[1:]}" if re.match(r"[NE][-\d]", cell) else cell for cell in cells)
    fields = {cell[:2].strip(): cell[2:].strip() for cell in spaced if cell}
    return kind, {**fields, "--": note.strip(" ,")}
