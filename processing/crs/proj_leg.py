"""The foreign leg of a route, which PROJ runs."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsGeometry,
    QgsLineString,
    QgsRectangle,
)

from ...core.arrays import Floats, Pair
from ..layers.vertices import Vertices, lines

_FORWARD = Qgis.TransformDirection.Forward
_BOTH_COUNTRIES = QgsRectangle(12.0, 47.7, 22.6, 51.1)


def best_operation(crs: QgsCoordinateReferenceSystem, base: QgsCoordinateReferenceSystem) -> Any:
    """Return PROJ's first real datum shift that is installed, by preference near our countries."""
    known = [
        operation
        for operation in QgsDatumTransform.operations(crs, base)
        if operation.isAvailable and operation.proj and "ballpark" not in operation.name.lower()
    ]
    near = [operation for operation in known if operation.bounds.intersects(_BOTH_COUNTRIES)]
    return next(iter(near or known), None)


class ProjLeg:
    """One fixed operation for all points, so that PROJ cannot change it from point to point."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        base: QgsCoordinateReferenceSystem,
        operation: str = "",
    ) -> None:
        context = QgsCoordinateTransformContext()
        self._chosen = operation
        if operation:
            context.addCoordinateOperation(crs, base, operation, False)
        self._inward = QgsCoordinateTransform(crs, base, context)
        self._outward = QgsCoordinateTransform(base, crs, context)

    @property
    def usable(self) -> bool:
        """Whether PROJ has any way between the two CRSs."""
        return bool(self._inward.isValid())

    @property
    def operation(self) -> str:
        """The PROJ string that leads from the CRS to its base."""
        if self._inward.isShortCircuited():
            return "+proj=noop"
        return str(self._chosen or self._inward.instantiatedCoordinateOperationDetails().proj)

    def inward(self, x: Floats, y: Floats) -> Pair:
        """Return positions of the CRS in its base, with NaN where PROJ fails."""
        return transform_arrays(self._inward, x, y)

    def outward(self, x: Floats, y: Floats, height: Floats | None = None) -> Pair:
        """Return positions of the base in the CRS. Ellipsoidal heights refine a datum shift."""
        return transform_arrays(self._outward, x, y, height)


def transform_arrays(
    transform: QgsCoordinateTransform, x: Floats, y: Floats, z: Floats | None = None
) -> Pair:
    """Return positions transformed by QGIS, with NaN where PROJ fails.

    QGIS gives up on a whole line for one point, so a line that fails is halved.
    """
    moved = np.full((2, len(x)), np.nan)
    pending = [np.flatnonzero(np.isfinite(x) & np.isfinite(y))]
    while pending:
        part = pending.pop()
        if not len(part):
            continue
        line = lines(np.column_stack((x[part], y[part]))[None])[0]
        if z is not None:
            line = QgsGeometry(QgsLineString(*(axis[part].tolist() for axis in (x, y, z))))
        try:
            line.transform(transform, _FORWARD, z is not None)
        except QgsCsException:
            pending += np.array_split(part, 2) if len(part) > 1 else []
        else:
            vertices = Vertices([line])
            moved[:, part] = vertices.x, vertices.y
    moved[:, ~np.isfinite(moved).all(axis=0)] = np.nan
    return moved[0], moved[1]
