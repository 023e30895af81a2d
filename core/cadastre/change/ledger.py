"""Gathers the rows of a change file, and gives them their states and ids.

The states are those of section 1.5.1 of ČÚZK's “Struktura výměnného formátu ISKN”.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import count

from ..exchange import VfkRow
from ..office_map import OfficeMap

_HISTORY = dict.fromkeys(("DATUM_VZNIKU", "DATUM_ZANIKU", "RIZENI_ID_VZNIKU", "RIZENI_ID_ZANIKU"))
_CANCELLED = {"STAV_DAT": 0, "PRIZNAK_KONTEXTU": 1}
_NEW = {"STAV_DAT": 1, "PRIZNAK_KONTEXTU": 3, **_HISTORY}
_WITH_IDS = ("PAR", "BUD", "RZO", "SOBR", "SBP", "HP", "OP", "OB", "DPM", "ZVB")


class ChangeLedger:
    """The rows of a change by their `blocks`, in the order in which they came."""

    def __init__(self, office: OfficeMap) -> None:
        self.office = office
        self.blocks: dict[str, list[VfkRow]] = defaultdict(list)
        self._ids = map(str, count(999, 1000))  # as the real files count

    def new_id(self) -> str:
        """Return an id that no row of the change or of the export has."""
        return next(
            id
            for id in self._ids
            if not any(self.office.having(block, "ID", id) for block in _WITH_IDS)
        )

    def cancel(self, block: str, *rows: VfkRow) -> None:
        """Cancel rows of the export, which stay as they are in all but their state."""
        self.blocks[block] += [row.changed(**_CANCELLED) for row in rows]

    def add(self, block: str, like: VfkRow | None = None, **values: object) -> str:
        """Add a new row, whose other values are `like` those of a row, and return its id.

        It gets an id of its own, unless one is among the values.
        """
        if block in _WITH_IDS and "ID" not in values:
            values["ID"] = self.new_id()
        self.blocks[block].append((like or VfkRow.of({})).changed(**_NEW, **values))
        return str(values.get("ID", ""))


def at_place(place: complex) -> dict[str, str]:
    """Return the two columns of a place, to the centimetre."""
    return {"SOURADNICE_Y": f"{place.imag:.2f}", "SOURADNICE_X": f"{place.real:.2f}"}
