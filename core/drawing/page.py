"""A page as strokes and texts, which a form and a map are both made of.

A spot on the paper is millimetres from its left edge, plus i times millimetres down from its top.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

BLACK, RED, BLUE, BROWN, WHITE = "#000000", "#ff0000", "#0000ff", "#8b4513", "#ffffff"
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
CAPITAL = 0.72  # the height of a capital or a digit, as a share of the font's size
# Upright, in millimetres.
PAPER_SIZES = {
    "A4": (210.0, 297.0),
    "A3": (297.0, 420.0),
    "A2": (420.0, 594.0),
    "A1": (594.0, 841.0),
}

# Gives the millimetres that a text takes on one line, from the text, its size and whether it is
# bold. Only the painter knows its font, so whatever lays out text is handed this.
TextWidth = Callable[[str, float, bool], float]


@dataclass(frozen=True)
class Stroke:
    """A line through some spots. `dashes` are the lengths of its dashes and gaps in turn.

    With a `fill`, the line is closed and its inside has that colour.
    """

    spots: Sequence[complex]
    width: float = 0.18
    colour: str = BLACK
    dashes: tuple[float, ...] = ()
    fill: str = ""


@dataclass(frozen=True)
class Inscription:
    """One line of text, whose base line goes through `spot`.

    `size` is that of the font in millimetres. `align` is the share of the text's width that lies
    before the spot, and `angle` turns the text about the spot, clockwise and in radians.
    """

    spot: complex
    text: str
    size: float
    colour: str = BLACK
    align: float = LEFT
    angle: float = 0.0
    is_bold: bool = False


@dataclass
class PaperPage:
    """A sheet of `width` by `height` millimetres. Its texts are painted over its strokes."""

    width: float
    height: float
    strokes: list[Stroke] = field(default_factory=list)
    texts: list[Inscription] = field(default_factory=list)
