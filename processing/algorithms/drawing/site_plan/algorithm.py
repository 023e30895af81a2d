"""krovak:siteplan"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from .....core.drawing.choices import LARGEST_SCALE, SMALLEST_SCALE
from .....core.drawing.page import PAPER_SIZES
from .....core.i18n import tr, tr_later
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ..parameters import drawn_parameters, language_parameter

PLAN, SKETCH = tr_later("plan"), tr_later("sketch")


class SitePlan(Algorithm):
    """Lays a drawing out on sheets, prints them, and leaves the layout in the project."""

    on_main_thread = True
    adds_to_job = False
    _keep: Callable[[], None] | None = None

    def about(self) -> About:
        return About(
            "siteplan",
            Group.DRAWING,
            tr("Site plan or measuring sketch"),
            tr(
                "Prints a job's drawing or any layers to a PDF, with a frame, grid crosses, north, "
                "a legend of what is used and a title block, on as many sheets as the scale "
                "needs.\n"
                "The measuring sketch shows the job's stations, sights and point numbers in place "
                "of the heights.\n"
                "The layout stays under Project > Layouts, where you can finish it by hand."
            ),
            "print, layout, pdf, polohopis, výškopis, situace, měřický náčrt, tisk, rozpiska, "
            "situácia, meračský náčrt, tlač",
            "site-plan",
        )

    def definitions(self) -> list[Any]:
        layers = tr(
            "They print in their own styles, with the first on top and all under a job's drawing."
        )
        scale = tr("Such as 500 for 1:500. Without it, one from 1:200 to 1:1000 is chosen.")
        details = tr(
            "A line for each, as in firm = Geo s.r.o. or verified_on = 3. 5. 2026. The manual "
            "lists the keys. The firm and the verifier default to those that QGIS remembers."
        )
        return [
            *drawn_parameters(layers, QgsProcessing.SourceType.TypeMapLayer),
            p.choice(
                "KIND",
                tr("Kind of sheet"),
                tr("The plan is for the designer, and the sketch shows how it was measured."),
                (PLAN, SKETCH),
                PLAN,
            ),
            p.integer(
                "MAP_SCALE", tr("Scale of the drawing"), scale, None, LARGEST_SCALE, SMALLEST_SCALE
            ),
            p.guessed(
                "PAPER_SIZE",
                tr("Paper of the drawing"),
                tr("A drawing that does not fit goes on several pages."),
                PAPER_SIZES,
            ),
            p.text(
                "TITLE",
                tr("Name in the title block"),
                tr("Without it, the name of the job."),
                optional=True,
            ),
            *p.advanced(
                p.text(
                    "JOB_NUMBER",
                    tr("Job number"),
                    tr("It goes into the title block."),
                    optional=True,
                ),
                p.text("DETAILS", tr("Details for the papers"), details, optional=True, lines=True),
                p.extent(
                    "EXTENT",
                    tr("Extent"),
                    tr("What the sheets must cover. Without it, the whole drawing."),
                ),
                language_parameter(),
            ),
            p.file_output("OUTPUT", tr("Sheets"), tr("Print it at its true size."), "PDF (*.pdf)"),
            QgsProcessingOutputString("LAYOUT", tr("Name of the layout")),
            QgsProcessingOutputNumber("PAGE_COUNT", tr("Pages")),
            QgsProcessingOutputNumber("SCALE", tr("Scale of the drawing")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import SitePlanRun

        plan = SitePlanRun(run, run.values.choice("KIND") == SKETCH)
        results = plan.make()
        self._keep = plan.keep
        return results

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        """The project gets the layout only when its PDF is in place."""
        try:
            results = super().processAlgorithm(parameters, context, feedback)
            if results and self._keep:
                self._keep()
            return results
        finally:
            self._keep = None
            del parameters, context, feedback  # a traceback would keep them
