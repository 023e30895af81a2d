"""The table of CRSs in a GeoPackage."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from osgeo import ogr

from .....crs.frames import Crs, wkt_of
from .....crs.thread_safe import crs_from, with_epoch
from .....layers.gdal_calls import quoted, watched
from ..conversion import crs_of_text, gdal_crs

_TABLE, _WKT2, _UNDEFINED = "gpkg_spatial_ref_sys", "definition_12_063", "undefined"
_EXTENSIONS = "gpkg_extensions"


def crs_by_id(database: sqlite3.Connection, srs_id: int) -> Crs | None:
    """Return the CRS of an id as GDAL reads it, by its code first. An undefined one is None."""
    row = next((row for row in _rows(database) if row["srs_id"] == srs_id), None)
    if row is None or str(row["srs_name"]).lower().startswith(_UNDEFINED):
        return None
    is_coded = str(row["organization"]).upper() == "EPSG"
    crs = crs_from(f"EPSG:{row['organization_coordsys_id']}") if is_coded else None
    if crs is None or not crs.isValid():
        texts = (str(row.get(column) or _UNDEFINED) for column in (_WKT2, "definition"))
        crs = next((crs_of_text(text) for text in texts if text.lower() != _UNDEFINED), None)
    return with_epoch(crs, row["epoch"]) if crs and row.get("epoch") else crs


def id_of(database: sqlite3.Connection, crs: Crs, scratch: Path) -> int:
    """Return the id of a CRS, and add its row if the file lacks it.

    GDAL words the row, in a file of its own at the path `scratch`.
    """
    with watched():
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(scratch))
        dataset.CreateLayer("layer", gdal_crs(crs), ogr.wkbPoint)
        del dataset
    with closing(sqlite3.connect(scratch)) as model:
        (srs_id,) = model.execute("SELECT srs_id FROM gpkg_geometry_columns").fetchone()
        wanted = next(row for row in _rows(model) if row["srs_id"] == srs_id)
        present = _rows(database)
        for row in present:
            if _identity(row) == _identity(wanted):
                return int(row["srs_id"])
        _add_columns(database, model)
    taken = {row["srs_id"] for row in present}
    if srs_id in taken:
        wanted["srs_id"] = max(100_000, max(taken) + 1)
    if _WKT2 in _columns(database, _TABLE):
        wanted.setdefault(_WKT2, wkt_of(crs))
    _insert(database, _TABLE, wanted)
    return int(wanted["srs_id"])


def _identity(row: dict[str, Any]) -> tuple[Any, ...]:
    if str(row["organization"]).upper() == "EPSG":
        return row["organization_coordsys_id"], row.get("epoch")
    return row["definition"], row.get(_WKT2, _UNDEFINED), row.get("epoch")


def _add_columns(database: sqlite3.Connection, model: sqlite3.Connection) -> None:
    """Add the extension that a 3D CRS or an epoch needs, if the model has it and the file not."""
    missing = [name for name in _columns(model, _TABLE) if name not in _columns(database, _TABLE)]
    if not missing:
        return
    (schema,) = model.execute("SELECT sql FROM sqlite_master WHERE name = ?", [_TABLE]).fetchone()
    rows = _rows(database)
    # A column that is added to a table would need a default, which the standard does not allow.
    database.execute(f"DROP TABLE {_TABLE}")
    database.execute(schema)
    for row in rows:
        crs = crs_of_text(row["definition"]) if row["srs_id"] > 0 else None
        _insert(database, _TABLE, {_WKT2: wkt_of(crs) if crs else _UNDEFINED, **row})
    if not _columns(database, _EXTENSIONS):
        asked = model.execute("SELECT sql FROM sqlite_master WHERE name = ?", [_EXTENSIONS])
        database.execute(asked.fetchone()[0])
    database.execute("DELETE FROM gpkg_extensions WHERE table_name = ?", [_TABLE])
    for row in _rows(model, _EXTENSIONS):
        if row["table_name"] == _TABLE:
            _insert(database, _EXTENSIONS, row)


def _columns(database: sqlite3.Connection, table: str) -> list[str]:
    return [row[1] for row in database.execute(f"PRAGMA table_info({table})")]


def _rows(database: sqlite3.Connection, table: str = _TABLE) -> list[dict[str, Any]]:
    names = _columns(database, table)
    return [dict(zip(names, row)) for row in database.execute(f"SELECT * FROM {table}")]  # nosec


def _insert(database: sqlite3.Connection, table: str, row: dict[str, Any]) -> None:
    names, places = ", ".join(map(quoted, row)), ", ".join("?" * len(row))
    database.execute(f"INSERT INTO {table} ({names}) VALUES ({places})", [*row.values()])  # nosec
