"""Made-up VFK files, for the tests and the benchmark. Places are (Y, X)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

Place = tuple[float, float]

_HEADINGS = {
    "PAR": "ID N30;STAV_DAT N2;KATUZE_KOD N6;DRUH_CISLOVANI_PAR N1;KMENOVE_CISLO_PAR N5;"
    "PODDELENI_CISLA_PAR N3;ZPURVY_KOD N1;DRUPOZ_KOD N2;VYMERA_PARCELY N9;TEL_ID N30",
    "TEL": "ID N30;STAV_DAT N2;CISLO_TEL N4",
    "KATUZE": "KOD N6;NAZEV T48",
    "SOBR": "ID N30;STAV_DAT N2;KATUZE_KOD N6;CISLO_ZPMZ N5;CISLO_TL N4;CISLO_BODU N12;"
    "SOURADNICE_Y N10.2;SOURADNICE_X N10.2;KODCHB_KOD N2",
    "SBP": "ID N30;STAV_DAT N2;BP_ID N30;PORADOVE_CISLO_BODU N38;OB_ID N30;HP_ID N30;DPM_ID N30;"
    "PARAMETRY_SPOJENI T100;ZVB_ID N30",
    "SBM": "PORADOVE_CISLO_BODU N38;SOURADNICE_Y N10.2;SOURADNICE_X N10.2;HBPEJ_ID N30;"
    "PARAMETRY_SPOJENI T100",
    "HP": "ID N30;STAV_DAT N2;PAR_ID_1 N30;PAR_ID_2 N30",
    "OP": "ID N30;STAV_DAT N2;TYPPPD_KOD N10;TEXT T255;PAR_ID N30;OPAR_TYPE T10",
    "OB": "ID N30;STAV_DAT N2;BUD_ID N30;OBRBUD_TYPE T10",
    "DPM": "ID N30;STAV_DAT N2;TYPPPD_KOD N10;BP_ID N30;DPM_TYPE T10",
    "ZVB": "ID N30;STAV_DAT N2;TYPPPD_KOD N10",
    "HBPEJ": "ID N30;STAV_DAT N2",
    "OBPEJ": "ID N30;STAV_DAT N2;SOURADNICE_Y N10.2;SOURADNICE_X N10.2;BPEJ_KOD T5",
}
REGISTER = ("PAR", "TEL", "KATUZE")
MAP = tuple(block for block in _HEADINGS if block not in REGISTER)
CADASTRE = 999901


class MadeVfk:
    def __init__(self, name: str = "Příkladová Lhota") -> None:
        self.rows: dict[str, list[list[object]]] = defaultdict(list)
        self.rows["KATUZE"].append([CADASTRE, name])
        self._points: dict[Place, int] = {}
        self._boundaries: dict[tuple[Place, ...], list[object]] = {}
        self._last_id = 5_000_000_000

    def point(self, place: Place, quality: int = 3) -> int:
        if place not in self._points:
            record, own = divmod(len(self._points), 3999)
            numbers = [CADASTRE, record + 1, None, own + 1]
            self._points[place] = self._add("SOBR", *numbers, *place, quality)
        return self._points[place]

    def parcel(
        self,
        number: str,
        *rings: Sequence[Place],
        area: int = 0,
        code: int = 2,
        kind: int = 2,
        sheet: int = 1,
    ) -> int:
        stem, _, subdivision = number.removeprefix("st. ").partition("/")
        is_plot, title = number.startswith("st."), self._add("TEL", sheet)
        numbers = [CADASTRE, 2 - is_plot, int(stem), int(subdivision) if subdivision else None]
        parcel = self._add("PAR", *numbers, code, kind, area, title)
        self._add("OP", 28 if is_plot else 18, number.removeprefix("st. "), parcel, "PC")
        for ring in rings:
            for side in zip(ring, [*ring[1:], ring[0]]):
                self.boundary(parcel, side)
        return parcel

    def boundary(self, parcel: int, places: Sequence[Place], join: str = "4") -> None:
        key = tuple(sorted(places))
        if key in self._boundaries:
            self._boundaries[key][-1] = parcel
        else:
            self.line("HP", places, parcel, None, join=join)
            self._boundaries[key] = self.rows["HP"][-1]

    def building(self, *rings: Sequence[Place]) -> None:
        building = self._last_id + 10**9
        for ring in rings:
            self.line("OB", [*ring, ring[0]], building, "OB")

    def line(self, block: str, places: Sequence[Place], *values: object, join: str = "4") -> None:
        line = self._add(block, *values)
        owners = [line if block == one else None for one in ("OB", "HP", "DPM", "ZVB")]
        for order, place in enumerate(places, 1):
            self._add("SBP", self.point(place), order, *owners[:3], join, owners[3])

    def soil_line(self, places: Sequence[Place]) -> None:
        line = self._add("HBPEJ")
        self.rows["SBM"] += [[order, *place, line, "4"] for order, place in enumerate(places, 1)]

    def soil_label(self, place: Place, code: str) -> None:
        self._add("OBPEJ", *place, code)

    def text(self, blocks: Sequence[str] = (*REGISTER, *MAP), codepage: str = "UTF-8") -> str:
        lines = ['&HVERZE;"6.0"', f'&HCODEPAGE;"{codepage}"', "&HZMENY;0"]
        for block in blocks:
            lines.append(f"&B{block};{_HEADINGS[block]}")
            lines += [";".join([f"&D{block}", *map(_cell, row)]) for row in self.rows[block]]
        return "\r\n".join([*lines, "&K", ""])

    def _add(self, block: str, *values: object) -> int:
        self._last_id += 1
        self.rows[block].append([self._last_id, 0, *values])
        return self._last_id


def _cell(value: object) -> str:
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return "" if value is None else f"{value:.2f}" if isinstance(value, float) else str(value)


def box(y: float, x: float, width: float, depth: float) -> list[Place]:
    return [(y, x), (y + width, x), (y + width, x + depth), (y, x + depth)]


def chequered(count: int) -> MadeVfk:
    """Parcels of 20 by 30 m, a hundred in a row, with a house on every tenth."""
    made = MadeVfk()
    for at in range(count):
        y, x = 745_000 + 20 * (at % 100), 1_045_000 + 30 * (at // 100)
        made.parcel(str(at + 1), box(y, x, 20, 30), area=600)
        if at % 10 == 0:
            made.building(box(y + 5, x + 5, 10, 8))
    return made
