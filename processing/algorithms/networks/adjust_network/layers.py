"""The layers of an adjusted network, and their styles."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsFillSymbol, QgsGeometry, QgsVectorLayer, QgsWkbTypes

from .....core.adjustment.results import AdjustedPoint
from .....core.geodesy.axes import to_east_north
from .....core.i18n import tr
from .....core.units import GON
from ....layers import styles, vertices
from ....layers.fields import Columns, make_fields, new_features
from ....layers.point_style import given_points, numbered_points
from ....outputs.loading import Style
from ....running.run import Run
from ....surveying.point_layers import POINT_COLUMNS, write_points
from .results import Grade, NetworkResults, ObservationRow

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


def write_layers(run: Run, view: NetworkResults) -> None:
    write = partial(_write, run, view)
    rows = [
        (name, p.y, p.x, p.z, None, view.network.points[name].note, *_accuracy(p))
        for name, p in view.points.items()
    ]
    shapes = [[view.places[name]] if name in view.places else [] for name in view.points]
    columns = {**POINT_COLUMNS, **_SIGMAS, **_ELLIPSE}
    write("OUTPUT", columns, QgsWkbTypes.Type.Point, numbered_points, shapes, rows)
    if run.outputs.wanted("KNOWN"):
        write_points(run, view.on_map(view.holding), view.crs, style=given_points, output="KNOWN")
    if run.outputs.wanted("ELLIPSES"):
        outlines, times = view.outlines(), view.enlargement
        rows = [(name, *_accuracy(view.points[name])[4:], times) for name in outlines]
        columns, style = {"point": str, **_ELLIPSE, "enlarged": float}, partial(_ellipses, times)
        write("ELLIPSES", columns, QgsWkbTypes.Type.Polygon, style, list(outlines.values()), rows)
    if run.outputs.wanted("RESIDUALS"):
        others = (row for part in view.rows.values() for row in part if not row.suspect)
        every = [*view.suspects, *others]
        shapes, rows = [view.sight(row.measure) for row in every], list(map(_residual, every))
        write("RESIDUALS", _RESIDUALS, QgsWkbTypes.Type.LineString, _by_grade, shapes, rows)


def _accuracy(point: AdjustedPoint) -> tuple[float | None, ...]:
    one = point.ellipse
    ellipse = (one.major, one.minor, one.direction / GON) if one else (None,) * 3
    return point.sigma_y, point.sigma_x, point.sigma_z, point.sigma_xy, *ellipse


def _residual(row: ObservationRow) -> tuple[Any, ...]:
    one = row.measure
    return (
        *(one.kind.label, one.station or None, one.back_sight or None, one.target),
        *(one.book or None, one.lines[0] if one.lines else None, row.value, row.unit),
        *(one.sigma / one.unit, row.residual, row.redundancy, row.standardised),
        float(row.suspect.blunder / one.unit) if row.suspect else None,
        row.grade.word,
        tr(row.cause.value) if row.cause else None,
    )


def _write(
    run: Run,
    view: NetworkResults,
    output: str,
    columns: Columns,
    wkb_type: Any,
    style: Style,
    shapes: Sequence[Any],
    rows: Sequence[Sequence[Any]],
) -> None:
    sink = run.outputs.layer(output, make_fields(columns), wkb_type, view.crs, style)
    for start in range(0, len(rows), _BATCH):
        run.log.check_cancelled()
        part = slice(start, start + _BATCH)
        sink.add(new_features(_geometries(shapes[part]), *zip(*rows[part])))


def _geometries(shapes: Sequence[Any]) -> list[QgsGeometry]:
    """By the number of its places, a shape is nothing, a point, a sight, an angle or a ring."""
    found = [QgsGeometry()] * len(shapes)
    for count in set(map(len, shapes)) - {0}:
        indexes = [at for at, shape in enumerate(shapes) if len(shape) == count]
        places = np.array([shapes[at] for at in indexes], complex)
        paths = np.stack(to_east_north(places.imag, places.real), axis=2)
        if count == 1:
            made = vertices.points(*paths[:, 0].T)
        else:
            made = vertices.lines(paths) if count <= 3 else vertices.polygons(paths)
        for at, geometry in zip(indexes, made):
            found[at] = geometry
    return found


def _by_grade(layer: QgsVectorLayer) -> None:
    """Many observations share a line, so the worse are drawn later."""
    rules = []
    for level, grade in enumerate(reversed(Grade)):
        symbol = styles.stroke(grade.colour, _WIDTHS.get(grade, 0.35))
        symbol.symbolLayer(0).setRenderingPass(level)
        rules.append((tr(grade.word), f"\"grade\" = '{grade.word}'", symbol))
    styles.by_rules(layer, reversed(rules))


def _ellipses(times: float, layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": styles.INK, "outline_width": "0.3"}
    title = tr("Enlarged {times:.0f} times", times=times)
    styles.by_rules(layer, [(title, "", QgsFillSymbol.createSimple(look))])
