"""Lays a document out on pages. All sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import inf

from qgis.PyQt.QtGui import QFont, QFontMetricsF, QImage

from ...core import documents
from ...core.documents import Block, Figure, Heading, Pairs, Paragraph, Table
from ..layers.styles import BLUE, INK, RED
from . import svg

DOTS = 1200 / 25.4  # to a millimetre; at fewer, Qt spaces small letters unevenly
PALE = "#555555"

_PAD = 1.2  # on each side of a cell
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
    leading: float = 1.35  # times the size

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
        return self.size * self.leading

    def width(self, text: str) -> float:
        """Return the millimetres that a text takes on one line."""
        return float(self._metrics.horizontalAdvance(text)) / DOTS

    def legible(self, text: str) -> str:
        """Return a text with a question mark for each letter that no font has, as PDF/A asks."""
        if max(text, default="") < "\u0180":
            return text
        return "".join(c if self._metrics.inFontUcs4(ord(c)) else "?" for c in text)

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


@dataclass(frozen=True)
class Typography:
    """The letterings of a document, and its spaces: between two blocks, `above` a heading, `kept`
    under one on the same page, and above the lines `to_sign` on."""

    text: Lettering = Lettering(3.2)
    pairs: Lettering = Lettering(3.0)
    table: Lettering = Lettering(2.9)
    heading: Lettering = Lettering(3.6, BLUE, True)
    chapter: Lettering = Lettering(4.4, BLUE, True)
    gap: float = 1.5
    above: float = 2.5
    kept: float = 22.0
    to_sign: float = 24.0


_DENSE = Lettering(2.82, leading=1.2)  # 8 points
COMPACT = Typography(
    _DENSE,
    _DENSE,
    _DENSE,
    Lettering(3.1, BLUE, True, 1.2),
    Lettering(3.8, BLUE, True),
    1.0,
    1.2,
    14.0,
    14.0,
)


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

    def __init__(
        self, width: float, height: float, check_cancelled: Callable[[], None], style: Typography
    ) -> None:
        self._width, self._height, self._check_cancelled = width, height, check_cancelled
        self.all = [Page()]
        self._top = 0.0
        self._style, self._small = style, Lettering(2.7, PALE)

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
            self._text(block.text, self._style.text, block.tone)
        elif isinstance(block, Pairs):
            self._pairs(block)
        elif isinstance(block, Table):
            self._table(block)
        elif isinstance(block, Figure):
            self._figure(block)
        else:
            self._signatures(block.labels)
        self._top += self._style.gap

    def add_all(self, blocks: Sequence[Block]) -> None:
        """Set blocks one under another."""
        for block, following in zip(blocks, [*blocks[1:], None]):
            self.add(block, following)

    @property
    def filled(self) -> float:
        """The height that is used on the last page."""
        return self._top

    @property
    def room(self) -> float:
        """The height that is left on the last page."""
        return self._height - self._top

    def column(self, blocks: Sequence[Block], width: float) -> Pages:
        """Return these blocks set on an endless page of their own, for `add_columns`."""
        column = Pages(width, inf, self._check_cancelled, self._style)
        column.add_all(blocks)
        return column

    def add_columns(self, left: Pages, right: Pages) -> None:
        """Set two columns at the two margins, on one page."""
        height = max(left.filled, right.filled)
        self._makes_room(height)
        page, down = self.all[-1], self._top
        for column, across in ((left, 0.0), (right, self._width - right._width)):
            (own,) = column.all
            page.boxes += [(x + across, y + down, w, h, ink) for x, y, w, h, ink in own.boxes]
            page.texts += [(x + across, y + down, text, look) for x, y, text, look in own.texts]
        self._top += height

    def fits(self, table: Table, width: float) -> bool:
        """Return whether a table fits a width at full size, with no cell broken into lines."""
        _, most, _ = _widths(table, self._style.table)
        return sum(most) + 2 * _PAD * len(most) <= width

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
        style = self._style
        self._top += 2 * style.above if heading.is_chapter else style.above
        below = self._size_of(following)[1] + 8 if isinstance(following, Figure) else style.kept
        self._makes_room(8 + below + (10 if heading.is_chapter else 0))
        lettering = style.chapter if heading.is_chapter else style.heading
        aside = self._width - style.text.width(heading.aside)
        self._text(heading.text, lettering)
        if heading.aside and lettering.width(heading.text) + 4 < aside:
            base = self._top - lettering.step + lettering.size
            self.all[-1].texts.append((aside, base, heading.aside, style.text))
        elif heading.aside:
            self._text(heading.aside, style.text)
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
        lettering = self._style.pairs
        names, values = (max(map(lettering.width, texts)) + 5 for texts in zip(*pairs.rows))
        first = min(names, max(self._width / 2, self._width - values))
        widths = first, self._width - first
        for row in pairs.rows:
            self._row(_broken(row, widths, lettering), widths, (False, False), lettering)

    def _table(self, table: Table) -> None:
        plain, widths = _fitted(table, self._width, self._style.table)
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
        self._makes_room(self._style.to_sign + 6)
        self._top += self._style.to_sign
        widths = [self._width / len(labels)] * len(labels)
        for at, width in enumerate(widths):
            self.all[-1].boxes.append((at * width + _PAD, self._top, width - 10, 0.2, INK))
        self._top += 1
        self._row(_broken(labels, widths, self._small), widths, [False] * len(labels), self._small)


def _broken(row: Sequence[str], widths: Sequence[float], lettering: Lettering) -> list[list[str]]:
    return [lettering.lines(text, width - 2 * _PAD) for text, width in zip(row, widths)]


def _widths(table: Table, plain: Lettering) -> tuple[list[float], list[float], list[float]]:
    """Return the columns' widths at which no usual word breaks, no cell, and no header either."""
    bold = replace(plain, is_bold=True)
    measure = (bold if table.failed else plain).width
    least, most, whole = [], [], []
    for header, cells in zip(table.headers, zip(*table.rows)):
        words = {word for cell in set(cells) for word in cell.split()}
        of_header = max(map(bold.width, header.split()), default=0)
        least.append(max(of_header, min(max(map(measure, words), default=0), 35)) + 0.2)
        most.append(max(least[-1], *map(measure, set(cells))) + 0.2)
        whole.append(max(most[-1], bold.width(header) + 0.2))
    return least, most, whole


def _fitted(table: Table, room: float, plain: Lettering) -> tuple[Lettering, list[float]]:
    """Return the largest letters at which no usual word or number breaks, and the column widths."""
    least, most, whole = _widths(table, plain)
    room -= 2 * _PAD * len(least)
    share = min(1.0, room / sum(least))
    widths = [share * width for width in least]
    for goal in (most, whole):  # spare room goes first to the cells, and then to the head
        if (wanted := sum(goal) - sum(widths)) > 0:
            given = min(1.0, max(room - sum(widths), 0) / wanted)
            widths = [width + given * (aim - width) for width, aim in zip(widths, goal)]
    even = (room - sum(widths)) / len(widths)
    size = max(plain.size * share * (0.98 if share < 1 else 1), _SMALLEST)
    return replace(plain, size=size), [width + even + 2 * _PAD for width in widths]
