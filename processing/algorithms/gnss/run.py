"""A run of krovak:importgnss."""

from __future__ import annotations

import numpy as np

from ....core.errors import KrovakError
from ....core.geodesy import Height
from ....core.geodesy.axes import to_east_north
from ....core.i18n import tr
from ....core.plane.places import Point
from ....core.text import listed
from ...crs.frames import JTSK
from ...crs.thread_safe import crs_from
from ...layers.fields import with_nulls
from ...reports.document import Report
from ...running import routing
from ...running.run import Run
from ...surveying.in_job import store_points
from .findings import report_findings
from .layers import notes_of, write_measurements, write_points
from .protocol import GnssProtocol
from .results import GnssResults


def import_gnss(run: Run) -> None:
    usual = run.job.details.plane if run.job else JTSK
    results = GnssResults(run, run.inputs.crs("TARGET_CRS") or crs_from(usual))
    write_points(run, results)
    if run.outputs.wanted("MEASUREMENTS"):
        write_measurements(run, results)
    report = Report(run, tr("Protocol of points determined by GNSS"))
    report_findings(report, results)
    GnssProtocol(run, report, results).describe()
    _join_job(run, report, results)
    report.write()


def _join_job(run: Run, report: Report, results: GnssResults) -> None:
    """Later computations rest on a job's points, so one whose place is in doubt stays out."""
    if run.job is None:
        return
    run.job.source = ", ".join(file.name for file in results.files)
    if results.is_track:
        report.warning(tr("The epochs of a track are not stored in the job."))
        return
    at, system = results.positions, run.job.details.height_system
    plane, y, x, h = crs_from(at.plane), *map(results.coordinates, ("y", "x", "h"))
    if system == Height.EVRF2007.value:
        heights = {"source_height": Height.BPV, "target_height": Height.EVRF2007}
        route, place = routing.reprojector(run, plane, plane, **heights), to_east_north(y, x)
        moved = route.apply(*place, h)
        for index in np.flatnonzero((moved.failure != 0) & ~np.isnan(h)).tolist():
            reason = route.reason(moved, index, *place)
            raise KrovakError(f"{results.points[index].number}: {reason}")
        h = np.asarray(moved.z)
    elif system != Height.BPV.value:
        h = h * np.nan
        report.warning(tr("The job's heights are local, so the points join it without heights."))
    rows = zip(results.points, y.tolist(), x.tolist(), with_nulls(h), notes_of(results))
    sound = [
        Point(q.number, y, x, h, None, note)
        for q, y, x, h, note in rows
        if not q.judgement.in_doubt
    ]
    if doubted := [point.number for point in results.points if point.judgement.in_doubt]:
        report.alert(
            tr(
                "Points that are not fixed, or whose repeats disagree, were not stored in the job: "
                "{numbers}",
                numbers=listed(doubted, 200),
            )
        )
    store_points(run, sound, plane)
