"""Puts the layers of a job's drawing on the map."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsRuleBasedRenderer, QgsVectorLayer

from ....processing.jobs.drawing_layers import drawing_layers
from ....processing.jobs.job_layers import layers_of
from ....processing.jobs.terrain_layers import terrain_layers
from ....processing.jobs.terrain_store import TRIANGLES
from ....processing.layers.point_style import HAS_NOTE


def show_drawing(job: Path, points: QgsVectorLayer | None, scale: int | None = None) -> None:
    """Add the drawing's layers that the project lacks, under the job's points.

    With a `scale`, the symbols of all its layers are sized for that one.
    """
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(points) if points else None
    group = node.parent() if node else project.layerTreeRoot()
    for layer in drawing_layers(job, project).values():
        if project.mapLayer(layer.id()) is None:
            project.addMapLayer(layer, False)
            at = group.children().index(node) + 1 if node else 0
            group.insertLayer(at, layer).setExpanded(False)
            _hide_own_symbols(points)
        if scale and layer.renderer():
            layer.renderer().setReferenceScale(scale)
            layer.triggerRepaint()


def show_terrain(job: Path, points: QgsVectorLayer | None) -> None:
    """Add the contours and the triangles, if the project lacks them, under the job's drawing."""
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(points) if points else None
    group = node.parent() if node else project.layerTreeRoot()
    layers = terrain_layers(job, project)
    for layer in reversed(layers.values()):
        if project.mapLayer(layer.id()) is None:
            others = layers_of(project, job)
            above = {other.id() for other in others if other is not layers.get(TRIANGLES)}
            ids = [getattr(child, "layerId", str)() for child in group.children()]
            at = max((row for row, id in enumerate(ids, 1) if id in above), default=0)
            project.addMapLayer(layer, False)
            group.insertLayer(at, layer).setExpanded(False)


def _hide_own_symbols(points: QgsVectorLayer | None) -> None:
    """The points draw a few symbols by their notes, which would now stand twice."""
    if points and isinstance(renderer := points.renderer(), QgsRuleBasedRenderer):
        for rule in renderer.rootRule().children():
            if rule.filterExpression() == HAS_NOTE:
                rule.setActive(False)
        points.emitStyleChanged()
        points.triggerRepaint()
