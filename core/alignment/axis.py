"""Elements in a row with their chainage, and the way from a chainage to a place."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Integers, counting
from ..plane.formatting import metres
from ..plane.places import SAME_PLACE
from .elements import ARC, CLOTHOID, STRAIGHT, Elements

ROUNDING = 0.001  # metres by which a typed chainage, or a point, may lie past an end

_LETTERS = {STRAIGHT: "T", ARC: "K", CLOTHOID: "P"}


@dataclass(frozen=True)
class Axis:
    """Elements in a row. `chainage` is that of each one's start, and jumps at a break."""

    name: str
    elements: Elements
    chainage: Floats

    @classmethod
    def running(
        cls, name: str, elements: Elements, start: float, breaks: Iterable[tuple[float, float]] = ()
    ) -> Axis:
        """Make an axis whose chainage runs from `start`.

        A break is a chainage counted from `start` without breaks, and the one that holds from there
        on. It divides the element in which it falls.
        """
        joints = _running_sum(elements.length)
        jumps = sorted((at - start, ahead) for at, ahead in breaks)
        cuts = sorted({at for at, _ in jumps if 0 < at < joints[-1]})
        if cuts := [at for at in cuts if np.abs(joints - at).min() > ROUNDING]:
            parted = np.sort(np.append(joints, cuts))
            index = np.searchsorted(joints, parted[:-1], "right") - 1
            elements = elements.parts(index, parted[:-1] - joints[index], np.diff(parted))
            joints = parted
        chainage = start + joints[:-1]
        for at, ahead in jumps:
            after = joints[:-1] >= at - ROUNDING
            chainage[after] = ahead + joints[:-1][after] - at
        return cls(name, elements, chainage)

    @property
    def length(self) -> float:
        """The true length in metres, which no break of the chainage changes."""
        return float(self.elements.length.sum())

    @cached_property
    def end_chainage(self) -> Floats:
        """The chainage at the end of each element, before any break there."""
        return self.chainage + self.elements.length

    @cached_property
    def breaks(self) -> Flags:
        """Whether the chainage jumps at the start of each element."""
        return np.append(False, np.abs(self.chainage[1:] - self.end_chainage[:-1]) > ROUNDING)

    def stretches(self) -> list[tuple[int, int]]:
        """Return the first and the last element of each stretch between breaks."""
        firsts = [0, *np.flatnonzero(self.breaks).tolist()]
        return list(zip(firsts, [first - 1 for first in firsts[1:]] + [len(self.elements) - 1]))

    def ranges(self) -> str:
        """Write the chainages that the axis has, stretch by stretch, for a message."""
        ends = ((self.chainage[first], self.end_chainage[last]) for first, last in self.stretches())
        return "; ".join(f"{metres(low)} – {metres(high)}" for low, high in ends)

    def find(self, chainages: Floats) -> tuple[Integers, Integers, Floats]:
        """Return, for each place that has one of the chainages, its index among them, its element
        and its reach.

        A chainage that a break skips, or that lies past an end, is missing. One that a break
        repeats comes twice.
        """
        by_stretch = []
        for first, last in self.stretches():
            low, high = self.chainage[first] - ROUNDING, self.end_chainage[last] + ROUNDING
            which = np.flatnonzero((chainages >= low) & (chainages <= high))
            inner = self.chainage[first + 1 : last + 1]
            by_stretch.append((which, first + np.searchsorted(inner, chainages[which], "right")))
        which, index = map(np.concatenate, zip(*by_stretch))
        order = np.argsort(which, kind="stable")
        which, index = which[order], index[order]
        return which, index, chainages[which] - self.chainage[index]

    def stakes(self, interval: float) -> tuple[Integers, Floats, Flags]:
        """Return the element and the reach of each main point and each round chainage, in order.

        The third array tells the main points: the start of every element, and the end of the last.
        """
        index, reach = round_reaches(self.chainage, self.elements.length, interval)
        return (
            np.append(index, index[-1]),
            np.append(reach, self.elements.length[-1]),
            np.append(reach == 0, True),
        )

    def joint_names(self) -> list[str]:
        """Name the joints and both ends by what meets there: T a straight, P a transition, K an
        arc. Beyond the ends lies T."""
        letters = ["T", *(_LETTERS[element.kind] for element in self.elements.each()), "T"]
        return list(map("".join, zip(letters, letters[1:])))

    def main_names(self) -> list[str]:
        """Name the main points: ZU, then the joints, each kind numbered from 1, and KU."""
        seen = Counter[str]()
        names = []
        for name in self.joint_names()[1:-1]:
            seen[name] += 1
            names.append(f"{name}{seen[name]}")
        return ["ZU", *names, "KU"]


def round_reaches(chainage: Floats, length: Floats, interval: float) -> tuple[Integers, Floats]:
    """Return the stretch and the reach of each stake, for stretches from these chainages on.

    Each has its start, at the reach 0, and then the multiples of `interval` strictly inside it.
    """
    first = np.ceil((chainage + SAME_PLACE) / interval)
    last = np.floor((chainage + length - SAME_PLACE) / interval)
    index, rank = counting(np.maximum(last - first + 1, 0).astype(np.intp) + 1)
    return index, np.where(rank > 0, (first[index] + rank - 1) * interval - chainage[index], 0)


def _running_sum(lengths: Floats) -> Floats:
    return np.append(0.0, np.cumsum(lengths))
