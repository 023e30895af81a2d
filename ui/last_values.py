"""What a dialog was last run with, kept in QGIS's settings."""

from __future__ import annotations

import json
import os
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsSettings,
)

from ..processing.crs.frames import crs_key

VERSION = 1
_KEY = "krovak_toolbox/last_values/"
# These act on the job, or would quietly spoil the next file, so they are chosen anew each time.
_FORGOTTEN = {"JOB", "BOOK", "ON_DUPLICATE", "EPOCH", "SECOND", "ANTENNA_HEIGHT", "APPROXIMATE"}
_FORGOTTEN |= {"DISCARD_EDITS", "REPLACE_LINES", "drawfromcodes.LINES"}
# These stand among a plan's advanced parameters, where nobody would see that they came back.
_FORGOTTEN |= {"MERGED", "REFINED", "EASEMENTS", "LENGTHS", "ON_BOUNDARY", "MARKED", "IDENTICAL"}
_LAYERS = ("source", "vector", "raster")


def remember(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> None:
    """Store a run's parameters, but never an output, which the next run would overwrite."""
    values = {}
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if isinstance(value, QgsCoordinateReferenceSystem):
            value = crs_key(value) if value.isValid() else None
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        is_plain = isinstance(value, (str, int, float, list)) and len(str(value)) < 100_000
        names = {definition.name(), f"{algorithm.name()}.{definition.name()}"}
        if is_plain and not definition.isDestination() and names.isdisjoint(_FORGOTTEN):
            values[definition.name()] = value
    QgsSettings().setValue(
        _KEY + algorithm.name(), json.dumps({"version": VERSION, "values": values})
    )


def recalled(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """Return the stored values that still hold, without closed layers and missing files."""
    try:
        stored = json.loads(QgsSettings().value(_KEY + algorithm.name(), "{}", str))
        values = dict(stored["values"]) if stored["version"] == VERSION else {}
    except (ValueError, KeyError, TypeError):
        return {}
    for name, value in list(values.items()):
        definition = algorithm.parameterDefinition(name)
        if definition is None or not _holds(definition, value, values):
            del values[name]
    return values


def _holds(definition: Any, value: Any, values: dict[str, Any]) -> bool:
    if definition.type() in _LAYERS:
        layers = QgsProject.instance().mapLayers().values()
        return any(value in (layer.id(), layer.source()) for layer in layers)
    if definition.type() == "field":
        return definition.parentLayerParameterName() in values
    return os.path.exists(str(value)) if definition.type() == "file" else True
