"""The tables of a job, and the making of an empty one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import ogr

from ...core.job import readings
from ...core.job.details import SYSTEMS, JobDetails
from ..layers.gdal_calls import GdalError, query, watched
from ..layers.new_tables import add_row, create_table, store_styles

FORMAT, VERSION = "krovak-job", 2

_POINT = {"point": str, "y": float, "x": float, "h": float, "quality": int, "note": str}
_POINT |= {"origin": str, "method": str, "source": str, "step": int, "h_source": str}
TABLES: dict[str, dict[str, type]] = {
    "points": {**_POINT, "stored_as": str},
    "determinations": {**_POINT, "on_duplicate": str, "turn": int, "withdrawn_by": int}
    | {"aspect": str},
    "observations": {"book": int, "setup": int, "line": int, **readings.COLUMNS, "original": str},
    "books": {"name": str, "step": int, "digest": str, "facts": str},
    "steps": {"time": str, "title": str, "version": str, "replaced_by": int}
    | {"facts": str, "used": str, "report": str},
    "inputs": {"digest": str, "step": int, "content": str},
    "renumberings": {"after_step": int, "step": int, "pairs": str},
    "undone": {"steps": str},
    "job": {"key": str, "value": str},
}
# The stored index. It only narrows a search: `Numbering.key` says which rows are the same point.
INDEXED = "ltrim(replace(trim(point), '-', ''), '0')"
# `stored_as` is the number that we last wrote, so this index has just the rows renumbered by hand.
RENUMBERED = "point != stored_as"


def indexed(number: str) -> str:
    """Return a number as the stored index has it, to ask that index for it."""
    return number.strip().replace("-", "").lstrip("0")


def version_of(dataset: Any) -> str | None:
    """Return the format version that an open SQLite file states, or None if it is no job."""
    try:
        marks = dict(query(dataset, "SELECT [key] || '', [value] || '' FROM job"))
    except GdalError as error:
        if "no such" in str(error):  # neither the table nor its columns
            return None
        raise
    return str(marks.get("version")) if marks.get("format") == FORMAT else None


def create(path: Path, details: JobDetails, styles: dict[str, str]) -> None:
    """Write an empty job. `styles` hold the QML of its tables, which let a QGIS without this plugin
    draw it."""
    with watched() as check:
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        check()
        dataset.StartTransaction()
        for name, columns in TABLES.items():
            shape = ogr.wkbPoint if name == "points" else ogr.wkbNone
            create_table(dataset, name, columns, shape, SYSTEMS[details.system])
        for key, value in {"format": FORMAT, "version": VERSION, **details.stored()}.items():
            add_row(dataset, "job", key=key, value=str(value))
        store_styles(dataset, styles)
        for table in ("points", "determinations"):
            query(dataset, f"CREATE INDEX {table}_by_number ON {table} ({INDEXED})")
        query(dataset, "CREATE INDEX determinations_by_step ON determinations (step)")
        query(dataset, f"CREATE INDEX points_renumbered ON points (point) WHERE {RENUMBERED}")
        dataset.CommitTransaction()
        del dataset
