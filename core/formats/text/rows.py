"""How the cells of a row are matched to the heading above it."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass

from ...errors import KrovakError
from ...i18n import tr, tr_later
from ...text import tidy
from .cells import point_number
from .comments import ValueCells, values_in
from .headings import TableHeading, unmatched_units
from .spreadsheet_text import error_value, error_value_note, unguarded
from .titles import TableSubject
from .unit_names import Quantity, Unit, split_unit

CUT_SHORT = tr_later("The record is cut short.")

_REMARK_CELL = re.compile(r"(?:[#;*!%]|//)(?:\s|$|[^\W\d])")
_REMARK_AFTER_VALUE = re.compile(r"(?<=[\d-]) +(?:[#*!%]|//) ?[^\W\d].*")
_DECIMAL = re.compile(r"\s*-?\d+[.,]\d+\s*")


@dataclass(frozen=True)
class TableRow:
    """The tidy cells of a row and their units, both by our names for the columns.

    A column that the table lacks gives an empty cell. One that names no unit is not in `units`.
    """

    cells: defaultdict[str, str]
    units: dict[str, Unit]
    heading: TableHeading

    def __getitem__(self, name: str) -> str:
        return self.cells[name]

    def in_metres(self, name: str, value: float | None) -> float | None:
        """Convert a value from the unit of its column."""
        unit = self.units.get(name)
        return unit.in_metres(value) if unit and value else value


class RowReader:
    """Reads the rows under one heading."""

    def __init__(self, heading: TableHeading, subject: TableSubject) -> None:
        self.heading = heading
        titles = heading.titles
        self._is_export = subject.is_export
        self._named = [(at, title) for at, title in enumerate(titles) if title.name]
        self._numeric = [
            at
            for at, title in self._named
            if title.quantity.is_measured or title.quantity is Quantity.COUNT
        ]
        self._measured = {at for at, title in self._named if title.quantity.is_measured}
        self._points = {at for at, title in self._named if title.quantity is Quantity.POINT}
        self._ends_in_text = heading.cutter.spaced and bool(
            titles[-1].name and titles[-1].quantity is Quantity.TEXT
        )
        self._least = self._least_cells(subject)
        self._units: dict[tuple[str, ...], dict[str, Unit]] = {}

    def cut(self, line: str) -> list[str]:
        """Cut a line. Between spaces, a last column of text takes all the words that remain."""
        cells, last = self.heading.cutter.cut(line), len(self.heading.titles) - 1
        if self._ends_in_text and not self._is_export and len(cells) > last:
            cells[last:] = [" ".join(cells[last:])]
        return cells

    def has_decimals(self, cells: list[str]) -> bool:
        """Return whether a column of numbers holds one with decimals, as no title would."""
        return any(at < len(cells) and _DECIMAL.fullmatch(cells[at]) for at in self._numeric)

    def values(self, cells: list[str]) -> ValueCells:
        """Judge how far the cells are the values of a whole row."""
        values = values_in(cells[at] for at in self._numeric if at < len(cells))
        is_whole = len(cells) >= self._least and self.heading.suits(self._without_remark(cells))
        return ValueCells.SOME if values is ValueCells.ALL and not is_whole else values

    def row(self, cells: list[str]) -> TableRow:
        """Return the row. One with too few or too many cells, a failed formula or a bad unit is
        refused."""
        if len(cells) > len(self.heading.titles) or not self._is_export:
            cells = self._without_remark(cells)
        count, width = len(cells), len(self.heading.titles)
        if count < self._least or (count > width and any(map(str.strip, cells[width:]))):
            raise KrovakError(self._miscount(count))
        texts = defaultdict(str)
        key = [cells[at] for at in self.heading.unit_columns if at < count]
        for at, title in self._named:
            cell = cells[at] if at < count else ""
            if " " in cell or not (
                cell.isascii() and cell.isprintable()
            ):  # most cells need nothing
                cell = tidy(cell)
            if at in self._measured and cell[-1:].isalpha():
                texts[title.name], unit = split_unit(cell)
                key.append(f"{at} {unit}")
            elif at not in self._points:
                texts[title.name] = unguarded(cell)
            elif error := error_value(cell):
                raise KrovakError(error_value_note(error))
            else:
                texts[title.name] = point_number(cell)
        units = self._units.get(tuple(key))
        if units is None:
            units = self._units[tuple(key)] = self._units_of(cells)
        return TableRow(texts, units, self.heading)

    def _units_of(self, cells: list[str]) -> dict[str, Unit]:
        """Return the units of a row. An angle that names none has that of the other angles."""
        stated = self.heading.checked_units_in(cells)
        units = {title.name: stated[at] for at, title in self._named}
        angles = [title.name for _, title in self._named if title.quantity is Quantity.ANGLE]
        angle_units = {units[name] for name in angles} - {None}
        for name in (name for name in angles if angle_units and not units[name]):
            if len(angle_units) > 1:
                raise unmatched_units()
            (units[name],) = angle_units
        return {name: unit for name, unit in units.items() if unit}

    def _without_remark(self, cells: list[str]) -> list[str]:
        """Take off a comment that follows the row's last value."""
        titles = self.heading.titles
        last = max((at for at, cell in enumerate(cells) if cell.strip()), default=0)
        first = min(self._least if self.heading.cutter.spaced else last, len(titles))
        for at in range(max(first, 1), last + 1):
            is_for_text = at < len(titles) and at not in self._numeric
            if not is_for_text and _REMARK_CELL.match(cells[at].strip()):
                return cells if error_value(cells[at]) else cells[:at]
        if last in self._numeric:
            return [*cells[:last], _REMARK_AFTER_VALUE.sub("", cells[last]), *cells[last + 1 :]]
        return cells

    def _least_cells(self, subject: TableSubject) -> int:
        """Between spaces, a value left out would move the next ones into the wrong columns."""
        names = self.heading.names
        last_named = self._named[-1][0] + 1
        if not self.heading.cutter.spaced:
            return last_named if subject.is_export else 0
        if subject.is_export or "" in names[:last_named]:
            return len(names)
        needed = [count for count, name in enumerate(names, 1) if name in subject.needed]
        return max(needed, default=len(names) - 1)

    def _miscount(self, count: int) -> str:
        width = len(self.heading.titles)
        if self._is_export:
            return tr(CUT_SHORT) if count < width else tr("It has more cells than the header.")
        cause = tr("It has {count} values under {columns} headings.", count=count, columns=width)
        return f"{cause} " + tr("Write a dash for each empty cell.")
