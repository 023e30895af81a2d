"""The words of a GSI line: an index, four flags, a sign and 8 or 16 characters."""

from __future__ import annotations

import re

from ..i18n import tr
from ..survey.observations import TALLEST_TARGET
from ..text import quoted, read_number
from ..units import DEGREES, FOOT, GONS, MILS, SEXAGESIMAL
from .text.lines import RecordReader

HEAD = "[0-9]{2}[0-9.]{4}[+-]"
_WORD = re.compile(rf"({HEAD})(.*)")
_BETWEEN_WORDS = re.compile(rf"\s(?={HEAD})")
_THREE_DIGITS = re.compile("(33|37|39|53|56|57|59|91)[0-9]|51[34]")
_TEXTS = {11, 12, 13, 16, *range(41, 50), *range(71, 80), 913, 914}
_SUMS = {573, 574}  # of a level's distances, which outgrow eight digits
_METRES = {".": 1e-3, "0": 1e-3, "1": FOOT / 1e3, "6": 1e-4, "7": FOOT / 1e4, "8": 1e-5}
_ANGLES = {
    "2": (GONS, 1e5),
    "3": (DEGREES, 1e5),
    "4": (SEXAGESIMAL, 1e5),
    "5": (MILS, 1e4),
    ".": (None, 1e5),
}
Words = dict[int, tuple[str, str, str]]


def words_of(source: RecordReader, line: str) -> Words:
    """Return the flags, sign and data of each word by its index. A damaged word is refused."""
    words = {}
    for word in _BETWEEN_WORDS.split(line.strip().lstrip("*")):
        match = _WORD.fullmatch(word)
        index = int(word[: 3 if _THREE_DIGITS.match(word) else 2]) if match else 0
        if not match or index in words or not _is_whole(index, match[2]):
            raise source.error(
                tr("“{word}” is not a GSI word, or stands twice.", word=quoted(word.strip()))
            )
        words[index] = word[2:6], word[6], match[2].strip()
    return words


def _is_whole(index: int, data: str) -> bool:
    """A word has a fixed width, which blanks may fill in a text. Those at a line's end get lost."""
    filled = len(data.rstrip())
    if index not in _TEXTS:
        return filled in ((8, 9, 10, 16) if index in _SUMS else (8, 16)) and len(data.split()) == 1
    return filled in (8, 16) or (filled < 16 and (len(data) in (8, 16) or index > 70))


def text_in(words: Words, index: int) -> str:
    """Return a word's text without the zeros that fill it, or nothing if the word is missing."""
    data = words[index][2] if index in words else ""
    return data.lstrip("0").strip() or data[:1]


def typed_height_in(source: RecordReader, words: Words, index: int) -> float | None:
    """Return a height that was typed into a word of text, in millimetres or in metres with a
    point."""
    if index not in words or not words[index][2].strip("-"):
        return None
    _, sign, data = words[index]
    value = read_number(sign + data)
    if value is not None and data.isdigit():
        value = length_in(source, words, index)
    if value is None or abs(value) > TALLEST_TARGET:
        source.skip(tr("The word {index} holds no height.", index=index))
        return None
    return value


def _value(source: RecordReader, words: Words, index: int, units: dict) -> float | None:
    if index not in words or "--" in words[index][2]:
        return None
    flags, sign, data = words[index]
    if flags[3] not in units:
        raise source.error(tr("These units are not known."))
    if not (data.isascii() and data.isdigit()):
        raise source.error(tr("“{cell}” is not a number.", cell=data))
    return float(sign + data)


def length_in(source: RecordReader, words: Words, index: int) -> float | None:
    """Return a word's length in metres, or None if it is missing or not measured."""
    value = _value(source, words, index, _METRES)
    return value and round(value * _METRES[words[index][0][3]], 6)


def last_digit_in(words: Words, index: int) -> float:
    """Return how many metres the last digit of a word's length stands for."""
    return _METRES.get(words[index][0][3], 0.0)


def written_angle_in(
    source: RecordReader, words: Words, index: int
) -> tuple[float, str | None] | None:
    """Return an angle as it is written, with its unit if the word names one."""
    value = _value(source, words, index, _ANGLES)
    if value is None:
        return None
    unit, divisor = _ANGLES[words[index][0][3]]
    return value / divisor, unit
