"""The plan's two statements in their forms: of the old and the new state, and of soil units."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from ...drawing.cells import PT, THICK, THIN, Beside, Piece, Stacked, TextCell, Words
from ...drawing.flow import PageFlow
from ...drawing.page import CENTRE, LEFT
from ..parcels import Parcel
from ..plan.model import Plan
from . import rows as listed
from .pieces import ROW, VALUE, area_heading, heading, marked_area, room, value
from .rows import ComparedPart, StatementRow, TitleSheets, land_words
from .tables import SOILS, STATEMENT

_OLD = (12.5, 21.5, 14.5)
_NEW = (*_OLD, 14.5, 8)
_COMPARED = (12, 12.5, 10.5, 21.5, 10)
_GROUPS = (sum(_OLD), sum(_NEW), sum(_COMPARED))
_SOIL = (18, 18, 15, 25, 17)
_SMALL = 5.5 * PT
_NOTHING = ComparedPart("", "")


def add_statement(flow: PageFlow, plan: Plan, sheets: TitleSheets) -> None:
    """Add the statement of the old and the new state (17.15), with its notes under it."""
    flow.table(_statement_head(), _statement_rows(plan, sheets))
    for note in listed.area_notes(plan):
        flow.gap(1.5)
        flow.paragraph(Words(str(note)))


def add_soils(flow: PageFlow, plan: Plan) -> None:
    """Add the BPEJ table (17.27), if a parcel has a code. Its rows run down the left half, and
    then down the right one, page by page."""
    rows, head = listed.soil_rows(plan), _soil_head()
    head_height = head.height(flow.width, flow.measure)
    row_height = _soil_row(("1", "1", 1)).height(flow.width / 2, flow.measure)
    while rows:
        flow.gap(7)
        flow.keep(head_height + 2 * ROW)
        fitting = int((flow.room - head_height) / row_height)
        count = min(max(fitting, 1), (len(rows) + 1) // 2)
        left, right, rows = rows[:count], rows[count : 2 * count], rows[2 * count :]
        halves = (list(map(_soil_row, pair)) for pair in zip_longest(left, right))
        flow.table(head, [Beside((1, 1), pair, THICK) for pair in halves], rule=THIN)


def _statement_head() -> Piece:
    def parcel() -> list[Piece]:
        land = Stacked(
            [heading("Druh pozemku", 7.5, _SMALL), heading("Způsob využití", 7.5, _SMALL)]
        )
        return [
            heading("Označení pozemku parc. číslem", 0, _SMALL),
            area_heading("Výměra parcely"),
            land,
        ]

    building = Stacked([heading("Typ stavby", 7.5, _SMALL), heading("Způsob využití", 7.5, _SMALL)])
    registers = [
        heading(text, 0, _SMALL) for text in ("katastru nemovitostí", "dřívější poz. evidenci")
    ]
    source = Stacked(
        [
            heading("Díl přechází z pozemku označeného v", 0, _SMALL),
            Beside(_COMPARED[:2], registers),
        ]
    )
    compared = Beside(
        (sum(_COMPARED[:2]), *_COMPARED[2:]),
        [
            source,
            heading("Číslo listu vlastnictví", 0, _SMALL),
            area_heading("Výměra dílu"),
            heading("Označení dílu", 0, _SMALL),
        ],
    )
    columns: list[Piece] = [
        Beside(_OLD, parcel()),
        Beside(_NEW, [*parcel(), building, heading("Způs. určení výměr", 0, _SMALL)]),
        Stacked([heading("Porovnání se stavem evidence právních vztahů"), compared]),
    ]
    states = [heading(text, 4.5, VALUE, True) for text in ("Dosavadní stav", "Nový stav")]
    return Stacked(
        [
            heading(STATEMENT.upper(), 4.5, VALUE, True),
            Beside((_GROUPS[0], sum(_GROUPS[1:])), states, THICK),
            Beside(_GROUPS, columns, THICK),
        ],
        THICK,
    )


def _statement_rows(plan: Plan, sheets: TitleSheets) -> Iterator[Piece]:
    marks: dict[object, str] = {}
    for note in listed.area_notes(plan):
        marks.update({parcel: marks.get(parcel, "") + note.mark for parcel in note.parcels})
    rows = listed.statement_rows(plan, sheets)
    yield from (_parcel_row(row, marks) for row in rows)
    if rows:
        before, after = listed.totals(plan)
        yield Stacked([room(0), _row(_state("", before), _state("", after))])
        if plan.easements:
            yield Stacked([room(0), value("Věcné břemeno:", LEFT), room(0)], (THICK, THIN))
    for number, is_new, sources in listed.burdened_rows(plan, sheets):
        for at, source in enumerate(sources):
            states = [_state("" if at else number), _state("")]
            yield _row(states[is_new], states[not is_new], compared=source)


def _parcel_row(row: StatementRow, marks: dict[object, str]) -> Piece:
    """A note's mark stands in the cell of hectares, or in a row below if that is taken."""
    states, below = [], []
    areas = row.old.area if row.old else None, row.new.final if row.new else None
    for land, area in zip((row.old, row.new), areas):
        mark = marks.get(land, "")
        is_free = not listed.area_cells(area)[0]
        parcel = land.parcel if land else None
        states.append(
            _state(parcel.number if parcel else "", area, parcel, mark if is_free else "")
        )
        below.append("" if is_free else mark)
    building, code = (row.new.parcel.building, row.new.parcel.area_code) if row.new else ("", None)
    compared = _NOTHING if row.is_remainder else row.compared or _NOTHING
    line = _row(states[0], states[1], building, code, compared)
    if not any(below):
        return line
    return Stacked([line, _row(_state("", mark=below[0]), _state("", mark=below[1]))], 0)


def _state(
    number: str, area: int | None = None, parcel: Parcel | None = None, mark: str = ""
) -> list[Piece]:
    return [value(number), marked_area(area, mark), _over(land_words(parcel) if parcel else [])]


def _row(
    before: list[Piece],
    after: list[Piece],
    building: str = "",
    code: int | None = None,
    compared: ComparedPart = _NOTHING,
) -> Piece:
    sources: list[Piece] = [value(compared.number), value(""), value(compared.title_sheet)]
    sources += [marked_area(compared.area), value(compared.letters)]
    new = Beside(_NEW, [*after, _over(building.split(", ", 1)), value(code)])
    return Beside(_GROUPS, [Beside(_OLD, before), new, Beside(_COMPARED, sources)], THICK)


def _over(words: Sequence[str]) -> Piece:
    """Set a kind over its use, with a short rule between them."""
    if len(words) < 2:
        return value("".join(words))
    lines = [Words(text, 6 * PT, CENTRE, is_one_line=True) for text in words]
    return Beside(
        (0.4, 13.7, 0.4),
        [room(0), Stacked([TextCell(w, least=3, pad=0) for w in lines]), room(0)],
        0,
    )


def _soil_head() -> Piece:
    registers = [heading("katastru nemovitostí", 8), heading("zjednodušené evidence")]
    numbers = Stacked([heading("Parcelní číslo podle", ROW, VALUE), Beside(_SOIL[:2], registers)])
    others: list[Piece] = [heading("Kód\nBPEJ", 0, VALUE), area_heading("Výměra")]
    others.append(heading("BPEJ na dílu parcely", 0, VALUE))
    half = Beside((sum(_SOIL[:2]), *_SOIL[2:]), [numbers, *others])
    words = Words(f"{SOILS} k parcelám nového stavu", 11 * PT, CENTRE, True, is_one_line=True)
    title = TextCell(words, least=10)
    return Stacked([title, Beside((1, 1), [half, half], THICK)], THICK)


def _soil_row(row: tuple[str, str, int] | None) -> Piece:
    number, code, area = row or ("", "", None)
    return Beside(_SOIL, [value(number), value(""), value(code), marked_area(area), value("")])
