"""A levelling book typed under a header, one point a row.

A turning point has its foresight and its backsight in one row or in two.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...i18n import tr, tr_later
from ...points.numbers import number_key
from ...text import fold
from ..text.rows import TableRow
from ..text.tables import first_headings, read_table
from ..text.titles import ColumnTitle, TableColumn, TableSubject
from ..text.unit_names import Quantity
from .recorder import BACK, FORE, SIDE, Method, Recorder

NAME = tr_later("table")
_SIGHT = "(zamera |cteni |citanie )?"
_BACK = f"(back( ?sight)?|bs|{_SIGHT}((na|v)zad|zpet|spat))"
_FORE = f"(fore( ?sight)?|fs|{_SIGHT}((na)?vpred|napred))"
_SIDE = f"(side|intermediate( sight)?|is|{_SIGHT}(bocn[eai]|stranou|bokom)( zamera)?)"
_DISTANCE = "(distance|dist|delka|dlzka|vzdalenost|vzdialenost)"
_POINT = "point( id| no| name| number)?|number|station|bod|cislo|(cislo|c) (bodu|b)"
_HEIGHT = "(known |given )?(height|elevation)|h|(dana |znama |nadmorska )?vyska( bodu)?"
_COLUMNS = (
    TableColumn("run", Quantity.POINT, "run|porad|tah"),
    TableColumn("point", Quantity.POINT, _POINT),
    TableColumn(BACK, Quantity.LENGTH, f"{_BACK}( ?1)?", "reading"),
    TableColumn(FORE, Quantity.LENGTH, f"{_FORE}( ?1)?", "reading"),
    TableColumn(SIDE, Quantity.LENGTH, _SIDE, "reading"),
    TableColumn("back 2", Quantity.LENGTH, f"{_BACK} ?2", "reading"),
    TableColumn("fore 2", Quantity.LENGTH, f"{_FORE} ?2", "reading"),
    TableColumn("distance", Quantity.LENGTH, _DISTANCE),
    TableColumn(
        "back distance", Quantity.LENGTH, f"{_BACK} {_DISTANCE}|{_DISTANCE} {_BACK}", "way"
    ),
    TableColumn(
        "fore distance", Quantity.LENGTH, f"{_FORE} {_DISTANCE}|{_DISTANCE} {_FORE}", "way"
    ),
    TableColumn("height", Quantity.LENGTH, _HEIGHT),
    TableColumn("note", Quantity.TEXT, "note|code|kod|poznamka|popis"),
)
_LENGTHS = [column.name for column in _COLUMNS if column.quantity is Quantity.LENGTH]
_READINGS = (FORE, "fore 2", SIDE, BACK, "back 2")
_HAS_READING = re.compile(r'[0-9][.,][0-9]|[\s;,|"][-+−]?[0-9]+([\s;,|"]|$)')
_SUMS = re.compile(r"(sums?|suma|totals?|celkem|celkom|spolu|soucet|sucet|σ|∑):?")


def _is_heading(titles: Sequence[ColumnTitle]) -> bool:
    names = {title.name for title in titles}
    return {"point", BACK} <= names and (
        FORE in names or (SIDE in names and not names & {"fore distance", "fore 2"})
    )


_TABLE = TableSubject(_COLUMNS, _is_heading, key=BACK, needed=_READINGS)


def recognises(lines: Sequence[str]) -> bool:
    """Return whether one of the first lines heads a point, a backsight and another sight."""
    return any(first_headings(lines, _TABLE))


def read(recorder: Recorder) -> None:
    """Give the recorder the sights of each row, in metres."""
    recorder.end_at_last(_HAS_READING.search)
    for row in read_table(recorder, _TABLE):
        recorder.method = Method(2 if {"back 2", "fore 2"} & set(row.heading.names) else 1)
        values = {name: row.in_metres(name, recorder.optional(row[name])) for name in _LENGTHS}
        _point(recorder, row, {name: value for name, value in values.items() if value is not None})


def _point(recorder: Recorder, row: TableRow, values: dict[str, float]) -> None:
    """Record a row's sights in the order in which they were taken. A foresight ends one set-up
    before the backsight begins the next."""
    roles = {name.split()[0] for name in _READINGS if name in values}
    if not roles or _SUMS.fullmatch(fold(row["point"])):
        recorder.skip(tr("This record is no part of a run, and is not used."))
        return
    if "distance" in values and len(roles) > 1:
        raise recorder.error(
            tr("One distance cannot serve two sights. Use back_distance and fore_distance.")
        )
    if roles == {BACK}:
        _share_number(recorder, row)
    for name in (name for name in _READINGS if name in values):
        role = name.split()[0]
        if role == BACK and (name == BACK or BACK not in values):
            _begin_if_new(recorder, row)
        distance = values.get(f"{role} distance", values.get("distance"))
        sight = recorder.sight(role, row["point"], values[name], distance)
        sight.known = values.get("height")


def _share_number(recorder: Recorder, row: TableRow) -> None:
    """A turning point in two rows may have its number only in the first."""
    run = recorder.run
    last = run.setups[-1].fore if run and run.setups else None
    if run and last and row["run"] in ("", run.label):
        row.cells["point"] = row["point"] or last.point


def _begin_if_new(recorder: Recorder, row: TableRow) -> None:
    """A run ends where its name changes, or where the staff is next read on another point."""
    run = recorder.run
    last = run.setups[-1] if run and run.setups else None
    reached = (last.fore or last.back).point if last else None
    is_other_run = run is None or row["run"] not in ("", run.label)
    if reached is None or is_other_run or number_key(reached) != number_key(row["point"]):
        recorder.begin(row["point"], None, row["run"] or (run.label if run else ""))
