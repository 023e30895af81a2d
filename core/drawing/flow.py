"""Sets cells, paragraphs and tables one under another, on as many pages as they need."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from math import ceil

from .cells import THICK, THIN, Framed, Piece, Stacked, TextCell, Words
from .page import PAPER_SIZES, PaperPage, TextWidth


class PageFlow:
    """Upright A4 pages that fill from the top. `width` is what the side margins leave."""

    def __init__(
        self, measure: TextWidth, side: float = 12.0, top: float = 12.0, bottom: float = 12.0
    ) -> None:
        self.measure = measure
        self.pages: list[PaperPage] = []
        self._paper = PAPER_SIZES["A4"]
        self._side, self._top, self._bottom = side, top, self._paper[1] - bottom
        self.width = self._paper[0] - 2 * side
        self.new_page()

    @property
    def room(self) -> float:
        """The height that is still free on this page."""
        return self._floor - self._level

    def new_page(self) -> None:
        """Go on at the top of a further page."""
        self.pages.append(PaperPage(*self._paper))
        self._level, self._floor = self._top, self._bottom

    def gap(self, height: float) -> None:
        """Leave some height free, except at the top of a page."""
        if self._level > self._top:
            self._level += height

    def keep(self, height: float) -> None:
        """Turn the page unless this much is free on it, so that what follows stays together."""
        is_untouched = self._level == self._top and self._floor == self._bottom
        if height > self.room and not is_untouched:
            self.new_page()

    def add(self, piece: Piece) -> None:
        """Add a piece whole, on the next page if need be. Only one taller than a page is cut."""
        height = piece.height(self.width, self.measure)
        self.keep(height)
        if height > self.room:
            self._add_cut(piece, height)
        else:
            self._draw(piece, self._level, height)
            self._level += height

    def at_foot(self, piece: Piece) -> None:
        """Set a piece at the bottom of this page, above any that is there. Others flow round it."""
        height = piece.height(self.width, self.measure)
        self.keep(height)
        if height > self.room:
            self._add_cut(piece, height)
        else:
            self._floor -= height
            self._draw(piece, self._floor, height)

    def paragraph(self, words: Words) -> None:
        """Add a text without a frame, which may go on over the end of a page."""
        lines, size = words.fitted(self.width, self.measure)
        for line in lines:
            self.add(TextCell(replace(words, text=line or " ", size=size), pad=0))

    def table(
        self,
        head: Piece,
        rows: Iterable[Piece],
        frame: float = THICK,
        rule: float = 0.0,
        filler: Piece | None = None,
    ) -> None:
        """Add rows under a head, which stands again on each further page.

        `frame` and `rule` are the widths of the lines round the table and between its rows. A
        `filler` is a row without text, which carries the columns down to the end of each page.
        """
        head_height = head.height(self.width, self.measure)
        taken: list[Piece] = []
        used = head_height
        for row in rows:
            height = row.height(self.width, self.measure)
            if taken and used + height > self.room:
                self._add_rows(head, taken, (frame, rule), filler, used)
                self.new_page()
                taken, used = [], head_height
            if not taken:
                self.keep(used + height)
            taken.append(row)
            used += height
        self._add_rows(head, taken, (frame, rule), filler, used)

    def head_pages(self, head: Callable[[int, int], Piece]) -> None:
        """Set a piece into the top margin of each page, made from its number and their count."""
        for number, page in enumerate(self.pages, 1):
            piece = head(number, len(self.pages))
            height = piece.height(self.width, self.measure)
            corner = complex(self._side, max(self._top - height - 2, 0))
            piece.draw(page, corner, complex(self.width, height), self.measure)

    def _add_rows(
        self,
        head: Piece,
        rows: Sequence[Piece],
        lines: tuple[float, float],
        filler: Piece | None,
        used: float,
    ) -> None:
        frame, rule = lines
        pieces = [head, *rows]
        rules = [rule if at else frame or THIN for at in range(len(rows))]
        if filler and used + filler.height(self.width, self.measure) <= self.room:
            self._draw(
                Framed(Stacked([*pieces, filler], [*rules, 0]), frame), self._level, self.room
            )
            self._level = self._floor
        else:
            self.add(Framed(Stacked(pieces, rules), frame))

    def _draw(self, piece: Piece, top: float, height: float) -> None:
        corner, extent = complex(self._side, top), complex(self.width, height)
        piece.draw(self.pages[-1], corner, extent, self.measure)

    def _add_cut(self, piece: Piece, height: float) -> None:
        """Draw a piece aside, and hand its lines and texts out to pages in slices."""
        whole, step = PaperPage(self.width, height), self.room
        piece.draw(whole, complex(self._side), complex(self.width, height), self.measure)
        for at in range(ceil(height / step)):
            if at:
                self.new_page()
            low, high = at * step, min((at + 1) * step, height)
            page, shift = self.pages[-1], 1j * (self._level - low)
            texts = (text for text in whole.texts if low < text.spot.imag <= high)
            page.texts += [replace(text, spot=text.spot + shift) for text in texts]
            for stroke in whole.strokes:
                levels = [spot.imag for spot in stroke.spots]
                if min(levels) <= high and max(levels) >= low:
                    held = (complex(s.real, min(max(s.imag, low), high)) for s in stroke.spots)
                    page.strokes.append(replace(stroke, spots=[spot + shift for spot in held]))
            self._level += high - low
