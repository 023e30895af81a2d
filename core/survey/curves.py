"""Circular curves and their setting-out elements (Ratiborský, Geodezie 20, chapter 5).

Places are X + iY. TK starts the arc, KK is its middle and KT its end; VB is the tangents' vertex.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, cos, floor, pi, sin, tan, tau

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..i18n import label, tr
from .intersections import cross
from .plane import GON, SAME_PLACE, Point, bearing, distance, signed, unit

MOST_DETAIL_POINTS = 1_000_000
_LEAST_TURN = 0.001 * GON


@dataclass(frozen=True)
class Curve:
    """From `start` along `heading`; `turn` is the central angle, positive to the right."""

    start: complex
    heading: float
    radius: float
    turn: float

    @property
    def length(self) -> float:
        return self.radius * abs(self.turn)

    @property
    def tangent(self) -> float | None:
        """None from 200 gon on, where the tangents no longer meet."""
        return self.radius * tan(abs(self.turn) / 2) if abs(self.turn) < pi - _LEAST_TURN else None

    @property
    def external(self) -> float | None:
        return self.tangent and self.tangent * tan(abs(self.turn) / 4)

    @property
    def vertex(self) -> complex | None:
        return None if self.tangent is None else self.start + self.tangent * unit(self.heading)

    @property
    def chord(self) -> float:
        return 2 * self.radius * sin(abs(self.turn) / 2)

    @property
    def sagitta(self) -> float:
        return self.radius * (1 - cos(self.turn / 2))

    def deflection(self, arcs: Floats) -> Floats:
        return arcs / (2 * self.radius) * (1 if self.turn > 0 else -1)

    def from_tangent(self, arcs: Floats) -> Floats:
        """Along the tangent from TK, plus i times to its right."""
        deflection = self.deflection(arcs)
        return 2 * self.radius * np.sin(np.abs(deflection)) * np.exp(1j * deflection)

    def places(self, arcs: Floats) -> Floats:
        """Of the points at these lengths of arc from TK."""
        return self.start + self.from_tangent(arcs) * unit(self.heading)

    def elements(self, arcs: Floats, scale: float = 1.0) -> dict[str, Floats]:
        """For points in order from TK, by the four methods of section 5.3. Angles are clockwise:
        `polar` from the tangent ahead, and `moved` from the point before the instrument."""
        from_tangent = self.from_tangent(arcs) / scale
        from_chord = from_tangent / unit(self.turn / 2) - self.chord / 2 / scale
        steps = self.deflection(np.diff(arcs, prepend=0.0))
        moved = np.where(arcs > 0, pi + steps + np.append(0.0, steps[:-1]), np.nan)
        return {
            "polar_angle": self.deflection(arcs) % tau,
            "polar_distance": np.abs(from_tangent),
            "moved_angle": moved,
            "moved_distance": np.where(
                arcs > 0, 2 * self.radius * np.sin(np.abs(steps)) / scale, np.nan
            ),
            "tangent_along": from_tangent.real,
            "tangent_across": from_tangent.imag,
            "chord_along": from_chord.real,
            "chord_across": from_chord.imag,
        }


def require_positive(value: float, name: str) -> None:
    if not value > 0:
        raise KrovakError(tr("{name} must be positive.", name=label(name)))


def turn_at(before: Point, vertex: Point, after: Point) -> float:
    turn = signed(bearing(vertex, after) - bearing(before, vertex))
    if not _LEAST_TURN < abs(turn) < pi - _LEAST_TURN:
        raise KrovakError(
            tr(
                "The tangents at {vertex} are parallel or in one line, so no curve joins them. "
                "Check their points.",
                vertex=vertex.number,
            )
        )
    return turn


def between_tangents(before: Point, vertex: Point, after: Point, radius: float) -> Curve:
    require_positive(radius, "RADIUS")
    heading, turn = bearing(before, vertex), turn_at(before, vertex, after)
    return Curve(vertex.z - radius * tan(abs(turn) / 2) * unit(heading), heading, radius, turn)


def from_start(start: Point, vertex: Point, after: Point, round_to: float = 0.0) -> Curve:
    """With a given TK. A radius rounded to `round_to` moves TK along its tangent."""
    radius = distance(start, vertex) / tan(abs(turn_at(start, vertex, after)) / 2)
    return between_tangents(
        start,
        vertex,
        after,
        max(1, floor(radius / round_to + 0.5)) * round_to if round_to > 0 else radius,
    )


def through(first: Point, middle: Point, last: Point) -> Curve:
    turn = signed(bearing(middle, last) - bearing(first, middle))
    heading = bearing(first, last) - turn
    span = max(distance(first, middle), distance(first, last))
    rounding = min(0.02, span / 1000)  # of coordinates in centimetres
    if abs(cross(unit(heading + turn), middle.z - first.z)) < rounding:
        raise KrovakError(
            tr(
                "The points {names} lie in one line, so no circle passes through them.",
                names=f"{first.number}, {middle.number}, {last.number}",
            )
        )
    return Curve(first.z, heading, distance(first, last) / (2 * abs(sin(turn))), 2 * turn)


def round_chainages(start: float, length: float, interval: float) -> Floats:
    """The multiples of `interval` strictly between the two ends."""
    first, last = (
        ceil((start + SAME_PLACE) / interval),
        floor((start + length - SAME_PLACE) / interval),
    )
    return np.arange(first, last + 1) * interval


def check_interval(length: float, interval: float) -> None:
    require_positive(interval, "INTERVAL")
    if length / interval > MOST_DETAIL_POINTS:
        raise KrovakError(
            tr(
                "That takes {count:.0f} detail points, and the limit is {limit}. Widen INTERVAL.",
                count=length / interval,
                limit=MOST_DETAIL_POINTS,
            )
        )


def along_polygon(corners: Sequence[Point], radii: Sequence[float]) -> list[Curve]:
    """One curve at each inner corner of a tangent polygon."""
    curves = [between_tangents(*values) for values in zip(corners, corners[1:], corners[2:], radii)]
    tangents = [0.0, *(curve.tangent or 0.0 for curve in curves), 0.0]
    room = [distance(a, b) for a, b in zip(corners, corners[1:])]
    for side, length in enumerate(room):
        if tangents[side] + tangents[side + 1] > length + SAME_PLACE:
            raise _overlap(corners, curves, tangents, room, side)
    return curves


def _overlap(
    corners: Sequence[Point],
    curves: list[Curve],
    tangents: list[float],
    room: list[float],
    side: int,
) -> KrovakError:
    at = side + (tangents[side + 1] > tangents[side])  # the corner with the longer tangent
    slopes = [0.0, *(tan(abs(curve.turn) / 2) for curve in curves), 0.0]
    if len({curve.radius for curve in curves}) == 1:
        largest = min(length / (slopes[i] + slopes[i + 1]) for i, length in enumerate(room))
        remedy = tr(
            "The largest radius that fits all vertices is {radius:.2f} m.",
            radius=floor(largest * 100) / 100,
        )
    else:
        free = min(room[at - 1] - tangents[at - 1], room[at] - tangents[at + 1])
        largest = floor(free / slopes[at] * 100) / 100
        remedy = tr("The largest radius that fits there is {radius:.2f} m.", radius=largest)
        remedy = (
            remedy if largest > 0 else tr("No radius fits there until its neighbour's is smaller.")
        )
    cause = tr(
        "The curve at {vertex} overlaps its neighbour or runs past the end of the line.",
        vertex=corners[at].number,
    )
    return KrovakError(f"{cause} {remedy}")
