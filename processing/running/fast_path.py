"""The switch of the package `fast_geopackage`, and the only place that imports it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsSettings, QgsVectorLayer

from ..crs.thread_safe import is_main_thread
from ..layers.input_layer import InputLayer
from ..outputs.row_copy import RowCopy
from ..outputs.sink import GeoPackageSink

if TYPE_CHECKING:
    from ..fast_geopackage.plain_file import PlainFile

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


class FastPath:
    """The input layers of one run that can go to a GeoPackage as columns."""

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

    def give_up(self) -> None:
        """Offer no copy any more, after a row has turned out to need features."""
        self._files.clear()
