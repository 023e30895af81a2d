"""krovak:exportpoints"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from .....core.arrays import floats
from .....core.errors import KrovakError
from .....core.geodesy.axes import to_east_north
from .....core.i18n import tr
from .....core.job.design_points import DesignPoint, is_designed
from .....core.job.details import with_code
from .....core.job.determinations import GIVEN, is_same_place
from .....core.plane.places import Point
from .....core.points.numbers import Numbering, number_key
from .....core.text import listed
from ....layers.fields import as_text
from ....layers.input_layer import InputLayer
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from ....surveying.point_layers import PointReader, point_source
from .output import ListOutput, output_parameters


class ExportPoints(Algorithm):
    """Writes a point layer as a list, a DXF or a file for an instrument, with each number once."""

    def about(self) -> About:
        return About(
            "exportpoints",
            Group.POINTS,
            tr("Export coordinate list"),
            tr(
                "Writes a point layer as “number Y X H code note” with positive coordinates and "
                "legal rounding, for Groma, GEUS, Kokeš or a spreadsheet.\n"
                "Coordinates come from the geometry. The height is Z, or else the field h.\n"
                "A DXF has the points in 3D, and their numbers, heights and notes on layers of "
                "their own."
            ),
            "csv, txt, xlsx, dxf, gsi, sdr, landxml, leica, sokkia, groma, geus, kokeš, "
            "seznam souřadnic, uložit, zoznam súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *point_source(
                "INPUT", tr("Points"), tr("Without a number field, the feature's id serves.")
            ),
            p.crs("TARGET_CRS", tr("CRS of the list"), tr("Without it, the layer's own.")),
            p.from_job(
                "cadastral_area",
                p.text(
                    "CADASTRAL_AREA",
                    tr("Cadastral area"),
                    tr("Its code. With the survey record, it makes short numbers full."),
                    optional=True,
                ),
            ),
            p.from_job(
                "record",
                p.text(
                    "RECORD",
                    tr("Survey record"),
                    tr("The number of the survey record (ZPMZ)."),
                    optional=True,
                ),
            ),
            p.from_job(
                "quality",
                p.integer(
                    "QUALITY",
                    tr("Quality code"),
                    tr(
                        "For points that have none, apart from auxiliary ones and a job's given "
                        "and design points."
                    ),
                    None,
                    1,
                    8,
                ),
            ),
            *p.advanced(
                p.flag(
                    "ALLOW_REPEATS",
                    tr("Allow a number more than once"),
                    tr("For a list of measurements. A list of points has each number once."),
                )
            ),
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

        finish = _Finish(run, source)

        def points() -> Iterator[Point]:
            for features in source.batches():
                shapes = list(map(QgsFeature.geometry, features))
                if reprojector:
                    shapes = reprojector.geometries_of(features, source)
                found = finish.distinct(finish.points(reader, features, shapes))
                east, north = to_east_north(
                    floats([point.y for point in found]), floats([point.x for point in found])
                )
                for point, first, second in zip(
                    found, *(a.tolist() for a in output.listed(east, north))
                ):
                    yield replace(point, y=first, x=second)

        output.write(points())


class _Finish:
    """Makes numbers full and sets quality codes where the user has asked for that, and keeps a
    number from being written twice."""

    def __init__(self, run: Run, source: InputLayer) -> None:
        area, record = run.values.text("CADASTRAL_AREA"), run.values.text("RECORD")
        self._numbering = Numbering.of(area, record)
        self._origin = source.fields.lookupField("origin")
        self._method = source.fields.lookupField("method") if self._origin >= 0 else -1
        if area or record:
            self._numbering.check_complete()
        self._quality = int(run.values.number("QUALITY")) if run.values.given("QUALITY") else None
        self._short: list[str] = []
        self._name, self._allows_repeats = source.name, run.values.flag("ALLOW_REPEATS")
        self._written: dict[str, Point] = {}
        self._repeated: list[str] = []
        self._is_empty = True
        run.log.at_end(lambda: self._log(run))

    def points(
        self, reader: PointReader, features: Sequence[QgsFeature], shapes: Sequence[QgsGeometry]
    ) -> list[Point]:
        if not (self._numbering.prefix or self._quality or self._method >= 0):
            return list(reader.read(features, shapes))
        found = []
        for feature, point in reader.with_features(features, shapes):
            origin = as_text(feature[self._origin]) if self._origin >= 0 else ""
            number = self._numbering.full(point.number, origin == GIVEN)
            if len(number) < 12:
                self._short.append(number)
            if self._method >= 0 and is_designed(origin, as_text(feature[self._method])):
                point = DesignPoint(**vars(point))
            elif self._quality:
                point = with_code(point, self._quality, origin == GIVEN)
            found.append(point if number == point.number else replace(point, number=number))
        return found

    def distinct(self, points: list[Point]) -> list[Point]:
        """Leave out a point that only repeats an earlier one. Two places of one number are refused,
        since the reader of the list would take either."""
        self._is_empty = self._is_empty and not points
        if self._allows_repeats:
            return points
        kept = []
        for point in points:
            first = self._written.setdefault(number_key(point.number), point)
            if first is point or not point.number:
                kept.append(point)
            elif is_same_place(first, point) and (first.quality, first.note) == (
                point.quality,
                point.note,
            ):
                self._repeated.append(point.number)
            else:
                raise KrovakError(
                    tr(
                        "{layer} has two different points that would both get the number {number}. "
                        "Delete or renumber one. To list both, set ALLOW_REPEATS.",
                        layer=self._name,
                        number=point.number,
                    )
                )
        return kept

    def _log(self, run: Run) -> None:
        if self._is_empty:
            run.log.warn(tr("There is no point to write, so the file is empty."))
        if self._repeated:
            run.log.warn(
                tr(
                    "These points stand more than once with the same values, and were written "
                    "once: {numbers}",
                    numbers=listed(self._repeated),
                )
            )
        if self._numbering.prefix and self._short:
            run.log.warn(
                tr(
                    "Numbers that stay as they are, being of given points or of another form: "
                    "{numbers}",
                    numbers=listed(self._short),
                )
            )
