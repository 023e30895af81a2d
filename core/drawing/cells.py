"""The framed cells of a form, which grow with their text. All sizes are in millimetres.

A form is a tree of pieces. Each is given its width and says what height it needs, and is then
drawn at that height or a greater one.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import floor
from typing import Union

from .page import BLACK, LEFT, Inscription, PaperPage, Stroke, TextWidth

PT = 25.4 / 72  # a typographic point
THIN, THICK = 0.1, 0.5
TOP, MIDDLE, BOTTOM = 0.0, 0.5, 1.0

_LEADING, _BASE = 1.2, 0.93  # from line to line, and from a line's top to its base, in sizes
_SMALLEST = 4 * PT
_SLACK = 1e-6


@dataclass(frozen=True)
class Words:
    """A text that breaks into lines, at its own line ends too.

    Its letters shrink before a word is cut, and with `is_one_line` before it breaks at all.
    """

    text: str
    size: float = 8 * PT
    align: float = LEFT
    is_bold: bool = False
    colour: str = BLACK
    is_one_line: bool = False

    def fitted(self, room: float, measure: TextWidth) -> tuple[list[str], float]:
        """Return its lines within a width, and the size of their letters."""
        if not self.text:
            return [], self.size
        lines = [" ".join(_words(line)) for line in self.text.splitlines()]
        if all(measure(line, self.size, self.is_bold) <= room + _SLACK for line in lines):
            return lines, self.size
        whole = lines if self.is_one_line else [word for line in lines for word in _words(line)]
        widest = max(measure(text, self.size, self.is_bold) for text in whole)
        size = self.size
        if widest > room:  # a hair less than fits, since a font's sizes come in steps
            size = max(floor(19.8 * size * room / widest) / 20, min(size, _SMALLEST))
        return [
            part for line in lines for part in wrapped(line, room, size, self.is_bold, measure)
        ], size


class TextCell:
    """Texts one under another, in a cell that is at least `least` high.

    `level` is the share of the spare height that lies above them. `pad` is kept free to the left
    and right, and a third of it above and below.
    """

    def __init__(
        self, *texts: Words, least: float = 0.0, level: float = MIDDLE, pad: float = 0.9
    ) -> None:
        self._texts, self._least, self._level, self._pad = texts, least, level, pad
        self._fitted: dict[float, list[tuple[str, float, Words]]] = {}

    def height(self, width: float, measure: TextWidth) -> float:
        """Return the height that it needs at this width."""
        sizes = sum(size for _, size, _ in self._lines(width, measure))
        return max(self._least, _LEADING * sizes + 2 * self._pad / 3)

    def draw(self, page: PaperPage, corner: complex, extent: complex, measure: TextWidth) -> None:
        """Draw it from its upper left corner. `extent` is its width, plus i times its height."""
        lines, pad = self._lines(extent.real, measure), self._pad
        spare = extent.imag - 2 * pad / 3 - _LEADING * sum(size for _, size, _ in lines)
        top = pad / 3 + self._level * spare
        for text, size, words in lines:
            spot = corner + complex(pad + words.align * (extent.real - 2 * pad), top + _BASE * size)
            if text:
                page.texts.append(
                    Inscription(spot, text, size, words.colour, words.align, 0.0, words.is_bold)
                )
            top += _LEADING * size

    def _lines(self, width: float, measure: TextWidth) -> list[tuple[str, float, Words]]:
        if width not in self._fitted:
            fits = ((words, *words.fitted(width - 2 * self._pad, measure)) for words in self._texts)
            self._fitted[width] = [(line, size, w) for w, lines, size in fits for line in lines]
        return self._fitted[width]


@dataclass(frozen=True)
class Beside:
    """Pieces side by side, which share the width in the proportions of `widths`.

    `rules` is the width of the lines between them, or a width for each line. 0 draws none.
    """

    widths: Sequence[float]
    pieces: Sequence[Piece]
    rules: float | Sequence[float] = THIN

    def height(self, width: float, measure: TextWidth) -> float:
        """Return the height of its tallest piece."""
        return max(piece.height(own, measure) for piece, own in self._shares(width))

    def draw(self, page: PaperPage, corner: complex, extent: complex, measure: TextWidth) -> None:
        """Draw all pieces at the full height."""
        rules = [0.0, *_each(self.rules, len(self.pieces) - 1)]
        for (piece, own), rule in zip(self._shares(extent.real), rules):
            if rule:
                page.strokes.append(Stroke((corner, corner + 1j * extent.imag), rule))
            piece.draw(page, corner, complex(own, extent.imag), measure)
            corner += own

    def _shares(self, width: float) -> list[tuple[Piece, float]]:
        scale = width / sum(self.widths)
        return [(piece, self.widths[at] * scale) for at, piece in enumerate(self.pieces)]


@dataclass(frozen=True)
class Stacked:
    """Pieces one under another, with `rules` between them as in `Beside`.

    Any spare height goes to the piece with the index `growing`.
    """

    pieces: Sequence[Piece]
    rules: float | Sequence[float] = THIN
    growing: int = -1

    def height(self, width: float, measure: TextWidth) -> float:
        """Return the sum of its pieces' heights."""
        return sum(piece.height(width, measure) for piece in self.pieces)

    def draw(self, page: PaperPage, corner: complex, extent: complex, measure: TextWidth) -> None:
        """Draw all pieces at the full width."""
        heights = [piece.height(extent.real, measure) for piece in self.pieces]
        heights[self.growing] += extent.imag - sum(heights)
        rules = [0.0, *_each(self.rules, len(self.pieces) - 1)]
        for piece, height, rule in zip(self.pieces, heights, rules):
            if rule:
                page.strokes.append(Stroke((corner, corner + extent.real), rule))
            piece.draw(page, corner, complex(extent.real, height), measure)
            corner += 1j * height


@dataclass(frozen=True)
class Framed:
    """A piece with a line of the width `rule` round it."""

    piece: Piece
    rule: float = THICK

    def height(self, width: float, measure: TextWidth) -> float:
        """Return the height of what it holds."""
        return self.piece.height(width, measure)

    def draw(self, page: PaperPage, corner: complex, extent: complex, measure: TextWidth) -> None:
        """Draw what it holds, and the frame."""
        self.piece.draw(page, corner, extent, measure)
        if self.rule:
            ways = (0, extent.real, extent, 1j * extent.imag, 0)
            page.strokes.append(Stroke([corner + way for way in ways], self.rule))


Piece = Union[TextCell, Beside, Stacked, Framed]


def wrapped(text: str, room: float, size: float, is_bold: bool, measure: TextWidth) -> list[str]:
    """Break a text into lines that fit `room`, at spaces and within a word that is too long."""
    lines = [""]
    for word in _words(text):
        joined = f"{lines[-1]} {word}" if lines[-1] else word
        if measure(joined, size, is_bold) <= room + _SLACK:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        if measure(word, size, is_bold) <= room + _SLACK:
            lines[-1] = word
            continue
        for letter in word:
            if lines[-1] and measure(lines[-1] + letter, size, is_bold) > room + _SLACK:
                lines.append("")
            lines[-1] += letter
    return lines


def _words(text: str) -> list[str]:
    """Split at all white space but the one that must not break, and drop what cannot be shown."""
    if not text.isprintable():
        text = "".join(c if c.isprintable() or c == "\u00a0" else " " for c in text)
    return [word for word in text.split(" ") if word]


def _each(rules: float | Sequence[float], count: int) -> Sequence[float]:
    return rules if isinstance(rules, Sequence) else [rules for _ in range(count)]
