"""krovak:linethroughobstacle"""

from __future__ import annotations

from cmath import phase
from math import pi, tau
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError
from ....core.formats.text.typed_rows import TypedRow
from ....core.i18n import tr
from ....core.plane.formatting import gon, metres
from ....core.plane.places import Point, bearing, distance, unit
from ....core.rules.checks import FieldLimits
from ....core.survey.setting_out import crossings
from ....core.survey.traverses import closures
from ....core.units import GON
from ...crs.frames import Crs
from ...reports.document import Report
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...running.typed_input import rows_of, rows_parameters
from ...surveying.chosen_rules import chosen_limits
from ...surveying.in_job import job_file
from ...surveying.point_layers import write_points


class LineThroughObstacle(Algorithm):
    def about(self) -> About:
        return About(
            "linethroughobstacle",
            Group.STAKEOUT,
            tr("Line through an obstacle"),
            tr(
                "From a traverse round an obstacle, gives the angles and the length that set out "
                "the straight line between its ends, or that prolong a line past the obstacle.\n"
                "Write one point a line: its number, the angle in gon clockwise from the back "
                "sight to the fore sight, and the distance to the next point. A dash stands for "
                "no value. To prolong a line, the first angle is measured from that line behind "
                "you. If the last point has a distance, the traverse closes on the first."
            ),
            "prolong, clearing, přímka přes překážku, prodloužení směru, priamka cez prekážku",
        )

    def definitions(self) -> list[Any]:
        return [
            job_file(
                tr("The report joins its protocol. The points are local, and stay out of it.")
            ),
            *rows_parameters("MEASURES", tr("Traverse"), tr("One point a line: 2 187.4321 45.67")),
            p.flag(
                "PROLONG",
                tr("Prolong a line"),
                tr("In place of joining two points of the traverse."),
            ),
            p.text(
                "END",
                tr("End of the line"),
                tr("Its number. Without it, the last point; a closed traverse needs it."),
                optional=True,
            ),
            p.sink(
                "OUTPUT",
                tr("Traverse points"),
                tr("In a local system whose +X runs along the line."),
                p.POINTS,
            ),
            p.report(),
            QgsProcessingOutputNumber("LENGTH", tr("Length (m)")),
            QgsProcessingOutputNumber("START_ANGLE", tr("Angle at the start (gon)")),
            QgsProcessingOutputNumber("END_ANGLE", tr("Angle at the end (gon)")),
        ]

    def compute(self, run: Run) -> Results:
        rows, report, prolong = (
            rows_of(run, "MEASURES"),
            Report(run, self.about().title),
            run.values.flag("PROLONG"),
        )
        points = _traverse(rows, prolong, chosen_limits(run), report)
        end = None if prolong else _end(run, points, len(rows))
        turn = unit(0.0 if end is None else bearing(points[0], points[end]))
        points = [Point.at(point.number, point.place / turn) for point in points]
        places = [point.place for point in points]
        found = [
            one
            for one in crossings(places, 0j, 0.0)
            if end is None or one.chainage < places[end].real - 1e-6
        ]
        if end is not None:
            length, end_angle = (
                distance(points[0], points[end]),
                pi - bearing(points[end], points[end - 1]),
            )
        elif found:
            length, end_angle = found[-1].chainage, found[-1].angle
        else:
            raise KrovakError(
                tr(
                    "The traverse never comes back across the prolonged line. Carry it further, or "
                    "check its angles."
                )
            )
        start_angle = -phase(places[1])
        on_line = [
            Point.at(f"P{index}", complex(one.chainage), note=tr("on the line"))
            for index, one in enumerate(found, 1)
        ]
        angles = [(0, 1, start_angle)] + ([] if end is None else [(end, end - 1, end_angle)])
        report.key_values(
            (tr("Length (m)"), metres(length)),
            *(
                (
                    tr(
                        "At {point}, clockwise from {target} to the line (gon)",
                        point=points[at].number,
                        target=points[to].number,
                    ),
                    gon(angle),
                )
                for at, to, angle in angles
            ),
        )
        report.table(
            (
                tr("Point"),
                tr("On the side"),
                tr("From its start (m)"),
                tr("Along the line (m)"),
                tr("From the back sight to the line ahead (gon)"),
            ),
            (
                (
                    point.number,
                    f"{points[one.side].number} – {points[one.side + 1].number}",
                    metres(one.reach),
                    metres(one.chainage),
                    gon(one.angle),
                )
                for point, one in zip(on_line, found)
            ),
        )
        shown = points[: len(rows)] + on_line
        write_points(run, shown, Crs())
        report.points(tr("Local coordinates"), shown)
        sketch = Sketch(points[: len(rows)], on_line)
        sketch.line(points)
        sketch.sight(0j, complex(length), dashed=True)
        report.figure(sketch.figure(tr("The traverse, and the line dashed, in a local system.")))
        report.write()
        return {
            "LENGTH": length,
            "START_ANGLE": start_angle % tau / GON,
            "END_ANGLE": end_angle % tau / GON,
        }


def _traverse(
    rows: list[TypedRow], prolong: bool, limits: FieldLimits, report: Report
) -> list[Point]:
    """From the origin, with +X along the prolonged line or the first side."""
    for row in rows:
        row.expect(1, 3, tr("point, angle, distance to the next"))
    closed = rows[-1].optional(2) is not None
    if len(rows) < 3 or (closed and prolong):
        raise KrovakError(
            tr(
                "The traverse needs three points or more, and cannot be closed when it prolongs a "
                "line."
            )
        )
    sides = rows if closed else rows[:-1]
    for row in sides:
        if row.number(2) <= 0:
            raise row.error(tr("A distance must be positive."))
    lengths, angles = [row.number(2) for row in sides], [row.angle(1) for row in sides[1:]]
    if closed:
        adjusted = closures.adjust_loop(0j, lengths, [*angles, rows[0].angle(1)], 0.0)
        closure = abs(adjusted.closure or 0)
        message = tr(
            "Closures, shared out: {angle} gon and {metres:.3f} m.",
            angle=gon(adjusted.angle_closure, True),
            metres=closure,
        )
        large = (
            closure > limits.distance(sum(lengths)) or abs(adjusted.angle_closure or 0) > 0.1 * GON
        )
        (report.alert if large else report.note)(message)
    else:
        adjusted = closures.adjust(0j, lengths, angles, rows[0].angle(1) - pi if prolong else 0.0)
    return [Point.at(row.cells[0], place) for row, place in zip([*rows, rows[0]], adjusted.places)]


def _end(run: Run, points: list[Point], count: int) -> int:
    numbers, named = [point.number for point in points[:count]], run.values.text("END")
    if not named and len(points) == count:
        return count - 1
    if named not in numbers[1:]:
        raise KrovakError(
            tr("END must be the number of a point of the traverse other than the first.")
        )
    return numbers.index(named, 1)
