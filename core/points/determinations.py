"""The determinations of one point number, compared and averaged."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..plane.means import mean_of
from ..plane.places import Point

# Metres. Further apart than this, one number stands for two points, and a mean would be neither.
DISTINCT = 2.0


@dataclass
class Determinations:
    points: list[Point] = field(default_factory=list)
    stations: list[str] = field(default_factory=list)

    def mean(self) -> Point:
        if len(self.points) == 1:
            return self.points[0]
        first = self.points[0]
        place = first.place + sum(point.place - first.place for point in self.points) / len(
            self.points
        )
        note = next((point.note for point in self.points if point.note), None)
        return replace(
            first, y=place.imag, x=place.real, h=mean_of(p.h for p in self.points), note=note
        )

    def worst_difference(self) -> complex:
        """Of the determination that lies furthest from the mean of the others."""
        middle, count = self.mean().place, len(self.points)
        return (
            max((point.place - middle for point in reversed(self.points)), key=abs)
            * count
            / (count - 1)
        )


class ComputedPoints:
    """Each number has one group of determinations, or several that lie too far apart."""

    def __init__(self) -> None:
        self.groups: dict[str, list[Determinations]] = {}

    def add(self, key: str, point: Point, station: str) -> None:
        groups = self.groups.setdefault(key, [])
        group = next(
            (g for g in groups[-20:] if abs(g.points[0].place - point.place) < DISTINCT), None
        )
        if group is None:
            group = Determinations()
            groups.append(group)
        group.points.append(point)
        group.stations.append(station)

    def all(self) -> list[Determinations]:
        return [group for groups in self.groups.values() for group in groups]
