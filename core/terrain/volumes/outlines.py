"""The outline of many pieces, which is what is left of their sides when shared ones cancel."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Flags, Floats, Integers, counting
from ..box_tree import BoxTree, boxes_around
from ..model import GRAIN, distinct
from .pieces import ConvexPieces

# A place is rounded up from this share of a grain on. Round coordinates often meet at one half,
# where noise would decide.
_UP_FROM = 0.5137


class OutlineGatherer:
    """Takes pieces in blocks, whose places are counted from `origin`."""

    def __init__(self, origin: complex) -> None:
        self._origin = origin
        self._sides = [np.zeros((3, 0), complex)]  # a start and an end in grains, and the rise

    def add(self, pieces: ConvexPieces) -> None:
        """Take pieces that overlap neither each other nor those that came before."""
        if len(pieces.counts):
            grains = np.floor(pieces.places.view(float) / GRAIN + 1 - _UP_FROM).view(complex)
            self._sides.append(_unshared(np.array([grains, grains[pieces.following], pieces.rise])))

    def rings(self) -> list[Floats]:
        """Return closed rings with the inside on their left, as rows of east, north and rise.

        A ring may touch itself or another, and run back along itself where only one of two
        neighbours has a corner.
        """
        sides = _unshared(np.hstack(self._sides))
        starts, ends = _vertices(sides)
        following = np.empty(len(starts), np.intp)
        following[np.argsort(ends, kind="stable")] = np.argsort(starts, kind="stable")
        places = sides[0] * GRAIN + self._origin
        rows = np.column_stack((places.real, places.imag, sides[2].real))
        after, rings = dict(enumerate(following.tolist())), []
        while after:
            ring = list(after.popitem())
            while ring[-1] in after:
                ring.append(after.pop(ring[-1]))
            rings.append(rows[ring])
        return rings


def ring_area(ring: Floats) -> float:
    """Return the area within a closed ring, which is negative if it runs clockwise."""
    east, north = (ring[:, :2] - ring[0, :2]).T
    return float((east[:-1] * north[1:] - east[1:] * north[:-1]).sum() / 2)


def are_within(rings: Sequence[Floats], east: Floats, north: Floats) -> Flags:
    """Return which places the rings run round anticlockwise, more often than clockwise."""
    turns = np.zeros(len(east))
    if rings:
        sides = np.concatenate([np.stack((ring[:-1], ring[1:]), axis=1) for ring in rings])
        x, y = sides[..., 0], sides[..., 1]
        rays = np.array([east, north, np.maximum(east, x.max()), north])
        for place, side in BoxTree(boxes_around(x, y)).pairs(rays):
            (x0, x1), (y0, y1) = x[side].T - east[place], y[side].T - north[place]
            left = x0 * y1 - x1 * y0
            up, down = (y0 <= 0) & (y1 > 0) & (left > 0), (y0 > 0) & (y1 <= 0) & (left < 0)
            turns += np.bincount(place, 1.0 * up - down, len(east))
    return turns > 0


def _vertices(sides: Floats) -> Integers:
    """Number the places at which sides start and end, and return a row for each of the two."""
    places = sides[:2].ravel()
    return distinct(places.real, places.imag)[1].reshape(2, -1)


def _unshared(sides: Floats) -> Floats:
    """Leave out each pair of sides that run opposite ways, and those without a length."""
    if not sides.shape[1]:
        return sides
    starts, ends = _vertices(sides)
    keys = np.minimum(starts, ends).astype(np.int64) << 32 | np.maximum(starts, ends)
    ways = np.sign(ends - starts)
    order = np.lexsort((ways, keys))
    firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    surplus, lasts = np.add.reduceat(ways[order], firsts), np.append(firsts[1:], len(order)) - 1
    edge = counting(np.abs(surplus))[0]
    return sides[:, order[np.where(surplus > 0, lasts, firsts)[edge]]]
