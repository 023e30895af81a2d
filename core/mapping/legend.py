"""The symbols and the line types of a site plan, in millimetres of paper.

QGIS's styles and the blocks of a DXF are both made from these tables. The numbers are those of
point 10 of the annex to decree 357/2013 Sb. and of Ratiborský's table 3.4. The shapes follow Czech
CAD drawings where some were seen, and are our own elsewhere. ČSN 01 3411 was not seen.

In a shape, x runs to the right and y up from the surveyed point. In the mark of a line, x runs
along the line and y to its left.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Union

from ..i18n import tr_later

STROKE = 0.1  # the pen of a symbol (point 10.6)
HEIGHT_LETTERS, NAME_LETTERS, STREET_LETTERS = 1.6, 2.3, 3.0  # the heights of capitals
SPOT_HEIGHT, PLAIN_POINT, PLAIN_LINE = "9.12", "point", "0.012"
SLOPE_TOP, SLOPE_FOOT, HACHURES = "4.21", "4.21f", "4.21h"
HACHURE_SPACING = 1.5
COLOURS = {
    "black": "#000000",
    "brown": "#a0522d",
    "red": "#d00000",
    "green": "#007a29",
    "blue": "#0046c8",
    "grey": "#707070",
    "orange": "#e67800",
    "violet": "#8c00b4",
}

Paper = tuple[float, float]


@dataclass(frozen=True)
class PenPath:
    """Straight strokes from corner to corner. A filled path ends at its first corner."""

    corners: tuple[Paper, ...]
    is_filled: bool = False


@dataclass(frozen=True)
class PenCircle:
    """A whole circle, which is a dot if it is filled."""

    radius: float
    centre: Paper = (0.0, 0.0)
    is_filled: bool = False


@dataclass(frozen=True)
class PenArc:
    """An arc that runs anticlockwise from `start` to `end`, in degrees from the x axis."""

    radius: float
    centre: Paper
    start: float
    end: float


PenStroke = Union[PenPath, PenCircle, PenArc]


@dataclass(frozen=True)
class PointSymbol:
    """The shape that stands on a point. Its `title` is still to be translated."""

    number: str
    title: str
    strokes: tuple[PenStroke, ...]


@dataclass(frozen=True)
class LineType:
    """How a line is drawn. Its `title` is still to be translated.

    `dashes` are the lengths of dashes and gaps in turn, and empty for a solid line. The `mark`
    comes again after each `spacing`, first at half of it, and turns with the line.
    """

    number: str
    title: str
    width: float
    dashes: tuple[float, ...] = ()
    mark: tuple[PenStroke, ...] = ()
    spacing: float = 0.0


def _path(*values: float, is_filled: bool = False) -> PenPath:
    return PenPath(tuple(zip(values[::2], values[1::2])), is_filled)


def _square(side: float, is_filled: bool = False) -> PenPath:
    h = side / 2
    return _path(-h, -h, h, -h, h, h, -h, h, -h, -h, is_filled=is_filled)


def _dot(diameter: float) -> PenCircle:
    return PenCircle(diameter / 2, is_filled=True)


_CROWN = (
    PenArc(1, (1, 0), 270, 90),
    PenArc(1, (0, 1), 0, 180),
    PenArc(1, (-1, 0), 90, 270),
    PenArc(1, (0, -1), 180, 360),
)
_LANTERN = (
    PenCircle(0.75, (0, 2.25)),
    _path(-0.53, 1.72, 0.53, 2.78),
    _path(-0.53, 2.78, 0.53, 1.72),
)
_RING = PenCircle(0.75)
_POINTS: tuple[tuple[str, str, tuple[PenStroke, ...]], ...] = (
    (PLAIN_POINT, tr_later("Point"), (_dot(0.5),)),
    ("1.01", tr_later("Control point"), (PenCircle(1), _dot(0.3))),
    ("1.05", tr_later("Boundary mark"), (PenCircle(0.5),)),
    ("3.04", tr_later("Garden"), (_RING, _path(0, -0.75, 1.75, -0.75))),
    ("3.06", tr_later("Grass"), (_path(-0.5, 0, -0.5, 1.5), _path(0.5, 0, 0.5, 1.5))),
    ("3.08", tr_later("Forest"), (_path(-0.75, 0, 0, 4, 0.75, 0, 1.75, 0),)),
    ("3.13", tr_later("Tree"), (*_CROWN, _dot(0.2))),
    ("6.01", tr_later("Pole"), (_dot(0.5),)),
    ("6.02", tr_later("Lattice mast"), (_square(1, is_filled=True),)),
    (
        "6.12",
        tr_later("Hydrant above ground"),
        (PenCircle(0.8), _path(-1.2, 0, 1.2, 0), _path(0, -1.2, 0, 1.2)),
    ),
    ("6.13", tr_later("Hydrant below ground"), (PenCircle(0.8), _path(0, -1.2, 0, 1.2))),
    ("6.14", tr_later("Valve"), (PenCircle(0.5),)),
    ("6.20", tr_later("Manhole"), (_square(2),)),
    ("6.30", tr_later("Drain"), (_square(1), _path(-0.5, 0, 0.5, 0))),
    ("6.56", tr_later("Street lamp"), (_dot(0.8), _path(0, 0, 0, 1.5), *_LANTERN)),
    ("8.11", tr_later("Well"), (_RING, _path(-0.75, 0, 0.75, 0))),
    (SPOT_HEIGHT, tr_later("Spot height"), (_dot(0.6),)),  # a smaller dot is lost in a kerb's line
)
POINT_SYMBOLS = {row[0]: PointSymbol(*row) for row in _POINTS}

# The number of a plain line is its pattern and a digit for its width (point 10.1).
_PATTERNS: dict[str, tuple[float, ...]] = {
    "0.01": (),
    "0.02": (1, 1),
    "0.03": (2, 1),
    "0.04": (2, 2),
    "0.05": (3, 1),
    "0.07": (5, 2),
    "0.10": (0.3, 1),
    "0.12": (1, 0.8, 0.3, 0.8),
    "0.13": (2, 0.8, 0.3, 0.8),
}
_WIDTHS = {"1": 0.13, "2": 0.18, "4": 0.35, "6": 0.70}
_PLAIN_LINES = [
    LineType(pattern + digit, tr_later("Plain line"), width, dashes)
    for pattern, dashes in _PATTERNS.items()
    for digit, width in _WIDTHS.items()
]


def _fences(
    one_sided: str, shared: str, title: str, right: PenStroke, left: PenStroke
) -> tuple[LineType, LineType]:
    return (
        LineType(one_sided, title, 0.18, (), (right,), 6),
        LineType(shared, title, 0.18, (), (right, left), 6),
    )


_NAMED_LINES = (
    *_fences("2.10", "2.11", tr_later("Wooden fence"), _path(0, 0, 0, -0.7), _path(0, 0, 0, 0.7)),
    *_fences(
        "2.12",
        "2.13",
        tr_later("Wire fence"),
        _path(-0.5, -0.6, 0, 0, 0.5, -0.6),
        _path(-0.5, 0.6, 0, 0, 0.5, 0.6),
    ),
    *_fences(
        "2.14",
        "2.15",
        tr_later("Hedge"),
        PenArc(0.6, (0, 0), 180, 360),
        PenArc(0.6, (0, 0), 0, 180),
    ),
    *_fences(
        "2.16",
        "2.17",
        tr_later("Boundary wall"),
        _path(-0.6, 0, -0.6, -0.5, 0.6, -0.5, 0.6, 0),
        _path(-0.6, 0, -0.6, 0.5, 0.6, 0.5, 0.6, 0),
    ),
    LineType("2.19", tr_later("Visible boundary"), 0.13),
    LineType("2.20", tr_later("Hidden boundary"), 0.13, _PATTERNS["0.02"]),
    LineType("2.19r", tr_later("Edge of a road"), 0.30),
    LineType("2.19k", tr_later("Kerb or pavement"), 0.18),
    LineType("4.02", tr_later("Outline of a building"), 0.40),
    LineType("4.07", tr_later("Stairs"), 0.18),
    LineType(SLOPE_TOP, tr_later("Top of a slope"), 0.18),
    LineType(SLOPE_FOOT, tr_later("Foot of a slope"), 0.13, _PATTERNS["0.02"]),
    LineType(HACHURES, tr_later("Slope"), 0.13),
    LineType("4.22", tr_later("Retaining wall"), 0.35, (), (_path(0, 0, 0, -0.8),), 1.5),
    LineType("4.23", tr_later("Gate"), 0.35, _PATTERNS["0.03"]),
    LineType("5.29", tr_later("Railing"), 0.18, (), (_dot(0.5),), 3),
    LineType("6.05", tr_later("Overhead line"), 0.13, _PATTERNS["0.04"]),
)
LINE_TYPES = {kind.number: kind for kind in (*_NAMED_LINES, *_PLAIN_LINES)}


def point_symbol(number: str) -> PointSymbol:
    """Return the symbol of this number, or a plain dot for a number that has no shape here."""
    return POINT_SYMBOLS.get(number, POINT_SYMBOLS[PLAIN_POINT])


def line_type(number: str) -> LineType:
    """Return the line type of this number, or a thin solid line for one that is not known."""
    return LINE_TYPES.get(number, LINE_TYPES[PLAIN_LINE])


def colour_of(text: str) -> str | None:
    """Return `#rrggbb` for one of the `COLOURS` or for such a value, and else None."""
    return text.lower() if re.fullmatch("#[0-9a-fA-F]{6}", text) else COLOURS.get(text.lower())


def reach_of(strokes: tuple[PenStroke, ...]) -> float:
    """Return half the side of the square about the origin that holds a shape."""
    return max(
        max(abs(value) for corner in stroke.corners for value in corner)
        if isinstance(stroke, PenPath)
        else max(map(abs, stroke.centre)) + stroke.radius
        for stroke in strokes
    )
