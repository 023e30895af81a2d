"""What speaks against handing a job in, worked out from its present state."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ...core.documents import ALERT, Paragraph
from ...core.findings import Finding
from ...core.i18n import tr
from ...core.job import readings
from ...core.job.ledger import is_same_place
from ...core.plane.places import Point
from ...core.text import listed
from . import point_table, records
from .tables import Tables


def changed_since(tables: Tables, step: int) -> list[str]:
    """Return the keys of the points that a step used, and that have moved or gone since."""
    return _changes(tables, {step: records.used_by_steps(tables).get(step, {})})[step]


def _changes(tables: Tables, steps: dict[int, records.Used]) -> dict[int, list[str]]:
    keys = {key for used in steps.values() for key in used}
    numbering = records.details_of(tables).numbering
    # Earlier releases stored the key of 000460358 as 460358, which is now a number of its own.
    in_nine = {key: key.zfill(9) for key in keys if key.isdecimal() and len(key) in (5, 6)}
    histories = point_table.histories_of(tables, numbering, [*keys, *in_nine.values()], [])

    def has_changed(step: int, key: str) -> bool:
        now = histories[key].standing or histories[numbering.key(in_nine.get(key, key))].standing
        was = steps[step][key]
        if now is None or was is None:
            return now is None or now.step > step
        return not is_same_place(Point(key, *was), now.point)

    return {step: [key for key in used if has_changed(step, key)] for step, used in steps.items()}


class JobReview:
    """Reviews a job as it now stands. `changed` has, for each step, the numbers that it used and
    that have changed since."""

    def __init__(self, tables: Tables) -> None:
        self._tables, self._numbering = tables, records.details_of(tables).numbering
        self._steps = records.steps_of(tables)
        self._used = records.used_by_steps(tables)
        self.changed = _changes(tables, self._used)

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
                    "These points were computed from points that have changed since. Compute them "
                    "again, and replace them: {numbers}",
                    numbers=listed(points, 50),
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
        stale: dict[str, None] = {}
        for step, used in self._used.items():
            if self.changed[step] or not stale.keys().isdisjoint(used):
                stale.update(dict.fromkeys(self._standing_on(step)))
        return list(stale)

    def _standing_on(self, step: int) -> Collection[str]:
        numbers = point_table.numbers_of_steps(self._tables, [step])
        histories = point_table.histories_of(self._tables, self._numbering, numbers, [])
        return [key for key, history in histories.items() if history.is_computed_by(step)]

    def _alerted_steps(self) -> list[str]:
        return [
            str(step)
            for step in self._used
            if any(
                isinstance(block, Paragraph) and block.tone == ALERT
                for block in records.report_of(self._tables, step)
            )
        ]
