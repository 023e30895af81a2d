"""Elements in a row with their chainage, and the way from a chainage to a place."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Integers, counting
from ..survey.plane import SAME_PLACE
from .elements import ARC, CLOTHOID, STRAIGHT, Elements

ROUNDING = 0.001  # metres by which a typed chainage, or a point, may lie past an end

_LETTERS = {STRAIGHT: "T", ARC: "K", CLOTHOID: "P"}


@dataclass(frozen=True)
class Axis:
    """`chainage` is that of each element's start. At a break it does not follow from the last."""

    name: str
    elements: Elements
    chainage: Floats

    @classmethod
    def running(
        cls, name: str, elements: Elements, start: float, breaks: Iterable[tuple[float, float]] = ()
    ) -> Axis:
        """A break is a chainage counted from `start` without breaks, and the one that holds from
        there on. It divides the element in which it falls."""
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
        return float(self.elements.length.sum())

    @cached_property
    def end_chainage(self) -> Floats:
        return self.chainage + self.elements.length

    @cached_property
    def breaks(self) -> Flags:
        """Whether the chainage jumps at the start of each element."""
        return np.append(False, np.abs(self.chainage[1:] - self.end_chainage[:-1]) > ROUNDING)

    def stretches(self) -> list[tuple[int, int]]:
        """The first and the last element of each stretch between breaks."""
        firsts = [0, *np.flatnonzero(self.breaks).tolist()]
        return list(zip(firsts, [first - 1 for first in firsts[1:]] + [len(self.elements) - 1]))

    def find(self, chainages: Floats) -> tuple[Integers, Integers, Floats]:
        """Which of the chainages, on which element and at which reach. One that a break skips, or
        that lies past an end, is missing; one that a break repeats comes twice."""
        found = []
        for first, last in self.stretches():
            low, high = self.chainage[first] - ROUNDING, self.end_chainage[last] + ROUNDING
            which = np.flatnonzero((chainages >= low) & (chainages <= high))
            inner = self.chainage[first + 1 : last + 1]
            found.append((which, first + np.searchsorted(inner, chainages[which], "right")))
        which, index = map(np.concatenate, zip(*found))
        order = np.argsort(which, kind="stable")
        which, index = which[order], index[order]
        return which, index, chainages[which] - self.chainage[index]

    def stakes(self, interval: float) -> tuple[Integers, Floats, Flags]:
        """The element and the reach of each main point and each round chainage, in order, and
        which are main points: the start of every element, and the end of the last."""
        first = np.ceil((self.chainage + SAME_PLACE) / interval)
        last = np.floor((self.end_chainage - SAME_PLACE) / interval)
        index, rank = counting(np.maximum(last - first + 1, 0).astype(np.intp) + 1)
        reach = np.where(rank > 0, (first[index] + rank - 1) * interval - self.chainage[index], 0)
        return (
            np.append(index, index[-1]),
            np.append(reach, self.elements.length[-1]),
            np.append(rank == 0, True),
        )

    def main_names(self) -> list[str]:
        """ZU, then TP1, PK1 and so on by what meets at each joint, and KU."""
        letters = [_LETTERS[element.kind] for element in self.elements.each()]
        seen, names = Counter[str](), []
        for before, after in zip(letters, letters[1:]):
            seen[before + after] += 1
            names.append(f"{before}{after}{seen[before + after]}")
        return ["ZU", *names, "KU"]


def _running_sum(lengths: Floats) -> Floats:
    return np.append(0.0, np.cumsum(lengths))
