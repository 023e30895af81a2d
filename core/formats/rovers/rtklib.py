"""RTKLIB's .pos in latitude, longitude and height. The last header line names the columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from ...gnss.measurement import ProtocolItem, SolutionType
from ...gnss.times import UTC, from_gps_clock, week_clock
from ...i18n import tr, tr_later
from ...text import quoted, tidy
from ..text.rows import CUT_SHORT
from .source import (
    ANTENNA,
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    MOST_MEASUREMENTS,
    OF_WEEK,
    WEEK,
    BadRecord,
    RoverSource,
    in_plan,
    number,
    too_many,
)

NAME = "RTKLIB .pos"
_HEADER = re.compile(r"\s*%\s*(GPST|UTC|JST)[\s,;].*[\s,;]Q[\s,;]+ns\b")
_POSITION = ["latitude(deg)", "longitude(deg)", "height(m)"]
_CLOCK = re.compile(r"((?:19|20)\d\d)[/-](\d\d)[/-](\d\d) (\d\d):(\d\d):(\d\d(?:[.,]\d{1,9})?)")
_SOLUTIONS = {
    "1": SolutionType.FIXED,
    "2": SolutionType.FLOAT,
    "3": SolutionType.DGPS,
    "4": SolutionType.DGPS,
    "5": SolutionType.SINGLE,
    "6": SolutionType.PPP,
}
_DETAILS = {
    "program": ProtocolItem.PROGRAM,
    "pos mode": ProtocolItem.METHOD,
    "elev mask": ProtocolItem.MASK,
}


def recognises(lines: Sequence[str]) -> bool:
    """Return whether a comment line is RTKLIB's header of the columns."""
    return any(_HEADER.match(line[:400]) for line in lines[:500])


def read(source: RoverSource) -> None:
    """Add an epoch for each line. A solution in another datum or form than decimal degrees is
    refused."""
    reader = _RtklibReader(source)
    if source.text_file.path.read_bytes().count(b"\n") > MOST_MEASUREMENTS + 500:
        raise too_many(source.file.name)
    for line in source:
        try:
            if line.lstrip().startswith("%"):
                reader.comment(tidy(line))
            elif not line.lstrip().startswith("#"):
                reader.epoch(line)
        except BadRecord as cause:
            source.leave_out(cause)


class _RtklibReader:
    def __init__(self, source: RoverSource) -> None:
        self._source = source
        self._is_ellipsoidal = True
        self._columns: list[str] = []
        self._marks = ""
        self._antenna: float | None = None

    def comment(self, line: str) -> None:
        source = self._source
        label, _, value = line.lstrip("% ").partition(":")
        if _HEADER.match(line[:400]):
            self._marks = "," if "," in line else ";"
            self._columns = line.lstrip("% ").replace(self._marks, " ").split()
            if self._columns[1:4] != _POSITION or self._columns[0] == "JST":
                raise source.error(
                    tr(
                        "Only latitude and longitude in decimal degrees are read, with GPST or "
                        "UTC. Choose that solution format in RTKLIB."
                    )
                )
        elif "lat/lon/height=" in label:
            if "WGS84" not in label:
                raise source.error(tr("Only the datum WGS84 is read. Choose it in RTKLIB."))
            self._is_ellipsoidal = "ellipsoidal" in label
        elif label.strip() == "antenna1":
            kind, _, offsets = value.rpartition("(")
            source.detail(ProtocolItem.ANTENNA, kind)
            self._antenna = source.optional(offsets.strip(" )").rpartition(" ")[2], ANTENNA) or None
        elif label.strip() in _DETAILS:
            source.detail(_DETAILS[label.strip()], value.removesuffix("deg"))

    def epoch(self, line: str) -> None:
        source = self._source
        cells = line.replace(self._marks or ";", " ").split()
        if not self._columns:
            raise BadRecord(tr("It stands before the header."))
        if len(cells) <= len(self._columns):  # the time takes two
            raise BadRecord(tr(CUT_SHORT))
        if len(cells) > len(self._columns) + 1:
            raise BadRecord(tr("It has more cells than the header."))
        epoch = source.start()
        row = dict(zip(self._columns, cells[1:]))
        epoch.lat, epoch.lon = number(cells[2], LATITUDE), number(cells[3], LONGITUDE)
        clock = _clock(*cells[:2])
        epoch.start = clock if self._columns[0] == "UTC" else from_gps_clock(clock)
        if self._is_ellipsoidal:
            epoch.ellipsoidal = number(cells[4], HEIGHT)
        else:
            source.warn(tr_later("The heights are above RTKLIB's own geoid, and were not used."))
        epoch.solution = _SOLUTIONS.get(row.get("Q", ""), SolutionType.OTHER)
        epoch.satellites = source.count(row.get("ns", ""))
        north, east = source.quality(row.get("sdn(m)", "")), source.quality(row.get("sde(m)", ""))
        epoch.sigma_plan = in_plan(north, east)
        epoch.sigma_h = source.quality(row.get("sdu(m)", ""))
        source.add(epoch)
        if self._antenna:  # RTKLIB has taken it off
            epoch.antenna_height = self._antenna
        else:
            source.above_mark(epoch, None)


def _clock(first: str, second: str) -> datetime:
    """Read a week and its seconds, or a date and a time."""
    if first.isdigit():
        return week_clock(number(first, WEEK), number(second, OF_WEEK))
    with suppress(ValueError):
        if match := _CLOCK.fullmatch(f"{first} {second}"):
            year, month, day, hour, minute = map(int, match.groups()[:5])
            seconds = timedelta(seconds=number(match[6], OF_WEEK))
            return datetime(year, month, day, hour, minute, tzinfo=UTC) + seconds
    raise BadRecord(tr("“{cell}” is not a time.", cell=quoted(f"{first} {second}")))
