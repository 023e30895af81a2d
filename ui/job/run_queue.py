"""The algorithms that the dock runs for the user, one after another."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing.outputs.destinations import TEMPORARY
from ...processing.running.recipes import needed_outputs
from ..running import Runner, RunOutcome


@dataclass(frozen=True)
class _WaitingRun:
    name: str
    parameters: dict[str, Any]
    done: Callable[[RunOutcome], None]
    started: Callable[[QgsProcessingFeedback], None] | None


class RunQueue(QObject):
    """Starts each algorithm when the last has ended, since a job takes one step at a time."""

    busy_changed = pyqtSignal(bool)

    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self.runner, self.is_busy = runner, False
        self._waiting: deque[_WaitingRun] = deque()

    def add(
        self,
        name: str,
        parameters: dict[str, Any],
        done: Callable[[RunOutcome], None] | None = None,
        started: Callable[[QgsProcessingFeedback], None] | None = None,
    ) -> None:
        """Queue a run. Without `done`, the user is told of a failure or of warnings. `started` gets
        the feedback, to follow the run or to cancel it."""
        self._waiting.append(_WaitingRun(name, parameters, done or self.tell, started))
        if not self.is_busy:
            self._next()

    def tell(self, outcome: RunOutcome) -> None:
        """Show a run's failure or its warnings. A clean run is not told."""
        if outcome.warnings or not outcome.succeeded:
            self.runner.tell("\n".join(outcome.warnings) or outcome.last, outcome.succeeded)

    def _next(self) -> None:
        self.is_busy = bool(self._waiting)
        waiting = self._waiting.popleft() if self._waiting else None
        self.busy_changed.emit(self.is_busy)
        if waiting is None:
            return

        def finished(outcome: RunOutcome) -> None:
            try:
                waiting.done(outcome)
            finally:
                self._next()

        feedback = self.runner.start(waiting.name, _with_outputs(waiting), finished)
        if waiting.started:
            waiting.started(feedback)


def _with_outputs(waiting: _WaitingRun) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"krovak:{waiting.name}")
    return needed_outputs(algorithm) | waiting.parameters


def as_layers(outputs: Iterable[str]) -> dict[str, Any]:
    """Return parameters that ask for temporary layers, which `add_layers` then puts on the map."""
    project = QgsProject.instance()
    return {name: QgsProcessingOutputLayerDefinition(TEMPORARY, project) for name in outputs}


def add_layers(outcome: RunOutcome, with_empty: bool = False) -> None:
    """Put a run's layers on the map, with the points on top. An empty one must be asked for."""
    context, layers = outcome.context, []
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        if outcome.succeeded and layer is not None and (with_empty or layer.featureCount()):
            layer.setName(details.name)
            layers.append(context.temporaryLayerStore().takeMapLayer(layer))
    for layer in sorted(layers, key=lambda added: -int(added.geometryType())):  # points on top
        QgsProject.instance().addMapLayer(layer)
