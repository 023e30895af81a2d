"""What a map shows, before it has a scale or a page.

A place on the ground is X + iY in metres. The sizes of pens, signs and letters are millimetres of
paper, and stay the same at every scale.
"""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import tau

from .page import BLACK, Inscription, Stroke

OF_POINT, OF_LINE, OF_AREA = "point", "line", "area"
Course = Sequence[complex]  # the places of a line, with its arcs as short chords


@dataclass(frozen=True)
class MapSign:
    """A symbol about the spot 0, which reaches `half` to the right and down, and as far back."""

    strokes: tuple[Stroke, ...]
    half: complex
    texts: tuple[Inscription, ...] = ()

    def at(self, spot: complex, along: complex = 1) -> MapSign:
        """Return the sign moved to a spot, and turned so that its right points `along`."""
        strokes = tuple(
            Stroke([spot + z * along for z in s.spots], s.width, s.colour, s.dashes, s.fill)
            for s in self.strokes
        )
        texts = tuple(
            replace(t, spot=spot + t.spot * along, angle=phase(along)) for t in self.texts
        )
        return MapSign(strokes, self.half, texts)


def circle_of(radius: float, middle: complex = 0j) -> list[complex]:
    """Return the spots of a closed line that prints as a small circle."""
    count = 8 if radius < 0.3 else 20
    return [middle + rect(radius, tau * step / count) for step in range(count + 1)]


@dataclass(frozen=True)
class MapPen:
    """The look of a line. `tick` is the length of a stroke to the right from each dash.

    `weight` says how bad it is for a label to lie on the line: at 1 it may, and at 3 it should not.
    """

    colour: str = BLACK
    width: float = 0.18
    dashes: tuple[float, ...] = ()
    tick: float = 0.0
    weight: float = 3.0


@dataclass(frozen=True)
class DrawnLine:
    """A line of the map. Its `sign` stands in its middle, if `least` millimetres of it show."""

    places: Course
    pen: MapPen = MapPen()
    sign: MapSign | None = None
    least: float = 0.0


@dataclass(frozen=True)
class Hatching:
    """Parallel strokes in the area that `outline` encloses. Its lines may come in any order.

    The strokes of one that `is_strip` take whichever diagonal runs more across it.
    """

    outline: Sequence[Course]
    colour: str = BLACK
    spacing: float = 0.8
    is_strip: bool = False


@dataclass(frozen=True)
class DrawnMark:
    """A sign at a place. `along` is where its right points on the paper."""

    place: complex
    sign: MapSign
    along: complex = 1 + 0j


@dataclass(frozen=True)
class LabelWord:
    """A stretch of a label in one colour. With `struck`, a line of that colour goes through it."""

    text: str
    colour: str = BLACK
    struck: str = ""


@dataclass(frozen=True)
class MapLabel:
    """Words that belong to a point, a line or an area, as `kind` says.

    `key` names the label from one run to the next. `lines` are the point alone, the line, or the
    area's outline; an area whose outline is not known has a `place` only. `place` and `along` are
    where an area's label would best stand. Its `sign` stands above it, and where room is short it
    is written in `least_size`, and then without the sign; with `keeps_sign`, that stays in the
    area. A label that `is_required` gets a leader or a detail if it needs
    one, and any other is left out where it has no room.
    """

    key: str
    kind: str
    words: tuple[LabelWord, ...]
    size: float
    lines: Sequence[Course] = ()
    is_required: bool = True
    place: complex | None = None
    along: complex = 1 + 0j
    sign: MapSign | None = None
    least_size: float = 0.0
    keeps_sign: bool = False
    radius: float = 0.5  # of a point's mark, in millimetres

    @property
    def text(self) -> str:
        """All its words as they are read."""
        return "".join(word.text for word in self.words)

    @property
    def places(self) -> list[complex]:
        """The places of the thing that it belongs to."""
        return [z for line in self.lines for z in line] or [self.place or 0j]


@dataclass(frozen=True)
class MapCaptions:
    """The few words that the layout itself prints, in the language of the papers."""

    north: str = "S"
    scale: str = "Měřítko 1:{scale}"
    sheet: str = "List {number} z {count}"
    overview: str = "Přehled kladu listů"
    detail: str = "Detail {letter}"
    of_sheet: str = "k listu {number}"


@dataclass
class MapScene:
    """A whole map. Its `name` tells its moved labels from those of another drawing.

    Every line of the `focus` gets onto a page, and so does each point and line with a required
    label. The places of the `context` are shown too if that costs no legibility.
    """

    name: str
    lines: list[DrawnLine] = field(default_factory=list)
    hatchings: list[Hatching] = field(default_factory=list)
    marks: list[DrawnMark] = field(default_factory=list)
    labels: list[MapLabel] = field(default_factory=list)
    focus: list[Course] = field(default_factory=list)
    context: list[complex] = field(default_factory=list)
    captions: MapCaptions = MapCaptions()
    focus_pen: MapPen = MapPen(width=0.35)  # for the overview
