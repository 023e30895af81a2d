"""What the CSV exports of field apps share. Columns are found by name, as versions differ."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing, suppress
from datetime import datetime, timedelta, timezone

from ...gnss.measurement import Measurement
from ...gnss.times import from_civil_clock
from ...i18n import tr, tr_later
from ...text import quoted, read_number
from ...units import FOOT, SEXAGESIMAL, US_FOOT, unpacked_degrees
from ..angles import read_angle
from ..text.rows import TableRow
from ..text.tables import first_headings, read_table
from ..text.titles import ColumnTitle, TableColumn, TableSubject
from ..text.unit_names import Quantity
from .source import (
    ANTENNA,
    CIVIL_TIME,
    GRID,
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    NO_ANTENNA,
    BadRecord,
    Range,
    RoverSource,
    in_plan,
    number,
)

OF_ANOTHER_APP = "of another app"  # for a title which shows that the others mean something else

_LENGTHS = ("east", "north", "elevation", "ellipsoidal", "antenna")
_DEVIATIONS = ("sigma_east", "sigma_north", "sigma_plan", "sigma_h")
_QUANTITIES = {
    "name": Quantity.POINT,
    **dict.fromkeys(("lat", "lon"), Quantity.GEOGRAPHIC),
    **dict.fromkeys((*_LENGTHS, *_DEVIATIONS), Quantity.LENGTH),
    **dict.fromkeys(("pdop", "gdop", "records", "satellites"), Quantity.COUNT),
}
_TIME = re.compile(
    r"(?:(?P<year>20\d\d)[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)|(?P<d>\d\d?)\. ?(?P<m>\d\d?)\. ?"
    r"(?P<y>20\d\d))[ T](?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>[0-5]\d(?:[.,]\d+)?))?"
    r" ?(?P<utc>UTC|GMT|Z)? ?(?:(?P<sign>[-+])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?",
    re.ASCII,
)


def table_of(names: Mapping[str, str]) -> TableSubject:
    """Describe an app's export by its titles, whose letters alone count, and our names for them."""
    columns = (
        TableColumn(
            name,
            _QUANTITIES.get(name, Quantity.TEXT),
            " ?".join(filter(str.isalnum, title)),
            "grid" if name in ("east", "north") else "",
        )
        for title, name in names.items()
    )
    return TableSubject(tuple(columns), _is_heading, key="name", is_export=True)


def has_columns(lines: Sequence[str], table: TableSubject, telling: set[str]) -> bool:
    """Return whether a header names a point, a position, and one of the `telling` columns."""
    return any(
        telling & set(heading.names) and OF_ANOTHER_APP not in heading.names
        for heading in first_headings(lines, table)
    )


def read_rows(
    source: RoverSource,
    table: TableSubject,
    read_row: Callable[[RoverSource, TableRow], None] | None = None,
) -> None:
    """Add a measurement for each row, or let `read_row` do that. A bad row is left out."""
    heading = None
    with closing(read_table(source, table)) as rows:
        for row in rows:
            if row.heading is not heading and OF_ANOTHER_APP in row.heading.names:
                raise source.error(tr("Its header is that of another app. Split the file there."))
            heading = row.heading
            try:
                if read_row:
                    read_row(source, row)
                else:
                    source.add(measurement_of(source, row))
            except BadRecord as cause:
                source.leave_out(cause)


def measurement_of(source: RoverSource, row: TableRow, metres: float = 1.0) -> Measurement:
    """Read the columns that all these apps have. Their heights are the mark's.

    `metres` is the size of the job's unit, which holds for a length that names none.
    """
    size = dict.fromkeys((*_LENGTHS, *_DEVIATIONS), metres)
    for name, unit in row.units.items():
        size[name] = US_FOOT if unit.size == FOOT and metres == US_FOOT else unit.size
    measurement = source.start(row["name"], f"{row['code']} {row['description']}")
    if row["lat"].strip("-") or row["lon"].strip("-"):
        measurement.lat = _degrees(row, "lat", LATITUDE)
        measurement.lon = _degrees(row, "lon", LONGITUDE)
    if row["east"].strip("-") or row["north"].strip("-"):
        east = number(row["east"], GRID, size["east"])
        measurement.grid = east, number(row["north"], GRID, size["north"])
    elif measurement.lat is None:
        raise BadRecord(tr("It has no position."))
    measurement.ellipsoidal = source.optional(row["ellipsoidal"], HEIGHT, size["ellipsoidal"])
    measurement.grid_height = source.optional(row["elevation"], HEIGHT, size["elevation"])
    measurement.antenna_height = source.optional(row["antenna"], ANTENNA, size["antenna"])
    if not measurement.antenna_height:
        source.warn(NO_ANTENNA)
    measurement.solution = source.solution(row["solution"])
    measurement.start, measurement.end = _time(source, row["start"]), _time(source, row["end"])
    measurement.records = source.count(row["records"])
    measurement.satellites = source.count(row["satellites"])
    measurement.pdop, measurement.gdop = source.quality(row["pdop"]), source.quality(row["gdop"])
    measurement.sigma_plan = source.quality(row["sigma_plan"], size["sigma_plan"])
    if not measurement.sigma_plan:
        by_axes = [source.quality(row[name], size[name]) for name in ("sigma_north", "sigma_east")]
        measurement.sigma_plan = in_plan(*by_axes)
    measurement.sigma_h = source.quality(row["sigma_h"], size["sigma_h"])
    measurement.mount_point = row["mount_point"]
    return measurement


def _is_heading(titles: Sequence[ColumnTitle]) -> bool:
    names = {title.name for title in titles}
    return {"name", "lat", "lon"} <= names or {"name", "east", "north"} <= names


def _degrees(row: TableRow, name: str, within: Range) -> float:
    """Read an angle in any notation. Under the unit DMS, a plain number is DD.MMSS."""
    text, unit = row[name], row.units.get(name)
    if unit and unit.name == SEXAGESIMAL and read_number(text) is not None:
        degrees = unpacked_degrees(number(text, within))
        if degrees is None:
            raise BadRecord(tr("“{cell}” is not an angle in the form DD.MMSS.", cell=quoted(text)))
        return degrees
    angle = read_angle(text)
    if angle is None or not within[0] <= angle[0] <= within[1]:
        return number(text, within)
    return angle[0]


def _time(source: RoverSource, text: str) -> datetime | None:
    match = _TIME.fullmatch(text)
    with suppress(ValueError):  # no such day, hour or zone
        if match:
            day = match.group(*(("year", "month", "day") if match["year"] else "ymd"))
            year, month, date, hour, minute = map(int, (*day, match["hour"], match["minute"]))
            seconds = timedelta(seconds=read_number(match["second"] or "") or 0)
            clock = datetime(year, month, date, hour, minute) + seconds
            if not (match["utc"] or match["sign"]):
                source.note(CIVIL_TIME)
                return from_civil_clock(clock)
            offset = timedelta(hours=int(match["hours"] or 0), minutes=int(match["minutes"] or 0))
            return clock.replace(tzinfo=timezone(-offset if match["sign"] == "-" else offset))
    if text.strip("-"):
        source.warn(tr_later("The time cannot be read. Write it as 2026-05-20 10:27:09 UTC+02:00."))
    return None
