"""A main window of QGIS's real widgets, with the calls that a plugin makes on `iface`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLocator
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow


class SmallDesktop(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self._canvas, self._bar, self.locator = (
            QgsMapCanvas(self),
            QgsMessageBar(self),
            QgsLocator(self),
        )
        self.drop_handlers: list[Any] = []
        self.menu = self.menuBar().addMenu("Plugins")
        self.setCentralWidget(self._canvas)

    def mainWindow(self) -> QMainWindow:
        return self

    def activeLayer(self) -> Any:
        return self._canvas.currentLayer()

    def mapCanvas(self) -> QgsMapCanvas:
        return self._canvas

    def messageBar(self) -> QgsMessageBar:
        return self._bar

    def addPluginToMenu(self, _: str, action: Any) -> None:
        self.menu.addAction(action)

    def removePluginMenu(self, _: str, action: Any) -> None:
        self.menu.removeAction(action)

    def registerCustomDropHandler(self, handler: Any) -> None:
        self.drop_handlers.append(handler)

    def unregisterCustomDropHandler(self, handler: Any) -> None:
        self.drop_handlers.remove(handler)

    def registerLocatorFilter(self, locator_filter: Any) -> None:
        self.locator.registerFilter(locator_filter)

    def deregisterLocatorFilter(self, locator_filter: Any) -> None:
        self.locator.deregisterFilter(locator_filter)
