"""The soil units (BPEJ) of the new parcels, from those that the register gives the old ones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping

from ...findings import Finding
from ...i18n import tr
from ..geometry.shapes import Shape
from ..parcels import Parcel, location_of
from ..soils import soil_shares
from .areas import NewParcel, Part
from .model import Plan
from .new_parcels import UNCOVERED, set_soils

# Gives the m² of a shape that lie in each soil unit, by its code.
SoilOverlaps = Callable[[Shape], Mapping[str, float]]


def pass_soils_on(plan: Plan, overlaps: SoilOverlaps) -> Iterator[Finding]:
    """Give each new parcel of farmland shares that add up to its area, or none.

    A whole parcel, and one with a single code, pass their registered shares on. Only a part of a
    parcel with several codes is measured against the soil units.
    """
    for new in plan.new:
        if new.is_only_refined and _registered(new.parts[0].old.parcel):
            set_soils(new, soil_shares(_registered(new.parts[0].old.parcel), new.final))
        elif new.parcel.may_be_farmland and not new.is_only_refined:
            yield from _share(new, overlaps)


def _share(new: NewParcel, overlaps: SoilOverlaps) -> Iterator[Finding]:
    areas: dict[str, float] = defaultdict(float)
    for part in new.parts:
        for code, area in _of_part(part, overlaps).items():
            areas[code] += area
    uncovered = new.exact - sum(areas.values())
    had_codes = any(_registered(part.old.parcel) for part in new.parts)
    title = tr("Parcel {name}", name=new.parcel.number)
    where = new.parcel.number, location_of(new.parcel.shape)
    if any(areas.values()) and (uncovered <= UNCOVERED or had_codes):
        set_soils(new, soil_shares(areas, new.final))
        if uncovered > UNCOVERED:
            text = tr(
                "{area:.0f} m² lie in none of its soil units, and were shared among them. Check "
                "the BPEJ table.",
                area=uncovered,
            )
            yield Finding.warning(f"{title}: {text}", *where)
    elif had_codes:
        text = tr(
            "The old parcel has several soil units, and their lines are not in the export. Order "
            "an export with the group BPEJ, or set SOILS."
        )
        yield Finding.fault(f"{title}: {text}", *where)
    else:
        text = tr("The old parcel has no BPEJ and the soil units do not cover it, so it gets none.")
        yield Finding.warning(f"{title}: {text}", *where)


def _of_part(part: Part, overlaps: SoilOverlaps) -> Mapping[str, float]:
    registered = _registered(part.old.parcel)
    if registered and (part.is_whole or len(registered) == 1):
        total = sum(registered.values())
        return {code: part.exact * area / total for code, area in registered.items()}
    # The lines of soil units stray across boundaries, and leave slivers of the neighbours' codes.
    found = overlaps(part.shape)
    return {code: area for code, area in found.items() if code in registered or not registered}


def _registered(parcel: Parcel) -> dict[str, float]:
    shares = (share.partition(":") for share in parcel.bpej.split())
    return {code: int(area) for code, _, area in shares if area.isdecimal() and int(area)}
