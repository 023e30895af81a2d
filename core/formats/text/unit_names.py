"""Units as the headings of tables name them, in Czech, Slovak or English."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from ...text import fold
from ...units import DEGREES, FOOT, GONS, MILS, RADIANS, SEXAGESIMAL, US_FOOT


@dataclass(frozen=True)
class Unit:
    """A unit with its `size` in metres or radians. One that is not read has the size 0."""

    name: str
    size: float = 0.0

    @property
    def is_length(self) -> bool:
        """Whether its size is in metres."""
        return bool(self.size) and self.name not in RADIANS

    @property
    def is_degrees(self) -> bool:
        """Whether it is decimal degrees, or degrees, minutes and seconds."""
        return bool(self.size) and self.name in (DEGREES, SEXAGESIMAL)

    def in_metres(self, value: float) -> float:
        """Convert a length, without the noise that would turn 1450 mm into 1.4500000000000002."""
        return value if self.size == 1 else round(value * self.size, 8)


class Quantity(Enum):
    """What a column holds, which decides the units that it may have."""

    TEXT = "text"
    POINT = "point number"
    COUNT = "number without a unit"
    LENGTH = "length"
    ANGLE = "angle"
    GEOGRAPHIC = "latitude or longitude"
    COORDINATE = "length or degrees"
    UNIT = "unit of another column"

    @property
    def is_measured(self) -> bool:
        """Whether its values have a unit."""
        return self in (Quantity.LENGTH, Quantity.ANGLE, Quantity.GEOGRAPHIC, Quantity.COORDINATE)

    def takes(self, unit: Unit) -> bool:
        """Return whether its values can be read in this unit."""
        if unit.is_length:
            return self in (Quantity.LENGTH, Quantity.COORDINATE)
        if unit.is_degrees:
            return self.is_measured and self is not Quantity.LENGTH
        return bool(unit.size) and self is Quantity.ANGLE


_METRE = "met(?:ers?|res?|r|ry|ru|rech|rov|roch)"
_FOOT = "(?:ft|feet|foot|stop|stopa|stopy|stopach)"
_DEGREE = "(?:°|d|degs?|degrees?|st|stup[a-z]*)"
_DECIMAL = "(?:dec|decimal|des[a-z]*)"
_SPELLINGS = {
    Unit("m", 1.0): f"(?:m|{_METRE})(?: ?n ?m| ?a ?s ?l)?",
    Unit("dm", 0.1): f"dm|deci{_METRE}",
    Unit("cm", 0.01): f"cm|centi{_METRE}",
    Unit("mm", 0.001): f"mm|mill?i{_METRE}",
    Unit("km", 1000.0): f"km|kilo{_METRE}",
    Unit("ft", FOOT): f"(?:i|int |intl |international )?{_FOOT}(?: int| intl| international)?",
    Unit("ftUS", US_FOOT): (
        f"(?:u ?s ?(?:survey ?)?|survey |americk[a-z]+ ){_FOOT}|{_FOOT} ?u ?s(?: survey)?|sft"
    ),
    Unit(GONS, RADIANS[GONS]): "g|gr|grd|(?:gon|grad)(?:s|y|u|e|es|ech|och|ov|ians?)?",
    Unit(DEGREES, RADIANS[DEGREES]): f"(?:{_DECIMAL} ?)?{_DEGREE}(?: {_DECIMAL})?|d+ ?d+",
    Unit(SEXAGESIMAL, RADIANS[SEXAGESIMAL]): (
        f"d ?m ?s|d+ ?°? ?mm ?'? ?ss[s ]*\"?|{_DEGREE} ?' ?(?:\"|' ?')|{_DEGREE} min (?:s|se[ck])|"
        "sexagesimal"
    ),
    Unit(MILS, RADIANS[MILS]): "mils?",
}
# These are refused even where they stand without brackets, as in “hz_rad”.
_NOT_READ = re.compile(
    "m?rad|radian[a-z]*|mgon|cc|arcsec|arcmin|%|yds?|yard[a-z]*|in|inch(?:es)?|palc[a-z]+|mi|"
    "miles?|sah[a-z]*|siah[a-z]*|fathoms?|chains?|links?|furlongs?|um"
)
# What may stand beside a unit or in its place: a system of coordinates or heights, or an axis.
_REMARK = re.compile(
    r"\b(?:(?:s ?)?jtsk|etr[sf]|itr[sf]|wgs|utm|epsg|evr[sf]|egm|grs|s 42|bpv|balt[a-z]*|"
    r"jadran[a-z]*|krovak[a-z]*|a?msl|h?ell?|ell?ips[a-z]*|hae|nadm[a-z]*|ort[a-z]*|norm[a-z]*|"
    r"geo[dig][a-z]*|nad mor[eo]m|(?:nad|above) (?:the )?ell?ips[a-z]*|above sea level|"
    r"po vyrovnani|lo[ck]al[a-z]*|mistni|miestn[ae]|grid|teren[a-z]*|ground|(?:east|west|north|"
    r"south)(?:ing)?|vychod|zapad|sever|jih|juh)(?: ?\d+n?)*\b"
)
_WITH_UNIT = re.compile(r"\s*([-+]?\d[\d .,]*?)\s?([a-zA-Z]+)\s*")
_LIKE_THOUSANDS = re.compile(r"\s*-?[1-9]\d{0,2}[.,](?!000)\d{3}\s*")
_SIGNS = str.maketrans({"º": "°", "˚": "°", "′": "'", "’": "'", "´": "'", "″": '"', "”": '"'})


def words_of(text: str) -> list[str]:
    """Return the words of a heading in lower case and without accents. A degree sign is a word."""
    return re.findall("[a-z0-9]+|[°%'\"]", fold(text.translate(_SIGNS)))


@lru_cache(maxsize=1024)
def unit_named(text: str) -> Unit | None:
    """Return the unit that a text such as “mm”, “v metrech” or “m Bpv” names, if it names one."""
    words = re.sub("^(?:in|ve?) ", "", _without_remarks(text))
    for unit, spellings in _SPELLINGS.items():
        if re.fullmatch(spellings, words):
            return unit
    return Unit(words) if _NOT_READ.fullmatch(words) else None


def stated_unit(text: str) -> Unit | None:
    """Return the unit in a place that is meant for one, such as brackets.

    An unknown word there is a unit that is not read. A dash or a system's name is no unit.
    """
    is_empty = not text.strip(" -–()[]")
    if is_empty or (words_of(text) and not _without_remarks(text)):
        return None
    return unit_named(text) or Unit(text.strip())


def split_unit(cell: str) -> tuple[str, Unit | None]:
    """Return the number and the unit of a cell such as “1500 mm”, and any other cell as it is."""
    match = _WITH_UNIT.fullmatch(cell) if cell.rstrip()[-1:].isalpha() else None
    unit = unit_named(match[2]) if match else None
    return (match[1], unit) if match and unit else (cell, None)


def may_be_thousands(cell: str, unit: Unit | None) -> bool:
    """Return whether a cell such as “1,500” may as well be 1500 of its millimetres as 1.5."""
    return bool(unit and unit.name == "mm" and _LIKE_THOUSANDS.fullmatch(cell))


def _without_remarks(text: str) -> str:
    return " ".join(_REMARK.sub("", " ".join(words_of(text))).split())
