"""The protocol of points determined by GNSS, with the items that ČÚZK's form asks for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import date

from ....core.gnss.independence import PERIODS
from ....core.gnss.limits import GnssLimits
from ....core.gnss.measurement import SYSTEMS, ProtocolItem
from ....core.gnss.results import GnssResults
from ....core.gnss.times import is_dated
from ....core.i18n import day, decimal, tr
from ....core.plane.formatting import metres, rounded
from ....core.text import listed
from ...crs.frames import crs_label
from ...crs.route_log import log_routes
from ...reports.document import Report
from ...running.algorithm import NAME, version
from ...running.run import Run
from .attachments import Attachments
from .placement import Placement
from .settings import TYPED_DETAILS


class GnssProtocol:
    """Fills a report with the items of the form, and with its attachments."""

    def __init__(
        self,
        run: Run,
        report: Report,
        results: GnssResults,
        placement: Placement,
        limits: GnssLimits,
    ) -> None:
        self._run = run
        self._report = report
        self._results = results
        self._placement = placement
        self._limits = limits

    def describe(self) -> None:
        """Add all sections. A track has no rules and no attachments."""
        self._report.country = self._limits.rules.country
        self._heading()
        self._survey()
        self._coordinates()
        if self._results.is_track:
            self._report.paragraph(tr("This is a track of epochs. They are not paired or judged."))
            return
        self._rules()
        Attachments(self._report, self._results, self._limits).add()

    def _items(self, *pairs: tuple[str, object]) -> None:
        """Add every item, so that the reader sees what is still to be filled in."""
        unknown = tr("not known")
        self._report.key_values(
            *((name, unknown if value in (None, "") else value) for name, value in pairs)
        )

    def _detail(self, kind: ProtocolItem) -> tuple[str, str]:
        """Return an item's title and value: the typed one, or else what the files say."""
        recorded = (value for file in self._results.files for value in file.details.get(kind, ()))
        typed = self._run.values.text(TYPED_DETAILS[kind]) if kind in TYPED_DETAILS else ""
        return tr(kind.value), typed or "; ".join(dict.fromkeys(recorded))

    def _heading(self) -> None:
        text = self._run.values.text
        files = self._results.files
        unsaid = tr("see the job's details") if self._run.job else ""  # they may be typed later
        self._items(
            (tr("Locality"), text("LOCALITY")),
            (tr("Cadastral area"), text("CADASTRAL_AREA") or unsaid),
            (tr("District"), text("DISTRICT")),
            self._detail(ProtocolItem.CONTRACTOR),
            (tr("Author"), text("AUTHOR") or unsaid),
            (tr("Date"), day(date.today())),
            (tr("File"), "; ".join(f"{file.name} ({file.format})" for file in files)),
            *(
                item
                for item in map(self._detail, (ProtocolItem.JOB, ProtocolItem.OPERATOR))
                if item[1]
            ),
        )
        self._report.heading(tr("Instruments"))
        self._items(self._detail(ProtocolItem.RECEIVER), self._detail(ProtocolItem.ANTENNA))

    def _survey(self) -> None:
        every, points = self._results.measurements, self._results.points
        days = sorted(
            {
                measurement.start.date()
                for measurement in every
                if measurement.start and is_dated(measurement.start)
            }
        )
        mounts = dict.fromkeys(
            measurement.mount_point for measurement in every if measurement.mount_point
        )
        typed_interval = self._run.values.optional_number("RECORD_INTERVAL")
        interval = typed_interval or self._results.record_interval()
        self._report.heading(tr("Survey"))
        self._items(
            (tr("Date of the survey"), listed(list(map(day, days)))),
            self._detail(ProtocolItem.METHOD),
            self._detail(ProtocolItem.NETWORK),
            (tr("Mount point"), listed(list(mounts))),
            (tr("Record interval (s)"), _number_text(interval, ".2g")),
            self._detail(ProtocolItem.MASK),
            self._detail(ProtocolItem.ANTENNA_REFERENCE),
            (
                tr("Shortest observation (s)"),
                _number_text(min(_known(m.seconds for m in every), default=None)),
            ),
            (
                tr("Largest PDOP or GDOP"),
                rounded(max(_known(m.dop for m in every), default=None), 2),
            ),
            (
                tr("Fewest measurements of a point"),
                min((len(p.members) for p in points), default=1),
            ),
            (tr("Solutions"), self._results.solution_counts()),
        )
        for file in self._results.files:
            for note in file.notes:
                self._report.note(note)

    def _coordinates(self) -> None:
        report, placement = self._report, self._placement
        own = self._results.positions.own_systems
        report.heading(tr("Geocentric coordinates"))
        self._items(
            self._detail(ProtocolItem.PROGRAM),
            (tr("Frame"), f"{crs_label(placement.source)} {placement.source.description()}"),
            (tr("Check of the join to ETRS89"), self._run.values.text("JOIN_CHECK")),
            (tr("Vector processing"), tr("by the program that wrote the file")),
        )
        log_routes(placement.join, report.paragraph, report.caution)
        report.heading(tr("Transformation"))
        key = self._detail(ProtocolItem.LOCAL_KEY)
        plane = self._results.positions.plane
        for system in (system for system in own if system is not plane):
            report.note(
                tr(
                    "The rover's own {system} was converted to {plane} by this program, so the "
                    "result is not the rover's own.",
                    system=system.value,
                    plane=plane.value,
                )
            )
        own, systems = [system for system in own if system is plane], plane.value
        if own and not self._limits.is_czech:
            report.note(
                tr(
                    "The result is the rover's own {system}. The transformation of this program "
                    "is only a check.",
                    system=systems,
                )
            )
        elif own:
            report.note(
                tr(
                    "The result is the rover's own {system}, since only an approved program may "
                    "transform for the cadastre (decree 31/1995 Sb., annex point 9.11). The "
                    "transformation of this program is only a check.",
                    system=systems,
                )
            )
        self._items(
            self._detail(ProtocolItem.SYSTEM),
            self._detail(ProtocolItem.GEOID),
            (tr("Checked by") if own else tr("Transformed by"), f"{NAME} {version()}"),
            (tr("Target CRS"), f"{crs_label(placement.crs)} {placement.crs.description()}"),
            *([key] if key[1] else []),
            (
                tr("Identical points and check points"),
                tr("attach those of the local key") if key[1] else tr("none in the file"),
            ),
        )
        if self._results.positions.is_unchecked.all():
            report.note(
                tr(
                    "The file has no ETRS89, so its transformation cannot be checked. Latitudes "
                    "and longitudes are computed from S-JTSK."
                )
            )
        for route in placement.routes:
            log_routes(route, report.paragraph, report.caution)

    def _rules(self) -> None:
        report, limits = self._report, self._limits
        of_control = f"{limits.rules.name}: " + tr(
            "decree 357/2013 Sb., annex points 12.9 to 12.11"
        )
        report.heading(tr("Rules"))
        report.key_values(
            (
                tr("Accuracy"),
                of_control if limits.is_czech and limits.is_control else limits.rules.citation,
            ),
            ("m_xy (m)", rounded(limits.m_xy, 2) if limits.is_czech else ""),
            (tr("Largest position difference (m)"), metres(limits.position)),
            (tr("Largest height difference (m)"), metres(limits.own_height)),
            (tr("Fewest records"), limits.records or None),
            (
                tr("Least gap between repeats (min)"),
                _number_text(limits.own_gap and limits.own_gap * 60),
            ),
            (tr("Largest PDOP or GDOP"), _number_text(limits.own_dop)),
            (tr("Result"), tr("the plain mean of the measurements that are used")),
        )
        if not limits.is_czech:
            report.note(tr("No Slovak limit of the gap, DOP or records is known. Yours apply."))
            return
        used = {
            system
            for measurement in self._results.measurements
            for system in measurement.systems or limits.systems
        }
        report.note(
            tr(
                "Independence is tested by decree 31/1995 Sb., annex points 9.5 and 9.6, in the "
                "strict reading: no time from any instant of one measurement to any instant of the "
                "other may be within 1 h of a whole number of periods, or within 3 h if both have "
                "DOP over 7. Every system that was used counts; where the file does not say, "
                "{assumed}. Periods: {periods}.",
                assumed=", ".join(limits.systems),
                periods="; ".join(f"{s} {decimal(PERIODS[s])} h" for s in SYSTEMS if s in used),
            )
        )


def _known(values: Iterable[float | None]) -> Iterator[float]:
    return (value for value in values if value is not None)


def _number_text(value: float | None, spec: str = "g") -> str:
    return "" if value is None else decimal(value, spec)
