"""Many geometries as their WKB, end to end. One becomes a QgsGeometry only when it is asked for."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from itertools import repeat, starmap
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Floats, Integers
from ...core.gc_pause import gc_paused

_POINTS = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ)
_MULTI_HEAD = 9


class WkbShapes(Sequence[QgsGeometry]):
    """A missing geometry has no bytes. `runs` keeps where the vertices lie, once it is known.

    `read` may keep the `Vertices` of these bytes, until the shapes are moved.
    """

    def __init__(self, data: bytes, ends: Integers, runs: Integers | None = None) -> None:
        self.data, self.ends, self.runs = data, ends, runs
        self.read: Any = None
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

    @classmethod
    def of_rows(cls, header: bytes, coordinates: Floats) -> WkbShapes:
        """Make a geometry of each row of `coordinates`, after the WKB `header` that all share."""
        body = np.ascontiguousarray(coordinates, "<f8").view(np.uint8)
        size = len(header) + body[:1].size
        rows = np.empty((len(body), size), np.uint8)
        rows[:, : len(header)] = np.frombuffer(header, np.uint8)
        rows[:, len(header) :] = body.reshape(len(body), size - len(header))
        return cls(rows.tobytes(), size * np.arange(1, len(body) + 1))

    @property
    def common_size(self) -> int:
        """The bytes of each geometry if all have equally many, and else 0."""
        sizes = self.ends - self.starts
        return int(sizes[0]) if len(sizes) and (sizes == sizes[0]).all() else 0

    @gc_paused()
    def geometries(self) -> list[QgsGeometry]:
        """Return all as QGIS's own geometries, without a loop in Python. None may be missing."""
        geometries = list(starmap(QgsGeometry, repeat((), len(self))))
        deque(map(QgsGeometry.fromWkb, geometries, self.blobs()), maxlen=0)
        return geometries

    def copy(self) -> WkbShapes:
        """Return shapes that can be moved without moving these. Until then they share the bytes."""
        copy = WkbShapes(self.data, self.ends, self.runs)
        copy.read = self.read
        return copy

    def blobs(self) -> list[bytes]:
        """Return the WKB of each geometry by itself, empty for a missing one."""
        if size := self.common_size:
            return list(np.frombuffer(self.data, f"V{size}", len(self)).tolist())
        spans = map(slice, self.starts.tolist(), self.ends.tolist())
        return list(map(self.data.__getitem__, spans))

    def __len__(self) -> int:
        return len(self.ends)

    def __getitem__(self, index: Any) -> Any:
        geometry = QgsGeometry()
        if self.ends[index] > self.starts[index]:
            geometry.fromWkb(self.data[self.starts[index] : self.ends[index]])
        return geometry
