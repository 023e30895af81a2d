"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import takewhile
from math import isfinite
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsRectangle,
    QgsVectorLayer,
)

from ..core.errors import Cancelled, KrovakError
from ..core.i18n import tr
from .fields import is_null
from .geometry_types import common_type
from .outputs import Outputs
from .parameters import AUTO
from .tables import table_behind

Item = TypeVar("Item")

_BATCH_FEATURES = 2000
_BATCH_VERTICES = 100_000


def both_set(first: str, second: str) -> KrovakError:
    return KrovakError(
        tr("Both {first} and {second} are set. Clear one of them.", first=first, second=second)
    )


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.outputs = Outputs(algorithm, parameters, context, self.warn)
        self._at_end: list[Callable[[], None]] = []

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def require_one(self, first: str, second: str) -> None:
        if self.given(first) == self.given(second):
            raise KrovakError(tr("Set one of {first} and {second}.", first=first, second=second))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context)).strip()

    def choice(self, name: str) -> str:
        """The chosen string, or "" for an optional choice that was left out."""
        chosen = self.text(name)
        if chosen:
            self.check_option(name, chosen)
        return chosen

    def check_option(self, name: str, chosen: str) -> None:
        options = self.algorithm.parameterDefinition(name).options()
        if chosen not in options:
            raise KrovakError(
                tr(
                    "{name} cannot be “{value}”. Choose one of: {options}.",
                    name=name,
                    value=chosen,
                    options=", ".join(options),
                )
            )

    def override(self, name: str) -> str | None:
        """A choice that is not "auto", if the algorithm has it at all."""
        chosen = self.choice(name) if self.algorithm.parameterDefinition(name) else AUTO
        return None if chosen in ("", AUTO) else chosen

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        value = float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))
        if not isfinite(value):
            raise KrovakError(tr("{name} must be a finite number.", name=name))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def file(self, name: str) -> Path:
        path = Path(self.algorithm.parameterAsFile(self.parameters, name, self.context))
        self.outputs.protect(path)
        return path

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        if not self.given(name):
            return None
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        if crs.isValid():
            return crs
        value = self.parameters[name]
        if isinstance(value, QgsCoordinateReferenceSystem):
            return None  # the dialog's way of leaving it out
        raise KrovakError(
            tr(
                "{name}: QGIS does not know the CRS “{value}”. S-JTSK is EPSG:5514, and ETRS89 "
                "is EPSG:4258.",
                name=name,
                value=value,
            )
        )

    def extent(self, name: str) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem] | None:
        """In its own CRS, since QGIS would reproject it by its rough route."""
        value = self.parameters.get(name)
        if not self.given(name) or (isinstance(value, QgsRectangle) and value.isNull()):
            return None
        box = self.algorithm.parameterAsExtent(self.parameters, name, self.context)
        return box, self.algorithm.parameterAsExtentCrs(self.parameters, name, self.context)

    def point(self, name: str) -> tuple[QgsPointXY, QgsCoordinateReferenceSystem]:
        """In its own CRS, like an extent."""
        place = self.algorithm.parameterAsPoint(self.parameters, name, self.context)
        if place.isEmpty() or not (isfinite(place.x()) and isfinite(place.y())):
            raise KrovakError(
                tr("{name} is not a point. Write it as -745000,-1045000 [EPSG:5514].", name=name)
            )
        return place, self.algorithm.parameterAsPointCrs(self.parameters, name, self.context)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise KrovakError(self.algorithm.invalidSourceError(self.parameters, name))
        self.outputs.protect(self._layer(name))
        return source

    def _layer(self, name: str) -> QgsVectorLayer | None:
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):  # a selection or a limit
            value = value.source
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def geometry_type(self, name: str, source: QgsProcessingFeatureSource) -> Any:
        """One that holds all of the input's features, also where its file mixes types."""
        layer = self._layer(name)
        behind = None if layer is None else table_behind(layer)
        if not (behind and behind[1]):
            return source.wkbType()
        found = {f.geometry().wkbType() for f in self.features(source) if f.hasGeometry()}
        if len(found) < 2:
            return found.pop() if found else source.wkbType()
        return common_type(found, source.sourceName(), self.warn)

    def field(self, name: str, source: QgsProcessingFeatureSource, usual: str = "") -> int | None:
        """The index of the field that a parameter names, if it names one."""
        field = self.text(name) or usual
        index = source.fields().lookupField(field) if field else None
        if index is not None and index < 0:
            raise KrovakError(
                tr(
                    "The layer {layer} has no field “{field}”. Set {name} to one of: {fields}.",
                    layer=source.sourceName(),
                    field=field,
                    name=name,
                    fields=", ".join(source.fields().names()),
                )
            )
        return index

    def field_or_first(
        self, name: str, source: QgsProcessingFeatureSource, *usual: str
    ) -> int | None:
        """The field that a parameter names, or else the first of the `usual` that exists."""
        present = (index for index in map(source.fields().lookupField, usual) if index >= 0)
        return self.field(name, source) if self.given(name) else next(present, None)

    def info(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(message)

    def at_end(self, action: Callable[[], None]) -> None:
        """Log something when the work has succeeded and its counts are known."""
        self._at_end.append(action)

    def finish(self) -> None:
        self.check_cancelled()
        for action in self._at_end:
            action()

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Report progress, and stop here if the user has cancelled."""
        self.check_cancelled()
        self.feedback.setProgress(min(100.0, 100 * fraction))

    def each(self, items: Iterable[Item], count: int) -> Iterator[Item]:
        """The items, with progress and cancelling."""
        every = min(1000, max(1, count // 100))
        for done, item in enumerate(items):
            if done % every == 0:
                self.progress(done / max(count, 1))
            yield item

    def batches(self, source: QgsProcessingFeatureSource) -> Iterator[list[QgsFeature]]:
        """All features in order, invalid ones too, in lists of a bounded size.

        The next batch is read into the same objects, so copy any feature that you keep.
        """
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = source.getFeatures(QgsFeatureRequest(), unchecked)
        total, done, size = max(source.featureCount(), 1), 0, 32
        pool: list[QgsFeature] = []
        while True:
            pool += [QgsFeature() for _ in range(size - len(pool))]
            batch = list(takewhile(features.nextFeature, pool[:size]))
            if not batch:
                return
            self.progress(done / total)
            done += len(batch)
            sample = [feature.geometry() for feature in batch[:: len(batch) // 8 + 1]]
            vertices = sum(g.constGet().nCoordinates() for g in sample if not g.isNull())
            size = max(1, min(_BATCH_FEATURES, _BATCH_VERTICES * len(sample) // (vertices + 1)))
            yield batch

    def features(self, source: QgsProcessingFeatureSource) -> Iterator[QgsFeature]:
        for batch in self.batches(source):
            yield from batch
