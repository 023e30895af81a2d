"""Areas from coordinates, for many parcels at once (Ratiborský, Geodezie 20, 7.2 and 7.3.3)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers, floats
from ..units import FATHOM
from .rounding import COORDINATE_NOISE, round_half_up
from .shrinkage import Shrinkage

_FEW_CORNERS = 40
_CLEARANCE = 1e-6

SQUARE_METRES = {
    "ha": 10_000.0,
    "jitro": 1600 * FATHOM**2,
    "korec": 800 * FATHOM**2,
    "merice": 1600 / 3 * FATHOM**2,
    "sah2": FATHOM**2,
}


@dataclass(frozen=True)
class Rings:
    """Closed rings laid end to end, with Y and X in metres.

    Each ring has its `length` in vertices, the index of the parcel that is its `owner`, and a flag
    that tells a shell from a hole. `middle` marks the middle points of three-point arcs.
    """

    y: Floats
    x: Floats
    length: Integers
    owner: Integers
    is_shell: Flags
    middle: Flags | None = None


@dataclass(frozen=True)
class Measures:
    """The area in square metres, the perimeter in metres and a middle point of each parcel.

    `spread` times m_xy is the standard error of the area, by formula 7.16. `plainly_valid` marks a
    single straight ring that surely does not touch itself. Of the others nothing is known.
    """

    area: Floats
    perimeter: Floats
    spread: Floats
    y: Floats
    x: Floats
    plainly_valid: Flags

    def whole(self, coordinate_noise: float = COORDINATE_NOISE) -> Floats:
        """Return the areas in whole square metres.

        An area that misses a half only by the noise of its coordinates is that half, and goes up.
        """
        return round_half_up(self.area, 0, self.perimeter * coordinate_noise / 2)


def measure(rings: Rings, count: int, shrinkage: Shrinkage | None = None) -> Measures:
    """Return the measures of `count` parcels, with arcs taken exactly and holes subtracted.

    `shrinkage` corrects the areas and the perimeters of parcels that were taken from a paper map.
    """
    ring_count = len(rings.length)
    ring = np.repeat(np.arange(ring_count), rings.length)
    arcs = None if rings.middle is None else _central_angles(rings.y, rings.x, rings.middle)
    distinct = _starts_an_edge(rings)
    y, x, ring = rings.y[distinct], rings.x[distinct], ring[distinct]
    corners = np.bincount(ring, minlength=ring_count)
    following = _following(corners)

    def per_ring(values: Any) -> Floats:
        return np.bincount(ring, values, ring_count).astype(float)

    def count_of(flags: Flags) -> Integers:
        return np.bincount(ring[flags], minlength=ring_count)

    def per_parcel(values: Any) -> Floats:
        return np.bincount(rings.owner, values, count).astype(float)

    # About the ring's own middle, or coordinates near 10^6 m would cost the sum its last digits.
    middle_y, middle_x = (per_ring(axis) / np.maximum(corners, 1) for axis in (y, x))
    y, x = y - middle_y[ring], x - middle_x[ring]
    dy, dx = y[following] - y, x[following] - x
    sector = (y * dx - x * dy) / 2
    side = np.sqrt(dy * dy + dx * dx)
    if arcs is not None:
        segment, side = _bulges(side, arcs[distinct])
        sector = sector + segment
    ring_areas = per_ring(sector)
    simple = np.zeros(ring_count, bool)
    if arcs is None:
        # A ring that goes round its middle once, and always the same way, cannot touch itself.
        is_west = y > 0
        against = ~(sector * np.sign(ring_areas)[ring] > _CLEARANCE)
        simple = (count_of(against) == 0) & (count_of(is_west != is_west[following]) == 2)
        simple |= _plainly_simple(y, x, corners, ~simple)
    area = per_parcel(np.abs(ring_areas) * np.where(rings.is_shell, 1, -1))
    if shrinkage:
        area, side = floats(shrinkage.area(area)), shrinkage.length(side, dy, dx)
    diagonals = (dy + dy[following]) ** 2 + (dx + dx[following]) ** 2
    ring_counts = np.bincount(rings.owner, minlength=count)
    return Measures(
        area,
        per_parcel(per_ring(side)),
        np.sqrt(per_parcel(per_ring(diagonals))) / 2,
        per_parcel(middle_y) / np.maximum(ring_counts, 1),
        per_parcel(middle_x) / np.maximum(ring_counts, 1),
        (ring_counts == 1) & (per_parcel(simple) == 1),
    )


def polygon_area(y: Any, x: Any) -> float:
    """Return the area of one ring of straight sides in square metres, without rounding.

    `y` and `x` are the corners in metres, in either sense of rotation. The first need not be
    repeated, and east and north serve as well. The ring must not cross itself, which is not
    checked. A corner that is NaN gives NaN.
    """
    y, x = floats(y), floats(x)
    ring = Rings(y, x, np.array([len(y)]), np.array([0]), np.array([True]))
    return float(measure(ring, 1).area[0])


def _plainly_simple(y: Floats, x: Floats, corners: Integers, asked: Flags) -> Flags:
    """Mark the `asked` rings in which, of two sides that do not adjoin, one always clears the
    other's line.

    For a parcel of few corners this is several times faster than asking GEOS.
    """
    simple = np.zeros(len(corners), bool)
    starts = np.cumsum(corners) - corners
    for count in np.unique(corners[asked & (corners >= 3) & (corners <= _FEW_CORNERS)]).tolist():
        steps = np.arange(count)
        adjoining = (np.abs((steps[:, None] - steps + 1) % count - 1) <= 1)[..., None]
        same = np.flatnonzero(asked & (corners == count))
        for rings in np.array_split(same, len(same) * count**2 // 20_000 + 1):
            at = starts[rings] + np.append(steps, 0)[:, None]
            ys, xs = y[at], x[at]  # [corner, ring]
            dy, dx = np.diff(ys, axis=0), np.diff(xs, axis=0)
            side = dy[:, None] * xs - dx[:, None] * ys  # [side, corner, ring]
            side -= (dy * xs[:-1] - dx * ys[:-1])[:, None]
            right, left = side > _CLEARANCE, side < -_CLEARANCE
            clear = (right[:, :-1] & right[:, 1:]) | (left[:, :-1] & left[:, 1:])
            simple[rings] = (clear | clear.transpose(1, 0, 2) | adjoining).all(axis=(0, 1))
    return simple


def _following(lengths: Integers) -> Integers:
    """Return the index of the next vertex round each ring."""
    ends = np.cumsum(lengths)[lengths > 0]
    following = np.arange(1, lengths.sum() + 1)
    following[ends - 1] = ends - lengths[lengths > 0]
    return following


def _starts_an_edge(rings: Rings) -> Flags:
    """Mark all but the closing and repeated vertices, which would spoil the standard error."""
    following = _following(rings.length)
    return (rings.y != rings.y[following]) | (rings.x != rings.x[following])


def _central_angles(y: Floats, x: Floats, middle: Flags) -> Floats:
    """Return the central angle of the edge from each vertex: twice that inscribed opposite it."""
    position = y + 1j * x
    angles = np.zeros(len(y))
    at = np.flatnonzero(middle)
    start, through, end = position[at - 1], position[at], position[at + 1]
    circle = start == end
    angles[at - 1] = np.where(circle, np.pi, 2 * np.angle((through - end) * np.conj(start - end)))
    angles[at] = np.where(circle, np.pi, 2 * np.angle((end - start) * np.conj(through - start)))
    return angles


def _bulges(chord: Floats, angle: Floats) -> tuple[Floats, Floats]:
    """Return the signed area between each chord and its arc, and the arc's length."""
    length = chord / np.sinc(angle / (2 * np.pi))
    slight = np.abs(angle) < 1e-3  # where angle - sin(angle) would cancel
    safe = np.where(slight, 1.0, angle)
    return length**2 / 2 * np.where(slight, angle / 6, (safe - np.sin(safe)) / safe**2), length
