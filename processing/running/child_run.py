"""Runs another of the plugin's algorithms within a run, on the same thread."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ...core.errors import KrovakError
from . import recipes
from .run import Run

if TYPE_CHECKING:
    from ..jobs.step import Rerun


class _Relay(QgsProcessingFeedback):
    """Keeps the warnings of the inner run, and passes on the user's wish to cancel."""

    def __init__(self, outer: QgsProcessingFeedback) -> None:
        super().__init__()
        self._outer = outer
        self.warnings: list[str] = []

    def isCanceled(self) -> bool:
        return bool(self._outer.isCanceled())

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)


def run_child(
    run: Run, name: str, parameters: dict[str, Any], rerun: Rerun | None = None
) -> list[str]:
    """Run the algorithm of this name, and return its warnings. A failure is raised."""
    algorithm = type(QgsApplication.processingRegistry().algorithmById(f"krovak:{name}"))()
    algorithm.initAlgorithm()
    context, relay = QgsProcessingContext(), _Relay(run.log.feedback)
    context.setTransformContext(run.context.transformContext())
    failure = algorithm.run_again(
        recipes.needed_outputs(algorithm) | parameters, context, relay, rerun
    )
    run.log.check_cancelled()
    if failure:
        raise KrovakError(failure)
    return relay.warnings
