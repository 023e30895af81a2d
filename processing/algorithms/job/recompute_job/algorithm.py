"""krovak:recomputejob"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_file


class RecomputeJob(Algorithm):
    """Runs again the steps that stand on something changed. It stores those steps by itself."""

    adds_to_job = False

    def about(self) -> About:
        return About(
            "recomputejob",
            Group.JOB,
            tr("Recompute all"),
            tr(
                "Computes again, in order, every step of a job that stands on a changed point or "
                "on a corrected field book: books, calculations, networks, levellings and plans. "
                "The report says which points moved and by how much.\n"
                "The whole recomputation is one step to undo. A step that cannot run again is "
                "named, and stays as it was."
            ),
            "update, refresh, přepočítat vše, přepočet, prepočítať všetko, prepočet",
        )

    def definitions(self) -> list[Any]:
        return [
            job_file(tr("Its steps are computed again where that is needed."), optional=False),
            p.report(),
            QgsProcessingOutputNumber("RECOMPUTED_COUNT", tr("Steps computed again")),
            QgsProcessingOutputNumber("FAILURE_COUNT", tr("Steps that could not run again")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import Recomputation

        self._changed_job = run.inputs.file("JOB")
        return Recomputation(run, self._changed_job).carry_out()
