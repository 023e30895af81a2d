"""Shows a page of strokes and texts as SVG, such as a drawing's first page in a protocol."""

from __future__ import annotations

from html import escape
from math import degrees

from ...core.documents import Figure
from ...core.drawing.layout import MapDrawing
from ...core.drawing.page import CENTRE, LEFT, RIGHT, Inscription, PaperPage, Stroke
from . import svg

_ANCHORS = {LEFT: "start", CENTRE: "middle", RIGHT: "end"}


def map_figure(drawing: MapDrawing) -> Figure:
    """Return the first page, reduced to the width of a protocol, with a Czech caption."""
    page = drawing.pages[0]
    size = f'width="{svg.WIDTH:g}mm" height="{svg.WIDTH * page.height / page.width:.0f}mm"'
    caption = (
        f"Měřítko 1:{drawing.scale} platí pro tisk plánu; zde je kresba zmenšena. Dosavadní stav "
        "černě, nový červeně; délky v závorkách jsou vypočteny ze souřadnic."
    )
    if len(drawing.pages) > 1:
        caption += f" Toto je první strana kresby; počet stran v plánu: {len(drawing.pages)}."
    return Figure(page_as_svg(page, size), caption)


def page_as_svg(page: PaperPage, attributes: str) -> str:
    """Return a page as an SVG element with some more `attributes`, such as its size."""
    box = f'viewBox="0 0 {page.width:g} {page.height:g}"'
    look = 'font-family="Arial, sans-serif" stroke-linejoin="round"'
    elements = "".join([*map(_line, page.strokes), *map(_text, page.texts)])
    return f"<svg {attributes} {box} {look}>{elements}</svg>"


def _line(stroke: Stroke) -> str:
    spots = ((spot.real, spot.imag) for spot in stroke.spots)
    line = svg.path(
        spots, stroke.colour if stroke.width else "none", stroke.width, fill=stroke.fill or "none"
    )
    dashes = " ".join(f"{length:g}" for length in stroke.dashes)
    return f'<g stroke-dasharray="{dashes}">{line}</g>' if dashes else line


def _text(text: Inscription) -> str:
    # Qt spaces letters unevenly at a font size of a few units, so they are drawn large and shrunk.
    place = f"translate({text.spot.real:.2f} {text.spot.imag:.2f})"
    turn = f"rotate({degrees(text.angle):.1f}) scale({text.size / 100:g})"
    look = f'font-size="100" text-anchor="{_ANCHORS[text.align]}" fill="{text.colour}"'
    weight = ' font-weight="bold"' if text.is_bold else ""
    words = escape(text.text)
    words = f"\u00a0{words[1:]}" if words.startswith(" ") else words
    return f'<text transform="{place} {turn}" {look}{weight}>{words}</text>'
