"""A piece of the ground in a frame on the paper, and the lines and marks that show in it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress
from math import ceil, floor, sqrt
from typing import Generic, TypeVar

import numpy as np

from ..arrays import Floats
from .geometry import PaperBox, TurnedBox, course_at, length_along, runs_in, sides_of, spans
from .page import Stroke
from .scene import DrawnLine, Hatching, MapScene, MapSign

_Item = TypeVar("_Item")
_RISING, _FALLING = (1 - 1j) / sqrt(2), (1 + 1j) / sqrt(2)
_HATCH_WIDTH, _ON_STRIP = 0.1, 0.4


@dataclass(frozen=True)
class Viewport:
    """The ground about the place `centre` at 1:`scale`, in a `frame` with north up."""

    frame: PaperBox
    centre: complex
    scale: int

    def spot(self, place: complex) -> complex:
        """Return where a place is on the paper. X runs down it, and Y to the left."""
        return self.frame.middle + (place - self.centre) * (1000j / self.scale)

    def spots(self, places: Sequence[complex] | Floats) -> Floats:
        """Return where each of some places is on the paper."""
        return self.frame.middle + (np.asarray(places, complex) - self.centre) * (
            1000j / self.scale
        )

    def place(self, spot: complex) -> complex:
        """Return the place on the ground that a spot of the paper shows."""
        return self.centre + (spot - self.frame.middle) * (self.scale / 1000j)

    @property
    def ground(self) -> PaperBox:
        """The box of the places that the frame shows."""
        return PaperBox.around([self.place(self.frame.low), self.place(self.frame.high)])


class BoxedItems(Generic[_Item]):
    """Things with the boxes of their places, so that a view quickly finds its own."""

    def __init__(self, items: Sequence[_Item], places: Sequence[Sequence[complex]]) -> None:
        self._items = items
        flat = np.array([z for some in places for z in some] or [0], complex)
        firsts = np.cumsum([0, *map(len, places)])[:-1]
        low, high = (
            extreme.reduceat(flat.real, firsts) + 1j * extreme.reduceat(flat.imag, firsts)
            for extreme in (np.minimum, np.maximum)
        )
        self._middles, self._halves = (low + high) / 2, (high - low) / 2

    def shown_in(self, view: Viewport) -> list[_Item]:
        """Return the things whose boxes reach into a view, in their order."""
        return list(compress(self._items, view.ground.meets(self._middles, self._halves).tolist()))


@dataclass
class Linework:
    """A view without its labels. `hatches` lie lowest, and a label blanks them out.

    `lines` with their weights, and `marks`, are what labels keep off.
    """

    hatches: list[Stroke] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    lines: list[tuple[Sequence[complex], float]] = field(default_factory=list)
    marks: list[TurnedBox] = field(default_factory=list)

    def add_sign(self, sign: MapSign, spot: complex, along: complex) -> None:
        """Draw a sign, and keep labels off it."""
        self.strokes += sign.at(spot, along).strokes
        self.marks.append(TurnedBox(spot, sign.half * 0.8, along))


class SceneIndex:
    """A scene whose things can be found by the view that shows them."""

    def __init__(self, scene: MapScene) -> None:
        self.labels = BoxedItems(scene.labels, [label.places for label in scene.labels])
        self._lines = BoxedItems(scene.lines, [line.places for line in scene.lines])
        self._marks = BoxedItems(scene.marks, [[mark.place] for mark in scene.marks])
        outlines = [[z for line in area.outline for z in line] for area in scene.hatchings]
        self._hatchings = BoxedItems(scene.hatchings, outlines)

    def linework(self, view: Viewport) -> Linework:
        """Draw the hatchings, the lines and the marks of a view, cut to its frame."""
        work = Linework()
        for hatching in self._hatchings.shown_in(view):
            hatches = list(_hatches(hatching, view))
            work.hatches += hatches
            if hatching.is_strip:  # which a label would hide
                work.lines += [(stroke.spots, _ON_STRIP) for stroke in hatches]
        for line in self._lines.shown_in(view):
            for run in _runs(line, view):
                _draw_line(line, run, work)
        for mark in self._marks.shown_in(view):
            work.add_sign(mark.sign, view.spot(mark.place), mark.along)
        return work


def _runs(line: DrawnLine, view: Viewport) -> list[list[complex]]:
    spots, (low, high) = list(map(view.spot, line.places)), view.frame
    if all(low.real <= z.real <= high.real and low.imag <= z.imag <= high.imag for z in spots):
        return [spots]
    return runs_in(np.array(spots), view.frame)


def _draw_line(line: DrawnLine, run: list[complex], work: Linework) -> None:
    pen = line.pen
    work.strokes.append(Stroke(run, pen.width, pen.colour, pen.dashes))
    work.lines.append((run, pen.weight))
    length = length_along(run) if line.sign or pen.tick else 0
    if line.sign and length > line.least:
        work.add_sign(line.sign, *course_at(run, length / 2))
    if pen.tick:
        for reached in np.arange(pen.dashes[0] / 2, length, sum(pen.dashes)).tolist():
            spot, along = course_at(run, reached)
            work.strokes.append(Stroke([spot, spot + 1j * pen.tick * along], pen.width, pen.colour))


def _hatches(hatching: Hatching, view: Viewport) -> Iterator[Stroke]:
    starts, ends = map(view.spots, sides_of(hatching.outline))
    found = []
    for along in (_RISING, _FALLING) if hatching.is_strip else (_RISING,):
        own, framed = ((np.array(z) / along).imag for z in (starts, view.frame.outline))
        low, high = max(own.min(), framed.min()), min(own.max(), framed.max())
        steps = np.arange(ceil(low / hatching.spacing), floor(high / hatching.spacing) + 1)
        found.append(spans(starts, ends, along, steps * hatching.spacing, view.frame))
    since, until = max(found, key=lambda pieces: len(pieces[0]))
    for ends_of_stroke in zip(since.tolist(), until.tolist()):
        yield Stroke(ends_of_stroke, _HATCH_WIDTH, hatching.colour)
