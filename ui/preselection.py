"""The layers that a dialog opens with."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingUtils, QgsProject

from ..processing.running import parameters as p


def preselect_layers(
    algorithm: QgsProcessingAlgorithm, values: dict[str, Any], has_job: bool
) -> None:
    """Add to the recalled `values` the layer for each input that exactly one layer fits.

    With a job, no layer of known points is chosen, since the job stands in for it.
    """
    takes_job = algorithm.parameterDefinition("JOB") is not None
    project = QgsProject.instance()
    for definition in algorithm.parameterDefinitions():
        if definition.type() != "source":
            continue
        name = definition.name()
        is_numbered = algorithm.parameterDefinition(f"{name}_FIELD") is not None
        is_optional = bool(definition.flags() & definition.Flag.FlagOptional)
        may_be_the_jobs = is_optional and is_numbered and takes_job
        if may_be_the_jobs and has_job:
            values.pop(name, None)
            values.pop(f"{name}_FIELD", None)
        layers = QgsProcessingUtils.compatibleVectorLayers(project, definition.dataTypes())
        fitting = _known(
            definition, [layer for layer in layers if layer.id() not in values.values()]
        )
        if not fitting and (not is_optional or (may_be_the_jobs and not has_job)):
            unfit = (
                definition.metadata().get(p.KNOWN_BY, {}).get("without", ()) if is_optional else ()
            )
            layers = [layer for layer in layers if not any(_has(layer, field) for field in unfit)]
            fitting = [layer for layer in layers if _has(layer, "point") or not is_numbered]
        if len(fitting) == 1:
            values.setdefault(name, fitting[0].id())


def _known(definition: Any, layers: list[Any]) -> list[Any]:
    """Return the layers whose fields show that they were made for this input."""
    signs = definition.metadata().get(p.KNOWN_BY)
    return [
        layer
        for layer in layers
        if signs
        and all(_has(layer, field) for field in signs["with"])
        and not any(_has(layer, field) for field in signs["without"])
    ]


def _has(layer: Any, field: str) -> bool:
    return bool(layer.fields().lookupField(field) >= 0)
