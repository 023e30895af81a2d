"""How the lines of a coordinate list are cut into cells, and what a header calls them."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ..text import fold, read_number, tidy
from .angles import MARKED_ANGLE, SPACED_ANGLE, SPACED_MINUTES

SEPARATORS = {"space": " ", "tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
Cut = Callable[[str], "list[str]"]

_LARGE = r"[-+]?[1-9](?:[0-9]{5,6}|[0-9]{2}[ '][0-9]{3}|[ '][0-9]{3}[ '][0-9]{3})(?:[.,][0-9]*)?"
_SMALL = r"[-+]?[0-9]{1,3}(?: [0-9]{3})?[.,][0-9]+"
# Spaces inside small numbers count only where nothing else explains the line.
_SURELY_GROUPED = re.compile(r"\S+ .*(\d 0\d\d[.,]|\d \d{3}[.,]\d+ -?\d{1,3} \d{3}[.,])")
_ALL_COMMAS = re.compile(r"([^,]*),(-?\d{6,7},\d+),(-?\d{6,7},\d+)(?:,(\d{1,4},\d+))?(?:,(.*))?")
_GROUPED_NUMBER = r"[0-9]{2,4} [0-9]{4} [0-9]{4}|[0-9]{6} [0-9]{5} [0-9]{4}"
_NAMES = {
    "point": r"(cislo|c|cis|oznaceni|oznacenie|nazev|nazov)? ?(bodu?|b)|cislo( \w+ bodu)?|"
    r"point( ?(id|no|number|name))?|"
    r"pt|name|nazev|nazov|number|no|cb",
    "id": r"f?id|por(adi|adie|adove cislo)?",
    "h": r"[hz]( ?(bpv|el|elips|ell))?|elev\w*|alt\w*|"
    r"bpv|kota|((nadm|ell?ips|ort|norm)\w* )?(vyska|height)"
    r"( (bodu|terenu|bpv|el\w*|nadm\w*|[hz]|m n))?",
    "quality": r"k ?k|(kod )?kvalit[ay]|kod kv|quality( code)?|tr(ida|ieda)?( ?pr\w*)?|t",
    "east": r"y|e|east\w*|lon\w*|l|(zem\w* )?(delka|dlzka)",
    "north": r"x|n|north\w*|lat\w*|(zem\w* )?sirka",
    "note": r"pozn\w*|popis|kod|note|code|desc\w*|comment|remark",
}


@dataclass(frozen=True)
class Cutter:
    """`spaced` cells end at white space, so their places after the coordinates are not fixed.
    `columns` are where the coordinates must be, if the cut itself has found them."""

    separator: str
    cut: Cut
    spaced: bool
    columns: tuple[int, int] | None = None
    of_angles: bool = False


def _by_mark(mark: str, line: str) -> list[str]:
    if '"' not in line:
        return line.split(mark)
    try:
        return next(csv.reader([line], delimiter=mark, skipinitialspace=True))
    except csv.Error:
        return line.split(mark)


def _by_all_commas(line: str) -> list[str]:
    """Commas that part the columns and mark the decimals too; S-JTSK numbers tell which."""
    found = _ALL_COMMAS.fullmatch(line.strip())
    return list(found.groups("")) if found else [line]


def _by_pattern(pattern: re.Pattern[str], mark: str, of_angles: bool, line: str) -> list[str]:
    text = tidy(line.replace(mark, " "))
    found = pattern.fullmatch(text)
    if not found:  # the parts of a damaged angle must not pass for whole degrees
        return text.split(maxsplit=1 if of_angles else -1)
    *number, first, second, rest = found.groups("")
    # Programs print a long number in groups of digits.
    return [*(part.replace(" ", "") for part in number), first, second, *rest.split()]


def cutters(sample: Sequence[str] = (), only: str | None = None) -> list[Cutter]:
    """From the plainest to the most forgiving; of two that read as much, the first is taken."""
    found = [
        Cutter(name, partial(_by_mark, mark), False)
        for name, mark in SEPARATORS.items()
        if name != "space"
    ]
    found.append(Cutter("space", str.split, True))
    found.append(Cutter("comma", re.compile(", +").split, False))
    found.append(Cutter("comma", _by_all_commas, False, (1, 2)))
    grouped = any(_SURELY_GROUPED.match(tidy(line)) for line in sample)
    shapes = [("space", _LARGE), *[("space", _SMALL)] * grouped]
    angles = (MARKED_ANGLE, SPACED_ANGLE, SPACED_MINUTES)
    shapes += [(name, value) for name in ("space", "semicolon", "comma", "bar") for value in angles]
    for name, value in shapes:
        for number in ("", rf"({_GROUPED_NUMBER}|\S+) ")[value == _SMALL :]:
            pattern = re.compile(rf"{number}({value}),? ({value})(?: (.*))?")
            columns = (1, 2) if number else (0, 1)
            cut = partial(_by_pattern, pattern, SEPARATORS[name], value in angles)
            if any(pattern.fullmatch(tidy(line.replace(SEPARATORS[name], " "))) for line in sample):
                found.append(Cutter(name, cut, True, columns, value in angles))
    return [cutter for cutter in found if only in (None, cutter.separator)]


def header_roles(head: Sequence[str], cutter: Cutter) -> list[str | None]:
    """The roles of the columns, from the last line of names among the first lines."""
    roles: list[str | None] = []
    for line in head:
        if re.search(r"\d[.,]\d", line) or not re.search(r"[^\W\d]", line):
            continue
        cells = _spaced_names(line) if cutter.spaced else cutter.cut(line)
        named = [role_of(cell) for cell in cells]
        if sum(map(bool, named)) >= 2 and all(read_number(cell) is None for cell in cells):
            roles = named
    return roles


def _spaced_names(line: str) -> list[str]:
    """A name may have several words, as “Point ID” and “č. b.” have."""
    words, names = re.sub(r"[(\[].*?[)\]]", "", line.lstrip(";#/ ")).split()[:60], []
    while words:
        size = next((size for size in (3, 2) if role_of(" ".join(words[:size]))), 1)
        names.append(" ".join(words[:size]))
        del words[:size]
    return names


def role_of(heading: str) -> str | None:
    """What a column holds, by its Czech, Slovak or English name."""
    name = re.sub(
        r"[(\[].*?[)\]]|s-?jtsk(03|/?05)?|etrs(89)?|wgs ?(84)?|s[ou]+radnic[ae]", " ", fold(heading)
    )
    name = " ".join(re.findall("[a-z]+", name)).removesuffix(" m")
    if name == "b":
        return "north"
    return next((role for role, pattern in _NAMES.items() if re.fullmatch(pattern, name)), None)
