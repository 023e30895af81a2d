"""The parts that all survey protocols have: checks, stations, points and a sketch."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import sqrt
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsVectorLayer, QgsWkbTypes

from ....core.documents import FailedRow
from ....core.findings import Finding
from ....core.gc_pause import gc_paused
from ....core.i18n import decimal, tr
from ....core.job.determinations import COMPUTED
from ....core.plane.formatting import gon, metres
from ....core.plane.places import Point, distance
from ....core.rules.checks import Check, failures_of, sources_note, under_rules
from ...layers import styles
from ...layers.fields import make_fields, new_features
from ...reports.document import Report
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running.algorithm import Results
from ...running.run import Run
from ...surveying.chosen_rules import chosen_limits, rules_of
from ...surveying.in_job import job_sink, store_points
from ...surveying.point_layers import keep_known, straight_lines, write_points
from ...surveying.work_plane import WorkPlane

if TYPE_CHECKING:
    from ....core.survey.redundancy import Redundancy
    from ....core.survey.stations.station import Station

_MOST_ALERTS = 50


def result_definitions() -> list[Any]:
    """Return the outputs that every survey computation has."""
    return [
        job_sink(tr("New points"), tr("The computed points.")),
        p.sink(
            "SIGHTS",
            tr("Sight lines"),
            tr("A line for each sight or measure."),
            p.LINES,
            optional=True,
        ),
        p.report(),
        QgsProcessingOutputNumber("OVER_LIMIT_COUNT", tr("Values over the limit")),
    ]


class SurveyProtocol(Report):
    """Gathers the checks, the redundancy and the sight lines of a computation while it is
    written."""

    def __init__(self, run: Run, title: str) -> None:
        super().__init__(run, title)
        self.rules = rules_of(run).rules
        self.checks: list[Check] = []
        self.redundancy: list[Redundancy] = []
        self.book = ""  # whose lines the checks name
        self.sights: list[tuple[Point, Point, bool]] = []  # the last says: an orientation

    def station(self, station: Station) -> None:
        """Write a station's tables, and gather its checks and its sight lines."""
        self.checks += station.checks()
        self.sights += [
            (station.point, orientation.point, True) for orientation in station.orientations
        ]
        self.sights += [
            (station.point, orientation.point, False) for orientation in station.left_out
        ]
        self.sights += [(station.point, point, False) for _, point in station.details]
        if self.wanted:
            self._orientations(station)
            self._details(station)

    @gc_paused()
    def conclude(
        self, plane: WorkPlane, given: Sequence[Point], new: Sequence[Point], origin: str = COMPUTED
    ) -> Results:
        """Write the new points, the sight lines and the protocol, and give the points to the
        job."""
        from ...reports.redundancy import write_redundancy

        write_points(self._run, new, plane.crs)
        keep_known(self._run, "CONTROL", given)
        store_points(self._run, new, plane.crs, origin)
        if self._run.outputs.wanted("SIGHTS"):
            self._write_sights(plane)
        over = self._write_checks()
        write_redundancy(self, self.redundancy, self.rules)
        self.points(tr("New points"), new)
        if self.wanted and (given or new):
            sketch = Sketch(list(given), list(new))
            for sight in self.sights:
                sketch.sight(*sight)
            self.figure(
                sketch.figure(
                    tr("The network. Triangles are given points, and dashed lines orientations.")
                )
            )
        self.write()
        return {"OVER_LIMIT_COUNT": over}

    def add_findings(self, findings: Iterable[Finding]) -> None:
        """Take findings whose lines are those of the protocol's field book."""
        super().add_findings(finding.in_file(self.book) for finding in findings)

    def _write_checks(self) -> int:
        checks = under_rules(self.checks, self.rules)
        self._run.findings.extend(failures_of(checks, self.book), _MOST_ALERTS)
        if checks:
            self.check_table(checks)
            self.paragraph(sources_note(self.rules, chosen_limits(self._run)))
        return sum(check.is_fault for check in checks)

    def _write_sights(self, plane: WorkPlane) -> None:
        fields = make_fields(
            {"station": str, "target": str, "orientation": bool, "distance": float}
        )
        sink = self._run.outputs.layer(
            "SIGHTS", fields, QgsWkbTypes.Type.LineString, plane.crs, _style_sights
        )
        rows = [(a.number, b.number, marked, distance(a, b)) for a, b, marked in self.sights]
        sink.add(new_features(straight_lines([sight[:2] for sight in self.sights]), *zip(*rows)))

    def _orientations(self, station: Station) -> None:
        point, error = station.point, station.direction_error
        name = station.setup.station
        self.heading(
            tr("Free station {name}", name=name)
            if station.free
            else tr("Station {name}", name=name)
        )
        self.key_values(
            ("Y, X, H (m)", "  ".join(map(metres, (point.y, point.x, point.h)))),
            (tr("Standard error (m)"), metres(station.free.error) if station.free else None),
            (tr("Instrument height (m)"), metres(station.setup.instrument_height)),
            (tr("Scale factor"), decimal(station.scale, ".8f")),
            (tr("Orientation shift (gon)"), gon(station.shift)),
            (
                tr("Error of a direction, and of the shift (gon)"),
                None
                if error is None
                else f"{gon(error)}; {gon(error / sqrt(len(station.orientations)))}",
            ),
        )
        headers = (
            tr("Orientation"),
            "Hz (gon)",
            tr("Bearing (gon)"),
            tr("Residual (gon)"),
            tr("Distance (m)"),
            tr("Residual (m)"),
            tr("Limit (m)"),
            "dH (m)",
        )
        self.table(headers, _orientation_rows(station))

    def _details(self, station: Station) -> None:
        headers = (
            tr("Point"),
            "Hz (gon)",
            tr("Zenith (gon)"),
            tr("Distance (m)"),
            tr("Extension (m)"),
            tr("Across (m)"),
            "Y (m)",
            "X (m)",
            "H (m)",
        )
        rows = (
            (
                sight.target,
                gon(sight.direction),
                gon(sight.zenith),
                *map(
                    metres,
                    (
                        (sight.horizontal or 0) * station.scale,
                        sight.along or None,
                        sight.across or None,
                        point.y,
                        point.x,
                        point.h,
                    ),
                ),
            )
            for sight, point in station.details
        )
        self.table(headers, rows)


def _orientation_rows(station: Station) -> Iterable[Sequence[str]]:
    for orientation in (*station.orientations, *station.left_out):
        name = orientation.sight.target
        if orientation in station.left_out:
            name = tr("{number} (left out)", number=name)
        residual, limit = (
            orientation.length - (orientation.measured or orientation.length),
            station.setup.limits.distance(orientation.length),
        )
        over = abs(orientation.residual) > station.setup.limits.orientation or abs(residual) > limit
        lengths = (
            (metres(orientation.measured), metres(residual, True), metres(limit))
            if orientation.measured
            else ("",) * 3
        )
        angles = (
            gon(orientation.sight.direction),
            gon(orientation.bearing),
            gon(orientation.residual, True),
        )
        yield (FailedRow if over else tuple)(
            (name, *angles, *lengths, metres(orientation.height_residual, True))
        )


def _style_sights(layer: QgsVectorLayer) -> None:
    styles.by_rules(
        layer,
        [
            (tr("Orientation"), '"orientation"', styles.stroke(styles.BLUE, 0.3, dashed=True)),
            (tr("Sight"), "ELSE", styles.stroke(styles.GREY, 0.15)),
        ],
    )
