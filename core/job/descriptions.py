"""What a step's protocol says of numbers that came again, and of corrected readings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..documents import Document, FailedRow
from ..field_titles import title_of
from ..findings import Finding, Severity
from ..i18n import decimal, tr, tr_later
from ..plane.formatting import metres
from ..plane.places import SAME_PLACE
from ..points.determinations import DISTINCT, DISTINCT_HEIGHTS
from ..rules.applied import Comparison
from ..text import listed
from .details import JobDetails
from .determinations import (
    AVERAGE,
    FIT_FOR_BENCHMARKS,
    KEEP,
    LEVELLED,
    REPLACE,
    ROVER,
    height_source_title,
    is_same_height,
)
from .ledger import PointDifference, Repeat
from .readings import Reading

_OUTCOMES = {KEEP: tr_later("kept"), REPLACE: tr_later("replaced"), AVERAGE: tr_later("averaged")}
_LEVELLED_TWICE = 0.01  # metres; our own threshold for telling that two levellings differ
_OVER, _NOT_AVERAGED, _HEIGHTS_NOT_AVERAGED = (
    (Severity.FAULT, text)
    for text in (
        tr_later("Limit exceeded. These points differ from those in the job: {numbers}"),
        tr_later(
            "These points lie over {metres:g} m from the stored ones, and were not averaged: "
            "{numbers}"
        ),
        tr_later(
            "The heights of these points differ by over {heights:g} m, so they were not averaged. "
            "The first height stays: {numbers}"
        ),
    )
)
_UNUSED, _HEIGHTS_AVERAGED = (
    (Severity.WARNING, text)
    for text in (
        tr_later(
            "These points came again with other coordinates, and stay as they were. To take the "
            "new ones, set ON_DUPLICATE to “replace”: {numbers}"
        ),
        tr_later("The heights of these points were averaged, though they differ much: {numbers}"),
    )
)
_OUTRANKED, _STILL_LEVELLED = (
    (Severity.NOTE, text)
    for text in (
        tr_later("These points now have the measured height in place of the rover's: {numbers}"),
        tr_later("These points keep their levelled height: {numbers}"),
    )
)
_OF_REPEATS = (
    _OVER,
    _NOT_AVERAGED,
    _HEIGHTS_NOT_AVERAGED,
    _UNUSED,
    _HEIGHTS_AVERAGED,
    _OUTRANKED,
    _STILL_LEVELLED,
)


@dataclass(frozen=True)
class HeightChange:
    """A height that a step has set, beside the one that the number had."""

    number: str
    former: float | None
    former_source: str
    new: float | None
    source: str
    has_place: bool

    @property
    def difference(self) -> PointDifference | None:
        """The change, if it overrules a height that was fit for a benchmark."""
        if self.former_source not in FIT_FOR_BENCHMARKS or is_same_height(self.former, self.new):
            return None
        return PointDifference(self.number, None, self.former, self.new)


def describe_repeats(
    document: Document, repeats: Sequence[Repeat], details: JobDetails, on_duplicate: str
) -> list[Finding]:
    """Add the table of the numbers that came again, and return the findings about them."""
    rules, rows = details.applied_rules, []
    named: dict[tuple[Severity, str], list[str]] = {kind: [] for kind in _OF_REPEATS}
    for repeat in repeats:
        former, outcome = repeat.former.point, tr(_OUTCOMES[repeat.outcome])
        found = rules.compare([former, repeat.new.point], existing=True)
        for kind in _doubts_of(repeat, found, details, on_duplicate):
            told = f"{_differences(found)}, {outcome}" if kind is _OVER else _differences(found)
            named[kind].append(f"{former.number} ({told})")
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
    limits = {"metres": DISTINCT, "heights": DISTINCT_HEIGHTS}
    return [
        Finding(severity, tr(text, numbers=listed(numbers, 50), **limits))
        for (severity, text), numbers in named.items()
        if numbers
    ]


def _doubts_of(
    repeat: Repeat, found: Comparison, details: JobDetails, on_duplicate: str
) -> Iterator[tuple[Severity, str]]:
    former, new, stored = repeat.former, repeat.new, repeat.stored
    rise = abs(found.rise or 0)
    is_outranked = former.height_source == ROVER and stored.height_source not in (ROVER, "")
    is_kept = on_duplicate == repeat.outcome == KEEP and not (repeat.is_a_check or is_outranked)
    if not found.is_within_limit:
        yield _OVER
    elif is_kept and found.worst >= SAME_PLACE:
        yield _UNUSED
    if on_duplicate == AVERAGE and found.apart >= DISTINCT:
        yield _NOT_AVERAGED
    if is_outranked and repeat.outcome != REPLACE:
        yield _OUTRANKED
    elif stored.height_source == LEVELLED and repeat.outcome != KEEP and rise >= SAME_PLACE:
        yield _STILL_LEVELLED
    elif repeat.outcome == AVERAGE and rise > DISTINCT_HEIGHTS:
        yield _HEIGHTS_NOT_AVERAGED
    elif (
        repeat.outcome == AVERAGE and rise > details.limits.constant and new.height_source != ROVER
    ):
        yield _HEIGHTS_AVERAGED


def _differences(found: Comparison) -> str:
    parts = []
    if found.apart >= SAME_PLACE:
        parts.append(tr("{metres} m in position", metres=metres(found.apart)))
    if abs(found.rise or 0) >= SAME_PLACE:
        parts.append(tr("{metres} m in height", metres=metres(abs(found.rise or 0))))
    return ", ".join(parts) or "0 m"


def describe_heights(
    document: Document, changes: Sequence[HeightChange], details: JobDetails
) -> list[Finding]:
    """Add the table of the heights that a step has set, and tell of those that were far off."""
    if not changes:
        return []
    rows, far = [], []
    for change in changes:
        rise = None if change.former is None or change.new is None else change.new - change.former
        former = metres(change.former), height_source_title(change.former_source)
        rows.append((change.number, metres(change.new), *former, metres(rise, True)))
        is_precise = change.former_source == change.source == LEVELLED
        limit = _LEVELLED_TWICE if is_precise else details.limits.constant
        if change.source == LEVELLED and abs(rise or 0) > limit:
            far.append(f"{change.number} ({metres(rise, True)} m)")
    document.heading(tr("Heights stored in the job"))
    headers = tr("Point"), "H (m)", tr("Former H (m)"), tr("Its source"), "dH (m)"
    document.table(headers, rows)
    findings = []
    if far:
        text = tr(
            "These levelled heights differ from those that the job had, and replace them: "
            "{numbers}",
            numbers=listed(far, 50),
        )
        findings.append(Finding.warning(text))
    if waiting := [change.number for change in changes if not change.has_place]:
        text = tr(
            "The job has no place for these points yet. Their heights are kept for them: {numbers}",
            numbers=listed(waiting, 50),
        )
        findings.append(Finding.note(text))
    return findings


def outranked_findings(numbers: list[str]) -> list[Finding]:
    """Return the fault of points whose own height is far from the levelled or entered one."""
    text = tr(
        "These points came with a height far from the levelled or entered one, which they keep. "
        "Check which is right: {numbers}",
        numbers=listed(numbers, 50),
    )
    return [Finding.fault(text)] if numbers else []


def describe_renumbered(document: Document, numbers: Mapping[str, str]) -> None:
    """Say which points of a step's input have other numbers in the job now."""
    if numbers:
        pairs = listed([f"{old} → {new}" for old, new in numbers.items()], 200)
        document.paragraph(tr("These points have been renumbered: {numbers}", numbers=pairs))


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
