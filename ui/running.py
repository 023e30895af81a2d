"""Runs an algorithm that needs no dialog, and reports in the message bar."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.utils import OverrideCursor

from ..processing.running.algorithm import NAME


class _KeptMessages(QgsProcessingFeedback):
    """A feedback that keeps a run's warnings and its last message."""

    def __init__(self) -> None:
        super().__init__()
        self.last = ""
        self.warnings = list[str]()

    def pushInfo(self, text: str) -> None:
        self.last = text

    def pushWarning(self, text: str) -> None:
        self.last = text
        self.warnings.append(text)

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.pushWarning(text)


@dataclass(frozen=True)
class RunOutcome:
    """How a run ended. `last` is its last message, and so the cause of a failure."""

    succeeded: bool
    results: dict[str, Any]
    last: str
    warnings: list[str]
    context: QgsProcessingContext


class Runner:
    """Runs our algorithms by name, in the background where they allow it."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._running: list[tuple[Any, ...]] = []  # a task does not keep what it works with
        self._busy: set[str] = set()

    def run(self, name: str, then: Callable[[], None] = lambda: None) -> None:
        """Run an algorithm with its defaults, tell its last message, and call `then` on success.

        A second click while it runs does nothing.
        """

        def finished(outcome: RunOutcome) -> None:
            self._busy.discard(name)
            is_well = outcome.succeeded and outcome.last not in outcome.warnings
            self.tell(outcome.last, outcome.succeeded, is_well)
            if outcome.succeeded:
                then()

        if name not in self._busy:
            self._busy.add(name)
            self.start(name, {}, finished)

    def start(
        self, name: str, parameters: dict[str, Any], done: Callable[[RunOutcome], None]
    ) -> QgsProcessingFeedback:
        """Start an algorithm, and give its outcome to `done`. The user is told nothing.

        The returned feedback has the run's progress, and can cancel it.
        """
        algorithm = QgsApplication.processingRegistry().algorithmById(f"krovak:{name}")
        context = QgsProcessingContext()
        feedback = _KeptMessages()
        context.setProject(QgsProject.instance())

        def finished(succeeded: bool, results: dict[str, Any]) -> None:
            is_done = succeeded and not feedback.isCanceled()
            done(RunOutcome(is_done, results, feedback.last, feedback.warnings, context))

        if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                results, succeeded = algorithm.run(parameters, context, feedback)
            finished(succeeded, results)
        else:
            task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
            task.executed.connect(finished)
            self._running = [entry for entry in self._running if not sip.isdeleted(entry[0])]
            self._running.append((task, context, feedback))
            QgsApplication.taskManager().addTask(task)
        return feedback

    def tell(self, message: str, succeeded: bool = False, is_well: bool = False) -> None:
        """Put a message in the bar. Only good news goes away by itself."""
        levels = Qgis.MessageLevel
        level = levels.Success if is_well else levels.Warning if succeeded else levels.Critical
        text = escape(message).replace("\n", "<br>")
        self._iface.messageBar().pushMessage(NAME, text, level, 20 if is_well else 0)

    def stop(self) -> None:
        """Cancel the running tasks and wait for them, without calling back."""
        for task, *_ in self._running:
            if not sip.isdeleted(task):
                task.executed.disconnect()
                task.cancel()
                task.waitForFinished()
