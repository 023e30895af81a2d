"""One step of a job. It gathers what a run adds, and stores all of that at once or nothing."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cached_property
from itertools import count
from math import isfinite
from pathlib import Path

from ...core.documents import ALERT, WARNING, Block, Document, Heading, Paragraph
from ...core.errors import KrovakError
from ...core.formats.ranges import is_yx
from ...core.i18n import tr
from ...core.job import readings
from ...core.job.accounts import describe_corrections, describe_repeats
from ...core.job.details import LOCAL
from ...core.job.ledger import COMPUTED, GIVEN, KEEP, Account, JobPoint, Repeat
from ...core.survey.observations import Book
from ...core.survey.plane import Point
from ...core.survey.register import Register, number_key
from ...core.text import listed
from ..crs.frames import Crs
from . import point_table, records
from .access import Tables, change, check_writable, literals, reading
from .job_layers import crs_of_job
from .records import Facts, StoredBook, StoredStep

Tell = Callable[[str], None]


class Step:
    """`facts.settings` are the parameters with which the job's table runs its book again."""

    def __init__(
        self, path: Path, method: str, title: str, version: str, info: Tell, warn: Tell
    ) -> None:
        self.path, self.facts, self.on_duplicate = path, Facts(method), KEEP
        self._title, self._version, self._info, self._warn = title, version, info, warn
        with reading(path) as tables:
            self.details, self._steps = records.details_of(tables), records.steps_of(tables)
            self._books = records.books_of(tables)
        check_writable(path)
        self.number = self._steps[-1].number + 1 if self._steps else 1
        self.name = records.title_of_job(self.details, path)
        self._key = self.details.numbering.key
        self._accounts: dict[str, Account] = {}
        self._hidden: set[str] = set()
        self._used: set[str] = set()
        self._replaced: list[int] = []
        self._ids: dict[str, str] = {}  # of the books in use, by their names
        self._new_books: list[Callable[[Tables], None]] = []
        self._repeats: list[Repeat] = []
        self._told_moved: set[str] = set()
        self._own, self._blocks, self.source = Document(""), list[Block](), ""

    @property
    def crs(self) -> Crs:
        return crs_of_job(self.details)

    @cached_property
    def points(self) -> list[JobPoint]:
        """As they were before this step, less those that its books gave before."""
        with reading(self.path) as tables:
            found, unusable = point_table.all_points(tables), point_table.unusable_count(tables)
        if unusable:
            self._warn(
                tr("Points of the job without a number or a place: {count}.", count=unusable)
            )
        return [one for one in found.values() if self._key(one.point.number) not in self._hidden]

    def known(self) -> Register:
        """A full number of this record can be called by its own number."""
        points = [one.point for one in self.points]
        short = (replace(q, number=self._key(q.number)) for q in points if len(q.number) > 4)
        keys = {number_key(point.number) for point in points}
        return Register([*points, *(q for q in short if q.number not in keys)], self.name)

    def use(self, points: Iterable[Point]) -> None:
        """If one of these moves later, the user is told to compute this step again."""
        self._used.update(self._key(point.number) for point in points)

    def add(
        self, points: Sequence[Point], origin: str = COMPUTED, source: str = "", keep: bool = False
    ) -> None:
        """In the job's system. With `keep`, a point that is there stays, whatever was chosen."""
        self._check(points)
        self._load([point.number for point in points])
        method, source = self.facts.method, source or self.source
        for point in points:
            value = JobPoint(point, origin, method, source, self.number)
            account = self._accounts[self._key(point.number)]
            if repeat := account.offer(value, KEEP if keep else self.on_duplicate):
                self._repeats.append(repeat)

    def keep_book(self, book: Book, computes: bool = True) -> None:
        """Before anything changes it. The same book is not stored twice."""
        rows, facts = readings.readings_of(book), readings.facts_of(book)
        digest = readings.digest([facts["points"], *((r.line, r.original) for r in rows)])
        stored = next((one for one in self._books if one.digest == digest), None)
        if stored:
            self._warn(
                tr(
                    "The job has this book already, as {name}, so its numbers come again. To "
                    "replace its results, with your corrections, clear FIELD_BOOK and set BOOK.",
                    name=stored.name,
                )
            )
            self._hide([s.number for s in self._live_steps() if str(stored.id) in s.facts.states])
        else:
            names = (book.name if n == 1 else f"{book.name} ({n})" for n in count(1))
            name = next(one for one in names if all(one != old.name for old in self._books))
            new = stored = StoredBook(max((b.id for b in self._books), default=0) + 1, name, digest)
            packed = json.dumps(facts, ensure_ascii=False)
            self._books.append(new)
            self._new_books.append(lambda t: records.write_book(t, new, self.number, packed, rows))
        self._ids[book.name], self.source = str(stored.id), stored.name
        if computes:
            self.facts.states[str(stored.id)] = readings.state_of(rows)

    def recall(self, name: str = "") -> list[Book]:
        """That book, or else all, as corrected. This step replaces their earlier computations."""
        chosen, books = [one for one in self._books if name in ("", one.name)], []
        if not chosen:
            raise KrovakError(
                tr(
                    "The job has no field book “{name}”. It has: {names}.",
                    name=name,
                    names=listed([one.name for one in self._books]) or "–",
                )
            )
        with reading(self.path) as tables:
            for one in chosen:
                rows = records.readings_in(tables, one.id)
                books.append(records.book_in(tables, one, rows))
                self.facts.states[str(one.id)] = readings.state_of(rows)
                self._ids[one.name] = str(one.id)
                describe_corrections(self._own, one.name, rows)
        self.source = listed(list(self._ids), 3)
        self._replaced = [
            step.number
            for step in self._live_steps()
            if step.facts.states and step.facts.states.keys() <= self.facts.states.keys()
        ]
        for account in self._hide(self._replaced):
            account.withdraw(self._replaced, self.number, only=COMPUTED)
        return books

    def flag(self, book: str, lines: Iterable[int], cause: str) -> None:
        """The job's table shows these lines of a book in red."""
        faults = self.facts.faults.setdefault(self._ids[book], {})
        for line in map(str, lines):
            faults[line] = f"{faults[line]}\n{cause}" if line in faults else cause

    def join(self, document: Document) -> Document:
        """Takes a run's report into the protocol, and returns it with what the job adds."""
        own, self._own, repeats, self._repeats = self._own, Document(""), self._repeats, []
        alerts = describe_repeats(own, repeats, self.details, self.on_duplicate)
        top = [Paragraph(text, ALERT) for text in alerts]
        top += [Paragraph(text, WARNING) for text in self._consequences()]
        for paragraph in top:
            self._warn(paragraph.text)
        if repeats:
            self._info(tr("Numbers that the job had already: {count}.", count=len(repeats)))
        blocks = [*top, *document.blocks, *own.blocks]
        if self._blocks:
            self._blocks += [Heading(document.title)] * bool(document.blocks)
        elif document.title:
            self._title = document.title
        self._blocks += blocks
        return replace(document, blocks=blocks)

    def commit(self) -> None:
        self.join(Document(""))
        change(self.path, self._write)
        added = sum(bool(a.standing and not a.row) for a in self._accounts.values())
        self._info(
            tr(
                "Stored as step {number} of the job {name}. New points: {count}.",
                number=self.number,
                name=self.name,
                count=added,
            )
        )

    def _write(self, tables: Tables) -> None:
        if records.steps_of(tables) != self._steps:
            raise KrovakError(
                tr("The job has changed while this ran. Run it again. Nothing was changed.")
            )
        title = " – ".join(filter(None, (self._title, self.source)))
        time = datetime.now().isoformat(timespec="seconds")
        step = StoredStep(self.number, time, title, self._version, None, self.facts)
        records.write_step(tables, step, self._used, self._blocks)
        tables.update("steps", {"replaced_by": self.number}, f"fid IN {literals(self._replaced)}")
        for write_book in self._new_books:
            write_book(tables)
        point_table.write_accounts(tables, self._accounts)

    def _live_steps(self) -> list[StoredStep]:
        return [step for step in self._steps if step.replaced_by is None]

    def _load(self, numbers: Sequence[str]) -> None:
        if missing := [number for number in numbers if self._key(number) not in self._accounts]:
            with reading(self.path) as tables:
                found = point_table.accounts_of(tables, self.details.numbering, missing)
            self._accounts.update(found)

    def _hide(self, steps: list[int]) -> list[Account]:
        """A book must not take its own earlier results for known points."""
        with reading(self.path) as tables:
            numbers = point_table.numbers_of_steps(tables, steps)
        self._load(numbers)
        accounts = {key: self._accounts[key] for key in map(self._key, numbers)}
        for key, account in accounts.items():
            now = account.standing
            if now and now.origin != GIVEN and account.history[0].value.step in steps:
                self._hidden.add(key)
        return list(accounts.values())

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
        moved = {key for key, one in self._accounts.items() if one.has_moved} - self._told_moved
        self._told_moved |= moved
        if not moved:
            return []
        with reading(self.path) as tables:
            steps = [str(n) for n in records.steps_using(tables, moved) if n not in self._replaced]
        gone = sorted(key for key in moved if self._accounts[key].standing is None)
        warnings = (
            gone
            and tr(
                "Points that are no longer computed, and so left the job: {numbers}",
                numbers=listed(gone, 50),
            ),
            steps
            and tr(
                "Points have changed that earlier steps rest on. Compute those again. Their "
                "numbers in the protocol: {steps}",
                steps=listed(steps),
            ),
        )
        return [warning for warning in warnings if warning]


def undo_last_step(path: Path) -> None:
    """What was changed by hand since then stays."""

    def undo(tables: Tables) -> None:
        numbering, step = records.details_of(tables).numbering, records.steps_of(tables)[-1].number
        ended = point_table.determinations(tables, f"withdrawn_by = {step}")
        numbers = point_table.numbers_of_steps(tables, [step])
        numbers += [one.value.point.number for one in ended]
        accounts = point_table.accounts_of(tables, numbering, numbers)
        for account in accounts.values():
            account.withdraw([step], step)
        for one in ended:
            accounts[numbering.key(one.value.point.number)].restore([one])
        point_table.write_accounts(tables, accounts)
        tables.delete("determinations", f"step = {step}")
        tables.update("determinations", {"withdrawn_by": None}, f"withdrawn_by = {step}")
        books = [row[0] for row in tables.select("books", ["step"], f"WHERE step = {step}")]
        tables.delete("observations", f"book IN {literals(books)}")
        tables.delete("books", f"step = {step}")
        tables.update("steps", {"replaced_by": None}, f"replaced_by = {step}")
        tables.delete("steps", f"fid = {step}")

    change(path, undo)
