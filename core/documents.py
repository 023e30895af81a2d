"""A protocol as plain blocks of text, which a job stores and which become HTML or PDF."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Union

from .findings import Finding, Severity, in_order
from .i18n import tr
from .plane.formatting import metres
from .plane.places import Point
from .rules.checks import Check, against_limit, verdict

MOST_ROWS = 20_000
ALERT, PASSED, WARNING = Severity.FAULT.value, Severity.PASSED.value, Severity.WARNING.value

_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?( %)?")


class FailedRow(tuple):
    """A table row that is over its limit."""


@dataclass(frozen=True)
class Heading:
    """A chapter is a step of a job, with the headings of its protocol below it."""

    text: str
    is_chapter: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    tone: str = ""


@dataclass(frozen=True)
class Pairs:
    rows: list[list[str]]


@dataclass(frozen=True)
class Table:
    """`numeric` is for each column, and `failed` holds the indexes of rows."""

    headers: list[str]
    rows: list[list[str]]
    numeric: list[bool]
    failed: list[int]


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str


@dataclass(frozen=True)
class Signatures:
    """A line to write on for each label."""

    labels: list[str]


Block = Union[Heading, Paragraph, Pairs, Table, Figure, Signatures]


@dataclass
class Document:
    """`running_head` stands on every page of a PDF."""

    title: str
    blocks: list[Block] = field(default_factory=list)
    running_head: str = ""
    is_landscape: bool = False

    def heading(self, text: str) -> None:
        self.blocks.append(Heading(text))

    def paragraph(self, text: str) -> None:
        self.blocks.append(Paragraph(text))

    def key_values(self, *pairs: tuple[str, object]) -> None:
        rows = [[name, str(value)] for name, value in pairs if value not in (None, "")]
        self.blocks += [Pairs(rows)] * bool(rows)

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """A column that is empty throughout is left out."""
        shown = list(islice(rows, MOST_ROWS + 1))
        texts = [["" if cell is None else str(cell) for cell in row] for row in shown[:MOST_ROWS]]
        used = [i for i in range(len(headers)) if any(row[i] for row in texts)]
        if used:
            self.blocks.append(
                Table(
                    [headers[i] for i in used],
                    [[row[i] for i in used] for row in texts],
                    [i > 0 and all(_NUMBER.fullmatch(r[i]) for r in texts if r[i]) for i in used],
                    [at for at, row in enumerate(shown[:MOST_ROWS]) if isinstance(row, FailedRow)],
                )
            )
        if len(shown) > MOST_ROWS:
            self.paragraph(
                tr("The table stops at {count} rows; the output has all.", count=MOST_ROWS)
            )

    def points(self, heading: str, points: Sequence[Point]) -> None:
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
        """Those over their limit come first."""
        if checks:
            self.heading(tr("Checks"))
            self.table(
                (tr("Check"), tr("Value"), tr("Limit"), tr("Unit"), tr("Verdict")),
                (
                    (tuple if one.ok else FailedRow)(
                        (one.subject, *against_limit(one), verdict(one.ok))
                    )
                    for one in sorted(checks, key=lambda one: one.ok)
                ),
            )

    def figure(self, figure: Figure) -> None:
        self.blocks.append(figure)


def paragraphs_of(findings: Iterable[Finding]) -> list[Block]:
    """Return findings as the paragraphs that open a protocol, with the faults first."""
    return [Paragraph(finding.text, finding.severity.value) for finding in in_order(findings)]
