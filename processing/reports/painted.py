"""Paints pages of strokes and texts, on a screen or into a PDF."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import degrees

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF

from ...core.drawing.page import Inscription, PaperPage, Stroke
from .pages import DOTS, Lettering
from .pdf_file import painted_pdf


@lru_cache(maxsize=20_000)
def text_width(text: str, size: float, is_bold: bool = False) -> float:
    """Return the millimetres that a text takes on one line, in the font that is painted."""
    return _lettering(size, is_bold).width(text)


def paint_page(painter: QPainter, page: PaperPage) -> None:
    """Paint a page on a device that has, or is scaled to have, `DOTS` to a millimetre."""
    for stroke in page.strokes:
        _paint_stroke(painter, stroke)
    for inscription in page.texts:
        _paint_text(painter, inscription)


def pages_as_pdf(
    pages: Sequence[PaperPage], title: str, progress: Callable[[float], None] = lambda _: None
) -> bytes:
    """Return the bytes of a PDF/A whose pages may differ in size. `progress` may raise."""
    sizes = [(page.width, page.height) for page in pages]
    return painted_pdf(sizes, lambda painter, at: paint_page(painter, pages[at]), title, progress)


@lru_cache(maxsize=256)
def _lettering(size: float, is_bold: bool) -> Lettering:
    return Lettering(size, is_bold=is_bold)


def _paint_stroke(painter: QPainter, stroke: Stroke) -> None:
    pen = QPen(QColor(stroke.colour), stroke.width * DOTS)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap if stroke.dashes else Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if stroke.dashes:
        pen.setDashPattern([length / stroke.width for length in stroke.dashes])
    painter.setPen(pen if stroke.width else QPen(Qt.PenStyle.NoPen))
    spots = QPolygonF([QPointF(DOTS * spot.real, DOTS * spot.imag) for spot in stroke.spots])
    if stroke.fill:
        painter.setBrush(QBrush(QColor(stroke.fill)))
        painter.drawPolygon(spots)
    else:
        painter.drawPolyline(spots)


def _paint_text(painter: QPainter, inscription: Inscription) -> None:
    size, is_bold = inscription.size, inscription.is_bold
    text = _lettering(size, is_bold).legible(inscription.text)
    painter.save()
    painter.setFont(_lettering(size, is_bold).font)
    painter.setPen(QColor(inscription.colour))
    painter.translate(DOTS * inscription.spot.real, DOTS * inscription.spot.imag)
    painter.rotate(degrees(inscription.angle))
    painter.drawText(QPointF(-DOTS * inscription.align * text_width(text, size, is_bold), 0), text)
    painter.restore()
