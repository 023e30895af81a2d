"""The title block of the survey record (popisové pole, annex points 16.7 and 16.8)."""

from __future__ import annotations

from collections.abc import Sequence

from ...drawing.cells import PT, TOP, Beside, Framed, Piece, Stacked, TextCell, Words
from ...drawing.flow import PageFlow
from ...drawing.page import CENTRE, RIGHT, PaperPage, TextWidth
from .details import date_in_words
from .pieces import VALUE, PaperHead, captioned, room
from .purposes import as_reason

# 16.8 prescribes this word for word.
_INFORMED = (
    "S průběhem a označením nových navrhovaných nebo změněných hranic byl v terénu seznámen:"
)
_ENTRY, _LABEL = 9 * PT, 7.5 * PT
_COLUMNS = (58.5, 77.5, 45)


def record_title_pages(
    head: PaperHead, parcels: Sequence[str], attachments: Sequence[str], measure: TextWidth
) -> list[PaperPage]:
    """Return the page with the changed `parcels`, and a line for each of the `attachments`."""
    flow, details = PageFlow(measure, side=14.5), head.details
    title = TextCell(Words("ZÁZNAM PODROBNÉHO MĚŘENÍ ZMĚN", 12 * PT, CENTRE, True), least=9)
    year = TextCell(Words(f"Rok: {head.year}", _ENTRY, RIGHT, True))
    flow.add(Beside((25, 131, 25), [room(0), title, year], 0))
    flow.add(Framed(_block(head, parcels), 0.25))
    flow.at_foot(_verification(head))
    flow.gap(3)
    reason = Words("Důvod změny:", _ENTRY, is_bold=True), Words(as_reason(head.purpose), _ENTRY)
    informed = Words(_INFORMED, VALUE), Words(details.informed, _ENTRY)
    cells = [TextCell(*texts, least=24, level=TOP) for texts in (reason, (), informed)]
    flow.add(Beside((92, 6, 83), cells, 0))
    for caption, lines in (
        ("Seznam příloh:", attachments or ["bez příloh"]),
        ("Upozornění na podnět k opravě:", details.correction.splitlines()),
    ):
        if lines:
            flow.gap(4)
            flow.add(TextCell(Words(caption, _ENTRY, is_bold=True)))
        for line in lines:
            flow.add(TextCell(Words(line, _ENTRY)))
    return flow.pages


def _block(head: PaperHead, parcels: Sequence[str]) -> Piece:
    details = head.details
    places = {
        "Katastrální úřad pro": details.office,
        "Katastrální pracoviště": details.workplace,
        "Obec": details.municipality,
        "Katastrální území": details.cadastral_area,
    }
    top = [
        _entry("Vyhotovitel", details.maker, 26.5),
        Stacked([_line(caption, text, 6.6) for caption, text in places.items()]),
        captioned("Číslo záznamu", Words(str(head.record or ""), 24 * PT, CENTRE), 0, _LABEL),
    ]
    middle = [
        _entry("Číslo geometrického plánu (zakázky)", head.number, 8.5),
        _entry("Číslo kat. území", head.area),
        _entry("List katastrální mapy", details.sheet),
    ]
    bottom = [
        _entry("Vyhotovila odborně způsobilá osoba", details.surveyor, 9),
        _entry("Změnou dotčené parcely č.", ", ".join(p.replace(" ", "\u00a0") for p in parcels)),
    ]
    return Stacked([Beside(_COLUMNS, top), Beside(_COLUMNS, middle), Beside((91, 90), bottom)])


def _verification(head: PaperHead) -> Piece:
    details = head.details
    lines = [
        _line("Ověřil:", details.verifier),
        _line("Dne:", date_in_words(details.verified_on)),
        _line("Číslo ověření:", details.verification_number),
        TextCell(Words(details.formula, VALUE), least=5),
        room(16),
    ]
    return Beside((98, 83), [room(0), Stacked(lines, 0)], 0)


def _entry(caption: str, text: str, least: float = 0.0) -> Piece:
    return captioned(caption, Words(text, _ENTRY, CENTRE), least, _LABEL)


def _line(caption: str, text: str, least: float = 4.5) -> Piece:
    cells = [TextCell(Words(caption, _LABEL), least=least), TextCell(Words(text, _ENTRY))]
    return Beside((31, 46.5), cells, 0)
