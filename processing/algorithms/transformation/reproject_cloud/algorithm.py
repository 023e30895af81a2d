"""krovak:reprojectcloud"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run


class ReprojectCloud(Algorithm):
    """Moves every point of a LAS or LAZ file by the official routes, and keeps all else."""

    def about(self) -> About:
        return About(
            "reprojectcloud",
            Group.TRANSFORMATION,
            tr("Reproject point cloud (official routes)"),
            tr(
                "Reprojects a laser scan or a drone's point cloud by the official routes, and "
                "converts its heights, such as ellipsoidal ones to Bpv. Classes, colours, times "
                "and all other values of the points stay as they are.\n"
                "LAS works everywhere. LAZ needs a QGIS with the PDAL tools, 3.32 or later.\n"
                "ČÚZK's tiles name no CRS. For them, set the source CRS to EPSG:5514."
            ),
            "las, laz, lidar, laser, scan, drone, dmr, mračno bodů, sken, dron, transformace, "
            "mračno bodov, transformácia",
            "clouds",
        )

    def definitions(self) -> list[Any]:
        target_crs, source_crs = routing.crs_parameters()
        source_crs.setFlags(target_crs.flags())  # in plain view, as many clouds name no CRS
        return [
            p.file("INPUT", tr("Point cloud"), tr("A LAS file of version 1.0 to 1.4, or a LAZ.")),
            target_crs,
            source_crs,
            routing.country_parameter(
                tr("Whose route to use. “auto” takes that of the first point for the whole cloud.")
            ),
            *routing.height_parameters(),
            routing.epoch_parameter(),
            *p.advanced(routing.assumed_height_parameter(), routing.approximate_parameter()),
            p.file_output(
                "OUTPUT",
                tr("Reprojected"),
                tr("The same points in the same order, as LAS or LAZ."),
                "LAS (*.las);;LAZ (*.laz)",
            ),
            QgsProcessingOutputNumber("POINT_COUNT", tr("Transformed points")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import compute  # not needed as QGIS starts

        return compute(run)
