"""Files that are dropped on the window. Each goes to the algorithm for its kind."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.errors import KrovakError
from ...core.formats.identify import FileKind
from ...core.geodesy import Country
from ...core.i18n import tr
from ...core.job.details import LOCAL
from ...core.job.first_system import JTSK03, SystemClue, country_of, possible_systems
from ...core.text import listed
from ...processing.jobs import records
from ...processing.jobs.access import reading
from ...processing.jobs.recognition import is_job
from ...processing.running.processing_plugin import show_dialog
from ...processing.surveying import asking
from ...processing.surveying.chosen_rules import RULES_OF_COUNTRY, usual_rules
from ...processing.surveying.file_kinds import identify_file
from ..running import RunOutcome
from . import drop_questions as questions
from .book_replacement import book_to_replace
from .dock import JobDock
from .drop_target import DropTarget
from .open_job import free_job_path
from .opening import JobUse, Opening, Turn, opening_of
from .run_queue import add_layers, as_layers

_CAN_ASK = (Turn.MAP, Turn.LIST, Turn.ROVER, Turn.HEIGHTS)  # their algorithms stop at a difference


@dataclass
class _Drop:
    """A file that waits for its turn, with the `settings` that the user's answers have given it.
    A book that `has_waited` is not put off again."""

    opening: Opening
    path: Path
    settings: dict[str, Any] = field(default_factory=dict)
    has_waited: bool = False

    @property
    def given(self) -> dict[str, Any]:
        return {self.opening.parameter: str(self.path), **self.settings}


class Drops(QObject):
    """Takes the dropped files that are ours, and runs their algorithms one after another."""

    def __init__(self, dock: JobDock, parent: QObject) -> None:
        super().__init__(parent)
        self._dock = dock
        self._queue = dock.queue
        self._tell = dock.queue.runner.tell
        self._target = DropTarget(dock)
        self._dropped: list[_Drop] = []
        self._next_question: Callable[[], None] | None = None
        self._new_job: Path | None = None
        self._has_joined = self._has_export = self._is_going_on = False
        self._queue.busy_changed.connect(self._go_on_soon)

    def take(self, file: str) -> bool:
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
        if self._dropped or self._next_question or self._new_job or self._has_joined:
            QTimer.singleShot(0, self._go_on)

    def _go_on(self) -> None:
        """Timers go on firing while a question is open, and must not start the next file."""
        if self._queue.is_busy or self._is_going_on:
            return
        self._is_going_on = True
        try:
            if not self._dock.job.attempt(self._take_next):
                self._cancel()
        finally:
            self._is_going_on = False
        if not self._queue.is_busy:
            self._go_on_soon()

    def _take_next(self) -> None:
        self._dropped.sort(key=lambda waiting: waiting.opening.turn)
        self._give_exports()
        question, self._next_question = self._next_question, None
        tables = (d for d in self._dropped if d.opening.doubt and d.opening.turn is Turn.LIST)
        if question:
            question()
        elif not self._dropped:
            self._finish()
        elif table := next(tables, None):
            self._settle_table(table)
        elif not self._dock.job.path and (makers := self._makers()):
            self._prepare_job(makers[0 if makers[0].opening.turn is Turn.MAP else -1].path)
        else:
            self._start(self._dropped[0])

    def _give_exports(self) -> None:
        """The map goes first, so a change file must note it while both still wait."""
        maps = [str(drop.path) for drop in self._dropped if drop.opening.turn is Turn.MAP]
        for drop in self._dropped:
            if drop.opening.export and not drop.settings:
                drop.settings.update(zip((drop.opening.export, "SECOND"), maps))
                for export in (d for d in self._dropped if d.opening.turn is Turn.MAP):
                    export.opening = replace(
                        export.opening, job_use=JobUse.JOINS
                    )  # it makes no job

    def _makers(self) -> list[_Drop]:
        """Return the files that call for a job. Heights do so as the benchmarks of a levelling."""
        makers = [drop for drop in self._dropped if drop.opening.job_use is JobUse.MAKES]
        turns = {drop.opening.turn: drop for drop in self._dropped}
        is_levelled = Turn.HEIGHTS in turns and Turn.LEVELLING in turns
        return makers or ([turns[Turn.LEVELLING]] if is_levelled else [])

    def _settle_table(self, drop: _Drop) -> None:
        is_list = questions.ask_whether_a_list(self._dock, drop.path.name, drop.opening.doubt)
        drop.opening = replace(drop.opening, doubt="")
        if is_list is None:
            self._cancel()
        elif not is_list:
            self._dropped.remove(drop)
            layers = (
                QgsVectorLayer(source, drop.path.stem, "ogr")
                for source in (str(drop.path), f"CSV:{drop.path}")
            )
            if layer := next((layer for layer in layers if layer.isValid()), None):
                QgsProject.instance().addMapLayer(layer)
            else:
                self._tell(tr("QGIS cannot open {name} as a table.", name=drop.path.name))

    def _prepare_job(self, source: Path) -> None:
        """Learn what each file says of its system, ask if that is not enough, and make the job."""
        if drop := next((drop for drop in self._dropped if drop.opening.clue is None), None):
            given = drop.given | {asking.ASKS_FIRST: True}
            self._queue.add(drop.opening.algorithm, given, partial(self._take_clue, drop))
            return
        clues = [drop.opening.clue or SystemClue() for drop in self._dropped]
        systems = possible_systems(clues)
        system: str | None = systems[0]
        if len(systems) > 1 or system == LOCAL:
            names = [d.path.name for d in self._dropped if d.opening.job_use is not JobUse.NONE]
            system = questions.ask_for_system(self._dock, names, systems)
        if system == questions.FREE_NETWORK:
            system = LOCAL
            for book in (drop for drop in self._dropped if drop.opening.turn is Turn.BOOK):
                book.opening = replace(book.opening, algorithm="adjustnetwork")
                book.settings["DATUM"] = "free"
        if system is None:
            self._cancel()
        elif any(drop.opening.turn is Turn.MAP for drop in self._dropped):
            self._make_job(source, system, Country.CZ)
        else:
            self._make_job(source, system, Country.SK if system == JTSK03 else country_of(clues))

    def _take_clue(self, drop: _Drop, outcome: RunOutcome) -> None:
        if outcome.succeeded:
            drop.opening = replace(drop.opening, clue=asking.clue_in(outcome.results))
        else:
            self._dropped.remove(drop)
            self._target.report(drop.opening.algorithm, outcome)

    def _make_job(self, source: Path, system: str, country: Country | None) -> None:
        def made(outcome: RunOutcome) -> None:
            self._target.report("newjob", outcome)
            if outcome.succeeded and self._dock.open(path):
                self._new_job = path
            else:
                self._dropped.clear()

        path = free_job_path(source.stem, source.parent)
        rules = RULES_OF_COUNTRY[country].name if country else usual_rules()
        given = {"NAME": source.stem, "SYSTEM": system, "RULES": rules, "OUTPUT": str(path)}
        self._queue.add("newjob", given, made)

    def _start(self, drop: _Drop) -> None:
        opening, job = drop.opening, self._dock.job.path
        joins = job is not None and self._target.takes(opening, drop.path.name)
        if joins and not self._target.ask_before(opening, drop.path.name, drop.settings):
            self._cancel()
            return
        self._dropped.remove(drop)
        others = [waiting for waiting in self._dropped if waiting.opening.turn is opening.turn]
        if opening.second and others:
            drop.settings[opening.second] = str(others[0].path)
            self._dropped.remove(others[0])
        if job and joins:
            drop.settings["JOB"] = str(job)
            self._join(drop, job)
        elif opening.export:
            algorithm = QgsApplication.processingRegistry().algorithmById(
                f"krovak:{opening.algorithm}"
            )
            if not show_dialog(algorithm, drop.given):
                self._tell(tr("Use “Check a change file (VFK)” (krovak:checkchange)."))
        elif opening.job_use is JobUse.NEEDS:
            self._tell(
                tr(
                    "{name} has heights without coordinates. Open the job of these points, and "
                    "drop it again.",
                    name=drop.path.name,
                )
            )
        else:
            given = drop.given | as_layers(opening.outputs)
            if opening.is_kept:
                name = drop.path.stem.removesuffix(".xml").removesuffix(".jvf")
                given["OUTPUT"] = str(free_job_path(name, drop.path.parent))
            self._queue.add(opening.algorithm, given, partial(self._show_layers, drop))

    def _join(self, drop: _Drop, job: Path) -> None:
        def replaced(outcome: RunOutcome) -> None:
            if outcome.succeeded:
                self._dock.compute(book)
            self._target.report("loadfieldbook", outcome)

        given, turn = drop.given, drop.opening.turn
        book = book_to_replace(job, drop.path, self._dock) if turn is Turn.BOOK else ""
        if turn in _CAN_ASK:
            given[asking.ASKS_FIRST] = True
        if turn is Turn.MAP:
            given |= as_layers(drop.opening.outputs)
        if book:
            self._has_joined = True
            self._queue.add("loadfieldbook", given | {"BOOK": book}, replaced)
        else:
            self._queue.add(drop.opening.algorithm, given, partial(self._joined, drop, job))

    def _joined(self, drop: _Drop, job: Path, outcome: RunOutcome) -> None:
        self._dock.setUserVisible(True)
        self._dock.zoom_if_out_of_sight()
        opening, is_book = drop.opening, drop.opening.parameter == "FIELD_BOOK"
        if outcome.succeeded and asking.differences_in(outcome.results):
            self._next_question = partial(self._settle_differences, drop, job, outcome)
        elif outcome.succeeded:
            self._has_joined = True
            if opening.turn is Turn.MAP:
                add_layers(outcome)
                self._target.take_area(outcome.results.get(asking.AREA_OF_MAP, ""))
                self._target.take_record(outcome.results.get(asking.RECORD_OF_EXPORT, ""))
                self._has_export |= asking.RECORD_OF_EXPORT in outcome.results
            if opening.algorithm != "fieldbook":
                self._target.report(opening.algorithm, outcome)
            if opening.turn not in (Turn.MAP, Turn.LIST):
                self._dock.show_result()
        elif opening.turn is Turn.BOOK and self._dropped and not drop.has_waited:
            self._dropped.append(replace(drop, has_waited=True))  # for another book's points
        else:
            self._target.report(opening.algorithm, outcome)
            if is_book:  # it can be corrected in the table, or wait for its known points
                self._queue.add("loadfieldbook", drop.given, self._show_book)
            elif opening.turn is Turn.MAP:  # its layers do not need the job
                second = {name: file for name, file in drop.settings.items() if name == "SECOND"}
                alone = replace(opening, job_use=JobUse.NONE)
                self._dropped.append(_Drop(alone, drop.path, second))

    def _settle_differences(self, drop: _Drop, job: Path, outcome: RunOutcome) -> None:
        differences, is_new = asking.differences_in(outcome.results), None
        if drop.opening.turn is Turn.LIST:
            was_new = "new" if all(found.was_listed_as_new for found in differences) else "given"
            is_new = drop.settings.get("ORIGIN", was_new) == "new"
        choice, is_new = questions.ask_to_replace(self._dock, drop.path.name, differences, is_new)
        if choice is None:
            self._dropped.insert(0, drop)
            self._cancel()
            return
        drop.settings["ON_DUPLICATE"] = choice
        if drop.opening.turn is Turn.LIST:
            drop.settings["ORIGIN"] = "new" if is_new else "given"
        self._join(drop, job)

    def _cancel(self) -> None:
        """Give up the waiting files, and the job if this drop has made it."""
        names = [drop.path.name for drop in self._dropped]
        self._dropped.clear()
        if self._new_job:
            self._has_joined = False
            self._dock.job.attempt(self._delete_new_job)
        elif self._has_joined and names:
            self._tell(tr("These files were not taken: {names}", names=listed(names)), True)

    def _delete_new_job(self) -> None:
        path, self._new_job = self._new_job, None
        if path and self._dock.job.is_at(path):
            self._dock.job.close()
            with suppress(OSError):
                path.unlink()

    def _finish(self) -> None:
        """Bring the job up to date. Name a new one, or delete it if all the files were refused."""
        has_joined, self._has_joined = self._has_joined, False
        has_export, self._has_export = self._has_export and has_joined, False
        path, self._new_job = self._new_job, None
        if path and self._dock.job.is_at(path):
            with reading(path) as tables:
                is_empty = not records.steps_of(tables)
            if is_empty:
                self._new_job = path
                self._delete_new_job()
                return
            details = self._dock.job.details
            facts = {"path": path, "system": tr(details.system), "rules": details.rules}
            text = tr("The new job is {path}. Its system is {system}, its rules {rules}.", **facts)
            self._tell(text, True, True)
        if has_export:
            self._dock.tabs.show_plan()
        if has_joined:
            self._target.bring_up_to_date()

    def _show_book(self, outcome: RunOutcome) -> None:
        if outcome.succeeded:
            self._dock.tabs.setCurrentWidget(self._dock.books)

    def _show_layers(self, drop: _Drop, outcome: RunOutcome) -> None:
        self._target.report(drop.opening.algorithm, outcome)
        add_layers(outcome, with_empty=drop.opening.is_kept)
