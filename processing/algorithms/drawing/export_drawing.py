"""krovak:exportdrawing"""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ....core.drawing.choices import LARGEST_SCALE, SMALLEST_SCALE
from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.mapping.layers import USUAL_SCALE
from ....core.text import listed
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from .parameters import drawn_parameters, language_parameter

if TYPE_CHECKING:
    from .plan_layers import PlanLayers


class ExportDrawing(Algorithm):
    """Writes the drawing of a job, or any vector layers, as a DXF for CAD."""

    adds_to_job = False

    def about(self) -> About:
        return About(
            "exportdrawing",
            Group.DRAWING,
            tr("Export a drawing to DXF"),
            tr(
                "Writes a job's drawing or any layers as a DXF for a designer: a layer for each "
                "kind of feature, symbols as named blocks, true arcs, line types and Czech "
                "letters.\n"
                "Points, numbers, heights and codes have layers of their own. Contours keep their "
                "heights, and the triangles of a terrain model become 3D faces."
            ),
            "dxf, cad, autocad, microstation, kokeš, výkres, uložit, polohopis, uložiť",
            "site-plan",
        )

    def definitions(self) -> list[Any]:
        return [
            *drawn_parameters(
                tr("A drawing from codes, contours, the cadastral map, or any of your own."), p.ANY
            ),
            p.integer(
                "MAP_SCALE",
                tr("Scale of the drawing"),
                tr("Such as 500 for 1:500. It gives symbols, dashes and texts their sizes."),
                USUAL_SCALE,
                LARGEST_SCALE,
                SMALLEST_SCALE,
            ),
            p.flag(
                "THREE_D",
                tr("In 3D"),
                tr("Otherwise the plan lies at Z = 0. In 3D, an arc that climbs becomes chords."),
            ),
            *p.advanced(
                p.flag(
                    "POSITIVE",
                    tr("Positive coordinates"),
                    tr("Otherwise they are -Y and -X, with which CAD has north up."),
                ),
                p.flag(
                    "SWAPPED",
                    tr("X as the first coordinate"),
                    tr("CAD then shows the drawing mirrored."),
                ),
                language_parameter(),
            ),
            p.file_output("OUTPUT", tr("Drawing"), tr("A DXF of release 12."), "DXF (*.dxf)"),
        ]

    def prepareAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Copy the layers' styles too, which a worker may not touch."""
        from .plan_layers import PlanLayers

        super().prepareAlgorithm(parameters, context, feedback)
        inputs, log = self._prepared[-1]
        is_3d = self.parameterAsBoolean(parameters, "THREE_D", context)
        self._gathered: list[PlanLayers] = []
        with suppress(KrovakError, OSError):  # `compute` meets it again, and can word it
            self._gathered.append(PlanLayers.gathered(inputs, context, log, is_3d))
        return True

    def compute(self, run: Run) -> None:
        from ....core.formats.cad.site_plan import DxfOptions, SitePlanDxf
        from ...reports.painted import text_width
        from .plan_layers import PlanContents, PlanLayers, nothing_to_draw

        flags = map(run.values.flag, ("THREE_D", "POSITIVE", "SWAPPED"))
        options = DxfOptions(int(run.values.number("MAP_SCALE")), *flags)
        layers = (
            self._gathered.pop()
            if self._gathered
            else PlanLayers.gathered(run.inputs, run.context, run.log, options.is_3d)
        )
        stage, contents = run.outputs.file("OUTPUT", ".dxf"), PlanContents(run, layers)
        features = [*contents.features, *contents.job_features()]
        if not features:
            raise nothing_to_draw()
        contents.warn_of_the_job()
        drawing = SitePlanDxf(options, contents.words, text_width)
        drawing.draw(features, run.log.progress)
        stage.write(drawing.writer.chunks())
        run.findings.extend(drawing.findings())
        run.log.info(
            tr(
                "The drawing is in {system}, with the axes {axes}. Its layers: {layers}",
                system=contents.plane.title,
                axes=options.axes,
                layers=listed(sorted(drawing.writer.layer_names.values()), 40),
            )
        )
