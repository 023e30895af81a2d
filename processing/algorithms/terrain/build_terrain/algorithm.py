"""krovak:terrain"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_file
from ..triangles import triangle_outputs


class BuildTerrain(Algorithm):
    """Joins points and breaklines into triangles, and names the heights that look wrong."""

    layers_on_points = ("BREAKLINES", "BOUNDARY")

    def about(self) -> About:
        return About(
            "terrain",
            Group.TERRAIN,
            tr("Terrain model"),
            tr(
                "Joins points into triangles that follow every breakline, within a boundary and "
                "around its holes. It names the points that stand out from their neighbours, and "
                "the places with two heights.\nThe result is a layer in which you can delete a "
                "wrong triangle. Contours, volumes and profiles read that layer."
            ),
            "tin, dtm, dem, triangulation, breakline, surface, dmt, digitální model terénu, "
            "trojúhelníková síť, výškopis, hrany, digitálny model reliéfu, trojuholníková sieť",
        )

    def definitions(self) -> list[Any]:
        return [
            job_file(
                tr("Its codes say what is ground and what is an edge, and it gets the model.")
            ),
            p.source(
                "INPUT",
                tr("Points"),
                tr("With heights in Z or in the field h. Without them, the job's."),
                p.POINTS,
                optional=True,
            ),
            p.source(
                "BREAKLINES",
                tr("Breaklines"),
                tr(
                    "Edges of the ground, which no triangle crosses. A line without Z takes the "
                    "heights of the points that it is drawn through."
                ),
                p.LINES,
                p.POLYGONS,
                optional=True,
            ),
            p.source(
                "BOUNDARY",
                tr("Boundary of the model"),
                tr("Polygons, with holes for buildings or water. They need no heights."),
                p.POLYGONS,
                optional=True,
            ),
            p.number(
                "MAX_SIDE",
                tr("Longest outer side (m)"),
                tr("Without a boundary, triangles with a longer outer side are taken off the rim."),
                optional=True,
            ),
            *p.advanced(
                p.flag(
                    "DISCARD_EDITS",
                    tr("Discard edits of the job's triangles"),
                    tr("Without it, the triangles that you deleted stay away."),
                )
            ),
            *triangle_outputs(),
            QgsProcessingOutputNumber("ADVISED_SIDE", tr("Advised longest outer side (m)")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import build  # not needed as QGIS starts

        return build(run, self.about().title)
