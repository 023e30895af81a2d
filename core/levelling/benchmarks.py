"""Which points of the runs are benchmarks, and which of their heights are known.

A level numbers its turning points anew in each run, so a number alone joins nothing.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from ..findings import Finding, at_lines
from ..i18n import tr
from ..plane.places import Point
from ..points.numbers import FIRST_CONTROL_POINT, Numbering, number_key
from ..points.register import PointRegister
from ..text import listed
from .book import LevelRun
from .heights import LevelledPoint, heights_of

SAME_HEIGHT = 0.0001  # metres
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
    def of(cls, run: LevelRun, numbering: Numbering) -> Levelled:
        """Compute a run's rises from its readings. It has no marks yet."""
        heights = heights_of(run, numbering)
        return cls(run, heights, [height for height in heights if not height.is_side])

    @property
    def is_loop(self) -> bool:
        """Whether the run ends on the benchmark on which it started."""
        return len(self.chain) > 1 and self.marks[0] == self.marks[len(self.chain) - 1]


class Benchmarks:
    """Finds the benchmarks of the runs, among the `control` and those that the user `named`.

    `used` are the control points whose heights were taken.
    """

    def __init__(self, control: PointRegister, named: Collection[str]) -> None:
        self._control = control
        self.used: list[Point] = []
        self._named = {control.key(name): name for name in named}

    def identify(self, runs: Sequence[Levelled]) -> list[Finding]:
        """Fill in the runs' `marks` and their `known` heights, from the control or as typed.

        Return warnings of heights that were overruled, and of known points that were not used.
        """
        ends = {
            h.key
            for levelled in runs
            for h in (levelled.chain[0], levelled.chain[-1])
            if not h.key.isdigit()
        }
        typed: dict[str, float] = {}
        findings: list[Finding] = []
        for levelled in runs:
            self._mark(levelled, ends)
            for at, mark in levelled.marks.items():
                if (known := levelled.chain[at].known) is not None:
                    typed.setdefault(mark, known)
        for levelled in runs:
            for at, mark in levelled.marks.items():
                height = levelled.chain[at]
                height.known = typed.get(mark) if height.known is None else height.known
                findings += self._take_control(height, mark)
            for side in levelled.heights:
                if side.is_side and self._is_named(side):
                    findings += self._take_control(side, side.key)
        return [*findings, *self._unused(runs)]

    def _mark(self, levelled: Levelled, ends: set[str]) -> None:
        last = len(levelled.chain) - 1
        for at, height in enumerate(levelled.chain):
            is_benchmark = self._is_named(height) or (height.key in ends and bool(height.key))
            if at in (0, last) or is_benchmark or height.known is not None:
                levelled.marks[at] = height.key or height.unique_name
        if last and self._is_back_at_start(levelled.run, levelled.chain[last]):
            levelled.marks[last] = levelled.marks[0]

    def _is_named(self, height: LevelledPoint) -> bool:
        """A known point's number that is written as a small one is as likely a turning point's."""
        is_small = is_small_number(height.point)
        return height.key in self._named or (height.key in self._control and not is_small)

    def _is_back_at_start(self, run: LevelRun, end: LevelledPoint) -> bool:
        """Return whether the run closes on its start's height, under the level's own number."""
        if not end.key.isdigit() or run.end_height is None or run.end_height != run.start_height:
            return False
        other = self._control.get(end.key)
        return other is None or other.h is None or abs(other.h - run.end_height) > _OTHER_POINT

    def _take_control(self, height: LevelledPoint, number: str) -> list[Finding]:
        point = self._control.get(number)
        if point is None or point.h is None:
            return []
        findings = overruled(height, height.known, point.h)
        height.known = point.h
        self.used.append(point)
        return findings

    def _unused(self, runs: Sequence[Levelled]) -> Iterator[Finding]:
        seen = {height.key for levelled in runs for height in levelled.heights}
        if missing := [name for key, name in self._named.items() if key not in seen]:
            yield Finding.warning(
                tr("Benchmarks that no run has: {numbers}", numbers=listed(missing))
            )
        turning_points = {
            height.point: None
            for levelled in runs
            for at, height in enumerate(levelled.chain)
            if at not in levelled.marks and height.key in self._control
        }
        if turning_points:
            yield Finding.warning(
                tr(
                    "These have the numbers of known points, but were taken as turning points: "
                    "{numbers}. Name in BENCHMARKS those that are the known ones.",
                    numbers=listed(list(turning_points)),
                )
            )
        if not self.used and any(point.h is not None for point in self._control.points):
            yield Finding.warning(
                tr("No point of the runs has a height in {layer}.", layer=self._control.origin)
            )

    def start_of(
        self, levelled: Levelled, is_shared: bool, earlier: dict[str, float]
    ) -> float | None:
        """Return the start's height, if it has one that the run can be closed from.

        A round one is taken for a mere beginning where other starts have it too, or the known
        heights rule it out.
        """
        start, keyed = levelled.chain[0], levelled.run.start_height
        if start.known is not None:
            return start.known
        if keyed is None:
            return earlier.get(levelled.marks[0])
        known = next((h.known - h.rise for h in levelled.chain if h.known is not None), None)
        if known is None or keyed % 100 or (abs(known - keyed) < _OTHER_DATUM and not is_shared):
            return keyed
        return None


def is_small_number(number: str) -> bool:
    """Return whether a number could be the level's own count of its turning points."""
    written = number_key(number)
    return written.isdecimal() and int(written[:9]) < FIRST_CONTROL_POINT


def overruled(height: LevelledPoint, own: float | None, given: float) -> list[Finding]:
    """Return a warning if the file's `own` height of a point is not the `given` one."""
    if own is None or abs(own - given) <= SAME_HEIGHT:
        return []
    text = tr(
        "Line {line}: the file gives {point} the height {own:.4f}. The known {given:.4f} was used.",
        line=height.line,
        point=height.point,
        own=own,
        given=given,
    )
    return [Finding.warning(text, height.point, at_lines([height.line]))]
