"""The rows of a coordinate list, batch by batch."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain

from ...errors import KrovakError
from ...geodesy import Height, System
from ...geodesy.transformation import HIGHEST, LOWEST
from ...i18n import tr
from ...text import fold, tidy
from ..text.cells import point_number
from ..text.comments import LineKind, ValueCells, is_rule, kind_of_line, values_in
from ..text.decoding import line_error
from ..text.headings import (
    COMMENTED_HEADING,
    READ_AS_DECIMALS,
    TAKEN_AS_METRES,
    TableHeading,
    unmatched_units,
)
from ..text.lines import LineBlock, LineReader
from ..text.spreadsheet_text import error_value, error_value_note
from ..text.titles import ColumnTitle
from ..text.unit_names import may_be_thousands
from .headings import opening_of, starts_a_table, table_heading
from .layout import Layout, named_in, table_layout
from .number_codes import NumberCodes, is_symbol_number
from .observations import ends_observations, heads_observations, without_observations
from .trials import DEGREES, KROVAK, Hints
from .values import ListValues

_END_MARK = re.compile(r"\s*-[12]\s*")
_MEASURE = re.compile(r"-?\d*[.,]\d+(?: |$)")
_SECOND_POINT = re.compile(r"\d{6,7}[.,]\d+ -?\d{6,7}[.,]\d")
_FOOTER = re.compile(r"(?i)\b(celkem|celkom|spolu|total|po[cč]et|bod[uů]|bodov|points)\b")
_LEGEND = re.compile(r"\W*\w{1,6}( \w+)? ?= ?[^\W\d]")
_LEGEND_TITLE = re.compile(r"\W*(legend|vysvetliv|poznamk|notes?\b)")
_LIKE_A_TITLE = re.compile(r"(?!.*(?:\d[.,]\d+(?![.\d])|\d{7})).*[^\W\d]{3}")
_BATCH, _AHEAD = 2000, 300  # lines; a batch stays in the processor's cache

BadRow = tuple[int, str, str]  # the line, its text and the cause


@dataclass
class RowBatch:
    """Rows as (line, point, east, north, h, quality, note), and the fraction of the file `done`.

    East and north are as the list means them: Y and X, longitude and latitude, or easting and
    northing.
    """

    rows: list[tuple] = field(default_factory=list)
    faults: list[BadRow] = field(default_factory=list)
    done: float = 0.0


class ListReader:
    """Reads a list from its first layout on, and finds a new one under each heading that differs.

    `titles` and `passed_over` are the lines of words above and among the points, and `observed`
    the headings of tables of observations. The other lists hold lines that were read, but perhaps
    not as they were meant. `remarks` has the warnings that all tables share.
    """

    def __init__(self, layout: Layout, hints: Hints, origin: str) -> None:
        self.layout = layout
        self.remarks = LineReader(origin, ())
        self.titles: list[int] = []
        self.passed_over: list[int] = []
        self.observed: list[int] = []
        self.like_titles: list[int] = []
        self.whole_heights: list[int] = []
        self.whole_codes: list[int] = []
        self.lost_measures: list[int] = []
        self.spare_measures: list[int] = []
        self.number_codes = NumberCodes()
        self._hints, self._origin = hints, origin
        self._values = self._values_by(layout)
        self._heading: TableHeading | None = None
        self._by_titles: dict[tuple[ColumnTitle, ...], ListValues] = {}
        self._title_shapes: set[str] = set()
        self._is_in_observations = False
        self._count = self._line = self._last_row = 0
        self._opening_ends = 0  # the line of the first row under the last heading
        self._ruled_off_at = -1  # the count of points above the last rule or legend's title

    def batches(self, blocks: Iterable[LineBlock]) -> Iterator[RowBatch]:
        """Yield the whole first block as one batch, and the others in small ones."""
        waiting, size = None, 0
        for block in chain(blocks, [(0, (), 1.0)]):
            if waiting:
                first, own, done = waiting
                lines = [*own, *block[1][:_AHEAD]]
                for start in range(0, len(own), size) if size else [0]:
                    end = min(start + size, len(own)) if size else len(own)
                    yield self._batch(first, lines, range(start, end), done)
                size = _BATCH
            waiting = block

    def _batch(self, first: int, lines: list[str], indices: range, done: float) -> RowBatch:
        """Read some of the lines. Those after them help to find the layout under a heading."""
        batch, start = RowBatch(done=done), indices.start
        while start < indices.stop:
            if self._is_in_observations:
                self._is_in_observations = not ends_observations(lines[start])
                start += self._is_in_observations
                continue
            layout, count = self._values.layout, len(batch.rows)
            start = self._read(batch, first, lines, start, indices.stop)
            rows = ((row[0], lines[row[0] - first]) for row in batch.rows[count:])
            self._doubt_thousands(layout.heading, rows)
            if not self._hints.columns:
                self.number_codes.look_at(batch.rows[count:], layout, lambda n: lines[n - first])
        return batch

    def _values_by(self, layout: Layout) -> ListValues:
        return ListValues(layout, lambda: self.whole_codes.append(self._line))

    def _read(self, batch: RowBatch, first: int, lines: list[str], start: int, end: int) -> int:
        """Read up to `end` or to a heading, and return the index of the next line."""
        layout, position, rest = self._values.layout, self._values.position, self._values.rest
        cut, after = layout.cutter.cut, max(layout.east, layout.north) + 1
        on_earth = layout.kind in (KROVAK, DEGREES)
        may_be_codes = layout.cutter.spaced and layout.h is None
        for number, line in enumerate(lines[start:end], first + start):
            cells, self._line = cut(line), number
            may_be_comment = line.lstrip()[:1] in "#;*!%/-="
            if may_be_comment and self._is_comment(line, cells) and not _is_heading(line):
                continue
            try:
                east, north = position(cells)
                h, quality, note = rest(cells)
                if h is not None and on_earth and not LOWEST < h < HIGHEST:
                    raise KrovakError(
                        tr(
                            "{value:.12g} cannot be a height. Mend the row, or set COLUMNS.",
                            value=h,
                        )
                    )
            except KrovakError as fault:
                if self._starts_a_table(batch, lines, number - first):
                    return number - first + 1
                if self._should_hold_a_point(number, line, cells):
                    batch.faults.append((number, line, str(fault)))
                continue
            name = str(self._count + 1) if layout.point is None else cells[layout.point].strip()
            if not name.isdigit():
                if name[:1] in '#EC"' and (error := error_value(name)):
                    batch.faults.append((number, line, error_value_note(error)))
                    continue
                name = point_number(name)
            self._count += 1
            self._last_row = number
            batch.rows.append((number, name, east, north, h, quality, note))
            if note:
                self._doubt_note(number, note, h)
            if not layout.checked and name.isalpha() and len(name) > 3 and all(self._whole(cells)):
                self.like_titles.append(number)
            is_whole = h and may_be_codes and cells[after].isdigit() and not h % 1
            if is_whole and not any(self._whole(cells)):
                self.whole_heights.append(number)
        return end

    def _starts_a_table(self, batch: RowBatch, lines: list[str], at: int) -> bool:
        """Take the line if it is a heading. The rows under one of observations are passed over."""
        if heads_observations(lines[at]):
            self.observed.append(self._line)
            self._is_in_observations, self._opening_ends = True, 0
        elif self._line >= self._opening_ends and starts_a_table(lines[at]):
            self._take_heading(batch, lines[at : at + _BATCH])
        else:
            return False
        return True

    def _take_heading(self, batch: RowBatch, lines: list[str]) -> None:
        """Let the heading that the lines open with hold from now on."""
        number, earlier = self._line, self._heading
        with named_in(self._origin):
            heading = table_heading(lines)
            if heading is None:
                return
            is_same_line = earlier and tidy(earlier.line) == tidy(heading.line)
            if (
                earlier
                and is_same_line
                and earlier.has_other_units
                and not any(title.unit for title in heading.titles)
            ):
                raise unmatched_units()
        self._opening_ends = number + len(opening_of(lines))
        if not self._count and not heading.is_commented:
            self.titles.append(number)
        if heading.titles not in self._by_titles:
            is_first = not self._by_titles and not self._count and self.layout.heading
            layout = self.layout if is_first else self._next_layout(heading, lines)
            if layout is None:
                self.passed_over.append(number)
                return
            self._by_titles[heading.titles] = self._values_by(layout)
            if layout.heading and layout.heading.lacks_a_unit():
                self.remarks.warn(TAKEN_AS_METRES, number)
            if earlier and heading.is_commented and not earlier.is_commented:
                self.remarks.warn(COMMENTED_HEADING, number)
        self._heading, self._values = heading, self._by_titles[heading.titles]
        self._excuse_titles(batch)

    def _next_layout(self, heading: TableHeading, lines: list[str]) -> Layout | None:
        """Find the layout under a later heading. Its system must be that of the first."""
        first, hints = self.layout, self._hints
        if first.heading and first.heading.names != heading.names:
            hints = replace(hints, columns=(), axes=None)
        hints = replace(hints, kind=first.kind, origin=first.origin)
        layout = table_layout(without_observations(lines), hints, self._origin)
        if layout is None or not (layout.headings or hints.columns):
            return None
        usual = Height.ELLIPSOIDAL if first.kind == DEGREES else Height.BPV
        first_height = first.height or hints.height or usual
        is_other_plane = layout.plane and layout.plane is not (
            first.plane or hints.plane or System.JTSK
        )
        if is_other_plane or layout.height not in (None, first_height):
            cause = tr(
                "This header names another system of coordinates or heights than the list starts "
                "in. Split the file there."
            )
            raise line_error(self._origin, self._line, lines[0], cause)
        return replace(layout, checked=first.checked)

    def _excuse_titles(self, batch: RowBatch) -> None:
        """The words between the last point and a heading are the title of a page."""
        if not self._count:
            return
        while self.passed_over and self.passed_over[-1] > self._last_row:
            self.titles.append(self.passed_over.pop())
        while batch.faults and batch.faults[-1][0] > self._last_row:
            number, line, _ = batch.faults[-1]
            if not _LIKE_A_TITLE.match(line) or error_value(line):
                break
            self.remarks.warn(LineKind.DOUBTFUL_COMMENT.value, number)
            batch.faults.pop()

    def _whole(self, cells: list[str]) -> list[bool]:
        """Return whether each of the two coordinates is written without decimals."""
        layout = self._values.layout
        return [cells[i].strip(" -").isdigit() for i in (layout.east, layout.north)]

    def _doubt_thousands(
        self, heading: TableHeading | None, rows: Iterable[tuple[int, str]]
    ) -> None:
        """Warn of millimetres such as 1,500, unless the user has set the decimal mark."""
        if heading and heading.has_other_units and not self._hints.decimal:
            for number, line in rows:
                cells = zip(heading.cutter.cut(line), heading.titles)
                if any(title.name and may_be_thousands(cell, title.unit) for cell, title in cells):
                    self.remarks.warn(READ_AS_DECIMALS, number)

    def _doubt_note(self, line: int, note: str, h: float | None) -> None:
        if _SECOND_POINT.search(note) or (h is None and _MEASURE.match(note)):
            if not (self._hints.columns and is_symbol_number(note)):
                self.lost_measures.append(line)
        elif _MEASURE.match(note):
            self.spare_measures.append(line)

    def _is_comment(self, line: str, cells: list[str]) -> bool:
        """Rules are left to `_should_hold_a_point`, as they end the points."""
        start, layout = line.lstrip(), self._values.layout
        if not start:
            return True
        if (start[1:2].isdigit() and start[0] == "-") or is_rule(line):
            return False
        axes = [cells[at] if at < len(cells) else "?" for at in (layout.east, layout.north)]
        values = values_in(axes)
        if values is ValueCells.ALL and layout.kind == KROVAK and layout.checked:
            values = (
                ValueCells.ALL if re.search(r"\d{3}\W?\d{3}", "".join(axes)) else ValueCells.SOME
            )
        kind = kind_of_line(line, cells, layout.cutter, values)
        if kind in (LineKind.MARKED_ROW, LineKind.DOUBTFUL_COMMENT):
            self.remarks.warn(kind.value, self._line)
        return kind in (LineKind.COMMENT, LineKind.DOUBTFUL_COMMENT)

    def _should_hold_a_point(self, number: int, line: str, cells: list[str]) -> bool:
        """Tell a bad row from a rule, a comment, a title or a footer, and note the last two."""
        if is_rule(line) or _END_MARK.fullmatch(line):
            self._ruled_off_at = self._count if line.strip(" \t;,|") else self._ruled_off_at
            return False
        if error_value(line):
            return True
        if self._is_comment(line, cells):
            return False
        shape = re.sub(r"\d+", "", line)
        words = re.split(r"[\s;|\"]+|,(?!\d+(?:[\s;|\"]|$))", tidy(line))
        words = [word for word in words if word]
        numeric = [word for word in words if 2 * sum(map(str.isdigit, word)) > len(word)]
        measures = [
            word for word in numeric if re.fullmatch(r"-?\w+[.,]\w+|-?\d{6,7}|\d+°.*", word)
        ]
        in_place = any(
            i < len(cells) and cells[i].strip() in measures
            for i in (self._values.layout.east, self._values.layout.north)
        )
        starts_with_number = bool(words) and bool(re.fullmatch(r"[\w/-]*\d[\w/-]*", words[0]))
        alone = len(words) == 1
        in_degrees = self._values.layout.kind == DEGREES
        coordinate = r"\d+(°|[.,]\d{5})" if in_degrees else r"-?\d{6,7}[.,]"
        in_place &= len(numeric) > 1 or any(re.match(coordinate, word) for word in measures)
        in_place |= in_degrees and len(numeric) > 3 and bool(measures)
        is_legend = _LEGEND.match(tidy(line)) or (self._ruled_off_at == self._count and not alone)
        among_points = self._count and not _FOOTER.search(line) and not is_legend
        is_total = self._count and _FOOTER.match(line.lstrip('" '))
        if (in_place and not is_total) or (
            starts_with_number and (measures or among_points or alone)
        ):
            return True
        if not self._count and not starts_with_number:
            self.titles.append(number)
            self._title_shapes.add(shape)
        elif shape not in self._title_shapes and number >= self._opening_ends:
            self.passed_over.append(number)
            if _LEGEND_TITLE.match(fold(line)):
                self._ruled_off_at = self._count
        return False


def _is_heading(line: str) -> bool:
    return starts_a_table(line) or heads_observations(line)
