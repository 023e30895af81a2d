"""The cadastre's edges and shapes as QGIS geometries, and back. Arcs stay arcs."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from qgis.core import QgsCircularString, QgsGeometry, QgsWkbTypes

from ...core.cadastre.geometry.edges import Edge, arcs, straight
from ...core.cadastre.geometry.shapes import Shape, flattened, turned
from ...core.geodesy.axes import to_east_north, to_yx
from ..surveying.polygon_measures import boundaries, pieces_of

_LINE, _POLYGON, _MULTI_POLYGON = 2, 3, 6  # as WKB numbers them
_ARCS, _COMPOUND, _CURVE_POLYGON, _MULTI_SURFACE = 8, 9, 10, 12
_SAGITTA = 1e-4  # metres


def has_arcs(edges: Iterable[Edge]) -> bool:
    """Return whether any edge is an arc, so that its layer must be of a curved type."""
    return any(edge.through is not None for edge in edges)


def polygon_type(is_curved: bool) -> Any:
    """Return the layer type that holds what `polygon` makes."""
    return QgsWkbTypes.Type.MultiSurface if is_curved else QgsWkbTypes.Type.MultiPolygon


def line_type(is_curved: bool) -> Any:
    """Return the layer type that holds what `line` makes."""
    return QgsWkbTypes.Type.CompoundCurve if is_curved else QgsWkbTypes.Type.LineString


def polygon(shape: Shape, is_curved: bool = False) -> QgsGeometry:
    """Return a shape as a geometry in east and north. Unless it `is_curved`, arcs become chords."""
    if not shape:
        return QgsGeometry()
    if is_curved:
        parts = [_holding(_CURVE_POLYGON, list(map(_compound, rings))) for rings in shape]
    else:
        parts = [_holding(_POLYGON, list(map(_chords, rings))) for rings in shape]
    return _geometry(_holding(_MULTI_SURFACE if is_curved else _MULTI_POLYGON, parts))


def line(edges: list[Edge], is_curved: bool = False) -> QgsGeometry:
    """Return edges in a row as one line in east and north. Unless it `is_curved`, arcs become
    chords."""
    if not edges:
        return QgsGeometry()
    return _geometry(_compound(edges) if is_curved else _head(_LINE) + _chords(edges))


def shape_from(geometry: QgsGeometry) -> Shape:
    """Return a polygon's rings as edges, turned so that the parcel is on their left."""
    shape: Shape = []
    for curve, is_outer in boundaries(geometry.constGet()):
        if ring := _edges(curve):
            if is_outer or not shape:
                shape.append([])
            shape[-1].append(turned(ring, is_outer))
    return shape


def lines_from(geometry: QgsGeometry) -> list[list[Edge]]:
    """Return the edges of each part of a line, or of each ring of a polygon."""
    return [edges for curve, _ in boundaries(geometry.constGet()) if (edges := _edges(curve))]


def place_from(point: Any) -> complex:
    """Return a QGIS point in east and north as the place X + iY."""
    y, x = to_yx(point.x(), point.y())
    return complex(x, y)


def _edges(curve: Any) -> list[Edge]:
    edges = []
    for piece in pieces_of(curve):
        places = list(map(place_from, piece.points()))
        edges += arcs(places) if isinstance(piece, QgsCircularString) else straight(places)
    return edges


def _geometry(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _head(kind: int) -> bytes:
    return struct.pack("<BI", 1, kind)


def _holding(kind: int, members: list[bytes]) -> bytes:
    return _head(kind) + struct.pack("<I", len(members)) + b"".join(members)


def _places(places: Sequence[complex]) -> bytes:
    axes = [axis for place in places for axis in to_east_north(place.imag, place.real)]
    return struct.pack(f"<I{len(axes)}d", len(places), *axes)


def _chords(edges: list[Edge]) -> bytes:
    return _places(flattened(edges, _SAGITTA).tolist())


def _compound(edges: list[Edge]) -> bytes:
    members = []
    for is_straight, group in groupby(edges, lambda edge: edge.through is None):
        run = list(group)
        later = [z for edge in run for z in (edge.through, edge.end) if z is not None]
        members.append(_head(_LINE if is_straight else _ARCS) + _places([run[0].start, *later]))
    return _holding(_COMPOUND, members)
