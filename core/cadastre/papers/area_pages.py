"""The computation of areas in its form of 12 columns (výpočet výměr, annex point 16.22)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...drawing.cells import PT, THICK, THIN, Beside, Piece, Stacked, TextCell, Words
from ...drawing.flow import PageFlow
from ...drawing.page import BLACK, CENTRE, LEFT, RED, RIGHT, PaperPage, TextWidth
from ..plan.model import Plan
from . import rows as listed
from .pieces import (
    CAPTION,
    ROW,
    VALUE,
    PaperHead,
    area_heading,
    area_value,
    heading,
    marked_area,
    page_words,
    room,
    value,
)
from .rows import AreaNote, AreaRow, area_cells
from .tables import AREAS

_WIDTHS = (10, 14, 21, 9, 14, 10, 21, 9, 21, 20, 20, 20)
_RULES = (THICK, THIN, THICK, *[THIN] * 5, THICK, THICK, THICK)
_OF_AREAS = (3, 7, 9, 10, 11, 12)
_HEAD = 7 * PT


def area_pages(plan: Plan, head: PaperHead, measure: TextWidth) -> list[PaperPage]:
    """Return the pages, whose frame runs to the foot of each."""
    flow = PageFlow(measure, side=10.5, top=20, bottom=17)
    flow.table(_head(), _rows(plan, head), filler=_row({}))

    def title(number: int, count: int) -> Piece:
        words = Words(page_words(number, count) if count > 1 else "", CAPTION, RIGHT)
        return Beside(
            (25, 139, 25), [room(0), heading(AREAS, 0, 12 * PT, True), TextCell(words)], 0
        )

    flow.head_pages(title)
    return flow.pages


def _head() -> Piece:
    def over(text: str, first: int, *pieces: Piece) -> Piece:
        widths = _WIDTHS[first - 1 : first - 1 + len(pieces)]
        return Stacked([heading(text, 5 if first > 3 else 9, _HEAD), Beside(widths, pieces)])

    code = heading("kód způs. určení výměry", 14)
    computed = [
        over("Číslo", 4, heading("listu mapy", 0, _HEAD), heading("parcelní", 0, _HEAD)),
        over("1. výpočet", 6, code, area_heading("Výměra")),
        over("2. výpočet", 8, code, area_heading("Výměra")),
        *map(area_heading, ("Průměr", "Vyrovnání výměry", "Konečná výměra")),
    ]
    widths = (*(sum(_WIDTHS[at : at + 2]) for at in (3, 5, 7)), *_WIDTHS[9:])
    rules = (THIN, THIN, THICK, THICK, THICK)
    groups = [
        heading("Číslo skupiny"),
        over(
            "Dané parcely\nnebo skupiny",
            2,
            heading("Číslo parcely", 0, _HEAD),
            area_heading("Výměra"),
        ),
        Stacked([heading("Počítané výměry", 9, _HEAD), Beside(widths, computed, rules)]),
    ]
    numbers = Beside(_WIDTHS, [heading(str(at), 5, _HEAD) for at in range(1, 13)], _RULES)
    return Stacked([Beside((10, sum(_WIDTHS[1:3]), sum(_WIDTHS[3:])), groups, THICK), numbers])


def _rows(plan: Plan, head: PaperHead) -> Iterator[Piece]:
    details, notes = head.details, listed.area_notes(plan)
    facts = (
        f"č. zakázky: {head.number}",
        f"k. ú.: {details.cadastral_area or head.area}",
        f"List katastrální mapy: {details.sheet}",
    )
    yield Stacked([Beside((54, 54, 81), [TextCell(Words(f), least=8) for f in facts], 0), room(0)])
    rows = listed.area_rows(plan)
    joined = {new.parcel.number for new in plan.new if new.parts[1:]}
    first_joined = next((row for row in rows if row.name in joined), None)
    for row in rows:
        if row is first_joined:
            yield _row({})
            yield Stacked([room(0), value("Nové parcely složené z dílů:", LEFT), room(0)])
        elif row.group:
            yield _row({})
        yield _computed(row)
        for note in (note for note in notes if _marks(note, row, plan)):
            yield _row({2: value(note.mark), 3: _bracketed(note.size)})
    before, after = listed.totals(plan)
    yield _row({})
    sign = "-" if plan.difference < 0 else "+" if plan.difference else ""
    sums = (
        ("-", before, "dosavadní stav"),
        ("+", after, "nový stav"),
        (sign, abs(plan.difference), "rozdíl"),
    )
    for mark, area, words in sums:
        cells = [value(""), value(mark), marked_area(area), value(words, LEFT)]
        line = Beside((*_WIDTHS[:3], sum(_WIDTHS[3:])), cells, _RULES[:3])
        yield line if words == "nový stav" else Stacked([room(0), line])
    texts = [*map(str, notes), *listed.closure_notes(plan)]
    yield Stacked([room(0), room(1)])
    yield from (TextCell(Words(text)) for text in texts)
    yield Stacked([room(1), room(0)])


def _marks(note: AreaNote, row: AreaRow, plan: Plan) -> bool:
    """Return whether the note's difference stands under this row, which it does only once."""
    first = note.parcels[0]
    return first is row.old or (
        first in plan.new and row.is_parcel and row.name == first.parcel.number
    )


def _computed(row: AreaRow) -> Piece:
    name = TextCell(
        Words(row.name.replace(" (", "\n("), VALUE, CENTRE, is_one_line=True), least=ROW, pad=0.6
    )
    cells: dict[int, Piece] = {1: value(row.group), 5: name, 10: marked_area(row.final - row.share)}
    if row.old:
        cells.update({2: value(row.old.parcel.number), 3: marked_area(row.old.area)})
    if row.is_kept:
        words = listed.WHOLE_PARCEL if row.old else "součet"
        cells[7] = area_value([words, "", ""])
        cells.update(
            {
                8: value(f"({'' if row.code is None else row.code}"),
                9: _closed(area_cells(row.computed)),
            }
        )
    else:
        cells.update({6: value(row.code), 7: marked_area(row.computed)})
    if row.share:
        cells[11] = area_value(_signed(row.share))
    cells[12] = area_value(area_cells(row.final), RED if row.is_parcel else BLACK, row.is_parcel)
    return _row(cells)


def _signed(area: int) -> list[str]:
    cells = area_cells(abs(area))
    first = next(at for at, text in enumerate(cells) if text)
    cells[first] = ("-" if area < 0 else "+") + cells[first]
    return cells


def _bracketed(area: int) -> Piece:
    hectares, *rest = _signed(area)
    return _closed([f"({hectares}", *rest])


def _closed(cells: list[str]) -> Piece:
    return area_value([*cells[:2], f"{cells[2]})"])


def _row(cells: Mapping[int, Piece]) -> Piece:
    """Return a row from the cells that are not empty, by the numbers of their columns."""
    empty = {at: marked_area(None) if at in _OF_AREAS else value("") for at in range(1, 13)}
    return Beside(_WIDTHS, list({**empty, **cells}.values()), _RULES)
