"""Reads any vector layer as the features of a plan, with the look that its style gives them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from math import nan
from typing import Any

from qgis.core import (
    QgsCircularString,
    QgsCompoundCurve,
    QgsCurvePolygon,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsGeometryCollection,
    QgsLineString,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsRenderContext,
    QgsRuleBasedLabeling,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ....core.drawing.page import BLACK
from ....core.formats.cad.features import (
    AS_AREA,
    AS_CONTOUR,
    AS_FACE,
    AS_LINE,
    AS_POINT,
    PlanCurve,
    PlanFeature,
)
from ....core.geodesy.axes import to_yx
from ....core.i18n import tr
from ....core.mapping.legend import COLOURS, PLAIN_LINE, PLAIN_POINT, colour_of
from ....core.text import listed
from ...crs.frames import Crs
from ...crs.thread_safe import restored
from ...layers.fields import as_number, as_text
from ...layers.input_layer import InputLayer
from ...running.log import Log
from ...surveying.work_plane import WorkPlane

_DASHES = {
    Qt.PenStyle.DashLine: (2.0, 1.0),
    Qt.PenStyle.DotLine: (0.3, 1.0),
    Qt.PenStyle.DashDotLine: (2.0, 0.8, 0.3, 0.8),
    Qt.PenStyle.DashDotDotLine: (2.0, 0.8, 0.3, 0.8, 0.3, 0.8),
}
_FARTHEST = 1e9  # metres
_Value = Callable[[str], Any]


class ShownLayer:
    """A layer with a copy of its style. It is made on the layer's thread, and read on any.

    One that `is_drawing` has the fields of krovak:drawfromcodes, which say how it looks. `classes`
    has, after reading, the first feature that each key of its legend shows.
    """

    def __init__(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, log: Log, crs: Crs | None = None
    ) -> None:
        source = QgsProcessingFeatureSource(layer, context)
        crs = restored(layer.crs()) if crs is None else crs
        self.source = InputLayer(source, layer, crs, lambda _: log.check_cancelled(), log.warn)
        self._fields = {name.lower(): at for at, name in enumerate(layer.fields().names())}
        self.is_drawing = {"symbol", "layer", "colour"} <= self._fields.keys()
        self.is_contours = {"h", "is_index"} <= self._fields.keys()
        self.classes: dict[str, PlanFeature] = {}
        self._log, self._renderer = log, layer.renderer() and layer.renderer().clone()
        self.legend_items = self._renderer.legendSymbolItems() if self._renderer else []
        self._labels = _label_rules(layer)
        self._scopes = QgsExpressionContext(
            QgsExpressionContextUtils.globalProjectLayerScopes(layer)
        )

    def features(self, plane: WorkPlane, words: Mapping[str, str]) -> list[PlanFeature]:
        """Return all features in the plane. A layer of nothing but triangles in space has faces."""
        context, found, lost = QgsRenderContext(), [], []
        context.setExpressionContext(self._scopes)
        if self._renderer:
            self._renderer.startRender(context, self.source.fields)
        try:
            for features, geometries in plane.batches(self.source):
                for feature, geometry in zip(features, geometries):
                    context.expressionContext().setFeature(feature)
                    own = list(self._read(feature, geometry, context, words))
                    found += own
                    if not own:
                        lost.append(str(feature.id()))
        finally:
            if self._renderer:
                self._renderer.stopRender(context)
        if lost:
            self._log.warn(
                tr(
                    "{layer}: these features have no geometry that can be drawn, and are left "
                    "out: {features}",
                    layer=self.source.name,
                    features=listed(lost),
                )
            )
        if found and all(map(_is_face, found)):
            layer = words["triangles"] if self.source.name == tr("Triangles") else self.source.name
            return [replace(feature, kind=AS_FACE, layer=layer, label="") for feature in found]
        return found

    def _read(
        self,
        feature: QgsFeature,
        geometry: QgsGeometry,
        context: QgsRenderContext,
        words: Mapping[str, str],
    ) -> Iterator[PlanFeature]:
        attributes, by_kind = feature.attributes(), dict[str, list[PlanCurve]]()

        def value(name: str) -> Any:
            return attributes[self._fields[name]] if name in self._fields else None

        for kind, curve in _curves(geometry.constGet()):
            if not all(abs(place) < _FARTHEST for place in curve.places):
                return
            by_kind.setdefault(kind, []).append(curve)
        keys = self._renderer.legendKeysForFeature(feature, context) if self._renderer else set()
        for kind, curves in by_kind.items():
            read = _with_fields(PlanFeature(kind, self.source.name, curves), value)
            if self.is_drawing:
                read = _as_coded(read, value)
            elif self.is_contours and kind == AS_LINE:
                read = _as_contour(read, value, words)
            else:
                read = self._as_styled(read, feature, geometry, keys, context)
                read = replace(read, layer=as_text(value("layer")) or read.layer)
            for key in keys:
                self.classes.setdefault(key, read)
            yield read

    def _as_styled(
        self,
        read: PlanFeature,
        feature: QgsFeature,
        geometry: QgsGeometry,
        keys: set[str],
        context: QgsRenderContext,
    ) -> PlanFeature:
        """Each class of the style is a kind of feature."""
        item = next((i for i in self.legend_items if i.symbol() and i.ruleKey() in keys), None)
        if item is None and len(self.legend_items) == 1:
            item = self.legend_items[0]
        if item is not None and item.symbol():
            title = item.label() if len(self.legend_items) > 1 else ""
            colour, dashes = _look(item.symbol())
            read = replace(
                read, layer=f"{read.layer} {title}".strip(), colour=colour, dashes=dashes
            )
        if read.number and read.kind == AS_POINT:
            return read
        scopes = context.expressionContext()
        texts = (
            as_text(text.evaluate(scopes))
            for conditions, text in self._labels
            if all(condition.evaluate(scopes) for condition in conditions)
        )
        if label := next(filter(None, texts), ""):
            read = replace(read, label=label, anchor=_anchor(read, geometry))
        return read


def _with_fields(read: PlanFeature, value: _Value) -> PlanFeature:
    """A point's field `h` gives the height that its geometry lacks. Z = 0 is none, as elsewhere."""
    if read.kind != AS_POINT:
        return read
    curves, height = read.curves, as_number(value("h"))
    if not abs(curves[0].heights[0]) > 0:
        curves = [curve._replace(heights=[nan if height is None else height]) for curve in curves]
    code = as_text(value("note")) or as_text(value("code"))
    return replace(read, curves=curves, number=as_text(value("point")), code=code)


def _as_coded(read: PlanFeature, value: _Value) -> PlanFeature:
    plain = PLAIN_POINT if read.kind == AS_POINT else PLAIN_LINE
    return replace(
        read,
        layer=as_text(value("layer")) or as_text(value("feature")) or read.layer,
        colour=colour_of(as_text(value("colour"))) or BLACK,
        symbol=as_text(value("symbol")) or plain,
        label=as_text(value("label")),
        rotation=as_number(value("rotation")) or 0.0,
    )


def _as_contour(read: PlanFeature, value: _Value, words: Mapping[str, str]) -> PlanFeature:
    height = as_number(value("h"))
    is_index = as_text(value("is_index")).lower() in ("1", "true")
    if height is not None:
        curves = [curve._replace(heights=[height for _ in curve.places]) for curve in read.curves]
        read = replace(read, curves=curves, label=f"{height:.7g}" if is_index else "")
    layer = words["index contours" if is_index else "contours"]
    return replace(read, kind=AS_CONTOUR, layer=layer, colour=COLOURS["brown"])


def _is_face(feature: PlanFeature) -> bool:
    return feature.kind == AS_AREA and all(
        len(ring.places) == 4 and not ring.middles and abs(sum(ring.heights)) >= 0
        for ring in feature.curves
    )


def _curves(shape: Any, kind: str = AS_LINE) -> Iterator[tuple[str, PlanCurve]]:
    if shape is None or shape.isEmpty():
        return
    if isinstance(shape, QgsPoint):
        yield AS_POINT, PlanCurve([_place(shape.x(), shape.y())], [shape.z()])
    elif isinstance(shape, QgsGeometryCollection):
        for at in range(shape.numGeometries()):
            yield from _curves(shape.geometryN(at))
    elif isinstance(shape, QgsCurvePolygon):
        yield from _curves(shape.exteriorRing(), AS_AREA)
        for at in range(shape.numInteriorRings()):
            yield from _curves(shape.interiorRing(at), AS_AREA)
    elif hasattr(shape, "patchN"):  # a TIN, from QGIS 3.40
        for at in range(shape.numPatches()):
            yield from _curves(shape.patchN(at))
    elif len(set((curve := _curve(shape)).places)) > 1:
        yield kind, curve


def _curve(line: Any) -> PlanCurve:
    parts = [line]
    if isinstance(line, QgsCompoundCurve):
        parts = [line.curveAt(at) for at in range(line.nCurves())]
    places, heights, middles = list[complex](), list[float](), set[int]()
    for part in parts:
        count = part.numPoints()
        if isinstance(part, QgsLineString):
            own = [_place(part.xAt(at), part.yAt(at)) for at in range(count)]
            levels = [part.zAt(at) for at in range(count)] if part.is3D() else [nan] * count
        else:
            points = part.points()
            own, levels = [_place(p.x(), p.y()) for p in points], [p.z() for p in points]
        if own[:1] == places[-1:]:
            del places[-1:], heights[-1:]
        if isinstance(part, QgsCircularString):
            middles.update(range(len(places) + 1, len(places) + count - 1, 2))
        places += own
        heights += levels
    return PlanCurve(places, heights, frozenset(middles))


def _place(east: float, north: float) -> complex:
    y, x = to_yx(east, north)
    return complex(x, y)


def _anchor(read: PlanFeature, geometry: QgsGeometry) -> complex:
    is_area = read.kind == AS_AREA
    middle = geometry.pointOnSurface() if is_area else geometry.interpolate(geometry.length() / 2)
    if read.kind == AS_POINT or middle.isEmpty():
        return read.curves[0].places[0]
    return _place(middle.asPoint().x(), middle.asPoint().y())


def _look(symbol: Any) -> tuple[str, tuple[float, ...]]:
    """Return the colour and the dashes of a symbol's line, or of its outline."""
    for part in reversed(symbol.symbolLayers()):
        if isinstance(part, QgsSimpleLineSymbolLayer):
            is_on_paper = part.customDashPatternUnit() == QgsUnitTypes.RenderUnit.RenderMillimeters
            if part.useCustomDashPattern() and is_on_paper:
                return part.color().name(), tuple(part.customDashVector())
            return part.color().name(), _DASHES.get(part.penStyle(), ())
        if isinstance(part, QgsSimpleFillSymbolLayer) and part.strokeStyle() != Qt.PenStyle.NoPen:
            return part.strokeColor().name(), _DASHES.get(part.strokeStyle(), ())
    return symbol.color().name(), ()


def _label_rules(layer: QgsVectorLayer) -> list[tuple[list[QgsExpression], QgsExpression]]:
    """Return the conditions and the text of each of a layer's labels."""

    def text_of(settings: Any) -> QgsExpression:
        name = settings.fieldName
        return QgsExpression(name if settings.isExpression else QgsExpression.quotedColumnRef(name))

    def within(rule: Any, above: list[QgsExpression]) -> Iterator[Any]:
        condition = "" if rule.isElse() else rule.filterExpression()
        conditions = [*above, QgsExpression(condition)] if condition else above
        if rule.settings():
            yield conditions, text_of(rule.settings())
        for child in sorted(rule.children(), key=lambda child: child.isElse()):
            yield from within(child, conditions) if child.active() else ()

    labeling = layer.labeling() if layer.labelsEnabled() else None
    if isinstance(labeling, QgsRuleBasedLabeling):
        return list(within(labeling.rootRule(), []))
    return [([], text_of(labeling.settings()))] if labeling else []
