"""The two layers: a feature for each point, and one for each measurement."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ....core.arrays import Floats
from ....core.gnss.limits import GnssLimits
from ....core.gnss.measurement import Measurement, SolutionType
from ....core.gnss.results import GnssResults
from ....core.gnss.times import iso_text
from ....core.gnss.verdicts import Verdict
from ....core.i18n import tr
from ...crs.frames import Crs
from ...layers import styles
from ...layers.fields import Columns, make_fields, new_features, with_nulls
from ...layers.point_style import marker, numbered_points
from ...layers.vertices import points
from ...outputs.loading import Style
from ...running.run import Run
from ...surveying.point_layers import POINT_COLUMNS
from .placement import Placement

_GEOGRAPHIC = {"lat": float, "lon": float, "h_etrs89": float, "solution": str, "start": str}
_OF_POINTS: Columns = {
    **POINT_COLUMNS,
    "count": int,
    "used": int,
    "verdict": str,
    "reason": str,
    **dict.fromkeys(("dp", "limit", "dh", "gap"), float),
    **_GEOGRAPHIC,
}
_RECORDED: dict[str, tuple[type, Callable[[Measurement], Any]]] = {
    "name": (str, lambda measurement: measurement.name),
    "duration": (float, lambda measurement: measurement.seconds),
    "records": (int, lambda measurement: measurement.records),
    "pdop": (float, lambda measurement: measurement.pdop),
    "gdop": (float, lambda measurement: measurement.gdop),
    "hdop": (float, lambda measurement: measurement.hdop),
    "satellites": (int, lambda measurement: measurement.satellites),
    "sigma_plan": (float, lambda measurement: measurement.sigma_plan),
    "sigma_h": (float, lambda measurement: measurement.sigma_h),
    "antenna_h": (float, lambda measurement: measurement.antenna_height),
    "mount": (str, lambda measurement: measurement.mount_point or None),
    "source": (str, lambda measurement: measurement.origin),
    "line": (int, lambda measurement: measurement.line),
}
_CHECKS = ("check_dy", "check_dx", "check_dh")
_OF_MEASUREMENTS: Columns = {
    **POINT_COLUMNS,
    **_GEOGRAPHIC,
    "use": bool,
    **dict.fromkeys(_CHECKS, float),
    **{name: kind for name, (kind, _) in _RECORDED.items()},
}
_AXES = ("y", "x", "h", "lat", "lon", "h_etrs89")
_BATCH = 10_000
_ORANGE = "#e08214"

Table = Mapping[str, Any]  # lists, and arrays with NaN for NULL; a column that is absent is NULL


def write_points(run: Run, results: GnssResults, placement: Placement, limits: GnssLimits) -> None:
    """Write each point with its mean and its verdict. The points of a track are its epochs."""
    if results.is_track:
        table: dict[str, Any] = {
            name: axis[results.placed] for name, axis in _coordinates(placement).items()
        }
        table.update(_described([results.measurements[i] for i in results.placed.tolist()]))
        table["count"] = table["used"] = [1] * len(results.placed)
        return _write(run, "OUTPUT", placement.crs, _OF_POINTS, table, _by_solution)
    judged = results.points
    judgements = [point.judgement for point in judged]
    table = {
        "east": results.means(placement.east),
        "north": results.means(placement.north),
        **{name: results.coordinates(name) for name in _AXES},
        **_described([results.measurements[point.used[0]] for point in judged]),
        "point": [point.number for point in judged],
        "note": [point.note for point in judged],
        "count": [len(point.members) for point in judged],
        "used": [len(point.used) for point in judged],
        "verdict": [judgement.verdict.value for judgement in judgements],
        "reason": [" ".join(judgement.reasons) or None for judgement in judgements],
        "dp": [judgement.difference for judgement in judgements],
        "limit": [
            None if judgement.difference is None else limits.position for judgement in judgements
        ],
        "dh": [judgement.height_difference for judgement in judgements],
        "gap": [None if judgement.gap is None else judgement.gap * 60 for judgement in judgements],
    }
    return _write(run, "OUTPUT", placement.crs, _OF_POINTS, table, _by_verdict)


def write_measurements(run: Run, results: GnssResults, placement: Placement) -> None:
    """Write each measurement as it was recorded, without a geometry if it has no place."""
    every = results.measurements
    table = {
        **_coordinates(placement),
        **_described(every),
        **dict(zip(_CHECKS, results.positions.check)),
        **{name: list(map(value, every)) for name, (_, value) in _RECORDED.items()},
        "use": [None if results.is_track else False] * len(every),
    }
    for point in results.points:
        for index in point.members:
            table["point"][index] = point.number
            table["use"][index] = index in point.used
    _write(run, "MEASUREMENTS", placement.crs, _OF_MEASUREMENTS, table, _by_solution)


def _coordinates(placement: Placement) -> dict[str, Floats]:
    """Return the columns of coordinates, with a row for each measurement."""
    axes = {name: getattr(placement.positions, name) for name in _AXES}
    return {"east": placement.east, "north": placement.north, **axes}


def _described(measurements: Sequence[Measurement]) -> dict[str, list[Any]]:
    return {
        "point": [measurement.name for measurement in measurements],
        "note": [measurement.code or None for measurement in measurements],
        "solution": [
            measurement.solution and measurement.solution.value for measurement in measurements
        ],
        "start": [iso_text(measurement.start) for measurement in measurements],
    }


def _write(run: Run, output: str, crs: Crs, columns: Columns, table: Table, style: Style) -> None:
    sink = run.outputs.layer(output, make_fields(columns), QgsWkbTypes.Type.Point, crs, style)
    for start in range(0, len(table["east"]), _BATCH):
        run.log.check_cancelled()
        part = slice(start, start + _BATCH)
        shapes = _shapes(table["east"][part], table["north"][part])
        cells = (table[name][part] if name in table else [None] * len(shapes) for name in columns)
        plain = (
            with_nulls(column) if isinstance(column, np.ndarray) else column for column in cells
        )
        sink.add(new_features(shapes, *plain))


def _shapes(east: Floats, north: Floats) -> list[QgsGeometry]:
    shapes = points(east, north)
    for index in np.flatnonzero(np.isnan(east)).tolist():
        shapes[index] = QgsGeometry()
    return shapes


def _by_verdict(layer: QgsVectorLayer) -> None:
    looks = {
        Verdict.PASSED: (styles.BLUE, "circle", True),
        Verdict.UNKNOWN: (styles.BLUE, "circle", False),
        Verdict.SINGLE: (_ORANGE, "diamond", True),
        Verdict.FAILED: (styles.RED, "square", True),
    }
    numbered_points(layer)
    styles.by_rules(
        layer,
        (
            (
                tr(verdict.value),
                f"\"verdict\" = '{verdict.value}'",
                marker((shape, 2, full), colour=colour),
            )
            for verdict, (colour, shape, full) in looks.items()
        ),
    )


def _by_solution(layer: QgsVectorLayer) -> None:
    dot = partial(marker, ("circle", 1, True))
    rules = [
        (tr(solution.value), f"\"solution\" = '{solution.value}'", dot(colour=colour))
        for solution, colour in ((SolutionType.FIXED, styles.BLUE), (SolutionType.FLOAT, _ORANGE))
    ]
    styles.by_rules(layer, [*rules, (tr("other"), "ELSE", dot(colour=styles.GREY))])
    layer.setDisplayExpression('"point"')
