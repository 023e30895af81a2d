"""krovak:importgnss"""

from __future__ import annotations

from typing import Any

from ....core.formats.identify import FileKind
from ....core.i18n import tr
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...running.typed_input import encoding_parameter
from ...surveying.file_kinds import refusing_other_kinds
from ...surveying.in_job import job_parameters
from .settings import judging_parameters, own_limit_parameters, protocol_parameters


class ImportGnss(Algorithm):
    """Turns a rover's repeated measurements into tested means and their protocol."""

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

    def compute(self, run: Run) -> Results | None:
        from .run import import_gnss

        with refusing_other_kinds(run, ["INPUT", "SECOND"], FileKind.ROVER):
            return import_gnss(run)
