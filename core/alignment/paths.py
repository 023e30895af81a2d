"""Axes from drawn lines and arcs, which may come in pieces and in any order."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..i18n import tr
from .axis import Axis
from .elements import Elements
from .joints import LEAST_GAP

_NO_LENGTH = 1e-6  # metres


@dataclass(frozen=True)
class Path:
    """The vertices of a line, or of a string of arcs through three each. Only paths of one
    `group` are joined."""

    name: str
    group: str
    places: Floats
    is_circular: bool = False

    def elements(self) -> Elements:
        """Return its straights or arcs, without those of no length, and refuse a full circle."""
        places = self.places[::2] if self.is_circular else self.places
        chord, half_turn = np.diff(places), np.zeros(len(places) - 1)
        if self.is_circular:
            first, second = self.places[1::2] - places[:-1], places[1:] - self.places[1::2]
            if ((np.abs(chord) <= _NO_LENGTH) & (np.abs(first) > _NO_LENGTH)).any():
                raise KrovakError(
                    tr("{name} is a full circle, which has no direction. Split it.", name=self.name)
                )
            half_turn = np.angle(second * first.conj())
        kept = np.abs(chord) > _NO_LENGTH
        chord, half_turn = chord[kept], half_turn[kept]
        length = np.abs(chord) / np.sinc(half_turn / np.pi)
        curvature = 2 * half_turn / length
        return Elements(
            places[:-1][kept], np.angle(chord) - half_turn, length, curvature, curvature
        )


def axes_along(paths: Sequence[Path], chainage: float) -> list[Axis]:
    """Join the paths that follow each other head to tail into axes, each named after its first."""
    paths = [path for path in paths if np.abs(path.places - path.places[0]).max() > _NO_LENGTH]
    axes = []
    count = Counter[str]()
    for chain in _chains(paths):
        name = paths[chain[0]].name
        count[name] += 1
        elements = Elements.joined([paths[index].elements() for index in chain])
        name += f" ({count[name]})" if count[name] > 1 else ""
        if len(elements):
            axes.append(Axis.running(name, elements, chainage))
    return axes


def _chains(paths: Sequence[Path]) -> Iterator[list[int]]:
    following = _following(paths)
    led, done = set(following.values()), set()
    # A ring has no path that nothing leads to, so it starts with its first in the layer.
    for index in sorted(range(len(paths)), key=led.__contains__):
        chain = []
        while index >= 0 and index not in done:
            done.add(index)
            chain.append(index)
            index = following.get(index, -1)
        if chain:
            yield chain


def _following(paths: Sequence[Path]) -> dict[int, int]:
    """Return the path that goes on from each, where there is no choice."""
    starting = defaultdict(list)
    for index, path in enumerate(paths):
        starting[_cell(path.places[0])].append(index)
    successors, reached = {}, Counter[int]()
    for index, path in enumerate(paths):
        end = path.places[-1]
        row, column = _cell(end)
        near = [
            other
            for cell in product((row - 1, row, row + 1), (column - 1, column, column + 1))
            for other in starting.get(cell, ())
            if paths[other].group == path.group and abs(paths[other].places[0] - end) <= LEAST_GAP
        ]
        reached.update(near)
        is_own = index + 1 in near and paths[index + 1].name == path.name
        if is_own or len(near) == 1:
            successors[index] = (index + 1 if is_own else near[0]), is_own
    return {
        at: other for at, (other, is_own) in successors.items() if is_own or reached[other] == 1
    }


def _cell(place: complex) -> tuple[int, int]:
    return int(place.real // LEAST_GAP), int(place.imag // LEAST_GAP)
