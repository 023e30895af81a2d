"""Typed ranges of point numbers, such as `101..125`."""

from __future__ import annotations

import re

from ..findings import Finding
from ..i18n import tr
from .numbers import in_digits
from .register import PointRegister

_DASHED_RANGE = re.compile("([0-9]{1,15})-([0-9]{1,15})")
_DOTTED_RANGE = re.compile(r"([0-9-]{1,18})\.\.([0-9-]{1,18})")
_LONGEST_RUN = 10_000


def counted_out(word: str, most: int = _LONGEST_RUN) -> list[str]:
    """Return every number from one end of `10..14` to the other, or else the word itself.

    The numbers keep their leading zeros. Ends with dashes give numbers in digits. A range of over
    `most` numbers stays a word.
    """
    ends = _DOTTED_RANGE.fullmatch(word)
    first, last = map(in_digits, ends.groups()) if ends else ("", "")
    if not (first.isdecimal() and last.isdecimal()) or abs(int(last) - int(first)) > most:
        return [word]
    step = 1 if int(last) >= int(first) else -1
    width = min(len(first), len(last))
    return [f"{number:0{width}}" for number in range(int(first), int(last) + step, step)]


def spelled_out(word: str, known: PointRegister) -> tuple[list[str], list[Finding]]:
    """Return the numbers that a typed word stands for: itself, or the known ones of a range.

    A range is `101-125` or `101..125`, between two known points. A dash also parts a record from
    an own number. Where it can mean both, rising numbers are a range, unless a point is written
    just so, and a warning says which was taken.
    """
    ends = _DOTTED_RANGE.fullmatch(word) or _DASHED_RANGE.fullmatch(word)
    if not ends or not all(end in known and known.key(end).isdecimal() for end in ends.groups()):
        return [word], []
    findings = []
    if word in known:
        is_written_so = any(point.number == word for point in known.points)
        if is_written_so or int(ends[1]) >= int(ends[2]):
            text = tr(
                "{word} was read as one point. For a range, write {first}..{last}.",
                word=word,
                first=ends[1],
                last=ends[2],
            )
            return [word], [Finding.warning(text, word)]
        text = tr(
            "{word} was read as a range. For the one point, write {number}.",
            word=word,
            number=in_digits(word),
        )
        findings.append(Finding.warning(text))
    numbers, lacking = _between(known.key(ends[1]), known.key(ends[2]), known)
    if lacking > 0:
        text = tr("Numbers of {range} that no point has: {count}.", range=word, count=lacking)
        findings.append(Finding.warning(text))
    return numbers, findings


def _between(first_key: str, last_key: str, known: PointRegister) -> tuple[list[str], int]:
    """Return the known numbers from one key to another, and how many between them are lacking."""
    leaves_the_record = max(len(first_key), len(last_key)) > 6

    def rank(key: str) -> int:
        is_short = leaves_the_record and len(key) <= 4
        return int(known.numbering.of_own(int(key)) if is_short else key)

    first, last = rank(first_key), rank(last_key)
    low, high = sorted((first, last))
    keys = (key for key in map(known.key, known.numbers()) if key.isdecimal() and len(key) <= 15)
    within = sorted(
        (key for key in keys if low <= rank(key) <= high), key=rank, reverse=last < first
    )
    return within, high - low + 1 - len(within)
