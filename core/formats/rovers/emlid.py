"""The CSV of Emlid Flow."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...gnss.measurement import SYSTEMS, ProtocolItem
from ...text import read_number
from ...units import FOOT, US_FOOT
from ..ranges import krovak_crs
from ..text.rows import TableRow
from . import table
from .source import IN_FEET, NOT_MEASURED, RoverSource

NAME = "Emlid Flow CSV"
_COUNTED = (*SYSTEMS, "QZSS")
_FEET = re.compile(r"\b(ft|ftus|feet|foot)\b")
_DETAILS = {
    "cs name": ProtocolItem.SYSTEM,
    "device type": ProtocolItem.RECEIVER,
    "correction type": ProtocolItem.METHOD,
    "author": ProtocolItem.OPERATOR,
}
_COLUMNS = {
    **{name: name for name in ("name", "code", "description", "elevation", "pdop", "gdop")},
    **{name: name for name in ("device serial number", *_DETAILS)},
    **{f"{system.lower()} satellites": system for system in _COUNTED},
    "easting": "east",
    "northing": "north",
    "longitude": "lon",
    "latitude": "lat",
    "ellipsoidal height": "ellipsoidal",
    "easting rms": "sigma_east",
    "northing rms": "sigma_north",
    "lateral rms": "sigma_plan",
    "elevation rms": "sigma_h",
    "antenna height": "antenna",
    "solution status": "solution",
    "averaging start": "start",
    "averaging end": "end",
    "samples": "records",
    "mount point": "mount_point",
    "collection start": table.OF_ANOTHER_APP,
}
_TABLE = table.table_of(_COLUMNS)


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the header has a column that only Emlid Flow writes."""
    return table.has_columns(lines, _TABLE, {"start", "solution", "records", "antenna_unit"})


def read(source: RoverSource) -> None:
    """Add the measured points. Design points are passed over with a note."""
    table.read_rows(source, _TABLE, _read_row)


def _read_row(source: RoverSource, row: TableRow) -> None:
    measured = [name for name in ("solution", "start", "records") if name in row.cells]
    if len(measured) > 1 and not any(row[name] for name in measured):
        return source.note(NOT_MEASURED)
    metres = _unit_of_job(row)
    if metres != 1 or any(unit.size in (FOOT, US_FOOT) for unit in row.units.values()):
        source.note(IN_FEET)
    measurement = table.measurement_of(source, row, metres)
    counts = {system: source.count(row[system]) or 0 for system in _COUNTED}
    measurement.satellites = sum(counts.values()) or None
    if all(row[system] for system in SYSTEMS):
        measurement.systems = tuple(system for system in SYSTEMS if counts[system])
    source.add(measurement)
    for name, kind in _DETAILS.items():
        serial = row["device serial number"] if kind is ProtocolItem.RECEIVER else ""
        source.detail(kind, row[name], serial)
    return None


def _unit_of_job(row: TableRow) -> float:
    """Return the metres in the unit that the system's name shows.

    Outside S-JTSK, which is always in metres, the unit of the antenna height shows it too.
    """
    system, unit = row["cs name"].lower(), row["antenna_unit"].lower()
    if not _FEET.search(f"{system} {unit}"):
        return 1.0
    grid = (row.in_metres(axis, read_number(row[axis])) or 0 for axis in ("east", "north"))
    if krovak_crs(*grid) and not _FEET.search(system):
        return 1.0
    return US_FOOT if re.search(r"ft ?us|us (survey )?f", f"{system} {unit}") else FOOT
