"""A plan's change file, which is checked like any program's before it may be written."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from ...core.cadastre.change.change_rows import change_of
from ...core.cadastre.change_check.checking import check_change
from ...core.cadastre.change_check.verdict import ChangeVerdict
from ...core.cadastre.exchange import Exchange
from ...core.cadastre.geometry.edges import to_centimetres
from ...core.cadastre.plan.model import Plan
from ...core.errors import KrovakError, many_errors
from ...core.formats.cadastre.vfk.change_writer import change_file, companion_list
from ...core.formats.cadastre.vfk.rows import Export, change_from
from ...core.i18n import tr
from ..running.algorithm import NAME, version


@dataclass(frozen=True)
class ChangeFiles:
    """The bytes of the .vfk and of its list of coordinates, with what the check has found."""

    vfk: bytes
    listing: bytes
    verdict: ChangeVerdict


def change_files(
    plan: Plan, export: Export, author: str, check_cancelled: Callable[[], None] = lambda: None
) -> ChangeFiles:
    """Return the change file of a plan. One in which the check finds an error is refused."""
    heights = {to_centimetres(c.point.place): c.point.h for c in plan.corners if c.point.h}
    change = change_of(plan, export.office, (point.place for point in plan.identical))
    return checked(change, export, author, heights, check_cancelled)


def checked(
    change: Exchange,
    export: Export,
    author: str,
    heights: dict[complex, float],
    check_cancelled: Callable[[], None],
) -> ChangeFiles:
    """Write the rows of a change, and check what is read back from those very bytes."""
    content = change_file(change, f"{NAME} {version()}", author, datetime.now())
    rows = change_from(content, "change.vfk")
    verdict = check_change(export.index, rows, "", check_cancelled)
    if verdict.errors:
        faults = many_errors([found.as_finding().text for found in verdict.errors])
        cause = tr("The change file does not pass its check, so nothing was written.")
        raise KrovakError(f"{cause}\n{faults}")
    return ChangeFiles(content, companion_list(rows, heights), verdict)
