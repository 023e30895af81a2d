"""The sights of field books, with one name for each point."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count
from math import pi, tau

from ...adjustment import kinds
from ...adjustment.network import Measure, check_size
from ...findings import Finding, at_lines
from ...i18n import tr
from ...plane.places import unit
from ...points.determinations import DISTINCT
from ...points.numbers import short_forms
from ...points.register import PointRegister
from ...rules.checks import failures_of
from ...text import listed
from ..observations import Book, Setup
from ..sights import Sight, disagreements, sights_of
from ..stations.station import centred_sight, keyed_station
from .spellings import spelling_findings


@dataclass(frozen=True)
class NamedSight:
    """A sight, with the names of its ends."""

    book: str
    circle: int
    setup: Setup
    station: str
    target: str
    sight: Sight

    def measure(self, kind: kinds.Kind, value: float, sigma: float, circle: int = -1) -> Measure:
        """Return an observation along this sight, on the lines of all its pointings."""
        lines = tuple(sorted({pointing.line for pointing in self.sight.pointings or [self.sight]}))
        ends = self.station, self.target
        return Measure(kind, *ends, value, sigma, lines, circle=circle, book=self.book)


class BookSights:
    """The usable sights of some books, as `lines`.

    `notes` has every point's name, with its code. `given` are the known points among them.
    `findings` say what was left out or assumed, and `disagreements` are the faults of averaged
    pointings.
    """

    def __init__(self, books: Sequence[Book], known: PointRegister) -> None:
        self.origin = listed([book.name for book in books], 3)
        numbers = {seen.target for b in books for setup in b.setups for seen in setup.observations}
        check_size(self.origin, len(numbers), sum(book.observation_count for book in books))
        self.lines: list[NamedSight] = []
        self.notes: dict[str, str | None] = {}
        self.findings: list[Finding] = []
        self.disagreements: list[Finding] = []
        self._known = known
        self._long_forms = _long_forms(known)
        self._names: dict[str, str] = {}
        self._circles = count()
        for book in books:
            self._read(book, book.name if len(books) > 1 else "")
        self.given = {name: known[name] for name in self.notes if name in known}
        circles: dict[str, set[int]] = defaultdict(set)
        for line in self.lines:
            circles[line.target].add(line.circle)
        others = {*self.given, *(line.station for line in self.lines)}
        self._own_targets = {name for name in circles if len(circles[name]) == 1} - others
        self.findings += spelling_findings(self.notes, known.numbering)
        self._separate_reused_numbers()

    def keyed_azimuths(self, sigma: float, is_trusted: bool) -> list[Measure]:
        """Return azimuths from the instrument's own orientation, and add a warning of them.

        They are the last resort: for a book with one known point, and for a set-up that sights
        nothing but its own details. `is_trusted` says that the known points are the instrument's
        too.
        """
        tied = {line.circle for line in self.lines if line.target not in self._own_targets}
        azimuths: dict[int, Measure] = {}
        for line in self.lines:
            setup, direction = line.setup, line.sight.direction
            is_needed = line.circle not in tied or (len(self.given) == 1 and not azimuths)
            place = self.given.get(line.station) or (setup.stored if is_trusted else None)
            if not (is_needed and place and line.sight.horizontal) or direction is None:
                continue
            station = keyed_station(setup, place, lambda _: 1.0, line.circle == 0)
            shift = station.shift if station else setup.stored_shift if is_trusted else None
            if shift is not None and line.circle not in azimuths:
                azimuth = (direction + shift + pi) % tau
                azimuths[line.circle] = line.measure(kinds.AZIMUTH, azimuth, sigma)
        if azimuths:
            text = tr(
                "No known point orients these stations, so the instrument's own orientation "
                "was taken, which nothing checks: {numbers}",
                numbers=listed([azimuth.station for azimuth in azimuths.values()]),
            )
            self.findings.append(Finding.warning(text))
        return list(azimuths.values())

    def _key(self, number: str) -> str:
        key = self._known.key(number)
        return self._long_forms.get(key, key)

    def _name(self, number: str, note: str | None) -> str:
        name = self._names.setdefault(self._key(number), number)
        self.notes[name] = self.notes.get(name) or note
        return name

    def _read(self, book: Book, title: str) -> None:
        unfit = []
        for setup, circle in zip(book.setups, self._circles):
            station_key = self._key(setup.station)
            for sight in sights_of(setup):
                is_empty = sight.direction is None and not sight.horizontal and not sight.rise
                if is_empty or self._key(sight.target) == station_key:
                    unfit.append(sight.line)
                    continue
                ends = self._name(setup.station, setup.code), self._name(sight.target, sight.code)
                centred = sight if sight.direction is None else centred_sight(sight)
                self.lines.append(NamedSight(title, circle, setup, *ends, centred))
                if sight.pointings:
                    self.disagreements += failures_of(disagreements(setup, sight), book.name)
        if unfit:
            text = tr(
                "Lines of {origin} that sight their own station, or have neither a direction "
                "nor a horizontal distance, are not used: {lines}",
                origin=book.name,
                lines=listed(list(map(str, unfit)), 200),
            )
            self.findings.append(Finding.warning(text, location=at_lines(unfit, book.name)))

    def _separate_reused_numbers(self) -> None:
        """One set-up may give a number to two detail points. A mean of them would be neither."""
        places: dict[str, list[complex]] = defaultdict(list)
        parted = []
        for index, line in enumerate(self.lines):
            length, direction = line.sight.horizontal, line.sight.direction
            if line.target not in self._own_targets or not length or direction is None:
                continue
            place, earlier = length * unit(direction), places[line.target]
            if earlier and abs(place - earlier[0]) > DISTINCT:
                parted.append(name := f"{line.target} ({len(earlier) + 1})")
                self.lines[index] = replace(line, target=name)
                self.notes[name] = line.sight.code
                self._own_targets.add(name)
            earlier.append(place)
        if parted:
            text = tr(
                "One station has the same number for places over {metres:g} m apart. The "
                "later ones are points of their own: {numbers}",
                metres=DISTINCT,
                numbers=listed(parted, 200),
            )
            self.findings.append(Finding.warning(text))


def _long_forms(known: PointRegister) -> dict[str, str]:
    """Return the keys of the known points' long numbers, by the short ones at the same place."""
    places = {(known.key(point.number), point.place) for point in known.points}
    return {
        short: known.key(point.number)
        for point in known.points
        if len(point.number) > 4
        for short in short_forms(point.number)
        if (short, point.place) in places
    }
