"""The vertices of many geometries as arrays, read from their WKB and written back into it."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Floats, Integers
from .wkb_shapes import WkbShapes

POINT, LINE, POLYGON, MULTI_POINT, MULTI_POLYGON, CIRCULAR, TRIANGLE = 1, 2, 3, 4, 6, 8, 17
_LEGACY_Z = 0x80000000
_HEADER, _COUNT, _DOUBLE = 5, 4, 8


class Vertices:
    """`x`, `y` and `z` (NaN where a geometry has none; None if none has) in order.

    A run is a point, a line, a ring or a string of arcs. Empty points are left out.
    """

    def __init__(self, geometries: Sequence[QgsGeometry]) -> None:
        self.geometries = geometries
        is_wkb = isinstance(geometries, WkbShapes)
        wkb: Any = geometries if is_wkb else WkbShapes.of_geometries(geometries)
        self._wkb, self._starts, self._ends = wkb, wkb.starts, wkb.ends
        self._buffer = bytearray().join((wkb.data, bytes(3 * _DOUBLE)))  # room to read past the end
        self._doubles = self._view(np.float64)
        if wkb.runs is None:
            wkb.runs = _find_runs(self._view(np.uint32), self._starts, self._ends)
        runs = wkb.runs
        self.run_owner, self.run_kind, self.run_length, first, stride, has_z, opens = runs
        self.run_is_shell = opens != 0
        self.run_start = np.cumsum(self.run_length) - self.run_length
        offsets = np.repeat(first - self.run_start * stride, self.run_length)
        if len(stride) and (stride == stride[0]).all():
            offsets += np.arange(0, len(offsets) * stride[0], stride[0])
        else:
            offsets += np.arange(len(offsets)) * np.repeat(stride, self.run_length)
        self._offsets = offsets
        self._has_z = None
        self.x, self.y = self._doubles[offsets], self._doubles[_DOUBLE:][offsets]
        self.z: Floats | None = None
        if has_z.any():
            self._has_z = np.repeat(has_z != 0, self.run_length)
            self.z = np.where(self._has_z, self._doubles[2 * _DOUBLE :][offsets], np.nan)
        if np.isnan(self.x).any():
            self._drop_empty_points()

    @classmethod
    def to_read(cls, geometries: Sequence[QgsGeometry]) -> Vertices:
        """Return vertices that may be shared with others, and so must be neither moved nor
        changed."""
        return (isinstance(geometries, WkbShapes) and geometries.read) or cls(geometries)

    @cached_property
    def owner(self) -> Integers:
        """The index of each vertex's geometry."""
        return np.repeat(self.run_owner, self.run_length)

    @cached_property
    def kind(self) -> Integers:
        """The flat WKB type of each geometry, 0 for a missing one."""
        code = self._view(np.uint32)[self._starts + 1] & np.uint32(_LEGACY_Z - 1)
        return np.where(self._ends > self._starts, code % 1000, 0)

    @property
    def has_arcs(self) -> bool:
        """Whether any geometry has a circular string among its parts."""
        return bool((self.run_kind == CIRCULAR).any())

    def boxes(self) -> tuple[Integers, Floats]:
        """Return the geometries that have vertices, and the west, east, south and north of each."""
        first_runs = np.flatnonzero(np.diff(self.run_owner, prepend=-1))
        if len(first_runs) == len(self.x):
            return self.run_owner, np.column_stack((self.x, self.x, self.y, self.y))
        starts = self.run_start[first_runs]
        sides = [
            extreme.reduceat(axis, starts)
            for axis in (self.x, self.y)
            for extreme in (np.minimum, np.maximum)
        ]
        return self.run_owner[first_runs], np.column_stack(sides)

    def move_to(self, x: Floats, y: Floats, z: Floats | None = None) -> None:
        """Give the geometries these coordinates, in place."""
        self._doubles[self._offsets], self._doubles[_DOUBLE:][self._offsets] = x, y
        if z is not None and self._has_z is not None:
            self._doubles[2 * _DOUBLE :][self._offsets[self._has_z]] = z[self._has_z]
        self.x, self.y, self.z = x, y, self.z if z is None else z
        self._wkb.read = None
        self._wkb.data = bytes(memoryview(self._buffer)[: -3 * _DOUBLE])
        if self._wkb is not self.geometries:
            geometries, blobs = self.geometries, self._wkb.blobs()
            if not (self._ends > self._starts).all():
                geometries, blobs = list(compress(geometries, blobs)), list(filter(None, blobs))
            deque(map(QgsGeometry.fromWkb, geometries, blobs), maxlen=0)

    def _view(self, kind: type) -> Floats:
        """Return the number that starts at each byte. QGIS writes WKB in the machine's order."""
        count = len(self._buffer) - np.dtype(kind).itemsize + 1
        return np.ndarray((count,), kind, self._buffer, 0, (1,))

    def _drop_empty_points(self) -> None:
        run = np.repeat(np.arange(len(self.run_length)), self.run_length)
        in_points = np.isin(self.run_kind, (POINT, MULTI_POINT))[run]
        kept = ~(in_points & np.isnan(self.x) & np.isnan(self.y))
        self.x, self.y, self._offsets = self.x[kept], self.y[kept], self._offsets[kept]
        if self.z is not None and self._has_z is not None:
            self.z, self._has_z = self.z[kept], self._has_z[kept]
        self.run_length = np.bincount(run[kept], minlength=len(self.run_length))
        self.run_start = np.cumsum(self.run_length) - self.run_length


def _find_runs(words: Integers, cursor: Integers, end: Integers) -> Integers:
    """Owner, kind, length, offset of the first X, stride, has-Z and is-a-shell of each run.

    WKB lists its parts in order, so a cursor needs no stack: it stands on a header, or on a
    ring while its polygon has rings left. All geometries take their next step together.
    """
    owner = np.flatnonzero(end > cursor)
    cursor, end = cursor[owner], end[owner]
    for plain, size in ((POINT, 2 * _DOUBLE), (1000 + POINT, 3 * _DOUBLE)):
        if (end - cursor == _HEADER + size).all() and (words[cursor + 1] == plain).all():
            return np.array(
                np.broadcast_arrays(owner, POINT, 1, cursor + _HEADER, size, plain > POINT, 0)
            )
    if (words[cursor + 1] == POLYGON).all() and (words[cursor + _HEADER] == 1).all():
        first, count = (
            cursor + _HEADER + 2 * _COUNT,
            words[cursor + _HEADER + _COUNT].astype(np.intp),
        )
        if (first + count * 2 * _DOUBLE == end).all():  # flat polygons of one ring, as most parcels
            return np.array(np.broadcast_arrays(owner, POLYGON, count, first, 2 * _DOUBLE, 0, 1))
    rings_left, code, opens_polygon = np.zeros((3, len(owner)), np.int64)
    steps: list[Integers] = [np.zeros((7, 0), np.intp)]
    while len(owner):
        in_ring = rings_left > 0
        code = np.where(in_ring, code, words[cursor + 1])
        family, kind = np.divmod(code & (_LEGACY_Z - 1), 1000)
        has_z = (family & 1) | (code >= _LEGACY_Z)
        size = _DOUBLE * (2 + has_z + (family >> 1))
        is_point, is_multi_point = kind == POINT, kind == MULTI_POINT
        body = cursor + _HEADER * ~in_ring
        count = np.where(is_point, 1, words[body])
        body += _COUNT * ~is_point
        is_run = in_ring | is_point | is_multi_point | (kind == LINE) | (kind == CIRCULAR)
        stride = size + _HEADER * is_multi_point
        run = (
            owner,
            kind,
            count,
            body + _HEADER * is_multi_point,
            stride,
            has_z,
            opens_polygon & in_ring,
        )
        steps.append(np.array(run)[:, is_run])
        opens_polygon = ((kind == POLYGON) | (kind == TRIANGLE)) & ~in_ring
        rings_left = np.where(in_ring, rings_left - 1, count * opens_polygon)
        cursor = body + count * stride * is_run
        if (cursor > end).any():
            raise ValueError("damaged WKB")
        going = cursor < end
        if not going.all():
            owner, cursor, end, rings_left, code, opens_polygon = (
                state[going] for state in (owner, cursor, end, rings_left, code, opens_polygon)
            )
    runs = np.concatenate(steps, axis=1)
    return runs[:, np.argsort(runs[3], kind="stable")]


def polygon_shapes(rings: Floats) -> WkbShapes:
    """Return one polygon for each closed ring of `rings[polygon, vertex, axis]`, with any Z."""
    kind = POLYGON + (1000 if rings.shape[2] == 3 else 0)
    return WkbShapes.of_rows(_header(kind, 1, rings.shape[1]), rings)


def line_shapes(places: Floats, lengths: Integers) -> WkbShapes:
    """Return lines with Z, each of the next so many rows of east, north and height."""
    rows = np.ascontiguousarray(places[: lengths.sum()], "<f8")
    lines = np.split(rows, np.cumsum(lengths)[:-1]) if len(lengths) else []
    return WkbShapes.of([_header(1000 + LINE, len(line)) + line.tobytes() for line in lines])


def point_shapes(east: Floats, north: Floats, z: Floats | None = None) -> WkbShapes:
    """Return one point for each position, as a PointZ if heights are given."""
    places = np.column_stack((east, north) if z is None else (east, north, z))
    return WkbShapes.of_rows(_header(POINT if z is None else 1000 + POINT), places)


def polygons(rings: Floats) -> list[QgsGeometry]:
    """Return `polygon_shapes` as QGIS's geometries."""
    return polygon_shapes(rings).geometries()


def points(east: Floats, north: Floats, z: Floats | None = None) -> list[QgsGeometry]:
    """Return `point_shapes` as QGIS's geometries."""
    return point_shapes(east, north, z).geometries()


def lines(paths: Floats) -> list[QgsGeometry]:
    """Return one line for each row of `paths[line, vertex, axis]`."""
    return WkbShapes.of_rows(_header(LINE, paths.shape[1]), paths).geometries()


def _header(*words: int) -> bytes:
    return b"\x01" + np.array(words, "<u4").tobytes()
