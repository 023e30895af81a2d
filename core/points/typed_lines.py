"""Lines as lists of point numbers: `1 2 (7) 5 10..14`.

A number in brackets is the middle of an arc, and two dots count from one number to another.
Parcels, the joins of a geometric plan and the lines of a drawing are all typed so.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ..errors import KrovakError
from ..i18n import tr
from ..text import tidy
from .ranges import counted_out


class ListedCorner(NamedTuple):
    """A point of a typed line by its number. It may be the middle of an arc."""

    number: str
    is_middle: bool = False


def read_corners(text: str) -> list[ListedCorner]:
    """Return the points of a typed line. A bracket without its fellow stays in the number, which
    then names no point."""
    corners = []
    for middle, word in re.findall(r"\(([^()]*)\)|(\(?[^\s,;\"(]+|\()", tidy(text)):
        numbers = counted_out(word or middle.strip())
        corners += [ListedCorner(number, is_middle=not word) for number in numbers]
    return corners


def check_middles(corners: Sequence[ListedCorner]) -> None:
    """Refuse a line in which the middle of an arc lacks an end on either side."""
    flags = [corner.is_middle for corner in corners]
    if flags and any(before and after for before, after in zip([True, *flags], [*flags, True])):
        raise KrovakError(tr("The middle of an arc stands between its two ends, as in 1 (7) 2."))


def corners_text(corners: Iterable[tuple[str, bool]]) -> str:
    """Return points as they are typed, from each one's number and whether it is a middle."""
    return " ".join(f"({number})" if is_middle else number for number, is_middle in corners)


def renumbered(text: str, now: Callable[[str], str], are_lengths: bool = False) -> str:
    """Return typed lines with the point numbers that `now` gives. All else stays as it is.

    In lines that `are_lengths`, only the first two words are points.
    """

    most = 2 if are_lengths else 0

    def word(found: re.Match[str]) -> str:
        numbers = counted_out(found[0])
        return found[0] if numbers == list(map(now, numbers)) else " ".join(map(now, numbers))

    def line(found: re.Match[str]) -> str:
        return found[1] + re.sub(r"[^\s,;=()-][^\s,;=()]*", word, found[2], count=most)

    return re.sub(r"(?m)^((?:[^:\n]*:)?)(.*)$", line, text)
