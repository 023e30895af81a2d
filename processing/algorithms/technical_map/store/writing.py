"""Writes a stream of records into a new GeoPackage.

GDAL makes the tables and their spatial indexes. The rows go in through `sqlite3`, which takes a
fifth of the time, and is safe on a staged file that QGIS has never seen.
"""

from __future__ import annotations

import re
import sqlite3
import struct
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from itertools import chain, groupby, islice
from pathlib import Path

from osgeo import gdal, ogr

from .....core.dtm import records as r
from .....core.dtm.catalogue import TEXT, DtmCatalogue
from .....core.dtm.records import DtmContents, DtmRecord, Part
from .....core.dtm.rows import AREAS, DEFINITION_POINTS, LINES, OUTLINES, POINTS, SUFFIXES, table_of
from .....core.errors import KrovakError
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from .....core.text import quoted as shortened
from ....layers.gdal_calls import GdalError, query, quoted, watched
from ....layers.new_tables import create_table, store_styles
from .layout import COLUMNS, DOWNLOAD, EPSG, FACTS, FORMAT, VERSION, packed
from .styles import dtm_styles

MOST_COLUMNS = 500  # JVF has some 200 attributes

_SHAPES = {
    POINTS: ogr.wkbPoint25D,
    DEFINITION_POINTS: ogr.wkbPoint25D,
    LINES: ogr.wkbLineString25D,
    AREAS: ogr.wkbMultiPolygon,
    OUTLINES: ogr.wkbMultiPolygon,
}
_BATCH = 1000
_HEADER = struct.pack("<2sBBi", b"GP", 0, 1, EPSG)
_WKB_HEAD, _COUNT = struct.Struct("<BI").pack, struct.Struct("<I").pack
_WITH_Z = 1000
_is_plain = re.compile(r"\w{1,100}").fullmatch


def write_store(
    path: Path,
    rows: Iterable[DtmRecord],
    head: DtmContents,
    catalogue: DtmCatalogue,
    check_cancelled: Callable[[], None],
) -> None:
    """Write the rows with their styles and their hidden copy. A failure to write raises OSError."""
    columns = {table: _first_columns(table, catalogue) for table in _SHAPES}
    _create(path, columns)
    try:
        with closing(sqlite3.connect(path)) as database:
            database.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;"
                f"CREATE TABLE {FACTS} (key TEXT PRIMARY KEY, value TEXT);"
                f"CREATE TABLE {DOWNLOAD} (block INTEGER PRIMARY KEY, records BLOB)"
            )
            filler = _Filler(database, columns, catalogue)
            filler.fill(rows)
            facts = {"format": FORMAT, "version": VERSION, "jvf_version": head.version}
            facts["is_change"] = int(head.is_change)
            sql = f"INSERT INTO {FACTS} VALUES (?, ?)"  # nosec B608
            database.executemany(sql, facts.items())
            database.commit()
    except sqlite3.Error as error:
        raise OSError(str(error)) from None
    _finish(path, dtm_styles(columns, filler.types, catalogue), filler.counts, check_cancelled)


def _first_columns(table: str, catalogue: DtmCatalogue) -> dict[str, type]:
    """A table has the attributes of every type that a surveyor may draw in it."""
    names = [r.POSITION_CLASS, r.HEIGHT_CLASS, r.METHOD]
    if SUFFIXES[table] != r.AREA:
        names = [
            name for kind in catalogue.base_types(SUFFIXES[table]) for name in kind.own_attributes
        ]
    return {**COLUMNS, **{name: _kind_of(name, catalogue) for name in names}}


def _kind_of(name: str, catalogue: DtmCatalogue) -> type:
    return str if catalogue.attribute(name).kind == TEXT else int


def _create(path: Path, columns: Mapping[str, Mapping[str, type]]) -> None:
    with watched() as check:
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        try:
            check()
            dataset.StartTransaction()
            for table, shape in _SHAPES.items():
                create_table(
                    dataset, table, columns[table], shape, f"EPSG:{EPSG}", "SPATIAL_INDEX=NO"
                )
            query(dataset, "UPDATE gpkg_geometry_columns SET z = 2 WHERE z = 1")  # optional
            dataset.CommitTransaction()
        finally:
            dataset = None  # or a traceback would keep the file open


def _finish(
    path: Path,
    styles: Mapping[str, str],
    counts: Mapping[str, int],
    check_cancelled: Callable[[], None],
) -> None:
    with watched() as check:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
        try:
            check()
            dataset.StartTransaction()
            for table in _SHAPES:
                check_cancelled()
                query(dataset, f"SELECT CreateSpatialIndex('{table}', 'geom')")
                query(dataset, f"RECOMPUTE EXTENT ON {table}")
                stored = query(dataset, f"SELECT count(*) FROM {table}")  # nosec B608
                if stored != [(counts[table],)]:
                    raise GdalError(tr("it is shorter than what was written"))
            store_styles(dataset, styles)
            dataset.CommitTransaction()
        finally:
            dataset = None


class _Filler:
    """Adds the rows, and a column for each further attribute that they bring."""

    def __init__(
        self,
        database: sqlite3.Connection,
        columns: dict[str, dict[str, type]],
        catalogue: DtmCatalogue,
    ) -> None:
        self._database, self._columns, self._catalogue = database, columns, catalogue
        self._statements: dict[tuple[str, ...], str] = {}
        self.counts = dict.fromkeys(columns, 0)
        self.types: dict[str, dict[str, DtmRecord]] = defaultdict(dict)

    def fill(self, rows: Iterable[DtmRecord]) -> None:
        rest = iter(rows)
        while self._add_batch(rest):
            pass

    @gc_paused()
    def _add_batch(self, rest: Iterable[DtmRecord]) -> bool:
        batch = list(islice(rest, _BATCH))
        for key, group in groupby(batch, lambda row: (table_of(row), row.code, *row.attributes)):
            rows, table = list(group), key[0]
            self.types[table][key[1]] = rows[0]
            self.counts[table] += len(rows)
            values = [
                (
                    _blob(row),
                    row.dtm_id or None,
                    row.code or None,
                    row.name,
                    row.operation,
                    row.level,
                    *row.attributes.values(),
                )
                for row in rows
            ]
            self._database.executemany(self._statement(table, key[2:]), values)
        if batch:
            sql = f"INSERT INTO {DOWNLOAD} (records) VALUES (?)"  # nosec B608
            self._database.execute(sql, [packed(batch)])
        return bool(batch)

    def _statement(self, table: str, names: tuple[str, ...]) -> str:
        if (table, *names) not in self._statements:
            for name in (
                name for name in names if name in COLUMNS or name not in self._columns[table]
            ):
                self._add_column(table, name)
            listed = ", ".join(map(quoted, ("geom", *COLUMNS, *names)))
            marks = ", ".join("?" * (1 + len(COLUMNS) + len(names)))
            sql = f"INSERT INTO {table} ({listed}) VALUES ({marks})"  # nosec B608
            self._statements[(table, *names)] = sql
        return self._statements[(table, *names)]

    def _add_column(self, table: str, name: str) -> None:
        columns = self._columns[table]
        is_taken = name.lower() in ("fid", "geom", *map(str.lower, columns))
        if is_taken or len(columns) >= MOST_COLUMNS or not _is_plain(name):
            raise KrovakError(
                tr(
                    "The attribute “{name}” cannot become a field: its name is taken or odd, or "
                    "the layer has {count} fields already. Check that the file is JVF DTM.",
                    name=shortened(name),
                    count=MOST_COLUMNS,
                )
            )
        columns[name] = _kind_of(name, self._catalogue)
        kind = "TEXT" if columns[name] is str else "MEDIUMINT"
        self._database.execute(f"ALTER TABLE {table} ADD COLUMN {quoted(name)} {kind}")


def _blob(record: DtmRecord) -> bytes | None:
    """Return a GeoPackage's geometry. Areas are flat, and other shapes keep their heights."""
    if not record.parts:
        return None
    if record.form != r.AREA:
        part = record.parts[0]
        size = min(map(len, part))
        if record.form == r.POINT:
            return _HEADER + _WKB_HEAD(1, 1 + _WITH_Z * (size - 2)) + _numbers(part[:1], size)
        head = _WKB_HEAD(1, 2 + _WITH_Z * (size - 2))
        return _HEADER + head + _COUNT(len(part)) + _numbers(part, size)
    polygons: list[list[bytes]] = []
    for index, ring in enumerate(record.parts):
        if index not in record.holes:
            polygons.append([])
        polygons[-1].append(_COUNT(len(ring)) + _numbers(ring, 2))
    members = (_WKB_HEAD(1, 3) + _COUNT(len(rings)) + b"".join(rings) for rings in polygons)
    return _HEADER + _WKB_HEAD(1, 6) + _COUNT(len(polygons)) + b"".join(members)


def _numbers(part: Part, size: int) -> bytes:
    return struct.pack(f"<{len(part) * size}d", *chain.from_iterable(v[:size] for v in part))
