"""Short lists of point numbers and measures, as typed into a dialog or saved from a sheet."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import KrovakError
from ...i18n import tr
from ...text import fold, read_number, tidy
from ...units import GON, GONS
from .comments import is_plain_comment, is_rule
from .decoding import line_error
from .spreadsheet_text import error_value, error_value_note
from .titles import BRACKETS
from .unit_names import unit_named

_EMPTY_FIRST_CELL = re.compile(r"\s*;(?!\s*[^\W\d_])")
_HEADER = re.compile(r"(bod|cislo|c\.? ?b\.?|point|number|id|from|od|z bodu|stanovisko|station)\b")
_LARGEST = 1e9


@dataclass(frozen=True)
class TypedRow:
    """The cells of one typed line, which can name that line in a complaint."""

    origin: str
    line: int
    text: str
    cells: tuple[str, ...]

    def error(self, cause: str) -> KrovakError:
        """Return the error that names this line and the cause."""
        return line_error(self.origin, self.line, self.text, cause)

    def expect(self, least: int, most: int, shape: str) -> None:
        """Refuse a row with too few or too many cells, and tell the user its right `shape`."""
        if not least <= len(self.cells) <= most:
            raise self.error(tr("It should be: {shape}.", shape=shape))

    def angle(self, index: int) -> float:
        """Return in radians an angle that was typed in gon. One over 400 is refused."""
        if abs(self.number(index)) > 400:
            raise self.error(
                tr(
                    "The angle {value:g} is over a full circle in {unit}.",
                    value=self.number(index),
                    unit="gon",
                )
            )
        return self.number(index) * GON

    def optional(self, index: int) -> float | None:
        """Return a cell's number, or None for an empty cell, a dash or a cell past the end."""
        cell = self.cells[index] if index < len(self.cells) else ""
        if cell in ("", "-"):
            return None
        value = read_number(cell.removesuffix("m"))
        if value is None or abs(value) > _LARGEST:
            raise self.error(tr("“{cell}” is not a number.", cell=cell))
        return value

    def number(self, index: int) -> float:
        """Return a cell's number, and refuse the row if it has none there."""
        value = self.optional(index)
        if value is None:
            raise self.error(tr("Its value number {position} is missing.", position=index + 1))
        return value


def typed_rows(lines: Sequence[str], origin: str) -> list[TypedRow]:
    """Return the rows, without comments, rules and a header.

    Cells are parted by semicolons, tabs or spaces, or by commas in a line with none of those.
    """
    rows: list[TypedRow] = []
    for number, text in enumerate(lines, 1):
        is_header = not rows and _HEADER.match(fold(text).strip('"')) and not re.search(r"\d", text)
        if error := error_value(text):
            raise line_error(origin, number, text, error_value_note(error))
        if is_header and _names_other_units(text):
            cause = tr("These lines are read only in metres and gon. Convert their values.")
            raise line_error(origin, number, text, cause)
        is_comment = is_plain_comment(text) and not _EMPTY_FIRST_CELL.match(text)
        if is_comment or text.lstrip().startswith("#") or is_rule(text) or is_header:
            continue
        plain = tidy(text)
        if ";" in text or "\t" in text.strip():
            cells = re.split(";" if ";" in text else "\t+", text.strip())
        else:
            cells = re.split(", | ", plain) if " " in plain else plain.split(",")
        cells = [tidy(cell).strip('"') for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        rows.append(TypedRow(origin, number, text, tuple(cells)))
    return rows


def _names_other_units(header: str) -> bool:
    units = map(unit_named, BRACKETS.findall(header))
    return any(unit and unit.name not in ("m", GONS) for unit in units)
