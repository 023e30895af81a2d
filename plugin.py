"""Wires the parts into QGIS, and takes them out again."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import QgsApplication

from .processing.provider import Provider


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

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        self._installed.close()
        self.provider = None
