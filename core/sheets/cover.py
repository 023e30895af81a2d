"""The sheets that points, lines and polygons touch, found by arithmetic on the lattice.

Coordinates are in sheets (`Series.to_cells`). The cost grows with the outline and the result,
not with the box round a shape.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers, counting, floats
from ..errors import KrovakError
from ..i18n import tr
from .series import Convert, Series, Sheet

# Metres. An edge this near a sheet line is taken to lie on it, whatever noise reprojection left.
ON_EDGE = 0.001
CHORD = 250.0  # metres; a line this long bends by under 2 mm from one projection to another
MOST_SHEETS = 2_000_000
_MOST_PIECES = 10_000
_FARTHEST = 1e9


@dataclass(frozen=True)
class Spans:
    """Runs of sheets along a row, each from the column `start` to before `stop`.

    `owner` is the index of the geometry that touches a run.
    """

    owner: Integers
    row: Integers
    start: Integers
    stop: Integers

    @classmethod
    def of_cells(cls, owner: Integers, u: Floats, v: Floats) -> Spans:
        """Return a run of one sheet for each position, given in units of a sheet."""
        column = np.floor(u).astype(np.int64)
        return cls(owner, np.floor(v).astype(np.int64), column, column + 1)

    @classmethod
    def union(cls, *parts: Spans) -> Spans:
        """Merge runs, sorted by owner, row and column, so that an owner has each sheet once."""
        table = np.concatenate(
            [np.zeros((4, 0), np.int64), *([p.owner, p.row, p.start, p.stop] for p in parts)],
            axis=1,
        )
        if not table.size:
            return cls(*table)
        owner, row, start, stop = table[:, np.lexsort(table[2::-1])]
        new_line = np.concatenate(([True], (np.diff(owner) != 0) | (np.diff(row) != 0)))
        # Lifting each line above the last lets one running maximum serve them all.
        lift = np.cumsum(new_line) * (stop.max() - start.min() + 1)
        reach = np.maximum.accumulate(stop + lift) - lift
        opens = np.flatnonzero(new_line | (start > np.roll(reach, 1)))
        closes = np.append(opens[1:], len(row)) - 1
        return cls(owner[opens], row[opens], start[opens], reach[closes])

    def __len__(self) -> int:
        return int((self.stop - self.start).sum())

    def __getitem__(self, chosen: slice | Flags) -> Spans:
        return Spans(self.owner[chosen], self.row[chosen], self.start[chosen], self.stop[chosen])

    def without_owners(self) -> Spans:
        """Return the same runs under one owner, so that a union has each sheet once."""
        return Spans(np.zeros_like(self.owner), self.row, self.start, self.stop)

    def within(self, series: Series) -> Spans:
        """Return the runs cut to the sheets that the series has."""
        start = np.maximum(self.start, series.columns.start)
        stop = np.minimum(self.stop, series.columns.stop)
        return Spans(self.owner, self.row, start, stop)[
            (start < stop) & series.holds(start, self.row)
        ]

    def cells(self) -> tuple[Integers, Integers, Integers]:
        """Return the owner, the column and the row of every sheet."""
        span, step = counting(self.stop - self.start)
        return self.owner[span], self.start[span] + step, self.row[span]


@dataclass(frozen=True)
class Segments:
    """The straight pieces of some geometries. A point is a line of no length.

    `start` and `end` are shaped [axis, segment]. `polygon` numbers the polygon that a segment
    bounds, and is -1 for a piece of a line.
    """

    owner: Integers
    polygon: Integers
    start: Floats
    end: Floats

    def split(self, step: float) -> Segments:
        """Return the segments cut into pieces of at most `step`, so that they can bend."""
        length = np.nan_to_num(np.hypot(*(self.end - self.start)))
        pieces = np.clip(np.ceil(length / step), 1, _MOST_PIECES).astype(np.int64)
        if not (pieces > 1).any():
            return self
        whole, piece = counting(pieces)
        first, last, count = self.start[:, whole], self.end[:, whole], pieces[whole]
        start, end = (first + (last - first) * (k / count) for k in (piece, piece + 1))
        end = np.where(piece + 1 == count, last, end)  # to the bit, or a ring would open
        return Segments(self.owner[whole], self.polygon[whole], start, end)

    def moved(self, convert: Convert) -> Segments:
        """Return them in other coordinates. An owner with a position that fails is left out."""
        moves = (self.start != self.end).any(axis=0)
        both = np.array(convert(*np.concatenate((self.start, self.end[:, moves]), axis=1)))
        start = both[:, : len(moves)]
        end = start.copy()
        end[:, moves] = both[:, len(moves) :]
        failed = ~((np.abs(start) < _FARTHEST) & (np.abs(end) < _FARTHEST)).all(axis=0)
        kept = ~np.isin(self.owner, self.owner[failed])
        return Segments(self.owner[kept], self.polygon[kept], start[:, kept], end[:, kept])


def touched(series: Series, segments: Segments) -> Spans:
    """Return the sheets that each owner touches. The segments are in units of a sheet.

    A polygon has the sheets whose inside it enters. A point or a line on an edge has the sheet that
    the edge belongs to, and so has a polygon too thin to enter any.
    """
    tolerance = ON_EDGE / series.plane.metres / np.array([[series.width], [series.height]])
    moves = (segments.start != segments.end).any(axis=0)
    start, end = (_snapped(ends[:, moves], tolerance) for ends in (segments.start, segments.end))
    edges = Segments(segments.owner[moves], segments.polygon[moves], start, end)
    spans = [_crossed(edges, tolerance), _enclosed(edges)]
    has_sheets = np.isin(segments.owner, np.concatenate([part.owner for part in spans]))
    alone = ~has_sheets | (~moves & (segments.polygon < 0))
    spans.append(Spans.of_cells(segments.owner[alone], *segments.start[:, alone]))
    return Spans.union(*(part.within(series) for part in spans))


def sheets_over(series: Series, east: Any, north: Any) -> list[Sheet]:
    """Return the sheets whose inside a polygon enters, each once.

    `east` and `north` are its corners in order, in the CRS of the series. The first need not be
    repeated. A sheet that only shares an edge with the polygon, to within 1 mm, is left out.

    The list is empty for a polygon outside the series. A corner that is NaN, infinite or
    absurdly far raises `KrovakError`, and so do more than 2 million sheets.
    """
    ring = np.array([floats(east), floats(north)])
    is_placed = (np.abs(ring) < _FARTHEST).all(axis=0)
    if not is_placed.all():
        raise KrovakError(
            tr(
                "The corner {number} of the polygon has no valid coordinates. Mend it, or leave it "
                "out.",
                number=int(is_placed.argmin()) + 1,
            )
        )
    zeros = np.zeros(ring.shape[1], np.int64)
    outline = Segments(zeros, zeros, ring, np.roll(ring, -1, axis=1))
    if not series.plane.straight:
        outline = outline.split(CHORD)
    spans = touched(series, outline.moved(series.to_cells))
    check_count(series, len(spans))
    _, columns, rows = spans.cells()
    return [Sheet(series, *place) for place in zip(columns.tolist(), rows.tolist())]


def check_count(series: Series, count: int) -> None:
    """Refuse more than `MOST_SHEETS` sheets, before any of them is made."""
    if count > MOST_SHEETS:
        raise KrovakError(
            tr(
                "That takes {count} sheets of {series}, and the limit is {limit}. Narrow the area "
                "(EXTENT or COVER), or choose a smaller scale.",
                count=count,
                series=series.name,
                limit=MOST_SHEETS,
            )
        )


def _snapped(position: Floats, tolerance: Floats) -> Floats:
    nearest = np.round(position)
    return np.where(np.abs(position - nearest) <= tolerance, nearest, position)


def _crossings(start: Floats, end: Floats, offset: float) -> tuple[Integers, Floats, Floats]:
    """Return the segment, level and fraction wherever an axis passes a whole number + offset."""
    first = np.ceil(np.minimum(start, end) - offset)
    segment, step = counting((np.ceil(np.maximum(start, end) - offset) - first).astype(np.int64))
    level = first[segment] + step
    return segment, level, (level + offset - start[segment]) / (end - start)[segment]


def _crossed(edges: Segments, tolerance: Floats) -> Spans:
    """Cut each segment at the sheet lines; the middle of each piece tells its sheet."""
    every = np.arange(len(edges.owner))
    cuts = [_crossings(edges.start[axis], edges.end[axis], 0.0) for axis in (0, 1)]
    segment = np.concatenate((every, every, *(cut[0] for cut in cuts)))
    fraction = np.concatenate((0.0 * every, np.ones(len(every)), *(cut[2] for cut in cuts)))
    order = np.lexsort((fraction, segment))
    segment, fraction = segment[order], fraction[order]
    piece = np.flatnonzero(np.diff(segment) == 0)
    segment, before, after = segment[piece], fraction[piece], fraction[piece + 1]
    direction = (edges.end - edges.start)[:, segment]
    middle = _snapped(edges.start[:, segment] + direction * ((before + after) / 2), tolerance)
    off_lines = middle != np.round(middle)
    kept = np.where(edges.polygon[segment] < 0, off_lines.any(axis=0), off_lines.all(axis=0))
    kept &= (np.abs(direction * (after - before)) > tolerance).any(axis=0) | off_lines.all(axis=0)
    return Spans.of_cells(edges.owner[segment[kept]], *middle[:, kept])


def _enclosed(edges: Segments) -> Spans:
    """Return the sheets whose centre is inside a polygon, by the even-odd rule along each row."""
    bounding = np.flatnonzero(edges.polygon >= 0)
    (u0, v0), (u1, v1) = edges.start[:, bounding], edges.end[:, bounding]
    segment, row, fraction = _crossings(v0, v1, 0.5)
    u = u0[segment] + (u1 - u0)[segment] * fraction
    order = np.lexsort((u, row, edges.polygon[bounding[segment]]))
    enters, leaves = order[::2], order[1::2]
    start, stop = (np.ceil(u[side] - 0.5).astype(np.int64) for side in (enters, leaves))
    owner = edges.owner[bounding[segment[enters]]]
    return Spans(owner, row[enters].astype(np.int64), start, stop)[start < stop]
