"""The CSV of Emlid Flow."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...gnss.measurement import SYSTEMS, ProtocolItem
from ...text import read_number
from ..fieldbooks.source import FOOT, US_FOOT
from ..ranges import krovak_crs
from . import table
from .source import ANTENNA, IN_FEET, NOT_MEASURED, RoverSource

NAME = "Emlid Flow CSV"
_COUNTED = (*SYSTEMS, "QZSS")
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
    "antenna height units": "antenna_unit",
    "solution status": "solution",
    "averaging start": "start",
    "averaging end": "end",
    "samples": "records",
    "mount point": "mount_point",
}


def recognises(lines: Sequence[str]) -> bool:
    return table.has_columns(lines, _COLUMNS, {"start", "solution", "records", "antenna_unit"})


def read(source: RoverSource) -> None:
    table.read_rows(source, _COLUMNS, _read_row)


def _read_row(source: RoverSource, row: table.Row) -> None:
    measured = [name for name in ("solution", "start", "records") if name in row]
    if len(measured) > 1 and not any(row[name] for name in measured):
        return source.note(NOT_MEASURED)
    metres, antenna_metres = _units(row)
    if (metres, antenna_metres) != (1, 1):
        source.note(IN_FEET)
    found = table.measurement_of(source, row, metres)
    found.antenna_height = source.optional(row["antenna"], ANTENNA, antenna_metres)
    counts = {system: source.count(row[system]) or 0 for system in _COUNTED}
    found.satellites = sum(counts.values()) or None
    if all(row[system] for system in SYSTEMS):
        found.systems = tuple(system for system in SYSTEMS if counts[system])
    source.add(found)
    for name, kind in _DETAILS.items():
        serial = row["device serial number"] * (kind is ProtocolItem.RECEIVER)
        source.detail(kind, row[name], serial)
    return None


def _units(row: table.Row) -> tuple[float, float]:
    """Metres in a unit of the lengths, and in one of the antenna height."""
    system, unit = row["cs name"].lower(), row["antenna_unit"].lower()
    foot = US_FOOT if re.search(r"ft ?us|us (survey )?f", f"{system} {unit}") else FOOT
    is_krovak = krovak_crs(*(read_number(row[axis]) or 0 for axis in ("east", "north")))
    in_feet = re.search(r"\b(ft|ftus|feet|foot)\b", system if is_krovak else f"{system} {unit}")
    metres = foot if in_feet else 1.0
    return metres, metres if not unit else 1.0 if unit.startswith("m") else foot
