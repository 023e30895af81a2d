"""The looks that layers have on a sheet. The layers themselves stay as they are."""

from __future__ import annotations

from qgis.core import (
    QgsHashedLineSymbolLayer,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsMapLayerStyle,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbol,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from .....core.mapping.legend import HACHURE_SPACING, HACHURES, line_type

_STROKE_COLOUR = QgsSymbolLayer.Property.PropertyStrokeColor
_OFF_THE_LINE = 0.8  # millimetres; a nearer label touches the very line that its point is on
_FIRMEST = 2.0  # the weight of an obstacle that no label may cover


def at_scale(layer: QgsVectorLayer, scale: int, has_labels: bool, is_soft: bool) -> str:
    """Return a layer's style with its symbols at their true size at 1:`scale`.

    No label may then cover its features, unless it `is_soft`, as contours are.
    """
    copy = layer.clone()
    if copy.renderer().referenceScale() > 0:
        copy.renderer().setReferenceScale(scale)
    labeling = copy.labeling() if has_labels and copy.labelsEnabled() else None
    if not is_soft and (labeling is None or isinstance(labeling, QgsVectorLayerSimpleLabeling)):
        settings = labeling.settings() if labeling else QgsPalLayerSettings()
        settings.drawLabels = settings.drawLabels and labeling is not None
        if settings.distUnits == QgsUnitTypes.RenderUnit.RenderMillimeters:
            settings.dist = max(settings.dist, _OFF_THE_LINE)
        obstacle = QgsLabelObstacleSettings()
        obstacle.setIsObstacle(True)
        obstacle.setFactor(_FIRMEST)
        settings.setObstacleSettings(obstacle)
        copy.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        copy.setLabelsEnabled(True)
    elif not has_labels:
        copy.setLabelsEnabled(False)
    return _style_of(copy)


def unseen(layer: QgsVectorLayer) -> str:
    """Return a style in which a layer shows nothing."""
    copy = layer.clone()
    copy.setRenderer(QgsNullSymbolRenderer())
    copy.setLabelsEnabled(False)
    return _style_of(copy)


def coloured(symbol: QgsSymbol, colour: str) -> QgsSymbol:
    """Return a symbol in a colour wherever a field would give one, which a legend does not have."""
    copy = symbol.clone()
    _paint(copy, QColor(colour))
    return copy


def hachured() -> QgsLineSymbol:
    """Return a sample of a slope for the legend, whose own symbol would be a single stroke."""
    stroke = QgsLineSymbol.createSimple({"width": str(line_type(HACHURES).width)})
    stroke.symbolLayer(0).setDataDefinedProperty(_STROKE_COLOUR, QgsProperty.fromField("colour"))
    symbol = QgsLineSymbol([])
    for length, start in ((3.0, 0.0), (1.5, HACHURE_SPACING / 2)):
        strokes = QgsHashedLineSymbolLayer(True, HACHURE_SPACING)
        strokes.setSubSymbol(stroke.clone())
        strokes.setHashLength(length)
        strokes.setOffsetAlongLine(start)
        strokes.setOffset(length / 2 - 1.5)
        symbol.appendSymbolLayer(strokes)
    return symbol


def _paint(symbol: QgsSymbol, colour: QColor) -> None:
    for part in symbol.symbolLayers():
        if part.subSymbol():
            _paint(part.subSymbol(), colour)
        elif part.dataDefinedProperties().isActive(_STROKE_COLOUR):
            part.setColor(colour)
            part.setStrokeColor(colour)


def _style_of(layer: QgsVectorLayer) -> str:
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    return str(style.xmlData())
