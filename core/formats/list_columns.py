"""How the lines of a coordinate list are cut into cells, and what a header calls them."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..text import fold, tidy
from .angles import MARKED_ANGLE, SPACED_ANGLE

SEPARATORS = {"space": " ", "tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
Cut = Callable[[str], "list[str]"]

_LARGE = r"[-+]?[1-9](?:[0-9]{5,6}|[0-9]{2}[ '][0-9]{3}|[ '][0-9]{3}[ '][0-9]{3})(?:[.,][0-9]*)?"
_GROUPED_NUMBER = r"[0-9]{2,4} [0-9]{4} [0-9]{4}|[0-9]{6} [0-9]{5} [0-9]{4}"
_NAMES = {
    "point": r"(cislo|c|cis|oznaceni|oznacenie|nazev|nazov)? ?(bodu?|b)|cislo|"
    r"point( ?(id|no|number|name))?|"
    r"pt|name|nazev|nazov|number|no|cb",
    "id": r"f?id|por(adi|adie|adove cislo)?",
    "h": r"[hz]( ?(bpv|el|elips|ell))?|(nadmorska |elips\w* )?vyska( \w+)?|height|elev\w*|alt\w*",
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


def _by_mark(mark: str, line: str) -> list[str]:
    if '"' not in line:
        return line.split(mark)
    try:
        return next(csv.reader([line], delimiter=mark, skipinitialspace=True))
    except csv.Error:
        return line.split(mark)


def _by_pattern(pattern: re.Pattern[str], mark: str, line: str) -> list[str]:
    text = tidy(line.replace(mark, " "))
    found = pattern.fullmatch(text)
    if not found:
        return text.split()
    *number, first, second, rest = found.groups("")
    # Programs print a long number in groups of digits.
    return [*(part.replace(" ", "") for part in number), first, second, *rest.split()]


def cutters(only: str | None = None) -> list[Cutter]:
    """From the plainest to the most forgiving; of two that read as much, the first is taken."""
    found = [
        Cutter(name, partial(_by_mark, mark), False)
        for name, mark in SEPARATORS.items()
        if name != "space"
    ]
    found.append(Cutter("space", str.split, True))
    shapes = [("space", value) for value in (_LARGE, MARKED_ANGLE, SPACED_ANGLE)]
    shapes += [(name, SPACED_ANGLE) for name in ("semicolon", "comma")]
    for name, value in shapes:
        for number in ("", rf"({_GROUPED_NUMBER}|\S+) "):
            pattern = re.compile(rf"{number}({value}),? ({value})(?: (.*))?")
            columns = (1, 2) if number else (0, 1)
            found.append(
                Cutter(name, partial(_by_pattern, pattern, SEPARATORS[name]), True, columns)
            )
    return [cutter for cutter in found if only in (None, cutter.separator)]


def role_of(heading: str) -> str | None:
    """What a column holds, by its Czech, Slovak or English name."""
    name = re.sub(
        r"[(\[].*?[)\]]|s-?jtsk(03|/?05)?|etrs(89)?|wgs ?(84)?|s[ou]+radnic[ae]", " ", fold(heading)
    )
    name = " ".join(re.findall("[a-z]+", name))
    if name == "b":
        return "north"
    return next((role for role, pattern in _NAMES.items() if re.fullmatch(pattern, name)), None)
