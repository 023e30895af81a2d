"""The details, the books and the steps of a job, to and from its tables."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from math import inf
from pathlib import Path
from typing import Any

from ...core.documents import Block
from ...core.job import readings
from ...core.job.dependence import Used, UsedValue
from ...core.job.details import JobDetails
from ...core.job.readings import Reading
from ...core.job.renumbering import NumberChanges, Renumbering
from ...core.job.stored_protocol import decode_protocol, encode_protocol
from ...core.survey.observations import Book
from .access import undamaged
from .tables import Tables, literal

LARGEST_INPUT = 30_000_000  # bytes of a file or a layer that a step keeps
DRAWING = "drawfromcodes"  # the method of the step that draws; only the last of them counts
TERRAIN = "terrain"  # and of the step that makes the model of the ground
RECOMPUTATION = "recomputejob"  # the method of the step that sums up a recomputation


@dataclass(frozen=True)
class StoredBook:
    """A field book of the job. `digest` is the hash of the book as it was read, and `former` are
    the ids of the books that it has replaced, the latest first. Its points have the numbers of the
    time of `step`."""

    id: int
    name: str
    digest: str
    former: tuple[int, ...] = ()
    step: int = 0

    @property
    def ids(self) -> tuple[int, ...]:
        """Its own id, and then those of the books that it has replaced."""
        return self.id, *self.former


@dataclass
class StepFacts:
    """What it takes to run a step again.

    Its books are known by their ids, as text: `states` are the hashes of their corrections at that
    time, and `faults` the causes on their lines. `inputs` has the name and the digest of each
    stored file or layer by its parameter, and `texts` are those of the calculator.

    `position` is the step in which this work was first done, and `begun` the one in which the user
    last ran it. `batch` is shared by the steps of one recomputation, which are undone together.
    A later step that has all of its `subjects` replaces it.
    """

    method: str
    settings: dict[str, Any] = field(default_factory=dict)
    states: dict[str, str] = field(default_factory=dict)
    faults: dict[str, dict[str, str]] = field(default_factory=dict)
    position: int = 0
    begun: int = 0
    batch: int = 0
    subjects: list[str] = field(default_factory=list)
    inputs: dict[str, list[str]] = field(default_factory=dict)
    texts: list[str] | None = None
    can_run_again: bool = False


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
    rows = tables.select("books", ("name", "digest", "step"), "ORDER BY fid")
    for row_id, name, digest, step in rows:
        old = books.get(name)
        books[name] = StoredBook(
            row_id, name, digest, *((old.ids, old.step) if old else ((), step))
        )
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


def counted_steps(steps: Iterable[StoredStep]) -> list[StoredStep]:
    """Return the steps of the protocol, in the order of the work. Replaced ones do not count, nor
    does the summary of a recomputation."""
    counted = (s for s in steps if s.replaced_by is None and s.facts.method != RECOMPUTATION)
    return sorted(counted, key=lambda step: (step.facts.position, step.number))


def protocol_numbers(steps: Iterable[StoredStep]) -> dict[int, int]:
    """Return the number that the user knows each step by, which counts from 1 without gaps. A step
    that runs again keeps it."""
    return {step.number: number for number, step in enumerate(counted_steps(steps), 1)}


def numbered_title(steps: Iterable[StoredStep], step: StoredStep) -> str:
    """Return a step's title behind its number in the protocol, if it has one there."""
    number = protocol_numbers(steps).get(step.number)
    return f"{number}. {step.title}" if number else step.title


def last_computation(steps: Iterable[StoredStep], *books: int) -> StoredStep | None:
    """Return the latest step that computed any of these books, if there is one."""
    names = set(map(str, books))
    return next((step for step in reversed(list(steps)) if names & step.facts.states.keys()), None)


def drawing_step(steps: Iterable[StoredStep]) -> StoredStep | None:
    """Return the step whose drawing the job's layers show, if there is one."""
    drawings = [s for s in steps if s.facts.method == DRAWING and s.replaced_by is None]
    return drawings[-1] if drawings else None


def renumberings_of(tables: Tables) -> list[Renumbering]:
    """Return every change of point numbers in its order, those made by hand too."""
    rows = tables.select("renumberings", ("after_step", "pairs"), "ORDER BY after_step, fid")
    with undamaged(tables.path):
        return [
            Renumbering(int(after), [(old, new) for old, new in json.loads(pairs)])
            for _, after, pairs in rows
        ]


def used_by_steps(tables: Tables) -> dict[int, Used]:
    """Return what each step that is not replaced has used, by the keys that its points have now."""
    rows = tables.select("steps", ["used"], "WHERE replaced_by IS NULL ORDER BY fid")
    numbering, renumberings = details_of(tables).numbering, renumberings_of(tables)
    found = {}
    with undamaged(tables.path):
        for step, text in rows:
            stored, changes = json.loads(text), NumberChanges(renumberings, numbering, step)
            values = dict.fromkeys(stored) if isinstance(stored, list) else stored
            found[step] = {
                numbering.key(changes.now(key)): _value_from(value) if value else None
                for key, value in values.items()
            }
    return found


def write_input(tables: Tables, digest: str, step: int, content: bytes) -> None:
    """Store a step's file or layer, unless an earlier step has stored the same."""
    if not tables.select("inputs", ["step"], f"WHERE digest = {literal(digest)}"):
        packed = base64.b64encode(zlib.compress(content)).decode()
        tables.insert("inputs", ("digest", "step", "content"), [(digest, step, packed)])


def input_of(tables: Tables, digest: str, most: int = LARGEST_INPUT) -> bytes:
    """Return a stored file or layer. One that unpacks to over the limit means a damaged job."""
    rows = tables.select("inputs", ["content"], f"WHERE digest = {literal(digest)}")
    with undamaged(tables.path):
        unpacker = zlib.decompressobj()
        content = unpacker.decompress(base64.b64decode(rows[0][1]), most + 1)
        if not unpacker.eof:
            raise ValueError(digest)
        return content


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
        "used": json.dumps({key: _stored_value(used[key]) for key in sorted(used)}),
        "report": encode_protocol(blocks),
    }
    tables.insert("steps", list(row), [list(row.values())])


def _stored_facts(facts: StepFacts) -> str:
    stored = {
        "method": facts.method,
        "settings": facts.settings,
        "states": facts.states,
        "faults": facts.faults,
        "position": facts.position,
        "begun": facts.begun,
        "batch": facts.batch,
        "subjects": facts.subjects,
        "inputs": facts.inputs,
        "texts": facts.texts,
        "can_run_again": facts.can_run_again,
    }
    return json.dumps(stored, ensure_ascii=False)


def _facts_from(text: str) -> StepFacts:
    stored = json.loads(text)
    return StepFacts(
        method=stored["method"],
        settings=stored["settings"],
        states=stored["states"],
        faults=stored["faults"],
        position=stored["position"],
        begun=stored["begun"],
        batch=stored["batch"],
        subjects=stored["subjects"],
        inputs=stored["inputs"],
        texts=stored["texts"],
        can_run_again=stored["can_run_again"],
    )


def _stored_value(value: UsedValue | None) -> list[float | None] | None:
    if value is None or value.is_height_only:
        return None if value is None else [value.h]
    if value.place is None:
        return [None, None, value.h]
    return [value.place.imag, value.place.real, value.h]


def _value_from(stored: list[Any]) -> UsedValue:
    h = None if stored[-1] is None else float(stored[-1])
    if len(stored) == 1:
        return UsedValue(None, h, is_height_only=True)
    return UsedValue(None if stored[0] is None else complex(stored[1], stored[0]), h)
