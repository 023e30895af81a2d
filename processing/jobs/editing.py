"""The user's edits of a job's points. Each is a step, which is listed and can be undone."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...core.documents import Document, paragraphs_of
from ...core.errors import KrovakError
from ...core.field_titles import title_of
from ...core.i18n import tr
from ...core.job.determinations import (
    DELETION,
    EDITED,
    ENTERED,
    GIVEN,
    NOTE,
    ORIGIN,
    QUALITY,
    WHOLE,
    JobPoint,
)
from ...core.job.renumbering import read_pairs
from ...core.plane.formatting import metres
from ...core.text import listed, quoted
from . import point_table, records
from .access import reading
from .renumbering import NumberPairs
from .step import Step

FIELDS = ("point", "y", "x", "h", "quality", "note")


class PointEditor:
    """Changes the points of the job at `path`. `warn` hears of steps that then need recomputing."""

    def __init__(self, path: Path, version: str, warn: Callable[[str], None]) -> None:
        self._path, self._version, self._warn = path, version, warn

    def set_value(self, number: str, field: str, value: Any) -> None:
        """Type over one of a point's `FIELDS`. None clears a height, a code or a note."""
        if field == "point":
            return self.renumber([(number, value or "")])
        step = self._step(tr("Edited point"))
        (row,) = self._rows(step, [number])
        if field == "h":
            step.set_heights([(number, value)], ENTERED)
            return self._commit(step, Document(""))
        if field in ("y", "x") and value is None:
            raise KrovakError(tr("A point needs its Y and its X. To remove it, delete it."))
        if field == "quality" and value is not None and not 0 <= value <= 8:
            raise KrovakError(tr("A quality code is a whole number up to 8."))
        point = replace(row.point, **{field: value})
        step.check_in_system([point])
        aspect = {"quality": QUALITY, "note": NOTE}.get(field, WHOLE)
        step.state(aspect, [replace(row, point=point, source="")])
        texts = [
            metres(v) if isinstance(v, float) else v for v in (getattr(row.point, field), value)
        ]
        document = Document("")
        headers = tr("Point"), tr("Value"), tr("Former"), tr("New")
        document.table(
            headers, [(number, title_of(field), *("–" if t is None else t for t in texts))]
        )
        return self._commit(step, document)

    def mark(self, numbers: Sequence[str], origin: str) -> None:
        """Make points given ones, or new ones of this survey."""
        step = self._step(
            tr("Points marked as given") if origin == GIVEN else tr("Points marked as new")
        )
        step.state(ORIGIN, [replace(row, origin=origin) for row in self._rows(step, numbers)])
        document = Document("")
        document.paragraph(listed(list(numbers), 500))
        self._commit(step, document)

    def delete(self, numbers: Sequence[str]) -> None:
        """Take points out of the job. They stay out when their book is computed again."""
        step = self._step(tr("Deleted points"))
        rows = self._rows(step, numbers)
        step.state(DELETION, rows)
        document = Document("")
        document.points(tr("Deleted points"), [row.point for row in rows])
        self._commit(step, document)

    def renumber(self, pairs: NumberPairs) -> None:
        """Give points other numbers, from pairs of an old and a new one."""
        step = self._step(tr("Renumbered points"))
        self._rows(step, [old for old, _ in pairs])
        self._commit(step, renumber(step, pairs))

    def _step(self, title: str) -> Step:
        return Step(self._path, EDITED, title, self._version, lambda _: None, self._warn)

    def _rows(self, step: Step, numbers: Sequence[str]) -> list[JobPoint]:
        rows = step.standing(numbers)
        if missing := [number for number, row in zip(numbers, rows) if row is None]:
            raise KrovakError(tr("The job has no point {number}.", number=listed(missing)))
        return [row for row in rows if row]

    def _commit(self, step: Step, document: Document) -> None:
        document.blocks[:0] = paragraphs_of(step.new_findings())
        step.join(document)
        step.commit()


def typed_pairs(path: Path, lines: Iterable[str], origin: str) -> NumberPairs:
    """Read typed renumberings as pairs of numbers, of which the job has the old ones."""
    with reading(path) as tables:
        numbering = records.details_of(tables).numbering

        def exists(numbers: list[str]) -> list[bool]:
            rows = point_table.rows_of(tables, numbering, numbers)
            return [numbering.key(number) in rows for number in numbers]

        return read_pairs(lines, origin, exists)


def renumber(step: Step, pairs: NumberPairs) -> Document:
    """Let a step renumber points, and return the table for its protocol."""
    for _, new in pairs:
        if len(new.split()) != 1:
            raise KrovakError(
                tr("“{number}” cannot be a point's number. Use one word.", number=quoted(new))
            )
    rows = step.standing([old for old, _ in pairs])
    pairs = [(row.point.number, new) for row, (_, new) in zip(rows, pairs) if row]
    step.renumber(pairs)
    document = Document("")
    document.table((tr("Former number"), tr("New number")), pairs)
    return document
