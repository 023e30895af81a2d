"""krovak:linethroughobstacle"""

from __future__ import annotations

from math import tau
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError
from ....core.formats.text.typed_rows import TypedRow
from ....core.i18n import tr
from ....core.plane.formatting import gon, metres
from ....core.plane.places import Point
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

if TYPE_CHECKING:
    from ....core.survey.obstacle import Detour, ObstructedLine


class LineThroughObstacle(Algorithm):
    """Sets out a line whose ends do not see each other, from a traverse round the obstacle."""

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
        from ....core.survey.obstacle import joining_line, prolonged_line

        is_prolonged = run.values.flag("PROLONG")
        detour = _read_detour(rows_of(run, "MEASURES"), is_prolonged)
        points, findings = detour.adjusted(chosen_limits(run))
        run.findings.extend(findings)
        end = None if is_prolonged else _end_index(run, detour)
        line = prolonged_line(points) if end is None else joining_line(points, end)
        corners = line.points[: len(detour.numbers)]
        on_line = [
            Point.at(f"P{number}", complex(crossing.chainage), note=tr("on the line"))
            for number, crossing in enumerate(line.crossings, 1)
        ]
        write_points(run, corners + on_line, Crs())
        report = Report(run, self.about().title)
        _describe(report, line, end, on_line)
        report.points(tr("Local coordinates"), corners + on_line)
        sketch = Sketch(corners, on_line)
        sketch.line(line.points)
        sketch.sight(0j, complex(line.length), dashed=True)
        report.figure(sketch.figure(tr("The traverse, and the line dashed, in a local system.")))
        report.write()
        return {
            "LENGTH": line.length,
            "START_ANGLE": line.start_angle % tau / GON,
            "END_ANGLE": line.end_angle % tau / GON,
        }


def _read_detour(rows: list[TypedRow], is_prolonged: bool) -> Detour:
    """Read the typed traverse. Its first angle counts only if it is closed or prolongs a line."""
    from ....core.survey.obstacle import Detour

    for row in rows:
        row.expect(1, 3, tr("point, angle, distance to the next"))
    is_closed = rows[-1].optional(2) is not None
    if len(rows) < 3 or (is_closed and is_prolonged):
        raise KrovakError(
            tr(
                "The traverse needs three points or more, and cannot be closed when it prolongs a "
                "line."
            )
        )
    sides = rows if is_closed else rows[:-1]
    for row in sides:
        if row.number(2) <= 0:
            raise row.error(tr("A distance must be positive."))
    return Detour(
        [row.cells[0] for row in rows],
        [row.number(2) for row in sides],
        [row.angle(1) for row in sides[1:]],
        rows[0].angle(1) if is_closed or is_prolonged else None,
    )


def _end_index(run: Run, detour: Detour) -> int:
    """Return the index of the point END. Without it, an open traverse ends in its last point."""
    typed = run.values.text("END")
    if not typed and not detour.is_closed:
        return len(detour.numbers) - 1
    for index, number in enumerate(detour.numbers):
        if index and run.numbering.key(number) == run.numbering.key(typed):
            return index
    raise KrovakError(tr("END must be the number of a point of the traverse other than the first."))


def _describe(report: Report, line: ObstructedLine, end: int | None, on_line: list[Point]) -> None:
    """Add the length, the angles at the ends, and the points where the line meets a side."""
    numbers = [point.number for point in line.points]

    def angle_row(at: int, target: int, angle: float) -> tuple[str, str]:
        title = tr(
            "At {point}, clockwise from {target} to the line (gon)",
            point=numbers[at],
            target=numbers[target],
        )
        return title, gon(angle)

    rows = [(tr("Length (m)"), metres(line.length)), angle_row(0, 1, line.start_angle)]
    if end is not None:
        rows.append(angle_row(end, end - 1, line.end_angle))
    report.key_values(*rows)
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
                f"{numbers[crossing.side]} – {numbers[crossing.side + 1]}",
                metres(crossing.reach),
                metres(crossing.chainage),
                gon(crossing.angle),
            )
            for point, crossing in zip(on_line, line.crossings)
        ),
    )
