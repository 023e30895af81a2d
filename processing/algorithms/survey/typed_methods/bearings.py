"""krovak:bearings"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalLayerSettings, QgsSingleSymbolRenderer, QgsVectorLayer, QgsWkbTypes

from .....core.i18n import tr
from .....core.plane.formatting import gon, metres
from .....core.plane.places import bearing, distance
from .....core.units import GON
from ....layers import styles
from ....layers.fields import make_fields, new_features
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from ....running.typed_input import rows_parameters
from ....surveying.chosen_rules import rule_parameters
from ....surveying.in_job import job_parameters
from ....surveying.point_layers import keep_known, known_points, straight_lines
from ....surveying.work_plane import scale_parameter
from .row_method import Worksheet

_MOST_LOGGED = 50
_COLUMNS = {
    "start": str,
    "end": str,
    "bearing": float,
    "distance": float,
    "ground": float,
    "rise": float,
}


class Bearings(Algorithm):
    """Gives the bearing and the distances between known points. It makes no new point."""

    def about(self) -> About:
        return About(
            "bearings",
            Group.SURVEY,
            tr("Bearing and distance"),
            tr(
                "Gives the bearing in gon, the distance in the plane and on the ground, and the "
                "height difference between points. Write the numbers of two points or more on a "
                "line; each is joined to the next."
            ),
            "inverse, azimuth, směrník a délka, smerník a dĺžka",
        )

    def definitions(self) -> list[Any]:
        return [
            *job_parameters(makes_points=False),
            *known_points(),
            *rows_parameters("MEASURES", tr("Points to join"), tr("One chain a line: A B C")),
            *p.advanced(scale_parameter(), *rule_parameters()),
            *routing.route_parameters(),
            p.sink("OUTPUT", tr("Lines"), tr("A line for each pair of points."), p.LINES),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        sheet = Worksheet(run, self.about().title, False, lambda row: row.cells)
        pairs, table = [], []
        for row in run.log.each(sheet.rows, len(sheet.rows)):
            row.expect(2, len(row.cells), tr("two point numbers or more"))
            with sheet.on(row):
                points = list(map(sheet.point, row.cells))
                for a, b in zip(points, points[1:]):
                    rise = None if a.h is None or b.h is None else b.h - a.h
                    pairs.append((a, b))
                    table.append(
                        (
                            a.number,
                            b.number,
                            bearing(a, b) / GON,
                            distance(a, b),
                            distance(a, b) / sheet.scale(a, b),
                            rise,
                        )
                    )
        for start, end, heading, length, *_ in table[:_MOST_LOGGED]:
            run.log.info(f"{start} – {end}: {gon(heading * GON)} gon, {metres(length)} m")
        sink = run.outputs.layer(
            "OUTPUT", make_fields(_COLUMNS), QgsWkbTypes.Type.LineString, sheet.plane.crs, _style
        )
        sink.add(new_features(straight_lines(pairs), *zip(*table)))
        sheet.protocol.key_values((tr("Coordinate system"), sheet.plane.title))
        sheet.protocol.points(tr("Given points"), list(sheet.given.values()))
        sheet.protocol.table(
            (
                tr("Points"),
                tr("Bearing (gon)"),
                tr("Distance (m)"),
                tr("On the ground (m)"),
                "dH (m)",
            ),
            ((f"{row[0]} – {row[1]}", gon(row[2] * GON), *map(metres, row[3:])) for row in table),
        )
        keep_known(run, "CONTROL", list(sheet.given.values()))
        sheet.protocol.write()


def _style(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(styles.stroke(styles.BLUE, 0.3)))
    labels = styles.label_settings("""format_number("distance", 2) || ' m'""", size=8)
    labels.placement = QgsPalLayerSettings.Placement.Line
    styles.show_labels(layer, labels)
