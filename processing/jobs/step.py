"""One step of a job. It gathers what a run adds, and stores all of that at once or nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cached_property
from itertools import count
from math import isfinite
from pathlib import Path

from ...core.documents import Block, Document, Heading
from ...core.errors import KrovakError
from ...core.findings import Finding, Location
from ...core.formats.ranges import is_yx
from ...core.i18n import tr
from ...core.job import readings
from ...core.job.descriptions import describe_corrections, describe_repeats
from ...core.job.details import LOCAL
from ...core.job.ledger import COMPUTED, EDITED, GIVEN, KEEP, JobPoint, PointHistory, Repeat
from ...core.plane.places import Point
from ...core.points.register import PointRegister
from ...core.survey.observations import Book
from ...core.text import listed
from ..crs.frames import Crs
from . import point_table, records
from .access import change, check_writable, reading
from .job_layers import crs_of_job
from .records import StepFacts, StoredBook, StoredStep
from .tables import Tables, literals

Tell = Callable[[str], None]


class Step:
    """What one run adds to a job: its points, its books and its part of the protocol.

    Nothing is written before `commit`. `facts.settings` are the parameters with which the job's
    table runs its book again, and `source` names where its points come from.
    """

    def __init__(
        self, path: Path, method: str, title: str, version: str, info: Tell, warn: Tell
    ) -> None:
        self.path = path
        self.facts = StepFacts(method)
        self.on_duplicate = KEEP
        self._title, self._version, self._info, self._warn = title, version, info, warn
        with reading(path) as tables:
            self.details, self._steps = records.details_of(tables), records.steps_of(tables)
            self._books = records.books_of(tables)
        check_writable(path)
        self.number = self._steps[-1].number + 1 if self._steps else 1
        self.name = records.title_of_job(self.details, path)
        self._key = self.details.numbering.key
        self._histories: dict[str, PointHistory] = {}
        self._rows_as_read: dict[str, JobPoint] = {}
        self._hidden: set[str] = set()
        self._used: set[str] = set()
        self._replaced: list[int] = []
        self._ids: dict[str, str] = {}  # of the books in use, by their names
        self._new_books: list[Callable[[Tables], None]] = []
        self._repeats: list[Repeat] = []
        self._told: set[str] = set()
        self._own = Document("")  # the tables that the job adds to the run's report
        self._blocks: list[Block] = []
        self.source = ""

    @property
    def crs(self) -> Crs:
        """The CRS of the job's points. That of a local job is invalid."""
        return crs_of_job(self.details)

    @cached_property
    def points(self) -> list[JobPoint]:
        """The job's points as they were before this step, less those that its books gave before."""
        with reading(self.path) as tables:
            rows, unusable = point_table.all_points(tables), point_table.unusable_count(tables)
        if unusable:
            self._warn(
                tr("Points of the job without a number or a place: {count}.", count=unusable)
            )
        keyed = [(self._key(row.point.number), row) for row in rows.values()]
        self._rows_as_read = dict(reversed(keyed))
        return [row for key, row in keyed if key not in self._hidden]

    def known(self) -> PointRegister:
        """Return the job's points, which answer to every spelling of their numbers."""
        return PointRegister([row.point for row in self.points], self.name, self.details.numbering)

    def use(self, points: Iterable[Point]) -> None:
        """Note the points that the step rests on. If one moves later, the step is called stale."""
        self._used.update(self._key(point.number) for point in points)

    def add(
        self, points: Sequence[Point], origin: str = COMPUTED, source: str = "", keep: bool = False
    ) -> None:
        """Offer points, which must be in the job's system. With `keep`, a point that is there
        stays, whatever the user chose."""
        self._check(points)
        self._load([point.number for point in points])
        method, source = self.facts.method, source or self.source
        for point in points:
            value = JobPoint(point, origin, method, source, self.number)
            history = self._histories[self._key(point.number)]
            if repeat := history.offer(value, KEEP if keep else self.on_duplicate):
                self._repeats.append(repeat)

    def keep_book(self, book: Book, replaces: str = "", computes: bool = True) -> Book:
        """Store a book that was just read, before anything changes it.

        The same book is not stored twice. If it is to replace a book that it equals, that one is
        returned, with its corrections.
        """
        digest = readings.digest_of(book)
        old = self._named(replaces)[0] if replaces else None
        if old and old.digest == digest and computes:
            return self.recall(old.name)[0]
        stored = next(
            (kept for kept in ([old] if old else self._books) if kept.digest == digest), None
        )
        if stored:
            self._warn(
                tr(
                    "The job has this book already, as {name}, so its numbers come again. To "
                    "replace its results, set BOOK to that name.",
                    name=stored.name,
                )
            )
            self._hide([s.number for s in self._live_steps() if str(stored.id) in s.facts.states])
        else:
            stored = self._store(book, digest, old)
        self._ids[book.name], self.source = str(stored.id), stored.name
        if computes:
            self.facts.states[str(stored.id)] = readings.state_of(readings.readings_of(book))
            self._replace_computations([stored] if old else [])
        return book

    def recall(self, name: str = "") -> list[Book]:
        """Return the book of that name, or else all, as corrected. This step then replaces their
        earlier computations."""
        chosen = self._named(name)
        books = []
        with reading(self.path) as tables:
            for stored in chosen:
                rows = records.readings_in(tables, stored.id)
                books.append(records.book_in(tables, stored, rows))
                self.facts.states[str(stored.id)] = readings.state_of(rows)
                self._ids[stored.name] = str(stored.id)
                describe_corrections(self._own, stored.name, rows)
        self.source = listed(list(self._ids), 3)
        self._replace_computations(chosen)
        return books

    def mark_lines(self, location: Location, cause: str) -> None:
        """Show these lines in red in the job's table, if they are those of one of its books."""
        if (book := self._ids.get(location.file)) is None:
            return
        causes = self.facts.faults.setdefault(book, {})
        for line in map(str, location.lines):
            causes[line] = f"{causes[line]}\n{cause}" if line in causes else cause

    def new_findings(self) -> list[Finding]:
        """Return what the points added so far do to the job. Each finding is returned once."""
        repeats, self._repeats = self._repeats, []
        if repeats:
            self._info(tr("Numbers that the job had already: {count}.", count=len(repeats)))
        findings = describe_repeats(self._own, repeats, self.details, self.on_duplicate)
        return findings + list(map(Finding.warning, self._consequences()))

    def join(self, document: Document) -> Document:
        """Take a run's report into the protocol, and return it with the job's own tables."""
        blocks = [*document.blocks, *self._own.blocks]
        self._own = Document("")
        if self._blocks:
            if document.blocks:
                self._blocks.append(Heading(document.title))
        elif document.title:
            self._title = document.title
        self._blocks += blocks
        return replace(document, blocks=blocks)

    def commit(self) -> None:
        """Write the whole step in one transaction. It is refused if the job has changed
        meanwhile."""
        self._load(list(self._used))
        self._warn_of_stale_steps()
        change(self.path, self._write, self._warn)
        added = sum(bool(a.standing and not a.row) for a in self._histories.values())
        self._info(
            tr(
                "Stored as step {number} of the job {name}. New points: {count}.",
                number=self.number,
                name=self.name,
                count=added,
            )
        )

    def _write(self, tables: Tables) -> None:
        if self._is_outdated(tables):
            raise KrovakError(
                tr("The job has changed while this ran. Run it again. Nothing was changed.")
            )
        title = " – ".join(filter(None, (self._title, self.source)))
        time = datetime.now().isoformat(timespec="seconds")
        step = StoredStep(self.number, time, title, self._version, None, self.facts)
        standing = {key: self._histories[key].standing for key in self._used}
        used = {key: (s.point.y, s.point.x, s.point.h) for key, s in standing.items() if s}
        records.write_step(tables, step, dict(used), self._blocks)
        tables.update("steps", {"replaced_by": self.number}, f"fid IN {literals(self._replaced)}")
        for write_book in self._new_books:
            write_book(tables)
        point_table.write_histories(tables, self._histories)

    def _is_outdated(self, tables: Tables) -> bool:
        """Return whether anything that the step has read or will write was changed meanwhile."""
        if (records.steps_of(tables), records.details_of(tables)) != (self._steps, self.details):
            return True
        now = point_table.rows_of(tables, self.details.numbering, self._histories)
        read_first = self._rows_as_read
        return any(
            now.get(key) != history.row or read_first.get(key, history.row) != history.row
            for key, history in self._histories.items()
        )

    def _named(self, name: str) -> list[StoredBook]:
        if chosen := [book for book in self._books if name in ("", book.name)]:
            return chosen
        raise KrovakError(
            tr(
                "The job has no field book “{name}”. It has: {names}.",
                name=name,
                names=listed([book.name for book in self._books]) or "–",
            )
        )

    def _store(self, book: Book, digest: str, old: StoredBook | None) -> StoredBook:
        names = (book.name if n == 1 else f"{book.name} ({n})" for n in count(1))
        name = next(other for other in names if all(other != kept.name for kept in self._books))
        free = max((other.id for other in self._books), default=0) + 1
        new = StoredBook(free, old.name, digest, old.ids) if old else StoredBook(free, name, digest)
        rows, facts = readings.readings_of(book), readings.facts_of(book)
        self._books.append(new)
        self._new_books.append(lambda t: records.write_book(t, new, self.number, facts, rows))
        if old:
            self._own.paragraph(tr("It replaces the field book {name}.", name=old.name))
            with reading(self.path) as tables:
                lines = [str(r.line) for r in records.readings_in(tables, old.id) if r.changed]
            if lines:
                self._warn(
                    tr(
                        "Your corrections to the former {name} do not apply to the new one. They "
                        "were on the lines {lines}.",
                        name=old.name,
                        lines=listed(lines),
                    )
                )
        return new

    def _replace_computations(self, books: list[StoredBook]) -> None:
        ids = {str(book_id) for book in books for book_id in book.ids}
        self._replaced = [
            step.number
            for step in self._live_steps()
            if step.facts.states and step.facts.states.keys() <= ids
        ]
        for history in self._hide(self._replaced):
            history.withdraw(self._replaced, self.number, only=COMPUTED)

    def _live_steps(self) -> list[StoredStep]:
        return [step for step in self._steps if step.replaced_by is None]

    def _load(self, numbers: Sequence[str]) -> None:
        if missing := [number for number in numbers if self._key(number) not in self._histories]:
            with reading(self.path) as tables:
                found = point_table.histories_of(tables, self.details.numbering, missing)
            self._histories.update(found)

    def _hide(self, steps: list[int]) -> list[PointHistory]:
        """Hide the results of these steps, which a book must not take for known points."""
        with reading(self.path) as tables:
            numbers = point_table.numbers_of_steps(tables, steps)
        self._load(numbers)
        histories = {key: self._histories[key] for key in map(self._key, numbers)}
        for key, history in histories.items():
            now = history.standing
            is_computed = now and now.origin != GIVEN and now.method != EDITED
            if is_computed and history.determinations[0].value.step in steps:
                self._hidden.add(key)
        return list(histories.values())

    def _check(self, points: Sequence[Point]) -> None:
        is_local = self.details.system == LOCAL
        astray = [
            point.number
            for point in points
            if not (isfinite(point.y + point.x) if is_local else is_yx(point.y, point.x))
        ]
        if astray or not all(point.number.strip() for point in points):
            raise KrovakError(
                tr(
                    "The job is in {system}, and takes only numbered points that lie in it. Check "
                    "these, or make a job in a local system: {numbers}",
                    system=tr(self.details.system),
                    numbers=listed(astray) or "–",
                )
            )

    def _consequences(self) -> list[str]:
        """Tell of the points that this step takes away or brings back, each once."""
        histories = {
            key: history for key, history in self._histories.items() if key not in self._told
        }
        gone = [key for key, history in histories.items() if history.row and not history.standing]
        back = [
            key for key, history in histories.items() if history.was_deleted and history.standing
        ]
        self._told.update(gone, back)
        warnings = (
            gone
            and tr(
                "Points that are no longer computed, and so left the job: {numbers}",
                numbers=listed(sorted(gone), 50),
            ),
            self._replaced
            and back
            and tr(
                "Points that were deleted or renumbered by hand are back, since the book has them. "
                "Untick or renumber them there: {numbers}",
                numbers=listed(sorted(back), 50),
            ),
        )
        return [warning for warning in warnings if warning]

    def _warn_of_stale_steps(self) -> None:
        """Warn in the log alone. In the step's protocol, the warning would outlive its cause."""
        if moved := {key for key, history in self._histories.items() if history.has_moved}:
            with reading(self.path) as tables:
                used = records.used_by_steps(tables)
            steps = [
                step
                for step, keys in used.items()
                if step not in self._replaced and not moved.isdisjoint(keys)
            ]
            if steps:
                self._warn(
                    tr(
                        "Points have changed that earlier steps rest on. Compute those again. "
                        "Their numbers in the protocol: {steps}",
                        steps=listed(list(map(str, steps))),
                    )
                )
