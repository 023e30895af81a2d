"""The outputs of a run. All take their places at its end, or none does."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from contextlib import nullcontext, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..crs.frames import Crs, crs_label
from ..crs.thread_safe import prepare_for_output
from ..layers.datasets import may_become_same
from ..layers.gdal_calls import options
from ..layers.input_layer import InputLayer
from . import formats
from .destinations import TEMPORARY, Destination
from .folder_stage import FolderStage
from .formats import Format
from .guard import Guard
from .loading import Style, WrittenLayer
from .row_copy import FastWays, NewRows, RowCopy
from .sink import FileSink, GeoPackageSink, HeldSink, Sink
from .stage import Stage, unstaged
from .tables import Database, StagedTable

if TYPE_CHECKING:
    from .kept_design import KeptDesign

# Megabytes. With SQLite's own 2, a large GeoPackage's spatial index is built mostly on disk.
_SQLITE_CACHE = {"OGR_SQLITE_CACHE": "32"}


class Outputs:
    """Opens the outputs of a run by their parameters' names, and commits them together."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        guard: Guard,
        inputs: Iterable[InputLayer],
        warn: Callable[[str], None],
        check_cancelled: Callable[[], None],
        fast: FastWays,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._guard = guard
        self._inputs = list(inputs)
        self._warn = warn
        self._check_cancelled = check_cancelled
        self._fast = fast
        self._results: dict[str, Callable[[], str]] = {}
        self._styles: dict[str, Style | None] = {}
        self._inherits: dict[str, bool] = {}
        self._sinks: list[Sink] = []
        self._copies: list[RowCopy | NewRows] = []
        self._finishing: list[Callable[[], None]] = []
        self._files: list[Stage] = []
        self._databases: list[Database] = []
        self._is_committed = False
        # What the main thread does once the outputs are in their places.
        self.afterwards: list[Callable[[QgsProcessingContext], None]] = []

    def wanted(self, name: str) -> bool:
        """Return whether the algorithm has this output and the user has not skipped it."""
        is_ours = self._algorithm.parameterDefinition(name) is not None
        return is_ours and bool(self._destination(name).text)

    def layer(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: Crs,
        style: Style | None = None,
        kept: KeptDesign | None = None,
    ) -> Sink:
        """Open a vector output. Refuse a destination that is protected or cannot hold the data.

        With `kept`, a file or a table gets the design of an input.
        """
        destination = self._destination(name)
        names = fields.names()
        self._inherits[name] = any(
            names[:1] == source.fields.names()[:1] for source in self._inputs
        )
        path, table, column = destination.local_parts or ("", "", "")
        format = Format(_kind(destination), path or destination.text, self._warn)
        if destination.appends:
            _check_appended_crs(destination, crs)
        else:
            format.check(wkb_type, crs)
            is_table = wkb_type == QgsWkbTypes.Type.NoGeometry
            fields = format.fields(fields, self._inputs, None if is_table else column)
        prepare_for_output(crs)
        settings = kept.layer_options() if kept and format.kind == formats.GEOPACKAGE else []
        open_at = partial(self._open, name, fields, wkb_type, crs, settings)

        def file_sink(opened: Any, stage: Stage, path: Path) -> FileSink:
            if format.kind == formats.GEOPACKAGE and wkb_type != QgsWkbTypes.Type.NoGeometry:
                return GeoPackageSink(
                    opened, stage, format, path, fields, kept.key if kept else "fid"
                )
            return FileSink(opened, stage, format)

        sink: Sink
        if destination.provider == "memory":
            sink = Sink(*open_at(destination.text or TEMPORARY), format)
            # QGIS 3.22 would call local coordinates EPSG:4326.
            self._context.temporaryLayerStore().mapLayer(sink.destination).setCrs(crs)
            self._results[name] = lambda: sink.destination
        elif destination.appends or not path:
            if not destination.appends:
                self._guard.claim_on_server(destination.provider, destination.source, name)
            as_it_is = Format(formats.AS_IT_IS, destination.text, self._warn)
            sink = HeldSink(lambda: Sink(*open_at(destination.text), as_it_is), name, format)
            self._results[name] = lambda: sink.destination
        elif table:
            self._guard.check_replaceable(Path(path))
            database = self._database(path)
            table = database.spelling(table)
            stage = database.stage
            self._guard.claim_table(name, stage.destination, table)
            rows = stage.folder / f"{len(database.tables)}.gpkg"
            sink = file_sink(open_at(str(rows), stage)[0], stage, rows)
            database.tables.append(
                StagedTable(table, column, rows, crs.isValid(), lambda: format.count)
            )
            if kept:
                self._finishing.append(partial(kept.finish_rows, rows, stage))
                database.tables[-1].describe = kept.describe
            self._results[name] = lambda: f"{path}|layername={table}"
        else:
            stage = self._stage(name, path)
            opened, written = open_at(str(stage.path), stage)
            stage.renamed(written)
            sink = file_sink(opened, stage, stage.path)
            stage.read_back = sink.read_back
            if kept:
                finish = kept.finish_geopackage if settings else kept.finish_file
                self._finishing.append(partial(finish, stage))
        self._sinks.append(sink)
        self._styles[name] = style
        if isinstance(sink, FileSink) and not table:
            stage.claim()
        return sink

    def copy_rows(
        self,
        name: str,
        source: InputLayer,
        fields: QgsFields,
        crs: Crs,
        style: Style | None = None,
        kept: KeptDesign | None = None,
    ) -> RowCopy:
        """Open an output for every row of `source`. `fields` are its own and then the new ones."""
        sink = self.layer(name, fields, source.geometry_type(), crs, style, kept)
        copy = None
        if isinstance(sink, GeoPackageSink):
            copy = self._fast.row_copy(source, sink)
        elif self.is_temporary(name):
            copy = self._fast.temporary_copy(source, sink, self._context)
        copy = copy or RowCopy(source, sink)
        self._copies.append(copy)
        return copy

    def is_temporary(self, name: str) -> bool:
        """Return whether the user has named no place for this output."""
        return self._destination(name).text == TEMPORARY

    def new_rows(
        self, name: str, fields: QgsFields, wkb_type: Any, crs: Crs, style: Style | None = None
    ) -> NewRows:
        """Open an output for rows that come as columns, as `layer` does for features."""
        rows = NewRows(self.layer(name, fields, wkb_type, crs, style), self._fast)
        self._copies.append(rows)
        return rows

    def file(self, name: str, *endings: str) -> Stage:
        """Open an output that the caller writes itself, in a format with one of these `endings`."""
        path = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        formats.check_ending(path, endings)
        stage = self._stage(name, path)
        stage.claim()
        return stage

    def file_in(self, name: str, path: Path) -> Stage:
        """Open one of several files in the folder that is the output `name`."""
        stage = self._stage(name, str(path))
        stage.claim()
        self._results[name] = lambda: str(path.parent)
        return stage

    def dataset(self, name: str, path: Path, is_folder: bool) -> Stage:
        """Open the output `name` as one file or as a whole folder, at a path the caller chose."""
        stage = (FolderStage if is_folder else Stage)(str(path), self._guard)
        self._files.append(stage)
        self._results[name] = lambda: stage.result
        stage.claim()
        return stage

    def raster(self, name: str, style: Style | None = None) -> Stage:
        """Open a raster output, whose name must end in .tif or .tiff."""
        plain = {name: self._destination(name).text}
        path = self._algorithm.parameterAsOutputLayer(plain, name, self._context)
        if Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise KrovakError(
                tr("{path}: rasters are written as GeoTIFF. End the name in .tif.", path=path)
            )
        self._styles[name] = style
        stage = self._stage(name, path)
        stage.claim()
        return stage

    def commit(
        self, source: str, last: Callable[[], None] | None
    ) -> tuple[dict[str, str], list[WrittenLayer]]:
        """Put all outputs in their places, and return the results and the layers among them.

        What cannot be taken back comes at the end, and `last` after it. The layers are named after
        `source`.
        """
        for copy in self._copies:
            copy.finish()
        for sink in self._sinks:
            sink.close()
        for finish in self._finishing:
            finish()
        for staged in self._staged():
            self._check_cancelled()
            staged.prepare()
        self._check_cancelled()
        for stage in self._files:
            stage.swap()
        for sink in self._sinks:
            if isinstance(sink, HeldSink):
                sink.deliver()
        for database in self._databases:
            database.swap()
        if last:
            last()
        self._is_committed = True
        results = {name: result() for name, result in self._results.items()}
        aliases = {field.name(): field.alias() for layer in self._inputs for field in layer.fields}
        layers = [
            WrittenLayer(name, results[name], style, aliases if self._inherits.get(name) else {})
            for name, style in self._styles.items()
        ]
        for output in layers:
            parameter = self._algorithm.parameterDefinition(output.name)
            output.announce(
                self._destination(output.name).definition, parameter, self._context, source
            )
        return results, layers

    def close(self) -> None:
        """Clear up. Without a commit, everything is then as it was before the run."""
        for copy in self._copies:
            copy.close()
        for sink in self._sinks:
            with suppress(KrovakError):  # the run has failed already
                sink.close()
            if not self._is_committed:
                self._context.temporaryLayerStore().removeMapLayer(sink.destination)
        for staged in self._staged():
            staged.close(keep=self._is_committed)

    def _staged(self) -> list[Stage | Database]:
        return [*self._files, *self._databases]

    def _destination(self, name: str) -> Destination:
        return Destination.of(self._parameters.get(name), self._context)

    def _stage(self, name: str, path: str) -> Stage:
        stage = Stage(path, self._guard)
        self._files.append(stage)
        self._results[name] = lambda: stage.result
        return stage

    def _database(self, path: str) -> Database:
        for database in self._databases:
            if may_become_same(database.stage.destination, Path(os.path.realpath(path))):
                return database
        self._databases.append(Database(path, self._check_cancelled))
        return self._databases[-1]

    def _open(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: Crs,
        settings: list[str],
        text: str,
        stage: Stage | None = None,
    ) -> tuple[Any, str]:
        value = {name: self._destination(name).at(text)}
        try:
            with options(_SQLITE_CACHE), stage.through_qgis() if stage else nullcontext():
                sink, written = self._algorithm.parameterAsSink(
                    value, name, self._context, fields, wkb_type, crs, layerOptions=settings
                )
        except QgsProcessingException as error:
            if stage and stage.is_to_blame(str(error)):
                raise stage.failure(str(error)) from None
            if QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Unknown:
                remedy = tr("Mixed geometry types need a GeoPackage file as the output.")
            else:
                remedy = tr("Check the name and the format; GeoPackage holds the most.")
            raise KrovakError(f"{unstaged(str(error)).rstrip('. ')}. {remedy}") from None
        if sink is None:
            raise KrovakError(self._algorithm.invalidSinkError(self._parameters, name))
        return sink, written


def _kind(destination: Destination) -> str:
    if destination.provider == "memory":
        return formats.MEMORY
    path, table, _ = destination.local_parts or (destination.source, "", "")
    if destination.provider and not destination.local_parts:
        return formats.AS_IT_IS
    return formats.GEOPACKAGE if table else formats.kind_of(path)


def _check_appended_crs(destination: Any, crs: Crs) -> None:
    theirs = destination.definition.remappingDefinition().destinationCrs()
    if theirs.isValid() and crs.isValid() and theirs != crs:
        raise KrovakError(
            tr(
                "The result is in {crs}, and QGIS could append it to a layer in {other} metres "
                "off. Reproject it with krovak:reproject first.",
                crs=crs_label(crs),
                other=crs_label(theirs),
            )
        )
