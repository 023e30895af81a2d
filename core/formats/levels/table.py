"""A levelling book typed under a header, one point a row.

A turning point has its foresight and its backsight in one row or in two.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...i18n import tr, tr_later
from ...points.numbers import number_key, without_decimals
from ...text import fold, tidy
from ..lists.columns import Cutter, cutters
from ..text.spreadsheet_text import error_value, error_value_note, unguarded
from .recorder import BACK, FORE, SIDE, Method, Recorder

NAME = tr_later("table")
_SIGHT = "(zamera |cteni |citanie )?"
_BACK, _FORE = (
    f"(back( ?sight)?|bs|{_SIGHT}((na|v)zad|zpet|spat))",
    f"(fore( ?sight)?|fs|{_SIGHT}((na)?vpred|napred))",
)
_SIDE = f"(side|intermediate( sight)?|is|{_SIGHT}(bocn[eai]|stranou|bokom)( zamera)?)"
_DISTANCE = "(distance|dist|delka|dlzka|vzdalenost|vzdialenost)"
_COLUMNS = {
    "run": "run|porad|tah",
    "point": "point( id| no| name| number)?|number|station|bod|cislo|(cislo|c) (bodu|b)",
    BACK: f"{_BACK}( ?1)?",
    FORE: f"{_FORE}( ?1)?",
    SIDE: _SIDE,
    "back 2": f"{_BACK} ?2",
    "fore 2": f"{_FORE} ?2",
    "distance": _DISTANCE,
    "back distance": f"{_BACK} {_DISTANCE}|{_DISTANCE} {_BACK}",
    "fore distance": f"{_FORE} {_DISTANCE}|{_DISTANCE} {_FORE}",
    "height": "(known |given )?(height|elevation)|h|(dana |znama |nadmorska )?vyska( bodu)?",
    "note": "note|code|kod|poznamka|popis",
}
_READINGS = (FORE, "fore 2", SIDE, BACK, "back 2")
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0}
_SUMS = re.compile(r"(sums?|suma|totals?|celkem|celkom|spolu|soucet|sucet|σ|∑):?")
_UNIT = re.compile(r"[(\[](.*?)[)\]]")
_SKIPPED = re.compile(r"""[\s;,|"]*$|\s*(#|//)|[\s=*_|+-]{3,}$""")

Row = dict[str, str]


def _column(heading: str) -> str | None:
    name = " ".join(re.findall("[a-z0-9]+", _UNIT.sub("", fold(heading))))
    return next((column for column, names in _COLUMNS.items() if re.fullmatch(names, name)), None)


def _header(lines: Sequence[str]) -> tuple[int, Cutter, list[str]] | None:
    for number, line in enumerate(lines[:30], 1):
        if not re.search(_BACK, fold(line)):  # every field book is asked, so be quick
            continue
        for cutter in (cutter for cutter in cutters() if not cutter.columns):
            headings = cutter.cut(re.sub(r"(?<=\w) +(?=[(\[])", "", line.lstrip("# ")))
            names = set(map(_column, headings))
            if {"point", BACK} <= names and names & {FORE, SIDE}:
                return number, cutter, headings
    return None


def recognises(lines: Sequence[str]) -> bool:
    return _header(lines) is not None


def read(recorder: Recorder) -> None:
    header = _header(recorder.lines)
    if header is None:
        return
    start, cutter, headings = header
    names, units = list(map(_column, headings)), {}
    recorder.method = Method(2 if "back 2" in names or "fore 2" in names else 1)
    for line in recorder:
        if recorder.line == start:
            units = _units(recorder, headings, names)
        elif recorder.line > start and line == recorder.lines[start - 1]:
            continue  # of the next page, or of a file joined on
        elif recorder.line > start and (error_value(line) or not _SKIPPED.match(line)):
            row = _row(recorder, cutter, names, line)
            values = {name: recorder.optional(row[name], unit) for name, unit in units.items()}
            _point(recorder, row, {name: v for name, v in values.items() if v is not None})


def _units(recorder: Recorder, headings: list[str], names: list[str | None]) -> dict[str, float]:
    """The metres in a unit of each column of numbers."""
    units = {}
    for heading, name in zip(headings, names):
        if not name and heading.strip() not in ("", "fid"):
            recorder.skip(tr("The column “{name}” is not known.", name=heading))
        if name and names.count(name) > 1:
            raise recorder.error(tr("Two columns stand for “{name}”. Delete one.", name=name))
        if name and name not in ("run", "point", "note"):
            unit = next(iter(_UNIT.findall(fold(heading))), "m")
            if unit not in _METRES:
                raise recorder.error(tr("These units are not known."))
            units[name] = _METRES[unit]
    return units


def _row(recorder: Recorder, cutter: Cutter, names: list[str | None], line: str) -> Row:
    has_text = cutter.spaced and names[-1] == "note"
    cells = line.split(maxsplit=len(names) - 1) if has_text else cutter.cut(line)
    # Between blanks, a value left out would move the next ones into the wrong columns.
    needed = 1 + max(at for at, name in enumerate(names) if name in _READINGS)
    if any(cell.strip() for cell in cells[len(names) :]) or (cutter.spaced and len(cells) < needed):
        cause = tr(
            "It has {count} values under {columns} headings.", count=len(cells), columns=len(names)
        )
        raise recorder.error(f"{cause} " + tr("Write a dash for each empty cell."))
    row = dict.fromkeys(_COLUMNS, "")
    row.update((name, unguarded(tidy(cell))) for name, cell in zip(names, cells) if name)
    for name in ("run", "point"):
        if error := error_value(row[name]):
            raise recorder.error(error_value_note(error))
        row[name] = "" if row[name] == "-" else without_decimals(row[name])
    return row


def _point(recorder: Recorder, row: Row, values: dict[str, float]) -> None:
    """The sights of a row in the order in which they were taken: a foresight ends one set-up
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
        role, point = name.split()[0], row["point"]
        if role == BACK and (name == BACK or BACK not in values):
            _begin_if_new(recorder, row)
        distance = values.get(f"{role} distance", values.get("distance"))
        sight = recorder.sight(role, point, values[name], distance)
        sight.known = values.get("height")


def _share_number(recorder: Recorder, row: Row) -> None:
    """A turning point in two rows may have its number only in the first."""
    run = recorder.run
    last = run.setups[-1].fore if run and run.setups else None
    if run and last and row["run"] in ("", run.label):
        row["point"] = row["point"] or last.point


def _begin_if_new(recorder: Recorder, row: Row) -> None:
    """A run ends where its name changes, or where the staff is next read on another point."""
    run = recorder.run
    last = run.setups[-1] if run and run.setups else None
    reached = (last.fore or last.back).point if last else None
    is_other_run = run is None or row["run"] not in ("", run.label)
    if reached is None or is_other_run or number_key(reached) != number_key(row["point"]):
        recorder.begin(row["point"], None, row["run"] or (run.label if run else ""))
