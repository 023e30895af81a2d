"""A plan to a round scale, with point numbers, a north arrow and a scale bar."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import floor, log10

import numpy as np

from ...core.documents import Figure
from ...core.geodesy import krovak
from ...core.i18n import decimal, tr
from ...core.plane.places import Point, unit
from ..layers.styles import BLUE, GREY, INK, RED
from . import svg

_MARGIN, _MOST_HEIGHT, _FOOT = 16.0, 170.0, 12.0
_MOST_MARKS = 5000
_LETTER = 1.7  # millimetres of width


@dataclass
class Sketch:
    """A plan with -X up, in which given points are triangles and new ones dots. `spots` are dots
    in colours of their own. `is_crowded` says that the last figure had to leave numbers out."""

    given: list[Point] = field(default_factory=list)
    new: list[Point] = field(default_factory=list)
    spots: list[tuple[Point, str]] = field(default_factory=list)
    is_crowded: bool = field(default=False, init=False)
    _lines: list[tuple[Sequence[complex], str, float, bool]] = field(default_factory=list)
    _arrows: list[tuple[complex, complex]] = field(default_factory=list)
    _patches: list[tuple[Sequence[Sequence[complex]], str, str]] = field(default_factory=list)

    def patch(self, rings: Sequence[Sequence[complex]], colour: str, name: str) -> None:
        """Fill closed rings under all else, and name the colour in the legend. A ring within
        another is a hole."""
        if rings:
            self._patches.append((rings, colour, name))

    def line(self, places: Iterable[Point | complex], colour: str = BLUE) -> None:
        """Add a thick line through these places, as for a boundary or a traverse."""
        self._lines.append(([_place(p) for p in places], colour, 0.45, False))

    def sight(self, start: Point | complex, end: Point | complex, dashed: bool = False) -> None:
        """Add a thin line from a station to its target."""
        self._lines.append(([_place(start), _place(end)], BLUE if dashed else GREY, 0.15, dashed))

    def arrow(self, start: complex, shaft: complex, head: float, colour: str) -> None:
        """Add an arrow whose head is at most `head` metres long. Labels avoid it if they can."""
        if shaft:
            tip, back = start + shaft, -shaft * min(0.35, head / abs(shaft))
            self.line((start, tip, tip + back * (1 + 0.35j), tip, tip + back * (1 - 0.35j)), colour)
            self._arrows.append((start, shaft))

    def residuals(self, pairs: Sequence[tuple[Point, complex]]) -> str:
        """Add each residual from its point, enlarged, and return words that say by how much."""
        places = np.array([point.place for point, _ in pairs])
        size = max(np.ptp(places.real), np.ptp(places.imag), 1.0)
        times = round_up(size / 15 / max(max(abs(offset) for _, offset in pairs), 0.001))
        for point, offset in pairs:
            self.line((point, point.place + offset * times), RED)
        return tr("Residuals are drawn {times:g} times enlarged.", times=times)

    def figure(self, caption: str, most_height: float = _MOST_HEIGHT) -> Figure:
        """Return the plan at the largest round scale that fits, which the caption then names."""
        dots = [*((point, RED) for point in self.new), *self.spots]
        points = [*self.given, *(point for point, _ in dots)]
        drawn = [line[0] for line in self._lines] + [r for own in self._patches for r in own[0]]
        places = np.array([p.place for p in points] + [z for line in drawn for z in line])
        across, down = float(np.ptp(places.imag)), float(np.ptp(places.real))
        needed = max(across / (svg.WIDTH - 2 * _MARGIN), down / (most_height - 2 * _MARGIN), 0.01)
        scale = round_up(1000 * needed)
        height = max(1000 * down / scale + 2 * _MARGIN, 50)
        middle = complex(places.real.min() + down / 2, places.imag.min() + across / 2)

        def paper(z: complex) -> tuple[float, float]:
            offset = (z - middle) * 1000 / scale
            return svg.WIDTH / 2 - offset.imag, height / 2 + offset.real

        elements = [
            _patch(
                (map(paper, ring) for ring in rings), colour, name, 50 + 35 * at, height + _FOOT / 2
            )
            for at, (rings, colour, name) in enumerate(self._patches)
        ]
        elements += [svg.path(map(paper, line[0]), *line[1:]) for line in self._lines[:_MOST_MARKS]]
        elements += [svg.dot(*paper(point.place), colour) for point, colour in dots[:_MOST_MARKS]]
        elements += [_triangle(*paper(point.place)) for point in self.given[:_MOST_MARKS]]
        shafts = (z + shaft * n / 20 for z, shaft in self._arrows[:_MOST_MARKS] for n in range(21))
        labels = _labels(
            [(*paper(point.place), point.number) for point in points[:_MOST_MARKS]],
            {(round(x), round(y)) for x, y in map(paper, shafts)},
        )
        notes = [caption, tr("Scale 1:{scale:.0f} when printed at 100 %.", scale=scale)]
        self.is_crowded = len(labels) < len(points)
        if self.is_crowded:
            notes.append(tr("Points and numbers that would crowd the sketch are left out."))
        elements += [*labels, north_arrow(middle), scale_bar(scale, height + _FOOT / 2)]
        return Figure(svg.canvas(height + _FOOT, elements), " ".join(notes))


def round_up(value: float) -> float:
    """Return the least of 1, 2, 2.5, 4 and 5 times a power of ten that reaches a positive value."""
    power = 10.0 ** floor(log10(value))
    return next(step * power for step in (1, 2, 2.5, 4, 5, 10) if step * power >= value)


def _place(place: Point | complex) -> complex:
    return place.place if isinstance(place, Point) else place


def _patch(
    rings: Iterable[Iterable[tuple[float, float]]], colour: str, name: str, x: float, y: float
) -> str:
    """Return filled rings, with their sample and their name in the legend at `x` and `y`."""
    sample = [(x, y + 1), (x + 6, y + 1), (x + 6, y - 2), (x, y - 2)]
    way = "".join(f"M{' '.join(f'{u:.2f},{v:.2f}' for u, v in ring)}Z" for ring in (*rings, sample))
    look = f'fill="{colour}" fill-rule="evenodd" stroke="{GREY}" stroke-width="0.12"'
    return f'<path d="{way}" {look}/>' + svg.text(x + 7.5, y + 0.5, name)


def _triangle(x: float, y: float) -> str:
    corners = [(x, y - 1.4), (x + 1.2, y + 0.7), (x - 1.2, y + 0.7), (x, y - 1.4)]
    return svg.path(corners, INK, 0.25, fill="#fff") + svg.dot(x, y, INK, 0.25)


def _labels(labels: list[tuple[float, float, str]], crossed: set[tuple[int, int]]) -> list[str]:
    """Set each label in the first free corner round its point, and off the `crossed` millimetres
    if it can. One without room is left out."""
    taken = {(round(x), round(y)) for x, y, _ in labels}
    placed = []
    for x, y, content in labels:
        width, free = _LETTER * len(content), []
        for left, base in (
            (x + 1.6, y - 1),
            (x + 1.6, y + 3.4),
            (x - 1.6 - width, y - 1),
            (x - 1.6 - width, y + 3.4),
        ):
            columns = range(round(left), round(left + width) + 1)
            cells = {(i, round(base) - j) for i in columns for j in range(3)}
            if left >= 0 and left + width <= svg.WIDTH and not cells & taken:
                free.append((left, base, cells))
                if not cells & crossed:
                    break
        if free:
            left, base, cells = min(free, key=lambda corner: len(corner[2] & crossed))
            taken |= cells
            placed.append(svg.text(left, base, content))
    return placed


def north_arrow(middle: complex) -> str:
    """Return an arrow to true north at the place `middle`, or to -X in a local system.

    In S-JTSK true north is some degrees off the grid's.
    """
    convergence = float(krovak.convergence(np.array([middle.imag]), np.array([middle.real]))[0])
    known = np.isfinite(convergence)
    turn = unit(convergence if known else 0.0)
    outline = [6j, -6j, 1.3 - 2j, -1.3 - 2j, -6j]
    arrow = [(svg.WIDTH - 6 + (z * turn).real, 11 + (z * turn).imag) for z in outline]
    return svg.path(arrow, fill=INK) + svg.text(
        arrow[1][0], 3.5, tr("N") if known else "-X", "middle"
    )


def scale_bar(scale: float, y: float) -> str:
    """Return a bar of a round length, about 20 mm long, at `y` millimetres from the top."""
    length = round_up(scale * 0.02)
    end = 2 + 1000 * length / scale
    bar = svg.path([(2, y - 1), (2, y), (end, y), (end, y - 1)])
    return bar + svg.text(end + 1.5, y + 0.5, f"{decimal(length)} m")
