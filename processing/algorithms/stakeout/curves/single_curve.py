"""What the ways to fix one curve share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.alignment.curves import Curve, Lengths, check_interval
from .....core.i18n import tr
from .....core.plane.places import Point
from .....core.units import GON
from ....running import parameters as p
from ....running.algorithm import Algorithm, Results
from ....running.run import Run
from ..given_points import GivenPoints, by_number_parameter, known_parameters
from .staked_axis import StakedAxis, axis_definitions

_NUMBERS = {"START": "A", "VERTEX": "VB", "MIDDLE": "M", "END": "B"}


def radius_parameter() -> p.Definition:
    """Define `RADIUS`, which is 200 m unless it is set."""
    return p.number("RADIUS", tr("Radius (m)"), tr("In the plane of the coordinates."), 200)


def transition_parameters() -> list[p.Definition]:
    """Define `TRANSITION` and `END_TRANSITION`, which `transitions_of` reads."""
    return [
        p.number(
            "TRANSITION",
            tr("Length of the transitions (m)"),
            tr("A clothoid at each end of the arc. 0 leaves them out."),
            0,
        ),
        *p.advanced(
            p.number(
                "END_TRANSITION",
                tr("Length of the second transition (m)"),
                tr("Only where it differs from the first."),
                optional=True,
            )
        ),
    ]


def transitions_of(run: Run) -> Lengths:
    """Return the lengths into and out of the arc. Without its own, the second is as the first."""
    first, second = run.values.number("TRANSITION"), run.values.optional_number("END_TRANSITION")
    return first, first if second is None else second


class SingleCurve(Algorithm):
    """Sets out one curve. A subclass says how that is fixed, in `about`, `inputs` and `curve`."""

    def inputs(self) -> list[p.Definition]:
        """Define the points that fix the curve, and then its other parameters."""
        raise NotImplementedError

    def curve(self, run: Run, given: list[Point]) -> Curve:
        """Return the curve of the `given` points, which are in the order of `inputs`."""
        raise NotImplementedError

    def remarks(self, curve: Curve, given: list[Point]) -> list[str]:
        """Return any sentences that the protocol should have before the curve's tables."""
        return []

    def definitions(self) -> list[Any]:
        has_transitions = any(definition.name() == "TRANSITION" for definition in self.inputs())
        more = [
            QgsProcessingOutputNumber("END_TANGENT_LENGTH", tr("Length of the second tangent (m)")),
            QgsProcessingOutputNumber("CIRCLE_LENGTH", tr("Length of the circular part (m)")),
        ]
        return [
            *known_parameters(),
            by_number_parameter(),
            *self.inputs(),
            *axis_definitions(),
            QgsProcessingOutputNumber("TANGENT_LENGTH", tr("Tangent length (m)")),
            QgsProcessingOutputNumber("ARC_LENGTH", tr("Arc length (m)")),
            QgsProcessingOutputNumber("EXTERNAL_DISTANCE", tr("External distance (m)")),
            QgsProcessingOutputNumber("CENTRAL_ANGLE", tr("Central angle (gon)")),
            QgsProcessingOutputNumber("CURVE_RADIUS", tr("Radius (m)")),
            *(more if has_transitions else []),
        ]

    def compute(self, run: Run) -> Results:
        names = [definition.name() for definition in self.inputs() if definition.type() == "point"]
        inputs = GivenPoints(run, clicked=names)
        given = [inputs.point(name, _NUMBERS.get(name)) for name in names]
        curve = self.curve(run, given)
        check_interval(curve.length, run.values.number("INTERVAL"))
        axis = StakedAxis(run, inputs.plane, self.about().title, [curve])
        axis.begin(given)
        for remark in self.remarks(curve, given):
            axis.report.note(remark)
        axis.curve(curve)
        axis.finish()
        more = {"END_TANGENT_LENGTH": curve.end_tangent, "CIRCLE_LENGTH": curve.circle_length}
        return {
            "TANGENT_LENGTH": curve.tangent,
            "ARC_LENGTH": curve.length,
            "EXTERNAL_DISTANCE": curve.external,
            "CENTRAL_ANGLE": abs(curve.turn) / GON,
            "CURVE_RADIUS": curve.radius,
            **(more if run.values.has("TRANSITION") else {}),
        }
