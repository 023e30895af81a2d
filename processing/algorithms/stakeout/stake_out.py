"""krovak:stakeout"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.errors import KrovakError
from ....core.geodesy.axes import to_yx
from ....core.i18n import decimal, tr
from ....core.job.determinations import GIVEN
from ....core.plane.formatting import gon, metres
from ....core.plane.places import Point, bearing, distance, unit
from ....core.text import listed
from ....core.units import GON
from ...layers.fields import as_text
from ...layers.input_layer import InputLayer
from ...layers.vertices import Vertices
from ...reports.document import Report
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.in_job import store_points
from ...surveying.point_layers import PointReader, write_points
from ...surveying.work_plane import WorkPlane, scale_parameter
from .drawing import drawing_caption, height_system_parameter, systems
from .given_points import (
    GivenPoints,
    by_number_parameter,
    clicked_point,
    known_parameters,
    numbers_parameter,
)

if TYPE_CHECKING:
    from ....core.survey import setting_out

_NO_HEIGHT = -500  # and below, such as -9999
_MOST_POINTS = 1_000_000


class StakeOut(Algorithm):
    """Gives points their polar or orthogonal elements from a station, with a sheet for the
    field."""

    def about(self) -> About:
        return About(
            "stakeout",
            Group.STAKEOUT,
            tr("Stake-out elements"),
            tr(
                "Gives the elements that set out points, or the vertices of lines and polygons: "
                "polar from a station and an orientation, or orthogonal from the line between "
                "them. Distances are as you will measure them on the ground.\n"
                "Each point gets its expected accuracy. The report is a sheet with a drawing to "
                "take into the field."
            ),
            "set out, polar, orthogonal, vytyčovací prvky, vytyčení, vytyčovacie prvky",
        )

    def definitions(self) -> list[Any]:
        return [
            *known_parameters(),
            numbers_parameter(),
            p.source(
                "INPUT",
                tr("What to set out"),
                tr("Points, or lines or polygons whose vertices are set out."),
                p.ANY,
                optional=True,
            ),
            p.field(
                "INPUT_FIELD",
                tr("Point number field"),
                tr("Without it, a field “point” or the feature's id."),
                "INPUT",
                optional=True,
            ),
            by_number_parameter(),
            clicked_point("STATION", tr("Station"), tr("Or the start of the measuring line.")),
            clicked_point(
                "ORIENTATION",
                tr("Orientation"),
                tr("The point with the direction 0, or the end of the measuring line."),
            ),
            p.choice(
                "METHOD",
                tr("Method"),
                tr("An offset to the right is positive."),
                ("polar", "orthogonal"),
                "polar",
            ),
            *p.advanced(
                scale_parameter(),
                p.number(
                    "DISTANCE_ERROR",
                    tr("Error of a distance (mm)"),
                    tr("The instrument's standard error."),
                    2,
                ),
                p.number(
                    "DISTANCE_PPM",
                    tr("Error of a distance (ppm)"),
                    tr("The instrument's standard error."),
                    2,
                ),
                p.number(
                    "ANGLE_ERROR",
                    tr("Error of an angle (mgon)"),
                    tr("The instrument's standard error."),
                    1,
                ),
                height_system_parameter(),
            ),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Stake-out elements"),
                tr("The points with their elements, in metres and gon."),
                p.POINTS,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        from ....core.survey import setting_out

        given = GivenPoints(run, "INPUT", ("STATION", "ORIENTATION"))
        plane = given.plane
        is_polar = run.values.choice("METHOD") == "polar"
        station = given.point("STATION", tr("Station"))
        orientation = given.point("ORIENTATION", tr("Orientation"))
        if not (points := given.listed()):
            source = run.inputs.layer("INPUT")
            points = _points(run, source, plane)
            store_points(run, points, plane.crs, GIVEN, source.name)
        heights = [point.h for point in points if point.h is not None and point.h > _NO_HEIGHT]
        scale = plane.scale([station], float(np.median(heights)) if heights else None)
        local = setting_out.on_ground(
            station, orientation, np.array([point.place for point in points]), scale
        )
        instrument = _instrument(run)
        elements = (setting_out.polar_elements if is_polar else setting_out.orthogonal_elements)(
            local, instrument
        )
        if is_polar:
            elements["direction"] = elements["direction"] / GON
        rows = np.array(list(elements.values())).T.tolist()
        write_points(run, points, plane.crs, dict.fromkeys(elements, float), rows)
        report = Report(run, tr("Stake-out sheet"))
        run.findings.extend(setting_out.distance_warnings(points, local))
        report.key_values(
            *systems(run, plane),
            (tr("Scale taken out of the distances"), decimal(scale, ".8f")),
            (tr("Bearing of the orientation (gon)"), gon(bearing(station, orientation))),
            (tr("Its distance on the ground (m)"), metres(distance(station, orientation) / scale)),
        )
        report.points(tr("Given points"), [station, orientation])
        report.heading(tr("Stake-out elements"))
        names = (
            (tr("Direction (gon)"), tr("Distance (m)"))
            if is_polar
            else (tr("Along (m)"), tr("Across (m)"))
        )
        report.table(
            (tr("Point"), *names, tr("Accuracy (mm)"), "Y (m)", "X (m)", "H (m)"),
            (
                (
                    point.number,
                    gon(first * GON) if is_polar else metres(first),
                    metres(second),
                    decimal(1000 * sigma, ".1f"),
                    *map(metres, (point.y, point.x, point.h)),
                )
                for point, (first, second, sigma) in zip(points, rows)
            ),
        )
        if report.wanted:
            sketch = Sketch([station, orientation], points)
            heading = scale * unit(bearing(station, orientation))
            sketch.sight(station, orientation, dashed=True)
            for point, along in zip(points, local.real.tolist()):
                sketch.sight(station.place + (0 if is_polar else along * heading), point)
            report.figure(sketch.figure(drawing_caption(run, plane)))
        report.write()


def _instrument(run: Run) -> setting_out.Instrument:
    from ....core.survey import setting_out

    errors = [run.values.number(name) for name in ("DISTANCE_ERROR", "DISTANCE_PPM", "ANGLE_ERROR")]
    if min(errors) < 0:
        raise KrovakError(tr("The instrument's errors cannot be negative."))
    return setting_out.Instrument(errors[0] / 1000, errors[1] / 1e6, errors[2] / 1000 * GON)


def _points(run: Run, source: InputLayer, plane: WorkPlane) -> list[Point]:
    """Return a layer's points or vertices. A vertex is numbered after its feature, and one that
    several features share comes once."""
    field = run.values.field_or_first("INPUT_FIELD", source, "point")
    points: list[Point] = []
    if QgsWkbTypes.flatType(source.wkb_type) == QgsWkbTypes.Type.Point:
        reader = PointReader(run, source, field)
        points = [point for batch in plane.batches(source) for point in reader.read(*batch)]
    else:
        seen: set[tuple[float, float]] = set()
        empty: list[str] = []
        for features, shapes in plane.batches(source):
            vertices, counts = Vertices(shapes), [0] * len(features)
            z = np.zeros(len(vertices.x)) if vertices.z is None else np.nan_to_num(vertices.z)
            for owner, y, x, h in zip(
                *(axis.tolist() for axis in (vertices.owner, *to_yx(vertices.x, vertices.y), z))
            ):
                if (y, x) not in seen:
                    seen.add((y, x))
                    counts[owner] += 1
                    name = (
                        features[owner].id() if field is None else as_text(features[owner][field])
                    )
                    points.append(Point(f"{name}.{counts[owner]}", y, x, h or None))
            empty += [str(f.id()) for f, shape in zip(features, shapes) if shape.isEmpty()]
            if len(points) > _MOST_POINTS:
                break
        if empty:
            run.log.warn(tr("Features without a geometry, not set out: {ids}", ids=listed(empty)))
    if not 0 < len(points) <= _MOST_POINTS:
        raise KrovakError(
            tr(
                "{layer} must have 1 to {limit} points to set out.",
                layer=source.name,
                limit=_MOST_POINTS,
            )
        )
    return points
