"""Moves the vertices of a shapefile where they lie, so that its other files need no change.

It follows the ESRI Shapefile Technical Description of July 1998.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Optional

import numpy as np

from ..arrays import Floats, Integers
from ..errors import KrovakError
from ..i18n import tr

# From X, Y, Z and the number of each vertex's record to the new X, Y and Z.
MoveShapes = Callable[
    [Floats, Floats, Optional[Floats], Integers], tuple[Floats, Floats, Optional[Floats]]
]

_HEADER, _BOX, _FILE_CODE = 100, 36, b"\0\0\x27\x0a"
_POINTS, _MULTIPOINTS, _POLYGONS, _PATCH = (1, 11, 21), (8, 18, 28), (5, 15, 25), 31
_WITH_Z = (11, 13, 15, 18, _PATCH)
_KINDS = (0, *_POINTS, *_MULTIPOINTS, *_POLYGONS, 3, 13, 23, _PATCH)
_BYTES_AT_ONCE = 1 << 22


class ShapeRecords:
    """The bytes of a .shp, which change in place, and those of its .shx, which finds them."""

    def __init__(self, shapes: bytearray, index: bytearray, name: str) -> None:
        self._shapes, self._index, self._name = shapes, index, name
        for content in (shapes, index):
            self._require(len(content) >= _HEADER and content.startswith(_FILE_CODE))
        self._integers, self._doubles = self._view("<i4"), self._view("<f8")
        self._kind = int(self._integers[32])
        words = np.frombuffer(index, ">u4", (len(index) - _HEADER) // 8 * 2, _HEADER)
        self._starts = 2 * words[::2].astype(np.int64) + 8
        self._sizes = 2 * words[1::2].astype(np.int64)
        self._require(self._kind in _KINDS and (self._starts + self._sizes <= len(shapes)).all())
        self._require(2 * int.from_bytes(index[24:28], "big") <= len(index))

    @property
    def has_z(self) -> bool:
        """Whether its vertices have heights."""
        return self._kind in _WITH_Z

    @property
    def corner(self) -> complex:
        """The lowest X and Y that its header states, as X + iY."""
        return complex(self._doubles[_BOX], self._doubles[_BOX + 8])

    def move(self, move: MoveShapes, progress: Callable[[float], None]) -> None:
        """Move all vertices, and renew the boxes of the records and of both headers."""
        records = np.flatnonzero(self._sizes >= 4)
        kinds = self._integers[self._starts[records]]
        self._require(np.isin(kinds, (0, self._kind)).all())
        records = records[kinds != 0]
        cuts = np.flatnonzero(np.diff(np.cumsum(self._sizes[records]) // _BYTES_AT_ONCE)) + 1
        boxes = []
        for part in np.split(records, cuts) if len(records) else ():
            progress(part[0] / len(self._starts))
            boxes += self._move(part, move)
        if boxes:
            low, high = np.min(boxes, axis=0), np.max(boxes, axis=0)
            box = [*low[:2], *high[:2], *((low[2], high[2]) if self.has_z else ())]
            for content in (self._shapes, self._index):
                content[_BOX : _BOX + 8 * len(box)] = np.array(box, "<f8").tobytes()

    def _move(self, records: Integers, move: MoveShapes) -> list[list[float]]:
        """Move these records, and return the lowest and the highest of each axis."""
        counts, first = self._layout(records)
        records, first, counts = (each[counts > 0] for each in (records, first, counts))
        if not len(records):
            return []
        is_point, doubles = self._kind in _POINTS, self._doubles
        begins = np.cumsum(counts) - counts
        nth = np.arange(counts.sum()) - np.repeat(begins, counts)
        at = np.repeat(first, counts) + 16 * nth
        behind = first + 16 * counts
        z_at = np.repeat(behind + (0 if is_point else 16), counts) + 8 * nth
        old = doubles[at], doubles[at + 8], doubles[z_at] if self.has_z else None
        x, y, z = move(*old, np.repeat(records, counts))
        doubles[at], doubles[at + 8] = x, y
        axes = [x, y]
        if self.has_z and z is not None:
            doubles[z_at] = z
            axes.append(z)
        if not is_point:
            box = self._starts[records] + 4
            for axis, low, step in zip(axes, (box, box + 8, behind), (16, 16, 8)):
                doubles[low] = np.fmin.reduceat(axis, begins)
                doubles[low + step] = np.fmax.reduceat(axis, begins)
        if self._kind in _POLYGONS:
            is_mirrored = _areas(*old[:2], begins, counts) * _areas(x, y, begins, counts) < 0
            if is_mirrored.mean() > 0.5:  # a sliver may turn over by itself
                for record, start, count in zip(records.tolist(), first.tolist(), counts.tolist()):
                    self._reverse_rings(record, start, count)
        return [[float(extreme.reduce(axis)) for axis in axes] for extreme in (np.fmin, np.fmax)]

    def _layout(self, records: Integers) -> tuple[Integers, Integers]:
        """Return each record's count of vertices, and the offset of its first X."""
        starts, sizes = self._starts[records], self._sizes[records]
        if self._kind in _POINTS:
            self._require((sizes >= (28 if self.has_z else 20)).all())
            return np.ones(len(records), np.int64), starts + 4
        is_multipoint = self._kind in _MULTIPOINTS
        self._require((sizes >= (40 if is_multipoint else 44)).all())
        counts = parts = self._integers[starts + 36].astype(np.int64)
        first = starts + 40
        if not is_multipoint:
            counts = self._integers[starts + 40].astype(np.int64)
            first = starts + 44 + parts * (8 if self._kind == _PATCH else 4)
        ends = first + 16 * counts + (np.where(counts, 16 + 8 * counts, 0) if self.has_z else 0)
        self._require(((parts >= 0) & (counts >= 0) & (ends <= starts + sizes)).all())
        return counts, first

    def _reverse_rings(self, record: int, first: int, count: int) -> None:
        """Keep outer rings clockwise, which alone tells them from holes."""
        start = int(self._starts[record])
        rings = [*self._integers[start + 44 : first : 4].tolist(), count]
        arrays, behind = [(first, 16)], first + 16 * count
        while behind + 16 + 8 * count <= start + self._sizes[record]:  # Z, and then M
            arrays.append((behind + 16, 8))
            behind += 16 + 8 * count
        for offset, size in arrays:
            values = np.frombuffer(self._shapes, f"V{size}", count, offset)
            for low, high in zip(rings, rings[1:]):
                values[low:high] = values[low:high][::-1].copy()

    def _view(self, kind: str) -> Any:
        """Return the number that starts at each byte."""
        count = len(self._shapes) - np.dtype(kind).itemsize + 1
        return np.ndarray((count,), kind, self._shapes, 0, (1,))

    def _require(self, holds: Any) -> None:
        if not holds:
            raise KrovakError(
                tr(
                    "{name} or its .shx is damaged or cut short. Get a whole copy of it.",
                    name=self._name,
                )
            )


def _areas(x: Floats, y: Floats, begins: Integers, counts: Integers) -> Floats:
    """Return a number for each record whose sign says which way its vertices run."""
    x, y = (axis - np.repeat(axis[begins], counts) for axis in (x, y))
    return np.add.reduceat(x * np.roll(y, -1) - y * np.roll(x, -1), begins)
