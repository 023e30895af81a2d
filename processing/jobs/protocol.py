"""The protocol of a job as one document: its details, its open findings, its steps and points."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import groupby
from pathlib import Path
from typing import Optional

from ...core.documents import Block, Document, Figure, Heading, Signatures, paragraphs_of
from ...core.findings import Finding
from ...core.i18n import day, tr
from ...core.job import protocol_parts as sections
from ...core.job.design_points import is_designed
from ...core.job.details import with_code
from ...core.job.determinations import (
    EDITED,
    ENTERED,
    GIVEN,
    LEVELLED,
    ROVER,
    JobPoint,
    height_source_title,
)
from ...core.job.protocol_parts import ProtocolParts, as_ranges, for_the_office, in_one_line
from ...core.plane.formatting import metres
from ...core.rules.checks import limits_note
from ...core.rules.decrees import RULES
from ...core.text import listed
from . import point_table, records
from .access import reading, undamaged
from .job_layers import method_titles
from .listing import ListedPoints
from .records import StoredStep
from .review import JobReview
from .tables import Tables

# Draws the points of several steps in one sketch, unless that would be crowded.
Overview = Callable[[Tables, Sequence[StoredStep]], Optional[Figure]]

_EDITS = (EDITED, "renumberpoints")
_IMPORTS = ("importpoints", "importvfk")
_IN_OVERVIEW = ("fieldbook", "importgnss")  # their sketches have nothing but points and sights
_WHOLE = ProtocolParts()


def protocol_of(
    path: Path,
    version: str,
    most_points: int | None = None,
    parts: ProtocolParts = _WHOLE,
    overview: Overview | None = None,
) -> tuple[Document, list[Finding]]:
    """Return the job's protocol, and the open findings, which stand at its top whatever its parts.

    A preview stops its list of coordinates at `most_points`. It keeps the advice about settings,
    since the surveyor works with it.
    """
    with reading(path) as tables:
        writer = _ProtocolWriter(tables, version, parts, most_points)
        writer.add_top()
        writer.add_steps(overview)
        if parts.has(sections.COORDINATES):
            writer.add_coordinates()
        if parts.has(sections.SIGNATURES):
            writer.add_signatures()
    return writer.document, writer.findings


class _ProtocolWriter:
    def __init__(
        self, tables: Tables, version: str, parts: ProtocolParts, most_points: int | None
    ) -> None:
        self._tables, self._version, self._parts, self._most = tables, version, parts, most_points
        self._details, self._review = records.details_of(tables), JobReview(tables)
        self._numbers, self._steps = self._review.numbers, self._review.counted
        self._chosen = parts.chosen_steps(len(self._steps))
        self._name = records.title_of_job(self._details, tables.path)
        names = self._name, self._details.cadastral_area, self._details.record
        head = " · ".join(filter(None, names))
        self.document = Document(tr("Protocol of computations"), running_head=head, is_compact=True)
        self.document.country = RULES[self._details.rules].country
        self.findings = list(self._review.findings())
        self._users_words = [step.title.partition(" – ")[2] for step in self._steps]

    def add_top(self) -> None:
        document, details = self.document, self._details
        if self._parts.has(sections.DETAILS):
            document.key_values(
                (tr("Job"), self._name),
                (tr("Cadastral area"), details.cadastral_area or "–"),
                (tr("Survey record"), details.record or "–"),
                (tr("Author"), details.author or "–"),
                (tr("Instrument"), details.instrument or "–"),
                (tr("Coordinate system"), tr(details.system)),
                (tr("Height system"), tr(details.height_system)),
                (tr("Rules"), RULES[details.rules].citation),
                (tr("Limits"), limits_note(details.limits)),
                (tr("Program"), f"Křovák Toolbox {self._version}"),
            )
        if self.findings:
            document.heading(tr("Open findings"))
            self._add(paragraphs_of(self.findings))
        missing = [tr(name) for name in sections.SECTIONS if not self._parts.has(name)]
        others = set(range(1, len(self._steps) + 1)) - self._chosen
        if others and self._parts.has(sections.STEPS):
            missing.append(tr("steps {numbers}", numbers=as_ranges(others)))
        if missing:
            document.paragraph(tr("Left out of this protocol: {parts}.", parts="; ".join(missing)))

    def add_steps(self, overview: Overview | None) -> None:
        """Add a chapter for each step, and one for each row of edits."""
        steps = [step for step in self._steps if self._numbers[step.number] in self._chosen]
        drawn = [step for step in steps if step.facts.method in _IN_OVERVIEW]
        is_worth = len(drawn) > 1 and self._parts.has(sections.SKETCHES)
        sketch = overview(self._tables, drawn) if overview and is_worth else None
        latest = max((step.number for step in steps), default=0)
        chapters: list[list[StoredStep]] = []
        for are_edits, row in groupby(steps, lambda step: step.facts.method in _EDITS):
            alike = list(row)
            chapters += [alike] if are_edits else [[step] for step in alike]
        for count, chapter in enumerate(chapters, 1):
            if any(step.number == latest for step in chapter):
                self.document.latest_chapter = count
            if chapter[0].facts.method in _EDITS:
                self._add_edits(chapter)
            else:
                self._add_step(chapter[0], bool(sketch) and chapter[0] in drawn)
        if sketch:
            self.document.blocks += [Heading(tr("Sketch of the survey"), is_chapter=True), sketch]

    def add_coordinates(self) -> None:
        """List the new points and the given ones that were used. A map's others are counted."""
        document, found = self.document, ListedPoints.of(self._tables)
        numbers = list(found.numbers.values())
        document.blocks.append(Heading(tr("List of coordinates"), is_chapter=True))
        headers = (tr("Point"), tr("Full number"), "Y (m)", "X (m)", "H (m)", tr("Quality code"))
        rows = self._point_rows(numbers[: self._most])
        history = tr("Origin"), tr("Step"), tr("Source of H")
        document.table((*headers, *history, tr("Note")), rows, most=None)
        if not numbers:
            text = tr("The list is empty, as the job has no new point and has used no given one.")
            self.findings.append(Finding.warning(text))
            document.blocks += paragraphs_of(self.findings[-1:])
        if self._most is not None and len(numbers) > self._most:
            document.paragraph(
                tr(
                    "This preview stops at {count} points. The saved protocol lists all {total}.",
                    count=self._most,
                    total=len(numbers),
                )
            )
        if found.unused:
            document.paragraph(
                tr(
                    "Given points that no step has used are not listed: {count}.",
                    count=found.unused,
                )
            )

    def add_signatures(self) -> None:
        made_by = ": ".join(filter(None, (tr("Computed by"), self._details.author)))
        self.document.blocks.append(Signatures([made_by, tr("Date"), tr("Verified by")]))

    def _add(self, blocks: list[Block]) -> None:
        is_preview = self._most is not None
        self.document.blocks += blocks if is_preview else for_the_office(blocks, self._users_words)

    def _add_step(self, step: StoredStep, is_in_overview: bool) -> None:
        document, parts = self.document, self._parts
        document.blocks.append(Heading(self._review.title_of(step), True, self._when(step)))
        if changed := self._review.changed.get(step.number):
            text = tr("Points that it used have changed since: {numbers}", numbers=listed(changed))
            document.blocks += paragraphs_of([Finding.warning(text)])
        if is_in_overview:
            parts = replace(parts, left_out=[*parts.left_out, sections.SKETCHES])
        self._add(parts.of_step(self._review.report_of(step), step.facts.method in _IMPORTS))

    def _add_edits(self, steps: list[StoredStep]) -> None:
        numbers = [self._numbers[step.number] for step in steps]
        title = f"{as_ranges(numbers)}. {tr('Edits of points')}"
        self.document.blocks.append(Heading(title, is_chapter=True))
        self.document.table(
            (tr("Step"), tr("Date"), tr("Edit"), tr("What has changed")),
            (
                (number, self._when(step), step.title, in_one_line(self._review.report_of(step)))
                for number, step in zip(numbers, steps)
            ),
            most=None,
        )

    def _when(self, step: StoredStep) -> str:
        with undamaged(self._tables.path):
            time = datetime.fromisoformat(step.time)
        older = "" if step.version == self._version else f", Křovák Toolbox {step.version}"
        return f"{day(time)} {time:%H:%M}{older}"

    def _point_rows(self, numbers: list[str]) -> Iterator[tuple[object, ...]]:
        """List the points by their histories, which know what was moved by hand."""
        details, methods = self._details, method_titles()
        doubles: list[JobPoint] = []
        histories = point_table.histories_of(self._tables, details.numbering, numbers, doubles)
        rows = [row for row in (*(h.standing for h in histories.values()), *doubles) if row]
        # Given and trigonometric heights go without saying.
        names_sources = any(row.height_source in (ROVER, LEVELLED, ENTERED) for row in rows)
        for row in rows:
            is_given, point = row.origin == GIVEN, row.point
            if not is_designed(row.origin, row.method):
                point = with_code(point, details.quality, is_given)
            full = details.numbering.full(point.number, is_given)
            origin = tr(row.origin) if row.step else methods.get(row.method)
            yield (
                *(point.number, "" if full == point.number else full),
                *(*map(metres, (point.y, point.x, point.h)), point.quality),
                *(origin, self._numbers.get(row.step)),
                height_source_title(row.height_source) if names_sources else "",
                point.note,
            )
