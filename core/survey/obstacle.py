"""A straight line through an obstacle, from a traverse round it (Geodezie 20, chapter 6).

Everything is in a local system, whose origin is the first point and whose +X is the line.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass
from math import pi, tau

from ..errors import KrovakError
from ..findings import Finding
from ..i18n import tr
from ..plane.formatting import gon
from ..plane.places import Point, bearing, distance, unit
from ..rules.checks import FieldLimits
from ..units import GON
from .traverses import closures

_ON_THE_LINE = 1e-6  # metres
_LARGEST_ANGLE_CLOSURE = 0.1 * GON


@dataclass(frozen=True)
class Detour:
    """The measured traverse round an obstacle. It is closed if its last point has a side too.

    `angles` stand between the sides, clockwise from the back sight. `first_angle` is that at the
    first point: from the last point of a closed traverse, or from the line that is prolonged.
    """

    numbers: Sequence[str]
    lengths: Sequence[float]
    angles: Sequence[float]
    first_angle: float | None = None

    @property
    def is_closed(self) -> bool:
        """Whether a side leads from the last point back to the first."""
        return len(self.lengths) == len(self.numbers)

    def adjusted(self, limits: FieldLimits) -> tuple[list[Point], list[Finding]]:
        """Return its points, with +X along the prolonged line or else along the first side.

        A closed traverse ends in its first point again, and has a finding of its closures. That
        is a fault if they are too large.
        """
        findings = []
        if self.is_closed:
            angles = [*self.angles, self.first_angle or 0.0]
            traverse = closures.adjust_loop(0j, self.lengths, angles, 0.0)
            closure = abs(traverse.closure or 0)
            text = tr(
                "Closures, shared out: {angle} gon and {metres:.3f} m.",
                angle=gon(traverse.angle_closure, True),
                metres=closure,
            )
            is_large = (
                closure > limits.distance(sum(self.lengths))
                or abs(traverse.angle_closure or 0) > _LARGEST_ANGLE_CLOSURE
            )
            findings.append(Finding.fault(text) if is_large else Finding.note(text))
        else:
            first_bearing = 0.0 if self.first_angle is None else self.first_angle - pi
            traverse = closures.adjust(0j, self.lengths, self.angles, first_bearing)
        return list(map(Point.at, [*self.numbers, self.numbers[0]], traverse.places)), findings


@dataclass(frozen=True)
class SideCrossing:
    """Where the line meets the side after point `side`: `reach` along that side and `chainage`
    along the line. `angle` turns clockwise from the side's back sight to the line ahead."""

    side: int
    reach: float
    chainage: float
    angle: float


@dataclass(frozen=True)
class ObstructedLine:
    """What sets out the line. `points` are those of the traverse, with +X along the line.

    The two angles turn clockwise to the line: at its start from the second point, and at its end
    from the point before.
    """

    points: list[Point]
    crossings: list[SideCrossing]
    length: float
    start_angle: float
    end_angle: float


def joining_line(points: Sequence[Point], end: int) -> ObstructedLine:
    """Return the line from the first point of a traverse to the one with the index `end`."""
    turn = unit(bearing(points[0], points[end]))
    turned = [Point.at(point.number, point.place / turn) for point in points]
    before_end = turned[end].x - _ON_THE_LINE
    return ObstructedLine(
        turned,
        [crossing for crossing in _crossings(turned) if crossing.chainage < before_end],
        distance(turned[0], turned[end]),
        -phase(turned[1].place),
        pi - bearing(turned[end], turned[end - 1]),
    )


def prolonged_line(points: Sequence[Point]) -> ObstructedLine:
    """Return +X as far as the traverse last crosses it, and refuse one that never does."""
    crossings = _crossings(points)
    if not crossings:
        raise KrovakError(
            tr(
                "The traverse never comes back across the prolonged line. Carry it further, or "
                "check its angles."
            )
        )
    last = crossings[-1]
    return ObstructedLine(
        list(points), crossings, last.chainage, -phase(points[1].place), last.angle
    )


def _crossings(points: Sequence[Point]) -> list[SideCrossing]:
    """Return where the sides cross +X, ahead of the origin."""
    places = [point.place for point in points]
    crossings = []
    for side, (start, end) in enumerate(zip(places, places[1:])):
        reaches_line = start.imag * end.imag < 0 or abs(end.imag) <= _ON_THE_LINE
        if abs(start.imag) > _ON_THE_LINE and reaches_line:
            step = (end - start) * start.imag / (start.imag - end.imag)
            if (chainage := (start + step).real) > _ON_THE_LINE:
                angle = (pi - phase(end - start)) % tau
                crossings.append(SideCrossing(side, abs(step), chainage, angle))
    return crossings
