"""Leica GSI-8 and GSI-16: stations, pointings and points from lines of words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from math import pi, sin, tau

from ...i18n import tr, tr_later
from ...mapping.default_codes import default_table
from ...mapping.grammar import NoteReader
from ...plane.places import Point, unit
from ...survey.observations import Observation, Setup
from ...text import listed
from ..gsi_words import HEAD, Words, length_in, text_in, typed_height_in, words_of, written_angle_in
from ..text.lines import has_mostly
from .source import BookSource

NAME = "Leica GSI"
_STATION_CODES = ("2", "21")  # of a code block that has the station in 42 and its height in 43
_TARGET_CODE = "3"  # of one that has the target height in 42
_FIRST_WORD = re.compile(rf"\s*\**{HEAD}(?![0-9]+-[0-9]+[\s,;|])\s*\S.{{7}}")
_ANY_WORD = re.compile(rf"^\s*\**{HEAD}|\s[0-9]{{2}}\.[0-9.]{{3}}[+-]")
_KNOWN = {11, 16, 21, 22, 31, 32, 33, *range(41, 50), *range(71, 80), *range(81, 89)}
# The instrument and its software, date and time, the orientation, the job and its operator, the
# quality of a distance, and constants already applied to it.
_REMARKS = {12, 13, 17, 18, 19, 25, 51, 52, 53, 58, 59, 531, 538, 560, 561, 562, 913, 914}
_REMARKS.update(range(590, 596))
_SAME_STATION, _MOVED = 0.05, 0.2  # metres; a scale set in the instrument explains the first


def recognises(lines: Sequence[str]) -> bool:
    """Return whether most lines start with a GSI word. A full number with dashes is none."""
    return has_mostly(_FIRST_WORD.match, lines)


def read(source: BookSource) -> None:
    """Read the lines into the book, and part a set-up whose stored results show another station."""
    codes = _CodeBlocks(source)
    placed = set()  # the lines that tell where the instrument stood
    for line in source.records(_ANY_WORD.search):
        if line.lstrip()[0] in ";#!":
            continue
        words = words_of(source, line)
        if unknown := sorted(words.keys() - _KNOWN - _REMARKS):
            source.skip(
                tr("The label {label} is not supported.", label=", ".join(map(str, unknown)))
            )
        if 41 in words and 11 not in words:
            codes.read(words)
        elif words.keys() & {21, 22, 31, 32}:
            _measurement(source, words, codes.for_next_point())
            if words.keys() & {16, 81, 84}:
                placed.add(source.line)
        elif words.keys() & {16, 84, 88}:
            _station(source, words)
            codes.feature = None
        elif point := _point(source, words, 81):
            note = _code(words, codes.for_next_point())
            source.book.points.append(replace(point, note=note))
        elif (height := length_in(source, words, 87)) is not None:
            source.set_target_height(height)
        elif words.keys() <= _REMARKS:
            continue
        else:
            source.skip(tr("The point has neither a measurement nor both coordinates."))
    source.book.setups = [
        part for setup in source.book.setups for part in _by_stored_station(source, setup)
    ]
    source.part_by_height(lambda seen: seen.line in placed)
    source.doubt_zeros()


def _angle(source: BookSource, words: Words, index: int) -> float | None:
    written = written_angle_in(source, words, index)
    if written is None:
        return None
    value, source.unit = written
    return source.angle(value, index == 22)


def _number(words: Words, of_station: bool) -> str:
    return text_in(words, 16 if of_station and 16 in words else 11)


def _point(source: BookSource, words: Words, first: int) -> Point | None:
    east, north, height = (length_in(source, words, first + offset) for offset in range(3))
    if east is None or north is None:
        return None
    return source.point(_number(words, first == 84), east, north, height, _code(words))


def _code(words: Words, feature: str | None = None) -> str | None:
    """Join the record's own code and remarks, behind the `feature` code that holds for it."""
    texts = [text_in(words, index) for index in sorted(words) if index == 41 or 71 <= index <= 79]
    if feature and 41 not in words and feature not in texts:
        texts.insert(0, feature)
    return " ".join(filter(_says_something, texts)) or None


def _says_something(text: str) -> bool:
    return bool(text.strip("-0. "))


class _CodeBlocks:
    """Reads the blocks that start with word 41. `feature` is the code for the sights to come."""

    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._commands: set[str] = set()  # the codes that have set a station or a height
        self.feature: str | None = None
        self._marks: list[str] = []

    def for_next_point(self) -> str | None:
        """Return the code of the next point. The marks of a line hold for that point alone."""
        marks, self._marks = self._marks, []
        return self.feature and " ".join([self.feature, *marks])

    def read(self, words: Words) -> None:
        source, code = self._source, text_in(words, 41)
        if code in (*_STATION_CODES, _TARGET_CODE) and _says_something(text_in(words, 42)):
            self._commands.add(code)
            self._command(code, words)
            return
        self.feature = _code(words)
        if self.feature and words[41][1] == "-":
            self.feature = f"-{self.feature}"
        values = [text for at in range(42, 50) if _says_something(text := text_in(words, at))]
        self._marks = list(filter(NoteReader(default_table()).is_mark, values)) if values else []
        if code in self._commands:
            source.warn(
                tr_later(
                    "This code sets a station or a target height elsewhere in the book, but has "
                    "no value here. It was taken as a feature code."
                )
            )
        elif values != self._marks:
            source.warn(
                tr_later(
                    "Only the code of this block was read, as a feature code. If the block sets a "
                    "station or a height, the points after it are wrong."
                )
            )
        else:
            source.note(tr_later("The code of this block was given to the points after it."))

    def _command(self, code: str, words: Words) -> None:
        source = self._source
        if code in _STATION_CODES:
            source.start(text_in(words, 42), typed_height_in(source, words, 43))
            self.feature = None
        height = typed_height_in(source, words, 44 if code in _STATION_CODES else 42)
        if height is not None:
            source.set_target_height(height)
            source.note(tr_later("This code block was taken to set the target height."))


def _station(source: BookSource, words: Words) -> None:
    setups = source.book.setups
    setup = source.start(_number(words, True), length_in(source, words, 88))
    setup.stored = _point(source, words, 84)
    if len(setups) > 1:
        _take_earlier_sights(source, words)
    for seen in setup.observations:  # they were read with the height of the station before
        source.hold_heights(seen, target_too=False)
    source.target_height = length_in(source, words, 87)


def _take_earlier_sights(source: BookSource, words: Words) -> None:
    setups = source.book.setups
    before, setup = setups[-2:]
    shift = _angle(source, words, 25)
    own = [seen for seen in before.observations if seen.line > before.line]
    if (before.station, before.stored) == (setup.station, setup.stored) and not own:
        setup.observations = setups.pop(-2).observations  # the same record once more
    elif shift is not None and any(seen.stored for s in setups for seen in s.observations):
        # A resection's sights come before its record, with no coordinates and no orientation yet.
        moved = list(takewhile(lambda seen: seen.slope and not seen.stored, reversed(own)))[::-1]
        if len(moved) > 1:
            del before.observations[-len(moved) :]
            setup.observations = moved
            for seen in moved:
                seen.direction = ((seen.direction or 0) + shift) % tau
            source.book.warnings.append(
                tr(
                    "The lines {lines} were taken as the resection of the station after them, "
                    "{name}.",
                    lines=listed([str(seen.line) for seen in moved]),
                    name=setup.station,
                )
            )


def _measurement(source: BookSource, words: Words, feature: str | None) -> None:
    slope, horizontal = (source.length(length_in(source, words, index)) for index in (31, 32))
    seen = Observation(
        source.line,
        text_in(words, 11),
        _angle(source, words, 21),
        _angle(source, words, 22),
        slope,
        horizontal,
    )
    seen.rise = length_in(source, words, 33) if horizontal else None
    seen.target_height, seen.code = length_in(source, words, 87), _code(words, feature)
    seen.stored = _point(source, words, 81) if slope or horizontal else None
    station = _point(source, words, 84)
    setups = source.book.setups
    if 16 in words:
        source.stand_on(text_in(words, 16))
        setups[-1].stored = setups[-1].stored or station
    elif station and not (
        setups and setups[-1].stored and setups[-1].stored.place == station.place
    ):
        name = source.start("").station
        setups[-1].stored = replace(station, number=name)
    source.add(seen)
    if (height := length_in(source, words, 88)) is not None:
        source.instrument_height = height
    source.hold_heights(seen)


def _implied_station(seen: Observation, turn: float) -> complex | None:
    """Return where the instrument stood, by the coordinates that it stored for a point."""
    if not (seen.stored and seen.slope and seen.zenith) or seen.direction is None:
        return None
    return seen.stored.place - seen.slope * sin(seen.zenith) * unit(seen.direction + turn)


def _stored_shift(setup: Setup) -> float | None:
    """Return 0 if a set-up's directions are bearings, or pi with S-JTSK held in negative numbers.

    It is None if the stored coordinates show neither.
    """
    for turn in (0.0, pi):
        implied = (_implied_station(seen, turn) for seen in setup.observations)
        places = [place for place in implied if place is not None]
        steady = [abs(a - b) < _SAME_STATION for a, b in zip(places, places[1:])]
        if steady and sum(steady) >= 0.8 * len(steady):
            return turn
    return None


def _by_stored_station(source: BookSource, setup: Setup) -> list[Setup]:
    """Part a set-up where its stored results show that the instrument was moved without a
    record."""
    turn = _stored_shift(setup)
    last = None
    if turn is None:
        return [setup]
    parts = [replace(setup, observations=[], stored_shift=turn)]
    for seen in setup.observations:
        place = _implied_station(seen, turn)
        if place is not None:
            if last is not None and abs(place - last) > _MOVED:
                parts.append(Setup(seen.line, source.next_unnamed(), stored_shift=turn))
                source.book.warnings.append(
                    tr(
                        "From line {line} on, the stored coordinates show a new station, which "
                        "has no record. It is called {name}.",
                        line=seen.line,
                        name=parts[-1].station,
                    )
                )
            parts[-1].stored = parts[-1].stored or Point.at(parts[-1].station, place)
            last = place
        parts[-1].observations.append(seen)
    return parts
