"""Tells the rows of a table from its comments, rules and page numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import Enum

from ...i18n import tr_later
from ...text import read_number, tidy
from ..angles import read_angle
from .cells import Cutter
from .spreadsheet_text import error_value
from .unit_names import split_unit

COMMENT = re.compile(r"\s*(?:[#;*!%]|//)")

_RULE = re.compile(r"[\W_]*|\W*sep=.\W*")
_MARK = re.compile(r"'?(?:[#;*!%]|//|/\*|[-=_~─═]{3}|[-=]{2} )")
_MARKED_NUMBER = re.compile(r"\s*[#*!%][^\W_]")
_MARKED_WORD = re.compile(r".[^\W\d]{4,}(?!\S)")
_PAGE_NUMBER = re.compile(
    r"(?i)\W*(?:strana|str[aá]nka|str\.|page)\W+\d{1,3}(?:\W+(?:(?:z|ze|zo|of)\W+)?\d{1,3})?\W*"
)
_DECIMAL = re.compile(r"\d[.,]\d")
_LIKE_A_VALUE = re.compile(r"[-+]?[.,]?\d\S*|\w+[.,]\d+")
_DATE = re.compile(r"\d\d?[./]\d\d?[./]\d{4}|\d{4}-\d\d-\d\d")


class LineKind(Enum):
    """What a line of a table is. The value of a doubtful kind is the warning that it gets."""

    ROW = "row"
    COMMENT = "comment"
    MARKED_ROW = tr_later(
        "The row was read, and its first sign is taken as a part of the point number. If it is a "
        "comment, put a space after that sign."
    )
    DOUBTFUL_COMMENT = tr_later(
        "It was passed over as a comment or a title, but may be a row. Check it."
    )


class ValueCells(Enum):
    """How many of the values that a row has are found in a line."""

    NONE = 0
    SOME = 1
    ALL = 2


def values_in(cells: Iterable[str]) -> ValueCells:
    """Judge the cells that stand under a table's columns of numbers. A mistyped number counts."""
    are_values = [_is_value(cell) for cell in map(tidy, cells) if cell.strip("-")]
    if not any(are_values):
        return ValueCells.NONE
    return ValueCells.ALL if all(are_values) else ValueCells.SOME


def is_rule(line: str) -> bool:
    """Return whether a line says nothing: a rule, empty cells, or Excel's “sep=;”."""
    return bool(_RULE.fullmatch(line))


def is_plain_comment(line: str) -> bool:
    """Return whether a line starts with a comment's sign that cannot be a part of a number."""
    return bool(COMMENT.match(line)) and not _MARKED_NUMBER.match(line) and not error_value(line)


def kind_of_line(line: str, cells: Sequence[str], cutter: Cutter, values: ValueCells) -> LineKind:
    """Tell a comment from a row, by the sign that the line starts with and by its `values`.

    A spreadsheet may have quoted a comment, and padded it with empty cells on either side.
    """
    filled = [cell.strip() for cell in cells if cell.strip()]
    if not filled or is_rule(line) or _PAGE_NUMBER.fullmatch(line):
        return LineKind.COMMENT
    first, start = filled[0], line.lstrip()
    if error_value(first):
        return LineKind.ROW
    if start[0] == ";" and cutter.separator != "semicolon":
        return LineKind.COMMENT
    if not _MARK.match(first + " "):
        is_open = start[0] == ";" and values is ValueCells.NONE
        return _after_semicolon(start, filled) if is_open else LineKind.ROW
    if not COMMENT.match(start) or not cells[0].strip():  # ruled, quoted, or in a later cell
        is_row = values is not ValueCells.NONE and not (cutter.spaced and start[0] != '"')
        if is_row:
            return LineKind.ROW
        is_doubtful = values is ValueCells.ALL and _DECIMAL.search(line)
        return LineKind.DOUBTFUL_COMMENT if is_doubtful else LineKind.COMMENT
    if _MARKED_NUMBER.match(first):
        return _after_marked_number(line, first, cutter, values)
    is_lone_sign = len(first) == 1 and not cutter.spaced
    return (
        LineKind.DOUBTFUL_COMMENT if is_lone_sign and values is ValueCells.ALL else LineKind.COMMENT
    )


def _after_marked_number(line: str, first: str, cutter: Cutter, values: ValueCells) -> LineKind:
    """Judge a line that starts like “#1”, which is a point's number or a row put out of use."""
    is_word = bool(_MARKED_WORD.match(first))
    if values is ValueCells.ALL and not (is_word and cutter.spaced and not _DECIMAL.search(line)):
        return LineKind.MARKED_ROW
    is_doubtful = values is not ValueCells.NONE or first[1:].isdigit()
    return LineKind.DOUBTFUL_COMMENT if is_doubtful else LineKind.COMMENT


def _after_semicolon(line: str, filled: list[str]) -> LineKind:
    """Judge a line without values whose semicolon is a comment's sign or ends an empty cell."""
    first = filled[0]
    if " " not in first and any(map(str.isdigit, first)):
        return LineKind.ROW
    if line.lstrip(";").startswith(" ") or (" " in first and len(filled) == 1):
        return LineKind.COMMENT
    return LineKind.DOUBTFUL_COMMENT if len(filled) == 1 else LineKind.ROW


def _is_value(cell: str) -> bool:
    if _LIKE_A_VALUE.fullmatch(split_unit(cell)[0]):
        return not _DATE.fullmatch(cell)
    return read_number(cell) is not None or bool(read_angle(cell) or error_value(cell))
