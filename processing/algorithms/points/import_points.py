"""krovak:importpoints"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsWkbTypes

from ....core.i18n import tr
from ...layers.fields import make_fields, new_features, with_nulls
from ...layers.point_style import numbered_points
from ...layers.vertices import points
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.point_layers import POINT_COLUMNS
from .list_input import ListInput
from .list_parameters import list_parameters, rejected_parameter


class ImportPoints(Algorithm):
    def about(self) -> About:
        return About(
            "importpoints",
            Group.POINTS,
            tr("Import coordinate list"),
            tr(
                "Reads a list of “number Y X H” as surveyors save it, with no settings, and puts "
                "the points in the right quadrant with their numbers as text. It also reads "
                "latitude and longitude, local coordinates and spreadsheets.\n"
                "The log says what was found. A bad row stops the import with its line number, "
                "unless you ask for the rejected rows."
            ),
            "csv, txt, xlsx, groma, geus, kokeš, gnss, seznam souřadnic, načíst, zoznam súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *list_parameters(),
            p.sink(
                "OUTPUT",
                tr("Points"),
                tr("In the CRS of the list, with Z if it has heights."),
                p.POINTS,
            ),
            rejected_parameter(),
            QgsProcessingOutputNumber("IMPORTED_COUNT", tr("Imported points")),
            QgsProcessingOutputNumber("REJECTED_COUNT", tr("Rejected rows")),
        ]

    def compute(self, run: Run) -> Results:
        given = ListInput(run)
        kind = QgsWkbTypes.Type.PointZ if given.has_heights else QgsWkbTypes.Type.Point
        sink = run.outputs.layer(
            "OUTPUT", make_fields(POINT_COLUMNS), kind, given.crs, numbered_points
        )
        for rows in given.batches():
            shapes = points(rows.east, rows.north, rows.h if given.has_heights else None)
            numbers = map(with_nulls, (rows.y, rows.x, rows.h))
            sink.add(new_features(shapes, rows.numbers, *numbers, rows.qualities, rows.notes))
        return {
            "IMPORTED_COUNT": given.findings.count,
            "REJECTED_COUNT": given.findings.rejected_count,
        }
