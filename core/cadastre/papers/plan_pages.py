"""The pages of the plan that are not its drawing: the tables, the list and the title block."""

from __future__ import annotations

from collections.abc import Sequence

from ...drawing.cells import PT, THICK, TOP, Beside, Framed, Piece, Stacked, TextCell, Words
from ...drawing.flow import PageFlow
from ...drawing.page import BLACK, CENTRE, LEFT, RIGHT, PaperPage, TextWidth
from ...plane.rounding import fixed
from ..plan.corners import NEW
from ..plan.model import Plan
from .details import PaperDetails, date_in_words
from .pieces import CAPTION, VALUE, PaperHead, captioned, heading, labelled, page_words, room
from .rows import CoordinateRow
from .statement import add_soils, add_statement
from .tables import COORDINATES

# Annex points 17.5 and 17.23 of decree 357/2013 Sb. prescribe these word for word.
REFINING_NOTE = (
    "Zpřesnění geometrického a polohového určení pozemků podle § 50 odst. 1 písm. a) katastrálního "
    "zákona navržené v tomto geometrickém plánu lze v katastru nemovitostí provést jen na základě "
    "souhlasného prohlášení."
)
FITTING_NOTE = (
    "Souřadnice bodů na dosavadní hranici pozemku určené měřením v terénu budou pro zápis do "
    "katastru nemovitostí upraveny podle dosavadního určení hranice lomovými body s kódem "
    "charakteristiky kvality souřadnic vyšším než 3. Důvodem je nerealizované zpřesnění této "
    "hranice, ke kterému je nutné doložit listinu prokazující shodu vlastníků na jejím průběhu "
    "[§ 50 odst. 1 písm. a) katastrálního zákona]."
)
_SHOWN = (
    "Dosavadním vlastníkům pozemků byla poskytnuta možnost seznámit se v terénu s průběhem "
    "navrhovaných nových hranic, které byly označeny předepsaným způsobem:"
)
_COPY = (
    "Tento stejnopis odpovídá geometrickému plánu v elektronické podobě uloženému v dokumentaci "
    "katastrálního úřadu."
)
_FINE = 5.5 * PT
_KEPT_WHOLE = 200.0  # millimetres; a shorter list moves to the next page rather than part


def plan_pages(
    plan: Plan, head: PaperHead, points: Sequence[CoordinateRow], measure: TextWidth
) -> list[PaperPage]:
    """Return the first page with the title block at its foot, and as many as the tables need."""
    flow = PageFlow(measure)
    has_notes = any(row.corner.point.note for row in points if row.corner.state == NEW)
    marks = head.details.marks or ("viz seznam souřadnic" if has_notes else "")
    flow.at_foot(_title_block(head, marks))
    notes = [REFINING_NOTE if plan.refinements else "", head.details.correction]
    flow.at_foot(Stacked([room(2), TextCell(*map(Words, notes), pad=0), room(0.8)], 0))
    add_statement(flow, plan, head.details.sheets_of_parcels)
    add_soils(flow, plan)
    _add_coordinates(flow, head, points)
    if len(flow.pages) > 1:
        flow.head_pages(lambda number, count: _page_head(head, number, count))
    return flow.pages


def _page_head(head: PaperHead, number: int, count: int) -> Piece:
    words = f"Geometrický plán {head.number}, tabulky: {page_words(number, count).lower()}"
    return TextCell(Words(words.replace(" ,", ","), CAPTION, RIGHT, is_one_line=True), pad=0)


def _add_coordinates(flow: PageFlow, head: PaperHead, points: Sequence[CoordinateRow]) -> None:
    """The list is plain text without a frame (17.22)."""
    if not points:
        return
    measured = (22, 22) if any(row.surveyed for row in points) else ()
    widths = (26, 22, 22, 14, *measured, 102 - sum(measured))

    def line(*texts: object) -> Piece:
        *figures, note = ("" if text is None else str(text) for text in texts)
        cells = [TextCell(Words(text, VALUE, RIGHT, is_one_line=True), pad=0.3) for text in figures]
        return Beside(
            widths,
            [*cells, Beside((4, widths[-1] - 4), [room(0), TextCell(Words(note), pad=0.3)], 0)],
            0,
        )

    def place(spot: complex | None) -> list[str]:
        return [fixed(spot.imag, 2), fixed(spot.real, 2)] if spot else ["" for _ in measured]

    kinds = ["", "Souřadnice pro zápis do KN", "Souřadnice určené měřením" if measured else "", ""]
    top: list[Piece] = [
        TextCell(Words(COORDINATES, 9 * PT, is_bold=True), pad=0.3),
        Beside((32, 52, 50, 52), [heading(text, 0, VALUE) for text in kinds], 0),
        line("Číslo bodu", "Y", "X", "Kód kv.", *"YX"[: len(measured)], "Poznámka"),
    ]
    rows: list[Piece] = []
    if head.area_words:
        rows.append(TextCell(Words(f"k. ú. {head.area_words}"), pad=0.3))
    for row in points:
        point = row.corner.point
        rows.append(
            line(row.number, *place(point.place), point.quality, *place(row.surveyed), row.note)
        )
    flow.gap(7)
    whole = Stacked([*top, *rows]).height(flow.width, flow.measure)
    flow.keep(whole if whole < _KEPT_WHOLE else 0)
    flow.table(Stacked(top, 0), rows, frame=0)
    if any(row.surveyed and row.corner.state == NEW for row in points):
        flow.gap(2)
        flow.add(TextCell(Words(FITTING_NOTE), pad=0))


def _title_block(head: PaperHead, marks: str) -> Piece:
    """The block of 17.2. Its upper and lower half grow apart, so that their rules run through."""
    details = head.details
    title = Words("GEOMETRICKÝ PLÁN\npro", 12 * PT, is_bold=True)
    own = _verification("Geometrický plán", details, details, details.formula)
    pairs = zip(own, _verification("Stejnopis", details, PaperDetails(), _COPY))
    purpose = TextCell(title, Words(head.purpose), least=29, level=TOP, pad=1.8)
    upper = Beside((54, 134), [purpose, Stacked([Beside((1, 1), pair) for pair in pairs])])
    facts = [
        labelled("Vyhotovitel:", details.maker, least=13),
        labelled("Číslo plánu:", head.number),
        labelled("Okres:", details.district),
        labelled("Obec:", details.municipality),
        labelled("Kat. území:", details.cadastral_area or head.area),
        labelled("Mapový list:", details.sheet),
        captioned(_SHOWN, Words(marks, VALUE, CENTRE), 12, _FINE),
    ]
    stamps = (
        "Katastrální úřad souhlasí s očíslováním parcel.",
        "Ověření stejnopisu geometrického plánu v listinné podobě.",
    )
    lower: list[Piece] = [
        Stacked(facts),
        *(TextCell(Words(s, CAPTION, CENTRE, True, is_one_line=True), level=TOP) for s in stamps),
    ]
    return Framed(Stacked([upper, Beside((54, 67, 67), lower)]), THICK)


def _verification(
    what: str, captions: PaperDetails, filled: PaperDetails, formula: str
) -> list[Piece]:
    title = Words(f"{what} ověřil {captions.verifier_title}:", CAPTION, CENTRE, True, BLACK, True)
    day = labelled("Dne:", date_in_words(filled.verified_on), 0.2, 6.5)
    return [
        TextCell(title, least=4.5),
        labelled("Jméno, příjmení:", filled.verifier, 0.3, 6),
        labelled(captions.register_caption, filled.verifier_number, 0.64, 6.5),
        Beside((39, 28), [day, labelled("Číslo:", filled.verification_number, 0.28)], 0),
        TextCell(Words(formula, _FINE, LEFT), least=5.5),
    ]
