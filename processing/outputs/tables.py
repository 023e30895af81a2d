"""Tables of a GeoPackage or an SQLite file as outputs. The file's other tables stay as they are."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.gdal_calls import GdalError, opened, query, watched
from .guard import Guard
from .read_back import check_count
from .sqlite_files import Check, drop, in_transaction, keep_styles, rename, row_count, table_names
from .stage import PREFIX, Stage, check_writable

DRIVERS = {".gpkg": "GPKG", ".sqlite": "SQLite", ".db": "SQLite"}
_WAITING = "krovak_stage_"
_SMALLEST_PAGE = 512  # bytes; newer GDAL packs an index for it that SQLite cannot read


@dataclass
class StagedTable:
    """A table to come. `rows` is a GeoPackage of its features; `is_placed` means it has a CRS."""

    name: str
    geometry_column: str
    rows: Path
    is_placed: bool
    count: Callable[[], int]
    describe: Callable[[Any, str], None] = lambda *_: None  # once it has its name in the open file


class Database:
    """The tables of a run in one file. A new file is staged as a whole. In an existing one, each
    is copied in under a waiting name and read back, and one transaction then swaps them all."""

    def __init__(self, typed: str, go_on: Callable[[], None]) -> None:
        self._go_on = go_on
        self._path = Path(os.path.realpath(typed))
        self.tables: list[StagedTable] = []
        self._is_new = not self._path.exists()
        self._is_touched = False
        if not self._is_new:
            check_writable(self._path)
        self._driver = DRIVERS.get(self._path.suffix.lower()) if self._is_new else self._found()
        if self._driver not in DRIVERS.values():
            raise KrovakError(
                tr(
                    "{path} is no GeoPackage or SQLite file, so it cannot take a table. Choose "
                    "such a file, or write a file of its own.",
                    path=self._path,
                )
            )
        self.stage = Stage(typed, Guard())  # the run's own guard knows it by its tables

    def spelling(self, name: str) -> str:
        """Return an existing table's own spelling, by which styles know it, or else `name`."""
        names = [] if self._is_new else table_names(opened(self._path, gdal.OF_VECTOR))
        return next((table for table in names if table.lower() == name.lower()), name)

    def prepare(self) -> None:
        """Copy the tables in and count their rows. The old tables stay untouched."""
        self._is_new = not self._path.exists()  # another run may have made it since
        path = self.stage.path if self._is_new else self._path
        with self.stage.writing():
            if self._is_new:
                with watched():
                    ogr.GetDriverByName(self._driver).CreateDataSource(str(path))
            self._is_touched = not self._is_new
            in_transaction(path, self._copy_in)
            for table in self.tables:
                table.rows.unlink()  # which also leaves room for the swap
            self._read_back(path)
            if self._is_new:
                self.stage.prepare()

    def swap(self) -> None:
        """Put all tables in their places in one step. In an existing file, this is final."""
        if self._is_new:
            self.stage.swap()
        else:
            with self.stage.writing():
                in_transaction(self._path, self._swap_tables)
            self._is_touched = False

    def close(self, keep: bool) -> None:
        """Drop the tables that are still waiting, and remove the hidden folder."""
        if self._is_touched:
            with suppress(OSError):  # what stays now, the next run drops
                in_transaction(self._path, partial(self._drop_waiting, own=True))
        self.stage.close(keep)

    def _copy_in(self, dataset: Any, check: Check) -> None:
        self._drop_waiting(dataset, check, own=False)
        for table in self.tables:
            self._copy(table, dataset, check)
            if self._is_new:
                table.describe(dataset, table.name)

    def _swap_tables(self, dataset: Any, check: Check) -> None:
        for table in self.tables:
            drop(dataset, table.name)
            check()
            rename(dataset, self._waiting_name(table), table.name)
            if table.is_placed:
                keep_styles(dataset, table.name, table.geometry_column)
            table.describe(dataset, table.name)
        if not {table.name for table in self.tables} <= set(table_names(dataset)):
            raise GdalError(tr("it cannot be opened again"))

    def _found(self) -> str:
        # To update, since only so does SQLite finish rolling back after a crash.
        dataset = opened(self._path, gdal.OF_VECTOR | gdal.OF_UPDATE) or opened(self._path)
        return str(dataset.GetDriver().ShortName) if dataset else ""

    def _waiting_name(self, table: StagedTable) -> str:
        own = self.stage.folder.name.removeprefix(PREFIX)
        return table.name if self._is_new else f"{_WAITING}{own}_{self.tables.index(table)}"

    def _drop_waiting(self, dataset: Any, check: Check, own: bool) -> None:
        """Drop this run's waiting tables if `own`, or else those whose run was killed."""
        for name in table_names(dataset):
            if match := re.fullmatch(rf"{_WAITING}([0-9a-f]{{8}})_\d+", name):
                folder = self._path.with_name(PREFIX + match[1])
                if folder == self.stage.folder if own else not folder.exists():
                    drop(dataset, name)
                    check()

    def _copy(self, table: StagedTable, dataset: Any, check: Check) -> None:
        staged = gdal.OpenEx(str(table.rows), gdal.OF_VECTOR)
        check()
        rows = staged.GetLayer(0)
        settings = [f"GEOMETRY_NAME={table.geometry_column}", f"FID={rows.GetFIDColumn()}"]
        if self._driver == "SQLite":
            settings.append("LAUNDER=NO")
        layer = dataset.CreateLayer(
            self._waiting_name(table),
            rows.GetSpatialRef() if table.is_placed or self._driver == "GPKG" else None,
            rows.GetGeomType(),
            settings,
        )
        check()
        layer.CreateFields(rows.schema)
        if self._driver == "GPKG" and query(dataset, "PRAGMA page_size") == [(_SMALLEST_PAGE,)]:
            layer.SyncToDisk()  # which makes the spatial index now, to be filled row by row
        for row in rows:
            check()
            self._go_on()
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetFrom(row)
            feature.SetFID(row.GetFID())
            layer.CreateFeature(feature)
        check()
        layer.SyncToDisk()

    def _read_back(self, path: Path) -> None:
        with watched() as check:
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            check()
        for table in self.tables:
            check_count(row_count(dataset, self._waiting_name(table)), table.count())
