"""The outputs of a run. One that fails or is cancelled leaves the disk as it found it."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ..core.errors import KrovakError
from ..core.i18n import tr
from .fields import is_null
from .file_formats import check_features, check_format
from .frames import crs_label
from .gdal_calls import options
from .tables import Table, table_behind, uri_parts

Style = Callable[[Any], None]

# Megabytes. With SQLite's own 2, a large GeoPackage's spatial index is built mostly on disk.
_SQLITE_CACHE = {"OGR_SQLITE_CACHE": "32"}
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
    ".tif": (".tif.aux.xml", ".tif.ovr"),
}


class Styles(dict[str, Style]):
    """Styles by destination, for the layers that stay in memory or are about to be loaded."""

    def apply(self, context: QgsProcessingContext) -> None:
        for destination, style in self.items():
            load = context.willLoadLayerOnCompletion(destination)
            layer = QgsProcessingUtils.mapLayerFromString(destination, context, load)
            if layer is not None:
                style(layer)


class Sink:
    """A feature sink that never drops a feature in silence."""

    def __init__(self, sink: QgsFeatureSink, destination: str) -> None:
        self._sink, self._destination = sink, destination

    def add(self, features: list[QgsFeature]) -> None:
        check_features(features, self._destination)
        if features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise KrovakError(
                tr(
                    "Features could not be written to {destination}: {cause}. Check the free "
                    "space, that the format suits these geometries and fields, and that a field "
                    "“fid” has no value twice.",
                    destination=self._destination,
                    cause=self._sink.lastError(),
                )
            )

    def close(self) -> None:
        # A file is complete only when its writer is gone.
        if sip.ispyowned(self._sink) and not sip.isdeleted(self._sink):
            sip.delete(self._sink)


class Outputs:
    """Opens the outputs. As a context manager it keeps them all, or none."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        warn: Callable[[str], None],
    ) -> None:
        self._warn = warn
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self.results: dict[str, str] = {}
        self.styles = Styles()
        self._sinks: list[Sink] = []
        self._inputs: set[str] = set()
        self._input_layers: list[QgsMapLayer] = []
        self._replaced: dict[Path, Path | None] = {}
        self._replaced_tables: dict[Table, Table | None] = {}

    def protect(self, given: QgsMapLayer | Path | None) -> None:
        """Note an input, so that no output overwrites it."""
        if isinstance(given, QgsMapLayer):
            self._input_layers.append(given)
            given = uri_parts(given).get("path")
        if given:
            self._inputs.add(os.path.realpath(given))

    def wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def layer(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        style: Style | None = None,
    ) -> Sink:
        path = self._plain_file(name)
        if self._appends(name):
            self._check_appended_crs(name, crs)
        elif path:
            check_format(path, wkb_type, crs, self._warn)
            self._set_aside(path)
        elif table := Table.of_destination(self._destination(name)):
            self._set_table_aside(table)
        try:
            with options(_SQLITE_CACHE):
                sink, destination = self._algorithm.parameterAsSink(
                    self._parameters, name, self._context, fields, wkb_type, crs
                )
        except QgsProcessingException as error:
            is_mixed = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Unknown
            remedy = tr("Mixed geometry types need a GeoPackage file as the output.") * is_mixed
            raise KrovakError(f"{error}. {remedy}".strip()) from None
        if sink is None:
            raise KrovakError(self._algorithm.invalidSinkError(self._parameters, name))
        in_memory = self._context.temporaryLayerStore().mapLayer(destination)
        if in_memory is not None and not crs.isValid():
            in_memory.setCrs(crs)  # QGIS 3.22 would call local coordinates EPSG:4326
        self._record(name, destination, style)
        self._sinks.append(Sink(sink, destination))
        return self._sinks[-1]

    def file(self, name: str) -> Path:
        path = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        return self._claim(name, path, None)

    def raster(self, name: str, style: Style | None = None) -> Path:
        path = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
        if Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise KrovakError(
                tr("{path}: rasters are written as GeoTIFF. End the name in .tif.", path=path)
            )
        return self._claim(name, path, style)

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        for sink in self._sinks:
            sink.close()
        if failure:
            self._withdraw()
        else:
            for former in filter(None, self._replaced_tables.values()):
                former.drop()
        for folder in filter(None, self._replaced.values()):
            shutil.rmtree(folder, ignore_errors=True)

    def _claim(self, name: str, path: str, style: Style | None) -> Path:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        self._set_aside(Path(path))
        self._record(name, path, style)
        return Path(path)

    def _record(self, name: str, destination: str, style: Style | None) -> None:
        self.results[name] = destination
        if style:
            self.styles[destination] = style

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if is_null(value) else str(value)

    def _appends(self, name: str) -> bool:
        value = self._parameters.get(name)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and bool(value.useRemapping())

    def _check_appended_crs(self, name: str, crs: QgsCoordinateReferenceSystem) -> None:
        theirs = self._parameters[name].remappingDefinition().destinationCrs()
        if theirs.isValid() and crs.isValid() and theirs != crs:
            raise KrovakError(
                tr(
                    "The result is in {crs}, and QGIS could append it to a layer in {other} metres "
                    "off. Reproject it with krovak:reproject first.",
                    crs=crs_label(crs),
                    other=crs_label(theirs),
                )
            )

    def _plain_file(self, name: str) -> Path | None:
        """The file that a layer output replaces, unless it goes to memory or a table."""
        destination = self._destination(name)
        provider, colon, _ = destination.partition(":")
        named = destination not in ("", "TEMPORARY_OUTPUT")
        if not named or (colon and len(provider) > 1 and provider.isalpha()):
            return None
        path = Path(destination)
        extension = self._algorithm.parameterDefinition(name).defaultFileExtension()
        return path if path.suffix else path.with_suffix(f".{extension}")

    def _set_table_aside(self, table: Table) -> None:
        inputs = (found[0] for found in map(table_behind, self._input_layers) if found)
        if any(map(table.is_same, (*inputs, *self._replaced_tables))):
            raise _clash(f"{table.path} ({table.name})")
        if not os.path.exists(table.path):
            self._replaced[Path(table.path)] = None
        self._replaced_tables[table] = table.set_aside()

    def _set_aside(self, path: Path) -> None:
        taken = self._inputs | {table.path for table in self._replaced_tables}
        if os.path.realpath(path) in taken or path in self._replaced:
            raise _clash(str(path))
        existing = [file for file in _dataset(path) if file.is_file()]
        folder = Path(tempfile.mkdtemp(prefix=".krovak-", dir=path.parent)) if existing else None
        if folder:
            try:
                for file in existing:
                    file.replace(folder / file.name)
            except OSError:
                _move_back(folder)
                folder.rmdir()
                raise
        self._replaced[path] = folder

    def _withdraw(self) -> None:
        self.styles.clear()
        to_load = self._context.layersToLoadOnCompletion()
        for destination in self.results.values():
            to_load.pop(destination, None)
            self._remove_new(destination)
        self._context.setLayersToLoadOnCompletion(to_load)
        for table, former in self._replaced_tables.items():
            table.drop()
            if former:
                former.rename(table.name)
        for path, folder in self._replaced.items():
            _delete(path)
            if folder:
                _move_back(folder)

    def _remove_new(self, destination: str) -> None:
        """Drop a memory layer or a temporary file."""
        name = next(name for name, value in self.results.items() if value == destination)
        if self._appends(name):
            self._warn(
                tr(
                    "Features may have been appended to {destination} already, and they stay "
                    "there. "
                    "Delete them before you run it again.",
                    destination=destination,
                )
            )
            return
        self._context.temporaryLayerStore().removeMapLayer(destination)
        if self._destination(name) == "TEMPORARY_OUTPUT":
            _delete(Path(destination))


def _clash(path: str) -> KrovakError:
    return KrovakError(
        tr(
            "Writing {path} would overwrite an input or another output of this run. "
            "Choose another file name.",
            path=path,
        )
    )


def _dataset(path: Path) -> list[Path]:
    return [
        path,
        *(path.with_name(path.stem + end) for end in _COMPANIONS.get(path.suffix.lower(), ())),
    ]


def _delete(path: Path) -> None:
    for file in _dataset(path):
        if os.path.isfile(file):
            file.unlink()


def _move_back(folder: Path) -> None:
    for file in folder.iterdir():
        file.replace(folder.parent / file.name)
