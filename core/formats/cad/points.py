"""Numbered points as a drawing, with their numbers, heights and notes on layers of their own."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from ...i18n import tr, with_mark
from ...plane.places import Point
from ...plane.rounding import fixed
from .writer import DxfWriter

_TEXT_HEIGHT = 0.5  # metres, which is 2 mm at 1:250


def dxf_chunks(points: Iterable[Point], decimals_of: Callable[[Point], int]) -> Iterator[bytes]:
    """Yield the file in pieces. A point's y and x are the drawing's first and second coordinate."""
    writer = DxfWriter(units=None)  # the plane of a list may be in feet
    spatial, flat = tr("Points"), tr("Points without height")
    lettered = tr("Numbers"), tr("Heights"), tr("Notes")
    for title, colour in zip((spatial, flat, *lettered), (1, 6, 7, 3, 5)):
        writer.layer(title, colour)

    def draw(point: Point) -> None:
        decimals = decimals_of(point)
        h = fixed(point.h, decimals)
        z = float(h or 0)
        writer.point(spatial if h else flat, complex(point.y, point.x), z, decimals)
        for row, text in enumerate((point.number, with_mark(h), point.note)):
            if text:
                left = round(point.y + 0.6 * _TEXT_HEIGHT, 3)
                base = round(point.x + (0.3 - 1.4 * row) * _TEXT_HEIGHT, 3)
                writer.text(lettered[row], complex(left, base), text, _TEXT_HEIGHT, z=z)

    return writer.chunks(map(draw, points))
