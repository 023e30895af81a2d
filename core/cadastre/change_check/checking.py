"""Runs all checks of a change file against its export."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from ...findings import Severity
from ...i18n import tr
from ...text import listed, quoted
from ..exchange import Exchange
from .applied import ADDS, CANCELS, NEW_POINT, AppliedChange, state_of
from .boundaries import check_boundaries, check_replaced, successors_of
from .elements import ELEMENTS, LINK_OWNERS
from .export_index import ExportIndex
from .numbers import check_labels, check_new_numbers
from .outlines import NewMap
from .point_checks import check_points, check_record, record_names
from .register import RegisterCheck
from .rings import check_buildings, check_easements
from .row_checks import check_rows
from .verdict import ChangeRule, ChangeVerdict

_CHANGING = (*ELEMENTS, "PAR", "BUD", "BDP", "RZO")
_IMPORTED = {*_CHANGING, *LINK_OWNERS, "SOBR", "SPOL", "ZPMZ", "NZZP"}


def check_change(
    export: ExportIndex,
    rows: Exchange,
    path: str = "",
    check_cancelled: Callable[[], None] = lambda: None,
) -> ChangeVerdict:
    """Apply the `rows` of a change file to an export, and return what is wrong and what results.

    `path` is where the file lies, and is only tested for spaces. Errors come first, then warnings,
    then what could not be checked. A file without errors may still be refused by the office.
    """
    verdict = ChangeVerdict()
    if _is_export(rows):
        text = tr("The file is an export of the cadastre, and not a change file.")
        first = next((row.place for row in rows.rows("SOBR")), None)
        verdict.error(ChangeRule.FILE, text, first)
        return verdict
    _check_file(rows, path, verdict)
    change = AppliedChange(export, rows, verdict)
    records = check_record(change)
    verdict.records = record_names(records)
    check_points(change, records)
    check_rows(change)
    check_new_numbers(change, records)
    check_cancelled()
    successors = successors_of(change)
    check_replaced(change, successors)
    has_faults = check_boundaries(change, successors)
    check_cancelled()
    new_map = NewMap(change, has_faults)
    new_map.check_numbers()
    check_labels(change, new_map)
    check_cancelled()
    RegisterCheck(change, new_map, successors).run()
    check_buildings(change, successors)
    check_easements(change, successors)
    _say_what_no_file_shows(export, verdict)
    centre, severities = change.centre(), list(Severity)
    verdict.findings = [
        replace(found, place=centre)
        if found.place is None and found.severity is not Severity.NOTE
        else found
        for found in dict.fromkeys(verdict.findings)
    ]
    verdict.findings.sort(key=lambda found: (severities.index(found.severity), found.check))
    return verdict


def _is_export(rows: Exchange) -> bool:
    """An export may have lost its header, but its rows neither cancel nor add anything."""
    if any(row["STAV_DAT"] == NEW_POINT for row in rows.rows("SOBR")):
        return False
    states = {state_of(row) for block in _CHANGING for row in rows.rows(block)}
    if "ZMENY" in rows.header or "PLATNOST" in rows.header:
        return CANCELS not in states or rows.header.get("ZMENY", "0") != "0"
    return len(rows.rows("HP")) > 1 and not states & {CANCELS, ADDS}


def _check_file(rows: Exchange, path: str, verdict: ChangeVerdict) -> None:
    *folders, name = re.split(r"[\\/]", path)
    if " " in name:
        text = tr("The file's name “{name}” has a space. Rename it.", name=quoted(name))
        verdict.error(ChangeRule.FILE, text, None)
    elif spaced := [folder for folder in folders if " " in folder]:
        text = tr(
            "The folder “{name}” has a space in its name. The office cannot import from such a "
            "path, so do not hand the file in inside that folder.",
            name=quoted(spaced[-1]),
        )
        verdict.warn(ChangeRule.FILE, text, None)
    if "ZMENY" in rows.header or "PLATNOST" in rows.header:
        text = tr("The file has the header of an export, with &HZMENY or &HPLATNOST.")
        verdict.error(ChangeRule.FILE, text, None)
    if foreign := [block for block, own in rows.blocks.items() if own and block not in _IMPORTED]:
        text = tr("These blocks do not belong in a change file: {blocks}.", blocks=listed(foreign))
        verdict.warn(ChangeRule.FILE, text, None)
    if not any(map(rows.rows, (*_CHANGING, "SOBR"))):
        verdict.warn(ChangeRule.FILE, tr("The file has no points and changes nothing."), None)
    if "UTF" not in rows.header.get("CODEPAGE", "").upper():
        text = tr(
            "The header does not declare UTF-8. ČÚZK announced that its import takes no other "
            "encoding from April 2022; ask the office whether it takes this file."
        )
        verdict.skip(ChangeRule.FILE, text)


def _say_what_no_file_shows(export: ExportIndex, verdict: ChangeVerdict) -> None:
    verdict.skip(ChangeRule.AGREEMENT, tr("The file was not compared with the plan's papers."))
    if day := export.rows.header.get("PLATNOST", "")[:10]:
        text = tr("What the cadastre has changed since {day} is not known.", day=quoted(day))
    else:
        text = tr("What the cadastre has changed since the export is not known.")
    verdict.skip(ChangeRule.OTHER_PLANS, text)
    if "PARG" not in export.rows.columns:
        text = tr("The export has no block PARG, so it shows no confirmed plans.")
        verdict.skip(ChangeRule.OTHER_PLANS, text)
