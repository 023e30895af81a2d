"""What checks a result: one account for every method."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import tr, tr_later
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
_BY_AZIMUTH = tr_later(
    "Stations oriented by the azimuth that was keyed into the instrument, which nothing checks: "
    "{names}"
)


@dataclass(frozen=True)
class Redundancy:
    """`spare` counts the observations beyond those that fix the result. `alarm` is a warning
    about `names`, where an error of any size would not show."""

    name: str
    spare: int
    checked_by: str = ""
    alarm: str = ""


def of_fixed_point(number: str) -> Redundancy:
    """From just as many measures as it needs."""
    return Redundancy(number, 0, alarm=UNCHECKED_POINTS)


def of_constructed_point(number: str) -> Redundancy:
    return Redundancy(number, 0, tr("nothing, as it is constructed and not measured"))


def of_station(station: Station) -> Redundancy:
    name, ties = station.setup.station, station.orientations
    if not ties:
        return Redundancy(name, 0, alarm=_BY_AZIMUTH if station.by_azimuth else "")
    spare = len(ties) + sum(bool(one.measured) for one in ties) - (3 if station.free else 1)
    points = listed(list(dict.fromkeys(one.sight.target for one in ties)), 8)
    if station.free and not spare:
        return Redundancy(name, 0, alarm=_UNCHECKED_STATIONS)
    if station.orientation_points == 1:
        by_distance = tr("the distance to {point} alone", point=points) if spare else ""
        return Redundancy(name, spare, by_distance, _ONE_ORIENTATION)
    if station.free and station.orientation_points == 2:
        return Redundancy(name, spare, by_two_points(points))
    return Redundancy(name, spare, tr("its sights to {points}", points=points))


def by_two_points(points: str) -> str:
    return tr(
        "the distance between {points} alone, which would not show their numbers swapped",
        points=points,
    )
