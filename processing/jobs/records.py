"""The details, the books and the steps of a job, to and from its tables."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from math import inf
from pathlib import Path
from typing import Any, Optional

from ...core.documents import Block
from ...core.job import readings
from ...core.job.details import JobDetails
from ...core.job.readings import Reading
from ...core.job.stored_protocol import decode_protocol, encode_protocol
from ...core.survey.observations import Book
from .access import undamaged
from .tables import Tables, literal

# The keys of the points that a step rests on, each with its Y, X and H at that time.
Used = dict[str, Optional[tuple[float, float, Optional[float]]]]


@dataclass(frozen=True)
class StoredBook:
    """A field book of the job. `digest` is the hash of the book as it was read, and `former` are
    the ids of the books that it has replaced, the latest first."""

    id: int
    name: str
    digest: str
    former: tuple[int, ...] = ()

    @property
    def ids(self) -> tuple[int, ...]:
        """Its own id, and then those of the books that it has replaced."""
        return self.id, *self.former


@dataclass
class StepFacts:
    """What it takes to run a step again. Its books are known by their ids, as text: `states` are
    the hashes of their corrections at that time, and `faults` the causes on their lines."""

    method: str
    settings: dict[str, Any] = field(default_factory=dict)
    states: dict[str, str] = field(default_factory=dict)
    faults: dict[str, dict[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class StoredStep:
    """A step as the job lists it. `version` is the plugin's, and `replaced_by` is a later step."""

    number: int
    time: str
    title: str
    version: str
    replaced_by: int | None
    facts: StepFacts


def details_of(tables: Tables) -> JobDetails:
    """Return the job's details. Values that no release could have written mean that it is
    damaged."""
    stored = {key: value for _, key, value in tables.select("job", ("key", "value"))}
    with undamaged(tables.path):
        details = JobDetails.from_stored(stored)
        details.check()
    return details


def write_details(tables: Tables, details: JobDetails) -> None:
    """Check the details, and store them in place of the former ones."""
    details.check()
    for key, value in details.stored().items():
        tables.delete("job", f'"key" = {literal(key)}')
        tables.insert("job", ("key", "value"), [(key, value)])


def title_of_job(details: JobDetails, path: Path) -> str:
    """Return the job's name, or that of its file if it has none."""
    return details.name or path.stem


def books_of(tables: Tables) -> list[StoredBook]:
    """Return the job's field books. A book replaces an earlier one of its name, which stays on
    record."""
    books: dict[str, StoredBook] = {}
    for row_id, name, digest in tables.select("books", ("name", "digest"), "ORDER BY fid"):
        books[name] = StoredBook(row_id, name, digest, books[name].ids if name in books else ())
    return list(books.values())


def readings_in(tables: Tables, book: int) -> list[Reading]:
    """Return the rows of a book in their order. A row that was added by hand has no original."""
    columns, found = readings.COLUMNS, []
    clause = f"WHERE book = {book} ORDER BY setup, fid"
    for row_id, setup, line, original, *cells in tables.select(
        "observations", ("setup", "line", "original", *columns), clause
    ):
        values = {name: None if cell == "" else cell for name, cell in zip(columns, cells)}
        values["use"] = values["use"] is None or bool(values["use"])
        with undamaged(tables.path):
            *read, stored = json.loads(original) if original else [None] * (len(columns) + 1)
            first = {name: read[at] for at, name in enumerate(columns)}
        for name, value in values.items():  # SQLite may read a number's last bit otherwise
            if isinstance(value, float) and abs(value - (first[name] or inf)) < 1e-11:
                values[name] = first[name]
        found.append(Reading(setup or 0, line or 0, values, first, stored, row_id))
    return found


def book_in(tables: Tables, book: StoredBook, rows: list[Reading]) -> Book:
    """Return the book that these rows make, with their corrections."""
    ((_, facts),) = tables.select("books", ["facts"], f"WHERE fid = {book.id}")
    with undamaged(tables.path):
        return readings.book_from(book.name, json.loads(facts), rows)


def write_book(
    tables: Tables, book: StoredBook, step: int, facts: dict[str, Any], rows: Iterable[Reading]
) -> None:
    """Store a book that `step` brings, with each row both as it is and as it was read."""
    cells = book.id, book.name, step, book.digest, json.dumps(facts, ensure_ascii=False)
    tables.insert("books", ("fid", "name", "step", "digest", "facts"), [cells])
    columns = readings.COLUMNS
    tables.insert(
        "observations",
        ("book", "setup", "line", *columns, "original"),
        (
            (
                *(book.id, row.setup, row.line, *(row.values[name] for name in columns)),
                json.dumps(
                    [*(row.original[name] for name in columns), row.stored], ensure_ascii=False
                ),
            )
            for row in rows
        ),
    )


def write_readings(tables: Tables, changes: Mapping[int, Mapping[str, object]]) -> None:
    """Store the user's corrections, which are given by the ids of their rows."""
    for row_id, values in changes.items():
        tables.update("observations", values, f"fid = {row_id}")


def steps_of(tables: Tables) -> list[StoredStep]:
    """Return all steps in their order, the replaced ones too."""
    columns = ("time", "title", "version", "replaced_by", "facts")
    rows = tables.select("steps", columns, "ORDER BY fid")
    with undamaged(tables.path):
        return [
            StoredStep(number, time, title, version, replaced_by, _facts_from(facts))
            for number, time, title, version, replaced_by, facts in rows
        ]


def last_computation(steps: Iterable[StoredStep], *books: int) -> StoredStep | None:
    """Return the latest step that computed any of these books, if there is one."""
    names = set(map(str, books))
    return next((step for step in reversed(list(steps)) if names & step.facts.states.keys()), None)


def used_by_steps(tables: Tables) -> dict[int, Used]:
    """Return the points that each step rests on, for the steps that are not replaced.

    The stored keys are made anew, since the job's numbering may have changed. A step may have
    stored only the keys.
    """
    rows = tables.select("steps", ["used"], "WHERE replaced_by IS NULL ORDER BY fid")
    key_of, found = details_of(tables).numbering.key, {}
    with undamaged(tables.path):
        for number, text in rows:
            stored = json.loads(text)
            places = dict.fromkeys(stored) if isinstance(stored, list) else stored
            found[number] = {
                key_of(key): at and (float(at[0]), float(at[1]), at[2])
                for key, at in places.items()
            }
    return found


def report_of(tables: Tables, step: int) -> list[Block]:
    """Return a step's part of the protocol, in the language in which it was computed."""
    ((_, report),) = tables.select("steps", ["report"], f"WHERE fid = {step}")
    with undamaged(tables.path):
        return decode_protocol(report)


def write_step(tables: Tables, step: StoredStep, used: Used, blocks: Iterable[Block]) -> None:
    """Store a step with the points that it rests on and its part of the protocol."""
    row = {
        "fid": step.number,
        "time": step.time,
        "title": step.title,
        "version": step.version,
        "facts": _stored_facts(step.facts),
        "used": json.dumps(used, sort_keys=True),
        "report": encode_protocol(blocks),
    }
    tables.insert("steps", list(row), [list(row.values())])


def _stored_facts(facts: StepFacts) -> str:
    stored = {
        "method": facts.method,
        "settings": facts.settings,
        "states": facts.states,
        "faults": facts.faults,
    }
    return json.dumps(stored, ensure_ascii=False)


def _facts_from(text: str) -> StepFacts:
    stored = json.loads(text)
    return StepFacts(
        method=stored["method"],
        settings=stored["settings"],
        states=stored["states"],
        faults=stored["faults"],
    )
