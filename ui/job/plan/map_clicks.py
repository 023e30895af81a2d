"""Clicks on the map that name a plan's points and parcels, whichever layers are shown."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QToolButton

from ....core.cadastre.geometry.shapes import holds
from ....core.cadastre.parcels import Parcel
from ....core.cadastre.plan.forms import unmistakable_number
from ....core.geodesy.axes import to_yx
from ....core.i18n import tr
from ....core.plane.places import Point
from ....core.points.numbers import NO_NUMBERING, Numbering
from ....processing.crs.frames import JTSK
from ....processing.crs.thread_safe import crs_from
from ..picking import REACH, Preview, on_the_map

_TIE = 0.25  # of the reach. Within it, the eye cannot tell a new point from an old one.


class PlanPicker(QgsMapTool):
    """Gives the point or the parcel under each click to the `PickButton` that is pressed.

    The right button ends the picking. `missed` says why a click gave nothing.
    """

    missed = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.button: PickButton | None = None
        self.numbering = NO_NUMBERING
        self._hover = Preview(canvas)
        self.offer((), (), (), NO_NUMBERING)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def offer(
        self,
        measured: Sequence[Point],
        old: Sequence[Point],
        parcels: Sequence[Parcel],
        numbering: Numbering,
    ) -> None:
        """Set what can be picked, and the numbering in which its numbers are shortened."""
        self._points, self._measured_count = [*measured, *old], len(measured)
        self._places = np.array([point.place for point in self._points], complex)
        self._parcels, self.numbering = parcels, numbering

    def serve(self, button: PickButton | None) -> None:
        """Pick for this button, or for none."""
        former, self.button = self.button, button
        if former and former is not button:
            former.setChecked(False)
        if button:
            button.setChecked(True)
            if self.canvas().mapTool() is not self:
                self.canvas().setMapTool(self)
        else:
            self.canvas().unsetMapTool(self)

    def deactivate(self) -> None:
        self._hover.clear()
        former, self.button = self.button, None
        if former:
            former.setChecked(False)
        super().deactivate()

    def canvasMoveEvent(self, event: Any) -> None:
        self._hover.clear()
        if self.button and not self.button.picks_parcels and (point := self._point_at(event)):
            shape = QgsGeometry.fromPointXY(on_the_map(point.place))
            self._hover.add(QgsWkbTypes.GeometryType.PointGeometry, shape, crs_from(JTSK))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self.button is None:
            self.serve(None)
        elif self.button.picks_parcels:
            if parcel := self._parcel_at(event):
                self.button.take(parcel.number)
            else:
                self.missed.emit(tr("The export has no parcel of this cadastral area there."))
        elif point := self._point_at(event):
            self.button.take(unmistakable_number(point.number, self.numbering))
        else:
            self.missed.emit(tr("There is no numbered point there. Click nearer to one."))

    def _place_of(self, event: Any) -> tuple[complex, float]:
        """Return the place of a click and its reach, by the way back that the map draws by."""
        settings = self.canvas().mapSettings()
        back = QgsCoordinateTransform(
            settings.destinationCrs(), crs_from(JTSK), QgsProject.instance()
        )
        pixel, places = event.pos(), []
        for aside in (0, REACH):
            try:
                spot = back.transform(
                    settings.mapToPixel().toMapCoordinates(pixel.x() + aside, pixel.y())
                )
            except QgsCsException:
                return 0j, 0.0
            y, x = to_yx(spot.x(), spot.y())
            places.append(complex(x, y))
        return places[0], abs(places[1] - places[0])

    def _point_at(self, event: Any) -> Point | None:
        place, reach = self._place_of(event)
        gaps = np.abs(self._places - place)
        gaps[: self._measured_count] -= _TIE * reach
        return self._points[int(gaps.argmin())] if gaps.size and gaps.min() <= reach else None

    def _parcel_at(self, event: Any) -> Parcel | None:
        place, area = self._place_of(event)[0], self.numbering.area
        own = (p for p in self._parcels if p.shape and p.number and p.cadastre in ("", area))
        return next((parcel for parcel in own if holds(parcel.shape, place)), None)


class PickButton(QToolButton):
    """While it is pressed, `take` gets the number of each point or parcel that is clicked."""

    def __init__(
        self, picker: PlanPicker, take: Callable[[str], None], picks_parcels: bool = False
    ) -> None:
        super().__init__()
        self._picker, self.take, self.picks_parcels = picker, take, picks_parcels
        title = tr("Pick parcels on the map") if picks_parcels else tr("Pick points on the map")
        self.setToolTip(title)
        self.setAccessibleName(title)
        self.setIcon(QgsApplication.getThemeIcon("/mActionSelect.svg"))
        self.setCheckable(True)
        self.clicked.connect(lambda is_on: picker.serve(self if is_on else None))

    def hideEvent(self, event: QEvent) -> None:
        if self._picker.button is self:
            self._picker.serve(None)
