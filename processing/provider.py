"""The list of algorithms."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms import (
    areas,
    cadastre,
    gnss,
    job,
    networks,
    points,
    sheets,
    stakeout,
    survey,
    transformation,
)
from .running.algorithm import ICONS, LABELS, NAME, About

_GROUPS = (job, survey, points, gnss, networks, stakeout, cadastre, areas, transformation, sheets)
ALGORITHMS: list[Any] = [algorithm for group in _GROUPS for algorithm in group.ALGORITHMS]


def abouts() -> list[About]:
    """In the order of the menu."""
    return [algorithm().about() for algorithm in ALGORITHMS]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "krovak"

    def name(self) -> str:
        return NAME

    def icon(self) -> QIcon:
        return QIcon(str(ICONS / "plugin.svg"))

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def loadAlgorithms(self) -> None:
        LABELS.clear()
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
