"""krovak:renumberpoints"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError
from ....core.i18n import label, tr
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...running.typed_input import typed_lines
from ...surveying.in_job import job_file


class RenumberPoints(Algorithm):
    """Gives a job's points other numbers, as one step that all earlier steps follow."""

    def about(self) -> About:
        return About(
            "renumberpoints",
            Group.JOB,
            tr("Renumber points of a job"),
            tr(
                "Gives points of a job other numbers. Their field books and calculations follow, "
                "so the old numbers do not come back when the job is computed again.\n"
                "All lines act at once, so two points may swap their numbers. A range keeps "
                "its gaps."
            ),
            "rename, přečíslovat body, přečíslování, prečíslovať body, prečíslovanie",
        )

    def definitions(self) -> list[Any]:
        help = tr("A line for each point or range: 3 = 33, or 1..20 = 101.")
        return [
            job_file(tr("Its points are renumbered."), optional=False),
            p.text("NUMBERS", tr("Old and new numbers"), help, lines=True),
            QgsProcessingOutputNumber("RENUMBERED_COUNT", tr("Renumbered points")),
        ]

    def compute(self, run: Run) -> Results:
        from ...jobs.editing import renumber, typed_pairs

        pairs = typed_pairs(run.inputs.file("JOB"), typed_lines(run, "NUMBERS"), label("NUMBERS"))
        if not pairs or run.job is None:
            raise KrovakError(
                tr("Write the old number and then the new one, as in 3 = 33 or 1..20 = 101.")
            )
        report = Report(run, tr("Renumbered points"))
        report.blocks += renumber(run.job, pairs).blocks
        report.write()
        return {"RENUMBERED_COUNT": len(pairs)}
