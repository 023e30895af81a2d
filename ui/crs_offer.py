"""Offers S-JTSK, as Run is pressed, for an input without a CRS whose numbers can only be that."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QWidget

from ..core.i18n import tr
from ..processing.crs.thread_safe import restored
from ..processing.crs.unnamed import jtsk_code_of_extent, jtsk_code_of_features
from .job.drop_questions import answer_in, question_box


def accepted_crs(parameters: dict[str, Any], parent: QWidget) -> str:
    """Return the code that the user has accepted as SOURCE_CRS, or an empty text."""
    chosen, value = parameters.get("SOURCE_CRS"), parameters.get("INPUT")
    if chosen.isValid() if isinstance(chosen, QgsCoordinateReferenceSystem) else chosen:
        return ""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    layer = (
        QgsProcessingUtils.mapLayerFromString(value, context) if isinstance(value, str) else value
    )
    if layer is None or not layer.isSpatial() or restored(layer.crs()).isValid():
        return ""
    if isinstance(layer, QgsVectorLayer):
        code = jtsk_code_of_features(layer.getFeatures())
    else:
        code = jtsk_code_of_extent(layer.extent())
    if not code:
        return ""
    question = tr(
        "The layer {layer} has no CRS, and its numbers can only be S-JTSK. Take it as {code}? "
        "Slovak data may also be in JTSK03, about a metre away, which the numbers do not show.",
        layer=layer.name(),
        code=code,
    )
    answers = {tr("Take it as {code}", code=code): code}
    return answer_in(question_box(parent, question), answers) or ""
