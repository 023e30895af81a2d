"""What the user has set for the plan, kept in step with the open job."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.job.renumbering import Renumbering
from ....processing.jobs import records, review
from ....processing.jobs.access import change, reading, undamaged
from ....processing.jobs.plan_notes import PlanNotes, notes_of, numbers_between, write_notes
from ....processing.jobs.records import StoredStep
from ....processing.jobs.renumbering import take_in_renumbered_rows
from ....processing.jobs.tables import Tables
from ....processing.running.recipes import PLAIN_KINDS, inputs_of, renumbered_plan, settings_of
from ..open_job import OpenJob
from ..run_queue import RunQueue
from .job_export import EXPORT_FILES, plan_algorithm

LAYERS = ("LINES", "EASEMENTS")
SAVED_AFTER = 1000  # milliseconds


class PlanWork(QObject):
    """The `settings` and the `layers` of krovak:geometricplan as the tab shows them.

    They are those of the job's latest plan, its `step`, until the user edits them. From then on
    they are noted in the job. `edited` follows the user, and `restored` follows the job.
    """

    edited = pyqtSignal()
    restored = pyqtSignal()

    def __init__(self, job: OpenJob, queue: RunQueue, installed: ExitStack) -> None:
        super().__init__()
        self._job, self._queue = job, queue
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SAVED_AFTER)
        self._timer.timeout.connect(self._save_if_idle)
        self.is_writing = False
        self._start()
        installed.callback(self.save)

    def _start(self) -> None:
        self._path: Path | None = None
        self.settings: dict[str, Any] = {}
        self.layers: dict[str, tuple[str, str]] = {}
        self.copies: dict[str, QgsVectorLayer] = {}  # of the layers that the step keeps
        self.step: StoredStep | None = None
        self.written: tuple[int, str] | None = None
        self.folder = ""
        self.is_edited = self.is_stale = self.has_other_plan = False
        self._is_unsaved = self._has_failed = False
        self._renumberings: Sequence[Renumbering] = ()

    @property
    def is_written(self) -> bool:
        """Whether the hand-in in the folder shows the plan as it now stands."""
        is_current = self.written is not None and self.written == _identity(self.step)
        return is_current and not (self.is_edited or self.is_stale)

    def text(self, name: str) -> str:
        """Return a setting as text, which is empty if it is not set."""
        return str(self.settings.get(name, ""))

    def set(self, name: str, value: Any) -> None:
        """Take a setting from the user. An empty one is no setting."""
        if (value or None) != self.settings.get(name):
            self.settings = {k: v for k, v in {**self.settings, name: value}.items() if v}
            self.touch()

    def choose_layer(self, name: str, choice: tuple[str, str] | None) -> None:
        """Take the id and the name of a layer from the user, or none."""
        self.layers = {k: v for k, v in {**self.layers, name: choice}.items() if v}
        self.touch()

    def choose_folder(self, folder: str) -> None:
        """Take the folder of the hand-in. The plan stays as it is."""
        self.folder = folder
        self._note()

    def touch(self) -> None:
        """Note that the plan is no longer that of its step."""
        self.is_edited = True
        self._note()
        self.edited.emit()

    def layer(self, name: str) -> QgsVectorLayer:
        """Return the layer that is chosen for a parameter, and refuse one that is gone."""
        id, title = self.layers[name]
        layer = QgsProject.instance().mapLayer(id) if id else self.copies.get(name)
        if layer is None:
            raise KrovakError(
                tr("The layer {name} is no longer there. Choose another, or none.", name=title)
            )
        return layer

    def follow_job(self) -> None:
        """Take in what has happened to the job. One that cannot be read raises `KrovakError`."""
        if self.is_writing:
            return
        path, shown = self._job.path, (self._path, self.settings, self.layers, self.copies)
        try:
            if path != self._path:
                self.save()
                self._start()
            if path:
                self._read(path)
        finally:
            if shown != (self._path, self.settings, self.layers, self.copies):
                self.restored.emit()

    def mark_written(self) -> None:
        """Note that the job's latest plan was made from these settings, and handed in."""
        self.is_edited = True  # so that the step does not replace the chosen layers by its copies
        self.follow_job()
        self.is_edited, self.written = False, _identity(self.step)
        self._note()
        self.save()

    def save(self) -> None:
        """Write the notes into the job now, if they have changed. A failure is told once."""
        self._timer.stop()
        if not (self._path and self._is_unsaved):
            return
        notes = PlanNotes(written=self.written, folder=self.folder)
        if self.is_edited:
            notes.settings, notes.layers = self.settings, self.layers
            notes.renumberings = self._renumberings
        try:
            change(self._path, partial(write_notes, notes=notes), self._job.warn)
            self._is_unsaved = self._has_failed = False
        except KrovakError as error:
            if not self._has_failed:
                lost = tr("What you have typed for the plan cannot be kept in the job.")
                self._queue.runner.tell(f"{lost} {error}")
            self._has_failed = True

    def _note(self) -> None:
        self._is_unsaved = True
        self._timer.start()

    def _save_if_idle(self) -> None:
        if self._queue.is_busy:
            self._timer.start()
        else:
            self.save()

    def _read(self, path: Path) -> None:
        if not (self._job.trouble or self._queue.is_busy):
            take_in_renumbered_rows(path)
        with reading(path) as tables:
            if self._path is None:
                with undamaged(path):
                    self._take_notes(notes_of(tables))
                self._path = path
            self._follow_numbers(records.renumberings_of(tables))
            steps = records.counted_steps(records.steps_of(tables))
            plans = [step for step in steps if step.facts.method == review.PLAN]
            step = max(plans, key=lambda plan: plan.facts.begun, default=None)
            self.has_other_plan = step is not None and not _is_of_the_tab(step)
            step = None if self.has_other_plan else step
            if _identity(step) != _identity(self.step):
                self._take_step(tables, step)
            self.is_stale = step is not None and (
                review.has_other_standards(step, self._job.details)
                or bool(review.changed_since(tables, step.number))
            )

    def _take_notes(self, notes: PlanNotes) -> None:
        self.written, self.folder = notes.written, notes.folder
        if notes.settings is not None:
            self.settings, self.is_edited = _plain(notes.settings), True
            self.layers = {name: notes.layers[name] for name in LAYERS if name in notes.layers}
            self._renumberings = notes.renumberings

    def _follow_numbers(self, renumberings: list[Renumbering]) -> None:
        if renumberings != list(self._renumberings):
            now = numbers_between(self._renumberings, renumberings, self._job.details.numbering)
            self.settings = renumbered_plan(self.settings, now)
            self._renumberings = renumberings

    def _take_step(self, tables: Tables, step: StoredStep | None) -> None:
        """A plan that was undone stays in the tab, as unwritten work."""
        self.step = step
        if step is None:
            self.is_edited = True
            self._note()
            return
        algorithm = plan_algorithm()
        kept = {name: step.facts.inputs[name] for name in LAYERS if name in step.facts.inputs}
        of_layers = replace(step, facts=replace(step.facts, inputs=kept))
        self.copies = inputs_of(tables, algorithm, of_layers, Path())
        if not self.is_edited:
            self.settings = _plain(settings_of(tables, algorithm, step))
            self.layers = {name: ("", title) for name, (title, _) in kept.items()}


def _identity(step: StoredStep | None) -> tuple[int, str] | None:
    """An undone step's number is given again, so its time belongs to it."""
    return (step.number, step.time) if step else None


def _is_of_the_tab(step: StoredStep) -> bool:
    inputs = step.facts.inputs.keys()
    return step.facts.can_run_again and "EXPORT" in inputs and inputs <= {*EXPORT_FILES, *LAYERS}


def _plain(settings: dict[str, Any]) -> dict[str, Any]:
    """A job may come from anybody, so no setting may name a file."""
    definitions = plan_algorithm().parameterDefinitions()
    kinds = {each.name(): each.type() for each in definitions if each.name() != "JOB"}
    return {
        name: float(value) if kinds[name] == "number" else str(value)
        for name, value in settings.items()
        if kinds.get(name) in PLAIN_KINDS
    }
