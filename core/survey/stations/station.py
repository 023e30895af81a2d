"""One set-up: its place, its orientation, its height and its polar points."""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from math import sqrt, tau

from ...i18n import tr
from ...plane.intersections import angle_at
from ...plane.means import mean_angle, mean_of, spread
from ...plane.places import Point, bearing, distance, signed, unit
from ...rules import checks
from ...rules.checks import Check
from ..observations import Setup
from ..sights import Sight
from . import free_station

ScaleAt = Callable[[Sequence[Point]], float]
Ties = Sequence[tuple[Sight, Point]]
_SAME_STATION = 2.0  # metres
_LOCAL_BELOW = 9e5  # metres; every X of S-JTSK is larger


@dataclass(frozen=True)
class Orientation:
    """A station's sight to a known point. `length` is from the coordinates, and `measured` is
    reduced to the plane. A residual is the value from the coordinates less the measured one."""

    sight: Sight
    point: Point
    bearing: float
    length: float
    measured: float | None
    residual: float = 0.0
    height_residual: float | None = None

    @property
    def miss(self) -> float:
        """How far the point lies from where the sight puts it, in metres."""
        along = self.length - self.measured if self.measured else 0.0
        return abs(complex(self.length - along, 0) * unit(self.residual) - self.length)

    def checks(self, setup: Setup, of_direction: bool) -> list[Check]:
        """Return the check of the measured distance, and with `of_direction` that of the
        direction."""
        checks = []
        names = {"station": setup.station, "target": self.sight.target}
        if of_direction:
            subject = tr("Station {station}, orientation {target}: direction", **names)
            checks.append(Check(subject, self.residual, setup.limits.orientation, True))
        if self.measured:
            subject = tr("Station {station}, orientation {target}: distance", **names)
            checks.append(
                Check(subject, self.length - self.measured, setup.limits.distance(self.length))
            )
        return [replace(check, lines=self.sight.lines) for check in checks]


@dataclass
class Station:
    """A solved set-up. `shift` is the bearing of the circle's zero, and `horizon` the height of the
    instrument's axis.

    `odd` are the orientations that disagree with the rest, as the rest see them. They are among
    `orientations` too, unless they are `left_out`.
    """

    setup: Setup
    point: Point
    scale: float
    shift: float
    horizon: float | None
    orientations: list[Orientation] = field(default_factory=list)
    free: free_station.FreeStation | None = None
    details: list[tuple[Sight, Point]] = field(default_factory=list)
    odd: list[Orientation] = field(default_factory=list)
    left_out: list[Orientation] = field(default_factory=list)
    by_azimuth: bool = False

    @property
    def orientation_points(self) -> int:
        """The number of different points that orient it. One may be sighted several times."""
        return len({used.point.place for used in self.orientations})

    @property
    def is_within_limits(self) -> bool:
        """Whether every orientation in use meets the limits of direction and distance."""
        return all(
            check.ok for used in self.orientations for check in used.checks(self.setup, True)
        )

    def without_own_height(self, limit: float) -> Station:
        """Return the station with no height. Its axis has the one on which two orientations or
        more agree within `limit`, or else none."""
        rises = [
            used.height_residual for used in self.orientations if used.height_residual is not None
        ]
        is_agreed = len(rises) > 1 and spread(rises) <= limit and self.horizon is not None
        horizon = (self.horizon or 0) + sum(rises) / len(rises) if is_agreed else None
        return replace(self, point=replace(self.point, h=None), horizon=horizon)

    def against(self, sight: Sight, point: Point) -> Orientation:
        """Return the residuals of a sight to a known point that had no part in the solution."""
        orientation = _orientation(self.point, centred_sight(sight), point, self.scale)
        return replace(
            orientation,
            residual=signed(orientation.bearing - (orientation.sight.direction or 0) - self.shift),
        )

    @property
    def direction_error(self) -> float | None:
        """The standard error of one direction from the residuals, or None with a single
        orientation."""
        spare = len(self.orientations) - 1
        return (
            sqrt(sum(used.residual**2 for used in self.orientations) / spare) if spare > 0 else None
        )

    def polar(self, sight: Sight) -> Point:
        """Return the point of a sight, with its offsets applied. It has a height if the station
        has."""
        reach = complex((sight.horizontal or 0) + sight.along, sight.across) * self.scale
        place = self.point.place + reach * unit((sight.direction or 0) + self.shift)
        height = None if self.horizon is None or sight.rise is None else self.horizon + sight.rise
        return Point(sight.target, place.imag, place.real, height, None, sight.code)

    def checks(self) -> list[Check]:
        """Return the checks of the orientations, of offsets, and of any ray that is too long."""
        station, every = self.setup.station, [*self.orientations, *self.left_out]
        found = [check for used in every for check in used.checks(self.setup, len(every) > 1)]
        if self.free and len(self.orientations) == 2:
            angle = angle_at(self.point.place, *(used.point for used in self.orientations))
            found.append(checks.intersection_check(station, angle))
        longest = checks.longest_ray(used.length / self.scale for used in self.orientations)
        for sight, _ in self.details:
            length = sight.horizontal or 0
            if length > longest:
                ray = checks.ray_check(sight.target, length, longest)
                found.append(replace(ray, lines=sight.lines))
            if sight.across:
                most = checks.POLAR_OFFSET_SHARE * length
                offset = checks.offset_check(sight.target, sight.across, most)
                found.append(replace(offset, lines=sight.lines))
        return found


def solve_station(setup: Setup, known: Point | None, ties: Ties, scale_at: ScaleAt) -> Station:
    """Orient a set-up by its `ties` to known points. If its place is not `known`, solve it as a
    free station first."""
    targets = [point for _, point in ties]
    free = None
    scale = scale_at(
        [known] if known and known.h is not None else [known, *targets] if known else targets
    )
    centred = [(centred_sight(sight), point) for sight, point in ties]
    if known is None:
        free = free_station.solve(
            [
                free_station.Tie(
                    point, sight.direction or 0, sight.horizontal and sight.horizontal * scale
                )
                for sight, point in centred
            ]
        )
    place = known or Point.at(setup.station, free.place if free else 0, note=setup.code)
    sighted = [_orientation(place, sight, point, scale) for sight, point in centred]
    shifts = [tie.bearing - (tie.sight.direction or 0) for tie in sighted]
    # Weighted by distance, as Groma and Kokeš do: a near target fixes a direction less well.
    shift = (
        mean_angle(shifts, [tie.length for tie in sighted])
        if sighted
        else setup.stored_shift or 0.0
    )
    horizons = [_horizon_from(tie, scale) for tie in sighted]
    horizon = mean_of(horizons)
    if setup.instrument_height is not None:
        if place.h is not None:
            horizon = place.h + setup.instrument_height
        elif horizon is not None and free:
            place = replace(place, h=horizon - setup.instrument_height)
    orientations = [
        replace(
            tie,
            residual=signed(own - shift),
            height_residual=None if seen is None or horizon is None else seen - horizon,
        )
        for tie, own, seen in zip(sighted, shifts, horizons)
    ]
    return Station(setup, place, scale, shift % tau, horizon, orientations, free)


def keyed_station(setup: Setup, known: Point, scale_at: ScaleAt, is_first: bool) -> Station | None:
    """Orient a set-up by the azimuth that the instrument was given, if that is one of our system.

    It is not if the instrument held the station to be elsewhere. An azimuth of 0 is mostly none at
    all, and counts only where it can be meant: to a point from a stored station, or as the start of
    a local system.
    """
    back, stored = setup.back_sight, setup.stored
    if back is None or back.azimuth is None or (stored and distance(stored, known) > _SAME_STATION):
        return None
    starts_a_system = is_first and max(abs(known.y), abs(known.x)) < _LOCAL_BELOW
    if back.is_unset and not (starts_a_system or (stored and back.target)):
        return None
    station = solve_station(setup, known, [], scale_at)
    return replace(station, shift=(back.azimuth - back.reading) % tau, by_azimuth=True)


def _orientation(place: Point, sight: Sight, point: Point, scale: float) -> Orientation:
    measured = sight.horizontal and sight.horizontal * scale
    return Orientation(sight, point, bearing(place, point), distance(place, point), measured)


def centred_sight(sight: Sight) -> Sight:
    """Return the sight with its offsets worked into the direction and the distance."""
    if not sight.horizontal or not (sight.along or sight.across):
        return sight
    reach = complex(sight.horizontal + sight.along, sight.across)
    return replace(
        sight,
        direction=(sight.direction or 0) + phase(reach),
        horizontal=abs(reach),
        along=0.0,
        across=0.0,
    )


def _horizon_from(orientation: Orientation, scale: float) -> float | None:
    rise = orientation.sight.rise_over(orientation.length / scale)
    return None if rise is None or orientation.point.h is None else orientation.point.h - rise
