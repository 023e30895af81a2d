"""krovak:importterrain"""

from __future__ import annotations

from typing import Any

from ....core.formats.identify import FileKind
from ....core.i18n import tr
from ...crs.frames import crs_label
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.design_crs import design_crs, design_crs_parameter, may_be_krovak
from ...surveying.file_kinds import refusing_other_kinds
from ...surveying.terrain_input import checked_model
from .triangles import describe_model, triangle_outputs, write_model


class ImportTerrain(Algorithm):
    """Makes a layer of the triangles of a LandXML surface, as its designer joined them."""

    def about(self) -> About:
        return About(
            "importterrain",
            Group.TERRAIN,
            tr("Import a designer's surface (LandXML)"),
            tr(
                "Reads a surface of a LandXML file as a terrain model. The designer's triangles "
                "are kept as they are, and hidden ones are left out."
            ),
            "landxml, tin, civil 3d, design, povrch, dmt, pláň, projektovaný terén",
        )

    def definitions(self) -> list[Any]:
        return [
            p.file("INPUT", tr("LandXML file"), tr("With one surface or several.")),
            p.text(
                "SURFACE",
                tr("Surface"),
                tr("Its name, to take only one of several."),
                optional=True,
            ),
            design_crs_parameter(),
            *triangle_outputs(),
        ]

    def compute(self, run: Run) -> Results:
        from ....core.formats.landxml.surfaces import read_surface  # not needed as QGIS starts

        path, report = run.inputs.file("INPUT"), Report(run, self.about().title)
        with refusing_other_kinds(run, ["INPUT"], FileKind.LANDXML), run.log.part(0, 0.7):
            name = run.values.text("SURFACE")
            surface = read_surface(path, name, may_be_krovak(run), run.log.progress)
        crs = design_crs(run, surface.krovak, surface.declared)
        model = checked_model(run, surface.corners, surface.lines, path.name)
        with run.log.part(0.7, 1):
            results = write_model(run, model, crs)
        report.key_values((tr("File"), path.name), (tr("Surface"), surface.name))
        describe_model(report, model, crs_label(crs) if crs.isValid() else tr("local"))
        for note in surface.notes:
            report.note(note)
        report.write()
        return results
