"""Leica's digital levels, in GSI-8 and GSI-16."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...i18n import tr, tr_later
from ..gsi_words import HEAD, Words, last_digit_in, length_in, text_in, words_of
from .peg_tests import GsiSight, peg_test_lines
from .recorder import BACK, FORE, SIDE, Method, Recorder

NAME = "Leica GSI"
_STAFF_WORD = re.compile(r"\s33[0-6]\.[0-9.]{2}[+-][0-9]{8}")
_ROLES = {331: BACK, 335: BACK, 332: FORE, 336: FORE, 333: SIDE, 334: SIDE}
_METHODS = {"1": Method(1), "2": Method(2), "3": Method(1, True), "4": Method(2, True)}
_COLLIMATION = "10"
_RECORD = re.compile(rf"\s*\*?{HEAD}")
_METHOD_BLOCK = re.compile(r"\s*\*?41[0-9.]{4}[+-]0*\?")
_CHECK = tr_later("This check of the line of sight is no run, and is not used.")
_NO_RUN = tr_later("These sights go on from no run and end in no height, so they are not used.")
_CLOSING = re.compile(r"\*?5[01]5")
_END_HEIGHT = re.compile(r"(?<=\s)51[34]\S+")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether any line has the word of a staff reading."""
    return any(map(_STAFF_WORD.search, lines))


def read(recorder: Recorder) -> None:
    """Give the recorder the runs. The lines of a two-peg test are named, and not used."""
    reader = _LevelGsiReader(recorder)
    for line in recorder.records(_RECORD.match, _METHOD_BLOCK.match):
        if line.lstrip()[0] not in ";#!":
            reader.record(line)
    reader.release()


class _LevelGsiReader:
    """Holds backsights and foresights back until the record after them tells what they were."""

    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder
        self._held: list[tuple[GsiSight, Words]] = []
        self._is_new, self._has_method, self._is_announced = True, False, False
        starts = sum(1 for line in recorder.lines if _METHOD_BLOCK.match(line))
        self._has_heights = sum(" 83." in line for line in recorder.lines) > starts

    def record(self, line: str) -> None:
        recorder = self._recorder
        if _CLOSING.match(line.strip()):
            self.release()
            _closing(recorder, line)
            return
        words = words_of(recorder, line)
        if text_in(words, 41).startswith("?"):
            self.release()
            self._set_method(text_in(words, 41).lstrip("?.0"))
            return
        point, staff = text_in(words, 11), _staff_word(words)
        reading = length_in(recorder, words, staff)
        if reading is None and 83 not in words:
            recorder.skip(tr("This record is no part of a run, and is not used."))
            return
        if reading is not None and _ROLES[staff] != SIDE and 83 not in words:
            distance = length_in(recorder, words, 32)
            self._held.append((GsiSight(recorder.line, staff, point, reading, distance), words))
            return
        is_start = reading is None and self._is_new and self._has_method and 574 not in words
        self.release(None if is_start else point)
        if self._is_announced:
            recorder.warn(_CHECK)
        else:
            self._use(words)

    def release(self, next_point: str | None = None) -> None:
        """Pass the held sights on, but for tests. `next_point` is that of the run's next record."""
        recorder, current = self._recorder, self._recorder.line
        held, self._held = self._held, []
        if not held:
            return
        tests = peg_test_lines([sight for sight, _ in held], next_point)
        for line in tests:
            recorder.warn(_CHECK, line)
        held = [(sight, words) for sight, words in held if sight.line not in tests]
        if held and (self._is_announced or next_point is None):
            backs = {sight.point for sight, _ in held if _ROLES[sight.word] == BACK}
            is_stray = self._reached() not in backs
            self._is_announced &= is_stray
            if is_stray and (self._is_announced or self._has_heights) and self._leave_out(held):
                return
        for sight, words in held:
            recorder.go_to(sight.line)
            self._use(words)
        recorder.go_to(current)

    def _leave_out(self, held: list[tuple[GsiSight, Words]]) -> bool:
        """Name sights that neither go on from the run nor end in a height, as those of a test that
        was broken off. An unfinished set-up is left to the recorder."""
        run = self._recorder.run
        setups = run.setups if run and not self._is_new else []
        is_unfinished = setups and (len(held) == 1 or setups[-1].fore is None)
        if not self._is_announced and (is_unfinished or _ROLES[held[0][0].word] != BACK):
            return False
        for sight, _ in held:
            self._recorder.warn(_CHECK if self._is_announced else _NO_RUN, sight.line)
        return True

    def _reached(self) -> str | None:
        run = self._recorder.run
        if run is None or self._is_new:
            return None
        last = run.setups[-1] if run.setups else None
        return (last.fore or last.back).point if last else run.start

    def _set_method(self, code: str) -> None:
        recorder = self._recorder
        self._is_announced = code == _COLLIMATION
        if self._is_announced:
            recorder.warn(_CHECK)
        elif code in _METHODS:
            recorder.method, self._is_new, self._has_method = _METHODS[code], True, True
        else:
            raise recorder.error(tr("This method of levelling is not known."))

    def _use(self, words: Words) -> None:
        """Give the recorder a sight or a height."""
        recorder, staff = self._recorder, _staff_word(words)
        point, height = text_in(words, 11), length_in(recorder, words, 83)
        reading = length_in(recorder, words, staff)
        if reading is None and height is None:
            recorder.skip(tr("This record is no part of a run, and is not used."))
            return
        is_start = self._is_new and (reading is None or _ROLES[staff] == BACK)
        if self._is_new:
            recorder.begin(point, height if is_start else None)
            self._is_new = False
        if reading is not None:
            if staff in (335, 336) and not self._has_method:
                recorder.method = Method(2)
            recorder.sight(_ROLES[staff], point, reading, length_in(recorder, words, 32))
        if height is not None and not is_start and not recorder.store(point, height):
            recorder.skip(tr("This height belongs to no sight before it, and is not used."))
        if recorder.run:
            digits = (last_digit_in(words, index) for index in (83, staff) if index in words)
            recorder.run.last_digit = max(recorder.run.last_digit, *digits)


def _staff_word(words: Words) -> int:
    return next((index for index in _ROLES if index in words), 0)


def _closing(recorder: Recorder, line: str) -> None:
    """Pick only the two end heights from a closing record, since its texts have blanks of their
    own."""
    if end_heights := _END_HEIGHT.findall(line):
        words = words_of(recorder, " ".join(end_heights))
        if (given := length_in(recorder, words, 514)) is not None:
            recorder.close(given, length_in(recorder, words, 513))
