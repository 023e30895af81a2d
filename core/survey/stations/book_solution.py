"""A whole field book: each set-up is solved as soon as enough is known, in any order."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Container, Iterable, Mapping
from dataclasses import dataclass, field, replace

from ...errors import KrovakError
from ...findings import Finding, Location
from ...gc_pause import gc_paused
from ...i18n import tr
from ...plane.places import Point
from ...points.determinations import DISTINCT_HEIGHTS, ComputedPoints
from ...points.numbers import number_key
from ...points.register import PointRegister
from ...rules.checks import Check
from ...rules.decrees import Rules
from ...text import listed
from ..observations import Setup
from ..redundancy import Redundancy, of_fixed_point
from ..sights import Sight, disagreements, sights_of
from .crossed_rays import crossing, ray_checks
from .odd_orientations import chosen_station
from .orientation_choice import OrientationChoice
from .station import ScaleAt, Station, Ties, keyed_station, solve_station


@dataclass
class BookSolution:
    """What a field book gave. `given` are the known points that it names, by their keys.

    Each of the `control_checks` is a given point, its polar determination and the station of that.
    `redundancy` is that of the points fixed by crossing rays. `without_height` are the stations
    whose heights there and back disagree, and `failures` name what was not computed.
    """

    stations: list[Station] = field(default_factory=list)
    results: ComputedPoints = field(default_factory=ComputedPoints)
    given: dict[str, Point] = field(default_factory=dict)
    control_checks: list[tuple[Point, Point, str]] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    redundancy: list[Redundancy] = field(default_factory=list)
    without_height: list[str] = field(default_factory=list)
    failures: list[Finding] = field(default_factory=list)


@gc_paused()
def solve_book(
    setups: list[Setup],
    control: PointRegister,
    rules: Rules,
    scale_at: ScaleAt,
    progress: Callable[[float], None] = lambda _: None,
    trust_instrument: bool = False,
    orientations: Collection[str] = (),
    details: Container[str] = (),
    set_heights: Mapping[str, float] | None = None,
) -> BookSolution:
    """Solve every set-up that can be solved, and compute its points.

    With `trust_instrument`, the stations and orientations that the instrument stored are taken.
    `orientations` are the keys of the points that the user wants to orient by. `details` are the
    known points that orient no better than the book's own detail points. `set_heights` are
    the levelled heights of stations that the book is to compute, by their keys.
    """
    solver = _Solver(
        setups, control, rules, scale_at, trust_instrument, orientations, details, progress
    )
    solver.set_heights.update(set_heights or {})
    return solver.solve()


class _Solver:
    def __init__(
        self,
        setups: list[Setup],
        control: PointRegister,
        rules: Rules,
        scale_at: ScaleAt,
        trust_instrument: bool,
        orientations: Collection[str],
        details: Container[str],
        progress: Callable[[float], None],
    ) -> None:
        self._setups, self._scale_at, self._trusted = setups, scale_at, trust_instrument
        self._progress, self._solution = progress, BookSolution()
        self._sights = [sights_of(setup) for setup in setups]
        self._users: dict[str, list[int]] = defaultdict(list)
        for index, (setup, sights) in enumerate(zip(setups, self._sights)):
            for number in (setup.station, *(sight.target for sight in sights)):
                key = number_key(number)
                self._users[key].append(index)
                if key not in self._solution.given and number in control:
                    self._solution.given[key] = control[number]
        stations = {number_key(setup.station) for setup in setups}
        given = self._solution.given
        sound = {key for key in given if key in stations or given[key].number not in details}
        self._choice = OrientationChoice(rules, sound, stations, orientations)
        self._known = dict(self._solution.given)
        self._open = dict.fromkeys(range(len(setups)), "")  # with the last reason of failure
        self._rays: dict[str, list[tuple[Station, Sight]]] = defaultdict(list)
        self._fresh_rays: dict[str, None] = {}
        self._crossed: dict[str, None] = {}
        self._polar_from: dict[
            str, tuple[Station, Sight]
        ] = {}  # the first sight that fixed a point
        self.set_heights: dict[str, float] = {}

    def solve(self) -> BookSolution:
        """Solve by known points first. An azimuth that was keyed in is the last resort."""
        self._spread(set(self._open))
        solved = -1
        while solved < len(self._solution.stations):
            solved = len(self._solution.stations)
            for index in list(self._open):
                if index in self._open and (station := self._by_azimuth(index)):
                    self._spread(self._learn(self._accept(index, station)))
        self._report_failures()
        for key in sorted(self._rays.keys() & self._known.keys()):
            if key not in self._crossed or self._spare_of(key):  # two rays meet by construction
                self._solution.checks += ray_checks(self._known[key].place, self._rays[key])
        self._solution.redundancy = list(map(self._redundancy_of_crossing, self._crossed))
        self._solution.stations.sort(key=lambda station: station.setup.line)
        return self._solution

    def _spread(self, ready: set[int]) -> None:
        """Solve in rounds, each on what the earlier ones gave, so that the book's order does not
        matter. A set-up that lacks some of its orientations waits while others can go on."""
        waiting = set[int]()
        while ready or waiting or self._fresh_rays:
            found: dict[str, None] = {}
            patient = bool(ready)
            if not patient:
                found = self._intersect()
                ready, waiting = (set(), waiting) if found else (waiting, set())
            for index in sorted(ready):
                self._progress(1 - len(self._open) / len(self._setups))
                if self._has_just_got_its_place(index):
                    continue  # it is ready in the next round
                if patient and (self._lacks_orientations(index) or self._awaits_its_place(index)):
                    waiting.add(index)
                elif index in self._open and (station := self._by_sights(index)):
                    found.update(self._accept(index, station))
            ready = self._learn(found)
            waiting = {index for index in waiting if index in self._open} if not ready else waiting

    def _learn(self, keys: Iterable[str]) -> set[int]:
        new = [key for key in keys if key not in self._known]
        for key in new:
            point = self._solution.results.groups[key][0].mean()
            self._known[key] = replace(point, h=self.set_heights.get(key, point.h))
        return {index for key in new for index in self._users[key] if index in self._open}

    def _lacks_orientations(self, index: int) -> bool:
        return any(
            sight.is_orientation and sight.key not in self._known for sight in self._sights[index]
        )

    def _has_just_got_its_place(self, index: int) -> bool:
        key = number_key(self._setups[index].station)
        return key in self._polar_from and key not in self._known

    def _awaits_its_place(self, index: int) -> bool:
        """A station that is measured from a known one is not solved as a free station, or its
        details would not stand on the coordinates that the list gives it."""
        key = number_key(self._setups[index].station)
        return key not in self._known and any(
            sight.key == key and sight.horizontal and sight.direction is not None
            for other in self._users[key]
            if other in self._open and number_key(self._setups[other].station) in self._known
            for sight in self._sights[other]
        )

    def _with_height_checked(self, station: Station) -> Station:
        """Check a computed station's height by its sight back to where it was measured from.

        If the two disagree, the station gets no height. Its details then have heights only if two
        orientations agree on the height of the instrument's axis.
        """
        setup, key = station.setup, number_key(station.setup.station)
        if key not in self._polar_from or key in self.set_heights:
            return station
        origin, there = self._polar_from[key]
        back = next((o for o in station.orientations if o.point.place == origin.point.place), None)
        if back is None or not back.measured or back.height_residual is None:
            return station
        limit = min(setup.limits.distance(back.length), DISTINCT_HEIGHTS)
        names = {"first": origin.setup.station, "second": setup.station}
        subject = tr("Side {first} – {second}: height there and back", **names)
        check = Check(subject, back.height_residual, limit, lines=there.lines + back.sight.lines)
        if not check.ok:
            self._solution.checks.append(check)
        if abs(back.height_residual) <= DISTINCT_HEIGHTS:
            return station
        self._solution.results.drop_height(key)
        self._known[key] = replace(self._known[key], h=None)
        self._solution.without_height.append(setup.station)
        return station.without_own_height(limit)

    def _place_of(self, setup: Setup) -> Point | None:
        if self._trusted and setup.stored:
            return setup.stored
        return self._known.get(number_key(setup.station))

    def _known_targets(self, index: int) -> Ties:
        own = number_key(self._setups[index].station)
        return [
            (sight, (self._trusted and sight.is_orientation and sight.stored) or point)
            for sight in self._sights[index]
            if sight.key != own
            and self._choice.may_orient(sight)
            and (point := self._known.get(sight.key))
        ]

    def _by_sights(self, index: int) -> Station | None:
        setup = self._setups[index]
        known = self._place_of(setup)
        try:
            if self._trusted and setup.stored_shift is not None:
                return solve_station(setup, known, [], self._scale_at)
            seen = self._known_targets(index)
            station = chosen_station(setup, known, seen, self._choice, self._scale_at)
            return station and self._with_height_checked(station)
        except KrovakError as fault:
            self._open[index] = str(fault)
            return None

    def _by_azimuth(self, index: int) -> Station | None:
        setup, is_first = self._setups[index], not self._solution.stations
        known = self._place_of(setup)
        if known is None or self._open[index]:
            return None
        return keyed_station(setup, known, self._scale_at, is_first)

    def _accept(self, index: int, station: Station) -> dict[str, None]:
        """Record a solved station, and return the keys of the points that it gave."""
        setup, new_keys = station.setup, dict[str, None]()
        del self._open[index]
        self._solution.stations.append(station)
        if station.free:
            self._solution.results.add(number_key(setup.station), station.point, setup.station)
            new_keys[number_key(setup.station)] = None
        tied = {
            (used.sight.line, used.sight.key) for used in station.orientations + station.left_out
        }
        keyed = setup.back_sight.target if station.by_azimuth and setup.back_sight else None
        for sight in self._sights[index]:
            if sight.pointings:
                self._solution.checks += disagreements(setup, sight)
            if (sight.line, sight.key) in tied or (sight.target == keyed and not sight.horizontal):
                continue
            if self._place(station, sight):
                new_keys[sight.key] = None
        return new_keys

    def _place(self, station: Station, sight: Sight) -> bool:
        """Compute a sight's polar point, and return whether that is a new point."""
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
        self._polar_from.setdefault(sight.key, (station, sight))
        return True

    def _intersect(self) -> dict[str, None]:
        """Fix the points whose rays cross. The others are reported at the end, if nothing fixes
        them."""
        found: dict[str, None] = {}
        fresh, self._fresh_rays = self._fresh_rays, {}
        for key in fresh:
            if key not in self._known and (crossed := crossing(self._rays[key])):
                self._solution.results.add(key, crossed.point, crossed.stations)
                self._solution.checks.append(crossed.angle_check)
                self._crossed[key] = found[key] = None
        return found

    def _spare_of(self, crossed: str) -> int:
        rays = sum(sight.direction is not None for _, sight in self._rays[crossed])
        polar = sum(len(group.points) for group in self._solution.results.groups[crossed]) - 1
        return rays - 2 + 2 * polar

    def _redundancy_of_crossing(self, key: str) -> Redundancy:
        number, spare = self._known[key].number, self._spare_of(key)
        if not spare:
            return of_fixed_point(number)
        return Redundancy(number, spare, tr("further sights to it"))

    def _report_failures(self) -> None:
        for index, reason in self._open.items():
            setup, targets = self._setups[index], [sight.target for sight in self._sights[index]]
            if not reason and number_key(setup.station) in self._known:
                reason = tr(
                    "None of its orientations has coordinates. Add one, or compute a traverse."
                )
            text = tr(
                "Station {station} (line {line}) cannot be solved. {reason} Its targets: {targets}",
                station=setup.station,
                line=setup.line,
                reason=reason
                or tr("Neither it nor its orientations have coordinates. Check their numbers."),
                targets=listed(targets) or "-",
            )
            lines = Location(
                lines=tuple(seen.line for seen in setup.observations),
                remark=tr("Station {name} cannot be solved.", name=setup.station),
            )
            self._solution.failures.append(Finding.fault(text, setup.station, lines))
        lost = [seen[0][1].target for key, seen in self._rays.items() if key not in self._known]
        if lost:
            text = tr(
                "Points not computed, for want of a direction, a horizontal distance or a second "
                "sight that crosses the first: {numbers}",
                numbers=listed(lost, 200),
            )
            self._solution.failures.append(Finding.fault(text))
