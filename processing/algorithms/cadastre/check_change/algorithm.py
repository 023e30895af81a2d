"""krovak:checkchange"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.formats.identify import FileKind
from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.file_kinds import refusing_other_kinds


class CheckChange(Algorithm):
    """Applies any program's change VFK to its export, and shows on the map what is wrong."""

    def about(self) -> About:
        return About(
            "checkchange",
            Group.CADASTRE,
            tr("Check a change file (VFK)"),
            tr(
                "Applies the change file of a geometric plan, from any program, to the export from "
                "which it was made. Shows on the map what the cadastral office is known or likely "
                "to refuse, and gives the parcels as they will be.\n"
                "Passing is no promise of acceptance. The office's full list of checks is not "
                "published, and nobody has tried this check against a cadastral office."
            ),
            "vfk, nvf, change, check, validate, návrh změny, kontrola, geometrický plán, zpmz, "
            "iskn, návrh zmeny",
            page="change-check",
        )

    def definitions(self) -> list[Any]:
        return [
            p.file("INPUT", tr("Change file"), tr("A .vfk, or a ZIP with one.")),
            p.file(
                "EXPORT",
                tr("The office's export"),
                tr("The .vfk or ZIP from which the change file was made."),
            ),
            p.file(
                "SECOND",
                tr("Second file"),
                tr("The other file, where the map and the register came apart."),
                optional=True,
            ),
            p.sink("OUTPUT", tr("Findings"), tr("A point for each error and warning."), p.POINTS),
            p.sink(
                "PARCELS",
                tr("Parcels after the change"),
                tr("Those that the change touches."),
                p.POLYGONS,
                optional=True,
                by_default=True,
            ),
            p.report(),
            QgsProcessingOutputNumber("ERROR_COUNT", tr("Errors")),
            QgsProcessingOutputNumber("WARNING_COUNT", tr("Warnings")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import check_change_file

        kinds = (FileKind.CHANGE_VFK, FileKind.VFK, FileKind.RUIAN)
        with refusing_other_kinds(run, ["INPUT", "EXPORT", "SECOND"], *kinds):
            return check_change_file(run)
