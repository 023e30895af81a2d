"""Every determination of a job's numbers. A point is what its determinations come to, in turn.

So a step is undone, or a book recomputed, by taking its determinations away.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace

from ..i18n import tr_later
from ..plane.places import SAME_PLACE, Point, distance
from ..points.determinations import DISTINCT, Determinations

KEEP, REPLACE, AVERAGE = ON_DUPLICATE = tr_later("keep"), tr_later("replace"), tr_later("average")
GIVEN, COMPUTED = ORIGINS = tr_later("given"), tr_later("computed")
BY_HAND, EDITED = 0, "edited"  # in place of a step, and of a method


@dataclass(frozen=True)
class JobPoint:
    """`method` is the name of an algorithm, and `source` a file or the points that it used."""

    point: Point
    origin: str
    method: str = ""
    source: str = ""
    step: int = BY_HAND


@dataclass(frozen=True)
class Determination:
    """`id` is None until it is stored."""

    value: JobPoint
    on_duplicate: str
    turn: int
    id: int | None = None


@dataclass(frozen=True)
class Repeat:
    """A number that came again. `outcome` is what was done, and `stored` the result. It
    `is_a_check` if a given point was measured, or the reverse."""

    former: Point
    new: Point
    stored: Point
    outcome: str
    is_a_check: bool


@dataclass
class PointHistory:
    """Of one number. `row` is in the table of points, where the user may have changed it.
    `withdrawn` holds the ids of determinations, each with the step that ended it."""

    row: JobPoint | None = None
    row_id: int | None = None
    history: list[Determination] = field(default_factory=list)
    withdrawn: dict[int, int] = field(default_factory=dict)
    _by_hand: dict[str, object] = field(default_factory=dict)
    _vacant: Determination | None = None

    def take_in_edits(self) -> None:
        """What was moved, added or deleted by hand goes on record before anything else."""
        settled = _settled(self.history)
        if self.row is None:
            self.withdraw([one.value.step for one in self.history], BY_HAND)
            self._vacant = None
        elif settled is None or not is_same_place(settled.point, self.row.point):
            self._append(JobPoint(self.row.point, self.row.origin, EDITED), REPLACE)
        else:
            was, now = vars(settled.point), vars(self.row.point)
            self._by_hand = {name: now[name] for name in _WORDS if now[name] != was[name]}

    @property
    def standing(self) -> JobPoint | None:
        settled = _settled(self.history)
        if settled is None or not self._by_hand:
            return settled
        return replace(settled, point=replace(settled.point, **self._by_hand))  # type: ignore[arg-type]

    @property
    def has_moved(self) -> bool:
        now = self.standing
        return self.row is not None and not (now and is_same_place(self.row.point, now.point))

    @property
    def was_deleted(self) -> bool:
        return self.row is None and BY_HAND in self.withdrawn.values()

    def is_computed_by(self, step: int) -> bool:
        return any((one.step, one.origin) == (step, COMPUTED) for one in _counted(self.history))

    def withdraw(self, steps: Collection[int], by: int, only: str = "") -> None:
        """The next offer takes the first one's turn, as if it had been there all along."""
        ended = [
            one
            for one in self.history
            if one.value.step in steps and only in ("", one.value.origin)
        ]
        self.history = [one for one in self.history if one not in ended]
        self.withdrawn.update({one.id: by for one in ended if one.id is not None})
        self._vacant = ended[0] if ended else None

    def restore(self, determinations: Iterable[Determination]) -> None:
        self.history = sorted([*self.history, *determinations], key=lambda one: one.turn)

    def offer(self, value: JobPoint, on_duplicate: str) -> Repeat | None:
        former, vacant, self._vacant = self.standing, self._vacant, None
        if former and value.origin == GIVEN and _is_said_already(former, value, on_duplicate):
            return None
        if vacant:
            self.restore([Determination(value, vacant.on_duplicate, vacant.turn)])
        else:
            self._append(value, on_duplicate)
        stored = self.standing
        if former is None or stored is None:
            return None
        group = _counted(self.history)
        is_in = any(one is value for one in group)
        outcome = AVERAGE if is_in and len(group) > 1 else REPLACE if is_in else KEEP
        return Repeat(
            former.point, value.point, stored.point, outcome, former.origin != value.origin
        )

    def _append(self, value: JobPoint, on_duplicate: str) -> None:
        turn = self.history[-1].turn + 1 if self.history else 1
        self.history.append(Determination(value, on_duplicate, turn))


_WORDS = ("number", "quality", "note")


def is_same_place(first: Point, second: Point) -> bool:
    if first.h is None or second.h is None:
        return first.h is second.h and distance(first, second) < SAME_PLACE
    return max(distance(first, second), abs(first.h - second.h)) < SAME_PLACE


def _is_said_already(former: JobPoint, new: JobPoint, on_duplicate: str) -> bool:
    is_whole = (former.origin, former.point) == (new.origin, new.point)
    return is_whole or (on_duplicate != REPLACE and is_same_place(former.point, new.point))


def _counted(history: list[Determination]) -> list[JobPoint]:
    group: list[JobPoint] = []
    for one in history:
        if not group or one.on_duplicate == REPLACE:
            group = [one.value]
        elif one.on_duplicate == AVERAGE and distance(group[0].point, one.value.point) < DISTINCT:
            group.append(one.value)
    return group


def _settled(history: list[Determination]) -> JobPoint | None:
    group = _counted(history)
    if len(group) < 2:
        return group[0] if group else None
    mean = Determinations([one.point for one in group]).mean()
    sources = " + ".join(dict.fromkeys(filter(None, (one.source for one in group))))
    return JobPoint(mean, COMPUTED, AVERAGE, sources, group[-1].step)
