"""The CSV of Nivel Point, with Czech headings and local times."""

from __future__ import annotations

from collections.abc import Sequence

from . import table
from .source import RoverSource

NAME = "Nivel Point CSV"
_COLUMNS = {
    "nazev": "name",
    "popis": "description",
    "y": "east",
    "x": "north",
    "z": "elevation",
    "zem. sirka": "lat",
    "zem. delka": "lon",
    "h": "ellipsoidal",
    "ant h": "antenna",
    "hrms": "sigma_plan",
    "vrms": "sigma_h",
    "pdop": "pdop",
    "status": "solution",
    "sdilet sate": "satellites",
    "mountpoint": "mount_point",
    "startlokalni cas": "start",
    "endlokalni cas": "end",
}
_TABLE = table.table_of(_COLUMNS)


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the header has Nivel Point's start time or antenna height."""
    return table.has_columns(lines, _TABLE, {"start", "antenna"})


def read(source: RoverSource) -> None:
    """Add a measurement for each row. Its “H” is ellipsoidal, and its “Z” is above sea level."""
    table.read_rows(source, _TABLE)
