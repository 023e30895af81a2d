"""A large temporary layer as a GeoPackage in QGIS's temporary folder, which QGIS clears as it ends.

A layer in memory needs a feature for each row, and Python cannot make those as fast as QGIS does.
A GeoPackage always shows its key as the first field, so only rows that have such a key can go there
and keep their fields.
"""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import (
    QgsFields,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDir

from ..crs.thread_safe import is_main_thread, on_permanent_thread
from ..layers.batches import NeedsFeatures
from ..layers.input_layer import InputLayer
from ..outputs.row_copy import RowCopy
from ..outputs.sink import Sink
from .column_copy import ColumnCopy, is_exact
from .column_writer import ColumnWriter
from .plain_file import PlainFile

LEAST_FEATURES = 20_000  # for fewer, making and opening the file takes what it would save
_TABLE = "output"


def temporary_copy(
    file: PlainFile, source: InputLayer, sink: Sink, context: QgsProcessingContext
) -> RowCopy | None:
    """Return a copy whose layer replaces the sink's empty one in memory, or None if it would have
    other fields, or if QGIS would not warn that it is temporary."""
    is_keyed = file.path.lower().endswith(".gpkg") and source.is_keyed_by(file.names[0])
    is_marked = QgsProcessingUtils.tempFolder().startswith(QDir.tempPath())
    if file.count < LEAST_FEATURES or not (is_keyed and is_marked and is_exact(file, source)):
        return None
    path = Path(QgsProcessingUtils.generateTempFilename(f"{_TABLE}.gpkg"))
    try:
        return _TemporaryCopy(file, source, sink, context, path)
    except NeedsFeatures:
        shutil.rmtree(path.parent, ignore_errors=True)
        return None


class _TemporaryCopy(ColumnCopy):
    """Takes the fields, the type and the CRS from the layer in memory. If the disk fails, the run
    starts again and stays in memory."""

    def __init__(
        self,
        file: PlainFile,
        source: InputLayer,
        sink: Sink,
        context: QgsProcessingContext,
        path: Path,
    ) -> None:
        self._store, self._path = context.temporaryLayerStore(), path
        self._is_finished = False
        model = self._store.mapLayer(sink.destination)
        _make_table(path, model, context)
        super().__init__(file, source, sink, ColumnWriter(path, model.fields().names(), None))

    def finish(self) -> None:
        super().finish()
        model = self._store.mapLayer(self._sink.destination)
        if not is_main_thread():  # the CRS of the file must outlive this thread
            on_permanent_thread(lambda: self._opened("").isValid())
        layer = self._opened(model.name())
        if not layer.isValid() or _kinds(layer.fields()) != _kinds(model.fields()):
            raise NeedsFeatures
        layer.setCrs(model.crs())
        self._sink.close()
        self._store.removeMapLayer(model)
        self._sink.destination = self._store.addMapLayer(layer).id()
        self._is_finished = True

    def close(self) -> None:
        super().close()
        if not self._is_finished:
            shutil.rmtree(self._path.parent, ignore_errors=True)

    def _opened(self, name: str) -> QgsVectorLayer:
        settings = QgsVectorLayer.LayerOptions(False)
        settings.skipCrsValidation = True
        return QgsVectorLayer(f"{self._path}|layername={_TABLE}", name, "ogr", settings)


def _make_table(path: Path, model: QgsVectorLayer, context: QgsProcessingContext) -> None:
    fields, geometry = model.fields(), "geom"
    while fields.lookupField(geometry) >= 0:
        geometry += "_"
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName, settings.layerName = "GPKG", _TABLE
    # A layer in memory has no spatial index either.
    settings.layerOptions = [
        f"FID={fields[0].name()}",
        f"GEOMETRY_NAME={geometry}",
        "SPATIAL_INDEX=NO",
    ]
    writer = QgsVectorFileWriter.create(
        str(path), fields, model.wkbType(), model.crs(), context.transformContext(), settings
    )
    has_failed = bool(writer.errorMessage())
    sip.delete(writer)
    if has_failed:
        raise NeedsFeatures


def _kinds(fields: QgsFields) -> list[tuple[str, object]]:
    return [(field.name(), field.type()) for field in fields]
