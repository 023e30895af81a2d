"""A field book as a network, reduced to the plane."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import hypot, isfinite, nan, pi, tau

import numpy as np

from ..arrays import Floats, Pair
from ..geodesy.krovak import scale_factor
from ..geodesy.transformation import DEFAULT_HEIGHT
from ..i18n import tr
from ..survey.checks import Check
from ..survey.observations import Book, Setup
from ..survey.reduction import ground_to_plane
from ..survey.register import Register, number_key
from ..survey.sights import Sight, disagreements, mean_of, sights_of
from ..survey.stations import centred_sight, keyed_station
from ..text import listed
from . import kinds
from .network import CC, MM, Measure, Network, NetworkPoint, Role, check_size
from .parts import adjust_position
from .start import start_places

_ANY_LENGTH = 100.0  # metres, to weigh a sight whose target has no place, and will be left out
_NOWHERE = [nan] * 3


@dataclass(frozen=True)
class Accuracy:
    """Standard deviations of one sight, however many pointings it is the mean of. `per_length`
    is added to `distance`. `heights` is that of the instrument's and the target's together."""

    direction: float = 10 * CC
    distance: float = 3 * MM
    per_length: float = 2e-6
    zenith: float = 15 * CC
    centring: float = 2 * MM
    heights: float = 3 * MM

    def of_direction(self, length: float) -> float:
        return hypot(self.direction, self.centring / length)

    def of_distance(self, length: float) -> float:
        return hypot(self.distance + self.per_length * length, self.centring)

    def of_rise(self, length: float, rise: float) -> float:
        along = self.of_distance(length) * rise / hypot(length, rise)
        return hypot(self.zenith * length, along, self.heights)


@dataclass(frozen=True)
class Observed:
    """A known point whose coordinates are measures too, as those from GNSS are."""

    number: str
    sigma_xy: float
    sigma_h: float


@dataclass(frozen=True)
class _Line:
    circle: int
    setup: Setup
    station: str
    target: str
    sight: Sight

    @property
    def lines(self) -> tuple[int, ...]:
        return tuple(one.line for one in self.sight.pointings or [self.sight])


class BookNetwork:
    """`points` start with every known one fixed, unless it is observed. `names` are their names
    by key. Without a `scale`, each sight gets that of the Křovák plane."""

    def __init__(
        self,
        book: Book,
        known: Register,
        observed: Sequence[Observed],
        accuracy: Accuracy,
        scale: float | None,
    ) -> None:
        self._book, self._known, self._accuracy, self._scale = book, known, accuracy, scale
        self.names: dict[str, str] = {}
        self.warnings: list[str] = []
        self.checks: list[Check] = []
        self._notes: dict[str, str] = {}
        numbers = {seen.target for setup in book.setups for seen in setup.observations}
        check_size(book.name, len(numbers), book.observation_count)
        self._lines = self._read()
        self._observed = {
            self.names[key]: one
            for one in observed
            if (key := number_key(one.number)) in self.names
        }
        self.points = {name: self._point(name) for name in self.names.values()}
        self._azimuths = self._keyed_azimuth()

    def network(self, hold: Callable[[Network], Network], check: Callable[[], None]) -> Network:
        """`hold` chooses the datum. Reductions need places, so a rough network comes first."""
        places = start_places(hold(self._reduced({})), check)
        if any(not one.sight.horizontal and one.sight.rise_over(1) for one in self._lines):
            # A zenith angle alone gives a rise only with the adjusted length.
            result = adjust_position(hold(self._reduced(places)), lambda _: check())
            for name, point in result.points.items():
                places[name][:2] = point.x or 0.0, point.y or 0.0
        return hold(self._reduced(places))

    def _name(self, number: str, note: str | None) -> str:
        name = self.names.setdefault(number_key(number), number)
        if note:
            self._notes.setdefault(name, note)
        return name

    def _read(self) -> list[_Line]:
        lines, unfit = [], []
        for circle, setup in enumerate(self._book.setups):
            for sight in sights_of(setup):
                is_empty = sight.direction is None and not sight.horizontal and not sight.rise
                if is_empty or sight.key == number_key(setup.station):
                    unfit.append(str(sight.line))
                    continue
                ends = self._name(setup.station, setup.code), self._name(sight.target, sight.code)
                centred = sight if sight.direction is None else centred_sight(sight)
                lines.append(_Line(circle, setup, *ends, centred))
                if sight.pointings:
                    self.checks += disagreements(setup.station, sight)
        if unfit:
            self.warnings.append(
                tr(
                    "Not used, as they sight their own station or have neither a direction nor a "
                    "horizontal distance: the lines {lines}",
                    lines=listed(unfit, 200),
                )
            )
        return lines

    def _point(self, name: str) -> NetworkPoint:
        known, note = self._known.get(name), self._notes.get(name)
        if known is None:
            return NetworkPoint(position=Role.ADJUSTED, height=Role.ADJUSTED, note=note)
        role = Role.ADJUSTED if name in self._observed else Role.FIXED
        height = Role.ADJUSTED if known.h is None else role
        return NetworkPoint(known.x, known.y, known.h, role, height, note or known.note)

    def _keyed_azimuth(self) -> list[Measure]:
        """What turns a book that has only one known point."""
        if sum(point.x is not None for point in self.points.values()) != 1:
            return []
        for line in self._lines:
            known, direction = self._known.get(line.station), line.sight.direction
            if known is None or direction is None or not line.sight.horizontal:
                continue
            if station := keyed_station(line.setup, known, lambda _: 1.0, line.circle == 0):
                self.warnings.append(
                    tr(
                        "The book has one known point, so the azimuth that was keyed at station "
                        "{station} turns the network. Nothing checks it.",
                        station=line.station,
                    )
                )
                azimuth, sigma = (direction + station.shift + pi) % tau, self._accuracy.direction
                return [Measure(kinds.AZIMUTH, line.station, line.target, azimuth, sigma)]
        return []

    def _reduced(self, places: dict[str, list[float]]) -> Network:
        ends = np.array(
            [[places.get(n, _NOWHERE) for n in (one.station, one.target)] for one in self._lines]
        ).reshape(-1, 2, 3)
        reaches = np.linalg.norm(ends[:, 1, :2] - ends[:, 0, :2], axis=1)
        level, rises, accuracy = [], [], self._accuracy
        terms = (one.tolist() for one in (reaches, *self._reductions(ends)))
        for line, reach, scale, turn in zip(self._lines, *terms):
            sight, names, lines = line.sight, (line.station, line.target), line.lines
            ground = sight.horizontal or (reach / scale if isfinite(reach) else 0.0)
            if sight.direction is not None:
                value, sigma = sight.direction + turn, accuracy.of_direction(ground or _ANY_LENGTH)
                level.append(
                    Measure(kinds.DIRECTION, *names, value % tau, sigma, lines, circle=line.circle)
                )
            if sight.horizontal:
                value, sigma = (ground + sight.along) * scale, accuracy.of_distance(ground)
                level.append(Measure(kinds.DISTANCE, *names, value, sigma, lines))
            if (rise := sight.rise_over(ground) if ground else sight.rise) is not None:
                rises.append(self._rise(line, ground or _ANY_LENGTH, rise))
        measures = [*level, *self._azimuths, *rises, *self._coordinates()]
        check_size(self._book.name, len(self.points), len(measures))
        with_height = {name for one in measures if one.kind.axes == "z" for name in one.points}
        points = {
            name: point if name in with_height else replace(point, height=Role.ABSENT)
            for name, point in self.points.items()
        }
        for name in sorted(with_height - points.keys()):
            points[name] = NetworkPoint(height=Role.ADJUSTED)
        return Network(self._book.name, points, measures, is_apart=True)

    def _reductions(self, ends: Floats) -> Pair:
        """The scale of each sight, and what its direction gains in the plane."""
        if self._scale is not None:
            return np.full(len(ends), self._scale), np.zeros(len(ends))
        usual = mean_of(point.z for point in self.points.values())
        known = ~np.isnan(ends[:, :, 2])
        heights = np.nansum(ends[:, :, 2], axis=1) / np.maximum(known.sum(axis=1), 1)
        heights[~known.any(axis=1)] = DEFAULT_HEIGHT if usual is None else usual
        stations, targets = (ends[:, :, 0] + 1j * ends[:, :, 1]).T
        middles = (stations + targets) / 2
        with np.errstate(all="ignore"):
            scales = ground_to_plane(middles.imag, middles.real, heights)
            return np.nan_to_num(scales, nan=1), np.nan_to_num(_arc_to_chord(stations, targets))

    def _rise(self, line: _Line, length: float, rise: float) -> Measure:
        """Without an instrument height, the set-up's horizon is a point of its own."""
        station, above = line.station, line.setup.instrument_height
        if above is None:
            station = f"{station}@{line.setup.line}"
        sigma, value = self._accuracy.of_rise(length, rise), rise + (above or 0)
        return Measure(kinds.HEIGHT_DIFFERENCE, station, line.target, value, sigma, line.lines)

    def _coordinates(self) -> list[Measure]:
        return [
            Measure(kind, "", name, value, one.sigma_h if kind.axes == "z" else one.sigma_xy)
            for name, one in self._observed.items()
            for kind in kinds.COORDINATE
            if (value := getattr(self.points[name], kind.axes)) is not None
        ]


def _arc_to_chord(stations: Floats, targets: Floats) -> Floats:
    """A sight maps to an arc that bulges towards the larger scale: 1 cc a kilometre at most. Its
    angle with the chord is half its length times the scale's gradient, a third of the way along."""
    sights = targets - stations
    left, right = (stations + sights * complex(1 / 3, side / 4) for side in (-1, 1))
    return np.log(scale_factor(left.imag, left.real) / scale_factor(right.imag, right.real))
