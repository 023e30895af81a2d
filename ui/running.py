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
        self.last = ""

    def pushInfo(self, text: str) -> None:
        self.last = text

    def pushWarning(self, text: str) -> None:
        self.last = text

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.last = text


class Runner:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._running: list[tuple[Any, ...]] = []  # a task does not keep what it works with

    def run(self, name: str, then: Callable[[], None] = lambda: None) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"krovak:{name}")
        context, feedback = QgsProcessingContext(), _LastWords()
        context.setProject(QgsProject.instance())

        def finished(succeeded: bool, *_: object) -> None:
            level = Qgis.MessageLevel.Success if succeeded else Qgis.MessageLevel.Critical
            self._iface.messageBar().pushMessage(
                NAME, escape(feedback.last), level, 20 if succeeded else 0
            )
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
