"""The determinations of one point number, compared and averaged."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..plane.means import mean_of, spread
from ..plane.places import Point

# Metres. Further apart than this, one number stands for two points, and a mean would be neither.
DISTINCT = 2.0
# Metres. No survey gives heights so far apart without a blunder, so they are not averaged.
DISTINCT_HEIGHTS = 0.3


@dataclass
class Determinations:
    """The results for one number that lie close enough to be averaged, each with its station."""

    points: list[Point] = field(default_factory=list)
    stations: list[str] = field(default_factory=list)

    def mean(self) -> Point:
        """Return the first point with the mean place and height, and the first note that any has.
        If the heights disagree, it has none."""
        if len(self.points) == 1:
            return self.points[0]
        first = self.points[0]
        place = first.place + sum(point.place - first.place for point in self.points) / len(
            self.points
        )
        note = next((point.note for point in self.points if point.note), None)
        heights = [point.h for point in self.points]
        h = mean_of(heights) if spread(heights) <= DISTINCT_HEIGHTS else None
        return replace(first, y=place.imag, x=place.real, h=h, note=note)

    def worst_difference(self) -> complex:
        """Return how the determination that lies furthest from the mean of the others differs from
        it."""
        middle, count = self.mean().place, len(self.points)
        return (
            max((point.place - middle for point in reversed(self.points)), key=abs)
            * count
            / (count - 1)
        )


class ComputedPoints:
    """The new points of a computation. Each number has one group of determinations, or several
    groups that lie too far apart."""

    def __init__(self) -> None:
        self.groups: dict[str, list[Determinations]] = {}

    def add(self, key: str, point: Point, station: str) -> None:
        """Put a determination into the group that it is near, or start another group for its
        number."""
        groups = self.groups.setdefault(key, [])
        group = next(
            (g for g in groups[-20:] if abs(g.points[0].place - point.place) < DISTINCT), None
        )
        if group is None:
            group = Determinations()
            groups.append(group)
        group.points.append(point)
        group.stations.append(station)

    def drop_height(self, key: str) -> None:
        """Take the height from the determinations that a number has so far."""
        for group in self.groups[key]:
            group.points = [replace(point, h=None) for point in group.points]

    def all(self) -> list[Determinations]:
        """Return every group, in the order in which the numbers first came."""
        return [group for groups in self.groups.values() for group in groups]
