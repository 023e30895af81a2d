"""The parameters that bring a layer, a file or a CRS. They are read before the worker starts."""

from __future__ import annotations

import os
from math import isfinite
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core.errors import KrovakError
from ...core.i18n import label, tr
from ..crs.frames import Crs
from ..crs.thread_safe import restored
from ..jobs.job_layers import edited_layers, place_of
from ..jobs.recognition import check_replaceable
from ..layers.datasets import is_same
from ..layers.input_layer import InputLayer
from ..layers.origins import Origin, origins_of
from ..outputs.guard import Guard
from . import crs_values
from .fast_path import FastPath
from .log import Log
from .parameters import KEEPS_DESIGN
from .values import is_given

if TYPE_CHECKING:
    from ..layers.table_design import TableDesign


class Inputs:
    """The layers, files and CRSs of a run by their parameters' names, and the guard over them."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        log: Log,
    ) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._values: dict[str, list[Any]] = {}
        self.layers: dict[str, InputLayer] = {}
        self.behind_selections: dict[str, InputLayer] = {}  # the whole of a layer given in part
        self._tables: dict[str, tuple[Path, str] | None] = {}  # of the layers given whole
        self.designs: dict[str, TableDesign] = {}
        self.fast_path = FastPath()
        self.guard = Guard(check_replaceable=check_replaceable)
        project = context.project()
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not is_given(parameters.get(name)):
                continue
            if kind == "file":
                self._values[name] = [algorithm.parameterAsFile(parameters, name, context)]
                if name == "JOB":  # it may be given as its layer
                    self._values[name] = [self._values[name][0].partition("|")[0]]
                if definition.behavior() == definition.Behavior.File:
                    self.guard.inputs.append(Origin("file", self._values[name][0]))
            elif kind == "vector":
                self._values[name] = [algorithm.parameterAsVectorLayer(parameters, name, context)]
            elif kind == "multilayer":
                self._read_list(definition, context)
            elif kind in crs_values.READERS:
                self._values[name] = crs_values.read(definition, parameters[name], context)
                layer = _layer(algorithm, name, parameters[name], context)
                source = self._values[name][0]
                self.guard.inputs += [] if layer is None else origins_of(layer, project)
                if kind == "source" and source is not None:
                    crs = restored(source.sourceCrs())
                    self.layers[name] = InputLayer(source, layer, crs, log.progress, log.warn)
                    self._read_design(definition, layer, context)
                    if layer is not None and _is_whole(parameters[name]):
                        self.fast_path.consider(self.layers[name], layer)
                        self._tables[name] = None if layer.subsetString() else place_of(layer)
                    else:
                        self._keep_whole(name, layer, context, log)
        self.job = self.file("JOB") if "JOB" in self._values else None
        self.edited_job_layers = edited_layers(project, self.job) if self.job else []
        self.guard.being_edited |= {
            layer.name(): Origin(layer.providerType(), layer.source())
            for layer in (project.mapLayers().values() if project else ())
            if isinstance(layer, QgsVectorLayer) and layer.isModified()
        }

    def _read_list(self, definition: Any, context: QgsProcessingContext) -> None:
        """QGIS drops from a list what it cannot load, so each is read alone."""
        name, given = definition.name(), self._parameters[definition.name()]
        self._values[name] = []
        for value in given if isinstance(given, (list, tuple)) else [given]:
            layers = crs_values.read(definition, [value], context)[0]
            self._values[name] += layers or [str(value)]
            self.guard.inputs += [
                o for layer in layers for o in origins_of(layer, context.project())
            ]

    def _read_design(
        self, definition: Any, layer: QgsVectorLayer | None, context: QgsProcessingContext
    ) -> None:
        if layer is not None and KEEPS_DESIGN in definition.metadata():
            from ..layers.table_design import design_of  # not needed as QGIS starts

            self.designs[definition.name()] = design_of(layer, context)

    def _keep_whole(
        self, name: str, layer: QgsVectorLayer | None, context: QgsProcessingContext, log: Log
    ) -> None:
        if layer is not None:
            whole = self._algorithm.parameterAsSource({name: layer}, name, context)
            crs = self.layers[name].crs
            self.behind_selections[name] = InputLayer(whole, layer, crs, log.progress, log.warn)

    def source_name(self) -> str:
        """Return the name of the first file or layer, after which the results are named."""
        for name, values in self._values.items():
            if name in self.layers:
                return self.layers[name].name.partition(" – ")[0]
            if name != "JOB" and values and isinstance(values[0], str):
                return Path(values[0]).stem
        return ""

    def layer(self, name: str) -> InputLayer:
        """Return the features of a source parameter. Refuse one that is unset or cannot be
        loaded."""
        if name not in self.layers:
            raise self._no_layer(name)
        return self.layers[name]

    def job_table(self, name: str) -> str:
        """Return the table of the run's job that a source parameter is the whole of, or ""."""
        place = self._tables.get(name)
        return place[1] if place and self.job and is_same(place[0], self.job) else ""

    def map_layer(self, name: str) -> QgsVectorLayer:
        """Return the project's layer itself, which only an algorithm on the main thread may use."""
        if self._values.get(name, [None])[0] is None:
            raise self._no_layer(name)
        return self._values[name][0]

    def map_layers(self, name: str) -> list[QgsMapLayer]:
        """Return the layers of a list themselves, which only the main thread may use."""
        for layer in self._values.get(name, ()):
            if isinstance(layer, str) or not layer.isValid():
                raise self._no_layer(name, layer if isinstance(layer, str) else layer.name())
        return list(dict.fromkeys(self._values.get(name, ())))

    def _no_layer(self, name: str, part: str = "") -> KrovakError:
        if not is_given(self._parameters.get(name)):
            return KrovakError(tr("{name} is not set. Choose a layer.", name=label(name)))
        value = part or self._parameters[name]
        return KrovakError(
            tr(
                "{name}: the layer {value} cannot be loaded. Check it, or choose another.",
                name=label(name),
                value=value if isinstance(value, str) else "",
            )
        )

    def raster(self, name: str) -> QgsRasterLayer | None:
        """Return a raster layer, or None if it is unset or cannot be loaded."""
        return self._values[name][0] if name in self._values else None

    def file(self, name: str) -> Path:
        """Return the path of a file or a folder, which is empty if the parameter is unset."""
        return Path(self._values[name][0] if name in self._values else "")

    def crs(self, name: str) -> Crs | None:
        """Return a CRS, or None if it was left out. Refuse one that QGIS does not know."""
        if name not in self._values:
            return None
        if self._values[name][0].isValid():
            return restored(self._values[name][0])
        if isinstance(self._parameters[name], Crs):
            return None  # the dialog's way of leaving it out
        raise KrovakError(
            tr(
                "{name}: QGIS does not know the CRS “{value}”. S-JTSK is EPSG:5514, and ETRS89 "
                "is EPSG:4258.",
                name=label(name),
                value=self._parameters[name],
            )
        )

    def extent(self, name: str) -> tuple[QgsRectangle, Crs] | None:
        """Return a rectangle and the CRS that it was given in, or None if it was left out."""
        given = self._parameters.get(name)
        if name not in self._values or (isinstance(given, QgsRectangle) and given.isNull()):
            return None
        box, crs = self._values[name]
        return box, restored(crs)

    def point(self, name: str) -> tuple[QgsPointXY, Crs]:
        """Return a point and the CRS that it was given in. Refuse a missing or infinite one."""
        place, crs = self._values.get(name, (QgsPointXY(), Crs()))
        if place.isEmpty() or not (isfinite(place.x()) and isfinite(place.y())):
            raise KrovakError(
                tr(
                    "{name} is not a point. Write it as -745000,-1045000 [EPSG:5514].",
                    name=label(name),
                )
            )
        return place, restored(crs)


def _is_whole(value: Any) -> bool:
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return True
    is_filtered = getattr(value, "filterExpression", "")  # from QGIS 3.32
    return not (value.selectedFeaturesOnly or value.featureLimit != -1 or is_filtered)


def _layer(
    algorithm: QgsProcessingAlgorithm, name: str, value: Any, context: QgsProcessingContext
) -> QgsMapLayer | None:
    """Return the layer behind a source or a raster, or one that lends its extent or CRS."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):  # a selection or a limit
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    kind = algorithm.parameterDefinition(name).type()
    if kind == "source":
        return algorithm.parameterAsVectorLayer({name: value}, name, context)
    if kind == "raster":
        return algorithm.parameterAsRasterLayer({name: value}, name, context)
    if isinstance(value, str):
        in_project = context.project() and context.project().mapLayer(value)
        is_file = os.path.isfile(value.partition("|")[0])
        return algorithm.parameterAsLayer({name: value}, name, context) if is_file else in_project
    return value if isinstance(value, QgsMapLayer) else None
