"""A run of krovak:importgnss."""

from __future__ import annotations

import numpy as np

from ....core.errors import KrovakError
from ....core.findings import Finding
from ....core.formats.lists.headings import plane_of
from ....core.formats.rovers import read_rover
from ....core.formats.rovers.source import ANTENNA, RoverOptions
from ....core.geodesy import Height, System
from ....core.geodesy.axes import to_east_north
from ....core.gnss import findings
from ....core.gnss.limits import GnssLimits
from ....core.gnss.measurement import ProtocolItem, RoverFile
from ....core.gnss.pairing import USUAL_REACH
from ....core.gnss.positions import CHECK_LIMIT
from ....core.gnss.results import GnssResults, gather_measurements
from ....core.gnss.verdicts import Verdict
from ....core.i18n import tr
from ....core.job.first_system import SYSTEM_OF_PLANE
from ....core.plane.places import Point
from ....core.text import listed
from ...crs.frames import JTSK, crs_label
from ...crs.thread_safe import crs_from
from ...layers.fields import with_nulls
from ...reports.document import Report
from ...running import routing
from ...running.algorithm import Results
from ...running.run import Run
from ...surveying.asking import ASKS_FIRST, question_of, with_clue
from ...surveying.chosen_rules import RULES_OF_COUNTRY
from ...surveying.in_job import store_points
from .layers import write_measurements, write_points
from .placement import CRS_CODES, Placement
from .protocol import GnssProtocol
from .settings import gnss_limits, positive

_READING_SHARE = 0.6  # of a run's time


def import_gnss(run: Run) -> Results | None:
    """Read and judge a rover's files, and write the layers, the protocol and the job's points."""
    usual = run.job.details.plane if run.job else JTSK
    target = run.inputs.crs("TARGET_CRS") or crs_from(usual)
    files = [_read(run, name) for name in ("INPUT", "SECOND") if run.values.given(name)]
    measurements = gather_measurements(files, positive(run, "RECORD_INTERVAL"))
    placement = Placement(run, measurements, target)
    is_placed = ~np.isnan(placement.east)
    results = GnssResults(files, measurements, placement.positions, is_placed, crs_label(target))
    if run.job is None and run.values.given(ASKS_FIRST):
        return _clue_of(results)
    limits = gnss_limits(run, placement.positions.country)
    results.judge(
        limits,
        run.values.override("PAIRING"),
        positive(run, "PAIR_DISTANCE") or USUAL_REACH,
        run.numbering,
        run.log.check_cancelled,
    )
    write_points(run, results, placement, limits)
    if run.outputs.wanted("MEASUREMENTS"):
        write_measurements(run, results, placement)
    report = Report(run, tr("Protocol of points determined by GNSS"))
    _tell_findings(run, results, placement, limits)
    GnssProtocol(run, report, results, placement, limits).describe()
    _join_job(run, results)
    if question := question_of(run):
        return question
    report.write()
    return None


def _clue_of(results: GnssResults) -> Results:
    """Tell a drop which system the rover is in. A controller may call JTSK03 just S-JTSK, so only
    the check against its degrees proves the latter."""
    positions = results.positions
    is_proved = np.hypot(*positions.check[:2]) <= 2 * CHECK_LIMIT
    planes = set(positions.own[is_proved].tolist())
    for file in results.files if not planes else ():
        names = [file.name, *file.details.get(ProtocolItem.SYSTEM, ())]
        planes |= set(map(plane_of, names)) & {System.JTSK03}
    first = int(np.argmin(np.isnan(positions.y)))
    system = SYSTEM_OF_PLANE.get(planes.pop(), "") if len(planes) == 1 else ""
    return with_clue(system, float(positions.y[first]), float(positions.x[first]))


def _read(run: Run, name: str) -> RoverFile:
    antenna = run.values.optional_number("ANTENNA_HEIGHT")
    if antenna is not None and not ANTENNA[0] <= antenna <= ANTENNA[1]:
        raise KrovakError(tr("ANTENNA_HEIGHT must be from -10 to 100 m."))
    options = RoverOptions(
        run.values.override("ENCODING"),
        antenna,
        lambda done: run.log.progress(done * _READING_SHARE),
    )
    return read_rover(run.inputs.file(name), options)


def _tell_findings(
    run: Run, results: GnssResults, placement: Placement, limits: GnssLimits
) -> None:
    """Tell the gravest first, since a message bar shows only the first."""
    for file in results.files:
        run.log.info(
            tr(
                "{origin}: {format}, measurements: {count}",
                origin=file.name,
                format=file.format,
                count=len(file.measurements),
            )
        )
    run.findings.extend(findings.omissions(results))
    run.findings.extend(findings.verdict_findings(results, Verdict.FAILED))
    failed = [point for point in results.points if point.judgement.verdict is Verdict.FAILED]
    for point in failed[:20]:
        run.log.info(f"  {point.number}: " + " ".join(point.judgement.reasons[:5]))
    for verdict in (Verdict.PASSED, Verdict.UNKNOWN, Verdict.SINGLE):
        run.findings.extend(findings.verdict_findings(results, verdict))
    run.findings.extend(findings.limit_findings(results, limits, RULES_OF_COUNTRY))
    run.log.info(tr("Solutions: {counts}", counts=results.solution_counts()))
    is_shifted = bool(placement.join.source_frame.shift)
    run.findings.extend(findings.solution_findings(results, is_shifted, limits.rules))
    run.findings.extend(findings.transformation_findings(results, CRS_CODES, limits.rules))
    run.findings.extend(findings.reading_findings(results))


def _join_job(run: Run, results: GnssResults) -> None:
    """Store the sound points. Later computations rest on them, so one in doubt stays out."""
    if run.job is None:
        return
    run.job.source = ", ".join(file.name for file in results.files)
    if results.is_track:
        run.findings.warn(tr("The epochs of a track are not stored in the job."))
        return
    system = run.job.details.height_system
    plane = crs_from(CRS_CODES[results.positions.plane])
    y, x, h = map(results.coordinates, ("y", "x", "h"))
    if system == Height.EVRF2007.value:
        heights = {"source_height": Height.BPV, "target_height": Height.EVRF2007}
        route = routing.reprojector(run, plane, plane, **heights)
        place = to_east_north(y, x)
        moved = route.apply(*place, h)
        for index in np.flatnonzero((moved.failure != 0) & ~np.isnan(h)).tolist():
            reason = route.reason(moved, index, *place)
            raise KrovakError(f"{results.points[index].number}: {reason}")
        h = np.asarray(moved.z)
    elif system != Height.BPV.value:
        h = h * np.nan
        run.findings.warn(tr("The job's heights are local, so the points join it without heights."))
    rows = zip(results.points, y.tolist(), x.tolist(), with_nulls(h))
    sound = [
        Point(point.number, y, x, h, None, point.note)
        for point, y, x, h in rows
        if not point.judgement.in_doubt
    ]
    if doubted := [point.number for point in results.points if point.judgement.in_doubt]:
        text = tr(
            "Points that are not fixed, or whose repeats disagree, were not stored in the job: "
            "{numbers}",
            numbers=listed(doubted, 200),
        )
        run.findings.add(Finding.fault(text))
    store_points(run, sound, plane)
