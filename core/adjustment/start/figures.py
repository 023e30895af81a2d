"""The measures as the search for start values sees them: fans of directions, and lengths."""

from __future__ import annotations

from cmath import phase
from collections import defaultdict
from dataclasses import dataclass, field
from math import pi, sin
from statistics import median_low

from .. import kinds
from ..network import Measure, Network


@dataclass(eq=False)
class Fan:
    """Directions from one station, by target. Those of an oriented fan are bearings."""

    station: str
    directions: dict[str, float] = field(default_factory=dict)
    is_oriented: bool = False


def pair(first: str, second: str) -> tuple[str, str]:
    """Return the ends of a length in one order, from whichever of them it was measured."""
    return (first, second) if first < second else (second, first)


class Figures:
    """The fans of a network, and its horizontal `lengths` from each end.

    `fans_of` lists the fans that a point is the station or a target of.
    """

    def __init__(self, network: Network) -> None:
        self.fans: list[Fan] = []
        self._lengths: dict[tuple[str, str], list[float]] = defaultdict(list)
        by_kind: dict[kinds.Kind, list[Measure]] = defaultdict(list)
        for measure in network.measures:
            by_kind[measure.kind].append(measure)
        self._add_directions(by_kind[kinds.DIRECTION])
        for angle in by_kind[kinds.ANGLE]:
            self.fans.append(Fan(angle.station, {angle.back_sight: 0, angle.target: angle.value}))
        self.fans = _joined(self.fans)
        for azimuth in by_kind[kinds.AZIMUTH]:
            self._add_bearing(azimuth, azimuth.value - network.frame.north)
        across = {(dy.station, dy.target): dy.value for dy in by_kind[kinds.VECTOR[1]]}
        along = {(dx.station, dx.target): dx for dx in by_kind[kinds.VECTOR[0]]}
        for ends, dx in along.items():
            vector = complex(dx.value, network.frame.turn * across.get(ends, 0))
            self._add_bearing(dx, phase(vector))
            self._lengths[pair(*ends)].append(abs(vector))
        self.slopes = {
            pair(slope.station, slope.target): slope.value for slope in by_kind[kinds.SLOPE]
        }
        self._add_lengths(by_kind[kinds.DISTANCE], by_kind[kinds.ZENITH])
        self.lengths: dict[str, dict[str, float]] = defaultdict(dict)
        for (first, second), values in self._lengths.items():
            self.lengths[first][second] = self.lengths[second][first] = median_low(values)
        self.fans_of: dict[str, list[Fan]] = defaultdict(list)
        for fan in self.fans:
            for name in (fan.station, *fan.directions):
                self.fans_of[name].append(fan)

    def _add_directions(self, directions: list[Measure]) -> None:
        circles: dict[int, Fan] = {}
        for direction in directions:
            if direction.circle not in circles:
                circles[direction.circle] = Fan(direction.station)
            circles[direction.circle].directions.setdefault(direction.target, direction.value)
        self.fans += circles.values()

    def _add_bearing(self, measure: Measure, bearing: float) -> None:
        self.fans.append(Fan(measure.station, {measure.target: bearing}, True))
        self.fans.append(Fan(measure.target, {measure.station: bearing + pi}, True))

    def _add_lengths(self, distances: list[Measure], zeniths: list[Measure]) -> None:
        for distance in distances:
            self._lengths[pair(distance.station, distance.target)].append(distance.value)
        for zenith in zeniths:
            if slope := self.slopes.get(pair(zenith.station, zenith.target)):
                self._lengths[pair(zenith.station, zenith.target)].append(slope * sin(zenith.value))
        for ends, slope in self.slopes.items():
            self._lengths.setdefault(ends, [slope])  # near enough for a start


def _joined(fans: list[Fan]) -> list[Fan]:
    """Fans of one station that share a target become one."""
    at_station: dict[str, list[Fan]] = defaultdict(list)
    for fan in fans:
        apart = []
        for other in at_station[fan.station]:
            shared = next((name for name in fan.directions if name in other.directions), None)
            if shared is None:
                apart.append(other)
                continue
            turn = other.directions[shared] - fan.directions[shared]
            for name, direction in fan.directions.items():
                other.directions.setdefault(name, direction + turn)
            fan = other
        at_station[fan.station] = [*apart, fan]
    return [fan for fans in at_station.values() for fan in fans]
