"""krovak:checkdtm"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ..shared import check_caveat, schema_parameter


class CheckDtm(Algorithm):
    """Applies any program's change to the downloaded state, and shows what is wrong on the map."""

    def about(self) -> About:
        return About(
            "checkdtm",
            Group.TECHNICAL_MAP,
            tr("Check a change of the technical map (JVF DTM)"),
            tr(
                "Runs the regions' checks of attributes and topology on a change file from any "
                "program. Shows each finding on the map, and lists what it could not check."
            )
            + f"\n{check_caveat()}",
            "dtm, jvf, dmvs, zps, gad, check, validate, topology, kontrola, topologie, digitální "
            "technická mapa, změnový soubor",
            page="technical-map-check",
        )

    def definitions(self) -> list[Any]:
        state = tr(
            "The download from which the change was made. Without it, the file's objects are "
            "compared only with each other."
        )
        return [
            p.file("INPUT", tr("Change file"), tr("A .jvf.xml, or a ZIP with one.")),
            p.file("STATE", tr("Downloaded state"), state, optional=True),
            *p.advanced(schema_parameter()),
            p.sink("OUTPUT", tr("Findings"), tr("A point for each error and warning."), p.POINTS),
            p.report(),
            QgsProcessingOutputNumber("ERROR_COUNT", tr("Errors")),
            QgsProcessingOutputNumber("WARNING_COUNT", tr("Warnings")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import check_dtm_file

        return check_dtm_file(run)
