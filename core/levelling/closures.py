"""Runs closed on known heights and balanced, and sections that were levelled more than once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import sqrt

import numpy as np

from ..arrays import Floats
from .benchmarks import Levelled
from .heights import LevelledPoint

_AT_THE_LIMIT = 1e-9


@dataclass(frozen=True)
class Limit:
    """In metres: a constant, plus a factor times the root of the kilometres."""

    factor: float
    constant: float = 0.0

    def over(self, length: float | None) -> float | None:
        return None if length is None else self.constant + self.factor * sqrt(length / 1000)


@dataclass(frozen=True)
class Section:
    """The set-ups of a run between two places of its chain."""

    levelled: Levelled
    first: int
    last: int

    @property
    def ends(self) -> tuple[LevelledPoint, LevelledPoint]:
        return self.levelled.chain[self.first], self.levelled.chain[self.last]

    @property
    def marks(self) -> tuple[str, str]:
        return self.levelled.marks[self.first], self.levelled.marks[self.last]

    @property
    def rise(self) -> float:
        return self.ends[1].rise - self.ends[0].rise

    @property
    def length(self) -> float | None:
        start, end = self.ends
        return None if end.length is None or start.length is None else end.length - start.length

    @property
    def title(self) -> str:
        return " → ".join(end.point or "?" for end in self.ends)

    def judge(self, ok: bool | None) -> None:
        """Its heights are within the limits while no check says otherwise."""
        for height in self.levelled.heights if ok is not None else ():
            if self.first < height.setups + height.is_side <= self.last:
                height.ok = ok and height.ok is not False


@dataclass(frozen=True)
class RunClosure:
    """`misclosure` is the levelled height difference less the known one, or less that of `other`,
    an earlier levelling of the same section."""

    section: Section
    misclosure: float
    limit: float | None
    other: Section | None = None

    @property
    def ok(self) -> bool | None:
        return None if self.limit is None else abs(self.misclosure) <= self.limit + _AT_THE_LIMIT


def sections(one: Levelled, places: Sequence[int]) -> list[Section]:
    return [Section(one, first, last) for first, last in zip(places, places[1:])]


def closures(one: Levelled, held: Mapping[int, float], limit: Limit) -> Iterator[RunClosure]:
    """Between the places of the chain whose heights are `held`."""
    for section in sections(one, sorted(held)):
        known = held[section.last] - held[section.first]
        yield RunClosure(section, section.rise - known, limit.over(section.length))


def shares(one: Levelled, by_length: bool) -> Floats:
    """How much of the run lies before each place of its chain, from 0 to 1."""
    is_measured = by_length and one.chain[-1].length is not None
    along = np.array([height.length if is_measured else height.setups for height in one.chain])
    return along / (along[-1] or 1)


def balance(one: Levelled, held: Mapping[int, float], by_length: bool) -> None:
    """Shares each misclosure among its set-ups. An intermediate point follows its back point."""
    along, places = shares(one, by_length), sorted(held)
    levels = np.interp(along, along[places], [held[at] - one.chain[at].rise for at in places])
    for height in one.heights:
        height.balanced = height.rise + float(levels[height.setups])


def repeats(runs: Sequence[Levelled], limit: Limit) -> Iterator[RunClosure]:
    """Each further levelling between two benchmarks, in either direction, against the first."""
    by_ends: dict[frozenset[str], list[Section]] = defaultdict(list)
    for one in runs:
        for section in sections(one, sorted(one.marks)):
            by_ends[frozenset(section.marks)].append(section)
    for ends, (first, *later) in by_ends.items():
        for section in later if len(ends) == 2 else ():
            rise = first.rise if section.marks == first.marks else -first.rise
            length = section.length and first.length and (section.length + first.length) / 2
            yield RunClosure(section, section.rise - rise, limit.over(length), first)


def kilometre_deviation(repeated: Sequence[RunClosure]) -> float | None:
    """Of the mean of two levellings, from their differences."""
    squares = [
        one.misclosure**2 * 1000 / one.section.length for one in repeated if one.section.length
    ]
    return sqrt(sum(squares) / len(squares)) / 2 if squares else None
