"""Shows one page of a drawing, which the user zooms and pans, and whose labels can be dragged."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QPolygonF,
    QResizeEvent,
    QWheelEvent,
)
from qgis.PyQt.QtWidgets import QWidget

from ....core.drawing.layout import PlacedLabel
from ....core.drawing.page import PaperPage
from ....processing.reports.pages import DOTS
from ....processing.reports.painted import paint_page

_DESK, _CHOSEN, _MOVED = "#9a9a9a", "#1565c0", "#2e7d32"
_MOST_ZOOM, _ZOOM_STEP = 60.0, 1.25  # pixels to a millimetre; for a notch of the wheel
_SLIP = 3  # pixels that a click may move, or miss a label by
_NUDGES = {
    Qt.Key.Key_Left: -0.5,
    Qt.Key.Key_Right: 0.5,
    Qt.Key.Key_Up: -0.5j,
    Qt.Key.Key_Down: 0.5j,
}


class PageCanvas(QWidget):
    """`dragged` gives a label and the new spot of its middle. `chosen` is the label last clicked.

    A pixel is a complex number here, like a spot of the paper.
    """

    dragged = pyqtSignal(object, object)
    chosen_changed = pyqtSignal()
    reset_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: PlacedLabel | None = None
        self._page: PaperPage | None = None
        self._labels: Sequence[PlacedLabel] = ()
        self._zoom, self._origin, self._is_fitted = 1.0, 0j, True
        self._picture: QPixmap | None = None
        self._pressed: complex | None = None
        self._shift, self._drags_label = 0j, False
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(120, 120)

    def show_page(self, page: PaperPage | None, labels: Sequence[PlacedLabel]) -> None:
        """Show a page. The zoom stays if it has the size of the last, and so does the choice."""
        old, was = self._page, self.chosen
        self._page, self._labels, self._picture, self._pressed = page, labels, None, None
        same = (t for t in labels if was and (t.key, t.view.scale) == (was.key, was.view.scale))
        self._choose(next(same, None))
        if not (old and page and (old.width, old.height) == (page.width, page.height)):
            self.fit()

    def fit(self) -> None:
        """Show the whole page, and go on doing so when the window changes its size."""
        if page := self._page:
            self._zoom = 0.98 * min(self.width() / page.width, self.height() / page.height)
            size = complex(page.width, page.height) * self._zoom
            self._origin = (complex(self.width(), self.height()) - size) / 2
        self._is_fitted, self._picture = True, None
        self.update()

    def zoom_by(self, factor: float, about: complex | None = None) -> None:
        """Zoom about a pixel, or about the middle. The page never gets far smaller than fits."""
        if page := self._page:
            about = complex(self.width(), self.height()) / 2 if about is None else about
            least = 0.5 * min(self.width() / page.width, self.height() / page.height)
            zoom = min(max(self._zoom * factor, least), _MOST_ZOOM)
            self._origin = about + (self._origin - about) * zoom / self._zoom
            self._zoom, self._is_fitted, self._picture = zoom, False, None
            self.update()

    def pixel_of(self, spot: complex) -> complex:
        """Return where a spot of the paper is in the widget."""
        return self._origin + spot * self._zoom

    def sizeHint(self) -> QSize:
        return QSize(600, 600)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._picture = None
        if self._is_fitted:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        at = event.position()
        self.zoom_by(_ZOOM_STEP ** (event.angleDelta().y() / 120), complex(at.x(), at.y()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pixel, button = _pixel(event), event.button()
        label = None if button == Qt.MouseButton.MiddleButton else self._label_at(pixel)
        self._choose(label)
        self._pressed = None if button == Qt.MouseButton.RightButton else pixel
        self._shift, self._drags_label = 0j, label is not None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            is_over = self._label_at(_pixel(event))
            self.setCursor(
                Qt.CursorShape.SizeAllCursor if is_over else Qt.CursorShape.OpenHandCursor
            )
        else:
            self._shift = _pixel(event) - self._pressed
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        shift = _pixel(event) - self._pressed
        self._pressed, self._shift = None, 0j
        if not self._drags_label and shift:
            self._origin += shift
            self._is_fitted, self._picture = False, None
        elif self.chosen and abs(shift) > _SLIP:
            self.dragged.emit(self.chosen, self.chosen.box.middle + shift / self._zoom)
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        nudge = next((step for arrow, step in _NUDGES.items() if key == arrow), 0)
        if self.chosen and nudge:
            self.dragged.emit(self.chosen, self.chosen.box.middle + nudge)
        elif self.chosen and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.reset_asked.emit()
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Minus):
            self.zoom_by(_ZOOM_STEP if key == Qt.Key.Key_Plus else 1 / _ZOOM_STEP)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor(_DESK))
        if self._page:
            self._picture = self._picture or self._painted(self._page)
            if not self._drags_label:
                painter.translate(_point(self._shift))
            painter.drawPixmap(0, 0, self._picture)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for label in (label for label in self._labels if label.is_moved):
                self._frame(painter, label, _MOVED, 0j)
            if self.chosen:
                self._frame(painter, self.chosen, _CHOSEN, self._shift)
        painter.end()

    def _painted(self, page: PaperPage) -> QPixmap:
        """Paint the page once for each zoom, since a drag repaints too often for that."""
        ratio = self.devicePixelRatioF()
        picture = QPixmap(self.size() * ratio)
        picture.setDevicePixelRatio(ratio)
        picture.fill(QColor(_DESK))
        painter = QPainter(picture)
        corner = self.pixel_of(complex(page.width, page.height))
        painter.fillRect(QRectF(_point(self._origin), _point(corner)), Qt.GlobalColor.white)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(_point(self._origin))
        painter.scale(self._zoom / DOTS, self._zoom / DOTS)
        paint_page(painter, page)
        painter.end()
        return picture

    def _frame(self, painter: QPainter, label: PlacedLabel, colour: str, shift: complex) -> None:
        painter.setPen(QPen(QColor(colour), 1))
        corners = [_point(self.pixel_of(spot) + shift) for spot in label.box.outline]
        painter.drawPolyline(QPolygonF(corners))
        if shift:
            nearest = label.box.nearest(label.anchor - shift / self._zoom)
            painter.drawLine(
                _point(self.pixel_of(label.anchor)), _point(self.pixel_of(nearest) + shift)
            )

    def _label_at(self, pixel: complex) -> PlacedLabel | None:
        spot = (pixel - self._origin) / self._zoom
        reach = _SLIP / self._zoom
        near = (t for t in self._labels if abs(t.box.middle - spot) < abs(t.box.half) + reach)
        misses = [(abs(label.box.nearest(spot) - spot), label) for label in near]
        miss, label = min(misses, key=lambda pair: pair[0], default=(0, None))
        return label if miss <= reach else None

    def _choose(self, label: PlacedLabel | None) -> None:
        self.chosen = label
        self.chosen_changed.emit()
        self.update()


def _pixel(event: QMouseEvent) -> complex:
    return complex(event.pos().x(), event.pos().y())


def _point(pixel: complex) -> QPointF:
    return QPointF(pixel.real, pixel.imag)
