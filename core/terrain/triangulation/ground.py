"""What a model is built from, and the vertices and segments that this comes to."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Flags, Floats, Integers
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.formatting import metres
from ...plane.places import SAME_PLACE
from ...text import listed
from ..box_tree import BoxTree, boxes_around
from ..model import Progress, distinct
from ..wording import place_words
from .forcing import ON_LINE
from .predicates import side

SAME_LEVEL = 0.03  # metres between two heights of one place
PER_METRE = 1e6
BREAKLINE, BOUNDARY, HULL = range(3)
MOST_TOLD = 20
_NEAR_ZERO = 10.0  # metres; ground this close to 0 may really have that height


@dataclass(frozen=True)
class GroundLine:
    """A breakline or a closed ring, with a row of east, north and height (or NaN) for a vertex."""

    name: str
    places: Floats
    is_hole: bool = False


@dataclass(frozen=True)
class Ground:
    """The measured `points`, as rows of east, north and height, and the lines among them.

    `name_of` gives the words for a point by its row. Without `rings`, triangles are peeled off the
    outside while their outer side is longer than `longest_side`.
    """

    points: Floats
    name_of: Callable[[int], str] = lambda row: str(row + 1)
    breaklines: Sequence[GroundLine] = ()
    rings: Sequence[GroundLine] = ()
    longest_side: float | None = None


@dataclass
class Skeleton:
    """Distinct vertices in whole micrometres from `origin`, and the segments between them.

    `row` is each vertex's first row among the points and then the lines' vertices, or -1 for a
    crossing, and a vertex `is_measured` if its height was given. A segment has a `kind`, and a
    `line`, which counts the breaklines and then the rings.
    """

    ground: Ground
    findings: list[Finding] = field(default_factory=list)

    def __post_init__(self) -> None:
        ground = self.ground
        self.lines = [*ground.breaklines, *map(_with_inside_on_left, ground.rings)]
        self._line_of = np.repeat(np.arange(len(self.lines)), [len(n.places) for n in self.lines])
        rows = np.concatenate([ground.points, *(line.places for line in self.lines)])
        count = len(ground.points)
        self._mend_lines(rows[:count], rows[count:])
        self.origin = np.rint((rows[:, :2].min(axis=0) + rows[:, :2].max(axis=0)) / 2)
        x, y = (np.rint((rows[:, axis] - self.origin[axis]) * PER_METRE) for axis in (0, 1))
        self.row, vertex = distinct(x, y)
        self.x, self.y = x[self.row], y[self.row]
        self.h = self._one_height(rows[:, 2], vertex)
        self.is_measured = ~np.isnan(self.h)
        self.point_vertices, on_lines = vertex[:count], vertex[count:]
        is_segment = (np.diff(self._line_of) == 0) & (np.diff(on_lines) != 0)
        self.starts, self.ends = on_lines[:-1][is_segment], on_lines[1:][is_segment]
        self.line = self._line_of[1:][is_segment]
        self.kind = np.where(self.line < len(ground.breaklines), BREAKLINE, BOUNDARY)
        self._heights_along(on_lines)
        self.has_heights = ~np.isnan(self.h[self.starts] + self.h[self.ends])

    def place(self, vertex: int) -> tuple[float, float]:
        """Return a vertex's east and north in metres."""
        east, north = self.origin + np.array([self.x[vertex], self.y[vertex]]) / PER_METRE
        return float(east), float(north)

    def name(self, row: int) -> str:
        """Return the words for the point or the line that a row comes from."""
        count = len(self.ground.points)
        if row < 0:
            return tr("a crossing of lines")
        if row < count:
            return self.ground.name_of(int(row))
        return self.lines[self._line_of[row - count]].name

    def tell(self, vertices: Integers, words: Callable[[int, str], str]) -> None:
        """Warn of the first of these vertices. `words` gets the index among them, and the place."""
        for index, vertex in enumerate(vertices[:MOST_TOLD].tolist()):
            east, north = self.place(vertex)
            text = words(index, place_words(east, north))
            self.findings.append(Finding.warning(text, "", Location(place=complex(-north, -east))))
        if len(vertices) > MOST_TOLD:
            text = tr("Further such places: {count}.", count=len(vertices) - MOST_TOLD)
            self.findings.append(Finding.warning(text))

    def _mend_lines(self, points: Floats, on_lines: Floats) -> None:
        """Take a line that is all at 0 as one without heights, and put such vertices on the points
        that they were drawn to."""
        if len(points) and np.abs(points[:, 2]).min() > _NEAR_ZERO and (on_lines[:, 2] == 0).any():
            is_zero = on_lines[:, 2] == 0
            on_lines[is_zero, 2] = np.nan
            names = [self.lines[line].name for line in np.unique(self._line_of[is_zero])]
            text = tr(
                "The height 0 is taken as no height in these lines: {names}", names=listed(names)
            )
            self.findings.append(Finding.warning(text))
        loose = np.flatnonzero(np.isnan(on_lines[:, 2]))
        if len(loose):
            drawn = on_lines[loose, :2]
            tree = BoxTree(boxes_around(drawn[:, :1], drawn[:, 1:], SAME_PLACE))
            for point, vertex in tree.pairs(points.T[[0, 1, 0, 1]]):
                on_lines[loose[vertex], :2] = points[point, :2]

    def _one_height(self, heights: Floats, vertex: Integers) -> Floats:
        """Return each vertex's mean height, or the first where they disagree, and name those."""
        known = np.flatnonzero(~np.isnan(heights))
        self.row[vertex[known[::-1]]] = known[::-1]
        result = heights[self.row]
        shared = known[np.bincount(vertex[known], minlength=len(result))[vertex[known]] > 1]
        if not len(shared):
            return result
        shared = shared[np.lexsort((heights[shared], vertex[shared]))]
        values, firsts = heights[shared], np.flatnonzero(np.diff(vertex[shared], prepend=-1))
        places, lasts = vertex[shared[firsts]], np.append(firsts[1:], len(shared)) - 1
        # A line through a point repeats its height, which must not weigh twice.
        is_new = np.diff(values, prepend=np.nan) != 0
        is_new[firsts] = True
        means = np.add.reduceat(values * is_new, firsts) / np.add.reduceat(is_new * 1.0, firsts)
        agree = values[lasts] - values[firsts] <= SAME_LEVEL + 1e-9
        result[places[agree]] = means[agree]
        is_above = values[lasts] - result[places] > result[places] - values[firsts]
        other, kept = shared[np.where(is_above, lasts, firsts)][~agree], self.row[places[~agree]]
        self.tell(
            places[~agree],
            lambda at, place: tr(
                "Two heights at one place ({place}): {first} has {kept} m and {second} has {other} "
                "m. The first is used. For a vertical step, move one of them a centimetre aside.",
                place=place,
                first=self.name(kept[at]),
                kept=metres(heights[kept[at]]),
                second=self.name(other[at]),
                other=metres(heights[other[at]]),
            ),
        )
        return result

    def _heights_along(self, on_lines: Integers) -> None:
        """Give a breakline's vertex without a height one between its neighbours along the line."""
        is_loose = np.isnan(self.h[on_lines]) & (self._line_of < len(self.ground.breaklines))
        lacking = np.unique(self._line_of[is_loose]).tolist()
        for line in lacking:
            own = on_lines[slice(*np.searchsorted(self._line_of, (line, line + 1)))]
            along = np.append(0, np.hypot(np.diff(self.x[own]), np.diff(self.y[own])).cumsum())
            known = ~np.isnan(self.h[own])
            if known.any():
                heights = np.interp(along, along[known], self.h[own[known]], np.nan, np.nan)
                self.h[own[~known]] = heights[~known]
        if lacking:
            text = tr(
                "These breaklines have vertices with no height and no point under them. They take "
                "heights from along the line, or else from the ground around: {names}",
                names=listed([self.lines[line].name for line in lacking]),
            )
            self.findings.append(Finding.warning(text))

    def add_hull(self, corners: Integers) -> None:
        """Add the sides of the hull as segments."""
        self.starts = np.append(self.starts, corners)
        self.ends = np.append(self.ends, np.roll(corners, -1))
        self.kind = np.append(self.kind, np.full(len(corners), HULL))
        self.line = np.append(self.line, np.full(len(corners), -1))
        self.has_heights = np.append(self.has_heights, np.ones(len(corners), bool))

    def height_on(self, segments: Integers, x: Floats, y: Floats) -> Floats:
        """Return the height of each segment at a place on it."""
        a, b = self.starts[segments], self.ends[segments]
        dx, dy = self.x[b] - self.x[a], self.y[b] - self.y[a]
        part = ((x - self.x[a]) * dx + (y - self.y[a]) * dy) / (dx * dx + dy * dy)
        return self.h[a] + part * (self.h[b] - self.h[a])

    def add_crossings(self, progress: Progress) -> None:
        """Add a vertex wherever two segments cross. Breaklines give it the mean of their heights;
        a boundary gives its own only where no breakline does."""
        first, second, x, y = self._crossings(progress)
        if not len(x):
            return
        count = len(self.x)
        firsts, group = distinct(np.append(self.x, x), np.append(self.y, y))
        new = np.sort(firsts[firsts >= count]) - count
        vertex = firsts[group[count:]]
        is_new = vertex >= count
        vertex[is_new] = count + np.searchsorted(new, vertex[is_new] - count)
        both = np.array([first, second])
        heights = np.array([self.height_on(segments, x, y) for segments in both])
        h = np.full(count + len(new), np.nan)
        for kind in (BOUNDARY, BREAKLINE):
            counts = (self.kind[both] == kind) & ~np.isnan(heights)
            at = np.array([vertex, vertex])[counts]
            sums, weights = np.bincount(at, heights[counts], len(h)), np.bincount(at, None, len(h))
            h[weights > 0] = sums[weights > 0] / weights[weights > 0]
        self.h = np.append(np.where(np.isnan(self.h), h[:count], self.h), h[count:])
        self.x, self.y = np.append(self.x, x[new]), np.append(self.y, y[new])
        self.row = np.append(self.row, np.full(len(new), -1))
        self.is_measured = np.append(self.is_measured, np.zeros(len(new), bool))
        differ = np.abs(heights[0] - heights[1]) > SAME_LEVEL + 1e-9
        told = np.flatnonzero(differ & is_new & (self.kind[both] == BREAKLINE).all(axis=0))
        self.tell(
            vertex[told],
            lambda at, place: tr(
                "The breaklines {first} and {second} cross at {place}, with the heights {low} m "
                "and {high} m. The mean is used. Check both lines.",
                first=self.lines[self.line[first[told[at]]]].name,
                second=self.lines[self.line[second[told[at]]]].name,
                place=place,
                low=metres(heights[0, told[at]]),
                high=metres(heights[1, told[at]]),
            ),
        )

    def _crossings(self, progress: Progress) -> list[Floats]:
        """Return the pairs of segments that cross away from their ends, and the place of each."""
        x, y, starts, ends = self.x, self.y, self.starts, self.ends
        both = np.column_stack((starts, ends))
        boxes = boxes_around(x[both], y[both])
        found = []
        for first, second in BoxTree(boxes).pairs(boxes):
            progress(float(first[0]) / len(starts))
            first, second = first[first < second], second[first < second]
            for _ in range(2):
                a, b = starts[first], ends[first]
                parts = _opposite(side(x, y, a, b, starts[second]), side(x, y, a, b, ends[second]))
                first, second = second[parts], first[parts]
            four = np.array([starts[first], ends[first], starts[second], ends[second]])
            (ax, bx, cx, dx), (ay, by, cy, dy) = (
                v[four].astype(np.int64).astype(object) for v in (x, y)
            )
            before = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx)
            part = (before / ((dy - cy) * (bx - ax) - (dx - cx) * (by - ay))).astype(float)
            at_x, at_y = (v[four[0]] + part * (v[four[1]] - v[four[0]]) for v in (x, y))
            is_apart = np.hypot(x[four] - at_x, y[four] - at_y).min(axis=0) > ON_LINE / 2
            found.append([v[is_apart] for v in (first, second, np.rint(at_x), np.rint(at_y))])
        return [np.concatenate(column) for column in zip(*found)]

    def reorder(self, order: Integers) -> None:
        """Renumber the vertices, so that they come in this order."""
        rank = np.empty_like(order)
        rank[order] = np.arange(len(order))
        self.x, self.y, self.h, self.row = (v[order] for v in (self.x, self.y, self.h, self.row))
        self.starts, self.ends = rank[self.starts], rank[self.ends]
        self.point_vertices, self.is_measured = rank[self.point_vertices], self.is_measured[order]


def _opposite(first: Floats, second: Floats) -> Flags:
    return np.sign(first) * np.sign(second) < 0


def _with_inside_on_left(ring: GroundLine) -> GroundLine:
    places = np.vstack((ring.places, ring.places[:1]))
    east, north = (places[:, :2] - places[0, :2]).T
    is_clockwise = east[:-1] @ north[1:] < east[1:] @ north[:-1]
    return GroundLine(ring.name, places if is_clockwise == ring.is_hole else places[::-1])
