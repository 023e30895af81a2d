"""Finds the titles in a heading parted by spaces, where one title may have several words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from .titles import BRACKETS, ColumnTitle, TableSubject, read_title
from .unit_names import Quantity, words_of

_WORD = re.compile(rf'"[^"]*"(?!\S)|(?:[^\s(\[{{]+|{BRACKETS.pattern})(?:\s*{BRACKETS.pattern})*')
_MOST_WORDS = 120
_LONGEST_TITLE = 7  # words
_READINGS_KEPT = 12


@lru_cache(maxsize=256)
def spaced_titles(line: str, subject: TableSubject) -> list[tuple[ColumnTitle, ...]]:
    """Group words into titles so that the fewest stay unknown, and then into the fewest titles."""
    words = [match[0] for match in _WORD.finditer(line[:4000])][:_MOST_WORDS]

    def cost(titles: tuple[ColumnTitle, ...]) -> tuple[int, int, list[int]]:
        names = [title.name for title in titles if title.name]
        repeated = 0 if subject.is_export else len(names) - len(set(names))
        unknown = sum(not t.is_known or (not t.name and bool(t.unit)) for t in titles)
        return unknown + repeated, len(titles), [len(title.text) for title in titles]

    # For each count of words, the best ways to group that many.
    best: list[list[tuple[ColumnTitle, ...]]] = [[()]]
    for end in range(1, len(words) + 1):
        choices = []
        for start in range(max(end - _LONGEST_TITLE, 0), end):
            own = words[start:end]
            if title := _one_title(own, subject):
                choices += [
                    (*titles, title)
                    for titles in best[start]
                    if len(own) == 1 or _may_follow(titles, title, own, subject)
                ]
        best.append(sorted(choices, key=cost)[:_READINGS_KEPT])
    return [titles for titles in best[-1] if cost(titles)[0] == cost(best[-1][0])[0]]


def _may_follow(
    titles: Sequence[ColumnTitle], title: ColumnTitle, own: list[str], subject: TableSubject
) -> bool:
    """Return whether the words `own` may be one title here. “H unit” is one only after “H”."""
    before = titles[-1] if titles else ColumnTitle("")
    if title.quantity is Quantity.UNIT:
        return title.name == f"{before.name}_unit"
    return subject.is_one_title(own, before.text)


def _one_title(own: list[str], subject: TableSubject) -> ColumnTitle | None:
    """Read some words as one title. Brackets and quotation marks end a title."""
    if len(own) == 1:
        title = read_title(own[0].strip('"'), subject)
        is_lone_unit = title.quantity is Quantity.UNIT and title.unit
        return ColumnTitle(title.text, unit=title.unit) if is_lone_unit else title
    if any(word[-1] in ')]}"' for word in own[:-1]) or not all(map(words_of, own)):
        return None
    title = read_title(" ".join(own), subject)
    return title if title.name else None
