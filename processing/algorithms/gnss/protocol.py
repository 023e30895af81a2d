"""The protocol of points determined by GNSS, with the items that ČÚZK's form asks for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import date
from statistics import median

from ....core.gnss.independence import PERIODS
from ....core.gnss.measurement import SYSTEMS, ProtocolItem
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
from .findings import solution_counts
from .positions import PLANES
from .results import GnssResults
from .settings import TYPED_DETAILS


class GnssProtocol:
    def __init__(self, run: Run, report: Report, results: GnssResults) -> None:
        self._run, self._report, self._results = run, report, results
        self._all, self._at = results.measurements, results.positions

    def describe(self) -> None:
        self._heading()
        self._survey()
        self._coordinates()
        if self._results.is_track:
            self._report.paragraph(tr("This is a track of epochs. They are not paired or judged."))
            return
        self._rules()
        Attachments(self._report, self._results).add()

    def _items(self, *pairs: tuple[str, object]) -> None:
        """Every item stands, so that the reader sees what is still to be filled in."""
        unknown = tr("not known")
        self._report.key_values(
            *((name, unknown if it in (None, "") else it) for name, it in pairs)
        )

    def _detail(self, kind: ProtocolItem) -> tuple[str, str]:
        found = (value for file in self._results.files for value in file.details.get(kind, ()))
        typed = self._run.values.text(TYPED_DETAILS[kind]) if kind in TYPED_DETAILS else ""
        return tr(kind.value), typed or "; ".join(dict.fromkeys(found))

    def _heading(self) -> None:
        text, files = self._run.values.text, self._results.files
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
        every, points = self._all, self._results.points
        days = sorted({one.start.date() for one in every if one.start and is_dated(one.start)})
        mounts = dict.fromkeys(one.mount_point for one in every if one.mount_point)
        self._report.heading(tr("Survey"))
        self._items(
            (tr("Date of the survey"), listed(list(map(day, days)))),
            self._detail(ProtocolItem.METHOD),
            self._detail(ProtocolItem.NETWORK),
            (tr("Mount point"), listed(list(mounts))),
            (tr("Record interval (s)"), _shown(self._interval(), ".2g")),
            self._detail(ProtocolItem.MASK),
            self._detail(ProtocolItem.ANTENNA_REFERENCE),
            (
                tr("Shortest observation (s)"),
                _shown(min(_known(m.seconds for m in every), default=None)),
            ),
            (
                tr("Largest PDOP or GDOP"),
                rounded(max(_known(m.dop for m in every), default=None), 2),
            ),
            (
                tr("Fewest measurements of a point"),
                min((len(p.members) for p in points), default=1),
            ),
            (tr("Solutions"), solution_counts(self._results)),
        )
        for file in self._results.files:
            for note in file.notes:
                self._report.note(note)

    def _interval(self) -> float | None:
        spans = [
            m.seconds / (m.records - 1)
            for m in self._all
            if m.seconds and m.records and m.records > 1
        ]
        if self._results.is_track:
            starts = [one.start for one in self._all[:1000] if one.start]
            spans = [
                (later - earlier).total_seconds() for earlier, later in zip(starts, starts[1:])
            ]
        return self._run.values.optional_number("RECORD_INTERVAL") or (
            median(spans) if spans else None
        )

    def _coordinates(self) -> None:
        report, at, own = self._report, self._at, set(self._at.own.tolist()) - {""}
        report.heading(tr("Geocentric coordinates"))
        self._items(
            self._detail(ProtocolItem.PROGRAM),
            (tr("Frame"), f"{crs_label(at.source)} {at.source.description()}"),
            (tr("Check of the join to ETRS89"), self._run.values.text("JOIN_CHECK")),
            (tr("Vector processing"), tr("by the program that wrote the file")),
        )
        log_routes(at.join, report.paragraph, report.caution)
        report.heading(tr("Transformation"))
        key = self._detail(ProtocolItem.LOCAL_KEY)
        if own:
            systems = ", ".join(system.value for system, code in PLANES.items() if code in own)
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
            (tr("Target CRS"), f"{crs_label(at.crs)} {at.crs.description()}"),
            *[key] * bool(key[1]),
            (
                tr("Identical points and check points"),
                tr("attach those of the local key") if key[1] else tr("none in the file"),
            ),
        )
        if at.is_unchecked.all():
            report.note(
                tr(
                    "The file has no ETRS89, so its transformation cannot be checked. Latitudes "
                    "and longitudes are computed from S-JTSK."
                )
            )
        for route in at.routes:
            log_routes(route, report.paragraph, report.caution)

    def _rules(self) -> None:
        report, limits = self._report, self._results.limits
        of_control = f"{limits.rules.name}: " + tr(
            "decree 357/2013 Sb., annex points 12.9 to 12.11"
        )
        report.heading(tr("Rules"))
        report.key_values(
            (
                tr("Accuracy"),
                of_control if limits.is_czech and limits.is_control else limits.rules.citation,
            ),
            ("m_xy (m)", rounded(limits.m_xy, 2) * limits.is_czech),
            (tr("Largest position difference (m)"), metres(limits.position)),
            (tr("Largest height difference (m)"), metres(limits.own_height)),
            (tr("Fewest records"), limits.records or None),
            (tr("Least gap between repeats (min)"), _shown(limits.own_gap and limits.own_gap * 60)),
            (tr("Largest PDOP or GDOP"), _shown(limits.own_dop)),
            (tr("Result"), tr("the plain mean of the measurements that are used")),
        )
        if not limits.is_czech:
            report.note(tr("No Slovak limit of the gap, DOP or records is known. Yours apply."))
            return
        used = {system for one in self._all for system in one.systems or limits.systems}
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


def _shown(value: float | None, spec: str = "g") -> str:
    return "" if value is None else decimal(value, spec)
