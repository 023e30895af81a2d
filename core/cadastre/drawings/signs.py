"""The pens and the symbols of annex points 10 and 17.8 of decree 357/2013 Sb.

The decree gives its symbols as pictures, which were not available. These follow real plans. A kind
of land whose symbol no such plan shows is named in words.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from functools import cache
from math import pi

from ...drawing.page import BLACK, BLUE, CENTRE, RED, WHITE, Inscription, Stroke, TextWidth
from ...drawing.scene import MapPen, MapSign, circle_of
from ..parcels import Parcel

CONTROL_POINT, STONE, BUILDING, STREAM = 101, 105, 402, 802
OLD_PEN, NEW_PEN = MapPen(), MapPen(RED, weight=4.5)
NEW_EASEMENT_PEN = MapPen(RED, dashes=(3, 1), tick=0.5, weight=4.5)
NETWORK_PEN = MapPen(BLUE, 0.13, (5, 2), weight=1)
SIGHT_PEN = MapPen(BLUE, dashes=(0.3, 0.7), weight=0.6)
CHECK_PEN = MapPen(width=0.1, dashes=(1, 1), weight=1)
# By the number of the line in 10.3, which is the hundreds of its code.
PENS = {
    220: MapPen(dashes=(1, 1)),
    221: MapPen(dashes=(0.3, 0.7)),
    227: MapPen(dashes=(2, 0.8, 0.3, 0.8)),
    237: MapPen(width=0.13, dashes=(3, 1), tick=0.5, weight=1.5),
}

# The codes of the marks, as the blocks DRUPOZ and ZPVYPO of the exchange format give them.
_OF_KINDS = {3: 302, 4: 303, 5: 304, 6: 305, 7: 306, 8: 306, 10: 308}
_OF_USES = {6: 803, 7: 802, 8: 802, 9: 803, 10: 803, 11: 804, 12: 319, 13: 319, 19: 314, 21: 315}
_OF_USES |= {24: 701, 27: 316}
# fmt: off
IN_WORDS = {
    302: "chmelnice", 303: "vinice", 305: "ovoc. sad", 314: "zeleň", 315: "pohřeb.",
    319: "zbořeniště/spol. dvůr", 701: "dobývací prost.", 804: "zamokřená pl.",
}
# fmt: on
_WORD_SIZE, _THIN = 1.9, 0.13
_GRASS = [[-0.3 - 0.7j, -0.3 + 0.7j], [0.3 - 0.7j, 0.3 + 0.7j]]
_SHAPES: dict[int, list[list[complex]]] = {
    304: [circle_of(0.7, -0.2 - 0.25j), [-0.2 + 0.45j, -0.2 + 0.95j, 0.9 + 0.95j]],
    306: _GRASS,
    307: _GRASS,
    308: [[-0.8 + 1.2j, -0.25 - 1.2j, 0.3 + 1.2j, 1 + 1.2j]],
    316: [[complex(0.55 * z.real, z.imag) for z in circle_of(1)], [-1, 1]],
    STREAM: [[-2.5, 2.5], [1.4 - 0.4j, 2.5, 1.4 + 0.4j]],
    803: [[-3, -0.6], [0.6, 3]],
}
_HOOK = [
    *(-0.4j + rect(0.4, -pi * step / 6) for step in range(1, 9)),
    *(0.4j + rect(0.4, pi * step / 6) for step in range(-2, 6)),
]


def land_mark(parcel: Parcel) -> int:
    """Return the code of the mark of a parcel's use, or else of its kind of land, or 0."""
    return _OF_USES.get(parcel.land_use or 0) or _OF_KINDS.get(parcel.land_kind or 0, 0)


def land_sign(code: int, colour: str, width: TextWidth) -> MapSign | None:
    """Return what stands above a parcel's number. A stream has nothing there, since only the map
    knows which way it flows."""
    if words := IN_WORDS.get(code):
        text = Inscription(0.6j, words, _WORD_SIZE, colour, CENTRE)
        return MapSign((), complex(width(words, _WORD_SIZE, False) / 2, 1.1), (text,))
    return None if code == STREAM else map_sign(code, colour)


@cache
def map_sign(code: int, colour: str = BLACK) -> MapSign | None:
    """Return the symbol with a code of the map, if its shape is known."""
    if code in (BUILDING, 403, 404, 405):
        return dot(0.5, colour)
    if code == STONE:
        return ring(1.0, colour)
    if code == CONTROL_POINT:
        return joined(ring(2.0, colour), dot(0.3, colour))
    return _drawn(_SHAPES[code], colour) if code in _SHAPES else None


@cache
def dot(diameter: float, colour: str) -> MapSign:
    """Return a full circle."""
    return MapSign(
        (Stroke(circle_of(diameter / 2), 0, colour, fill=colour),), diameter * (0.5 + 0.5j)
    )


@cache
def ring(diameter: float, colour: str, width: float = 0.18, is_open: bool = False) -> MapSign:
    """Return an empty circle. Unless it `is_open`, it hides the lines that meet in it."""
    stroke = Stroke(circle_of(diameter / 2), width, colour, fill="" if is_open else WHITE)
    return MapSign((stroke,), diameter * (0.5 + 0.5j))


@cache
def hook(colour: str, is_cancelled: bool = False) -> MapSign:
    """Return the S across an inner line. A cancelled one has two strokes along the line (17.9)."""
    strokes = [[-0.9 + side, 0.9 + side] for side in (-0.45j, 0.45j) if is_cancelled]
    return joined(_drawn([_HOOK], colour), _drawn(strokes, RED))


def cancelling() -> MapSign:
    """Return the two short strokes across a line that ends (17.9)."""
    return _drawn([[side - 1j, side + 1j] for side in (-0.35, 0.35)], RED, 0.18)


def area_border() -> MapSign:
    """Return the three dots on the boundary of a cadastral area (2.06)."""
    return joined(*(dot(0.6, BLACK).at(step) for step in (-1.5, 0, 1.5)), half=1.8 + 0.3j)


def shortening() -> MapSign:
    """Return the zigzag on a sight that is drawn shorter than it is."""
    return _drawn([[-1, -0.5 - 1j, 0.5 + 1j, 1]], BLUE)


def struck(sign: MapSign) -> MapSign:
    """Return a symbol with a red line through it (17.9)."""
    reach = complex(sign.half.real + 0.5, -min(sign.half.imag, 0.7))
    return joined(sign, _drawn([[-reach, reach]], RED, 0.18))


def side_by_side(first: MapSign | None, second: MapSign | None) -> MapSign | None:
    """Return two symbols in a row, or the one that there is."""
    if not (first and second):
        return first or second
    half = complex(first.half.real + second.half.real + 0.5, max(first.half.imag, second.half.imag))
    left, right = first.half.real - half.real, half.real - second.half.real
    return joined(first.at(left), second.at(right), half=half)


def joined(*signs: MapSign, half: complex = 0j) -> MapSign:
    """Return symbols drawn over each other."""
    halves = [half, *(sign.half for sign in signs)]
    return MapSign(
        tuple(stroke for sign in signs for stroke in sign.strokes),
        complex(max(z.real for z in halves), max(z.imag for z in halves)),
        tuple(text for sign in signs for text in sign.texts),
    )


def _drawn(lines: Sequence[Sequence[complex]], colour: str, width: float = _THIN) -> MapSign:
    spots = [0j, *(spot for line in lines for spot in line)]
    half = complex(max(abs(z.real) for z in spots), max(abs(z.imag) for z in spots))
    return MapSign(tuple(Stroke(line, width, colour) for line in lines), half)
