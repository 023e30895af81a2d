"""MAPA2, as Groma, GEUS and Kokeš write it. No specification is known; this follows samples,
and section 2.4 of Ratiborský, Geodezie 20, for the two offsets after the zenith angle."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import takewhile
from math import sin

from ...i18n import tr
from ...survey.observations import TALLEST_TARGET, Observation
from ...text import listed, tidy
from .source import BookSource

NAME = "MAPA2"
_HEADER_LINES = 7
_HORIZONTAL, _SLOPE = "0", "2"
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)")
# A closing mark, or a task's type with a point's number. “1 file received” is neither.
_OF_A_TASK = re.compile(
    r"(/|-2|9999|[0-9]{1,2}\s+\S*[0-9]\S*)(\s|;|$)|[0-9](\s+\S+)?\s*($|;|\s[-+*0-9])"
)
_DAMAGED = re.compile(r"-?(?=\w*\d)\w+[.,]+(?=\w*\d)[\w.,]+")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the lines have both the start of a task and one of MAPA2's closing marks."""
    first_words = [
        line.split()[0] for line in lines if line.strip() and not line.lstrip().startswith(";")
    ]
    return bool({"-1", "/", "-2"} & set(first_words)) and bool(
        {"0", "1", "9999"} & set(first_words)
    )


def read(source: BookSource) -> None:
    """Read the polar tasks into the book. The lines of other tasks are named as skipped."""
    _Mapa2Reader(source).read()


class _Mapa2Reader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._task = ""
        self._header_left = 0
        self._distance_type = ""
        self._in_orientations = True
        self._with_offsets: list[str] = []
        self._unreduced = 0.0

    def read(self) -> None:
        source = self._source
        ended = False
        for line in source.records(self._is_record):
            words = tidy(line.split(";")[0]).replace("*", " * ", 1).split()
            if not words:
                continue
            if ended and words[0] != "9999":
                source.skip(tr("It stands after the end of the book (-2)."))
            elif self._header_left and len(words) == 1:
                self._header_left -= 1
            elif words == ["9999"] and not self._task:
                self._header_left, ended = _HEADER_LINES - 1, False
            elif words[0] == "-2":
                self._task, ended = "", True
            else:
                self._header_left = 0
                self._record(words)
        self._conclude()

    def _is_record(self, line: str) -> bool:
        return bool(self._task or self._header_left or _OF_A_TASK.match(tidy(line)))

    def _record(self, words: list[str]) -> None:
        if words[0] == "/":
            self._task = ""
        elif not self._task:
            self._start_task(words)
        elif self._task != "1":
            self._source.skip(
                tr("Only the polar task (type 1) is read; this is of type {task}.", task=self._task)
            )
        elif words[0] == "-1":
            self._in_orientations = False
        else:
            self._sight(words)

    def _start_task(self, words: list[str]) -> None:
        source = self._source
        if not re.fullmatch("[0-9]{1,2}", words[0]) or (words[0] == "1" and len(words) < 2):
            if source.book.setups:
                raise source.error(tr("A task should start here, as in “1 4001 1.55”."))
            return source.skip(tr("It stands before the first task."))
        self._task, self._in_orientations = words[0], True
        if self._task != "1":
            return self._record(words)
        values = self._values(words[2:])
        typed = len(values) > 1
        if len(values) > 2 or (typed and values[0] not in (_HORIZONTAL, _SLOPE)):
            raise source.error(
                tr("A station is “1 number [distance type 0 or 2] instrument height”.")
            )
        self._distance_type = values[0] if typed else ""
        source.start(words[1], source.number(values[-1]) if values else None)
        return None

    def _values(self, words: list[str]) -> list[str]:
        values = list(takewhile(_NUMBER.fullmatch, words))
        whole = 4 + (bool(values) and len(values[0]) == 1)
        if len(words) > len(values) < whole and _DAMAGED.fullmatch(words[len(values)]):
            self._source.number(words[len(values)])  # a mistyped number, not a code
        return values

    def _starts_with_type(self, values: list[str]) -> bool:
        """A lone digit is the distance type, unless it is the distance itself."""
        if len(values) < 4 or len(values[0]) > 1:
            return False
        second, third = map(self._source.number, values[1:3])
        places = [len(re.split("[.,]", value + ".")[1]) for value in values[2:4]]
        like_a_height = third <= TALLEST_TARGET and (
            second > TALLEST_TARGET or (third > 0 and places[0] < 4 <= places[1])
        )
        return any(map(_is_decimal, values[4:5])) or like_a_height

    def _sight(self, words: list[str]) -> None:
        source = self._source
        values = self._values(words[1:])
        kind = self._distance_type
        after = words[1 + len(values) :]
        if self._starts_with_type(values):
            kind = values.pop(0)
            if kind not in (_HORIZONTAL, _SLOPE):
                raise source.error(tr("The distance type must be 0 (horizontal) or 2 (slope)."))
        like_a_station = (
            len(values) == 3 and words[0] == "1" and not any(map(_is_decimal, values[:2]))
        )
        if len(values) < 3 or like_a_station:
            raise source.error(
                tr(
                    "A sight is “number distance target-height direction zenith”. If this is a "
                    "station, “/” is missing above it."
                )
            )
        offsets = values[4:6]
        if not any(map(_is_decimal, offsets[1:])):
            offsets = list(takewhile(_is_decimal, offsets))
        length, height, direction, zenith, along, across = [
            *map(source.number, values[:4] + offsets),
            None,
            None,
            None,
        ][:6]
        seen = Observation(
            source.line, words[0], source.angle(direction), source.angle(zenith or None, True)
        )
        if kind == _SLOPE or (not kind and zenith):
            seen.slope = source.length(length)
        else:
            seen.horizontal = source.length(length)
            self._unreduced = max(
                self._unreduced, (length or 0) * (1 - abs(sin(seen.zenith))) if seen.zenith else 0
            )
        seen.target_height, seen.along, seen.across = height, along or 0.0, across or 0.0
        seen.is_orientation = self._in_orientations
        seen.code = " ".join(values[4 + len(offsets) :] + after).lstrip("* ") or None
        if seen.along or seen.across:
            self._with_offsets.append(str(source.line))
        source.add(seen)

    def _conclude(self) -> None:
        book = self._source.book
        book.zero_is_no_height = True
        if self._task:
            book.warnings.append(tr("The last task has no closing “/”. The file may be cut short."))
        if self._with_offsets:
            book.warnings.append(
                tr(
                    "Decimal numbers after the zenith angle were read as offsets along and across, "
                    "on the lines {lines}. If they are codes, put * before them.",
                    lines=listed(self._with_offsets),
                )
            )
        if self._unreduced > 0.005 and self._source.options.slope is None:
            book.warnings.append(
                tr(
                    "Distances of type 0 were taken as horizontal, though they have zenith angles. "
                    "If they are slope distances, results are up to {metres:.3f} m off: set "
                    "DISTANCES.",
                    metres=self._unreduced,
                )
            )


def _is_decimal(word: str) -> bool:
    return "." in word or "," in word
