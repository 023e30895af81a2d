"""NMEA 0183, of any talker. A GGA makes an epoch; RMC or ZDA, GSA and GST add to it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from functools import reduce
from operator import xor

from ...gnss.measurement import Measurement, SolutionType
from ...gnss.times import NO_DATE, UTC, is_dated
from ...i18n import tr, tr_later
from ...text import quoted
from ...units import FOOT
from ..text.rows import CUT_SHORT
from .files import MIXED, head_of
from .source import HEIGHT, IN_FEET, MOST_MEASUREMENTS, BadRecord, RoverSource, in_plan, too_many

NAME = "NMEA"
_SENTENCE = re.compile(r"\$([A-Z][A-Z0-9]{3,7},[^$*]*)(?:\*([0-9A-Fa-f]{2}))?")
_TELLING = re.compile(r"\$[A-Z]{2}(GGA|RMC|GSA|GSV),")
_TIME = re.compile(r"([01]\d|2[0-3])([0-5]\d)((?:[0-5]\d|60)(?:\.\d{0,9})?)", re.ASCII)
_ANGLE = re.compile(r"(\d{1,3})([0-5]\d\.\d{1,12})", re.ASCII)
_SOLUTIONS = {
    "1": SolutionType.SINGLE,
    "2": SolutionType.DGPS,
    "4": SolutionType.FIXED,
    "5": SolutionType.FLOAT,
    "9": SolutionType.DGPS,
}
_LEAST_FIELDS = {"GGA": 13, "RMC": 10, "ZDA": 5, "GSA": 18, "GST": 9}  # with the sentence's name
_DAY, _HALF_A_DAY = timedelta(days=1), timedelta(hours=12)


def recognises(lines: Sequence[str]) -> bool:
    """Return whether any line has a GGA, RMC, GSA or GSV sentence."""
    return any(map(_TELLING.search, lines))


def read(source: RoverSource) -> None:
    """Add an epoch for each position. A sentence with a wrong checksum is left out."""
    text = source.text_file
    if text.path.read_bytes().count(b"GGA,") > MOST_MEASUREMENTS:
        raise too_many(source.file.name)
    reader = _NmeaReader(
        source, any(re.search(r"\*[0-9A-Fa-f]{2}", line) for line in head_of(text))
    )
    for line in source:
        sentences = _SENTENCE.findall(line)
        if not sentences and text.codec != MIXED and not line.lstrip().startswith("#"):
            source.leave_out(tr("It is not an NMEA sentence."))
        for body, checksum in sentences:
            try:
                reader.read(body, checksum)
            except BadRecord as cause:
                source.leave_out(cause)
    reader.finish()


class _NmeaReader:
    """The sentences of an epoch come in any order, so it ends only when another time comes."""

    def __init__(self, source: RoverSource, has_checksums: bool) -> None:
        self._source, self._has_checksums = source, has_checksums
        self._day = NO_DATE
        self._time: timedelta | None = None
        self._epoch: Measurement | None = None
        self._pdop: float | None = None
        self._sigmas: tuple[float | None, float | None] = None, None

    def read(self, body: str, checksum: str) -> None:
        if checksum and reduce(xor, body.encode(MIXED, "replace")) != int(checksum, 16):
            raise BadRecord(tr("The checksum is wrong."))
        if self._has_checksums and not checksum:
            raise BadRecord(tr(CUT_SHORT))
        kind = body[2:5]
        if kind not in _LEAST_FIELDS or body[5] != "," or body[0] == "P":  # P: a maker's own
            return
        source = self._source
        fields = body.split(",")
        if len(fields) < _LEAST_FIELDS[kind]:
            raise BadRecord(tr(CUT_SHORT))
        if kind == "GSA":
            self._pdop = self._pdop or source.quality(fields[15])
        elif kind == "GGA":
            self._position(fields)
        elif fields[1]:
            self._move_to(fields[1])
            if kind == "GST":
                north, east, up = map(source.quality, fields[6:9])
                self._sigmas = in_plan(north, east), up
            elif kind == "ZDA":
                self._date(*fields[2:5])
            elif fields[2] == "A" and len(date := fields[9]) == 6:
                self._date(date[:2], date[2:4], ("20" if date[4:] < "80" else "19") + date[4:])

    def finish(self) -> None:
        self._close()
        measurements = self._source.file.measurements
        if measurements and not is_dated(self._day):
            self._source.warn(
                tr_later(
                    "No RMC or ZDA sentence gives the date, so only the time of day is known."
                ),
                measurements[0].line,
            )

    def _position(self, fields: list[str]) -> None:
        source = self._source
        if fields[6] in ("0", ""):
            return source.warn(tr_later("The receiver had no position."))
        epoch = source.start()
        epoch.lat = _degrees(fields[2], fields[3], "NS", 90)
        epoch.lon = _degrees(fields[4], fields[5], "EW", 180)
        self._move_to(fields[1])
        if self._epoch and (self._epoch.lat, self._epoch.lon) == (epoch.lat, epoch.lon):
            return source.note(tr_later("It repeats the epoch before it, and was passed over."))
        epoch.solution = _SOLUTIONS.get(fields[6], SolutionType.OTHER)
        epoch.satellites, epoch.hdop = source.count(fields[7]), source.quality(fields[8])
        height, separation = self._length(*fields[9:11]), self._length(*fields[11:13])
        if height is None or separation is None:
            source.warn(
                tr_later("The height or the geoid separation is missing, so no height is known.")
            )
        else:
            epoch.ellipsoidal = height + separation
        source.add(epoch)
        source.above_mark(epoch, None)
        if self._epoch:
            self._close()
        self._epoch = epoch
        return None

    def _length(self, text: str, unit: str) -> float | None:
        in_feet = unit.upper() == "F"
        if in_feet:
            self._source.note(IN_FEET)
        return self._source.optional(text, HEIGHT, FOOT if in_feet else 1.0)

    def _move_to(self, text: str) -> None:
        match = _TIME.fullmatch(text)
        if not match:
            raise BadRecord(tr("“{cell}” is not a time.", cell=quoted(text)))
        time = timedelta(seconds=int(match[1]) * 3600 + int(match[2]) * 60 + float(match[3]))
        if self._time is not None and time != self._time:
            self._close()
            if self._time - time > _HALF_A_DAY:
                self._day += _DAY
        self._time = time

    def _date(self, day: str, month: str, year: str) -> None:
        with suppress(ValueError, OverflowError):
            today = datetime(int(year), int(month), int(day), tzinfo=UTC)
            if not 1980 < today.year < 2200:
                return
            for earlier in self._source.file.measurements if not is_dated(self._day) else ():
                earlier.start = earlier.start and earlier.start + (today - self._day)
            self._day = today

    def _close(self) -> None:
        if self._epoch and self._time is not None:
            self._epoch.start, self._epoch.pdop = self._day + self._time, self._pdop
            self._epoch.sigma_plan, self._epoch.sigma_h = self._sigmas
        self._epoch, self._pdop, self._sigmas = None, None, (None, None)


def _degrees(text: str, side: str, sides: str, largest: int) -> float:
    match = _ANGLE.fullmatch(text)
    value = int(match[1]) + float(match[2]) / 60 if match else 999
    if value > largest or side not in tuple(sides):
        raise BadRecord(
            tr("“{cell}” is not a latitude or longitude.", cell=quoted(f"{text},{side}"))
        )
    return value if side == sides[0] else -value
