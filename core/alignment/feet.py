"""The chainage and offset of points, from their feet on the nearest of some axes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..plane.places import SAME_PLACE
from .axis import ROUNDING, Axis
from .circle_tree import CircleTree, group_starts
from .elements import Elements

# A piece is nearly straight, and short enough for its bounding circle to tell something.
_PIECE_TURN, _PIECE_LENGTH, _MOST_PIECES = 0.1, 25.0, 50_000
_ONE_PLACE = 0.01  # metres along the axis within which two feet, or two ends, are one
_WIDEST_STEP = 1.0  # metres of a sideways gap past which the nearer side alone counts
_SETTLED, _MOST_STEPS = 1e-7, 12


class Miss(IntEnum):
    """Why a point has no chainage. `NONE` says that it has one."""

    NONE, NO_POINT, BEFORE_START, BEYOND_END, AT_GAP, TWO_PLACES = range(6)


@dataclass(frozen=True)
class Feet:
    """Where each of some points lies beside the axes. `axis` is the nearest one's index.

    With a `miss`, chainage and offset are NaN. A point `at_corner` lies outside a kink, on no
    normal: it has the kink's chainage and its distance.
    """

    axis: Integers
    chainage: Floats
    offset: Floats
    miss: Integers
    at_corner: Flags

    def put(self, rows: Any, others: Feet) -> None:
        """Overwrite these rows with other feet, as with those on a point's own axis."""
        for name, values in vars(others).items():
            getattr(self, name)[rows] = values


class FootFinder:
    """Cuts axes into short pieces once, and then finds the feet of many points on them."""

    def __init__(self, axes: Sequence[Axis]) -> None:
        whole = Elements.joined([axis.elements for axis in axes])
        longest = max(_PIECE_LENGTH, whole.length.sum() / _MOST_PIECES)
        pieces, element, reach = whole.divided(
            whole.length * np.maximum(whole.sharpest / _PIECE_TURN, 1 / longest)
        )
        self._pieces, self._ends = pieces, pieces.ends
        self._axis = np.repeat(np.arange(len(axes)), [len(a.elements) for a in axes])[element]
        self._chainage = np.concatenate([axis.chainage for axis in axes])[element] + reach
        self._travelled = np.cumsum(pieces.length) - pieces.length
        self._first_tangent = np.exp(1j * pieces.heading)
        self._last_tangent = np.exp(1j * pieces.end_heading)
        self._is_last = np.append(self._axis[1:] != self._axis[:-1], True)
        gaps = np.abs(np.roll(pieces.start, -1) - self._ends)
        self._goes_on = ~self._is_last & (gaps <= _ONE_PLACE)
        # By so much may the end of a piece be nearer, and still yield to a foot on the next.
        self._lead = np.where(self._is_last, 0, np.minimum(gaps, _WIDEST_STEP)) + 2 * SAME_PLACE
        self._slack = float(self._lead.max())
        middles = pieces.places(np.arange(len(pieces)), pieces.length / 2)
        self._tree = CircleTree(middles, pieces.length / 2)

    def feet(self, places: Floats) -> Feet:
        """Return each place's chainage and offset on its nearest axis, or why it has none."""
        count = len(places)
        known = np.flatnonzero(np.abs(places) < 1e12)
        feet = Feet(
            np.full(count, -1),
            np.full(count, np.nan),
            np.full(count, np.nan),
            np.full(count, Miss.NO_POINT),
            np.zeros(count, bool),
        )
        for point, piece in self._tree.pairs(places[known], self._slack):
            point, piece = self._by_chords(places, known[point], piece)
            feet.put(point[group_starts(point)], self._nearest(places[point], point, piece))
        return feet

    def _by_chords(
        self, places: Floats, point: Integers, piece: Integers
    ) -> tuple[Integers, Integers]:
        """Drop the pairs that a piece's chord and sagitta rule out."""
        pieces = self._pieces
        chord = self._ends[piece] - pieces.start[piece]
        from_start = places[point] - pieces.start[piece]
        apart = np.abs(from_start - chord * np.clip((from_start / chord).real, 0, 1))
        sagitta = pieces.sharpest[piece] * pieces.length[piece] ** 2 / 8
        kept = apart - sagitta <= _least(apart + sagitta, point) + self._slack
        return point[kept], piece[kept]

    def _reaches(self, places: Floats, piece: Integers) -> tuple[Floats, Floats]:
        """Return the reach of each piece's nearest place, and the point as seen from there.

        That is ahead + i right. A step goes to the foot on the osculating circle, so only a
        clothoid needs several.
        """
        pieces = self._pieces
        reach, seen = pieces.length[piece] / 2, np.zeros(len(piece), complex)
        moving = np.arange(len(piece))
        for _ in range(_MOST_STEPS):
            index, at = piece[moving], reach[moving]
            turned = np.exp(-1j * pieces.bearings(index, at))
            seen[moving] = local = (places[moving] - pieces.places(index, at)) * turned
            curvature = pieces.curvatures(index, at)
            angle = np.arctan2(curvature * local.real, 1 - curvature * local.imag)
            step = np.divide(angle, curvature, out=local.real.copy(), where=curvature != 0)
            reach[moving] = np.clip(at + step, 0, pieces.length[index])
            moving = moving[np.abs(reach[moving] - at) > _SETTLED]
            if not len(moving):
                break
        return reach, seen

    def _nearest(self, places: Floats, point: Integers, piece: Integers) -> Feet:
        """Choose one foot for each run of equal `point`."""
        reach, seen = self._reaches(places, piece)
        pieces = self._pieces
        apart = np.abs(seen)
        side = (seen.real > ROUNDING).astype(np.intp) - (seen.real < -ROUNDING)
        # Past a piece's end, the foot is a corner, unless the neighbour there comes nearer still.
        neighbour = (piece + side) % len(pieces)
        before_joint = np.where(side > 0, piece, neighbour)
        goes_on = self._goes_on[before_joint]
        tangent = np.where(side > 0, self._first_tangent[neighbour], self._last_tangent[neighbour])
        joint = np.where(side > 0, pieces.start[neighbour], self._ends[neighbour])
        from_joint = (places - joint) / tangent
        is_foot = (side == 0) | (goes_on & (side * from_joint.real <= ROUNDING))
        # Distances alone cannot tell feet a millimetre apart: their squares drown in rounding.
        off_normal = np.minimum(np.abs(seen.real), ROUNDING) / 100
        rank = apart + np.where(is_foot, off_normal, self._lead[before_joint])
        starts = group_starts(point)
        best = np.lexsort((rank, point))[starts]
        of_best = np.repeat(best, np.diff(starts, append=len(point)))
        travelled = self._travelled[piece] + reach
        is_other = self._axis[piece] != self._axis[piece[of_best]]
        between = np.where(is_other, np.inf, np.abs(travelled - travelled[of_best]))
        # Moving the point by SAME_PLACE changes the two distances by up to this much.
        tie = SAME_PLACE * np.minimum(2, between / np.maximum(apart, _SETTLED))
        is_rival = is_foot & (between > _ONE_PLACE) & (apart - apart[of_best] <= tie)
        has_rival = np.logical_or.reduceat(is_rival, starts)
        piece, reach, seen, side = piece[best], reach[best], seen[best], side[best]
        curvature = pieces.curvatures(piece, reach)
        at_centre = np.abs(1 + 1j * curvature * seen) < SAME_PLACE * np.abs(curvature)
        is_past = (side != 0) & ~goes_on[best]
        miss = np.select(
            [
                is_past & (side > 0) & self._is_last[piece],
                is_past & (side < 0) & self._is_last[piece - 1],
                is_past,
                has_rival | at_centre,
            ],
            [Miss.BEYOND_END, Miss.BEFORE_START, Miss.AT_GAP, Miss.TWO_PLACES],
            Miss.NONE,
        )
        # Outside a sharp corner, only both tangents together tell the side.
        to_corner = np.copysign(apart[best], seen.imag + from_joint[best].imag)
        offset = np.where(side == 0, seen.imag, to_corner)
        lost = np.where(miss == Miss.NONE, 0, np.nan)
        chainage = self._chainages(piece, reach)
        return Feet(
            self._axis[piece], chainage + lost, offset + lost, miss, (side != 0) & (lost == 0)
        )

    def _chainages(self, piece: Integers, reach: Floats) -> Floats:
        """Return the chainage at each reach. On a break itself, it is the one ahead."""
        rest = self._pieces.length[piece] - reach
        is_joint = self._goes_on[piece] & (rest < SAME_PLACE / 10)
        return self._chainage[piece + is_joint] + np.where(is_joint, 0, reach)


def _least(values: Floats, keys: Integers) -> Floats:
    """Return, beside each value, the least of those with its key."""
    starts = group_starts(keys)
    return np.repeat(np.minimum.reduceat(values, starts), np.diff(starts, append=len(keys)))
