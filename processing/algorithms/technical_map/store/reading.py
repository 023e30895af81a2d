"""Reads the edited layers of a GeoPackage, and what was imported into them. QGIS may hold the
file, so it is read through GDAL alone."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import isfinite
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from .....core.archives import check_exists
from .....core.dtm import records as r
from .....core.dtm.catalogue import DtmCatalogue
from .....core.dtm.records import DtmContents, DtmRecord, Part
from .....core.dtm.rows import NO_CODE, OUTLINES, SUFFIXES, RowMaker, full_code, row_name
from .....core.errors import KrovakError
from .....core.i18n import tr
from .....core.text import fold
from ....layers.gdal_calls import GdalError, opened, query, quoted, watched
from .layout import COLUMNS, DOWNLOAD, EPSG, FACTS, FORMAT, VERSION, unpacked

_APART = "\x1f"
_FARTHEST = 1e8  # metres
_FORMS = {0: r.POINT, 1: r.LINE, 2: r.AREA}


@dataclass
class DtmStore:
    """An open GeoPackage of the technical map."""

    path: Path
    _dataset: Any

    def close(self) -> None:
        """Let go of the file. A traceback that holds this object would keep it open."""
        self._dataset = None

    def downloaded(self) -> DtmContents | None:
        """Return what was imported, or None if the layers were copied out of their first file."""
        names = query(self._dataset, "SELECT name || '' FROM sqlite_master")
        if (FACTS,) not in names or (DOWNLOAD,) not in names:
            return None
        sql = f"SELECT key || '', value || '' FROM {FACTS}"  # nosec B608
        facts = dict(query(self._dataset, sql))
        if facts.get("format") != FORMAT or facts.get("version") != str(VERSION):
            raise KrovakError(
                tr("{path} is from a newer release of the plugin. Update it.", path=self.path.name)
            )
        contents = DtmContents(facts.get("jvf_version") or "", facts.get("is_change") == "1")
        sql = f"SELECT hex(records) FROM {DOWNLOAD} ORDER BY block"  # nosec B608
        try:
            for (block,) in query(self._dataset, sql):
                contents.extend(unpacked(bytes.fromhex(block)))
        except (ValueError, TypeError, RecursionError, zlib.error):
            raise _damaged(self.path) from None
        return contents

    def edited(
        self, downloaded: DtmContents, catalogue: DtmCatalogue, check_cancelled: Callable[[], None]
    ) -> DtmContents:
        """Return the rows of the five layers. Fields that are no attributes of JVF are not read."""
        maker = RowMaker(catalogue, _refuse_number)
        known = {*catalogue.attributes} - {"ID", *r.LEVELS, *r.PEOPLE}
        for record in (*downloaded.records, *downloaded.outlines):
            known.update(record.attributes)
            maker.sections[record.code] = record.section
        codes = {(fold(kind.name), kind.suffix): kind.code for kind in catalogue.types.values()}
        contents = DtmContents(downloaded.version, downloaded.is_change)
        for table in SUFFIXES:
            for row in self._rows(table, known, downloaded):
                check_cancelled()
                if table != OUTLINES and not row.code:
                    row = row._replace(code=codes.get((fold(row.name), row.suffix), NO_CODE))
                contents.extend(maker.rows(row))
        return contents

    def _rows(self, table: str, known: set[str], downloaded: DtmContents) -> Iterator[DtmRecord]:
        """One text of all fields is far quicker to get from GDAL than each of them."""
        layer = self._checked_layer(table, downloaded)
        names = [field.GetName() for field in layer.schema if field.GetName() in known]
        texts = (f"replace(coalesce({quoted(n)}, ''), char(31), '')" for n in (*COLUMNS, *names))
        key, shape = quoted(layer.GetFIDColumn()), quoted(layer.GetGeometryColumn())
        joined = " || char(31) || ".join([key, *texts])
        result = self._dataset.ExecuteSQL(f"SELECT {joined}, {shape} FROM {table}")  # nosec B608
        try:
            for feature in result or ():
                fields = [text.strip() for text in feature.GetFieldAsString(0).split(_APART)]
                yield _record(table, fields, names, feature.GetGeometryRef())
        finally:
            if result is not None and self._dataset is not None:
                self._dataset.ReleaseResultSet(result)

    def _checked_layer(self, table: str, downloaded: DtmContents) -> Any:
        """A missing column would look like a change of every object."""
        layer = self._dataset.GetLayerByName(table)
        present = {field.GetName() for field in layer.schema} if layer else set()
        records = downloaded.outlines if table == OUTLINES else downloaded.records
        own = (rec for rec in records if rec.suffix == SUFFIXES[table] and rec.is_surveyed)
        needed = {*COLUMNS, *(name for rec in own for name in rec.attributes)} - r.KEPT_BY_REGION
        if lacking := sorted(needed - present):
            raise KrovakError(
                tr(
                    "{path} has no “{name}”. Choose a GeoPackage from krovak:importdtm, whose "
                    "tables and fields have their first names.",
                    path=self.path.name,
                    name=f"{table}.{lacking[0]}" if layer else table,
                )
            )
        crs = layer.GetSpatialRef()
        if crs is None or crs.GetAuthorityCode(None) != str(EPSG):
            raise KrovakError(
                tr(
                    "The table {table} of {path} is not in EPSG:5514. Import the map again.",
                    table=table,
                    path=self.path.name,
                )
            )
        return layer


@contextmanager
def open_store(path: Path) -> Iterator[DtmStore]:
    """Open a GeoPackage to read it. Any other file is refused, and so is a damaged one."""
    check_exists(path)
    store = DtmStore(path, opened(path, gdal.OF_VECTOR))
    try:
        if store._dataset is None or store._dataset.GetDriver().ShortName != "GPKG":
            raise _damaged(path)
        with watched():
            yield store
    except GdalError:
        raise _damaged(path) from None
    finally:
        store.close()


def _damaged(path: Path) -> KrovakError:
    return KrovakError(
        tr(
            "{path} is no GeoPackage from krovak:importdtm, or it is damaged or locked. Choose the "
            "one in which you have edited the map.",
            path=path.name,
        )
    )


def _refuse_number(record: DtmRecord, name: str) -> None:
    cause = tr("{name} must be a whole number. Correct it.", name=name)
    raise KrovakError(f"{row_name(record)}: {cause}")


def _record(table: str, fields: list[str], names: list[str], geometry: Any) -> DtmRecord:
    key, dtm_id, code, name, operation, level, *values = fields
    attributes = {name: value for name, value in zip(names, values) if value}
    code = "" if table == OUTLINES else full_code(code)
    record = DtmRecord(code, SUFFIXES[table], name, operation.lower(), dtm_id, None, attributes)
    record = record._replace(section=r.BASE_MAP if table == OUTLINES else "", source=int(key))
    named = record._replace(code=code or ("" if table == OUTLINES else NO_CODE))
    if level:
        try:
            record = record._replace(level=int(level.removesuffix(".0")))
        except ValueError:
            _refuse_number(named, "level")
    if geometry is None or geometry.IsEmpty():
        return record
    form = _FORMS[geometry.GetDimension()]
    rings = list(_parts(geometry))
    parts = tuple(part for part, _ in rings)
    is_sound = all(abs(value) < _FARTHEST for part in parts for vertex in part for value in vertex)
    fits = form == (r.POINT if record.suffix == r.DEFINITION_POINT else record.suffix)
    if geometry.HasCurveGeometry(True) or not (is_sound and fits):
        cause = tr("Its geometry is damaged, has arcs or is of another kind. Draw it again.")
        raise KrovakError(f"{row_name(named)}: {cause}")
    holes = tuple(index for index, (_, is_hole) in enumerate(rings) if is_hole)
    return record._replace(form=form, parts=parts, holes=holes)


def _parts(geometry: Any, is_hole: bool = False) -> Iterator[tuple[Part, bool]]:
    """QGIS writes NaN or 0 for a height that it does not know."""
    is_polygon = ogr.GT_Flatten(geometry.GetGeometryType()) == ogr.wkbPolygon
    for index in range(geometry.GetGeometryCount()):
        yield from _parts(geometry.GetGeometryRef(index), is_polygon and index > 0)
    if not geometry.GetGeometryCount() and not geometry.IsEmpty():
        points = geometry.GetPoints()
        yield tuple(p if isfinite(p[-1]) or len(p) == 2 else (*p[:2], 0.0) for p in points), is_hole
