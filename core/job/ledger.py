"""The history of a job's point: taking determinations in, and taking them away."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace

from ..plane.places import SAME_PLACE, Point, distance
from .determinations import (
    AVERAGE,
    BY_HAND,
    COMPUTED,
    DELETION,
    EDITED,
    ENTERED,
    GIVEN,
    HEIGHT,
    KEEP,
    LEVELLED,
    NOTE,
    ORIGIN,
    QUALITY,
    REPLACE,
    WHOLE,
    Determination,
    JobPoint,
    Settlement,
    is_same_height,
    is_same_place,
)


@dataclass(frozen=True)
class Repeat:
    """A number that came again. `outcome` is what was done with its place, and `stored` is the
    result."""

    former: JobPoint
    new: JobPoint
    stored: JobPoint
    outcome: str

    @property
    def is_a_check(self) -> bool:
        """Whether a given point was measured, or a measured one was given."""
        return self.former.origin != self.new.origin


@dataclass(frozen=True)
class PointDifference:
    """How a file's point differs from the job's. `apart` is None for a height alone."""

    number: str
    apart: float | None
    former_h: float | None
    new_h: float | None
    was_listed_as_new: bool = False

    @property
    def worst(self) -> float:
        """The larger of the differences in position and in height, in metres."""
        rise = 0.0 if self.former_h is None or self.new_h is None else self.new_h - self.former_h
        return max(self.apart or 0.0, abs(rise))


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
    _vacant: list[Determination] = field(default_factory=list)

    @property
    def settlement(self) -> Settlement:
        """The determinations that count now."""
        return Settlement.of(self.determinations)

    @property
    def standing(self) -> JobPoint | None:
        """The point as its determinations give it now, or None if it has no place."""
        if len(self.determinations) == 1:
            (only,) = self.determinations
            if only.aspect == WHOLE and only.value.height_source != LEVELLED:
                return only.value  # as for nearly every point of a large job
        return self.settlement.result() if self.determinations else None

    @property
    def was_deleted(self) -> bool:
        """Whether the user has deleted the point's row by hand."""
        return self.row is None and BY_HAND in self.withdrawn.values()

    def take_in_edits(self) -> None:
        """Put on record what the user has changed in the table of points. Call it before any
        change."""
        settled, row = self.standing, self.row
        if row is None:
            if settled:
                self._end(self.determinations, BY_HAND)
            return
        if settled == row:
            return
        edited = JobPoint(row.point, row.origin, EDITED, height_source=ENTERED)
        if settled is None or distance(settled.point, row.point) >= SAME_PLACE:
            is_kept = settled and is_same_height(settled.point.h, row.point.h)
            source = settled.height_source if settled and is_kept else ENTERED
            self.state(WHOLE, replace(edited, height_source="" if row.point.h is None else source))
            if settled is None and row.point.h is None:
                return  # a height that waited for this point is not overruled
        now = self.standing or row
        for aspect, is_same in (
            (HEIGHT, is_same_height(now.point.h, row.point.h)),
            (QUALITY, now.point.quality == row.point.quality),
            (NOTE, now.point.note == row.point.note),
            (ORIGIN, now.origin == row.origin),
        ):
            if not is_same:
                self.state(aspect, edited)

    def is_computed_by(self, step: int) -> bool:
        """Return whether a result of that step is part of the point's present coordinates."""
        settled = self.settlement
        counted = [*settled.placing, *settled.heights[-1:]]
        return any((value.step, value.origin) == (step, COMPUTED) for value in counted)

    def withdraw_results(self, steps: Collection[int], by: int) -> None:
        """Take away what these steps computed, in the name of the step `by`.

        What is stated next takes the vacant turn, as if it had been there all along.
        """
        self._vacant = [
            entry
            for entry in self.determinations
            if entry.value.step in steps and entry.value.origin == COMPUTED
        ]
        self._end(self._vacant, by)

    def close_deleted_turns(self) -> None:
        """Let nothing take a vacant turn from before the point's deletion, where it would not
        count."""
        last = max((e.turn for e in self.determinations if e.aspect == DELETION), default=0)
        self._vacant = [entry for entry in self._vacant if entry.turn > last]

    def state(self, aspect: str, value: JobPoint, on_duplicate: str = REPLACE) -> None:
        """Add a determination, in the vacant turn of its aspect if there is one, and else last."""
        vacant = next((entry for entry in self._vacant if entry.aspect == aspect), None)
        if vacant and value.origin == COMPUTED and not self._is_origin_replaced(vacant):
            self._vacant.remove(vacant)
            self.determinations.append(
                Determination(value, vacant.on_duplicate, vacant.turn, None, aspect)
            )
            self.determinations.sort(key=lambda entry: entry.turn)
        else:
            turn = (
                max((entry.turn for entry in (*self.determinations, *self._vacant)), default=0) + 1
            )
            self.determinations.append(Determination(value, on_duplicate, turn, None, aspect))

    def offer(self, value: JobPoint, on_duplicate: str) -> Repeat | None:
        """Add a place. If the point was there before, return how the two were settled."""
        former = self.standing
        if former and value.origin == GIVEN and _is_said_already(former, value, on_duplicate):
            return None
        self.state(WHOLE, value, on_duplicate)
        if former is None or (stored := self.standing) is None:
            return None
        placing = self.settlement.placing
        if not any(counted is value for counted in placing):
            return Repeat(former, value, stored, KEEP)
        return Repeat(former, value, stored, AVERAGE if len(placing) > 1 else REPLACE)

    def knows(self, point: Point) -> bool:
        """Return whether the point says nothing new of its place and height.

        It is compared with each determination that counts, so the same file again is known, even
        if the point has since got a mean or a better height.
        """
        return any(
            distance(known.point, point) < SAME_PLACE
            and (point.h is None or is_same_height(known.point.h, point.h))
            for known in filter(None, (self.standing, *self.settlement.placing))
        )

    def difference_of(self, repeat: Repeat) -> PointDifference | None:
        """Return how a point that was not taken differs, or None if it says nothing new."""
        former, new = repeat.former, repeat.new.point
        if self.knows(new):
            return None
        is_listed = former.origin == COMPUTED and former.method == repeat.new.method
        apart = distance(former.point, new)
        return PointDifference(former.point.number, apart, former.point.h, new.h, is_listed)

    def _is_origin_replaced(self, vacant: Determination) -> bool:
        """An origin that was stated before the point was replaced would say nothing of it now."""
        later = [
            entry.aspect
            for entry in self.determinations
            if entry.turn > vacant.turn and entry.on_duplicate == REPLACE
            if entry.aspect in (WHOLE, ORIGIN)
        ]
        return vacant.aspect == ORIGIN and later[-1:] == [WHOLE]

    def _end(self, ended: list[Determination], by: int) -> None:
        self.withdrawn.update({entry.id: by for entry in ended if entry.id is not None})
        self.determinations = [entry for entry in self.determinations if entry not in ended]


def placeless(number: str, h: float | None = None) -> Point:
    """Return the point of a determination that says nothing of a place."""
    return Point(number, 0.0, 0.0, h)


def _is_said_already(former: JobPoint, new: JobPoint, on_duplicate: str) -> bool:
    is_whole = (former.origin, former.point) == (new.origin, new.point)
    return is_whole or (on_duplicate != REPLACE and is_same_place(former.point, new.point))
