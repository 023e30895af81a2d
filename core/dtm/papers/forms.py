"""The title block and the technical report of a change of the technical map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ...cadastre.file_verdict import FileVerdict
from ...cadastre.papers.details import PaperDetails, date_in_words
from ...cadastre.papers.pieces import captioned, heading, page_words, value
from ...drawing.cells import PT, THIN, Beside, Framed, Piece, Stacked, TextCell, Words
from ...drawing.flow import PageFlow
from ...drawing.page import CENTRE, LEFT, RIGHT, PaperPage, TextWidth
from ...plane.rounding import fixed
from .. import records as r
from ..catalogue import DtmCatalogue
from ..records import DtmContents, DtmRecord
from . import identical
from .identical import SurveyFit, fit_of, number_of
from .listing import surveyors_values

TITLE_BLOCK, SKETCH, REPORT, LISTING, CHANGE = (
    "_PP.pdf",
    "_MN.pdf",
    "_TZ.pdf",
    "_SS.txt",
    ".jvf.xml",
)
PART_TITLES = {
    TITLE_BLOCK: "Popisové pole",
    SKETCH: "Měřický náčrt",
    REPORT: "Technická zpráva",
    LISTING: "Seznam souřadnic",
    CHANGE: "Soubor změnových údajů",
}
_TITLE = "Geodetický podklad pro vedení digitální technické mapy"
_TEXT, _LABEL, _SIDE = 9.5 * PT, 7 * PT, 18.0
_OPERATIONS = (r.INSERT, r.UPDATE, r.DELETE)


@dataclass(frozen=True)
class DtmSubmission:
    """What the papers are made from. `name` starts the name of each file, `state` is the map before
    the change, and `method` has the surveyor's own words on instruments and methods."""

    name: str
    change: DtmContents
    state: Sequence[DtmRecord]
    catalogue: DtmCatalogue
    verdict: FileVerdict
    details: PaperDetails
    method: str = ""

    @cached_property
    def fit(self) -> SurveyFit:
        """The test on its identical points."""
        return fit_of(self.change.records, self.state)

    def detail(self, key: str) -> str:
        """Return a detail of the change file by JVF's name, with a date in Czech words."""
        text = self.change.submission.get(key, "")
        return date_in_words(text) if key.startswith("Datum") else text


def title_block_pages(submission: DtmSubmission, measure: TextWidth) -> list[PaperPage]:
    """Return the title block, with the list of the files that are attached to it."""
    flow = PageFlow(measure, _SIDE, 18)
    title = TextCell(Words(_TITLE.upper(), 12 * PT, CENTRE, True), least=14)
    flow.add(Framed(Stacked([title, *_block(submission), _verification(submission)])))
    _section(flow, "Přílohy")
    parts = [(part, submission.name + end) for end, part in PART_TITLES.items()]
    _table(flow, (1, 2), ("Část", "Soubor"), parts[1:], lefts=2)
    return flow.pages


def sketch_head(submission: DtmSubmission) -> Piece:
    """Return the short title block that stands over the sketch."""
    title = TextCell(
        Words(PART_TITLES[SKETCH].upper(), 12 * PT, CENTRE, True), Words(_TITLE, _LABEL, CENTRE)
    )
    cells = {
        "Název zakázky": submission.detail("NazevZakazky")[:300],
        "Katastrální území": submission.details.cadastral_area[:200],
        "Vyhotovitel": submission.detail("OrganizaceZpracovatele")[:300],
        "Datum měření": submission.detail("DatumMereni"),
    }
    return Framed(Stacked([title, _row(cells, (3, 2, 3, 2))]), 0.25)


def report_pages(submission: DtmSubmission, measure: TextWidth) -> list[PaperPage]:
    """Return the technical report, with the assessment that § 5(4) of the decree demands."""
    flow = PageFlow(measure, _SIDE, 20, 16)
    flow.add(
        TextCell(Words("TECHNICKÁ ZPRÁVA", 14 * PT, CENTRE, True), Words(_TITLE, _TEXT, CENTRE))
    )
    flow.gap(3)
    flow.add(Framed(Stacked(_block(submission)), 0.25))
    _section(flow, "1. Podklady a způsob zaměření")
    _describe_survey(flow, submission)
    _section(flow, "2. Předávané změny")
    _list_changes(flow, submission.change.records)
    _section(flow, "3. Posouzení návaznosti na dosavadní stav")
    _assess(flow, submission.fit)
    flow.keep(70)  # so that the verification does not stand alone on a page
    _section(flow, "4. Kontrola souboru změnových údajů")
    verdict = submission.verdict
    _say(
        flow,
        f"Soubor {submission.name}{CHANGE} byl předběžně zkontrolován při vyhotovení. Počet "
        f"chyb:\u00a0{len(verdict.errors)}, počet varování:\u00a0{len(verdict.warnings)}. "
        "Předběžná kontrola nenahrazuje zkušební kontrolu na portálu kraje a nezaručuje přijetí "
        "souboru. Schéma JVF DTM 1.5.0.2 nebylo při vývoji použitého programu k dispozici a jeho "
        "výstup dosud žádný portál nepřijal.",
    )
    flow.gap(6)
    flow.add(Framed(_verification(submission), 0.25))
    flow.head_pages(
        lambda number, count: Beside(
            (4, 1), [value(submission.name, LEFT), value(page_words(number, count), RIGHT)], 0
        )
    )
    return flow.pages


def _row(cells: dict[str, str], widths: Sequence[float] = (), least: float = 9.0) -> Piece:
    pieces = [captioned(name, Words(text, _TEXT), least, _LABEL) for name, text in cells.items()]
    return Beside(widths or [1 for _ in pieces], pieces)


def _block(submission: DtmSubmission) -> list[Piece]:
    details, detail = submission.details, submission.detail
    maker = "\n".join(filter(None, (detail("OrganizaceZpracovatele"), details.address)))
    places = {"Okres": details.district, "Obec": details.municipality}
    days = {"Datum měření": detail("DatumMereni"), "Datum zpracování": detail("DatumZpracovani")}
    return [
        _row({"Název zakázky": detail("NazevZakazky"), "Označení": submission.name}, (3, 3)),
        *([_row({"Předmět měření": details.purpose})] if details.purpose else []),
        _row({**places, "Katastrální území": details.cadastral_area}),
        _row({"Vyhotovitel": maker, "Zpracovatel": detail("Zpracovatel")}, (2, 1), 13),
        _row({**days, "Souřadnicový a výškový systém": "S-JTSK, Bpv"}),
    ]


def _verification(submission: DtmSubmission) -> Piece:
    details, detail = submission.details, submission.detail
    who = {f"Ověřil {details.verifier_title}": details.verifier}
    who[details.register_caption.rstrip(":")] = detail("AZI")
    when = {"Datum ověření": detail("DatumOvereni"), "Číslo ověření": detail("CisloOvereni")}
    formula = TextCell(Words(details.formula, _TEXT), least=8)
    return Stacked([_row(who), _row(when), formula])


def _section(flow: PageFlow, title: str) -> None:
    flow.gap(5)
    flow.keep(25)
    flow.add(TextCell(Words(title, 11 * PT, is_bold=True), least=7, pad=0))


def _say(flow: PageFlow, text: str, is_bold: bool = False) -> None:
    flow.paragraph(Words(text, _TEXT, is_bold=is_bold))
    flow.gap(1.5)


def _table(
    flow: PageFlow,
    widths: Sequence[float],
    heads: Sequence[str],
    rows: Sequence[Sequence[object]],
    lefts: int = 1,
) -> None:
    """The first `lefts` columns hold words, and the others numbers."""
    head = Beside(widths, [heading(text, 5, _LABEL, True) for text in heads])
    lines = (
        Beside(widths, [value(cell, LEFT if at < lefts else RIGHT) for at, cell in enumerate(row)])
        for row in rows
    )
    flow.table(head, lines, 0.25, THIN)
    flow.gap(3)


def _czech(number: float, decimals: int) -> str:
    return fixed(number, decimals).replace(".", ",")


def _describe_survey(flow: PageFlow, submission: DtmSubmission) -> None:
    text = (
        "Podklad je vyhotoven podle vyhlášky č. 393/2020 Sb., o digitální technické mapě kraje. "
        f"Změny se předávají ve výměnném formátu JVF DTM verze {submission.change.version}."
    )
    _say(flow, text + (" Vycházejí z vydaných údajů mapy." if submission.state else ""))
    if submission.method:
        _say(flow, submission.method)
    keys = (r.POINT_METHOD, r.POSITION_CLASS, r.HEIGHT_CLASS)
    counts = Counter(
        tuple(record.attributes.get(key, "") for key in keys)
        for record in submission.change.records
        if (record.code, record.operation) == (r.DETAIL_POINT, r.INSERT)
    )
    methods = submission.catalogue.attribute(r.POINT_METHOD).values
    rows = [(methods.get(how, how), *rest, n) for (how, *rest), n in sorted(counts.items())]
    heads = ("Způsob pořízení nových podrobných bodů", "Třída přesnosti v poloze")
    if rows:
        _table(flow, (5, 2.4, 2.4, 1.5), (*heads, "Třída přesnosti ve výšce", "Počet bodů"), rows)


def _list_changes(flow: PageFlow, records: Sequence[DtmRecord]) -> None:
    counts = Counter((record.code, record.suffix, record.operation) for record in records)
    names = {(record.code, record.suffix): record.name for record in records}
    rows = [
        (
            name + (" (definiční bod)" if suffix == r.DEFINITION_POINT else ""),
            code,
            *(counts[code, suffix, operation] for operation in _OPERATIONS),
        )
        for (code, suffix), name in sorted(names.items())
    ]
    totals = Counter(record.operation for record in records)
    rows.append(("Celkem", "", *(totals[operation] for operation in _OPERATIONS)))
    _table(
        flow, (6, 2, 1.2, 1.2, 1.2), ("Typ objektu", "Kód", "Nové", "Změněné", "Rušené"), rows, 2
    )


def _assess(flow: PageFlow, fit: SurveyFit) -> None:
    if fit.pairs:
        _say(
            flow,
            "Návaznost je posouzena na identických bodech. Každý je porovnán s nejbližším "
            "podrobným bodem dosavadního stavu. Rozdíly jsou nové zaměření minus mapa, v metrech.",
        )
        _list_pairs(flow, fit)
    if fit.unmatched:
        numbers = ", ".join(map(number_of, fit.unmatched))
        _say(flow, f"K těmto identickým bodům nebyl v dosavadním stavu nalezen bod: {numbers}.")
    outcomes = {
        True: "Výsledek: zaměření nového stavu navazuje na dosavadní stav, mezní hodnoty jsou "
        "dodrženy.",
        False: "Výsledek: mezní hodnoty jsou PŘEKROČENY, návaznost na dosavadní stav není "
        "prokázána.",
        None: "Výsledek: návaznost nebyla posouzena"
        + (" na všech identických bodech." if fit.unmatched else ", chybějí identické body."),
    }
    _say(flow, outcomes[fit.passed], True)


def _list_pairs(flow: PageFlow, fit: SurveyFit) -> None:
    rows = [
        (
            number_of(pair.new),
            *(_czech(v, 2) for point in (pair.old, pair.new) for v in surveyors_values(point)),
            *(_czech(difference, 2) for difference in pair.differences),
            _czech(pair.distance, 3),
            "ano" if pair.is_within else "NE",
        )
        for pair in fit.pairs
    ]
    heads = ("Bod", "Y v mapě", "X v mapě", "Z v mapě", "Y nově", "X nově", "Z nově")
    widths = (13, 17, 19, 15, 17, 19, 14, 10, 10, 10, 11, 14)
    _table(flow, widths, (*heads, "ΔY", "ΔX", "ΔZ", "Δp", "Vyhovuje"), rows)
    s_y, s_x, s_xy, s_h = fit.deviations
    farthest = max(pair.distance for pair in fit.pairs)
    highest = max(abs(pair.differences[2]) for pair in fit.pairs)
    figures = (
        ("Směrodatná odchylka v ose Y, Sy = √(ΣΔY² / 2n)", s_y, None),
        ("Směrodatná odchylka v ose X, Sx = √(ΣΔX² / 2n)", s_x, None),
        ("Směrodatná souřadnicová odchylka Sxy = √((Sx² + Sy²) / 2)", s_xy, identical.MOST_SXY),
        ("Směrodatná výšková odchylka Sh = √(ΣΔZ² / 2n)", s_h, identical.MOST_SH),
        ("Největší polohová odchylka Δp", farthest, identical.MOST_DISTANCE),
        ("Největší výškový rozdíl |ΔZ|", highest, identical.MOST_HEIGHT),
    )
    lines = [(name, _czech(found, 3), most and _czech(most, 3)) for name, found, most in figures]
    title = f"Třída přesnosti 3, počet bodů n = {len(fit.pairs)}"
    flow.keep(35)
    _table(flow, (7, 2, 2), (title, "Dosaženo (m)", "Mezní hodnota (m)"), lines)
