"""Wires the parts into QGIS, and takes them out again."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProject

from .processing.provider import Provider
from .processing.registration.keeper import keep_accurate


class KrovakPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self._installed = ExitStack()

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            self.provider = Provider()
            registry = QgsApplication.processingRegistry()
            registry.addProvider(self.provider)
            self._installed.callback(registry.removeProvider, self.provider.id())
            self._connect(QgsProject.instance().readProject, self._keep_accurate)

    def initGui(self) -> None:
        self.initProcessing()

    def _connect(self, signal: Any, slot: Callable[..., None]) -> None:
        signal.connect(slot)
        self._installed.callback(signal.disconnect, slot)

    def _keep_accurate(self, *_: object) -> None:
        keep_accurate(QgsProject.instance(), self._warn)

    def _warn(self, message: str) -> None:
        QgsMessageLog.logMessage(message, "Křovák Toolbox", Qgis.MessageLevel.Warning)

    def unload(self) -> None:
        self._installed.close()
        self.provider = None
