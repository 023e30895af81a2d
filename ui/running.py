"""Runs an algorithm that needs no dialog, and reports in the message bar."""

from __future__ import annotations

from collections.abc import Callable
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


class _LastWords(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.last, self.is_warning = "", False

    def pushInfo(self, text: str) -> None:
        self.last, self.is_warning = text, False

    def pushWarning(self, text: str) -> None:
        self.last, self.is_warning = text, True

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.pushWarning(text)


class Runner:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._running: list[tuple[Any, ...]] = []  # a task does not keep what it works with
        self._busy: set[str] = set()

    def run(self, name: str, then: Callable[[], None] = lambda: None) -> None:
        """A second click while it runs does nothing."""
        if name in self._busy:
            return
        self._busy.add(name)
        algorithm = QgsApplication.processingRegistry().algorithmById(f"krovak:{name}")
        context, feedback = QgsProcessingContext(), _LastWords()
        context.setProject(QgsProject.instance())

        def finished(succeeded: bool, *_: object) -> None:
            self._busy.discard(name)
            is_well = succeeded and not feedback.is_warning
            unwell = Qgis.MessageLevel.Warning if succeeded else Qgis.MessageLevel.Critical
            level = Qgis.MessageLevel.Success if is_well else unwell
            self._iface.messageBar().pushMessage(NAME, escape(feedback.last), level, 20 * is_well)
            if succeeded:
                then()

        if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                succeeded = algorithm.run({}, context, feedback)[1]
            finished(succeeded)
        else:
            task = QgsProcessingAlgRunnerTask(algorithm, {}, context, feedback)
            task.executed.connect(finished)
            self._running.append((task, context, feedback))
            QgsApplication.taskManager().addTask(task)

    def stop(self) -> None:
        for task, *_ in self._running:
            if not sip.isdeleted(task):
                task.executed.disconnect()
                task.cancel()
                task.waitForFinished()
