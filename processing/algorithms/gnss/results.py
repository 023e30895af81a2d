"""A run's measurements, paired into points and judged."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from math import floor

import numpy as np

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.formats.rovers import read_rover
from ....core.formats.rovers.source import ANTENNA, RoverOptions, on_lines
from ....core.gnss.measurement import Measurement, RoverFile
from ....core.gnss.pairing import USUAL_REACH, pair
from ....core.gnss.verdicts import Judgement, Placed, judge
from ....core.i18n import tr
from ...crs.frames import Crs, crs_label
from ...layers.fields import with_nulls
from ...running.run import Run
from .positions import Positions
from .settings import chosen_limits, positive

_READING_SHARE = 0.6  # of a run's time


@dataclass(frozen=True)
class JudgedPoint:
    """`members` and `used` are indexes of measurements."""

    number: str
    members: list[int]
    used: list[int]
    judgement: Judgement


class GnssResults:
    """A track has no `points`. `placed` are the measurements that lie in the target CRS."""

    def __init__(self, run: Run, target: Crs) -> None:
        self._run = run
        self.files = [_read(run, name) for name in ("INPUT", "SECOND") if run.values.given(name)]
        self.is_track = self.files[0].is_track
        if self.files[1:] and any(file.is_track for file in self.files):
            raise KrovakError(tr("A track has no points to pair. Clear SECOND."))
        self.warnings: list[str] = []
        self.measurements = self._gathered()
        self.positions = Positions(run, self.measurements, target)
        self.placed = np.flatnonzero(~np.isnan(self.positions.east))
        self._check_placed(target)
        self.limits = chosen_limits(run, self.positions.country)
        self.points = [] if self.is_track else self._judged()

    def coordinates(self, axis: str) -> Floats:
        """Of the points. `axis` names an array of `Positions`."""
        means = self.means(getattr(self.positions, axis))
        if axis in ("h", "h_etrs89"):
            means[[point.judgement.has_no_height for point in self.points]] = np.nan
        return means

    def means(self, values: Floats) -> Floats:
        """For each point, of those of its used measurements that have the value."""
        used = np.array([index for point in self.points for index in point.used])
        owner = np.repeat(np.arange(len(self.points)), [len(point.used) for point in self.points])
        counts = np.bincount(owner, ~np.isnan(values[used]))
        return np.bincount(owner, np.nan_to_num(values[used])) / np.where(counts, counts, np.nan)

    def on_lines(self, indexes: Iterable[int], cause: str) -> list[str]:
        """A message for each file that has some of these measurements."""
        lines: dict[str, list[int]] = {}
        for one in map(self.measurements.__getitem__, indexes):
            lines.setdefault(one.origin, []).append(one.line)
        return [on_lines(origin, found, cause) for origin, found in lines.items()]

    def _gathered(self) -> list[Measurement]:
        """A later export of a job holds the earlier measurements too."""
        found = list(self.files[0].measurements)
        for file in self.files[1:]:
            known = set(map(_identity, found))
            found += [one for one in file.measurements if _identity(one) not in known]
            if again := [one.line for one in file.measurements if _identity(one) in known]:
                file.notes.append(on_lines(file.name, again, tr("The first file has it already.")))
        if interval := positive(self._run, "RECORD_INTERVAL"):
            for one in found:
                if one.records is None and one.seconds is not None:
                    one.records = max(1, floor(one.seconds / interval + 1e-6))
        return found

    def _check_placed(self, target: Crs) -> None:
        lost = self.on_lines(
            np.flatnonzero(np.isnan(self.positions.east)).tolist(),
            tr(
                "It cannot be placed in {crs}. For a place beyond Czechia and Slovakia, choose "
                "another TARGET_CRS. A file without latitudes and longitudes must be in S-JTSK.",
                crs=crs_label(target),
            ),
        )
        if not len(self.placed):
            raise KrovakError("\n".join(lost))
        self.files[0].left_out += lost

    def _judged(self) -> list[JudgedPoint]:
        run, at, indexes = self._run, self.positions, self.placed.tolist()
        places, heights = at.places(), with_nulls(at.h_etrs89 if np.isnan(at.h).all() else at.h)
        placed = [Placed(self.measurements[i], places[i], heights[i]) for i in indexes]
        repeats, warnings = pair(
            [one.measurement.name for one in placed],
            [one.place for one in placed],
            run.values.override("PAIRING"),
            positive(run, "PAIR_DISTANCE") or USUAL_REACH,
        )
        self.warnings += warnings
        points = []
        for point in repeats:
            run.log.check_cancelled()
            judgement = judge([placed[i] for i in point.members], self.limits)
            members = [indexes[i] for i in point.members]
            used = [members[i] for i in judgement.used]
            points.append(JudgedPoint(point.number, members, used, judgement))
        return points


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


def _identity(one: Measurement) -> tuple[object, ...]:
    return one.name, one.start, one.lat, one.lon, one.grid
