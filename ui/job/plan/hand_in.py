"""The one button that writes a plan's hand-in, and what it says before and afterwards."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ....core.errors import KrovakError
from ....core.findings import Finding
from ....core.i18n import tr
from ....core.points.numbers import NO_NUMBERING, Numbering
from ....processing.layers.styles import RED
from ....processing.plans.caveat import NOT_TRIED
from ...running import RunOutcome
from ..open_job import OpenJob
from ..run_queue import RunQueue
from .job_export import JobExport
from .work import PlanWork


class HandIn(QWidget):
    """Runs krovak:geometricplan with the work's settings. `said` has the findings of that run.

    `place` is the field for the folder, which stands on another page.
    """

    said = pyqtSignal(list)

    def __init__(self, job: OpenJob, queue: RunQueue, source: JobExport, work: PlanWork) -> None:
        super().__init__()
        self._job, self._queue, self._source, self._work = job, queue, source, work
        self._numbering = NO_NUMBERING
        self.button, self.open = (
            QPushButton(tr("Write the hand-in")),
            QPushButton(tr("Open the folder")),
        )
        self.status, self.progress, self.place = QLabel(), QProgressBar(), QgsFileWidget()
        self.place.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        layout, row = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.button, 1)
        row.addWidget(self.open)
        layout.addWidget(self.status)
        layout.addWidget(self.progress)
        layout.addLayout(row)
        self.progress.hide()
        self.place.fileChanged.connect(self._choose)
        self.open.clicked.connect(self._open)

    @property
    def folder(self) -> Path:
        """Where the hand-in goes: the chosen folder, or else the record's own beside the job."""
        beside = self._job.path.parent if self._job.path else Path.home()
        usual = f"{self._numbering.area}_ZPMZ_{self._numbering.record or 0:05}"
        return beside / (self._work.folder or usual)

    def show_state(self, numbering: Numbering, has_plan: bool) -> None:
        """Say whether the written papers still hold, and offer what can be done."""
        work, self._numbering = self._work, numbering
        if not self.place.lineEdit().hasFocus():
            self.place.blockSignals(True)
            self.place.setFilePath(str(self.folder) if work.folder else "")
            self.place.blockSignals(False)
        self.place.lineEdit().setPlaceholderText(str(self.folder) if numbering.area else "")
        is_there = work.written is not None and self.folder.is_dir()
        if work.written is None:
            text = ""
        elif not work.is_written:
            text = tr("The written papers are outdated. Write the hand-in again.")
        elif is_there:
            text = tr("The hand-in is in the folder {name}.", name=self.folder.name)
        else:
            text = tr("The hand-in was written, but is not in {folder}.", folder=self.folder)
        self.status.setText(text)
        self.status.setStyleSheet("" if work.is_written else f"color: {RED}")
        self.status.setVisible(bool(text))
        self.open.setVisible(is_there)
        self.button.setEnabled(has_plan)

    def write(self, details: str) -> None:
        """Start the run, with these DETAILS. What speaks against it raises `KrovakError`."""
        job, work = self._job, self._work
        job.check_not_edited()
        if work.is_stale and any(not id for id, _ in work.layers.values()):
            raise KrovakError(
                tr("Use “Recompute all” first, so that the kept lines follow the changed points.")
            )
        if not job.details.record and work.text("RECORD").strip():
            job.store_details(replace(job.details, record=work.text("RECORD").strip()))
        layers = {name: work.layer(name) for name in work.layers}
        work.set("DETAILS", details)
        work.save()
        given: dict[str, Any] = {**work.settings, **layers, **self._source.files}
        given |= {"JOB": str(job.path), "PAPERS": str(self.folder)}
        work.is_writing = True
        done = partial(self._finish, self.folder, _files_in(self.folder))
        self._queue.add("geometricplan", given, done, self._follow)

    def _follow(self, feedback: QgsProcessingFeedback) -> None:
        self.progress.setValue(0)
        self.progress.setVisible(self._work.is_writing)
        feedback.progressChanged.connect(self._advance)

    @pyqtSlot(float)
    def _advance(self, percent: float) -> None:
        self.progress.setValue(max(self.progress.value(), round(percent)))

    def _finish(self, folder: Path, before: dict[str, int], outcome: RunOutcome) -> None:
        self._work.is_writing = False
        self.progress.hide()
        if not outcome.succeeded:
            *earlier, cause = outcome.warnings or [tr("Cancelled. Nothing was written.")]
            self.said.emit(
                [*map(Finding.fault, cause.splitlines()), *map(Finding.warning, earlier)]
            )
            return
        self._job.attempt(self._work.mark_written)
        names = [name for name, time in _files_in(folder).items() if before.get(name) != time]
        saved = tr("Saved in {folder}: {names}", folder=folder, names=", ".join(names))
        doubts = dict.fromkeys([tr(NOT_TRIED), *outcome.warnings])
        self.said.emit([*map(Finding.warning, doubts), Finding.note(saved)])
        self._queue.runner.tell(f"{saved}\n{tr(NOT_TRIED)}", True, bool(outcome.results["PASSED"]))

    def _choose(self, text: str) -> None:
        """A folder beside the job is noted by its name, so that the two can move together."""
        folder = Path(text.strip())
        if text.strip() and self._job.path:
            with suppress(ValueError):
                folder = folder.relative_to(self._job.path.parent)
        self._work.choose_folder(str(folder) if text.strip() else "")
        self.show_state(self._numbering, self.button.isEnabled())

    def _open(self) -> None:
        if self.folder.is_dir():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self.folder)))


def _files_in(folder: Path) -> dict[str, int]:
    with suppress(OSError):  # it is not there yet, or the run tells what is wrong with it
        return {path.name: path.stat().st_mtime_ns for path in sorted(folder.iterdir())}
    return {}
