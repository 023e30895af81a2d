"""Copies the rows of a plain file to a GeoPackage as columns, where that is exact."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..layers.batches import Batch
from ..layers.input_layer import InputLayer
from ..outputs.row_copy import RowCopy
from ..outputs.sink import GeoPackageSink
from .column_writer import ColumnWriter
from .plain_file import PlainFile


def column_copy(file: PlainFile, source: InputLayer, sink: GeoPackageSink) -> RowCopy | None:
    """Return a copy by columns, or None if its result could differ from that of features."""
    # A field “fid” that is not the key may be renamed, or be made the key.
    is_keyed = sink.fields.lookupField("fid") < 0 or source.is_keyed_by("fid")
    is_plain = is_keyed and source.geometry_type() == source.wkb_type
    if is_plain and not source.has_odd_values() and file.is_readable():
        return _ColumnCopy(file, source, sink)
    return None


class _ColumnCopy(RowCopy):
    """Closes QGIS's writer, which has made the empty table, and fills that table itself."""

    def __init__(self, file: PlainFile, source: InputLayer, sink: GeoPackageSink) -> None:
        super().__init__(source, sink)
        self._file = file
        sink.close()
        self._writer = ColumnWriter(sink.path, sink.fields.names(), sink.stage)

    def batches(self) -> Iterator[Batch]:
        return self._file.batches(self._source.progress)

    def add(self, batch: Any) -> None:
        self._writer.add(batch)
        self._sink.format.count += len(batch)

    def finish(self) -> None:
        self._writer.finish()

    def close(self) -> None:
        self._writer.close()
