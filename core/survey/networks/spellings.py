"""Numbers that are spelled in two ways in one network, and so stand for two of its points."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...findings import Finding
from ...i18n import tr
from ...points.numbers import Numbering, short_forms, split
from ...text import listed


def spelling_findings(names: Iterable[str], numbering: Numbering) -> Iterator[Finding]:
    """Yield a fault for the names that are one number, and a warning for those that may be.

    A short number may be a long one's, unless the survey record says that it is not.
    """
    by_key: dict[str, list[str]] = defaultdict(list)
    for name in dict.fromkeys(names):
        by_key[numbering.key(name)].append(name)
    if same := [" = ".join(spellings) for spellings in by_key.values() if spellings[1:]]:
        text = tr(
            "These are spellings of one number, but were adjusted as different points: {numbers}. "
            "Write each number in one way.",
            numbers=listed(same, 50),
        )
        yield Finding.fault(text)
    if alike := [
        f"{by_key[short][0]} = {name}"
        for key, (name, *_) in by_key.items()
        if len(key) > 4 and not numbering.is_complete
        for short in sorted(_shortenings(name) - {key})
        if short in by_key
    ]:
        text = tr(
            "These numbers may mean one point, but were adjusted as different ones: {numbers}. If "
            "they do, write them alike, or use a job with the cadastral area and the survey "
            "record.",
            numbers=listed(alike, 50),
        )
        yield Finding.warning(text)


def _shortenings(number: str) -> set[str]:
    parts = split(number)
    return short_forms(number) | {parts.own} if parts else set()
