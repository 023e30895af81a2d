"""The open job as the target of a drop: what it takes, and what it needs before and afterwards."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ...core.i18n import tr
from ...core.job.details import JobDetails
from ...core.job.first_system import JTSK
from ...core.points.numbers import FIRST_CONTROL_POINT
from ...processing.jobs import point_table, records, review
from ...processing.jobs.access import reading
from ...processing.jobs.step import STALE_STEPS
from ..running import RunOutcome
from . import drop_questions as questions
from .dock import JobDock
from .opening import JobUse, Opening, Turn


class DropTarget:
    """Asks and tells what depends on the contents of the dock's job."""

    def __init__(self, dock: JobDock) -> None:
        self._dock, self._job = dock, dock.job
        self._tell = dock.queue.runner.tell

    def takes(self, opening: Opening, name: str) -> bool:
        """Return whether the file joins the job. The user is told of a map that cannot."""
        system = self._job.details.system
        if opening.job_use is JobUse.JOINS and opening.turn is Turn.MAP and system != JTSK:
            text = tr(
                "{name} is in S-JTSK and the job is not, so its points stay out of the job.",
                name=name,
            )
            self._tell(text, True)
            return False
        return opening.job_use is not JobUse.NONE

    def ask_before(self, opening: Opening, name: str, settings: dict[str, Any]) -> bool:
        """Ask what a list's numbers leave in doubt, put the answer into its `settings`, and return
        whether to go on. Beside a cadastral map, small numbers may well be a plan's new points."""
        if not (self._job.path and opening.numbers):
            return True
        numbering = self._job.details.numbering
        with reading(self._job.path) as tables:
            has_map = any(step.facts.method == "importvfk" for step in records.steps_of(tables))
            histories = point_table.histories_of(tables, numbering, opening.numbers, [])
        unknown = [n for n in opening.numbers if not histories[numbering.key(n)].determinations]
        if opening.turn is Turn.HEIGHTS:
            is_strange = len(unknown) == len(opening.numbers) and all(map(str.isdigit, unknown))
            is_sure = not (opening.doubt and is_strange)
            return is_sure or questions.ask_whether_heights(self._dock, name, unknown)
        own = (int(numbering.key(number)) for number in unknown if numbering.is_own(number))
        if not (has_map and any(number < FIRST_CONTROL_POINT for number in own)):
            return True
        is_new = questions.ask_whether_new(self._dock, name, opening.numbers)
        settings["ORIGIN"] = "new" if is_new else "given"
        return is_new is not None

    def take_area(self, area: str) -> None:
        """Give a job without a cadastral area that of a map, in which 46-358 is then meant."""
        before = self._job.details
        if before.numbering.area:
            return
        details = replace(before, cadastral_area=area)
        if before.cadastral_area or not details.numbering.area:
            text = tr(
                "To call the map's points by numbers such as 46-358, type the code of the "
                "cadastral area into the job's details."
            )
            self._tell(text, True)
        elif self._store(details):
            self._tell(tr("The job's cadastral area is now {area}.", area=area), True, True)

    def take_record(self, record: str) -> None:
        """Give a job without a survey record the one that is open in its export."""
        details = replace(self._job.details, record=record)
        if record and not self._job.details.record and self._store(details):
            self._tell(tr("The job's survey record is now {record}.", record=record), True, True)

    def _store(self, details: JobDetails) -> bool:
        return self._job.attempt(partial(self._job.store_details, details))

    def bring_up_to_date(self) -> None:
        """Offer to recompute what rests on changed points, and compute the books that waited."""
        if not (path := self._job.path):
            return
        with reading(path) as tables:
            steps, books = records.steps_of(tables), records.books_of(tables)
            stale = review.stale_steps(tables)
        if stale and questions.ask_to_recompute(self._dock, stale):
            self._dock.stale.start()
            return
        for book in books:
            if not records.last_computation(steps, book.id):
                self._dock.compute(book.name)

    def report(self, tool: str, outcome: RunOutcome) -> None:
        """Tell a run's failure or warnings. Stale steps are left for the question at the end."""
        stale = tr(STALE_STEPS).partition(".")[0]
        told = outcome.warnings or ([] if outcome.succeeded else [outcome.last])
        if told := [message for message in told if not message.startswith(stale)]:
            self._tell("\n".join(questions.without_settings(told, tool)), outcome.succeeded)
