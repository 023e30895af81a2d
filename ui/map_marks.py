"""A position or a sheet, shown on the canvas where the official routes put it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..core.arrays import floats
from ..core.errors import KrovakError
from ..core.i18n import tr
from ..core.sheets import Sheet
from ..processing.crs.frames import JTSK
from ..processing.crs.reprojector import Reprojector
from ..processing.crs.thread_safe import crs_from
from ..processing.layers.styles import RED
from ..processing.layers.vertices import polygons
from ..processing.surveying.sheet_catalogue import datum_options

if TYPE_CHECKING:
    from ..core.formats.positions import Position

_CLOSE_SCALE, _FAR_SCALE = 5000, 100_000


class MapMarks:
    """The one cross or outline that the plugin has on the map. A new mark replaces the last."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.marker: QgsVertexMarker | None = None
        self.outline: QgsRubberBand | None = None

    def show_position(self, position: Position, go_there: bool) -> None:
        """Put a cross on a position, and with `go_there` centre the map on it.

        A position that cannot be brought into the map's CRS raises `KrovakError`.
        """
        self.clear()
        x, y = floats(position.east), floats(position.north)
        z = None if position.z is None else floats(position.z)
        reprojector = self._to_canvas(position.crs)
        result = reprojector.apply(x, y, z)
        if result.failure[0]:
            raise KrovakError(reprojector.reason(result, 0, x, y))
        place = QgsPointXY(result.east[0], result.north[0])
        self.marker = QgsVertexMarker(self._canvas)
        self.marker.setColor(QColor(RED))
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CROSS)
        self.marker.setIconSize(18)
        self.marker.setPenWidth(3)
        self.marker.setCenter(place)
        if go_there:
            self._canvas.setCenter(place)
            if not 1 < self._canvas.scale() < _FAR_SCALE:
                self._canvas.zoomScale(_CLOSE_SCALE)
            self._canvas.refresh()

    def show_sheet(self, sheet: Sheet) -> None:
        """Outline a sheet and zoom to it. One beyond the map's CRS raises `KrovakError`."""
        self.clear()
        reprojector = self._to_canvas(sheet.series.plane.crs, **datum_options(sheet.series))
        east, north = sheet.outline().T
        ring = np.column_stack(reprojector.reaching(floats(east), floats(north)))
        if np.isnan(ring).any():
            raise KrovakError(
                tr("The sheet {sheet} cannot be drawn in the map's CRS.", sheet=sheet.name)
            )
        shape: QgsGeometry = polygons(ring[None])[0]
        self.outline = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
        self.outline.setStrokeColor(QColor(RED))
        self.outline.setFillColor(QColor(0, 0, 0, 0))
        self.outline.setWidth(2)
        self.outline.setToGeometry(shape, None)
        box = shape.boundingBox()
        box.scale(1.2)
        self._canvas.setExtent(box)
        self._canvas.refresh()

    def clear(self) -> None:
        """Take the cross or the outline off the map."""
        for item in (self.marker, self.outline):
            if item is not None and not sip.isdeleted(item):
                self._canvas.scene().removeItem(item)
                sip.delete(item)
        self.marker = self.outline = None

    def _to_canvas(self, crs: str, **options: Any) -> Reprojector:
        """Return the way from `crs` to the map's. An empty project without a CRS gets S-JTSK."""
        project = QgsProject.instance()
        if not self._canvas.mapSettings().destinationCrs().isValid():
            if project.mapLayers():
                raise KrovakError(tr("The project has no CRS. Set one to see places on the map."))
            project.setCrs(crs_from(JTSK))
            self._canvas.setDestinationCrs(crs_from(JTSK))
        target = self._canvas.mapSettings().destinationCrs()
        return Reprojector(crs_from(crs), target, project.transformContext(), **options)
