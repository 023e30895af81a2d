"""A rover's measurements, paired into points and judged."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import floor, isnan
from statistics import median

import numpy as np

from ..arrays import Flags, Floats
from ..errors import KrovakError
from ..findings import Finding, Severity, at_lines, on_lines
from ..i18n import tr
from ..mapping.default_codes import default_table
from ..mapping.grammar import NoteReader
from ..points.numbers import Numbering
from ..text import listed, quoted
from .limits import GnssLimits
from .measurement import Measurement, RoverFile
from .pairing import pair
from .positions import Positions
from .verdicts import Judgement, Placed, judge


@dataclass(frozen=True)
class JudgedPoint:
    """A point with its verdict. `members` are the indexes of its measurements, and `used` those in
    its mean. `note` is the first code that they have, since a repeat is often stored without it."""

    number: str
    members: list[int]
    used: list[int]
    judgement: Judgement
    note: str | None


def gather_measurements(files: Sequence[RoverFile], interval: float | None) -> list[Measurement]:
    """Return the measurements of all files, each once: a later export holds the earlier ones too.

    With the `interval` of records in seconds, a missing count of them comes from the duration.
    """
    if files[1:] and any(file.is_track for file in files):
        raise KrovakError(tr("A track has no points to pair. Clear SECOND."))
    for file in files:
        _drop_copies(file)
    measurements = list(files[0].measurements)
    for file in files[1:]:
        known = set(map(_identity, measurements))
        measurements += [later for later in file.measurements if _identity(later) not in known]
        if again := [later.line for later in file.measurements if _identity(later) in known]:
            file.notes.append(on_lines(file.name, again, tr("The first file has it already.")))
    if interval:
        for measurement in measurements:
            if measurement.records is None and measurement.seconds is not None:
                measurement.records = max(1, floor(measurement.seconds / interval + 1e-6))
    return measurements


class GnssResults:
    """The measurements of a survey, and the `points` that `judge` makes of them.

    `placed` are the indexes of those that lie in the target CRS. The others are left out, each
    with a fault in `findings`, and a survey in which none is placed is refused.
    """

    def __init__(
        self,
        files: Sequence[RoverFile],
        measurements: Sequence[Measurement],
        positions: Positions,
        is_placed: Flags,
        target_name: str,
    ) -> None:
        self.files = files
        self.is_track = files[0].is_track
        self.measurements = measurements
        self.positions = positions
        self._is_placed = is_placed
        self.placed = np.flatnonzero(is_placed)
        self.points: list[JudgedPoint] = []
        self.findings = self._unplaced(target_name)

    def judge(
        self,
        limits: GnssLimits,
        pairing: str | None,
        reach: float,
        numbering: Numbering,
        check: Callable[[], None] = lambda: None,
    ) -> None:
        """Pair the repeats into `points`, and give each its verdict. A track gets none."""
        if self.is_track:
            return
        positions, indexes = self.positions, self.placed.tolist()
        places = positions.places(self._is_placed)
        heights = (positions.h_etrs89 if np.isnan(positions.h).all() else positions.h).tolist()
        placed = [
            Placed(self.measurements[i], places[i], None if isnan(heights[i]) else heights[i])
            for i in indexes
        ]
        names = [result.measurement.name for result in placed]
        repeats, findings = pair(
            names, [result.place for result in placed], pairing, reach, numbering
        )
        self.findings += findings
        features, unused = NoteReader(default_table()).features, list[str]()
        for point in repeats:
            check()
            judgement = judge([placed[i] for i in point.members], limits)
            members = [indexes[i] for i in point.members]
            used = [members[i] for i in judgement.used]
            note = next(filter(None, (self.measurements[i].code for i in members)), None)
            self.points.append(JudgedPoint(point.number, members, used, judgement, note))
            for code in dict.fromkeys(self.measurements[i].code for i in members[1:]):
                if note and code != note and features(code) - features(note):
                    unused.append(f"{point.number} ({quoted(code, 30)})")
        if unused:
            text = tr(
                "A point keeps its first code, and these were measured again with another. To "
                "draw it, add it to the note: {names}",
                names=listed(unused),
            )
            self.findings.append(Finding.warning(text))

    def coordinates(self, axis: str) -> Floats:
        """Return one coordinate of each point. `axis` names an array of `Positions`."""
        means = self.means(getattr(self.positions, axis))
        if axis in ("h", "h_etrs89"):
            means[[point.judgement.has_no_height for point in self.points]] = np.nan
        return means

    def means(self, values: Floats) -> Floats:
        """Return each point's mean of a value, over those used measurements that have it."""
        used = np.array([index for point in self.points for index in point.used])
        owner = np.repeat(np.arange(len(self.points)), [len(point.used) for point in self.points])
        counts = np.bincount(owner, ~np.isnan(values[used]))
        return np.bincount(owner, np.nan_to_num(values[used])) / np.where(counts, counts, np.nan)

    def record_interval(self) -> float | None:
        """Return the usual time between records in seconds, if the measurements show it."""
        if self.is_track:
            starts = [epoch.start for epoch in self.measurements[:1000] if epoch.start]
            spans = [(late - early).total_seconds() for early, late in zip(starts, starts[1:])]
        else:
            spans = [
                measurement.seconds / (measurement.records - 1)
                for measurement in self.measurements
                if measurement.seconds and measurement.records and measurement.records > 1
            ]
        return median(spans) if spans else None

    def solution_counts(self) -> str:
        """Return a text such as “fixed 12, float 1”, with the commonest solution first."""
        counts = Counter(measurement.solution for measurement in self.measurements)
        return ", ".join(
            f"{tr(kind.value) if kind else tr('not known')} {count}"
            for kind, count in counts.most_common()
        )

    def warnings_at(self, indexes: Iterable[int], cause: str) -> list[Finding]:
        """Return a warning for each file that has some of these measurements, at their lines."""
        lines_of: dict[str, list[int]] = {}
        for measurement in map(self.measurements.__getitem__, indexes):
            lines_of.setdefault(measurement.origin, []).append(measurement.line)
        return [
            Finding.warning(on_lines(origin, lines, cause), location=at_lines(lines, origin))
            for origin, lines in lines_of.items()
        ]

    def _unplaced(self, target_name: str) -> list[Finding]:
        lost = self.warnings_at(
            np.flatnonzero(~self._is_placed).tolist(),
            tr(
                "It cannot be placed in {crs}. For a place beyond Czechia and Slovakia, choose "
                "another TARGET_CRS. A file without latitudes and longitudes must be in S-JTSK.",
                crs=target_name,
            ),
        )
        if not len(self.placed):
            raise KrovakError("\n".join(finding.text for finding in lost))
        return [
            Finding(Severity.FAULT, left_out(finding.text), location=finding.location)
            for finding in lost
        ]


def left_out(record: str) -> str:
    """Return the message for a record of a rover's file that gives no result."""
    return tr("Left out: {record}", record=record)


def _drop_copies(file: RoverFile) -> None:
    """A row that stands twice is no repeat, and would fail the test of the gap."""
    if file.is_track:
        return
    firsts: dict[tuple[object, ...], Measurement] = {}
    copies = [
        row.line
        for row in file.measurements
        if firsts.setdefault((_identity(row), row.ellipsoidal, row.grid_height), row) is not row
    ]
    if copies:
        file.measurements = list(firsts.values())
        cause = tr("The file has this measurement already, so it counts once.")
        file.warnings.append(on_lines(file.name, copies, cause))


def _identity(measurement: Measurement) -> tuple[object, ...]:
    return measurement.name, measurement.start, measurement.lat, measurement.lon, measurement.grid
