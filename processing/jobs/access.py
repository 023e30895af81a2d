"""Opening a job to read it, or to change it in one transaction. Always through GDAL."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.PyQt.QtCore import QLockFile, QSysInfo

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.gdal_calls import GdalError, opened, query, watched
from ..outputs.sqlite_files import in_transaction
from ..outputs.stage import unstaged
from .recognition import FileState, examine, roll_back_journal
from .schema import TABLES, VERSION, version_of

_ROWS_AT_ONCE = 400
_DAMAGE = (ValueError, TypeError, KeyError, IndexError, AttributeError, RecursionError)


class Tables:
    """Values reach SQL only through `literal`."""

    def __init__(self, dataset: Any, path: Path) -> None:
        self._dataset, self.path = dataset, path

    def run(self, sql: str) -> list[tuple[Any, ...]]:
        return query(self._dataset, sql)

    def select(self, table: str, columns: Iterable[str], clause: str = "") -> list[tuple[Any, ...]]:
        """Each row starts with its id."""
        names = ", ".join(f'"{name}"' if name in TABLES[table] else name for name in columns)
        return self.run(f"SELECT fid + 0, {names} FROM {table} {clause}")  # nosec B608

    def insert(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        names, rest = ", ".join(f'"{name}"' for name in columns), iter(rows)
        while part := list(islice(rest, _ROWS_AT_ONCE)):
            values = ", ".join(map(literals, part))
            self.run(f"INSERT INTO {table} ({names}) VALUES {values}")  # nosec B608

    def update(self, table: str, values: Mapping[str, object], condition: str) -> None:
        changes = ", ".join(f'"{name}" = {literal(value)}' for name, value in values.items())
        self.run(f"UPDATE {table} SET {changes} WHERE {condition}")  # nosec B608

    def delete(self, table: str, condition: str) -> None:
        self.run(f"DELETE FROM {table} WHERE {condition}")  # nosec B608


def literal(value: object) -> str:
    if isinstance(value, str):
        return f"CAST(X'{value.encode(errors='replace').hex()}' AS TEXT)"
    if isinstance(value, bytes):
        return f"X'{value.hex()}'"
    if isinstance(value, float):
        return repr(float(value))
    return "NULL" if value is None else str(int(value))  # type: ignore[call-overload]


def literals(values: Iterable[object]) -> str:
    return "(" + ", ".join(map(literal, values)) + ")"


@contextmanager
def reading(path: Path) -> Iterator[Tables]:
    """The file is not held afterwards, so that it can be moved."""
    if not path.is_file():
        raise KrovakError(tr("{path} does not exist or is not a file. Check the path.", path=path))
    roll_back_journal(path)
    tables = Tables(None, path)
    with _explained(path):
        try:
            with watched(only="locked"):
                tables = Tables(gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"]), path)
            _check_version(tables)
            yield tables
        finally:
            tables._dataset = None


def change(path: Path, work: Callable[[Tables], None]) -> None:
    """All of `work`, or nothing."""

    def checked(dataset: Any, _: object) -> None:
        tables = Tables(dataset, path)
        try:
            _check_version(tables)
            work(tables)
        finally:
            tables._dataset = None

    check_writable(path)
    with _explained(path):
        in_transaction(path, checked)
    if os.path.exists(f"{path}-wal"):  # or a copy of the file alone would lack the step
        with suppress(GdalError):
            query(opened(path, gdal.OF_VECTOR | gdal.OF_UPDATE), "PRAGMA wal_checkpoint(PASSIVE)")


def check_writable(path: Path) -> None:
    """SQLite needs the folder too, for its journal."""
    for one in filter(os.path.exists, (path, path.parent)):
        if not (os.access(one, os.W_OK) and one.stat().st_mode & 0o222):
            raise KrovakError(
                tr(
                    "The job {path} or its folder is read-only. Allow writing, or work in a copy. "
                    "Nothing was changed.",
                    path=path,
                )
            )
    lock = lock_of(path)
    if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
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
    lock.unlock()


def lock_of(path: Path) -> QLockFile:
    """A desktop holds it while the job is open."""
    lock = QLockFile(f"{os.path.realpath(path)}.lock")
    lock.setStaleLockTime(0)  # stale only when its process is gone
    return lock


def _check_version(tables: Tables) -> None:
    version = tables._dataset and version_of(tables._dataset)
    if version is None:
        state = examine(tables.path)
        if state is FileState.BUSY:
            raise GdalError("locked")
        if state is not FileState.OTHER:
            raise _unreadable(tables.path)
        raise KrovakError(
            tr("{path} is not a job. Make one with “New job” (krovak:newjob).", path=tables.path)
        )
    if version != str(VERSION):
        raise KrovakError(
            tr(
                "The job {path} is from a newer release of the plugin (format {version}). Update "
                "the plugin. Nothing was changed.",
                path=tables.path,
                version=version,
            )
        )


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
                cause=unstaged(str(error))[-200:].rstrip(". "),
            )
        raise KrovakError(message) from None


@contextmanager
def undamaged(path: Path) -> Iterator[None]:
    """Round the decoding of what we stored, which anybody can edit."""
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
