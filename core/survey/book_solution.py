"""A whole field book: each set-up is solved as soon as enough is known, in any order."""

from __future__ import annotations

from cmath import phase
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from ..errors import KrovakError
from ..i18n import tr
from ..text import listed
from . import checks, intersections
from .checks import Check
from .determinations import Results
from .observations import Setup
from .plane import Point, unit
from .register import Register, number_key
from .sights import Sight, disagreements, mean_of, sights_of
from .stations import ScaleAt, Station, solve_station

_Ties = list[tuple[Sight, Point]]


@dataclass
class Solution:
    """`control_checks` pair a given point with its polar determination from a station."""

    stations: list[Station] = field(default_factory=list)
    results: Results = field(default_factory=Results)
    given: dict[str, Point] = field(default_factory=dict)
    control_checks: list[tuple[Point, Point, str]] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)


def solve_book(
    setups: list[Setup],
    control: Register,
    scale_at: ScaleAt,
    progress: Callable[[float], None] = lambda _: None,
    trust_instrument: bool = False,
) -> Solution:
    """`trust_instrument` takes the stations and orientations that the instrument stored."""
    return _Network(setups, control, scale_at, trust_instrument).solve(progress)


class _Network:
    def __init__(
        self, setups: list[Setup], control: Register, scale_at: ScaleAt, trust_instrument: bool
    ) -> None:
        self._setups, self._scale_at, self._trusted = setups, scale_at, trust_instrument
        self._sights = [sights_of(setup) for setup in setups]
        self._solution = Solution()
        self._station_keys = {number_key(setup.station) for setup in setups}
        self._users: dict[str, list[int]] = defaultdict(list)
        for index, (setup, sights) in enumerate(zip(setups, self._sights)):
            for number in (setup.station, *(sight.target for sight in sights)):
                self._users[number_key(number)].append(index)
                if number in control:
                    self._solution.given[number_key(number)] = control[number]
        self._known = dict(self._solution.given)
        self._open = dict.fromkeys(range(len(setups)), "")  # with the last reason of failure
        self._rays: dict[str, list[tuple[Station, Sight]]] = defaultdict(list)
        self._fresh_rays: dict[str, None] = {}

    def solve(self, progress: Callable[[float], None]) -> Solution:
        """In rounds, each on what the earlier ones gave, so that the book's order does not
        matter. A set-up that lacks some of its orientations waits while others can go on."""
        ready, waiting = set(self._open), set[int]()
        while ready or waiting or self._fresh_rays:
            found: dict[str, None] = {}
            patient = bool(ready)
            if not patient:
                found = self._intersect()
                ready, waiting = (set(), waiting) if found else (waiting, set())
            for index in sorted(ready):
                progress(1 - len(self._open) / len(self._setups))
                if patient and self._lacks_orientations(index):
                    waiting.add(index)
                elif index in self._open:
                    found.update(self._attempt(index))
            ready = self._learn(found)
            waiting = {index for index in waiting if index in self._open} if not ready else waiting
        self._report_failures()
        for key in sorted(self._rays.keys() & self._known.keys()):
            self._solution.checks += _ray_checks(self._known[key].z, self._rays[key])
        self._solution.stations.sort(key=lambda station: station.setup.line)
        return self._solution

    def _learn(self, keys: Iterable[str]) -> set[int]:
        new = [key for key in keys if key not in self._known]
        for key in new:
            self._known[key] = self._solution.results.groups[key][0].mean()
        return {index for key in new for index in self._users[key] if index in self._open}

    def _lacks_orientations(self, index: int) -> bool:
        return any(
            sight.is_orientation and sight.key not in self._known for sight in self._sights[index]
        )

    def _ties(self, index: int, needed: int) -> _Ties:
        """Marked orientations, given points and earlier stations; else any computed point."""
        own = number_key(self._setups[index].station)
        usable = [
            sight
            for sight in self._sights[index]
            if sight.direction is not None
            and sight.key in self._known
            and sight.key != own
            and sight.is_orientation is not False
        ]
        firm = [
            s
            for s in usable
            if s.is_orientation or s.key in self._solution.given or s.key in self._station_keys
        ]
        enough = len(firm) >= needed + (needed > 1 and sum(bool(s.horizontal) for s in firm) < 2)
        return [(sight, self._known[sight.key]) for sight in (firm if enough else usable)]

    def _attempt(self, index: int) -> dict[str, None]:
        setup, key = self._setups[index], number_key(self._setups[index].station)
        known = setup.stored if self._trusted and setup.stored else self._known.get(key)
        oriented = self._trusted and setup.stored_shift is not None
        ties = [] if oriented else self._ties(index, 1 if known else 2)
        if not ties and not oriented:
            return {}
        try:
            station = solve_station(setup, known, ties, self._scale_at)
        except KrovakError as fault:
            self._open[index] = str(fault)
            return {}
        del self._open[index]
        self._solution.stations.append(station)
        found: dict[str, None] = {}
        if station.free:
            self._solution.results.add(key, station.point, setup.station)
            found[key] = None
        tied = {id(sight) for sight, _ in ties}
        for sight in self._sights[index]:
            if sight.pointings:
                self._solution.checks += disagreements(setup.station, sight)
            if id(sight) not in tied and self._place(station, sight):
                found[sight.key] = None
        return found

    def _place(self, station: Station, sight: Sight) -> bool:
        """Whether the sight gave a new point by itself."""
        if sight.direction is None or sight.horizontal is None:
            self._rays[sight.key].append((station, sight))
            self._fresh_rays[sight.key] = None
            return False
        point = station.polar(sight)
        station.details.append((sight, point))
        if sight.key in self._solution.given:
            self._solution.control_checks.append(
                (self._solution.given[sight.key], point, station.setup.station)
            )
            return False
        self._solution.results.add(sight.key, point, station.setup.station)
        return True

    def _intersect(self) -> dict[str, None]:
        """Points that were sighted from two stations without a distance."""
        found: dict[str, None] = {}
        fresh, self._fresh_rays = self._fresh_rays, {}
        for key in fresh:
            seen = [
                (station, sight)
                for station, sight in self._rays[key]
                if sight.direction is not None
            ]
            if (
                key in self._known
                or len({number_key(station.setup.station) for station, _ in seen}) < 2
            ):
                continue
            rays = [
                (station.point, (sight.direction or 0) + station.shift) for station, sight in seen
            ]
            first, second = intersections.best_pair(rays)
            try:
                place = intersections.from_directions(first, second)
            except KrovakError:
                continue  # reported at the end, if nothing else fixes the point
            sight = seen[0][1]
            rises = (
                (station.horizon, s.rise_over(abs(place - station.point.z) / station.scale))
                for station, s in seen
            )
            height = mean_of(None if a is None or b is None else a + b for a, b in rises)
            self._solution.results.add(
                key,
                Point.at(sight.target, place, height, sight.code),
                f"{first[0].number} × {second[0].number}",
            )
            self._solution.checks.append(
                checks.intersection_check(
                    sight.target, intersections.angle_at(place, first[0], second[0])
                )
            )
            if len(seen) == 2:  # they meet by construction, so there is nothing to check
                del self._rays[key]
            found[key] = None
        return found

    def _report_failures(self) -> None:
        for index, reason in self._open.items():
            setup, targets = self._setups[index], [sight.target for sight in self._sights[index]]
            if not reason and number_key(setup.station) in self._known:
                reason = tr(
                    "None of its orientations has coordinates. Add one, or compute a traverse."
                )
            self._solution.failures.append(
                tr(
                    "Station {station} (line {line}) cannot be solved. {reason} Its targets: "
                    "{targets}",
                    station=setup.station,
                    line=setup.line,
                    reason=reason
                    or tr("Neither it nor its orientations have coordinates. Check their numbers."),
                    targets=listed(targets) or "-",
                )
            )
        lost = [seen[0][1].target for key, seen in self._rays.items() if key not in self._known]
        if lost:
            self._solution.failures.append(
                tr(
                    "Points not computed, for want of a direction, a horizontal distance or a "
                    "second "
                    "sight that crosses the first: {numbers}",
                    numbers=listed(lost, 200),
                )
            )


def _ray_checks(place: complex, seen: list[tuple[Station, Sight]]) -> list[Check]:
    return [
        Check(
            tr(
                "Point {number}: direction from {station}",
                number=sight.target,
                station=station.setup.station,
            ),
            phase((place - station.point.z) / unit((sight.direction or 0) + station.shift)),
            checks.ORIENTATION_RESIDUAL,
            True,
        )
        for station, sight in seen
        if sight.direction is not None and place != station.point.z
    ]
