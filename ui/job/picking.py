"""The calculator on the map: a snapped click for a point, and the preview of a result."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsTolerance,
    QgsWkbTypes,
)
from qgis.gui import (
    QgsMapCanvas,
    QgsMapCanvasSnappingUtils,
    QgsMapTool,
    QgsRubberBand,
    QgsSnapIndicator,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.errors import KrovakError
from ...core.geodesy.axes import to_east_north, to_yx
from ...core.i18n import tr
from ...core.job.calculator import place_text
from ...core.plane.places import SAME_PLACE
from ...processing.crs.frames import Crs
from ...processing.crs.reprojector import Reprojector
from ...processing.crs.thread_safe import restored
from ...processing.jobs import point_table
from ...processing.jobs.access import reading
from ...processing.jobs.job_layers import crs_of_job
from .open_job import OpenJob

REACH = 12  # pixels
_PREVIEW = "#e08214"


class PickTool(QgsMapTool):
    """Turns a click into a point's number or place. It snaps to the vertices of all visible layers,
    whatever the project's snapping is."""

    picked = pyqtSignal(str)
    missed = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, job: OpenJob) -> None:
        super().__init__(canvas)
        self._job, self._snapping = job, QgsMapCanvasSnappingUtils(canvas, self)
        self._indicator: QgsSnapIndicator | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def activate(self) -> None:
        modes = getattr(Qgis, "SnappingMode", None) or QgsSnappingConfig.SnappingMode
        config = QgsSnappingConfig(QgsProject.instance())
        config.setEnabled(True)
        config.setMode(modes.AllLayers)
        kinds = getattr(Qgis, "SnappingType", None)
        config.setTypeFlag(kinds.Vertex if kinds else QgsSnappingConfig.SnappingTypes.VertexFlag)
        config.setIntersectionSnapping(False)
        config.setTolerance(REACH)
        config.setUnits(QgsTolerance.UnitType.Pixels)
        self._snapping.setConfig(config)
        self._snapping.setMapSettings(self.canvas().mapSettings())
        self._indicator = QgsSnapIndicator(self.canvas())
        super().activate()

    def deactivate(self) -> None:
        self._indicator = None
        self.forget_layers()
        super().deactivate()

    def forget_layers(self) -> None:
        """Drop the snapping index, which does not see what a step has stored."""
        self._snapping.clearAllLocators()

    def canvasMoveEvent(self, event: Any) -> None:
        if self._indicator:
            self._indicator.setMatch(self._snapping.snapToMap(event.mapPoint()))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self.canvas().unsetMapTool(self)
            return
        try:
            self.picked.emit(self._text_of(self._snapping.snapToMap(event.mapPoint())))
        except KrovakError as error:
            self.missed.emit(str(error))

    def _text_of(self, match: Any) -> str:
        """Read the vertex as its layer stores it, since the map may draw it by a rough route."""
        if not (match.hasVertex() and match.layer() and self._job.path):
            raise KrovakError(tr("There is no point or vertex there. Click nearer to one."))
        layer, target = match.layer(), crs_of_job(self._job.details)
        vertex = layer.getFeature(match.featureId()).geometry().vertexAt(match.vertexIndex())
        shape = QgsGeometry.fromPointXY(QgsPointXY(vertex))
        source = restored(layer.crs())
        if layer not in self._job.layers and source != target:
            if not (source.isValid() and target.isValid()):
                raise KrovakError(
                    tr("One input has a CRS and another has none. Give both the same kind.")
                )
            context = QgsProject.instance().transformContext()
            for reason in Reprojector(source, target, context).geometries([shape]).values():
                raise KrovakError(reason)
        east, north = shape.asPoint().x(), shape.asPoint().y()
        with reading(self._job.path) as tables:
            there = point_table.points_at(tables, east, north, SAME_PLACE)
        number = there[0].point.number if there else ""
        return number if len(number.split()) == 1 else place_text(*to_yx(east, north))


class Preview:
    """The calculator's result on the map. It is drawn as QGIS draws the job's layer, so that the
    two agree."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.bands: list[QgsRubberBand] = []

    def show(self, lines: Sequence[Sequence[complex]], place: complex | None, crs: Crs) -> None:
        """Draw these lines, and the new point if there is one, in place of the last preview."""
        self.clear()
        kinds = QgsWkbTypes.GeometryType
        paths = [list(map(on_the_map, line)) for line in lines]
        self.add(kinds.LineGeometry, QgsGeometry.fromMultiPolylineXY(paths), crs)
        if place is not None:
            self.add(kinds.PointGeometry, QgsGeometry.fromPointXY(on_the_map(place)), crs)

    def clear(self) -> None:
        """Take the preview off the map, also if the canvas has deleted it already."""
        for band in self.bands:
            if not sip.isdeleted(band):
                self._canvas.scene().removeItem(band)
                sip.delete(band)
        self.bands = []

    def add(self, kind: Any, shape: QgsGeometry, crs: Crs) -> QgsRubberBand:
        """Draw one more shape, and return its band, which may be given another look."""
        band = QgsRubberBand(self._canvas, kind)
        band.setColor(QColor(_PREVIEW))
        band.setWidth(2)
        band.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        band.setIconSize(10)
        band.setToGeometry(shape, crs)
        self.bands.append(band)
        return band


def on_the_map(place: complex) -> QgsPointXY:
    """Return a place in the axes of a GIS."""
    return QgsPointXY(*to_east_north(place.imag, place.real))
