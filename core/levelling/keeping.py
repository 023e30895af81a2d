"""Which heights of a levelling are sound enough, and named well enough, for a job to keep."""

from __future__ import annotations

from collections import defaultdict

from ..findings import Finding
from ..i18n import tr
from ..plane.means import spread
from ..text import listed
from .benchmarks import Levelled, is_small_number
from .heights import LevelledPoint
from .solution import LevellingSolution

_SAME_POINT = 0.02  # metres; our own threshold for two levellings of one number


def heights_to_keep(solution: LevellingSolution) -> tuple[list[tuple[str, float]], list[Finding]]:
    """Return the new heights by their points' numbers, and tell which were held back.

    A small number is as likely the level's own count, so it is kept only if BENCHMARKS names it.
    """
    named = set(map(solution.numbering.key, solution.settings.benchmarks))
    tied = _tied_runs(solution.runs)
    by_key: dict[str, list[LevelledPoint]] = defaultdict(list)
    floating: dict[str, None] = {}
    for levelled in solution.runs:
        for height in levelled.heights:
            if height.key and (height.key in named or not is_small_number(height.point)):
                if id(levelled) in tied:
                    by_key[height.key].append(height)
                else:
                    floating[height.point] = None
    kept, doubtful = [], []
    for same in by_key.values():
        values = [height.balanced for height in same]
        if any(height.known is not None for height in same):
            continue
        if any(height.ok is False for height in same) or spread(values) > _SAME_POINT:
            doubtful.append(same[0].point)
        else:
            kept.append((same[0].point, sum(values) / len(values)))
    findings = []
    if doubtful:
        text = tr(
            "These heights were not stored in the job, because their run fails its check or they "
            "disagree: {numbers}",
            numbers=listed(doubtful, 50),
        )
        findings.append(Finding.fault(text))
    if floating:
        text = tr(
            "These heights were not stored in the job, because their run is not tied to a "
            "benchmark: {numbers}. A rover's or a trigonometric height does not serve as one.",
            numbers=listed(list(floating), 50),
        )
        findings.append(Finding.warning(text))
    return kept, findings


def _tied_runs(runs: list[Levelled]) -> set[int]:
    """Return the ids of the runs that reach a known height, by themselves or through others.

    A start in whole hundreds of metres is a mere beginning, and so no known height.
    """
    runs_of: dict[str, list[Levelled]] = defaultdict(list)
    for levelled in runs:
        for mark in levelled.marks.values():
            runs_of[mark].append(levelled)
    waiting = [
        levelled
        for levelled in runs
        if (levelled.run.start_height or 0) % 100
        or any(height.known is not None for height in levelled.heights)
    ]
    tied = set(map(id, waiting))
    while waiting:
        levelled = waiting.pop()
        marks = [*levelled.marks.values(), *(h.key for h in levelled.heights if h.is_side)]
        for other in (other for mark in marks for other in runs_of.pop(mark, ())):
            if id(other) not in tied and other.run.start_height is None:
                tied.add(id(other))
                waiting.append(other)
    return tied
