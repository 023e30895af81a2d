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

_PAD, _LEADING, _SMALLEST = 1.2, 1.35, 1.6
_TONES = {
    documents.ALERT: (RED, "#fdeeee"),
    documents.WARNING: ("#e08214", "#fef6e8"),
    documents.PASSED: ("#2a7f3f", "#eef7f0"),
}


@dataclass(frozen=True)
class Lettering:
    size: float
    colour: str = INK
    is_bold: bool = False

    @cached_property
    def font(self) -> QFont:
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
        return self.size * _LEADING

    def width(self, text: str) -> float:
        return float(self._metrics.horizontalAdvance(text)) / DOTS

    def lines(self, text: str, room: float) -> list[str]:
        """Broken at spaces, and within a word that has no room."""
        if text.isprintable() and self.width(text) <= room + 1e-6:
            return [text]
        lines = [""]
        for word in text.split():
            if lines[-1] and self.width(f"{lines[-1]} {word}") > room + 1e-6:
                lines.append("")
            for letter in " " * bool(lines[-1]) + word:
                if lines[-1] and self.width(lines[-1] + letter) > room + 1e-6:
                    lines.append("")
                lines[-1] += letter
        return lines


@dataclass
class Page:
    """A text stands at its left and its base line, and the others at their left and top."""

    boxes: list[tuple[float, float, float, float, str]] = field(default_factory=list)
    texts: list[tuple[float, float, str, Lettering]] = field(default_factory=list)
    drawings: list[tuple[float, float, float, float, str]] = field(default_factory=list)


class Pages:
    def __init__(self, width: float, height: float, check_cancelled: Callable[[], None]) -> None:
        self._width, self._height, self._check_cancelled = width, height, check_cancelled
        self.all, self._top = [Page()], 0.0
        self._plain, self._small = Lettering(3.2), Lettering(2.7, PALE)

    def title(self, text: str) -> None:
        self._text(text, Lettering(5.5, BLUE, True))
        self._rule(0.5, BLUE)
        self._top += 3

    def add(self, block: Block, following: Block | None) -> None:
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
        """Whether that took a new page."""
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
        self._makes_room(8 + below + 10 * heading.is_chapter)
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
        """Line by line, since a cell may be longer than a page."""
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
        bold, failed = replace(plain, is_bold=True), {*table.failed}
        red, head = replace(bold, colour=RED), _broken(table.headers, widths, bold)
        for at, row in enumerate(table.rows):
            lettering = red if at in failed else plain
            cells = _broken(row, widths, lettering)
            lines = max(map(len, cells)) + (max(map(len, head)) + 1) * (at == 0)
            if self._makes_room(lines * plain.step + 0.5) or at == 0:
                self._row(head, widths, table.numeric, bold)
                self._rule(0.25, INK)
                self._top += 0.5
            self._row(cells, widths, table.numeric, lettering)
            self._rule(0.1, "#cccccc")
            self._top += 0.4

    def _size_of(self, figure: Figure) -> tuple[float, float]:
        """Its own, which keeps its scale, unless no page holds that."""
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
    """The largest letters at which no number or word of usual length breaks, and the columns."""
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
    spare, wish = room - share * sum(least), sum(most) - sum(least)
    given = min(1.0, spare / wish)
    even = (spare - given * wish) / len(least)
    widths = [share * a + given * (b - a) + even + 2 * _PAD for a, b in zip(least, most)]
    return Lettering(max(plain.size * share * (0.98 if share < 1 else 1), _SMALLEST)), widths
