"""Finds room for the texts of a drawing, one tile of its paper at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import floor

import numpy as np

from ...drawing.geometry import PaperBox, TurnedBox
from ...drawing.labelling import Labeller
from ...drawing.obstacles import LabelSpots, Obstacles
from ...drawing.page import CAPITAL, TextWidth
from ...drawing.scene import OF_POINT, LabelWord, MapLabel, MapScene
from ...drawing.viewport import SceneIndex, Viewport

_TILE = 400.0  # millimetres; the time for a label grows with the number of labels on its tile
_ON_MARK = 10.0  # what a spot costs at least if it covers a symbol or a text


@dataclass
class PlanText:
    """A text with capitals of `height` millimetres, whose middle stands at `place`.

    With a `radius`, it looks for room round that place. With `offers` of a place and of the way in
    which it then reads, it takes the best. `has_room` tells afterwards whether it found any.
    """

    layer: str
    text: str
    height: float
    place: complex
    z: float = 0.0
    radius: float | None = None
    offers: Sequence[tuple[complex, complex]] = ()
    along: complex = -1j  # to the east
    colour: str = ""
    has_room: bool = True


def find_room(
    texts: Sequence[PlanText],
    scene: MapScene,
    scale: int,
    width: TextWidth,
    progress: Callable[[float], None],
) -> None:
    """Move the texts off each other and off the scene's lines and marks. The earlier go first."""
    index, done = SceneIndex(scene), 0
    for view, own in _tiles(texts, scale):
        progress(done / len(texts))
        done += len(own)
        work, loose = index.linework(view), [text for text in own if text.radius is not None]
        points = view.spots([text.place for text in loose])
        obstacles = Obstacles(view.frame, work.lines, work.marks, points)
        for text in (text for text in own if text.radius is None):
            _settle(text, view, obstacles, width)
        labeller = Labeller(view, obstacles, width, points[:0])
        labeller.place([_label(str(at), text) for at, text in enumerate(loose)], {})
        labeller.place_the_rest()
        boxes = {int(placed.label.key): placed.box for placed in labeller.placed}
        for at, text in enumerate(loose):
            text.has_room = at in boxes
            if text.has_room:
                text.place = view.place(boxes[at].middle)


def _tiles(texts: Sequence[PlanText], scale: int) -> Iterator[tuple[Viewport, list[PlanText]]]:
    if not texts:
        return
    side, tiles = _TILE * scale / 1000, defaultdict(list)
    corner = PaperBox.around([text.place for text in texts]).low - side / 20 * (1 + 1j)
    for text in texts:
        share = (text.place - corner) / side
        tiles[complex(floor(share.real), floor(share.imag))].append(text)
    frame = PaperBox.about(0j, _TILE * (1 + 1j))
    for tile, own in tiles.items():
        yield Viewport(frame, corner + side * (tile + 0.5 + 0.5j), scale), own


def _settle(text: PlanText, view: Viewport, obstacles: Obstacles, width: TextWidth) -> None:
    half = complex(width(text.text, text.height / CAPITAL, False), text.height) / 2 + 0.2 + 0.2j
    if text.offers:
        places, alongs = np.array(text.offers).T
        spots = LabelSpots(view.spots(places), 1j * alongs, np.zeros(len(places)))
        costs = obstacles.costs(spots, half, 0j)
        text.place, text.along = text.offers[int(costs.argmin())]
        text.has_room = bool(costs.min() < _ON_MARK)
    if text.has_room:
        obstacles.bar(TurnedBox(view.spot(text.place), half, 1j * text.along))


def _label(key: str, text: PlanText) -> MapLabel:
    words, size = (LabelWord(text.text),), text.height / CAPITAL
    return MapLabel(key, OF_POINT, words, size, [[text.place]], False, radius=text.radius or 0.0)
