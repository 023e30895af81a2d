"""The outlines of easements, from polygons or from lines and points with a width (16.3)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from math import acos, ceil, pi
from typing import NamedTuple

from qgis.core import Qgis, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.cadastre.geometry.edges import SNAP, Edge, straight
from ...core.cadastre.geometry.overlay import connected
from ...core.cadastre.geometry.shapes import turned
from ...core.cadastre.plan.task import EasementOutline
from ...core.cadastre.plan.typed import WIDEST_EASEMENT, Join
from ...core.errors import KrovakError
from ...core.geodesy.axes import to_east_north
from ...core.i18n import tr
from ...core.text import listed
from ..surveying.polygon_measures import measure_polygons
from . import geometries
from .order import DrawnFeature

_SAGITTA = 0.04  # metres. A strip's outer side strays more than its axis, and may stray 0.10 m.
_MITRE = 2.0  # times the width, at which the outer corner of a sharp bend is cut off


class _Axis(NamedTuple):
    """The `runs` of a line, or the `spots` of points, and the distance to each side."""

    name: str
    runs: list[list[Edge]]
    spots: list[complex]
    width: float


def easement_outlines(
    drawn: Sequence[DrawnFeature], joins: Sequence[Join], width: float | None
) -> list[EasementOutline]:
    """Return an outline for each polygon, and one for each network of lines and points.

    A strip ends square, at the end of its line. Lines of which one ends on another are one network.
    """
    outlines, axes = [], []
    for name, geometry in drawn:
        kind = geometry.type()
        if geometry.isEmpty():
            raise KrovakError(f"{name}: {tr('The geometry is empty or missing.')}")
        if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
            for reason in measure_polygons([geometry])[1].values():
                raise KrovakError(f"{name}: {reason}")
            outlines.append(EasementOutline(name, geometries.shape_from(geometry)))
        else:
            runs = geometries.lines_from(geometry) if _is_line(geometry) else []
            spots = [] if runs else list(map(geometries.place_from, geometry.vertices()))
            axes.append(_Axis(name, runs, spots, _width(name, width)))
    for join in joins:
        if join.is_closed and join.width is None:
            outlines.append(EasementOutline(join.origin, [[turned(join.edges, True)]]))
        else:
            runs, spots = ([join.edges], []) if join.edges else ([], [join.start])
            axes.append(_Axis(join.origin, runs, spots, _width(join.origin, join.width or width)))
    indexes = range(len(axes))
    joints = (pair for pair in combinations(indexes, 2) if _meet(*(axes[at] for at in pair)))
    return outlines + [_strip([axes[at] for at in group]) for group in connected(indexes, joints)]


def _is_line(geometry: QgsGeometry) -> bool:
    return bool(geometry.type() == QgsWkbTypes.GeometryType.LineGeometry)


def _width(name: str, width: float | None) -> float:
    if width is None or not 0.01 <= width <= WIDEST_EASEMENT:
        cause = tr(
            "An easement along a line or round a point needs EASEMENT_WIDTH, the distance to each "
            "side, from 0.01 to 1000 m."
        )
        raise KrovakError(f"{name}: {cause}")
    return width


def _meet(first: _Axis, second: _Axis) -> bool:
    return any(
        edge.distance(end) <= 2 * SNAP
        for axis, other in ((first, second), (second, first))
        for end in (*axis.spots, *(z for run in axis.runs for z in (run[0].start, run[-1].end)))
        for run in other.runs
        for edge in run
    )


def _strip(axes: list[_Axis]) -> EasementOutline:
    lines, parts = defaultdict(list), []
    for axis in axes:
        for run in axis.runs:
            places = [*(z for edge in run for z in edge.chords(_SAGITTA)), run[-1].end]
            lines[axis.width].append(geometries.line(straight(places)))
        sides = max(ceil(pi / 4 / acos(max(1 - _SAGITTA / axis.width, 0))), 3)  # of a quarter
        for spot in axis.spots:
            centre = QgsGeometry.fromPointXY(QgsPointXY(*to_east_north(spot.imag, spot.real)))
            parts.append(centre.buffer(axis.width, sides))
    for width, same in lines.items():
        merged = QgsGeometry.collectGeometry(same).mergeLines()
        parts.append(merged.buffer(width, 8, Qgis.EndCapStyle.Flat, Qgis.JoinStyle.Miter, _MITRE))
    whole = QgsGeometry.unaryUnion(parts).simplify(0.001)
    return EasementOutline(listed([axis.name for axis in axes], 3), geometries.shape_from(whole))
