"""Coordinate lists as Groma, GEUS, Kokeš and spreadsheets read them."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass

from ...errors import KrovakError
from ...i18n import tr
from ...plane.places import Point
from ...plane.rounding import fixed
from ...text import quoted
from ..angles import dms
from ..text.comments import COMMENT
from ..text.decoding import ENCODINGS
from ..text.spreadsheet_text import guarded

TEXT, EXCEL, _ = STYLES = ("text", "CSV (Czech Excel)", "CSV")
_DEGREE_DECIMALS = 6  # more than for metres, which makes the last digit worth 0.1 of theirs


@dataclass(frozen=True)
class ListWriter:
    """Writes points in one style. A point's y and x are the list's first and second coordinate,
    whatever they mean. With `marks_no_height`, a dash in a text list keeps the height's place
    before a code or a note."""

    style: str
    encoding: str
    axes: tuple[str, str]
    decimals: int = 2
    in_degrees: bool = False
    as_dms: bool = False
    marks_no_height: bool = False

    @property
    def headings(self) -> list[str]:
        """The titles of the six columns, in the user's language."""
        return [tr("Point"), *self.axes, "H", tr("Quality code"), tr("Note")]

    def start(self) -> bytes:
        """Return what comes before the first point.

        Surveying programs take no header. Excel needs a mark to see that a file is UTF-8.
        """
        mark = b"\xef\xbb\xbf" if self.style == EXCEL and self.encoding == "UTF-8" else b""
        return b"" if self.style == TEXT else mark + self._encoded(self._csv(self.headings), "")

    def cells(self, point: Point) -> list[str]:
        """Return the six texts of a point, rounded and with a decimal point."""
        if self.as_dms:
            position = [
                dms(point.y, True, self.decimals + 2),
                dms(point.x, False, self.decimals + 2),
            ]
        else:
            places = self.decimals + _DEGREE_DECIMALS if self.in_degrees else self.decimals
            position = [
                f"{v:.{places}f}" if self.in_degrees else fixed(v, places)
                for v in (point.y, point.x)
            ]
        quality = "" if point.quality is None else str(point.quality)
        note = " ".join((point.note or "").splitlines())
        return [
            " ".join(point.number.splitlines()),
            *position,
            fixed(point.h, self.decimals),
            quality,
            note,
        ]

    def line(self, point: Point) -> bytes:
        """Return a point's encoded line. A number or a letter that the style cannot hold is
        refused."""
        number, *numbers, note = self.cells(point)
        if self.style == TEXT:
            if self.marks_no_height and not numbers[2] and (numbers[3] or note):
                numbers[2] = "-"
            return self._encoded(_text_line(number, numbers, note), number)
        if self.style == EXCEL:
            numbers = [cell.replace(".", ",") for cell in numbers]
        return self._encoded(self._csv([guarded(number), *numbers, guarded(note)]), number)

    def _csv(self, cells: list[str]) -> str:
        text = io.StringIO()
        csv.writer(
            text,
            delimiter=";" if self.style == EXCEL else ",",
            quoting=csv.QUOTE_ALL if COMMENT.match(cells[0]) else csv.QUOTE_MINIMAL,
        ).writerow(cells)
        return text.getvalue()

    def _encoded(self, text: str, number: str) -> bytes:
        try:
            return text.encode(ENCODINGS[self.encoding])
        except UnicodeEncodeError as error:
            raise KrovakError(
                tr(
                    "Point {number}: {encoding} has no character “{letter}”. Choose UTF-8.",
                    number=number,
                    encoding=self.encoding,
                    letter=text[error.start],
                )
            ) from None


def _text_line(number: str, numbers: list[str], note: str) -> str:
    if len(number.split()) != 1 or COMMENT.match(number) or number[0] in "'=":
        raise KrovakError(
            tr(
                "The point number “{number}” cannot stand in a text list. Change it, or choose a "
                "CSV.",
                number=quoted(number),
            )
        )
    like_height = re.match(r"[-+.,?]|\w*\d|\w+[.,]\w*\d|(null|nan|n/?a)\b", note, re.IGNORECASE)
    if re.match(r'\d( |$)|"', note) or (like_height and not numbers[2]):
        note = f'"{note}"'  # or it would be read as a height or a code
    first, second, h, quality = numbers
    return f"{number:<15} {first:>13} {second:>13} {h:>9} {quality:1} {note}".rstrip() + "\r\n"
