"""Points of a field book that were sighted without a distance."""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import KrovakError
from ...i18n import tr
from ...plane import intersections
from ...plane.means import mean_of
from ...plane.places import Point, unit
from ...points.numbers import number_key
from ...rules import checks
from ...rules.checks import Check
from ..sights import Sight
from .station import Station

Sighted = Sequence[tuple[Station, Sight]]


@dataclass(frozen=True)
class RayIntersection:
    """A point fixed by two rays. `stations` names their stations, as the protocol shows them."""

    point: Point
    stations: str
    angle_check: Check


def crossing(sighted: Sighted) -> RayIntersection | None:
    """Intersect the two rays that cross best, or return None while there are no such two."""
    seen = [(station, sight) for station, sight in sighted if sight.direction is not None]
    if len({number_key(station.setup.station) for station, _ in seen}) < 2:
        return None
    first, second = intersections.best_pair(
        [(station.point, (sight.direction or 0) + station.shift) for station, sight in seen]
    )
    try:
        place = intersections.from_directions(first, second)
    except KrovakError:
        return None
    rises = (
        (station.horizon, sight.rise_over(abs(place - station.point.place) / station.scale))
        for station, sight in seen
    )
    height = mean_of(None if a is None or b is None else a + b for a, b in rises)
    sight, angle = seen[0][1], intersections.angle_at(place, first[0], second[0])
    return RayIntersection(
        Point.at(sight.target, place, height, sight.code),
        f"{first[0].number} × {second[0].number}",
        checks.intersection_check(sight.target, angle),
    )


def ray_checks(place: complex, sighted: Sighted) -> list[Check]:
    """Return a check of each direction against the place that the point finally has."""
    return [
        Check(
            tr(
                "Point {number}: direction from {station}",
                number=sight.target,
                station=station.setup.station,
            ),
            phase((place - station.point.place) / unit((sight.direction or 0) + station.shift)),
            station.setup.limits.orientation,
            True,
            lines=sight.lines,
        )
        for station, sight in sighted
        if sight.direction is not None and place != station.point.place
    ]
