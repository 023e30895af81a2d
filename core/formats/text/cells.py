"""How a line is cut into cells, and what the cell of a point number means."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...points.numbers import without_decimals
from ...text import tidy
from .spreadsheet_text import unguarded

SEPARATORS = {"space": " ", "tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}

_PLAIN_NUMBER = re.compile(r"\w[\w/-]*(?:\.[1-9]\d*)?")
_IN_THOUSANDS = re.compile(r"\d{1,3}( \d{3})+([.,]\d+)?")
_DATE_AND_TIME = r"(?:\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}) \d\d?:\d\d\S*(?: (?:UTC|GMT)\S*)?"
_SPACED_CELL = re.compile(rf'"([^"]*)"(?!\S)|({_DATE_AND_TIME}|\S+)')


@dataclass(frozen=True)
class Cutter:
    """One way to cut lines into cells.

    `spaced` cells end at white space, so an empty one leaves no trace. `columns` are where the
    coordinates must be, if the cut itself has found them.
    """

    separator: str
    cut: Callable[[str], list[str]]
    spaced: bool
    columns: tuple[int, int] | None = None
    of_angles: bool = False


def by_mark(mark: str, line: str) -> list[str]:
    """Cut a line at each mark that stands outside quotation marks."""
    if '"' not in line:
        return line.split(mark)
    try:
        return next(csv.reader([line], delimiter=mark, skipinitialspace=True))
    except csv.Error:
        return line.split(mark)


def by_spaces(line: str) -> list[str]:
    """Cut a line at white space, but keep a quoted text or a date with its time in one cell."""
    if '"' not in line and ":" not in line:
        return line.split()
    return [in_quotes or plain for in_quotes, plain in _SPACED_CELL.findall(line)]


MARK_CUTTERS = tuple(
    Cutter(name, partial(by_mark, mark), False)
    for name, mark in SEPARATORS.items()
    if name != "space"
)
SPACE_CUTTER = Cutter("space", by_spaces, True)
# A comma with a space after it parts the cells, and one without marks the decimals.
COMMA_AND_SPACE_CUTTER = Cutter("comma", re.compile(", +").split, False)


def point_number(cell: str) -> str:
    """Return the number in a cell without what a spreadsheet adds: a guard, groups or “.0”.

    Leading zeros stay as they are written. A dash alone stands for no number.
    """
    if _PLAIN_NUMBER.fullmatch(cell):
        return cell
    text = tidy(cell)
    number = text[1:] if text.startswith("'") else unguarded(text)
    if _IN_THOUSANDS.fullmatch(number):
        number = number.replace(" ", "")
    return without_decimals(number) if number.strip("-") else ""
