"""Brings a job of an older format to the present one, a version at a time.

To change the format, raise `schema.VERSION`, change the tables there, and add the step from the
former version to `STEPS`. A step runs inside a transaction, so it must not commit or vacuum.
"""

from __future__ import annotations

import atexit
import filecmp
import os
import shutil
import tempfile
import threading
import uuid
from collections.abc import Callable
from contextlib import closing, suppress
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

from ..outputs.sqlite_files import in_transaction
from . import schema
from .format_2 import to_format_2
from .tables import Tables, literal

# Each step takes the tables of the version that is its key, and makes those of the next.
STEPS: dict[int, Callable[[Tables], None]] = {1: to_format_2}

_copies: dict[Path, tuple[object, Path]] = {}  # by the job: its state, and its migrated copy
_copies_lock = threading.Lock()


def current_version() -> int:
    """Return the version of the format that this release writes."""
    return schema.VERSION


def migrate(tables: Tables, version: int) -> None:
    """Run the steps from `version` on. The caller has opened the transaction."""
    for former in range(version, current_version()):
        STEPS[former](tables)
        tables.update("job", {"value": str(former + 1)}, "\"key\" = 'version'")


def keep_old_format(tables: Tables, version: int) -> Path | None:
    """Copy a job that needs migration into its own folder, and return the copy's path.

    No file is overwritten. The copy of an attempt that failed serves again if it is the same.
    """
    if version == current_version():
        return None
    job = tables.path
    partial = job.with_name(f".{job.stem[:40]}.{uuid.uuid4().hex[:8]}.part")
    try:
        _copy(tables, partial)
        with partial.open("r+b") as file:
            os.fsync(file.fileno())
        endings = ("" if number == 1 else f" ({number})" for number in count(1))
        names = (job.with_name(f"{job.stem}.format-{version}{end}.gpkg") for end in endings)
        backup = next(name for name in names if _is_free_or_equal(name, partial))
        if not backup.exists():
            partial.rename(backup)
        return backup
    finally:
        partial.unlink(missing_ok=True)


def migrated_copy(tables: Tables, version: int) -> Path:
    """Return a temporary copy of an old job in the present format. It serves until the job
    changes, since the calculator opens the job at every key."""

    def migrate_copy(dataset: Any, _: object) -> None:
        with closing(Tables(dataset, job)) as copied:
            migrate(copied, version)

    job = tables.path
    with _copies_lock:
        state, (former_state, former_copy) = _state_of(job), _copies.get(job, (None, None))
        if former_copy and former_state == state and former_copy.exists():
            return former_copy
        copy = _scratch_folder() / f"{uuid.uuid4().hex}.gpkg"
        copy.parent.mkdir(exist_ok=True)  # a system may clear its temporary files meanwhile
        _copy(tables, copy)
        in_transaction(copy, migrate_copy)
        _copies[job] = state, copy
        if former_copy:
            with suppress(OSError):  # on Windows, another thread may still be reading it
                former_copy.unlink()
        return copy


def _copy(tables: Tables, target: Path) -> None:
    """SQLite copies it, so that the copy is consistent and has what is still in a -wal file."""
    tables.run(f"VACUUM INTO {literal(str(target))}")


def _is_free_or_equal(name: Path, copy: Path) -> bool:
    return not os.path.lexists(name) or filecmp.cmp(name, copy, shallow=False)


def _state_of(job: Path) -> object:
    files = [file.stat() for file in (job, Path(f"{job}-wal")) if file.exists()]
    return current_version(), [(file.st_ino, file.st_size, file.st_mtime_ns) for file in files]


@cache
def _scratch_folder() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="krovak_jobs_"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder
