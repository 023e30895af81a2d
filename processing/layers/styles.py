"""The pieces that the styles of our layers are made from."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.i18n import tr

BLUE, RED, GREY, INK = "#11457e", "#d7141a", "#777777", "#222222"


def label_settings(expression: str, colour: str = INK, size: float = 9) -> QgsPalLayerSettings:
    """Return labels that show an expression with a halo. The size is in points."""
    halo = QgsTextBufferSettings()
    text = QgsTextFormat()
    settings = QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    text.setColor(QColor(colour))
    text.setSize(size)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    return settings


def show_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    """Label every feature in the same way, and switch the layer's labels on."""
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def by_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, Any]]) -> None:
    """Draw the layer by rules, each of which is a legend label, a filter and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def by_verdict(layer: QgsVectorLayer, field: str, symbol: Callable[[str], Any]) -> None:
    """Draw features within the limit blue, over it red, and unjudged grey, by a boolean field.

    `symbol` makes a symbol in a colour. Blue and red stay apart for colour-blind eyes.
    """
    by_rules(
        layer,
        [
            (tr("Within the limit"), f'"{field}"', symbol(BLUE)),
            (tr("Over the limit"), f'NOT "{field}"', symbol(RED)),
            (tr("Not judged"), f'"{field}" IS NULL', symbol(GREY)),
        ],
    )


def fill(colour: str) -> QgsFillSymbol:
    """Return a translucent fill with a solid outline. Red is denser, so that faults stand out."""
    pale = QColor(colour)
    inside = f"{pale.red()},{pale.green()},{pale.blue()},{110 if colour == RED else 40}"
    return QgsFillSymbol.createSimple({"color": inside, "outline_color": colour})


def stroke(colour: str, width: float = 0.5, dashed: bool = False) -> QgsLineSymbol:
    """Return a line symbol whose width is in millimetres."""
    look = {"color": colour, "width": str(width), "line_style": "dash" if dashed else "solid"}
    return QgsLineSymbol.createSimple(look)


def arrow(times: str, colour: str) -> QgsMarkerSymbol:
    """Return an arrow from each point along its dy and dx, enlarged by the expression `times`."""

    def barb(side: int) -> str:
        return f"translate($geometry, 0.7 * @e + {0.13 * side} * @n, 0.7 * @n - {0.13 * side} * @e)"

    tip = "translate($geometry, @e, @n)"
    line = f"make_line($geometry, {tip}, {barb(1)}, {tip}, {barb(-1)})"
    shape = f"""with_variable('e', -"dy" * {times}, with_variable('n', -"dx" * {times}, {line}))"""
    look = {"geometryModifier": shape, "SymbolType": "Line"}
    generator = QgsGeometryGeneratorSymbolLayer.create(look)
    symbol = QgsMarkerSymbol()
    generator.setSubSymbol(stroke(colour, 0.3))
    symbol.changeSymbolLayer(0, generator)
    return symbol
