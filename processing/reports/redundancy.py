"""The section of a protocol that says what checks each result."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.i18n import tr
from ...core.survey.redundancy import Redundancy
from ...core.text import listed
from .document import Report

_MOST_LOGGED = 20


def write_redundancy(report: Report, accounts: Sequence[Redundancy]) -> None:
    if not accounts:
        return
    alarms: dict[str, dict[str, None]] = {}
    for account in accounts:
        if account.alarm:
            alarms.setdefault(account.alarm, {})[account.name] = None
    for alarm, names in alarms.items():
        report.warning(tr(alarm, names=listed(list(names))))
    rows = [(one.name, one.spare, one.checked_by or tr("nothing")) for one in accounts]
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
