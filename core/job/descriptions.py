"""What a step's protocol says of numbers that came again, and of corrected readings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..documents import Document, FailedRow
from ..field_titles import title_of
from ..findings import Finding
from ..i18n import decimal, tr, tr_later
from ..plane.formatting import metres
from ..plane.places import SAME_PLACE
from ..points.determinations import DISTINCT
from ..text import listed
from .details import JobDetails
from .ledger import AVERAGE, KEEP, REPLACE, Repeat
from .readings import Reading

_OUTCOMES = {KEEP: tr_later("kept"), REPLACE: tr_later("replaced"), AVERAGE: tr_later("averaged")}


def describe_repeats(
    document: Document, repeats: Sequence[Repeat], details: JobDetails, on_duplicate: str
) -> list[Finding]:
    """Add the table of the numbers that came again, and return the findings about them."""
    rules, rows = details.applied_rules, []
    over, not_averaged, unused = [], [], []
    for repeat in repeats:
        former, outcome = repeat.former, tr(_OUTCOMES[repeat.outcome])
        found = rules.compare([former, repeat.new], existing=True)
        is_kept = on_duplicate == repeat.outcome == KEEP and not repeat.is_a_check
        if not found.is_within_limit:
            over.append(f"{former.number} ({metres(found.worst)} m, {outcome})")
        elif is_kept and found.worst >= SAME_PLACE:
            unused.append(f"{former.number} ({metres(found.worst)} m)")
        if on_duplicate == AVERAGE and found.apart >= DISTINCT:
            not_averaged.append(former.number)
        lengths = (former.y, former.x, former.h, found.shift.imag, found.shift.real, found.rise)
        cells = (former.number, *map(metres, (*lengths, found.apart, found.limit)), outcome)
        rows.append(cells if found.is_within_limit else FailedRow(cells))
    if rows:
        document.heading(tr("Numbers that came again"))
        document.table(
            (
                *(tr("Point"), tr("Former Y (m)"), tr("Former X (m)"), tr("Former H (m)")),
                *("dY (m)", "dX (m)", "dH (m)", tr("Position difference (m)"), tr("Limit (m)")),
                tr("Result"),
            ),
            sorted(rows, key=lambda row: not isinstance(row, FailedRow)),
        )
    return list(_findings_of_repeats(over, not_averaged, unused))


def _findings_of_repeats(
    over: list[str], not_averaged: list[str], unused: list[str]
) -> Iterator[Finding]:
    if over:
        yield Finding.fault(
            tr(
                "Limit exceeded. These points differ from those in the job: {numbers}",
                numbers=listed(over, 50),
            )
        )
    if not_averaged:
        yield Finding.fault(
            tr(
                "Points over {metres:g} m from their namesakes are not averaged: {numbers}",
                metres=DISTINCT,
                numbers=listed(not_averaged, 50),
            )
        )
    if unused:
        yield Finding.warning(
            tr(
                "These points came again with other coordinates, and stay as they were. To take "
                "the new ones, set ON_DUPLICATE to “replace”: {numbers}",
                numbers=listed(unused, 50),
            )
        )


def describe_corrections(document: Document, name: str, readings: Sequence[Reading]) -> None:
    """Add a table of every value of a book that the user has changed, beside the value as read."""
    rows = [
        (
            reading.line,
            f"{reading.original['station'] or ''} → {reading.original['target'] or ''}",
            title_of(column),
            reading_text(column, reading.original[column]) or "–",
            reading_text(column, reading.values[column]) or "–",
        )
        for reading in readings
        for column in reading.changed
    ]
    if rows:
        document.heading(tr("Corrections to {origin}", origin=name))
        headers = tr("Line"), tr("Sight"), tr("Value"), tr("As read"), tr("As corrected")
        document.table(headers, rows)


def reading_text(column: str, value: object) -> str:
    """Return a value of a reading as the user sees it, with every digit that it has."""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, float):
        least = 4 if column in ("hz", "zenith") else 3
        places = next((n for n in range(least, 6) if round(value, n) == round(value, 6)), 6)
        return decimal(value, f".{places}f")
    return "" if value is None else tr(str(value)) if column == "role" else str(value)
