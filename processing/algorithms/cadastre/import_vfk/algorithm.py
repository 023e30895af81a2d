"""krovak:importvfk"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.formats.identify import FileKind
from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.in_job import job_parameters


class ImportVfk(Algorithm):
    """Makes layers of the Czech cadastre's VFK, or of the parcels of RÚIAN."""

    def about(self) -> About:
        return About(
            "importvfk",
            Group.CADASTRE,
            tr("Import cadastral map (VFK, RÚIAN)"),
            tr(
                "Reads the Czech cadastre's exchange format: parcels with true arcs, their "
                "numbers, registered areas and quality codes; buildings, numbered points, lines "
                "and soil units. The free map alone serves too, and so do the parcels of RÚIAN.\n"
                "Owners are never read, and nothing is written beside the file."
            ),
            "vfk, vfr, ruian, cadastre, parcel, katastr, katastrální mapa, výměnný formát, "
            "parcely, bpej, kataster",
        )

    def definitions(self) -> list[Any]:
        def sink(name: str, title: str, help: str, kind: Any) -> p.Definition:
            return p.sink(name, title, help, kind, optional=True, by_default=True)

        return [
            p.file("INPUT", tr("VFK or RÚIAN file"), tr("A .vfk, an .xml or .gz, or their ZIP.")),
            p.file(
                "SECOND",
                tr("Second file"),
                tr("The other file, where the map and the register came apart."),
                optional=True,
            ),
            *job_parameters(),
            sink("PARCELS", tr("Parcels"), tr("One without an outline has a reason."), p.POLYGONS),
            sink("BUILDINGS", tr("Buildings"), tr("Those that the register knows."), p.POLYGONS),
            sink("POINTS", tr("Points"), tr("With full numbers and quality codes."), p.POINTS),
            sink("LINES", tr("Map lines"), tr("Inner lines, easements and others."), p.LINES),
            sink("SOILS", tr("Soil units"), tr("With their BPEJ codes."), p.POLYGONS),
            QgsProcessingOutputNumber("PARCEL_COUNT", tr("Parcels with an outline")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import import_vfk

        with refusing_other_kinds(run, ["INPUT", "SECOND"], FileKind.VFK, FileKind.RUIAN):
            return import_vfk(run)
