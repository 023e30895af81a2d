"""The heading of a table: which column stands where, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from ...errors import KrovakError
from ...i18n import tr, tr_later
from ...text import quoted, read_number
from ...units import GONS
from .cells import MARK_CUTTERS, SPACE_CUTTER, Cutter
from .spaced_titles import spaced_titles
from .titles import BRACKETS, ColumnTitle, TableSubject, one_unit, read_title
from .unit_names import Quantity, Unit, split_unit, stated_unit, unit_named, words_of

TAKEN_AS_METRES = tr_later(
    "A column names no unit, though one like it does. It was read in metres. Check that."
)
READ_AS_DECIMALS = tr_later(
    "The mark in a value in millimetres was read as a decimal mark. If it groups thousands, "
    "delete it."
)
UNITS_NOT_REPEATED = tr_later(
    "This header names no unit where the one before it did, so the default unit holds. Check that."
)
COMMENTED_HEADING = tr_later(
    "This comment was taken as the header of the rows under it. If it is not, delete it."
)

_NUMBERS = re.compile(r"\d[.,]\d|\d{5}|(?<![^\s;,|])-?\d+[\s;,|]+-?\d+(?![^\s;,|])")
_LONE_DIGIT = re.compile(r"(?<![\w.-] )(?<![\w/:-])\d")  # not that of WGS 84
_UNIT_IN_BRACKETS = re.compile(r"[(\[][^()\[\]]*[^\W\d][^()\[\]]*[)\]]")
# A joined file's byte-order mark, as each of our encodings shows it.
_ORDER_MARK = re.compile("^(?:\ufeff|ï»¿|ď»ż|ďťż)")
_SIGN = re.compile(r" *(?:[#*!%]|//)+ *")
_UNIT_CELL = re.compile(rf"{BRACKETS.pattern}|m n\. ?m\.|\S+")


@dataclass(frozen=True)
class TableHeading:
    """The titles of a table's columns, and the way in which its lines are cut."""

    titles: tuple[ColumnTitle, ...]
    cutter: Cutter
    line: str
    is_commented: bool = False

    @cached_property
    def names(self) -> list[str]:
        """Our name for each column, or an empty text for one that is not known."""
        return [title.name for title in self.titles]

    @cached_property
    def unit_columns(self) -> list[int]:
        """The columns in which each row may name the unit of another column."""
        return [at for at, title in enumerate(self.titles) if title.quantity is Quantity.UNIT]

    @property
    def has_other_units(self) -> bool:
        """Whether it names any unit but metres and gon, which hold where none is named."""
        return any(t.name and t.unit and t.unit.name not in ("m", GONS) for t in self.titles)

    @property
    def is_convincing(self) -> bool:
        """Whether it can be trusted among rows, where a sentence may name columns by chance."""
        known = [title.is_known for title in self.titles if title.text]
        if not self.cutter.spaced:
            return not self.is_commented or 2 * sum(known) > len(known)
        return all(known) if self.is_commented else 2 * sum(known) >= len(known)

    def suits(self, cells: Sequence[str]) -> bool:
        """Return whether a row has no cell too many, and only units where units belong."""
        units = [cells[at].strip(" -") for at in self.unit_columns if at < len(cells)]
        if any(read_number(unit) is not None for unit in units):
            return False
        lone_units = sum(bool(self.titles[at].unit) for at in self.unit_columns)
        if lone_units and len(cells) == len(self.titles) - lone_units and not any(units):
            return False
        return not any(map(str.strip, cells[len(self.titles) :]))

    def with_units(self, line: str) -> TableHeading | None:
        """Return the heading with the units of the line under it, or None if that names none.

        Units that cannot be matched to their columns are refused.
        """
        if has_numbers(line) or _LONE_DIGIT.search(_UNIT_IN_BRACKETS.sub("", line)):
            return None
        text = line.lstrip("; ") if self.cutter.separator != "semicolon" else line
        text = _SIGN.sub("", text, 1) if _SIGN.match(text) else text
        cells = [] if self.cutter.spaced else self.cutter.cut(text)
        if len(cells) < 2:
            return self._with_spaced_units(line, text)
        measured = [cell for cell, t in zip(cells, self.titles) if t.quantity.is_measured]
        is_sentence = text != line and " " in cells[0].strip()
        if is_sentence or not any(map(_is_unit, measured or cells)):
            return None
        if any(map(_is_unit, cells[len(self.titles) :])):
            raise unmatched_units()
        return self._with_unit_cells(dict(enumerate(cells)))

    def units_in(self, cells: Sequence[str]) -> list[Unit | None]:
        """Return the unit of each cell of a row, by the heading and by the row's own units."""
        units = [title.unit for title in self.titles]
        for at in self.unit_columns:
            unit = stated_unit(cells[at]) if at < len(cells) else None
            for owner in self._owners(at, unit) if unit else ():
                units[owner] = one_unit([units[owner], unit])
        for at, title in enumerate(self.titles[: len(cells)]):
            if title.quantity.is_measured and (unit := split_unit(cells[at])[1]):
                units[at] = one_unit([units[at], unit])
        return units

    def checked_units_in(self, cells: Sequence[str]) -> list[Unit | None]:
        """Return the same as `units_in`, but refuse a unit that is bad for its column."""
        units = self.units_in(cells)
        for title, unit in zip(self.titles, units):
            if replace(title, unit=unit).has_bad_unit:
                raise bad_unit(replace(title, unit=unit))
        return units

    def lacks_a_unit(self) -> bool:
        """Return whether a length names no unit, though another of its family is not in metres.

        Beside feet it is refused, since a value in feet would pass for one in metres.
        """
        sizes = [
            other.unit.size
            for title in self.titles
            for other in self.titles
            if title.family and title.family == other.family and not title.unit
            if other.unit and other.unit.is_length and other.unit.size != 1
        ]
        if any(0.1 < size < 1 for size in sizes):
            raise unmatched_units()
        return bool(sizes)

    def _owners(self, at: int, unit: Unit) -> list[int]:
        """Return the columns whose unit stands in the column `at`."""
        if name := self.titles[at].name.removesuffix("_unit"):
            return [index for index, other in enumerate(self.names) if other == name]
        measured = [index for index, title in enumerate(self.titles) if title.quantity.is_measured]
        suited = [index for index in measured if self.titles[index].quantity.takes(unit)]
        is_alone = len(self.unit_columns) == 1 and not self.titles[at].unit
        is_amid = at - 1 in suited and suited[-1] > at
        if is_alone and not is_amid:
            return [index for index in suited if not self.titles[index].unit] or suited or measured
        return [at - 1] if at else []

    def _with_spaced_units(self, line: str, text: str) -> TableHeading | None:
        """Match units between spaces to all columns, or else to those that have a unit."""
        cells = [match[0] for match in _UNIT_CELL.finditer(text)]
        units = [cell for cell in cells if _is_unit(cell)]
        words = [cell for cell in cells if cell.strip("-") and cell not in units]
        is_comment = text.strip() != line.strip()
        if not units or len(words) > (0 if is_comment else len(units)):
            return None
        measured = [at for at, title in enumerate(self.titles) if title.quantity.is_measured]
        if len(cells) == len(self.titles):
            return self._with_unit_cells(dict(enumerate(cells)))
        if len(cells) == len(measured):
            return self._with_unit_cells(dict(zip(measured, cells)))
        if len(units) == len(measured):
            return self._with_unit_cells(dict(zip(measured, units)))
        if aligned := self._aligned(line):
            return self._with_unit_cells(aligned)
        known = list(filter(None, map(unit_named, units)))
        if not known:
            return None
        suited = [at for at in measured if all(map(self.titles[at].quantity.takes, known))]
        if len(units) == len(suited):
            return self._with_unit_cells(dict(zip(suited, units)))
        if all((unit := stated_unit(cell)) is None or unit.size == 1 for cell in units):
            return self
        raise unmatched_units()

    def _aligned(self, line: str) -> dict[int, str]:
        """Return the units by their columns, if each stands right under one title."""
        spans, end = [], 0
        for title in self.titles:
            start = self.line.find(title.text, end)
            if start < 0 or "  " not in line or "\t" in line + self.line:
                return {}
            spans.append((start, end := start + len(title.text)))
        cells = {}
        for unit in (match for match in _UNIT_CELL.finditer(line) if _is_unit(match[0])):
            above = [at for at, (a, b) in enumerate(spans) if a < unit.end() and unit.start() < b]
            if len(above) != 1 or above[0] in cells:
                return {}
            cells[above[0]] = unit[0]
        return cells

    def _with_unit_cells(self, cells: dict[int, str]) -> TableHeading:
        titles = list(self.titles)
        for at, title in enumerate(titles):
            cell = cells.get(at, "").strip()
            cell = " ".join(BRACKETS.findall(cell)) or cell
            if title.quantity.is_measured:
                titles[at] = replace(title, unit=one_unit([title.unit, stated_unit(cell)]))
            elif unit := unit_named(cell):
                titles[at] = replace(title, unit=unit)
        return replace(self, titles=tuple(titles))


def bad_unit(title: ColumnTitle) -> KrovakError:
    """Return the refusal of a title's unit."""
    return KrovakError(
        tr(
            "The column “{name}” cannot be read in “{unit}”. Lengths may be in m, mm, cm, km, ft "
            "or ftUS, and angles in gon, deg or DMS. Latitude and longitude must be in degrees.",
            name=quoted(title.text),
            unit=quoted(title.unit.name if title.unit else ""),
        )
    )


def unmatched_units() -> KrovakError:
    """Return the refusal of units that leave some column in doubt."""
    return KrovakError(
        tr(
            "It is not clear which units the columns have. Write each unit behind the name of its "
            "column, as in “H (mm)”."
        )
    )


def readings_of(line: str, subject: TableSubject, cutter: Cutter) -> list[TableHeading]:
    """Return the ways to read a line as a heading, the likeliest first, or none if it is not one.

    There are several where titles of several words stand between spaces, or where a unit has a
    cell of its own. The rows then tell which is right.
    """
    if has_numbers(line):
        return []
    text = _ORDER_MARK.sub("", line)
    plain = text if cutter.separator == "semicolon" and not cutter.spaced else text.lstrip("; ")
    plain = _SIGN.sub("", plain, 1) if _SIGN.match(plain) else plain
    if cutter.spaced:
        choices = spaced_titles(plain, subject)
    else:
        choices = _with_lone_units([read_title(cell, subject) for cell in cutter.cut(plain)])
    return [
        TableHeading(titles, cutter, text, plain.strip() != text.strip())
        for titles in choices
        if subject.is_heading(titles) and all(read_number(t.text) is None for t in titles)
    ]


def find_heading(line: str, subject: TableSubject) -> tuple[TableHeading, ...]:
    """Return the readings of a line as a heading, with whichever separator makes it one."""
    return () if has_numbers(line) else _find_heading(line, subject)


@lru_cache(maxsize=256)
def _find_heading(line: str, subject: TableSubject) -> tuple[TableHeading, ...]:
    if not subject.key_pattern.search(" ".join(words_of(line))):
        return ()
    for cutter in (*MARK_CUTTERS, SPACE_CUTTER):
        if readings := readings_of(line, subject, cutter):
            return tuple(readings)
    return ()


def has_numbers(line: str) -> bool:
    """Tell most rows from a heading at once. A number in a title's brackets does not count."""
    if not _NUMBERS.search(line):
        return False
    has_brackets = "(" in line or "[" in line
    return not has_brackets or bool(_NUMBERS.search(_UNIT_IN_BRACKETS.sub("", line)))


def _is_unit(cell: str) -> bool:
    return bool(unit_named(cell) or BRACKETS.fullmatch(cell.strip()))


def _with_lone_units(titles: list[ColumnTitle]) -> list[tuple[ColumnTitle, ...]]:
    """Give a unit in a cell of its own to the column before it. Rows may or may not have a cell
    under that unit. A bare “m” by itself is rather the title of a mean error."""
    lone = [at for at, title in enumerate(titles) if title.quantity is Quantity.UNIT and title.unit]
    if not lone:
        return [tuple(titles)]
    as_columns = tuple(ColumnTitle(t.text) if at in lone else t for at, t in enumerate(titles))
    if [titles[at].text.lower() for at in lone] == ["m"] or lone[0] == 0:
        return [as_columns]
    for at in lone:
        before = titles[at - 1]
        titles[at - 1] = replace(before, unit=one_unit([before.unit, titles[at].unit]))
    choices = [tuple(titles), tuple(t for at, t in enumerate(titles) if at not in lone)]
    if not any(BRACKETS.search(titles[at].text) for at in lone):
        choices.append(as_columns)
    return choices
