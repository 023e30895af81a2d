"""A protocol as plain blocks of text, which a job stores and which become HTML or PDF."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, Union

from .findings import Finding, Severity, in_order
from .geodesy import Country
from .i18n import tr
from .plane.formatting import metres
from .plane.places import Point
from .rules.checks import Check, against_limit, verdict_of

MOST_ROWS = 20_000
ALERT, PASSED, WARNING = Severity.FAULT.value, Severity.PASSED.value, Severity.WARNING.value

_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?( %)?")


class FailedRow(tuple):
    """A table row that is over its limit."""


@dataclass(frozen=True)
class Heading:
    """A title within a protocol. A chapter is a step of a job, with its own headings below it.
    `aside`, such as its date, stands beside it in plain letters, and is not stored."""

    text: str
    is_chapter: bool = False
    aside: str = ""


@dataclass(frozen=True)
class Paragraph:
    """Plain text. With a `tone`, which is the value of a finding's severity, it is set off in
    colour."""

    text: str
    tone: str = ""


@dataclass(frozen=True)
class Pairs:
    """A list of names, each with its value beside it."""

    rows: list[list[str]]


@dataclass(frozen=True)
class Table:
    """Cells as text. `numeric` says for each column whether it is set to the right, and `failed`
    holds the indexes of the rows that are over a limit."""

    headers: list[str]
    rows: list[list[str]]
    numeric: list[bool]
    failed: list[int]


@dataclass(frozen=True)
class Figure:
    """A drawing as SVG that has nothing but shapes, with the text below it."""

    svg: str
    caption: str


@dataclass(frozen=True)
class Signatures:
    """A line to sign on for each label."""

    labels: list[str]


Block = Union[Heading, Paragraph, Pairs, Table, Figure, Signatures]


@dataclass
class Document:
    """A protocol as a list of blocks. `running_head` stands on every page of a PDF.

    `country` is that of its rules, if it has any. The footer names that country's authority.
    A PDF that `is_compact` sets narrow tables side by side. A window opens at the `latest_chapter`,
    which counts from 1.
    """

    title: str
    blocks: list[Block] = field(default_factory=list)
    running_head: str = ""
    is_landscape: bool = False
    country: Country | None = None
    is_compact: bool = False
    latest_chapter: int = 0

    def heading(self, text: str) -> None:
        """Start a new section."""
        self.blocks.append(Heading(text))

    def paragraph(self, text: str) -> None:
        """Add plain text below what is there. Findings go through the run's collector instead."""
        self.blocks.append(Paragraph(text))

    def key_values(self, *pairs: tuple[str, object]) -> None:
        """Add names with their values. A pair without a value is left out."""
        rows = [[name, str(value)] for name, value in pairs if value not in (None, "")]
        if rows:
            self.blocks.append(Pairs(rows))

    def table(
        self, headers: Sequence[str], rows: Iterable[Sequence[object]], most: int | None = MOST_ROWS
    ) -> None:
        """Add a table of up to `most` rows. A column that is empty throughout is left out."""
        taken = list(rows if most is None else islice(rows, most + 1))
        is_cut, taken = most is not None and len(taken) > most, taken[:most]
        columns = list(map(_as_texts, zip(*taken)))
        used = [i for i in range(len(headers) if taken else 0) if any(columns[i])]
        if used:
            self.blocks.append(
                Table(
                    [headers[i] for i in used],
                    list(map(list, zip(*(columns[i] for i in used)))),
                    [i > 0 and all(map(_NUMBER.fullmatch, filter(None, columns[i]))) for i in used],
                    [at for at, row in enumerate(taken) if isinstance(row, FailedRow)],
                )
            )
        if is_cut:
            self.paragraph(tr("The table stops at {count} rows; the output has all.", count=most))

    def points(self, heading: str, points: Sequence[Point]) -> None:
        """Add a section that lists these points, unless there are none."""
        if points:
            self.heading(heading)
            self.table(
                (tr("Point"), "Y (m)", "X (m)", "H (m)", tr("Quality code"), tr("Note")),
                (
                    (p.number, metres(p.y), metres(p.x), metres(p.h), p.quality, p.note)
                    for p in points
                ),
            )

    def check_table(self, checks: Sequence[Check]) -> None:
        """Add a section of checks, with those over their limit first."""
        if checks:
            self.heading(tr("Checks"))
            self.table(
                (tr("Check"), tr("Value"), tr("Limit"), tr("Unit"), tr("Verdict")),
                (
                    (FailedRow if check.is_fault else tuple)(
                        (check.subject, *against_limit(check), verdict_of(check))
                    )
                    for check in sorted(checks, key=lambda check: (check.ok, not check.is_fault))
                ),
            )

    def figure(self, figure: Figure) -> None:
        """Add a sketch or a chart with its caption."""
        self.blocks.append(figure)


def paragraphs_of(findings: Iterable[Finding]) -> list[Block]:
    """Return findings as the paragraphs that open a protocol, with the faults first."""
    return [Paragraph(finding.text, finding.severity.value) for finding in in_order(findings)]


def _as_texts(cells: Sequence[Any]) -> Sequence[str]:
    if set(map(type, cells)) == {str}:
        return cells
    return ["" if cell is None else str(cell) for cell in cells]
