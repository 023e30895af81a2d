"""The features of a drawing as rows, and how they take the place of those drawn before."""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from ..geodesy.axes import to_east_north
from ..points.typed_lines import renumbered
from .figures import Knot, Knots, pieces_of
from .layers import FIELDS, SYMBOLS

_POINT, _LINE, _LINES, _ARCS, _COMPOUND = 1001, 1002, 1005, 1008, 1009  # WKB types with Z
_HEAD = struct.Struct("<BII")


class DrawnRow(NamedTuple):
    """A feature with the `values` of its layer's fields. Its `shape` is WKB.

    `key` tells it from the others whenever it is drawn. After its colon stand point numbers.
    """

    key: str
    values: Sequence[Any]
    shape: bytes


DrawnLayers = dict[str, list[DrawnRow]]


def point_wkb(knot: Knot) -> bytes:
    """Return a vertex as a PointZ in the axes of a GIS."""
    return struct.pack("<BI", 1, _POINT) + _coordinates([knot])


def curve_wkb(knots: Knots) -> bytes:
    """Return a line as a CompoundCurveZ in the axes of a GIS, with true arcs."""
    parts = []
    for size, run in groupby(pieces_of(knots), len):
        pieces = list(run)
        vertices = [pieces[0][0], *(knot for piece in pieces for knot in piece[1:])]
        parts.append(_path(_ARCS if size == 3 else _LINE, vertices))
    return _HEAD.pack(1, _COMPOUND, len(parts)) + b"".join(parts)


def strokes_wkb(strokes: Sequence[Knots]) -> bytes:
    """Return straight strokes as a MultiLineStringZ in the axes of a GIS."""
    return _HEAD.pack(1, _LINES, len(strokes)) + b"".join(_path(_LINE, s) for s in strokes)


def _path(kind: int, knots: Knots) -> bytes:
    return _HEAD.pack(1, kind, len(knots)) + _coordinates(knots)


def _coordinates(knots: Iterable[Knot]) -> bytes:
    values = [v for place, h, _ in knots for v in (*to_east_north(place.imag, place.real), h)]
    return struct.pack(f"<{len(values)}d", *values)


def vertex_offsets(shape: bytes) -> list[int]:
    """Return where the vertices stand in little-endian WKB of points or lines with Z.

    Any other geometry gives none.
    """
    offsets, at = list[int](), 0
    while at < len(shape):
        order, kind = struct.unpack_from("<BI", shape, at)
        if order != 1 or kind not in (_POINT, _LINE, _LINES, _ARCS, _COMPOUND):
            return []
        count = 1 if kind == _POINT else _HEAD.unpack_from(shape, at)[2]
        at += 5 if kind == _POINT else 9
        if kind not in (_LINES, _COMPOUND):
            end = at + 24 * count
            if end > len(shape):
                return []
            offsets += range(at, end, 24)
            at = end
    return offsets


def following(edited: bytes, old: bytes, new: bytes) -> bytes:
    """Return an edited geometry in which the vertices that were left as drawn have followed.

    They cannot follow if the new geometry has another number of vertices than the old one.
    """
    before, after = vertex_offsets(old), vertex_offsets(new)
    if len(before) != len(after):
        return edited
    moves = {old[a : a + 16]: (a, b) for a, b in zip(before, after)}
    moved = bytearray(edited)
    for at in vertex_offsets(edited):
        if pair := moves.get(edited[at : at + 16]):
            size = 24 if edited[at : at + 24] == old[pair[0] : pair[0] + 24] else 16
            moved[at : at + size] = new[pair[1] : pair[1] + size]
    return bytes(moved)


def merged(present: DrawnRow, old: DrawnRow, new: DrawnRow) -> DrawnRow:
    """Return the `new` row with all in which the `present` one differs from the `old` one."""
    values = [c if a == b else a for a, b, c in zip(present.values, old.values, new.values)]
    if present.shape == old.shape:
        return DrawnRow(new.key, values, new.shape)
    return DrawnRow(new.key, values, following(present.shape, old.shape, new.shape))


def numbers_field(layer: str) -> str:
    """Return the name of the field that has the point numbers in one of a drawing's layers."""
    return "point" if layer == SYMBOLS else "points"


def with_numbers(layer: str, row: DrawnRow, now: Callable[[str], str]) -> DrawnRow:
    """Return a row of this layer with the point numbers that `now` gives."""
    values, at = list(row.values), list(FIELDS[layer]).index(numbers_field(layer))
    values[at] = renumbered(values[at], now)
    return DrawnRow(renumbered(row.key, now), values, row.shape)
