"""The parameters of krovak:identicalpoints."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_parameters
from ....surveying.point_layers import point_source


class IdenticalPoints(Algorithm):
    """Tests how a survey is tied to the cadastral map."""

    def about(self) -> About:
        return About(
            "identicalpoints",
            Group.CADASTRE,
            tr("Test of identical points"),
            tr(
                "Tests the points by which a survey is tied to the cadastral map: each by its "
                "quality code, and their distances from each other.\n"
                "It names every surveyed point outside the circle of § 75(4) of the Czech decree. "
                "No point is moved."
            ),
            "tie, connection, identické body, připojení na identické body, ověření, kružnice",
            "boundary-staking",
        )

    def definitions(self) -> list[Any]:
        old, old_field = point_source(
            "CONTROL",
            tr("Points of the map"),
            tr("In place of the export. Their field “quality” gives the codes."),
            optional=True,
        )
        measured, measured_field = point_source(
            "MEASURED",
            tr("Measured points"),
            tr("Numbered points in any CRS. Without them, those of the job."),
            optional=True,
        )
        pairs = tr(
            "A line for each: the point of the map, = and the measured one, as in 675-442 = 4001."
        )
        details = tr(
            "Those that must lie in the circle, as in 1..12. Without it, all measured points apart "
            "from auxiliary and control points."
        )
        record = tr("The number of the survey record (ZPMZ).")
        return [
            p.file(
                "EXPORT",
                tr("The office's export"),
                tr("The VFK or ZIP that the office gave. Without it, the one that the job keeps."),
                True,
            ),
            old,
            p.known_by(measured, "point", without=("is_marked", "state", "parcels")),
            p.text("IDENTICAL", tr("Identical points"), pairs, lines=True),
            p.text("NUMBERS", tr("Surveyed detail points"), details, optional=True),
            *job_parameters(makes_points=False),
            *p.advanced(
                p.file(
                    "SECOND",
                    tr("Second file"),
                    tr("The other file, where the export came as two."),
                    True,
                ),
                p.from_job("record", p.text("RECORD", tr("Survey record"), record, optional=True)),
                old_field,
                measured_field,
            ),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Identical points"),
                tr("The points of the map, with measured less map."),
                p.POINTS,
            ),
            p.sink(
                "CIRCLE",
                tr("Circle of the identical points"),
                tr("The surveyed points must lie within it."),
                p.POLYGONS,
                optional=True,
                by_default=True,
            ),
            p.report(),
            *p.verdict_outputs(),
            QgsProcessingOutputNumber("OUTSIDE_COUNT", tr("Points outside the circle")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import tie_survey

        return tie_survey(run, self.about().title)
