"""Many rows on their way to an output: those of an input layer, or new ones."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any, Protocol

from qgis.core import QgsFeature, QgsGeometry, QgsProcessingContext

from ..layers.batches import Batch, FeatureBatch
from ..layers.fields import set_geometries
from ..layers.input_layer import InputLayer
from ..layers.wkb_shapes import WkbShapes
from .sink import GeoPackageSink, Sink

_FEATURES_AT_ONCE = 2000


class RowCopy:
    """Copies the rows as features, which suits every input and every output."""

    def __init__(self, source: InputLayer, sink: Sink) -> None:
        self._source = source
        self._sink = sink

    def batches(self) -> Iterator[Batch]:
        """Return the input's rows in batches, with progress and cancelling."""
        return map(FeatureBatch, self._source.batches())

    def add(self, batch: Any) -> None:
        """Write a batch of the same kind as those that `batches` gives."""
        self._sink.add(batch.features)

    def finish(self) -> None:
        """Write what is left after the last batch. Features leave nothing."""

    def close(self) -> None:
        """Let go of any file that the copy itself has opened, finished or not."""


class TableWriter(Protocol):
    """Fills an empty table from columns, which hold plain values and None for NULL."""

    def add(self, shapes: WkbShapes, columns: Sequence[Sequence[Any]]) -> None:
        """Append a row for each geometry."""

    def finish(self) -> None:
        """Write what is left, and let go of the file."""

    def close(self) -> None:
        """Let go of the file. Unless `finish` came first, it is unfit for use."""


class FastWays(Protocol):
    """Offers ways that make no features. Each gives None where the rows must go as features."""

    def row_copy(self, source: InputLayer, sink: GeoPackageSink) -> RowCopy | None:
        """Return a copy by columns into the sink's file."""

    def temporary_copy(
        self, source: InputLayer, sink: Sink, context: QgsProcessingContext
    ) -> RowCopy | None:
        """Return a copy by columns into a temporary file, whose layer will take the place of the
        sink's empty one in the context."""

    def table_writer(self, sink: GeoPackageSink, count: int) -> TableWriter | None:
        """Return a writer into the sink's file, for new rows that start with `count` at once."""


class NewRows:
    """Writes rows that an algorithm makes. Many go to a GeoPackage as columns, and others as
    features."""

    def __init__(self, sink: Sink, fast: FastWays) -> None:
        self._sink, self._fast = sink, fast
        self._writer: TableWriter | None = None
        self._features: list[QgsFeature] = []
        self._geometries: list[QgsGeometry] = []

    def add(self, shapes: WkbShapes, *columns: Sequence[Any]) -> None:
        """Write a row for each geometry, with a str, an int, a float or None from each column."""
        if isinstance(self._sink, GeoPackageSink) and not self._sink.format.count:
            self._writer = self._writer or self._fast.table_writer(self._sink, len(shapes))
        if self._writer:
            self._writer.add(shapes, columns)
            self._sink.format.count += len(shapes)
        else:
            self._add_features(shapes.blobs(), zip(*columns))

    def finish(self) -> None:
        """Write what is left after the last rows."""
        if self._writer:
            self._writer.finish()

    def close(self) -> None:
        """Let go of any file that it has opened itself, finished or not."""
        if self._writer:
            self._writer.close()

    def _add_features(self, blobs: list[bytes], rows: Iterator[Sequence[Any]]) -> None:
        """Fill the same objects again and again, which saves a fifth. A sink keeps only copies."""
        for _ in range(min(len(blobs), _FEATURES_AT_ONCE) - len(self._features)):
            self._features.append(QgsFeature())
            self._geometries.append(QgsGeometry())
        for start in range(0, len(blobs), _FEATURES_AT_ONCE):
            part = blobs[start : start + _FEATURES_AT_ONCE]
            features = self._features[: len(part)]
            deque(map(QgsGeometry.fromWkb, self._geometries, part), maxlen=0)
            set_geometries(features, self._geometries)
            deque(map(QgsFeature.setAttributes, features, map(list, rows)), maxlen=0)
            self._sink.add(features)
