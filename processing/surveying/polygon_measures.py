"""The planar measures of QGIS polygons, or the reason why one has none."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCircularString,
    QgsCompoundCurve,
    QgsCurve,
    QgsCurvePolygon,
    QgsGeometry,
    QgsGeometryCollection,
)

from ...core.arrays import Floats
from ...core.geodesy import System
from ...core.geodesy.axes import to_yx
from ...core.geodesy.diagnosis import likely_mistake
from ...core.i18n import tr
from ...core.plane.rounding import COORDINATE_NOISE
from ..crs.reprojector import Reprojector
from ..layers.vertices import MULTI_POLYGON, POLYGON, Vertices

if TYPE_CHECKING:
    from ...core.plane.areas import Measures, Rings
    from ...core.plane.shrinkage import Shrinkage

_ROUTE_NOISE = 2e-5  # metres by which a round trip moves neighbouring vertices apart
_LEAST_AREA = 1e-7


class PolygonMeasurer:
    """Measures polygons in the S-JTSK plane, into which `reprojector` leads."""

    def __init__(self, reprojector: Reprojector, warn: Callable[[str], None]) -> None:
        self._reprojector, self._warn = reprojector, warn
        frame = self._reprojector.source_frame
        self._in_plane = frame.system is System.JTSK and not frame.legs
        self._noise = COORDINATE_NOISE if frame.system is System.JTSK else _ROUTE_NOISE
        self._hinted = False

    def measure(
        self, geometries: Sequence[QgsGeometry], shrinkage: Shrinkage | None = None
    ) -> tuple[Measures, Floats, dict[int, str]]:
        """Return the measures, the areas in whole m², and by row why some are NaN.

        The geometries are moved into the plane.
        """
        reasons = {} if self._in_plane else self._reprojector.geometries(geometries)
        measures, invalid = measure_polygons(geometries, shrinkage)
        if self._in_plane and not self._hinted:
            self._hinted = True
            hint = likely_mistake(System.JTSK, *to_yx(measures.y[0], measures.x[0]))
            if hint and min(abs(measures.y[0]), abs(measures.x[0])) > 0:
                self._warn(tr("The first parcel is not where S-JTSK lies.") + " " + hint)
        _blank(measures, list(reasons))
        return measures, measures.whole(self._noise), {**invalid, **reasons}


def measure_polygons(
    geometries: Sequence[QgsGeometry], shrinkage: Shrinkage | None = None
) -> tuple[Measures, dict[int, str]]:
    """Measure polygons that lie in the plane already. A faulty one gets NaN, and a reason by its
    row."""
    from ...core.plane.areas import Measures, Rings, measure

    vertices = Vertices.to_read(geometries)
    straight = np.isin(vertices.kind, (0, POLYGON, MULTI_POLYGON))
    runs = straight[vertices.run_owner]
    y, x = to_yx(vertices.x, vertices.y)
    if not straight.all():
        y, x = (axis[straight[vertices.owner]] for axis in (y, x))
    rings = Rings(
        y, x, vertices.run_length[runs], vertices.run_owner[runs], vertices.run_is_shell[runs]
    )
    with np.errstate(all="ignore"):
        measures = measure(rings, len(geometries), shrinkage)
        if not straight.all():
            curved = measure(_curved_rings(geometries, ~straight), len(geometries), shrinkage)
            for column in fields(Measures):
                getattr(measures, column.name)[~straight] = getattr(curved, column.name)[~straight]
    reasons = {}
    for index in np.flatnonzero(~measures.plainly_valid | ~(measures.area > _LEAST_AREA)).tolist():
        if reason := _fault(geometries[index], measures.area[index]):
            reasons[index] = reason
    _blank(measures, list(reasons))
    return measures, reasons


def _blank(measures: Measures, indexes: list[int]) -> None:
    for values in (measures.area, measures.perimeter, measures.spread, measures.y, measures.x):
        values[indexes] = np.nan


def _fault(geometry: QgsGeometry, area: float) -> str:
    if geometry.isEmpty():
        return tr("The geometry is empty or missing.")
    if (
        not np.isfinite(area)
        and not np.isfinite([(v.x(), v.y()) for v in geometry.vertices()]).all()
    ):
        return tr("A vertex has a coordinate that is no number. Mend its boundary.")
    # A ring that only touches itself, to enclose a hole, has a sound area.
    if not geometry.isGeosValid(Qgis.GeometryValidityFlag.AllowSelfTouchingHoles):
        return tr(
            "The polygon crosses itself or is otherwise invalid ({cause}). Mend its boundary.",
            cause=geometry.lastError(),
        )
    return "" if area > _LEAST_AREA else tr("The geometry encloses no area.")


def _curved_rings(geometries: Sequence[QgsGeometry], chosen: Any) -> Rings:
    from ...core.plane.areas import Rings

    places: list[tuple[float, float, bool]] = []
    rings = []
    for owner in np.flatnonzero(chosen).tolist():
        for curve, is_shell in boundaries(geometries[owner].constGet()):
            start = len(places)
            for piece in pieces_of(curve):
                is_arc, count = isinstance(piece, QgsCircularString), piece.numPoints()
                places += [
                    (piece.xAt(i), piece.yAt(i), is_arc and i % 2 == 1 and i + 1 < count)
                    for i in range(count)
                ]
            rings.append((len(places) - start, owner, is_shell))
    east, north, middle = np.array(places, float).reshape(-1, 3).T
    length, owners, shells = np.array(rings, int).reshape(-1, 3).T
    return Rings(*to_yx(east, north), length, owners, shells != 0, middle != 0)


def pieces_of(curve: Any) -> list[Any]:
    """Return the line strings and circular strings that a curve is made of."""
    if isinstance(curve, QgsCompoundCurve):
        return [curve.curveAt(index) for index in range(curve.nCurves())]
    return [curve]


def boundaries(shape: Any) -> Iterator[tuple[Any, bool]]:
    """Yield each ring, and whether it is an outer one. A line counts as such."""
    if isinstance(shape, QgsGeometryCollection):
        for index in range(shape.numGeometries()):
            yield from boundaries(shape.geometryN(index))
    elif isinstance(shape, QgsCurvePolygon) and shape.exteriorRing():
        yield shape.exteriorRing(), True
        for index in range(shape.numInteriorRings()):
            yield shape.interiorRing(index), False
    elif isinstance(shape, QgsCurve):
        yield shape, True
