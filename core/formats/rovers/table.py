"""What the CSV exports of field apps share. Columns are found by name, as versions differ."""

from __future__ import annotations

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from datetime import datetime, timedelta, timezone

from ...gnss.measurement import Measurement
from ...gnss.times import from_civil_clock
from ...i18n import tr, tr_later
from ...points.numbers import without_decimals
from ...text import fold, read_number, tidy
from ..angles import read_angle
from ..lists.columns import by_mark
from ..text.spreadsheet_text import error_value, error_value_note, unguarded
from .source import (
    ANTENNA,
    CIVIL_TIME,
    CUT_SHORT,
    GRID,
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    NO_ANTENNA,
    BadRecord,
    Range,
    RoverSource,
    number,
)

# From a heading, whose letters alone count, to our name for its column.
Columns = Mapping[str, str]
# By our names; a column that the file lacks is empty.
Row = Mapping[str, str]
ReadRow = Callable[[RoverSource, Row], None]

_MARKS, _TITLE_LINES = ",;\t|", 30
_TIME = re.compile(
    r"(?:(?P<year>20\d\d)[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)|(?P<d>\d\d?)\. ?(?P<m>\d\d?)\. ?"
    r"(?P<y>20\d\d))[ T](?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>[0-5]\d(?:[.,]\d+)?))?"
    r" ?(?P<utc>UTC|GMT|Z)? ?(?:(?P<sign>[-+])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?",
    re.ASCII,
)


def has_columns(lines: Sequence[str], columns: Columns, telling: set[str]) -> bool:
    """Whether a header names a point, a position, and one of the `telling` columns."""
    headers = (_header(line, columns) for line in lines[:_TITLE_LINES])
    return any(header and telling & set(header[1]) for header in headers)


def read_rows(source: RoverSource, columns: Columns, read_row: ReadRow | None = None) -> None:
    with closing(iter(source)) as lines:  # Windows cannot delete an unpacked file that is open
        _read_lines(source, lines, columns, read_row)


def _read_lines(
    source: RoverSource, lines: Iterator[str], columns: Columns, read_row: ReadRow | None
) -> None:
    mark, names = next(filter(None, (_header(line, columns) for line in lines)), (",", []))
    needed = max((at for at, name in enumerate(names, 1) if name), default=0)
    for cells, is_on_one_line in _rows(source, lines, mark):
        if not any(map(str.strip, cells)) or cells[0].startswith("# "):
            continue
        if header := not any(map(str.isdigit, source.text)) and _header(source.text, columns):
            names = header[1]  # of a second export, joined to the first
            continue
        try:
            if len(cells) < needed and not is_on_one_line:
                raise source.error(tr("A quotation mark is not closed. Mend the file."))
            if len(cells) < needed:
                raise BadRecord(tr(CUT_SHORT))
            if any(map(str.strip, cells[len(names) :])):
                raise BadRecord(tr("It has more cells than the header."))
            row = defaultdict(str, zip(names, map(tidy, cells)))
            if read_row:
                read_row(source, row)
            else:
                source.add(measurement_of(source, row))
        except BadRecord as cause:
            source.leave_out(cause)


def measurement_of(source: RoverSource, row: Row, metres: float = 1.0) -> Measurement:
    """From the columns that all these apps have. Their heights are the mark's."""
    if error := error_value(row["name"]):
        raise BadRecord(error_value_note(error))
    code = " ".join(filter(None, map(unguarded, (row["code"], row["description"]))))
    name = unguarded(row["name"])
    is_grouped = re.fullmatch(r"\d{1,3}( \d{3})+(,0+)?", name)  # by a spreadsheet
    found = source.start(without_decimals(name.replace(" ", "") if is_grouped else name), code)
    if row["lat"] or row["lon"]:
        found.lat, found.lon = _degrees(row["lat"], LATITUDE), _degrees(row["lon"], LONGITUDE)
    if row["east"] or row["north"]:
        found.grid = number(row["east"], GRID, metres), number(row["north"], GRID, metres)
    elif found.lat is None:
        raise BadRecord(tr("It has no position."))
    found.ellipsoidal = source.optional(row["ellipsoidal"], HEIGHT, metres)
    found.grid_height = source.optional(row["elevation"], HEIGHT, metres)
    found.antenna_height = source.optional(row["antenna"], ANTENNA, metres)
    if not found.antenna_height:
        source.warn(NO_ANTENNA)
    found.solution = source.solution(row["solution"])
    found.start, found.end = _time(source, row["start"]), _time(source, row["end"])
    found.records, found.satellites = source.count(row["records"]), source.count(row["satellites"])
    found.pdop, found.gdop = source.quality(row["pdop"]), source.quality(row["gdop"])
    found.sigma_plan = source.quality(row["sigma_plan"], metres) or source.in_plan(
        row["sigma_north"], row["sigma_east"], metres
    )
    found.sigma_h, found.mount_point = source.quality(row["sigma_h"], metres), row["mount_point"]
    return found


def _header(line: str, columns: Columns) -> tuple[str, list[str]] | None:
    known = {_letters(heading): name for heading, name in columns.items()}
    for mark in _MARKS:
        names = [known.get(_letters(heading), "") for heading in by_mark(mark, line.lstrip("# "))]
        if {"name", "lat", "lon"} <= set(names) or {"name", "east", "north"} <= set(names):
            return mark, names
    return None


def _letters(heading: str) -> str:
    """Without a unit in brackets."""
    return re.sub(r"[(\[].*|[\W_]", "", fold(heading))


def _rows(source: RoverSource, lines: Iterator[str], mark: str) -> Iterator[tuple[list[str], bool]]:
    """A quoted cell may hold line breaks."""
    reader = csv.reader((line + "\n" for line in lines), delimiter=mark, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            yield cells, reader.line_num == done + 1
            done = reader.line_num
    except csv.Error:
        raise source.error(tr("A quotation mark is not closed. Mend the file.")) from None


def _degrees(text: str, within: Range) -> float:
    angle = read_angle(text)
    if angle is None or not within[0] <= angle[0] <= within[1]:
        return number(text, within)
    return angle[0]


def _time(source: RoverSource, text: str) -> datetime | None:
    found = _TIME.fullmatch(text)
    with suppress(ValueError):  # no such day, hour or zone
        if found:
            day = found.group(*(("year", "month", "day") if found["year"] else "ymd"))
            year, month, date, hour, minute = map(int, (*day, found["hour"], found["minute"]))
            seconds = timedelta(seconds=read_number(found["second"] or "") or 0)
            clock = datetime(year, month, date, hour, minute) + seconds
            if not (found["utc"] or found["sign"]):
                source.note(CIVIL_TIME)
                return from_civil_clock(clock)
            offset = timedelta(hours=int(found["hours"] or 0), minutes=int(found["minutes"] or 0))
            return clock.replace(tzinfo=timezone(-offset if found["sign"] == "-" else offset))
    if text:
        source.warn(tr_later("The time cannot be read. Write it as 2026-05-20 10:27:09 UTC+02:00."))
    return None
