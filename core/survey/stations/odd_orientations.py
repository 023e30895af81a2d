"""The orientations that disagree with the rest.

An adjustment spreads one point's error over all. So the few most suspect are left out in turn,
alone and together, until the rest agree far better with each other than those do with them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations
from math import hypot, sqrt

from ...errors import KrovakError
from ...plane.places import Point
from ...units import GON
from ..observations import Setup
from .orientation_choice import OrientationChoice
from .station import Orientation, ScaleAt, Station, Ties, solve_station

# A miss below this is never odd: so many metres, and for a far point this angle.
_LEAST_MISS, _LEAST_TURN = 0.05, 0.01 * GON
_WORTH_A_SEARCH = 0.3  # of that, as the adjustment hides part of a miss
_TIMES_THE_REST, _TIMES_THE_NEXT = 3.0, 2.0
_FINEST_FIT = 0.04  # of the least miss; a better fit of the rest is chance
_SUSPECTS, _MOST_AT_ONCE = 7, 3


def chosen_station(
    setup: Setup, known: Point | None, seen: Ties, choice: OrientationChoice, scale_at: ScaleAt
) -> Station | None:
    """Solve a set-up by the best of the known points `seen` that fix it, or return None if it sees
    none."""
    faults = []
    for ties in choice.choices(seen, known is None):
        try:
            return checked_station(setup, known, ties, scale_at)
        except KrovakError as fault:
            faults.append(fault)
    if faults:
        raise faults[-1]
    return None


def checked_station(setup: Setup, known: Point | None, ties: Ties, scale_at: ScaleAt) -> Station:
    """Solve a set-up and name its odd orientations. They are left out if they put the station over
    a limit."""
    search = _Search(setup, known, ties, scale_at)
    try:
        whole = solve_station(setup, known, ties, scale_at)
    except KrovakError:
        if rest := search.without_the_odd(None):
            return replace(rest, left_out=rest.odd)
        raise
    rest = search.without_the_odd(whole)
    if rest is None:
        return whole
    if whole.is_within_limits:
        return replace(whole, odd=rest.odd)
    return replace(rest, left_out=rest.odd)


@dataclass(frozen=True, eq=False)
class _TrialStation:
    """A station from the ties `kept`, and how well those agree."""

    kept: list[int]
    station: Station
    misfit: float

    @property
    def shows_the_odd(self) -> bool:
        return all(
            _relative_miss(odd)
            > max(1, _TIMES_THE_REST * self.misfit * _magnified(self.station, odd.point))
            for odd in self.station.odd
        )


class _Search:
    def __init__(self, setup: Setup, known: Point | None, ties: Ties, scale_at: ScaleAt) -> None:
        self._setup, self._known, self._ties, self._scale_at = setup, known, ties, scale_at

    def without_the_odd(self, station: Station | None) -> Station | None:
        kept, found = list(range(len(self._ties))), None
        while step := self._step(kept, station):
            kept, station = step
            found = station
        return found

    def _step(self, kept: list[int], station: Station | None) -> tuple[list[int], Station] | None:
        misses = list(map(_relative_miss, station.orientations)) if station else [1.0] * len(kept)
        if max(misses, default=0) < _WORTH_A_SEARCH:
            return None
        suspects = [index for _, index in sorted(zip(misses, kept), reverse=True)[:_SUSPECTS]]
        for count in range(1, _MOST_AT_ONCE + 1):
            if 2 * (len(kept) - count) <= len(self._ties):  # the rest must be the majority
                break
            rests = ([i for i in kept if i not in out] for out in combinations(suspects, count))
            trials = sorted(filter(None, map(self._trial, rests)), key=lambda trial: trial.misfit)
            close = [trial for trial in trials if trial.misfit < _TIMES_THE_NEXT * trials[0].misfit]
            if trials and [trial for trial in close if trial.shows_the_odd] == trials[:1]:
                return trials[0].kept, trials[0].station
        return None

    def _trial(self, kept: list[int]) -> _TrialStation | None:
        try:
            ties = [self._ties[index] for index in kept]
            rest = solve_station(self._setup, self._known, ties, self._scale_at)
            odd = [rest.against(*tie) for i, tie in enumerate(self._ties) if i not in kept]
        except KrovakError:
            return None  # these alone fix no station, so they cannot judge the others
        if rest.orientation_points < 2 or (rest.free and rest.free.error is None):
            return None
        misfit = sqrt(sum(_relative_miss(used) ** 2 for used in rest.orientations) / len(kept))
        return _TrialStation(kept, replace(rest, odd=odd), max(misfit, _FINEST_FIT))


def _magnified(station: Station, point: Point) -> float:
    """Return how many times their own error the orientations miss another point. Near ones turn a
    far one by much."""
    places = [used.point.place for used in station.orientations]
    pivot = sum(places) / len(places) if station.free else station.point.place
    lever = abs(point.place - pivot) ** 2 / sum(abs(place - pivot) ** 2 for place in places)
    return sqrt(1 + lever + bool(station.free) / len(places))


def _relative_miss(orientation: Orientation) -> float:
    return orientation.miss / hypot(_LEAST_MISS, _LEAST_TURN * orientation.length)
