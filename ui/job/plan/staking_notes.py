"""What the user has typed for a setting out, kept in the job."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QObject, QTimer

from ....core.cadastre.papers.details import fault_of_detail
from ....core.errors import KrovakError
from ....core.i18n import tr
from ....processing.jobs import records
from ....processing.jobs.access import change, reading
from ....processing.jobs.plan_notes import OF_STAKING, PlanNotes, notes_of, write_notes
from ....processing.jobs.records import StoredStep
from ....processing.jobs.tables import Tables
from ....processing.plans.staking import STAKING
from ....processing.running.recipes import PLAIN_KINDS, settings_of
from ..open_job import OpenJob
from ..run_queue import RunQueue
from .work import SAVED_AFTER


class StakingNotes(QObject):
    """Keeps the settings and the folder of krovak:stakeboundary between its runs."""

    def __init__(self, job: OpenJob, queue: RunQueue, algorithm: QgsProcessingAlgorithm) -> None:
        super().__init__()
        self._job, self._queue, self._algorithm = job, queue, algorithm
        self._unsaved: tuple[Path, PlanNotes] | None = None
        self._has_failed = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SAVED_AFTER)
        self._timer.timeout.connect(lambda: self._timer.start() if queue.is_busy else self.save())

    def read(self, path: Path) -> tuple[dict[str, Any], str]:
        """Return what was typed and the folder, or the settings of a step that came later."""
        self.save()
        with reading(path) as tables:
            notes, step = notes_of(tables, OF_STAKING), _latest_step(tables)
            is_later = step is not None and (not notes.written or step.time > notes.written[1])
            if step and (is_later or notes.settings is None):
                return settings_of(tables, self._algorithm, step), notes.folder
        # A job may come from anybody, so no setting may name a file.
        definitions = self._algorithm.parameterDefinitions()
        plain = {each.name() for each in definitions if each.type() in PLAIN_KINDS}
        return {k: v for k, v in (notes.settings or {}).items() if k in plain}, notes.folder

    def note(self, path: Path, settings: dict[str, Any], folder: str) -> None:
        """Take the page's settings, to be saved soon. A text with a birth number is left out."""
        kept = {
            name: value
            for name, value in settings.items()
            if name != "JOB" and not fault_of_detail("", str(value))
        }
        self._unsaved = path, PlanNotes(kept, folder=folder)
        self._timer.start()

    def save(self) -> None:
        """Write the notes into their job now, if they have changed. A failure is told once."""
        self._timer.stop()
        if self._unsaved is None:
            return
        path, notes = self._unsaved
        try:
            change(path, partial(_write, notes=notes), self._job.warn)
            self._unsaved, self._has_failed = None, False
        except KrovakError as error:
            if not self._has_failed:
                lost = tr("What you have typed for the setting out cannot be kept in the job.")
                self._queue.runner.tell(f"{lost} {error}")
            self._has_failed = True


def _latest_step(tables: Tables) -> StoredStep | None:
    steps = records.counted_steps(records.steps_of(tables))
    own = (step for step in steps if step.facts.method == STAKING)
    return max(own, key=lambda step: step.facts.begun, default=None)


def _write(tables: Tables, notes: PlanNotes) -> None:
    step = _latest_step(tables)
    notes.written = (step.number, step.time) if step else None
    write_notes(tables, notes, OF_STAKING)
