"""The list of algorithms."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .transformation.install_grids import InstallGrids
from .transformation.reproject import Reproject

ICON = Path(__file__).resolve().parents[1] / "ui" / "icons" / "plugin.svg"

ALGORITHMS = (
    Reproject,
    InstallGrids,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "krovak"

    def name(self) -> str:
        return "Křovák Toolbox"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
