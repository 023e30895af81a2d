"""The drawing of a geometric plan: the old state in black and the new in red (annex 17.7)."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from math import degrees

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from .....core.cadastre.geometry.edges import SNAP, Box, Edge, box_of
from .....core.cadastre.geometry.faces import one_way
from .....core.cadastre.geometry.shapes import Shape, edges_of
from .....core.cadastre.parcels import Parcel
from .....core.cadastre.plan.corners import CANCELLED, NEW
from .....core.cadastre.plan.forms import short_number
from .....core.cadastre.plan.model import Plan
from .....core.documents import Figure
from .....core.geodesy.axes import to_east_north
from .....core.plane.rounding import fixed
from ....layers.styles import RED
from ....reports import svg
from ....reports.sketch import north_arrow, round_up, scale_bar
from .. import geometries

_BLACK = "#000000"
_MOST_HEIGHT, _LEAST_HEIGHT, _MARGIN, _FOOT = 160.0, 100.0, 16.0, 10.0  # millimetres
_LARGEST_SCALE, _USUAL_SCALE = 200, 1000
_LEGIBLE = 10.0  # millimetres of a line, with room for its length
_BUILDING_DOT = 0.35  # its radius in millimetres
_LETTER, _LINE = 1.55, 3.0  # the width of a digit, and the height of a text


class PlanSketch:
    """Draws a plan to scale. A spot on the paper is millimetres to the right, plus i times down."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        box = _drawn_box(plan)
        self._scale = _scale(box)
        self._middle = complex(box[0] + box[2], box[1] + box[3]) / 2
        self._height = max(1000 * (box[2] - box[0]) / self._scale + 2 * _MARGIN, _LEAST_HEIGHT)
        reach = complex(self._height, svg.WIDTH) * self._scale / 2000
        ends = (self._middle + reach, self._middle - reach)
        self._frame = QgsRectangle(*(a for z in ends for a in to_east_north(z.imag, z.real)))
        self._taken = {
            (i, j) for i in range(int(svg.WIDTH) - 10, int(svg.WIDTH)) for j in range(19)
        }
        self._is_crowded = False

    def figure(self) -> Figure:
        """Return the drawing with its Czech caption. A label that finds no room is left out."""
        plan = self._plan
        old_edges = [edge for old in plan.old for edge in old.edges]
        around = [edge for parcel in plan.around for edge in edges_of(parcel.shape)]
        corners = [0j, svg.WIDTH, complex(svg.WIDTH, self._height), self._height * 1j, 0j]
        elements = [
            _path(corners, "#999999", 0.1),
            *self._lines(one_way([*old_edges, *around]), _BLACK, 0.18),
            *self._lines(plan.new_edges, RED, 0.3),
            *self._cancelling(),
            *self._marks(),
            *self._parcel_numbers(),
            *self._point_numbers(),
            *self._lengths(),
            north_arrow(self._middle),
            scale_bar(self._scale, self._height + _FOOT / 2),
        ]
        caption = (
            f"Měřítko 1:{self._scale:.0f} při tisku na 100 %. Dosavadní stav černě, nový červeně; "
            "délky v závorkách jsou vypočteny ze souřadnic."
        )
        if any(new.is_built_on for new in plan.new):
            caption += " Tečka nad parcelním číslem je značka budovy."
        if self._is_crowded:
            caption += " Popisy, pro které není místo, jsou vynechány."
        return Figure(svg.canvas(self._height + _FOOT, elements), caption)

    def _paper(self, place: complex) -> complex:
        offset = (place - self._middle) * 1000 / self._scale
        return complex(svg.WIDTH / 2 - offset.imag, self._height / 2 + offset.real)

    def _is_on_paper(self, spot: complex) -> bool:
        return 0 <= spot.real <= svg.WIDTH and 0 <= spot.imag <= self._height

    def _lines(self, edges: Sequence[Edge], colour: str, width: float) -> Iterator[str]:
        frame = QgsGeometry.fromRect(self._frame)
        for geometry in (geometries.line([edge]) for edge in edges):
            if geometry.boundingBoxIntersects(self._frame):
                for run in geometries.lines_from(geometry.intersection(frame)):
                    yield _path(
                        map(self._paper, [run[0].start, *(e.end for e in run)]), colour, width
                    )

    def _cancelling(self) -> Iterator[str]:
        """Draw two short strokes across each line that ends (17.9)."""
        for edge in self._plan.cancelled_edges:
            middle, along = self._course(edge)
            if self._is_on_paper(middle) and 1000 * edge.length / self._scale > 2:
                for spot in (middle - 0.4 * along, middle + 0.4 * along):
                    yield _path([spot - 1j * along, spot + 1j * along], RED, 0.2)

    def _course(self, edge: Edge) -> tuple[complex, complex]:
        """Return an edge's middle on the paper, and its direction there, turned to the right."""
        chord = self._paper(edge.end) - self._paper(edge.start)
        return self._paper(edge.at(0.5)), chord / abs(chord) * (1 if chord.real >= 0 else -1)

    def _marks(self) -> Iterator[str]:
        for corner in self._plan.corners:
            if (
                self._is_on_paper(spot := self._paper(corner.point.place))
                and corner.state != CANCELLED
            ):
                self._taken |= _cells(spot, 1, 1, 1)
                yield svg.dot(spot.real, spot.imag, RED if corner.state == NEW else _BLACK, 0.45)

    def _parcel_numbers(self) -> Iterator[str]:
        """Write the numbers and letters. A number that ends is struck out (17.9)."""
        plan = self._plan
        before = {old.parcel.number for old in plan.old}
        after = {new.parcel.number for new in plan.new}
        for part in (part for part in plan.parts if part.letter):
            yield from self._name(part.shape, part.letter, RED)
        for new in plan.new:
            number = new.parcel.number
            colour = _BLACK if number in before else RED
            yield from self._name(new.parcel.shape, number, colour, has_building=new.is_built_on)
        touched = list(map(self._is_touched, plan.around))
        for parcel in compress(plan.around, touched):
            yield from self._name(parcel.shape, parcel.number, _BLACK)
        for parcel in (old.parcel for old in plan.old if old.parcel.number not in after):
            yield from self._name(parcel.shape, parcel.number, _BLACK, is_struck=True)
        for parcel, is_touched in zip(plan.around, touched):
            if not is_touched:
                yield from self._name(parcel.shape, parcel.number, _BLACK, least_room=1.5)

    def _is_touched(self, parcel: Parcel) -> bool:
        """Return whether a new line reaches the boundary of this neighbour."""
        edges = edges_of(parcel.shape)
        box = box_of(edges, 2 * SNAP)
        ends = {place for edge in self._plan.new_edges for place in edge[:2]}
        near = (z for z in ends if box[0] <= z.real <= box[2] and box[1] <= z.imag <= box[3])
        return any(edge.distance(place) <= 2 * SNAP for place in near for edge in edges)

    def _name(
        self,
        shape: Shape,
        text: str,
        colour: str,
        is_struck: bool = False,
        least_room: float = 0,
        has_building: bool = False,
    ) -> Iterator[str]:
        """Write a text in a shape. With `least_room` it is written only where it fits, and
        otherwise it may stand aside with a leader."""
        visible = geometries.polygon(shape).intersection(QgsGeometry.fromRect(self._frame))
        if not (text and visible.area() > 0):
            return
        pole, room = visible.poleOfInaccessibility(self._scale / 5000)
        room *= 1000 / self._scale
        if pole.isEmpty() or room < least_room:
            return
        middle = self._paper(geometries.place_from(pole.asPoint()))
        half = _LETTER * len(text) / 2 + 0.3
        offsets = [0j] if least_room else _offsets(half, room)
        below = 1.2j if has_building else 0
        for spot in self._free([middle + below + offset for offset in offsets], text):
            yield _text(spot, text, colour)
            if is_struck:
                yield _path([spot - half, spot + half], RED, 0.2)
            way = middle - spot
            is_aside = abs(way + below) > room
            if is_aside:
                inside_text = max(abs(way.real) / half, abs(way.imag) / (_LINE / 2), 1)
                yield _path([spot + way / inside_text, middle], colour, 0.1)
            if has_building:  # the symbol 4.02, which stands above the number
                symbol = middle if is_aside else spot - 2.6j
                self._taken |= _cells(symbol, 1, 1, 1)
                yield svg.dot(symbol.real, symbol.imag, RED, _BUILDING_DOT)

    def _point_numbers(self) -> Iterator[str]:
        under_lines = set()
        for edge in self._plan.new_edges:
            shares = np.linspace(0, 1, int(2000 * edge.length / self._scale) + 2).tolist()
            spots = (self._paper(edge.at(share)) for share in shares)
            under_lines |= {(round(spot.real), round(spot.imag)) for spot in spots}
        for corner in self._plan.corners:
            spot, text = self._paper(corner.point.place), short_number(corner, self._plan)
            if text and corner.state != CANCELLED and self._is_on_paper(spot):
                side = _LETTER * len(text) / 2 + 1.6
                offsets = [a + b for b in (-2.2j, 2.2j, 0) for a in (side, -side)] + [3.2j, -3.2j]
                boxes = {spot + o: _cells(spot + o, _LETTER * len(text), 2, 1) for o in offsets}
                crossed = {place: bool(cells & under_lines) for place, cells in boxes.items()}
                for free in self._free(sorted(crossed, key=crossed.__getitem__), text):
                    yield _text(free, text, RED if corner.state == NEW else _BLACK)

    def _lengths(self) -> Iterator[str]:
        """Write the new lines' lengths in brackets, as they are computed, not measured (17.11)."""
        for edge in self._plan.new_edges:
            text = f"({fixed(edge.length, 2)})".replace(".", ",")
            middle, along = self._course(edge)
            spots = [middle + side * along for side in (-2j, 2j)]
            is_long = 1000 * edge.length / self._scale > 0.7 * _LETTER * len(text)
            for spot in self._free(spots if is_long else [], text, along):
                turn = f"rotate({degrees(phase(along)):.1f} {spot.real:.2f} {spot.imag:.2f})"
                yield f'<g transform="{turn}">{_text(spot, text, _BLACK)}</g>'

    def _free(self, spots: list[complex], text: str, along: complex = 1) -> list[complex]:
        """Take and return the first of these spots where the text has room, if any has."""
        width = _LETTER * len(text)
        for spot in spots:
            cells = _cells(spot, width, _LINE - 1, along)
            is_inside = all(self._is_on_paper(spot + side * width / 2 * along) for side in (1, -1))
            if is_inside and not cells & self._taken:
                self._taken |= cells
                return [spot]
        self._is_crowded = True
        return []


def _drawn_box(plan: Plan) -> Box:
    """Return the box of the whole parcels. If the change would not be legible in that, return
    the box of its points, or else of the change alone."""
    changed = [*plan.new_edges, *plan.cancelled_edges] or plan.old[0].edges
    to_points = [Edge(changed[0].start, corner.point.place) for corner in plan.corners]
    whole = [edge for old in plan.old for edge in old.edges]
    legible = min(1000 * min(edge.length for edge in changed) / _LEGIBLE, _USUAL_SCALE)
    smallest = max(2 * _scale(box_of(changed)), 500, legible)
    boxes = map(box_of, (whole, changed + to_points, changed))
    return next(box for box in boxes if _scale(box) <= smallest)


def _scale(box: Box) -> float:
    down = (box[2] - box[0]) / (_MOST_HEIGHT - 2 * _MARGIN)
    across = (box[3] - box[1]) / (svg.WIDTH - 2 * _MARGIN)
    return round_up(max(1000 * down, 1000 * across, _LARGEST_SCALE))


def _offsets(half_width: float, room: float) -> list[complex]:
    """Return where a text may stand from a shape's middle, the best first. Where the shape has no
    `room` for it, the middle comes last."""
    aside = [
        complex(side * (half_width + reach), down * reach)
        for reach in (2.5, 5, 8)
        for side, down in ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, -1), (1, -1), (-1, 1))
    ]
    return [0j, 3.5j, -3.5j, *aside] if room >= _LINE / 2 else [*aside[8:], 0j]


def _cells(middle: complex, width: float, height: float, along: complex) -> set[tuple[int, int]]:
    """Return the square millimetres under a box."""
    across, down = (np.linspace(-side / 2, side / 2, int(2 * side) + 1) for side in (width, height))
    spots = (middle + (across[:, None] + 1j * down) * along).ravel().tolist()
    return {(round(spot.real), round(spot.imag)) for spot in spots}


def _path(spots: Iterable[complex], colour: str, width: float) -> str:
    return svg.path(((spot.real, spot.imag) for spot in spots), colour, width)


def _text(middle: complex, text: str, colour: str) -> str:
    return svg.text(middle.real, middle.imag + 1, text, "middle", colour)
