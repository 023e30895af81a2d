"""Which steps of a job stand on which, and whether what they stand on has changed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from heapq import heapify, heappop, heappush
from typing import Optional

from .determinations import (
    COMPUTED,
    FIT_FOR_BENCHMARKS,
    HEIGHT,
    WHOLE,
    Determination,
    Settlement,
    without_steps,
)

# Any change that could show in a result's tenth of a millimetre, but not the noise of storing.
_UNCHANGED = 1e-6


@dataclass(frozen=True)
class UsedValue:
    """What a step found under a number: a place, a height, both or neither.

    A levelling looks at the height alone, which `is_height_only` says.
    """

    place: complex | None = None
    h: float | None = None
    is_height_only: bool = False

    @classmethod
    def of(cls, settled: Settlement, is_height_only: bool) -> UsedValue:
        """Return what a step finds in these determinations."""
        h, source = settled.height()
        if is_height_only:
            return cls(None, h if source in FIT_FOR_BENCHMARKS else None, True)
        result = settled.result()
        return cls(result.point.place if result else None, h)

    def equals(self, other: UsedValue) -> bool:
        """Return whether a step would get the same results from both."""
        pairs = ((self.place, other.place), (self.h, other.h))
        return all(a is b if a is None or b is None else abs(a - b) < _UNCHANGED for a, b in pairs)


_NOT_FOUND = UsedValue()

# By the key of a point. None stands where an early release stored only the key.
Used = dict[str, Optional[UsedValue]]


class Dependence:
    """The steps that count, by what they used and by the determinations of those points.

    A step's position is the number under which its work was first done. A step never sees its own
    results, nor those of the steps that stand on it, so that no computation feeds itself.
    `renumbered` has the keys whose former numbers a step shows, though it must show today's.
    """

    def __init__(
        self,
        positions: Mapping[int, int],
        used: Mapping[int, Used],
        determinations: Mapping[str, Sequence[Determination]],
        renumbered: Mapping[int, Container[str]],
    ) -> None:
        self._renumbered = renumbered
        self._positions, self._used, self._determinations = positions, used, determinations
        self.steps = list(used)
        self._followers: dict[int, set[int]] = defaultdict(set)
        self._suppliers: dict[int, set[int]] = defaultdict(set)
        uses = [(step, *use) for step, values in used.items() for use in values.items()]
        for step, key, value in sorted(uses, key=lambda use: use[2] == _NOT_FOUND):
            self._link(step, determinations[key], value)

    def with_followers(self, steps: Iterable[int]) -> set[int]:
        """Return these steps and all that stand on them, directly or through others."""
        found = set(steps)
        waiting = list(found)
        while waiting:
            new = self._followers[waiting.pop()] - found
            found |= new
            waiting += new
        return found

    def changed_keys(self, step: int) -> list[str]:
        """Return the keys under which a step would now find something else than it did."""
        hidden, changed = self.with_followers([step]), []
        for key, was in self._used[step].items():
            settled = without_steps(self._determinations[key], hidden)
            if was is None:
                is_same = bool(settled.placing) and settled.placing[-1].step <= step
            else:
                is_same = was.equals(UsedValue.of(settled, was.is_height_only))
            if not is_same or key in self._renumbered.get(step, ()):
                changed.append(key)
        return changed

    def moves(self, step: int) -> dict[complex, complex]:
        """Return the new place of each point that a step used, by the place that it had then."""
        return dict(self._moves(step).values())

    def moved_from(self, step: int) -> dict[complex, str]:
        """Return the key of each moved point that a step used, by the place that it had then."""
        return {place: key for key, (place, _) in self._moves(step).items()}

    def moved_keys(self, step: int) -> list[str]:
        """Return the keys of the points that a step used, and that are now in another place."""
        return list(self._moves(step))

    def in_order(self) -> list[int]:
        """Return the steps so that each comes after those whose results it sees, and otherwise by
        position."""
        awaited = {step: self._suppliers[step] - self.with_followers([step]) for step in self._used}
        waiters = defaultdict(list)
        for step, suppliers in awaited.items():
            for supplier in suppliers:
                waiters[supplier].append(step)
        ready = [(self._positions[step], step) for step, rest in awaited.items() if not rest]
        heapify(ready)
        order = []
        while awaited:
            # Two steps that replace each other's known points wait for each other.
            _, step = heappop(ready) if ready else min((self._positions[s], s) for s in awaited)
            order.append(step)
            del awaited[step]
            for waiter in (waiter for waiter in waiters[step] if waiter in awaited):
                awaited[waiter].discard(step)
                if not awaited[waiter]:
                    heappush(ready, (self._positions[waiter], waiter))
        return order

    def _moves(self, step: int) -> dict[str, tuple[complex, complex]]:
        hidden, moves = self.with_followers([step]), {}
        for key, was in self._used[step].items():
            now = without_steps(self._determinations[key], hidden).result()
            place = was.place if was and was.place is not None else self._own_place(step, key)
            if place is not None and now and abs(now.point.place - place) > _UNCHANGED:
                moves[key] = place, now.point.place
        return moves

    def _own_place(self, step: int, key: str) -> complex | None:
        values = (entry.value for entry in self._determinations[key] if entry.aspect == WHOLE)
        return next((value.point.place for value in values if value.step == step), None)

    def _link(self, step: int, entries: Sequence[Determination], found: UsedValue | None) -> None:
        """A step that missed a point cannot stand on its maker, if that one stands on the step."""
        maker = next((entry for entry in entries if entry.aspect == WHOLE), None)
        aspects = (HEIGHT,) if found and found.is_height_only else (WHOLE, HEIGHT)
        for entry in entries:
            supplier = entry.value.step
            is_result = entry.value.origin == COMPUTED and supplier in self._used
            if not is_result or supplier == step or entry.aspect not in aspects:
                continue
            if found == _NOT_FOUND and supplier in self.with_followers([step]):
                continue
            self._suppliers[step].add(supplier)
            if entry is maker or self._positions[supplier] < self._positions[step]:
                self._followers[supplier].add(step)
