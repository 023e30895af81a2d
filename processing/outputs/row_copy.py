"""Takes every row of an input layer to an output, in order. An algorithm changes it on the way."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, Optional

from ..layers.batches import Batch, FeatureBatch
from ..layers.input_layer import InputLayer
from .sink import GeoPackageSink, Sink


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


# It offers a faster copy into a GeoPackage, or None.
FastCopy = Callable[[InputLayer, GeoPackageSink], Optional[RowCopy]]
