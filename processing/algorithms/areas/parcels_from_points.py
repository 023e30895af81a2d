"""krovak:parcelsfrompoints"""

from __future__ import annotations

from collections import Counter
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes

from ....core.errors import KrovakError
from ....core.formats.lists.parcels import read_parcel
from ....core.geodesy.axes import to_east_north, to_yx
from ....core.i18n import tr
from ....core.plane.formatting import metres
from ....core.plane.places import Point, distance
from ....core.points.register import PointRegister
from ....core.points.typed_lines import ListedCorner
from ....core.text import listed
from ...layers.fields import make_fields, new_features
from ...layers.vertices import Vertices
from ...reports.document import Report
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...running.typed_input import rows_of, rows_parameters
from ...surveying.chosen_rules import ChosenRules, rule_parameters
from ...surveying.in_job import job_parameters
from ...surveying.point_layers import duplicates_note, keep_known, point_source, read_known
from ...surveying.polygon_measures import measure_polygons
from .area_protocol import AREA_COLUMNS, AreaProtocol
from .parcel_areas import style_areas

_Rings = list[list[ListedCorner]]


class ParcelsFromPoints(Algorithm):
    """Draws parcels from lists of point numbers, and gives them their legal areas."""

    def about(self) -> About:
        return About(
            "parcelsfrompoints",
            Group.AREAS,
            tr("Parcels from point numbers"),
            tr(
                "Joins numbered points into parcels and computes their legal areas, with a "
                "protocol. Write one parcel a line, such as “123/4: 1 2 5 4”.\n"
                "“10..14” counts from 10 to 14, “2 (7) 5” is an arc from 2 through 7 to 5, and a "
                "bar starts a hole. A parcel with an unknown point is kept, with a reason."
            ),
            "polygon from points, area, výměra ze souřadnic, parcela, výmera zo súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *job_parameters(makes_points=False),
            *point_source("POINTS", tr("Points"), tr("Numbered points in any CRS."), optional=True),
            *rows_parameters("PARCELS", tr("Parcels"), tr("One a line: 123/4: 1 2 5 4")),
            *rule_parameters(),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT", tr("Parcels"), tr("One polygon for each line, with its area."), p.POLYGONS
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        parcels = [read_parcel(row) for row in rows_of(run, "PARCELS", False)]
        chosen = ChosenRules(run)
        register, plane = read_known(run, "POINTS")
        report = Report(run, tr("Protocol of parcel areas"))
        names = [name for name, _ in parcels]
        curved = any(corner.is_middle for _, rings in parcels for ring in rings for corner in ring)
        shapes, qualities, faults, used = [], [], {}, []
        for index, (_, rings) in enumerate(run.log.each(parcels, len(parcels))):
            try:
                corners = _corners(rings, register)
                shapes.append(_polygon(rings, register, curved))
            except KrovakError as fault:
                corners, faults[index] = [], str(fault)
                shapes.append(QgsGeometry())
            used += corners
            codes = {point.quality or chosen.default_code for point in corners} or {
                chosen.default_code
            }
            qualities.append(" ".join(map(str, codes)))
        keep_known(run, "POINTS", list(dict.fromkeys(used)))
        measures, reasons = measure_polygons(shapes)
        protocol = AreaProtocol(run, chosen, report)
        values = protocol.columns(
            measures, measures.whole(), {**reasons, **faults}, qualities, None, names.__getitem__
        )
        kind = QgsWkbTypes.Type.CurvePolygon if curved else QgsWkbTypes.Type.Polygon
        fields = make_fields({"parcel": str, **AREA_COLUMNS, "reason": str})
        style = partial(style_areas, label='"parcel" || \'\\n\' || "area_m2"')
        run.outputs.layer("OUTPUT", fields, kind, plane.crs, style).add(
            new_features(shapes, names, *values)
        )
        _list_numbers(report, parcels, register)
        report.key_values((tr("Coordinate system"), plane.title))
        protocol.write(compared=False)
        if report.wanted:
            _details(
                report,
                [(*parcel, shape) for parcel, shape in zip(parcels, shapes) if shape],
                register,
            )
        report.write()


def _corners(rings: _Rings, register: PointRegister) -> list[Point]:
    missing = [corner.number for ring in rings for corner in ring if corner.number not in register]
    if missing:
        raise KrovakError(
            tr(
                "Points that are not in {layer}: {numbers}",
                layer=register.origin,
                numbers=listed(missing),
            )
        )
    return [register[corner.number] for ring in rings for corner in ring]


def _polygon(rings: _Rings, register: PointRegister, curved: bool) -> QgsGeometry:
    def path(corners: list[ListedCorner]) -> str:
        places = (to_east_north(register[c.number].y, register[c.number].x) for c in corners)
        return "(" + ", ".join(f"{east!r} {north!r}" for east, north in places) + ")"

    def compound(ring: list[ListedCorner]) -> str:
        pieces = [
            "CIRCULARSTRING " + path(ring[i : i + 3])
            if ring[i + 1].is_middle
            else path(ring[i : i + 2])
            for i in range(len(ring) - 1)
            if not ring[i].is_middle
        ]
        return f"COMPOUNDCURVE ({', '.join(pieces)})"

    parts = ", ".join((compound if curved else path)([*ring, ring[0]]) for ring in rings)
    return QgsGeometry.fromWkt(f"{'CURVEPOLYGON' if curved else 'POLYGON'} ({parts})")


def _list_numbers(
    report: Report, parcels: list[tuple[str, _Rings]], register: PointRegister
) -> None:
    """Name the points that are missing, and the parcels and points that stand twice."""
    used = dict.fromkeys(corner.number for _, rings in parcels for ring in rings for corner in ring)
    if missing := [number for number in used if number not in register]:
        report.alert(
            tr(
                "Points that are not in {layer}: {numbers}",
                layer=register.origin,
                numbers=listed(missing, 200),
            )
        )
    if twice := [name for name, count in Counter(name for name, _ in parcels).items() if count > 1]:
        report.warning(tr("Parcels that stand more than once: {names}", names=listed(twice)))
    if register.duplicates():
        report.paragraph(duplicates_note(register))


def _details(
    report: Report, parcels: list[tuple[str, _Rings, QgsGeometry]], register: PointRegister
) -> None:
    """Add each parcel's table of corners, and one sketch of them all."""
    sketch = Sketch()
    for name, rings, shape in parcels:
        report.heading(tr("Parcel {name}", name=name))
        for ring in rings:
            corners = [register[corner.number] for corner in ring]
            report.table(
                (
                    tr("Point"),
                    "Y (m)",
                    "X (m)",
                    tr("Quality code"),
                    tr("To the next (m)"),
                    tr("Note"),
                ),
                (
                    (
                        point.number,
                        metres(point.y),
                        metres(point.x),
                        point.quality,
                        metres(distance(point, following)),
                        tr("arc") if listed_corner.is_middle else "",
                    )
                    for point, following, listed_corner in zip(
                        corners, corners[1:] + corners[:1], ring
                    )
                ),
            )
            sketch.new += corners
        outline = Vertices([QgsGeometry(shape.constGet().segmentize())])
        y, x = to_yx(outline.x, outline.y)
        places = (x + 1j * y).tolist()
        for start, length in zip(outline.run_start.tolist(), outline.run_length.tolist()):
            sketch.line(places[start : start + length])
    if parcels:
        sketch.new = list(dict.fromkeys(sketch.new))
        report.figure(sketch.figure(tr("The parcels.")))
