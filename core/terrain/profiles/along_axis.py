"""The ground along an axis and square to it, with a point at every edge of the model.

As everywhere along an axis, a place is X + iY. An offset is positive to the right.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...alignment.axis import ROUNDING, Axis
from ...alignment.curves import MOST_DETAIL_POINTS
from ...alignment.sections import CrossSections, at_interval
from ...arrays import Flags, Floats, Integers, counting
from ...errors import KrovakError
from ...geodesy.axes import to_east_north
from ...i18n import tr
from ..model import ON_EDGE, Progress, TerrainModel
from ..volumes.pieces import strip_boxes

# Why a line has a point. Of two reasons at one place, the later holds.
ON_CURVE, AT_EDGE, AT_STAKE = range(3)
CAUSES = ("curve", "edge", "stake")
MOST_SECTIONS, WIDEST = 20_000, 10_000

_SAGITTA = 0.00002  # metres between a curve and its chords
_HEIGHT_MISS = 0.0001  # metres between the ground on a curve and the line through its points
_SAME_SPOT, _SAME_HEIGHT = 0.00001, 0.001


@dataclass(frozen=True)
class GroundTrace:
    """Points of the ground in the order of their distance `along` a line.

    `part` counts the unbroken stretches from 1, between which there is no model. `cause` is an
    index into `CAUSES`. A vertical step has two points at one distance.
    """

    along: Floats
    h: Floats
    part: Integers
    cause: Integers

    def __len__(self) -> int:
        return len(self.h)

    @property
    def is_end(self) -> Flags:
        """Whether each point is the first or the last of its part."""
        return (np.diff(self.part, prepend=0) != 0) | (np.diff(self.part, append=0) != 0)

    def taken(self, rows: Integers | slice, shift: float = 0.0) -> GroundTrace:
        """Return some of the points with their parts counted anew, and `shift` added to `along`."""
        part = self.part[rows]
        return GroundTrace(
            self.along[rows] + shift, self.h[rows], part - part[:1] + 1, self.cause[rows]
        )

    def gaps(self, start: float, end: float) -> list[tuple[float, float]]:
        """Return the stretches between two distances that have no ground."""
        last = np.flatnonzero(np.diff(self.part))
        lows = [start, *self.along[last].tolist(), *self.along[-1:].tolist()]
        highs = [*self.along[:1].tolist(), *self.along[last + 1].tolist(), end]
        return [(low, high) for low, high in zip(lows, highs) if high - low > ROUNDING]


@dataclass(frozen=True)
class GroundSection:
    """A cross-section, along which the distance is the offset. `right` is the unit vector to the
    right of its `centre`, and `along` the true distance of that from the start of the axis."""

    number: int
    name: str
    chainage: float
    along: float
    centre: complex
    right: complex
    ground: GroundTrace


class LongProfile:
    """The ground on an axis, along its true length. The `stakes` have points of their own."""

    def __init__(
        self, model: TerrainModel, axis: Axis, stakes: Floats, progress: Progress = lambda _: None
    ) -> None:
        self.axis, elements = axis, axis.elements
        self.joints = joints_of(axis)
        marks = np.unique(np.concatenate((self.joints, np.clip(stakes, 0, self.joints[-1]))))
        marks = marks[np.diff(marks, prepend=-1) > _SAME_SPOT]
        lengths, index = np.diff(marks), self.located((marks[:-1] + marks[1:]) / 2)[0]
        counts = np.ceil(lengths * np.sqrt(elements.sharpest[index] / (8 * _SAGITTA)))
        stretch, rank = counting(np.maximum(counts, 1).astype(np.intp))
        along = np.append(marks[stretch] + rank * (lengths / counts.clip(1))[stretch], marks[-1])
        index, causes = index[stretch], np.where(np.append(rank, 0) == 0, AT_STAKE, ON_CURVE)
        starts, ends = (
            elements.places(index, at - self.joints[index]) for at in (along[:-1], along[1:])
        )
        ground = _ground_on(
            model,
            np.array([starts, ends]),
            np.array([along[:-1], along[1:]]),
            np.array([causes[:-1], causes[1:]]),
            progress,
        )
        self.ground = ground.taken(np.flatnonzero(_needed(ground)))

    def located(self, along: Floats) -> tuple[Integers, Floats]:
        """Return the element and the reach at each distance. A joint belongs to what follows."""
        index = np.searchsorted(self.joints[1:-1], along + _SAME_SPOT, "right")
        return index, along - self.joints[index]

    def chainages(self, along: Floats) -> Floats:
        """Return the chainage at each true distance from the start."""
        index, reach = self.located(along)
        return self.axis.chainage[index] + reach

    def places(self) -> Floats:
        """Return the place of each point of the ground, exactly on the axis."""
        return self.axis.elements.places(*self.located(self.ground.along))


def joints_of(axis: Axis) -> Floats:
    """Return the true distance from the start of an axis to each element, and to its end."""
    return np.append(0.0, np.cumsum(axis.elements.length))


def section_places(axis: Axis, interval: float, with_main_points: bool) -> CrossSections:
    """Return the multiples of the interval and both ends, and the other main points if asked."""
    every = at_interval(axis, interval)
    chainages = axis.chainage[every.index] + every.reach
    is_kept = np.abs(chainages - np.round(chainages / interval) * interval) <= ROUNDING
    is_kept[[0, -1]] = True
    rows = np.flatnonzero(is_kept | with_main_points)
    return CrossSections(every.index[rows], every.reach[rows], [every.names[row] for row in rows])


def cross_sections(
    model: TerrainModel,
    axis: Axis,
    places: CrossSections,
    width: float,
    progress: Progress = lambda _: None,
) -> list[GroundSection]:
    """Return the sections that reach `width` to each side. One at a kink halves its angle."""
    index, reach, elements = places.index, places.reach, axis.elements
    if len(index) > MOST_SECTIONS:
        raise KrovakError(
            tr(
                "That takes {count} cross-sections, and the limit is {limit}. Widen INTERVAL.",
                count=len(index),
                limit=MOST_SECTIONS,
            )
        )
    centres, ahead = elements.places(index, reach), np.exp(1j * elements.bearings(index, reach))
    halving = ahead + np.exp(1j * elements.end_heading[index - 1])
    is_joint = (index > 0) & (np.abs(reach) < _SAME_SPOT) & (np.abs(halving) > 1e-6)
    ahead[is_joint] = halving[is_joint] / np.abs(halving[is_joint])
    # The sections are laid end to end with gaps between them, and cut as one line.
    middles, halves = np.arange(len(index)) * 4.0 * width, np.array([[-width, 0], [0, width]])
    ends = (centres[:, None] + 1j * ahead[:, None] * halves[:, None]).reshape(2, -1)
    along = (middles[:, None] + halves[:, None]).reshape(2, -1)
    ground = _ground_on(model, ends, along, np.full(along.shape, AT_STAKE), progress)
    firsts = np.append(np.searchsorted(ground.along, middles - 2 * width), len(ground))
    chainages, distances = axis.chainage[index] + reach, joints_of(axis)[index] + reach
    return [
        GroundSection(
            at + 1,
            places.names[at] or "",
            float(chainages[at]),
            float(distances[at]),
            complex(centres[at]),
            complex(1j * ahead[at]),
            ground.taken(slice(firsts[at], firsts[at + 1]), -middles[at]),
        )
        for at in range(len(index))
    ]


def _ground_on(
    model: TerrainModel, ends: Floats, along: Floats, causes: Integers, progress: Progress
) -> GroundTrace:
    """Return the ground on straight pieces of a line. Each array has a row for their starts and a
    row for their ends."""
    east, north = to_east_north(ends.imag, ends.real)
    starts, ways = east[0] + 1j * north[0], np.diff(east + 1j * north, axis=0)[0]
    size = 4 * float(np.sqrt(np.median(model.areas)))
    strip, boxes = strip_boxes(starts, ways, np.zeros_like(ways), size)
    spans: list[Floats] = [np.zeros((3, 2, 0))]
    count = 0
    for box, triangle in model.tree.pairs(boxes):
        progress(float(box[0]) / len(strip) if len(box) else 0.0)
        keys = np.unique(strip[box] * np.int64(len(model.areas)) + triangle)
        piece, triangle = np.divmod(keys, len(model.areas))
        meets, share, h = _crossed(model, triangle, starts[piece], ways[piece])
        piece, own = piece[meets], np.clip(share, 0, 1)
        span = share[1] - share[0]
        h = h[0] + (h[1] - h[0]) * (own - share[0]).clip(0, span) / np.where(span > 0, span, 1)
        cause = np.where(
            share < 0, causes[0, piece], np.where(share > 1, causes[1, piece], AT_EDGE)
        )
        at = along[0, piece] + own * (along[1, piece] - along[0, piece])
        for end in (0, 1):
            is_stake = causes[end, piece] == AT_STAKE
            cause[is_stake & (np.abs(at - along[end, piece]) <= _SAME_SPOT)] = AT_STAKE
        spans.append(np.array([at, h, cause]))
        count += int((cause[0] != ON_CURVE).sum())
        if count > 4 * MOST_DETAIL_POINTS:  # a point may come from several triangles
            break
    ground = _joined(*np.concatenate(spans, axis=2))
    if max(count / 4, (ground.cause != ON_CURVE).sum()) > MOST_DETAIL_POINTS:
        raise KrovakError(
            tr(
                "That takes over {limit} points. Widen INTERVAL, or take a part of the axis.",
                limit=MOST_DETAIL_POINTS,
            )
        )
    return ground


def _crossed(
    model: TerrainModel, triangle: Integers, starts: Floats, ways: Floats
) -> tuple[Flags, Floats, Floats]:
    """Return which pieces meet their triangles. For those, also return where their lines enter
    and leave, as shares of the piece, and the heights there."""
    rows, lengths = model.triangles[triangle], np.abs(ways)[:, None]
    turned = (model.east[rows] + 1j * model.north[rows] - starts[:, None]) / ways[:, None]
    left = np.where(np.abs(turned.imag) * lengths <= ON_EDGE, 0, turned.imag)
    after, h = (1, 2, 0), model.h[rows]
    crosses = left * left[:, after] < 0
    part = np.where(crosses, left / np.where(crosses, left - left[:, after], 1), 0)
    share = turned.real + part * (turned.real[:, after] - turned.real)
    h = h + part * (h[:, after] - h)
    is_met = crosses | (left == 0)
    first = np.where(is_met, share, np.inf).argmin(axis=1)
    last = np.where(is_met, share, -np.inf).argmax(axis=1)
    both, slack = (np.arange(len(rows)), np.array([first, last])), ON_EDGE / lengths[:, 0]
    share, h = share[both], h[both]
    meets = is_met.any(axis=1) & (share[0] <= 1 + slack) & (share[1] >= -slack)
    return meets, share[:, meets], h[:, meets]


def _joined(along: Floats, h: Floats, cause: Floats) -> GroundTrace:
    """Return the points of spans, whose starts and ends are the two rows of each array."""
    if not along.size:
        return GroundTrace(along[0], h[0], np.zeros(0, np.intp), np.zeros(0, np.intp))
    lows, highs = np.sort(along[0]), np.sort(along[1])
    part_starts = lows[np.append(True, lows[1:] > highs[:-1] + _SAME_SPOT)]
    # At a vertical step, the ground that ends there comes before that which starts there.
    order = np.argsort(along.ravel(), kind="stable")
    spot = np.cumsum(np.diff(along.ravel()[order], prepend=-np.inf) > _SAME_SPOT)
    order = order[np.lexsort((np.tile(along.sum(axis=0), 2)[order], spot))]
    along, h, cause = along.ravel()[order], h.ravel()[order], cause.ravel()[order]
    is_new = (np.diff(spot, prepend=0) > 0) | (np.abs(np.diff(h, prepend=h[0])) > _SAME_HEIGHT)
    firsts = np.flatnonzero(is_new)
    along = np.maximum.accumulate(along[firsts])
    part = np.searchsorted(part_starts, along + _SAME_SPOT, "right")
    return GroundTrace(along, h[firsts], part, np.maximum.reduceat(cause, firsts).astype(np.intp))


def _needed(ground: GroundTrace) -> Flags:
    """Keep as many of the chords' ends as the heights between the other points need."""
    is_kept = (ground.cause != ON_CURVE) | ground.is_end
    while not is_kept.all():
        line = np.interp(ground.along, ground.along[is_kept], ground.h[is_kept])
        miss = np.where(is_kept, 0, np.abs(ground.h - line))
        worst = np.maximum.reduceat(miss, np.flatnonzero(is_kept))[np.cumsum(is_kept) - 1]
        is_added = (miss > _HEIGHT_MISS) & (miss == worst)
        if not is_added.any():
            break
        is_kept |= is_added
    return is_kept
