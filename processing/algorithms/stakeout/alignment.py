"""krovak:alignment"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputNumber

from ....core.errors import KrovakError
from ....core.geodesy.axes import to_yx
from ....core.i18n import tr
from ....core.survey import curves
from ....core.survey.plane import SAME_PLACE, Point, distance
from ....core.text import read_numbers
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.work_plane import WorkPlane
from .given_points import GivenPoints, known_parameters, numbers_parameter
from .single_curve import radius_parameter
from .staked_axis import StakedAxis, axis_definitions


class Alignment(Algorithm):
    def about(self) -> About:
        return About(
            "alignment",
            Group.STAKEOUT,
            tr("Curves along a tangent polygon"),
            tr(
                "Rounds every inner vertex of a line with an arc, and sets out the whole axis "
                "with a running chainage, from ZU to KU. Each line of the layer is one axis.\n"
                "Curves that would overlap are refused, with the largest radius that fits."
            ),
            "road, axis, chainage, tečnový polygon, trasa, staničení, dotyčnicový polygón",
        )

    def definitions(self) -> list[Any]:
        return [
            *known_parameters(),
            numbers_parameter(),
            p.source(
                "INPUT",
                tr("Tangent polygon"),
                tr("Lines of straight sides, in any CRS."),
                p.LINES,
                optional=True,
            ),
            radius_parameter(),
            p.text(
                "RADII",
                tr("A radius for each vertex"),
                tr("In place of the one radius, parted by spaces: 300 250 500."),
                optional=True,
            ),
            *axis_definitions(),
            QgsProcessingOutputNumber("LENGTH", tr("Length (m)")),
        ]

    def compute(self, run: Run) -> Results:
        given = GivenPoints(run, "INPUT")
        if corners := given.listed():
            lines = [(corners, _curves(run, corners))]
        else:
            lines = _lines(run, given.plane)
        sides = sum(distance(a, b) for corners, _ in lines for a, b in zip(corners, corners[1:]))
        length = sides - sum(
            2 * (curve.tangent or 0) - curve.length for _, arcs in lines for curve in arcs
        )
        curves.check_interval(length, run.values.number("INTERVAL"))
        axis = StakedAxis(run, given.plane, self.about().title)
        for number, (corners, arcs) in enumerate(lines, 1):
            _set_out(
                axis,
                corners,
                arcs,
                f"/{number}" if len(lines) > 1 else "",
                run.values.number("CHAINAGE"),
            )
        axis.finish()
        return {"LENGTH": length}


def _lines(run: Run, plane: WorkPlane) -> list[tuple[list[Point], list[curves.Curve]]]:
    source, lines = run.inputs.layer("INPUT"), []
    for features, shapes in plane.batches(source):
        for feature, shape in zip(features, shapes):
            try:
                corners = _corners(shape)
                lines.append((corners, _curves(run, corners)))
            except KrovakError as fault:
                raise KrovakError(f"{source.label(feature)}: {fault}") from None
    if not lines:
        raise KrovakError(tr("{layer} has no line.", layer=source.name))
    return lines


def _curves(run: Run, corners: list[Point]) -> list[curves.Curve]:
    if len(corners) < 3:
        raise _no_polygon()
    return curves.along_polygon(corners, _radii(run, len(corners) - 2))


def _no_polygon() -> KrovakError:
    return KrovakError(
        tr("A tangent polygon is one line of straight sides with three vertices or more.")
    )


def _corners(shape: QgsGeometry) -> list[Point]:
    vertices = Vertices([shape])
    places = [
        complex(x, y)
        for y, x in zip(*(values.tolist() for values in to_yx(vertices.x, vertices.y)))
    ]
    places = [z for z, before in zip(places, [np.inf, *places]) if abs(z - before) > SAME_PLACE]
    if len(vertices.run_length) != 1 or vertices.has_arcs:
        raise _no_polygon()
    return [Point.at(f"VB{index}", z) for index, z in enumerate(places)]


def _radii(run: Run, count: int) -> list[float]:
    if not run.values.given("RADII"):
        return [run.values.number("RADIUS")] * count
    radii = [radius or 0.0 for radius in read_numbers(run.values.text("RADII"))]
    if len(radii) != count or min(radii) <= 0:
        raise KrovakError(
            tr("RADII must be {count} positive numbers, one for each inner vertex.", count=count)
        )
    return radii


def _set_out(
    axis: StakedAxis, corners: list[Point], arcs: list[curves.Curve], suffix: str, chainage: float
) -> None:
    axis.chainage, place = chainage, corners[0].z
    axis.given(corners)
    for index, curve in enumerate(arcs, 1):
        axis.straight(place, curve.start, (f"ZU{suffix}" if index == 1 else "", ""))
        axis.curve(curve, f"{index}{suffix}")
        place = complex(curve.places(np.array([curve.length]))[0])
    axis.straight(place, corners[-1].z, ("", f"KU{suffix}"))
