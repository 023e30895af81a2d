"""krovak:curvefromstart"""

from __future__ import annotations

from .....core.alignment import curves
from .....core.i18n import tr
from .....core.plane.places import Point
from ....running import parameters as p
from ....running.algorithm import About, Group
from ....running.run import Run
from ..given_points import clicked_point
from .single_curve import SingleCurve


class CurveFromStart(SingleCurve):
    """Sets out an arc whose radius follows from its given start."""

    def about(self) -> About:
        return About(
            "curvefromstart",
            Group.STAKEOUT,
            tr("Circular curve from a given TK"),
            tr(
                "Finds the radius of the arc that starts at a given point of the first tangent and "
                "touches the second, and sets it out like “Circular curve”. Rounding the radius "
                "moves TK a little along its tangent."
            ),
            "arc, radius, začátek oblouku, poloměr, začiatok oblúka, polomer",
        )

    def inputs(self) -> list[p.Definition]:
        """Define TK, the vertex, a point on the second tangent, and the rounding of the radius."""
        return [
            clicked_point("START", tr("Start of the arc (TK)"), tr("On the first tangent.")),
            clicked_point("VERTEX", tr("Vertex (VB)"), tr("Where the two tangents meet.")),
            clicked_point(
                "END", tr("Point on the second tangent"), tr("Anywhere after the vertex.")
            ),
            p.number("ROUND_TO", tr("Round the radius to (m)"), tr("0 keeps TK where it is."), 0),
        ]

    def curve(self, run: Run, given: list[Point]) -> curves.Curve:
        """Fit the arc whose tangent length is the distance from TK to the vertex."""
        return curves.from_start(given[0], given[1], given[2], run.values.number("ROUND_TO"))
