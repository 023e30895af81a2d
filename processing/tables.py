"""Tables in a GeoPackage or a like file, as inputs and outputs."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any
from uuid import uuid4

from osgeo import gdal, ogr
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)


@dataclass(frozen=True)
class Table:
    path: str
    name: str

    @classmethod
    def of_destination(cls, destination: str) -> Table | None:
        if not destination.startswith("ogr:"):
            return None
        uri = QgsDataSourceUri(destination[4:])
        return cls(os.path.realpath(uri.database()), uri.table()) if uri.table() else None

    def is_same(self, other: Table) -> bool:
        return (self.path, self.name.lower()) == (other.path, other.name.lower())

    def set_aside(self) -> Table | None:
        """Under a name of its own, if it exists and its file can rename it."""
        aside = Table(self.path, f"krovak_{uuid4().hex}")
        return aside if os.path.isfile(self.path) and self.rename(aside.name) else None

    def rename(self, name: str) -> bool:
        return self._change("renameVectorTable", name)

    def drop(self) -> bool:
        return self._change("dropVectorTable")

    def _change(self, action: str, *arguments: str) -> bool:
        try:
            ogr_files = QgsProviderRegistry.instance().providerMetadata("ogr")
            connection = ogr_files.createConnection(self.path, {})
            if not connection.tableExists("", self.name):
                return False
            getattr(connection, action)("", self.name, *arguments)
        except QgsProviderConnectionException:
            return False
        return True


def uri_parts(layer: QgsMapLayer) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def table_behind(layer: QgsMapLayer) -> tuple[Table, bool] | None:
    """The table of a layer from a file, and whether it may mix geometry types. QGIS then
    reports the type of its first feature."""
    parts = uri_parts(layer)
    if layer.providerType() != "ogr" or not os.path.isfile(parts.get("path") or ""):
        return None
    try:
        file = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
        table = file and file.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    except RuntimeError:
        return None
    if table is None:
        return None
    is_generic = ogr.GT_Flatten(table.GetGeomType()) == ogr.wkbUnknown
    return Table(os.path.realpath(parts["path"]), table.GetName()), is_generic
