"""The rows of a coordinate list, block by block."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import isfinite

from ...errors import KrovakError
from ...geodesy.transformation import HIGHEST, LOWEST
from ...i18n import tr
from ...points.numbers import without_decimals
from ...text import fold, quoted, tidy
from ..angles import read_angle
from ..ranges import X_RANGE, Y_RANGE, is_lat_lon, is_yx, krovak_crs
from ..text.spreadsheet_text import error_value, error_value_note, unguarded
from .layout import Layout, is_quality
from .trials import COMMENT, DEGREES, KROVAK, number_in

_RULE = re.compile(r"[\W_]*|\s*-[12]\s*|\s*sep=.\s*")
_DAMAGED_NUMBER = re.compile(r"-?(?=\w*\d)\w{1,4}[.,]+(?=\w*\d)\w{1,4}")
_MEASURE = re.compile(r"-?\d*[.,]\d+(?: |$)")
_SECOND_POINT = re.compile(r"\d{6,7}[.,]\d+ -?\d{6,7}[.,]\d")
_FOOTER = re.compile(r"(?i)\b(celkem|celkom|spolu|total|po[cč]et|bod[uů]|bodov|points)\b")
_LEGEND = re.compile(r"\W*\w{1,6}( \w+)? ?= ?[^\W\d]")
_LEGEND_TITLE = re.compile(r"\W*(legend|vysvetliv|poznamk|notes?\b)")
_NO_VALUE = frozenset(("", "-", "--", "?", "NULL", "null", "NA", "N/A", "n/a", "nan", "NaN"))
_LARGEST = 1e9


@dataclass
class RowBatch:
    """Rows are (line, point, east, north, h, quality, note), with east and north as the list
    means them: Y and X, longitude and latitude, or easting and northing."""

    rows: list[tuple] = field(default_factory=list)
    faults: list[tuple[int, str, str]] = field(default_factory=list)


class ListReader:
    """`titles` and `passed_over` are the lines of words above and among the points. The other
    lists hold lines that were read, but perhaps not as they were meant."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.titles: list[int] = []
        self.passed_over: list[int] = []
        self.like_titles: list[int] = []
        self.whole_heights: list[int] = []
        self.whole_codes: list[int] = []
        self.lost_measures: list[int] = []
        self.spare_measures: list[int] = []
        self._title_shapes: set[str] = set()
        self._count = self._line = 0
        self._ruled_off_at = -1  # the count of points above the last rule or legend's title
        self._after = max(layout.east, layout.north) + 1
        self._taken = {
            layout.east,
            layout.north,
            layout.point,
            layout.h,
            layout.quality,
            *layout.ignored,
        }
        self._before = [i for i in range(self._after) if i not in self._taken]

    def read(self, first_line: int, lines: Sequence[str]) -> RowBatch:
        block, layout = RowBatch(), self.layout
        position: Callable[[list[str]], tuple[float, float]]
        cut, position = layout.cutter.cut, self._angles if layout.kind == DEGREES else self._metres
        rest = self._spaced_rest if layout.cutter.spaced else self._columns_rest
        on_earth = layout.kind in (KROVAK, DEGREES)
        may_be_codes = layout.cutter.spaced and layout.h is None
        if layout.kind == KROVAK and layout.checked and not layout.decimal:
            position = self._usual_krovak()
        for number, line in enumerate(lines, first_line):
            if line.lstrip()[:1] in "#;*!%/" and self._is_comment(line):
                continue
            cells, self._line = cut(line), number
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
                if self._should_hold_a_point(number, line, cells):
                    block.faults.append((number, line, str(fault)))
                continue
            name = str(self._count + 1) if layout.point is None else cells[layout.point].strip()
            if not name.isdigit():
                if error := error_value(name):
                    block.faults.append((number, line, error_value_note(error)))
                    continue
                name = without_decimals(name)
            self._count += 1
            block.rows.append((number, unguarded(name), east, north, h, quality, note))
            if note:
                self._doubt_note(number, note, h)
            if not layout.checked and name.isalpha():
                self.like_titles += [number] * (len(name) > 3 and all(self._are_whole(cells)))
            if h and may_be_codes and cells[self._after].isdigit() and not h % 1:
                self.whole_heights += [number] * (not any(self._are_whole(cells)))
        return block

    def _are_whole(self, cells: list[str]) -> list[bool]:
        return [cells[i].strip(" -").isdigit() for i in (self.layout.east, self.layout.north)]

    def _doubt_note(self, line: int, note: str, h: float | None) -> None:
        if _SECOND_POINT.search(note) or (h is None and _MEASURE.match(note)):
            self.lost_measures.append(line)
        elif _MEASURE.match(note):
            self.spare_measures.append(line)

    def _is_comment(self, line: str) -> bool:
        if not line.strip():
            return True
        empty_first_cell = line.lstrip()[0] == ";" and self.layout.cutter.separator == "semicolon"
        return bool(COMMENT.match(line)) and not empty_first_cell and not error_value(line)

    def _value(self, cell: str) -> float | None:
        if not self.layout.decimal:
            try:  # the usual case, several times faster than the forgiving reader
                value = float(cell.replace(",", "."))
                return value if -_LARGEST < value < _LARGEST and "_" not in cell else None
            except ValueError:
                pass
        read = number_in(cell, self.layout.decimal)
        return read if read is not None and isfinite(read) and abs(read) < _LARGEST else None

    def _cells(self, cells: list[str]) -> tuple[str, str]:
        layout = self.layout
        if len(cells) < self._after or len(cells) <= (layout.point or 0):
            raise KrovakError(tr("It has too few values for a number and two coordinates."))
        return cells[layout.east], cells[layout.north]

    def _metres(self, cells: list[str]) -> tuple[float, float]:
        layout, texts = self.layout, self._cells(cells)
        east, north = self._value(texts[0]), self._value(texts[1])
        if east is None or north is None:
            raise _not_a_number(texts[east is not None])
        if layout.kind != KROVAK or not layout.checked:
            return east, north
        y, x = east * layout.signs[0], north * layout.signs[1]
        if not is_yx(y, x, layout.origin):
            raise KrovakError(_why_not_krovak(y, x, layout.origin))
        return y, x

    def _usual_krovak(self) -> Callable[[list[str]], tuple[float, float]]:
        """`_metres`, three times as fast on plain numbers."""
        east, north, point = self.layout.east, self.layout.north, self.layout.point or 0
        (y_sign, x_sign), origin = self.layout.signs, self.layout.origin
        y_low, y_high, x_low, x_high = (limit + origin for limit in (*Y_RANGE, *X_RANGE))

        def position(cells: list[str]) -> tuple[float, float]:
            try:
                first, second, _ = cells[east], cells[north], cells[point]
                y = float(first.replace(",", ".")) * y_sign
                x = float(second.replace(",", ".")) * x_sign
            except (ValueError, IndexError):
                return self._metres(cells)
            is_usual = y_low <= y <= y_high and x_low <= x <= x_high and y < x
            return (y, x) if is_usual and "_" not in first + second else self._metres(cells)

        return position

    def _angles(self, cells: list[str]) -> tuple[float, float]:
        texts = self._cells(cells)
        lon, lat = (read_angle(text) for text in texts)
        if lon is None or lat is None:
            raise KrovakError(tr("“{cell}” is not an angle.", cell=quoted(texts[lon is not None])))
        if lon[1] == 0 or lat[1] == 1 or (self.layout.checked and is_lat_lon(lon[0], lat[0])):
            raise KrovakError(_swapped_note())
        if abs(lat[0]) > 90 or abs(lon[0]) > 180:
            raise KrovakError(tr("A latitude is at most 90° and a longitude at most 180°."))
        return lon[0], lat[0]

    def _spaced_rest(self, cells: list[str]) -> tuple[float | None, int | None, str | None]:
        """A height and a code stand where they look like one."""
        at, count, h, quality = self._after, len(cells), None, None
        if at < count:
            h, used = self._spaced_height(
                cells[at - 1], cells[at], cells[at + 1] if at + 1 < count else ""
            )
            at += used
        if at < count and is_quality(cells[at]):
            quality, at = int(cells[at]), at + 1
        if at == count and not self._before:
            return h, quality, None
        note = " ".join([*(cells[i] for i in self._before), *cells[at:]])
        if len(note) > 1 and note[0] == note[-1] == '"':
            note = note[1:-1]
        return h, quality, note or None

    def _spaced_height(self, before: str, cell: str, following: str) -> tuple[float | None, int]:
        """The height, and how many cells it takes."""
        if len(cell) == 1 and is_quality(cell):
            is_grouped = self.layout.cutter.columns and not self.layout.cutter.of_angles
            if is_grouped and cell in "12" and re.fullmatch(r"[0-9]{3}[.,][0-9]+", following):
                return self._value(cell + following), 2  # a space for its thousands
            whole_metres = not self.layout.checked and before.lstrip("-").isdigit()
            is_height = whole_metres or is_quality(following) or self.layout.h is not None
            return (float(cell), 1) if is_height else (None, 0)
        height = self._value(cell.removesuffix("m"))
        if height is None:
            is_damaged = _DAMAGED_NUMBER.fullmatch(cell) and sum(map(str.isalpha, cell)) < 2
            if is_damaged or error_value(cell):
                raise _not_a_number(cell)
        elif cell.isdigit() and not is_quality(following):
            lowest, highest = self.layout.whole_heights
            if height and not lowest <= height <= highest:
                self.whole_codes.append(self._line)
                return None, 0
        return height, int(height is not None or cell in _NO_VALUE)

    def _columns_rest(self, cells: list[str]) -> tuple[float | None, int | None, str | None]:
        layout, count, h, quality = self.layout, len(cells), None, None
        if layout.h is not None and layout.h < count:
            h = self._value(cells[layout.h].removesuffix("m"))
            if h is None and cells[layout.h].strip() not in _NO_VALUE:
                raise _not_a_number(cells[layout.h])
        if layout.quality is not None and layout.quality < count:
            cell = cells[layout.quality].strip()
            if cell not in _NO_VALUE:
                code = self._value(cell)
                if code is None or code % 1:
                    raise KrovakError(tr("“{value}” is not a quality code.", value=quoted(cell)))
                quality = int(code)
        notes = [cell.strip() for i, cell in enumerate(cells) if i not in self._taken]
        return h, quality, unguarded(" ".join(filter(None, notes))) or None

    def _should_hold_a_point(self, number: int, line: str, cells: list[str]) -> bool:
        """Else it is a rule, a title, a header or a footer."""
        if _RULE.fullmatch(line):
            self._ruled_off_at = self._count if line.strip(" \t;,|") else self._ruled_off_at
            return False
        if error_value(line):
            return True
        shape, words = (
            re.sub(r"\d+", "", line),
            re.split(r"[\s;|\"]+|,(?!\d+(?:[\s;|\"]|$))", tidy(line)),
        )
        words = [word for word in words if word]
        numeric = [word for word in words if 2 * sum(map(str.isdigit, word)) > len(word)]
        measures = [
            word for word in numeric if re.fullmatch(r"-?\w+[.,]\w+|-?\d{6,7}|\d+°.*", word)
        ]
        in_place = any(
            i < len(cells) and cells[i].strip() in measures
            for i in (self.layout.east, self.layout.north)
        )
        starts_with_number = bool(words) and bool(re.fullmatch(r"[\w/-]*\d[\w/-]*", words[0]))
        alone = len(words) == 1
        in_degrees = self.layout.kind == DEGREES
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
        elif shape not in self._title_shapes:
            self.passed_over.append(number)
            if _LEGEND_TITLE.match(fold(line)):
                self._ruled_off_at = self._count
        return False


def _not_a_number(cell: str) -> KrovakError:
    if not cell.strip():
        return KrovakError(tr("A coordinate is missing."))
    if error := error_value(cell):
        return KrovakError(error_value_note(error))
    return KrovakError(tr("“{cell}” is not a number.", cell=quoted(cell)))


def _swapped_note() -> str:
    return tr("Its axes are swapped, the other way round than in the other rows. Swap them back.")


def _why_not_krovak(y: float, x: float, origin: float) -> str:
    if is_yx(abs(x), abs(y), origin):
        return _swapped_note()
    if is_yx(abs(y), abs(x), origin):
        return tr("Its signs differ from those of the other rows. Make them the same.")
    if krovak_crs(y, x):
        return tr(
            "S-JTSK and S-JTSK/05 are mixed up: they differ by 5 000 000 m. Check CRS and the row."
        )
    axis, value = ("X", x) if Y_RANGE[0] <= y - origin <= Y_RANGE[1] else ("Y", y)
    low, high = X_RANGE if axis == "X" else Y_RANGE
    return tr(
        "{axis} = {value:.12g} is far outside the range of S-JTSK, {low:.0f} to {high:.0f}. A "
        "digit may be lost.",
        axis=axis,
        value=value,
        low=low + origin,
        high=high + origin,
    )
