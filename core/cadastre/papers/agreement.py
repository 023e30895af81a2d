"""The owners' agreement on a refined boundary (souhlasné prohlášení, § 35(2) of the decree).

Its rows for people stay empty. They fill them in by hand, so nothing of theirs is stored.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ...drawing.cells import PT, THIN, Beside, Piece, TextCell, Words
from ...drawing.flow import PageFlow
from ...drawing.page import CENTRE, RIGHT, PaperPage, TextWidth
from ..plan.corners import NEW, Corner
from ..plan.forms import short_number
from ..plan.model import Plan
from .details import date_in_words
from .pieces import CAPTION, PaperHead, page_words
from .rows import parcel_order

_SIZE = 9 * PT
_BLANK = "." * 28
_LEAST_OWNERS = 4


def agreement_pages(plan: Plan, head: PaperHead, measure: TextWidth) -> list[PaperPage]:
    """Return the form, with the parcels that meet at each refined point and a row for each owner
    that there may be."""
    flow, details = PageFlow(measure, side=22, top=14), head.details
    meetings: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for refinement in plan.refinements:
        parcels = tuple(sorted(refinement.parcels, key=parcel_order))
        meetings[parcels].append(short_number(Corner(refinement.new, NEW), plan))
    owners = max(len({number for parcels in meetings for number in parcels}), _LEAST_OWNERS)

    def say(text: str) -> None:
        flow.gap(1.8)
        flow.paragraph(Words(text, _SIZE))

    def table(widths: Sequence[float], *texts: Sequence[str], least: float = 7.0) -> None:
        flow.gap(1.5)
        rows = [_row(widths, row, least) for row in texts[1:]]
        flow.table(_row(widths, texts[0], 0, True), rows, frame=THIN, rule=THIN)

    title = "SOUHLASNÉ PROHLÁŠENÍ\nO SHODĚ NA PRŮBĚHU HRANIC POZEMKŮ"
    flow.paragraph(Words(title, 11 * PT, CENTRE, True))
    say("Vlastníci nebo oprávnění z dalších práv k sousedícím pozemkům (dále jen „vlastníci“):")
    people = (
        "jméno a příjmení fyzické osoby nebo název právnické osoby",
        "adresa místa trvalého pobytu nebo adresa sídla",
        "identifikační číslo osoby (vyplní vlastník rukou)",
        "pozemek p. č.",
    )
    table((46, 45, 41, 29), people, *[[""] * 4] * owners)
    say("prohlašují, že se shodli na průběhu hranice, popřípadě její části, mezi pozemky:")
    area = details.cadastral_area or head.area
    lines = [(", ".join(parcels), area, ", ".join(points)) for parcels, points in meetings.items()]
    table(
        (41, 60, 60),
        ("parcelní číslo", "v katastrálním území", "procházející po bodech číslo"),
        *lines,
        least=0,
    )
    day = date_in_words(details.marked_on) or _BLANK
    say(
        f"Hranice byly v terénu označeny a zaměřeny dne {day}"
        f" (vyhotovitel: {details.firm or _BLANK}). Jejich dohodnutý průběh vyznačuje geometrický "
        f"plán č. {head.number or _BLANK}, který bude neoddělitelnou součástí tohoto prohlášení."
    )
    say(
        "Podle tohoto prohlášení se do katastru nemovitostí zapíše zpřesněné geometrické a "
        "polohové určení pozemků, popřípadě i zpřesněné výměry parcel, které mu odpovídají."
    )
    say(
        "Vlastníci prohlašují, že tyto hranice nebyly jimi měněny, nejsou sporné ani nebyly "
        "zpochybněny, a že chtějí, aby byly v katastru nemovitostí evidovány tak, jak byly "
        "zaměřeny."
    )
    flow.gap(2)
    say(f"V {_BLANK} dne {_BLANK}")
    flow.keep(30)
    say("Podpisy vlastníků:")
    signatures = "Vlastník", "Podpis", "Totožnost vlastníků byla zjištěna na základě *)"
    table((62, 46, 53), signatures, *[[""] * 3] * owners)
    flow.keep(38)
    say(f"*) Vyplní rukou {details.verifier_title}, pokud totožnost vlastníků sám zjistil.")
    say(
        "Ověřovatel geometrického plánu potvrzuje, že podle uvedených dokladů zjistil totožnost "
        "vlastníků pozemků, jejichž geometrické a polohové určení se zpřesňuje."
    )
    say(f"Číslo ověření výsledku zeměměřické činnosti: {_BLANK}")
    say(f"Dne: {_BLANK}   Ověřovatel (podpis a razítko): {details.verifier} {_BLANK}")
    if len(flow.pages) > 1:
        flow.head_pages(lambda *page: TextCell(Words(page_words(*page), CAPTION, RIGHT)))
    return flow.pages


def _row(
    widths: Sequence[float], texts: Sequence[str], least: float, is_bold: bool = False
) -> Piece:
    size = 8 * PT if is_bold else _SIZE
    cells = [TextCell(Words(text, size, is_bold=is_bold), least=least, pad=1.2) for text in texts]
    return Beside(widths, cells)
