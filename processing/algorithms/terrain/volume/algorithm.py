"""The parameters of krovak:volume."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_file
from ....surveying.terrain_input import terrain_parameter


class Volume(Algorithm):
    """Computes cut and fill between two models, to a level, or of a heap above its outline."""

    def about(self) -> About:
        return About(
            "volume",
            Group.TERRAIN,
            tr("Volume of cut and fill"),
            tr(
                "Computes the exact cut and fill between the new state of the ground and an older "
                "model or a level, as a whole or by areas. Fill is where the new state is higher. "
                "The protocol has a map, and states what the models do not cover.\n"
                "For a heap or a pit that was measured once, give neither a model nor a level as "
                "the old state. Its base is then spanned over its outline."
            ),
            "earthwork, stockpile, excavation, kubatura, objem, výkop, násyp, hromada, skládka, "
            "deponie, zemní práce, kubatúra, zemné práce",
            "volumes-and-profiles",
        )

    def definitions(self) -> list[Any]:
        return [
            terrain_parameter(
                "TERRAIN",
                tr("New state"),
                tr("The triangles of a terrain model. Without them, the job's model."),
                optional=True,
            ),
            job_file(tr("Its terrain model is the new state, and it gets the report.")),
            p.source(
                "BASE",
                tr("Old state as a model"),
                tr("The triangles of the ground as it was before."),
                p.POLYGONS,
                optional=True,
            ),
            p.number(
                "LEVEL",
                tr("Old state as a level (m)"),
                tr("The height of a horizontal plane. Ground above it counts as fill."),
                optional=True,
            ),
            p.source(
                "AREAS",
                tr("Areas to compute"),
                tr("Polygons that each get their own result. For heaps, their outlines."),
                p.POLYGONS,
                p.LINES,
                optional=True,
            ),
            *p.advanced(
                p.field(
                    "NAME_FIELD",
                    tr("Field with the names of the areas"),
                    tr("Without it, the field name or parcel, or else the feature's id."),
                    "AREAS",
                    optional=True,
                )
            ),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Cut and fill"),
                tr("A feature for the cut and one for the fill of each area."),
                p.POLYGONS,
            ),
            p.sink(
                "UNCOVERED",
                tr("Not covered"),
                tr("What lacks the new state or the old, and so has no volume."),
                p.POLYGONS,
                optional=True,
            ),
            p.report(),
            QgsProcessingOutputNumber("CUT", tr("Cut (m³)")),
            QgsProcessingOutputNumber("FILL", tr("Fill (m³)")),
            QgsProcessingOutputNumber("UNCOVERED_AREA", tr("Not covered (m²)")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import compute_volume

        return compute_volume(run, self.about().title)
