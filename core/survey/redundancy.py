"""What checks a result, stated in the same way for every method."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..findings import Finding
from ..i18n import tr, tr_later
from ..rules.decrees import Rules
from ..text import listed
from .stations.station import Station

UNCHECKED_POINTS = tr_later("Points without a spare measure, which nothing checks: {names}")
_UNCHECKED_STATIONS = tr_later(
    "Free stations without a spare observation, which nothing checks: {names}"
)
_ONE_ORIENTATION = tr_later(
    "Stations with one orientation, where the decree asks for two: {names}. Nothing checks their "
    "direction."
)
_ONE_ORIENTATION_WITHOUT_LAW = tr_later(
    "Stations with one orientation: {names}. Nothing checks their direction."
)
_BY_AZIMUTH = tr_later(
    "Stations oriented by the azimuth that was keyed into the instrument, which nothing checks: "
    "{names}"
)


@dataclass(frozen=True)
class Redundancy:
    """What checks one result. `spare` counts the observations beyond those that fix it.

    Where an error of any size would not show, `alarm` is the untranslated text that says so, with
    a place for `names`.
    """

    name: str
    spare: int
    checked_by: str = ""
    alarm: str = ""


def of_fixed_point(number: str) -> Redundancy:
    """Describe a point from just as many measures as it needs, so that nothing checks it."""
    return Redundancy(number, 0, alarm=UNCHECKED_POINTS)


def of_constructed_point(number: str) -> Redundancy:
    """Describe a point that is constructed from others, which needs no check and no warning."""
    return Redundancy(number, 0, tr("nothing, as it is constructed and not measured"))


def of_station(station: Station) -> Redundancy:
    """Describe what checks a station, by the number and the kind of its orientations."""
    name, ties = station.setup.station, station.orientations
    if not ties:
        return Redundancy(name, 0, alarm=_BY_AZIMUTH if station.by_azimuth else "")
    spare = len(ties) + sum(bool(tie.measured) for tie in ties) - (3 if station.free else 1)
    points = listed(list(dict.fromkeys(tie.sight.target for tie in ties)), 8)
    if station.free and not spare:
        return Redundancy(name, 0, alarm=_UNCHECKED_STATIONS)
    if station.orientation_points == 1:
        by_distance = tr("the distance to {point} alone", point=points) if spare else ""
        return Redundancy(name, spare, by_distance, _ONE_ORIENTATION)
    if station.free and station.orientation_points == 2:
        return Redundancy(name, spare, by_two_points(points))
    return Redundancy(name, spare, tr("its sights to {points}", points=points))


def by_two_points(points: str) -> str:
    """Return the words for a result that only the distance between two known points checks."""
    return tr(
        "the distance between {points} alone, which would not show their numbers swapped",
        points=points,
    )


def unchecked(entries: Iterable[Redundancy], rules: Rules) -> list[Finding]:
    """Return one warning for each kind of result that nothing checks, with all their names."""
    names: dict[str, dict[str, None]] = {}
    for entry in entries:
        if entry.alarm == _ONE_ORIENTATION and not rules.is_czech:
            names.setdefault(_ONE_ORIENTATION_WITHOUT_LAW, {})[entry.name] = None
        elif entry.alarm:
            names.setdefault(entry.alarm, {})[entry.name] = None
    return [Finding.warning(tr(text, names=listed(list(those)))) for text, those in names.items()]
