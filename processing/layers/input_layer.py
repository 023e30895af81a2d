"""A vector layer as an input, read in batches."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import takewhile
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.gc_pause import gc_paused
from ...core.i18n import tr
from ...core.text import listed, quoted
from .fields import is_text
from .origins import Origin
from .stored_values import StoredValues
from .unsaved import as_if_saved

# A batch must stay in the processor's cache, where a feature itself takes as much as some vertices.
_BATCH_VERTICES = 100_000
_FEATURE_WEIGHT = 30
_UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


class InputLayer:
    """The features of an input parameter. It is made on the layer's thread, and read on any."""

    def __init__(
        self,
        source: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        crs: QgsCoordinateReferenceSystem,
        progress: Callable[[float], None],
        warn: Callable[[str], None],
    ) -> None:
        self._source = source
        self.progress = progress
        self._warn = warn
        self.name = str(source.sourceName())
        self.crs = crs
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        self._origin = None if layer is None else Origin(layer.providerType(), layer.source())
        self._keys = [] if layer is None else layer.primaryKeyAttributes()
        self._unsaved = as_if_saved(layer)
        is_file = layer is not None and layer.providerType() == "ogr"
        self._storage = layer.storageType() if layer is not None and is_file else ""
        edits = layer.editBuffer() if layer is not None and layer.isModified() else None
        self._edited = None if edits is None else edits.changedAttributeValues()
        self._told: set[str] = set()

    def label(self, feature: QgsFeature) -> str:
        """Return the layer's name and the feature's id, by which a message names a feature."""
        return tr("{layer}, feature {id}", layer=self.name, id=feature.id())

    def is_keyed_by(self, field: str) -> bool:
        """Return whether this field alone is the layer's primary key."""
        return bool(self._keys == [self.fields.lookupField(field)])

    def geometry_type(self) -> Any:
        """Return a WKB type that holds all of its features, also where its file mixes types."""
        return self._geometry_type

    @cached_property
    def _geometry_type(self) -> Any:
        if not (self._origin and self._origin.may_mix_geometries):
            return self.wkb_type
        kinds = {f.geometry().wkbType() for f in self.features() if f.hasGeometry()}
        if len(kinds) < 2:
            return kinds.pop() if kinds else self.wkb_type
        return _common_type(kinds, self.name, self._warn)

    @cached_property
    def _stored(self) -> StoredValues | None:
        return self._origin.stored_values(self._storage) if self._origin else None

    def has_odd_values(self) -> bool:
        """Return whether its file has values that only `batches` reads rightly."""
        stored = self._stored
        return bool(stored and (stored.unreadable or stored.overflowing or stored.has_odd_dates))

    @property
    def overflowing_fields(self) -> set[str]:
        """The names of the fields that hold an integer which cannot be written in their type."""
        return self._stored.overflowing if self._stored else set()

    @cached_property
    def overlong_fields(self) -> set[str]:
        """The names of the fields that hold a text longer than their stated width."""
        widths = {f.name(): f.length() for f in self.fields if is_text(f) and f.length() > 0}
        if not widths:
            return set()
        if self._edited is None and self._stored is not None:
            return self._stored.overlong
        if self._edited is None and self._origin and self._origin.provider == "memory":
            return set()  # it takes no such text
        return {
            name
            for feature in self.features()
            for name, width in widths.items()
            if isinstance(text := feature[name], str) and len(text.encode("utf-16-le")) > 2 * width
        }

    def batches(self) -> Iterator[list[QgsFeature]]:
        """Yield all features in order, invalid ones too, in lists of a bounded size.

        The next batch is read into the same objects, so copy any feature that you keep. The cycle
        collector is paused until the loop over the batches ends.
        """
        with gc_paused():
            yield from self._batches()

    def _batches(self) -> Iterator[list[QgsFeature]]:
        features = self._source.getFeatures(QgsFeatureRequest(), _UNCHECKED)
        total = max(self._source.featureCount(), 1)
        done = 0
        size = 32
        pool: list[QgsFeature] = []
        emptied: dict[str, dict[int, str]] = {}
        while True:
            pool += [QgsFeature() for _ in range(size - len(pool))]
            batch = list(takewhile(features.nextFeature, pool[:size]))
            if not batch:
                self._tell_of(emptied)
                return
            self._empty_unreadable(batch, emptied)
            self.progress(done / total)
            done += len(batch)
            for feature in batch if self._unsaved else ():
                for index, value in self._unsaved.get(feature.id(), {}).items():
                    feature.setAttribute(index, value)
            sample = [feature.geometry() for feature in batch[:: len(batch) // 8 + 1]]
            vertices = sum(g.constGet().nCoordinates() for g in sample if not g.isNull())
            size = max(1, _BATCH_VERTICES // (vertices // len(sample) + _FEATURE_WEIGHT))
            yield batch

    def _empty_unreadable(
        self, batch: list[QgsFeature], emptied: dict[str, dict[int, str]]
    ) -> None:
        """Make NULL what is not of its field's type, unless the user has typed over it."""
        for name, texts in self._stored.unreadable.items() if self._stored else ():
            index = self.fields.indexFromName(name)
            for feature in batch if index >= 0 else ():
                id = feature.id()
                if id in texts and index not in (self._edited or {}).get(id, ()):
                    feature.setAttribute(index, None)
                    emptied.setdefault(name, {})[id] = texts[id]

    def _tell_of(self, emptied: dict[str, dict[int, str]]) -> None:
        for name in [name for name in emptied if name not in self._told]:
            self._told.add(name)
            self._warn(
                tr(
                    "{layer}: the field “{field}” has values that are not of its type, and they "
                    "are taken as NULL. Mend them in these features: {features}",
                    layer=self.name,
                    field=name,
                    features=listed([f"{id} “{quoted(t)}”" for id, t in emptied[name].items()]),
                )
            )

    def features(self) -> Iterator[QgsFeature]:
        """Yield the features one by one. The objects are used again, so copy any that you keep."""
        for batch in self.batches():
            yield from batch

    def values(self, field: str) -> Iterator[Any]:
        """Return a field's value for each feature, or nothing if there is no such field."""
        index = self.fields.lookupField(field)
        return (feature[index] for feature in (self.features() if index >= 0 else ()))


def _common_type(kinds: set[Any], layer: str, warn: Callable[[str], None]) -> Any:
    """Return one layer type for features of all these types, and warn if some may suffer."""
    singles = {QgsWkbTypes.singleType(QgsWkbTypes.flatType(kind)) for kind in kinds}
    common = QgsWkbTypes.Type.Unknown
    if len(set(map(QgsWkbTypes.geometryType, kinds))) == 1:
        common = max(singles, key=QgsWkbTypes.isCurvedType)
        common = QgsWkbTypes.curveType(common) if len(singles) > 1 else common
        if any(map(QgsWkbTypes.isMultiType, kinds)):
            common = QgsWkbTypes.multiType(common)
    has_z = set(map(QgsWkbTypes.hasZ, kinds))
    if common == QgsWkbTypes.Type.Unknown or len(has_z) > 1:
        warn(
            tr(
                "{layer} mixes geometry types: {types}. A file may drop Z or make it 0, and "
                "QGIS may not draw them all. Split the layer by type to be safe.",
                layer=layer,
                types=", ".join(sorted(map(QgsWkbTypes.displayString, kinds))),
            )
        )
    common = QgsWkbTypes.addZ(common) if any(has_z) else common
    return QgsWkbTypes.addM(common) if any(map(QgsWkbTypes.hasM, kinds)) else common
