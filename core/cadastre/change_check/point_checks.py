"""Checks of the survey record, and of the new and old points."""

from __future__ import annotations

from collections import Counter

from ...i18n import tr
from ...points.numbers import LAST_DETAIL_POINT
from ...text import listed, quoted
from ..exchange import VfkRow
from ..parcels import BEST_CODE, WORST_CODE
from .applied import NEW_POINT, OLD_POINT, AppliedChange
from .elements import ON_LINE, SurveyPoint, codes_of, point_key
from .verdict import ChangeRule

Record = tuple[int, int]  # a cadastral area, and a survey record in it
_OPEN = 1  # the state of a record that waits for its survey
_FARTHEST = 20_000  # metres from the export, which only swapped or mistyped coordinates reach


def record_of(row: VfkRow, column: str = "CISLO_ZPMZ") -> Record:
    """Return the cadastral area and the survey record that a row names."""
    return row.whole("KATUZE_KOD") or 0, row.whole(column) or 0


def record_names(records: set[Record]) -> list[str]:
    """Write records for a message, each after its cadastral area."""
    return [f"{area} {record}" for area, record in sorted(records)]


def check_record(change: AppliedChange) -> set[Record]:
    """Return the records of the file, and report one that is not of this proceeding."""
    export, rows = change.export, change.rows.rows("ZPMZ")
    if not rows:
        text = tr("The file has no row in ZPMZ, so it names no survey record.")
        change.verdict.error(ChangeRule.RECORD, text, None)
        return {point.key[:2] for point in change.new_points()}
    known = {record_of(row): row.whole("STAV_ZPMZ") for row in export.rows.rows("ZPMZ")}
    opened = {record for record, state in known.items() if state == _OPEN}
    reserving = {
        record_of(row, "REZZPMZ_CISLO_ZPMZ")
        for block in ("RECI", "REZBP")
        for row in export.rows.rows(block)
    }
    areas: Counter[int] = Counter()
    for row in rows:
        area, number = record = record_of(row)
        areas[area] += 1
        facts = {"record": number, "area": area}
        if not (area and number) or (export.cadastres and area not in export.cadastres):
            text = tr("The record {record} of the area {area} is not of this export.", **facts)
        elif areas[area] > 1:
            text = tr("The file names more than one record in the area {area}.", area=area)
        elif record in opened:
            continue
        elif opened and (record in known or record not in reserving):
            text = tr(
                "The record {record} is not the one that the office opened for this job: {opened}.",
                record=number,
                opened=listed(record_names(opened), 5),
            )
        else:
            text = tr(
                "The export has no open row of the record {record} in ZPMZ, so it does not show "
                "that the record belongs to this proceeding.",
                record=number,
            )
            change.verdict.skip(ChangeRule.RECORD, text)
            continue
        change.error(ChangeRule.RECORD, text, "ZPMZ", row)
    return set(map(record_of, rows))


def _checked_rows(change: AppliedChange, block: str) -> dict[str, VfkRow]:
    """Return the rows of SOBR or SPOL by their ids, and report those that make no point."""
    seen: dict[str, VfkRow] = {}
    for row in change.rows.rows(block):
        if not row["ID"]:
            change.error(ChangeRule.STATES, tr("The row has no ID."), block, row)
        elif seen.setdefault(row["ID"], row) is not row:
            change.refuse_repeat(block, row)
        if row["STAV_DAT"] not in (OLD_POINT, NEW_POINT):
            text = tr(
                "The state is {state}. An old point has 0, and a new one has 2.",
                state=quoted(row["STAV_DAT"], 10) or "–",
            )
            change.error(ChangeRule.STATES, text, block, row)
        if row.place is None:
            change.error(ChangeRule.PLACES, tr("The point has no coordinates."), block, row)
    return seen


def check_points(change: AppliedChange, records: set[Record]) -> None:
    """Report wrong states, numbers, codes and coordinates of the file's points."""
    by_id = {block: _checked_rows(change, block) for block in ("SOBR", "SPOL")}
    for id, row in by_id["SPOL"].items():
        if id not in by_id["SOBR"] or point_key(by_id["SOBR"][id]) != point_key(row):
            text = tr("The row of SPOL has no row of SOBR with the same ID and number.")
            change.error(ChangeRule.POINTS, text, "SPOL", row)
    reserved = {
        (*record_of(row, "REZZPMZ_CISLO_ZPMZ"), row.whole("CISLO_BODU"))
        for row in change.export.rows.rows("REZBP")
    }
    numbers = set()
    for id, row in by_id["SOBR"].items():
        if (key := point_key(row)) in numbers:
            text = tr("The file has two points with this number.")
            change.error(ChangeRule.POINTS, text, "SOBR", row)
        numbers.add(key)
        if (point := change.points.get(id)) and point.is_new:
            _check_number(change, point, records, reserved)
            _check_codes(change, row, point.surveyed)
            _check_places(change, point)
        elif point:
            _check_old(change, point, row, by_id["SPOL"].get(id))


def _check_number(
    change: AppliedChange, point: SurveyPoint, records: set[Record], reserved: set
) -> None:
    row, surveyed = point.row, point.surveyed
    area, record, sheet, own = point.key
    measured_in = surveyed and (surveyed.whole("KATUZE_KOD_MER"), surveyed.whole("CISLO_ZPMZ_MER"))
    if (
        sheet
        or (area, record) not in records
        or (measured_in and all(measured_in) and measured_in not in records)
    ):
        text = tr(
            "The new point is not numbered or not surveyed in the file's record, {records}.",
            records=listed(record_names(records), 5),
        )
        change.error(ChangeRule.RECORD, text, "SOBR", row)
    elif not 0 < own <= LAST_DETAIL_POINT:
        text = tr("A new point needs a number from 1 to 3999. Auxiliary points stay out.")
        change.error(ChangeRule.RECORD, text, "SOBR", row)
    elif (area, record, own) not in reserved and any(r[:2] == (area, record) for r in reserved):
        text = tr("The number is not among those that the export reserves for this record.")
        change.warn(ChangeRule.RECORD, text, "SOBR", row)
    planned = change.export.planned.get(point.key)
    if point.key in change.export.numbered or (planned and planned.place != point.place):
        text = tr(
            "The export already has a point with this number. Give the new one a free number."
        )
        change.error(ChangeRule.POINTS, text, "SOBR", row)
    elif planned:
        text = tr("A confirmed plan already has this point.")
        change.warn(ChangeRule.OTHER_PLANS, text, "SOBR", row)
    if (full := row.whole("UPLNE_CISLO")) and full % 10**8 != (record * 10**4 + own) % 10**8:
        text = tr("UPLNE_CISLO does not agree with the record and the number.")
        change.warn(ChangeRule.AGREEMENT, text, "SOBR", row)


def _check_codes(change: AppliedChange, row: VfkRow, surveyed: VfkRow | None) -> None:
    in_map, in_survey = codes_of(row, surveyed)
    if (in_map is None) == (in_survey is None):
        text = tr("Exactly one of its rows in SOBR and SPOL must have the quality code.")
    elif in_survey not in (None, BEST_CODE) or not BEST_CODE < (in_map or WORST_CODE) <= WORST_CODE:
        text = tr(
            "The quality code {code} is in the wrong row, or is not known. The code 3 belongs in "
            "SPOL, and 4 to 8 in SOBR.",
            code=in_map or in_survey,
        )
    else:
        return
    change.error(ChangeRule.POINTS, text, "SOBR", row)


def _check_places(change: AppliedChange, point: SurveyPoint) -> None:
    low_x, low_y, high_x, high_y = change.export.extent
    x, y = point.place.real, point.place.imag
    if max(low_x - x, x - high_x, low_y - y, y - high_y) > _FARTHEST:
        text = tr("The point lies far from the map. Check the order and the signs of Y and X.")
        change.error(ChangeRule.PLACES, text, "SOBR", point.row)
    surveyed = point.surveyed and point.surveyed.place
    if point.quality == BEST_CODE and surveyed and surveyed != point.place:
        text = tr(
            "The point has the code 3, but its places in SOBR and SPOL are {distance:.2f} m apart.",
            distance=abs(surveyed - point.place),
        )
        change.warn(ChangeRule.AGREEMENT, text, "SOBR", point.row)


def _check_old(
    change: AppliedChange, point: SurveyPoint, row: VfkRow, surveyed: VfkRow | None
) -> None:
    """`point` is the export's, unless that has none of this number."""
    if point.row is row:
        _check_unknown(change, point)
        return
    if row.place is not None and abs(row.place - point.place) > ON_LINE / 3:
        text = tr(
            "The old point lies {distance:.2f} m from its place in the export. A point that moves "
            "must be replaced by a new one.",
            distance=abs(row.place - point.place),
        )
        name = change.name_of("SOBR", row)
        change.verdict.error(ChangeRule.PLACES, f"{name}: {text}", point.place, row.line)
    if (codes := codes_of(row, surveyed)) != point.codes:
        _check_codes(change, row, surveyed)
        if (code := codes[0] or codes[1]) and point.quality and code != point.quality:
            text = tr(
                "The old point has the quality code {code}, but {exported} in the export.",
                code=code,
                exported=point.quality,
            )
            change.warn(ChangeRule.AGREEMENT, text, "SOBR", row)
    if surveyed and surveyed.place != (point.surveyed or point.row).place:
        text = tr(
            "The old point's surveyed place is not that of the export. The office decides which "
            "to keep."
        )
        change.warn(ChangeRule.AGREEMENT, text, "SPOL", surveyed)


def _check_unknown(change: AppliedChange, point: SurveyPoint) -> None:
    if point.key in change.export.planned:
        text = tr("The point is of a confirmed plan that is not yet in the map.")
        change.warn(ChangeRule.OTHER_PLANS, text, "SOBR", point.row)
    elif point in change.new_lines_at:
        text = tr(
            "The point is marked as old, but the export has none of this number. A new point has "
            "the state 2."
        )
        change.error(ChangeRule.STATES, text, "SOBR", point.row)
    else:
        text = tr("The old point is not in the export, so it could not be compared.")
        change.warn(ChangeRule.PLACES, text, "SOBR", point.row)
    _check_codes(change, point.row, point.surveyed)
