"""A network as it goes into the adjustment."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from math import inf, pi
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..i18n import tr
from ..text import listed
from ..units import GON
from .kinds import AxisSense, Kind

CLOCKWISE_AXES, ANTICLOCKWISE_AXES = ("ne", "es", "sw", "wn"), ("en", "nw", "se", "ws")
MOST_POINTS, MOST_MEASURES, MOST_CORRELATED = 50_000, 500_000, 2000
CC, MM = GON / 10_000, 0.001

Progress = Callable[[float], None]


class Role(Enum):
    """What the adjustment does with a coordinate.

    A `DATUM` coordinate is adjusted, and a free network is fitted on to its given value.
    """

    ABSENT, FIXED, ADJUSTED, DATUM = range(4)


HOLDING = (Role.FIXED, Role.DATUM)


@dataclass(frozen=True)
class NetworkPoint:
    """A point as given. An adjusted coordinate needs no value; any that it has is the start."""

    x: float | None = None
    y: float | None = None
    z: float | None = None
    position: Role = Role.ABSENT
    height: Role = Role.ABSENT
    note: str | None = None


class Measure(NamedTuple):
    """One observation. Directions with one `circle` share an unknown orientation. `lift` is the
    target's height less the instrument's. `lines` are where it stands in its file, which
    `book` names if there are several."""

    kind: Kind
    station: str
    target: str
    value: float
    sigma: float
    lines: tuple[int, ...] = ()
    back_sight: str = ""
    circle: int = -1
    lift: float = 0.0
    book: str = ""

    @property
    def points(self) -> list[str]:
        """The names of its station, back-sight and target, as far as it has them."""
        return [name for name in (self.station, self.back_sight, self.target) if name]

    @property
    def unit(self) -> float:
        """The size of a cc or a mm, in which surveyors write its deviation and its residual."""
        return CC if self.kind.is_angle else MM

    @property
    def title(self) -> str:
        """Its name in a message, such as “direction 4001 → 4002 (line 3)”."""
        targets = f"{self.back_sight}, {self.target}" if self.back_sight else self.target
        sight = f"{self.station} → {targets}" if self.station else targets
        if not self.lines:
            return f"{tr(self.kind.label)} {sight}"
        names = {"kind": tr(self.kind.label), "sight": sight, "line": self.whereabouts}
        return tr("{kind} {sight} (line {line})", **names)

    @property
    def whereabouts(self) -> str:
        """Its lines as a text, with its book if it names one."""
        lines = listed(list(map(str, self.lines)), 8)
        return f"{lines}, {self.book}" if self.book else lines


@dataclass(frozen=True)
class Correlation:
    """The correlation matrix of the measures at these indices. Their `sigma` scales it."""

    members: Sequence[int]
    matrix: Floats


@dataclass
class Network:
    """Points and the measures between them, in metres and radians.

    `axes` name where +x and +y point. `sigma0` only scales m0. A measure that misses by more than
    `tolerance` is left out. `a_priori` takes the deviations from the measures' own, not from m0.
    `is_apart` marks a reduced survey, whose position and heights are two adjustments.
    """

    name: str
    points: dict[str, NetworkPoint] = field(default_factory=dict)
    measures: list[Measure] = field(default_factory=list)
    correlations: list[Correlation] = field(default_factory=list)
    axes: str = "sw"
    is_clockwise: bool = True
    sigma0: float = 1.0
    probability: float = 0.95
    tolerance: float = inf
    a_priori: bool = False
    is_apart: bool = False
    description: str = ""

    @property
    def frame(self) -> AxisSense:
        """How its axes lie to north and to the sense of its angles."""
        sense = 1 if self.is_clockwise else -1
        turn = sense if self.axes in CLOCKWISE_AXES else -sense
        return AxisSense(turn, sense * "nesw".index(self.axes[0]) * pi / 2)

    def with_measures(self, indices: Sequence[int]) -> Network:
        """Return a copy with only these measures, and with the correlations among them."""
        new_index = {old: new for new, old in enumerate(indices)}
        correlations = []
        for correlation in self.correlations:
            kept = [at for at, member in enumerate(correlation.members) if member in new_index]
            if len(kept) > 1:
                members = [new_index[correlation.members[at]] for at in kept]
                correlations.append(Correlation(members, correlation.matrix[np.ix_(kept, kept)]))
        measures = [self.measures[index] for index in indices]
        return replace(self, measures=measures, correlations=correlations)

    def without_guesses(self) -> Network:
        """Return a copy without the approximate values of the adjusted coordinates."""
        points = {}
        for name, point in self.points.items():
            point = replace(point, x=None, y=None) if point.position is Role.ADJUSTED else point
            points[name] = replace(point, z=None) if point.height is Role.ADJUSTED else point
        return replace(self, points=points)

    def held_by(self, positions: Collection[str], heights: Collection[str], role: Role) -> Network:
        """Return a copy in which the given coordinates of these points take the role.

        All other coordinates are adjusted.
        """

        def role_of(is_named: bool, former: Role, value: float | None) -> Role:
            if former is Role.ABSENT:
                return former
            return role if is_named and value is not None else Role.ADJUSTED

        points = {
            name: replace(
                point,
                position=role_of(name in positions, point.position, point.x),
                height=role_of(name in heights, point.height, point.z),
            )
            for name, point in self.points.items()
        }
        return replace(self, points=points)


def check_size(origin: str, points: int, measures: int) -> None:
    """Refuse a network of over 50 000 points or 500 000 measures."""
    if points > MOST_POINTS or measures > MOST_MEASURES:
        raise KrovakError(
            tr(
                "{origin} is over the limit of {points} points and {observations} observations. "
                "Adjust it in parts.",
                origin=origin,
                points=MOST_POINTS,
                observations=MOST_MEASURES,
            )
        )
