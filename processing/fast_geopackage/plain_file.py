"""A layer that is just its file, read as columns through GDAL's Arrow stream."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ..layers.batches import NeedsFeatures
from ..layers.gdal_calls import GdalError, query, quoted, watched
from ..layers.vertices import MULTI_POINT, MULTI_POLYGON, POINT, POLYGON, Vertices
from ..layers.wkb_shapes import WkbShapes
from .arrow_fields import ENDINGS, SHAPEFILE, Kind, exact_kinds, read_plainly, values_of
from .column_batch import ColumnBatch

LEAST_FEATURES = 2000  # below this, features are as fast
_MOST_FIELDS = 100  # GDAL 3.6 fails on over 125
_BATCH_BYTES = 3_000_000
_MOST_ROWS = 16_384
_TO_MULTI = MULTI_POINT - POINT


@dataclass(frozen=True)
class PlainFile:
    """The file and table behind a layer. It holds no layer, so any thread may read it.

    `code` is the ISO code of its WKB type, and `names` are those of its fields.
    """

    path: str
    table: str | int
    names: tuple[str, ...]
    code: int
    count: int
    encoding: str

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> PlainFile | None:
        """Return None unless the file holds all that the layer shows, and is large enough.

        Call it on the layer's thread.
        """
        if layer.providerType() != "ogr" or not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
            return None
        provider = layer.dataProvider()
        fields = layer.fields()
        kind = layer.wkbType()
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        named = {key for key, value in parts.items() if value}
        stored = QgsFields.FieldOrigin.OriginProvider
        flat = int(QgsWkbTypes.flatType(kind))
        if (
            layer.isEditable()
            or layer.subsetString()
            or not named <= {"path", "layerName", "layerId", "databaseName"}
            or not os.path.isfile(parts["path"])
            or provider.storageType() not in ENDINGS
            or not POINT <= flat <= MULTI_POLYGON
            or any(fields.fieldOrigin(index) != stored for index in range(len(fields)))
            or len(fields) > _MOST_FIELDS
            or layer.featureCount() < LEAST_FEATURES
        ):
            return None
        return cls(
            parts["path"],
            parts.get("layerName") or int(parts.get("layerId") or 0),
            tuple(fields.names()),
            flat
            + (1000 if QgsWkbTypes.hasZ(kind) else 0)
            + (2000 if QgsWkbTypes.hasM(kind) else 0),
            int(layer.featureCount()),
            provider.encoding() if provider.storageType() == SHAPEFILE else "UTF-8",
        )

    def is_readable(self) -> bool:
        """Return whether its fields and its first rows come through exactly."""
        try:
            with closing(self._read(lambda _: None, 16, is_trial=True)) as batches:
                return next(batches, None) is not None
        except NeedsFeatures:
            return False

    def batches(self, progress: Callable[[float], None]) -> Iterator[ColumnBatch]:
        """Yield all rows, some megabytes at a time. Raise NeedsFeatures at one that is unfit."""
        rows = _BATCH_BYTES * self.count // max(os.path.getsize(self.path), 1)
        return self._read(progress, min(max(rows, 16), _MOST_ROWS))

    def _read(
        self, progress: Callable[[float], None], rows: int, is_trial: bool = False
    ) -> Generator[ColumnBatch, None, None]:
        done = 0
        stream = None
        try:
            with _exactly():
                # QGIS decodes a shapefile's texts itself, by the encoding that the user has set.
                raw = ["ENCODING="] if self.path.lower().endswith((".shp", ".dbf")) else []
                dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR, open_options=raw)
                layer = dataset.GetLayer(self.table)
                key, shape = layer.GetFIDColumn() or "OGC_FID", layer.GetGeometryColumn()
                driver = dataset.GetDriver().ShortName
                has_gaps = driver == "GPKG" and not _is_numbered_through(dataset, layer)
                self._check_fields(layer, exact_kinds(driver, has_gaps))
                stream = layer.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={rows}"])
            while True:
                # The quick way would start threads that read ahead of a trial.
                with _exactly(), read_plainly(has_gaps or is_trial):
                    arrays = stream.GetNextRecordBatch()
                    if arrays is None:
                        break
                    batch = ColumnBatch(
                        arrays[key].tolist(),
                        self._shapes(arrays[shape or "wkb_geometry"]),
                        [values_of(arrays[name], self.encoding) for name in self.names],
                    )
                    del arrays
                progress(done / self.count)
                done += len(batch)
                yield batch
        finally:
            del stream  # before its dataset
        if done != self.count:
            raise NeedsFeatures

    def _check_fields(self, layer: Any, exact: frozenset[Kind]) -> None:
        fields = layer.schema
        is_plain = all(
            (field.GetType(), field.GetSubType()) in exact and not field.GetDomainName()
            for field in fields
        )
        names = tuple(field.GetName() for field in fields)
        if not is_plain or self.names not in (names, (layer.GetFIDColumn(), *names)):
            raise NeedsFeatures

    def _shapes(self, array: Any) -> WkbShapes:
        blobs = np.ma.getdata(array).tolist()
        if np.ma.is_masked(array) or None in blobs:
            missing = np.ma.getmaskarray(array).tolist()
            blobs = [b"" if is_missing else blob or b"" for blob, is_missing in zip(blobs, missing)]
        shapes = WkbShapes.of(blobs)
        codes = _codes(shapes)
        if self.code % 1000 >= MULTI_POINT and (single := codes == self.code - _TO_MULTI).any():
            head = b"\x01" + np.array([self.code, 1], "<u4").tobytes()
            shapes = WkbShapes.of([head + b if s else b for b, s in zip(blobs, single.tolist())])
            codes[single] = self.code
        if ((codes != 0) & (codes != self.code)).any():
            raise NeedsFeatures
        vertices = Vertices(copy := shapes.copy())  # or the two would keep each other in memory
        if not _are_sound(vertices, codes > 0):
            raise NeedsFeatures
        shapes.runs, shapes.read = copy.runs, vertices
        return shapes


@contextmanager
def _exactly() -> Iterator[None]:
    """Turn a failure of GDAL's stream into NeedsFeatures, since QGIS's provider may succeed.

    Without a numpy that fits GDAL's, even the import of its array module fails.
    """
    try:
        with watched():
            yield
    except (GdalError, ValueError, LookupError, AttributeError, TypeError, ImportError):
        raise NeedsFeatures from None


def _is_numbered_through(dataset: Any, layer: Any) -> bool:
    """Return whether the keys of a GeoPackage's table run from 1 to the count of its rows."""
    if not layer.GetFIDColumn():
        return False
    key, table = quoted(layer.GetFIDColumn()), quoted(layer.GetName())
    ends = (f"(SELECT {end}({key}) FROM {table}) || ''" for end in ("min", "max"))  # nosec B608
    return query(dataset, f"SELECT {', '.join(ends)}") == [("1", str(layer.GetFeatureCount()))]


def _codes(shapes: WkbShapes) -> Any:
    """Return the WKB type of each geometry: 0 if it is missing, -1 if it is not little-endian."""
    data, starts = np.frombuffer(shapes.data or bytes(1), np.uint8), shapes.starts
    heads = data.take(starts[:, None] + np.arange(5), mode="clip")
    codes = heads[:, 1:].copy().view("<u4").ravel().astype(np.int64)
    return np.where(shapes.ends > starts, np.where(heads[:, 0] == 1, codes, -1), 0)


def _are_sound(vertices: Vertices, is_present: Any) -> bool:
    """Return False for empty geometries and open rings, which QGIS's releases treat differently."""
    if not (np.isfinite(vertices.x).all() and np.isfinite(vertices.y).all()):
        return False
    runs = np.bincount(vertices.run_owner, minlength=len(is_present))
    if not vertices.run_length.all() or (is_present & (runs == 0)).any():
        return False
    rings = vertices.run_kind == POLYGON
    first = vertices.run_start[rings]
    last = first + vertices.run_length[rings] - 1
    axes = (axis for axis in (vertices.x, vertices.y, vertices.z) if axis is not None)
    return all(np.array_equal(axis[first], axis[last], equal_nan=True) for axis in axes)
