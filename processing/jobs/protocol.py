"""The running protocol of a job as one document: its details, its steps, and its points."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from ...core.documents import (
    Document,
    Heading,
    Signatures,
    paragraphs_of,
)
from ...core.findings import Finding
from ...core.i18n import day, tr
from ...core.job.details import JobDetails, with_code
from ...core.job.determinations import GIVEN, JobPoint
from ...core.plane.formatting import metres
from ...core.rules.checks import limits_note
from ...core.rules.decrees import RULES
from ...core.text import listed
from . import point_table, records
from .access import reading, undamaged
from .job_layers import method_titles
from .records import StoredStep
from .review import JobReview
from .tables import Tables


def protocol_of(
    path: Path, version: str, most_points: int | None = None
) -> tuple[Document, list[Finding]]:
    """Return the job's whole protocol, and the findings that stand at its top.

    A preview may stop its list of coordinates at `most_points`. The papers have them all.
    """
    with reading(path) as tables:
        details, steps = records.details_of(tables), records.steps_of(tables)
        name = records.title_of_job(details, path)
        head = " · ".join(filter(None, (name, details.cadastral_area, details.record)))
        document = Document(tr("Protocol of computations"), running_head=head)
        document.country = RULES[details.rules].country
        _describe(document, details, name, version)
        review = JobReview(tables)
        findings = list(review.findings())
        document.blocks += paragraphs_of(findings)
        for step in steps:
            _add_step(document, tables, step, version, review.changed.get(step.number, []))
        _add_coordinates(document, tables, details, most_points)
    made_by = ": ".join(filter(None, (tr("Computed by"), details.author)))
    document.blocks.append(Signatures([made_by, tr("Date"), tr("Verified by")]))
    return document, findings


def _describe(document: Document, details: JobDetails, name: str, version: str) -> None:
    document.key_values(
        (tr("Job"), name),
        (tr("Cadastral area"), details.cadastral_area or "–"),
        (tr("Survey record"), details.record or "–"),
        (tr("Author"), details.author or "–"),
        (tr("Instrument"), details.instrument or "–"),
        (tr("Coordinate system"), tr(details.system)),
        (tr("Height system"), tr(details.height_system)),
        (tr("Rules"), RULES[details.rules].citation),
        (tr("Limits"), limits_note(details.limits)),
        (tr("Program"), f"Křovák Toolbox {version}"),
    )


def _add_step(
    document: Document, tables: Tables, step: StoredStep, version: str, changed: list[str]
) -> None:
    with undamaged(tables.path):
        time = datetime.fromisoformat(step.time)
    document.blocks.append(Heading(f"{step.number}. {step.title}", is_chapter=True))
    older = "" if step.version == version else f", Křovák Toolbox {step.version}"
    document.paragraph(f"{day(time)} {time:%H:%M}{older}")
    if step.replaced_by:
        document.paragraph(tr("Step {number} has replaced it.", number=step.replaced_by))
    else:
        if changed:
            text = tr("Points that it used have changed since: {numbers}", numbers=listed(changed))
            document.blocks += paragraphs_of([Finding.warning(text)])
        document.blocks += records.report_of(tables, step.number)


def _add_coordinates(
    document: Document, tables: Tables, details: JobDetails, most: int | None
) -> None:
    """List the new points and the given ones that were used. A map's other points are counted."""
    used = {key for keys in records.used_by_steps(tables).values() for key in keys}
    numbers, unused = point_table.numbers_to_list(tables, details.numbering, used)
    document.blocks.append(Heading(tr("List of coordinates"), is_chapter=True))
    headers = (tr("Point"), tr("Full number"), "Y (m)", "X (m)", "H (m)", tr("Quality code"))
    rows = _point_rows(tables, details, numbers[:most])
    document.table((*headers, tr("Origin"), tr("Note")), rows, most=None)
    if most is not None and len(numbers) > most:
        document.paragraph(
            tr(
                "This preview stops at {count} points. The saved protocol lists all {total}.",
                count=most,
                total=len(numbers),
            )
        )
    if unused:
        document.paragraph(
            tr("Given points that no step has used are not listed: {count}.", count=unused)
        )


def _point_rows(
    tables: Tables, details: JobDetails, numbers: list[str]
) -> Iterator[tuple[object, ...]]:
    """List the points by their histories, which know what was moved by hand."""
    methods = method_titles()
    doubles: list[JobPoint] = []
    histories = point_table.histories_of(tables, details.numbering, numbers, doubles).values()
    for row in (*(history.standing for history in histories), *doubles):
        if row:
            is_given = row.origin == GIVEN
            point = with_code(row.point, details.quality, is_given)
            full = details.numbering.full(point.number, is_given)
            origin = tr("{origin}, step {number}", origin=tr(row.origin), number=row.step)
            yield (
                *(point.number, "" if full == point.number else full),
                *(*map(metres, (point.y, point.x, point.h)), point.quality),
                *(origin if row.step else methods.get(row.method), point.note),
            )
