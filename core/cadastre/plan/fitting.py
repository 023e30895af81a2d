"""Puts measured points into the old boundaries on which they are meant to lie.

Annex point 16.27 says where such a point goes, and 16.24 how far it may move.
"""

from __future__ import annotations

from cmath import phase
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from math import pi, sin

import numpy as np

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.places import Point
from ...rules.decrees import AT_THE_LIMIT, CZ_2013
from ..geometry.edges import SNAP, Edge, box_about, cross, place_text, to_centimetres
from ..geometry.overlay import LONGEST_OVERSHOOT
from ..geometry.shapes import boxes_of, edges_of, meeting
from ..parcels import Parcel, worst_quality
from .model import BoundaryFit
from .task import Task

SMALLEST_DETAIL = 0.10  # metres, § 5(4). A point that is nearer to a boundary is meant to be on it.
_REACH = 2 * SNAP  # by which rounding can bring a point and a side together
_STEEP = sin(pi / 4)  # 50 gon


def fit_points(task: Task) -> tuple[Task, list[BoundaryFit], list[Finding]]:
    """Return the task with its lines through the fitted points, and what was done.

    The loose end of a new boundary is meant to lie on an old one. So is any other point of a line
    that is within 0.10 m of it, and any that the user names. With the office's map, a point that
    lies on two sides of an old corner at once goes to that corner.
    """
    if not ((task.measured or task.office) and (task.lines or task.inner_lines)):
        return task, [], []
    fitting = _Fitting(task)
    moves = fitting.moves

    def moved(edges: list[Edge]) -> list[Edge]:
        edges = [edge.moved(lambda z: moves.get(to_centimetres(z), z)) for edge in edges]
        return [edge for edge in edges if edge.start != edge.end]

    def at_new_place(point: Point) -> Point:
        place = fitted.get(to_centimetres(point.place))
        return point if place is None else replace(point, y=place.imag, x=place.real)

    fitted = {to_centimetres(fit.surveyed.place): fit.place for fit in fitting.fits}
    task = replace(
        task,
        lines=[replace(line, edges=moved(line.edges)) for line in task.lines],
        inner_lines=[line._replace(edges=moved(line.edges)) for line in task.inner_lines],
        known=list(map(at_new_place, task.known)),
        marked={moves.get(place, place) for place in task.marked},
    )
    return task, fitting.fits, fitting.findings


class _Fitting:
    """Looks at each measured point of the lines. `moves` gives the new places by the old."""

    def __init__(self, task: Task) -> None:
        self._task = task
        self._parcels = [parcel for parcel in task.parcels if parcel.shape]
        self._boxes = boxes_of(parcel.shape for parcel in self._parcels)
        self._known = {to_centimetres(point.place): point for point in reversed(task.known)}
        self.moves: dict[complex, complex] = {}
        self.fits: list[BoundaryFit] = []
        self.findings: list[Finding] = []
        self._boundaries = [e.moved(to_centimetres) for line in task.lines for e in line.edges]
        self._boundaries = [edge for edge in self._boundaries if edge.start != edge.end]
        inner = [e.moved(to_centimetres) for line in task.inner_lines for e in line.edges]
        leaving = defaultdict(list)
        for edge in (*self._boundaries, *(edge for edge in inner if edge.start != edge.end)):
            leaving[edge.start].append(edge)
            leaving[edge.end].append(edge.reversed())
        measured = {to_centimetres(point.place): point for point in reversed(task.measured)}
        for place, edges in leaving.items():
            if place in measured and place not in task.off_boundary:
                self._look_at(measured[place], place, edges)
            if task.office and place not in self.moves and place not in task.office.id_at:
                self._look_for_corner(place, measured.get(place))

    def _sides_near(self, place: complex, reach: float) -> list[tuple[Edge, Parcel]]:
        near = np.flatnonzero(meeting(self._boxes, box_about(place, reach))).tolist()
        parcels = [self._parcels[at] for at in near]
        return [(edge, parcel) for parcel in parcels for edge in edges_of(parcel.shape)]

    def _look_for_corner(self, place: complex, measured: Point | None) -> None:
        """No change file can put one point into both sides, and the other would touch it."""
        sides = [side for side, _ in self._sides_near(place, _REACH)]
        ends = Counter(
            end
            for pair in {frozenset(side[:2]) for side in sides if side.distance(place) <= _REACH}
            for end in pair
        )
        corners = [end for end, count in ends.items() if count > 1]
        corner = min(corners, key=lambda end: abs(end - place), default=None)
        if corner is None or not SNAP < abs(corner - place) < SMALLEST_DETAIL:
            return
        if measured:
            self._end_in_corner(measured, self._corner(corner))
            return
        self.moves[place] = corner
        text = tr(
            "A new line has a point {gap:.2f} m from the old corner at {place}, so it goes to that "
            "corner instead.",
            gap=abs(corner - place),
            place=place_text(corner),
        )
        self.findings.append(Finding.warning(text, location=Location(place=corner)))

    def _look_at(self, point: Point, place: complex, leaving: Sequence[Edge]) -> None:
        is_named = place in self._task.on_boundary
        is_end = sum(edge.distance(place) <= SNAP for edge in self._boundaries) == 1
        sides = self._sides_near(place, 2 * max(CZ_2013.m_xy.values()))
        if not sides:
            self._too_far(point, None, is_named)
            return
        side, parcel = min(sides, key=lambda pair: pair[0].distance(place))
        gap = side.distance(place)
        if gap <= SNAP or not (is_named or is_end or gap <= SMALLEST_DETAIL + AT_THE_LIMIT):
            return
        ends = self._corner(side.start), self._corner(side.end)
        code = worst_quality(end.quality or parcel.worst_code(self._task.quality) for end in ends)
        target, is_intersection = _target(side, place, leaving)
        fit = BoundaryFit(point, target, ends, is_intersection, 2 * CZ_2013.error_of(code))
        corner = min(ends, key=lambda end: abs(end.place - target))
        if abs(target - place) > fit.limit + AT_THE_LIMIT:
            self._too_far(point, fit, is_named)
        elif abs(corner.place - target) < SMALLEST_DETAIL:
            self._end_in_corner(point, corner)
        else:
            self._put_in(fit)

    def _corner(self, place: complex) -> Point:
        return self._known.get(to_centimetres(place)) or Point.at("", place)

    def _put_in(self, fit: BoundaryFit) -> None:
        number = fit.surveyed.number
        self.moves[to_centimetres(fit.surveyed.place)] = fit.place
        self.fits.append(fit)
        text = tr(
            "Point {number} was moved by {shift:.2f} m into the old boundary, to {place}. The "
            "limit is {limit:.2f} m.",
            number=number,
            shift=fit.shift,
            place=place_text(fit.place),
            limit=fit.limit,
        )
        self.findings.append(Finding.warning(text, number, Location(place=fit.place)))

    def _end_in_corner(self, point: Point, corner: Point) -> None:
        self.moves[to_centimetres(point.place)] = corner.place
        text = tr(
            "Point {number} lies {gap:.2f} m from the old corner at {place}, so the line goes to "
            "that corner instead. To replace the corner by this point, refine it.",
            number=point.number,
            gap=abs(corner.place - point.place),
            place=place_text(corner.place),
        )
        self.findings.append(Finding.warning(text, point.number, Location(place=corner.place)))

    def _too_far(self, point: Point, fit: BoundaryFit | None, is_named: bool) -> None:
        """A loose end is left to the overlay, which cuts it off or refuses it."""
        where = {"number": point.number, "place": place_text(point.place)}
        text = tr("Point {number} at {place} lies near no old boundary.", **where)
        if fit:
            text = tr(
                "Point {number} at {place} would have to move by {shift:.2f} m into the old "
                "boundary, and the limit is {limit:.2f} m. Check the measurement.",
                shift=fit.shift,
                limit=fit.limit,
                **where,
            )
        if is_named:
            raise KrovakError(text)
        if fit and fit.shift <= LONGEST_OVERSHOOT:
            self.findings.append(Finding.warning(text, point.number, Location(place=point.place)))


def _target(side: Edge, place: complex, leaving: Sequence[Edge]) -> tuple[complex, bool]:
    """Return where a point goes, and whether that is where its line meets the side."""
    along = side.end - side.start
    ways = [edge.end - edge.start for edge in leaving if edge.through is None]
    way = max(ways, key=lambda way: abs(sin(phase(way / along))), default=along)
    is_intersection = side.through is None and abs(sin(phase(way / along))) > _STEEP
    share = side.share(place)
    if is_intersection:
        share = cross(place - side.start, way) / cross(along, way)
    return to_centimetres(side.at(min(1.0, max(0.0, share)))), is_intersection
