"""Circular curves, with or without clothoids, and their setting-out elements (Ratiborský,
Geodezie 20, chapter 5).

Places are X + iY. TK starts a bare arc, KK is its middle and KT its end; VB is the tangents'
vertex. A transition leads from TP to the arc at PK, and another from KP to PT.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import copysign, cos, floor, pi, sin, tan, tau

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..i18n import label, tr
from ..plane.intersections import cross, of_lines, offsets
from ..plane.places import SAME_PLACE, Point, bearing, distance, signed, unit
from ..units import GON
from .axis import Axis
from .elements import Element, Elements

MOST_DETAIL_POINTS = 1_000_000
_LEAST_TURN = 0.001 * GON
_NO_LENGTH = 1e-6  # metres

Lengths = tuple[float, float]  # of the transitions before and after an arc
BARE: Lengths = (0.0, 0.0)


@dataclass(frozen=True)
class Transition:
    """A clothoid from a straight to `radius`, in its own frame: x along the straight, y inwards."""

    radius: float
    length: float

    @property
    def parameter(self) -> float:
        """The clothoid's parameter A in metres, where A² = R L."""
        return (self.radius * self.length) ** 0.5

    @property
    def angle(self) -> float:
        """The angle τ by which it turns, in radians."""
        return self.length / (2 * self.radius)

    @cached_property
    def end(self) -> complex:
        """The place x + iy at which it meets the circle."""
        return Element(0j, 0.0, self.length, 0.0, 1 / self.radius).end if self.length else 0j

    @property
    def shift(self) -> float:
        """ΔR, by which the circle moves inwards from the straight to make room for it."""
        return self.end.imag - 2 * self.radius * sin(self.angle / 2) ** 2

    @property
    def centre_along(self) -> float:
        """The abscissa xs of the circle's centre, from the clothoid's start."""
        return self.end.real - self.radius * sin(self.angle)

    @property
    def long_tangent(self) -> float:
        """The distance from its start to where the tangents of its two ends meet."""
        return self.end.real - self.end.imag / tan(self.angle)

    @property
    def short_tangent(self) -> float:
        """The distance from its end to where the tangents of its two ends meet."""
        return self.end.imag / sin(self.angle)


@dataclass(frozen=True)
class Curve:
    """An arc with its transitions, which leaves `start` along `heading`.

    `turn` is the angle between the straights, positive to the right. An `arc` is a distance along
    the curve from its start.
    """

    start: complex
    heading: float
    radius: float
    turn: float
    lengths: Lengths = BARE

    @cached_property
    def transitions(self) -> tuple[Transition, Transition]:
        """The clothoids into and out of the arc. One that is left out has the length 0."""
        return Transition(self.radius, self.lengths[0]), Transition(self.radius, self.lengths[1])

    @property
    def circle_length(self) -> float:
        """The length of the circular part. It is negative where the transitions turn too far."""
        return self.radius * abs(self.turn) - sum(self.lengths) / 2

    @property
    def length(self) -> float:
        """The length of the circular part and both transitions together."""
        return self.circle_length + sum(self.lengths)

    @property
    def tangent(self) -> float | None:
        """The distance from the start to the vertex, or None from 200 gon on, where there is
        none."""
        return self._tangent(*self.transitions)

    @property
    def end_tangent(self) -> float | None:
        """The distance from the vertex to the end. Unequal transitions make it differ from
        `tangent`."""
        return self._tangent(*reversed(self.transitions))

    @property
    def external(self) -> float | None:
        """The distance from the vertex to the circle, or None without a vertex."""
        first = self.transitions[0]
        centre = complex(first.centre_along, self.radius + first.shift)
        return self.tangent and abs(self.tangent - centre) - self.radius

    @property
    def chord(self) -> float:
        """The straight distance from the start to the end."""
        return abs(self._local.elements.ends[-1])

    @property
    def sagitta(self) -> float | None:
        """The height of a bare arc over its chord, or None if it has a transition."""
        return None if any(self.lengths) else self.radius * (1 - cos(self.turn / 2))

    @property
    def end(self) -> complex:
        """The place of KT, or of PT after a transition."""
        return complex(self.places(np.array([self.length]))[0])

    @property
    def elements(self) -> Elements:
        """Its clothoids and its circle in the plane, without those of no length."""
        local = self._local.elements
        start = self.start + local.start * unit(self.heading)
        return replace(local, start=start, heading=local.heading + self.heading)

    def joints(self) -> dict[str, float]:
        """Return the name and the arc of each element's start, and of the end."""
        return dict(zip(self._local.joint_names(), [*self._local.chainage.tolist(), self.length]))

    def main_points(self) -> dict[str, float]:
        """Return the joints and KK, the middle of the circle, in their order along the curve."""
        arcs = self.joints()
        if self.circle_length > 2 * SAME_PLACE or not any(self.lengths):
            arcs["KK"] = self.lengths[0] + self.circle_length / 2
        return dict(sorted(arcs.items(), key=lambda named: named[1]))

    def from_tangent(self, arcs: Floats) -> Floats:
        """Return each place as a distance along the first tangent, plus i times that to its
        right."""
        return self._local.elements.places(*self._local.find(arcs)[1:])

    def places(self, arcs: Floats) -> Floats:
        """Return the places in the plane at these distances along the curve."""
        return self.start + self.from_tangent(arcs) * unit(self.heading)

    def setting_out(self, arcs: Floats, scale: float = 1.0) -> dict[str, Floats]:
        """Return the elements of the four methods of section 5.3, by the names of their fields.

        The points are in order from the start to the end. Angles are clockwise: `polar` from the
        tangent ahead, `moved` from the point before the instrument, and `end` from the tangent back
        towards the vertex.
        """
        local = self.from_tangent(arcs) / scale
        chord, steps = local[-1], np.append(1.0, np.diff(local))
        from_chord = (local - chord / 2) * abs(chord) / chord
        from_end = (chord - local) / unit(self.turn)
        return {
            "polar_angle": _direction(local),
            "polar_distance": np.abs(local),
            "moved_angle": np.append(np.nan, pi + np.angle(steps[1:] * steps[:-1].conj())),
            "moved_distance": np.append(np.nan, np.abs(steps[1:])),
            "tangent_along": local.real,
            "tangent_across": local.imag,
            "chord_along": from_chord.real,
            "chord_across": from_chord.imag,
            "end_angle": _direction(from_end),
            "end_distance": np.abs(from_end),
            "end_along": from_end.real,
            "end_across": from_end.imag,
        }

    @cached_property
    def _local(self) -> Axis:
        """The curve as an axis that starts at the origin, along +X."""
        k = copysign(1 / self.radius, self.turn)
        parts = ((self.lengths[0], 0, k), (self.circle_length, k, k), (self.lengths[1], k, 0))
        elements, place, heading = [], 0j, 0.0
        for part in parts:
            if part[0] > (_NO_LENGTH if any(self.lengths) else 0):
                elements.append(Element(place, heading, *part))
                place, heading = elements[-1].end, heading + elements[-1].turn
        return Axis.running("", Elements.of(elements), 0.0)

    def _tangent(self, own: Transition, other: Transition) -> float | None:
        turn = abs(self.turn)
        if turn >= pi - _LEAST_TURN:
            return None
        uneven = (other.shift - own.shift) / sin(turn)
        return own.centre_along + (self.radius + own.shift) * tan(turn / 2) + uneven


def _direction(local: Floats) -> Floats:
    return np.where(local == 0, 0.0, np.angle(local) % tau)


def require_positive(value: float, name: str) -> None:
    """Refuse a value that is not over 0, in the name of the parameter that gave it."""
    if not value > 0:
        raise KrovakError(tr("{name} must be positive.", name=label(name)))


def turn_at(before: Point, vertex: Point, after: Point) -> float:
    """Return the angle between two tangents, positive to the right, and refuse parallel ones."""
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


def between_tangents(
    before: Point, vertex: Point, after: Point, radius: float, lengths: Lengths = BARE
) -> Curve:
    """Fit a curve between the tangents that meet at `vertex`, or refuse too long transitions."""
    require_positive(radius, "RADIUS")
    if min(lengths) < 0:
        raise KrovakError(tr("A transition's length cannot be negative. 0 leaves it out."))
    heading, turn = bearing(before, vertex), turn_at(before, vertex, after)
    curve = Curve(vertex.place, heading, radius, turn, lengths)
    if curve.circle_length < -_NO_LENGTH:
        raise _too_long(vertex, curve)
    return replace(curve, start=vertex.place - (curve.tangent or 0.0) * unit(heading))


def between_lines(a: Point, b: Point, c: Point, d: Point, radius: float) -> Curve:
    """Fit an arc between the tangents AB and CD, whose points are in the direction of travel."""
    vertex = Point.at("VB", of_lines((a, bearing(a, b)), (c, bearing(c, d))))
    if offsets(a, b, vertex).real < 0 or offsets(d, c, vertex).real < 0:
        raise KrovakError(
            tr(
                "The tangents meet behind A or beyond D. Give the points in the direction of "
                "travel."
            )
        )
    before = Point.at("A", vertex.place + a.place - b.place)
    after = Point.at("D", vertex.place + d.place - c.place)
    return between_tangents(before, vertex, after, radius)


def ends_from_inner_points(
    curve: Curve, a: Point, b: Point, c: Point, d: Point
) -> tuple[float, float]:
    """Return how far a curve of `between_lines` starts past B, and how far it ends past C."""
    start, end = Point.at("", curve.start), Point.at("", curve.end)
    return offsets(a, b, start).real - distance(a, b), offsets(c, d, end).real


def _too_long(vertex: Point, curve: Curve) -> KrovakError:
    longest = curve.radius * abs(curve.turn)
    cause = tr(
        "The transitions at {vertex} are too long for its angle of {angle:.4f} gon.",
        vertex=vertex.number,
        angle=abs(curve.turn) / GON,
    )
    remedy = tr(
        "The longest that fit are {each:.2f} m each, or {both:.2f} m together.",
        each=round_down(longest),
        both=round_down(2 * longest),
    )
    return KrovakError(f"{cause} {remedy}")


def round_down(metres: float) -> float:
    """Round down to centimetres, so that what a message offers does fit."""
    return floor(metres * 100) / 100


def from_start(start: Point, vertex: Point, after: Point, round_to: float = 0.0) -> Curve:
    """Fit an arc that starts at a given TK. Rounding its radius to `round_to` moves TK a little."""
    radius = distance(start, vertex) / tan(abs(turn_at(start, vertex, after)) / 2)
    return between_tangents(
        start,
        vertex,
        after,
        max(1, floor(radius / round_to + 0.5)) * round_to if round_to > 0 else radius,
    )


def through(first: Point, middle: Point, last: Point) -> Curve:
    """Return the arc through three points in their order, and refuse points in one line."""
    turn = signed(bearing(middle, last) - bearing(first, middle))
    heading = bearing(first, last) - turn
    span = max(distance(first, middle), distance(first, last))
    rounding = min(0.02, span / 1000)  # of coordinates in centimetres
    if abs(cross(unit(heading + turn), middle.place - first.place)) < rounding:
        raise KrovakError(
            tr(
                "The points {names} lie in one line, so no circle passes through them.",
                names=f"{first.number}, {middle.number}, {last.number}",
            )
        )
    return Curve(first.place, heading, distance(first, last) / (2 * abs(sin(turn))), 2 * turn)


def check_interval(length: float, interval: float) -> None:
    """Refuse an interval that is not positive, or that gives too many points on this length."""
    require_positive(interval, "INTERVAL")
    if length / interval > MOST_DETAIL_POINTS:
        raise KrovakError(
            tr(
                "That takes {count:.0f} detail points, and the limit is {limit}. Widen INTERVAL.",
                count=length / interval,
                limit=MOST_DETAIL_POINTS,
            )
        )
