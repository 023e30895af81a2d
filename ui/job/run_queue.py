"""The algorithms that the dock runs for the user, one after another."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing.outputs.destinations import TEMPORARY
from ..running import Runner, RunOutcome


@dataclass(frozen=True)
class _Errand:
    name: str
    parameters: dict[str, Any]
    done: Callable[[RunOutcome], None]


class RunQueue(QObject):
    """A job takes one step at a time."""

    busy_changed = pyqtSignal(bool)

    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self.runner, self.is_busy = runner, False
        self._waiting: deque[_Errand] = deque()

    def add(
        self,
        name: str,
        parameters: dict[str, Any],
        done: Callable[[RunOutcome], None] | None = None,
    ) -> None:
        """Without `done`, the user is told of a failure or of warnings."""
        self._waiting.append(_Errand(name, parameters, done or self.tell))
        if not self.is_busy:
            self._next()

    def tell(self, outcome: RunOutcome) -> None:
        if outcome.warnings or not outcome.succeeded:
            self.runner.tell("\n".join(outcome.warnings) or outcome.last, outcome.succeeded)

    def _next(self) -> None:
        self.is_busy = bool(self._waiting)
        errand = self._waiting.popleft() if self._waiting else None
        self.busy_changed.emit(self.is_busy)
        if errand is None:
            return

        def finished(outcome: RunOutcome) -> None:
            try:
                errand.done(outcome)
            finally:
                self._next()

        self.runner.start(errand.name, _with_outputs(errand), finished)


def _with_outputs(errand: _Errand) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"krovak:{errand.name}")
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    needed = [
        o.name() for o in algorithm.destinationParameterDefinitions() if not o.flags() & optional
    ]
    return {**dict.fromkeys(needed, TEMPORARY), **errand.parameters}


def as_layers(outputs: Iterable[str]) -> dict[str, Any]:
    """Parameters that ask for temporary layers, which `add_layers` then puts on the map."""
    project = QgsProject.instance()
    return {name: QgsProcessingOutputLayerDefinition(TEMPORARY, project) for name in outputs}


def add_layers(outcome: RunOutcome) -> None:
    context, layers = outcome.context, []
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        if outcome.succeeded and layer is not None and layer.featureCount():
            layer.setName(details.name)
            layers.append(context.temporaryLayerStore().takeMapLayer(layer))
    for layer in sorted(layers, key=lambda one: -int(one.geometryType())):  # points on top
        QgsProject.instance().addMapLayer(layer)
