"""The type and the use of a building on a new parcel, which the statement of areas prints."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...text import fold, listed, quoted
from ..parcels import tidy_number
from .areas import NewParcel

# The short names, as the blocks TYPBUD and ZPVYBU of the exchange format give them.
# fmt: off
BUILDING_TYPES = {
    1: "č.p.", 2: "č.e.", 3: "bez čp/če", 4: "rozestav.", 6: "vod.dílo", 7: "s roz.jed",
}
BUILDING_USES = {
    1: "prům.obj", 2: "zem.used", 3: "bydlení", 4: "les.hosp", 5: "obč.vyb", 6: "byt.dům",
    7: "rod.dům", 8: "rod.rekr", 9: "shromaž.", 10: "obchod", 11: "ubyt.zař", 12: "výroba",
    13: "zem.stav", 14: "adminis.", 15: "obč.vyb.", 16: "tech.vyb", 17: "doprava", 18: "garáž",
    19: "jiná st.", 20: "víceúčel", 21: "skleník", 22: "přehrada", 23: "hráz př.", 24: "hráz pod",
    25: "hráz ohr", 26: "jez", 27: "plav.úč.", 28: "vodní el", 29: "odkališ.", 30: "rozest.j",
}
# fmt: on


@dataclass(frozen=True)
class NewBuilding:
    """The `words` for the building on the new parcel `number`. `origin` names it in a message."""

    origin: str
    number: str
    words: str


def read_building(text: str, origin: str) -> NewBuilding:
    """Read `st. 15 = č.p., rod.dům`, or the same in codes, `st. 15 = 1, 7`. The use is optional."""
    match = re.fullmatch("([^=]+)=([^=,;]+)(?:[,;]([^=,;]+))?", text.strip())
    if not match:
        form = tr("Write a new parcel, = and its building, as in st. 127 = č.p., rod.dům.")
        raise KrovakError(f"{origin}: {form}")
    given = zip(match.group(2, 3), (BUILDING_TYPES, BUILDING_USES))
    words = [_short_name(word.strip(), names, origin) for word, names in given if word]
    return NewBuilding(origin, tidy_number(match[1]), ", ".join(words))


def place_buildings(
    new_parcels: Sequence[NewParcel], buildings: Sequence[NewBuilding]
) -> Iterator[Finding]:
    """Give the new parcels their buildings, and name the new building plots that got none."""
    by_number = {new.parcel.number: new for new in new_parcels}
    for building in buildings:
        if building.number not in by_number:
            cause = tr(
                "No parcel or part is called “{name}”. Proposed are: {names}.",
                name=quoted(building.number),
                names=listed(list(by_number)),
            )
            raise KrovakError(f"{building.origin}: {cause}")
        by_number[building.number].parcel.building = building.words
        by_number[building.number].is_built_on = True
    if bare := [n for n, new in by_number.items() if new.is_built_on and not new.parcel.building]:
        text = tr("No type of building is given for {names}. Set BUILDINGS.", names=listed(bare))
        yield Finding.note(text)


def _short_name(word: str, names: Mapping[int, str], origin: str) -> str:
    spellings = {_bare(name): name for name in names.values()}
    spellings.update({key: name for code, name in names.items() for key in (str(code), name)})
    if name := spellings.get(word) or spellings.get(_bare(word)):
        return name
    cause = tr(
        "“{name}” is no type or use of a building here. Choose from: {names}",
        name=quoted(word),
        names=", ".join(f"{code} {name}" for code, name in names.items()),
    )
    raise KrovakError(f"{origin}: {cause}")


def _bare(word: str) -> str:
    return re.sub("[ .]", "", fold(word))
