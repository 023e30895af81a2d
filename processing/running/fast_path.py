"""The switch of the package `fast_geopackage`, and the only place that imports it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingContext, QgsSettings, QgsVectorLayer

from ..crs.thread_safe import is_main_thread
from ..layers.input_layer import InputLayer

if TYPE_CHECKING:
    from sqlite3 import Connection

    from ..fast_geopackage.plain_file import PlainFile
    from ..fast_geopackage.rtree import PackedTree
    from ..jobs.fresh_points import IndexPacker
    from ..outputs.row_copy import RowCopy, TableWriter
    from ..outputs.sink import GeoPackageSink, Sink

LEAST_NEW_ROWS = 500  # below this, features are as fast
SETTING = "KROVAK_FAST_GEOPACKAGE"
_KEY = f"Processing/Configuration/{SETTING}"  # where QGIS keeps the Processing options
_is_on = True


def read_switch() -> bool:
    """Return whether the user allows the fast path.

    Only the main thread reads the settings. A worker, in which a model prepares its steps, gets
    what was read last.
    """
    global _is_on
    if is_main_thread():
        _is_on = bool(QgsSettings().value(_KEY, True, bool))
    return _is_on


def packed_tree(database: Connection, name: str) -> PackedTree:
    """Return the quick filler of an empty spatial index in a staged GeoPackage."""
    from ..fast_geopackage.rtree import PackedTree

    return PackedTree(database, name)


class FastPath:
    """The ways in which one run may move columns in place of features."""

    def __init__(self) -> None:
        self._is_on = read_switch()
        self._files: dict[InputLayer, PlainFile] = {}

    def consider(self, source: InputLayer, layer: QgsVectorLayer) -> None:
        """Note the file behind a source that is all of `layer`. Call it on the layer's thread."""
        if self._is_on:
            from ..fast_geopackage.plain_file import PlainFile

            if file := PlainFile.of(layer):
                self._files[source] = file

    def row_copy(self, source: InputLayer, sink: GeoPackageSink) -> RowCopy | None:
        """Return a copy by columns, or None if the rows must go as features."""
        if source not in self._files:
            return None
        from ..fast_geopackage.column_copy import column_copy

        return column_copy(self._files[source], source, sink)

    def temporary_copy(
        self, source: InputLayer, sink: Sink, context: QgsProcessingContext
    ) -> RowCopy | None:
        """Return a copy by columns into a temporary file, or None if the layer stays in memory."""
        if source not in self._files:
            return None
        from ..fast_geopackage.temporary_copy import temporary_copy

        return temporary_copy(self._files[source], source, sink, context)

    def table_writer(self, sink: GeoPackageSink, count: int) -> TableWriter | None:
        """Close QGIS's writer and return one of columns, unless the first rows are too few."""
        if not self.takes(count):
            return None
        from ..fast_geopackage.column_writer import ColumnWriter

        sink.close()
        return ColumnWriter(sink.path, sink.fields.names(), sink.stage)

    def index_packer(self, count: int) -> IndexPacker | None:
        """Return the way to index so many new points of a job at once, or None to take them in
        one by one."""
        if not self.takes(count):
            return None
        from ..fast_geopackage.open_index import packed_index

        return packed_index

    def takes(self, count: int) -> bool:
        """Return whether so many new rows go as columns."""
        return self._is_on and count >= LEAST_NEW_ROWS

    def give_up(self) -> None:
        """Offer nothing any more, after a row has turned out to need features."""
        self._files.clear()
        self._is_on = False
