"""The two layers: a feature for each point, and one for each measurement."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ....core.arrays import Floats
from ....core.gnss.measurement import Measurement, SolutionType
from ....core.gnss.times import iso_text
from ....core.gnss.verdicts import Verdict
from ....core.i18n import tr
from ...layers import styles
from ...layers.fields import Columns, make_fields, new_features, with_nulls
from ...layers.point_style import marker, numbered_points
from ...layers.vertices import points
from ...outputs.loading import Style
from ...running.run import Run
from ...surveying.point_layers import POINT_COLUMNS
from .results import GnssResults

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
    "name": (str, lambda one: one.name),
    "duration": (float, lambda one: one.seconds),
    "records": (int, lambda one: one.records),
    "pdop": (float, lambda one: one.pdop),
    "gdop": (float, lambda one: one.gdop),
    "hdop": (float, lambda one: one.hdop),
    "satellites": (int, lambda one: one.satellites),
    "sigma_plan": (float, lambda one: one.sigma_plan),
    "sigma_h": (float, lambda one: one.sigma_h),
    "antenna_h": (float, lambda one: one.antenna_height),
    "mount": (str, lambda one: one.mount_point or None),
    "source": (str, lambda one: one.origin),
    "line": (int, lambda one: one.line),
}
_CHECKS = ("check_dy", "check_dx", "check_dh")
_OF_MEASUREMENTS: Columns = {
    **POINT_COLUMNS,
    **_GEOGRAPHIC,
    "use": bool,
    **dict.fromkeys(_CHECKS, float),
    **{name: kind for name, (kind, _) in _RECORDED.items()},
}
_AXES = ("east", "north", "y", "x", "h", "lat", "lon", "h_etrs89")
_BATCH = 10_000
_ORANGE = "#e08214"

Table = Mapping[str, Any]  # lists, and arrays with NaN for NULL; a column that is absent is NULL


def write_points(run: Run, results: GnssResults) -> None:
    """Those of a track are its epochs."""
    at, judged = results.positions, results.points
    if results.is_track:
        table = {name: getattr(at, name)[results.placed] for name in _AXES}
        table.update(_described([results.measurements[i] for i in results.placed.tolist()]))
        table["count"] = table["used"] = [1] * len(results.placed)
        return _write(run, "OUTPUT", results, _OF_POINTS, table, _by_solution)
    found = [point.judgement for point in judged]
    table = {
        **{name: results.coordinates(name) for name in _AXES},
        **_described([results.measurements[point.used[0]] for point in judged]),
        "point": [point.number for point in judged],
        "note": notes_of(results),
        "count": [len(point.members) for point in judged],
        "used": [len(point.used) for point in judged],
        "verdict": [one.verdict.value for one in found],
        "reason": [" ".join(one.reasons) or None for one in found],
        "dp": [one.difference for one in found],
        "limit": [None if one.difference is None else results.limits.position for one in found],
        "dh": [one.height_difference for one in found],
        "gap": [None if one.gap is None else one.gap * 60 for one in found],
    }
    return _write(run, "OUTPUT", results, _OF_POINTS, table, _by_verdict)


def write_measurements(run: Run, results: GnssResults) -> None:
    every, at = results.measurements, results.positions
    table = {
        **{name: getattr(at, name) for name in _AXES},
        **_described(every),
        **dict(zip(_CHECKS, at.check)),
        **{name: list(map(value, every)) for name, (_, value) in _RECORDED.items()},
        "use": [None if results.is_track else False] * len(every),
    }
    for point in results.points:
        for index in point.members:
            table["point"][index], table["use"][index] = point.number, index in point.used
    _write(run, "MEASUREMENTS", results, _OF_MEASUREMENTS, table, _by_solution)


def notes_of(results: GnssResults) -> list[str | None]:
    """A repeat is often stored without the code."""
    codes = ((results.measurements[i].code for i in point.members) for point in results.points)
    return [next(filter(None, of_point), None) for of_point in codes]


def _described(measurements: Sequence[Measurement]) -> dict[str, list[Any]]:
    return {
        "point": [one.name for one in measurements],
        "note": [one.code or None for one in measurements],
        "solution": [one.solution and one.solution.value for one in measurements],
        "start": [iso_text(one.start) for one in measurements],
    }


def _write(
    run: Run, output: str, results: GnssResults, columns: Columns, table: Table, style: Style
) -> None:
    fields, crs = make_fields(columns), results.positions.crs
    sink = run.outputs.layer(output, fields, QgsWkbTypes.Type.Point, crs, style)
    for start in range(0, len(table["east"]), _BATCH):
        run.log.check_cancelled()
        part = slice(start, start + _BATCH)
        shapes = _shapes(table["east"][part], table["north"][part])
        cells = (table[name][part] if name in table else [None] * len(shapes) for name in columns)
        plain = (with_nulls(one) if isinstance(one, np.ndarray) else one for one in cells)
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
            (tr(one.value), f"\"verdict\" = '{one.value}'", marker((shape, 2, full), colour=colour))
            for one, (colour, shape, full) in looks.items()
        ),
    )


def _by_solution(layer: QgsVectorLayer) -> None:
    dot = partial(marker, ("circle", 1, True))
    rules = [
        (tr(one.value), f"\"solution\" = '{one.value}'", dot(colour=colour))
        for one, colour in ((SolutionType.FIXED, styles.BLUE), (SolutionType.FLOAT, _ORANGE))
    ]
    styles.by_rules(layer, [*rules, (tr("other"), "ELSE", dot(colour=styles.GREY))])
    layer.setDisplayExpression('"point"')
