"""The rows of a plan's tables, which its forms, its report and its workbook all print.

Their content is that of decree 357/2013 Sb., § 84 and annex points 16 and 17.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...plane.rounding import fixed
from ...points.numbers import split
from ..geometry.edges import to_centimetres
from ..geometry.shapes import rounded_area
from ..parcels import (
    BEST_CODE,
    FROM_COORDINATES,
    LAND_KINDS,
    LAND_USES,
    Parcel,
    stem_and_subdivision,
)
from ..plan.areas import NewParcel, OldParcel, ParcelGroup, Part
from ..plan.corners import CANCELLED, NEW, Corner
from ..plan.forms import short_number
from ..plan.model import Plan
from .purposes import heir_of

WHOLE_PARCEL = "celá"
TitleSheets = Mapping[str, str]  # those that the user typed, by their parcels' numbers


@dataclass(frozen=True)
class ComparedPart:
    """Where the land of a new parcel comes from, by the register of rights (17.18)."""

    number: str
    title_sheet: str
    area: float | None = None
    letters: str = ""


@dataclass(frozen=True)
class StatementRow:
    """One row of the statement. A new parcel of several parts goes on in rows without `new`.

    A remainder stays with its owner, so the form does not compare it.
    """

    old: OldParcel | None
    new: NewParcel | None
    compared: ComparedPart | None
    is_remainder: bool = False


@dataclass(frozen=True)
class AreaNote:
    """A difference of `size` m² with its cause. Its `mark` stands at these parcels (14.5)."""

    mark: str
    size: int
    text: str
    parcels: Sequence[OldParcel | NewParcel]

    def __str__(self) -> str:
        return f"{self.mark} {self.text}"


@dataclass(frozen=True)
class AreaRow:
    """One computed parcel or part. The first of an `old` parcel names that, and its `group`.

    One that `is_kept` has its registered area, and `computed` is only a check. One that `is_parcel`
    is a parcel of the new state, and not just a part of one.
    """

    group: str
    old: OldParcel | None
    name: str
    code: int | None
    exact: float
    computed: float
    share: int
    final: float
    is_kept: bool = False
    is_parcel: bool = True


@dataclass(frozen=True)
class CoordinateRow:
    """A point of the plan's list, with its `surveyed` place if the map will show it elsewhere."""

    number: str
    corner: Corner
    surveyed: complex | None
    note: str


def statement_rows(plan: Plan, sheets: TitleSheets) -> list[StatementRow]:
    """Return each old parcel, with the new ones that it turns into beside and below it."""
    homes = defaultdict(list)
    for new in sorted(plan.new, key=lambda new: not heir_of(new)):
        homes[heir_of(new) or max(new.parts, key=lambda part: part.exact).old].append(new)
    rows = []
    for old in sorted(plan.old, key=lambda old: parcel_order(old.parcel.number)):
        after = [row for new in homes[old] for row in _compared(new, sheets)]
        rows += [replace(after[0], old=old) if after else StatementRow(old, None, None), *after[1:]]
    return rows


def burdened_rows(plan: Plan, sheets: TitleSheets) -> list[tuple[str, bool, list[ComparedPart]]]:
    """Return each burdened parcel's number, whether that is new, and whose land it is (17.20)."""
    made = {new.parcel.number: new for new in plan.new}
    before = {old.parcel.number for old in plan.old}
    parcels = {part.parcel.number: part.parcel for e in plan.easements for part in e.parts}
    rows = []
    for number in sorted(parcels, key=parcel_order):
        new = made.get(number)
        sources = [part.old.parcel for part in new.parts] if new else [parcels[number]]
        compared = dict.fromkeys(
            ComparedPart(old.number, title_sheet(old, sheets)) for old in sources
        )
        rows.append((number, bool(new) and number not in before, list(compared)))
    return rows


def title_sheet(parcel: Parcel, sheets: TitleSheets) -> str:
    """Return the title sheet that was typed for a parcel, or else that of the register."""
    return sheets.get(parcel.number) or parcel.title_sheet


def totals(plan: Plan) -> tuple[int, int]:
    """Return the whole area of the old state, and that of the new."""
    return sum(old.area for old in plan.old), sum(new.final for new in plan.new)


def area_notes(plan: Plan) -> list[AreaNote]:
    """Return a note for each difference. Together they are the difference of the totals."""
    notes = sorted(_differences(plan), key=lambda note: parcel_order(note[2][0].parcel.number))
    return [AreaNote(f"*{at})", *note) for at, note in enumerate(notes, 1)]


def area_rows(plan: Plan) -> list[AreaRow]:
    """Return the parts by groups, the parcels that are only refined, and those made of parts."""
    made = {new.parcel.number: new for new in plan.new}
    rows = [
        row
        for number, group in enumerate(plan.groups, 1)
        for row in _group_rows(str(number), group, made)
    ]
    refined = [new for new in plan.new if new.is_only_refined]
    refined.sort(key=lambda new: parcel_order(new.parcel.number))
    for number, new in enumerate(refined, len(plan.groups) + 1):
        rows.append(_parcel_row(str(number), new.parts[0].old, new))
    return rows + [_parcel_row("", None, new) for new in plan.new if len(new.parts) > 1]


def closure_notes(plan: Plan) -> Iterator[str]:
    """Yield each group's misclosure with its limit."""
    for number, group in enumerate(plan.groups, 1):
        closure, limit = group.closure, fixed(group.closure.limit, 2).replace(".", ",")
        doubling = ", dvojnásobek podle bodu 14.11" if closure.is_doubled else ""
        yield (
            f"Skupina {number}: početní odchylka {closure.misclosure} m², mezní odchylka "
            f"{limit} m² (kód kvality {group.quality}{doubling})."
        )


def coordinate_rows(plan: Plan, surveyed: Mapping[str, complex]) -> list[CoordinateRow]:
    """Return the points of the list (17.23), the old ones first.

    `surveyed` adds, by numbers in any spelling, to the measured places that the plan knows.
    """
    key = plan.numbering.key
    by_key = {key(number): place for number, place in surveyed.items()}
    fitted = {to_centimetres(fit.place): fit.surveyed.place for fit in plan.fits}
    corners = [corner for corner in plan.corners if corner.state != CANCELLED]
    rows = []
    for corner in sorted(corners, key=lambda corner: _point_order(corner, plan)):
        point, place = corner.point, to_centimetres(corner.point.place)
        measured = corner.surveyed or by_key.get(key(point.number)) or fitted.get(place) or place
        is_shown = (point.quality or 0) > BEST_CODE and to_centimetres(measured) != place
        number, note = short_number(corner, plan), _point_note(corner, plan)
        rows.append(CoordinateRow(number, corner, measured if is_shown else None, note))
    return rows


def soil_rows(plan: Plan) -> list[tuple[str, str, int]]:
    """Return each new parcel's number, BPEJ code and share, in the order of the statement."""
    made = [row.new for row in statement_rows(plan, {}) if row.new and any(row.new.soils)]
    return [
        (new.parcel.number, code or "bez BPEJ", area)
        for new in made
        for code, area in new.soils.items()
    ]


def land_words(parcel: Parcel) -> list[str]:
    """Return the short names of a parcel's kind and use, as far as it has them."""
    codes = (parcel.land_kind, LAND_KINDS), (parcel.land_use, LAND_USES)
    return [names.get(code, str(code)) for code, names in codes if code]


def area_cells(area: float | None) -> list[str]:
    """Part an area into hectares, ares and square metres. Leading cells stay empty."""
    if area is None:
        return ["", "", ""]
    whole, point, fraction = fixed(area, 2 if area % 1 else 0).partition(".")
    return [whole[:-4], whole[-4:-2], whole[-2:] + point.replace(".", ",") + fraction]


def parcel_order(number: str) -> tuple[bool, int, str, int]:
    """Return a key that sorts parcels as the cadastre lists them, with building plots first."""
    stem, subdivision = stem_and_subdivision(number)
    return stem[:1].isdigit(), len(stem), stem, subdivision


def _compared(new: NewParcel, sheets: TitleSheets) -> Iterator[StatementRow]:
    """Several parts from one old parcel make one row (17.18). Refining moves no land (17.20)."""
    sources: dict[OldParcel, list[Part]] = defaultdict(list)
    for part in new.parts:
        sources[part.old].append(part)
    for at, (old, parts) in enumerate(sources.items()):
        letters = "+".join(part.letter for part in parts if part.letter)
        area, sheet = sum(part.final for part in parts), title_sheet(old.parcel, sheets)
        if new.is_only_refined:
            compared = ComparedPart("", sheet)
        else:
            words = WHOLE_PARCEL if parts[0].is_whole else letters
            compared = ComparedPart(old.parcel.number, sheet, area, words)
        is_remainder = len(sources) == 1 and old is heir_of(new) and not parts[0].is_whole
        yield StatementRow(None, None if at else new, compared, is_remainder and not letters)


def _group_rows(
    number: str, group: ParcelGroup, made: Mapping[str, NewParcel]
) -> Iterator[AreaRow]:
    for old in group.old:
        parts = [part for part in group.parts if part.old is old]
        for at, part in enumerate(parts):
            new, share = made[part.new], part.balanced.share
            is_parcel = len(new.parts) == 1 and new.final == part.final
            name = part.new if is_parcel else f"{part.letter or 'díl'} (do {part.new})"
            if part.is_whole and not is_parcel:
                name = f"{WHOLE_PARCEL} (do {part.new})"
            computed = rounded_area(part.edges) if part.is_whole else part.final - share
            figures = part.area_code, part.exact, computed, share, part.final
            row = AreaRow(number, old, name, *figures, part.is_whole, is_parcel)
            yield replace(row, group="", old=None) if at else row
            if len(new.parts) == 1 and not is_parcel:
                yield _parcel_row("", None, new)


def _parcel_row(group: str, old: OldParcel | None, new: NewParcel) -> AreaRow:
    """A parcel that is not from coordinates has its old area, or the sum of its parts."""
    parcel, computed = new.parcel, rounded_area(new.edges)
    is_computed = parcel.area_code == FROM_COORDINATES and computed == new.final
    is_kept = not is_computed and (old is None or old.area == new.final)
    figures = parcel.area_code, new.exact, computed, 0, new.final
    return AreaRow(group, old, parcel.number, *figures, is_kept)


def _differences(plan: Plan) -> Iterator[tuple[int, str, Sequence[OldParcel | NewParcel]]]:
    for new in plan.new:
        number, old = new.parcel.number, new.parts[0].old
        if new.is_only_refined and (size := new.final - old.area):
            cause = "určením výměry ze souřadnic (§ 37 odst. 1"
            if new.parcel.area_code != FROM_COORDINATES:
                cause = (
                    "novým výpočtem výměry, protože byla překročena mezní odchylka (§ 37 odst. 2"
                )
            text = f"Rozdíl {size:+} m² u dosavadní parcely č. {number} vznikl po zpřesnění hranice"
            yield size, f"{text} {cause} katastrální vyhlášky).", [old]
        elif not new.is_only_refined and (size := new.difference):
            text = f"Výměra parcely {number} se liší od součtu jejích dílů o {size:+} m²"
            yield size, f"{text}; díly se na ni nevyrovnávají ({_annex('14.7')}).", [new]
    for old in (old for old in plan.old if old.refined_by):
        text = f"Rozdíl {old.refined_by:+} m² u dosavadní parcely č. {old.parcel.number} vznikl po"
        yield old.refined_by, f"{text} zpřesnění hranice (§ 37 katastrální vyhlášky).", [old]
    for group in (group for group in plan.groups if group.closure.left):
        if group.closure.is_over:
            cause = f"početní odchylka překračuje mezní odchylku ({_annex('14.6')})"
        elif all(part.balanced.is_fixed or part.is_whole for part in group.parts):
            cause = f"na tyto výměry se odchylka nerozděluje ({_annex('14.6')})"
        else:
            cause = f"vyrovnáním by parcela nebo díl překročily svou mez ({_annex('14.8')})"
        names, size = ", ".join(old.parcel.number for old in group.old), -group.closure.left
        text = f"Součet dílů se liší od dosavadní výměry ({names}) o {size:+} m²; {cause}."
        yield size, text, group.old


def _annex(point: str) -> str:
    return f"bod {point} přílohy katastrální vyhlášky"


def _point_order(corner: Corner, plan: Plan) -> tuple[bool, int, str]:
    """Put old points first, as their records are older, and each kind by its full numbers."""
    number = plan.numbering.full(corner.point.number, is_given=False)
    return corner.state == NEW, len(number), number


def _point_note(corner: Corner, plan: Plan) -> str:
    parts = split(corner.point.number)
    area = parts.area if parts else None
    is_foreign = area and plan.numbering.area and area != plan.numbering.area
    return ", ".join(filter(None, (corner.point.note, f"k. ú. {area}" if is_foreign else "")))
