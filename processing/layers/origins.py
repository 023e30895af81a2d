"""Where a layer's data come from: every file and table, through joins and virtual layers."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from .datasets import is_same, side_files
from .gdal_calls import opened, query
from .stored_values import StoredValues, in_dbase, in_sqlite


@dataclass(frozen=True)
class Origin:
    """A provider's key and source. It holds no layer, so any thread may ask it."""

    provider: str
    source: str

    @cached_property
    def files(self) -> list[Path]:
        """Every file on disk that it reads, with side files, archives and a VRT's sources."""
        named = [self._path]
        for name in named:  # it grows by the sources of each VRT
            is_listed = name == self._path or name.lower().endswith(".vrt")
            dataset = opened(name) if is_listed and self.provider in ("ogr", "gdal") else None
            listed = (dataset.GetFileList() or ()) if dataset else ()
            named += [member for member in listed if member not in named]
        paths = [path for path in map(_on_disk, named) if path]
        return [file for path in paths for file in (path, *side_files(path))]

    def reads(self, file: Path) -> bool:
        """Return whether it reads this file. A folder counts if any file in it is read."""
        return any(is_same(file, path) for own in self.files for path in (own, *own.parents))

    def reads_table(self, database: Path, table: str) -> bool:
        """Return whether it reads this table. Where that is unknown, as behind a VRT, it does."""
        if not self.reads(database):
            return False
        dataset = opened(self._path) if is_same(database, Path(self._path)) else None
        layer = self._layer_in(dataset)
        if layer is None:
            return True
        views = dict(query(dataset, "SELECT name, sql FROM sqlite_master WHERE type = 'view'"))
        sql = [
            self._parts.get("subset") or "",
            *(views.values() if layer.GetName() in views else ()),
        ]
        return _names(" ".join(sql), table) or layer.GetName().lower() == table.lower()

    def is_on_server(self, provider: str, source: str) -> bool:
        """Return whether it is the same table of the same database server as `source`."""

        def place(text: str) -> tuple[str, ...]:
            uri = QgsDataSourceUri(text)
            return uri.service(), uri.host(), uri.database(), uri.schema() or "public", uri.table()

        return provider == self.provider and place(source) == place(self.source)

    @property
    def may_mix_geometries(self) -> bool:
        """Whether its file declares no geometry type. QGIS then reports the first feature's."""
        dataset = opened(self._path) if self.provider == "ogr" else None
        layer = self._layer_in(dataset)
        return layer is not None and ogr.GT_Flatten(layer.GetGeomType()) == ogr.wkbUnknown

    def stored_values(self, storage: str) -> StoredValues | None:
        """Return what is odd in its table, or None if a file of that driver cannot be asked."""
        is_query = (self._parts.get("subset") or "").lstrip().upper().startswith("SELECT")
        if storage not in ("GPKG", "SQLite", "ESRI Shapefile") or is_query:
            return None
        dataset = opened(self._path, gdal.OF_VECTOR)
        layer = self._layer_in(dataset)
        if layer is None:
            return None
        if storage != "ESRI Shapefile":
            return in_sqlite(dataset, layer)
        tables = [
            Path(name) for name in dataset.GetFileList() or () if name.lower().endswith(".dbf")
        ]
        if len(tables) != 1 or not os.path.isfile(tables[0]):
            return None
        return in_dbase(tables[0], [column.GetName() for column in layer.schema])

    @cached_property
    def _parts(self) -> dict[str, Any]:
        if self.provider == "file":
            return {"path": self.source}
        return dict(QgsProviderRegistry.instance().decodeUri(self.provider, self.source))

    @cached_property
    def _path(self) -> str:
        prefix, path, suffix = (
            self._parts.get(k) or "" for k in ("vsiPrefix", "path", "vsiSuffix")
        )
        if self.provider == "gpx":
            return str(path or self.source.partition("?")[0])
        return f"{prefix}{path}{suffix}"

    def _layer_in(self, dataset: Any) -> Any:
        if not dataset or not dataset.GetLayerCount():
            return None
        name = self._parts.get("layerName")
        return dataset.GetLayer(name or int(self._parts.get("layerId") or 0))


def origins_of(layer: QgsMapLayer, project: QgsProject | None) -> list[Origin]:
    """Return the layer's own origin, and then those it draws on. Call it on the layer's thread."""
    others = dict(project.mapLayers()) if project else {}
    layers = [layer]
    origins = []
    for current in layers:  # it grows by the layers that each one draws on
        origins.append(Origin(current.providerType(), current.source()))
        if not isinstance(current, QgsVectorLayer):
            continue
        ids = [dependency.layerId() for dependency in current.dependencies()]
        code = " ".join(map(current.expressionField, range(len(current.fields()))))
        if current.providerType() == "virtual":
            definition = QgsVirtualLayerDefinition.fromUrl(
                QUrl.fromEncoded(current.source().encode())
            )
            parts = definition.sourceLayers()
            ids += [part.reference() for part in parts]
            origins += [Origin(part.provider(), part.source()) for part in parts if part.source()]
            code += " " + definition.query()
        joined = [join.joinLayer() for join in current.vectorJoins()]
        named = [
            other for key, other in others.items() if key in ids or _names(code, key, other.name())
        ]
        layers += [
            other for other in (*joined, *named) if other is not None and other not in layers
        ]
    return origins


def _names(code: str, *names: str) -> bool:
    """Return whether an SQL text or an expression has any of the names as a whole word."""
    words = "|".join(map(re.escape, filter(None, names)))
    return bool(re.search(rf"(?<!\w)({words})(?!\w)", code, re.IGNORECASE))


def _on_disk(name: str) -> Path | None:
    """Return the file behind a GDAL name: a member's archive, or a.gpkg for GPKG:a.gpkg:z."""
    plain = re.sub(r"^(/vsi\w+/)+|[{}]", "", name) if name.startswith("/vsi") else name
    inner = re.fullmatch(r'[A-Z]\w+:"?(.+?)"?(:[^:/\\]*)*', plain)
    for text in filter(None, (plain, inner and inner[1])):
        path = Path(text)
        if os.path.exists(path):
            return path
        if archive := next(filter(os.path.isfile, path.parents), None):
            return archive
    return None
