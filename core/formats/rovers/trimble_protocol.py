"""The text protocol that Czech Trimble controllers print. Only its first table has each
measurement; the later ones repeat or average them. It has S-JTSK, and no ETRS89."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from ...gnss.measurement import Measurement, ProtocolItem, SolutionType
from ...gnss.times import from_civil_clock
from ...i18n import tr, tr_later
from ...text import fold, tidy
from ..text.rows import CUT_SHORT
from .source import (
    ANTENNA,
    CIVIL_TIME,
    GRID,
    HEIGHT,
    NO_ANTENNA,
    BadRecord,
    RoverSource,
    number,
)

NAME = "Trimble protokol GNSS"
_N, _LARGE = r"-?\d{1,5}[.,]\d+", r"-?\d{6,7}[.,]\d+"
_ROW = re.compile(
    rf"(?P<unfixed>! ?NoFix ?! ?)?(?P<name>.{{1,60}}?)(?P<rms> ?#)? (?P<first>{_LARGE}) "
    rf"(?P<second>{_LARGE}) (?:(?P<z>{_N}) )?(?P<plan>{_N}) (?P<height>{_N}) \*?(?P<pdop>{_N})"
    r"(?: ?\*)?(?P<rest>(?: .*)?)",
    re.ASCII,
)
_CIRCUMSTANCES = re.compile(
    rf"(?P<network>.{{0,40}}?) (?P<satellites>\d{{1,3}}) (?:(?P<antenna>{_N}) )?"
    r"(?:(?P<reference>[A-Z]{2}) )?(?P<day>\d\d?)\.(?P<month>\d\d?)\.?(?P<year>20\d\d)? "
    r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d))? (?P<seconds>\d{1,6}(?:[.,]\d+)?)"
    r"(?P<rest>(?: .*)?)",
    re.ASCII,
)
_KINDS = re.compile("^ (Kontrolni|Pouzit pro prumer|Vytyceny|Horizontalni odsazeni)")
_DETAILS = {
    "firma": ProtocolItem.CONTRACTOR,
    "zakazka": ProtocolItem.JOB,
    "meril": ProtocolItem.OPERATOR,
    "pristroj": ProtocolItem.RECEIVER,
    "souradnicovy system": ProtocolItem.SYSTEM,
    "zona": ProtocolItem.SYSTEM,
    "model kvazigeoidu": ProtocolItem.GEOID,
}
_REFERENCES = {
    "FC": tr_later("phase centre"),
    "SZ": tr_later("bottom of the antenna mount"),
    "SN": tr_later("centre of the bumper"),
    "SR": tr_later("bottom of the quick release"),
}


def recognises(lines: Sequence[str]) -> bool:
    """Return whether one of the first lines heads point numbers, precisions and PDOP."""
    return any(_is_header(fold(line[:300])) for line in lines[:200])


def read(source: RoverSource) -> None:
    """Add the rows of the first table, and the details that stand above it."""
    header = ""
    job_day = None
    marks_unfixed = False
    for line in map(tidy, source):
        plain = fold(line)
        label, _, value = line.partition(":")
        if _is_header(plain):
            header = plain
        elif plain.startswith(("*", "cislo bodu", "hodnoty", "body oznacene", "protokol gnss")):
            header = ""
            marks_unfixed = marks_unfixed or "nofix" in plain
        elif header and re.search(r"\d", line):
            try:
                source.add(_measurement(source, line, "datum" in header, job_day))
            except BadRecord as cause:
                source.leave_out(cause)
        elif fold(label) in _DETAILS:
            source.detail(_DETAILS[fold(label)], value)
        elif label.endswith(" SW"):
            source.detail(ProtocolItem.PROGRAM, label.removesuffix("SW"), value)
        elif fold(label) == "datum":
            with suppress(ValueError):
                job_day = datetime.strptime(value.replace(" ", ""), "%d.%m.%Y")
    # Only the legend under the table says that an unmarked point was fixed.
    for measurement in source.file.measurements if marks_unfixed else ():
        measurement.solution = measurement.solution or SolutionType.FIXED


def _is_header(plain: str) -> bool:
    return plain.startswith("cislo bodu") and "presnost" in plain and "pdop" in plain


def _measurement(
    source: RoverSource, line: str, is_full: bool, job_day: datetime | None
) -> Measurement:
    row = _ROW.fullmatch(line)
    more = row and is_full and _CIRCUMSTANCES.fullmatch(row["rest"])
    if not row or (is_full and not more):
        raise BadRecord(tr(CUT_SHORT))
    measurement = source.start(row["name"], _KINDS.sub("", (more or row)["rest"]))
    measurement.grid = number(row["first"], GRID), number(row["second"], GRID)
    measurement.grid_height = source.optional(row["z"] or "", HEIGHT)
    measurement.sigma_plan, measurement.sigma_h = (
        source.quality(row["plan"]),
        source.quality(row["height"]),
    )
    measurement.pdop = source.quality(row["pdop"])
    measurement.solution = SolutionType.FLOAT if row["unfixed"] else None
    if row["rms"]:
        source.warn(tr_later("The controller marks its RMS as over the tolerance."))
    if more:
        measurement.mount_point = re.sub(r"^\d\b ?", "", more["network"].strip())
        measurement.satellites = int(more["satellites"])
        measurement.antenna_height = source.optional(more["antenna"] or "", ANTENNA)
        if not measurement.antenna_height:
            source.warn(NO_ANTENNA)
        if more["reference"] in _REFERENCES:
            source.detail(ProtocolItem.ANTENNA_REFERENCE, tr(_REFERENCES[more["reference"]]))
        measurement.start = _start(source, more, job_day)
        seconds = number(more["seconds"], GRID)
        measurement.end = measurement.start and measurement.start + timedelta(seconds=seconds)
        # What is headed as the start is the minute in which the point was stored.
        measurement.time_doubt = seconds + (0 if more["second"] else 60)
    return measurement


def _start(source: RoverSource, row: re.Match[str], job_day: datetime | None) -> datetime | None:
    """Return a row's time. It has no year, so it takes the one that brings it nearest to the job's
    date."""
    month, day, hour, minute = map(int, row.group("month", "day", "hour", "minute"))
    years = [int(row["year"])] if row["year"] else []
    if job_day and 1980 < job_day.year < 2200 and not years:
        years = [job_day.year + step for step in (-1, 0, 1)]
    clocks = []
    for year in years:
        with suppress(ValueError):
            clocks.append(datetime(year, month, day, hour, minute, int(row["second"] or 0)))
    if not clocks:
        source.warn(tr_later("Its date, or the year in the heading, cannot be read."))
        return None
    source.note(CIVIL_TIME)
    return from_civil_clock(min(clocks, key=lambda clock: abs(clock - (job_day or clock))))
