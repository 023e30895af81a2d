"""Places the labels of one view of a map, so that no two of them overlap.

The labels with the least choice go first, and each takes its cheapest spot. Only when all required
ones have tried to stand freely by their things do the rest get leaders.
"""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import radians

import numpy as np

from ..arrays import Floats
from .choices import LabelMove
from .geometry import TurnedBox, course_at, distances, length_along, runs_in, sides_of
from .label_spots import ShownArea, beside_a_line, near_a_spot, round_a_spot
from .obstacles import BARRED, LabelSpots, Obstacles
from .page import CAPITAL, LEFT, Inscription, Stroke, TextWidth
from .scene import OF_AREA, OF_LINE, OF_POINT, MapLabel, MapSign
from .viewport import Viewport

_FREE = 2.9  # the most that a spot costs which lies on no boundary and no mark
_AT_THE_EDGE, _UNSEEN = 7.0, 0.3  # millimetres: of an area on the page, and of room in it
_LEADER, _TROUBLED = 1.6, 8.0
_NEAR, _AWAY, _FAR = (0.35, 1.0), (2.5, 4, 6, 8.5, 11.5), (16, 21, 27, 35, 45)
_UNDER_SIGN, _WITHOUT_LEADER, _LEADER_WIDTH = 0.8, 2.2, 0.1


@dataclass(frozen=True)
class _Look:
    """One way to write a label, with the half size of its box."""

    size: float
    sign: MapSign | None
    half: complex

    @property
    def gap(self) -> complex:
        """What the box needs besides, for accents and descenders."""
        return complex(0.25, 0.2 * self.size)


@dataclass
class SetLabel:
    """A label that has its `box`, with what is painted for it. `anchor` is its thing's spot.

    One that `is_troubled` lies on a mark or far from its thing, so that a detail would serve it.
    """

    label: MapLabel
    box: TurnedBox
    anchor: complex
    has_leader: bool = False
    is_moved: bool = False
    is_troubled: bool = False
    strokes: list[Stroke] = field(default_factory=list)
    texts: list[Inscription] = field(default_factory=list)


@dataclass
class _Thing:
    """What a label belongs to, as it lies on the paper."""

    label: MapLabel
    anchor: complex
    looks: list[_Look]
    run: Sequence[complex] = ()
    area: ShownArea | None = None


class Labeller:
    """Sets labels in a view. `unplaced` then has the required ones that found no room at all.

    The required labels of large areas keep near the spots of `interest`.
    """

    def __init__(
        self, view: Viewport, obstacles: Obstacles, width: TextWidth, interest: Floats
    ) -> None:
        shown = interest[view.frame.holds(interest)]
        self._interest = shown[:: len(shown) // 100 + 1]
        self._view, self._obstacles, self._width = view, obstacles, width
        self.placed: list[SetLabel] = []
        self.unplaced: list[MapLabel] = []
        self._waiting: list[MapLabel] = []

    def place(self, labels: Sequence[MapLabel], moves: Mapping[str, LabelMove]) -> None:
        """Place the moved labels and then the required ones, if their things are in the view."""
        self._waiting = [t for t in labels if not (t.is_required or t.key in moves)]
        first = (label for label in labels if label.is_required or label.key in moves)
        things = [thing for thing in map(self._thing, first) if thing]
        things = [t for t in things if not self._put_moved(t, moves.get(t.label.key))]
        required = sorted((t for t in things if t.label.is_required), key=_freedom)
        rounds: list[Callable[[_Thing], bool]] = [self._put_freely, self._put_anyhow]
        for put in rounds:
            required = [thing for thing in required if not put(thing)]
        self.unplaced = [thing.label for thing in required]
        self._waiting += [thing.label for thing in things if not thing.label.is_required]

    def place_the_rest(self) -> None:
        """Place those of the other labels that find room. No required label moves for them."""
        things = (thing for thing in map(self._thing, self._waiting) if thing)
        others = sorted((t for t in things if not t.area or t.area.room > _UNSEEN), key=_is_no_area)
        self._waiting = []
        for thing in [thing for thing in others if not self._put_freely(thing)]:
            if thing.area.is_whole if thing.area else thing.label.kind == OF_AREA:
                self._put_aside(thing, _AWAY + _FAR[:1], _FREE + 3)

    def _thing(self, label: MapLabel) -> _Thing | None:
        view, frame = self._view, self._view.frame
        if label.kind == OF_LINE:
            spots = view.spots(label.lines[0])
            run = max(runs_in(spots, frame), key=length_along, default=None)
            if not run or length_along(run) < min(0.6 * length_along(spots.tolist()), 30):
                return None
            return _Thing(label, course_at(run, length_along(run) / 2)[0], self._looks(label), run)
        if label.kind == OF_AREA and label.lines:
            starts, ends = map(view.spots, sides_of(label.lines))
            interest = self._interest if label.is_required else self._interest[:0]
            area = ShownArea(starts, ends, frame, interest) if starts.size else None
            if area and label.is_required and not area.is_whole and area.depth < _AT_THE_EDGE:
                label = replace(label, is_required=False)  # another page shows more of it
            if not area or not (area.is_whole or label.is_required or area.room > 1):
                return None
            return _Thing(label, area.pole, self._looks(label), area=area)
        spot = view.spot(label.places[0])
        return _Thing(label, spot, self._looks(label)) if frame.holds(spot) else None

    def _looks(self, label: MapLabel) -> list[_Look]:
        small = label.least_size or label.size
        ways = [(label.size, label.sign), (small, label.sign), (small, None)]
        looks: list[_Look] = []
        for size, sign in ways:
            wide = sum(self._width(word.text, size, False) for word in label.words) / 2
            high = size * (0.5 if "(" in label.text else CAPITAL / 2)
            if sign:
                wide, high = max(wide, sign.half.real), high + sign.half.imag + _UNDER_SIGN / 2
            look = _Look(size, sign, complex(wide + 0.15, high + 0.2))
            if look not in looks:
                looks.append(look)
        return looks

    def _put_moved(self, thing: _Thing, move: LabelMove | None) -> bool:
        if move is None:
            return False
        middle = self._view.spot(move.to) if move.is_on_ground else thing.anchor + move.to
        spots = LabelSpots(np.array([middle]), np.array([rect(1, radians(move.turn))]), np.zeros(1))
        for look in thing.looks:
            cost = self._obstacles.costs(spots, look.half, look.gap)[0]
            if cost < _FREE or (look is thing.looks[-1] and cost < BARRED / 2):
                box = TurnedBox(middle, look.half, complex(spots.alongs[0]))
                self._write(thing, look, box, _is_astray(thing, box)).is_moved = True
                return True
        return False

    def _put_freely(self, thing: _Thing) -> bool:
        """Put a label in or by its thing, if it then lies on nothing that matters."""
        label = thing.label
        if thing.run and length_along(thing.run) < 2 * thing.looks[0].half.real * 0.8:
            return False
        spots = self._own_spots(thing)
        for look in (look for look in thing.looks if look.sign or not label.keeps_sign):
            costs = self._obstacles.costs(spots, look.half, look.gap)
            if label.kind == OF_POINT:
                costs += self._obstacles.misleading(spots, look.half, thing.anchor)
            costs[costs - spots.costs >= _FREE] = BARRED
            if costs.min() < BARRED:
                self._write(thing, look, _best(spots, costs, look), has_leader=False)
                return True
        return False

    def _own_spots(self, thing: _Thing) -> LabelSpots:
        label, half = thing.label, thing.looks[0].half
        if thing.area:
            wished = None if label.place is None else self._view.spot(label.place)
            return thing.area.spots(wished, label.along)
        if thing.run:
            return beside_a_line(thing.run, half)
        if label.kind == OF_POINT:
            return round_a_spot(thing.anchor, half, [label.radius + gap for gap in _NEAR])
        return self._obstacles.on_this_side(near_a_spot(thing.anchor, label.along), thing.anchor)

    def _put_anyhow(self, thing: _Thing) -> bool:
        """Put a label on a leader, or across a line where that is the lesser evil."""
        look = thing.looks[0]
        if thing.label.kind != OF_AREA:
            spots = self._own_spots(thing)
            costs = self._obstacles.costs(spots, look.half, look.gap)
            if thing.run:
                costs += 6 * max(0, 1 - length_along(thing.run) / (2 * look.half.real))
            else:
                costs += self._obstacles.misleading(spots, look.half, thing.anchor)
            if costs.min() < 5:
                if not self._put_aside(thing, _AWAY, costs.min()):
                    self._write(thing, look, _best(spots, costs, look), has_leader=False)
                return True
        return self._put_aside(thing, _AWAY, 9) or self._put_aside(thing, _AWAY + _FAR, BARRED / 2)

    def _put_aside(self, thing: _Thing, gaps: Sequence[float], most: float) -> bool:
        label = thing.label
        look = thing.looks[0 if label.is_required and not label.keeps_sign else -1]
        spots = round_a_spot(thing.anchor, look.half, [label.radius + gap for gap in gaps])
        costs = self._obstacles.costs(spots, look.half, look.gap) + _LEADER
        is_open = costs < most
        spots, costs = LabelSpots(*(values[is_open] for values in spots)), costs[is_open]
        if costs.size:
            costs += self._obstacles.leader_costs(spots, look.half, thing.anchor)
        if costs.min(initial=most) >= most:
            return False
        placed = self._write(thing, look, _best(spots, costs, look), has_leader=True)
        placed.is_troubled = bool(costs.min() > _TROUBLED)
        return True

    def _write(self, thing: _Thing, look: _Look, box: TurnedBox, has_leader: bool) -> SetLabel:
        label, size, along = thing.label, look.size, box.along
        placed = SetLabel(label, box, thing.anchor, has_leader)
        down = look.sign.half.imag + _UNDER_SIGN / 2 if look.sign else 0
        if look.sign:
            sign = look.sign.at(box.middle + 1j * along * (down - box.half.imag - 0.2), along)
            placed.strokes += sign.strokes
            placed.texts += sign.texts
        elif label.sign and label.keeps_sign:
            placed.strokes += label.sign.at(thing.anchor).strokes
        widths = [self._width(word.text, size, False) for word in label.words]
        start = box.middle + complex(-sum(widths) / 2, down) * along
        for word, wide in zip(label.words, widths):
            base = start + 1j * along * size * CAPITAL / 2
            placed.texts.append(Inscription(base, word.text, size, word.colour, LEFT, phase(along)))
            if word.struck:
                placed.strokes.append(Stroke([start, start + wide * along], colour=word.struck))
            start += wide * along
        if has_leader:
            placed.strokes += _leader(label, thing.anchor, box.nearest(thing.anchor))
            self._obstacles.add_leader(thing.anchor, box.nearest(thing.anchor))
        self._obstacles.bar(TurnedBox(box.middle, box.half + look.gap, along))
        self.placed.append(placed)
        return placed


def _freedom(thing: _Thing) -> float:
    """Small areas have the least choice, then lines, then points, and large areas the most."""
    if thing.area:
        return thing.area.room
    return 7.0 if thing.run else 8.0


def _is_no_area(thing: _Thing) -> bool:
    return thing.label.kind != OF_AREA


def _best(spots: LabelSpots, costs: Floats, look: _Look) -> TurnedBox:
    at = costs.argmin()
    return TurnedBox(complex(spots.middles[at]), look.half, complex(spots.alongs[at]))


def _is_astray(thing: _Thing, box: TurnedBox) -> bool:
    """Return whether a moved label needs a leader to show what it belongs to."""
    if thing.area:
        return not thing.area.holds(box.middle)
    if thing.run:
        away = distances(np.array([box.middle]), *sides_of([thing.run])).min()
        return bool(away > box.half.imag + _WITHOUT_LEADER)
    return abs(box.nearest(thing.anchor) - thing.anchor) > thing.label.radius + _WITHOUT_LEADER


def _leader(label: MapLabel, start: complex, end: complex) -> list[Stroke]:
    """An area's leader points at its label, as in the cadastral map."""
    colour, length = label.words[0].colour, abs(end - start)
    if length < 1:
        return []
    along = (end - start) / length
    lines = [[start + label.radius * along if label.kind == OF_POINT else start, end]]
    if label.kind == OF_AREA:
        lines.append([end - (1 + 0.3j) * along, end, end - (1 - 0.3j) * along])
    return [Stroke(line, _LEADER_WIDTH, colour) for line in lines]
