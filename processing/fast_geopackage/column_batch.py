"""Some rows of a layer as plain lists and WKB, without a QGIS object for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsGeometry

from ..layers.batches import Batch
from ..layers.wkb_shapes import WkbShapes


@dataclass
class ColumnBatch(Batch):
    """A batch whose `columns` follow the layer's fields, with None for NULL."""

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
