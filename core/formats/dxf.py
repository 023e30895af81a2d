"""Writes numbered points as a DXF of release 12, which every surveying program reads.

GDAL's writer is not used: it makes every label an MTEXT, whose codes a user's note could trigger.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from ..i18n import tr, tr_later, with_mark
from ..plane.places import Point
from ..plane.rounding import fixed
from ..text import fold

_SPATIAL, _FLAT = tr_later("Points"), tr_later("Points without height")
_NUMBERS, _HEIGHTS, _NOTES = tr_later("Numbers"), tr_later("Heights"), tr_later("Notes")
_COLOURS = {_SPATIAL: 1, _FLAT: 6, _NUMBERS: 7, _HEIGHTS: 3, _NOTES: 5}
_TEXT_HEIGHT = 0.5  # metres, which is 2 mm at 1:250


def dxf_chunks(points: Iterable[Point], decimals_of: Callable[[Point], int]) -> Iterator[bytes]:
    """Yield the file in pieces. A point's y and x are the drawing's first and second coordinate."""
    names = {title: fold(tr(title)).upper().replace(" ", "_") for title in _COLOURS}
    yield _groups(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009")
    yield _groups(9, "$DWGCODEPAGE", 3, "ANSI_1250", 9, "$PDMODE", 70, 3, 9, "$PDSIZE", 40, 0.2)
    yield _groups(0, "ENDSEC", 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1)
    yield _groups(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB")
    yield _groups(0, "TABLE", 2, "LAYER", 70, len(names))
    for title, colour in _COLOURS.items():
        yield _groups(0, "LAYER", 2, names[title], 70, 0, 62, colour, 6, "CONTINUOUS")
    yield _groups(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES")
    for point in points:
        decimals = decimals_of(point)
        z = fixed(point.h or 0.0, decimals)
        place = 10, fixed(point.y, decimals), 20, fixed(point.x, decimals), 30, z
        yield _groups(0, "POINT", 8, names[_FLAT if point.h is None else _SPATIAL], *place)
        height = with_mark(fixed(point.h, decimals))
        labels = (_NUMBERS, point.number), (_HEIGHTS, height), (_NOTES, point.note)
        for row, (title, text) in enumerate(labels):
            if text:
                left = point.y + 0.6 * _TEXT_HEIGHT
                base = point.x + (0.3 - 1.4 * row) * _TEXT_HEIGHT
                at = 10, fixed(left, 3), 20, fixed(base, 3), 30, z
                yield _groups(0, "TEXT", 8, names[title], *at, 40, _TEXT_HEIGHT, 1, _plain(text))
    yield _groups(0, "ENDSEC", 0, "EOF")


def _groups(*codes_and_values: object) -> bytes:
    pairs = zip(codes_and_values[::2], codes_and_values[1::2])
    return "".join(f"{code:>3}\r\n{value}\r\n" for code, value in pairs).encode("cp1250")


def _plain(text: str) -> str:
    """Escape whatever CAD would take for a code, and the letters that CP1250 lacks."""
    text = re.sub(r"%(?=%)|\\|\^", _by_number, " ".join(text.split()))
    return "".join(
        letter if letter.isprintable() and letter.encode("cp1250", "ignore") else _by_number(letter)
        for letter in text
    )


def _by_number(letter: str | re.Match[str]) -> str:
    return f"\\U+{min(ord(letter[0]), 0xFFFD):04X}"
