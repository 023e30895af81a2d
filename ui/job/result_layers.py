"""The layers that a job's steps have given. None may pass for current once its step is gone."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject

from ...core.i18n import tr
from ...processing.jobs.job_layers import results_of
from ...processing.jobs.records import StoredStep

_ENDING, _WAS_SHOWN = "krovak_outdated", "krovak_was_shown"


def mark_outdated(path: Path, steps: Iterable[StoredStep]) -> None:
    """Switch off and rename the layers of the steps that were replaced or undone. Those of a step
    that counts again get back what they had."""
    project = QgsProject.instance()
    current = {(step.number, step.time) for step in steps if step.replaced_by is None}
    for layer, origin in results_of(project, path):
        is_outdated, ending = (origin.step, origin.time) not in current, _ending_of(layer)
        node = project.layerTreeRoot().findLayer(layer.id())
        if is_outdated and not ending:
            ending = f" ({tr('outdated')})"
            layer.setCustomProperty(_ENDING, ending)
            layer.setCustomProperty(
                _WAS_SHOWN, "1" if node and node.itemVisibilityChecked() else ""
            )
            layer.setName(layer.name() + ending)
            if node:
                node.setItemVisibilityChecked(False)
        elif ending and not is_outdated:
            layer.removeCustomProperty(_ENDING)
            layer.setName(layer.name().removesuffix(ending))
            if node and layer.customProperty(_WAS_SHOWN):
                node.setItemVisibilityChecked(True)


def outdated_names(path: Path) -> list[str]:
    """Return the names of the layers that are marked as outdated results of this job."""
    results = results_of(QgsProject.instance(), path)
    return [layer.name() for layer, _ in results if _ending_of(layer)]


def renewable(path: Path, steps: Iterable[StoredStep]) -> dict[str, str]:
    """Return the output of each temporary layer that these steps gave, by the layer's id."""
    given = {(step.number, step.time) for step in steps}
    return {
        layer.id(): origin.output
        for layer, origin in results_of(QgsProject.instance(), path)
        if (origin.step, origin.time) in given
        and layer.providerType() == "memory"
        and not layer.isEditable()
    }


def _ending_of(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(_ENDING, "") or "")
