"""Files that are dropped on the window. Each goes to the algorithm that knows it."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import QTimer

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...processing.jobs import records
from ...processing.jobs.access import reading
from ...processing.jobs.schema import is_job
from ...processing.running.algorithm import About, Opening
from ...processing.surveying.chosen_rules import usual_rules
from ..running import Outcome
from .dock import JobDock
from .errands import add_layers, as_layers
from .open_job import free_job_path


class Drops(QgsCustomDropHandler):
    def __init__(self, dock: JobDock, abouts: list[About]) -> None:
        super().__init__()
        self._dock, self._errands = dock, dock.errands
        self._abouts = [about for about in abouts if about.opens]
        self._dropped: list[tuple[Opening, str, Path]] = []
        self._errands.busy_changed.connect(self._go_on_soon)

    def handleFileDrop(self, file: str) -> bool:
        """False leaves it to QGIS."""
        path = Path(file)
        if is_job(path):
            QTimer.singleShot(0, partial(self._dock.open, path))
            return True
        found = []
        for about in self._abouts if path.is_file() else ():
            with suppress(KrovakError, OSError):
                if about.opens and (opening := about.opens(path)):
                    found.append((opening, about.name, path))
        if found:
            self._dropped.append(max(found, key=lambda one: one[0].turn))
            self._go_on_soon()
        return bool(found)

    def _go_on_soon(self, *_: object) -> None:
        """The files of one drop come one by one, and lists must go before books."""
        if self._dropped:
            QTimer.singleShot(0, self._go_on)

    def _go_on(self) -> None:
        if self._errands.is_busy or not self._dropped:
            return
        self._dropped.sort(key=lambda one: one[0].turn)
        opening, name, path = self._dropped[0]
        if opening.system and not self._dock.job.path:
            self._make_job(opening.system, self._dropped[-1][2])
            return
        del self._dropped[0]
        given: dict[str, Any] = {opening.parameter: str(path)}
        if opening.system:
            given["JOB"] = str(self._dock.job.path)
            self._errands.add(name, given, partial(self._joined, given))
        else:
            self._errands.add(name, given | as_layers(opening.outputs), self._show_layers)

    def _make_job(self, system: str, source: Path) -> None:
        def made(outcome: Outcome) -> None:
            self._errands.tell(outcome)
            if outcome.succeeded and self._dock.open(path):
                self._errands.runner.tell(tr("The new job is {path}", path=path), True, True)
            else:
                self._dropped.clear()

        path = free_job_path(source.stem, source.parent)
        given = {"NAME": source.stem, "SYSTEM": system, "RULES": usual_rules(), "OUTPUT": str(path)}
        self._errands.add("newjob", given, made)

    def _joined(self, given: dict[str, Any], outcome: Outcome) -> None:
        self._dock.setUserVisible(True)
        self._dock.zoom_if_out_of_sight()
        is_book = "FIELD_BOOK" in given
        if is_book and outcome.succeeded:
            self._dock.show_result()
            return
        self._errands.tell(outcome)
        if is_book:  # it can be corrected in the table, or wait for its known points
            self._errands.add("loadfieldbook", given, self._show_book)
        elif outcome.succeeded and not self._dropped:
            self._dock.job.attempt(self._compute_waiting_books)

    def _show_book(self, outcome: Outcome) -> None:
        if outcome.succeeded:
            self._dock.tabs.setCurrentWidget(self._dock.books)

    def _compute_waiting_books(self) -> None:
        if path := self._dock.job.path:
            with reading(path) as tables:
                steps, books = records.steps_of(tables), records.books_of(tables)
            for book in books:
                if not records.last_computation(steps, book.id):
                    self._dock.compute(book.name)

    def _show_layers(self, outcome: Outcome) -> None:
        self._errands.tell(outcome)
        add_layers(outcome)
