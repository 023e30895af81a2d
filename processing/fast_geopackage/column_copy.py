"""Copies the rows of a plain file to a GeoPackage as columns, where that is exact."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..layers.batches import Batch
from ..layers.input_layer import InputLayer
from ..outputs.row_copy import RowCopy
from ..outputs.sink import GeoPackageSink, Sink
from .column_writer import ColumnWriter
from .plain_file import PlainFile


def column_copy(file: PlainFile, source: InputLayer, sink: GeoPackageSink) -> RowCopy | None:
    """Return a copy by columns, or None if its result could differ from that of features."""
    # A field “fid” that is not the key may be renamed, or be made the key.
    is_keyed = sink.fields.lookupField("fid") < 0 or source.is_keyed_by("fid")
    if not (is_keyed and is_exact(file, source)):
        return None
    sink.close()  # QGIS's writer has made the empty table
    return ColumnCopy(file, source, sink, ColumnWriter(sink.path, sink.fields.names(), sink.stage))


def is_exact(file: PlainFile, source: InputLayer) -> bool:
    """Return whether the file's columns hold just what the layer's features would."""
    is_plain = source.geometry_type() == source.wkb_type and not source.has_odd_values()
    return is_plain and file.is_readable()


class ColumnCopy(RowCopy):
    """Reads a file's columns, and gives them to a writer in place of the sink."""

    def __init__(
        self, file: PlainFile, source: InputLayer, sink: Sink, writer: ColumnWriter
    ) -> None:
        super().__init__(source, sink)
        self._file, self._writer = file, writer

    def batches(self) -> Iterator[Batch]:
        return self._file.batches(self._source.progress)

    def add(self, batch: Any) -> None:
        self._writer.add(batch.shapes, batch.columns)
        self._sink.format.count += len(batch)

    def finish(self) -> None:
        self._writer.finish()

    def close(self) -> None:
        self._writer.close()
