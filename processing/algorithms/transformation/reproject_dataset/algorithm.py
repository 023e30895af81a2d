"""krovak:reprojectdataset"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run


class ReprojectDataset(Algorithm):
    """Gives a whole GeoPackage, DXF or folder again, the same in all but its coordinates."""

    def about(self) -> About:
        return About(
            "reprojectdataset",
            Group.TRANSFORMATION,
            tr("Reproject GeoPackage, DXF or folder"),
            tr(
                "Makes the same dataset in another CRS, by the official routes. A GeoPackage keeps "
                "all its tables, keys, relations and styles. A DXF keeps its layers, texts, blocks "
                "and arcs. In a folder, vectors, rasters and point clouds are converted, and other "
                "files are copied.\n"
                "The input is never changed. A table says what became of each file and layer.\n"
                "This program is not approved by ČÚZK for cadastral work."
            ),
            "transform, batch, directory, gpkg, shapefile, cad, drawing, transformace, hromadná, "
            "složka, výkres, transformácia, priečinok",
            "datasets",
        )

    def definitions(self) -> list[Any]:
        target, source = routing.crs_parameters()
        source.setFlags(target.flags())  # a drawing always needs it
        source_help = tr(
            "The CRS of data that name none, such as a DXF. If all data name one, it replaces "
            "theirs."
        )
        return [
            p.file(
                "INPUT",
                tr("GeoPackage or DXF"),
                tr("The path of a folder may stand here too."),
                optional=True,
            ),
            p.folder("INPUT_FOLDER", tr("Or a whole folder"), tr("With all its subfolders.")),
            p.helped(source, source_help),
            target,
            routing.country_parameter(),
            *routing.height_parameters(),
            *p.advanced(
                routing.epoch_parameter(),
                routing.assumed_height_parameter(),
                routing.approximate_parameter(),
            ),
            p.file_output(
                "OUTPUT",
                tr("Reprojected file or folder"),
                tr("Of the same kind as the input. For a folder, type its name."),
                tr("All files (*)"),
            ),
            p.sink(
                "FILES",
                tr("Converted files"),
                tr("A table of what became of each file and layer."),
                p.TABLE,
                optional=True,
                by_default=True,
            ),
            QgsProcessingOutputNumber("LAYER_COUNT", tr("Converted layers")),
            QgsProcessingOutputNumber("FAILED_COUNT", tr("Files that failed")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import reproject_dataset

        return reproject_dataset(run)
