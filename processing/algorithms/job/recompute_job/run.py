"""A run of krovak:recomputejob."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from .....core.documents import Document, Paragraph
from .....core.errors import KrovakError
from .....core.findings import Finding
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from .....core.job.dependence import Dependence
from .....core.job.moves import describe_moves
from .....core.plane.places import Point
from ....jobs import records, review
from ....jobs.access import check_writable, reading
from ....jobs.records import StoredStep
from ....jobs.renumbering import take_in_renumbered_rows
from ....jobs.step import Rerun, Step
from ....jobs.step_points import KeptRows
from ....jobs.tables import Tables
from ....jobs.terrain_store import has_other_terrain
from ....jobs.undoing import undo_last_step
from ....reports.document import Report
from ....running.algorithm import Results, version
from ....running.run import Run
from .repeating import compute_book, repeat_step

# A further one is needed where a waiting book has given new points, or a drawing new edges.
_MOST_ROUNDS = 5


class Recomputation:
    """Repeats the stale steps of a job one by one, and takes them all back if it cannot end."""

    def __init__(self, run: Run, path: Path) -> None:
        self._run, self._path = run, path
        self._report = Report(run, tr("Recomputation of the job"))
        check_writable(path)
        take_in_renumbered_rows(path)
        with reading(path) as tables:
            steps = records.steps_of(tables)
            self._numbering = records.details_of(tables).numbering
        self._batch = steps[-1].number + 1 if steps else 1
        self._done: list[str] = []
        self._failures: dict[object, Finding] = {}  # by the step's number or the book's name
        self._dependence: Dependence | None = None
        self._rows = KeptRows()

    @gc_paused()
    def carry_out(self) -> Results:
        """Recompute, write the report, and return the counts."""
        before = self._points()
        try:
            for _ in range(_MOST_ROUNDS):
                if not self._go_round():
                    break
            self._conclude(before)
        except BaseException:
            self._take_back()
            raise
        return {"RECOMPUTED_COUNT": len(self._done), "FAILURE_COUNT": len(self._failures)}

    def _go_round(self) -> bool:
        """Return whether anything was computed."""
        count = len(self._done)
        with reading(self._path) as tables:
            steps, books = records.steps_of(tables), records.books_of(tables)
            order = self._current(tables).in_order()
        by_number = {step.number: step for step in steps}
        numbers = records.protocol_numbers(steps)
        for done, step in enumerate(map(by_number.__getitem__, order)):
            self._run.log.progress(done / len(order))
            if self._is_stale(step):
                title = f"{numbers[step.number]}. {step.title}"
                self._attempt(step.number, title, partial(repeat_step, self._run, self._path, step))
        for book in books:
            if not records.last_computation(steps, *book.ids):
                work = partial(compute_book, self._run, self._path, book.name)
                self._attempt(book.name, book.name, work)
        return len(self._done) > count

    def _current(self, tables: Tables) -> Dependence:
        if self._dependence is None:
            self._dependence = review.dependence_of(tables, self._rows.determinations)
        return self._dependence

    def _is_stale(self, step: StoredStep) -> bool:
        with reading(self._path) as tables:
            if self._current(tables).changed_keys(step.number):
                return True
            if review.has_other_standards(step, records.details_of(tables)):
                return True
            if review.has_other_notes(tables, step) or has_other_terrain(tables, step):
                return True
            is_fresh = step.facts.batch == self._batch
            return (
                bool(step.facts.states)
                and not is_fresh
                and review.has_corrected_books(tables, step)
            )

    def _attempt(self, subject: object, title: str, work: Callable[[Rerun], list[str]]) -> None:
        try:
            warnings = work(Rerun(self._batch, None, self._rows, self._dependence))
        except KrovakError as fault:
            text = tr("{step} could not be computed again. {cause}", step=title, cause=fault)
            self._failures[subject] = Finding.fault(text)
            return
        self._failures.pop(subject, None)
        self._done.append(title)
        self._dependence = None
        self._run.log.info(tr("Computed again: {step}", step=title))
        self._run.findings.extend(Finding.warning(f"{title}: {text}") for text in warnings)

    def _points(self) -> dict[str, Point]:
        with reading(self._path) as tables:
            return {key: row.point for key, row in self._rows.read(tables, self._numbering)}

    def _conclude(self, before: dict[str, Point]) -> None:
        """The job's own record has what moved. The warnings stand in the steps that gave them."""
        record = Document("")
        self._run.findings.extend(self._failures.values())
        if self._done:
            record.table([tr("Steps computed again")], ([title] for title in self._done))
            summary = describe_moves(record, before, self._points())
            record.blocks.insert(0, Paragraph(summary))
            self._run.log.info(summary)
        elif not self._failures:
            self._report.note(tr("Nothing has changed, so no step needs to be computed again."))
        self._report.blocks += record.blocks
        self._report.write()
        self._run.log.check_cancelled()
        if self._done:
            log, title = self._run.log, self._report.title
            step = Step(
                self._path,
                records.RECOMPUTATION,
                title,
                version(),
                lambda _: None,
                log.warn,
                Rerun(self._batch),
            )
            step.join(record)
            step.commit()

    def _take_back(self) -> None:
        with reading(self._path) as tables:
            steps = records.steps_of(tables)
        if steps and steps[-1].facts.batch == self._batch:
            undo_last_step(self._path, can_be_redone=False)
