"""The running numbers of the points along an axis."""

from __future__ import annotations

from itertools import count

from ....core.i18n import tr
from ....core.job.ledger import KEEP
from ....core.plane.places import SAME_PLACE
from ....core.text import listed
from ...reports.document import Report
from ...running.run import Run


class DetailNumbers:
    """They pass over the job's numbers, or a point would be set out at its namesake's place. One
    of an earlier run of this tool comes again at the same place, or where it is to be replaced."""

    def __init__(self, run: Run, first: int = 1) -> None:
        self.prefix, self._job = run.values.text("PREFIX"), run.job
        self._counter, self._passed = count(first), list[str]()
        points = run.job.points if run.job else []
        self._key = run.job.details.numbering.key if run.job else str
        self._taken = {self._key(one.point.number): one for one in points}

    def at(self, place: complex) -> str:
        while not self._is_free(number := f"{self.prefix}{next(self._counter)}", place):
            self._passed.append(number)
        return number

    def tell(self, report: Report) -> None:
        if self._passed:
            text = tr(
                "The job has these numbers, so they were passed over: {numbers}",
                numbers=listed(self._passed),
            )
            report.note(text)

    def _is_free(self, number: str, place: complex) -> bool:
        holder = self._taken.get(self._key(number))
        if holder is None or self._job is None:
            return True
        is_renewed = holder.method == self._job.facts.method and self._job.on_duplicate != KEEP
        return is_renewed or abs(holder.point.place - place) <= SAME_PLACE
