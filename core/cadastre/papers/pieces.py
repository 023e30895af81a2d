"""The cells that several forms share, and what stands in the head of each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...drawing.cells import MIDDLE, PT, THIN, TOP, Beside, Piece, Stacked, TextCell, Words
from ...drawing.page import BLACK, CENTRE, LEFT, RIGHT
from .details import PaperDetails
from .rows import area_cells

ROW = 4.0  # millimetres
VALUE, CAPTION = 8 * PT, 6 * PT
_AREA_WIDTHS = (9, 6.25, 6.25)


@dataclass(frozen=True)
class PaperHead:
    """What the papers of one survey record are headed with.

    `number` is the plan's, as in 154-25/2018, and `area` is the code of the cadastral area.
    `purpose` reads after “pro”.
    """

    details: PaperDetails
    number: str
    record: int | None
    year: int
    area: str
    purpose: str

    @property
    def area_words(self) -> str:
        """The cadastral area's name with its code, as far as they are known."""
        name = self.details.cadastral_area
        return f"{name} ({self.area})" if name and self.area else name or self.area

    @property
    def running_head(self) -> str:
        """The firm, the cadastral area and the job on one line."""
        area, number = self.area_words, self.number
        parts = (area and f"k. ú. {area}", number and f"zak. č. {number}", self.details.firm)
        return " · ".join(filter(None, parts))


def page_words(number: int, count: int) -> str:
    """Return a page's number as a Czech paper prints it."""
    return f"Strana {number} z {count}"


def heading(
    text: str, least: float = 0.0, size: float = CAPTION, is_bold: bool = False
) -> TextCell:
    """Return the centred heading of a column."""
    return TextCell(Words(text, size, CENTRE, is_bold), least=least, pad=0.45)


def value(text: object, align: float = CENTRE, size: float = VALUE) -> TextCell:
    """Return a cell of a table's row, whose letters shrink rather than break. None is empty."""
    words = Words("" if text is None else str(text), size, align, is_one_line=True)
    return TextCell(words, least=ROW, pad=0.6)


def labelled(caption: str, text: str, share: float = 0.3, least: float = 4.5) -> Piece:
    """Return a caption with its value beside it. The caption takes this `share` of the width."""
    cells = [TextCell(Words(caption, CAPTION), least=least), TextCell(Words(text))]
    return Beside((share, 1 - share), cells, 0)


def captioned(caption: str, text: Words, least: float, size: float = CAPTION) -> Piece:
    """Return a cell with a caption in its upper left corner, and the value under that."""
    top = TextCell(Words(caption, size, LEFT), level=TOP)
    return Beside((1, 1e-9), [Stacked([top, TextCell(text, level=MIDDLE)], 0), room(least)], 0)


def room(height: float) -> TextCell:
    """Return an empty cell, as for a signature."""
    return TextCell(least=height, pad=0)


def area_heading(text: str, least: float = 0.0) -> Piece:
    """Return the heading of an area's three cells, over `ha` and `m²`."""
    units = Beside((_AREA_WIDTHS[0], sum(_AREA_WIDTHS[1:])), [heading("ha", ROW), heading("m²")])
    return Stacked([heading(text, least), units], THIN, growing=0)


def area_value(cells: Sequence[str], colour: str = BLACK, is_bold: bool = False) -> Piece:
    """Return the three cells of an area, from their texts."""
    texts = (Words(text, VALUE, RIGHT, is_bold, colour, is_one_line=True) for text in cells)
    return Beside(_AREA_WIDTHS, [TextCell(words, least=ROW, pad=0.6) for words in texts])


def marked_area(area: float | None, mark: str = "") -> Piece:
    """Return an area's cells. The mark of a note stands before the hectares."""
    hectares, *rest = area_cells(area)
    return area_value([f"{mark} {hectares}".strip(), *rest])
