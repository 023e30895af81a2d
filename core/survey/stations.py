"""One set-up: its place, its orientation, its height and its polar points."""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from math import sqrt, tau

from ..i18n import tr
from . import checks, free_station
from .checks import Check
from .intersections import angle_at
from .observations import Setup
from .plane import Point, bearing, distance, mean_angle, signed, unit
from .sights import Sight, mean_of

ScaleAt = Callable[[Sequence[Point]], float]


@dataclass(frozen=True)
class Orientation:
    """`measured` is reduced to the plane. The residuals are from coordinates less measured."""

    sight: Sight
    point: Point
    bearing: float
    length: float
    measured: float | None
    residual: float = 0.0
    height_residual: float | None = None


@dataclass
class Station:
    """`shift` is the bearing of the circle's zero, and `horizon` the height of the axis."""

    setup: Setup
    point: Point
    scale: float
    shift: float
    horizon: float | None
    orientations: list[Orientation] = field(default_factory=list)
    free: free_station.FreeStation | None = None
    details: list[tuple[Sight, Point]] = field(default_factory=list)

    @property
    def direction_error(self) -> float | None:
        spare = len(self.orientations) - 1
        return (
            sqrt(sum(one.residual**2 for one in self.orientations) / spare) if spare > 0 else None
        )

    def polar(self, sight: Sight) -> Point:
        reach = complex((sight.horizontal or 0) + sight.along, sight.across) * self.scale
        place = self.point.z + reach * unit((sight.direction or 0) + self.shift)
        height = None if self.horizon is None or sight.rise is None else self.horizon + sight.rise
        return Point(sight.target, place.imag, place.real, height, None, sight.code)

    def checks(self) -> list[Check]:
        """Of the orientations, and of the details that are over a limit."""
        found, station = [], self.setup.station
        for one in self.orientations:
            names = {"station": station, "target": one.sight.target}
            if len(self.orientations) > 1:
                subject = tr("Station {station}, orientation {target}: direction", **names)
                found.append(Check(subject, one.residual, checks.ORIENTATION_RESIDUAL, True))
            if one.measured:
                subject = tr("Station {station}, orientation {target}: distance", **names)
                found.append(
                    Check(subject, one.length - one.measured, checks.distance_limit(one.length))
                )
        if self.free and len(self.orientations) == 2:
            angle = angle_at(self.point.z, *(one.point for one in self.orientations))
            found.append(checks.intersection_check(station, angle))
        for sight, _ in self.details:
            length = sight.horizontal or 0
            if length > checks.LONGEST_RAY:
                found.append(
                    Check(
                        tr("Point {number}: polar ray", number=sight.target),
                        length,
                        checks.LONGEST_RAY,
                    )
                )
            if sight.across:
                found.append(
                    checks.offset_check(
                        sight.target, sight.across, checks.POLAR_OFFSET_SHARE * length
                    )
                )
        return found


def solve_station(
    setup: Setup, known: Point | None, ties: Sequence[tuple[Sight, Point]], scale_at: ScaleAt
) -> Station:
    """A free station if it is not `known`. `ties` are its sights to known points."""
    targets, free = [point for _, point in ties], None
    scale = scale_at(
        [known] if known and known.h is not None else [known, *targets] if known else targets
    )
    centred = [(centred_sight(sight), point) for sight, point in ties]
    if known is None:
        free = free_station.solve(
            [
                free_station.Tie(point, s.direction or 0, s.horizontal and s.horizontal * scale)
                for s, point in centred
            ]
        )
    place = known or Point.at(setup.station, free.place if free else 0, note=setup.code)
    found = [
        Orientation(
            s,
            point,
            bearing(place, point),
            distance(place, point),
            s.horizontal and s.horizontal * scale,
        )
        for s, point in centred
    ]
    shifts = [one.bearing - (one.sight.direction or 0) for one in found]
    # Weighted by distance, as Groma and Kokeš do: a near target fixes a direction less well.
    shift = (
        mean_angle(shifts, [one.length for one in found]) if found else setup.stored_shift or 0.0
    )
    horizons = [_horizon_from(one, scale) for one in found]
    horizon = mean_of(horizons)
    if setup.instrument_height is not None:
        if place.h is not None:
            horizon = place.h + setup.instrument_height
        elif horizon is not None and free:
            place = replace(place, h=horizon - setup.instrument_height)
    orientations = [
        replace(
            one,
            residual=signed(own - shift),
            height_residual=None if seen is None or horizon is None else seen - horizon,
        )
        for one, own, seen in zip(found, shifts, horizons)
    ]
    return Station(setup, place, scale, shift % tau, horizon, orientations, free)


def centred_sight(sight: Sight) -> Sight:
    """With its offsets worked into the direction and the distance."""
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
