"""The fields and the look of a model's triangles and of its contours."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...core.i18n import tr
from .styles import by_rules, label_settings, show_labels, stroke

TRIANGLE_FIELDS: dict[str, type] = {"h": float, "incline": float, "aspect": float}
CONTOUR_FIELDS: dict[str, type] = {"h": float, "is_index": bool}
BROWN = "#a0522d"
CONTOUR_WIDTH, INDEX_WIDTH, LABEL_HEIGHT = 0.18, 0.35, 1.9  # millimetres
_CAPITALS = 0.72  # of a font's size
# The light comes from the north-west, 45° up. Level ground gets 0.71 of it.
_LIGHT = 'cos(radians("incline")) + sin(radians("incline")) * cos(radians("aspect" - 315))'


def style_triangles(layer: QgsVectorLayer, low: float, high: float) -> None:
    """Shade the triangles by their slopes, in tints from green at `low` to brown at `high`."""
    hue = f'scale_linear("h", {low!r}, {max(high, low + 0.001)!r}, 115, 28)'
    colour = f"color_hsv({hue}, 32, clamp(25, 30 + 52 * ({_LIGHT}), 100))"
    look = {"color": "#c9d6a3", "outline_color": "60,60,60,60", "outline_width": "0"}
    symbol = QgsFillSymbol.createSimple(look)
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyFillColor, QgsProperty.fromExpression(colour)
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_contours(layer: QgsVectorLayer) -> None:
    """Draw brown lines, and label the index contours in the line with the figures' tops uphill."""
    by_rules(
        layer,
        [
            (tr("Index contour"), '"is_index"', stroke(BROWN, INDEX_WIDTH)),
            (tr("Contour"), "ELSE", stroke(BROWN, CONTOUR_WIDTH)),
        ],
    )
    settings = label_settings('if("is_index", round("h", 3), NULL)', BROWN)
    text = settings.format()
    text.setSize(LABEL_HEIGHT / _CAPITALS)
    text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMillimeters)
    settings.setFormat(text)
    # Every line has the higher ground on its left, so a label that follows it stands rightly.
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.upsidedownLabels = QgsPalLayerSettings.UpsideDownLabels.ShowAll
    if hasattr(Qgis, "LabelLinePlacementFlag"):  # from QGIS 3.32
        settings.lineSettings().setPlacementFlags(Qgis.LabelLinePlacementFlag.OnLine)
    else:
        settings.placementFlags = QgsPalLayerSettings.LinePlacementFlags.OnLine
    settings.repeatDistance = 120
    show_labels(layer, settings)
