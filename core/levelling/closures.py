"""Runs closed on known heights and balanced, and sections that were levelled more than once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import sqrt

import numpy as np

from ..arrays import Floats
from ..rules.decrees import AT_THE_LIMIT
from ..rules.levelling import Limit
from .benchmarks import Levelled
from .heights import LevelledPoint


@dataclass(frozen=True)
class Section:
    """The set-ups of a run between two places of its chain."""

    levelled: Levelled
    first: int
    last: int

    @property
    def ends(self) -> tuple[LevelledPoint, LevelledPoint]:
        """Its first and its last point, in the direction of the run."""
        return self.levelled.chain[self.first], self.levelled.chain[self.last]

    @property
    def lines(self) -> tuple[int, ...]:
        """The lines of the file on which its two ends stand."""
        return tuple(end.line for end in self.ends)

    @property
    def marks(self) -> tuple[str, str]:
        """The names of the benchmarks at its ends, which are the same in all runs."""
        return self.levelled.marks[self.first], self.levelled.marks[self.last]

    @property
    def rise(self) -> float:
        """The levelled height difference from its start to its end, before balancing."""
        return self.ends[1].rise - self.ends[0].rise

    @property
    def length(self) -> float | None:
        """The sum of its sights in metres, or None if one so far has no distance."""
        start, end = self.ends
        return None if end.length is None or start.length is None else end.length - start.length

    @property
    def title(self) -> str:
        """Its ends as a message names them, such as “Ab-12 → Ab-13”."""
        return " → ".join(end.point or "?" for end in self.ends)

    def judge(self, ok: bool | None) -> None:
        """Give its heights a verdict. One that any check has failed stays failed."""
        for height in self.levelled.heights if ok is not None else ():
            if self.first < height.setups + height.is_side <= self.last:
                height.ok = ok and height.ok is not False


@dataclass(frozen=True)
class RunClosure:
    """The check of one section.

    `misclosure` is the levelled height difference less the known one, or less that of `other`, an
    earlier levelling of the same section.
    """

    section: Section
    misclosure: float
    limit: float | None
    other: Section | None = None

    @property
    def ok(self) -> bool | None:
        """Whether the misclosure is within the limit, or None if there is no limit."""
        return None if self.limit is None else abs(self.misclosure) <= self.limit + AT_THE_LIMIT

    @property
    def is_two_way(self) -> bool:
        """Whether it compares two levellings of one section, or ends where it started."""
        return self.other is not None or len(set(self.section.marks)) == 1

    @property
    def one_way(self) -> float | None:
        """The length that a decree's limit takes, in metres. A loop counts as there and back."""
        length = self.section.length
        if self.other:
            return length and self.other.length and (length + self.other.length) / 2
        return length and length / 2 if self.is_two_way else length

    def tightened(self, limit: Limit | None) -> RunClosure:
        """Return the closure under a decree's limit, where that is the stricter one."""
        strict = limit.over(self.one_way) if limit else None
        if strict is None or self.limit is None:
            return self
        return replace(self, limit=min(self.limit, strict))


def sections(levelled: Levelled, places: Sequence[int]) -> list[Section]:
    """Cut a run into sections at these places of its chain, which must be in order."""
    return [Section(levelled, first, last) for first, last in zip(places, places[1:])]


def closures(levelled: Levelled, held: Mapping[int, float], limit: Limit) -> Iterator[RunClosure]:
    """Yield the closures between the places of the chain whose heights are `held`."""
    for section in sections(levelled, sorted(held)):
        known = held[section.last] - held[section.first]
        yield RunClosure(section, section.rise - known, limit.over(section.length))


def shares(levelled: Levelled, by_length: bool) -> Floats:
    """Return how much of the run lies before each place of its chain, from 0 to 1."""
    is_measured = by_length and levelled.chain[-1].length is not None
    along = np.array([height.length if is_measured else height.setups for height in levelled.chain])
    return along / (along[-1] or 1)


def balance(levelled: Levelled, held: Mapping[int, float], by_length: bool) -> None:
    """Share each misclosure among its set-ups. An intermediate point follows its back point."""
    along = shares(levelled, by_length)
    places = sorted(held)
    levels = np.interp(along, along[places], [held[at] - levelled.chain[at].rise for at in places])
    for height in levelled.heights:
        height.balanced = height.rise + float(levels[height.setups])


def repeats(runs: Sequence[Levelled], limit: Limit) -> Iterator[RunClosure]:
    """Compare each further levelling between two benchmarks, in either direction, to the first."""
    by_ends: dict[frozenset[str], list[Section]] = defaultdict(list)
    for levelled in runs:
        for section in sections(levelled, sorted(levelled.marks)):
            by_ends[frozenset(section.marks)].append(section)
    for ends, (first, *later) in by_ends.items():
        for section in later if len(ends) == 2 else ():
            rise = first.rise if section.marks == first.marks else -first.rise
            closure = RunClosure(section, section.rise - rise, None, first)
            yield replace(closure, limit=limit.over(closure.one_way))


def kilometre_deviation(repeated: Sequence[RunClosure]) -> float | None:
    """Return the deviation of a kilometre levelled twice, from the differences, in metres."""
    squares = [
        closure.misclosure**2 * 1000 / closure.section.length
        for closure in repeated
        if closure.section.length
    ]
    return sqrt(sum(squares) / len(squares)) / 2 if squares else None
