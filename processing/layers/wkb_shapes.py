"""Many geometries as their WKB, end to end. One becomes a QgsGeometry only when it is asked for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Integers

_POINTS = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ)
_MULTI_HEAD = 9


class WkbShapes(Sequence[QgsGeometry]):
    """A missing geometry has no bytes. `runs` keeps where the vertices lie, once it is known."""

    def __init__(self, data: bytes, ends: Integers, runs: Integers | None = None) -> None:
        self.data, self.ends, self.runs = data, ends, runs
        self.starts = np.concatenate(([0], ends))[:-1]

    @classmethod
    def of(cls, blobs: Sequence[Any]) -> WkbShapes:
        """Join the WKB of single geometries, in which a missing one is empty."""
        return cls(b"".join(blobs), np.cumsum(np.fromiter(map(len, blobs), np.intp, len(blobs))))

    @classmethod
    def of_geometries(cls, geometries: Sequence[QgsGeometry]) -> WkbShapes:
        """Take the WKB of QGIS's geometries. Points of one type take one call, as a multipoint."""
        count = len(geometries)
        if count > 1 and (kind := geometries[0].wkbType()) in _POINTS:
            # Only a plain point is that short, and its size is quicker to ask than its type.
            size = geometries[0].wkbSize()
            is_flat = kind == _POINTS[0]
            told, alike = (QgsGeometry.wkbSize, size) if is_flat else (QgsGeometry.wkbType, kind)
            if list(map(told, geometries)).count(alike) == count:
                data = bytes(QgsGeometry.collectGeometry(geometries).asWkb())[_MULTI_HEAD:]
                if len(data) == size * count:
                    return cls(data, size * np.arange(1, count + 1))
        return cls.of(list(map(QgsGeometry.asWkb, geometries)))

    def copy(self) -> WkbShapes:
        """Return shapes that can be moved without moving these. Until then they share the bytes."""
        return WkbShapes(self.data, self.ends, self.runs)

    def blobs(self) -> list[bytes]:
        """Return the WKB of each geometry by itself, empty for a missing one."""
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
