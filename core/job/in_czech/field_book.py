"""A stored field book as the survey record prints it (zápisník, annex point 16.17)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from ...documents import Document, Heading
from ...plane.rounding import fixed
from ..readings import DETAIL, OF_THE_SETUP, ORIENTATION, Reading

# The heading of each column, and the decimals of its numbers.
_COLUMNS = {
    "station": ("Stanovisko", 0),
    "inst_h": ("Výška přístroje (m)", 3),
    "target": ("Cíl", 0),
    "hz": ("Směr (gon)", 4),
    "zenith": ("Zenitový úhel (gon)", 4),
    "slope": ("Šikmá délka (m)", 3),
    "horizontal": ("Vodorovná délka (m)", 3),
    "rise": ("Převýšení (m)", 3),
    "target_h": ("Výška cíle (m)", 3),
    "along": ("Doměrek (m)", 3),
    "across": ("Kolmice (m)", 3),
    "code": ("Kód", 0),
}
_OF_THE_SIGHT = [name for name in _COLUMNS if name not in OF_THE_SETUP]
_ROLES = {ORIENTATION: "orientace", DETAIL: ""}


def describe_book(document: Document, name: str, rows: Sequence[Reading]) -> None:
    """Add a table for each set-up, with the values as they were measured.

    What the user has corrected since, or has left out, stands in the note of its row.
    """
    document.blocks.append(Heading(f"Zápisník {name}", is_chapter=True))
    for _, group in groupby(rows, lambda row: row.setup):
        sights = list(group)
        first = _measured(sights[0])
        height = _cell(first, "inst_h")
        document.heading(
            f"Stanovisko {_cell(first, 'station')}" + (height and f", výška přístroje {height} m")
        )
        document.table(
            [*(_COLUMNS[name][0] for name in _OF_THE_SIGHT), "Poznámka"],
            ([*(_cell(_measured(r), name) for name in _OF_THE_SIGHT), _note(r)] for r in sights),
            most=None,
        )


def _is_added(row: Reading) -> bool:
    return row.original["station"] is None and row.original["target"] is None


def _measured(row: Reading) -> Mapping[str, Any]:
    return row.values if _is_added(row) else row.original


def _cell(values: Mapping[str, Any], name: str) -> str:
    value, decimals = values[name], _COLUMNS[name][1]
    if value is None or (name in ("along", "across") and not value):
        return ""
    return fixed(value, decimals) if decimals else str(value)


def _note(row: Reading) -> str:
    notes = [_ROLES.get(row.values["role"], ""), "" if row.values["use"] else "nepoužito"]
    if _is_added(row):
        notes.append("doplněno ručně")
    else:
        for name in (name for name in row.changed if name in _COLUMNS):
            title = _COLUMNS[name][0].partition(" (")[0].lower()
            notes.append(f"oprava: {title} {_cell(row.values, name) or '–'}")
    return ", ".join(filter(None, notes))
