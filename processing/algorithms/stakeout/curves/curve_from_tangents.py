"""krovak:curvefromtangents"""

from __future__ import annotations

from .....core.alignment import curves
from .....core.i18n import tr
from .....core.plane.places import Point
from ....running import parameters as p
from ....running.algorithm import About, Group
from ....running.run import Run
from ..given_points import clicked_point
from .single_curve import SingleCurve, radius_parameter


class CurveFromTangents(SingleCurve):
    """Sets out an arc from two points on each tangent, without its vertex."""

    def about(self) -> About:
        return About(
            "curvefromtangents",
            Group.STAKEOUT,
            tr("Circular curve with an inaccessible vertex"),
            tr(
                "Fits an arc between two tangents whose intersection cannot be reached. Give two "
                "points on each, in the direction of travel. The report says how far TK and KT lie "
                "from the two inner points."
            ),
            "arc, tangents, nepřístupný průsečík tečen, neprístupný priesečník dotyčníc",
        )

    def inputs(self) -> list[p.Definition]:
        """Define A and B on the first tangent, C and D on the second, and the radius."""
        return [
            clicked_point(
                "A", "A – " + tr("First tangent: first point"), tr("In the direction of travel.")
            ),
            clicked_point(
                "B", "B – " + tr("First tangent: second point"), tr("In the direction of travel.")
            ),
            clicked_point(
                "C", "C – " + tr("Second tangent: first point"), tr("In the direction of travel.")
            ),
            clicked_point(
                "D", "D – " + tr("Second tangent: second point"), tr("In the direction of travel.")
            ),
            radius_parameter(),
        ]

    def curve(self, run: Run, given: list[Point]) -> curves.Curve:
        """Fit the arc, or refuse points that are not in the direction of travel."""
        a, b, c, d = given
        return curves.between_lines(a, b, c, d, run.values.number("RADIUS"))

    def remarks(self, curve: curves.Curve, given: list[Point]) -> list[str]:
        """Say how far TK and KT lie from B and C, from which they are set out."""
        past_b, past_c = curves.ends_from_inner_points(curve, *given)
        return [
            tr(
                "In the direction of travel, TK lies {first:+.3f} m from B, and KT {second:+.3f} m "
                "from C.",
                first=past_b,
                second=past_c,
            )
        ]
