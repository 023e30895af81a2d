"""A plan's rows as plain tables with one line of headings, for the report and the workbook."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Union

from ...documents import Document, Table
from ...plane.rounding import fixed
from ..plan.corners import CANCELLED
from ..plan.forms import short_number
from ..plan.model import Plan
from . import rows as listed
from .rows import ComparedPart, StatementRow, TitleSheets

Cell = Union[str, float, None]
TEXT, WHOLE, DECIMALS, HECTARES = "text", "whole", "decimals", "hectares"
STATEMENT = "Výkaz dosavadního a nového stavu údajů katastru nemovitostí"
SOILS = "Výkaz údajů o bonitovaných půdně ekologických jednotkách (BPEJ)"
AREAS, COORDINATES = "Výpočet výměr parcel (dílů)", "Seznam souřadnic (S-JTSK)"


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

    def describe(self, document: Document) -> None:
        """Add the rows, with decimal commas and areas parted into ha, a and m², and the notes."""
        kinds = self.columns.values()
        rows = [list(map(_printed, row, kinds)) for row in self.rows]
        document.blocks.append(Table(list(self.columns), rows, [k != TEXT for k in kinds], []))
        for note in self.notes:
            document.paragraph(note)


def statement(plan: Plan, sheets: TitleSheets) -> Form:
    """Return the statement of the old and the new state (výkaz), and then the burdened parcels.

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
    rows = list(map(_stated, listed.statement_rows(plan, sheets)))
    if rows:
        before, after = listed.totals(plan)
        rows.append(["Celkem", before, None, None, after, *[None] * 7])
        if plan.easements:
            rows.append(["Věcné břemeno", *[None] * 11])
    for number, is_new, sources in listed.burdened_rows(plan, sheets):
        for at, source in enumerate(sources):
            row: list[Cell] = [*[None] * 8, *_compared(source)]
            row[3 if is_new else 0] = None if at else number
            rows.append(row)
    return Form("Výkaz", STATEMENT, columns, rows, list(map(str, listed.area_notes(plan))))


def computation(plan: Plan) -> Form:
    """Return the computation of areas (výpočet výměr). An easement alone has no rows in it.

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
    for row in listed.area_rows(plan):
        given: list[Cell] = [None] * 3
        if row.old:
            given = [row.group, row.old.parcel.number, row.old.area]
        figures = row.code, row.exact, row.final - row.share, row.share or None, row.final
        rows.append([*given, row.name, *figures])
    if rows:
        before, after = listed.totals(plan)
        rows.append(["Dosavadní stav", None, before, *[None] * 6])
        rows.append(["Nový stav", *[None] * 7, after])
        rows.append(["Rozdíl", *[None] * 7, plan.difference])
    notes = [*listed.closure_notes(plan), *map(str, listed.area_notes(plan))]
    return Form("Výměry", AREAS, columns, rows, notes)


def coordinates(plan: Plan, surveyed: Mapping[str, complex]) -> Form:
    """Return the list of coordinates (seznam souřadnic). See `coordinate_rows` for `surveyed`."""
    columns = {"Číslo bodu": TEXT, "Y": DECIMALS, "X": DECIMALS, "Kód kvality": WHOLE}
    points = listed.coordinate_rows(plan, surveyed)
    axes = "YX" if any(row.surveyed for row in points) else ""
    columns.update({f"Souřadnice určené měřením: {axis}": DECIMALS for axis in axes})
    columns["Poznámka"] = TEXT
    rows: list[list[Cell]] = []
    for row in points:
        point, place = row.corner.point, row.surveyed
        measured = [place.imag, place.real] if place else [None] * len(axes)
        rows.append([row.number, point.y, point.x, point.quality, *measured, row.note])
    gone = [short_number(corner, plan) for corner in plan.corners if corner.state == CANCELLED]
    notes = []
    if any(gone):
        notes.append(f"Body, které už neleží na hranici parcel: {', '.join(filter(None, gone))}.")
    return Form("Souřadnice", COORDINATES, columns, rows, notes)


def soil_statement(plan: Plan) -> Form:
    """Return the table of each new parcel's soil units. It has no rows if none has a code."""
    columns = {"Parcelní číslo": TEXT, "Kód BPEJ": TEXT, "Výměra (ha a m²)": HECTARES}
    return Form("BPEJ", SOILS, columns, [list(row) for row in listed.soil_rows(plan)])


def burdened_areas(plan: Plan, sheets: TitleSheets) -> Form:
    """Return what each easement takes of each parcel. The plan itself must not say that (17.20)."""
    columns = {
        "Parcelní číslo": TEXT,
        "Věcné břemeno": TEXT,
        "Číslo listu vlastnictví": TEXT,
        "Druh pozemku, způsob využití": TEXT,
        "Výměra parcely (m²)": WHOLE,
        "Výměra břemene ze souřadnic (m²)": DECIMALS,
        "Výměra břemene zaokrouhlená (m²)": WHOLE,
    }
    parcels = {part.parcel.number: part.parcel for e in plan.easements for part in e.parts}
    areas: dict[tuple[str, str], float] = {}
    for easement in plan.easements:
        for part in easement.parts:
            key = part.parcel.number, easement.letter
            areas[key] = areas.get(key, 0.0) + abs(part.area)
    rows: list[list[Cell]] = []
    sums = [0.0, 0.0]
    for number, letter in sorted(areas, key=lambda key: (listed.parcel_order(key[0]), key[1])):
        parcel = parcels[number]
        figures = [float(fixed(areas[number, letter], decimals)) for decimals in (2, 0)]
        sums = [total + figure for total, figure in zip(sums, figures)]
        land = ", ".join(listed.land_words(parcel))
        sheet = listed.title_sheet(parcel, sheets)
        rows.append([number, letter, sheet, land, parcel.registered, *figures])
    if rows:
        rows.append(["Celkem", *[None] * 4, *sums])
    note = (
        "Tabulka není součástí geometrického plánu ani záznamu podrobného měření změn. Poslední "
        "řádek je součtem hodnot nad ním."
    )
    return Form("Břemena", "Výměry rozsahu věcného břemene", columns, rows, [note])


def _stated(row: StatementRow) -> list[Cell]:
    before: list[Cell] = [None] * 3
    after: list[Cell] = [None] * 5
    if row.old:
        before = [row.old.parcel.number, row.old.area, ", ".join(listed.land_words(row.old.parcel))]
    if row.new:
        parcel, land = row.new.parcel, ", ".join(listed.land_words(row.new.parcel))
        after = [parcel.number, row.new.final, land, parcel.building, parcel.area_code]
    return [*before, *after, *_compared(row.compared or ComparedPart("", ""))]


def _compared(source: ComparedPart) -> list[Cell]:
    return [source.number, source.title_sheet, source.area, source.letters]


def _printed(cell: Cell, kind: str) -> str:
    if cell is None or isinstance(cell, str):
        return cell or ""
    if kind == HECTARES:
        return "\u00a0".join(filter(None, listed.area_cells(cell)))
    return fixed(cell, 2 if kind == DECIMALS or cell % 1 else 0).replace(".", ",")
