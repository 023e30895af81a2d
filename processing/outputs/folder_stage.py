"""A whole tree of files on its way to a folder."""

from __future__ import annotations

import os
import shutil
from contextlib import suppress
from pathlib import Path

from ...core.errors import KrovakError
from ...core.i18n import tr
from .guard import Guard
from .stage import Stage, check_writable


class FolderStage(Stage):
    """Write the tree under `path`. A new folder takes its place in one step.

    In a folder that exists, files of the same names are replaced, those listed in `outdated` are
    removed, and all others stay.
    """

    def __init__(self, typed: str, guard: Guard) -> None:
        folder = Path(os.path.realpath(typed))
        if folder.exists() and not folder.is_dir():
            raise KrovakError(tr("{path} is a file. Choose a folder as the output.", path=typed))
        # One that exists may be a drive of its own, or lie where nothing can be written.
        super().__init__(str(folder / "tree" if folder.is_dir() else folder), guard)
        self._tree = super().path
        self._typed, self._asked, self.destination = typed, folder, folder
        self.outdated: list[Path] = []
        self._moves: list[tuple[Path, Path]] = []  # that would undo the swap
        self._made: list[Path] = []
        with self.writing():
            self._tree.mkdir()

    @property
    def path(self) -> Path:
        return getattr(self, "_tree", None) or super().path

    def lack_of_room(self) -> str:
        """Return nothing, as each file of the tree has been checked by its own writer."""
        return ""

    def claim(self) -> None:
        targets = [self._target(file) for file in self._files()] + self.outdated
        names = self._guard.claimed_names()
        self._guard.claim_files(self, [t for t in targets if t.exists() or t.name.lower() in names])
        with self.writing():
            for file in filter(os.path.exists, targets):
                check_writable(file)
                os.replace(file, file)  # Windows refuses it for a file that is held

    def swap(self) -> None:
        with self.writing():
            if not self.destination.exists():
                self._move(self.path, self.destination)
                return
            for file in filter(os.path.exists, self.outdated):
                self._move(file, self.folder / str(len(self._moves)))
            for new in sorted(self.path.rglob("*")):
                target = self._target(new)
                if new.is_dir() and not target.is_dir():
                    target.mkdir()
                    self._made.append(target)
                elif new.is_file() and target.exists():
                    kept = self.folder / str(len(self._moves))
                    try:
                        os.link(target, kept)
                    except OSError:  # FAT and many network shares have no links
                        shutil.copy2(target, kept)
                    os.replace(new, target)
                    self._moves.append((kept, target))
                elif new.is_file():
                    self._move(new, target)

    def close(self, keep: bool) -> None:
        for undo in () if keep else reversed(self._moves):
            with suppress(OSError):
                os.replace(*undo)
        for folder in () if keep else reversed(self._made):
            with suppress(OSError):
                folder.rmdir()
        super().close(keep=True)

    def _target(self, staged: Path) -> Path:
        return self.destination / staged.relative_to(self.path)

    def _move(self, source: Path, target: Path) -> None:
        os.replace(source, target)
        self._moves.append((target, source))
