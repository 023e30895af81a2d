"""A layer that serves a plan in place of joined points."""

from __future__ import annotations

from contextlib import ExitStack, suppress
from math import isfinite

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QComboBox

from .....core.errors import KrovakError
from .....core.i18n import tr
from .....processing.crs.frames import JTSK
from .....processing.crs.reprojector import Reprojector
from .....processing.crs.thread_safe import crs_from, restored
from .....processing.plans.order import DrawnFeature
from ....wiring import connect
from ..work import PlanWork


class LayerChoice(QComboBox):
    """Offers the project's layers for the parameter `name`, and the copy that the step keeps.

    An edit of the chosen layer is an edit of the plan.
    """

    def __init__(self, name: str, work: PlanWork, has_points: bool, installed: ExitStack) -> None:
        super().__init__()
        self._name, self._work, self._has_points = name, work, has_points
        self._choices: list[tuple[str, str] | None] = []
        self._watched: set[str] = set()
        self._seen: list[bytes] = []
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.activated.connect(lambda at: work.choose_layer(name, self._choices[at]))
        connect(installed, QgsProject.instance().layersAdded, self.list_layers)
        connect(installed, QgsProject.instance().layersRemoved, self.list_layers)

    def list_layers(self, *_: object) -> None:
        """List what can be chosen, and show the work's choice even if its layer is gone."""
        chosen, copy = self._work.layers.get(self._name), self._work.copies.get(self._name)
        layers = filter(self._is_offered, QgsProject.instance().mapLayers().values())
        titles = {layer.id(): layer.name() for layer in layers}
        if copy is not None:
            titles[""] = copy.name()
        if chosen:
            titles.setdefault(*chosen)
        self._choices = [None, *sorted(titles.items(), key=lambda pair: (bool(pair[0]), pair[1]))]
        self.clear()
        self.addItem(tr("No layer"))
        for id, title in filter(None, self._choices):
            self.addItem(title if id else tr("{name}, as kept in the job", name=title))
        ids = [choice and choice[0] for choice in self._choices]
        self.setCurrentIndex(ids.index(chosen[0]) if chosen else 0)

    def features(self) -> list[DrawnFeature]:
        """Return the chosen layer's features in S-JTSK. What cannot be placed there is refused."""
        layer = self._work.layer(self._name)
        if layer.id() not in self._watched:
            self._watched.add(layer.id())
            for signal in (layer.layerModified, layer.dataChanged, layer.afterRollBack):
                signal.connect(self._look_again)
        self._seen = _shapes_of(layer)
        features = list(layer.getFeatures())
        names = [f"{layer.name()} ({feature.id()})" for feature in features]
        shapes = [feature.geometry() for feature in features]
        source, target, faults = restored(layer.crs()), crs_from(JTSK), {}
        if not source.isValid():
            cause = tr("One input has a CRS and another has none. Give both the same kind.")
            raise KrovakError(f"{layer.name()}: {cause}")
        if source != target:
            context = QgsProject.instance().transformContext()
            faults = Reprojector(source, target, context).geometries(shapes)
        for at, shape in enumerate(shapes):
            if not all(isfinite(vertex.x() + vertex.y()) for vertex in shape.vertices()):
                faults[at] = tr("A vertex has a coordinate that is no number. Mend its boundary.")
            if at in faults:
                raise KrovakError(f"{names[at]}: {faults[at]}")
        return list(map(DrawnFeature, names, shapes))

    def _is_offered(self, layer: object) -> bool:
        if not (isinstance(layer, QgsVectorLayer) and layer.isSpatial()):
            return False
        return self._has_points or layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry

    @pyqtSlot()
    def _look_again(self) -> None:
        if self._name in self._work.layers:
            with suppress(KrovakError):  # the preview tells of a layer that is gone
                if (shapes := _shapes_of(self._work.layer(self._name))) != self._seen:
                    self._seen = shapes
                    self._work.touch()


def _shapes_of(layer: QgsVectorLayer) -> list[bytes]:
    return sorted(bytes(feature.geometry().asWkb()) for feature in layer.getFeatures())
