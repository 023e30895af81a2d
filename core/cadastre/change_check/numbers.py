"""Checks of the parcels' numbers, in their records and in the map."""

from __future__ import annotations

from ...i18n import tr
from ...text import listed, quoted
from ..exchange import VfkRow
from ..parcels import is_building_plot, parcel_number, tidy_number
from .applied import AppliedChange
from .elements import ParcelKey, parcel_key
from .export_index import NUMBER_LABEL, PLOT_LABEL_TYPE
from .outlines import NewMap
from .point_checks import Record
from .verdict import ChangeRule

_OUTER_LABEL, _LAND_MARK = "PPC", "ZDP"
_LAND_LABEL_TYPE = 18


def check_new_numbers(change: AppliedChange, records: set[Record]) -> None:
    """Report a new parcel's number that is not reserved, and an update that lacks its pair."""
    seen: set[ParcelKey] = set()
    for id, row in change.added["PAR"].items():
        key, cancelled = parcel_key(row), change.cancelled["PAR"].get(id)
        original = change.export.by_id["PAR"].get(id) or cancelled
        if original and not cancelled:
            text = tr("The new row has the ID of an old parcel, whose row is not cancelled.")
            change.error(ChangeRule.STATES, text, "PAR", row)
        elif original and parcel_key(original) != key:
            text = tr(
                "The row gives the parcel {number} another number. Cancel that parcel, and write "
                "the new one with its own ID.",
                number=parcel_key(original)[1],
            )
            change.error(ChangeRule.STATES, text, "PAR", row)
        if key in seen:
            change.error(ChangeRule.RESERVED, tr("Two parcels get this number."), "PAR", row)
        elif not original or parcel_key(original) != key:
            _check_reserved(change, row, records)
        seen.add(key)


def _check_reserved(change: AppliedChange, row: VfkRow, records: set[Record]) -> None:
    export = change.export
    area, _ = key = parcel_key(row)
    own = {record for its_area, record in records if its_area == area}
    holders = export.reservations.get(key, set())
    is_ours = not own.isdisjoint(holders)
    if not row.whole("KMENOVE_CISLO_PAR") or (export.cadastres and area not in export.cadastres):
        text = tr("The row has no valid number in a cadastral area of the export.")
    elif key in export.spent_numbers or (not holders and key in export.listed_numbers):
        text = tr("The number is in use or was used before, so it cannot make a new parcel.")
    elif is_ours:
        return
    elif holders:
        others = listed([str(record) for record in sorted(holders)])
        text = tr("The number is reserved for another record, {records}.", records=others)
    elif ours := [n for (a, n), held in export.reservations.items() if a == area and own & held]:
        text = tr(
            "The number is not reserved. The record has these: {numbers}.", numbers=listed(ours, 10)
        )
    elif export.reservations:
        text = tr(
            "The export reserves no numbers for this record. Have the office reserve this one "
            "before the import."
        )
        change.warn(ChangeRule.RESERVED, text, "PAR", row)
        return
    else:
        text = tr("The export has no block RECI, so it does not show which numbers are reserved.")
        change.verdict.skip(ChangeRule.RESERVED, text)
        return
    change.error(ChangeRule.RESERVED, text, "PAR", row)


def check_labels(change: AppliedChange, new_map: NewMap) -> None:
    """Report labels that name no living parcel, differ from its record, or lie in another."""
    export = change.export
    for row in change.added["OP"].values():
        id = row["PAR_ID"]
        record = change.parcel_after(id)
        if record is None and (change.ends(id) or id not in export.outlines):
            text = tr("The row belongs to no parcel that exists after the change.")
            change.error(ChangeRule.NUMBERS, text, "OP", row)
        elif row["OPAR_TYPE"] in (NUMBER_LABEL, _OUTER_LABEL):
            _check_text(change, row)
        if row["OPAR_TYPE"] == _LAND_MARK:
            _check_mark(change, new_map, row)
    for id in dict.fromkeys([*new_map.touched, *change.cancelled["PAR"]]):
        kept = [row for row in export.labels.get(id, ()) if row["ID"] not in change.cancelled["OP"]]
        if kept and change.ends(id):
            text = tr(
                "The parcel {number} is cancelled, but {count} of its labels stay in the map.",
                number=change.number_of(id),
                count=len(kept),
            )
            change.verdict.error(ChangeRule.NUMBERS, text, kept[0].place or change.parcel_place(id))
        elif land := new_map.closed.get(id):
            for row in kept:
                if row["OPAR_TYPE"] == _LAND_MARK and row.place and land.holds(row.place):
                    _check_mark(change, new_map, row)


def _check_text(change: AppliedChange, row: VfkRow) -> None:
    number = change.number_of(row["PAR_ID"])
    is_plot = is_building_plot(number)
    wrong_type = _LAND_LABEL_TYPE if is_plot else PLOT_LABEL_TYPE
    if parcel_number(tidy_number(row["TEXT"]), None, is_plot) != number and row["TEXT"].strip():
        text = tr(
            "The text is “{text}”, but its parcel has the number {number}.",
            text=quoted(row["TEXT"], 30),
            number=number,
        )
        change.error(ChangeRule.NUMBERS, text, "OP", row)
    elif row.whole("TYPPPD_KOD") == wrong_type and (is_plot or _has_two_series(change)):
        text = tr(
            "The type does not suit the number {number}. A building plot's has 28, and others 18.",
            number=number,
        )
        change.error(ChangeRule.NUMBERS, text, "OP", row)


def _has_two_series(change: AppliedChange) -> bool:
    """How a building plot is labelled in an area with one series of numbers is not known."""
    return any(is_building_plot(number) for _, number in change.export.spent_numbers)


def _check_mark(change: AppliedChange, new_map: NewMap, row: VfkRow) -> None:
    plots, place = new_map.plots_of.get(row["PAR_ID"]), row.place
    if plots and place and not any(plot.land.holds(place) for plot in plots):
        text = tr(
            "A land mark of the parcel {number} lies outside it after the change.",
            number=change.number_of(row["PAR_ID"]),
        )
        change.verdict.warn(ChangeRule.NUMBERS, text, place)
