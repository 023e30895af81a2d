"""SVG elements in millimetres of paper."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape

from qgis.PyQt.QtSvg import QSvgRenderer

from ..layers.styles import INK

WIDTH = 180.0


def canvas(height: float, elements: Iterable[str]) -> str:
    """Return a whole drawing of these elements, `WIDTH` wide, that prints at its true size."""
    size = f'width="{WIDTH:g}mm" height="{height:.0f}mm" viewBox="0 0 {WIDTH:g} {height:.0f}"'
    return f'<svg {size} font-family="sans-serif" font-size="2.8">{"".join(elements)}</svg>'


def size_of(drawing: str) -> tuple[float, float]:
    """Return a drawing's width and height. One that does not state them is taken as a square."""
    box = re.search(r'viewBox="\S+ \S+ ([\d.]+) ([\d.]+)"', drawing)
    return (max(float(box[1]), 1), max(float(box[2]), 1)) if box else (WIDTH, WIDTH)


def renderer(drawing: str) -> QSvgRenderer:
    """Return Qt's painter of a drawing, for a PDF or a window."""
    return QSvgRenderer(drawing.encode())


def path(
    places: Iterable[tuple[float, float]],
    colour: str = INK,
    width: float = 0.25,
    dashed: bool = False,
    fill: str = "none",
) -> str:
    """Return a line through these places, whose y runs down the paper."""
    points = " ".join(f"{x:.2f},{y:.2f}" for x, y in places)
    dashes = ' stroke-dasharray="1.5 1"' if dashed else ""
    look = f'fill="{fill}" stroke="{colour}" stroke-width="{width}"{dashes}'
    return f'<polyline points="{points}" {look}/>'


def text(x: float, y: float, content: str, anchor: str = "start", colour: str = INK) -> str:
    """Return an escaped text on the base line `y`. `anchor` says which part of it stands at `x`."""
    place = f'x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{colour}">{escape(content)}</text>'


def dot(x: float, y: float, colour: str, radius: float = 0.6) -> str:
    """Return a filled circle with its centre at `x` and `y`."""
    return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius}" fill="{colour}"/>'
