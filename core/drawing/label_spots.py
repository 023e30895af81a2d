"""The spots that are tried for the label of a point, of a line and of an area."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Floats
from .geometry import PaperBox, course_at, cut_to, distances, inside, length_along, readable, spans
from .obstacles import LabelSpots

_AROUND = np.exp(2j * np.pi * (np.arange(24) / 24))
_NUDGES = np.array([0, *(step * way for step in (0.8, 1.8, 3) for way in _AROUND[::3])])
_SHARES = (0.5, 0.42, 0.58, 0.33, 0.67, 0.22, 0.78)
_IN_SIGHT = 35.0  # millimetres
_ROOMY = 14.0  # millimetres from a boundary, past which more room is no better


def round_a_spot(spot: complex, half: complex, gaps: Sequence[float]) -> LabelSpots:
    """Return level spots whose boxes keep one of the `gaps` from a spot. Upper right is best."""
    right = np.clip(2.2 * _AROUND.real, -1, 1) * half.real
    down = np.clip(2.2 * _AROUND.imag, -1, 1) * half.imag
    away = np.array(gaps)[:, None]
    middles = (spot + right + 1j * down + away * _AROUND).ravel()
    costs = (0.2 * abs(_AROUND - (0.8 - 0.6j)) + 0.16 * away).ravel()
    return LabelSpots(middles, np.ones(len(middles), complex), costs)


def beside_a_line(run: Sequence[complex], half: complex) -> LabelSpots:
    """Return spots along both sides of a line. Above its middle is best."""
    length = length_along(run)
    spare = max(length / 2 - half.real, 0.1 * length)
    shares = [share for share in _SHARES if abs(share - 0.5) * length <= spare]
    spots, alongs = np.array([course_at(run, share * length) for share in shares]).T
    alongs = readable(alongs)
    sides = np.array([-0.3, 0.3, -0.9, 0.9])[:, None]
    middles = spots + 1j * alongs * (sides + np.sign(sides) * half.imag)
    costs = 2 * abs(np.array(shares) - 0.5) + 0.1 * (sides > 0) + 0.8 * abs(sides)
    return LabelSpots(middles.ravel(), np.tile(alongs, len(sides)), costs.ravel())


def near_a_spot(spot: complex, along: complex) -> LabelSpots:
    """Return a spot and some close by, for a label that has a place of its own."""
    return LabelSpots(spot + _NUDGES, np.full(len(_NUDGES), along, complex), 0.1 * abs(_NUDGES))


class ShownArea:
    """As much of an area as lies in a frame, with the spots in it that have the most room.

    If any spots of `interest` are given, its label keeps near them.
    """

    def __init__(self, starts: Floats, ends: Floats, frame: PaperBox, interest: Floats) -> None:
        self._starts, self._ends, self._frame, self._interest = starts, ends, frame, interest
        whole = PaperBox.around(np.concatenate([starts, ends]))
        self.is_whole = bool(frame.holds(whole.low) and frame.holds(whole.high))
        found = []
        for along, part in ((1, np.imag), (-1j, np.real)):
            low = max(part(whole.low), part(frame.low))
            high = min(part(whole.high), part(frame.high))
            count = int(min(max((high - low) / 5, 5), 41 if interest.size else 17)) | 1
            levels = low + (high - low) * (np.arange(count) + 0.5) / count
            since, until = spans(starts, ends, along, levels, frame)
            is_long = abs(until - since) > 25
            found.append((since + until) / 2)
            found += [(since + share * (until - since))[is_long] for share in (0.2, 0.8)]
        self._spots = np.concatenate(found)

    def __bool__(self) -> bool:
        return bool(self._spots.size)

    @property
    def pole(self) -> complex:
        """The spot that is best for a label, and where a leader ends."""
        return complex(self._ranked[0].middles[0])

    @property
    def room(self) -> float:
        """How far the roomiest spot is from the outline and from the frame."""
        return self._ranked[1]

    @property
    def depth(self) -> float:
        """How far the area reaches from the edge of the frame towards its middle."""
        starts, ends, is_kept = cut_to(self._starts, self._ends, self._frame)
        spots = [self._spots, starts[is_kept], ((starts + ends) / 2)[is_kept]]
        return float(self._frame.depth_of(np.concatenate(spots)).max())

    def holds(self, spot: complex) -> bool:
        """Return whether a spot lies in the area, be it in the frame or not."""
        return bool(inside(np.array([spot]), self._starts, self._ends)[0])

    def spots(self, wished: complex | None, along: complex) -> LabelSpots:
        """Return level spots and ones along the nearest side. Those at a `wished` one are best."""
        middles, alongs, costs = self._ranked[0]
        level = np.ones(len(middles), complex)
        near = near_a_spot(self.pole, 1)
        groups = [
            (middles, level, costs),
            (middles, alongs, costs + 1),
            (near.middles, near.alongs, near.costs + costs[0]),
        ]
        if wished is not None and self._frame.holds(wished) and self.holds(wished):
            near = near_a_spot(wished, along)
            extra = self._remoteness(near.middles) + (-0.4 if along == 1 else 0.8)
            groups.append((near.middles, near.alongs, near.costs + extra))
        middles, alongs, costs = map(np.concatenate, zip(*groups))
        is_in = inside(middles, self._starts, self._ends)
        is_in[0] = True
        return LabelSpots(middles[is_in], alongs[is_in], costs[is_in])

    def _remoteness(self, spots: Floats) -> Floats:
        if not self._interest.size:
            return np.zeros(len(spots))
        away = abs(spots[:, None] - self._interest).min(axis=1)
        return np.asarray(np.maximum(away - _IN_SIGHT, 0) / _IN_SIGHT / 2)

    @cached_property
    def _ranked(self) -> tuple[LabelSpots, float]:
        spots = self._spots
        away = distances(spots, self._starts, self._ends)
        room = np.minimum(away.min(axis=1), self._frame.depth_of(spots))
        most = max(float(room.max()), 1e-6)
        off_centre = abs(spots - spots.mean())
        costs = 0.7 * (1 - np.minimum(room / min(most, _ROOMY), 1))
        costs += 0.3 * off_centre / max(off_centre.max(), 1e-6) + self._remoteness(spots)
        best = np.argsort(costs, kind="stable")[:30]
        way = (self._ends - self._starts)[away[best].argmin(axis=1)]
        return LabelSpots(spots[best], readable(way / abs(way)), costs[best]), most
