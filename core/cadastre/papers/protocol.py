"""The protocol of computations (protokol o výpočtech, annex points 16.19 to 16.21)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...documents import Block, Document, Heading
from ...plane.places import Point
from ...plane.rounding import fixed
from ...points.numbers import Numbering, split
from ..geometry.edges import Edge, to_centimetres
from ..geometry.shapes import Shape, edges_of, signed_area
from ..parcels import BEST_CODE, FROM_COORDINATES
from ..plan.corners import CANCELLED, NEW, Corner
from ..plan.model import Plan
from . import rows as listed
from .checks import VERDICT, add_chapter, add_lengths, add_tie, judged, yx_cells
from .pieces import PaperHead
from .purposes import as_reason
from .tables import COORDINATES

_LIST = ("Číslo bodu", "Y’ obrazu", "X’ obrazu", "Kód kv.", "Y polohy", "X polohy", "Kód kv.")


@dataclass(frozen=True)
class SurveyWork:
    """What a job adds to the protocol: the points that its steps were `given`, their `chapters`
    in Czech, and the `auxiliary` points that they determined beside those of the plan."""

    given: Sequence[Point] = ()
    chapters: Sequence[Block] = ()
    auxiliary: Sequence[Point] = ()


def computation_protocol(
    plan: Plan, head: PaperHead, known: Iterable[Corner], work: SurveyWork
) -> Document:
    """Return the whole protocol. `known` points of the map give the old corners their numbers."""
    document = Document("Protokol o výpočtech", running_head=head.running_head, is_compact=True)
    document.key_values(
        ("Číslo plánu" if plan.new or plan.easements else "Číslo zakázky", head.number),
        ("Katastrální území", head.area_words),
        ("Důvod změny", as_reason(head.purpose)),
        ("Vyhotovitel", head.details.maker.replace("\n", ", ")),
        ("Vyhotovila odborně způsobilá osoba", head.details.surveyor),
    )
    writer = _PlanProtocol(document, plan, known)
    writer.add_old_points(work.given)
    document.blocks += work.chapters
    if plan.tie:
        add_tie(document, plan.tie, lambda point: nine_digits(point, plan.numbering))
    writer.add_drawn_points()
    writer.add_fits()
    writer.add_refinements()
    writer.add_lengths()
    writer.add_areas()
    writer.add_lists(work.auxiliary)
    return document


def describe_lengths(book: Document, plan: Plan) -> None:
    """Add the check lengths to a field book, as they were measured (16.17)."""
    rows = [
        (*(nine_digits(end, plan.numbering) for end in (m.start, m.end)), fixed(m.measured, 2))
        for m in plan.lengths
    ]
    if rows:
        book.blocks.append(Heading("Kontrolní oměrné", is_chapter=True))
        book.table(("Z bodu", "Na bod", "Měřená (m)"), rows, None)


class _PlanProtocol:
    def __init__(self, document: Document, plan: Plan, known: Iterable[Corner]) -> None:
        self._document, self._plan = document, plan
        self._former = {to_centimetres(r.new.place): r.old.place for r in plan.refinements}
        self._old_shapes = [_moved(old.parcel.shape, self._former) for old in plan.old]
        wanted = {z for shape in self._old_shapes for z in _places(edges_of(shape))}
        wanted |= {to_centimetres(corner.point.place) for corner in plan.corners}
        wanted |= {to_centimetres(r.old.place) for r in plan.refinements}
        wanted |= {to_centimetres(point.place) for point in plan.identical}
        own = {plan.numbering.key(c.point.number) for c in plan.corners if c.state == NEW}
        self._before: dict[complex, Corner] = {}
        replaced = (Corner(r.old, CANCELLED) for r in plan.refinements)
        for corner in (*known, *(c for c in plan.corners if c.state != NEW), *replaced):
            place, number = to_centimetres(corner.point.place), corner.point.number
            if place in wanted and plan.numbering.key(number) not in own:
                had = self._before.get(place, corner)
                if number or not had.point.number:
                    same = had.surveyed if had.point.number == number else None
                    self._before[place] = replace(corner, surveyed=corner.surveyed or same)
        new = (c for c in plan.corners if c.state == NEW)
        self._after = self._before | {to_centimetres(c.point.place): c for c in new}

    def add_old_points(self, given: Sequence[Point]) -> None:
        corners = list(self._before.values())
        self._add_list("původní body", ((corner, "") for corner in corners))
        key = self._plan.numbering.key
        shown = {key(corner.point.number) for corner in corners}
        others = [point for point in given if key(point.number) not in shown]
        add_chapter(
            self._document,
            f"{COORDINATES} – body geometrického základu a další dané body",
            ("Číslo bodu", "Y", "X", "Kód kv.", "Poznámka"),
            [(p.number, *yx_cells(p.place), p.quality, p.note) for p in others],
        )

    def add_drawn_points(self) -> None:
        """A fresh point was in no list, so no step of the survey accounts for it."""
        fitted = {to_centimetres(fit.place) for fit in self._plan.fits}
        rows = []
        for corner in self._plan.corners:
            place = to_centimetres(corner.point.place)
            if corner.is_fresh and place not in fitted:
                side = self._plan.inserted.get(place)
                ends = (
                    " – ".join(self._name_at(z, self._after) or "?" for z in side[:2])
                    if side
                    else ""
                )
                how = f"na dosavadní hranici {ends}" if side else "lomový bod kresby"
                rows.append((self._name(corner.point), *yx_cells(place), how))
        add_chapter(
            self._document,
            "Body určené z kresby nového stavu",
            ("Číslo bodu", "Y", "X", "Určení"),
            rows,
        )

    def add_fits(self) -> None:
        rows = [
            judged(
                fit.shift,
                fit.limit,
                self._name(fit.surveyed),
                " – ".join(self._name(end) or "?" for end in fit.ends),
                "průsečík" if fit.is_intersection else "pata kolmice",
                *yx_cells(fit.surveyed.place),
                *yx_cells(fit.place),
            )
            for fit in self._plan.fits
        ]
        headers = ["Číslo bodu", "Dosavadní hranice", "Napojení", "Y měřené", "X měřené"]
        headers += ["Y v hranici", "X v hranici", "Posun (m)", *VERDICT]
        add_chapter(
            self._document, "Napojení změny: vyrovnání bodů do hranice (bod 16.27)", headers, rows
        )

    def add_refinements(self) -> None:
        rows = [
            judged(
                r.shift,
                r.limit,
                self._name(r.old),
                r.old.quality,
                self._name(r.new),
                *yx_cells(r.new.place),
            )
            for r in self._plan.refinements
        ]
        headers = ("Rušený bod", "Kód kv.", "Nový bod", "Y", "X", "Posun (m)", *VERDICT)
        add_chapter(
            self._document, "Zpřesněné body a jejich přečíslování (body 16.4 a 16.6)", headers, rows
        )

    def add_lengths(self) -> None:
        add_lengths(self._document, "Kontrolní oměrné", self._plan.lengths, self._name)

    def add_areas(self) -> None:
        plan, document = self._plan, self._document
        if plan.old:
            document.blocks.append(Heading("Výpočet výměr: dosavadní stav", is_chapter=True))
        for old, shape in zip(plan.old, self._old_shapes):
            result = f"evidovaná výměra {old.area} m², kód způsobu určení výměry {old.area_code}"
            self._add_area(f"Dosavadní parcela {old.parcel.number}", shape, self._before, result)
        if plan.new:
            document.blocks.append(Heading("Výpočet výměr: nový stav", is_chapter=True))
        for new in plan.new:
            parcel = new.parcel
            result = f"konečná výměra {new.final} m², kód způsobu určení výměry {parcel.area_code}"
            if new.is_only_refined and parcel.area_code != FROM_COORDINATES:
                limit = fixed(new.parts[0].old.limit, 2)
                result += f" (mezní odchylka od evidované výměry {limit} m²)"
            self._add_area(f"Nová parcela {parcel.number}", parcel.shape, self._after, result)
            for part in (part for part in new.parts if new.parts[1:] and not part.is_whole):
                name = " ".join(
                    filter(None, ("Díl", part.letter, "z parcely", part.old.parcel.number))
                )
                result = f"konečná výměra {fixed(part.final, 2 if part.final % 1 else 0)} m²"
                self._add_area(
                    f"{name} do parcely {parcel.number}", part.shape, self._after, result
                )
        for note in (*listed.closure_notes(plan), *map(str, listed.area_notes(plan))):
            document.paragraph(note)

    def add_lists(self, auxiliary: Sequence[Point]) -> None:
        plan = self._plan
        fitted = {to_centimetres(fit.place): fit.surveyed.place for fit in plan.fits}
        new = [
            replace(c, surveyed=c.surveyed or fitted.get(to_centimetres(c.point.place)))
            if (c.point.quality or 0) > BEST_CODE
            else c
            for c in plan.corners
            if c.state == NEW
        ]
        others = [(self._name(p), "", "", "", *yx_cells(p.place), "", p.note) for p in auxiliary]
        self._add_list("nové body", ((corner, "") for corner in new), sorted(others, key=str))
        heirs = {to_centimetres(r.old.place): self._name(r.new) for r in plan.refinements}
        gone = [to_centimetres(c.point.place) for c in plan.corners if c.state == CANCELLED]
        places = [place for place in dict.fromkeys([*heirs, *gone]) if place in self._before]
        notes = {place: f"nahrazen bodem {number}" for place, number in heirs.items()}
        self._add_list("rušené body", ((self._before[z], notes.get(z, "")) for z in places))

    def _add_area(
        self, title: str, shape: Shape, points: Mapping[complex, Corner], result: str
    ) -> None:
        rows: list[Sequence[object]] = []
        for polygon in shape:
            for at, ring in enumerate(polygon):
                rows.append(
                    self._corner_row(ring[0].start, "", points, "vnitřní obvod" if at else "")
                )
                for edge in ring:
                    if edge.through is not None:
                        rows.append(self._corner_row(edge.through, "", points, "bod oblouku"))
                    rows.append(self._corner_row(edge.end, fixed(edge.length, 2), points, ""))
        self._document.heading(title)
        self._document.table(
            ("Číslo bodu", "Oměrná (m)", "Y", "X", "Kód kv.", "Poznámka"), rows, None
        )
        area = fixed(abs(signed_area(edges_of(shape))), 2)
        self._document.paragraph(f"Výměra ze souřadnic {area} m², {result}.")

    def _corner_row(
        self, place: complex, length: str, points: Mapping[complex, Corner], note: str
    ) -> Sequence[object]:
        corner = points.get(to_centimetres(place))
        return (
            self._name_at(place, points),
            length,
            *yx_cells(place),
            corner and corner.point.quality,
            note,
        )

    def _add_list(
        self,
        which: str,
        corners: Iterable[tuple[Corner, str]],
        others: Sequence[Sequence[object]] = (),
    ) -> None:
        """The code stands at the coordinates that the cadastre goes by (16.20)."""
        rows = []
        for corner, note in corners:
            point, parts = corner.point, split(corner.point.number)
            area = parts.area if parts and parts.area != self._plan.numbering.area else None
            remark = ", ".join(filter(None, (note, point.note, area and f"k. ú. {area}")))
            is_surveyed = point.quality == BEST_CODE
            surveyed = corner.surveyed or (point.place if is_surveyed else None)
            codes = ("", point.quality) if is_surveyed else (point.quality, "")
            rows.append(
                (
                    self._name(point),
                    *yx_cells(point.place),
                    codes[0],
                    *yx_cells(surveyed),
                    codes[1],
                    remark,
                )
            )
        rows.sort(key=lambda row: (len(str(row[0])), str(row[0])))
        add_chapter(
            self._document, f"{COORDINATES} – {which}", (*_LIST, "Poznámka"), [*rows, *others]
        )

    def _name_at(self, place: complex, points: Mapping[complex, Corner]) -> str:
        corner = points.get(to_centimetres(place))
        return self._name(corner.point) if corner else ""

    def _name(self, point: Point) -> str:
        return nine_digits(point, self._plan.numbering)


def nine_digits(point: Point, numbering: Numbering) -> str:
    """Return the full number of nine digits (16.5), where it can be known."""
    parts = split(numbering.full(point.number, is_given=False))
    if not parts or parts.sheet or not parts.own.isdecimal():
        return point.number
    record = numbering.record if parts.record is None else parts.record
    return point.number if record is None else f"{record:05}{parts.own:0>4}"


def _places(edges: Iterable[Edge]) -> Iterator[complex]:
    return (to_centimetres(place) for edge in edges for place in edge if place is not None)


def _moved(shape: Shape, places: Mapping[complex, complex]) -> Shape:
    """Return a shape with its refined corners back where they were."""

    def back(place: complex) -> complex:
        return places.get(to_centimetres(place), place)

    return [
        [
            [Edge(back(e.start), back(e.end), e.through and back(e.through)) for e in ring]
            for ring in polygon
        ]
        for polygon in shape
    ]
