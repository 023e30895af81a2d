"""A hidden folder beside a destination, where a file is written and from which it is swapped in."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING
from uuid import uuid4

from qgis.PyQt.QtCore import QLockFile

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.datasets import is_same, same_stem_datasets, side_files
from ..layers.gdal_calls import watched

if TYPE_CHECKING:
    from .guard import Guard

PREFIX = ".krovak-stage-"
_NEW, _OLD_MAIN, _OLD_SIDES = "new", "old", "old-sides"
_BLOCK = 4096
_OF_THE_DISK = "disk (is full|I/O)|I/O (fail|err)|No space"


class Stage:
    """One output file on its way to its destination.

    Write `path`, with the side files of its format. Set `read_back` to a check that raises if the
    file is not whole.
    """

    def __init__(self, typed: str, guard: Guard) -> None:
        self._typed = typed
        self._guard = guard
        self._asked = self.destination = Path(os.path.realpath(typed))
        self.read_back: Callable[[Path], None] = lambda _: None
        self.folder = self.destination.with_name(PREFIX + uuid4().hex[:8])
        self._lock = _lock_of(self.folder)
        self._placed: list[Path] = []
        self._written: list[Path] = []
        with self.writing():
            self.destination.parent.mkdir(parents=True, exist_ok=True)
            _clear_up_after_killed_runs(self.destination.parent)
            self._lock.tryLock(0)
            self.path.parent.mkdir(parents=True)

    @property
    def path(self) -> Path:
        """Where to write. It is in the hidden folder, and has the destination's name."""
        return self.folder / _NEW / self.destination.name

    @property
    def result(self) -> str:
        """The destination as the user typed it, with the name that the file has got."""
        if self.destination == self._asked:
            return self._typed
        is_link = os.path.islink(self._typed)
        return str((self._asked if is_link else Path(self._typed)).with_name(self.path.name))

    def renamed(self, written: str) -> None:
        """Follow a name that QGIS or GDAL has changed: a.v2 to a.v2.gpkg, or a.SHP to a.shp."""
        name = Path(written).name
        present = list(self.path.parent.iterdir())
        same = [file for file in present if file.name.lower() == name.lower()]
        if not same and len(present) == 1 and present[0].is_file():
            same = present
        self.destination = self.destination.with_name(same[0].name if same else name)

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Report an OSError in the block as a failure to write the destination."""
        try:
            yield
        except OSError as error:
            raise self.failure(error.strerror or str(error)) from None

    @contextmanager
    def through_qgis(self) -> Iterator[None]:
        """Do as `writing`, also for the disk errors that GDAL prints and QGIS's writers ignore."""
        with self.writing(), watched(only=_OF_THE_DISK):
            yield

    def failure(self, cause: str) -> KrovakError:
        """Return the error to raise. It names a full disk, if there is one, in place of `cause`."""
        return KrovakError(
            tr(
                "{path} could not be written: {cause}. Check the free space, your right to write "
                "there, and that no layer or other program holds it. Nothing was replaced.",
                path=self.destination,
                cause=unstaged(self.lack_of_room() or cause).rstrip(". "),
            )
        )

    def is_to_blame(self, cause: str) -> bool:
        """Return whether a writer failed on the disk, and not on the data.

        Its words count too, since SQLite gives its pages back and so leaves room again.
        """
        return bool(self.lack_of_room() or re.search(_OF_THE_DISK, cause))

    def lack_of_room(self) -> str:
        """Return why a staged file cannot grow, or "". Many writers hide a failed write."""
        try:
            for file in self._files():
                with file.open("r+b", buffering=0) as stream:
                    size = stream.seek(0, os.SEEK_END)
                    try:
                        stream.write(bytes(_BLOCK))
                        stream.write(b"\0")  # the first may have been cut short without an error
                    finally:
                        stream.truncate(size)
        except OSError as error:
            return error.strerror or str(error)
        return ""

    def write(self, chunks: Iterable[bytes]) -> None:
        """Write the whole file from these pieces, and check its length."""
        with self.writing():
            with self.path.open("wb") as file:
                length = sum(map(file.write, chunks))
            if self.path.stat().st_size != length:
                raise self.failure(tr("it is shorter than what was written"))

    def claim(self) -> None:
        """Refuse, by the files there are so far, what must not or cannot be replaced."""
        written = [self.destination.with_name(name) for name in os.listdir(self.path.parent)]
        targets = list(dict.fromkeys([self.destination, *written, *self._old_sides()]))
        self._guard.claim_files(self, targets)
        for other in same_stem_datasets(self.destination):
            if any(is_same(file, side) for file in targets for side in side_files(other)):
                raise KrovakError(
                    tr(
                        "Writing {path} would damage {other}. Choose another file name.",
                        path=self.destination,
                        other=other,
                    )
                )
        with self.writing():
            for file in filter(os.path.exists, targets):
                check_writable(file)
                os.replace(file, file)  # Windows refuses it for a file that is held

    def prepare(self) -> None:
        """Flush the files to the disk and read them back. After this, only renaming is left."""
        with self.writing():
            if cause := self.lack_of_room():
                raise self.failure(cause)
            self._written = list(self.path.parent.iterdir())
            self.claim()
            for file in self._files():
                with file.open("r+b") as stream:
                    os.fsync(stream.fileno())
            self.read_back(self.path)

    def swap(self) -> None:
        """Put the files in their places, and keep the old ones until `close`.

        One file takes its place in one step. Of a set, the main one goes first and comes last, so
        that old and new files never open together.
        """
        sides = [file for file in self._written if file != self.path]
        targets = [self.destination.with_name(file.name) for file in sides]
        with self.writing():
            if self.destination.exists():
                self._keep(self.destination, _OLD_MAIN, in_place=not sides)
            for file in filter(os.path.exists, (*targets, *self._old_sides())):
                self._keep(file, _OLD_SIDES, in_place=False)
            for file, target in zip((*sides, self.path), (*targets, self.destination)):
                os.replace(file, target)
                self._placed.append(target)

    def close(self, keep: bool) -> None:
        """Remove the hidden folder. Unless the new files are to be kept, put the old ones back.

        If they cannot go back, the folder stays, and a later run tries again.
        """
        with suppress(OSError):
            if not keep:
                _put_back(self.folder, self._placed)
            shutil.rmtree(self.folder)
        self._lock.unlock()

    def _files(self) -> list[Path]:
        return [file for file in self.path.parent.rglob("*") if file.is_file()]

    def _old_sides(self) -> list[Path]:
        """Return the pyramids, indexes and the like that would outlive their data.

        Those that also belong to another dataset are left out.
        """
        theirs = [
            side for other in same_stem_datasets(self.destination) for side in side_files(other)
        ]
        return [s for s in side_files(self.destination) if not any(is_same(s, t) for t in theirs)]

    def _keep(self, file: Path, room: str, in_place: bool) -> None:
        """Set an old file aside, so that it can go back until all outputs of the run are in."""
        kept, new = self.folder / room / file.name, self.path.with_name(file.name)
        kept.parent.mkdir(exist_ok=True)
        with suppress(OSError):  # there may be no successor, and FAT has no modes
            shutil.copymode(file, new)
        if not in_place or file.is_dir():
            os.replace(file, kept)
            return
        try:
            os.link(file, kept)
        except OSError:  # FAT and many network shares have no links
            shutil.copy2(file, kept)


def check_writable(file: Path) -> None:
    """Refuse a read-only file, a folder or a device, all of which renaming would replace."""
    if not (file.is_file() or (file.is_dir() and file.suffix.lower() == ".gdb")):
        raise KrovakError(tr("{path} is not a file. Choose another file name.", path=file))
    # Windows calls many a folder read-only that takes files, so only a file's mode counts.
    if not (os.access(file, os.W_OK) and (file.is_dir() or file.stat().st_mode & 0o222)):
        raise KrovakError(
            tr("{path} is read-only. Allow writing, or choose another file name.", path=file)
        )


def unstaged(message: str) -> str:
    """Return a message with the user's own path for a staged one, and without GDAL's SQL."""
    message = re.sub(r"(?s)sqlite3_\w+\(.*\) failed ?: ", "", message)
    return re.sub(rf"{re.escape(PREFIX)}\w+[/\\]({_NEW}[/\\])?", "", message)


def _lock_of(folder: Path) -> QLockFile:
    lock = QLockFile(f"{folder}.lock")
    lock.setStaleLockTime(0)  # stale only when its process is gone
    return lock


def _put_back(folder: Path, placed: list[Path]) -> None:
    main, sides = (list(folder.glob(f"{room}/*")) for room in (_OLD_MAIN, _OLD_SIDES))
    for file in reversed(placed):
        if sides or file.is_dir() or file.name not in (old.name for old in main):
            os.replace(file, folder / _NEW / file.name)
    for file in (*sides, *main):
        os.replace(file, folder.parent / file.name)


def _clear_up_after_killed_runs(parent: Path) -> None:
    for folder in parent.glob(PREFIX + "?" * 8):
        lock = _lock_of(folder)
        if lock.tryLock(0):
            with suppress(OSError):
                if any(not (parent / old.name).exists() for old in folder.glob(f"{_OLD_MAIN}/*")):
                    _put_back(folder, [])
                shutil.rmtree(folder)
            lock.unlock()
