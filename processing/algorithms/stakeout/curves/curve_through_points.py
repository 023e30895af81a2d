"""krovak:curvethroughpoints"""

from __future__ import annotations

from .....core.alignment import curves
from .....core.i18n import tr
from .....core.plane.places import Point
from ....running import parameters as p
from ....running.algorithm import About, Group
from ....running.run import Run
from ..given_points import clicked_point
from .single_curve import SingleCurve


class CurveThroughPoints(SingleCurve):
    """Sets out the arc that three points fix."""

    def about(self) -> About:
        return About(
            "curvethroughpoints",
            Group.STAKEOUT,
            tr("Circular curve through three points"),
            tr(
                "Finds the arc from the first point through the second to the third, and sets it "
                "out like “Circular curve”. An arc of 200 gon or more has no tangent length."
            ),
            "arc, circle, oblouk třemi body, oblúk tromi bodmi",
        )

    def inputs(self) -> list[p.Definition]:
        """Define TK, any point on the arc, and KT."""
        return [
            clicked_point(
                "START", tr("Start of the arc (TK)"), tr("The first of the three points.")
            ),
            clicked_point("MIDDLE", tr("Point on the arc"), tr("Anywhere between its ends.")),
            clicked_point("END", tr("End of the arc (KT)"), tr("The last of the three points.")),
        ]

    def curve(self, run: Run, given: list[Point]) -> curves.Curve:
        """Fit the arc from TK to KT, or refuse three points in one line."""
        return curves.through(given[0], given[1], given[2])
