"""Codes of features that are numbers, which a list's reader takes for heights or quality codes."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ...mapping.default_codes import MARKS
from ...mapping.legend import LINE_TYPES, POINT_SYMBOLS
from .layout import Layout
from .trials import DEGREES, KROVAK

_LINE_MARKS = frozenset(mark for row in MARKS for mark in row.codes)
_WHOLE_CODE = re.compile(r"\d{1,3}(?:[ /]|$)")
_LOWEST_GROUND = 50  # metres; no ground of either country lies under 90


class NumberCodes:
    """Gathers the lines on which such a code has probably become a height or a quality code."""

    def __init__(self) -> None:
        self.as_heights: list[int] = []
        self.as_quality: list[int] = []
        self._has_whole_codes = False

    def look_at(self, rows: Sequence[tuple], layout: Layout, text_of: Callable[[int], str]) -> None:
        """Look at rows as a batch has them. A header says what its columns are, and is believed."""
        if layout.headings or layout.kind not in (KROVAK, DEGREES):
            return
        for line, _, _, _, h, quality, note in (
            row for row in rows if row[6] or (row[4] and row[4] < _LOWEST_GROUND)
        ):
            if h and h < _LOWEST_GROUND and is_symbol_number(number := f"{h:.2f}"):
                if re.search(rf"(?<!\d){number.replace('.', '[.,]')}(?!\d)", text_of(line)):
                    self.as_heights.append(line)
            elif quality:
                if note in _LINE_MARKS:  # in `2 Z`, the digit is the code of the line
                    self.as_quality.append(line)
            elif note and note[0].isdigit() and layout.cutter.spaced and _WHOLE_CODE.match(note):
                self._has_whole_codes = True
        if self._has_whole_codes:  # where some rows end in 12, a 2 in its place is a code too
            self.as_quality += [row[0] for row in rows if row[5] and not row[6]]


def is_symbol_number(text: str) -> bool:
    """Return whether a text is the number of a map symbol or a line type, such as 6.20."""
    return text in POINT_SYMBOLS or text in LINE_TYPES
