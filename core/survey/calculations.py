"""The calculator's tasks: what each asks for, and its answer. Lengths are typed on the ground."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from math import tau
from typing import Any

import numpy as np

from ..errors import KrovakError
from ..findings import Finding
from ..i18n import decimal, tr, tr_later
from ..plane import intersections
from ..plane.areas import Rings, measure
from ..plane.formatting import gon, metres, rounded
from ..plane.places import Point, bearing, distance, signed, unit
from ..plane.reduction import assumed_height_note, scale_near
from ..plane.rounding import round_half_up
from ..rules import checks
from ..rules.checks import Check, FieldLimits
from ..rules.decrees import Rules
from . import measuring_lines, setting_out
from .redundancy import unchecked

POINT, POINTS, LENGTH, OFFSET, ANGLE, SIDE = "point", "points", "length", "offset", "angle", "side"


@dataclass(frozen=True)
class Entry:
    """One box of the calculator. `title` is untranslated, and `kind` says how its text is read."""

    title: str
    kind: str
    is_optional: bool = False


@dataclass
class Answer:
    """What a calculation fills in. `values` are titles with their texts, `place` and `height` are
    those of a new point, and `lines` are drawn as a preview."""

    limits: FieldLimits
    is_local: bool
    rules: Rules
    values: list[tuple[str, str]] = field(default_factory=list)
    place: complex | None = None
    checks: list[Check] = field(default_factory=list)
    lines: list[Sequence[complex]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    height: float | None = None

    def scale(self, *near: Point) -> float:
        """Return the scale factor from the ground to the plane near these points, and show it."""
        if self.is_local:
            return 1.0
        scale = scale_near(near)
        if all(point.h is None for point in near):
            self.findings.append(Finding.warning(assumed_height_note()))
        self.values.append((tr("Scale factor"), decimal(scale, ".8f")))
        return scale

    def fix(self, place: complex, *seen_from: Point) -> None:
        """Set the new point, show its coordinates, and draw a line from each point that fixed
        it."""
        self.place = place
        self.values[:0] = ("Y (m)", metres(place.imag)), ("X (m)", metres(place.real))
        self.lines += [(point.place, place) for point in seen_from]


@dataclass(frozen=True)
class Calculation:
    """One task of the calculator. `solve` takes an answer to fill, the new point's number, and a
    value for each entry. A job stores `name` as its points' method, so it must stay."""

    name: str
    title: str
    solve: Callable[..., None]
    entries: tuple[Entry, ...]
    gives_a_point: bool = True
    takes_it_as_given: bool = False


def _rise(start: Point, end: Point) -> tuple[str, str]:
    return "dH (m)", metres(None if start.h is None or end.h is None else end.h - start.h, True)


def _bearing(answer: Answer, _: str, start: Point, end: Point) -> None:
    heading, length = bearing(start, end), distance(start, end)
    answer.values[:0] = [
        (tr("Bearing (gon)"), gon(heading)),
        (tr("Distance (m)"), metres(length)),
        (tr("On the ground (m)"), metres(length / answer.scale(start, end))),
        _rise(start, end),
    ]
    answer.lines.append((start.place, end.place))


def _polar(
    answer: Answer,
    number: str,
    station: Point,
    orientation: Point,
    zero: float | None,
    direction: float,
    length: float,
) -> None:
    heading = bearing(station, orientation) + direction - (zero or 0)
    answer.values.append((tr("Bearing (gon)"), gon(heading)))
    near = [station] if station.h is not None else [station, orientation]
    scale = answer.scale(*near)
    answer.fix(station.place + length * scale * unit(heading), station)
    answer.lines.append((station.place, orientation.place))
    longest = checks.longest_ray([distance(station, orientation) / scale])
    answer.checks.append(checks.ray_check(number, length, longest))


def _orthogonal(
    answer: Answer,
    number: str,
    start: Point,
    end: Point,
    taped: float | None,
    along: float,
    across: float,
) -> None:
    given, new = [(start, 0j), (end, complex(taped or 0))], [(number, complex(along, across))]
    figure = measuring_lines.orthogonal(given, new, answer.scale(start, end), answer.limits)
    answer.fix(figure.points[0].place, Point.at("", figure.origin + figure.factor * along))
    answer.lines.append((start.place, end.place))
    answer.checks += figure.checks
    answer.findings += unchecked(figure.redundancy, answer.rules)


def _from_distances(
    answer: Answer, number: str, first: Point, a: float, second: Point, b: float, right: bool
) -> None:
    scale = answer.scale(first, second)
    place = intersections.from_distances(first, scale * a, second, scale * b, right)
    _crossed(answer, number, place, first, second)


def _from_directions(answer: Answer, number: str, *given: Any) -> None:
    rays = [(at, bearing(at, zero) + angle) for at, zero, angle in (given[:3], given[3:])]
    _crossed(answer, number, intersections.from_directions(*rays), given[0], given[3])


def _crossed(answer: Answer, number: str, place: complex, first: Point, second: Point) -> None:
    answer.fix(place, first, second)
    angle = intersections.angle_at(place, first, second)
    answer.checks.append(checks.intersection_check(number, angle))


def _of_lines(answer: Answer, number: str, a: Point, b: Point, c: Point, d: Point) -> None:
    first, second = bearing(a, b), bearing(c, d)
    answer.fix(intersections.of_lines((a, first), (c, second)), a, b, c, d)
    answer.checks.append(checks.intersection_check(number, abs(signed(first - second))))


def _foot(answer: Answer, _: str, start: Point, end: Point, point: Point) -> None:
    answer.values += _offsets(intersections.offsets(start, end, point))
    answer.fix(intersections.foot(start, end, point), start, end, point)


def _offsets(local: complex) -> list[tuple[str, str]]:
    return [(tr("Chainage (m)"), metres(local.real)), (tr("Offset (m)"), metres(local.imag, True))]


def _area(answer: Answer, _: str, corners: list[Point]) -> None:
    corners = corners[:-1] if corners[0] == corners[-1] else corners
    if len({corner.place for corner in corners}) < max(len(corners), 3):
        raise KrovakError(tr("An area needs three points or more, each once."))
    sides = list(zip(corners, [*corners[1:], corners[0]]))
    for side, other in combinations(sides, 2):
        if _parts(side, other) and _parts(other, side):
            names = (f"{start.number} – {end.number}" for start, end in (side, other))
            raise KrovakError(
                tr(
                    "The sides {first} and {second} cross. Give the points in their order.",
                    **dict(zip(("first", "second"), names)),
                )
            )
    y, x = round_half_up(np.array([(corner.y, corner.x) for corner in corners]), 2).T
    measures = measure(Rings(y, x, np.array([len(y)]), np.zeros(1, int), np.ones(1, bool)), 1)
    rounding = tr("The coordinates are rounded to centimetres, as in the cadastre.")
    answer.findings.append(Finding.warning(rounding))
    answer.values += [
        (tr("Rounded area (m²)"), rounded(float(measures.whole()[0]), 0)),
        (tr("Area from coordinates (m²)"), rounded(float(measures.area[0]), 2)),
        (tr("Perimeter (m)"), metres(float(measures.perimeter[0]))),
    ]
    answer.lines.append([corner.place for corner in (*corners, corners[0])])


def _parts(side: tuple[Point, Point], other: tuple[Point, Point]) -> bool:
    """Return whether the line of `side` runs between the ends of `other`, or through one that is no
    end of its own."""
    if {*side} & {*other}:
        return False
    first, second = (
        intersections.cross(side[1].place - side[0].place, end.place - side[0].place)
        for end in other
    )
    return first * second <= 0 and abs(first) + abs(second) > 1e-3


def _stake_out(answer: Answer, _: str, station: Point, orientation: Point, point: Point) -> None:
    scale = answer.scale(station, orientation)
    local = complex(setting_out.on_ground(station, orientation, np.array([point.place]), scale)[0])
    answer.values[:0] = [
        (
            tr("Direction (gon)"),
            gon((bearing(station, point) - bearing(station, orientation)) % tau),
        ),
        (tr("On the ground (m)"), metres(abs(local))),
        _rise(station, point),
        *_offsets(local),
    ]
    answer.lines.append((orientation.place, station.place, point.place))


def _typed_point(answer: Answer, _: str, point: Point, height: float | None) -> None:
    answer.fix(point.place)
    answer.height = point.h if height is None else height


_STATION, _ORIENTATION = Entry(tr_later("Station"), POINT), Entry(tr_later("Orientation"), POINT)
_START, _END = (
    Entry(tr_later("Start of the line"), POINT),
    Entry(tr_later("End of the line"), POINT),
)
_LENGTH = Entry(tr_later("Horizontal distance (m)"), LENGTH)
_TURN = Entry(tr_later("Angle (gon)"), ANGLE)
CALCULATIONS = (
    Calculation(
        "bearings",
        tr_later("Bearing and distance"),
        _bearing,
        (Entry(tr_later("From the point"), POINT), Entry(tr_later("To the point"), POINT)),
        gives_a_point=False,
    ),
    Calculation(
        "polar",
        tr_later("Polar point"),
        _polar,
        (
            *(_STATION, _ORIENTATION),
            Entry(tr_later("Direction to it (gon)"), ANGLE, is_optional=True),
            *(Entry(tr_later("Direction (gon)"), ANGLE), _LENGTH),
        ),
    ),
    Calculation(
        "orthogonal",
        tr_later("Orthogonal method"),
        _orthogonal,
        (
            *(_START, _END, Entry(tr_later("Taped length (m)"), LENGTH, is_optional=True)),
            Entry(tr_later("Chainage (m)"), OFFSET),
            Entry(tr_later("Offset, + to the right (m)"), OFFSET),
        ),
    ),
    Calculation(
        "distanceintersection",
        tr_later("Intersection from distances"),
        _from_distances,
        (
            *(Entry(tr_later("First point"), POINT), _LENGTH),
            *(Entry(tr_later("Second point"), POINT), _LENGTH),
            Entry(tr_later("Side of the new point"), SIDE),
        ),
    ),
    Calculation(
        "directionintersection",
        tr_later("Intersection from directions"),
        _from_directions,
        (
            *(Entry(tr_later("First station"), POINT), _ORIENTATION, _TURN),
            *(Entry(tr_later("Second station"), POINT), _ORIENTATION, _TURN),
        ),
    ),
    Calculation(
        "lineintersection",
        tr_later("Intersection of two lines"),
        _of_lines,
        (
            *(Entry(tr_later("First line from"), POINT), Entry(tr_later("First line to"), POINT)),
            *(Entry(tr_later("Second line from"), POINT), Entry(tr_later("Second line to"), POINT)),
        ),
    ),
    Calculation(
        "perpendicularfoot",
        tr_later("Foot of a perpendicular"),
        _foot,
        (_START, _END, Entry(tr_later("Point"), POINT)),
    ),
    Calculation(
        "area",
        tr_later("Area from coordinates"),
        _area,
        (Entry(tr_later("Points in order"), POINTS),),
        gives_a_point=False,
    ),
    Calculation(
        "stakeout",
        tr_later("Stake-out elements"),
        _stake_out,
        (_STATION, _ORIENTATION, Entry(tr_later("Point"), POINT)),
        gives_a_point=False,
    ),
    Calculation(
        "typedpoint",
        tr_later("Point by its coordinates"),
        _typed_point,
        (Entry("Y X", POINT), Entry("H (m)", OFFSET, is_optional=True)),
        takes_it_as_given=True,
    ),
)
