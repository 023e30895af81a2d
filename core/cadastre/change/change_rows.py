"""From a plan to the rows of its change file."""

from __future__ import annotations

from collections.abc import Iterable

from ...errors import KrovakError
from ...i18n import tr, tr_later
from ...text import listed
from ..exchange import NEW_POINT_STATE, Exchange, VfkRow
from ..geometry.edges import Edge, to_centimetres
from ..geometry.shapes import edges_of
from ..office_map import EASEMENT_LINE, OfficeMap
from ..parcels import BEST_CODE, SIMPLIFIED
from ..plan.corners import CANCELLED, NEW, Corner
from ..plan.model import Plan
from .label_rows import write_labels
from .ledger import ChangeLedger, at_place
from .parcel_rows import write_parcels

_STONE = 105  # of TYPPPD
_HANDED_IN, _JTSK = 2, 1  # of STAV_ZPMZ and of TYPSOS

NO_RECORD = tr_later(
    "A change file needs the number of its survey record. Set RECORD, as in 154-25/2018."
)


def change_of(
    plan: Plan, office: OfficeMap, identical: Iterable[complex] = (), old_ids: Iterable[str] = ()
) -> Exchange:
    """Return the change that a plan makes to the export from which it was made.

    It also holds the old points at the places `identical`, by which the survey was tied to the map,
    and those with the `old_ids`.
    """
    _check(plan)
    ledger = ChangeLedger(office)
    write_labels(ledger, plan, write_parcels(ledger, plan))
    lines = _LineRows(ledger, plan)
    lines.write_map_lines()
    lines.write_easements()
    lines.write_stones()
    for place in identical:
        lines.point_id(place)
    for id in old_ids:
        lines.old_id(id)
    return _with_record(ledger, plan.numbering.area, plan.numbering.record)


def _with_record(ledger: ChangeLedger, area: str, record: int | None) -> Exchange:
    values = {"KATUZE_KOD": int(area), "CISLO_ZPMZ": record, "STAV_ZPMZ": _HANDED_IN}
    ledger.blocks["ZPMZ"].append(VfkRow.of({**values, "TYPSOS_KOD": _JTSK}))
    return Exchange(columns=ledger.office.rows.columns, blocks=dict(ledger.blocks))


def _check(plan: Plan) -> None:
    """Refuse what the export does not hold, and what no real change file shows."""
    if not plan.numbering.is_complete:
        raise KrovakError(tr(NO_RECORD))
    parcels = [old.parcel for old in plan.old]
    burdened = [part.parcel for easement in plan.easements for part in easement.parts]
    if absent := [
        parcel.number or "?" for parcel in (*parcels, *burdened) if not parcel.registered
    ]:
        raise KrovakError(
            tr(
                "The export has no record of these parcels, only their outlines: {names}. Keep "
                "the change out of them, or order an export that has them.",
                names=listed(list(dict.fromkeys(absent))),
            )
        )
    if simplified := [parcel.number for parcel in parcels if parcel.ownership == SIMPLIFIED]:
        raise KrovakError(
            tr(
                "The owners of {names} are in the simplified register, and no change file can be "
                "made for such parcels here.",
                names=listed(simplified),
            )
        )


class _LineRows:
    """Writes lines and stones, and with them every point that one of their rows names."""

    def __init__(self, ledger: ChangeLedger, plan: Plan) -> None:
        self._ledger, self._office, self._plan = ledger, ledger.office, plan
        self._area = int(plan.numbering.area)
        self._old_ids: set[str] = set()
        new = [corner for corner in plan.corners if corner.state == NEW]
        new.sort(key=lambda corner: int(plan.numbering.key(corner.point.number)))
        self._new_ids = {to_centimetres(c.point.place): self._write_new_point(c) for c in new}

    def point_id(self, place: complex) -> str:
        """Return the id of the point at a place of the new state."""
        return self._new_ids.get(to_centimetres(place)) or self.old_id(self._office.id_at[place])

    def write_map_lines(self) -> None:
        """Cancel and draw the boundaries, the inner lines and the outlines of buildings."""
        changes = self._plan.line_changes
        for element in changes.cancelled:
            self._ledger.cancel(element.block, element.row)
            self._ledger.cancel("SBP", *element.links)
            for link in element.links:
                self.old_id(link["BP_ID"])
        # The office works out the two parcels of a boundary itself.
        own = {"HP": {"PAR_ID_1": "0", "PAR_ID_2": ""}, "DPM": {"KATUZE_KOD": str(self._area)}}
        for new in changes.new:
            id = self._ledger.add(
                new.block, new.like, TYPPPD_KOD=new.code, **own.get(new.block, {})
            )
            self._link(new.block, id, new.edge)

    def write_easements(self) -> None:
        """Write each side of an easement, with the burdened land on its right."""
        for easement in self._plan.easements:
            for edge in edges_of(easement.shape):
                id = self._ledger.add("ZVB", TYPPPD_KOD=EASEMENT_LINE, KATUZE_KOD=self._area)
                self._link("ZVB", id, edge)

    def write_stones(self) -> None:
        """Move the marks on a replaced point, cancel the stone of a vanishing one, and add new."""
        office, plan = self._office, self._plan
        successors = {to_centimetres(each.old.place): each.new.place for each in plan.refinements}
        has_stone = set()
        for corner in plan.corners:
            place = corner.point.place
            rows = office.having("DPM", "BP_ID", office.id_at.get(place, ""))
            stones = [row for row in rows if row.whole("TYPPPD_KOD") == _STONE]
            if corner.state != CANCELLED and stones:
                has_stone.add(place)
            if corner.state != CANCELLED:
                continue
            for row in rows if place in successors else stones:
                self._ledger.cancel("DPM", row)
                self.old_id(row["BP_ID"])
                if place in successors:
                    where = at_place(successors[place]) if row.place else {}
                    self._ledger.add("DPM", row, BP_ID=self.point_id(successors[place]), **where)
                    has_stone.update([successors[place]] if row in stones else ())
        for corner in plan.corners:
            if (
                corner.is_marked
                and corner.state != CANCELLED
                and corner.point.place not in has_stone
            ):
                mark = {"TYPPPD_KOD": _STONE, "DPM_TYPE": "MEZ", "VELIKOST": 1, "UHEL": 0}
                point = self.point_id(corner.point.place)
                self._ledger.add("DPM", None, BP_ID=point, KATUZE_KOD=self._area, **mark)

    def _link(self, block: str, id: str, edge: Edge) -> None:
        join = "16" if edge.through is not None else "4" if block == "ZVB" else "3"
        for order, place in enumerate(edge.places, 1):
            link = {"PORADOVE_CISLO_BODU": order, f"{block}_ID": id, "PARAMETRY_SPOJENI": join}
            self._ledger.add("SBP", None, BP_ID=self.point_id(place), **link)

    def old_id(self, id: str) -> str:
        """Copy an old point into the change unless it is there, and return its id."""
        if id not in self._old_ids:
            self._old_ids.add(id)
            for block in ("SOBR", "SPOL"):
                rows = self._office.having(block, "ID", id)[-1:]
                self._ledger.blocks[block] += [row.changed(STAV_DAT=0) for row in rows]
        return id

    def _write_new_point(self, corner: Corner) -> str:
        """The code 3 stands with the surveyed place, and a worse one with the place in the map."""
        numbering, point = self._plan.numbering, corner.point
        record, own = numbering.record or 0, int(numbering.key(point.number))
        row = VfkRow.of(
            {
                "ID": self._ledger.new_id(),
                "STAV_DAT": NEW_POINT_STATE,
                "KATUZE_KOD": self._area,
                "CISLO_ZPMZ": record,
                "CISLO_BODU": own,
                "UPLNE_CISLO": 10_000 * record + own,
                **at_place(point.place),
            }
        )
        is_best = (point.quality or BEST_CODE) <= BEST_CODE
        self._ledger.blocks["SOBR"].append(
            row.changed(KODCHB_KOD=None if is_best else point.quality)
        )
        if surveyed := point.place if is_best else corner.surveyed:
            by_whom = {"KATUZE_KOD_MER": self._area, "CISLO_ZPMZ_MER": record}
            code = BEST_CODE if is_best else None
            measured = row.changed(KODCHB_KOD=code, **by_whom, **at_place(surveyed))
            self._ledger.blocks["SPOL"].append(measured)
        return row["ID"]
