"""An output's way into the project, with its style."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..crs.frames import Crs
from ..crs.thread_safe import is_main_thread, on_permanent_thread
from ..layers.aliases import show_titles
from ..layers.datasets import is_same

Style = Callable[[Any], None]


@dataclass(frozen=True)
class WrittenLayer:
    """A layer that a run has written. `inherited` are the aliases of the fields from an input."""

    name: str
    source: str
    style: Style | None
    inherited: dict[str, str]

    def announce(
        self,
        definition: QgsProcessingOutputLayerDefinition | None,
        parameter: QgsProcessingParameterDefinition,
        context: QgsProcessingContext,
        input_name: str,
    ) -> None:
        """Have QGIS load it when the run is over, if the user asked for that."""
        if definition is None or definition.destinationProject is None:
            return
        hints = QgsProcessingUtils.LayerHint
        name = " – ".join(filter(None, (input_name, parameter.description())))
        details = QgsProcessingContext.LayerDetails(
            definition.destinationName or name,
            definition.destinationProject,
            parameter.name(),
            hints.Vector if parameter.type() == "sink" else hints.Raster,
        )
        context.addLayerToLoadOnCompletion(self.source, details)

    def show(self, context: QgsProcessingContext) -> QgsMapLayer | None:
        """Style it if it is in memory or about to be loaded, and return its layer if that is new.

        A style that the user has saved with the file or table wins.
        """
        path = self.source.partition("|")[0]
        is_file = os.path.exists(path)
        if is_file and is_main_thread():
            reload_layers_of(self.source, context)
        is_in_model = context.expressionContext().hasVariable("model_name")
        if is_file and (is_in_model or not is_main_thread()):  # a worker goes on to open it
            on_permanent_thread(lambda: _open_and_forget(self.source))
        load = context.willLoadLayerOnCompletion(self.source)
        layer = QgsProcessingUtils.mapLayerFromString(self.source, context, load)
        is_new = layer is not None and context.temporaryLayerStore().mapLayer(layer.id())
        if is_new and not (is_file and layer.loadDefaultStyle()[1]):
            if isinstance(layer, QgsVectorLayer):
                show_titles(layer, self.inherited)
            if self.style:
                self.style(layer)
        return layer if is_new else None


def _open_and_forget(source: str) -> None:
    QgsProcessingUtils.mapLayerFromString(source, QgsProcessingContext())


def reload_layers_of(source: str, context: QgsProcessingContext, crs: Crs | None = None) -> None:
    """Reopen the project's layers of a replaced file, which would keep its old fields and CRS.

    `crs` is for a file that names none. Call it on the main thread.
    """
    path, _, table = source.partition("|layername=")
    for layer in context.project().mapLayers().values() if context.project() else ():
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        is_same_table = not table or (parts.get("layerName") or table).lower() == table.lower()
        is_edited = isinstance(layer, QgsVectorLayer) and layer.isModified()
        if is_same_table and not is_edited and is_same(Path(path), Path(parts.get("path") or "")):
            if layer.isEditable():
                layer.rollBack()
            layer.reload()
            settings = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), settings)
            if crs is not None:
                layer.setCrs(crs)
            layer.triggerRepaint()
