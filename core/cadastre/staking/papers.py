"""The papers of a setting out: the protocol and the sketch (16.28 to 16.32), and its share of the
survey record. Their rows for people stay empty, to be filled in by hand."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from ...documents import Document
from ...drawing.cells import PT, THIN, TOP, Beside, Framed, Piece, Stacked, TextCell, Words
from ...drawing.choices import DrawingChoices
from ...drawing.flow import PageFlow
from ...drawing.geometry import PaperBox
from ...drawing.layout import MapDrawing
from ...drawing.page import CENTRE, RIGHT, PaperPage, TextWidth
from ...plane.places import Point
from ...plane.rounding import fixed
from ...points.numbers import split
from ...units import GON
from ..drawings.cadastral_scene import SketchedSurvey
from ..drawings.drawn import staking_drawing
from ..drawings.surroundings import Surroundings
from ..papers.checks import add_chapter, add_point_checks, yx_cells
from ..papers.details import date_in_words
from ..papers.pieces import CAPTION, VALUE, PaperHead, captioned, labelled, page_words, room
from ..papers.protocol import describe_lengths, nine_digits
from ..papers.tables import COORDINATES
from ..parcels import BEST_CODE
from .corners import StakedCorner
from .model import BoundaryStaking

PURPOSE = "vytyčení hranice pozemku"
# The decree's form (16.29) has this note.
_REFINING = (
    "Údaje katastru nemovitostí mohou být zpřesněny podle výsledků vytyčení jen na podkladě "
    "geometrického plánu a souhlasného prohlášení o shodě vlastníků o průběhu hranic pozemků "
    "[§\u00a050 odst. 1 písm. a) katastrálního zákona]."
)
_SIZE, _BLANK = 8.5 * PT, "." * 30
_LEAST_OWNERS, _MOST_BESIDE_MAP = 4, 20  # rows
_SIDE, _TOP, _OVERHANG = 15.0, 10.0, 4.0  # the map is wider than the title block


@dataclass(frozen=True)
class StakingWords:
    """What the surveyor says in the protocol: who ordered the work, and how it was done."""

    client: str = ""
    method: str = ""


def protocol_pages(
    staking: BoundaryStaking, head: PaperHead, words: StakingWords, measure: TextWidth
) -> list[PaperPage]:
    """Return the protocol, with a row for the owner of each parcel that meets in a corner."""
    flow, details = PageFlow(measure, side=22, top=14), head.details
    day = date_in_words(details.marked_on) or _BLANK

    def say(text: str, is_bold: bool = False, gap: float = 0.0) -> None:
        flow.gap(gap)
        flow.paragraph(Words(text, _SIZE, is_bold=is_bold))

    def entries(*pairs: tuple[str, str], gap: float = 1.5) -> None:
        """Each value takes an equal share of the width that the captions leave."""
        widths = [measure(caption, _SIZE, True) + 2 for caption, _ in pairs]
        rest = (flow.width - sum(widths)) / len(pairs)
        texts = [
            (Words(caption, _SIZE, is_bold=True), Words(v or _BLANK, _SIZE)) for caption, v in pairs
        ]
        cells = [TextCell(text, level=TOP, pad=0) for pair in texts for text in pair]
        flow.gap(gap)
        flow.add(Beside([size for width in widths for size in (width, rest)], cells, 0))

    flow.paragraph(Words("PROTOKOL O VYTYČENÍ HRANICE POZEMKU", 14 * PT, CENTRE, True))
    entries(("Vyhotovil:", details.maker), ("číslo zakázky:", head.number), gap=6)
    entries(("Dne", day), gap=4)
    entries(("byly na žádost", words.client or 3 * _BLANK))
    say("vytyčeny", True, 1.5)
    for line in _meetings(staking):
        say(line)
    entries(("katastrální území:", details.cadastral_area or head.area), gap=2.5)
    entries(("obec:", details.municipality), ("okres:", details.district))
    entries(("Vytyčení bylo provedeno na podkladě:", _sources(staking)))
    say("Popis vytyčovacích prací:", True, 3)
    say(" ".join(_work_done(staking)))
    say(words.method or 5 * _BLANK, gap=0 if words.method else 2)
    entries(("Vytyčené body byly v terénu označeny:", _marks(staking)), gap=2.5)
    flow.keep(30)
    say(
        "Vlastníci a oprávnění z dalších práv písemně pozvaní k seznámení s výsledkem vytyčení:",
        True,
        2.5,
    )
    flow.gap(1)
    names = staking.parcel_names
    names += ["" for _ in range(max(_LEAST_OWNERS - len(names), 1))]
    top = _owner_row(("Jméno / název", "Adresa", "Pozemek p. č.", "Podpis"), True)
    flow.table(top, [_owner_row(("", "", name, "")) for name in names], THIN, THIN)
    say(_REFINING, True, 2.5)
    flow.keep(56)
    say("Vlastníci a oprávnění z dalších práv mají k vytyčeným bodům tyto připomínky:", True, 2.5)
    flow.add(room(14))
    say(f"V {_BLANK} dne {day}")
    flow.gap(3)
    flow.add(_signatures(head))
    if len(flow.pages) > 1:
        flow.head_pages(lambda *page: TextCell(Words(page_words(*page), CAPTION, RIGHT)))
    return flow.pages


def sketch_pages(
    staking: BoundaryStaking,
    head: PaperHead,
    surroundings: Surroundings,
    survey: SketchedSurvey,
    choices: DrawingChoices,
    measure: TextWidth,
    progress: Callable[[float], None] = lambda _: None,
) -> MapDrawing:
    """Return the sketch with its list and its title block. A long list gets pages of its own."""
    flow = PageFlow(measure, side=_SIDE, top=_TOP, bottom=_TOP)
    flow.at_foot(Stacked([room(3), _title_block(staking, head)], 0))
    top, rows = _coordinate_list(staking)
    if len(rows) <= _MOST_BESIDE_MAP:
        flow.at_foot(Stacked([room(2), top, *rows], 0))
    box = PaperBox(complex(_SIDE, _TOP), complex(_SIDE + flow.width, _TOP + flow.room))
    box = PaperBox(box.low - _OVERHANG, box.high + _OVERHANG)
    if len(rows) > _MOST_BESIDE_MAP:
        flow.new_page()
        flow.table(top, rows, frame=0)
    drawn = {c.to_set_out: replace(c.point, number=c.number) for c in staking.corners}

    def in_map(point: Point) -> Point:
        return drawn.get(point, point)

    set_ups = staking.set_ups
    sights = [*survey.sights, *((s.station, s.orientation) for s in set_ups)]
    survey = replace(
        survey,
        sights=[(in_map(station), in_map(target)) for station, target in sights],
        staked=[(in_map(s.station), in_map(ray[0])) for s in set_ups for ray in s.rays],
    )
    lengths = [replace(m, start=in_map(m.start), end=in_map(m.end)) for m in staking.lengths]
    drawing = staking_drawing(
        list(drawn.values()), surroundings, choices, measure, box, lengths, survey, progress
    )
    drawing.pages[0].strokes += flow.pages[0].strokes
    drawing.pages[0].texts += flow.pages[0].texts
    drawing.pages += flow.pages[1:]
    return drawing


def add_computations(document: Document, staking: BoundaryStaking) -> None:
    """Add what the protocol of computations says of the setting out (16.19 c and 16.20)."""
    name = partial(nine_digits, numbering=staking.numbering)
    rows: list[Sequence[object]] = [
        (
            name(corner.point),
            *yx_cells(corner.target),
            "polohy" if _is_surveyed(corner) else "obrazu",
            corner.point.quality,
            ", ".join(corner.names),
            corner.point.note,
        )
        for corner in staking.corners
    ]
    headers: Sequence[str]
    headers = ("Číslo bodu", "Y", "X", "Souřadnice", "Kód kv.", "Na hranici parcel", "Označení")
    add_chapter(document, "Vytyčené body", headers, rows)
    for set_up in staking.set_ups:
        ends = set_up.station, set_up.orientation
        title = f"Vytyčovací prvky: stanovisko {ends[0].number}, orientace {ends[1].number}"
        rays = [(name(p), fixed(way / GON, 4), fixed(far, 2)) for p, way, far in set_up.rays]
        add_chapter(document, title, ("Číslo bodu", "Směr (gon)", "Vodorovná délka (m)"), rays)
        places = "; ".join("{}: Y {} X {}".format(p.number, *yx_cells(p.place)) for p in ends)
        document.paragraph(f"{places}. Měřítkový koeficient {fixed(set_up.scale, 7)}.")
    add_point_checks(
        document, "Kontrolní zaměření vytyčených bodů (§ 88 odst. 2)", staking.checks, name
    )
    if unchecked := staking.unchecked:
        numbers = ", ".join(corner.number for corner in unchecked)
        document.paragraph(f"Kontrolním měřením nejsou ověřeny body: {numbers}.")
    rows = [
        (name(c.point), *yx_cells(c.point.place), c.point.quality, *yx_cells(place))
        for c in staking.corners
        if (place := staking.new_places.get(c.number))
    ]
    headers = ("Číslo bodu", "Y’ obrazu", "X’ obrazu", "Kód kv.", "Y polohy", "X polohy")
    add_chapter(document, f"{COORDINATES} – nově určené souřadnice polohy", headers, rows)


def add_measurements(document: Document, staking: BoundaryStaking) -> None:
    """Add the check measurement to the field book (16.17). What is lacking is left to fill in."""
    name = partial(nine_digits, numbering=staking.numbering)
    rows: list[Sequence[object]] = [
        (name(c.old), name(c.measured), *yx_cells(c.measured.place)) for c in staking.checks
    ]
    rows += [(name(corner.point), *("." * 12 for _ in range(3))) for corner in staking.unchecked]
    add_chapter(document, "Kontrolní zaměření", ("Vytyčený bod", "Měřený bod", "Y", "X"), rows)
    describe_lengths(document, staking.as_plan())


def _is_surveyed(corner: StakedCorner) -> bool:
    """A point with the code 3 has surveyed coordinates, also where they equal the map's."""
    if corner.surveyed:
        return corner.target == corner.surveyed
    return corner.point.quality == BEST_CODE


def _meetings(staking: BoundaryStaking) -> list[str]:
    groups: dict[str, list[str]] = defaultdict(list)
    for corner in sorted(staking.corners, key=lambda corner: corner.point.number):
        names = [*corner.names, *([_BLANK[:12]] if corner.lacks_neighbour else ())]
        groups[", ".join(name.replace(" ", "\u00a0") for name in names)].append(corner.number)
    return [
        f"{'body' if numbers[1:] else 'bod'} č. {', '.join(numbers)} na hranici mezi pozemky "
        f"p.\u00a0č. {parcels}"
        for parcels, numbers in groups.items()
    ]


def _sources(staking: BoundaryStaking) -> str:
    """Only the export is known to have been used. The records are those in its point numbers."""
    parts = (split(corner.point.number) for corner in staking.corners)
    records = sorted({number.record for number in parts if number and number.record})
    of_records = (
        f", souřadnic bodů ze ZPMZ č.\u00a0{', '.join(map(str, records))}" if records else ""
    )
    return f"katastrální mapy v digitální formě{of_records}"


def _work_done(staking: BoundaryStaking) -> list[str]:
    said = ["Souřadnice vytyčovaných bodů jsou převzaty z údajů katastru ve výměnném formátu."]
    if surveyed := [c.number for c in staking.corners if c.target != c.point.place]:
        said.append(f"Souřadnice polohy odlišné od obrazu byly použity u č. {', '.join(surveyed)}.")
    if stations := dict.fromkeys(set_up.station.number for set_up in staking.set_ups):
        said.append(
            f"Polární vytyčovací prvky jsou vypočteny pro stanoviska: {', '.join(stations)}."
        )
    ways = [("zaměření bodů", staking.checks), ("oměrné míry", staking.lengths)]
    if done := [way for way, values in ways if values]:
        said.append(f"Kontrolní měření: {' a '.join(done)}.")
    if staking.over_limit_count:
        said.append("Mezní odchylka byla překročena, viz protokol o výpočtech.")
    return said


def _marks(staking: BoundaryStaking) -> str:
    return ", ".join(dict.fromkeys(filter(None, (c.point.note for c in staking.corners))))


def _owner_row(texts: Sequence[str], is_bold: bool = False) -> Piece:
    least = 6 if is_bold else 7.5
    cells = [TextCell(Words(text, _SIZE, CENTRE, is_bold), least=least) for text in texts]
    return Beside((58, 50, 27, 31), cells)


def _signatures(head: PaperHead) -> Piece:
    details = head.details

    def lines(*texts: str) -> TextCell:
        first, *others = texts
        words = Words(first, _SIZE, is_bold=True), *(Words(text, _SIZE) for text in others)
        return TextCell(*words, pad=0)

    left = [
        lines("Vytyčovatel:", " ", f"{details.surveyor} {_BLANK}".strip()),
        TextCell(Words("(jméno, popřípadě jména, příjmení, podpis)"), pad=0),
        room(3),
        lines(
            "Ověření odborné správnosti vytyčení:",
            f"Číslo ověření: {details.verification_number or _BLANK}",
            f"Datum: {date_in_words(details.verified_on) or _BLANK}",
            details.formula,
        ),
    ]
    stamp = (
        Words(details.verifier, _SIZE, CENTRE),
        Words("(podpis a razítko ověřovatele)", VALUE, CENTRE),
    )
    return Beside((100, 66), [Stacked(left, 0), TextCell(*stamp, level=1.0)], 0)


def _coordinate_list(staking: BoundaryStaking) -> tuple[Piece, list[Piece]]:
    """The surveyed coordinates stand beside the map's, where any differ (§ 87(1))."""
    has_both = any(corner.surveyed for corner in staking.corners)
    widths = (26, 19, 21, 13, *((21, 21) if has_both else ()))
    side = (180 - sum(widths) - 44) / 2

    def line(*texts: object) -> Piece:
        *figures, note = (str(text or "") for text in texts)
        words = (Words(text, 7.5 * PT, RIGHT, is_one_line=True) for text in figures[: len(widths)])
        cells = [*(TextCell(text, pad=0.2) for text in words), room(0)]
        last = TextCell(Words(note, 7.5 * PT), pad=0.2)
        return Beside((side, *widths, 4, 40 + side), [room(0), *cells, last], 0)

    title = TextCell(Words(COORDINATES, VALUE, CENTRE, True))
    top = Stacked(
        [title, line("Číslo bodu", "Y", "X", "Kód kv.", "Y polohy", "X polohy", "Poznámka")], 0
    )
    return top, [
        line(
            c.number, *yx_cells(c.point.place), c.point.quality, *yx_cells(c.surveyed), c.point.note
        )
        for c in sorted(staking.corners, key=lambda corner: corner.point.number)
    ]


def _title_block(staking: BoundaryStaking, head: PaperHead) -> Piece:
    details, columns = head.details, (69, 47, 63)
    facts = [
        TextCell(Words("VYTYČOVACÍ NÁČRT", 14 * PT, is_bold=True), least=15.5, level=TOP, pad=2.4),
        labelled("Číslo zakázky:", head.number),
        labelled("Okres:", details.district),
        labelled("Obec:", details.municipality),
        labelled("Kat. území:", details.cadastral_area or head.area),
        labelled("Mapový list:", details.sheet),
    ]
    maker = captioned("Vyhotovil:", Words(details.maker, VALUE, CENTRE), 0)
    upper = Beside(
        columns, [Stacked(facts), maker, TextCell(Words(details.formula, CAPTION), level=TOP)]
    )

    def signed(caption: str, name: str, foot: Piece) -> Piece:
        return Stacked(
            [captioned(caption, Words(name, VALUE, CENTRE), 11, 5.5 * PT), foot], growing=0
        )

    verified = [
        labelled("Dne:", date_in_words(details.verified_on), 0.2, 7),
        labelled("Číslo:", details.verification_number),
    ]
    marked = "Vytyčené lomové body byly v terénu označeny předepsaným způsobem:"
    lower = [
        captioned(marked, Words(_marks(staking), VALUE, CENTRE), 18, 5.5 * PT),
        signed(
            "Osoba způsobilá vykonávat zeměměřické činnosti:",
            details.surveyor,
            labelled("Dne:", date_in_words(details.marked_on), 0.2, 7),
        ),
        signed(
            f"Vytyčovací náčrt ověřil {details.verifier_title}:",
            details.verifier,
            Beside((37, 26), verified, 0),
        ),
    ]
    return Framed(Stacked([upper, Beside(columns, lower)]))
