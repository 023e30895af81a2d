"""Detail points: seen once, so that they cannot better the network, and come after it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from math import cos, hypot, sin, sqrt

import numpy as np

from . import kinds
from .network import Measure, Network, Role
from .results import AdjustedPoint, Adjustment, Ellipse

_POLAR = [kinds.DIRECTION, kinds.DISTANCE, kinds.HEIGHT_DIFFERENCE]


@dataclass(frozen=True)
class DetailPoint:
    """The measures of a polar point: a direction, a distance and perhaps a rise."""

    direction: Measure
    distance: Measure
    rise: Measure | None = None

    def position(self, result: Adjustment) -> AdjustedPoint | None:
        """Compute the point, or return None if its station has no orientation.

        Its deviations have the errors of its station and orientation, and of its own two measures.
        """
        circle = result.circles.get(self.direction.circle)
        turn = result.network.frame.turn
        if circle is None:
            return None
        station = result.points.get(circle.station) or result.network.points[circle.station]
        bearing, length = self.direction.value + circle.orientation, self.distance.value
        along = np.array([cos(bearing), turn * sin(bearing)])
        across = length * np.array([-sin(bearing), turn * cos(bearing)])
        by_circle = np.column_stack((np.eye(2), across))
        own = result.scale * np.array([along * self.distance.sigma, across * self.direction.sigma])
        (xx, xy), (_, yy) = (by_circle @ circle.covariance @ by_circle.T + own.T @ own).tolist()
        x, y = (np.array([station.x, station.y]) + length * along).tolist()
        return AdjustedPoint(x, y, None, sqrt(xx), sqrt(yy), None, Ellipse.of(xx, yy, xy, turn))

    def with_height(
        self, point: AdjustedPoint, network: Network, result: Adjustment | None
    ) -> AdjustedPoint:
        """Add the height and its deviation, if the point has a rise and its station a height."""
        if self.rise is None:
            return point
        given = network.points[self.rise.station]
        station = result.points.get(self.rise.station) if result else None
        height = station.z if station else given.z if given.height is Role.FIXED else None
        if height is None:
            return point
        own = self.rise.sigma * (result.scale if result else 1)
        sigma = hypot(station.sigma_z or 0, own) if station else own
        return replace(point, z=height + self.rise.value, sigma_z=sigma)


def without_details(network: Network) -> tuple[Network, dict[str, DetailPoint]]:
    """Split a network into the part that is adjusted, and its detail points by name."""
    sighted: dict[str, list[Measure]] = defaultdict(list)
    for measure in network.measures:
        for name in measure.points:
            sighted[name].append(measure)
    tied = {network.measures[at].target for group in network.correlations for at in group.members}
    details = {
        name: DetailPoint(*sighted[name])
        for name, point in network.points.items()
        if point.position is Role.ADJUSTED
        and name not in tied
        and _is_polar(name, sighted[name], network)
    }
    kept = [at for at, sight in enumerate(network.measures) if sight.target not in details]
    points = {name: point for name, point in network.points.items() if name not in details}
    return replace(network.with_measures(kept), points=points), details


def _is_polar(name: str, measures: list[Measure], network: Network) -> bool:
    has_height = network.points[name].height is Role.ADJUSTED
    return (
        [measure.kind for measure in measures] == _POLAR[: 3 if has_height else 2]
        and all(
            measure.target == name and measure.station in network.points for measure in measures
        )
        and measures[0].station == measures[1].station
    )
