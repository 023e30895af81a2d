"""Which measurements are repeats of one point."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from ..errors import KrovakError
from ..findings import Finding
from ..i18n import tr, tr_later
from ..points.numbers import NO_NUMBERING, Numbering
from ..rules.decrees import AT_THE_LIMIT
from ..text import listed

BY_NAME, BY_SUFFIX, BY_DISTANCE, UNPAIRED = PAIRINGS = (
    tr_later("name"),
    tr_later("suffix"),
    tr_later("distance"),
    tr_later("none"),
)
USUAL_REACH, MOST_REPEATS = 0.1, 100
# 12.1 is also the number of an associated point, which lies metres from 12.
_SUFFIX_REACH = 1.0
_SURE_SUFFIX = re.compile(r"(.+)[.,_][0-9]{1,2}")  # a spreadsheet makes 12,1 of 12.1
_ANY_SUFFIX = re.compile(r"(.+?)(?:[.,_/-][0-9]{1,2}|[._/-]?(?<![A-Za-z])[A-Za-z])")


@dataclass
class Repeats:
    """The measurements of one point. `members` are their indexes, in their order."""

    number: str
    members: list[int]


def pair(
    names: Sequence[str],
    places: Sequence[complex],
    how: str | None,
    reach: float = USUAL_REACH,
    numbering: Numbering = NO_NUMBERING,
) -> tuple[list[Repeats], list[Finding]]:
    """Return the points, and warnings of what might be a repeat but was not taken for one.

    Places are in metres. Without `how`, equal numbers pair, and so do suffixes where the places
    agree. A point with over 100 measurements is refused.
    """
    if how == UNPAIRED:
        return [Repeats(name, [index]) for index, name in enumerate(names)], []
    points = _by_name(names, numbering)
    findings: list[Finding] = []
    if how in (None, BY_SUFFIX):
        points, findings = _by_suffix(points, places, numbering, forced=how == BY_SUFFIX)
    close = _clusters(points, places, reach)
    if how == BY_DISTANCE:
        points = [_joined(cluster[0].number, cluster) for cluster in close]
    elif twins := [" = ".join(twin.number for twin in same[:3]) for same in close if same[1:]]:
        text = tr(
            "Points of different numbers within {reach:g} m: {numbers}. If they are repeats, "
            "set PAIRING to “distance”.",
            reach=reach,
            numbers=listed(twins),
        )
        findings.append(Finding.warning(text))
    for point in points:
        if len(point.members) > MOST_REPEATS:
            raise KrovakError(
                tr(
                    "The point {number} has {count} measurements, over the limit of {limit}. Set "
                    "PAIRING to “none”.",
                    number=point.number,
                    count=len(point.members),
                    limit=MOST_REPEATS,
                )
            )
    return sorted(points, key=lambda point: point.members[0]), findings


def _by_name(names: Sequence[str], numbering: Numbering) -> list[Repeats]:
    points: dict[str, Repeats] = {}
    for index, name in enumerate(names):
        points.setdefault(numbering.key(name), Repeats(name, [])).members.append(index)
    return list(points.values())


def _by_suffix(
    points: list[Repeats], places: Sequence[complex], numbering: Numbering, forced: bool
) -> tuple[list[Repeats], list[Finding]]:
    families: dict[str, tuple[str, list[Repeats]]] = {}
    for point in points:
        base = _without_suffix(point.number, numbering, forced)
        families.setdefault(numbering.key(base), (base, []))[1].append(point)
    result, apart = [], []
    for key, (base, family) in families.items():
        clusters = [family] if forced else _clusters(family, places, _SUFFIX_REACH)
        # The bare number stays with the point that bears it, so that no two points share one.
        bearers = (c for c in clusters if any(numbering.key(point.number) == key for point in c))
        heir = next(bearers, max(clusters, key=len))
        for cluster in clusters:
            takes_base = cluster is heir and (forced or len(cluster) > 1)
            result.append(_joined(base if takes_base else cluster[0].number, cluster))
        if len(clusters) > 1:
            apart.append(base)
    warning = tr(
        "Numbers with a suffix that lie over {reach:g} m apart, and so stay separate points: "
        "{numbers}. To test them as repeats, set PAIRING to “suffix”.",
        reach=_SUFFIX_REACH,
        numbers=listed(apart),
    )
    return result, [Finding.warning(warning)] if apart else []


def _without_suffix(number: str, numbering: Numbering, forced: bool) -> str:
    """Return the number of which this may be a repeat. In the record 247, 247-15 is point 15."""
    if "-" in number and (key := numbering.key(number)).isdecimal() and len(key) <= 4:
        return number
    match = (_ANY_SUFFIX if forced else _SURE_SUFFIX).fullmatch(number)
    return match[1] if match else number


def _clusters(
    points: Sequence[Repeats], places: Sequence[complex], reach: float
) -> list[list[Repeats]]:
    """Each point joins the nearest earlier one that started a cluster, so no chain can form."""
    if len(points) == 1:
        return [list(points)]
    clusters: list[list[Repeats]] = []
    cells: dict[tuple[float, float], list[tuple[complex, int]]] = defaultdict(list)
    for point in points:
        place = places[point.members[0]]
        row, column = place.real // reach, place.imag // reach
        around = product((row - 1, row, row + 1), (column - 1, column, column + 1))
        near = [(abs(seed - place), at) for cell in around for seed, at in cells.get(cell, ())]
        if near and min(near)[0] <= reach + AT_THE_LIMIT:
            clusters[min(near)[1]].append(point)
        else:
            cells[row, column].append((place, len(clusters)))
            clusters.append([point])
    return clusters


def _joined(number: str, points: Sequence[Repeats]) -> Repeats:
    return Repeats(number, sorted(index for point in points for index in point.members))
