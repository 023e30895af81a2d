"""The pointings of one set-up to one target, with both faces and all rounds averaged."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field, replace
from math import cos, pi, sin, tan, tau

from ..i18n import tr
from ..plane.means import angle_spread, mean_angle, mean_of, spread
from ..plane.places import Point, signed
from ..plane.reduction import EARTH_RADIUS
from ..points.numbers import number_key
from ..rules.checks import Check
from ..units import GON
from .observations import Observation, Setup

# Pointings further apart than this are not of one point, whatever their numbers say.
_SAME_DIRECTION, _SAME_METRES = 0.1 * GON, 0.1
# Below this length, curvature and refraction come to under 6 mm and are left out by custom.
CURVED_FROM, _REFRACTION = 300.0, 0.13


@dataclass
class Sight:
    """A target as seen in face I, with lengths on the ground. `rise` runs from the instrument's
    axis to the point, not to the prism."""

    line: int
    target: str
    direction: float | None
    zenith: float | None
    horizontal: float | None
    rise: float | None
    target_height: float | None
    along: float
    across: float
    is_orientation: bool | None
    code: str | None
    stored: Point | None
    face_two: bool = False
    pointings: list[Sight] = field(default_factory=list)  # those that it is the mean of
    key: str = field(init=False)

    def __post_init__(self) -> None:
        self.key = number_key(self.target)

    @property
    def lines(self) -> tuple[int, ...]:
        """The lines of the book that it comes from."""
        return tuple(pointing.line for pointing in self.pointings or [self])

    def rise_over(self, horizontal: float) -> float | None:
        """Return the rise. If no distance was measured, it comes from the zenith angle and
        `horizontal`."""
        if (
            self.rise is not None
            or self.target_height is None
            or not self.zenith
            or self.zenith >= pi
        ):
            return self.rise
        return horizontal / tan(self.zenith) + _curvature(horizontal) - self.target_height


def sights_of(setup: Setup) -> list[Sight]:
    """Return a set-up's sights in the order of their first pointing. Pointings to one number that
    do not agree stay apart."""
    groups: list[list[Sight]] = []
    by_target: dict[str, list[list[Sight]]] = defaultdict(list)
    for observation in setup.observations:
        if observation.is_rejected:
            continue
        sight = in_face_one(observation)
        earlier = by_target[sight.key]
        same = next((group for group in earlier[-5:] if _joins(sight, group[0])), None)
        if same is None:
            groups.append([sight])
            earlier.append(groups[-1])
        else:
            same.append(sight)
    return [group[0] if len(group) == 1 else _mean(group) for group in groups]


def _curvature(horizontal: float) -> float:
    return (
        (1 - _REFRACTION) * horizontal**2 / (2 * EARTH_RADIUS) if horizontal > CURVED_FROM else 0.0
    )


def in_face_one(seen: Observation) -> Sight:
    """Turn a pointing into face I, and reduce its slope distance to a horizontal one and a rise."""
    direction, zenith, horizontal, rise = seen.direction, seen.zenith, seen.horizontal, seen.rise
    face_two = zenith is not None and zenith > pi
    if zenith is not None and face_two:
        zenith, direction = tau - zenith, None if direction is None else (direction + pi) % tau
    if seen.slope and zenith is not None:
        horizontal, rise = seen.slope * sin(zenith), seen.slope * cos(zenith)
        rise += _curvature(horizontal)
    elif horizontal and zenith and zenith < pi and rise is None:
        rise = horizontal / tan(zenith) + _curvature(horizontal)
    rise = None if rise is None or seen.target_height is None else rise - seen.target_height
    rest = seen.target_height, seen.along, seen.across, seen.is_orientation, seen.code, seen.stored
    return Sight(
        seen.line, seen.target, direction, zenith, horizontal or None, rise, *rest, face_two
    )


def of_one_place(first: Observation, second: Observation) -> bool:
    """Return whether two pointings agree, whatever their numbers."""
    aimed = first.direction is not None and second.direction is not None
    return aimed and _joins(in_face_one(first), in_face_one(second))


def _joins(sight: Sight, first: Sight) -> bool:
    """Return whether a pointing belongs to the first one of a group. Without a zenith angle, face
    II shows by a direction 200 gon away, and is turned here."""
    if (sight.along, sight.across) != (first.along, first.across):
        return False
    if (
        sight.horizontal
        and first.horizontal
        and abs(sight.horizontal - first.horizontal) > _SAME_METRES
    ):
        return False
    if sight.direction is None or first.direction is None:
        return True
    tolerance = _SAME_DIRECTION + _SAME_METRES / (sight.horizontal or first.horizontal or 1e9)
    apart = abs(signed(sight.direction - first.direction))
    if pi - apart < tolerance and (sight.zenith is None or first.zenith is None):
        sight.direction, sight.face_two = (sight.direction + pi) % tau, not sight.face_two
        return True
    return apart < tolerance


def _mean(group: list[Sight]) -> Sight:
    first = group[0]
    by_face = (
        [s.direction for s in group if s.direction is not None and s.face_two == face]
        for face in (False, True)
    )
    directions = [mean_angle(face) for face in by_face if face]  # so that collimation cancels
    marks = [sight.is_orientation for sight in group if sight.is_orientation is not None]
    aimed = next((sight for sight in group if sight.zenith is not None), first)
    return Sight(
        first.line,
        first.target,
        mean_angle(directions) if directions else None,
        mean_of(sight.zenith for sight in group if sight.target_height == aimed.target_height),
        mean_of(sight.horizontal for sight in group),
        mean_of(sight.rise for sight in group),
        aimed.target_height,
        first.along,
        first.across,
        any(marks) if marks else None,
        next((sight.code for sight in group if sight.code), None),
        next((sight.stored for sight in group if sight.stored), None),
        pointings=group,
    )


def disagreements(setup: Setup, sight: Sight) -> list[Check]:
    """Return the failed checks of a sight whose averaged pointings differ by more than a limit."""
    names = {"station": setup.station, "target": sight.target}
    length = sight.horizontal
    directions = [
        pointing.direction for pointing in sight.pointings if pointing.direction is not None
    ]
    checks = (
        Check(
            tr("Station {station}, repeated sights to {target}: direction", **names),
            angle_spread(directions),
            max(setup.limits.orientation, _SAME_METRES / 2 / (length or 1e9)),
            True,
        ),
        Check(
            tr("Station {station}, repeated sights to {target}: height", **names),
            spread(pointing.rise_over(length) for pointing in sight.pointings) if length else 0,
            setup.limits.distance(length or 0),
        ),
    )
    return [replace(check, lines=sight.lines) for check in checks if not check.ok]
