"""A site plan as a DXF: a layer for each kind of feature, blocks for symbols, and true arcs."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import isnan, pi, radians, tan

import numpy as np

from ...cadastre.geometry.edges import Edge
from ...drawing.geometry import length_along
from ...drawing.page import CAPITAL, CENTRE, TextWidth
from ...findings import Finding
from ...geodesy.axes import to_east_north
from ...i18n import tr
from ...mapping import legend
from ...mapping.layers import USUAL_SCALE
from ...mapping.legend import HEIGHT_LETTERS, PenArc, PenPath, PenStroke
from ...plane.rounding import fixed
from ...text import listed, read_number, unaccented
from .features import AS_CONTOUR, AS_FACE, AS_POINT, PlanCurve, PlanFeature, halves_of, obstacles_of
from .lettering import PlanText, find_room
from .writer import AS_BLOCK, DxfWriter

_SAGITTA = 0.0005  # metres, of the chords of an arc that climbs
_SAME = 1e-4  # metres between the centres of one circle's arcs
_CONTOUR_LETTERS, _BETWEEN_CONTOUR_LABELS = 1.9, 150.0  # millimetres
_AS_INSERT = "0"  # on this layer, a block shows with its insert
_MOST_MARKS = 100_000  # on one line; more come only from a stray vertex


@dataclass(frozen=True)
class DxfOptions:
    """Symbols and texts get their sizes for 1:`scale`. The coordinates are -Y and -X, unless they
    are to be positive, or swapped so that X is the first."""

    scale: int = USUAL_SCALE
    is_3d: bool = False
    is_positive: bool = False
    is_swapped: bool = False

    @property
    def axes(self) -> str:
        """The two coordinates as a surveyor writes them, such as (-Y, -X)."""
        sign = "" if self.is_positive else "-"
        return f"({sign}X, {sign}Y)" if self.is_swapped else f"({sign}Y, {sign}X)"

    def turned(self, place: complex) -> complex:
        """Return the place whose -Y and -X are the coordinates that this one is to have."""
        place = complex(place.imag, place.real) if self.is_swapped else place
        return -place if self.is_positive else place


class SitePlanDxf:
    """Draws features into a `writer`. `words` name the layers that are not the features' own."""

    def __init__(self, options: DxfOptions, words: Mapping[str, str], width: TextWidth) -> None:
        self.writer = DxfWriter()
        self._options, self._width = options, width
        # Spelled as in a code table, whose layer of spot heights is then that of all heights.
        self._words = {key: unaccented(word).upper() for key, word in words.items()}
        self._unit = options.scale / 1000  # metres to a millimetre of paper
        self._texts: list[PlanText] = []
        self._without_heights: dict[str, None] = {}
        self._mended: dict[str, None] = {}
        self._crowded = 0

    def draw(self, features: Sequence[PlanFeature], progress: Callable[[float], None]) -> None:
        """Draw all of a plan. The drawing opens on its lines and symbols, and not on far points."""
        if self._options.is_positive or self._options.is_swapped:
            features = [feature.moved(self._options.turned) for feature in features]
        is_drawn = any(f.symbol and f.kind == AS_POINT for f in features)
        for done, feature in enumerate(features):
            if done % 500 == 0:
                progress(done / len(features) / 2)
            if feature.kind != AS_POINT:
                self._course(feature)
            elif feature.symbol or not feature.number:
                self._symbol(feature)
        self.writer.keep_view()
        points = _surveyed(features)
        for point in points if not is_drawn else ():
            self._beside(self._words["numbers"], point.number, point)
            self._beside(self._words["heights"], _height(point), point)
        printed = {text.place for text in self._texts if text.layer == self._words["heights"]}
        scale = self._options.scale
        scene = obstacles_of(features, scale)
        find_room(self._texts, scene, scale, self._width, lambda share: progress(0.5 + share / 2))
        self._letter()
        for point in points:
            self._point(point, is_drawn, printed)

    def findings(self) -> list[Finding]:
        """Say which heights are not as they were measured, and which found no room."""
        found = []
        if self._without_heights:
            text = tr(
                "Some features of these layers have no height, and lie at Z = 0: {layers}",
                layers=listed(list(self._without_heights)),
            )
            found.append(Finding.warning(text))
        if self._mended:
            text = tr(
                "Some vertices of these layers have no height, and got one from their neighbours: "
                "{layers}",
                layers=listed(list(self._mended)),
            )
            found.append(Finding.warning(text))
        if self._crowded:
            text = tr(
                "Heights that have no room at 1:{scale}: {count}. They are on the layer {layer}, "
                "which is switched off.",
                scale=self._options.scale,
                count=self._crowded,
                layer=self.writer.layer_names[self._words["hidden heights"]],
            )
            found.append(Finding.note(text))
        return found

    def _course(self, feature: PlanFeature) -> None:
        kind = legend.line_type(feature.symbol)
        dashes = [self._unit * dash for dash in (kind.dashes if feature.symbol else feature.dashes)]
        self.writer.line_type(dashes, feature.symbol)
        self.writer.layer(feature.layer, feature.colour, dashes)
        for curve in feature.curves:
            if feature.kind == AS_FACE:
                self.writer.face(feature.layer, list(map(_spot, curve.places)), curve.heights)
                continue
            curve = self._levelled(curve, feature)
            _line(self.writer, feature.layer, curve, colour=feature.colour, dashes=dashes)
            if kind.mark:
                self._marks(feature, curve, kind)
            if feature.label and feature.kind == AS_CONTOUR:
                self._contour_labels(feature, curve)
        if feature.label and feature.anchor is not None:
            layer = self._label_layer(feature)
            self._texts.append(PlanText(layer, feature.label, HEIGHT_LETTERS, feature.anchor))

    def _levelled(self, curve: PlanCurve, feature: PlanFeature) -> PlanCurve:
        """Return a curve with a height at each vertex. Only a level one keeps its arcs."""
        known = {h for h in curve.heights if not isnan(h)} if self._options.is_3d else set()
        if self._options.is_3d and any(map(isnan, curve.heights)):
            (self._mended if known else self._without_heights)[feature.layer] = None
        if len(known) > 1:
            return curve.straightened(_SAGITTA)
        level = max(known, default=0.0)
        return curve._replace(heights=[level for _ in curve.places])

    def _marks(self, feature: PlanFeature, curve: PlanCurve, kind: legend.LineType) -> None:
        block, step = self._block(kind.number, kind.mark), kind.spacing * self._unit
        line = curve.straightened(_SAGITTA)
        lengths = np.arange(step / 2, min(length_along(line.places), step * _MOST_MARKS), step)
        for place, along, z in self._stations(line, lengths):
            look = {"angle": phase(_spot(along)), "z": z}
            self.writer.insert(
                feature.layer, block, _spot(place), self._unit, colour=feature.colour, **look
            )

    def _contour_labels(self, feature: PlanFeature, curve: PlanCurve) -> None:
        """The higher ground is on a contour's left, so a text along it has its top uphill."""
        line = curve.straightened(_SAGITTA)
        length, layer = length_along(line.places), self._label_layer(feature)
        count = max(1, round(length / self._unit / _BETWEEN_CONTOUR_LABELS))
        shares = np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8])
        for at in range(min(count, _MOST_MARKS) if length > 20 * self._unit else 0):
            offers = [row[:2] for row in self._stations(line, (at + shares) * length / count)]
            text = PlanText(layer, feature.label, _CONTOUR_LETTERS, offers[0][0], line.heights[0])
            self._texts.append(replace(text, offers=offers))

    def _stations(
        self, line: PlanCurve, lengths: Sequence[float] | np.ndarray
    ) -> Iterator[tuple[complex, complex, float]]:
        """Yield the place, the direction and the height at some lengths along a line.

        Swapped axes mirror the drawing, and the direction is then reversed to keep its left side.
        """
        places = np.array(line.places)
        ways = np.diff(places)
        reached = np.concatenate([[0], np.cumsum(abs(ways))])
        ways = ways[np.searchsorted(reached, lengths).clip(1, len(ways)) - 1]
        ways = ways / abs(ways) * (-1 if self._options.is_swapped else 1)
        spots, heights = (np.interp(lengths, reached, v).tolist() for v in (places, line.heights))
        return zip(spots, ways.tolist(), heights)

    def _symbol(self, feature: PlanFeature) -> None:
        symbol, writer = legend.point_symbol(feature.symbol), self.writer
        writer.layer(feature.layer, feature.colour)
        angle = 0.0
        if feature.rotation:
            up = self._options.turned(-rect(1, radians(feature.rotation)))
            angle = phase(_spot(up)) - pi / 2
        for curve in feature.curves:
            spot, z = _spot(curve.places[0]), self._levelled(curve, feature).heights[0]
            if feature.symbol:
                block, colour = self._block(feature.symbol, symbol.strokes), feature.colour
                writer.insert(
                    feature.layer, block, spot, self._unit, angle=angle, z=z, colour=colour
                )
            else:
                writer.point(feature.layer, spot, z)
        if feature.label:
            is_height = feature.symbol and _is_height(feature.label, feature)
            layer = self._words["heights"] if is_height else self._label_layer(feature)
            self._beside(layer, feature.label, feature)

    def _block(self, number: str, strokes: Sequence[PenStroke]) -> str:
        if number not in self.writer.block_names:
            with self.writer.block(number):
                for stroke in strokes:
                    _stroke(self.writer, stroke)
        return number

    def _label_layer(self, feature: PlanFeature) -> str:
        layer = f"{feature.layer} {self._words['labels']}"
        self.writer.layer(layer, feature.colour)
        return layer

    def _beside(self, layer: str, text: str, point: PlanFeature) -> None:
        radius = min(legend.reach_of(legend.point_symbol(point.symbol).strokes), 2.0)
        place = point.curves[0].places[0]
        if text:
            plain = PlanText(layer, text, HEIGHT_LETTERS, place, self._z(point), radius)
            self._texts.append(replace(plain, colour=point.colour))

    def _z(self, point: PlanFeature) -> float:
        height = point.curves[0].heights[0]
        return height if self._options.is_3d and not isnan(height) else 0.0

    def _letter(self) -> None:
        for text in self._texts:
            layer, along = text.layer, _spot(text.along)
            spot, height = _spot(text.place), text.height * self._unit
            if not text.has_room:
                if text.offers:  # the contour itself is there, and its neighbours have labels
                    continue
                wide = self._width(text.text, text.height / CAPITAL, False) * self._unit
                spot += wide / 2 + height * (0.5 + 0.7j)
                if layer == self._words["heights"]:
                    layer, self._crowded = self._words["hidden heights"], self._crowded + 1
                    self.writer.layer(layer, is_shown=False)
            base, angle = spot - 0.5j * height * along, phase(along)
            self.writer.text(
                layer,
                base,
                text.text,
                height,
                angle=angle,
                align=CENTRE,
                z=text.z,
                colour=text.colour,
            )

    def _point(self, point: PlanFeature, is_drawn: bool, printed: set[complex]) -> None:
        """Add a surveyed point, and whatever of its number, height and code is not printed."""
        place, height, z = point.curves[0].places[0], _height(point), self._z(point)
        layer = self._words["points" if height else "flat points"]
        self.writer.layer(layer, 1 if height else 6, is_shown=not is_drawn)
        self.writer.point(layer, _spot(place), z)
        rows = {
            "numbers": point.number if is_drawn else "",
            "hidden heights": "" if place in printed else height,
            "codes": point.code,
        }
        size = HEIGHT_LETTERS * self._unit
        for row, (key, text) in enumerate(rows.items()):
            if text:
                self.writer.layer(self._words[key], is_shown=False)
                spot = _spot(place) + size * complex(0.6, 0.3 - 1.4 * row)
                self.writer.text(self._words[key], spot, text, size, z=z)


def _spot(place: complex) -> complex:
    return complex(*to_east_north(place.imag, place.real))


def _surveyed(features: Sequence[PlanFeature]) -> list[PlanFeature]:
    """A point that is in several layers comes once, with its whole note if a layer has that."""
    numbered = sorted((f for f in features if f.number and f.kind == AS_POINT), key=_has_symbol)
    found: dict[tuple[str, complex], PlanFeature] = {}
    for point in numbered:
        for curve in point.curves:
            found.setdefault((point.number, curve.places[0]), replace(point, curves=[curve]))
    return list(found.values())


def _has_symbol(feature: PlanFeature) -> bool:
    return bool(feature.symbol)


def _height(point: PlanFeature) -> str:
    return fixed(point.curves[0].heights[0], 2)


def _is_height(label: str, point: PlanFeature) -> bool:
    """A height may be lettered in decimetres, or without its hundreds."""
    value = read_number(label)
    return value is not None and abs((point.curves[0].heights[0] - value + 50) % 100 - 50) < 0.051


def _line(
    writer: DxfWriter, layer: str, curve: PlanCurve, colour: str, dashes: Sequence[float]
) -> None:
    spots, level = list(map(_spot, curve.places)), curve.heights[0]
    if not curve.middles:
        z = curve.heights if len(set(curve.heights)) > 1 else level
        writer.line(layer, spots, z=z, colour=colour, dashes=dashes)
        return
    edges = [edge for edge, _, _ in curve._replace(places=spots).edges()]
    if _is_circle(edges):
        centre = edges[0].centre
        writer.circle(layer, centre, abs(spots[0] - centre), z=level, colour=colour, dashes=dashes)
        return
    edges = [part for edge in edges for part in _safe(edge)]
    corners, bulges = [*(e.start for e in edges), spots[-1]], [tan(e.sweep / 4) for e in edges]
    writer.line(layer, corners, bulges=bulges, z=level, colour=colour, dashes=dashes)


def _safe(edge: Edge) -> list[Edge]:
    """Halve an arc of more than half a circle, which GDAL 3.6 may read the short way round."""
    is_round = abs(edge.sweep) > pi + 1e-12
    return halves_of(edge._replace(through=edge.at(0.5))) if is_round else [edge]


def _is_circle(edges: Sequence[Edge]) -> bool:
    return (
        edges[0].start == edges[-1].end
        and all(edge.through is not None for edge in edges)
        and all(abs(edge.centre - edges[0].centre) < _SAME for edge in edges)
        and abs(sum(edge.sweep for edge in edges)) > pi
    )


def _stroke(writer: DxfWriter, stroke: PenStroke) -> None:
    if isinstance(stroke, PenPath):
        spots = [complex(*corner) for corner in stroke.corners]
        writer.line(_AS_INSERT, spots, colour=AS_BLOCK)
        if stroke.is_filled:
            writer.fill(_AS_INSERT, spots, AS_BLOCK)
        return
    centre, radius = complex(*stroke.centre), stroke.radius
    if isinstance(stroke, PenArc):
        ends = [centre + rect(radius, radians(angle)) for angle in (stroke.start, stroke.end)]
        bulge = tan(radians((stroke.end - stroke.start) % 360) / 4)
        writer.line(_AS_INSERT, ends, bulges=[bulge], colour=AS_BLOCK)
        return
    writer.circle(_AS_INSERT, centre, radius, colour=AS_BLOCK)
    if stroke.is_filled:  # CAD's dot is a ring as wide as its radius
        ring = [centre - radius / 2, centre + radius / 2, centre - radius / 2]
        writer.line(_AS_INSERT, ring, bulges=[1, 1], width=radius, colour=AS_BLOCK)
