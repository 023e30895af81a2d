"""The design and the measured points, from layers or from a job, and their pairs."""

from __future__ import annotations

from .....core.errors import KrovakError
from .....core.i18n import label, tr
from .....core.job.design_points import is_designed
from .....core.job.determinations import AVERAGE, JobPoint, is_same_place
from .....core.points.register import PointRegister
from .....core.survey.staked.matching import (
    PLAIN_NAMING,
    StakedNaming,
    StakedPairs,
    pairs_by_nearness,
    pairs_by_number,
)
from .....core.text import listed
from ....running.run import Run
from ....surveying.point_layers import read_register
from ....surveying.work_plane import WorkPlane

_SIDES = ("DESIGN", "MEASURED")


class SiteInputs:
    """The two sets of points in one plane. A job holds one point under a number, so where it
    serves for a set, care is taken that no point is compared with itself."""

    def __init__(self, run: Run, by_nearness: bool) -> None:
        self._run, self.by_nearness = run, by_nearness
        text = run.values.text
        self.naming = StakedNaming(text("PREFIX"), text("SUFFIX"), int(run.values.number("ADDED")))
        self.radius = run.values.number("RADIUS")
        self.from_job = [name for name in _SIDES if not run.values.given(name)]
        if by_nearness and self.naming != PLAIN_NAMING:
            raise KrovakError(
                tr("PREFIX, SUFFIX and ADDED serve only for matching by number. Clear them.")
            )
        if self.from_job and not run.job:
            name = label(self.from_job[0])
            raise KrovakError(tr("Set {name}, or a JOB that holds the points.", name=name))
        plane = WorkPlane(run, run.job.crs) if run.job else None
        sets = {}
        for name in _SIDES:
            if name not in self.from_job:
                sets[name], plane = read_register(run, name, plane)
        self.plane: WorkPlane = plane  # type: ignore[assignment]
        self._rows = run.job.points if run.job and self.from_job else []
        self.design = sets.get("DESIGN") or self._job_design(sets.get("MEASURED"))
        self.measured = sets.get("MEASURED") or self._job_measured(sets.get("DESIGN"))

    def paired(self) -> StakedPairs:
        """Match the two sets, and refuse them if nothing can be compared."""
        if self.by_nearness:
            matched = pairs_by_nearness(self.design, self.measured, self.radius)
        else:
            matched = pairs_by_number(self.design, self.measured, self.naming)
        if not matched.pairs:
            raise KrovakError(" ".join([self._no_pairs(), *(d.text for d in matched.doubts[:1])]))
        self._check_copies(matched)
        if self._run.job and self.from_job:
            sides = [_SIDES.index(name) for name in self.from_job]
            used = dict.fromkeys(pair[side] for pair in matched.pairs for side in sides)
            self._run.job.use(used)
            means = (row.point for row in self._rows if row.method == AVERAGE)
            if numbers := [point.number for point in means if point in used]:
                self._run.findings.warn(
                    tr(
                        "The job holds means for these points. If the design was averaged with a "
                        "measurement, their deviations are too small: {numbers}",
                        numbers=listed(numbers),
                    )
                )
        return matched

    def _job_design(self, measured: PointRegister | None) -> PointRegister:
        if not self.by_nearness:
            known = self._register(self._rows)
            return self._register([row for row in self._rows if not self._is_staked(row, known)])
        planned = [row for row in self._rows if _is_planned(row)]
        if planned or measured is None:
            return self._register(planned)
        return self._register(_without_copies(self._rows, measured))

    def _job_measured(self, design: PointRegister | None) -> PointRegister:
        rows = [row for row in self._rows if not _is_planned(row)]
        if self.naming != PLAIN_NAMING:
            key = self._run.numbering.key
            rows = [row for row in rows if self.naming.design_number(row.point.number, key)]
        return self._register(
            _without_copies(rows, design) if self.by_nearness and design else rows
        )

    def _is_staked(self, row: JobPoint, known: PointRegister) -> bool:
        """Whether a job's point is named as the staked twin of another of its points."""
        if self.naming == PLAIN_NAMING or "MEASURED" not in self.from_job or _is_planned(row):
            return False
        number = self.naming.design_number(row.point.number, known.key)
        return number is not None and number in known

    def _register(self, rows: list[JobPoint]) -> PointRegister:
        name = self._run.job.name if self._run.job else ""
        return PointRegister((row.point for row in rows), name, self._run.numbering)

    def _no_pairs(self) -> str:
        if self.by_nearness:
            return tr(
                "No measured point could be matched with a design point within {radius:g} m. "
                "Check both sets of points, or raise RADIUS.",
                radius=self.radius,
            )
        text = tr(
            "No measured point has the number of a design point. The design has {design}, and the "
            "measured points are {measured}. Set PREFIX, SUFFIX or ADDED, or match by nearness.",
            design=listed(self.design.numbers(), 3) or "–",
            measured=listed(self.measured.numbers(), 3) or "–",
        )
        return f"{text} {_one_point_a_number()}" if self.from_job else text

    def _check_copies(self, matched: StakedPairs) -> None:
        copies = [
            design.number for design, staked in matched.pairs if is_same_place(design, staked)
        ]
        are_all = len(copies) == len(matched.pairs)
        if are_all and self.from_job:
            text = tr("Each point would be compared with itself.")
            raise KrovakError(f"{text} {_one_point_a_number()}")
        if are_all or (copies and self.from_job):
            self._run.findings.warn(
                tr(
                    "These points have exactly the coordinates of the design. Check that they were "
                    "measured: {numbers}",
                    numbers=listed(copies),
                )
            )


def _one_point_a_number() -> str:
    return tr(
        "A job holds one point under each number, so give the other set as a layer in DESIGN or "
        "MEASURED."
    )


def _is_planned(row: JobPoint) -> bool:
    """Whether a job's point was designed, or came to the job to be set out."""
    return row.method == "stakeout" or is_designed(row.origin, row.method)


def _without_copies(rows: list[JobPoint], layer: PointRegister) -> list[JobPoint]:
    """Leave out the job's points that the layer has too, with the same number and place."""
    same = {layer.key(points[0].number): points for points in layer.by_number()}
    return [
        row
        for row in rows
        if not any(is_same_place(row.point, p) for p in same.get(layer.key(row.point.number), ()))
    ]
