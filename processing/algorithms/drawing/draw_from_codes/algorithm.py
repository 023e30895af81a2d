"""krovak:drawfromcodes"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_file
from ....surveying.point_layers import point_source


class DrawFromCodes(Algorithm):
    """Draws lines and symbols from the codes of points, and from typed lines of their numbers."""

    def about(self) -> About:
        return About(
            "drawfromcodes",
            Group.DRAWING,
            tr("Draw from codes"),
            tr(
                "Draws lines, arcs, circles and symbols from the codes in the notes of points, "
                "such as “plot Z” and “plot K” for the start and the end of a fence. Further lines "
                "can be typed by their points, as in “plot: 1 2 (7) 5 10..14”.\n"
                "A bad code never stops the run: it is listed with its point. In a job, the "
                "drawing follows the points, and what you edit by hand is kept.\n"
                "The symbols are not claimed to conform with ČSN 01 3411."
            ),
            "field to finish, linework, kresba z kódů, automatická kresba, kódování, "
            "mapové značky, kresba z kódov, polohopis",
            "site-drawing",
        )

    def definitions(self) -> list[Any]:
        outputs = [
            p.sink("OUTPUT", tr("Lines of the drawing"), tr("Lines with true arcs."), p.LINES),
            p.sink(
                "SYMBOLS",
                tr("Symbols of the drawing"),
                tr("Symbols and lettered heights."),
                p.POINTS,
                optional=True,
                by_default=True,
            ),
            p.sink(
                "SLOPES",
                tr("Hachures of slopes"),
                tr("The strokes between the top and the foot of each slope."),
                p.LINES,
                optional=True,
                by_default=True,
            ),
        ]
        for output in outputs:
            output.setMetadata({p.IN_JOB: True})
        points = tr("Numbered points with their codes in the field note. Without them, the job's.")
        layer, numbers = point_source("INPUT", tr("Points"), points, optional=True)
        return [
            job_file(tr("Its points are drawn, and it gets the layers and the report.")),
            layer,
            p.file(
                "CODES",
                tr("Code table"),
                tr("A CSV file or Groma's .cod. Without it, the job's last table or the default."),
                optional=True,
            ),
            p.text(
                "LINES",
                tr("Typed lines"),
                tr("One a line, as in plot: 1 2 (7) 5 10..14. A job adds them to those it has."),
                optional=True,
                lines=True,
            ),
            p.integer(
                "MAP_SCALE",
                tr("Scale of the plan, 1 :"),
                tr("Symbols and hachures are sized for it. Without it, the job's last or 500."),
                None,
                50,
                10_000,
            ),
            *p.advanced(numbers, *_switches()),
            *routing.route_parameters(),
            *outputs,
            p.report(),
            QgsProcessingOutputNumber("LINE_COUNT", tr("Lines of the drawing")),
            QgsProcessingOutputNumber("SYMBOL_COUNT", tr("Symbols of the drawing")),
            QgsProcessingOutputNumber("SLIP_COUNT", tr("Slips in the codes")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import draw

        return draw(run)


def _switches() -> list[p.Definition]:
    return [
        p.flag(
            "JOIN_CODES",
            tr("Join points by their codes"),
            tr("Untick it if the notes only describe the points, and you type the lines."),
            True,
        ),
        p.flag(
            "GLUED_MARKS",
            tr("Marks may be glued to codes"),
            tr("Reads PLZ as the code PL with the mark Z, as Groma writes it."),
        ),
        p.flag(
            "FIRST_CODE_ONLY",
            tr("Only the first code of a note counts"),
            tr("The other words are marks or a remark."),
        ),
        p.flag(
            "DECIMETRES",
            tr("Heights of soft ground in decimetres"),
            tr("Heights of roads, walls and manholes stay in centimetres."),
        ),
        p.flag("SHORT_HEIGHTS", tr("Heights without the hundreds"), tr("Letters 256.15 as 56.15.")),
        p.flag(
            "REPLACE_LINES",
            tr("Replace the job's typed lines"),
            tr("The lines typed here take the place of all that were typed before."),
        ),
        p.flag(
            "DISCARD_EDITS",
            tr("Discard edits of the job's drawing"),
            tr("What you changed or deleted is drawn anew. Features that you added stay."),
        ),
    ]
