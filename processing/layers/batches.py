"""Some rows of a layer on their way to an output."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from .fields import append_columns, column, set_geometries


class NeedsFeatures(Exception):  # noqa: N818 - a request, not an error
    """Columns cannot carry these data exactly, so the run starts again with features."""


class Batch(ABC):
    """Rows that an algorithm reads and changes, without knowing how they are held."""

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def id(self, row: int) -> int:
        """Return the id that the row's feature has in the input layer."""

    @abstractmethod
    def geometries(self) -> Sequence[QgsGeometry]:
        """Return copies of the geometries, which the caller may move."""

    @abstractmethod
    def set_geometries(self, geometries: Sequence[QgsGeometry]) -> None:
        """Take back what `geometries` has returned, once it has been moved."""

    @abstractmethod
    def column(self, field: int) -> list[Any]:
        """Return every row's value in the field with this index."""

    @abstractmethod
    def set_values(self, field: int, rows: Sequence[int], values: Sequence[Any]) -> None:
        """Change one field in the given rows, and leave the other rows as they are."""

    @abstractmethod
    def append(self, *columns: list[Any]) -> None:
        """Add the values of new fields after the last field, one list for each."""


@dataclass
class FeatureBatch(Batch):
    """A batch of QGIS's own features, which it changes in place."""

    features: list[QgsFeature]

    def __len__(self) -> int:
        return len(self.features)

    def id(self, row: int) -> int:
        return int(self.features[row].id())

    def geometries(self) -> Sequence[QgsGeometry]:
        return list(map(QgsFeature.geometry, self.features))

    def set_geometries(self, geometries: Sequence[QgsGeometry]) -> None:
        set_geometries(self.features, geometries)

    def column(self, field: int) -> list[Any]:
        return column(self.features, field) or []

    def set_values(self, field: int, rows: Sequence[int], values: Sequence[Any]) -> None:
        for row, value in zip(rows, values):
            self.features[row].setAttribute(field, value)

    def append(self, *columns: list[Any]) -> None:
        append_columns(self.features, *columns)
