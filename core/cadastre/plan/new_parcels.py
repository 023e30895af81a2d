"""The parts and the new parcels that the named pieces make."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...text import listed
from ..geometry.edges import place_text
from ..geometry.faces import outline, shape_of
from ..geometry.shapes import inner_place, signed_area
from ..parcels import BUILT_UP, FROM_COORDINATES, Parcel, is_building_plot, location_of
from ..soils import soil_shares
from .areas import NewParcel, OldParcel, Part
from .corners import PlanPoints
from .naming import Naming

UNCOVERED = 1.0  # m² without a soil unit that are more than the lines' rounding


def new_parcels(
    old: Mapping[int, OldParcel], naming: Naming, points: PlanPoints
) -> list[NewParcel]:
    """Join the named pieces into parts, and those into parcels.

    `old` has the parcels that change, by their index in the overlay.
    """
    surveyed = {at for at in old if old[at].parcel.area_code == FROM_COORDINATES}
    parts, sources = defaultdict(list), defaultdict(set)
    for pieces in (pieces for pieces in naming.parts if pieces[0].old in old):
        at, number = pieces[0].old, naming.numbers[pieces[0]]
        edges = outline(edge for piece in pieces for edge in piece.edges)
        codes = points.worst(edges), points.area_code(edges, surveyed & {at})
        letter = naming.letters.get(pieces[0], "")
        is_whole = set(edges) == set(old[at].edges)
        parts[number].append(
            Part(old[at], number, edges, shape_of(edges), *codes, letter, is_whole)
        )
        sources[number].add(at)
    lands = defaultdict(list)
    for piece in sorted(naming.lands, key=lambda piece: -piece.area):
        lands[naming.numbers[piece]].append(naming.lands[piece])
    return [
        _new_parcel(members, points, surveyed & sources[number], lands[number])
        for number, members in parts.items()
    ]


def share_soils(new: NewParcel, overlaps: Mapping[str, float], origin: str) -> list[Finding]:
    """Share a parcel's final area among the soil units that it `overlaps`, given in m² by code.

    Warns of land in no unit, and refuses units that overlap each other in the layer `origin`.
    """
    title = tr("Parcel {name}", name=new.parcel.number)
    uncovered = new.exact - sum(overlaps.values())
    if uncovered < -UNCOVERED:
        cause = tr("Soil units overlap in it. Mend {layer}.", layer=origin)
        raise KrovakError(f"{title}: {cause}")
    findings = []
    if uncovered > UNCOVERED or not any(overlaps.values()):
        overlaps = {**overlaps, "": uncovered}
        text = f"{title}: " + tr("{area:.0f} m² lie in no soil unit.", area=uncovered)
        findings.append(Finding.warning(text, new.parcel.number, location_of(new.parcel.shape)))
    set_soils(new, soil_shares(overlaps, new.final))
    return findings


def set_soils(new: NewParcel, shares: dict[str, int]) -> None:
    """Give a new parcel its m² by the codes of soil units. An empty code is land in none."""
    new.soils = shares
    new.parcel.bpej = " ".join(f"{code}:{area}" for code, area in shares.items() if code)


def _new_parcel(
    parts: list[Part],
    points: PlanPoints,
    surveyed: set[int],
    lands: list[tuple[int | None, int | None]],
) -> NewParcel:
    """Make a parcel that is like the one whose number it keeps, or else like its largest part."""
    number = parts[0].new
    parts.sort(key=lambda part: (part.old.parcel.number != number, -part.exact))
    source = parts[0].old.parcel
    edges = outline(edge for part in parts for edge in part.edges)
    shape = shape_of(edges)
    if len(shape) != 1:
        raise KrovakError(
            tr(
                "The parcel {name} would lie in pieces that do not adjoin, at {places}. Give them "
                "different numbers.",
                name=number,
                places=listed([f"({place_text(inner_place([polygon]))})" for polygon in shape], 4),
            )
        )
    former = source.land_kind, source.land_use
    is_built_on = is_building_plot(number) and not is_building_plot(source.number)
    usual = (BUILT_UP, None) if is_built_on else former
    land = next((requested for requested in lands if requested != former), usual)
    parcel = Parcel(
        number,
        shape,
        source.cadastre,
        source.cadastre_name,
        area_code=points.area_code(edges, surveyed),
        quality=points.worst(edges),
        land_kind=land[0],
        land_use=land[1],
        title_sheet=source.title_sheet,
        building=source.building if _keeps_building(parts[0], land[0]) else "",
        ownership=source.ownership,
    )
    has_house = land == (BUILT_UP, None) and former != land and (is_built_on or bool(lands))
    return NewParcel(parcel, sorted(parts, key=lambda part: part.letter), is_built_on=has_house)


def _keeps_building(part: Part, land_kind: int | None) -> bool:
    """The building stays with the old number, or with most of a building plot that gets another."""
    is_most = land_kind == BUILT_UP and 2 * part.exact > signed_area(part.old.edges)
    return part.old.parcel.number == part.new or is_most
