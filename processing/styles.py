"""The pieces that the styles of our layers are made from."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

BLUE, RED, ORANGE, GREY, INK = "#11457e", "#d7141a", "#e08214", "#777777", "#222222"


def label_settings(expression: str, colour: str = INK, size: float = 9) -> QgsPalLayerSettings:
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    text.setColor(QColor(colour))
    text.setSize(size)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    return settings


def show_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def by_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, Any]]) -> None:
    """Each rule is a legend label, a filter expression and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
