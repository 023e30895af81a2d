"""Which points of the runs are lasting marks, and which of their heights are known.

A level numbers its turning points anew in each run, so a number alone joins nothing.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from ..i18n import tr
from ..plane.places import Point
from ..points.numbers import number_key
from ..points.register import PointRegister
from ..text import listed
from .book import LevelRun
from .heights import LevelledPoint, heights_of

SAME_HEIGHT = 0.0001  # metres
_LEAST_CONTROL_NUMBER = 501  # below it, a known point's number is as likely a turning point's
_OTHER_POINT, _OTHER_DATUM = 0.1, 1.0  # metres


@dataclass
class Levelled:
    """A run's heights. `chain` is its start and its fore points. `marks` name the benchmarks among
    them by their place in it, with one name for one mark in all runs."""

    run: LevelRun
    heights: list[LevelledPoint]
    chain: list[LevelledPoint]
    marks: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of(cls, run: LevelRun) -> Levelled:
        heights = heights_of(run)
        return cls(run, heights, [height for height in heights if not height.is_side])

    @property
    def is_loop(self) -> bool:
        return len(self.chain) > 1 and self.marks[0] == self.marks[len(self.chain) - 1]


class Benchmarks:
    def __init__(
        self, control: PointRegister, named: Collection[str], warn: Callable[[str], None]
    ) -> None:
        self._control, self._warn = control, warn
        self.used: list[Point] = []
        self._named = {number_key(name): name for name in named}

    def identify(self, runs: Sequence[Levelled]) -> None:
        """Fills in the `marks` of the runs, and the heights `known` from the control or typed."""
        ends = {h.key for one in runs for h in (one.chain[0], one.chain[-1]) if not h.key.isdigit()}
        typed: dict[str, float] = {}
        for one in runs:
            self._mark(one, ends)
            for at, mark in one.marks.items():
                if (known := one.chain[at].known) is not None:
                    typed.setdefault(mark, known)
        for one in runs:
            for at, mark in one.marks.items():
                height = one.chain[at]
                height.known = typed.get(mark) if height.known is None else height.known
                self._take_control(height, mark)
            for side in one.heights:
                if side.is_side and self._is_named(side):
                    self._take_control(side, side.key)
        self._tell_unused(runs)

    def _mark(self, one: Levelled, ends: set[str]) -> None:
        last = len(one.chain) - 1
        for at, height in enumerate(one.chain):
            is_lasting = self._is_named(height) or (height.key in ends and bool(height.key))
            if at in (0, last) or is_lasting or height.known is not None:
                one.marks[at] = height.key or height.unique_name
        if last and self._is_back_at_start(one.run, one.chain[last]):
            one.marks[last] = one.marks[0]

    def _is_named(self, height: LevelledPoint) -> bool:
        is_small = height.key.isdecimal() and int(height.key[:9]) < _LEAST_CONTROL_NUMBER
        return height.key in self._named or (height.key in self._control and not is_small)

    def _is_back_at_start(self, run: LevelRun, end: LevelledPoint) -> bool:
        """Closed on its start's height, with the end left to the instrument's own counting."""
        if not end.key.isdigit() or run.end_height is None or run.end_height != run.start_height:
            return False
        other = self._control.get(end.key)
        return other is None or other.h is None or abs(other.h - run.end_height) > _OTHER_POINT

    def _take_control(self, height: LevelledPoint, number: str) -> None:
        point = self._control.get(number)
        if point and point.h is not None:
            self.overrule(height, height.known, point.h)
            height.known = point.h
            self.used.append(point)

    def overrule(self, height: LevelledPoint, own: float | None, given: float) -> None:
        if own is not None and abs(own - given) > SAME_HEIGHT:
            self._warn(
                tr(
                    "Line {line}: the file gives {point} the height {own:.4f}. The known "
                    "{given:.4f} was used.",
                    line=height.line,
                    point=height.point,
                    own=own,
                    given=given,
                )
            )

    def _tell_unused(self, runs: Sequence[Levelled]) -> None:
        seen = {height.key for one in runs for height in one.heights}
        if missing := [name for key, name in self._named.items() if key not in seen]:
            self._warn(tr("Benchmarks that no run has: {numbers}", numbers=listed(missing)))
        namesakes = {
            height.point: None
            for one in runs
            for at, height in enumerate(one.chain)
            if at not in one.marks and height.key in self._control
        }
        if namesakes:
            self._warn(
                tr(
                    "These have the numbers of known points, but were taken as turning points: "
                    "{numbers}. Name in BENCHMARKS those that are the known ones.",
                    numbers=listed(list(namesakes)),
                )
            )
        if self._control.points and not self.used:
            self._warn(
                tr("No point of the runs has a height in {layer}.", layer=self._control.origin)
            )

    def start_of(self, one: Levelled, is_shared: bool, earlier: dict[str, float]) -> float | None:
        """The start's height, if it has one that the run can be closed from. A round one is taken
        for a mere beginning where other starts have it too, or the known heights rule it out."""
        start, keyed = one.chain[0], one.run.start_height
        if start.known is not None:
            self.overrule(start, keyed or None, start.known)
            return start.known
        if keyed is None:
            return earlier.get(one.marks[0])
        known = next((h.known - h.rise for h in one.chain if h.known is not None), None)
        if known is None or keyed % 100 or (abs(known - keyed) < _OTHER_DATUM and not is_shared):
            return keyed
        return None
