"""A traverse through a field book. Its kind follows from what is known."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import chain, product
from math import pi, tau

from ...errors import KrovakError
from ...i18n import tr
from ...plane.means import angle_spread, mean_angle, mean_of, spread
from ...plane.places import Point
from ...points.numbers import number_key
from ...points.register import PointRegister
from ...rules.checks import USUAL_LIMITS, Check
from ...rules.decrees import Rules
from ..observations import Book, Setup
from ..sights import Sight, disagreements, sights_of
from ..stations.odd_orientations import chosen_station
from ..stations.orientation_choice import OrientationChoice
from ..stations.station import ScaleAt, Station, centred_sight, keyed_station
from . import closures


@dataclass(frozen=True)
class BookTraverse:
    """A computed traverse. `points` and `angles` follow it, ends included, and `lengths` are in the
    plane. `sides_twice` and `angles_twice` say which were measured more than once."""

    kind: str
    points: list[Point]
    angles: list[float | None]
    lengths: list[float]
    scale: float
    adjusted: closures.AdjustedTraverse
    height_closure: float | None
    oriented: list[Station]
    checks: list[Check]
    sides_twice: list[bool]
    angles_twice: list[bool]


class _Sightings:
    def __init__(
        self, setups: Sequence[Setup], rules: Rules, orientations: Collection[str]
    ) -> None:
        self._rules = rules
        self._named, self._stations = orientations, {number_key(s.station) for s in setups}
        self.at: dict[str, list[tuple[Setup, dict[str, list[Sight]]]]] = defaultdict(list)
        self.checks: list[Check] = []  # of all that was measured more than once
        self.limits = setups[0].limits if setups else USUAL_LIMITS
        self.repeated: set[tuple[str, ...]] = set()  # such angles by their point, and sides
        for setup in setups:
            sights = defaultdict(list)
            for sight in sights_of(setup):
                sights[sight.key].append(centred_sight(sight))
            self.at[number_key(setup.station)].append((setup, dict(sights)))

    def between(self, station: str, target: str) -> list[tuple[Setup, Sight]]:
        return [
            (setup, sight)
            for setup, sights in self.at[number_key(station)]
            for sight in sights.get(number_key(target), ())
        ]

    def angle(self, back: str, station: str, fore: str) -> float | None:
        angles = [
            b.direction - a.direction
            for _, sights in self.at[number_key(station)]
            for a, b in product(*(sights.get(number_key(end), ()) for end in (back, fore)))
            if a.direction is not None and b.direction is not None
        ]
        self._compare_angles(station, angles)
        return mean_angle(angles) if angles else None

    def _compare_angles(self, station: str, angles: list[float]) -> None:
        if len(angles) > 1:
            self.repeated.add((station,))
            subject = tr("Point {number}: repeated angle", number=station)
            self.checks.append(Check(subject, angle_spread(angles), self.limits.orientation, True))

    def side(self, first: str, second: str) -> tuple[float, float | None]:
        """Return a side's length and rise as the mean from both ends, and keep the checks of
        that."""
        seen = [
            (setup, sight, sign)
            for sign, ends in ((1, (first, second)), (-1, (second, first)))
            for setup, sight in self.between(*ends)
        ]
        lengths = [sight.horizontal for _, sight, _ in seen if sight.horizontal]
        if not lengths:
            raise KrovakError(
                tr(
                    "The book has no distance between {first} and {second}. Check ROUTE.",
                    first=first,
                    second=second,
                )
            )
        rises = [
            sign * (setup.instrument_height + rise)
            for setup, sight, sign in seen
            if setup.instrument_height is not None
            and (rise := sight.rise_over(lengths[0])) is not None
        ]
        if len(lengths) > 1:
            self.repeated.add((first, second))
        names = {"first": first, "second": second}
        lines = tuple(line for _, sight, _ in seen for line in sight.lines)
        for subject, values in (
            (tr("Side {first} – {second}: there and back", **names), lengths),
            (tr("Side {first} – {second}: height there and back", **names), rises),
        ):
            if len(values) > 1:
                self.checks.append(
                    Check(subject, spread(values), self.limits.distance(lengths[0]), lines=lines)
                )
        for setup, sight, _ in seen:
            self.checks += disagreements(setup, sight)
        return sum(lengths) / len(lengths), mean_of(rises)

    def orientation(
        self, station: Point, towards: str, control: PointRegister, scale: float
    ) -> tuple[Station, float] | None:
        """Return an oriented set-up on an end of the traverse, and its bearing to the next
        point."""
        number = station.number
        choice = OrientationChoice(self._rules, control, self._stations, self._named)
        for setup, sights in self.at[number_key(number)]:
            onwards = sights.get(number_key(towards), ())
            directions = [sight.direction for sight in onwards if sight.direction is not None]
            seen = [
                (sight, control[sight.target])
                for sight in chain(*sights.values())
                if sight.target in control and choice.may_orient(sight)
            ]
            solved = directions and (
                chosen_station(setup, station, seen, choice, lambda _: scale)
                or keyed_station(setup, station, lambda _: scale, False)
            )
            if solved:
                self._compare_angles(number, directions)
                self.checks += [c for sight, _ in seen for c in disagreements(setup, sight)]
                return solved, mean_angle(directions) + solved.shift
        return None


def compute(
    setups: Sequence[Setup],
    course: Sequence[str],
    control: PointRegister,
    rules: Rules,
    scale_at: ScaleAt,
    orientations: Collection[str] = (),
) -> BookTraverse:
    """Compute the traverse through the points of `course`. A missing side, angle or orientation is
    refused by its numbers."""
    closed = len(course) > 3 and number_key(course[0]) == number_key(course[-1])
    _check_course(course, control, closed)
    book, start = _Sightings(setups, rules, orientations), control[course[0]]
    end = control.get(course[-1])
    scale = scale_at([start, end or start])
    sides = [book.side(a, b) for a, b in zip(course, course[1:])]
    lengths = [scale * measured for measured, _ in sides]
    angles = [_required_angle(book, *three) for three in zip(course, course[1:], course[2:])]
    first = book.orientation(start, course[1], control, scale)
    last = book.orientation(end, course[-2], control, scale) if end else None
    if not first and (closed or not end) and not last:
        raise KrovakError(
            tr(
                "The station {station} has no orientation, which this traverse needs. Add one to "
                "the known points.",
                station=course[0],
            )
        )
    corner = book.angle(course[-2], course[0], course[1]) if closed else None
    if corner is not None and first:
        adjusted, last = (
            closures.adjust_loop(start.place, lengths, [*angles, corner], first[1]),
            None,
        )
    else:
        bearings = first[1] if first else None, last[1] + pi if last else None
        adjusted = closures.adjust(
            start.place, lengths, angles, *bearings, end.place if end else None
        )
    heights, height_closure = closures.heights(
        start.h, end.h if end else None, [rise for _, rise in sides], lengths
    )
    points = [Point.at(*values) for values in zip(course, adjusted.places, heights)]
    points[0], points[-1] = start, end or points[-1]
    oriented = [end_station[0] for end_station in (first, last) if end_station]
    checks = [check for station in oriented for check in station.checks()] + book.checks
    connected = (
        tr("connected, with no orientation"),
        tr("connected, with one orientation"),
        tr("connected, with two orientations"),
    )
    kind = tr("closed") if closed else connected[len(oriented)] if end else tr("open")
    angles_at_points = [corner, *(angle % tau for angle in angles), None]
    sides_twice = [ends in book.repeated for ends in zip(course, course[1:])]
    angles_twice = [(number,) in book.repeated for number in course]
    return BookTraverse(
        kind,
        points,
        angles_at_points,
        lengths,
        scale,
        adjusted,
        height_closure,
        oriented,
        checks,
        sides_twice,
        angles_twice,
    )


def usual_course(book: Book, control: PointRegister) -> list[str]:
    """Return the stations in order, and on to a known point that the last one measured to."""
    course: list[str] = []
    for setup in book.setups:
        if not course or number_key(course[-1]) != number_key(setup.station):
            course.append(setup.station)
    if len(course) > 1 and course[-1] not in control:
        sights = (seen for seen in book.setups[-1].observations if seen.slope or seen.horizontal)
        ends = [
            seen.target
            for seen in sights
            if seen.target in control and number_key(seen.target) != number_key(course[-2])
        ]
        course += ends[:1]
    return course


def orient_along(setups: Sequence[Setup], course: Sequence[str]) -> None:
    """Let a station's neighbours in the traverse orient it, wherever the book lists them."""
    sides = {frozenset(map(number_key, ends)) for ends in zip(course, course[1:])}
    for setup in setups:
        for seen in setup.observations:
            if frozenset(map(number_key, (setup.station, seen.target))) in sides:
                seen.is_orientation = True


def _check_course(course: Sequence[str], control: PointRegister, closed: bool) -> None:
    keys = [number_key(number) for number in (course[:-1] if closed else course)]
    if len(keys) < 2 or len(set(keys)) < len(keys):
        raise KrovakError(
            tr("ROUTE must name two points or more, each once; a closed one ends as it starts.")
        )
    if course[0] not in control:
        raise KrovakError(
            tr(
                "The traverse starts on {number}, which is not in {origin}. Set ROUTE to start on "
                "a known point.",
                number=course[0],
                origin=control.origin,
            )
        )
    for number in course[1:-1]:
        if number in control:
            raise KrovakError(
                tr(
                    "The point {number} within the traverse is a known one. End the traverse there "
                    "and start another.",
                    number=number,
                )
            )


def _required_angle(book: _Sightings, back: str, station: str, fore: str) -> float:
    angle = book.angle(back, station, fore)
    if angle is None:
        raise KrovakError(
            tr(
                "No set-up on {station} has directions to both {back} and {fore}. Check ROUTE.",
                station=station,
                back=back,
                fore=fore,
            )
        )
    return angle
