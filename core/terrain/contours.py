"""Whole contour lines of a model, each with the higher ground on its left."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, floor

import numpy as np

from ..arrays import Floats, Integers, counting
from ..errors import KrovakError
from ..i18n import tr
from ..plane.formatting import metres
from .model import Progress, TerrainModel

LEAST_INTERVAL = 0.001
MOST_LEVELS, MOST_CONTOUR_VERTICES = 100_000, 20_000_000


@dataclass(frozen=True)
class ContourLines:
    """Lines from the lowest up. `places` has east, north and the height of all their vertices, and
    `lengths` the count of each line's. A line's height `h` is `steps` times the interval."""

    places: Floats
    lengths: Integers
    h: Floats
    steps: Integers


def contour_lines(
    model: TerrainModel, interval: float, progress: Progress = lambda _: None
) -> ContourLines:
    """Return the lines at every multiple of the interval. A closed one ends where it starts.

    A vertex exactly on a level counts as above it, so a triangle has no crossing or two.
    """
    steps, levels = _levels(model, interval)
    bands = np.searchsorted(levels, model.h, "right")[model.triangles]  # levels up to each corner
    lowest = np.minimum.reduce(list(bands.T))
    counts = np.maximum.reduce(list(bands.T)) - lowest
    if counts.sum() > MOST_CONTOUR_VERTICES:
        raise _too_dense(model)
    triangle, level = counting(counts)
    level += lowest[triangle]
    a, b, c = (corner[triangle] > level for corner in bands.T)
    # A piece comes in over the side that falls, and leaves over the one that rises.
    entry = 3 * triangle + (b & ~c) + 2 * (c & ~a)
    leaving = 3 * triangle + (c & ~b) + 2 * (a & ~c)
    progress(0.1)
    beyond = model.twins[leaving] // 3
    following = np.where(beyond < 0, -1, (np.cumsum(counts) - counts - lowest)[beyond] + level)
    order, firsts = _chains(following, np.flatnonzero(model.twins[entry] < 0), progress)
    lengths = np.diff(firsts, append=len(order))
    by_height = np.argsort(level[order[firsts]], kind="stable")
    firsts, lengths = firsts[by_height], lengths[by_height]
    line, place = counting(lengths + 1)
    piece = order[firsts[line] + np.maximum(place - 1, 0)]
    sides = np.where(place == 0, entry[piece], leaving[piece])
    places = _on_sides(model, sides, levels[level[piece]])
    # Where a vertex lies on the level, several pieces shrink to it.
    is_new = place == 0
    is_new[1:] |= (places[1:, 0] != places[:-1, 0]) | (places[1:, 1] != places[:-1, 1])
    lengths = np.bincount(line[is_new], minlength=len(firsts))
    own = level[order[firsts[lengths > 1]]]
    places = places[is_new & (lengths > 1)[line]]
    return ContourLines(places, lengths[lengths > 1], levels[own], steps[own])


def _levels(model: TerrainModel, interval: float) -> tuple[Integers, Floats]:
    if not LEAST_INTERVAL <= interval < np.inf:
        raise KrovakError(tr("INTERVAL must be at least 0.001 m."))
    low, high = floor(model.h.min() / interval), ceil(model.h.max() / interval)
    if high - low > MOST_LEVELS:
        raise _too_dense(model)
    steps = np.arange(low, high + 1)
    return steps, np.round(steps * interval, 9)  # three times 0.1 must be the height 0.3


def _too_dense(model: TerrainModel) -> KrovakError:
    return KrovakError(
        tr(
            "The heights run from {low} to {high} m, which gives too many contours. Make INTERVAL "
            "larger, or mend a wrong height.",
            low=metres(float(model.h.min())),
            high=metres(float(model.h.max())),
        )
    )


def _chains(following: Integers, heads: Integers, progress: Progress) -> tuple[Integers, Integers]:
    """Return the pieces in the order of their lines, and where each line starts among them."""
    after = following.data
    order = np.empty(len(following), np.intp)
    written, is_left = order.data, bytearray(b"\1") * len(following) + b"\0"
    firsts: list[int] = []
    waiting, done, loop = heads.tolist()[::-1], 0, 0
    while done < len(following):
        if len(firsts) % 16 == 0:
            progress(0.2 + 0.7 * done / len(following))
        firsts.append(done)
        if waiting:
            piece = waiting.pop()
        else:
            piece = loop = is_left.find(1, loop)
        while is_left[piece]:  # -1, the end of an open line, finds the last 0
            is_left[piece] = 0
            written[done] = piece
            done += 1
            piece = after[piece]
    return order, np.array(firsts, np.intp)


def _on_sides(model: TerrainModel, sides: Integers, heights: Floats) -> Floats:
    """Return where each side has its height, counted from its top to be the same both ways."""
    corners = model.triangles.ravel()
    a, b = corners[sides], corners[sides + np.where(sides % 3 == 2, -2, 1)]
    falls = model.h[a] > model.h[b]
    top, foot = np.where(falls, a, b), np.where(falls, b, a)
    part = (model.h[top] - heights) / (model.h[top] - model.h[foot])
    plan = [axis[top] + part * (axis[foot] - axis[top]) for axis in (model.east, model.north)]
    return np.column_stack((*plan, heights))
