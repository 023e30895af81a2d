"""Changes tables in a GeoPackage, a SpatiaLite or a plain SQLite file, always through GDAL.

Python's sqlite3 may be another copy of SQLite, which would not respect QGIS's locks.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.formats.sql_text import sql_literal
from ..layers.gdal_calls import GdalError, options, query, quoted, watched

Check = Callable[[], None]

_SETTINGS = {
    "OGR_SQLITE_CACHE": "256",  # megabytes; up to that, the file is not touched before the commit
    "OGR_GPKG_ALLOW_THREADED_RTREE": "NO",  # it would attach a second file in the transaction
    # Views must go on naming the table, and dropping it must not need room for a copy.
    "OGR_SQLITE_PRAGMA": "legacy_alter_table=ON,secure_delete=OFF",
}


def in_transaction(path: Path, work: Callable[[Any, Check], None]) -> None:
    """Do `work` on the file wholly or not at all.

    After a failure SQLite may have rolled back already, and would commit each further statement by
    itself. So `work` gets the open file and a check to call after every step.
    """
    with options(_SETTINGS), watched() as check:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        check()
        dataset.StartTransaction()
        check()
        try:
            work(dataset, check)
            check()
            dataset.CommitTransaction()
            check()
        except BaseException:
            with suppress(GdalError), watched():
                dataset.RollbackTransaction()
            raise
    # It is committed, so a complaint at closing must not pass for a failure.
    with suppress(GdalError), watched():
        del dataset


def table_names(dataset: Any) -> list[str]:
    """Return all tables and views, also those that GDAL hides, and none for no dataset."""
    sql = "SELECT name || '' FROM sqlite_master WHERE type IN ('table', 'view')"
    return [name for (name,) in query(dataset, sql)] if dataset else []


def row_count(dataset: Any, table: str) -> int:
    """Count the rows themselves, without trusting the count that a GeoPackage stores."""
    return int(query(dataset, f"SELECT COUNT(*) + 0 FROM {quoted(table)}")[0][0])  # nosec B608


def drop(dataset: Any, table: str) -> None:
    """Delete a table with its spatial index and its registration, if it exists."""
    if table not in table_names(dataset):
        return
    layer = dataset.GetLayerByName(table)  # GDAL lists a plain table only once it is asked for
    if _is_spatialite(dataset):
        layer.GetLayerDefn()  # or GDAL looks for it when it is gone
        query(dataset, f"SELECT DropTable('main', {sql_literal(table)})")
        return
    names = [dataset.GetLayer(index).GetName().lower() for index in range(dataset.GetLayerCount())]
    if table.lower() in names:
        dataset.DeleteLayer(names.index(table.lower()))


def rename(dataset: Any, table: str, name: str) -> None:
    """Rename a table, also in the file's register of geometry columns."""
    if _is_spatialite(dataset):
        dataset.GetLayerByName(table).GetLayerDefn()
        query(dataset, f"SELECT RenameTable('main', {sql_literal(table)}, {sql_literal(name)})")
        return
    query(dataset, f"ALTER TABLE {quoted(table)} RENAME TO {quoted(name)}")
    if dataset.GetDriver().ShortName == "SQLite":
        _update(dataset, "geometry_columns", "f_table_name", name, table)


def clear_geometries(dataset: Any, check: Check, keys: list[int]) -> None:
    """Make NULL the empty geometries of these rows, in a GeoPackage of one table."""
    layer = dataset.GetLayer(0)
    table, key, shape = map(
        quoted, (layer.GetName(), layer.GetFIDColumn(), layer.GetGeometryColumn())
    )
    for start in range(0, len(keys), 10_000):
        rows = f"{key} IN ({','.join(map(str, keys[start : start + 10_000]))})"
        query(dataset, f"UPDATE {table} SET {shape} = NULL WHERE {rows} AND ST_IsEmpty({shape})")  # nosec
        check()


def keep_styles(dataset: Any, table: str, geometry_column: str) -> None:
    """Point a table's saved styles at its new geometry column, by which QGIS finds them."""
    _update(dataset, "layer_styles", "f_geometry_column", geometry_column, table)


def _is_spatialite(dataset: Any) -> bool:
    return dataset.GetDriver().ShortName == "SQLite" and "spatialite_history" in table_names(
        dataset
    )


def _update(dataset: Any, register: str, column: str, value: str, table: str) -> None:
    if register in table_names(dataset):
        change = f"{column} = {sql_literal(value)} WHERE f_table_name = {sql_literal(table)}"
        query(dataset, f"UPDATE {register} SET {change}")  # nosec
