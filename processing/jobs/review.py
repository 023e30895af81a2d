"""What speaks against handing a job in, worked out from its present state."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ...core.documents import ALERT, Paragraph
from ...core.findings import Finding
from ...core.i18n import tr
from ...core.job import readings
from ...core.job.dependence import Dependence
from ...core.text import listed
from . import point_table, records
from .records import StoredStep
from .tables import Tables


def dependence_of(tables: Tables) -> Dependence:
    """Return how the job's steps stand on each other now, with what was edited by hand."""
    used, numbering = records.used_by_steps(tables), records.details_of(tables).numbering
    keys = {key for values in used.values() for key in values}
    # Format 1 stored the key of 000460358 as 460358, which is now a number of its own.
    in_nine = {key: key.zfill(9) for key in keys if key.isdecimal() and len(key) in (5, 6)}
    histories = point_table.histories_of(tables, numbering, [*keys, *in_nine.values()], [])
    determinations = {
        key: histories[key].determinations
        or histories[numbering.key(in_nine.get(key, key))].determinations
        for key in keys
    }
    positions = {step.number: step.facts.position for step in records.steps_of(tables)}
    return Dependence(positions, used, determinations)


def changes_of(tables: Tables) -> dict[int, list[str]]:
    """Return for each step that counts the keys of its known points that have changed."""
    dependence = dependence_of(tables)
    return {step: dependence.changed_keys(step) for step in dependence.steps}


def changed_since(tables: Tables, step: int) -> list[str]:
    """Return the keys of the points that one step used, and that have moved or gone since."""
    dependence = dependence_of(tables)
    return dependence.changed_keys(step) if step in dependence.steps else []


def has_corrected_books(tables: Tables, step: StoredStep) -> bool:
    """Return whether a book of the step was corrected, or replaced by another file, since."""
    latest = {str(book_id): book.id for book in records.books_of(tables) for book_id in book.ids}
    return any(
        str(latest[book]) != book
        or state != readings.state_of(records.readings_in(tables, int(book)))
        for book, state in step.facts.states.items()
    )


class JobReview:
    """Reviews a job as it now stands. `changed` has, for each step, the numbers that it used and
    that have changed since."""

    def __init__(self, tables: Tables) -> None:
        self._tables, self._numbering = tables, records.details_of(tables).numbering
        self._steps = records.steps_of(tables)
        self._dependence = dependence_of(tables)
        self.changed = {
            step: self._dependence.changed_keys(step) for step in self._dependence.steps
        }

    def findings(self) -> Iterator[Finding]:
        """Yield a fault for each kind of thing that must be settled before the job is handed in."""
        if doubled := point_table.doubled_numbers(self._tables, self._numbering):
            yield Finding.fault(
                tr(
                    "These pairs of points have the same number. Delete or renumber one of each: "
                    "{numbers}",
                    numbers=listed([f"{first} = {second}" for first, second in doubled], 50),
                )
            )
        if books := self._uncomputed_books():
            yield Finding.fault(
                tr(
                    "These field books are not computed as they now stand: {names}",
                    names=listed(books),
                )
            )
        if points := self._stale_points():
            yield Finding.fault(
                tr(
                    "These points were computed from points that have changed since. Run "
                    "“Recompute all” (krovak:recomputejob) to replace them: {numbers}",
                    numbers=listed(points, 50),
                )
            )
        if steps := [f"{s.number}. {s.title}" for s in self._steps if self.changed.get(s.number)]:
            yield Finding.fault(
                tr(
                    "These steps rest on points that have changed since: {steps}",
                    steps=listed(steps, 50),
                )
            )
        if steps := self._alerted_steps():
            yield Finding.fault(
                tr(
                    "These steps report an exceeded limit or another fault: {steps}",
                    steps=listed(steps, 50),
                )
            )

    def _uncomputed_books(self) -> list[str]:
        return [
            book.name
            for book in records.books_of(self._tables)
            if not (step := records.last_computation(self._steps, book.id))
            or step.facts.states[str(book.id)]
            != readings.state_of(records.readings_in(self._tables, book.id))
        ]

    def _stale_points(self) -> list[str]:
        """Return the points computed from changed ones, and those that rest on them in turn."""
        stale = self._dependence.with_followers(step for step, keys in self.changed.items() if keys)
        steps = (step for step in self._dependence.in_order() if step in stale)
        return list(dict.fromkeys(key for step in steps for key in self._standing_on(step)))

    def _standing_on(self, step: int) -> Collection[str]:
        numbers = point_table.numbers_of_steps(self._tables, [step])
        histories = point_table.histories_of(self._tables, self._numbering, numbers, [])
        return [key for key, history in histories.items() if history.is_computed_by(step)]

    def _alerted_steps(self) -> list[str]:
        return [
            str(step)
            for step in self.changed
            if any(
                isinstance(block, Paragraph) and block.tone == ALERT
                for block in records.report_of(self._tables, step)
            )
        ]
