"""The coordinates, height, quality code and note in the cells of one row of a coordinate list."""

from __future__ import annotations

import re
from collections.abc import Callable
from math import isfinite

from ...errors import KrovakError
from ...i18n import tr
from ...text import quoted
from ..angles import read_angle
from ..ranges import X_RANGE, Y_RANGE, is_lat_lon, is_yx, krovak_crs
from ..text.spreadsheet_text import error_value, error_value_note, unguarded
from .conversion import number_in
from .layout import Layout, is_quality
from .trials import DEGREES, KROVAK

_DAMAGED_NUMBER = re.compile(r"-?(?=\w*\d)\w{1,4}[.,]+(?=\w*\d)\w{1,4}")
_PLAIN_HEIGHT = re.compile(r"-?[0-9]{1,4}[.,][0-9]+").fullmatch
_NO_VALUE = frozenset(("", "-", "--", "?", "NULL", "null", "NA", "N/A", "n/a", "nan", "NaN"))
_LARGEST = 1e9


class ListValues:
    """Reads cells by one layout, and raises the cause for which a row is bad.

    `position` gives east and north, and `rest` the height, the quality code and the note.
    `on_whole_code` is called when a whole number is taken as a code and not as a height.
    """

    def __init__(self, layout: Layout, on_whole_code: Callable[[], None]) -> None:
        self.layout = layout
        self._on_whole_code = on_whole_code
        self._after = max(layout.east, layout.north) + 1
        self._taken = {layout.east, layout.north, layout.point, layout.h, layout.quality}
        self._taken |= layout.ignored
        self._before = [i for i in range(self._after) if i not in self._taken]
        self._is_plain = not (self._before or layout.decimal)
        self.rest = self._spaced_rest if layout.cutter.spaced else self._columns_rest
        self.position: Callable[[list[str]], tuple[float, float]] = self._metres
        if layout.kind == DEGREES:
            self.position = self._angles
        elif layout.kind == KROVAK and layout.checked and not layout.decimal:
            self.position = self._usual_krovak()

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
        """Return a function that does what `_metres` does, three times as fast on plain numbers."""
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
        """Find a height and a code where the cells after the coordinates look like them."""
        at, count, h, quality = self._after, len(cells), None, None
        if count == at + 1 and self._is_plain and _PLAIN_HEIGHT(cells[at]):
            return float(cells[at].replace(",", ".")), None, None  # as most rows end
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
        """Return the height, and how many cells it takes."""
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
                self._on_whole_code()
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
