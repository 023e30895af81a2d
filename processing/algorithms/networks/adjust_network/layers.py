"""The layers of an adjusted network, and their styles."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsFillSymbol, QgsGeometry, QgsVectorLayer, QgsWkbTypes

from .....core.adjustment.mapped import Grade, ObservationRow
from .....core.adjustment.results import AdjustedPoint
from .....core.gc_pause import gc_paused
from .....core.geodesy.axes import to_east_north
from .....core.i18n import tr
from .....core.units import GON
from ....crs.frames import Crs
from ....layers import styles, vertices
from ....layers.fields import Columns, make_fields, new_features
from ....layers.point_style import given_points, numbered_points
from ....outputs.loading import Style
from ....running.run import Run
from ....surveying.point_layers import POINT_COLUMNS, write_points
from .drawing import COLOURS, NetworkDrawing

_BATCH = 10_000
_SIGMAS = dict.fromkeys(("sigma_y", "sigma_x", "sigma_h", "sigma_xy"), float)
_ELLIPSE = dict.fromkeys(("major", "minor", "major_dir"), float)
_RESIDUALS: Columns = {
    **dict.fromkeys(("obs_kind", "station", "back_sight", "target", "book"), str),
    "line": int,
    "observed": float,
    "unit": str,
    **dict.fromkeys(("deviation", "residual", "redundancy", "std_resid", "blunder"), float),
    "grade": str,
    "reason": str,
}
_WIDTHS = {Grade.SUSPECT: 0.9, Grade.LEFT_OUT: 0.5, Grade.LARGE: 0.6, Grade.UNCHECKED: 0.15}


@gc_paused()
def write_layers(run: Run, drawing: NetworkDrawing) -> None:
    """Write the adjusted points, and those of the other layers that are wanted."""
    mapped = drawing.mapped
    write = partial(_write, run, drawing.crs)
    rows = [
        (name, p.y, p.x, p.z, None, mapped.network.points[name].note, *_accuracy(p))
        for name, p in mapped.points.items()
    ]
    shapes = [[mapped.places[name]] if name in mapped.places else [] for name in mapped.points]
    columns = {**POINT_COLUMNS, **_SIGMAS, **_ELLIPSE}
    write("OUTPUT", columns, QgsWkbTypes.Type.Point, numbered_points, shapes, rows)
    if run.outputs.wanted("KNOWN"):
        write_points(
            run, mapped.on_map(mapped.holding), drawing.crs, style=given_points, output="KNOWN"
        )
    if run.outputs.wanted("ELLIPSES"):
        times = drawing.enlargement
        outlines = mapped.outlines(times)
        rows = [(name, *_accuracy(mapped.points[name])[4:], times) for name in outlines]
        columns = {"point": str, **_ELLIPSE, "enlarged": float}
        style = partial(_ellipses, times)
        write("ELLIPSES", columns, QgsWkbTypes.Type.Polygon, style, list(outlines.values()), rows)
    if run.outputs.wanted("RESIDUALS"):
        others = (row for part in mapped.rows.values() for row in part if not row.suspect)
        every = [*mapped.suspects, *others]
        shapes = [mapped.sight(row.measure) for row in every]
        rows = list(map(_residual, every))
        write("RESIDUALS", _RESIDUALS, QgsWkbTypes.Type.LineString, _by_grade, shapes, rows)


def _accuracy(point: AdjustedPoint) -> tuple[float | None, ...]:
    ellipse = point.ellipse
    figures = (ellipse.major, ellipse.minor, ellipse.direction / GON) if ellipse else (None,) * 3
    return point.sigma_y, point.sigma_x, point.sigma_z, point.sigma_xy, *figures


def _residual(row: ObservationRow) -> tuple[Any, ...]:
    measure = row.measure
    return (
        *(measure.kind.label, measure.station or None, measure.back_sight or None, measure.target),
        *(measure.book or None, measure.lines[0] if measure.lines else None, row.value, row.unit),
        *(measure.sigma / measure.unit, row.residual, row.redundancy, row.standardised),
        float(row.suspect.blunder / measure.unit) if row.suspect else None,
        row.grade.value,
        tr(row.cause.value) if row.cause else None,
    )


def _write(
    run: Run,
    crs: Crs,
    output: str,
    columns: Columns,
    wkb_type: Any,
    style: Style,
    shapes: Sequence[Any],
    rows: Sequence[Sequence[Any]],
) -> None:
    sink = run.outputs.layer(output, make_fields(columns), wkb_type, crs, style)
    for start in range(0, len(rows), _BATCH):
        run.log.check_cancelled()
        part = slice(start, start + _BATCH)
        sink.add(new_features(_geometries(shapes[part]), *zip(*rows[part])))


def _geometries(shapes: Sequence[Any]) -> list[QgsGeometry]:
    """By the number of its places, a shape is nothing, a point, a sight, an angle or a ring."""
    geometries = [QgsGeometry()] * len(shapes)
    for count in set(map(len, shapes)) - {0}:
        indexes = [at for at, shape in enumerate(shapes) if len(shape) == count]
        places = np.array([shapes[at] for at in indexes], complex)
        paths = np.stack(to_east_north(places.imag, places.real), axis=2)
        if count == 1:
            made = vertices.points(*paths[:, 0].T)
        else:
            made = vertices.lines(paths) if count <= 3 else vertices.polygons(paths)
        for at, geometry in zip(indexes, made):
            geometries[at] = geometry
    return geometries


def _by_grade(layer: QgsVectorLayer) -> None:
    """Many observations share a line, so the worse are drawn later."""
    rules = []
    for level, grade in enumerate(reversed(Grade)):
        symbol = styles.stroke(COLOURS[grade], _WIDTHS.get(grade, 0.35))
        symbol.symbolLayer(0).setRenderingPass(level)
        rules.append((tr(grade.value), f"\"grade\" = '{grade.value}'", symbol))
    styles.by_rules(layer, reversed(rules))


def _ellipses(times: float, layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": styles.INK, "outline_width": "0.3"}
    title = tr("Enlarged {times:.0f} times", times=times)
    styles.by_rules(layer, [(title, "", QgsFillSymbol.createSimple(look))])
