"""Signs that the instrument was moved, where no station record says so."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...points.numbers import number_key
from ...survey.observations import Observation, Setup
from ...survey.sights import of_one_place

_MOST_COMPARED = 20  # earlier pointings, so that a long book is not compared pair by pair


class InstrumentHeights:
    """The height at which the instrument stood for each pointing, where the book tells it."""

    def __init__(self) -> None:
        # The pointing is kept, so that no other can get its id.
        self._heights: dict[int, tuple[Observation, float]] = {}

    def put(self, seen: Observation, height: float) -> None:
        """Remember the instrument's height at this pointing."""
        self._heights[id(seen)] = seen, height

    def at(self, seen: Observation) -> float | None:
        """Return the instrument's height at this pointing, or None if none was put."""
        return self._heights.get(id(seen), (seen, None))[1]

    def runs(self, setup: Setup) -> list[list[Observation]]:
        """Return a set-up's pointings, cut before each one at which the height has changed."""
        runs: list[list[Observation]] = [[]]
        last = None
        for seen in setup.observations:
            height = self.at(seen)
            if height is not None:
                if last not in (None, height):
                    runs.append([])
                last = height
            runs[-1].append(seen)
        return runs

    def work_into_targets(self, setup: Setup) -> None:
        """Make up for another height of the instrument in the target's, as a set-up has one."""
        base = setup.instrument_height
        for seen in setup.observations:
            height = self.at(seen)
            base = height if base is None else base
            if height is not None and base is not None and seen.target_height is not None:
                seen.target_height -= height - base


def shows_same_station(before: Sequence[Observation], after: Sequence[Observation]) -> bool:
    """Return whether a point was measured again in the same direction and at the same distance."""
    earlier = {number_key(seen.target): seen for seen in before if _has_distance(seen)}
    return any(
        of_one_place(first, seen)
        for seen in after
        if _has_distance(seen) and (first := earlier.get(number_key(seen.target)))
    )


def new_zeros(setup: Setup) -> Iterator[int]:
    """Yield the lines amid a set-up that read exactly 0 to a place that was not sighted there."""
    used = [seen for seen in setup.observations if not seen.is_rejected]
    at_zero = [seen for seen in used[:2] if seen.direction is not None]
    for seen in used[2:-1]:
        if seen.direction == 0:
            if not any(of_one_place(first, seen) for first in at_zero[-_MOST_COMPARED:]):
                yield seen.line
            at_zero.append(seen)


def _has_distance(seen: Observation) -> bool:
    return bool(seen.slope or seen.horizontal) and not seen.is_rejected
