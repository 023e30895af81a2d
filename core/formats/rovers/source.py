"""What the readers of rover files share: values in their ranges, and the checks of a
measurement."""

from __future__ import annotations

from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import hypot

from ...errors import KrovakError
from ...findings import MOST_NAMED, Severity, on_lines
from ...gnss.measurement import Measurement, ProtocolItem, RoverFile, SolutionType
from ...gnss.times import from_gps_clock, week_clock
from ...i18n import tr, tr_later
from ...text import fold, quoted, read_number, tidy
from ..text.decoding import TextFile
from ..text.lines import LineReader, without_marks
from ..text.rows import CUT_SHORT

MOST_MEASUREMENTS = 1_000_000
# The values that can be, so that a damaged number is not taken for one.
Range = tuple[float, float]
LATITUDE, LONGITUDE, HEIGHT, GRID = (-90, 90), (-180, 180), (-1000, 30_000), (-1e8, 1e8)
ANTENNA, QUALITY, COUNT, WEEK, OF_WEEK = (-10, 100), (0, 1e4), (0, 1e7), (1, 9999), (0, 604_800)

IN_FEET = tr_later("The lengths are in feet, and were converted to metres.")
CIVIL_TIME = tr_later("The time names no zone, and was taken as Central European civil time.")
OF_A_BASE = tr_later("It is a base station, not a measured point.")
NOT_MEASURED = tr_later("It is no GNSS measurement, and was passed over.")
DELETED = tr_later("It was deleted in the controller, and was passed over.")
NO_ANTENNA = tr_later("The antenna height is missing or 0. Check the point's height.")

_SOLUTIONS = {
    SolutionType.FIXED: ("fix", "fixed", "fixni", "fixovane", "pevne"),
    SolutionType.FLOAT: ("float", "plovouci"),
    SolutionType.DGPS: ("dgps", "dgnss", "code", "sbas", "waas"),
    SolutionType.SINGLE: ("single", "autonomous", "auto"),
    SolutionType.PPP: ("ppp",),
}


class BadRecord(Exception):  # noqa: N818 - it ends in a warning, not in an error
    """The cause for which one record is left out."""


@dataclass(frozen=True)
class RoverOptions:
    """What the user has set. `antenna_height` serves where a file has none, and `progress` may
    raise to cancel."""

    encoding: str | None = None
    antenna_height: float | None = None
    progress: Callable[[float], None] = lambda _: None


class RoverSource(LineReader):
    """The lines of a rover's file, and the `file` that a format's reader builds from them."""

    def __init__(self, name: str, text: TextFile, options: RoverOptions) -> None:
        super().__init__(name, text, options.progress)
        self.file = RoverFile(name, left_out=self.skipped)
        self.text_file = text
        self.options = options
        self._left_out = 0
        self._strange_solutions: dict[str, list[int]] = {}

    def __iter__(self) -> Generator[str, None, None]:
        """Give the lines without the marks of a transfer, and name those that are only marks."""
        with closing(super().__iter__()) as lines:
            for written in lines:
                self.text = without_marks(written)
                if self.text == written or self.text.strip():
                    yield self.text
                else:
                    self.warn(tr_later("It stands before or after the records, and is not used."))

    def leave_out(self, cause: object) -> None:
        """Go on without the current record. The first twenty are named, and the rest counted."""
        self._left_out += 1
        if self._left_out <= MOST_NAMED:
            self.skip(str(cause))

    def refuse_row(self, cause: str) -> None:
        """Leave only that row out, as no other measurement depends on it."""
        self.leave_out(cause)

    def detail(self, kind: ProtocolItem, *parts: str) -> None:
        """Keep a fact for the protocol, such as the receiver, unless it is there already."""
        value = quoted(tidy(" ".join(parts)).strip(" ,"), 200)
        known = self.file.details.get(kind, [])
        if value and value not in known and len(known) < MOST_NAMED:
            self.file.details[kind] = [*known, value]

    def optional(self, text: str, within: Range, factor: float = 1.0) -> float | None:
        """Read a value that a measurement can do without. A damaged one gives None and a
        warning."""
        if not text.strip(" -"):
            return None
        try:
            return number(text, within, factor)
        except BadRecord:
            self.warn(tr_later("A value cannot be read, and is taken as not known."))
            return None

    def quality(self, text: str, factor: float = 1.0) -> float | None:
        """Read a DOP or a precision, where 0 stands for not known."""
        return self.optional(text, QUALITY, factor) or None

    def count(self, text: str) -> int | None:
        """Read a number of satellites or records, or None if there is none."""
        value = self.optional(text, COUNT)
        return None if value is None else round(value)

    def gps_time(self, week: str, seconds: str, factor: float = 1.0) -> datetime | None:
        """Return the UTC of a GPS week and its seconds, or None if either is missing."""
        weeks, rest = self.optional(week, WEEK), self.optional(seconds, OF_WEEK, factor)
        return None if weeks is None or rest is None else from_gps_clock(week_clock(weeks, rest))

    def solution(self, text: str) -> SolutionType | None:
        """Return the kind of solution that a word names. An unknown word gets a warning."""
        word = fold(text).removeprefix("network").removeprefix("rtk").strip(" _-")
        solution = next((kind for kind, words in _SOLUTIONS.items() if word in words), None)
        if text.strip() and not solution:
            strange, word = self._strange_solutions, quoted(text.strip())
            has_room = word in strange or len(strange) < MOST_NAMED
            strange.setdefault(word if has_room else "…", []).append(self.line)
        return solution

    def start(self, name: str = "", code: str = "") -> Measurement:
        """Begin a measurement of the current line, which counts once it is added."""
        if not name.strip() and not self.file.is_track:
            raise BadRecord(tr("The point number is missing."))
        return Measurement(self.file.name, self.line, name and tidy(name), code and tidy(code))

    def add(self, measurement: Measurement) -> None:
        """Add a measurement. One at latitude and longitude 0 is a bad record."""
        if measurement.lat == measurement.lon == 0:
            raise BadRecord(tr("It has no position."))
        self.file.measurements.append(measurement)
        if len(self.file.measurements) > MOST_MEASUREMENTS:
            raise too_many(self.file.name)

    def above_mark(self, measurement: Measurement, antenna: float | None) -> None:
        """Record how far above the mark a height is that was measured at the antenna."""
        antenna = self.options.antenna_height if antenna is None else antenna
        measurement.antenna_height = measurement.above_mark = antenna
        if antenna is None and self.file.is_track:
            measurement.above_mark = 0.0
            self.warn(
                tr_later("The heights are the antenna's. For the ground's, set ANTENNA_HEIGHT.")
            )
        elif antenna is None:
            self.warn(
                tr_later(
                    "The antenna height is missing, so the ellipsoidal height of the mark is not "
                    "known. Set ANTENNA_HEIGHT."
                )
            )
        elif not antenna and not self.file.is_track:
            self.warn(NO_ANTENNA)

    def finished(self) -> RoverFile:
        """Return the file with its epochs numbered, and with all that is to be said of its
        lines."""
        file = self.file
        for count, measurement in enumerate(file.measurements, 1):
            measurement.name = measurement.name or str(count)
            self._check(measurement)
        if self._left_out > MOST_NAMED:
            file.left_out.append(tr("Further faults: {count}.", count=self._left_out - MOST_NAMED))
        for finding in self.findings():
            (file.notes if finding.severity is Severity.NOTE else file.warnings).append(
                finding.text
            )
        for word, lines in self._strange_solutions.items():
            cause = tr("The kind of solution “{word}” is not one that is known.", word=word)
            file.warnings.append(on_lines(file.name, lines, cause))
        return file

    def _check(self, measurement: Measurement) -> None:
        if measurement.gdop and measurement.pdop and measurement.gdop < measurement.pdop:
            measurement.gdop = None
            self.note(
                tr_later("GDOP is under PDOP, which cannot be, and was not used."), measurement.line
            )
        if (
            measurement.start
            and measurement.end
            and not timedelta() <= measurement.end - measurement.start <= timedelta(days=7)
        ):
            measurement.start = measurement.end = None
            self.warn(
                tr_later("The start and the end do not fit, so the time is not known."),
                measurement.line,
            )
        if "\ufffd" in measurement.name + measurement.code:
            self.warn(tr_later("A letter of the number or the code is damaged."), measurement.line)


def in_plan(north: float | None, east: float | None) -> float | None:
    """Return the precision in plan, if those along both axes are known."""
    return hypot(north, east) if north and east else None


def number(text: str, within: Range, factor: float = 1.0) -> float:
    """Read a value that a measurement cannot do without. A bad one raises `BadRecord`."""
    value = read_number(text)
    if value is None:
        cell = quoted(text)
        raise BadRecord(tr("“{cell}” is not a number.", cell=cell) if cell else tr(CUT_SHORT))
    if not within[0] <= value * factor <= within[1]:
        raise BadRecord(tr("The value {cell} is out of range.", cell=quoted(text)))
    return value * factor


def too_many(name: str) -> KrovakError:
    """Return the refusal of a file with over a million measurements."""
    return KrovakError(
        tr("{origin} is over the limit of a million measurements. Split it.", origin=name)
    )
