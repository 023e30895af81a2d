"""The preview of a plan on the map, and what is to be said of it, each with its place."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from html import escape
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem, QgsRubberBand
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, QUrl
from qgis.PyQt.QtGui import QColor, QFont, QPainter, QPainterPath, QPen
from qgis.PyQt.QtWidgets import QFrame, QSizePolicy, QTextBrowser

from ....core.cadastre.geometry.shapes import inner_place
from ....core.findings import Finding, Severity, in_order
from ....core.i18n import tr
from ....core.plane.places import Point
from ....processing.crs.frames import JTSK
from ....processing.crs.thread_safe import crs_from
from ....processing.layers.styles import BLUE, RED
from ....processing.plans import geometries
from ..picking import Preview, on_the_map
from .previewing import PlanPreview

_PLACE = re.compile(r"Y (\d+[.,]\d+) X (\d+[.,]\d+)")  # as `place_text` writes it
_WIDTH_SHOWN = 40.0  # metres round a place that the user asks to see
_MOST_LINES = 9
_KINDS = QgsWkbTypes.GeometryType
_MARKS = {
    Severity.WARNING: (BLUE, QgsRubberBand.IconType.ICON_BOX),
    Severity.FAULT: (RED, QgsRubberBand.IconType.ICON_X),
}
_SIGNS = {Severity.FAULT: "✗ ", Severity.WARNING: "! ", Severity.PASSED: "✓ ", Severity.NOTE: ""}


def place_of(finding: Finding) -> complex | None:
    """Return where a finding lies. A refusal has its place only in its words."""
    if finding.location.place is not None or not (found := _PLACE.search(finding.text)):
        return finding.location.place
    y, x = (float(number.replace(",", ".")) for number in found.groups())
    return complex(x, y)


class _ParcelNumber(QgsMapCanvasItem):
    """A new parcel's number, which stays on its place as the map moves."""

    def __init__(self, canvas: QgsMapCanvas, spot: Any, text: str) -> None:
        super().__init__(canvas)
        self._spot, self._letters, font = spot, QPainterPath(), QFont(canvas.font())
        font.setBold(True)
        self._letters.addText(QPointF(), font, text)
        self._letters.translate(-self._letters.boundingRect().center())
        self.updatePosition()

    def boundingRect(self) -> QRectF:
        return self._letters.boundingRect().adjusted(-4, -4, 4, 4)

    def updatePosition(self) -> None:
        self.setPos(self.toCanvasCoordinates(self._spot))

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(self._letters, QPen(QColor("white"), 6))
        painter.fillPath(self._letters, QColor(RED))


class PlanOnMap(Preview):
    """Draws the lines, the new parcels with their numbers, the easements and the doubts."""

    def draw(self, shown: PlanPreview) -> None:
        """Replace the last preview by this one."""
        self.clear()
        plan = shown.plan or shown.proposal
        if plan:
            self._areas((new.parcel.shape for new in plan.new), RED, Qt.BrushStyle.SolidPattern, 25)
            burdened = (part.shape for easement in plan.easements for part in easement.parts)
            self._areas(burdened, BLUE, Qt.BrushStyle.BDiagPattern, 255)
            self._marks([each.new.place for each in plan.refinements])
            self._marks([point.place for point in plan.identical])
        if lines := [geometries.line(edges) for edges in shown.lines if edges]:
            self.add(_KINDS.LineGeometry, QgsGeometry.collectGeometry(lines), crs_from(JTSK))
        for severity, (colour, icon) in _MARKS.items():
            places = (place_of(each) for each in shown.findings if each.severity is severity)
            if band := self._marks([place for place in places if place is not None]):
                band.setColor(QColor(colour))
                band.setIcon(icon)
                band.setIconSize(16)
        for new in plan.new if plan else ():
            spot = self._on_canvas(inner_place(new.parcel.shape))
            self.bands.append(_ParcelNumber(self._canvas, spot, new.parcel.number))

    def draw_points(self, points: Sequence[Point]) -> None:
        """Replace the last preview by a mark on each of these points."""
        self.clear()
        self._marks([point.place for point in points])

    def go_to(self, place: complex) -> None:
        """Move the map to a place, zoom in if it shows much more, and flash it."""
        corners = (place + side * _WIDTH_SHOWN / 2 * (1 + 1j) for side in (-1, 1))
        box = QgsRectangle(*map(self._on_canvas, corners))
        if self._canvas.extent().width() > 3 * box.width():
            self._canvas.setExtent(box)
        self._canvas.setCenter(self._on_canvas(place))
        self._canvas.refresh()
        self._canvas.flashGeometries([QgsGeometry.fromPointXY(self._on_canvas(place))])

    def _on_canvas(self, place: complex) -> Any:
        target = self._canvas.mapSettings().destinationCrs()
        way = QgsCoordinateTransform(crs_from(JTSK), target, QgsProject.instance())
        with suppress(QgsCsException):  # a map that cannot show S-JTSK shows no layer either
            return way.transform(on_the_map(place))
        return on_the_map(place)

    def _areas(self, shapes: Iterable[Any], colour: str, pattern: Any, opacity: int) -> None:
        if polygons := [geometries.polygon(shape) for shape in shapes]:
            whole, fill = QgsGeometry.collectGeometry(polygons), QColor(colour)
            band = self.add(_KINDS.PolygonGeometry, whole, crs_from(JTSK))
            fill.setAlpha(opacity)
            band.setStrokeColor(QColor(colour))
            band.setFillColor(fill)
            band.setBrushStyle(pattern)
            band.setWidth(1)

    def _marks(self, places: Sequence[complex]) -> QgsRubberBand | None:
        shape = QgsGeometry.fromMultiPointXY(list(map(on_the_map, places)))
        return self.add(_KINDS.PointGeometry, shape, crs_from(JTSK)) if places else None


class Remarks(QTextBrowser):
    """Lists findings, the faults first. One that has a place links to it on the map."""

    def __init__(self, on_map: PlanOnMap) -> None:
        super().__init__()
        self._on_map = on_map
        self.places: list[complex] = []
        self.setOpenLinks(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.anchorClicked.connect(self._follow)
        self.document().documentLayout().documentSizeChanged.connect(self.updateGeometry)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def show_findings(self, findings: Iterable[Finding]) -> None:
        """Show these in place of the former ones."""
        self.places, lines = [], []
        for finding in in_order(dict.fromkeys(findings)):
            line = escape(_SIGNS[finding.severity] + finding.text)
            if finding.severity is Severity.FAULT:
                line = f'<span style="color: {RED}">{line}</span>'
            if (place := place_of(finding)) is not None:
                line += f' <a href="#{len(self.places)}">{escape(tr("Show on the map"))}</a>'
                self.places.append(place)
            lines.append(f'<p style="margin: 2px 0">{line}</p>')
        self.setHtml("".join(lines))

    def _follow(self, link: QUrl) -> None:
        self._on_map.go_to(self.places[int(link.fragment())])

    def sizeHint(self) -> QSize:
        most = _MOST_LINES * self.fontMetrics().lineSpacing()
        return QSize(0, min(round(self.document().size().height()), most) + 4)

    def minimumSizeHint(self) -> QSize:
        """Many remarks must not make the window higher than a small screen."""
        return QSize(0, min(self.sizeHint().height(), 3 * self.fontMetrics().lineSpacing()))
