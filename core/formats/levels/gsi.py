"""Leica's digital levels, in GSI-8 and GSI-16."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...i18n import tr
from ..gsi_words import Words, last_digit_in, length_in, text_in, words_of
from .recorder import BACK, FORE, SIDE, Method, Recorder

NAME = "Leica GSI"
_STAFF_WORD = re.compile(r"\s33[0-6]\.[0-9.]{2}[+-][0-9]{8}")
_ROLES = {331: BACK, 335: BACK, 332: FORE, 336: FORE, 333: SIDE, 334: SIDE}
_METHODS = {"1": Method(1), "2": Method(2), "3": Method(1, True), "4": Method(2, True)}
_COLLIMATION = "10"
_CLOSING = re.compile(r"\*?5[01]5")
_END_HEIGHT = re.compile(r"(?<=\s)51[34]\S+")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether any line has the word of a staff reading."""
    return any(map(_STAFF_WORD.search, lines))


def read(recorder: Recorder) -> None:
    """Give the recorder the runs. A check of the line of sight is named as skipped."""
    is_new, is_check = True, False
    recorder.method = Method(2 if any(" 336" in line for line in recorder.lines) else 1)
    for line in recorder:
        if line.lstrip()[0] in ";#!":
            continue
        if _CLOSING.match(line.strip()):
            _closing(recorder, line)
            continue
        words = words_of(recorder, line)
        if text_in(words, 41).startswith("?"):
            is_new, is_check = True, _set_method(recorder, text_in(words, 41).lstrip("?.0"))
        elif not is_check:
            is_new = _record(recorder, words, is_new)


def _set_method(recorder: Recorder, code: str) -> bool:
    """Take a method's code, and return whether a check of the instrument follows in place of a
    run."""
    if code == _COLLIMATION:
        recorder.skip(tr("This check of the line of sight is no run, and is not used."))
    elif code not in _METHODS:
        raise recorder.error(tr("This method of levelling is not known."))
    recorder.method = _METHODS.get(code, recorder.method)
    return code == _COLLIMATION


def _record(recorder: Recorder, words: Words, is_new: bool) -> bool:
    """Read a sight or a height, and return whether a run is still to begin."""
    point, height = text_in(words, 11), length_in(recorder, words, 83)
    staff = next((index for index in _ROLES if index in words), 0)
    reading = length_in(recorder, words, staff)
    if reading is None and height is None:
        recorder.skip(tr("This record is no part of a run, and is not used."))
        return is_new
    is_start = is_new and (reading is None or _ROLES[staff] == BACK)
    if is_new:
        recorder.begin(point, height if is_start else None)
    if reading is not None:
        recorder.sight(_ROLES[staff], point, reading, length_in(recorder, words, 32))
    if height is not None and not is_start and not recorder.store(point, height):
        recorder.skip(tr("This height belongs to no sight before it, and is not used."))
    if recorder.run:
        digits = (last_digit_in(words, index) for index in (83, staff) if index in words)
        recorder.run.last_digit = max(recorder.run.last_digit, *digits)
    return False


def _closing(recorder: Recorder, line: str) -> None:
    """Pick only the two end heights from a closing record, since its texts have blanks of their
    own."""
    if end_heights := _END_HEIGHT.findall(line):
        words = words_of(recorder, " ".join(end_heights))
        if (given := length_in(recorder, words, 514)) is not None:
            recorder.close(given, length_in(recorder, words, 513))
