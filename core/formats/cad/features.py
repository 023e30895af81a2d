"""The features of any layer, as a site plan sees them. A place is X + iY."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import isnan, nan
from typing import NamedTuple

import numpy as np

from ...cadastre.geometry.edges import Edge, cross
from ...drawing.geometry import PaperBox
from ...drawing.page import BLACK
from ...drawing.scene import DrawnLine, DrawnMark, MapPen, MapScene, MapSign
from ...mapping.legend import PenPath, PenStroke, line_type, point_symbol, reach_of

AS_POINT, AS_LINE, AS_AREA, AS_FACE, AS_CONTOUR = "point", "line", "area", "face", "contour"
_FLAT = 1e-9  # the sine of a bend that is no arc
_ON_PAPER = 0.05  # millimetres by which a chord may miss its arc, for what labels keep off
_ON_CONTOUR, _BESIDE_MARKED = 0.4, 2.0  # what it costs a label to lie there


class PlanCurve(NamedTuple):
    """A line or a single point. `middles` are the indexes of the vertices that are the middles of
    arcs, and a height that is not known is NaN."""

    places: Sequence[complex]
    heights: Sequence[float]
    middles: frozenset[int] = frozenset()

    def edges(self) -> Iterator[tuple[Edge, int, int]]:
        """Yield its straights and arcs, each with the indexes of its ends.

        A full circle comes in two halves, and an arc on a straight as two straights.
        """
        places = self.places
        for at in (at for at in range(len(places) - 1) if at not in self.middles):
            start, second = places[at : at + 2]
            if at + 1 not in self.middles:
                yield Edge(start, second), at, at + 1
                continue
            end, way = places[at + 2], second - start
            if start == end != second:
                yield Edge(start, second, start + way * (1 + 1j) / 2), at, at + 1
                yield Edge(second, end, start + way * (1 - 1j) / 2), at + 1, at + 2
            elif abs(cross(way, end - second)) > _FLAT * abs(way) * abs(end - second):
                yield Edge(start, end, second), at, at + 2
            else:
                yield from ((Edge(start, second), at, at + 1), (Edge(second, end), at + 1, at + 2))

    def straightened(self, sagitta: float) -> PlanCurve:
        """Return it with chords that stay within `sagitta` of its arcs, and through their middles.

        Heights that are not known come from the neighbours, if any has one.
        """
        places, heights = list(self.places), list(self.heights)
        if self.middles:
            places, heights = [], []
            for edge, first, last in self.edges():
                for at, half in enumerate(halves_of(edge) if last - first > 1 else [edge], first):
                    chords = half.chords(sagitta)
                    places += chords
                    heights += [self.heights[at], *(nan for _ in chords[1:])]
            places.append(self.places[-1])
            heights.append(self.heights[-1])
        if any(map(isnan, heights)) and not all(map(isnan, heights)):
            along = np.cumsum(abs(np.diff(places, prepend=places[0])))
            known = ~np.isnan(heights)
            period = along[-1] if places[0] == places[-1] and along[-1] else None
            filled = np.interp(along, along[known], np.array(heights)[known], period=period)
            heights = np.where(known, heights, filled).tolist()
        return PlanCurve(places, heights)


@dataclass(frozen=True)
class PlanFeature:
    """One feature of a `kind` such as AS_LINE, with its look. `layer` names its kind of thing.

    `symbol` is a number of the legend; without one, `dashes` are millimetres of paper. A `label`
    stands at `anchor` if it has one. `number` and `code` are those of a surveyed point, and
    `rotation` is clockwise, in degrees.
    """

    kind: str
    layer: str
    curves: Sequence[PlanCurve]
    colour: str = BLACK
    symbol: str = ""
    dashes: tuple[float, ...] = ()
    label: str = ""
    anchor: complex | None = None
    number: str = ""
    code: str = ""
    rotation: float = 0.0

    def moved(self, move: Callable[[complex], complex]) -> PlanFeature:
        """Return the feature on the places that `move` gives for its own."""
        curves = [curve._replace(places=list(map(move, curve.places))) for curve in self.curves]
        anchor = None if self.anchor is None else move(self.anchor)
        return replace(self, curves=curves, anchor=anchor)


def halves_of(arc: Edge) -> list[Edge]:
    """Return the two arcs before and after the point that an arc goes through."""
    middle = arc.places[1]
    share = arc.share(middle)
    return [
        Edge(arc.start, middle, arc.at(share / 2)),
        Edge(middle, arc.end, arc.at((1 + share) / 2)),
    ]


def courses_of(feature: PlanFeature, scale: int) -> list[Sequence[complex]]:
    """Return the places of a feature's lines or points, as finely as they print at 1:`scale`."""
    sagitta = _ON_PAPER * scale / 1000
    return [(c.straightened(sagitta) if c.middles else c).places for c in feature.curves]


def obstacles_of(features: Sequence[PlanFeature], scale: int) -> MapScene:
    """Return the lines and the marks that labels keep off."""
    scene, signs = MapScene(""), {}
    for feature in features:
        if feature.kind == AS_POINT:
            if feature.symbol not in signs:
                signs[feature.symbol] = _box_of(point_symbol(feature.symbol).strokes)
            box = signs[feature.symbol]
            turn = complex(np.exp(1j * np.radians(feature.rotation)))
            shift = box.middle * turn * scale / 1000j
            sign = MapSign((), box.size / 2 / 0.8 + 0.1 + 0.1j)  # the labeller allows 0.2 of it
            scene.marks += [DrawnMark(c.places[0] + shift, sign, turn) for c in feature.curves]
        elif feature.kind != AS_FACE:
            pen = MapPen(weight=_ON_CONTOUR) if feature.kind == AS_CONTOUR else MapPen()
            mark = line_type(feature.symbol).mark
            for course in courses_of(feature, scale):
                scene.lines.append(DrawnLine(course, pen))
                if mark:
                    scene.lines += _beside(course, reach_of(mark) * scale / 1000)
    return scene


def _beside(course: Sequence[complex], apart: float) -> Iterator[DrawnLine]:
    for start, end in zip(course, course[1:]):
        for side in (1j, -1j) if start != end else ():
            shift = side * apart * (end - start) / abs(end - start)
            yield DrawnLine([start + shift, end + shift], MapPen(weight=_BESIDE_MARKED))


def _box_of(strokes: Sequence[PenStroke]) -> PaperBox:
    spots: list[complex] = []
    for stroke in strokes:
        if isinstance(stroke, PenPath):
            spots += (complex(right, -up) for right, up in stroke.corners)
        else:
            middle = complex(*stroke.centre).conjugate()
            spots += (middle + stroke.radius * way for way in (1 + 1j, -1 - 1j))
    return PaperBox.around(spots)
