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
)

from ...core.gc_pause import gc_paused
from ...core.i18n import tr
from .geometry_types import common_type
from .origins import Origin
from .unsaved import as_if_saved

# A batch must stay in the processor's cache, where a feature itself takes as much as some vertices.
_BATCH_VERTICES, _FEATURE_WEIGHT = 100_000, 30
_UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


class InputLayer:
    """Made on the layer's own thread, and then read on any."""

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
        self.name, self.crs = str(source.sourceName()), crs
        self.fields, self.wkb_type = source.fields(), source.wkbType()
        self._origin = None if layer is None else Origin(layer.providerType(), layer.source())
        self._keys = [] if layer is None else layer.primaryKeyAttributes()
        self._unsaved = as_if_saved(layer)

    def label(self, feature: QgsFeature) -> str:
        return tr("{layer}, feature {id}", layer=self.name, id=feature.id())

    def is_keyed_by(self, field: str) -> bool:
        return bool(self._keys == [self.fields.lookupField(field)])

    def geometry_type(self) -> Any:
        """One that holds all of its features, also where its file mixes types."""
        return self._geometry_type

    @cached_property
    def _geometry_type(self) -> Any:
        if not (self._origin and self._origin.may_mix_geometries):
            return self.wkb_type
        found = {f.geometry().wkbType() for f in self.features() if f.hasGeometry()}
        if len(found) < 2:
            return found.pop() if found else self.wkb_type
        return common_type(found, self.name, self._warn)

    def batches(self) -> Iterator[list[QgsFeature]]:
        """Yield all features in order, invalid ones too, in lists of a bounded size.

        The next batch is read into the same objects, so copy any feature that you keep. The cycle
        collector is paused until the loop over the batches ends.
        """
        with gc_paused():
            yield from self._batches()

    def _batches(self) -> Iterator[list[QgsFeature]]:
        features = self._source.getFeatures(QgsFeatureRequest(), _UNCHECKED)
        total, done, size = max(self._source.featureCount(), 1), 0, 32
        pool: list[QgsFeature] = []
        while True:
            pool += [QgsFeature() for _ in range(size - len(pool))]
            batch = list(takewhile(features.nextFeature, pool[:size]))
            if not batch:
                return
            self.progress(done / total)
            done += len(batch)
            for feature in batch if self._unsaved else ():
                for index, value in self._unsaved.get(feature.id(), {}).items():
                    feature.setAttribute(index, value)
            sample = [feature.geometry() for feature in batch[:: len(batch) // 8 + 1]]
            vertices = sum(g.constGet().nCoordinates() for g in sample if not g.isNull())
            size = max(1, _BATCH_VERTICES // (vertices // len(sample) + _FEATURE_WEIGHT))
            yield batch

    def features(self) -> Iterator[QgsFeature]:
        for batch in self.batches():
            yield from batch

    def values(self, field: str) -> Iterator[Any]:
        """None at all if it has no such field."""
        index = self.fields.lookupField(field)
        return (feature[index] for feature in (self.features() if index >= 0 else ()))
