"""The layers of a drawing, which are the same as outputs and as tables of a job.

`feature` is the first code of a row of the code table, and `code` has the line's number after it.
`symbol` is a number of the legend, `layer` names the layer of a DXF, and `colour` is `#rrggbb`.
`points` are numbers as they are typed, with the middles of arcs in brackets. `label` is the text
beside a symbol, and `rotation` turns the symbol clockwise, in degrees.

Lines are CompoundCurveZ, symbols PointZ, and the hachures of a slope one MultiLineStringZ. A vertex
without a height has NaN for its Z.
"""

from __future__ import annotations

from dataclasses import dataclass

LINES, SYMBOLS, SLOPES = "drawing_lines", "drawing_symbols", "drawing_slopes"
USUAL_SCALE = 500

_LOOK: dict[str, type] = dict.fromkeys(("feature", "symbol", "layer", "colour", "terrain"), str)
LINE_FIELDS: dict[str, type] = {"code": str, "points": str, **_LOOK}
SYMBOL_FIELDS: dict[str, type] = {"point": str, "code": str, **_LOOK}
SYMBOL_FIELDS |= {"h": float, "label": str, "rotation": float}
FIELDS = {SLOPES: LINE_FIELDS, LINES: LINE_FIELDS, SYMBOLS: SYMBOL_FIELDS}  # from the bottom up


@dataclass(frozen=True)
class DrawingOptions:
    """How a drawing is made. Each name in capitals is a parameter, which a job stores."""

    map_scale: int = USUAL_SCALE
    join_codes: bool = True
    glued_marks: bool = False
    first_code_only: bool = False
    decimetres: bool = False
    short_heights: bool = False
