"""Some rows of a layer on their way to an output: as features, or as columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Union

from qgis.core import QgsFeature, QgsGeometry

from .fields import append_columns, column, set_geometries
from .wkb_shapes import WkbShapes


class NeedsFeatures(Exception):  # noqa: N818 - a request, not an error
    """Columns cannot carry these data exactly, so the run starts again with features."""


@dataclass
class FeatureBatch:
    features: list[QgsFeature]

    def __len__(self) -> int:
        return len(self.features)

    def id(self, row: int) -> int:
        return int(self.features[row].id())

    def geometries(self) -> Sequence[QgsGeometry]:
        """Copies, which may be moved."""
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


@dataclass
class ColumnBatch:
    """`columns` follow the layer's fields, with None for NULL."""

    ids: list[int]
    shapes: WkbShapes
    columns: list[list[Any]]

    def __len__(self) -> int:
        return len(self.ids)

    def id(self, row: int) -> int:
        return self.ids[row]

    def geometries(self) -> Sequence[QgsGeometry]:
        return self.shapes.copy()

    def set_geometries(self, geometries: Any) -> None:
        self.shapes = geometries

    def column(self, field: int) -> list[Any]:
        return self.columns[field]

    def set_values(self, field: int, rows: Sequence[int], values: Sequence[Any]) -> None:
        for row, value in zip(rows, values):
            self.columns[field][row] = value

    def append(self, *columns: list[Any]) -> None:
        self.columns += columns


Batch = Union[FeatureBatch, ColumnBatch]
