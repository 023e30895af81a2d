"""Boxes, lines and areas on the paper, where a spot is millimetres right plus i times down."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats


class PaperBox(NamedTuple):
    """An upright box from its upper left corner `low` to its lower right corner `high`."""

    low: complex
    high: complex

    @classmethod
    def around(cls, spots: Floats | Sequence[complex]) -> PaperBox:
        """Make the least box that holds these spots, of which there must be one."""
        right, down = np.real(spots), np.imag(spots)
        return cls(complex(right.min(), down.min()), complex(right.max(), down.max()))

    @classmethod
    def about(cls, middle: complex, size: complex) -> PaperBox:
        """Make a box of a `size`, which is its width plus i times its height."""
        return cls(middle - size / 2, middle + size / 2)

    @property
    def size(self) -> complex:
        """Its width plus i times its height."""
        return self.high - self.low

    @property
    def middle(self) -> complex:
        """The spot where its diagonals cross."""
        return (self.low + self.high) / 2

    @property
    def outline(self) -> list[complex]:
        """Its corners clockwise, with the first again at the end."""
        return TurnedBox(self.middle, self.size / 2).outline

    def grown(self, margin: float) -> PaperBox:
        """Return the box with a margin on every side. A negative one shrinks it."""
        return PaperBox(self.low - margin * (1 + 1j), self.high + margin * (1 + 1j))

    def holds(self, spots: Floats | complex) -> Flags:
        """Return whether a spot, or which of an array of spots, lies in the box or on its edge."""
        right, down, low, high = spots.real, spots.imag, self.low, self.high
        is_across = (low.real <= right) & (right <= high.real)
        return np.asarray(is_across & (low.imag <= down) & (down <= high.imag))

    def depth_of(self, spots: Floats | complex) -> Floats:
        """Return how far spots lie inside the box from its edge. Outside, that is negative."""
        apart, half = spots - self.middle, self.size / 2
        return np.asarray(np.minimum(half.real - abs(apart.real), half.imag - abs(apart.imag)))

    def touches(self, other: PaperBox) -> bool:
        """Return whether two boxes have a spot in common."""
        return bool(self.meets(np.array(other.middle), np.array(other.size / 2)))

    def meets(self, middles: Floats, halves: Floats) -> Flags:
        """Return which of some upright boxes touch this one. A half is half of a size."""
        apart, reach = middles - self.middle, halves + self.size / 2
        return np.asarray((abs(apart.real) <= reach.real) & (abs(apart.imag) <= reach.imag))


class TurnedBox(NamedTuple):
    """A box whose width runs in the direction `along`, of length 1. `half` is half of its size."""

    middle: complex
    half: complex
    along: complex = 1 + 0j

    @property
    def outline(self) -> list[complex]:
        """Its corners in order, with the first again at the end."""
        half = self.half
        corners = (-half, half.conjugate(), half, -half.conjugate(), -half)
        return [self.middle + corner * self.along for corner in corners]

    def nearest(self, spot: complex) -> complex:
        """Return the spot of the box that is nearest to another. One inside is its own nearest."""
        return complex(nearest_in(np.array(self.middle), self.half, np.array(self.along), spot))


def nearest_in(middles: Floats, half: complex, alongs: Floats, spots: Floats | complex) -> Floats:
    """Return the spots of turned boxes that are nearest to other spots. The arrays broadcast."""
    own = (spots - middles) * alongs.conj()
    right = np.minimum(np.maximum(own.real, -half.real), half.real)
    down = np.minimum(np.maximum(own.imag, -half.imag), half.imag)
    return np.asarray(middles + (right + 1j * down) * alongs)


def upright_halves(halves: Floats | complex, alongs: Floats) -> Floats:
    """Return the half sizes of the upright boxes round turned ones."""
    cosine, sine = abs(alongs.real), abs(alongs.imag)
    wide, high = halves.real, halves.imag
    return np.asarray(wide * cosine + high * sine + 1j * (wide * sine + high * cosine))


def lines_touch(apart: Floats, ways: Floats, halves: Floats | complex, alongs: Floats) -> Flags:
    """Return whether straight lines touch turned boxes. The arrays broadcast.

    `apart` leads from a box's middle to a line's middle, and `ways` from there to the line's end.
    """
    back = alongs.conj()
    middle, way = apart * back, ways * back
    wide, high = abs(way.real), abs(way.imag)
    return np.asarray(
        (abs(middle.real) <= halves.real + wide)
        & (abs(middle.imag) <= halves.imag + high)
        & (abs((middle * way.conj()).imag) <= halves.real * high + halves.imag * wide)
    )


def boxes_touch(
    apart: Floats, half: complex, alongs: Floats, other_halves: Floats, other_alongs: Floats
) -> Flags:
    """Return whether turned boxes, whose middles lie `apart`, touch. The arrays broadcast."""
    turn = other_alongs * alongs.conj()
    ours, theirs = apart * alongs.conj(), apart * other_alongs.conj()
    our_reach = half + upright_halves(other_halves, turn)
    their_reach = other_halves + upright_halves(half, turn)
    return np.asarray(
        (abs(ours.real) <= our_reach.real)
        & (abs(ours.imag) <= our_reach.imag)
        & (abs(theirs.real) <= their_reach.real)
        & (abs(theirs.imag) <= their_reach.imag)
    )


def sides_of(lines: Iterable[Sequence[complex]]) -> tuple[Floats, Floats]:
    """Return the starts and the ends of the straight pieces of some lines, without empty ones."""
    pairs = [pair for line in lines for pair in zip(line, line[1:]) if pair[0] != pair[1]]
    both = np.array(pairs, complex).reshape(-1, 2)
    return both[:, 0], both[:, 1]


def distances(spots: Floats, starts: Floats, ends: Floats) -> Floats:
    """Return how far each spot is from each straight line, with a row for a spot."""
    way, apart = ends - starts, spots[:, None] - starts
    return np.asarray(abs(apart - np.clip((apart / way).real, 0, 1) * way))


def inside(spots: Floats, starts: Floats, ends: Floats) -> Flags:
    """Return which spots lie in the area that these sides enclose, in whatever order they come."""
    first, second = starts - spots[:, None], ends - spots[:, None]
    passes = (first.imag > 0) != (second.imag > 0)
    ahead = ((first.conj() * second).imag > 0) == (second.imag > 0)
    return np.asarray((passes & ahead).sum(axis=1) % 2 == 1)


def spans(
    starts: Floats, ends: Floats, along: complex, levels: Floats, box: PaperBox
) -> tuple[Floats, Floats]:
    """Return the starts and ends of the pieces of parallel lines that lie in an area and in a box.

    The lines run `along`, and their `levels` are measured from the spot 0, at right angles.
    """
    first, second = starts / along, ends / along
    line, side = np.nonzero((first.imag > levels[:, None]) != (second.imag > levels[:, None]))
    first, way, level = first[side], (second - first)[side], levels[line]
    stops = first.real + way.real * (level - first.imag) / way.imag
    spots = ((stops + 1j * level) * along)[np.lexsort((stops, line))]
    since, until, is_kept = cut_to(spots[::2], spots[1::2], box)
    return since[is_kept], until[is_kept]


def cut_to(starts: Floats, ends: Floats, box: PaperBox) -> tuple[Floats, Floats, Flags]:
    """Return straight lines cut to a box, and which of them have anything left."""
    way = ends - starts
    since, until = np.zeros(len(way)), np.ones(len(way))
    for part in (np.real, np.imag):
        step = np.where(part(way) == 0, 1e-12, part(way))
        low, high = part(box.low - starts) / step, part(box.high - starts) / step
        since = np.maximum(since, np.minimum(low, high))
        until = np.minimum(until, np.maximum(low, high))
    return starts + since * way, np.where(until == 1, ends, starts + until * way), since < until


def runs_in(spots: Floats, box: PaperBox) -> list[list[complex]]:
    """Return the stretches of a line that lie in a box."""
    starts, ends, is_kept = cut_to(spots[:-1], spots[1:], box)
    runs: list[list[complex]] = []
    for start, end in zip(starts[is_kept].tolist(), ends[is_kept].tolist()):
        if runs and runs[-1][-1] == start:
            runs[-1].append(end)
        else:
            runs.append([start, end])
    return runs


def length_along(spots: Sequence[complex]) -> float:
    """Return the length of a line through these spots."""
    return sum(abs(end - start) for start, end in zip(spots, spots[1:]))


def course_at(spots: Sequence[complex], length: float) -> tuple[complex, complex]:
    """Return the spot at a length along a line, and the line's direction there."""
    along = 1 + 0j
    for start, end in zip(spots, spots[1:]):
        if step := abs(end - start):
            along = (end - start) / step
            if length <= step:
                return start + length * along, along
            length -= step
    return spots[-1], along


def readable(alongs: Floats) -> Floats:
    """Turn directions round where a text would stand on its head. An upright one reads upwards."""
    return np.where(alongs.real - 0.02 * alongs.imag < 0, -alongs, alongs)
