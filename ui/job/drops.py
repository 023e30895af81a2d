"""Files that are dropped on the window. Each goes to the algorithm for its kind."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import QTimer

from ...core.errors import KrovakError
from ...core.formats.identify import FileKind
from ...core.i18n import tr
from ...processing.jobs import records
from ...processing.jobs.access import reading
from ...processing.jobs.recognition import is_job
from ...processing.surveying.chosen_rules import usual_rules
from ...processing.surveying.file_kinds import identify_file
from ..running import RunOutcome
from .book_replacement import book_to_replace
from .dock import JobDock
from .open_job import free_job_path
from .opening import Opening, opening_of
from .run_queue import add_layers, as_layers


@dataclass(frozen=True)
class _Drop:
    """A file that waits for its turn. A book that `has_waited` is not put off again."""

    opening: Opening
    path: Path
    has_waited: bool = False


class Drops(QgsCustomDropHandler):
    """Takes the dropped files that are ours, and runs their algorithms one after another."""

    def __init__(self, dock: JobDock) -> None:
        super().__init__()
        self._dock = dock
        self._queue = dock.queue
        self._dropped: list[_Drop] = []
        self._new_job: Path | None = None
        self._is_asking = False
        self._queue.busy_changed.connect(self._go_on_soon)

    def handleFileDrop(self, file: str) -> bool:
        """Return whether the file is ours. QGIS opens any other by itself."""
        path = Path(file)
        try:
            identity = identify_file(path)
            opening = opening_of(path, identity)
        except (KrovakError, OSError):
            return False
        if identity.kind is FileKind.JOB and is_job(path):
            QTimer.singleShot(0, partial(self._dock.open, path))
            return True
        if opening:
            self._dropped.append(_Drop(opening, path))
            self._go_on_soon()
        return opening is not None

    def _go_on_soon(self, *_: object) -> None:
        """The files of one drop come one by one, and lists must go before books."""
        if self._dropped or self._new_job:
            QTimer.singleShot(0, self._go_on)

    def _go_on(self) -> None:
        if self._queue.is_busy or self._is_asking:
            return
        if not self._dropped:
            self._dock.job.attempt(self._settle_new_job)
            return
        self._dropped.sort(key=lambda waiting: (waiting.opening.needs_points, waiting.opening.turn))
        drop = self._dropped[0]
        job = self._dock.job.path
        if drop.opening.system and not job:
            self._make_job(drop.opening.system, self._dropped[-1].path)
            return
        del self._dropped[0]
        given: dict[str, Any] = {drop.opening.parameter: str(drop.path)}
        others = [waiting for waiting in self._dropped if waiting.opening == drop.opening]
        if drop.opening.second and others:
            given[drop.opening.second] = str(others[0].path)
            self._dropped.remove(others[0])
        if job and (drop.opening.system or drop.opening.joins_open_job):
            self._join(drop, job, given | {"JOB": str(job)})
        else:
            self._queue.add(
                drop.opening.algorithm, given | as_layers(drop.opening.outputs), self._show_layers
            )

    def _make_job(self, system: str, source: Path) -> None:
        def made(outcome: RunOutcome) -> None:
            self._queue.tell(outcome)
            if outcome.succeeded and self._dock.open(path):
                self._new_job = path
            else:
                self._dropped.clear()

        path = free_job_path(source.stem, source.parent)
        given = {"NAME": source.stem, "SYSTEM": system, "RULES": usual_rules(), "OUTPUT": str(path)}
        self._queue.add("newjob", given, made)

    def _settle_new_job(self) -> None:
        """Name the job that the drop made, or delete it if all the files were refused."""
        path, self._new_job = self._new_job, None
        if path is None or not self._dock.job.is_at(path):
            return
        with reading(path) as tables:
            is_empty = not records.steps_of(tables)
        if is_empty:
            self._dock.job.close()
            with suppress(OSError):
                path.unlink()
        else:
            self._queue.runner.tell(tr("The new job is {path}", path=path), True, True)

    def _join(self, drop: _Drop, job: Path, given: dict[str, Any]) -> None:
        def replaced(outcome: RunOutcome) -> None:
            if outcome.succeeded:
                self._dock.compute(book)
            self._queue.tell(outcome)

        self._is_asking = True
        book = book_to_replace(job, drop.path, self._dock) if drop.opening.needs_points else ""
        self._is_asking = False
        if book:
            self._queue.add("loadfieldbook", given | {"BOOK": book}, replaced)
        else:
            self._queue.add(drop.opening.algorithm, given, partial(self._joined, drop, given))

    def _joined(self, drop: _Drop, given: dict[str, Any], outcome: RunOutcome) -> None:
        self._dock.setUserVisible(True)
        self._dock.zoom_if_out_of_sight()
        is_book = "FIELD_BOOK" in given
        if outcome.succeeded:
            if not is_book:
                self._queue.tell(outcome)
            if drop.opening.algorithm != "importpoints":
                self._dock.show_result()
            if not self._dropped:
                self._dock.job.attempt(self._compute_waiting_books)
        elif drop.opening.needs_points and self._dropped and not drop.has_waited:
            self._dropped.append(replace(drop, has_waited=True))  # for another book's points
        else:
            self._queue.tell(outcome)
            if is_book:  # it can be corrected in the table, or wait for its known points
                self._queue.add("loadfieldbook", given, self._show_book)

    def _show_book(self, outcome: RunOutcome) -> None:
        if outcome.succeeded:
            self._dock.tabs.setCurrentWidget(self._dock.books)

    def _compute_waiting_books(self) -> None:
        if path := self._dock.job.path:
            with reading(path) as tables:
                steps, books = records.steps_of(tables), records.books_of(tables)
            for book in books:
                if not records.last_computation(steps, book.id):
                    self._dock.compute(book.name)

    def _show_layers(self, outcome: RunOutcome) -> None:
        self._queue.tell(outcome)
        add_layers(outcome)
