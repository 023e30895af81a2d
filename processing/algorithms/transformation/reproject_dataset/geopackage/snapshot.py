"""A copy of a GeoPackage that is whole, also while QGIS or another program has the file open."""

from __future__ import annotations

import os
from pathlib import Path

from osgeo import gdal

from ......core.errors import KrovakError
from ......core.formats.sql_text import sql_literal
from ......core.i18n import tr
from .....layers.gdal_calls import GdalError, options, query, watched
from ..conversion import Conversion


def take_snapshot(source: Path, target: Path, work: Conversion) -> None:
    """Copy the file with all that is committed to it, and leave it and its journal unchanged."""
    source = Path(os.path.realpath(source))
    before = _state(source)
    if not any(before[1:]):
        work.copy(source, target)
        if _state(source) == before:
            return
        target.unlink()
    # GDAL's own SQLite reads it, as only that one shares QGIS's locks. Opened as a dataset, even
    # for reading, it would have its journal written into it.
    address = source.as_uri().replace(
        "file://", "file:////" if source.drive[:1] == "\\" else "file://"
    )
    try:
        with options({"SQLITE_USE_URI": "YES"}), watched():
            scratch = gdal.OpenEx("file:krovak?mode=memory", gdal.OF_VECTOR | gdal.OF_UPDATE)
            if scratch is None:
                raise GdalError(tr("it cannot be opened again"))
            query(scratch, f"ATTACH DATABASE {sql_literal(address + '?mode=ro')} AS source")
            query(scratch, f"VACUUM source INTO {sql_literal(str(target))}")
            del scratch
    except GdalError as error:
        raise KrovakError(
            tr(
                "{path} cannot be read just now: {cause}. Close it in other programs. After a "
                "crash, open it once in QGIS.",
                path=source,
                cause=str(error).rpartition(" : ")[2].strip(),
            )
        ) from None


def _state(path: Path) -> list[object]:
    """Return what shows a change of the file, and whether it has either kind of journal."""
    status, journal = path.stat(), Path(f"{path}-journal")
    has_journal = journal.exists() and journal.stat().st_size > 0
    return [(status.st_size, status.st_mtime_ns), os.path.exists(f"{path}-wal"), has_journal]
