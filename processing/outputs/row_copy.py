"""Every row of an input layer to an output, in order: by columns where that is exact."""

from __future__ import annotations

from collections.abc import Iterator

from ..layers.batches import Batch, FeatureBatch
from ..layers.input_layer import InputLayer
from .column_sink import ColumnWriter
from .sink import Sink


class RowCopy:
    """With a `writer`, the input has a plain file."""

    def __init__(self, source: InputLayer, sink: Sink, writer: ColumnWriter | None) -> None:
        self._source, self._sink, self._writer = source, sink, writer

    def batches(self) -> Iterator[Batch]:
        if self._writer:
            return self._source.column_batches()
        return map(FeatureBatch, self._source.batches())

    def add(self, batch: Batch) -> None:
        if isinstance(batch, FeatureBatch):
            self._sink.add(batch.features)
        elif self._writer:
            self._writer.add(batch)
            self._sink.format.count += len(batch)
