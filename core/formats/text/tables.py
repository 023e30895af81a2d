"""The one reader of a table under a heading. A subject gives it only the names of its columns.

A heading may come again, with other columns, units or separators, and holds from there on.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain

from ...errors import KrovakError
from ...i18n import tr, tr_later
from ...text import tidy
from .cells import SEPARATORS
from .comments import LineKind, ValueCells, is_plain_comment, kind_of_line
from .headings import (
    COMMENTED_HEADING,
    READ_AS_DECIMALS,
    TAKEN_AS_METRES,
    UNITS_NOT_REPEATED,
    TableHeading,
    bad_unit,
    find_heading,
    unmatched_units,
)
from .lines import LineReader
from .rows import RowReader, TableRow
from .titles import TableSubject, read_title
from .unit_names import may_be_thousands

PAGE_TITLE = tr_later("It was taken as a title above a header.")

_TITLE_LINES = 60
_WORD = re.compile(r"[^\W\d_]{3}")

NumberedLine = tuple[int, str]


def first_headings(lines: Sequence[str], subject: TableSubject) -> Iterator[TableHeading]:
    """Yield the subject's headings among the first lines of a file."""
    return (
        readings[0] for line in lines[:_TITLE_LINES] if (readings := find_heading(line, subject))
    )


def read_table(source: LineReader, subject: TableSubject) -> Generator[TableRow, None, None]:
    """Yield the rows, each while it is the current line of `source`.

    Comments, rules and titles are passed over, with a warning where one might be a row.
    """
    with closing(iter(source)) as lines:  # Windows cannot delete an unpacked file that is open
        yield from _TableReader(source, subject, lines).rows()


class _TableReader:
    def __init__(self, source: LineReader, subject: TableSubject, lines: Iterator[str]) -> None:
        self._source, self._subject, self._lines = source, subject, lines
        self._columns: RowReader | None = None
        # A new heading waits for its first row, which tells how its titles are to be read.
        self._readings: list[RowReader] = []
        self._heading_line: NumberedLine = (0, "")
        self._has_unit_row = False
        self._heading_with_unit_row = ""
        self._above: list[NumberedLine] = []  # the lines above the first heading
        self._held: list[NumberedLine] = []  # titles if a heading follows them, and else rows

    def rows(self) -> Iterator[TableRow]:
        source = self._source
        for line in self._lines:
            columns = self._readings[0] if self._readings else self._columns
            if columns is None:
                if not self._starts_table(line):
                    self._above.append((source.line, line))
                continue
            cells = self._cells(columns, line)
            is_plain = line[0].isalnum() and columns.has_decimals(cells)
            if not is_plain:
                if readings := self._new_heading(line):
                    yield from self._released(before_heading=True)
                    self._wait_for_rows(readings)
                    continue
                if self._takes_units(line) or not self._is_row(columns, cells):
                    continue
            if self._held:
                yield from self._released(before_heading=False)
            if row := self._row(None if self._readings or columns is not self._columns else cells):
                yield row
        yield from self._released(before_heading=False)
        if self._readings and not self._columns:
            self._adopt(self._readings[0])

    def _cells(self, columns: RowReader, line: str) -> list[str]:
        """In an export, a quoted cell may hold line breaks."""
        cutter = columns.heading.cutter
        is_open = self._subject.is_export and line.count('"') % 2 and not cutter.spaced
        if not is_open or is_plain_comment(line):
            return columns.cut(line)
        mark, first = SEPARATORS[cutter.separator], self._source.line
        lines = (text + "\n" for text in chain([line], self._lines))
        try:
            cells = next(csv.reader(lines, delimiter=mark, skipinitialspace=True))
        except csv.Error:
            cells = ["\n"]
        if self._source.line > first and cells[-1].endswith("\n"):
            raise self._source.error(tr("A quotation mark is not closed. Mend the file."))
        self._source.text = _joined(cells, mark) if self._source.line > first else line
        return cells

    def _starts_table(self, line: str) -> bool:
        readings = find_heading(line, self._subject)
        if readings:
            self._wait_for_rows(readings)
        return bool(readings)

    def _new_heading(self, line: str) -> Sequence[TableHeading]:
        readings = find_heading(line, self._subject)
        return readings if readings and readings[0].is_convincing else ()

    def _wait_for_rows(self, readings: Sequence[TableHeading]) -> None:
        if (
            self._readings
            and readings[0].is_commented
            and not self._readings[0].heading.is_commented
        ):
            return  # it explains the heading above it
        self._readings = [RowReader(heading, self._subject) for heading in readings]
        self._heading_line = self._source.line, self._source.text
        self._has_unit_row = False

    def _takes_units(self, line: str) -> bool:
        """Take the line as a row of units, if it is one and stands under a heading."""
        with_units, refusal = [], None
        for columns in self._readings:
            try:
                with_units.append(columns.heading.with_units(line))
            except KrovakError as error:
                refusal = error
        if refusal and not any(with_units):
            raise self._source.error(str(refusal))
        if any(with_units):
            self._readings = [RowReader(new, self._subject) for new in with_units if new]
            self._has_unit_row = True
        return any(with_units)

    def _is_row(self, columns: RowReader, cells: list[str]) -> bool:
        """Pass over a comment, and hold back a line that may be the title of the next page."""
        source, line = self._source, self._source.text
        values = columns.values(cells)
        for other in self._readings[1:]:
            values = ValueCells.ALL if other.values(other.cut(line)) is ValueCells.ALL else values
        kind = kind_of_line(line, cells, columns.heading.cutter, values)
        if kind in (LineKind.MARKED_ROW, LineKind.DOUBTFUL_COMMENT):
            source.warn(kind.value)
        if (
            kind is LineKind.ROW
            and values is not ValueCells.ALL
            and not columns.has_decimals(cells)
        ):
            self._check_no_heading(columns, cells)
            self._held.append((source.line, line))
            return False
        return kind in (LineKind.ROW, LineKind.MARKED_ROW)

    def _check_no_heading(self, columns: RowReader, cells: list[str]) -> None:
        """Refuse a heading that lacks columns, as its rows would be read by the one before it."""
        titles = [read_title(cell, self._subject) for cell in cells if cell.strip()]
        names = {title.name for title in titles if title.name}
        if (
            len(names) > 2
            and 2 * len(names) > len(titles)
            and columns.values(cells) is ValueCells.NONE
        ):
            raise self._source.error(tr("This header lacks a column that the table needs."))

    def _released(self, before_heading: bool) -> Iterator[TableRow]:
        held, self._held = self._held, []
        for numbered in held:
            with self._at(numbered):
                if not (before_heading and self._passes_as_title()) and (row := self._row(None)):
                    yield row

    def _passes_as_title(self) -> bool:
        """A title starts with words. A single one may as well be the name of a station."""
        source, columns = self._source, self._columns or self._readings[0]
        cells = columns.cut(source.text)
        filled = [cell.strip() for cell in cells if cell.strip()]
        start = source.text.strip() if columns.heading.cutter.spaced else filled[0]
        is_one_word = " " not in start
        is_date = re.fullmatch(r"\d+([./-])\d+\1\d{2,4}", start) and len(start) <= 10
        if not is_date and (not _WORD.search(start) or (is_one_word and re.search(r"\d", start))):
            return False
        has_numbers = columns.values(cells) is not ValueCells.NONE
        if is_one_word or (has_numbers and not re.search(r"(?i)\b(str|page)", start)):
            source.warn(LineKind.DOUBTFUL_COMMENT.value)
        else:
            source.note(PAGE_TITLE)
        return True

    def _row(self, cells: list[str] | None) -> TableRow | None:
        """Read the current line, from its `cells` if they were cut by the heading that holds."""
        line = self._source.text
        if self._readings:
            suited = (c for c in self._readings if c.values(c.cut(line)) is ValueCells.ALL)
            self._adopt(next(suited, self._readings[0]))
        columns = self._columns
        try:
            row = columns.row(cells or columns.cut(line)) if columns else None
        except KrovakError as error:
            self._source.refuse_row(str(error))
            return None
        if row and any(may_be_thousands(row[name], unit) for name, unit in row.units.items()):
            self._source.warn(READ_AS_DECIMALS)
        return row

    def _adopt(self, columns: RowReader) -> None:
        """Check a heading, and let it hold from now on."""
        source, earlier = self._source, self._columns
        with self._at(self._heading_line):
            try:
                self._check(columns.heading, earlier.heading if earlier else None)
            except KrovakError as error:
                raise source.error(str(error)) from None
        for number, line in self._above:
            cells = columns.cut(line)
            is_row = columns.values(cells) is ValueCells.ALL and columns.has_decimals(cells)
            if is_row and not is_plain_comment(line):
                source.warn(tr_later("It stands before the header."), number)
        self._columns, self._readings, self._above = columns, [], []

    def _check(self, heading: TableHeading, earlier: TableHeading | None) -> None:
        source = self._source
        if not self._has_unit_row and tidy(source.text) == self._heading_with_unit_row:
            raise unmatched_units()
        has_unit_row = self._has_unit_row and heading.has_other_units
        self._heading_with_unit_row = tidy(source.text) if has_unit_row else ""
        if earlier and heading.titles == earlier.titles:
            return
        for title in heading.titles:
            if title.has_bad_unit:
                raise bad_unit(title)
            if self._subject.is_export:
                continue
            if not title.is_known and title.text not in ("", "fid"):
                source.skip(tr("The column “{name}” is not known.", name=title.text))
            if title.name and heading.names.count(title.name) > 1:
                raise KrovakError(
                    tr("Two columns stand for “{name}”. Delete one.", name=title.name)
                )
        if heading.lacks_a_unit():
            source.warn(TAKEN_AS_METRES)
        if earlier and heading.is_commented and not earlier.is_commented:
            source.warn(COMMENTED_HEADING)
        if earlier and earlier.has_other_units and not any(t.unit for t in heading.titles):
            source.note(UNITS_NOT_REPEATED)

    @contextmanager
    def _at(self, numbered: NumberedLine) -> Iterator[None]:
        """Let complaints name another line for a while."""
        source = self._source
        current = source.line, source.text
        source.line, source.text = numbered
        yield
        source.line, source.text = current


def _joined(cells: list[str], mark: str) -> str:
    """Return cells that stood on several lines as one line."""
    texts = (tidy(cell).replace('"', '""') for cell in cells)
    return mark.join(f'"{text}"' if mark in text or '"' in text else text for text in texts)
