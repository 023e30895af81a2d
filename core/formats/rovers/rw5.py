"""RW5 of Carlson's SurvCE and SurvPC, the records of a rover. The comment lines that follow a GPS
record hold its grid result, its time and its quality."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...gnss.measurement import Measurement, ProtocolItem, SolutionType
from ...i18n import tr, tr_later
from ...text import quoted, tidy
from ..rw5_records import METRES, RECORD_TYPE, SIGHTS, record_of
from ..text.rows import CUT_SHORT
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
_TELLING = re.compile(r"\s*(GPS,PN.*,LA|BP,PN.*,LA)")
_PACKED = re.compile(r"([-+]?)(\d{1,3})\.([0-5]\d)([0-5]\d|60(?=0*$))(\d{0,20})", re.ASCII)
_READINGS = re.compile(r"--(Valid|Fixed|Float) Readings: ?(\d{1,6}) of \d", re.ASCII)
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
_VECTORS = ("G0", "G1", "G2", "G3", "G4")
_HIGHEST_GEOID = 110  # metres from the ellipsoid, anywhere

Fields = dict[str, str]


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
    for measurement in source.file.measurements:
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
        self.deleted: set[int] = set()

    def record(self, line: str) -> None:
        source = self._source
        kind, fields = record_of(line)
        if kind in _VECTORS:
            return
        self._current = None
        if kind == "GPS":
            self._position(fields, line)
        elif kind == "MO":
            self._mode(fields)
        elif kind == "LS":
            if "HR" in fields:
                self._antenna = source.optional(fields["HR"], ANTENNA, self._metres)
        elif kind == "JB":
            source.detail(ProtocolItem.JOB, fields.get("NM", ""))
        elif kind == "BP":
            source.note(OF_A_BASE)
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
            raise BadRecord(tr("It is not an RW5 record."))

    def comment(self, line: str) -> None:
        label, _, value = (part.strip() for part in line[2:].partition(":"))
        if label in _DETAILS:
            self._detail(_DETAILS[label], value)
        elif label == "Deleted Point ID(s)":
            for name in value.partition(" from the")[0].split(","):
                self.deleted.update(self._lines_of.pop(name.strip(), ()))
        elif program := len(line) < 200 and _PROGRAM.fullmatch(line):
            self._source.detail(ProtocolItem.PROGRAM, program[1])
        elif self._current and line.startswith(("--GS,", "--GT,")):
            self._grid_or_time(self._current, line)
        elif self._current:
            self._quality(self._current, line)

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
        measurement.mount_point = self._mount_point
        self._source.add(measurement)
        self._source.above_mark(measurement, self._antenna)
        if self._metres != 1:
            self._source.warn(
                tr_later("In a job in feet, the ellipsoidal height may be in metres. Check one.")
            )
        self._current = measurement
        self._readings = {}
        self._lines_of.setdefault(measurement.name, []).append(measurement.line)

    def _grid_or_time(self, measurement: Measurement, line: str) -> None:
        source = self._source
        kind, fields = record_of(line[2:])
        if fields.get("PN") != measurement.name:
            self._current = None
            raise BadRecord(tr("It follows no GPS record of its point."))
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

    def _quality(self, measurement: Measurement, line: str) -> None:
        if readings := _READINGS.match(line):
            counts = self._readings
            counts[readings[1]] = int(readings[2])
            measurement.records = counts.get("Valid")
            if counts.get("Float") or counts.get("Fixed", 1e9) < counts.get("Valid", 0):
                measurement.solution = SolutionType.FLOAT
            elif measurement.records and "Fixed" in counts:
                measurement.solution = measurement.solution or SolutionType.FIXED
            return
        # The summary line comes after the averages, where there are both.
        average = re.match(r"--(.{4,20}) Avg: ?(\S+) ", line)
        values = {average[1]: average[2]} if average else dict(_summary(line))
        source, metres = self._source, self._metres

        def first(*labels: str) -> str:
            return next((values[label] for label in labels if label in values), "")

        if measurement.solution in (None, SolutionType.FIXED) and "STATUS" in values:
            measurement.solution = source.solution(values["STATUS"].rstrip("+"))
        measurement.satellites = (
            source.count(first("SATS", "Number of Satellites")) or measurement.satellites
        )
        measurement.pdop = source.quality(first("PDOP")) or measurement.pdop
        measurement.gdop = source.quality(first("GDOP")) or measurement.gdop
        measurement.hdop = source.quality(first("HDOP")) or measurement.hdop
        measurement.sigma_plan = (
            source.quality(first("HSDV", "HRMS"), metres) or measurement.sigma_plan
        )
        measurement.sigma_h = source.quality(first("VSDV", "VRMS"), metres) or measurement.sigma_h


def _summary(line: str) -> list[tuple[str, str]]:
    """Return the labels and values of a summary line. The last counts only if it has decimals,
    since the line may be cut anywhere."""
    pairs = re.findall(r"\b([A-Z]{4,6}): ?([^,]*)", line)
    is_cut = pairs and line.endswith(pairs[-1][1]) and re.fullmatch(r"\d*\.?", pairs[-1][1])
    return pairs[:-1] if is_cut else pairs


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
