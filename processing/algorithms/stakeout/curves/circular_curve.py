"""krovak:circularcurve"""

from __future__ import annotations

from .....core.alignment import curves
from .....core.i18n import tr
from .....core.plane.places import Point
from ....running import parameters as p
from ....running.algorithm import About, Group
from ....running.run import Run
from ..given_points import clicked_point
from .single_curve import SingleCurve, radius_parameter, transition_parameters, transitions_of


class CircularCurve(SingleCurve):
    """Sets out a curve that is fixed by its vertex, its tangents and its radius."""

    def about(self) -> About:
        return About(
            "circularcurve",
            Group.STAKEOUT,
            tr("Circular curve"),
            tr(
                "Fits an arc of a given radius between two tangents. It gives the main elements, "
                "the main points TK, KK and KT, detail points with their chainage, and the arc as "
                "a true curve.\nEach point has its elements for four methods: polar from TK, polar "
                "with the instrument moved along, offsets from the tangent, and offsets from the "
                "chord.\nWith transitions, a clothoid leads from each tangent to the arc, and the "
                "main points are TP, PK, KK, KP and PT. The railway's cubic parabola is not "
                "offered."
            ),
            "arc, road, set out, clothoid, transition, kružnicový oblouk, vytyčení oblouku, "
            "přechodnice, klotoida, kružnicový oblúk, prechodnica",
        )

    def inputs(self) -> list[p.Definition]:
        """Define the vertex between a point on each tangent, the radius and the transitions."""
        return [
            clicked_point(
                "START", tr("Point on the first tangent"), tr("Anywhere before the vertex.")
            ),
            clicked_point("VERTEX", tr("Vertex (VB)"), tr("Where the two tangents meet.")),
            clicked_point(
                "END", tr("Point on the second tangent"), tr("Anywhere after the vertex.")
            ),
            radius_parameter(),
            *transition_parameters(),
        ]

    def curve(self, run: Run, given: list[Point]) -> curves.Curve:
        """Fit the arc and its transitions, or refuse transitions that are too long for the
        angle."""
        radius, lengths = run.values.number("RADIUS"), transitions_of(run)
        return curves.between_tangents(given[0], given[1], given[2], radius, lengths)
