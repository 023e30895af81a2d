"""Trimble and Zeiss DiNi, in M5 and REC 500. Their texts depend on the language, so the values
tell what a record is."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...i18n import tr
from ...units import FOOT, INCH
from ..text.lines import without_marks
from .recorder import BACK, FORE, SIDE, Method, Recorder

NAME = "DiNi"
_ADDRESS = re.compile(r".*\|Adr|\s*[0-9]+\s")
_M5 = re.compile(r"\s*For[ _]M5\|[^|]*\|... ([^|]{27})\|((?:[^|]*\|){3})\W*")
_FLAGGED = re.compile(r"\s*For[ _]M5(\|[^|]*){5}\|[Ee]\s*")
_M5_RECORD = re.compile(r"\s*For[ _]M5|.*\|Adr")
_INDENTED = re.compile(r" +[0-9]+ ")
_REC_500 = re.compile(r" *[0-9]+ ([^|]{27})([^|]*)")
_SHORT_TEXT = re.compile(r" *[0-9]+ \S.{0,26}")  # an editor has cut its closing blanks
_VALUE = re.compile(r"\s*([A-Za-z][A-Za-z_]?)\s+(\S+)(?:\s+(m|ft|in|DMS)\b)?")
_READING = re.compile(r"(?:For[ _]M5.*\|| *[0-9]+ .{27} )(?:R[bfz]|L[rvz]) +-?[0-9]")
_METHOD = re.compile(r"\s(a?)([A-Z]{2}|[A-Z]{4})\s*$")
_ROLES = {"Rb": BACK, "Lr": BACK, "Rf": FORE, "Lv": FORE, "Rz": SIDE, "Lz": SIDE}
_METRES = {"": 1.0, "m": 1.0, "ft": FOOT, "in": INCH}
_CANCELLED = "#####"


@dataclass(frozen=True)
class _DiniRecord:
    """`text` holds the point in 8 characters, a code in 5, the time in 10 and the run in 4."""

    text: str
    values: dict[str, float]
    last_digit: float

    @property
    def point(self) -> str:
        return self.text[:8].strip()

    @property
    def label(self) -> str:
        return self.text[23:].strip()


def recognises(lines: Sequence[str]) -> bool:
    """Return whether any line is a staff reading in M5 or REC 500."""
    return any(map(_READING.match, lines))


def read(recorder: Recorder) -> None:
    """Give the recorder the runs. Records that were cancelled in the field are passed over."""
    is_new = True
    methods = {}
    given = None
    for line in recorder.records(_record_start(recorder.lines).match):
        record = _record(recorder, line)
        values = record.values
        if not values:
            if method := _method(record.text):
                methods[record.label], is_new = method, True
        elif record.text[8:13] == _CANCELLED:
            continue
        elif values.keys() == {"Z"}:
            if is_new or not _reopen(recorder, record) or not _store(recorder, record):
                recorder.begin(record.point, values["Z"], record.label)
            is_new = False
        elif values.keys() & _ROLES.keys():
            if is_new or not _reopen(recorder, record):
                recorder.begin(record.point, None, record.label)
            recorder.method, is_new = methods.get(record.label, Method()), False
            _sight(recorder, record)
        elif "Sh" in values and _reopen(recorder, record):
            given = values.get("Z") if "dz" in values else None
        elif len(values) == 3 and "Z" in values and _reopen(recorder, record):  # the totals
            _store(recorder, record)
            if given is not None:
                recorder.close(given, values["Z"])
            given = None
        else:
            recorder.skip(tr("This record is no part of a run, and is not used."))


def _record_start(lines: Sequence[str]) -> re.Pattern[str]:
    """Return how this file's records start, so that a line such as “12 records sent” is none."""
    reading = next(filter(_READING.match, map(without_marks, lines)), "")
    if _M5_RECORD.match(reading):
        return _M5_RECORD
    return _INDENTED if _INDENTED.match(reading) else _ADDRESS


def _record(recorder: Recorder, line: str) -> _DiniRecord:
    if _FLAGGED.fullmatch(line):
        recorder.skip(tr("The level marks this record as faulty, so it is not used."))
        return _DiniRecord("", {}, 0.0)
    if not _ADDRESS.match(line):  # a title or a remark
        recorder.skip(tr("This record is no part of a run, and is not used."))
        return _DiniRecord("", {}, 0.0)
    match = _M5.fullmatch(line) or _REC_500.fullmatch(line)
    if match is None and _SHORT_TEXT.fullmatch(line):
        return _DiniRecord("", {}, 0.0)
    rest = match[2].replace("|", " ") if match else ""
    if match is None or _VALUE.sub("", rest).strip():
        raise recorder.error(
            tr("This is no DiNi record, or its columns have moved. Export the file again.")
        )
    values, last_digit = {}, 0.0
    for name, number, unit in _VALUE.findall(rest):
        values[name] = recorder.number(number) * _METRES.get(unit, 1.0)
        if name == "Z" or name in _ROLES:
            decimals = len(number.replace(",", ".").partition(".")[2])
            last_digit = max(last_digit, _METRES.get(unit, 1.0) / 10**decimals)
    return _DiniRecord(match[1], values, last_digit)


def _method(text: str) -> Method | None:
    """Read the method in a run's first record: BF, aBFFB, or their letters in another language."""
    match = _METHOD.search(text[:23])
    if not match or len(set(match[2])) != 2 or not text[23:].strip():
        return None
    return Method(len(match[2]) // 2, bool(match[1]) or len(match[2]) == 4)


def _reopen(recorder: Recorder, record: _DiniRecord) -> bool:
    """Go on with the earlier run that has the record's label, and return whether there is one."""
    run = next((run for run in reversed(recorder.runs) if run.label == record.label), None)
    if run:
        recorder.run, run.last_digit = run, max(run.last_digit, record.last_digit)
    return run is not None


def _store(recorder: Recorder, record: _DiniRecord) -> bool:
    return recorder.store(record.point, record.values["Z"])


def _sight(recorder: Recorder, record: _DiniRecord) -> None:
    values = record.values
    name = next(name for name in values if name in _ROLES)
    recorder.sight(_ROLES[name], record.point, values[name], values.get("HD", values.get("E")))
    if "Z" in values:
        _store(recorder, record)
