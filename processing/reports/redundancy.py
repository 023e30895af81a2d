"""The section of a protocol that says what checks each result."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.i18n import tr
from ...core.rules.decrees import Rules
from ...core.survey.redundancy import Redundancy, unchecked
from .document import Report

_MOST_LOGGED = 20


def write_redundancy(report: Report, entries: Sequence[Redundancy], rules: Rules) -> None:
    """Add the table of what checks each result, and warn of the results that nothing checks."""
    if not entries:
        return
    report.add_findings(unchecked(entries, rules))
    rows = [(entry.name, entry.spare, entry.checked_by or tr("nothing")) for entry in entries]
    for name, spare, checked_by in rows[:_MOST_LOGGED]:
        report.log(
            tr(
                "{name}: checked by {what}. Spare observations: {spare}.",
                name=name,
                what=checked_by,
                spare=spare,
            )
        )
    report.heading(tr("What checks the results"))
    report.table((tr("Result"), tr("Spare observations"), tr("Checked by")), rows)
