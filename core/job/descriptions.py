"""What a step's protocol says of numbers that came again, and of corrected readings."""

from __future__ import annotations

from collections.abc import Sequence

from ..documents import ALERT, WARNING, Document, FailedRow, Paragraph
from ..field_titles import title_of
from ..i18n import decimal, tr, tr_later
from ..plane.formatting import metres
from ..plane.places import SAME_PLACE, distance
from ..points.determinations import DISTINCT
from ..rules.accuracy import position_limit
from ..rules.decrees import AT_THE_LIMIT, RULES
from ..text import listed
from .details import JobDetails
from .ledger import AVERAGE, KEEP, REPLACE, Repeat
from .readings import Reading

_OUTCOMES = {KEEP: tr_later("kept"), REPLACE: tr_later("replaced"), AVERAGE: tr_later("averaged")}


def describe_repeats(
    document: Document, repeats: Sequence[Repeat], details: JobDetails, on_duplicate: str
) -> list[Paragraph]:
    """Returns what must stand at the top."""
    rules, rows, over, unmixed, unused = RULES[details.rules], [], [], [], []
    limits = {code: position_limit(rules, code, existing=True) for code in rules.m_xy}
    for one in repeats:
        former, new, apart = one.former, one.new, distance(one.former, one.new)
        limit = limits.get(former.quality or 0, limits[details.quality])
        rise = None if former.h is None or new.h is None else new.h - former.h
        worst = max(apart, abs(rise or 0))
        is_over = worst > limit + AT_THE_LIMIT
        over += [f"{former.number} ({metres(worst)} m, {tr(_OUTCOMES[one.outcome])})"] * is_over
        is_unused = on_duplicate == one.outcome == KEEP and not (is_over or one.is_a_check)
        unused += [f"{former.number} ({metres(worst)} m)"] * (is_unused and worst >= SAME_PLACE)
        unmixed += [former.number] * (on_duplicate == AVERAGE and apart >= DISTINCT)
        numbers = (former.y, former.x, former.h, new.y - former.y, new.x - former.x, rise)
        cells = (former.number, *map(metres, (*numbers, apart, limit)), tr(_OUTCOMES[one.outcome]))
        rows.append(FailedRow(cells) if is_over else cells)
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
    alerts = (
        over
        and tr(
            "Limit exceeded. These points differ from those in the job: {numbers}",
            numbers=listed(over, 50),
        ),
        unmixed
        and tr(
            "Points over {metres:g} m from their namesakes are not averaged: {numbers}",
            metres=DISTINCT,
            numbers=listed(unmixed, 50),
        ),
    )
    warning = tr(
        "These points came again with other coordinates, and stay as they were. To take the new "
        "ones, set ON_DUPLICATE to “replace”: {numbers}",
        numbers=listed(unused, 50),
    )
    top = [Paragraph(alert, ALERT) for alert in alerts if alert]
    return top + [Paragraph(warning, WARNING)] * bool(unused)


def describe_corrections(document: Document, name: str, readings: Sequence[Reading]) -> None:
    rows = [
        (
            one.line,
            f"{one.original['station'] or ''} → {one.original['target'] or ''}",
            title_of(column),
            shown_value(column, one.original[column]) or "–",
            shown_value(column, one.values[column]) or "–",
        )
        for one in readings
        for column in one.changed
    ]
    if rows:
        document.heading(tr("Corrections to {origin}", origin=name))
        headers = tr("Line"), tr("Sight"), tr("Value"), tr("As read"), tr("As corrected")
        document.table(headers, rows)


def shown_value(column: str, value: object) -> str:
    """Of a reading, with every digit that it has."""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, float):
        least = 4 if column in ("hz", "zenith") else 3
        places = next((n for n in range(least, 6) if round(value, n) == round(value, 6)), 6)
        return decimal(value, f".{places}f")
    return "" if value is None else tr(str(value)) if column == "role" else str(value)
