"""The geometries of a GeoPackage as it stores them: a header with an envelope, and then WKB."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import ogr

from ......core.arrays import Floats, Integers
from .....layers.vertices import CIRCULAR, Vertices
from .....layers.wkb_shapes import WkbShapes

_HEAD, _LITTLE_ENDIAN, _EXTENDED = 8, 1, 32
_ENVELOPES = np.array([0, 32, 48, 48, 64, -1, -1, -1])  # bytes, by the header's indicator
_WITH_Z = (2, 4)


class StoredShapes:
    """Stored geometries, whose `vertices` can be moved. One that is damaged raises ValueError."""

    def __init__(self, blobs: Sequence[Any]) -> None:
        try:
            self._read(blobs)
        except (IndexError, TypeError, RuntimeError) as error:
            raise ValueError(error) from None

    def boxes(self) -> tuple[Integers, Floats]:
        """Return the geometries that are not empty, and the west, east, south and north of each."""
        vertices = self.vertices
        rows, starts = self._filled()
        if not len(rows):
            return rows, np.zeros((0, 4))
        boxes = np.column_stack([*_ranges(vertices.x, starts), *_ranges(vertices.y, starts)])
        curved = np.unique(vertices.run_owner[vertices.run_kind == CIRCULAR])
        for index in np.flatnonzero(np.isin(rows, curved)).tolist():  # an arc passes its vertices
            wkb = self._wkb.data[self._wkb.starts[rows[index]] : self._wkb.ends[rows[index]]]
            boxes[index] = ogr.CreateGeometryFromWkb(wkb).GetEnvelope()
        return rows, boxes

    def stored(self, srs_id: int, rows: Integers, boxes: Floats) -> list[bytearray]:
        """Return the blobs in this CRS and with these boxes. Each keeps the form of its header."""
        data = bytearray(self._wkb.data)
        np.ndarray((len(data) - 3,), "<i4", data, 0, (1,))[self._heads + 4] = srs_id
        doubles: Floats = np.ndarray((len(data) - 7,), "<f8", data, 0, (1,))
        at, form = self._heads[rows] + _HEAD, self._forms[rows]
        doubles[at[form > 0, None] + 8 * np.arange(4)] = boxes[form > 0]
        with_z = np.isin(form, _WITH_Z)
        if with_z.any() and self.vertices.z is not None:
            heights = np.column_stack(_ranges(self.vertices.z, self._filled()[1]))
            doubles[at[with_z, None] + (32, 40)] = heights[with_z]
        # Python's sqlite3 binds a bytearray without first looking for an adapter.
        return list(
            map(data.__getitem__, map(slice, self._heads.tolist(), self._wkb.ends.tolist()))
        )

    def _read(self, blobs: Sequence[Any]) -> None:
        self._wkb = wkb = WkbShapes.of(blobs)
        self._heads = heads = wkb.starts
        data = np.frombuffer(wkb.data, np.uint8)
        flags = data[heads + 3]
        self._forms = flags >> 1 & 7
        bodies = heads + _HEAD + _ENVELOPES[self._forms]
        is_whole = (data[heads] == ord("G")) & (data[heads + 1] == ord("P")) & (self._forms <= 4)
        if not (is_whole & (flags & _EXTENDED == 0) & (bodies + 9 <= wkb.ends)).all():
            raise ValueError
        if not (is_plain := (flags & _LITTLE_ENDIAN != 0) & (data[bodies] == 1)).all():
            parts = zip(blobs, is_plain.tolist(), (bodies - heads).tolist())
            self._read([blob if plain else _little_endian(blob, at) for blob, plain, at in parts])
            return
        wkb.starts = bodies
        self.vertices = Vertices(wkb)

    def _filled(self) -> tuple[Integers, Integers]:
        """Return the geometries that have vertices, and the index of the first of each."""
        filled = self.vertices.run_length > 0
        rows, first = np.unique(self.vertices.run_owner[filled], return_index=True)
        return rows, self.vertices.run_start[filled][first]


def srs_id_of(blob: Any) -> int | None:
    """Return the id of the CRS in a geometry's header, or None for what is no geometry."""
    if not isinstance(blob, bytes) or not blob.startswith(b"GP") or len(blob) < _HEAD:
        return None
    return int.from_bytes(blob[4:8], "little" if blob[3] & _LITTLE_ENDIAN else "big", signed=True)


def _ranges(values: Floats, starts: Integers) -> tuple[Floats, Floats]:
    return np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)


def _little_endian(blob: bytes, body: int) -> bytes:
    """Return a geometry that a program such as GeoServer wrote in the other byte order."""
    order = "<" if blob[3] & _LITTLE_ENDIAN else ">"
    numbers = (
        np.frombuffer(part, order + kind).astype("<" + kind).tobytes()
        for part, kind in ((blob[4:_HEAD], "i4"), (blob[_HEAD:body], "f8"))
    )
    geometry = ogr.CreateGeometryFromWkb(blob[body:])
    if geometry is None:
        raise ValueError
    wkb = bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))
    return b"".join((blob[:3], bytes([blob[3] | _LITTLE_ENDIAN]), *numbers, wkb))
