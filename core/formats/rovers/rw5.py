"""RW5 of Carlson's SurvCE and SurvPC, the records of a rover. The lines that follow a GPS
record hold its grid result, its time and its quality. Other programs write EP in place of GPS."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...gnss.measurement import Measurement, ProtocolItem
from ...i18n import tr, tr_later
from ...text import quoted, tidy
from ..rw5_records import BEGIN_MARK, LINE_MARK, METRES, RECORD_TYPE, SIGHTS, record_of, with_mark
from ..text.rows import CUT_SHORT
from . import rw5_ep
from .rw5_ep import Fields
from .rw5_quality import add_quality
from .source import (
    ANTENNA,
    DELETED,
    GRID,
    HEIGHT,
    IN_FEET,
    LATITUDE,
    LONGITUDE,
    NOT_MEASURED,
    OF_A_BASE,
    BadRecord,
    Range,
    RoverSource,
    number,
)

NAME = "RW5"
_TELLING = re.compile(r"\s*(GPS,PN.*,LA|BP,PN.*,LA|EP,TM.*,LA)")
_PACKED = re.compile(r"([-+]?)(\d{1,3})\.([0-5]\d)([0-5]\d|60(?=0*$))(\d{0,20})", re.ASCII)
_PROGRAM = re.compile(r"--(.*\b(?:Surv(?:CE|PC|Pad)|Cube-a)\b.*\bVersion .*)")
_DETAILS = {
    "Equipment": ProtocolItem.RECEIVER,
    "Antenna Type": ProtocolItem.ANTENNA,
    "User Defined": ProtocolItem.SYSTEM,
    "Projection": ProtocolItem.SYSTEM,
    "RTK Method": ProtocolItem.METHOD,
    "Geoid Separation File": ProtocolItem.GEOID,
    "Localization File": ProtocolItem.LOCAL_KEY,
}
_VECTORS = ("G0", "G1", "G2", "G3", "G4", "CV")
_MAY_BE_PACKED = tr_later(
    "The latitude and longitude were read as decimal degrees, but could be DD.MMSS, and no grid "
    "coordinates confirm them. Check one point."
)
_HIGHEST_GEOID = 110  # metres from the ellipsoid, anywhere


def recognises(lines: Sequence[str]) -> bool:
    """Return whether any record is a rover's or a base's position."""
    return any(map(_TELLING.match, lines))


def read(source: RoverSource) -> None:
    """Add the GPS records with their grid results, without those that the controller deleted
    later."""
    reader = _Rw5RoverReader(source)
    for line in map(tidy, source):
        try:
            if line.startswith("--"):
                reader.comment(line)
            elif not line.startswith((";", "#")):
                reader.record(line)
        except BadRecord as cause:
            source.leave_out(cause)
    reader.drop_unnamed()
    for measurement in source.file.measurements:
        for mark in reader.marks.get(measurement.line, ()):
            measurement.code = with_mark(measurement.code, mark)
        if measurement.line in reader.doubtful_angles and not measurement.grid:
            source.warn(_MAY_BE_PACKED, measurement.line)
        if measurement.line in reader.deleted:
            source.note(DELETED, measurement.line)
    source.file.measurements = [m for m in source.file.measurements if m.line not in reader.deleted]


class _Rw5RoverReader:
    def __init__(self, source: RoverSource) -> None:
        self._source = source
        self._metres = 1.0
        self._antenna: float | None = None
        self._mount_point = ""
        self._current: Measurement | None = None
        self._readings: dict[str, int] = {}
        self._lines_of: dict[str, list[int]] = {}
        self._unnamed: Measurement | None = None  # of an EP record
        self._passed_over = ""  # why the records that come next belong to no point
        self._begins = False  # whether the next position begins a line
        self.marks: dict[int, list[str]] = {}  # by the line of a measurement
        self.deleted: set[int] = set()
        self.doubtful_angles: set[int] = set()

    def record(self, line: str) -> None:
        source = self._source
        kind, fields = record_of(line)
        if kind in _VECTORS:
            return
        if kind in ("GS", "GT", "BL"):
            self._of_position(kind, fields, line)
        elif kind in ("HCDP", "HCRV") and (measurement := self._unnamed or self._current):
            rw5_ep.add_circumstances(source, measurement, line)
        elif len(kind) == 4 and RECORD_TYPE.fullmatch(kind) and "," in line:
            source.note(NOT_MEASURED)
        elif kind in ("GPS", "EP", "BP"):
            self._begin(kind, fields, line)
        else:
            self._current = None
            self._other(kind, fields, line)

    def drop_unnamed(self) -> None:
        """Name the line of a position that is still waiting for its number."""
        if self._unnamed:
            cause = tr_later("No BL or GS record names this position, so it is not used.")
            self._source.warn(cause, self._unnamed.line)
        self._unnamed = None

    def _begin(self, kind: str, fields: Fields, line: str) -> None:
        self.drop_unnamed()
        self._current = None
        self._passed_over = OF_A_BASE if kind == "BP" else rw5_ep.why_no_point(fields)
        if self._passed_over:
            self._source.note(self._passed_over)
        elif kind == "GPS":
            self._position(fields, line)
        else:
            self._unnamed = rw5_ep.position_of(self._source, fields, self._metres)
            if all(_PACKED.fullmatch(fields[angle]) for angle in ("LA", "LN")):
                self.doubtful_angles.add(self._source.line)

    def _of_position(self, kind: str, fields: Fields, line: str) -> None:
        """Read a record that adds to the position before it."""
        if kind == "BL":
            fields = rw5_ep.baseline_fields(fields)
            if self._unnamed and (why := rw5_ep.why_no_point(fields)):
                self._source.note(why, self._unnamed.line)
                self._unnamed, self._passed_over = None, why
        if self._passed_over:
            self._source.note(self._passed_over)
            self._passed_over = "" if kind == "GS" else self._passed_over
            return
        if (measurement := self._unnamed) and kind != "GT":
            self._unnamed = None
            measurement.name = self._source.start(fields.get("PN", "")).name
            measurement.antenna_height = self._antenna
            self._add(measurement)
        if self._current is None or fields.get("PN") != self._current.name:
            self._current = None
            raise BadRecord(tr("It follows no GPS record of its point."))
        self._current.code = self._current.code or fields["--"]
        if kind == "BL":
            rw5_ep.with_method(self._current, fields)
        else:
            self._grid_or_time(self._current, kind, fields, line)

    def _other(self, kind: str, fields: Fields, line: str) -> None:
        source = self._source
        if kind == "MO":
            self._mode(fields)
        elif kind == "LS":
            if "HR" in fields:
                self._antenna = source.optional(fields["HR"], ANTENNA, self._metres)
        elif kind == "AH":
            if fields.get("DC") == "2":  # the rover's, and not the base's
                self._antenna = source.optional(fields.get("RA", ""), ANTENNA, self._metres)
        elif kind == "JB":
            source.detail(ProtocolItem.JOB, fields.get("NM", ""))
        elif kind in SIGHTS:
            source.warn(
                tr_later(
                    "It is a total station's record. Run “Compute a field book” (krovak:fieldbook) "
                    "on this file too."
                )
            )
        elif RECORD_TYPE.fullmatch(kind) and "," in line:
            source.note(NOT_MEASURED)
        else:
            self.drop_unnamed()  # the line may have been the next position
            raise BadRecord(tr("It is not an RW5 record."))

    def comment(self, line: str) -> None:
        label, _, value = (part.strip() for part in line[2:].partition(":"))
        if mark := LINE_MARK.match(line):
            if mark[1] == BEGIN_MARK:
                self._begins = True
            elif measurements := self._source.file.measurements:
                self.marks.setdefault(measurements[-1].line, []).append(mark[1])
        elif label in _DETAILS:
            self._detail(_DETAILS[label], value)
        elif label == "Deleted Point ID(s)":
            for name in value.partition(" from the")[0].split(","):
                self.deleted.update(self._lines_of.pop(name.strip(), ()))
        elif program := len(line) < 200 and _PROGRAM.fullmatch(line):
            self._source.detail(ProtocolItem.PROGRAM, program[1])
        elif (self._current or self._unnamed) and line.startswith(("--GS,", "--GT,")):
            self._of_position(*record_of(line[2:]), line)
        elif self._current:
            add_quality(self._source, self._current, line, self._readings, self._metres)

    def _mode(self, fields: Fields) -> None:
        if fields.get("UN") not in METRES:
            raise self._source.error(tr("These units are not known."))
        self._metres = METRES[fields["UN"]]
        if self._metres != 1:
            self._source.note(IN_FEET)

    def _detail(self, kind: ProtocolItem, value: str) -> None:
        if kind is ProtocolItem.ANTENNA:
            value = value.partition(",")[0].strip("[]").removesuffix("NONE")
        elif kind in (ProtocolItem.GEOID, ProtocolItem.LOCAL_KEY):
            value = re.split(r" [NS]\d\d\D{1,3}\d\d'", value.rpartition("\\")[2])[0]
        elif kind is ProtocolItem.METHOD:
            self._mount_point = value.partition("NTRIP ")[2]
        if value != "None":
            self._source.detail(kind, value)

    def _position(self, fields: Fields, line: str) -> None:
        _check_whole(fields, line)
        measurement = self._source.start(fields.get("PN", ""), fields["--"])
        measurement.lat = _unpacked(fields.get("LA", ""), LATITUDE)
        measurement.lon = _unpacked(fields.get("LN", ""), LONGITUDE)
        measurement.ellipsoidal = number(fields["EL"], HEIGHT, self._metres)
        self._add(measurement)
        self._source.above_mark(measurement, self._antenna)

    def _add(self, measurement: Measurement) -> None:
        measurement.mount_point = self._mount_point
        self._source.add(measurement)
        if self._metres != 1:
            self._source.warn(
                tr_later("In a job in feet, the ellipsoidal height may be in metres. Check one.")
            )
        if self._begins:
            self.marks[measurement.line], self._begins = [BEGIN_MARK], False
        self._current = measurement
        self._readings = {}
        self._lines_of.setdefault(measurement.name, []).append(measurement.line)

    def _grid_or_time(self, measurement: Measurement, kind: str, fields: Fields, line: str) -> None:
        source = self._source
        if kind == "GT":
            measurement.start, measurement.end = (
                source.gps_time(fields.get(f"{end}W", ""), fields.get(f"{end}T", ""), 0.001)
                for end in "SE"
            )
            if not (measurement.start and measurement.end):
                measurement.start = measurement.end = None
                raise BadRecord(tr(CUT_SHORT))
            return
        _check_whole(fields, line)
        east, north = (number(fields.get(axis, ""), GRID, self._metres) for axis in "EN")
        measurement.grid, measurement.grid_height = (
            (east, north),
            number(fields["EL"], HEIGHT, self._metres),
        )
        # Which unit a job in feet has there is not documented, but the grid's height tells.
        as_written = (measurement.ellipsoidal or 0) / self._metres
        off = [
            abs(height - measurement.grid_height)
            for height in (as_written, measurement.ellipsoidal or 0)
        ]
        if off[0] < _HIGHEST_GEOID < off[1]:
            measurement.ellipsoidal = as_written


def _check_whole(fields: Fields, line: str) -> None:
    """A height comes last but for the note, and has at least millimetres."""
    if "EL" not in fields or not (",--" in line or re.search(r"\.\d{3}", fields["EL"])):
        raise BadRecord(tr(CUT_SHORT))


def _unpacked(text: str, within: Range) -> float:
    """Read DD.MMSSsss as text, since a double would turn 46.57 into 46°56'99.99" instead."""
    whole, _, rest = text.partition(".")
    match = _PACKED.fullmatch(f"{whole}.{rest:0<4}")
    if match:
        sign, degrees, minutes, seconds, decimals = match.groups()
        value = int(degrees) + int(minutes) / 60 + float(f"{seconds}.{decimals}") / 3600
        if value <= within[1]:
            return -value if sign == "-" else value
    raise BadRecord(tr("“{cell}” is not an angle in the form DD.MMSS.", cell=quoted(text)))
