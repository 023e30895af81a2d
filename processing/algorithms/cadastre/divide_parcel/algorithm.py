"""krovak:divideparcel"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_parameters


class DivideParcel(Algorithm):
    """Finds the line that cuts a given area off each parcel. Its work is imported on first use."""

    def about(self) -> About:
        return About(
            "divideparcel",
            Group.CADASTRE,
            tr("Cut off a given area"),
            tr(
                "Finds the straight line that cuts a given area off a parcel, parallel to a line "
                "or through a point. The parcel may be concave, and have holes and arcs.\n"
                "The line's ends are rounded to centimetres, and the areas are those that remain "
                "after that. Give the line to “Geometric plan”."
            ),
            "divide, split, subdivision, dělení pozemku, oddělení výměry, parcelace, delenie",
        )

    def definitions(self) -> list[Any]:
        return [
            p.parcels("INPUT", tr("Parcel"), tr("Select one, or each is divided.")),
            p.number("AREA", tr("Area to cut off (m²)"), tr("From coordinates, in the plane.")),
            p.source(
                "PARALLEL_TO",
                tr("Parallel to a line"),
                tr("One straight line. The area is cut off at the end that is nearer to it."),
                p.LINES,
                optional=True,
            ),
            p.point("THROUGH", tr("Through a point"), tr("On, in or outside the parcel."), True),
            p.integer(
                "SOLUTION",
                tr("Solution"),
                tr("There are usually two. 2 cuts the area off on the other side."),
                1,
                1,
                999,
            ),
            p.flag(
                "ONE_PIECE",
                tr("Cut off one piece"),
                tr("The line does not go on through the other arms of a concave parcel."),
            ),
            *job_parameters(makes_points=False),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Dividing line"),
                tr("A feature for each stretch inside the parcel."),
                p.LINES,
            ),
            p.report(),
            QgsProcessingOutputNumber("AREA_CUT", tr("Area cut off (m²)")),
            QgsProcessingOutputNumber("AREA_LEFT", tr("Area left (m²)")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import divide_parcels

        return divide_parcels(run)
