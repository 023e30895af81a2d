"""What the header of a coordinate list says of its columns, in Czech, Slovak or English."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...geodesy import Height, System
from ...text import fold, read_number
from .columns import Cutter

_OF_A_HEIGHT = (
    r"bpv|balt\w*|evrf\w*|msl|el|ell|ell?ips\w*|nadm\w*|ort\w*|norm\w*|geodet\w*|"
    r"nad morem|nad morom|(nad|above) (the )?ell?ips\w*|above sea level|m n"
)
_NAMES = {
    "point": r"(cislo|c|cis|oznaceni|oznacenie|nazev|nazov)? ?(bodu?|b)|cislo( \w+ bodu)?|"
    r"point( ?(id|no|number|name))?|"
    r"pt|name|nazev|nazov|number|no|cb",
    "id": r"f?id|por(adi|adie|adove cislo)?",
    "h": rf"(({_OF_A_HEIGHT}) ?)?([hz]|elev\w*|alt\w*|kota|vyska|height|ht)"
    rf"( (bodu|terenu|[hz]))?( ?({_OF_A_HEIGHT}))?|bpv|hae",
    "quality": r"k ?k|(kod )?kvalit[ay]|kod kv|quality( code)?|tr(ida|ieda)?( ?pr\w*)?|t",
    "east": r"y|e|east\w*|lon\w*|l|(zem\w* )?(delka|dlzka)",
    "north": r"x|n|north\w*|lat\w*|(zem\w* )?sirka",
    "note": r"pozn\w*|popis|kod|note|code|desc\w*|comment|remark",
}
_BESIDE_THE_NAME = re.compile(
    r"[(\[].*?[)\]]|(s-?)?jtsk(03|/?05)?|etr[sf]\w*|wgs ?(84)?|s[ou]+radnic[ae]"
)
# In this order, as a height "above sea level" may go on to name its system.
_HEIGHTS = {
    Height.EVRF2007: r"evrf",
    Height.BPV: r"bpv|balt|nadm|nad mor|\bm ?n ?m?\b|\bh?ort|\bh?norm|msl|sea level",
    Height.ELLIPSOIDAL: r"ell?ips|\b[hz]? ?ell?\b|etr[sf]|wgs|\bhae\b|geodet",
}
_PLANES = {System.JTSK03: r"jtsk\W?03", System.JTSK05: r"jtsk\W?05", System.JTSK: "jtsk"}


def headings_of(head: Sequence[str], cutter: Cutter) -> list[str]:
    """The last line of names among the first lines."""
    headings: list[str] = []
    for line in head:
        if re.search(r"\d[.,]\d", line) or not re.search(r"[^\W\d]", line):
            continue
        cells = _spaced_names(line) if cutter.spaced else cutter.cut(line)
        if sum(map(bool, map(role_of, cells))) >= 2 and all(read_number(c) is None for c in cells):
            headings = [cell.strip() for cell in cells]
    return headings


def _spaced_names(line: str) -> list[str]:
    """A name may have several words, as “Point ID” and “č. b.” have, and a remark in brackets."""
    words = re.findall(r"[^\s(\[\])]+(?:\s*[(\[].*?[)\]])*", line.lstrip(";#/ ")[:2000])[:60]
    names = []
    while words:
        size = next((size for size in (3, 2) if _is_one_name(words[:size])), 1)
        if size == 2 and _starts_the_next(words[:3]):
            size = 1
        names.append(" ".join(words[:size]))
        del words[:size]
    return names


def _is_one_name(words: list[str]) -> bool:
    """“H Bpv” is, but not “Bpv Hel”. A unit in brackets ends a name."""
    text = " ".join(words)
    is_ended = any(word.endswith((")", "]")) for word in words[:-1])
    return bool(role_of(text)) and not is_ended and len(_heights_in(text)) < 2


def _starts_the_next(words: list[str]) -> bool:
    """The middle word of “Z ellipsoidal height” does, but not that of “Výška Bpv Výška”."""
    first, *_, last = (fold(word).split(" ")[0] for word in words)
    is_noun = len(words) == 3 and last in ("height", "vyska") and last != first
    return is_noun and role_of(words[0]) == "h" and _is_one_name(words[1:])


def role_of(heading: str) -> str | None:
    """What a column holds."""
    name = " ".join(re.findall("[a-z]+", _BESIDE_THE_NAME.sub(" ", fold(heading))))
    name = name.removesuffix(" m")
    if name == "b":
        return "north"
    return next((role for role, pattern in _NAMES.items() if re.fullmatch(pattern, name)), None)


def height_system_of(heading: str) -> Height | None:
    """A height above sea level is taken for Bpv, unless it names another system."""
    return next(iter(_heights_in(heading)), None)


def _heights_in(heading: str) -> list[Height]:
    text = " ".join(re.findall("[a-z]+", fold(heading)))
    return [height for height, pattern in _HEIGHTS.items() if re.search(pattern, text)]


def plane_of(heading: str) -> System | None:
    text = fold(heading)
    return next((plane for plane, pattern in _PLANES.items() if re.search(pattern, text)), None)
