"""A list of point numbers and heights alone, whose rows must not pass for Y and X."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...geodesy import Height
from ...geodesy.transformation import HIGHEST, LOWEST
from ...i18n import tr
from ...text import fold, read_number, tidy
from ..text.cells import COMMA_AND_SPACE_CUTTER, MARK_CUTTERS, SPACE_CUTTER, Cutter, point_number
from ..text.comments import LineKind, ValueCells, kind_of_line
from ..text.headings import TableHeading, bad_unit, readings_of
from .headings import LIST, height_system_of
from .layout import named_in
from .reader import BadRow

# A comma comes last, since it may mark the decimals.
_CUTTERS = (
    *(cutter for cutter in MARK_CUTTERS if cutter.separator != "comma"),
    COMMA_AND_SPACE_CUTTER,
    SPACE_CUTTER,
    *(cutter for cutter in MARK_CUTTERS if cutter.separator == "comma"),
)
_NUMBER = re.compile(r"[^\W_][\w./-]*")
_DECIMAL = re.compile(r"[-+]?\d*[.,]\d+")
_WITH_DECIMALS = re.compile(r"^[^.,]*[.,]\d[^.,]*$")  # which a date has not
_LIKE_A_VALUE = re.compile(r"[-+]?\d\w*([.,]\w*)?")
_COORDINATES = re.compile(r"\d{6}|\d[.,]\d+[\s;|]+-?\d+[.,]\d")
_SUMS = re.compile(r"(celkem|celkom|spolu|total|sum|suma|pocet|prumer|priemer|mean)\b")
_TELLING_LINES = 300


@dataclass
class HeightList:
    """The `rows` of a list as (line, number, height in metres, note).

    It `is_headed` if a header names its heights, and `system` is the one that the header names.
    `passed_over` are the lines of words among the rows.
    """

    rows: list[tuple[int, str, float, str]] = field(default_factory=list)
    faults: list[BadRow] = field(default_factory=list)
    passed_over: list[int] = field(default_factory=list)
    is_headed: bool = False
    system: Height | None = None


def read_heights(lines: Sequence[str], origin: str, first_line: int = 1) -> HeightList | None:
    """Return the list if the lines are numbers and heights, and None if they may be anything else.

    Without a header, no number may have decimals and most heights must have them. A row with a
    second value makes it a list of coordinates.
    """
    for cutter in _CUTTERS:
        trial = _HeightReader(cutter, origin)
        trial.read(lines[:_TELLING_LINES], first_line)
        if trial.is_other:
            return None
        if trial.is_convincing:
            trial.read(lines[_TELLING_LINES:], first_line + _TELLING_LINES)
            return None if trial.is_other else trial.found
    return None


class _HeightReader:
    """Reads lines with one cutter, until one of them shows that the list `is_other`."""

    def __init__(self, cutter: Cutter, origin: str) -> None:
        self.found = HeightList()
        self.is_other = False
        self._cutter, self._origin = cutter, origin
        self._point, self._h, self._size = 0, 1, 1.0
        self._with_decimals = 0
        self._has_foreign_header = False

    @property
    def is_convincing(self) -> bool:
        rows = len(self.found.rows)
        if self.found.is_headed:
            return rows > 0
        is_most = rows >= len(self.found.faults) and 2 * self._with_decimals > rows
        return is_most and not self._has_foreign_header

    def read(self, lines: Sequence[str], first_line: int) -> None:
        for number, line in enumerate(lines, first_line):
            if self.is_other:
                return
            cells = [tidy(cell) for cell in self._cutter.cut(line)]
            has_value = any(read_number(cell) is not None for cell in cells[1:])
            headings = [] if has_value else readings_of(line, LIST, self._cutter)
            if headings:
                self._take_heading(headings[0])
            elif kind_of_line(line, cells, self._cutter, ValueCells.NONE) is LineKind.ROW:
                self._take_row(number, line, cells)

    def _take_heading(self, heading: TableHeading) -> None:
        names = ["point" if name == "id" else name for name in heading.names]
        if {"east", "north"} & set(names) or names.count("h") > 1:
            self.is_other = True
        elif "point" in names and "h" in names:
            self._point = heading.names.index("point" if "point" in heading.names else "id")
            self._h = names.index("h")
            title = heading.titles[self._h]
            if title.has_bad_unit:
                with named_in(self._origin):
                    raise bad_unit(title)
            self._size = title.unit.size if title.unit else 1.0
            self.found.is_headed = True
            self.found.system = height_system_of(title.text) or self.found.system

    def _take_row(self, line: int, text: str, cells: list[str]) -> None:
        name, written = (cells[at] if at < len(cells) else "" for at in (self._point, self._h))
        others = [cell for at, cell in enumerate(cells) if at not in (self._point, self._h)]
        others = [cell for cell in others if cell.strip("-")]
        h, number = read_number(written), point_number(name)
        has_digit, has_decimals = any(map(str.isdigit, name)), bool(_WITH_DECIMALS.search(written))
        is_word = not (has_digit or has_decimals) and (h is None or len(name) > 3)
        if (is_word and not (self.found.is_headed and h)) or _SUMS.match(fold(name)):
            self._pass_over(line, cells)
        elif h is not None and self._has_coordinates(name, others):
            self.is_other = True
        elif h is None or not _NUMBER.fullmatch(number):
            self.found.faults.append((line, text, tr("It is not a point number with a height.")))
        elif not LOWEST < h * self._size < HIGHEST:
            self.found.faults.append((line, text, tr("No point has such a height.")))
        else:
            self._with_decimals += has_decimals
            self.found.rows.append((line, number, h * self._size, " ".join(others)))

    def _pass_over(self, line: int, cells: list[str]) -> None:
        if self.found.rows:
            self.found.passed_over.append(line)
        elif not self._cutter.spaced and sum(map(bool, cells)) > 1:
            self._has_foreign_header = True  # such as “year;price”

    def _has_coordinates(self, name: str, others: list[str]) -> bool:
        if _COORDINATES.search(" ".join(others)):
            return True
        if self.found.is_headed:
            return bool(others and _DECIMAL.fullmatch(others[0]))
        is_measure = bool(_DECIMAL.fullmatch(name)) or name.startswith(("-", "+"))
        second = others[0].replace(" ", "") if others else ""
        return is_measure or bool(_LIKE_A_VALUE.fullmatch(second)) or "°" in second
