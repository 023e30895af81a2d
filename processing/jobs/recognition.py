"""Tells whether a file is a job, also when it cannot be opened just now."""

from __future__ import annotations

import os
from enum import Enum, auto
from pathlib import Path

from osgeo import gdal

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.gdal_calls import GdalError, opened, watched
from ..outputs.sqlite_files import table_names
from .schema import FORMAT, version_of

# No other program's file has all of these, so they show a job whose table "job" is spoilt.
_OWN_TABLES = {"determinations", "observations", "books", "steps"}
_MARKS = (FORMAT.encode(), b"determinations_by_number")
_BYTES_AT_ONCE = 1 << 20


class FileState(Enum):
    """What an existing file turned out to be. Only `OTHER` is sure not to be a job."""

    JOB = auto()
    DAMAGED_JOB = auto()
    BUSY = auto()
    UNREADABLE = auto()
    OTHER = auto()


def examine(path: Path) -> FileState:
    """Return what the file is. Its content decides, since a job's copy may have any name."""
    if not path.is_file() or not path.stat().st_size:
        return FileState.OTHER
    if not _is_sqlite(path):
        return _by_marks(path, FileState.OTHER) if ".gpkg" in path.name.lower() else FileState.OTHER
    roll_back_journal(path)
    try:
        return _by_tables(path)
    except GdalError as error:
        is_locked = "locked" in str(error)
    return FileState.BUSY if is_locked else _by_marks(path, FileState.UNREADABLE)


def is_job(path: Path) -> bool:
    """Return whether the file is a GeoPackage that holds a job, whole or damaged."""
    is_package = path.suffix.lower() == ".gpkg"
    return is_package and examine(path) in (FileState.JOB, FileState.DAMAGED_JOB)


def roll_back_journal(path: Path) -> None:
    """Take back a change that a crash cut short. SQLite does that only for a writer."""
    if os.path.exists(f"{path}-journal"):
        opened(path, gdal.OF_VECTOR | gdal.OF_UPDATE)


def check_replaceable(path: Path) -> None:
    """Refuse an output to a file that is a job, or that might be one."""
    state = examine(path)
    if state is FileState.OTHER:
        return
    if state is FileState.JOB:
        message = tr(
            "{path} is a job, which no output replaces. Choose another file name.", path=path
        )
    elif state is FileState.DAMAGED_JOB:
        message = tr(
            "{path} is a damaged job. No output replaces it, since its data may still be rescued. "
            "Choose another file name.",
            path=path,
        )
    elif state is FileState.BUSY:
        message = tr(
            "{path} is locked by another program, and it may be a job. It was not replaced. Close "
            "it there, or choose another file name.",
            path=path,
        )
    else:
        message = tr(
            "{path} cannot be opened, and it may be a job. It was not replaced. Choose another "
            "file name, or delete the file if you do not need it.",
            path=path,
        )
    raise KrovakError(message)


def _is_sqlite(path: Path) -> bool:
    """GDAL is asked, because closing the file in Python would drop the locks that QGIS has."""
    with watched(only="^$"):
        return gdal.IdentifyDriverEx(str(path), allowed_drivers=["GPKG", "SQLite"]) is not None


def _by_tables(path: Path) -> FileState:
    # The plain SQLite driver also opens a GeoPackage without layers, which its own refuses.
    with watched(only="locked"):
        dataset = gdal.OpenEx(f"SQLITE:{path}", gdal.OF_VECTOR, ["SQLite"])
    if dataset is None:
        raise GdalError(str(path))
    try:
        if version_of(dataset) is not None:
            return FileState.JOB
        has_own_tables = _OWN_TABLES.issubset(table_names(dataset))
        return FileState.DAMAGED_JOB if has_own_tables else FileState.OTHER
    finally:
        dataset = None  # or a traceback would keep the file open


def _by_marks(path: Path, otherwise: FileState) -> FileState:
    """Search the bytes of a file that SQLite cannot read for words that only a job has."""
    try:
        with path.open("rb") as file:
            piece = b""
            while more := file.read(_BYTES_AT_ONCE):
                piece = piece[-100:] + more
                if any(mark in piece for mark in _MARKS):
                    return FileState.DAMAGED_JOB
    except OSError:
        return FileState.UNREADABLE
    return otherwise
