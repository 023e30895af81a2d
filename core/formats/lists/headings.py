"""What the header of a coordinate list says of its columns, in Czech, Slovak or English."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...geodesy import Height, System
from ...text import fold
from ..text.cells import Cutter
from ..text.comments import is_plain_comment
from ..text.headings import TableHeading, find_heading, readings_of
from ..text.titles import BRACKETS, ColumnTitle, TableColumn, TableSubject, read_title
from ..text.unit_names import Quantity, words_of

GEOGRAPHIC, COMPASS, LETTER = "latitude and longitude", "east and north", "X and Y"

_OF_A_HEIGHT = (
    r"bpv|balt\w*|evrf\w*|msl|el|ell|ell?ips\w*|nadm\w*|ort\w*|norm\w*|geodet\w*|"
    r"nad morem|nad morom|(nad|above) (the )?ell?ips\w*|above sea level"
)
_OF_AN_AXIS = (
    r"gps|gnss|geo(detic|graphic)?|point|pos(ition)?|coord\w*|utm|grid|nad|itrf|igs|decimal"
)
# Any other word may stand before a latitude or a longitude, but none for an error or a base.
_WHOSE = (
    r"(?!(base|ref\w*|orig\w*|s|sd|st\w*|sig\w*|rms\w*|err\w*|acc\w*|d|de[lv]\w*|diff\w*|var\w*|"
    r"res\w*|m|min|max|ch\w*|odch\w*) )\w+ "
)
_LONGITUDE = r"(gps)?lon\w*|lng|zem\w* (delka|dlzka)"
_LATITUDE = r"(gps)?lat\w*|zem\w* sirka"
_NAMES = {
    "point": r"(cislo|c|cis|oznaceni|oznacenie|nazev|nazov)? ?(bodu?|b(?<!^b))|cislo( \w+ bodu)?|"
    r"point( ?(id|no|number|name))?|"
    r"pt|name|nazev|nazov|number|no|cb",
    "id": r"f?id|por(adi|adie|adove cislo)?",
    "h": rf"(({_OF_A_HEIGHT}) ?)?([hz]|elev\w*|alt\w*|kota|vyska|height|ht)"
    rf"( (bodu|terenu|[hz]))?( ?({_OF_A_HEIGHT}))?|bpv|hae",
    "quality": r"k ?k|(kod )?kvalit[ay]|kod kv|quality( code)?|tr(ida|ieda)?( ?pr\w*)?|t",
    "east": rf"y|e|l|delka|dlzka|(({_OF_AN_AXIS}) )?(east\w*|{_LONGITUDE})( ({_OF_AN_AXIS}))?|"
    rf"({_WHOSE})?(lon|long|longitude)( east)?",
    "north": rf"x|n|b|sirka|(({_OF_AN_AXIS}) )?(north\w*|{_LATITUDE})( ({_OF_AN_AXIS}))?|"
    rf"({_WHOSE})?(lat|latitude)( north)?",
    "note": r"pozn\w*|popis|kod|note|code|desc\w*|comment|remark",
}
_QUANTITIES = {
    "point": Quantity.POINT,
    "h": Quantity.LENGTH,
    "east": Quantity.COORDINATE,
    "north": Quantity.COORDINATE,
}
_BESIDE_THE_NAME = r"(\bs ?)?jtsk|etr[sf]\w*|wgs|s[ou]+radnic[ae]|\d"
_LIKE_A_ROW = re.compile(
    r"\d[.,]\d+\D+\d+[.,]\d|\d{6}\D+\d{6}|\d°.*\d°|[\s;,|]-?\d+[\s;,|]+-?\d+(?![^\s;,|])"
)
_BEFORE_AN_AXIS = re.compile(r"gps|gnss|geo[dg]|utm|grid|zem|s\b|s?jtsk|etr|wgs|s[ou]+r|\d")
_MOST_OPENING_LINES = 200
# In this order, as a height "above sea level" may go on to name its system.
_HEIGHTS = {
    Height.EVRF2007: r"evrf",
    Height.BPV: r"bpv|balt|nadm|nad mor|\bm ?n ?m?\b|\bh?ort|\bh?norm|msl|sea level",
    Height.ELLIPSOIDAL: r"ell?ips|\b[hz]? ?ell?\b|etr[sf]|wgs|\bhae\b|geodet",
}
_DECIMALS = re.compile(r"[.,](?<=\d.)\d")
_PLANES = {System.JTSK03: r"jtsk\W?03", System.JTSK05: r"jtsk\W?05", System.JTSK: "jtsk"}


def _is_heading(titles: Sequence[ColumnTitle]) -> bool:
    """Two known titles make a heading. A unit that needs converting counts as one."""
    return sum(bool(title.name or (title.unit and title.unit.size != 1)) for title in titles) >= 2


def _is_one_title(words: Sequence[str], before: str) -> bool:
    """“H Bpv” is one title, but “Bpv Hel” is not.

    A word between two heights goes with the first, as in “Výška Bpv Výška”, unless the second is
    a noun that needs it, as in “Z ellipsoidal height”.
    """
    if len(_heights_in(" ".join(words))) > 1:
        return False
    if _role_of(" ".join(words)) in ("east", "north") and _is_two_titles(words):
        return False
    longer = f"{before} {words[0]}"
    is_ended = before.endswith((")", "]")) or len(_heights_in(longer)) > 1
    if is_ended or _role_of(before) != "h" or _role_of(longer) != "h":
        return True
    first, last = (fold(word).split(" ")[0] for word in (before, words[1]))
    is_noun = last in ("height", "vyska") and last != first
    return is_noun or not _heights_in(words[0])


def _is_two_titles(words: Sequence[str]) -> bool:
    """Between spaces, “Point Lat” and “sdn Lon” are two titles each, but “GPS Lat” is one."""
    if _role_of(words[0]) in ("east", "north"):
        return any(map(_role_of, words[1:]))
    return not _BEFORE_AN_AXIS.match(fold(words[0]))


LIST = TableSubject(
    tuple(
        TableColumn(
            name,
            _QUANTITIES.get(name, Quantity.TEXT),
            spellings,
            "axis" if name in ("east", "north") else "",
        )
        for name, spellings in _NAMES.items()
    ),
    _is_heading,
    filler=_BESIDE_THE_NAME,
    is_export=True,
    is_one_title=_is_one_title,
)


def opening_of(lines: Sequence[str]) -> Sequence[str]:
    """Return the lines above the first one that looks like a point."""
    head = lines[:_MOST_OPENING_LINES]
    return head[: next((at for at, line in enumerate(head) if is_like_a_row(line)), len(head))]


def is_like_a_row(line: str) -> bool:
    """Return whether a line has two numbers that could be coordinates, and is no comment."""
    return bool(_LIKE_A_ROW.search(line)) and not (is_plain_comment(line) or starts_a_table(line))


def starts_a_table(line: str) -> bool:
    """Return whether a line among points is a heading that holds for the points under it."""
    return any(
        heading.is_convincing
        and ({"east", "north"} <= set(heading.names) or heading.has_other_units)
        for heading in find_heading(line, LIST)[:1]
    )


def table_heading(lines: Sequence[str]) -> TableHeading | None:
    """Return the heading that the lines open with, with whichever separator it has."""
    opening = opening_of(lines)
    starts = [find_heading(line, LIST)[0] for line in opening if starts_a_table(line)]
    return heading_of(opening, max(starts[::-1], key=_standing).cutter) if starts else None


def lines_with_words(lines: Sequence[str], start: int = 0) -> Iterator[int]:
    """Yield the indices from `start` on of the lines that could be headings, having no decimals."""
    decimals = map(_DECIMALS.search, lines[start:])
    return (
        at
        for at, found in enumerate(decimals, start)
        if not found or "(" in lines[at] or "[" in lines[at]
    )


def end_of_table(lines: Sequence[str]) -> int:
    """Return the index of the first heading under a row that differs from the one above it."""
    first = table_heading(lines)
    for at in lines_with_words(lines, len(opening_of(lines))):
        if starts_a_table(lines[at]):
            other = table_heading(lines[at : at + _MOST_OPENING_LINES])
            if not (first and other and first.titles == other.titles):
                return at
    return len(lines)


def heading_of(
    head: Sequence[str], cutter: Cutter, rows: Sequence[Sequence[str]] = ()
) -> TableHeading | None:
    """Return the last heading among the first lines, with the units of a row under it.

    A comment does not replace a plain heading. Some `rows` tell whether a unit has a column.
    """
    readings: list[TableHeading] = []
    for line in head:
        if readings and _standing(readings[0])[0] and is_like_a_row(line):
            break
        with_units = [heading.with_units(line) for heading in readings[:1]]
        if any(with_units):
            others = [] if cutter.spaced else [heading.with_units(line) for heading in readings[1:]]
            readings = list(filter(None, with_units + others))
        elif (new := readings_of(line, LIST, cutter)) and (
            not readings or _standing(new[0]) >= _standing(readings[0])
        ):
            readings = new
    if cutter.spaced:
        return next(iter(readings), None)
    return max(readings, key=lambda heading: sum(map(heading.suits, rows)), default=None)


def _standing(heading: TableHeading) -> tuple[bool, bool]:
    return {"east", "north"} <= set(heading.names), not heading.is_commented


def _role_of(title: str) -> str:
    return read_title(title, LIST).name


def names_coordinates(titles: Sequence[str]) -> bool:
    """Return whether some of these columns' titles name both axes of a position."""
    return {"east", "north"} <= set(map(_role_of, titles))


def axis_word(title: str) -> str:
    """Return how the title of an axis names it: GEOGRAPHIC, COMPASS, or by a LETTER.

    X and Y do not tell east from north, since a GIS and a surveyor use them the other way round.
    """
    words = " ".join(words_of(re.sub("(?<=[a-z])(?=[A-Z])", " ", BRACKETS.sub("", title))))
    if re.search(rf"\b({_LONGITUDE}|{_LATITUDE}|[bl]|sirka|delka|dlzka)\b", words):
        return GEOGRAPHIC
    return COMPASS if re.search(r"\b(east|north|[en]\b)", words) else LETTER


def height_system_of(heading: str) -> Height | None:
    """Return the system that a height's title names. One “above sea level” is taken for Bpv."""
    return next(iter(_heights_in(heading)), None)


def _heights_in(heading: str) -> list[Height]:
    text = " ".join(re.findall("[a-z]+", fold(heading)))
    return [height for height, pattern in _HEIGHTS.items() if re.search(pattern, text)]


def plane_of(heading: str) -> System | None:
    """Return the Křovák plane that a title or a file's name mentions."""
    text = fold(heading)
    return next((plane for plane, pattern in _PLANES.items() if re.search(pattern, text)), None)
