"""Writes a change file (návrh změny) and its companion list of coordinates."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import datetime

from ....cadastre.exchange import Exchange, VfkRow
from ....text import tidy
from .lines import full_number

# The columns of version 5.1, which equal those of 6.0. They serve where the export has none.
_HISTORY = "DATUM_VZNIKU D;DATUM_ZANIKU D;PRIZNAK_KONTEXTU N1"
_STATE = f"STAV_DAT N2;{_HISTORY};RIZENI_ID_VZNIKU N30;RIZENI_ID_ZANIKU N30"
_ELEMENT = f"ID N30;{_STATE};TYPPPD_KOD N10"
_PLACE = "SOURADNICE_Y N10.2;SOURADNICE_X N10.2"
_LOOK = "VELIKOST N10.2;UHEL N10.4"
_POINT = (
    "ID N30;STAV_DAT N2;KATUZE_KOD N6;CISLO_ZPMZ N5;CISLO_TL N4;CISLO_BODU N12;UPLNE_CISLO N12;"
    f"{_PLACE};KODCHB_KOD N2"
)
STANDARD_HEADINGS = {
    "PAR": f"ID N30;{_STATE};PKN_ID N30;PAR_TYPE T10;KATUZE_KOD N6;KATUZE_KOD_PUV N6;"
    "DRUH_CISLOVANI_PAR N1;KMENOVE_CISLO_PAR N5;ZDPAZE_KOD N1;PODDELENI_CISLA_PAR N3;"
    "DIL_PARCELY N1;MAPLIS_KOD N30;ZPURVY_KOD N1;DRUPOZ_KOD N2;ZPVYPA_KOD N4;TYP_PARCELY N1;"
    "VYMERA_PARCELY N9;CENA_NEMOVITOSTI N14.2;DEFINICNI_BOD_PAR T100;TEL_ID N30;PAR_ID N30;"
    "BUD_ID N30;IDENT_BUD T1;SOUCASTI T1;PS_ID N30;IDENT_PS T1",
    "BUD": "",
    "BDP": f"{_STATE};PAR_ID N30;BPEJ_KOD T5;VYMERA N9",
    "RZO": "",
    "SOBR": _POINT,
    "SBP": f"ID N30;{_STATE};BP_ID N30;PORADOVE_CISLO_BODU N38;OB_ID N30;HP_ID N30;DPM_ID N30;"
    "PARAMETRY_SPOJENI T100;ZVB_ID N30",
    "SBM": f"{_HISTORY};PORADOVE_CISLO_BODU N38;{_PLACE};OP_ID N30;DPM_ID N30;HBPEJ_ID N30;"
    "PARAMETRY_SPOJENI T100",
    "HP": f"{_ELEMENT};PAR_ID_1 N30;PAR_ID_2 N30",
    "OP": f"{_ELEMENT};{_PLACE};TEXT T255;{_LOOK};PAR_ID N30;OPAR_TYPE T10;VZTAZNY_BOD N2",
    "OB": f"{_ELEMENT};{_PLACE};{_LOOK};BUD_ID N30;OBRBUD_TYPE T10",
    "DPM": f"{_ELEMENT};{_PLACE};TEXT T255;{_LOOK};BP_ID N30;DPM_TYPE T10;VZTAZNY_BOD N2;"
    "KATUZE_KOD N6",
    "OBBP": f"{_ELEMENT};{_PLACE};TEXT T255;{_LOOK};BP_ID N30;OBBP_TYPE T10;VZTAZNY_BOD N2",
    "ZPMZ": "KATUZE_KOD N6;CISLO_ZPMZ N5;PPZ_ID N30;STAV_ZPMZ N1;TYPSOS_KOD N1",
    "ZVB": f"{_ELEMENT};KATUZE_KOD N6;HJPV_ID N30",
    "SPOL": f"{_POINT};KATUZE_KOD_MER N6;CISLO_ZPMZ_MER N5",
}
# Older versions lack these, and a change means the same without them.
_DISPENSABLE = {("PAR", "SOUCASTI"), ("PAR", "IDENT_PS"), ("DPM", "KATUZE_KOD")}


def change_file(change: Exchange, origin: str, author: str, made: datetime) -> bytes:
    """Return a change as VFK in UTF-8, the only encoding that the office has taken since 2022.

    `origin` names the program and the job, and `author` whoever made the file.
    """
    header = {
        "VYTVORENO": f"{made:%d.%m.%Y %H:%M:%S}",
        "PUVOD": origin,
        "CODEPAGE": "UTF-8",
        "JMENO": author,
    }
    lines = [f"&H{item};{_cell(text, 'T')}" for item, text in header.items()]
    for block in STANDARD_HEADINGS:
        lines += _block(block, change)
    return "".join(f"{line}\r\n" for line in (*lines, "&K")).encode()


def companion_list(change: Exchange, heights: Mapping[complex, float]) -> bytes:
    """Return a line for each point of a change, with its height by its place, or else 0.

    A surveyed place that is not the map's follows at the end, with a minus and the code 0.
    """
    surveyed = {row["ID"]: row for row in change.rows("SPOL")}
    lines, after = [], []
    for row in sorted(change.rows("SOBR"), key=_full_number):
        other = surveyed.get(row["ID"], row)
        height = heights.get(row.place or 0j, 0.0)
        lines.append(_listed(row, height, row["KODCHB_KOD"] or other["KODCHB_KOD"] or "0"))
        if other.place and other.place != row.place:
            after.append("-" + _listed(other, 0.0, "0"))
    return "".join(f"{line}\r\n" for line in (*lines, *after)).encode()


def _block(block: str, change: Exchange) -> Iterator[str]:
    """Yield a block under the export's heading, which gains only the columns that it must have."""
    standard = dict(column.split() for column in STANDARD_HEADINGS[block].split(";") if column)
    rows = change.rows(block)
    columns = dict(change.columns.get(block) or standard)
    for column, type in standard.items():
        if (block, column) not in _DISPENSABLE and any(row[column] for row in rows):
            columns.setdefault(column, type)
    if columns:
        yield ";".join([f"&B{block}", *(f"{column} {type}" for column, type in columns.items())])
    for row in rows:
        yield ";".join([f"&D{block}", *(_cell(row[name], type) for name, type in columns.items())])


def _cell(text: str, type: str) -> str:
    if type.startswith(("T", "D")):
        plain = text if text.isprintable() else tidy(text)
        return '"' + plain.replace('"', '""') + '"'
    return text


def _full_number(row: VfkRow) -> str:
    area, record, sheet, own = (
        row.whole(column) for column in ("KATUZE_KOD", "CISLO_ZPMZ", "CISLO_TL", "CISLO_BODU")
    )
    return full_number(area, record, sheet, own)


def _listed(row: VfkRow, height: float, code: str) -> str:
    place = row.place or 0j
    return f"{_full_number(row)} {place.imag:10.2f} {place.real:11.2f} {height:8.2f} {code}"
