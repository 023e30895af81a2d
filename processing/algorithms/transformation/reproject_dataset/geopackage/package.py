"""Converts a GeoPackage: its tables, the views on them, and a word on what cannot follow."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from errno import ENOSPC
from typing import Any

from ......core.errors import KrovakError
from ......core.gc_pause import gc_paused
from ......core.i18n import tr
from .....jobs.recognition import FileState, examine
from .....layers.gdal_calls import quoted
from ..conversion import Converter, Fate, FileOutcome, is_idle
from ..notes import project_note, style_note
from . import systems
from .blobs import StoredShapes, srs_id_of
from .snapshot import take_snapshot
from .tables import Envelope, SpatialTable, move_table, place_in

_GEOMETRY_TYPES = r"GEOMETRY\w*|(MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|\w+(CURVE|POLYGON)"
_MAKES_GEOMETRY = r"(?i)(Transform|MakePoint\w*|From(Text|WKB|EWK\w)|SetSRID|_Point)\s*\("
_MEASURES = r"(?i)\b(ST_Length|GLength|(ST_)?(Area|Perimeter|Distance|Buffer|Simplify|Expand))\s*\("
# The stage sees to safety, and a constraint may call a function that only GDAL has.
_SETTINGS = (
    "journal_mode = OFF",
    "synchronous = OFF",
    "secure_delete = OFF",
    "foreign_keys = OFF",
    "ignore_check_constraints = ON",
    "cache_size = -16000",
)


class PackageConverter(Converter):
    """Converts a GeoPackage. Only its geometries, their index, extent and CRS change."""

    _is_copied = False
    _triggers: Sequence[tuple[str, str]] = ()

    def lacks_crs(self) -> bool:
        with self._opened() as database:
            return any(table.crs is None and not table.sql for table in self._tables(database))

    def convert(self) -> list[FileOutcome]:
        self._copy()
        if examine(self.path) in (FileState.JOB, FileState.DAMAGED_JOB):
            note = tr(
                "A job stays in its own CRS. Reproject its layer of points with krovak:reproject."
            )
            return [FileOutcome(self.dataset.name, Fate.UNCONVERTED, note=note)]
        with self._opened() as database, gc_paused():
            database.execute("BEGIN")
            asked = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid"
            # They would stamp or log each row, and those of the index need GDAL's functions.
            self._triggers = database.execute(asked).fetchall()
            for name, _ in self._triggers:
                database.execute(f"DROP TRIGGER {quoted(name)}")
            outcomes = self._convert(database)
            for _, sql in self._triggers:
                database.execute(sql)
            database.execute("COMMIT")
        return outcomes

    def _copy(self) -> None:
        if not self._is_copied:
            self.path.unlink(missing_ok=True)
            take_snapshot(self.dataset.path, self.path, self.work)
            self._is_copied = True

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        self._copy()
        try:
            with closing(sqlite3.connect(self.path, isolation_level=None)) as database:
                database.text_factory = lambda text: text.decode("utf-8", "replace")
                for setting in _SETTINGS:
                    database.execute(f"PRAGMA {setting}")
                yield database
        except sqlite3.Error as error:
            if re.search("disk (is full|I/O)", str(error)):
                raise OSError(ENOSPC, str(error)) from None
            raise KrovakError(
                tr(
                    "{name} cannot be read as a GeoPackage: {cause}. Get a whole copy of it.",
                    name=self.dataset.name,
                    cause=error,
                )
            ) from None

    def _tables(self, database: sqlite3.Connection) -> list[SpatialTable]:
        database.execute("SELECT COUNT(*) FROM gpkg_contents")  # which any GeoPackage has
        if not _has(database, "gpkg_geometry_columns"):
            return []
        rows = database.execute(
            "SELECT table_name, column_name, srs_id, z, type, sql FROM gpkg_geometry_columns "
            "JOIN sqlite_master ON name = table_name COLLATE NOCASE AND type IN ('table', 'view') "
            "ORDER BY type, sqlite_master.rowid"
        ).fetchall()
        known = {row[2]: systems.crs_by_id(database, row[2]) for row in rows}
        return [
            SpatialTable(
                name,
                column,
                srs_id,
                known[srs_id],
                bool(z),
                sql if kind == "view" else None,
                f"{self.dataset.name} ({name})",
            )
            for name, column, srs_id, z, kind, sql in rows
        ]

    def _convert(self, database: sqlite3.Connection) -> list[FileOutcome]:
        work, tables = self.work, self._tables(database)
        counts = {table.name: _count(database, table.name) for table in tables if not table.sql}
        done, srs_id = 0, None
        outcomes: list[FileOutcome] = []
        moved: list[SpatialTable] = []
        changes_unit = False

        def advance(rows: int) -> None:
            nonlocal done
            done += rows
            work.progress(done / sum(counts.values()))

        for table in (table for table in tables if not table.sql):
            try:
                crs = work.source(
                    table.crs, table.label, None if table.crs else place_in(database, table)
                )
            except KrovakError as error:
                outcomes.append(self._unconverted(table.name, str(error)))
                continue
            route, note = work.route(crs, table.has_z), work.height_note(table.has_z)
            if is_idle(route) and crs == table.crs:
                note = tr("It was in the target CRS already.")
            else:
                if srs_id is None:
                    scratch = self.scratch / "crs.gpkg"
                    srs_id = systems.id_of(database, route.target, scratch)
                move_table(database, table, route, srs_id, work, advance)
                moved.append(table)
                changes_unit |= crs.mapUnits() != work.target.mapUnits()
            count = counts[table.name]
            outcomes.append(
                FileOutcome(self.dataset.name, Fate.CONVERTED, table.name, crs, count, note)
            )
        outcomes += [self._view(database, view, moved, srs_id) for view in tables if view.sql]
        if changes_unit:
            outcomes += self._measuring(database)
        return [*outcomes, *self._others(database, tables, bool(moved), changes_unit)]

    def _view(
        self,
        database: sqlite3.Connection,
        view: SpatialTable,
        moved: list[SpatialTable],
        srs_id: int | None,
    ) -> FileOutcome:
        """Register a view in the new CRS if its geometries are those of a converted table."""
        extent = Envelope()
        column = quoted(view.column)
        asked = f"SELECT {column} FROM {quoted(view.name)} WHERE {column} NOTNULL"  # nosec B608
        try:
            rows = database.execute(asked)
            found: set[int | None] = set()
            while blobs := [blob for (blob,) in rows.fetchmany(5000)]:
                self.work.run.log.check_cancelled()
                found.update(map(srs_id_of, blobs))
                extent.add(StoredShapes(blobs).boxes()[1])
        except (sqlite3.OperationalError, ValueError):  # it calls a function that only GDAL has
            found, extent = set(), Envelope()
        if not found:
            names = set(re.findall(r"\w+", str(view.sql).lower()))
            is_on_moved = any(names >= set(re.findall(r"\w+", t.name.lower())) for t in moved)
            follows = is_on_moved and not re.search(_MAKES_GEOMETRY, str(view.sql))
            found = {srs_id if follows else None}
        if srs_id is not None and found == {srs_id}:
            extent.store(database, view, srs_id)
            moved.append(view)
            return FileOutcome(self.dataset.name, Fate.CONVERTED, view.name)
        if view.crs == self.work.target and found == {view.srs_id}:
            return FileOutcome(self.dataset.name, Fate.COPIED, view.name)
        note = tr("This view does not simply show a converted table. Check its SQL and its CRS.")
        return self._unconverted(view.name, note)

    def _measuring(self, database: sqlite3.Connection) -> list[FileOutcome]:
        """Name the views and triggers whose lengths and areas are now in another unit."""
        asked = "SELECT name, sql FROM sqlite_master WHERE type = 'view'"
        note = tr(
            "Its SQL works with lengths or areas, and the unit of the coordinates has changed. "
            "Check its results."
        )
        return [
            self._unconverted(name, note)
            for name, sql in [*database.execute(asked), *self._triggers]
            if re.search(_MEASURES, sql)
        ]

    def _others(
        self,
        database: sqlite3.Connection,
        spatial: list[SpatialTable],
        has_moved: bool,
        changes_unit: bool,
    ) -> Iterator[FileOutcome]:
        """Yield the outcomes of the tables that were not touched."""
        known = {(table.name.lower(), table.column.lower()) for table in spatial}
        asked = "SELECT lower(table_name), data_type, srs_id FROM gpkg_contents"
        contents = {name: rest for name, *rest in database.execute(asked)}
        asked = "SELECT name FROM sqlite_master WHERE type = 'table' AND sql NOT LIKE 'CREATE VIR%'"
        for (name,) in database.execute(asked).fetchall():
            if re.match("(?i)gpkg(ext)?_|rtree_|sqlite_", name):
                continue
            for _, column, kind, *_ in database.execute(f"PRAGMA table_info({quoted(name)})"):
                is_geometry = re.fullmatch(_GEOMETRY_TYPES, kind.upper())
                if is_geometry and (name.lower(), column.lower()) not in known:
                    note = tr("The file does not register its geometry column {name}.", name=column)
                    yield self._unconverted(name, note)
            kind, srs_id = contents.get(name.lower(), ("attributes", 0))
            if any(name.lower() == table for table, _ in known):
                continue
            if "tiles" in kind or "coverage" in kind:
                if systems.crs_by_id(database, srs_id) == self.work.target:
                    yield FileOutcome(self.dataset.name, Fate.COPIED, name)
                    continue
                note = tr("Tiles stay in their own CRS. Warp a raster with krovak:reprojectraster.")
                yield self._unconverted(name, note)
            elif name == "qgis_projects" and has_moved and _count(database, name):
                yield self._unconverted(name, project_note())
            elif name == "layer_styles" and has_moved and (note := _styles(database, changes_unit)):
                yield self._unconverted(name, note)
            else:
                yield FileOutcome(
                    self.dataset.name, Fate.COPIED, name, count=_count(database, name)
                )

    def _unconverted(self, table: str, note: str) -> FileOutcome:
        return FileOutcome(self.dataset.name, Fate.UNCONVERTED, table, note=note)


def _styles(database: sqlite3.Connection, changes_unit: bool) -> str:
    rows: Any = database.execute("SELECT * FROM layer_styles")
    return style_note("".join(str(value) for row in rows for value in row), changes_unit)


def _has(database: sqlite3.Connection, table: str) -> bool:
    return bool(database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [table]).fetchone())


def _count(database: sqlite3.Connection, table: str) -> int:
    return int(database.execute(f"SELECT COUNT(*) FROM {quoted(table)}").fetchone()[0])  # nosec
