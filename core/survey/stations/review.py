"""The review of a solved field book: its new points, their checks, and what is doubtful."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ...findings import Finding, Location, Severity, at_lines
from ...i18n import tr
from ...plane.places import Point
from ...points.determinations import DISTINCT, DISTINCT_HEIGHTS, ComputedPoints, Determinations
from ...points.numbers import number_key
from ...points.register import PointRegister
from ...rules.applied import AppliedRules, Comparison
from ...rules.checks import Check
from ...text import listed
from ..redundancy import Redundancy, of_station
from . import findings
from .book_solution import BookSolution


@dataclass(frozen=True)
class RepeatedPoint:
    """A new point that was determined more than once, with the mean that it gets."""

    mean: Point
    stations: list[str]
    comparison: Comparison


class BookReview:
    """Tests a solved book by the run's rules.

    The stations whose keys are in `traverse` are checked by its closures, so their redundancy is
    not counted here.
    """

    def __init__(
        self, solution: BookSolution, rules: AppliedRules, traverse: Collection[str] = ()
    ) -> None:
        self._solution, self._rules, self._traverse = solution, rules, traverse
        self._lines: dict[str, tuple[int, ...]] = defaultdict(tuple)  # by the detail point's key
        for station in solution.stations:
            for sight, _ in station.details:
                self._lines[sight.key] += sight.lines
        self._usual_limit = min((s.setup.limits.constant for s in solution.stations), default=0.0)
        groups = solution.results.all()
        self.new_points = [group.mean() for group in groups]
        self.repeated = [self._repeated(group) for group in groups if len(group.points) > 1]

    def checks(self) -> list[Check]:
        """Return the checks of repeated sights, of known points and of repeated determinations."""
        checks = list(self._solution.checks)
        for given, measured, station in self._solution.control_checks:
            subject = tr(
                "Point {number} from {station}: against the given one",
                number=given.number,
                station=station,
            )
            comparison = self._rules.compare([given, measured], existing=True)
            checks.append(self._check(subject, measured, comparison))
        for point in self.repeated:
            subject = tr("Point {number}: repeated determination", number=point.mean.number)
            checks.append(self._check(subject, point.mean, point.comparison))
        return checks

    def findings(self) -> list[Finding]:
        """Return what could not be computed, and what is doubtful about the rest."""
        stations = self._solution.stations
        return [
            *self._solution.failures,
            *findings.odd_orientations(stations),
            *findings.unclear_orientations(stations),
            *findings.weak_free_stations(stations, self._rules.allowed_error),
            *findings.doubtful_heights(stations),
            *findings.unknown_orientations(stations, self._solution.given),
            *self._differing_heights(),
            *self._numbers_of_two_places(),
        ]

    def redundancy(self) -> list[Redundancy]:
        """Return what checks each station, each intersected point and the polar points."""
        solution = self._solution
        free_stations = {id(station.point) for station in solution.stations if station.free}
        intersected = {entry.name for entry in solution.redundancy}
        polar = [
            group
            for group in solution.results.all()
            if id(group.points[0]) not in free_stations
            and group.points[0].number not in intersected
        ]
        entries = [
            of_station(station)
            for station in solution.stations
            if number_key(station.setup.station) not in self._traverse
        ]
        entries += solution.redundancy
        if once := sum(len(group.points) == 1 for group in polar):
            entries.append(Redundancy(tr("Polar points measured once ({count})", count=once), 0))
        if spare := sum(2 * len(group.points) - 2 for group in polar):
            name = tr("Polar points measured more than once ({count})", count=len(polar) - once)
            entries.append(Redundancy(name, spare, tr("repeated determinations")))
        return entries

    def check_points(self) -> list[str]:
        """Return the numbers of the known points that were measured but oriented nothing."""
        return list(dict.fromkeys(given.number for given, *_ in self._solution.control_checks))

    def differences_from_instrument(self) -> list[float]:
        """Return how far each point lies from the coordinates that the instrument stored for it."""
        return [
            abs(sight.stored.place - point.place)
            for station in self._solution.stations
            for sight, point in station.details
            if sight.stored
        ]

    def _repeated(self, group: Determinations) -> RepeatedPoint:
        comparison = self._rules.compare(group.points, existing=True)
        return RepeatedPoint(group.mean(), group.stations, comparison)

    def _check(self, subject: str, point: Point, comparison: Comparison) -> Check:
        lines = self._lines[number_key(point.number)]
        return Check(subject, comparison.apart, comparison.limit, lines=lines)

    def _differing_heights(self) -> Iterator[Finding]:
        heightless = dict.fromkeys(self._solution.without_height)
        for point in self.repeated:
            number, spread = point.mean.number, abs(point.comparison.rise or 0)
            if spread > DISTINCT_HEIGHTS:
                heightless[number] = None
            if spread > min(self._usual_limit, DISTINCT_HEIGHTS):
                text = tr(
                    "Point {number}: its heights differ by {metres:.3f} m.",
                    number=number,
                    metres=spread,
                )
                severity = Severity.FAULT if spread > DISTINCT_HEIGHTS else Severity.WARNING
                yield Finding(severity, text, number, at_lines(self._lines[number_key(number)]))
        if heightless:
            yield Finding.fault(
                tr(
                    "Points that get no height, since their heights differ by over {metres:g} m: "
                    "{numbers}",
                    metres=DISTINCT_HEIGHTS,
                    numbers=listed(list(heightless)),
                )
            )

    def _numbers_of_two_places(self) -> Iterator[Finding]:
        groups = self._solution.results.groups
        split = {key: same[0].points[0].number for key, same in groups.items() if len(same) > 1}
        if split:
            text = tr(
                "Numbers whose determinations lie over {metres:g} m apart. They are not averaged, "
                "and each is in the output: {numbers}",
                metres=DISTINCT,
                numbers=listed(list(split.values()), 200),
            )
            lines = tuple(line for key in split for line in self._lines[key])
            remark = tr(
                "The determinations of this number lie over {metres:g} m apart.", metres=DISTINCT
            )
            yield Finding.fault(text, location=Location(lines=lines, remark=remark))


def remeasured_points(solution: BookSolution, stored: PointRegister) -> list[Point]:
    """Return the book's new determinations of these stored points, under their stored numbers.

    A point that the book rests on, as a station or an orientation, is not determined by it.
    """
    held = {station.point.place for station in solution.stations}
    held |= {used.point.place for station in solution.stations for used in station.orientations}
    numbers, results = {point.place: point.number for point in stored.points}, ComputedPoints()
    for given, measured, station in solution.control_checks:
        if given.place not in held and given.place in numbers:
            number = given.number if given.number in stored else numbers[given.place]
            results.add(stored.key(number), replace(measured, number=number), station)
    return [group.mean() for group in results.all()]
