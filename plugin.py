"""Wires the parts into QGIS, and takes them out again."""

from __future__ import annotations

import sys
from contextlib import ExitStack
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProject

from .core.gc_pause import gc_paused
from .processing.crs.registration.restoring import restore_project_grids
from .processing.provider import Provider, abouts
from .processing.running.algorithm import NAME
from .ui.expressions import register_functions
from .ui.language import install_translation
from .ui.wiring import connect


class KrovakPlugin:
    """What QGIS loads. Each part that it installs leaves a callback that takes it out."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.desktop: Any = None
        self._installed = ExitStack()
        self._lacks_options = False

    def initProcessing(self) -> None:
        """Install the translation, the algorithms and the functions. `qgis_process` calls only
        this."""
        if self.provider is not None:
            return
        install_translation(self._installed)
        self.provider, registry = Provider(), QgsApplication.processingRegistry()
        if registry.addProvider(self.provider):
            self._installed.callback(registry.removeProvider, "krovak")
            self._lacks_options = not self.provider.add_options(self._installed)
        register_functions(self._installed)
        connect(self._installed, QgsProject.instance().readProject, self._restore_project_grids)
        self._restore_project_grids()

    @gc_paused()
    def initGui(self) -> None:
        """Install all that `initProcessing` does, and then the menus and panels of the desktop."""
        from .ui.desktop import Desktop  # qgis_process has no use for widgets
        from .ui.lacks import Lack

        self.initProcessing()
        self.desktop = Desktop(self.iface, abouts(), self._installed)
        if self._lacks_options:
            self.desktop.lacks.tell(Lack.OPTIONS)

    def unload(self) -> None:
        """Take every part out of QGIS again, in the reverse order."""
        self._installed.close()
        self.provider = self.desktop = None

    def _restore_project_grids(self, *_: object) -> None:
        restore_project_grids(QgsProject.instance(), self._warn)

    def _warn(self, message: str) -> None:
        QgsMessageLog.logMessage(message, NAME, Qgis.MessageLevel.Warning)
        if self.desktop:
            self.desktop.advisor.alarm(message)
        elif self.iface is None and sys.stderr:
            print(message, file=sys.stderr)  # qgis_process shows no message log
