"""krovak:exportpoints"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsWkbTypes

from ....core.arrays import floats
from ....core.geodesy.axes import to_east_north
from ....core.i18n import tr
from ....core.survey.plane import Point
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.point_layers import PointReader, point_source
from .list_output import ListOutput, output_parameters


class ExportPoints(Algorithm):
    def about(self) -> About:
        return About(
            "exportpoints",
            Group.POINTS,
            tr("Export coordinate list"),
            tr(
                "Writes a point layer as “number Y X H code note” with positive coordinates and "
                "legal rounding, for Groma, GEUS, Kokeš or a spreadsheet.\n"
                "Coordinates come from the geometry. The height is Z, or else the field h."
            ),
            "csv, txt, xlsx, groma, geus, kokeš, seznam souřadnic, uložit, zoznam súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *point_source(
                "INPUT", tr("Points"), tr("Without a number field, the feature's id serves.")
            ),
            p.crs("TARGET_CRS", tr("CRS of the list"), tr("Without it, the layer's own.")),
            *routing.route_parameters(),
            *output_parameters(),
        ]

    def compute(self, run: Run) -> None:
        source, target = run.inputs.layer("INPUT"), run.inputs.crs("TARGET_CRS")
        named = (
            run.values.text("INPUT_FIELD") not in ("", "point")
            or source.fields.lookupField("point") >= 0
        )
        if not named:
            run.log.warn(
                tr("The layer has no field “point”, so the features' ids serve as numbers.")
            )
        reader = PointReader(
            run, source, run.values.field("INPUT_FIELD", source, "point") if named else None
        )
        reprojector = routing.reprojector(run, routing.crs_of(source), target) if target else None
        output = ListOutput(run, target or source.crs)
        if reprojector and QgsWkbTypes.hasZ(source.wkb_type):
            run.log.warn(
                tr(
                    "Heights are not converted. For that, run “Reproject layer (official routes)” "
                    "first."
                )
            )

        def points() -> Iterator[Point]:
            for features in source.batches():
                shapes = list(map(QgsFeature.geometry, features))
                if reprojector:
                    shapes = reprojector.geometries_of(features, source)
                found = list(reader.read(features, shapes))
                east, north = to_east_north(
                    floats([q.y for q in found]), floats([q.x for q in found])
                )
                for point, first, second in zip(
                    found, *(a.tolist() for a in output.listed(east, north))
                ):
                    yield replace(point, y=first, x=second)

        output.write(points())
