"""The field books that one step stores or computes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from ...core.documents import Document
from ...core.errors import KrovakError
from ...core.findings import Location
from ...core.i18n import tr
from ...core.job import readings
from ...core.job.descriptions import describe_corrections, describe_renumbered
from ...core.job.renumbering import NumberChanges
from ...core.survey.observations import Book
from ...core.text import listed
from . import records
from .access import reading
from .records import StepFacts, StoredBook
from .tables import Tables


@dataclass(frozen=True)
class _NewBook:
    stored: StoredBook
    facts: dict[str, Any]
    rows: list[readings.Reading]


class StepBooks:
    """Fills in the `states` and the `faults` of a step's facts, and adds to its `protocol`.

    `changes_since` gives the renumberings after a step, which a book's numbers must follow.
    """

    def __init__(
        self,
        path: Path,
        stored: list[StoredBook],
        facts: StepFacts,
        protocol: Document,
        changes_since: Callable[[int], NumberChanges],
        warn: Callable[[str], None],
    ) -> None:
        self._path, self._stored, self._facts, self._protocol = path, stored, facts, protocol
        self._changes_since, self._warn = changes_since, warn
        self._ids: dict[str, str] = {}  # of the books in use, by their names
        self._new: list[_NewBook] = []

    def named(self, name: str) -> list[StoredBook]:
        """Return the book of that name, or all books for no name. Having none is refused."""
        if chosen := [book for book in self._stored if name in ("", book.name)]:
            return chosen
        raise KrovakError(
            tr(
                "The job has no field book “{name}”. It has: {names}.",
                name=name,
                names=listed([book.name for book in self._stored]) or "–",
            )
        )

    def with_digest(self, digest: str) -> StoredBook | None:
        """Return the job's book that was read just so, if it has one."""
        return next((book for book in self._stored if book.digest == digest), None)

    def recall(self, stored: StoredBook) -> Book:
        """Return a stored book with its corrections, and with today's point numbers."""
        with reading(self._path) as tables:
            rows = records.readings_in(tables, stored.id)
            book = records.book_in(tables, stored, rows)
        describe_corrections(self._protocol, stored.name, rows)
        self.compute(book, stored, rows)
        return book

    def compute(self, book: Book, stored: StoredBook, rows: list[readings.Reading]) -> None:
        """Note that the step computes these rows, and give the book today's point numbers."""
        self._ids[book.name] = str(stored.id)
        self._facts.states[str(stored.id)] = readings.state_of(rows)
        describe_renumbered(self._protocol, self._changes_since(stored.step).apply_to(book))

    def store(self, book: Book, digest: str, step: int, old: StoredBook | None) -> StoredBook:
        """Keep a book under a free name, or in the place of `old`."""
        names = (book.name if n == 1 else f"{book.name} ({n})" for n in count(1))
        name = next(name for name in names if all(name != kept.name for kept in self._stored))
        free = max((kept.id for kept in self._stored), default=0) + 1
        if old:
            new = StoredBook(free, old.name, digest, old.ids, old.step)
            self._tell_of_replacing(old)
        else:
            new = StoredBook(free, name, digest, (), step)
        self._stored.append(new)
        self._new.append(_NewBook(new, readings.facts_of(book), readings.readings_of(book)))
        return new

    def mark_lines(self, location: Location, cause: str) -> None:
        """Show these lines in red in the job's table, if they are those of one of its books."""
        if (book := self._ids.get(location.file)) is None:
            return
        causes = self._facts.faults.setdefault(book, {})
        for line in map(str, location.lines):
            causes[line] = f"{causes[line]}\n{cause}" if line in causes else cause

    def write(self, tables: Tables, step: int) -> None:
        """Write the books that are new."""
        for new in self._new:
            records.write_book(tables, new.stored, step, new.facts, new.rows)

    def _tell_of_replacing(self, old: StoredBook) -> None:
        self._protocol.paragraph(tr("It replaces the field book {name}.", name=old.name))
        with reading(self._path) as tables:
            lines = [str(row.line) for row in records.readings_in(tables, old.id) if row.changed]
        if lines:
            self._warn(
                tr(
                    "Your corrections to the former {name} do not apply to the new one. They "
                    "were on the lines {lines}.",
                    name=old.name,
                    lines=listed(lines),
                )
            )
