"""A document as a PDF of numbered A4 pages, with figures at their true scale."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QPainter

from ...core.documents import Document
from ...core.i18n import tr
from . import svg
from .columns import set_in_columns
from .pages import COMPACT, DOTS, PALE, Lettering, Page, Pages, Typography
from .pdf_file import painted_pdf

_A4 = (210.0, 297.0)
_SIDE, _TOP, _BOTTOM = 15.0, 18.0, 20.0  # margins in millimetres


def _page_number(number: int, count: int) -> str:
    return tr("Page {number} of {count}", number=number, count=count)


def as_pdf(
    document: Document,
    footer: str,
    progress: Callable[[float], None] = lambda _: None,
    page_number: Callable[[int, int], str] = _page_number,
) -> bytes:
    """Return the bytes of a PDF/A, with `footer` and the page number on every page.

    `progress` gets the share that is done, and may raise to cancel. `page_number` words a page's
    number and the count of pages.
    """
    paper = _A4[::-1] if document.is_landscape else _A4
    width, height = paper[0] - 2 * _SIDE, paper[1] - _TOP - _BOTTOM
    pages = Pages(
        width, height, lambda: progress(0), COMPACT if document.is_compact else Typography()
    )
    pages.title(document.title)
    if document.is_compact:
        set_in_columns(pages, document.blocks, width)
    else:
        pages.add_all(document.blocks)
    small = Lettering(2.5, PALE)
    head = small.lines(document.running_head or document.title, width)[0]

    def paint(painter: QPainter, at: int) -> None:
        page, number = pages.all[at], page_number(at + 1, len(pages.all))
        page.boxes.append((0, height + 5, width, 0.1, PALE))
        page.texts += [
            (0, -6, head, small),
            (0, height + 9, footer, small),
            (width - small.width(number), height + 9, number, small),
        ]
        painter.translate(_SIDE * DOTS, _TOP * DOTS)
        _paint(painter, page)

    return painted_pdf([paper] * len(pages.all), paint, document.title, progress)


def _paint(painter: QPainter, page: Page) -> None:
    for *box, colour in page.boxes:
        painter.fillRect(QRectF(*(DOTS * side for side in box)), QColor(colour))
    for *box, drawing in page.drawings:
        svg.renderer(drawing).render(painter, QRectF(*(DOTS * side for side in box)))
    for left, base, text, lettering in page.texts:
        painter.setFont(lettering.font)
        painter.setPen(QColor(lettering.colour))
        painter.drawText(QPointF(DOTS * left, DOTS * base), lettering.legible(text))
