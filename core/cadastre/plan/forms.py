"""The tables of a geometric plan. They go to a Czech office, so they are Czech in any language.

Their content is that of decree 357/2013 Sb., § 84 and annex points 16 and 17. Their layout was not
checked against the official forms.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Union

from ...plane.rounding import fixed
from ...points.numbers import split
from ..parcels import BEST_CODE, LAND_KINDS, LAND_USES, Parcel
from .areas import NewParcel, ParcelGroup, Part
from .corners import CANCELLED, NEW, Corner
from .model import Plan

Cell = Union[str, float, None]
TEXT, WHOLE, DECIMALS, HECTARES = "text", "whole", "decimals", "hectares"


@dataclass(frozen=True)
class Form:
    """One table of the papers. `columns` maps each heading to its kind of value.

    `name` is short, for a sheet of a workbook.
    """

    name: str
    title: str
    columns: dict[str, str]
    rows: list[list[Cell]]
    notes: list[str] = field(default_factory=list)

    def printed(self) -> list[list[str]]:
        """Return the rows as text, with decimal commas and with areas parted into ha, a and m²."""
        return [list(map(_printed, row, self.columns.values())) for row in self.rows]


def statement(plan: Plan) -> Form:
    """Return the statement of the old and the new state (výkaz).

    Each new parcel is compared on its own, as for several acquirers.
    """
    columns = {
        "Dosavadní stav: označení pozemku parc. číslem": TEXT,
        "Dosavadní výměra parcely (ha a m²)": HECTARES,
        "Dosavadní druh pozemku, způsob využití": TEXT,
        "Nový stav: označení pozemku parc. číslem": TEXT,
        "Nová výměra parcely (ha a m²)": HECTARES,
        "Nový druh pozemku, způsob využití": TEXT,
        "Typ stavby, způsob využití": TEXT,
        "Způs. určení výměr": WHOLE,
        "Porovnání se stavem evidence právních vztahů: díl přechází z pozemku": TEXT,
        "Číslo listu vlastnictví": TEXT,
        "Výměra dílu (ha a m²)": HECTARES,
        "Označení dílu": TEXT,
    }
    before: list[list[Cell]] = [
        [old.parcel.number, old.area, _land(old.parcel)] for old in plan.old
    ]
    after = [row for new in plan.new for row in _compared(new)]
    rows = [(a or [None] * 3) + (b or [None] * 9) for a, b in zip_longest(before, after)]
    totals = sum(old.area for old in plan.old), sum(new.final for new in plan.new)
    rows.append(["Celkem", totals[0], None, None, totals[1], *[None] * 7])
    title = "Výkaz dosavadního a nového stavu údajů katastru nemovitostí"
    return Form("Výkaz", title, columns, rows, list(_differences(plan)))


def computation(plan: Plan) -> Form:
    """Return the computation of areas (výpočet výměr).

    A digital map needs one computation (14.4), so the columns of a second are left out.
    """
    columns = {
        "Skupina": TEXT,
        "Daná parcela": TEXT,
        "Daná výměra (m²)": WHOLE,
        "Počítaná parcela (díl)": TEXT,
        "Kód způs. určení výměry": WHOLE,
        "Výpočet (m²)": DECIMALS,
        "Výměra před vyrovnáním (m²)": WHOLE,
        "Vyrovnání (m²)": WHOLE,
        "Konečná výměra (m²)": WHOLE,
    }
    rows: list[list[Cell]] = []
    for new in (new for new in plan.new if len(new.parts) > 1):
        name, code = new.parcel.number, new.parcel.area_code
        rows.append(["nová parcela", None, None, name, code, new.exact, None, None, new.final])
    notes = []
    for number, group in enumerate(plan.groups, 1):
        rows += _group_rows(str(number), group)
        closure = group.closure
        doubling = ", dvojnásobek podle bodu 14.11" if closure.is_doubled else ""
        notes.append(
            f"Skupina {number}: početní odchylka {closure.misclosure} m², mezní odchylka "
            f"{_printed(closure.limit, DECIMALS)} m² (kód kvality {group.quality}{doubling})."
        )
    old_total = sum(old.area for old in plan.old)
    rows.append(["Dosavadní stav", None, old_total, *[None] * 6])
    rows.append(["Nový stav", *[None] * 7, old_total + plan.difference])
    rows.append(["Rozdíl", *[None] * 7, plan.difference])
    return Form(
        "Výměry", "Výpočet výměr parcel (dílů)", columns, rows, [*notes, *_differences(plan)]
    )


def coordinates(plan: Plan, surveyed: Mapping[str, tuple[float, float]]) -> Form:
    """Return the list of coordinates (seznam souřadnic).

    `surveyed` has, by their numbers in any spelling, Y and X of the points that the map shows
    elsewhere. They are listed for the points of a code worse than 3.
    """
    columns = {"Číslo bodu": TEXT, "Y": DECIMALS, "X": DECIMALS, "Kód kvality": WHOLE}
    corners = [corner for corner in plan.corners if corner.state != CANCELLED]
    corners.sort(key=lambda corner: _order(corner, plan))
    key = plan.numbering.key
    worse = {key(c.point.number) for c in corners if (c.point.quality or 0) > BEST_CODE}
    surveyed = {key(number): place for number, place in surveyed.items() if key(number) in worse}
    axes = "YX" if surveyed else ""
    columns.update({f"Souřadnice určené měřením: {axis}": DECIMALS for axis in axes})
    columns["Poznámka"] = TEXT
    rows: list[list[Cell]] = []
    for corner in corners:
        point, number = corner.point, short_number(corner, plan)
        measured = surveyed.get(key(point.number)) or [None] * len(axes)
        rows.append([number, point.y, point.x, point.quality, *measured, _note(corner, plan)])
    gone = [short_number(corner, plan) for corner in plan.corners if corner.state == CANCELLED]
    notes = []
    if any(gone):
        notes.append(f"Body, které už neleží na hranici parcel: {', '.join(filter(None, gone))}.")
    return Form("Souřadnice", "Seznam souřadnic (S-JTSK)", columns, rows, notes)


def soil_statement(plan: Plan) -> Form:
    """Return the table of each new parcel's soil units. It has no rows if none were given."""
    columns = {"Parcelní číslo": TEXT, "Kód BPEJ": TEXT, "Výměra (ha a m²)": HECTARES}
    rows: list[list[Cell]] = [
        [new.parcel.number, code or "bez BPEJ", area]
        for new in plan.new
        for code, area in new.soils.items()
    ]
    title = "Výkaz údajů o bonitovaných půdně ekologických jednotkách (BPEJ)"
    return Form("BPEJ", title, columns, rows)


def short_number(corner: Corner, plan: Plan) -> str:
    """Return the own number of a point of this record, and of another with its record (17.23)."""
    number = corner.point.number
    key = plan.numbering.key(number)
    parts = split(number) or split(key)
    if not parts or parts.sheet:
        return number
    return parts.own if key == parts.own or not parts.record else f"{parts.record}-{parts.own}"


def file_name(plan: Plan, part: str = "") -> str:
    """Return the file name of the plan, or of a part of its record (18.1), without an ending."""
    area, record = plan.numbering.area or "000000", plan.numbering.record or 0
    return f"{area}_ZPMZ_{record:05}_{part}" if part else f"{area}_GP_{record:05}"


def _order(corner: Corner, plan: Plan) -> tuple[bool, int, str]:
    """Put old points first, as their records are older, and each kind by its full numbers."""
    number = plan.numbering.full(corner.point.number, is_given=False)
    return corner.state == NEW, len(number), number


def _note(corner: Corner, plan: Plan) -> str:
    parts = split(corner.point.number)
    area = parts.area if parts else None
    is_foreign = area and plan.numbering.area and area != plan.numbering.area
    return ", ".join(filter(None, (corner.point.note, f"k. ú. {area}" if is_foreign else "")))


def _land(parcel: Parcel) -> str:
    codes = (parcel.land_kind, LAND_KINDS), (parcel.land_use, LAND_USES)
    return ", ".join(names.get(code, str(code)) for code, names in codes if code)


def _compared(new: NewParcel) -> Iterator[list[Cell]]:
    """Yield a new parcel's rows. Several parts from one old parcel make one row (17.18)."""
    parcel = new.parcel
    sources = defaultdict(list)
    for part in new.parts:
        sources[part.old].append(part)
    facts: list[Cell] = [parcel.number, new.final, _land(parcel), parcel.building, parcel.area_code]
    for old, parts in sources.items():
        letters = "celá" if parts[0].is_whole else "+".join(p.letter for p in parts if p.letter)
        area = sum(part.final for part in parts)
        yield [*facts, old.parcel.number, old.parcel.title_sheet, area, letters]
        facts = [None] * len(facts)


def _group_rows(number: str, group: ParcelGroup) -> Iterator[list[Cell]]:
    for old in group.old:
        given: list[Cell] = [number, old.parcel.number, old.area]
        for part in (part for part in group.parts if part.old is old):
            before, share = part.final - part.balanced.share, part.balanced.share or None
            yield [*given, _part_name(part), part.area_code, part.exact, before, share, part.final]
            given = [None] * len(given)


def _part_name(part: Part) -> str:
    if part.letter:
        return f"{part.letter} (do {part.new})"
    return f"celá (do {part.new})" if part.is_whole else part.new


def _differences(plan: Plan) -> Iterator[str]:
    """Yield a note for each difference. Together they are the difference of the totals (14.5)."""
    for new in (new for new in plan.new if new.difference):
        yield (
            f"Výměra parcely {new.parcel.number} se liší od součtu jejích dílů o "
            f"{new.difference:+} m²; díly se na ni nevyrovnávají (bod 14.7)."
        )
    for group in (group for group in plan.groups if group.closure.left):
        if group.closure.is_over:
            cause = "početní odchylka překračuje mezní odchylku (bod 14.6)"
        elif all(part.balanced.is_fixed or part.is_whole for part in group.parts):
            cause = "na tyto výměry se odchylka nerozděluje (bod 14.6)"
        else:
            cause = "vyrovnáním by parcela nebo díl překročily svou mez (bod 14.8)"
        names = ", ".join(old.parcel.number for old in group.old)
        left = -group.closure.left
        yield f"Součet dílů se liší od dosavadní výměry ({names}) o {left:+} m²; {cause}."


def _printed(cell: Cell, kind: str) -> str:
    if cell is None or isinstance(cell, str):
        return cell or ""
    text = fixed(cell, 2 if kind == DECIMALS or cell % 1 else 0).replace(".", ",")
    whole, comma, fraction = text.partition(",")
    if kind == HECTARES:
        whole = "\u00a0".join(filter(None, (whole[:-4], whole[-4:-2], whole[-2:])))
    return whole + comma + fraction
