"""What is already on the paper, and what it would cost to put a label at some spots."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .geometry import (
    PaperBox,
    TurnedBox,
    boxes_touch,
    lines_touch,
    nearest_in,
    sides_of,
    upright_halves,
)

BARRED = 1e6  # the cost of lying on a label or off the map
_ON_LEADER, _ON_MARK = 12.0, 10.0
_FURTHER_LINE, _LEADER_OVER_LINE, _LEADER_OVER_LEADER = 0.15, 0.25, 2.5
_LEADER_ALONG_LINE = 4.0  # where it could not be seen
_UNNOTICED = 0.5  # the weight of a line that a leader may cross for nothing
_BOUNDARY = 3.0  # the weight of a line that may part two areas
_MISLEADING = 4.0  # of standing nearer to another point than to one's own


class LabelSpots(NamedTuple):
    """Where a label might stand: its `middles`, its directions, and how little it likes each."""

    middles: Floats
    alongs: Floats
    costs: Floats


class Obstacles:
    """The lines, marks and labels in a `frame`. `points` are the spots that have numbers."""

    def __init__(
        self,
        frame: PaperBox,
        lines: Sequence[tuple[Sequence[complex], float]],
        marks: Sequence[TurnedBox],
        points: Floats,
    ) -> None:
        """Each of the `lines` comes with the cost of lying on it."""
        self.frame, self._points = frame, points
        starts, ends = sides_of(spots for spots, _ in lines)
        weights = [w for spots, w in lines for a, b in zip(spots, spots[1:]) if a != b]
        way = (ends - starts) / 2
        # Rows of a middle, the way from it to the end, the half size of its box, and the cost.
        self._lines: Floats = np.array(
            [starts + way, way, abs(way.real) + 1j * abs(way.imag), weights]
        )
        # Rows of a middle, the half size, the direction, and the cost.
        self._boxes: Floats = (
            np.array([(*box, _ON_MARK) for box in marks], complex).reshape(-1, 4).T
        )

    def bar(self, box: TurnedBox) -> None:
        """Keep all later labels off a box."""
        self._boxes = np.column_stack([self._boxes, (*box, BARRED)])

    def add_leader(self, start: complex, end: complex) -> None:
        """Make it costly for later labels and leaders to cross a leader."""
        way = (end - start) / 2
        row = (start + way, way, complex(abs(way.real), abs(way.imag)), _ON_LEADER)
        self._lines = np.column_stack([self._lines, row])

    def costs(self, spots: LabelSpots, half: complex, gap: complex) -> Floats:
        """Return what each spot costs a label of this half size, which keeps a `gap` to others."""
        middles, alongs = spots.middles[:, None], spots.alongs[:, None]
        reach = upright_halves(half + gap, spots.alongs)
        low, high = spots.middles - reach, spots.middles + reach
        costs = spots.costs + BARRED * ~(self.frame.holds(low) & self.frame.holds(high))
        lines, boxes = self._near(PaperBox.around(np.concatenate([low, high])))
        if lines.size:
            touch = lines_touch(lines[0] - middles, lines[1], half, alongs)
            costs += (touch * lines[3].real).max(axis=1) + _FURTHER_LINE * touch.sum(axis=1)
        for wide, some in ((half + gap, boxes[3] == BARRED), (half, boxes[3] != BARRED)):
            if some.any():
                middle, halves, along, weight = boxes[:, some]
                touch = boxes_touch(middle - middles, wide, alongs, halves, along)
                costs += (touch * weight.real).sum(axis=1)
        return np.asarray(costs)

    def misleading(self, spots: LabelSpots, half: complex, own: complex) -> Floats:
        """Return a cost for the spots where a point's label would seem to be another point's."""
        apart = abs(self._points - own)
        others = self._points[(apart > 1e-6) & (apart < 2 * abs(half) + 6)]
        if not others.size:
            return np.zeros(len(spots.middles))
        points = np.append(others, own)
        away = abs(nearest_in(spots.middles[:, None], half, spots.alongs[:, None], points) - points)
        return np.asarray(_MISLEADING * (away[:, :-1].min(axis=1) < away[:, -1] + 0.3))

    def on_this_side(self, spots: LabelSpots, own: complex) -> LabelSpots:
        """Return the spots with those barred that a boundary parts from their `own` spot."""
        lines, _ = self._near(PaperBox.around(np.append(spots.middles, own)))
        lines = lines[:, lines[3].real >= _BOUNDARY]
        way = (spots.middles[:, None] - own) / 2
        touch = lines_touch(
            lines[0] - own - way, lines[1], abs(way) + 0j, np.exp(1j * np.angle(way))
        )
        return spots._replace(costs=spots.costs + BARRED * touch.any(axis=1))

    def leader_costs(self, spots: LabelSpots, half: complex, target: complex) -> Floats:
        """Return what a leader from each spot to the `target` would cost by what it crosses."""
        ends = nearest_in(spots.middles, half, spots.alongs, target)
        length = np.maximum(abs(ends - target), 1e-6)
        along = ((ends - target) / length)[:, None]
        # What passes through the target itself is crossed by every leader alike.
        reach = np.maximum(length - 0.9, 0)[:, None] / 2
        middles = ends[:, None] - reach * along
        lines, boxes = self._near(PaperBox.around(np.append(ends, target)))
        lines = lines[:, lines[3].real > _UNNOTICED]
        touch = lines_touch(lines[0] - middles, lines[1], reach + 0.15j, along)
        weights = np.where(lines[3] == _ON_LEADER, _LEADER_OVER_LEADER, _LEADER_OVER_LINE)
        is_along = abs((lines[1] * along.conj()).imag) < 0.25 * abs(lines[1])
        costs = (touch * (weights + _LEADER_ALONG_LINE * is_along)).sum(axis=1)
        touch = lines_touch(middles - boxes[0], reach * along, boxes[1], boxes[2])
        return np.asarray(costs + (touch * np.where(boxes[3] == BARRED, 15, 2)).sum(axis=1))

    def _near(self, box: PaperBox) -> tuple[Floats, Floats]:
        lines, boxes = self._lines, self._boxes
        return (
            lines[:, box.meets(lines[0], lines[2])],
            boxes[:, box.meets(boxes[0], abs(boxes[1]) * (1 + 1j))],
        )
