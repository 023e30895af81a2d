"""Tells an instrument's observations from coordinates, as which their numbers would pass."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ...errors import KrovakError
from ...i18n import tr
from ...text import read_number
from ..text.headings import has_numbers
from ..text.unit_names import unit_named, words_of
from .headings import lines_with_words, starts_a_table
from .trials import DEGREES, LOCAL, Hints, Trial

_ANGLE = re.compile(
    r"hz|hor|h[ar]|va|za|v[1z]|hcr|smer|smernik|azimuth?|bearing|direction|zenit\w*|uhel|uhol|"
    r"angle|winkel|richtung|[hv] ?angle|vzad|vpred|(back|fore)sight"
)
_MEASURE = re.compile(
    r"v|[shv]d|dh|dist\w*|slope|delka|dlzka|vzdi?alenost|sikma|strecke|prevyseni[e]?|ppm"
)
_BESIDE = re.compile(
    r"point|pt|id|no|name|number|target|station|code|c|cb|b|bodu?|cislo|cil|ciel|stanovisko|kod|"
    r"[dhsz]|h[it]|[it]h|vyska|height|horizontal|vertical|vodorovn[ay]"
)
_IN_KROVAK = re.compile(r"\d{6}[.,]\d+[\s;,|\"]+-?\d{6,7}[.,]\d")
_LABELLED = re.compile(
    r"(?<![\w.])(?:Hz|V[1-4]?|[SHV]D|[HVZ]A|[DENXYZhxy]|[it]h|Om)[ :=]+[-+]?\d+[.,]\d+"
)
_OF_ZEISS = re.compile(r"\s*For[ _][MR][45]\s*\|")
_DECIMAL = re.compile(r"\d[.,]\d+")
_TAG = re.compile(r"\s*([A-Z][A-Z_0-9]?[A-Z_]{0,5})[\s,;]")
_FINE_ANGLE = re.compile(r"\d{1,3}[.,]\d{4,6}")
_LENGTH = re.compile(r"\d{1,4}[.,]\d{1,4}")
_HORIZONS = (90, 100, 270, 300)
_LEVEL = 12  # gon or degrees from the horizon, within which most sights lie
_SAMPLE = 200  # lines


def heads_observations(line: str) -> bool:
    """Return whether a line is the heading of angles and distances, and of no coordinates."""
    if has_numbers(line):
        return False
    words = words_of(line[:1000])
    angles = {word for word in words if _ANGLE.fullmatch(word)}
    measured = angles | {word for word in words if _MEASURE.fullmatch(word)}
    if not angles or len(measured) < 2:
        return False
    known = sum(
        bool(word in measured or _BESIDE.fullmatch(word) or unit_named(word)) for word in words
    )
    return (len(measured) > 2 or 3 * known >= 2 * len(words)) and not starts_a_table(line)


def ends_observations(line: str) -> bool:
    """Return whether a line under such a heading is a point in S-JTSK, or heads coordinates."""
    return bool(_IN_KROVAK.search(line)) or (starts_a_table(line) and not heads_observations(line))


def without_observations(lines: Sequence[str]) -> Sequence[str]:
    """Return the lines with each table of observations blank. Without one, they are not copied."""
    starts = {at for at in lines_with_words(lines) if heads_observations(lines[at])}
    if not starts:
        return lines
    kept, is_inside = [], False
    for at, line in enumerate(lines):
        is_inside = at in starts or (is_inside and not ends_observations(line))
        kept.append("" if is_inside else line)
    return kept


def has_labelled_values(lines: Sequence[str]) -> bool:
    """Return whether most rows name each of their values, as Zeiss's REC 500, R4 and R5 do."""
    rows = [line for line in lines[:_SAMPLE] if _DECIMAL.search(line)]
    labelled = sum(
        bool(_OF_ZEISS.match(line))
        or len(_LABELLED.findall(line)) > max(1, len(_DECIMAL.findall(_LABELLED.sub("", line))))
        for line in rows
    )
    return 2 * labelled > len(rows)


def check_not_observed(trial: Trial, lines: Sequence[str], hints: Hints, origin: str) -> None:
    """Refuse rows that neither a heading nor their range shows to be coordinates, if they look like
    an instrument's records."""
    if trial.is_named or hints.columns or (trial.is_sure and trial.kind != DEGREES):
        return
    if has_labelled_values(lines) or _has_kinds_of_records(lines):
        raise not_a_list(origin)
    if hints.kind != LOCAL and _has_sights(trial):
        raise KrovakError(
            tr(
                "The rows of {origin} look like directions, zenith angles and distances. If they "
                "are coordinates, set LOCAL or COLUMNS. If not, head the columns with station, "
                "target, hz, zenith and slope, and use “Compute a field book” (krovak:fieldbook).",
                origin=origin,
            )
        )


def not_a_list(origin: str) -> KrovakError:
    """Return the refusal of an instrument's file in a format that no reader knows."""
    return KrovakError(
        tr(
            "{origin} holds an instrument's records or observations, and no coordinate list. "
            "Export the points as a list, or the observations in a format that “Compute a field "
            "book” (krovak:fieldbook) reads.",
            origin=origin,
        )
    )


def _has_kinds_of_records(lines: Sequence[str]) -> bool:
    """Most lines start with one of a few tags, and the lines of some tag are not rows."""
    filled = [line for line in lines[:_SAMPLE] if any(map(str.isdigit, line))]
    tagged = [(match[1], line) for line in filled if (match := _TAG.match(line))]
    counts = Counter(tag for tag, _ in tagged if tag.isalpha())
    if 2 * sum(count for count in counts.values() if count > 1) <= len(filled):
        return False
    shapes = {(tag, len(_DECIMAL.findall(line))) for tag, line in tagged if counts[tag] > 1}
    return len({count for _, count in shapes}) > 1 and min(count for _, count in shapes) < 2


def _has_sights(trial: Trial) -> bool:
    """Of the three columns from the first coordinate on, two are angles and one a distance."""
    first = min(trial.columns)
    columns = [trial.cells(at) for at in range(first, first + 4)]
    angles = [
        [read_number(cell) or 0 for cell in cells]
        for cells in columns
        if len(cells) > 1 and all(map(_FINE_ANGLE.fullmatch, cells))
    ]
    if len(angles) < 2 or max(map(max, angles[:2])) > 400:
        return False
    if not any(cells and all(map(_LENGTH.fullmatch, cells)) for cells in columns[2:] + columns[:1]):
        return False
    tilts = [
        sorted(min(abs(angle - horizon) for horizon in _HORIZONS) for angle in column)
        for column in angles[:2]
    ]
    level, turned = sorted(column[len(column) * 4 // 5] for column in tilts)
    return level < _LEVEL < turned
