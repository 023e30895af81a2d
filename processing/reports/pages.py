"""Lays a document out on pages. All sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from qgis.PyQt.QtGui import QFont, QFontMetricsF, QImage

from ...core import documents
from ...core.documents import Block, Figure, Heading, Pairs, Paragraph, Table
from ..layers.styles import BLUE, INK, RED
from . import svg

DOTS = 1200 / 25.4  # to a millimetre; at fewer, Qt spaces small letters unevenly
PALE = "#555555"

_PAD = 1.2  # on each side of a cell
_LEADING = 1.35  # times the size of the letters
_SMALLEST = 1.6  # the size of letters in a crowded table
_TONES = {
    documents.ALERT: (RED, "#fdeeee"),
    documents.WARNING: ("#e08214", "#fef6e8"),
    documents.PASSED: ("#2a7f3f", "#eef7f0"),
}


@dataclass(frozen=True)
class Lettering:
    """The look of a text. `size` is the height of its font in millimetres."""

    size: float
    colour: str = INK
    is_bold: bool = False

    @cached_property
    def font(self) -> QFont:
        """The font for a device with `DOTS` to a millimetre."""
        font = QFont("Arial")
        # Without ligatures, so that a search in the PDF finds every word.
        font.setStyleHint(QFont.StyleHint.SansSerif, QFont.StyleStrategy.PreferNoShaping)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        font.setPixelSize(round(self.size * DOTS))
        font.setBold(self.is_bold)
        return font

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font, QImage(1, 1, QImage.Format.Format_RGB32))

    @property
    def step(self) -> float:
        """The distance from one line to the next."""
        return self.size * _LEADING

    def width(self, text: str) -> float:
        """Return the millimetres that a text takes on one line."""
        return float(self._metrics.horizontalAdvance(text)) / DOTS

    def lines(self, text: str, room: float) -> list[str]:
        """Break a text into lines that fit `room`, at spaces and within a word that is too long."""
        if text.isprintable() and self.width(text) <= room + 1e-6:
            return [text]
        lines = [""]
        for word in text.split():
            if lines[-1] and self.width(f"{lines[-1]} {word}") > room + 1e-6:
                lines.append("")
            for letter in f" {word}" if lines[-1] else word:
                if lines[-1] and self.width(lines[-1] + letter) > room + 1e-6:
                    lines.append("")
                lines[-1] += letter
        return lines


@dataclass
class Page:
    """What is to be painted on one page.

    A text stands at its left and its base line, and the others at their left and top.
    """

    boxes: list[tuple[float, float, float, float, str]] = field(default_factory=list)
    texts: list[tuple[float, float, str, Lettering]] = field(default_factory=list)
    drawings: list[tuple[float, float, float, float, str]] = field(default_factory=list)


class Pages:
    """Sets blocks one under another, and starts a page when one is full. `all` has the pages."""

    def __init__(self, width: float, height: float, check_cancelled: Callable[[], None]) -> None:
        self._width, self._height, self._check_cancelled = width, height, check_cancelled
        self.all = [Page()]
        self._top = 0.0
        self._plain, self._small = Lettering(3.2), Lettering(2.7, PALE)

    def title(self, text: str) -> None:
        """Set the document's title, with a rule under it."""
        self._text(text, Lettering(5.5, BLUE, True))
        self._rule(0.5, BLUE)
        self._top += 3

    def add(self, block: Block, following: Block | None) -> None:
        """Set one block. A heading stays on the same page as the start of the `following` block."""
        if isinstance(block, Heading):
            self._heading(block, following)
        elif isinstance(block, Paragraph):
            self._text(block.text, self._plain, block.tone)
        elif isinstance(block, Pairs):
            self._pairs(block)
        elif isinstance(block, Table):
            self._table(block)
        elif isinstance(block, Figure):
            self._figure(block)
        else:
            self._signatures(block.labels)
        self._top += 1.5

    def _makes_room(self, height: float) -> bool:
        """Start a new page if `height` does not fit on this one, and tell whether it did."""
        is_full = self._top > 0 and self._top + height > self._height
        if is_full:
            self._check_cancelled()
            self.all.append(Page())
            self._top = 0.0
        return is_full

    def _rule(self, thickness: float, colour: str) -> None:
        self.all[-1].boxes.append((0, self._top, self._width, thickness, colour))

    def _text(self, text: str, lettering: Lettering, tone: str = "") -> None:
        indent = 3.0 if tone in _TONES else 0.0
        for line in lettering.lines(text, self._width - 1.5 * indent):
            self._makes_room(lettering.step)
            if indent:
                for width, colour in zip((self._width, 1.2), reversed(_TONES[tone])):
                    self.all[-1].boxes.append((0, self._top, width, lettering.step + 0.05, colour))
            self.all[-1].texts.append((indent, self._top + lettering.size, line, lettering))
            self._top += lettering.step

    def _heading(self, heading: Heading, following: Block | None) -> None:
        self._top += 5 if heading.is_chapter else 2.5
        below = self._size_of(following)[1] + 8 if isinstance(following, Figure) else 22
        self._makes_room(8 + below + (10 if heading.is_chapter else 0))
        self._text(heading.text, Lettering(4.4 if heading.is_chapter else 3.6, BLUE, True))
        if heading.is_chapter:
            self._rule(0.25, BLUE)
            self._top += 1

    def _row(
        self,
        cells: Sequence[list[str]],
        widths: Sequence[float],
        to_right: Sequence[bool],
        lettering: Lettering,
    ) -> None:
        """Set a row of cells line by line, since a cell may be longer than a page."""
        for at in range(max(map(len, cells))):
            self._makes_room(lettering.step)
            left = 0.0
            for lines, width, is_right in zip(cells, widths, to_right):
                if at < len(lines) and lines[at]:
                    start = width - _PAD - lettering.width(lines[at]) if is_right else _PAD
                    place = left + start, self._top + lettering.size
                    self.all[-1].texts.append((*place, lines[at], lettering))
                left += width
            self._top += lettering.step

    def _pairs(self, pairs: Pairs) -> None:
        lettering = Lettering(3.0)
        first = min(max(lettering.width(name) for name, _ in pairs.rows) + 5, self._width / 2)
        widths = first, self._width - first
        for row in pairs.rows:
            self._row(_broken(row, widths, lettering), widths, (False, False), lettering)

    def _table(self, table: Table) -> None:
        plain, widths = _fitted(table, self._width)
        bold = replace(plain, is_bold=True)
        red = replace(bold, colour=RED)
        failed = {*table.failed}
        head = _broken(table.headers, widths, bold)
        for at, row in enumerate(table.rows):
            lettering = red if at in failed else plain
            cells = _broken(row, widths, lettering)
            lines = max(map(len, cells))
            if at == 0:
                lines += max(map(len, head)) + 1
            if self._makes_room(lines * plain.step + 0.5) or at == 0:
                self._row(head, widths, table.numeric, bold)
                self._rule(0.25, INK)
                self._top += 0.5
            self._row(cells, widths, table.numeric, lettering)
            self._rule(0.1, "#cccccc")
            self._top += 0.4

    def _size_of(self, figure: Figure) -> tuple[float, float]:
        """Return a figure's own size, which keeps its scale, or a smaller one if no page holds
        it."""
        width, height = svg.size_of(figure.svg)
        share = min(1.0, self._width / width, self._height / height)
        return width * share, height * share

    def _figure(self, figure: Figure) -> None:
        width, height = self._size_of(figure)
        self._makes_room(height + 2 * self._small.step)
        self.all[-1].drawings.append((0, self._top, width, height, figure.svg))
        self._top += height
        self._text(figure.caption, self._small)

    def _signatures(self, labels: Sequence[str]) -> None:
        self._makes_room(34)
        self._top += 24
        widths = [self._width / len(labels)] * len(labels)
        for at, width in enumerate(widths):
            self.all[-1].boxes.append((at * width + _PAD, self._top, width - 10, 0.2, INK))
        self._top += 1
        self._row(_broken(labels, widths, self._small), widths, [False] * len(labels), self._small)


def _broken(row: Sequence[str], widths: Sequence[float], lettering: Lettering) -> list[list[str]]:
    return [lettering.lines(text, width - 2 * _PAD) for text, width in zip(row, widths)]


def _fitted(table: Table, room: float) -> tuple[Lettering, list[float]]:
    """Return the largest letters at which no usual word or number breaks, and the column widths."""
    plain, bold = Lettering(2.9), Lettering(2.9, INK, True)
    measure = (bold if table.failed else plain).width
    least, most = [], []
    for header, cells in zip(table.headers, zip(*table.rows)):
        words = {word for cell in set(cells) for word in cell.split()}
        of_header = max(map(bold.width, header.split()), default=0)
        least.append(max(of_header, min(max(map(measure, words), default=0), 35)) + 0.2)
        most.append(max(least[-1], *map(measure, set(cells))) + 0.2)
    room -= 2 * _PAD * len(least)
    share = min(1.0, room / sum(least))
    spare = room - share * sum(least)
    wanted = sum(most) - sum(least)
    given = min(1.0, spare / wanted)
    even = (spare - given * wanted) / len(least)
    widths = [share * a + given * (b - a) + even + 2 * _PAD for a, b in zip(least, most)]
    return Lettering(max(plain.size * share * (0.98 if share < 1 else 1), _SMALLEST)), widths
