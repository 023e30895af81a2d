"""krovak:importgnss"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ....core.errors import KrovakError
from ....core.formats import rovers
from ....core.geodesy import Height
from ....core.geodesy.axes import to_east_north
from ....core.i18n import tr
from ....core.survey.plane import Point
from ....core.text import listed
from ...crs.frames import JTSK
from ...crs.lasting import crs_from
from ...layers.fields import with_nulls
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Opening
from ...running.run import Run
from ...running.typed_input import encoding_parameter
from ...surveying.in_job import job_parameters, store_points
from .findings import report_findings
from .layers import notes_of, write_measurements, write_points
from .protocol import Protocol
from .results import Results
from .settings import judging_parameters, own_limit_parameters, protocol_parameters


class ImportGnss(Algorithm):
    def about(self) -> About:
        return About(
            "importgnss",
            Group.GNSS,
            tr("Import GNSS measurements"),
            tr(
                "Reads a rover's own file, pairs the repeated measurements of each point, tests "
                "and averages them, and writes the protocol. A track of epochs loads as it is.\n"
                "Where the file has the rover's own S-JTSK, that is the result, and the official "
                "transformation checks it. What the file does not record is reported as not "
                "known.\n"
                "This program is not approved by ČÚZK for cadastral work."
            ),
            "gps, rtk, rover, emlid, trimble, jxl, rw5, survce, nmea, rtklib, pos, czepos, skpos, "
            "dvojí měření, průměrování, protokol, dvojité meranie",
            opens=_opening,
        )

    def definitions(self) -> list[Any]:
        return [
            p.file(
                "INPUT",
                tr("Rover's file"),
                tr(
                    "Emlid Flow, ReachView or Nivel Point CSV, RW5, Trimble JobXML, the Czech "
                    "Trimble protocol, NMEA or RTKLIB .pos, also in a ZIP. The content tells which."
                ),
            ),
            p.file(
                "SECOND", tr("Second file"), tr("The repeats, if they are in another file."), True
            ),
            p.from_job("plane", routing.crs_parameters()[0]),
            *judging_parameters(),
            *job_parameters(),
            *p.advanced(
                *own_limit_parameters(),
                p.number(
                    "ANTENNA_HEIGHT",
                    tr("Antenna height (m)"),
                    tr("From the mark to the phase centre, for a file that has none."),
                    optional=True,
                ),
                routing.epoch_parameter(),
                p.crs(
                    "SOURCE_CRS",
                    tr("Source CRS"),
                    tr("Of the file's degrees. Without it ETRS89, or with an epoch WGS 84."),
                ),
                routing.country_parameter(),
                encoding_parameter(),
                *protocol_parameters(),
            ),
            p.sink("OUTPUT", tr("Points"), tr("Each with its mean and its verdict."), p.POINTS),
            p.sink(
                "MEASUREMENTS",
                tr("Measurements"),
                tr("Each with its time, solution, DOP, satellites and precision."),
                p.POINTS,
                optional=True,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        usual = run.job.details.plane if run.job else JTSK
        results = Results(run, run.inputs.crs("TARGET_CRS") or crs_from(usual))
        write_points(run, results)
        if run.outputs.wanted("MEASUREMENTS"):
            write_measurements(run, results)
        report = Report(run, tr("Protocol of points determined by GNSS"))
        report_findings(report, results)
        Protocol(run, report, results).describe()
        _join_job(run, report, results)
        report.write()


def _opening(path: Path) -> Opening | None:
    found = rovers.format_of(path)
    if found in rovers.TRACKS:
        return Opening("INPUT", 4)
    return Opening("INPUT", 4, "S-JTSK", second="SECOND") if found else None


def _join_job(run: Run, report: Report, results: Results) -> None:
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
