"""The sights of field books, with one name for each point."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count
from math import pi, tau

from ...adjustment import kinds
from ...adjustment.network import Measure, check_size
from ...i18n import tr
from ...plane.places import unit
from ...points.determinations import DISTINCT
from ...points.numbers import number_key
from ...points.register import PointRegister
from ...rules.checks import Check
from ...text import listed
from ..observations import Book, Setup
from ..sights import Sight, disagreements, sights_of
from ..stations.station import centred_sight, keyed_station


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
        lines = tuple(sorted({one.line for one in self.sight.pointings or [self.sight]}))
        ends = self.station, self.target
        return Measure(kind, *ends, value, sigma, lines, circle=circle, book=self.book)


class BookSights:
    """`notes` has every point's name, with its code. `given` are the known points among them.
    `checks` are the averaged pointings that disagree, each with its book."""

    def __init__(self, books: Sequence[Book], known: PointRegister) -> None:
        self.origin = listed([book.name for book in books], 3)
        numbers = {seen.target for b in books for setup in b.setups for seen in setup.observations}
        check_size(self.origin, len(numbers), sum(book.observation_count for book in books))
        self.lines: list[NamedSight] = []
        self.notes: dict[str, str | None] = {}
        self.warnings: list[str] = []
        self.checks: list[tuple[str, Check]] = []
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
        self._part_namesakes()

    def keyed_azimuths(self, sigma: float, is_trusted: bool) -> list[Measure]:
        """The instrument's own orientation is the last resort: for a book with one known point,
        and for a set-up that sights nothing but its own details. `is_trusted` says that the
        known points are the instrument's too."""
        tied = {line.circle for line in self.lines if line.target not in self._own_targets}
        found: dict[int, Measure] = {}
        for line in self.lines:
            setup, direction = line.setup, line.sight.direction
            is_needed = line.circle not in tied or (len(self.given) == 1 and not found)
            place = self.given.get(line.station) or (setup.stored if is_trusted else None)
            if not (is_needed and place and line.sight.horizontal) or direction is None:
                continue
            station = keyed_station(setup, place, lambda _: 1.0, line.circle == 0)
            shift = station.shift if station else setup.stored_shift if is_trusted else None
            if shift is not None and line.circle not in found:
                azimuth = (direction + shift + pi) % tau
                found[line.circle] = line.measure(kinds.AZIMUTH, azimuth, sigma)
        if found:
            self.warnings.append(
                tr(
                    "No known point orients these stations, so the instrument's own orientation "
                    "was taken, which nothing checks: {numbers}",
                    numbers=listed([one.station for one in found.values()]),
                )
            )
        return list(found.values())

    def _name(self, number: str, note: str | None) -> str:
        name = self._names.setdefault(number_key(number), number)
        self.notes[name] = self.notes.get(name) or note
        return name

    def _read(self, book: Book, title: str) -> None:
        unfit = []
        for setup, circle in zip(book.setups, self._circles):
            for sight in sights_of(setup):
                is_empty = sight.direction is None and not sight.horizontal and not sight.rise
                if is_empty or sight.key == number_key(setup.station):
                    unfit.append(str(sight.line))
                    continue
                ends = self._name(setup.station, setup.code), self._name(sight.target, sight.code)
                centred = sight if sight.direction is None else centred_sight(sight)
                self.lines.append(NamedSight(title, circle, setup, *ends, centred))
                if sight.pointings:
                    self.checks += [(book.name, one) for one in disagreements(setup, sight)]
        if unfit:
            self.warnings.append(
                tr(
                    "Lines of {origin} that sight their own station, or have neither a direction "
                    "nor a horizontal distance, are not used: {lines}",
                    origin=book.name,
                    lines=listed(unfit, 200),
                )
            )

    def _part_namesakes(self) -> None:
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
                self.lines[index], self.notes[name] = replace(line, target=name), line.sight.code
                self._own_targets.add(name)
            earlier.append(place)
        if parted:
            self.warnings.append(
                tr(
                    "One station has the same number for places over {metres:g} m apart. The "
                    "later ones are points of their own: {numbers}",
                    metres=DISTINCT,
                    numbers=listed(parted, 200),
                )
            )
