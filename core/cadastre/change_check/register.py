"""Checks of the parcels' records against their new outlines: areas, BPEJ shares and owners."""

from __future__ import annotations

from collections import defaultdict

from ...i18n import tr
from ...rules.decrees import CZ_2013
from ...text import listed
from ..exchange import VfkRow
from ..geometry.shapes import edges_of, inner_place, signed_area
from ..parcels import BEST_CODE, FARMLAND, FROM_COORDINATES, WORST_CODE, worst_quality
from .applied import AppliedChange
from .boundaries import Successors
from .elements import LEAST_DETAIL, ON_LINE
from .outlines import NewMap
from .verdict import CHANGED, NEIGHBOUR, NEW, ChangeRule, ParcelAfter

_WORST_FROM_COORDINATES = 4  # the quality code, § 10(4)
_HALF = 0.5 + 1e-3  # m², by which a rounded area differs at most


def _lacking(parcel: VfkRow) -> set[str]:
    """The area code may be 0, but the area and the kind of land may not."""
    lacking = {column for column in ("VYMERA_PARCELY", "DRUPOZ_KOD") if not parcel.whole(column)}
    return lacking | ({"ZPURVY_KOD"} if parcel.whole("ZPURVY_KOD") is None else set())


class RegisterCheck:
    """Finds the touched parcels as they will be, and reports where record and map part ways."""

    def __init__(self, change: AppliedChange, new_map: NewMap, successors: Successors) -> None:
        self._change, self._map, self._verdict = change, new_map, change.verdict
        self._export = change.export
        self._refined = {
            id: old.place
            for old in successors
            for line in self._export.lines_at[old]
            if line.block == "HP" and line in change.gone
            for id in line.parcels
        }
        self._new_points = {point.place: point for point in change.new_points()}
        self._new_shares = defaultdict(list)
        for row in change.added["BDP"].values():
            self._new_shares[row["PAR_ID"]].append(row)

    def run(self) -> None:
        """Fill the verdict's `parcels` and `cancelled`, and add the findings."""
        change = self._change
        self._check_references()
        with_shares = [row["PAR_ID"] for row in change.rows.rows("BDP")]
        ids = [*change.added["PAR"], *change.cancelled["PAR"], *self._map.touched, *with_shares]
        for id in dict.fromkeys(ids):
            if change.ends(id):
                self._check_ended(id)
            elif id in change.added["PAR"] or id in self._export.outlines:
                self._check_living(id)
        for plot in self._map.plots:
            self._check_owners([*plot.sources], plot.parcels)
        in_plans = [id for id in self._map.touched if id in self._export.in_confirmed_plans]
        for id in in_plans:
            text = tr(
                "A confirmed plan that is not yet registered also touches the parcel {number}.",
                number=change.number_of(id),
            )
            self._verdict.warn(ChangeRule.OTHER_PLANS, text, change.parcel_place(id))

    def _check_references(self) -> None:
        change, exported = self._change, self._export.by_id["BDP"]
        for block, check in (("BDP", ChangeRule.SOILS), ("RZO", ChangeRule.STATES)):
            for key, row in change.added[block].items():
                if (row["PAR_ID"] or block == "BDP") and not change.parcel_after(row["PAR_ID"]):
                    text = tr("The row belongs to no parcel that exists after the change.")
                    change.error(check, text, block, row)
                elif block == "BDP" and key in exported and key not in change.cancelled[block]:
                    text = tr("The parcel's old share of this code is not cancelled.")
                    change.error(check, text, block, row)
                elif block == "BDP" and not (row["BPEJ_KOD"] and row.whole("VYMERA")):
                    change.error(check, tr("The share has no code or no area."), block, row)

    def _shares(self, id: str) -> dict[str, int]:
        cancelled = self._change.cancelled["BDP"]
        kept = (
            r for r in self._export.shares.get(id, ()) if f"{id} {r['BPEJ_KOD']}" not in cancelled
        )
        return {row["BPEJ_KOD"]: row.whole("VYMERA") or 0 for row in (*kept, *self._new_shares[id])}

    def _check_ended(self, id: str) -> None:
        change, row = self._change, self._change.cancelled["PAR"][id]
        self._verdict.cancelled[change.number_of(id)] = row.whole("VYMERA_PARCELY")
        if self._shares(id).keys() - {share["BPEJ_KOD"] for share in self._new_shares[id]}:
            text = tr("The parcel is cancelled, but its BPEJ shares are not.")
            change.error(ChangeRule.SOILS, text, "PAR", row)
        if any(
            r["ID"] not in change.cancelled["RZO"] for r in self._export.protections.get(id, ())
        ):
            text = tr("The parcel is cancelled, but its rows of protection in RZO are not.")
            change.warn(ChangeRule.PARCELS, text, "PAR", row)
        if land := self._map.closed.get(id):
            place = inner_place(land.shape)
            # A new line may run right through the middle, so a place beside it is tried too.
            places = place, place + (2 + 1j) * 1e-4, place + (1 - 3j) * 1e-4
            heirs = [plot for plot in self._map.plots if any(map(plot.land.holds, places))]
            for plot in heirs:
                plot.sources[id] = None
            if not heirs and not any(map(self._is_open, change.added["PAR"])):
                text = tr("The parcel is cancelled, and its land is left in no closed outline.")
                change.error(ChangeRule.PARCELS, text, "PAR", row)

    def _is_open(self, id: str) -> bool:
        return id in self._export.by_id["PAR"] and id not in self._map.closed

    def _check_living(self, id: str) -> None:
        change = self._change
        row, record = change.added["PAR"].get(id), change.parcel_after(id) or VfkRow({}, ())
        before = self._export.by_id["PAR"].get(id)
        plots = self._map.plots_of.get(id, [])
        if not plots:
            self._check_missing(id, row)
        elif not row and id in self._map.closed:
            self._check_neighbour(id)
        shape = [polygon for plot in plots for polygon in plot.land.shape]
        if id not in self._map.touched and not row and (land := self._export.land_of(id)):
            shape = land.shape
        parcel = ParcelAfter(
            id,
            change.number_of(id),
            record["KATUZE_KOD"],
            NEIGHBOUR if not row else CHANGED if before else NEW,
            record.whole("VYMERA_PARCELY"),
            before.whole("VYMERA_PARCELY") if before else None,
            record.whole("ZPURVY_KOD"),
            record.whole("DRUPOZ_KOD"),
            shape,
            signed_area(edges_of(shape)) if shape else None,
            self._shares(id),
        )
        sources = list(dict.fromkeys(source for plot in plots for source in plot.sources))
        if row and _lacking(row) - (_lacking(before) if before else set()):
            text = tr("The row lacks its area, the area's code or the kind of land.")
            change.error(ChangeRule.PARCELS, text, "PAR", row)
        elif row and all(len(set(plot.parcels)) == 1 for plot in plots):
            self._check_area(parcel, row, sources)
        self._check_shares(parcel, sources)
        if row or shape:
            self._verdict.parcels.append(parcel)

    def _check_missing(self, id: str, row: VfkRow | None) -> None:
        change, number = self._change, self._change.number_of(id)
        place = change.parcel_place(id)
        is_new = row is not None and id not in self._export.by_id["PAR"]
        in_known_land = bool(place and self._export.parcels_at(place))
        if id in self._map.closed:
            text = tr(
                "The parcel {number} is not cancelled, but no closed outline has its number after "
                "the change.",
                number=number,
            )
            has_label = any(
                label["ID"] not in change.cancelled["OP"]
                for label in self._export.labels.get(id, ())
            )
            check = ChangeRule.NUMBERS if row and has_label else ChangeRule.PARCELS
            self._verdict.error(check, text, place or inner_place(self._map.closed[id].shape))
        elif (
            row
            and is_new
            and (in_known_land or not any(map(self._is_open, change.cancelled["PAR"])))
        ):
            text = tr("No closed outline has the number of this new parcel in it.")
            change.error(ChangeRule.NUMBERS, text, "PAR", row)
        elif row or id in self._map.touched:
            text = tr(
                "The export does not hold the whole outline of the parcel {number}, so its shape "
                "and area were not checked.",
                number=number,
            )
            self._verdict.skip(ChangeRule.AREAS, text)

    def _check_neighbour(self, id: str) -> None:
        """A parcel without a row may only gain points in its straight boundary."""
        distance, place = self._map.moved_by(id)
        number = self._change.number_of(id)
        if distance > ON_LINE:
            text = tr(
                "The outline of the parcel {number} moves by {distance:.2f} m, but the file does "
                "not update its record.",
                number=number,
                distance=distance,
            )
            tell = self._verdict.error if distance >= LEAST_DETAIL else self._verdict.warn
            tell(ChangeRule.PARCELS, text, place)
        elif id in self._refined:
            text = tr(
                "A corner of the parcel {number} is replaced, but the file does not update its "
                "record.",
                number=number,
            )
            self._verdict.warn(ChangeRule.PARCELS, text, self._refined[id])

    def _misclosure(self, id: str) -> float:
        row, land = self._export.by_id["PAR"].get(id), self._export.land_of(id)
        registered = row and row.whole("VYMERA_PARCELY")
        return abs(signed_area(edges_of(land.shape)) - registered) if land and registered else 0.0

    def _worst_code(self, places: set[complex]) -> int:
        points = (self._new_points.get(z) or self._export.points_at.get(z) for z in places)
        codes = {point.quality or WORST_CODE for point in points if point}
        return worst_quality(min(code, WORST_CODE) for code in codes or {WORST_CODE})

    def _check_area(self, parcel: ParcelAfter, row: VfkRow, sources: list[str]) -> None:
        """What the old parcels already differed from their outlines is allowed on top."""
        if parcel.computed is None or not parcel.registered:
            return
        corners = {edge.start for edge in edges_of(parcel.shape)}
        own = self._worst_code(corners)
        is_exact = parcel.area_code == FROM_COORDINATES
        if is_exact:
            code = BEST_CODE if own == BEST_CODE else _WORST_FROM_COORDINATES
        else:
            lands = [self._map.closed[id] for id in sources]
            code = self._worst_code(corners | {e.start for a in lands for e in edges_of(a.shape)})
        olds = [self._export.by_id["PAR"].get(id) for id in sources]
        was_exact = all(old is None or old.whole("ZPURVY_KOD") == FROM_COORDINATES for old in olds)
        inherited = sum(map(self._misclosure, sources)) if was_exact or not is_exact else 0
        difference = abs(parcel.registered - parcel.computed)
        a, b = CZ_2013.area_by_code[code]
        limit = float(CZ_2013.area_limit(a, b, parcel.computed, parcel.registered))
        facts = {"registered": parcel.registered, "computed": parcel.computed}
        is_least = parcel.computed < parcel.registered == CZ_2013.least_area
        is_as_before = was_exact and abs(difference - self._misclosure(parcel.id)) < 0.01
        if difference > limit + inherited + _HALF:
            text = tr(
                "The area is {registered} m², but the outline has {computed:.2f} m². The limit of "
                "the difference is {limit:.0f} m².",
                limit=limit,
                **facts,
            )
            self._change.error(ChangeRule.AREAS, text, "PAR", row)
        elif is_exact and difference > _HALF and not (is_least or is_as_before):
            text = tr(
                "The area code 2 says that the area is from coordinates, which give "
                "{computed:.2f} m² and not {registered} m².",
                **facts,
            )
            self._change.warn(ChangeRule.AGREEMENT, text, "PAR", row)
        if is_exact and not was_exact and own > _WORST_FROM_COORDINATES:
            text = tr(
                "The area code 2 needs corners of the quality 3 or 4, but one has {code}.", code=own
            )
            self._change.warn(ChangeRule.AGREEMENT, text, "PAR", row)

    def _check_shares(self, parcel: ParcelAfter, sources: list[str]) -> None:
        exported = self._export.shares
        before = {row["BPEJ_KOD"]: row.whole("VYMERA") or 0 for row in exported.get(parcel.id, ())}
        is_farmland = parcel.land_kind in FARMLAND
        total, place = sum(parcel.shares.values()), self._change.parcel_place(parcel.id)
        facts = {"number": parcel.number, "total": total, "area": parcel.registered}
        if parcel.shares and not is_farmland and parcel.state != NEIGHBOUR:
            text = tr("The parcel {number} has BPEJ shares, but is not farmland.", **facts)
            self._verdict.warn(ChangeRule.SOILS, text, place)
        if total == parcel.registered or parcel.registered is None:
            return
        if (before, parcel.registered_before) == (parcel.shares, parcel.registered):
            return
        had_shares = bool(before) or bool(sources and all(id in exported for id in sources))
        if parcel.shares or (is_farmland and had_shares):
            text = tr(
                "The BPEJ shares of the parcel {number} add up to {total} m², but its area is "
                "{area} m².",
                **facts,
            )
            self._verdict.error(ChangeRule.SOILS, text, place)
        elif is_farmland and "BDP" not in self._export.rows.columns:
            text = tr(
                "The export has no block BDP, so it does not show which land has BPEJ shares."
            )
            self._verdict.skip(ChangeRule.SOILS, text)
        elif is_farmland and exported:
            text = tr("The parcel {number} is farmland, but has no BPEJ shares.", **facts)
            self._verdict.warn(ChangeRule.SOILS, text, place)

    def _check_owners(self, sources: list[str], parcels: list[str]) -> None:
        if len(sources) < 2 or not any(map(self._change.ends, sources)):
            return
        rows = [self._export.by_id["PAR"].get(id) for id in sources]
        sheets = {row["TEL_ID"] if row else "" for row in rows}
        numbers = listed([*map(self._export.number_of, sources)])
        if len(sheets - {""}) > 1:
            text = tr(
                "The land of the parcels {numbers} merges, but they are on different title sheets.",
                numbers=numbers,
            )
            place = self._change.parcel_place([*parcels, *sources][0])
            self._verdict.warn(ChangeRule.OWNERS, text, place)
        elif "" in sheets:
            text = tr(
                "The export does not give the title sheets of all the parcels {numbers}.",
                numbers=numbers,
            )
            self._verdict.skip(ChangeRule.OWNERS, text)
