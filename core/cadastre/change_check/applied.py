"""A change file, sorted into what it cancels and what it adds, and tied to its export.

A row with a wrong state is reported here and then taken as it was most likely meant, so that one
slip does not come back as many.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from ...i18n import tr
from ...text import quoted
from ..exchange import Exchange, VfkRow
from .elements import (
    ELEMENTS,
    LINK_OWNERS,
    Owner,
    SurveyPoint,
    VfkLine,
    by_point,
    drawn_line,
    order_of,
    owners_of,
    parcel_key,
    point_key,
    point_name,
    row_name,
)
from .export_index import NUMBER_LABEL, ExportIndex, identity_of
from .verdict import ChangeRule, ChangeVerdict

CANCELS, ADDS = ("0", "1"), ("1", "3")  # a state and a context
OLD_POINT, NEW_POINT = "0", "2"
_REGISTER = ("PAR", "BUD", "BDP", "RZO")
_UPDATED = ("PAR", "BUD", "BDP")  # where a cancelled and a new row may share their identity


class AppliedChange:
    """The rows of a change by block and identity, as `cancelled` and `added`.

    `points` are those of its SOBR by their ids there. An old one is the export's own point.
    """

    def __init__(self, export: ExportIndex, rows: Exchange, verdict: ChangeVerdict) -> None:
        self.export, self.rows, self.verdict = export, rows, verdict
        self.cancelled: dict[str, dict[str, VfkRow]] = defaultdict(dict)
        self.added: dict[str, dict[str, VfkRow]] = defaultdict(dict)
        self.links: dict[Owner, list[VfkRow]] = defaultdict(list)
        self.points: dict[str, SurveyPoint] = {}
        self._read_points()
        for block in LINK_OWNERS:
            for row in sorted(rows.rows(block), key=order_of):
                for owner in owners_of(block, row):
                    self.links[owner].append(row)
        for block in (*ELEMENTS, *_REGISTER):
            self._sort(block)
        self.new_lines = [
            drawn_line(block, row, links, [self.point_of(link) for link in links])
            for block in ELEMENTS
            for id, row in self.added[block].items()
            if (links := self.links_of(block, id, ADDS))
        ]
        owners = ((block, id) for block in ELEMENTS for id in self.cancelled[block])
        self.gone = dict.fromkeys(export.lines[owner] for owner in owners if owner in export.lines)
        self.new_lines_at = by_point(self.new_lines)

    def _read_points(self) -> None:
        surveyed = {row["ID"]: row for row in self.rows.rows("SPOL")}
        for row in self.rows.rows("SOBR"):
            key, place = point_key(row), row.place
            old = self.export.numbered.get(key)
            is_new = row["STAV_DAT"] == NEW_POINT or (row["STAV_DAT"] != OLD_POINT and not old)
            if old and not is_new:
                same_id = self.export.points.get(row["ID"])
                self.points.setdefault(
                    row["ID"], same_id if same_id and same_id.key == key else old
                )
            elif place is not None:
                point = SurveyPoint(key, place, row, surveyed.get(row["ID"]), is_new)
                self.points.setdefault(row["ID"], point)

    def _sort(self, block: str) -> None:
        exported = self.export.by_id[block]
        rows = self.rows.rows(block)
        for row in sorted(rows, key=lambda row: state_of(row) not in (CANCELS, ADDS)):
            id, (state, context) = identity_of(block, row), state_of(row)
            cancels = (state, context) == CANCELS
            if not cancels and (state, context) != ADDS:
                is_open = id in exported and id not in self.cancelled[block]
                cancels = is_open and (state != ADDS[0] or context == CANCELS[1])
                self.refuse_state(block, row)
            own, others = (self.cancelled, self.added) if cancels else (self.added, self.cancelled)
            if id in ("", "0"):
                self.error(ChangeRule.STATES, tr("The row has no ID."), block, row)
            elif id in own[block] or (id in others[block] and block not in _UPDATED):
                self.refuse_repeat(block, row)
            if id and id not in own[block]:
                own[block][id] = row

    def refuse_state(self, block: str, row: VfkRow) -> None:
        """Report a row whose state and context are not those that its role needs."""
        state, context = (quoted(text, 10) or "–" for text in state_of(row))
        text = tr(
            "The state is {state} and the context {context}. A cancelled line or record has "
            "0 and 1 in all its rows, and a new one has 1 and 3.",
            state=state,
            context=context,
        )
        self.error(ChangeRule.STATES, text, block, row)

    def refuse_repeat(self, block: str, row: VfkRow) -> None:
        """Report the second row of a block with one id."""
        text = tr("Another row of the block has the same ID or key. Each row needs its own.")
        self.error(ChangeRule.STATES, text, block, row)

    def error(self, check: ChangeRule, text: str, block: str, row: VfkRow) -> None:
        """Report an error of a row of the file, with the row's name, place and line."""
        name = self.name_of(block, row)
        self.verdict.error(check, f"{name}: {text}", self.place_of(block, row), row.line)

    def warn(self, check: ChangeRule, text: str, block: str, row: VfkRow) -> None:
        """Report a doubt about a row of the file, with the row's name, place and line."""
        name = self.name_of(block, row)
        self.verdict.warn(check, f"{name}: {text}", self.place_of(block, row), row.line)

    def name_of(self, block: str, row: VfkRow) -> str:
        """Name a row as a surveyor knows it: a point and a parcel by their numbers."""
        if block in ("SOBR", "SPOL"):
            return tr("Point {number}", number=point_name(point_key(row)))
        if block == "PAR":
            return tr("Parcel {number}", number=parcel_key(row)[1])
        if block == "BDP":
            return f"BDP {self.number_of(row['PAR_ID'])}, {quoted(row['BPEJ_KOD'], 10)}"
        return row_name(block, row)

    def number_of(self, parcel: str) -> str:
        """Name a parcel of the change or of the export by its id."""
        row = self.added["PAR"].get(parcel) or self.cancelled["PAR"].get(parcel)
        return parcel_key(row)[1] if row else self.export.number_of(parcel)

    def place_of(self, block: str, row: VfkRow) -> complex | None:
        """Return where a row of the file stands in the map, if anything tells."""
        if point := self.point_of(row):
            return point.place
        if (place := row.place) is not None:
            return place
        owner = (block, row["ID"])
        links = self.links.get(owner, [])
        places = [z for link in links if (z := self.place_of("SBP", link)) is not None]
        if not places and (line := self.export.lines.get(owner)):
            places = [point.place for point in line.points]
        if places:
            return (places[(len(places) - 1) // 2] + places[len(places) // 2]) / 2
        return self.parcel_place(row["ID" if block == "PAR" else "PAR_ID"])

    def parcel_place(self, parcel: str) -> complex | None:
        """Return where a parcel's number stands, in the change or else in the export."""
        return self._label_places.get(parcel) or self.export.place_of([parcel])

    @cached_property
    def _label_places(self) -> dict[str, complex | None]:
        labels = (row for row in self.rows.rows("OP") if row["OPAR_TYPE"] == NUMBER_LABEL)
        return {row["PAR_ID"]: row.place for row in labels}

    def point_of(self, row: VfkRow) -> SurveyPoint | None:
        """Return the point that a row names. The export serves for one that SOBR lacks."""
        return self.points.get(row["BP_ID"]) or self.export.points.get(row["BP_ID"])

    def links_of(self, block: str, id: str, role: tuple[str, str]) -> list[VfkRow]:
        """Return an element's rows of SBP or SBM in order. Their `role` matters only where a
        cancelled and a new element wrongly share the id."""
        links = self.links.get((block, id), [])
        if id in self.cancelled[block] or role == CANCELS:
            own = [link for link in links if state_of(link)[1] == role[1]]
            if len({*map(order_of, own)}) == len({*map(order_of, links)}):
                return own
        return links

    def parcel_after(self, id: str) -> VfkRow | None:
        """Return a parcel's record after the change, if it lives and either file has one."""
        return self.added["PAR"].get(id) or (
            None if self.ends(id) else self.export.by_id["PAR"].get(id)
        )

    def ends(self, parcel: str) -> bool:
        """Return whether the change cancels a parcel for good."""
        return parcel in self.cancelled["PAR"] and parcel not in self.added["PAR"]

    def remaining_at(self, point: SurveyPoint) -> list[VfkLine]:
        """Return the export's lines through a point that the change does not cancel."""
        return [line for line in self.export.lines_at.get(point, ()) if line not in self.gone]

    def new(self, block: str) -> list[VfkLine]:
        """Return the new lines of one block."""
        return [line for line in self.new_lines if line.block == block]

    def old(self, block: str) -> list[VfkLine]:
        """Return the cancelled lines of one block, as the export has them."""
        return [line for line in self.gone if line.block == block]

    def new_points(self) -> Iterator[SurveyPoint]:
        """Yield the points that the change brings."""
        return (point for point in self.points.values() if point.is_new)

    def centre(self) -> complex | None:
        """Return a place that stands for the whole change, for a finding that has none."""
        places = [point.place for point in self.new_points()]
        places += [point.place for point in self.points.values()]
        places += filter(None, map(self.parcel_place, self.cancelled["PAR"]))
        return places[0] if places else None


def state_of(row: VfkRow) -> tuple[str, str]:
    """Return a row's state and context, which together say whether it cancels or adds."""
    return row["STAV_DAT"].strip(), row["PRIZNAK_KONTEXTU"].strip()
