"""A document as a PDF of numbered A4 pages, with figures at their true scale."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from ...core.documents import Document
from ...core.i18n import tr
from ..running.algorithm import NAME
from . import svg
from .columns import set_in_columns
from .pages import COMPACT, DOTS, PALE, Lettering, Page, Pages, Typography

_A4 = (210.0, 297.0)
_SIDE, _TOP, _BOTTOM = 15.0, 18.0, 20.0  # margins in millimetres


def as_pdf(
    document: Document, footer: str, progress: Callable[[float], None] = lambda _: None
) -> bytes:
    """Return the bytes of a PDF/A, with `footer` and the page number on every page.

    `progress` gets the share that is done, and may raise to cancel.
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
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = _writer(buffer, document)
    small = Lettering(2.5, PALE)
    painter = QPainter(writer)
    try:
        painter.translate(_SIDE * DOTS, _TOP * DOTS)
        for at, page in enumerate(pages.all):
            progress(at / len(pages.all))
            if at:
                writer.newPage()
            number = tr("Page {number} of {count}", number=at + 1, count=len(pages.all))
            page.boxes.append((0, height + 5, width, 0.1, PALE))
            page.texts += [
                (0, -6, small.lines(document.running_head or document.title, width)[0], small),
                (0, height + 9, footer, small),
                (width - small.width(number), height + 9, number, small),
            ]
            _paint(painter, page)
    finally:
        painter.end()
    return bytes(buffer.data())


def _writer(buffer: QBuffer, document: Document) -> QPdfWriter:
    writer = QPdfWriter(buffer)
    turns = QPageLayout.Orientation
    writer.setPdfVersion(QPagedPaintDevice.PdfVersion.PdfVersion_A1b)
    writer.setResolution(round(DOTS * 25.4))
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageOrientation(turns.Landscape if document.is_landscape else turns.Portrait)
    writer.setPageMargins(QMarginsF())
    writer.setTitle(document.title)
    writer.setCreator(NAME)
    return writer


def _paint(painter: QPainter, page: Page) -> None:
    for *box, colour in page.boxes:
        painter.fillRect(QRectF(*(DOTS * side for side in box)), QColor(colour))
    for *box, drawing in page.drawings:
        svg.renderer(drawing).render(painter, QRectF(*(DOTS * side for side in box)))
    for left, base, text, lettering in page.texts:
        painter.setFont(lettering.font)
        painter.setPen(QColor(lettering.colour))
        painter.drawText(QPointF(DOTS * left, DOTS * base), text)
