"""The strip that offers “Recompute all” whenever the job needs it, and shows its progress."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QLabel, QProgressBar, QPushButton

from ...core.documents import Document
from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.text import listed
from ...processing.jobs import records
from ...processing.jobs.access import reading
from ...processing.outputs.destinations import TEMPORARY
from ...processing.running.notices import notices
from ..running import RunOutcome
from ..wiring import connect
from .open_job import OpenJob
from .result_layers import outdated_names
from .run_queue import RunQueue

_AMBER = "#RecomputeBar {background: #ffe9b3; border-radius: 3px} QLabel {color: black}"


class RecomputeBar(QFrame):
    """Is hidden while everything is computed as it stands. `present` gets the report of a run."""

    def __init__(
        self,
        job: OpenJob,
        queue: RunQueue,
        present: Callable[[Document], None],
        installed: ExitStack,
    ) -> None:
        super().__init__()
        self._job, self._queue, self._present = job, queue, present
        self.text, self.progress = QLabel(), QProgressBar()
        self.button, self.cancel = QPushButton(tr("Recompute all")), QPushButton(tr("Cancel"))
        self._report: Document | None = None
        self._feedback: QgsProcessingFeedback | None = None
        self._is_running = False
        self._stale: list[str] = []
        self.setObjectName("RecomputeBar")
        self.setStyleSheet(_AMBER)
        self.text.setWordWrap(True)
        self.text.setTextFormat(Qt.TextFormat.PlainText)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 3, 3, 3)
        for widget in (self.text, self.progress):
            layout.addWidget(widget, 1)
        for widget in (self.button, self.cancel):
            layout.addWidget(widget)
        self.button.clicked.connect(lambda: job.attempt(self.start))
        self.cancel.clicked.connect(self._cancel)
        job.changed.connect(self.look_at_job)
        queue.busy_changed.connect(self._show)
        connect(installed, notices.reported, self._keep_report)

    def look_at_job(self, *_: object) -> None:
        """Find out what waits to be computed again, and offer that."""
        self._stale = []
        if self._job.path:
            from ...processing.jobs import review  # not needed as QGIS starts

            with suppress(KrovakError), reading(self._job.path) as tables:  # the dock tells it
                self._stale = review.stale_work(tables)
        self._show()

    def start(self) -> None:
        """Recompute the open job in the background, and then open the report of what moved."""
        self._job.check_not_edited()
        if (path := self._job.path) and not self._is_running:
            last, outdated = len(_steps(path)), outdated_names(path)
            self._is_running, self._report = True, None
            self.progress.setValue(0)
            self._queue.add(
                "recomputejob",
                {"JOB": str(path), "REPORT": TEMPORARY},
                lambda outcome: self._finish(outcome, path, last, outdated),
                self._follow,
            )

    def _follow(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        feedback.progressChanged.connect(self._advance)
        self._show()

    @pyqtSlot(float)
    def _advance(self, percent: float) -> None:
        self.progress.setValue(max(self.progress.value(), round(percent)))

    def _cancel(self) -> None:
        if self._feedback:
            self._feedback.cancel()
            self._show()

    @pyqtSlot(object)
    def _keep_report(self, document: Document) -> None:
        self._report = document if self._is_running else None

    def _finish(self, outcome: RunOutcome, path: Path, last: int, outdated: list[str]) -> None:
        was_cancelled = bool(self._feedback and self._feedback.isCanceled())
        report, self._report, self._feedback, self._is_running = self._report, None, None, False
        tell = self._queue.runner.tell
        if not outcome.succeeded:  # nobody has heard of its steps, nor of their being taken back
            self._job.refresh()
        if outcome.succeeded and report:
            self._present(report)
        elif not was_cancelled:
            self._queue.tell(outcome)
        elif len(_steps(path)) == last:
            tell(tr("Cancelled. Nothing was written."), True, True)
        else:
            tell(tr("The recomputation had ended already. Undo takes it back."), True)
        if names := [name for name in outdated_names(path) if name not in outdated]:
            text = tr(
                "These layers show the former results, and were switched off. Run their tools "
                "again for new ones: {names}",
                names=listed(names),
            )
            tell(text, True)
        plans = [step for step in _steps(path)[last:] if step.facts.method == "geometricplan"]
        if plans and all(step.facts.inputs.keys() <= {"EXPORT", "SECOND"} for step in plans):
            text = tr(
                "The geometric plan was recomputed in the job, so its written papers are outdated. "
                "Write the hand-in again in the tab “Plan”."
            )
            tell(text, True)
        elif plans:
            text = tr(
                "The geometric plan was recomputed only in the job. Its PDF and XLSX files and "
                "your layer of new boundaries are as they were. Snap the lines to the moved points "
                "before you run the plan for new files, or it returns to the former places."
            )
            tell(text, True)
        self._show()

    def _show(self, *_: object) -> None:
        self.text.setText(tr("To be computed again: {steps}", steps=listed(self._stale, 2)))
        self.text.setToolTip(Qt.convertFromPlainText("\n".join(self._stale[:30])))
        for widget in (self.text, self.button):
            widget.setVisible(not self._is_running)
        for widget in (self.progress, self.cancel):
            widget.setVisible(self._is_running)
        self.button.setEnabled(not self._queue.is_busy)
        self.cancel.setEnabled(bool(self._feedback and not self._feedback.isCanceled()))
        self.setVisible(self._is_running or bool(self._stale))


def _steps(path: Path) -> list[records.StoredStep]:
    """Return each stored step, the replaced ones too."""
    with suppress(KrovakError), reading(path) as tables:  # the run tells it
        return records.steps_of(tables)
    return []
