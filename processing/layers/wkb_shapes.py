"""Many geometries as their WKB, end to end. One becomes a QgsGeometry only when it is asked for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Integers

_POINTS, _MULTI_HEAD = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ), 9


class WkbShapes(Sequence[QgsGeometry]):
    """A missing geometry has no bytes. `runs` keeps where the vertices lie, once it is known."""

    def __init__(self, data: bytes, ends: Integers, runs: Integers | None = None) -> None:
        self.data, self.ends, self.runs = data, ends, runs
        self.starts = np.concatenate(([0], ends))[:-1]

    @classmethod
    def of(cls, blobs: Sequence[Any]) -> WkbShapes:
        return cls(b"".join(blobs), np.cumsum(np.fromiter(map(len, blobs), np.intp, len(blobs))))

    @classmethod
    def of_geometries(cls, geometries: Sequence[QgsGeometry]) -> WkbShapes:
        """Points of one type are the body of their multipoint, which takes one call."""
        count = len(geometries)
        if count > 1 and (kind := geometries[0].wkbType()) in _POINTS:
            # Only a plain point is that short, and its size is quicker to ask than its type.
            size, is_flat = geometries[0].wkbSize(), kind == _POINTS[0]
            told, alike = (QgsGeometry.wkbSize, size) if is_flat else (QgsGeometry.wkbType, kind)
            if list(map(told, geometries)).count(alike) == count:
                data = bytes(QgsGeometry.collectGeometry(geometries).asWkb())[_MULTI_HEAD:]
                if len(data) == size * count:
                    return cls(data, size * np.arange(1, count + 1))
        return cls.of(list(map(QgsGeometry.asWkb, geometries)))

    def copy(self) -> WkbShapes:
        return WkbShapes(self.data, self.ends, self.runs)

    def blobs(self) -> list[bytes]:
        sizes = self.ends - self.starts
        if len(sizes) and sizes[0] and (sizes == sizes[0]).all():
            return list(np.frombuffer(self.data, f"V{sizes[0]}", len(sizes)).tolist())
        spans = map(slice, self.starts.tolist(), self.ends.tolist())
        return list(map(self.data.__getitem__, spans))

    def __len__(self) -> int:
        return len(self.ends)

    def __getitem__(self, index: Any) -> Any:
        geometry = QgsGeometry()
        if self.ends[index] > self.starts[index]:
            geometry.fromWkb(self.data[self.starts[index] : self.ends[index]])
        return geometry
