"""Arrows for shifts, and colour ramps for heights and distortion."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsMarkerSymbol,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.i18n import decimal
from ...layers import styles
from ...layers.point_style import marker

_RAMP = ("#440154", "#46327e", "#365c8d", "#277f8e", "#1fa187", "#4ac16d", "#a0da39", "#fde725")
_DIVERGING = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
_GAP = 0.005  # metres of paper between arrows


def _classes(
    layer: QgsVectorLayer,
    field: str,
    low: float,
    high: float,
    symbol: Callable[[str], QgsMarkerSymbol],
    also: str = "TRUE",
) -> None:
    edges = np.linspace(low, high + 1e-9, len(_RAMP) + 1)
    styles.by_rules(
        layer,
        [
            (
                f"{decimal(a, '.2f')} – {decimal(b, '.2f')} m",
                f'"{field}" >= {a} AND "{field}" < {b} AND {also}',
                symbol(colour),
            )
            for a, b, colour in zip(edges, edges[1:], _RAMP)
        ],
    )


def arrows(layer: QgsVectorLayer, longest: float, spacing: float) -> None:
    """Draw shifts as arrows, thinned as the map zooms out so that they never crowd.

    `longest` is the longest shift, and `spacing` the distance between points, both in metres.
    """
    step = f"({spacing} * ceil({_GAP} * @map_scale / {spacing}))"
    on_lattice = f'"y" % {step} < {spacing} AND "x" % {step} < {spacing}'
    arrow = partial(styles.arrow, f"{1.3 / max(longest, 1e-9)} * {step}")
    _classes(layer, "length", 0, longest, arrow, on_lattice)


def coloured_heights(layer: QgsVectorLayer, low: float, high: float) -> None:
    """Colour points by their field `h`, in equal classes from `low` to `high` metres."""
    _classes(layer, "h", low, high, lambda colour: marker(("square", 1.6, True), colour=colour))


def coloured_raster(layer: QgsRasterLayer, low: float, high: float, unit: str) -> None:
    """Colour the first band from `low` to `high`. With both signs, the ramp is white at zero."""
    colours = _DIVERGING if low < 0 < high else _RAMP
    values = (
        [low, low / 2, 0, high / 2, high]
        if low < 0 < high
        else np.linspace(low, high, len(_RAMP)).tolist()
    )
    ramp, shader = QgsColorRampShader(low, high), QgsRasterShader()
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(v, QColor(c), f"{decimal(v, '.2f')} {unit}")
            for v, c in zip(values, colours)
        ]
    )
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
