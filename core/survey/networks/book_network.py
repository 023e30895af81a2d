"""A field book as a network, reduced to the plane."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import isfinite, nan, tau

import numpy as np

from ...adjustment import kinds
from ...adjustment.network import Measure, Network, NetworkPoint, Role, check_size
from ...adjustment.parts import adjust_position
from ...adjustment.start.values import start_places
from ...adjustment.weighing import Accuracy
from ...arrays import Floats, Pair
from ...geodesy.krovak import scale_factor
from ...geodesy.transformation import DEFAULT_HEIGHT
from ...plane.means import mean_of
from ...plane.reduction import ground_to_plane
from .book_sights import BookSights, NamedSight

_ANY_LENGTH = 100.0  # metres, to weigh a sight whose target has no place, and will be left out
_NOWHERE = [nan] * 3


class BookNetwork:
    """Reduces and weighs the sights of books. Without a `scale`, each gets Křovák's own."""

    def __init__(
        self, sights: BookSights, accuracy: Accuracy, scale: float | None, is_trusted: bool
    ) -> None:
        self._origin = sights.origin
        self._lines = sights.lines
        self._notes = sights.notes
        self._given = sights.given
        self._accuracy = accuracy
        self._scale = scale
        self._azimuths = sights.keyed_azimuths(accuracy.direction, is_trusted)

    def network(
        self, observed: Sequence[str], hold: Callable[[Network], Network], check: Callable[[], None]
    ) -> Network:
        """Return the network, with the datum that `hold` gives it.

        The coordinates of the `observed` known points are measures too. Reductions need places, so
        a rough network is computed first.
        """
        places = start_places(hold(self._reduced({}, observed)), check)
        if any(not line.sight.horizontal and line.sight.rise_over(1) for line in self._lines):
            # A zenith angle alone gives a rise only with the adjusted length.
            result = adjust_position(hold(self._reduced(places, observed)), lambda _: check())
            for name, point in result.points.items():
                places[name][:2] = point.x or 0.0, point.y or 0.0
        return hold(self._reduced(places, observed))

    def _point(self, name: str, has_height: bool) -> NetworkPoint:
        """A name that no book has is a horizon."""
        known, note = self._given.get(name), self._notes.get(name)
        position = Role.ADJUSTED if name in self._notes else Role.ABSENT
        height = Role.ADJUSTED if has_height else Role.ABSENT
        if known is None:
            return NetworkPoint(position=position, height=height, note=note)
        return NetworkPoint(known.x, known.y, known.h, position, height, note or known.note)

    def _reduced(self, places: dict[str, list[float]], observed: Sequence[str]) -> Network:
        ends = np.array(
            [[places.get(n, _NOWHERE) for n in (line.station, line.target)] for line in self._lines]
        ).reshape(-1, 2, 3)
        reaches = np.linalg.norm(ends[:, 1, :2] - ends[:, 0, :2], axis=1)
        level, rises = [], []
        accuracy = self._accuracy
        terms = (column.tolist() for column in (reaches, *self._reductions(ends)))
        for line, reach, scale, turn in zip(self._lines, *terms):
            sight = line.sight
            ground = sight.horizontal or (reach / scale if isfinite(reach) else 0.0)
            if sight.direction is not None:
                value, sigma = sight.direction + turn, accuracy.of_direction(ground or _ANY_LENGTH)
                level.append(line.measure(kinds.DIRECTION, value % tau, sigma, line.circle))
            if sight.horizontal:
                value, sigma = (ground + sight.along) * scale, accuracy.of_distance(ground)
                level.append(line.measure(kinds.DISTANCE, value, sigma))
            if (rise := sight.rise_over(ground) if ground else sight.rise) is not None:
                rises.append(self._rise(line, ground or _ANY_LENGTH, rise))
        measures = [*level, *self._azimuths, *rises, *self._coordinates(observed)]
        check_size(self._origin, len(self._notes), len(measures))
        raised = dict.fromkeys(
            n for measure in measures if measure.kind.axes == "z" for n in measure.points
        )
        points = {n: self._point(n, n in raised) for n in (*self._notes, *raised)}
        return Network(self._origin, points, measures, is_apart=True)

    def _reductions(self, ends: Floats) -> Pair:
        """Return the scale of each sight, and what its direction gains in the plane."""
        if self._scale is not None:
            return np.full(len(ends), self._scale), np.zeros(len(ends))
        usual = mean_of(point.h for point in self._given.values())
        known = ~np.isnan(ends[:, :, 2])
        heights = np.nansum(ends[:, :, 2], axis=1) / np.maximum(known.sum(axis=1), 1)
        heights[~known.any(axis=1)] = DEFAULT_HEIGHT if usual is None else usual
        stations, targets = (ends[:, :, 0] + 1j * ends[:, :, 1]).T
        middles = (stations + targets) / 2
        with np.errstate(all="ignore"):
            scales = ground_to_plane(middles.imag, middles.real, heights)
            return np.nan_to_num(scales, nan=1), np.nan_to_num(_arc_to_chord(stations, targets))

    def _rise(self, line: NamedSight, length: float, rise: float) -> Measure:
        """Without an instrument height, the set-up's horizon is a point of its own."""
        above = line.setup.instrument_height
        sigma = self._accuracy.of_rise(length, rise)
        measure = line.measure(kinds.HEIGHT_DIFFERENCE, rise + (above or 0), sigma)
        horizon = f"{line.station}@{line.circle + 1}"
        return measure._replace(station=horizon) if above is None else measure

    def _coordinates(self, observed: Sequence[str]) -> list[Measure]:
        sigmas = self._accuracy.coordinate, self._accuracy.coordinate, self._accuracy.altitude
        return [
            Measure(kind, "", name, value, sigma)
            for name, point in zip(observed, map(self._given.__getitem__, observed))
            for kind, value, sigma in zip(kinds.COORDINATE, (point.x, point.y, point.h), sigmas)
            if value is not None
        ]


def _arc_to_chord(stations: Floats, targets: Floats) -> Floats:
    """A sight maps to an arc that bulges towards the larger scale: 1 cc a kilometre at most. Its
    angle with the chord is half its length times the scale's gradient, a third of the way along."""
    sights = targets - stations
    left, right = (stations + sights * complex(1 / 3, side / 4) for side in (-1, 1))
    return np.log(scale_factor(left.imag, left.real) / scale_factor(right.imag, right.real))
