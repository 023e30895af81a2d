"""The areas of a plan's parts and parcels, by annex point 14 of decree 357/2013 Sb."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...rules.decrees import AT_THE_LIMIT, CZ_2013
from ..balancing import AreaClosure, PartArea, balance_group, fit_to_parcel
from ..geometry.edges import Edge
from ..geometry.faces import outline
from ..geometry.overlay import connected
from ..geometry.shapes import Shape, rounded_area, signed_area
from ..parcels import FROM_COORDINATES, FROM_MAP, Parcel, worst_quality


@dataclass(eq=False)
class OldParcel:
    """A parcel that the plan changes.

    `area` and `area_code` are the register's, or what stands in for them. A parcel that is refined
    before it is divided or merged first gains `refined_by` m² (§ 37).
    """

    parcel: Parcel
    edges: list[Edge]
    area: int
    area_code: int
    quality: int
    refined_by: int = 0

    @property
    def to_share(self) -> int:
        """The area that its parts must add up to."""
        return self.area + self.refined_by

    @property
    def limit(self) -> float:
        """The square metres by which the map and the register may disagree."""
        coefficients = CZ_2013.area_by_code[self.quality]
        return float(CZ_2013.area_limit(*coefficients, rounded_area(self.edges), self.area))

    @property
    def is_over(self) -> bool:
        """Whether the map and the register disagree by more than they may."""
        return abs(rounded_area(self.edges) - self.to_share) > self.limit + AT_THE_LIMIT


@dataclass(eq=False)
class Part:
    """The overlap of an old parcel and the new one with the number `new`."""

    old: OldParcel
    new: str
    edges: list[Edge]
    shape: Shape
    quality: int
    area_code: int
    letter: str
    is_whole: bool
    balanced: PartArea = field(init=False)

    def __post_init__(self) -> None:
        area = self.old.to_share if self.is_whole else rounded_area(self.edges)
        area = max(area, 0 if self.letter else CZ_2013.least_area)
        self.balanced = PartArea(
            self.letter or self.new,
            area,
            CZ_2013.area_by_code[self.quality],
            is_fixed=area == 0 or self.area_code == FROM_COORDINATES,
            is_whole=self.is_whole,
            is_from_map=area > 0 and self.old.area_code == FROM_MAP,
        )

    @property
    def exact(self) -> float:
        """The area from coordinates in m², before it is rounded."""
        return signed_area(self.edges)

    @property
    def final(self) -> float:
        """The balanced area. A lettered part under 0.5 m² has two decimals (§ 82(2))."""
        return self.balanced.final or round(self.exact, 2)


@dataclass(eq=False)
class NewParcel:
    """A parcel of the new state. `obstacle` says what kept its parts from being balanced.

    One that `is_built_on` gets a building by this plan. One that `is_only_refined` keeps its land
    and its number, and has its area by § 37.
    """

    parcel: Parcel
    parts: list[Part]
    obstacle: str = ""
    soils: dict[str, int] = field(default_factory=dict)
    is_built_on: bool = False
    is_only_refined: bool = False

    @property
    def edges(self) -> list[Edge]:
        """Its outline, without the edges between its parts."""
        return outline(edge for part in self.parts for edge in part.edges)

    @property
    def exact(self) -> float:
        """The area from coordinates in m², before it is rounded."""
        return signed_area(self.edges)

    @property
    def final(self) -> int:
        """The area for the register, in whole m². It is 0 before `settle_areas`."""
        return self.parcel.registered or 0

    @property
    def difference(self) -> int:
        """Its final area less the sum of its parts."""
        return self.final - sum(part.balanced.final for part in self.parts)


@dataclass(frozen=True)
class ParcelGroup:
    """Old parcels whose parts share one misclosure. Their worst `quality` sets its limit."""

    old: list[OldParcel]
    parts: list[Part]
    quality: int
    closure: AreaClosure


def settle_areas(
    old_parcels: Sequence[OldParcel], new_parcels: Sequence[NewParcel]
) -> list[ParcelGroup]:
    """Give the parts and the new parcels their final areas, and return the groups' closures."""
    for new in new_parcels:
        if new.parcel.area_code == FROM_COORDINATES:
            new.parcel.registered = max(rounded_area(new.edges), CZ_2013.least_area)
            areas = [part.balanced for part in new.parts]
            new.obstacle = fit_to_parcel(areas, new.final, CZ_2013)
    groups = []
    for members in _groups(old_parcels):
        parts = [part for new in new_parcels for part in new.parts if part.old in members]
        quality = worst_quality(member.quality for member in members)
        closure = balance_group(
            [part.balanced for part in parts],
            sum(member.to_share for member in members),
            CZ_2013.area_by_code[quality],
            sum(member.area_code == FROM_MAP for member in members),
            CZ_2013,
        )
        groups.append(ParcelGroup(members, parts, quality, closure))
    for new in new_parcels:
        if new.parcel.area_code != FROM_COORDINATES:
            total = sum(part.balanced.final for part in new.parts)
            new.parcel.registered = max(total, CZ_2013.least_area)
    return groups


def _groups(old_parcels: Sequence[OldParcel]) -> list[list[OldParcel]]:
    """Group the parcels that adjoin and are on one title sheet, and so have one owner. A
    surveyed one stays alone, or an error in its area would pass to its neighbours."""
    left = {edge: old for old in old_parcels if old.area_code == FROM_MAP for edge in old.edges}
    pairs = ((old, left.get(edge.reversed(), old)) for edge, old in left.items())
    return connected(
        old_parcels,
        (
            (first, second)
            for first, second in pairs
            if first.parcel.title_sheet and first.parcel.title_sheet == second.parcel.title_sheet
        ),
    )
