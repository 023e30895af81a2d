"""The parameters of krovak:comparewithdesign."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr, tr_later
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_file
from ....surveying.point_layers import point_source

BY_NUMBER, BY_NEARNESS = _MATCHES = tr_later("by number"), tr_later("by nearness")


class CompareWithDesign(Algorithm):
    """Tests staked or built points against their design, by the user's tolerances."""

    def about(self) -> About:
        return About(
            "comparewithdesign",
            Group.STAKEOUT,
            tr("Compare with the design"),
            tr(
                "Compares staked or built points with their design, in position and in height, by "
                "your tolerances. The protocol has a sketch of the deviations.\n"
                "Points are matched by number, to which the instrument may have added a prefix, a "
                "suffix or a constant, or by nearness. Those without a match are named."
            ),
            "as staked, as built, tolerance, deviations, kontrola vytyčení, protokol o vytyčení, "
            "odchylky, skutečné provedení, kontrola vytýčenia, odchýlky",
            "site",
        )

    def definitions(self) -> list[Any]:
        help = tr("Numbered points in any CRS. Without them, those of the job.")
        return [
            *point_source("DESIGN", tr("Design points"), help, optional=True),
            *point_source("MEASURED", tr("Measured points"), help, optional=True),
            job_file(tr("Its points serve for a layer that is left out, and it gets the report.")),
            p.number(
                "TOLERANCE",
                tr("Tolerance in position (m)"),
                tr("The largest allowed horizontal distance from the design, such as 0.02."),
            ),
            p.number(
                "HEIGHT_TOLERANCE",
                tr("Tolerance in height (m)"),
                tr("Up or down. Without it, heights are listed but not judged."),
                optional=True,
            ),
            p.choice(
                "MATCH",
                tr("Matching of points"),
                tr("Nearness serves where the measured points have numbers of their own."),
                _MATCHES,
                BY_NUMBER,
            ),
            *p.advanced(
                p.text(
                    "PREFIX",
                    tr("Prefix of staked points"),
                    tr("With “V”, the point V101 is compared with 101."),
                    optional=True,
                ),
                p.text(
                    "SUFFIX",
                    tr("Suffix of staked points"),
                    tr("With “_stk”, the point 101_stk is compared with 101."),
                    optional=True,
                ),
                p.integer(
                    "ADDED",
                    tr("Constant added to their numbers"),
                    tr("With 1000, the point 1101 is compared with 101."),
                    0,
                    0,
                    10**9,
                ),
                p.number(
                    "RADIUS",
                    tr("Search radius (m)"),
                    tr("For matching by nearness: how far from its design a point may lie."),
                    0.5,
                ),
            ),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Deviations from the design"),
                tr("The design points, with measured less design."),
                p.POINTS,
            ),
            p.report(),
            *p.verdict_outputs(),
            QgsProcessingOutputNumber("UNMEASURED_COUNT", tr("Design points not measured")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import compare

        return compare(run, self.about().title, run.values.choice("MATCH") == BY_NEARNESS)
