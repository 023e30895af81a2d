"""The running numbers of the points along an axis."""

from __future__ import annotations

from ....core.i18n import tr
from ....core.job.determinations import KEEP
from ....core.plane.places import SAME_PLACE
from ....core.points.free_numbers import FreeNumbers
from ....core.text import listed
from ...reports.document import Report
from ...running.run import Run


class DetailNumbers:
    """Numbers that pass over the job's own, or a point would be set out at another one's place.

    A number of an earlier run of this tool comes again at the same place, or where it is to be
    replaced.
    """

    def __init__(self, run: Run, first: int = 1) -> None:
        self.prefix, self._job = run.values.text("PREFIX"), run.job
        points = run.job.points if run.job else []
        self._holders = {run.numbering.key(row.point.number): row for row in points}
        self._free = FreeNumbers(run.numbering, self._holders, first, self.prefix)

    def at(self, place: complex) -> str:
        """Return the number of the next point, which lies at `place`."""
        return self._free.take(lambda key: self._may_come_again(key, place))

    def tell(self, report: Report) -> None:
        """Name the numbers that were passed over, if any."""
        if self._free.passed:
            text = tr(
                "The job has these numbers, so they were passed over: {numbers}",
                numbers=listed(self._free.passed),
            )
            report.note(text)

    def _may_come_again(self, key: str, place: complex) -> bool:
        holder, job = self._holders[key], self._job
        is_renewed = job and holder.method == job.facts.method and job.on_duplicate != KEEP
        return bool(is_renewed) or abs(holder.point.place - place) <= SAME_PLACE
