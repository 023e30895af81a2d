"""The rows of the register that a plan changes: parcels, their soil units and their protection."""

from __future__ import annotations

from ..exchange import VfkRow
from ..parcels import FARMLAND, is_building_plot, stem_and_subdivision
from ..plan.areas import NewParcel
from ..plan.model import Plan
from .ledger import ChangeLedger

_FARMLAND_FUND = 27  # of ZPOCHN


def write_parcels(ledger: ChangeLedger, plan: Plan) -> dict[str, str]:
    """Cancel the old parcels and write the new. Return the id of each new one by its number.

    A parcel that keeps its number is updated: its two rows have the export's id.
    """
    office = ledger.office
    old_rows = {o.parcel.number: office.having("PAR", "ID", o.parcel.id)[0] for o in plan.old}
    for row in old_rows.values():
        ledger.cancel("PAR", row)
        ledger.cancel("BDP", *office.having("BDP", "PAR_ID", row["ID"]))
    ids = {}
    for new in plan.new:
        number = new.parcel.number
        if number in old_rows:
            ids[number] = _update(ledger, new, old_rows[number])
        else:
            ids[number] = _make(ledger, new, [old_rows[p.old.parcel.number] for p in new.parts])
        for code, area in new.soils.items():
            ledger.add("BDP", PAR_ID=ids[number], BPEJ_KOD=code, VYMERA=area)
    for number, row in old_rows.items():
        if number not in ids:
            ledger.cancel("RZO", *office.having("RZO", "PAR_ID", row["ID"]))
    return ids


def _facts(new: NewParcel) -> dict[str, object]:
    parcel = new.parcel
    return {
        "ZPURVY_KOD": parcel.area_code,
        "DRUPOZ_KOD": parcel.land_kind,
        "ZPVYPA_KOD": parcel.land_use,
        "VYMERA_PARCELY": new.final,
    }


def _update(ledger: ChangeLedger, new: NewParcel, row: VfkRow) -> str:
    if row.whole("DRUPOZ_KOD") in FARMLAND and new.parcel.land_kind not in FARMLAND:
        kinds = ledger.office.having("RZO", "PAR_ID", row["ID"])
        ledger.cancel("RZO", *(k for k in kinds if k.whole("ZPOCHR_KOD") == _FARMLAND_FUND))
    return ledger.add("PAR", row, ID=row["ID"], **_facts(new))


def _make(ledger: ChangeLedger, new: NewParcel, sources: list[VfkRow]) -> str:
    stem, subdivision = stem_and_subdivision(new.parcel.number)
    id = ledger.add(
        "PAR",
        None,
        PAR_TYPE="PKN",
        KATUZE_KOD=int(new.parcel.cadastre),
        DRUH_CISLOVANI_PAR=1 if is_building_plot(stem) else 2,
        KMENOVE_CISLO_PAR=stem.rpartition(" ")[2],
        PODDELENI_CISLA_PAR=subdivision or None,
        MAPLIS_KOD=sources[0]["MAPLIS_KOD"],
        IDENT_BUD="n",
        SOUCASTI="n",
        IDENT_PS="n",
        **_facts(new),
    )
    rows = [
        row for source in sources for row in ledger.office.having("RZO", "PAR_ID", source["ID"])
    ]
    for code in dict.fromkeys(row.whole("ZPOCHR_KOD") for row in rows):
        if code != _FARMLAND_FUND or new.parcel.land_kind in FARMLAND:
            ledger.add("RZO", ZPOCHR_KOD=code, PAR_ID=id)
    return id
