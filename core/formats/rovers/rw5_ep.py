"""The RW5 of South, Stonex and SurPad, whose GNSS records are those of TDS.

An EP record has a position but no name. The BL or GS record after it names the point. The codes
of the method and the class are those of Total Open Station's digest of the TDS format.
"""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime

from ...gnss.measurement import Measurement, SolutionType
from ...gnss.times import from_civil_clock
from ...i18n import tr, tr_later
from ..text.rows import CUT_SHORT
from .source import (
    CIVIL_TIME,
    DELETED,
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    NOT_MEASURED,
    OF_A_BASE,
    BadRecord,
    RoverSource,
    number,
)

Fields = dict[str, str]

_SOLUTIONS = {
    "2": SolutionType.SINGLE,
    "3": SolutionType.FLOAT,
    "4": SolutionType.FIXED,
    "6": SolutionType.DGPS,
    "7": SolutionType.DGPS,
}
_KEYED_OR_COPIED, _DELETED_CLASSES = ("1", "5"), ("6", "7", "8", "9", "10")
_AFTER_NOTE = re.compile(r"(?:^|,)(GM|CL|HP|VP)([0-9.]*)(?=,|$)")
_INSTANT = re.compile(r"(20\d\d)Y(\d\d)M(\d\d)D(\d\d)H(\d\d)M(\d\d)S", re.ASCII)
_COUNT = re.compile(r",(EPCH|NALL)(\d{1,6})(?=,|$)", re.ASCII)


def position_of(source: RoverSource, fields: Fields, metres: float) -> Measurement:
    """Read an EP record. Its angles are decimal degrees, and its height is the mark's."""
    if not re.search(r"\.\d{3}", fields.get("HT", "")) and "RH" not in fields:
        raise BadRecord(tr(CUT_SHORT))
    measurement = Measurement(source.file.name, source.line)
    measurement.lat = number(fields.get("LA", ""), LATITUDE)
    measurement.lon = number(fields.get("LN", ""), LONGITUDE)
    measurement.ellipsoidal = number(fields.get("HT", ""), HEIGHT, metres)
    measurement.solution = _SOLUTIONS.get(fields.get("GM", ""))
    measurement.sigma_plan = source.quality(fields.get("RH", ""), metres)
    measurement.sigma_h = source.quality(fields.get("RV", ""), metres)
    measurement.hdop = source.quality(fields.get("DH", ""))
    return measurement


def baseline_fields(fields: Fields) -> Fields:
    """Return the fields of a BL record, in which some stand after the note."""
    note = fields["--"]
    return {**fields, **dict(_AFTER_NOTE.findall(note)), "--": _AFTER_NOTE.sub("", note)}


def with_method(measurement: Measurement, fields: Fields) -> None:
    """Take a baseline's solution, unless the position's own is known to be a worse one."""
    if measurement.solution in (None, SolutionType.FIXED):
        measurement.solution = _SOLUTIONS.get(fields.get("GM", ""), measurement.solution)


def why_no_point(fields: Fields) -> str:
    """Return why an EP or BL record is no measured point, or nothing if it is one."""
    if fields.get("CL") in _DELETED_CLASSES:
        return DELETED
    if fields.get("DC", "").upper() in ("1", "BASE"):
        return OF_A_BASE
    return NOT_MEASURED if fields.get("GM") in _KEYED_OR_COPIED else ""


def add_circumstances(source: RoverSource, measurement: Measurement, line: str) -> None:
    """Take the DOP of an HCDP record, or the times and counts of an HCRV record.

    Only these times have a date. That of the job may be days old, and its order of day and month
    differs between programs.
    """
    if dop := re.match(r"HCDP, ?DOP ?([^,]*),", line):
        measurement.pdop = source.quality(dop[1])
        if measurement.hdop == measurement.pdop:  # some programs write the PDOP there too
            measurement.hdop = None
    elif line.startswith("HCRV"):
        counts = {name: int(value) for name, value in _COUNT.findall(line)}
        measurement.records, measurement.satellites = counts.get("EPCH"), counts.get("NALL")
        with suppress(ValueError):  # no such day, or not two instants
            measurement.start, measurement.end = (
                from_civil_clock(datetime.strptime("".join(parts), "%Y%m%d%H%M%S"))
                for parts in _INSTANT.findall(line)
            )
            source.note(CIVIL_TIME)
        if not measurement.start:
            source.warn(tr_later("A value cannot be read, and is taken as not known."))
