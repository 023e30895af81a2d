"""Checks of single rows: their states, lines, texts, marks and types, and copies of the export."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date

from ...i18n import tr
from ...text import listed, quoted, read_number
from ..exchange import PAST_STATE, VfkRow
from .applied import ADDS, CANCELS, AppliedChange, state_of
from .elements import (
    ARC,
    CIRCLE,
    ELEMENTS,
    LEAST_DETAIL,
    LINK_OWNERS,
    VfkLine,
    course_of,
    join_of,
    order_of,
    owners_of,
    row_name,
)
from .verdict import ChangeRule

_LINE, _TEXT, _MARK = 1, 4, 7  # as TYP_PRVKU of the code list has them
_KIND_COLUMNS = {"OP": "OPAR_TYPE", "OB": "OBRBUD_TYPE", "DPM": "DPM_TYPE", "OBBP": "OBBP_TYPE"}
_KINDS = {
    **dict.fromkeys(("OB", "LDPP"), _LINE),
    **dict.fromkeys(("PC", "PPC", "TPP", "CB"), _TEXT),
    **dict.fromkeys(("ZDP", "ZDB", "MEZ", "BPP", "BDPP", "ZB"), _MARK),
}
_LEADER, _EASEMENT = 1032, 23700
_ANCHORS = range(1, 10)
# The office fills these itself, and programs rewrite or leave out some of them.
_NOT_COMPARED = re.compile("STAV_DAT|PRIZNAK_KONTEXTU|DATUM_.*|RIZENI_ID_.*|CENA_.*|PAR_ID_[12]")
_STRAIGHT = ("", "3", "4")


def check_rows(change: AppliedChange) -> None:
    """Report the faults that a row has by itself, or against its original in the export."""
    _check_links(change)
    for block, rows in list(change.cancelled.items()):
        for id, row in rows.items():
            _check_cancelled(change, block, id, row)
    for block in ELEMENTS:
        for id, row in change.added[block].items():
            _check_type(change, block, row)
            kind = _kind_of(change, block, row)
            if kind == _LINE:
                _check_line(change, block, row, change.links_of(block, id, ADDS))
            else:
                _check_placing(change, block, row, kind == _TEXT)
    rewritten = {course_of(edge) for line in change.gone for edge in line.edges}
    for line in change.new_lines:
        _check_course(change, line, rewritten)
    _check_age(change)


def _check_links(change: AppliedChange) -> None:
    seen = set()
    for block in LINK_OWNERS:
        for row in change.rows.rows(block):
            if block == "SBP" and not row["ID"]:
                change.error(ChangeRule.STATES, tr("The row has no ID."), block, row)
            elif block == "SBP" and row["ID"] in seen:
                change.refuse_repeat(block, row)
            seen.add(row["ID"])
            owners = owners_of(block, row)
            roles = [
                role
                for role, rows in ((CANCELS, change.cancelled), (ADDS, change.added))
                if any(id in rows[name] for name, id in owners)
            ]
            state, context = state_of(row)
            if len(owners) != 1 or not roles:
                text = tr("The row must belong to exactly one line that the file cancels or adds.")
                change.error(ChangeRule.LINES, text, block, row)
            elif not any(context == c and (state == s or block == "SBM") for s, c in roles):
                change.refuse_state(block, row)
            if block == "SBP" and row["BP_ID"] not in change.points:
                _refuse_point(change, ChangeRule.LINES, block, row)


def _refuse_point(change: AppliedChange, check: ChangeRule, block: str, row: VfkRow) -> None:
    text = tr(
        "The file has no point with the ID {id} and coordinates. SOBR must hold every point that "
        "a row names.",
        id=quoted(row["BP_ID"], 30) or "–",
    )
    change.error(check, text, block, row)


def _check_cancelled(change: AppliedChange, block: str, id: str, row: VfkRow) -> None:
    original = change.export.by_id[block].get(id)
    if original is None:
        if block in change.export.rows.columns or block in ("HP", "PAR"):
            text = tr(
                "The export has no such row to cancel. A cancelled row keeps its original ID; "
                "check also that this is the export from which the file was made."
            )
            change.error(ChangeRule.STATES, text, block, row)
        else:
            text = tr(
                "The export has no block {block}, so the cancelled rows of it were not compared.",
                block=block,
            )
            change.verdict.skip(ChangeRule.CANCELLED_ROWS, text)
        return
    exported = original.values()
    differing = [
        f"{column} “{quoted(value, 30)}” ≠ “{quoted(exported[column], 30)}”"
        for column, value in row.values().items()
        if column in exported
        and not _NOT_COMPARED.fullmatch(column)
        and not _same(value, exported[column])
    ]
    # An export of a cut-out leaves a neighbour's side empty.
    ours, theirs = ({r["PAR_ID_1"], r["PAR_ID_2"]} - {"", "0"} for r in (row, original))
    if not (ours <= theirs or theirs <= ours):
        differing.append("PAR_ID_1, PAR_ID_2")
    if differing:
        text = tr(
            "The cancelled row differs from the export's in {columns}. It must be a copy of it.",
            columns=listed(differing, 5),
        )
        change.error(ChangeRule.CANCELLED_ROWS, text, block, row)
    if block in ELEMENTS:
        _check_cancelled_links(change, block, row)


def _same(first: str, second: str) -> bool:
    """Programs write 0.00 for nothing and 1.70 for 1.7. Ids are too long to compare as floats."""
    first, second = first.strip(), second.strip()
    if first == second or (first.isdecimal() and second.isdecimal()):
        return first.lstrip("0") == second.lstrip("0")
    number = read_number(first or "0")
    return number is not None and number == read_number(second or "0")


def _check_cancelled_links(change: AppliedChange, block: str, row: VfkRow) -> None:
    links = change.links_of(block, row["ID"], CANCELS)
    originals = change.export.links.get((block, row["ID"]), [])
    if len(links) < len(originals):
        text = tr(
            "The line is cancelled with only {count} of its {total} rows of SBP or SBM.",
            count=len(links),
            total=len(originals),
        )
        change.error(ChangeRule.LINES, text, block, row)
        return
    if not originals:
        return
    ids = {original["ID"] for original in originals}
    for link in links:
        if link["ID"] and link["ID"] not in ids:
            text = tr("The cancelled row does not have the ID that it has in the export.")
            change.error(ChangeRule.STATES, text, "SBP", link)
    ours = [(order_of(link), change.point_of(link) or link.place) for link in links]
    theirs = [(order_of(r), change.export.points.get(r["BP_ID"]) or r.place) for r in originals]
    joins = {"" if join in _STRAIGHT else join for join in map(join_of, (links, originals))}
    if ours != theirs or len(joins) > 1:
        text = tr("The cancelled line has other points or another shape than in the export.")
        change.error(ChangeRule.CANCELLED_ROWS, text, block, row)


def _kind_of(change: AppliedChange, block: str, row: VfkRow) -> int:
    code = row.whole("TYPPPD_KOD")
    if block not in _KIND_COLUMNS or code == _LEADER:
        return _LINE
    listed_type = change.export.types.get(code)
    kind = _KINDS.get(row[_KIND_COLUMNS[block]]) or (listed_type and listed_type.whole("TYP_PRVKU"))
    if kind in (_LINE, _TEXT, _MARK):
        return kind
    return _LINE if (block, row["ID"]) in change.links else _TEXT if row["TEXT"] else _MARK


def _check_type(change: AppliedChange, block: str, row: VfkRow) -> None:
    code, types = row.whole("TYPPPD_KOD"), change.export.types
    entry = types.get(code)
    if code and not types:
        text = tr("The export has no code list TYPPPD, so the types of new elements are not known.")
        change.verdict.skip(ChangeRule.TYPES, text)
    elif code == _EASEMENT and not entry and "ZVB" not in change.export.rows.columns:
        text = tr("The export is of a version that had no easements, so it lacks their type.")
        change.verdict.skip(ChangeRule.TYPES, text)
    elif entry is None:
        given = quoted(row["TYPPPD_KOD"], 20) or "–"
        text = tr("The type {code} is not in the export's code list TYPPPD.", code=given)
        change.error(ChangeRule.TYPES, text, block, row)
    elif _has_passed(entry["PLATNOST_DO"]):
        day = quoted(entry["PLATNOST_DO"].split()[0], 20)
        text = tr("The type {code} ended on {day}. Use a type that is valid.", code=code, day=day)
        change.error(ChangeRule.TYPES, text, block, row)
    elif entry.whole("TYP_PRVKU") in {_LINE, _TEXT, _MARK} - {_kind_of(change, block, row)}:
        text = tr("The type {code} is meant for another kind of element.", code=code)
        change.error(ChangeRule.TYPES, text, block, row)


def _has_passed(text: str) -> bool:
    """The import is still to come, so what counts is today and not the day of the export."""
    match = re.match(r"\s*(\d{1,2})\.\s?(\d{1,2})\.\s?(\d{4})", text)
    return (
        match is not None and tuple(map(int, match.groups()[::-1])) < date.today().timetuple()[:3]
    )


def _check_line(change: AppliedChange, block: str, row: VfkRow, links: Sequence[VfkRow]) -> None:
    kinds = {link["PARAMETRY_SPOJENI"].strip().partition(" ")[0] for link in links} - {""}
    has_radius = kinds == {CIRCLE} and " " in join_of(links)
    count = len(links)
    if kinds & {ARC, CIRCLE} and (count != (1 if has_radius else 3) or len(kinds) > 1):
        text = tr(
            "An arc or a circle needs three points that are all joined alike. This has {count}.",
            count=count,
        )
    elif count < 2 and not has_radius:
        text = tr("A line needs at least two points. This has {count}.", count=count)
    elif [order_of(link) for link in links] != list(range(1, count + 1)):
        text = tr("The points of the line are not numbered 1, 2, 3 and so on.")
    elif any(not link["BP_ID"] and link.place is None for link in links):
        text = tr("A point of the line has no coordinates.")
    else:
        return
    change.error(ChangeRule.LINES, text, block, row)


def _check_placing(change: AppliedChange, block: str, row: VfkRow, is_text: bool) -> None:
    has_point = not is_text and row["BP_ID"] not in ("", "0")
    needs = {
        "SOURADNICE_Y, SOURADNICE_X": has_point or row.place is not None,
        "UHEL": read_number(row["UHEL"]) is not None,
        "VELIKOST": (read_number(row["VELIKOST"]) or 0) > 0,
        "TEXT": not is_text or bool(row["TEXT"].strip()),
        "VZTAZNY_BOD": not is_text or row.whole("VZTAZNY_BOD") in _ANCHORS,
    }
    if lacking := [column for column, is_given in needs.items() if not is_given]:
        text = tr("The text or mark has no valid value in {columns}.", columns=listed(lacking))
        change.error(ChangeRule.TEXTS, text, block, row)
    if has_point and row["BP_ID"] not in change.points:
        _refuse_point(change, ChangeRule.TEXTS, block, row)


def _check_course(change: AppliedChange, line: VfkLine, rewritten: set) -> None:
    verdict, number = change.verdict, line.row.line
    points = line.points
    is_ring = len(points) > 3 and points[0] is points[-1]
    is_circle = len(points) == 3 and len(line.edges) == 2 and line.edges[0].through is not None
    for point, count in Counter(points[:-1] if is_ring or is_circle else points).items():
        facts = {"line": line.name, "point": point.name}
        if count > 1:
            text = tr("The line {line} passes through the point {point} twice.", **facts)
            verdict.error(ChangeRule.LOOPS, text, point.place, number)
        if point.is_control:
            text = tr(
                "The line {line} uses the control point {point}. Make a detail point at its place.",
                **facts,
            )
            verdict.error(ChangeRule.CONTROL_POINT, text, point.place, number)
    for first, second in zip(points, points[1:]):
        if first is not second and first.place == second.place:
            text = tr("The line {line} joins two points that lie at one place.", line=line.name)
            verdict.error(ChangeRule.LOOPS, text, first.place, number)
    for edge in line.edges if points else ():
        if edge.length < LEAST_DETAIL - 1e-6 and course_of(edge) not in rewritten:
            text = tr(
                "A segment of the line {line} is only {length:.2f} m long. The map shows details "
                "from 0.10 m.",
                line=line.name,
                length=edge.length,
            )
            verdict.warn(ChangeRule.DETAILS, text, edge.at(0.5), number)


def _check_age(change: AppliedChange) -> None:
    ended = [
        (block, row)
        for block, rows in list(change.cancelled.items())
        for id, row in rows.items()
        if (original := change.export.by_id[block].get(id)) and original["STAV_DAT"] == PAST_STATE
    ]
    if ended:
        text = tr(
            "The export marks {rows} as changed after its day, so their IDs may have ended. Ask "
            "the office for a new export.",
            rows=listed([row_name(block, row) for block, row in ended], 3),
        )
        change.verdict.warn(ChangeRule.OTHER_PLANS, text, change.place_of(*ended[0]))
