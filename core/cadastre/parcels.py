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
    """`quality` is the worst code of its points, and `last_subdivision` the highest that its
    source knows under its stem. `reason` says why it has no shape."""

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

    @property
    def is_way(self) -> bool:
        return self.land_use in _WAYS

    @property
    def may_be_farmland(self) -> bool:
        """The free map gives no kinds of land."""
        if self.land_kind is None:
            return not is_building_plot(self.number)
        return self.land_kind in FARMLAND

    def worst_code(self, usual: int) -> int:
        """Without a `quality`, its area code tells what that may be."""
        by_area = {FROM_MAP: WORST_CODE, FROM_COORDINATES: BEST_CODE, None: usual}
        return max(self.quality or by_area.get(self.area_code, usual), BEST_CODE)


def location_of(shape: Shape) -> Location:
    """Return a place well inside a shape, for a finding about it."""
    return Location(place=inner_place(shape)) if shape else NOWHERE


def parcel_number(stem: object, subdivision: int | None, is_building_plot: bool = False) -> str:
    prefix = _BUILDING_PLOT if is_building_plot else ""
    return f"{prefix}{stem}/{subdivision}" if subdivision else f"{prefix}{stem}"


def tidy_number(text: str) -> str:
    """“St.8 / 1” is “st. 8/1”."""
    text = re.sub(" ?/ ?", "/", tidy(text))
    return re.sub(r"(?i)^st\.? ?(?=[0-9])", _BUILDING_PLOT, text)


def stem_and_subdivision(number: str) -> tuple[str, int]:
    """The stem keeps its “st.”. The subdivision is 0 where there is none."""
    found = re.fullmatch("(.*)/([0-9]{1,9})", number)
    return (found[1], int(found[2])) if found else (number, 0)


def is_building_plot(number: str) -> bool:
    return number.startswith(_BUILDING_PLOT)


def note_subdivisions(parcels: list[Parcel], listed: Iterable[tuple[str, str]] = ()) -> None:
    """Sets `last_subdivision`, from these parcels and further cadastral areas with numbers."""
    last: dict[tuple[str, str], int] = {}
    numbers = [(parcel.cadastre, parcel.number) for parcel in parcels]
    for cadastre, number in (*numbers, *listed):
        stem, subdivision = stem_and_subdivision(number)
        last[cadastre, stem] = max(subdivision, last.get((cadastre, stem), 0))
    for parcel in parcels:
        if parcel.number:
            parcel.last_subdivision = last[parcel.cadastre, stem_and_subdivision(parcel.number)[0]]


def worst_quality(codes: Iterable[int]) -> int:
    """The codes 1 and 2 of control points are better than 3, and count as that."""
    return CZ_2013.worst_code({max(code, BEST_CODE) for code in codes})


def area_code_of(quality: int) -> int:
    """Of an area whose worst point has this code."""
    return FROM_COORDINATES if quality <= 4 else FROM_MAP
