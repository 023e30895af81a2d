"""A parcel of the Czech cadastre, its number, and the codes of decree 357/2013 Sb."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..findings import NOWHERE, Location
from ..rules.decrees import CZ_2013
from ..text import tidy
from .geometry.shapes import Shape, inner_place

FROM_MAP, FROM_COORDINATES = 0, 2  # area codes, § 10(4)
BUILT_UP = 13
SIMPLIFIED = "PZE"  # the simplified register, as the exchange format calls its parcels
FARMLAND = range(2, 9)
BEST_CODE, WORST_CODE = 3, 8
_BUILDING_PLOT = "st. "
_WAYS = (7, 8, 14, 15, 16, 17)  # of the uses: streams, railways and roads

# The short names, as the blocks DRUPOZ and ZPVYPO of the exchange format give them.
# fmt: off
LAND_KINDS = {
    2: "orná půda", 3: "chmelnice", 4: "vinice", 5: "zahrada", 6: "ovoc. sad", 7: "travní p.",
    8: "travní p.", 10: "lesní poz", 11: "vodní pl.", 13: "zast. pl.", 14: "ostat.pl.",
}
LAND_USES = {
    1: "skleník-pařeniš.", 2: "školka", 3: "plantáž dřevin", 4: "les(ne hospodář)",
    5: "les s budovou", 6: "rybník", 7: "tok přirozený", 8: "tok umělý", 9: "nádrž přírodní",
    10: "nádrž umělá", 11: "zamokřená pl.", 12: "společný dvůr", 13: "zbořeniště", 14: "dráha",
    15: "dálnice", 16: "silnice", 17: "ostat.komunikace", 18: "ost.dopravní pl.", 19: "zeleň",
    20: "sport.a rekr.pl.", 21: "pohřeb.", 22: "kult.a osvět.pl.", 23: "manipulační pl.",
    24: "dobývací prost.", 25: "skládka", 26: "jiná plocha", 27: "neplodná půda",
    28: "vod.pl.s budovou", 29: "foto. elektrárna", 30: "mez, stráň",
}
# fmt: on


@dataclass
class Parcel:
    """A parcel's outline, with what the register says of it. `registered` is its area in m².

    `quality` is the worst code of its points, and `last_subdivision` the highest that its source
    knows under its stem. `reserved` is the text of `Reservations`. `ownership` is `SIMPLIFIED`
    where that register holds its owners. `reason` says what is wrong with its outline.
    """

    number: str
    shape: Shape = field(default_factory=list)
    cadastre: str = ""
    cadastre_name: str = ""
    registered: int | None = None
    area_code: int | None = None
    quality: int | None = None
    land_kind: int | None = None
    land_use: int | None = None
    title_sheet: str = ""
    building: str = ""
    bpej: str = ""
    last_subdivision: int | None = None
    id: str = ""
    reason: str = ""
    reserved: str = ""
    ownership: str = ""

    @property
    def is_way(self) -> bool:
        """Whether its land is used as a road, a railway or a stream."""
        return self.land_use in _WAYS

    @property
    def may_be_farmland(self) -> bool:
        """Whether it may need soil units. The free map gives no kinds of land, so there any
        parcel but a building plot may."""
        if self.land_kind is None:
            return not is_building_plot(self.number)
        return self.land_kind in FARMLAND

    def worst_code(self, usual: int) -> int:
        """Return the worst code of its points. Without a `quality`, its area code tells what
        that may be, and without either, `usual` serves."""
        by_area = {FROM_MAP: WORST_CODE, FROM_COORDINATES: BEST_CODE, None: usual}
        return max(self.quality or by_area.get(self.area_code, usual), BEST_CODE)


def location_of(shape: Shape) -> Location:
    """Return a place well inside a shape, for a finding about it."""
    return Location(place=inner_place(shape)) if shape else NOWHERE


def parcel_number(stem: object, subdivision: int | None, is_building_plot: bool = False) -> str:
    """Write a number as the cadastre does, such as “8”, “8/1” or “st. 8/1”."""
    prefix = _BUILDING_PLOT if is_building_plot else ""
    return f"{prefix}{stem}/{subdivision}" if subdivision else f"{prefix}{stem}"


def tidy_number(text: str) -> str:
    """Bring a typed number into the cadastre's form, so that “St.8 / 1” is “st. 8/1”."""
    text = re.sub(" ?/ ?", "/", tidy(text))
    return re.sub(r"(?i)^st\.? ?(?=[0-9])", _BUILDING_PLOT, text)


def stem_and_subdivision(number: str) -> tuple[str, int]:
    """Split a number at its slash. The stem keeps its “st.”, and a missing subdivision is 0."""
    match = re.fullmatch("(.*)/([0-9]{1,9})", number)
    return (match[1], int(match[2])) if match else (number, 0)


def is_building_plot(number: str) -> bool:
    """Return whether the number is of the series of building plots, which begin with “st.”."""
    return number.startswith(_BUILDING_PLOT)


def note_subdivisions(parcels: list[Parcel], listed: Iterable[tuple[str, str]] = ()) -> None:
    """Set each parcel's `last_subdivision`, from these parcels and from further `listed` pairs
    of a cadastral area and a number."""
    last: dict[tuple[str, str], int] = {}
    numbers = [(parcel.cadastre, parcel.number) for parcel in parcels]
    for cadastre, number in (*numbers, *listed):
        stem, subdivision = stem_and_subdivision(number)
        last[cadastre, stem] = max(subdivision, last.get((cadastre, stem), 0))
    for parcel in parcels:
        if parcel.number:
            parcel.last_subdivision = last[parcel.cadastre, stem_and_subdivision(parcel.number)[0]]


def worst_quality(codes: Iterable[int]) -> int:
    """Return the worst of some codes of the Czech cadastral map, whatever rules a run has.

    The codes 1 and 2 of control points are better than 3, and count as that.
    """
    return CZ_2013.worst_code({max(code, BEST_CODE) for code in codes})


def area_code_of(quality: int) -> int:
    """Return the area code of a parcel whose worst point has this quality code."""
    return FROM_COORDINATES if quality <= 4 else FROM_MAP
