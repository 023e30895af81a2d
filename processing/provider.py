"""The plugin's provider in QGIS's Processing, with its algorithms and its options."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.i18n import tr
from .algorithms import (
    areas,
    cadastre,
    drawing,
    gnss,
    job,
    networks,
    points,
    sheets,
    stakeout,
    survey,
    technical_map,
    terrain,
    transformation,
)
from .running import fast_path
from .running.algorithm import ICONS, LABELS, NAME, About
from .running.processing_plugin import add_switch

_GROUPS = (
    job,
    survey,
    points,
    gnss,
    networks,
    stakeout,
    drawing,
    terrain,
    cadastre,
    technical_map,
    areas,
    transformation,
    sheets,
)
ALGORITHMS: list[Any] = [algorithm for group in _GROUPS for algorithm in group.ALGORITHMS]


def abouts() -> list[About]:
    """Return the description of every algorithm, in the order of the menu."""
    return [algorithm().about() for algorithm in ALGORITHMS]


class Provider(QgsProcessingProvider):
    """Gives QGIS the algorithms of all groups."""

    def id(self) -> str:
        """Return the prefix of every algorithm's id, which models and scripts store."""
        return "krovak"

    def name(self) -> str:
        """Return the toolbox's heading, which is the same in all languages."""
        return NAME

    def icon(self) -> QIcon:
        """Return the plugin's icon, for the toolbox and the options."""
        return QIcon(str(ICONS / "plugin.svg"))

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def add_options(self, installed: ExitStack) -> bool:
        """Show the provider's settings in QGIS's Processing options, until `installed` closes.

        Return False where there are no options, as in a standalone script. The settings still hold.
        """
        title = tr("Copy large layers to GeoPackage the fast way")
        return add_switch(NAME, self.icon(), fast_path.SETTING, title, installed)

    def loadAlgorithms(self) -> None:
        fast_path.read_switch()  # QGIS also calls this when the options have been changed
        LABELS.clear()
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
