"""Start positions, grown outwards from the known points. A place is complex, with its bearing as
its phase."""

from __future__ import annotations

from cmath import phase
from collections import defaultdict
from collections.abc import Callable, Iterable
from math import inf, pi
from statistics import median_low

from ...errors import KrovakError
from ...plane.intersections import similarity
from ...plane.places import SAME_PLACE, signed, unit
from .figures import Fan, Figures
from .loci import Angle, Arc, Locus, Ray, crossing
from .settling import settled

Places = dict[str, complex]
_ANY_BASE = 1000.0  # metres, for a figure of angles alone
_MOST_TIES = 12
_FIRST_SETTLING, _SETTLING_STEP = 50, 1.2  # points, and by how many times they grow till the next


def grown(figures: Figures, known: Places, check: Callable[[], None], settles: bool) -> Places:
    """Return the places of all points that can be reached from the `known` ones.

    Where growth stops, a figure is grown in a frame of its own, and fitted on to the rest. One that
    `settles` is adjusted again and again as it grows, which is slower.
    """
    whole = _Growth(figures, check, figures.lengths, settles, known)
    whole.add(known)
    bases = [(fan, target) for fan in figures.fans for target in fan.directions]
    bases.sort(key=lambda base: base[1] not in figures.lengths[base[0].station])
    count = -1
    while count < len(whole.places):
        count = len(whole.places)
        tried: set[tuple[str, bool]] = set()
        for fan, target in bases:
            length = figures.lengths[fan.station].get(target)
            ends = (fan.station, target)
            if all(name in whole.places or (name, bool(length)) in tried for name in ends):
                continue
            lengths = figures.lengths if length else defaultdict(dict)
            local = _Growth(figures, check, lengths, settles, None)
            local.add({fan.station: 0j, target: complex(length or _ANY_BASE)})
            tried.update((name, bool(length)) for name in local.places)
            whole.add(_fitted(local, whole.places, figures, bool(length)))
    return whole.places


def _fitted(local: _Growth, known: Places, figures: Figures, has_scale: bool) -> Places:
    """Return a local figure's new points, fitted by two known ones, or by one and a bearing."""
    own = local.places
    shared = [name for name in own if name in known]
    turns = (
        unit(bearing - phase(own[target] - own[name]))
        for name in own
        for fan in figures.fans_of[name]
        if fan.is_oriented and fan.station == name
        for target, bearing in fan.directions.items()
        if target in own
    )
    if len(shared) > 1:
        try:
            origin, factor = similarity([own[n] for n in shared], [known[n] for n in shared])
        except KrovakError:
            return {}
    elif shared and has_scale and (factor := next(turns, 0j)):
        origin = known[shared[0]] - factor * own[shared[0]]
    else:
        return {}
    return {name: origin + factor * place for name, place in own.items() if name not in known}


class _Growth:
    """Places points in rounds, so that each is found from all that the last round gave.

    The surest way goes first: polar points, then free stations, then intersections. A local figure
    has no `known`.
    """

    def __init__(
        self,
        figures: Figures,
        check: Callable[[], None],
        lengths: dict[str, dict[str, float]],
        settles: bool,
        known: Places | None,
    ) -> None:
        self._fans, self._fans_of = figures.fans, figures.fans_of
        self._lengths = lengths
        self._check = check
        self._is_local = known is None
        self._known = known or {}
        self._settles_at = len(self._known) + _FIRST_SETTLING if settles else inf
        self.places: Places = {}
        self._oriented: dict[Fan, None] = {}
        self._bearings: dict[str, dict[str, float]] = defaultdict(dict)  # by target and station
        self._unplaced_fans: dict[Fan, None] = {}
        self._touched: dict[str, None] = {}

    def add(self, fresh: Places) -> None:
        while fresh:
            self._check()
            self.places.update(fresh)
            if len(self.places) >= self._settles_at:
                self._settle()
            fresh = self._polar(fresh) or self._free_stations() or self._intersections()

    def _settle(self) -> None:
        self.places = settled(self.places, self._known, self._fans, self._lengths, self._check)
        self._settles_at = len(self.places) * _SETTLING_STEP
        self._bearings.clear()
        for fan, shift in [(fan, self._shift(fan)) for fan in self._oriented]:
            self._orient(fan, shift or 0.0)

    def _orient(self, fan: Fan, shift: float) -> None:
        self._oriented[fan] = None
        for target, direction in fan.directions.items():
            self._bearings[target][fan.station] = direction + shift

    def _polar(self, fresh: Places) -> Places:
        offers = defaultdict(list)
        for name in fresh:
            self._touched.update(dict.fromkeys(self._lengths[name]))
        for fan in dict.fromkeys(fan for name in fresh for fan in self._fans_of[name]):
            if fan.station not in self.places:
                self._unplaced_fans[fan] = self._touched[fan.station] = None
            elif fan not in self._oriented and (shift := self._shift(fan)) is not None:
                self._orient(fan, shift)
                for target, direction in fan.directions.items():
                    self._touched[target] = None
                    length = self._lengths[fan.station].get(target)
                    if length is not None and target not in self.places:
                        reach = length * unit(direction + shift)
                        offers[target].append(self.places[fan.station] + reach)
        return {name: _middle(places) for name, places in offers.items()}

    def _shift(self, fan: Fan) -> float | None:
        """A bearing that was carried here is better than one between two rough places, whose
        errors would grow from round to round. Of several, the median by length counts."""
        if fan.is_oriented and not self._is_local:
            return 0.0
        here = self.places[fan.station]
        carried = self._bearings[fan.station]
        shifts = []
        for target, direction in fan.directions.items():
            sight = self.places.get(target, here) - here
            if abs(sight) > SAME_PLACE:
                bearing = carried[target] + pi if target in carried else phase(sight)
                shifts.append((target in carried, bearing - direction, abs(sight)))
        if sum(is_carried for is_carried, *_ in shifts) > 1 or self._is_local:
            shifts = [tie for tie in shifts if tie[0]] or shifts
        return min(
            (shift for _, shift, _ in shifts[:_MOST_TIES]),
            key=lambda shift: sum(length * abs(signed(s - shift)) for _, s, length in shifts),
            default=None,
        )

    def _free_stations(self) -> Places:
        fans, self._unplaced_fans = self._unplaced_fans, {}
        stations = {}
        for fan in fans:
            lengths = self._lengths[fan.station]
            ties = [name for name in fan.directions if name in self.places and name in lengths]
            if fan.station in self.places or len({self.places[name] for name in ties}) < 2:
                continue
            seen = [lengths[name] * unit(fan.directions[name]) for name in ties]
            places = [self.places[name] for name in ties]
            seen_middle, middle = sum(seen) / len(ties), sum(places) / len(ties)
            turn = sum((w - middle) * (z - seen_middle).conjugate() for z, w in zip(seen, places))
            stations[fan.station] = middle - unit(phase(turn)) * seen_middle
        return stations

    def _intersections(self) -> Places:
        names, self._touched = self._touched, {}
        crossings = {}
        for name in names:
            self._check()
            if name not in self.places:
                loci, anchors = self._loci(name)
                if len(loci) > 1 and (place := crossing(loci, anchors)) is not None:
                    crossings[name] = place
        return crossings

    def _loci(self, name: str) -> tuple[list[Locus], list[complex]]:
        places, bearings, lengths = self.places, self._bearings[name], self._lengths[name]
        stations, ends = self._placed(bearings), self._placed(lengths)
        loci: list[Locus] = [Ray(places[other], unit(bearings[other])) for other in stations]
        loci += [Arc(places[other], lengths[other]) for other in ends]
        anchors = stations + ends
        for fan in self._fans_of[name]:
            targets = self._placed(fan.directions) if fan.station == name else []
            anchors += targets
            loci += [
                Angle(places[first], places[second], fan.directions[second] - fan.directions[first])
                for first, second in zip(targets, targets[1:])
                if places[first] != places[second]
            ]
        return loci, [places[other] for other in anchors]

    def _placed(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if name in self.places][:_MOST_TIES]


def _middle(places: list[complex]) -> complex:
    return complex(median_low(z.real for z in places), median_low(z.imag for z in places))
