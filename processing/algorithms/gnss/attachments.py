"""The protocol's attachments: each measurement, the repeats, the check and the final points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime

import numpy as np

from ....core.documents import FailedRow
from ....core.gnss.limits import GnssLimits
from ....core.gnss.measurement import Measurement, SolutionType
from ....core.gnss.results import GnssResults
from ....core.gnss.verdicts import Verdict, hours_text
from ....core.i18n import day, tr
from ....core.plane.formatting import metres, rounded
from ....core.plane.places import Point
from ...reports.document import Report
from ...reports.sketch import Sketch


class Attachments:
    """The tables of a protocol. They are in S-JTSK if all points lie in it, or else in degrees."""

    def __init__(self, report: Report, results: GnssResults, limits: GnssLimits) -> None:
        self._report = report
        self._results = results
        self._limits = limits
        self._measurements = results.measurements
        self._positions = results.positions
        self._in_plane = not np.isnan(self._positions.y[results.placed]).any()

    def add(self) -> None:
        """Add the final points, the repeats, each measurement and the check, in that order."""
        self._final()
        self._repeats()
        self._recorded()
        self._check()

    def _place_headers(self) -> tuple[str, ...]:
        if self._in_plane:
            return "Y (m)", "X (m)", "H (m)"
        return tr("Latitude (°)"), tr("Longitude (°)"), "h (m)"

    def _place_cells(self, of_points: bool = False) -> Iterator[tuple[str, ...]]:
        decimals = 3 if self._in_plane else 9
        axes = ("y", "x", "h") if self._in_plane else ("lat", "lon", "h_etrs89")
        columns = (
            self._results.coordinates(axis) if of_points else getattr(self._positions, axis)
            for axis in axes
        )
        for first, second, h in zip(*columns):
            yield rounded(first, decimals), rounded(second, decimals), metres(h)

    def _recorded(self) -> None:
        report = self._report
        report.heading(tr("Measurements"))
        report.table(
            (
                tr("Point"),
                tr("Line"),
                *self._place_headers(),
                "σ XY (m)",
                "σ H (m)",
                tr("Antenna (m)"),
                tr("Code"),
            ),
            (
                (
                    measurement.name,
                    measurement.line,
                    *place,
                    *map(
                        metres,
                        (measurement.sigma_plan, measurement.sigma_h, measurement.antenna_height),
                    ),
                    measurement.code,
                )
                for measurement, place in zip(self._measurements, self._place_cells())
            ),
        )
        report.table(
            (
                *(tr("Point"), tr("Start"), tr("Duration (s)"), tr("Records"), tr("Solution")),
                *("PDOP", "GDOP", tr("Satellites"), tr("Mount point")),
            ),
            map(_circumstances, self._measurements),
        )

    def _repeats(self) -> None:
        repeated = [point for point in self._results.points if point.members[1:]]
        if not repeated:
            return
        self._report.heading(tr("Repeated measurements"))
        self._report.table(
            (
                tr("Point"),
                tr("Count"),
                tr("Gap"),
                "Δp (m)",
                tr("Limit (m)"),
                "ΔH (m)",
                tr("Verdict"),
                tr("Reason"),
            ),
            (
                (FailedRow if judgement.verdict is Verdict.FAILED else tuple)(
                    (
                        point.number,
                        len(point.members),
                        "" if judgement.gap is None else hours_text(judgement.gap),
                        metres(judgement.difference),
                        metres(self._limits.position),
                        metres(judgement.height_difference),
                        tr(judgement.verdict.value),
                        " ".join(judgement.reasons),
                    )
                )
                for point, judgement in ((point, point.judgement) for point in repeated)
            ),
        )
        if self._in_plane:
            self._report.paragraph(tr("Each measurement less the result:"))
            headers = tr("Point"), tr("Line"), "dY (m)", "dX (m)", "dH (m)", tr("Note")
            self._report.table(headers, self._residuals())

    def _residuals(self) -> Iterator[Sequence[object]]:
        axes = self._positions.y, self._positions.x, self._positions.h
        for point, *mean in zip(self._results.points, *map(self._results.means, axes)):
            for index in point.members if point.members[1:] else ():
                offsets = (metres(axis[index] - value, True) for axis, value in zip(axes, mean))
                note = "" if index in point.used else tr("not used")
                yield point.number, self._measurements[index].line, *offsets, note

    def _check(self) -> None:
        check = self._positions.check
        checked = np.flatnonzero(~np.isnan(check[0])).tolist()
        if checked:
            self._report.heading(tr("Check of the rover's transformation"))
            self._report.paragraph(tr("The official transformation less the rover's result:"))
            self._report.table(
                (tr("Point"), tr("Line"), "dY (m)", "dX (m)", "dH (m)"),
                (
                    (
                        self._measurements[i].name,
                        self._measurements[i].line,
                        *(metres(d, True) for d in check[:, i]),
                    )
                    for i in checked
                ),
            )

    def _final(self) -> None:
        report, results = self._report, self._results
        report.heading(tr("Final coordinates"))
        report.table(
            (tr("Point"), *self._place_headers(), tr("In the mean"), tr("Verdict"), tr("Reason")),
            (
                (FailedRow if point.judgement.verdict is Verdict.FAILED else tuple)(
                    (
                        point.number,
                        *place,
                        len(point.used),
                        tr(point.judgement.verdict.value),
                        " ".join(point.judgement.reasons),
                    )
                )
                for point, place in zip(results.points, self._place_cells(of_points=True))
            ),
        )
        if self._in_plane and report.wanted:
            places = zip(results.points, results.coordinates("y"), results.coordinates("x"))
            sketch = Sketch(new=[Point(point.number, y, x) for point, y, x in places])
            report.figure(sketch.figure(tr("The measured points.")))


def _circumstances(measurement: Measurement) -> Sequence[object]:
    return (tuple if measurement.solution in (SolutionType.FIXED, None) else FailedRow)(
        (
            measurement.name,
            _clock(measurement.start),
            rounded(measurement.seconds, 1),
            measurement.records,
            tr(measurement.solution.value) if measurement.solution else tr("not known"),
            rounded(measurement.pdop, 2),
            rounded(measurement.gdop, 2),
            measurement.satellites,
            measurement.mount_point,
        )
    )


def _clock(instant: datetime | None) -> str:
    return f"{day(instant)} {instant:%H:%M:%S} {instant.tzname()}" if instant else tr("not known")
