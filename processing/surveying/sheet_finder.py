"""The sheets that QGIS geometries in any CRS touch."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsGeometry, QgsRectangle, QgsUnitTypes

from ...core.arrays import Flags, Floats, Pair, counting
from ...core.errors import KrovakError
from ...core.geodesy import System
from ...core.geodesy.area import Box
from ...core.geodesy.diagnosis import likely_mistake
from ...core.geodesy.modified_krovak import FALSE_ORIGIN
from ...core.i18n import tr
from ...core.sheets import Series
from ...core.sheets.cover import CHORD, Segments, Spans, check_count, touched
from ...core.sheets.sm import count_by_number
from ..crs.frames import Crs
from ..crs.reprojector import Reprojector
from ..crs.thread_safe import crs_from
from ..layers.vertices import MULTI_POINT, MULTI_POLYGON, POINT, POLYGON, TRIANGLE, Vertices
from .sheet_catalogue import datum_options

MakeReprojector = Callable[..., Reprojector]  # from a source CRS, a target CRS and options


class SheetFinder:
    """Finds the sheets of one series for geometries in one CRS.

    With `rough` it needs no grid, and is metres off. `hint` says what the first position beyond the
    series looks like, if it looks like a mistake.
    """

    def __init__(
        self, series: Series, crs: Crs, make: MakeReprojector, rough: bool = False
    ) -> None:
        self._series = series
        own_crs = crs_from(series.plane.crs)
        self._reprojector = make(crs, own_crs, **datum_options(series))
        if self._reprojector.source_frame.geocentric:
            raise KrovakError(tr("Sheets cannot be found in a geocentric CRS. Reproject first."))
        self._same_crs = crs == own_crs
        self._move = self._reprojector.roughly if rough else self._reprojector.reaching
        back = Reprojector(own_crs, crs, QgsCoordinateTransformContext(), approximate=True)
        self._reach = _reach(series, back)
        unit = QgsUnitTypes.DistanceUnit.DistanceMeters
        self._chord = CHORD * QgsUnitTypes.fromUnitToUnitFactor(unit, crs.mapUnits())
        self.hint = ""

    def spans(self, geometries: Sequence[QgsGeometry]) -> Spans:
        """Return the sheets that the geometries touch. An owner is the index of a geometry."""
        segments = _segments(*self._in_reach(geometries))
        if not (self._same_crs and self._series.plane.straight):
            segments = segments.split(self._chord)
        return touched(self._series, segments.moved(self._to_cells))

    def names(self, geometries: Sequence[QgsGeometry]) -> tuple[list[str | None], int]:
        """Return each geometry's sheets, joined or None, and how many go by their block's
        number."""
        spans = self.spans(geometries)
        check_count(self._series, len(spans))
        owners, columns, rows = spans.cells()
        names = self._series.names(columns, rows)
        counts = np.bincount(owners, minlength=len(geometries))
        joined = np.full(len(geometries), None)
        starts = np.cumsum(counts) - counts
        joined[owners] = names
        for index in np.flatnonzero(counts > 1).tolist():
            joined[index] = "; ".join(sorted(names[starts[index] :][: counts[index]]))
        return joined.tolist(), count_by_number(self._series, columns, rows)

    def outside_note(self, count: int) -> str:
        """Return the warning that `count` features got no sheet, with the likely mistake."""
        note = tr("Features without a geometry or outside the series: {count}.", count=count)
        return f"{note} {self.hint}".strip()

    def _to_cells(self, x: Floats, y: Floats) -> Pair:
        return self._series.to_cells(*((x, y) if self._same_crs else self._move(x, y)))

    def _in_reach(self, geometries: Sequence[QgsGeometry]) -> tuple[Vertices, Flags]:
        """Return the geometries' vertices, straightened and cut to the reach, and which to use."""
        vertices = Vertices(geometries)
        if broken := set(vertices.owner[~(np.isfinite(vertices.x) & np.isfinite(vertices.y))]):
            geometries = [QgsGeometry() if i in broken else g for i, g in enumerate(geometries)]
            vertices = Vertices(geometries)
        self._order_axes(vertices)
        beyond = np.flatnonzero(~self._reach.contains(vertices.x, vertices.y))
        if len(beyond) and not self.hint:
            frame = self._reprojector.source_frame
            self.hint = likely_mistake(frame.system, vertices.x[beyond[0]], vertices.y[beyond[0]])
        curved = np.flatnonzero(vertices.kind > MULTI_POLYGON).tolist()
        reach = self._reach
        box = QgsGeometry.fromRect(QgsRectangle(reach.west, reach.south, reach.east, reach.north))
        long = [
            index
            for index in np.unique(vertices.owner[beyond]).tolist()
            if vertices.kind[index] not in (POINT, MULTI_POINT)
        ]
        if curved or long:
            changed = list(geometries)
            for index in curved:
                changed[index] = QgsGeometry(changed[index].constGet().segmentize())
            for index in long:
                changed[index] = changed[index].makeValid().intersection(box)
            vertices = Vertices(changed)
        slack = (reach.east - reach.west) * 1e-9
        wider = Box(
            reach.west - slack, reach.south - slack, reach.east + slack, reach.north + slack
        )
        return vertices, wider.contains(vertices.x, vertices.y)

    def _order_axes(self, vertices: Vertices) -> None:
        """South-west S-JTSK comes in either axis order, and the reach is in one."""
        frame = self._reprojector.source_frame
        if frame.south_west:
            vertices.x, vertices.y = frame.outward(*frame.inward(vertices.x, vertices.y))
            vertices.move_to(vertices.x, vertices.y)


def _reach(series: Series, back: Reprojector) -> Box:
    """Return a box in the geometries' CRS that holds the series. Projections fail far beyond it."""
    bounds = series.bounds
    u, v = np.meshgrid(
        np.linspace(bounds.west, bounds.east, 25), np.linspace(bounds.south, bounds.north, 25)
    )
    x, y = back.roughly(*series.plane.from_lattice(u.ravel(), v.ravel()))
    if back.source_frame.system is System.ETRS89 and back.target_frame.system is not System.ETRS89:
        # The series may outreach the Křovák formulas, so keep to where they hold.
        east, north = np.meshgrid((-1000e3, -50e3), (-1450e3, -820e3))
        shift = FALSE_ORIGIN if back.target_frame.system is System.JTSK05 else 0.0
        x, y = back.target_frame.outward(east.ravel() - shift, north.ravel() - shift)
    placed = np.isfinite(x)
    if not placed.any():
        return Box(0, 0, 0, 0)
    x, y = x[placed], y[placed]
    margin = 0.002 * np.ptp(x)
    return Box(x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin)


def _segments(vertices: Vertices, usable: Flags) -> Segments:
    run, place = counting(vertices.run_length)
    kind, length = vertices.run_kind[run], vertices.run_length[run]
    in_ring = (kind == POLYGON) | (kind == TRIANGLE)
    single = (kind == POINT) | (kind == MULTI_POINT) | (length == 1)
    last = place == length - 1
    index = np.arange(len(run))
    following = np.where(single, index, np.where(last, index - place, index + 1))
    polygon = np.where(in_ring, np.cumsum(vertices.run_is_shell)[run], -1)
    position = np.array([vertices.x, vertices.y])
    kept = (single | in_ring | ~last) & usable & usable[following]
    start, end = position[:, kept], position[:, following[kept]]
    return Segments(vertices.owner[kept], polygon[kept], start, end)
