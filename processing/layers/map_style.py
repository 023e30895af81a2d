"""The symbols and line types of a site plan as QGIS styles, which keep their size on the paper."""

from __future__ import annotations

from base64 import b64encode
from cmath import rect
from collections.abc import Iterable
from math import radians
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSvgMarkerSymbolLayer,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...core.i18n import tr
from ...core.mapping import legend
from ...core.mapping.layers import SLOPES, SYMBOLS
from ...core.mapping.legend import LineType, PenArc, PenCircle, PenStroke
from . import styles

_CAPITALS = 0.72  # the height of a digit, as a share of the font's size
_PROPERTY = QgsSymbolLayer.Property


def drawing_style(name: str, scale: float, layer: QgsVectorLayer, every: bool = False) -> None:
    """Style one of a drawing's layers for a plan at 1 : `scale`.

    The legend has the symbols that the layer uses, or with `every` also those that it may get.
    """
    used = set(layer.uniqueValues(layer.fields().lookupField("symbol"), 1000))
    looks: list[tuple[Any, Any]]
    if name == SYMBOLS:
        kinds = [k for k in legend.POINT_SYMBOLS.values() if every or k.number in used]
        looks = [(kind, _on_point(kind.strokes)) for kind in kinds]
        other = _on_point(legend.point_symbol("").strokes)
        _letter(layer)
    else:
        own = (
            k
            for k in legend.LINE_TYPES.values()
            if (k.number == legend.HACHURES) == (name == SLOPES)
        )
        looks = [(kind, _along_line(kind)) for kind in own if every or kind.number in used]
        other = _along_line(legend.line_type(""))
        _keep_labels_off(layer)
    categories = [
        QgsRendererCategory(kind.number, symbol, legend_title(kind)) for kind, symbol in looks
    ]
    renderer = QgsCategorizedSymbolRenderer(
        "symbol", [*categories, QgsRendererCategory("", other, tr("Other"))]
    )
    renderer.setReferenceScale(scale)
    layer.setRenderer(renderer)
    layer.setDisplayExpression('"code"')


def legend_title(kind: Any) -> str:
    """Return the translated title of a symbol or a line type, behind its number."""
    return f"{kind.number} {tr(kind.title)}" if kind.number[0].isdigit() else tr(kind.title)


def shape_marker(strokes: tuple[PenStroke, ...], colour: str = "#000000") -> QgsMarkerSymbol:
    """Return a shape of the legend as a marker, whose picture is part of the style."""
    reach = legend.reach_of(strokes) + legend.STROKE
    box = f"{-reach:g} {-reach:g} {2 * reach:g} {2 * reach:g}"
    # QGIS prints no picture without a width, as an upright stroke is, so each gets unseen sides.
    body = f'<path d="M {-reach:g} 0 L 0 {reach:g} L {reach:g} 0" fill="#fff" fill-opacity="0"/>'
    body += "".join(map(_svg, strokes))
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}">{body}</svg>'
    layer = QgsSvgMarkerSymbolLayer("base64:" + b64encode(svg.encode()).decode(), 2 * reach)
    layer.setFillColor(QColor(colour))
    layer.setStrokeColor(QColor(colour))
    symbol = QgsMarkerSymbol()
    symbol.changeSymbolLayer(0, layer)
    return symbol


def _svg(stroke: PenStroke) -> str:
    is_filled = not isinstance(stroke, PenArc) and stroke.is_filled
    look = (
        'fill="param(fill) #000" stroke="none"'
        if is_filled
        else f'fill="none" stroke="param(outline) #000" stroke-width="{legend.STROKE}"'
    )
    if isinstance(stroke, PenCircle):
        x, y = stroke.centre
        return f'<circle cx="{x:g}" cy="{-y:g}" r="{stroke.radius:g}" {look}/>'
    if isinstance(stroke, PenArc):
        turns = (rect(stroke.radius, radians(angle)) for angle in (stroke.start, stroke.end))
        start, end = (
            _pairs([(stroke.centre[0] + t.real, stroke.centre[1] + t.imag)]) for t in turns
        )
        is_large = int((stroke.end - stroke.start) % 360 > 180)
        arc = f"A {stroke.radius:g} {stroke.radius:g} 0 {is_large} 0"
        return f'<path d="M {start} {arc} {end}" {look}/>'
    return f'<path d="M {_pairs(stroke.corners)}" {look}/>'


def _pairs(corners: Iterable[legend.Paper]) -> str:
    return " L ".join(f"{x:.3f} {-y:.3f}" for x, y in corners)


def _coloured(symbol: Any) -> Any:
    for key in (_PROPERTY.PropertyFillColor, _PROPERTY.PropertyStrokeColor):
        symbol.symbolLayer(0).setDataDefinedProperty(key, QgsProperty.fromField("colour"))
    return symbol


def _on_point(strokes: tuple[PenStroke, ...]) -> QgsMarkerSymbol:
    symbol = _coloured(shape_marker(strokes))
    symbol.setDataDefinedAngle(QgsProperty.fromField("rotation"))
    return symbol


def _along_line(kind: LineType) -> QgsLineSymbol:
    look = {"color": "#000000", "width": str(kind.width), "capstyle": "flat", "joinstyle": "round"}
    if kind.dashes:
        look |= {"use_custom_dash": "1", "customdash": ";".join(map(str, kind.dashes))}
    symbol = _coloured(QgsLineSymbol.createSimple(look))
    if kind.mark:
        marks = QgsMarkerLineSymbolLayer(True, kind.spacing)
        marks.setOffsetAlongLine(kind.spacing / 2)
        marks.setAverageAngleLength(0)
        marks.setSubSymbol(_coloured(shape_marker(kind.mark)))
        symbol.appendSymbolLayer(marks)
    return symbol


def _keep_labels_off(lines: QgsVectorLayer) -> None:
    """A label crosses a line only where it has no other place."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.obstacleSettings().setIsObstacle(True)
    styles.show_labels(lines, settings)


def _letter(layer: QgsVectorLayer) -> None:
    """A label that would cover another one or a symbol is left out."""
    labels = styles.label_settings('"label"', "#000000", legend.HEIGHT_LETTERS / _CAPITALS)
    text = labels.format()
    halo = text.buffer()
    halo.setSize(0.25)
    text.setBuffer(halo)
    text.setFont(QFont("Arial"))
    text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMillimeters)
    labels.setFormat(text)
    labels.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    labels.offsetType = QgsPalLayerSettings.OffsetType.FromSymbolBounds
    labels.dist = 0.3
    colour = QgsProperty.fromField("colour")
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Color, colour)
    styles.show_labels(layer, labels)
