"""The CSV of Emlid's ReachView as of 2019. It has no grid coordinates and no DOP."""

from __future__ import annotations

from collections.abc import Sequence

from . import table
from .source import RoverSource

NAME = "ReachView CSV"
_COLUMNS = {
    "name": "name",
    "description": "description",
    "longitude": "lon",
    "latitude": "lat",
    "elevation": "ellipsoidal",
    "collection start": "start",
    "collection end": "end",
    "solution status": "solution",
    "lateral rms": "sigma_plan",
    "sample count": "records",
    "antenna height": "antenna",
    "ellipsoidal height": table.OF_ANOTHER_APP,
    "averaging start": table.OF_ANOTHER_APP,
}
_TABLE = table.table_of(_COLUMNS)


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the header has ReachView's collection start or sample count."""
    return table.has_columns(lines, _TABLE, {"start", "records"})


def read(source: RoverSource) -> None:
    """Add a measurement for each row. Its “elevation” is the ellipsoidal height."""
    table.read_rows(source, _TABLE)
