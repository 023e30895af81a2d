"""The determinations of a job's points.

A job keeps every determination of a point. The point's coordinates are found by applying them in
order. So a step is undone, or a book recomputed, by taking its determinations away.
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
    """A point with where it came from. `method` is the name of an algorithm, and `source` is a file
    or the points that it used."""

    point: Point
    origin: str
    method: str = ""
    source: str = ""
    step: int = BY_HAND


@dataclass(frozen=True)
class Determination:
    """One value that a number was given, and what the user wanted done if it had one already.
    `turn` orders a point's determinations, and `id` is None until this one is stored."""

    value: JobPoint
    on_duplicate: str
    turn: int
    id: int | None = None


@dataclass(frozen=True)
class Repeat:
    """A number that came again. `outcome` is what was done, and `stored` is the result. It
    `is_a_check` if a given point was measured, or a measured one was given."""

    former: Point
    new: Point
    stored: Point
    outcome: str
    is_a_check: bool


@dataclass
class PointHistory:
    """All that a job knows of one point number.

    `row` is the point in the table of points, where the user may have changed it. `withdrawn` holds
    the ids of determinations that no longer count, each with the step that ended it.
    """

    row: JobPoint | None = None
    row_id: int | None = None
    determinations: list[Determination] = field(default_factory=list)
    withdrawn: dict[int, int] = field(default_factory=dict)
    _typed_over: dict[str, object] = field(default_factory=dict)
    _vacant: Determination | None = None

    def take_in_edits(self) -> None:
        """Put on record what the user has moved, added or deleted by hand. Call it before any
        change."""
        settled = _settled(self.determinations)
        if self.row is None:
            self.withdraw([entry.value.step for entry in self.determinations], BY_HAND)
            self._vacant = None
        elif settled is None or not is_same_place(settled.point, self.row.point):
            self._append(JobPoint(self.row.point, self.row.origin, EDITED), REPLACE)
        else:
            was, now = vars(settled.point), vars(self.row.point)
            self._typed_over = {name: now[name] for name in _DESCRIPTIONS if now[name] != was[name]}

    @property
    def standing(self) -> JobPoint | None:
        """The point as its determinations give it now, or None if it has none. A number, a code or
        a note that was typed by hand stays."""
        settled = _settled(self.determinations)
        if settled is None or not self._typed_over:
            return settled
        return replace(settled, point=replace(settled.point, **self._typed_over))  # type: ignore[arg-type]

    @property
    def has_moved(self) -> bool:
        """Whether the stored point is about to change its place or its height, or to leave the
        job."""
        now = self.standing
        return self.row is not None and not (now and is_same_place(self.row.point, now.point))

    @property
    def was_deleted(self) -> bool:
        """Whether the user has deleted or renumbered the point by hand."""
        return self.row is None and BY_HAND in self.withdrawn.values()

    def is_computed_by(self, step: int) -> bool:
        """Return whether a result of that step is part of the point's present coordinates."""
        return any(
            (entry.step, entry.origin) == (step, COMPUTED)
            for entry in _counted(self.determinations)
        )

    def withdraw(self, steps: Collection[int], by: int, only: str = "") -> None:
        """Take away the determinations of these steps, or `only` those of one origin, in the name
        of the step `by`. The next offer takes the first one's turn, as if it had been there all
        along."""
        ended = [
            entry
            for entry in self.determinations
            if entry.value.step in steps and only in ("", entry.value.origin)
        ]
        self.determinations = [entry for entry in self.determinations if entry not in ended]
        self.withdrawn.update({entry.id: by for entry in ended if entry.id is not None})
        self._vacant = ended[0] if ended else None

    def restore(self, restored: Iterable[Determination]) -> None:
        """Put withdrawn determinations back in their turns."""
        self.determinations = sorted(
            [*self.determinations, *restored], key=lambda entry: entry.turn
        )

    def offer(self, value: JobPoint, on_duplicate: str) -> Repeat | None:
        """Add a determination. If the point was there before, return how the two were settled."""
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
        group = _counted(self.determinations)
        is_in = any(entry is value for entry in group)
        outcome = AVERAGE if is_in and len(group) > 1 else REPLACE if is_in else KEEP
        return Repeat(
            former.point, value.point, stored.point, outcome, former.origin != value.origin
        )

    def _append(self, value: JobPoint, on_duplicate: str) -> None:
        turn = self.determinations[-1].turn + 1 if self.determinations else 1
        self.determinations.append(Determination(value, on_duplicate, turn))


_DESCRIPTIONS = ("number", "quality", "note")


def is_same_place(first: Point, second: Point) -> bool:
    """Return whether two points agree in position and in height. Both or neither must have a
    height."""
    if first.h is None or second.h is None:
        return first.h is second.h and distance(first, second) < SAME_PLACE
    return max(distance(first, second), abs(first.h - second.h)) < SAME_PLACE


def _is_said_already(former: JobPoint, new: JobPoint, on_duplicate: str) -> bool:
    is_whole = (former.origin, former.point) == (new.origin, new.point)
    return is_whole or (on_duplicate != REPLACE and is_same_place(former.point, new.point))


def _counted(determinations: list[Determination]) -> list[JobPoint]:
    group: list[JobPoint] = []
    for entry in determinations:
        if not group or entry.on_duplicate == REPLACE:
            group = [entry.value]
        elif (
            entry.on_duplicate == AVERAGE and distance(group[0].point, entry.value.point) < DISTINCT
        ):
            group.append(entry.value)
    return group


def _settled(determinations: list[Determination]) -> JobPoint | None:
    group = _counted(determinations)
    if len(group) < 2:
        return group[0] if group else None
    mean = Determinations([entry.point for entry in group]).mean()
    sources = " + ".join(dict.fromkeys(filter(None, (entry.source for entry in group))))
    return JobPoint(mean, COMPUTED, AVERAGE, sources, group[-1].step)
