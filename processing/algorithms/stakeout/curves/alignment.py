"""krovak:alignment"""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputNumber

from .....core.alignment import curves
from .....core.alignment.tangent_polygon import along_polygon, axis_length
from .....core.errors import KrovakError
from .....core.i18n import tr
from .....core.plane.places import SAME_PLACE, Point
from .....core.text import read_number, read_numbers, tidy
from ....layers.vertices import Vertices
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.axis_input import fault_in, places_of
from ....surveying.work_plane import WorkPlane
from ..given_points import GivenPoints, known_parameters, numbers_parameter
from .single_curve import radius_parameter, transition_parameters, transitions_of
from .staked_axis import StakedAxis, axis_definitions


class Alignment(Algorithm):
    """Rounds each inner vertex of a tangent polygon, and sets out the whole axis."""

    def about(self) -> About:
        return About(
            "alignment",
            Group.STAKEOUT,
            tr("Curves along a tangent polygon"),
            tr(
                "Rounds every inner vertex of a line with an arc, and sets out the whole axis "
                "with a running chainage, from ZU to KU. Each line of the layer is one axis.\n"
                "An arc may have clothoids at its ends. Curves that would overlap are refused, "
                "with the largest radius or the longest transition that fits."
            ),
            "road, axis, chainage, clothoid, tečnový polygon, trasa, staničení, přechodnice, "
            "dotyčnicový polygón, prechodnica",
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
            *transition_parameters(),
            p.text(
                "TRANSITIONS",
                tr("Transitions for each vertex"),
                tr("In place of the one length, parted by spaces; two unequal ones as 40/60."),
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
        length = sum(axis_length(corners, arcs) for corners, arcs in lines)
        curves.check_interval(length, run.values.number("INTERVAL"))
        axis = StakedAxis(
            run, given.plane, self.about().title, [c for _, arcs in lines for c in arcs]
        )
        for number, (corners, arcs) in enumerate(lines, 1):
            _set_out(axis, corners, arcs, f"/{number}" if len(lines) > 1 else "")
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
    count = len(corners) - 2
    return along_polygon(corners, _radii(run, count), _transitions(run, count))


def _no_polygon() -> KrovakError:
    return KrovakError(
        tr("A tangent polygon is one line of straight sides with three vertices or more.")
    )


def _corners(shape: QgsGeometry) -> list[Point]:
    vertices = Vertices([shape])
    if fault := fault_in(places_of(vertices)):
        raise KrovakError(fault)
    places = places_of(vertices).tolist()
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


def _transitions(run: Run, count: int) -> list[curves.Lengths]:
    if not run.values.given("TRANSITIONS"):
        return [transitions_of(run)] * count
    words = re.split(r"[;,]? |;", re.sub(" ?/ ?", "/", tidy(run.values.text("TRANSITIONS"))))
    pairs = [[read_number(part) for part in word.split("/")] for word in words]
    if len(pairs) != count or any(None in pair or len(pair) > 2 for pair in pairs):
        raise KrovakError(
            tr("TRANSITIONS must be {count} lengths, one for each inner vertex.", count=count)
        )
    return [(pair[0] or 0.0, pair[-1] or 0.0) for pair in pairs]


def _set_out(axis: StakedAxis, corners: list[Point], arcs: list[curves.Curve], suffix: str) -> None:
    """Add one polygon's straights and curves to the axis. `suffix` tells several polygons apart."""
    place = corners[0].place
    axis.begin(corners)
    for index, curve in enumerate(arcs, 1):
        axis.straight(place, curve.start, (f"ZU{suffix}" if index == 1 else "", ""))
        axis.curve(curve, f"{index}{suffix}")
        place = curve.end
    axis.straight(place, corners[-1].place, ("", f"KU{suffix}"))
