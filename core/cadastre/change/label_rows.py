"""The numbers and marks that a plan puts into the map, and those that it cancels.

The place of a parcel's number is all that ties its outline to its row, so it must lie inside.
"""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Iterator, Mapping
from math import pi

from ...errors import KrovakError
from ...i18n import tr
from ..exchange import VfkRow
from ..geometry.edges import Edge, box_about, crossings, place_text, straight, to_centimetres
from ..geometry.shapes import Shape, edges_of, holds, inner_place
from ..parcels import is_building_plot
from ..plan.areas import NewParcel, OldParcel
from ..plan.model import Plan
from .ledger import ChangeLedger, at_place

# The codes of TYPPPD.
_NUMBER, _PLOT_NUMBER, _OUTSIDE_NUMBER, _LEADER, _ARROW = 18, 28, 1018, 1032, 1033
_MAIN_BUILDING, _OUTBUILDING = 404, 402
_BOTTOM_CENTRE = 2  # of VZTAZNY_BOD
# The map is drawn at 1:1000, so a millimetre of lettering is a metre of land.
_HEIGHT, _HIDDEN_HEIGHT, _LETTER_WIDTH, _MARK_ABOVE = 1.7, 0.2, 1.3, 3.0
_NORTH = -1  # as a step of X + iY
_LEADER_LENGTHS = (4.0, 7.0, 11.0, 16.0)  # metres


def write_labels(ledger: ChangeLedger, plan: Plan, ids: Mapping[str, str]) -> None:
    """Leave the labels that still fit, cancel the others, and label what then has none."""
    labelling = _Labelling(ledger, plan)
    old_by_number = {old.parcel.number: old for old in plan.old}
    for number, old in old_by_number.items():
        if number not in ids:
            labelling.cancel(labelling.labels_of(old))
    for new in plan.new:
        labelling.label(new, ids[new.parcel.number], old_by_number.get(new.parcel.number))
    for shape in plan.inner.outbuildings:
        mark = {"TYPPPD_KOD": _OUTBUILDING, "DPM_TYPE": "BPP", "VELIKOST": 1, "UHEL": 0}
        place = at_place(to_centimetres(inner_place(shape)))
        ledger.add("DPM", None, KATUZE_KOD=int(plan.numbering.area), **mark, **place)


class _Labelling:
    def __init__(self, ledger: ChangeLedger, plan: Plan) -> None:
        self._ledger, self._office, self._plan = ledger, ledger.office, plan
        self._taken: list[complex] = []  # the places of the new numbers

    def labels_of(self, old: OldParcel) -> list[VfkRow]:
        """Return the rows of OP that belong to an old parcel."""
        return self._office.having("OP", "PAR_ID", old.parcel.id)

    def cancel(self, rows: list[VfkRow]) -> None:
        """Cancel labels, and a leader with its points."""
        for row in rows:
            self._ledger.cancel("OP", row)
            self._ledger.cancel("SBM", *self._office.having("SBM", "OP_ID", row["ID"]))

    def label(self, new: NewParcel, id: str, old: OldParcel | None) -> None:
        """Give a parcel its number and its marks. `old` is the parcel that had this number."""
        shape = new.parcel.shape
        rows = self.labels_of(old) if old else []
        marks = [row for row in rows if row["OPAR_TYPE"] == "ZDP"]
        numbers = [row for row in rows if row not in marks]
        place = next((row.place for row in numbers if row["OPAR_TYPE"] == "PC"), None)
        has_left = old is not None and any(self._has_left(row, old, shape) for row in numbers)
        if place is None or has_left or not _is_well_inside(shape, place):
            self.cancel(numbers)
            place = self._write_number(new, id)
        else:
            numbers = []
        land = new.parcel.land_kind, new.parcel.land_use
        is_other_land = old is None or land != (old.parcel.land_kind, old.parcel.land_use)
        stale = [
            row
            for row in marks
            if is_other_land or (old and self._has_left(row, old, shape, follows=bool(numbers)))
        ]
        self.cancel(stale)
        if len(stale) == len(marks) and (stale or is_other_land):
            self._write_land_mark(new, id, place)
        if new.is_built_on:
            self._write_building_mark(shape, place)

    def _has_left(self, row: VfkRow, old: OldParcel, shape: Shape, follows: bool = False) -> bool:
        """Return whether a label stood in the parcel, and stands in another one now.

        One that stood outside has left if it `follows` a number that has.
        """
        links = self._office.having("SBM", "OP_ID", row["ID"])
        places = [place for each in (row, *links) if (place := each.place)]
        inside = [place for place in places if holds(old.parcel.shape, place)]
        return any(not holds(shape, place) for place in inside) or (follows and not inside)

    def _write_number(self, new: NewParcel, id: str) -> complex:
        shape, number = new.parcel.shape, new.parcel.number
        text = number.rpartition(" ")[2]
        middle = to_centimetres(inner_place(shape))
        if not holds(shape, middle):
            raise KrovakError(
                tr(
                    "The parcel {name} at {place} is too thin to hold its number. Move the new "
                    "line, or join the piece to its neighbour.",
                    name=number,
                    place=place_text(middle),
                )
            )
        base = to_centimetres(middle - _NORTH * _HEIGHT / 2)
        fits = holds(shape, base) and not _crossed(_frame(base, text), edges_of(shape))
        place = base if fits else middle
        code = _PLOT_NUMBER if is_building_plot(number) else _NUMBER
        self._write_text(id, code, "PC", place, text, _HEIGHT if fits else _HIDDEN_HEIGHT)
        self._taken.append(place)
        if not fits:
            self._write_outside(id, shape, place, text)
        return place

    def _write_text(
        self, id: str, code: int, kind: str, place: complex, text: str, height: float
    ) -> None:
        look = {"TEXT": text, "VELIKOST": height, "UHEL": 0, "VZTAZNY_BOD": _BOTTOM_CENTRE}
        self._write(id, code, kind, **look, **at_place(place))

    def _write(self, id: str, code: int, kind: str, **values: object) -> str:
        return self._ledger.add("OP", None, TYPPPD_KOD=code, PAR_ID=id, OPAR_TYPE=kind, **values)

    def _write_outside(self, id: str, shape: Shape, inside: complex, text: str) -> None:
        """Write the number where it has most room, with a leader from the parcel to it."""
        box = box_about(inside, 2 * _LEADER_LENGTHS[-1])
        lines = [edge for element in self._office.elements_near([box]) for edge in element.edges]
        lines += [element.edge for element in self._plan.line_changes.new]
        labels = [*self._taken, *filter(None, (row.place for row in self._office.rows.valid("OP")))]
        labels = [place for place in labels if abs(place - inside) < 2 * _LEADER_LENGTHS[-1]]

        def crowding(candidate: tuple[complex, complex]) -> int:
            tip, base = candidate
            near = sum(abs(place - base) < _LETTER_WIDTH * len(text) for place in labels)
            return _crossed(_frame(base, text), lines) + near + 9 * holds(shape, tip)

        tip, base = min(_outside_places(inside, text), key=crowding)
        self._taken.append(base)
        self._write_text(id, _OUTSIDE_NUMBER, "PPC", base, text, _HEIGHT)
        leader = self._write(id, _LEADER, "SPC")
        for order, place in enumerate((inside, tip), 1):
            link = {"PORADOVE_CISLO_BODU": order, "OP_ID": leader, "PARAMETRY_SPOJENI": "3"}
            self._ledger.add("SBM", None, **link, **at_place(place))
        # The format's angles are in gon, anticlockwise from east, and the arrow's is 100 less.
        from_east = phase(complex(-(tip - inside).imag, -(tip - inside).real)) * 200 / pi
        angle = f"{(from_east - 100) % 400:.4f}"
        self._write(id, _ARROW, "SPC", VELIKOST=1, UHEL=angle, **at_place(tip))

    def _write_land_mark(self, new: NewParcel, id: str, number: complex) -> None:
        """Arable land has no mark, and neither has a parcel without room above its number."""
        lists = ("ZPVYPO", new.parcel.land_use), ("DRUPOZ", new.parcel.land_kind)
        rows = (row for block, key in lists for row in self._office.having(block, "KOD", str(key)))
        code = next(filter(None, (row.whole("TYPPPD_KOD") for row in rows)), None)
        place = number + _NORTH * _MARK_ABOVE
        if code and _is_well_inside(new.parcel.shape, place):
            self._write(id, code, "ZDP", VELIKOST=1, UHEL=0, **at_place(place))

    def _write_building_mark(self, shape: Shape, number: complex) -> None:
        marks = self._office.having("OB", "OBRBUD_TYPE", "ZDB")
        if not any(holds(shape, place) for row in marks if (place := row.place)):
            above = number + _NORTH * _MARK_ABOVE
            where = at_place(above if _is_well_inside(shape, above) else number)
            mark = {"TYPPPD_KOD": _MAIN_BUILDING, "OBRBUD_TYPE": "ZDB", "VELIKOST": 1, "UHEL": 0}
            self._ledger.add("OB", None, BUD_ID=0, **mark, **where)


def _is_well_inside(shape: Shape, place: complex) -> bool:
    return holds(shape, place) and all(edge.distance(place) > 0.01 for edge in edges_of(shape))


def _frame(base: complex, text: str) -> list[Edge]:
    """Return the sides of the land that a text covers, when it stands on `base`."""
    half, up = 1j * _LETTER_WIDTH * len(text) / 2, _NORTH * _HEIGHT
    return straight([base - half, base + half, base + half + up, base - half + up, base - half])


def _crossed(frame: list[Edge], lines: list[Edge]) -> int:
    reach = frame[0].length + _HEIGHT
    near = (line for line in lines if abs(line.start - frame[0].start) < reach + line.length)
    return sum(any(crossings(side, line) for side in frame) for line in near)


def _outside_places(inside: complex, text: str) -> Iterator[tuple[complex, complex]]:
    """Yield the ends of leaders, the shortest first, each with the base of its text."""
    for length in _LEADER_LENGTHS:
        for way in (rect(1, pi * step / 4) for step in range(8)):
            tip = inside + length * way
            beyond = complex(way.real * _HEIGHT, way.imag * (_LETTER_WIDTH * len(text) + 1) / 2)
            yield to_centimetres(tip), to_centimetres(tip + beyond - _NORTH * _HEIGHT / 2)
