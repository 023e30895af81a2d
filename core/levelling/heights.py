"""The heights that a run's readings give, and where its file contradicts them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import sqrt

from ..i18n import tr
from ..points.numbers import NO_NUMBERING, Numbering
from .book import LevelRun, StaffSight

# An instrument sums unrounded readings, so its heights drift by some units of the last digit.
_STEP_DIGITS, _GROSS = 3.5, 0.005


@dataclass
class LevelledPoint:
    """A run's start, a fore point or an intermediate point, after so many whole `setups`.

    `rise` is over the start. `length` and `balance` sum the sights so far, while all have a
    distance. `key` is what all spellings of its number share. The computation fills in the rest;
    `ok` stays None where nothing checks it.
    """

    point: str
    line: int
    sight: StaffSight | None
    setups: int
    rise: float
    length: float | None
    balance: float | None
    is_side: bool = False
    known: float | None = None
    measured: float = 0.0
    balanced: float = 0.0
    sigma: float | None = None
    ok: bool | None = None
    key: str = ""

    @property
    def unique_name(self) -> str:
        """A name with the line, for a turning point, whose number may come again."""
        return f"{self.point}@{self.line}"

    @property
    def stored(self) -> float | None:
        """The height that the instrument computed, if the file has it."""
        return self.sight.stored if self.sight else None


def heights_of(run: LevelRun, numbering: Numbering = NO_NUMBERING) -> list[LevelledPoint]:
    """Return the points of a run with their rises over its start, in the order of the file."""
    back = LevelledPoint(run.start, run.line, None, 0, 0.0, 0.0, 0.0)
    heights = [back]
    for setup in run.setups:
        back.known = back.known if setup.back.known is None else setup.back.known
        horizon = back.rise + setup.back.reading
        fore = setup.fore
        heights += [
            LevelledPoint(
                s.point, s.line, s, back.setups, horizon - s.reading, None, None, True, s.known
            )
            for s in setup.sides
        ]
        if fore:
            length, balance = back.length, back.balance
            behind, ahead = setup.back.distance, fore.distance
            if length is None or balance is None or behind is None or ahead is None:
                length = balance = None
            else:
                length, balance = length + behind + ahead, balance + behind - ahead
            rise = horizon - fore.reading
            back = LevelledPoint(
                fore.point, fore.line, fore, back.setups + 1, rise, length, balance
            )
            back.known = fore.known
            heights.append(back)
    for height in heights:
        height.key = numbering.key(height.point)
    return sorted(heights, key=lambda height: height.line)


@dataclass(frozen=True)
class Contradiction:
    """A stored height that differs by `size` metres from what the readings give.

    `lasts` says that the later heights differ too, from the set-up on `first_line` on.
    """

    height: LevelledPoint
    line: int
    size: float
    lasts: bool
    first_line: int

    @property
    def is_gross(self) -> bool:
        """Whether it is over 5 mm, and so a fault and no mere warning."""
        return abs(self.size) > _GROSS

    @property
    def text(self) -> str:
        """The message, with the likely cause."""
        cause = tr(
            "The stored height of {point} differs by {size:+.2f} mm from what the readings give.",
            point=self.height.point,
            size=1000 * self.size,
        )
        guess = (
            tr(
                "The run goes on from there: a set-up before line {line} may be missing, or a "
                "reading edited.",
                line=self.first_line,
            )
            if self.lasts
            else tr("The file may have been edited.")
        )
        return " ".join((cause, guess, tr("The readings were used.")))


def contradictions(run: LevelRun, heights: list[LevelledPoint]) -> list[Contradiction]:
    """Return the stored heights that the readings do not give.

    Each height is compared with the last stored one of the run, so a step is told once.
    """
    if run.start_height is None:
        return []
    offsets = [
        (height, height.sight.stored_line, height.stored - run.start_height - height.rise)
        for height in heights
        if height.sight and height.stored is not None
    ]
    offsets.sort(key=lambda entry: (entry[0].setups, entry[0].is_side))
    first_lines = {s.fore.line: min(s.back.line, s.fore.line) for s in run.setups if s.fore}
    steps = []
    level, since = 0.0, 0  # the offset that holds, and the set-up from which it does
    for at, (height, line, offset) in enumerate(offsets):
        tolerance = run.last_digit * _STEP_DIGITS * sqrt(max(height.setups - since, 1))
        is_off = abs(offset - level) > tolerance
        following = offsets[at + 1][2] if at + 1 < len(offsets) else None
        lasts = not height.is_side and (
            following is None or abs(following - offset) < abs(following - level)
        )
        if is_off:
            first_line = first_lines.get(height.line, line)
            steps.append(Contradiction(height, line, offset - level, lasts, first_line))
        if not height.is_side and (lasts or not is_off):
            level, since = offset, height.setups
    return steps


def negative_readings(run: LevelRun) -> tuple[list[int], bool]:
    """Return the lines of the negative readings that no stored height confirms, and whether their
    signs look like those of a sum: on all foresights and no backsight, or the other way round."""
    sights = [s for setup in run.setups for s in (setup.back, setup.fore, *setup.sides) if s]
    if any(sight.stored is not None for sight in sights):
        return [], False
    lines = sorted({sight.line for sight in sights if min(sight.readings) < 0})
    if not lines:
        return [], False
    signs = [(s.back.reading < 0, s.fore.reading < 0) for s in run.setups if s.fore]
    return lines, len(signs) > 1 and set(signs) in ({(False, True)}, {(True, False)})


def changed_points(run: LevelRun, numbering: Numbering = NO_NUMBERING) -> Iterator[tuple[int, str]]:
    """Yield the line of each backsight that is not on the last fore point, and a message."""
    last = run.start
    for setup in run.setups:
        if numbering.key(setup.back.point) != numbering.key(last):
            text = tr(
                "The backsight is on {point}, but the run had reached {last}. They were taken as "
                "one point.",
                point=setup.back.point,
                last=last,
            )
            yield setup.back.line, text
        last = setup.fore.point if setup.fore else last
