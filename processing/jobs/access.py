"""Opening a job to read it, or to change it in one transaction. Always through GDAL."""

from __future__ import annotations

import os
import re
import uuid
import zlib
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QLockFile, QSysInfo

from ...core.errors import KrovakError
from ...core.i18n import tr, tr_later
from ..layers.gdal_calls import GdalError, opened, query, watched
from ..outputs.sqlite_files import in_transaction
from ..outputs.stage import unstaged
from . import migration
from .recognition import FileState, examine, roll_back_journal
from .schema import TABLES
from .tables import Tables

_DAMAGE = (ValueError, TypeError, KeyError, IndexError, AttributeError, RecursionError, zlib.error)
_KIND_NAMES = {
    str: tr_later("a text"),
    float: tr_later("a decimal number"),
    int: tr_later("a whole number"),
    bool: tr_later("a boolean"),
}
_sound_definitions: deque[str] = deque(maxlen=4)


def log_message(message: str) -> None:
    """Write to QGIS's log, for a change that has nobody to tell."""
    QgsMessageLog.logMessage(message, "Křovák Toolbox")


@contextmanager
def reading(path: Path) -> Iterator[Tables]:
    """Open a job to read it. The file is not held afterwards, so that it can be moved.

    A job of an older format is read from a migrated copy, so reading never changes it.
    """
    if not path.is_file():
        raise KrovakError(tr("{path} does not exist or is not a file. Check the path.", path=path))
    roll_back_journal(path)
    with _explained(path):
        with closing(_open(path, path)) as tables:
            version = _version_of(tables)
            if version == migration.current_version():
                _check_columns(tables)
                yield tables
                return
            with undamaged(path):
                copy = migration.migrated_copy(tables, version)
        with closing(_open(copy, path)) as tables:
            _check_columns(tables)
            yield tables


def change(
    path: Path, work: Callable[[Tables], None], tell: Callable[[str], None] = log_message
) -> None:
    """Do all of `work` on the job, or nothing.

    A job of an older format is migrated in the same transaction. A copy of it is kept first, and
    `tell` gets the sentence that says where.
    """

    def migrate_and_work(dataset: Any, _: object) -> None:
        with closing(Tables(dataset, path)) as tables:
            with undamaged(path):
                migration.migrate(tables, _version_of(tables))
            _check_columns(tables)
            work(tables)

    check_writable(path)
    roll_back_journal(path)
    with _explained(path):
        with closing(_open(path, path)) as old:
            backup = migration.keep_old_format(old, _version_of(old))
        in_transaction(path, migrate_and_work)
    if os.path.exists(f"{path}-wal"):  # or a copy of the file alone would lack the step
        with suppress(GdalError):
            query(opened(path, gdal.OF_VECTOR | gdal.OF_UPDATE), "PRAGMA wal_checkpoint(PASSIVE)")
    if backup:
        tell(
            tr(
                "The job {path} now has the format of this release, which older releases cannot "
                "open. A copy in its former format is kept as {backup}.",
                path=path,
                backup=backup.name,
            )
        )


def _open(file: Path, job: Path) -> Tables:
    with watched(only="locked"):
        return Tables(gdal.OpenEx(str(file), gdal.OF_VECTOR, ["GPKG"]), job)


def check_writable(path: Path) -> None:
    """Refuse a job that is read-only or open in another QGIS.

    SQLite needs the folder too, for its journal. Making the lock file tests that, since Windows
    reports folders such as Documents as read-only although they take files.
    """
    lock = lock_of(path)
    is_locked_by_us = lock.tryLock(0)
    is_folder_closed = lock.error() == QLockFile.LockError.PermissionError
    is_file_closed = path.exists() and not (
        os.access(path, os.W_OK) and path.stat().st_mode & 0o222
    )
    lock.unlock()
    if is_folder_closed or is_file_closed:
        raise KrovakError(
            tr(
                "The job {path} or its folder is read-only. Allow writing, or work in a copy. "
                "Nothing was changed.",
                path=path,
            )
        )
    if not is_locked_by_us and lock.error() == QLockFile.LockError.LockFailedError:
        _, process, machine, _ = lock.getLockInfo()
        if (process, machine) != (os.getpid(), QSysInfo.machineHostName()):
            raise KrovakError(
                tr(
                    "The job {path} is open in another QGIS, on {machine}. Close it there; if that "
                    "QGIS is gone, delete {lock}. Nothing was changed.",
                    path=path,
                    machine=machine or "?",
                    lock=f"{path.name}.lock",
                )
            )


def takes_files(folder: Path) -> bool:
    """Return whether a file can be made in this folder. It is tried, as the mode may mislead."""
    lock = lock_of(folder / f".{uuid.uuid4().hex}")
    is_made = folder.is_dir() and lock.tryLock(0)
    lock.unlock()
    return bool(is_made)


def lock_of(path: Path) -> QLockFile:
    """Return the lock file that a desktop holds while it has the job open."""
    lock = QLockFile(f"{os.path.realpath(path)}.lock")
    lock.setStaleLockTime(0)  # stale only when its process is gone
    return lock


def _version_of(tables: Tables) -> int:
    version = tables.version()
    if version is None:
        state = examine(tables.path)
        if state is FileState.BUSY:
            raise GdalError("locked")
        if state is not FileState.OTHER:
            raise _unreadable(tables.path)
        raise KrovakError(
            tr("{path} is not a job. Make one with “New job” (krovak:newjob).", path=tables.path)
        )
    if not (version.isdecimal() and int(version) >= 1):
        raise _unreadable(tables.path)
    if int(version) > migration.current_version():
        raise KrovakError(
            tr(
                "The job {path} is from a newer release of the plugin (format {version}). Update "
                "the plugin. Nothing was changed.",
                path=tables.path,
                version=version,
            )
        )
    return int(version)


def _check_columns(tables: Tables) -> None:
    """Name a table or a column that was renamed or deleted in QGIS, with the way to restore it."""
    definitions = tables.definitions()
    if definitions in _sound_definitions:  # the calculator opens the job at every key
        return
    present = tables.columns()
    for table, columns in TABLES.items():
        if table not in present:
            raise KrovakError(
                tr(
                    "The job {path} has no table “{table}”. If it was renamed, give it that name "
                    "again in the Browser panel. If it was deleted, go back to a copy of the job.",
                    path=tables.path,
                    table=table,
                )
            )
        for column in (column for column in columns if column not in present[table]):
            raise KrovakError(
                tr(
                    "The job {path} has no column “{column}” in its table “{table}”. If it was "
                    "renamed, give it that name again under Layer Properties > Fields. If it was "
                    "deleted, go back to a copy of the job, or add it there as {kind}.",
                    path=tables.path,
                    column=column,
                    table=table,
                    kind=tr(_KIND_NAMES[columns[column]]),
                )
            )
    _sound_definitions.append(definitions)


def _unreadable(path: Path) -> KrovakError:
    return KrovakError(
        tr(
            "{path} is damaged, and cannot be opened as a job. It may have been cut short, or "
            "copied while it was being written. Go back to a copy, and keep this file.",
            path=path,
        )
    )


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except GdalError as error:
        if "malformed" in str(error):
            raise _unreadable(path) from None
        if "locked" in str(error):
            message = tr(
                "Another QGIS or program is using the job {path}. Close it there, and try again. "
                "Nothing was changed.",
                path=path,
            )
        else:
            message = tr(
                "The job {path} cannot be used: {cause}. Check the free space and the file. "
                "Nothing was changed.",
                path=path,
                cause=_without_sql(unstaged(str(error))),
            )
        raise KrovakError(message) from None


def _without_sql(message: str) -> str:
    """GDAL quotes the whole statement before SQLite's own words, or after them in brackets."""
    after = re.split(r"\)\s*(?:failed)?:\s+", message)[-1]
    cause = re.split(r"\s*\(?\b(?:SELECT|INSERT|UPDATE|DELETE|sqlite3_\w+)\b", after)[0]
    return cause.strip(". \n")[:200] or "?"


@contextmanager
def undamaged(path: Path) -> Iterator[None]:
    """Call the job damaged if the block fails to decode what we stored, which anybody can edit."""
    try:
        yield
    except _DAMAGE:
        raise KrovakError(
            tr(
                "The job {path} is damaged: one of its own tables was changed by hand. Go back to "
                "a copy. Its points can still be opened as a layer.",
                path=path,
            )
        ) from None
