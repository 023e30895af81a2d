"""What speaks against handing a job in, worked out from its present state."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable, Iterator

from ...core.documents import ALERT, WARNING, Block, Paragraph
from ...core.findings import Finding, Severity, in_order
from ...core.i18n import tr
from ...core.job import readings
from ...core.job.dependence import Dependence
from ...core.job.details import JobDetails
from ...core.job.determinations import Determination
from ...core.job.open_findings import FindingWords
from ...core.job.protocol_parts import as_ranges
from ...core.job.renumbering import NumberChanges
from ...core.text import listed
from . import point_table, records
from .records import StoredStep
from .tables import Tables
from .terrain_store import has_other_terrain

STANDARDS = "JOB_STANDARDS"  # among a step's settings, those that the job supplied
NOTES = "JOB_NOTES"  # among the settings of a drawing, the hash of the notes that it read
PLAN = "geometricplan"  # it is handed in by itself, so it must show today's numbers


def dependence_of(tables: Tables, kept: dict[str, list[Determination]] | None = None) -> Dependence:
    """Return how the job's steps stand on each other now, with what was edited by hand.

    Determinations that `kept` has under a key are not read again, and the others are added to it.
    """
    determinations = {} if kept is None else kept
    used, numbering = records.used_by_steps(tables), records.details_of(tables).numbering
    keys = {key for values in used.values() for key in values} - determinations.keys()
    # Format 1 stored the key of 000460358 as 460358, which is now a number of its own.
    in_nine = {key: key.zfill(9) for key in keys if key.isdecimal() and len(key) in (5, 6)}
    histories = point_table.histories_of(tables, numbering, [*keys, *in_nine.values()], [])
    determinations |= {
        key: histories[key].determinations
        or histories[numbering.key(in_nine.get(key, key))].determinations
        for key in keys
    }
    steps, renumberings = records.steps_of(tables), records.renumberings_of(tables)
    positions = {step.number: step.facts.position for step in steps}
    renumbered = {}
    for plan in (s.number for s in steps if s.facts.method == PLAN and s.number in used):
        then = NumberChanges(renumberings, numbering, plan).then
        renumbered[plan] = {key for key in used[plan] if numbering.key(then(key) or "") != key}
    return Dependence(positions, used, determinations.copy(), renumbered)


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


def has_other_standards(step: StoredStep, details: JobDetails) -> bool:
    """Return whether the job's rules, quality code or limits have changed since the step ran."""
    return bool(step.facts.settings.get(STANDARDS, details.standards) != details.standards)


def hash_of_notes(notes: Iterable[str | None]) -> str:
    """Return what tells a drawing that a point with a note has come or gone, or has another."""
    return hashlib.sha256("\n".join(filter(None, notes)).encode(errors="replace")).hexdigest()[:32]


def has_other_notes(tables: Tables, step: StoredStep) -> bool:
    """Return whether the step is a drawing, and the codes of the job have changed since."""
    stored = step.facts.settings.get(NOTES)
    return stored is not None and stored != hash_of_notes([point_table.all_notes(tables)])


def stale_steps(tables: Tables) -> list[str]:
    """Name the steps whose points, books or rules have changed since they ran."""
    steps, details, changed = (
        records.steps_of(tables),
        records.details_of(tables),
        changes_of(tables),
    )
    return [
        records.numbered_title(steps, step)
        for step in records.counted_steps(steps)
        if changed[step.number]
        or has_other_standards(step, details)
        or has_other_notes(tables, step)
        or has_other_terrain(tables, step)
        or (step.facts.states and has_corrected_books(tables, step))
    ]


def stale_work(tables: Tables) -> list[str]:
    """Name all that “Recompute all” would compute: the stale steps, and the books that wait."""
    steps, books = records.steps_of(tables), records.books_of(tables)
    waiting = [book.name for book in books if not records.last_computation(steps, *book.ids)]
    return stale_steps(tables) + waiting


class JobReview:
    """Reviews a job as it now stands. `changed` has, for each step, the numbers that it used and
    that have changed since.

    `counted` are the steps of the protocol, and `numbers` are their numbers there, by the stored
    ones.
    """

    def __init__(self, tables: Tables) -> None:
        self._tables, self._numbering = tables, records.details_of(tables).numbering
        self._steps = records.steps_of(tables)
        self.counted = records.counted_steps(self._steps)
        self.numbers = records.protocol_numbers(self._steps)
        self._reports: dict[int, list[Block]] = {}
        self._dependence = dependence_of(tables)
        self.changed = {
            step: self._dependence.changed_keys(step) for step in self._dependence.steps
        }

    @property
    def is_stale(self) -> bool:
        """Whether “Recompute all” has something to do."""
        others = self._uncomputed_books, self._misjudged, self._has_other_notes, self._on_old_ground
        return any(self.changed.values()) or any(find() for find in others)

    def title_of(self, step: StoredStep) -> str:
        """Return a step's title behind its number in the protocol."""
        return f"{self.numbers[step.number]}. {step.title}"

    def findings(self) -> Iterator[Finding]:
        """Yield all that is open, with the faults first: what is wrong with the job as a whole, and
        the faults and warnings of its steps in their own words, each once."""
        steps_of: dict[tuple[str, str], set[int]] = {}
        for step in self.counted:
            for block in self.report_of(step):
                if isinstance(block, Paragraph) and block.tone in (ALERT, WARNING):
                    key = block.tone, block.text
                    steps_of.setdefault(key, set()).add(self.numbers[step.number])
        of_steps = (
            Finding(Severity(tone), _of_steps(numbers, text))
            for (tone, text), numbers in steps_of.items()
        )
        yield from in_order([*self._faults_of_the_job(), *of_steps])

    def report_of(self, step: StoredStep) -> list[Block]:
        """Return a step's part of the protocol. A finding whose cause is gone is plain text there,
        and says that it is settled."""
        if step.number not in self._reports:
            blocks = self._reports[step.number] = records.report_of(self._tables, step.number)
            for at, text in self._settled(step, blocks):
                blocks[at] = Paragraph(tr("Settled: {finding}", finding=text))
        return self._reports[step.number]

    def _settled(self, step: StoredStep, blocks: list[Block]) -> Iterator[tuple[int, str]]:
        texts = {
            at: block.text
            for at, block in enumerate(blocks)
            if isinstance(block, Paragraph) and block.tone in (ALERT, WARNING)
        }
        if not texts:
            return
        tables, numbering = self._tables, self._numbering
        now = NumberChanges(records.renumberings_of(tables), numbering, step.number).now
        words = {
            at: FindingWords(text, lambda n: numbering.key(now(n))) for at, text in texts.items()
        }
        keys = {key for found in words.values() for key in found.subjects}
        histories = point_table.histories_of(tables, numbering, keys, [])
        entries = {key: histories[numbering.key(key)].determinations for key in keys}
        moved = self._dependence.moved_keys(step.number)
        for at, found in words.items():
            if found.is_settled(step.number, entries, moved):
                yield at, texts[at]

    def _faults_of_the_job(self) -> Iterator[Finding]:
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
        if steps := [self.title_of(s) for s in self.counted if self.changed.get(s.number)]:
            yield Finding.fault(
                tr(
                    "These steps rest on points that have changed since: {steps}",
                    steps=listed(steps, 50),
                )
            )
        if steps := self._misjudged():
            yield Finding.fault(
                tr(
                    "These steps were checked by other rules or limits than the job has now: "
                    "{steps}",
                    steps=listed(steps, 50),
                )
            )
        if self._has_other_notes():
            yield Finding.fault(tr("The codes of the points have changed since they were drawn."))
        if steps := self._on_old_ground():
            text = tr(
                "The ground or its model has changed since these steps: {steps}",
                steps=listed(steps),
            )
            yield Finding.fault(text)

    def _on_old_ground(self) -> list[str]:
        steps = (step for step in self.counted if not self.changed.get(step.number))
        return [self.title_of(step) for step in steps if has_other_terrain(self._tables, step)]

    def _has_other_notes(self) -> bool:
        return any(has_other_notes(self._tables, step) for step in self.counted)

    def _misjudged(self) -> list[str]:
        details = records.details_of(self._tables)
        return [self.title_of(step) for step in self.counted if has_other_standards(step, details)]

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


def _of_steps(numbers: set[int], text: str) -> str:
    if len(numbers) == 1:
        return tr("Step {number}: {finding}", number=min(numbers), finding=text)
    return tr("Steps {numbers}: {finding}", numbers=as_ranges(numbers), finding=text)
