"""Finds a level's two-peg tests among the sights of its GSI.

Leica's Check & Adjust stores its sights with the words of a run, and need not announce them. It
reads the staffs A and B from one place, then B and A from another, and stores no height.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

# By their words: A1, B1, B2 and A2. A DNA may give the last sight the word of the third.
_ORDERS = {(331, 332, 332, 331), (331, 332, 336, 335), (331, 332, 336, 336)}
_FORESIGHT = 332
_SAME_STAND = 1.0  # metres by which two distances differ if the level has not been moved


class GsiSight(NamedTuple):
    """A backsight or a foresight in metres. `word` is the index of its reading."""

    line: int
    word: int
    point: str
    reading: float
    distance: float | None


def peg_test_lines(sights: Sequence[GsiSight], levelled_point: str | None) -> set[int]:
    """Return the lines of the tests among sights that follow each other with no height between.

    `levelled_point` is the point of a height that is stored right after them. A test may have
    repeated readings, and may have been broken off and begun again.
    """
    if len(sights) < 4:
        return set()
    groups = _with_repeats(sights)
    firsts = [group[0] for group in groups]
    found: set[int] = set()
    for start in range(len(groups) - 3):
        four, stop = firsts[start : start + 4], start + 4
        is_levelled = stop == len(groups) and levelled_point == four[2].point
        if start in found or is_levelled or not _is_test(*four):
            continue
        first, end = start, stop
        while first and first - 1 not in found and _repeats_any(firsts[first - 1], four):
            first -= 1
        while end < len(groups) and _repeats_any(firsts[end], four):
            end += 1
        # A lone backsight after a test, or a set-up with its height, is the run's.
        is_attempt = any(sight.word == _FORESIGHT for sight in firsts[stop:end])
        if not is_attempt or (end == len(groups) and levelled_point is not None):
            end = stop
        found.update(range(first, end))
    return {sight.line for at in found for sight in groups[at]}


def _is_test(a1: GsiSight, b1: GsiSight, b2: GsiSight, a2: GsiSight) -> bool:
    """Tell a test from one set-up with double readings, and from two alternating set-ups."""
    if (a1.word, b1.word, b2.word, a2.word) not in _ORDERS:
        return False
    if b2.word == _FORESIGHT:
        return a2.point != b1.point
    is_renamed = a1.point != a2.point and b1.point != b2.point
    return is_renamed or _has_moved(a1, a2) or _has_moved(b1, b2)


def _has_moved(first: GsiSight, second: GsiSight) -> bool:
    if not (first.distance and second.distance):
        return False
    return abs(first.distance - second.distance) > _SAME_STAND


def _repeats_any(sight: GsiSight, others: Sequence[GsiSight]) -> bool:
    return any(
        (sight.word, sight.point) == (other.word, other.point) and not _has_moved(sight, other)
        for other in others
    )


def _with_repeats(sights: Sequence[GsiSight]) -> list[list[GsiSight]]:
    """Group each sight with the repeats of its reading that follow it."""
    groups: list[list[GsiSight]] = []
    for sight in sights:
        if groups and _repeats_any(sight, groups[-1][:1]):
            groups[-1].append(sight)
        else:
            groups.append([sight])
    return groups
