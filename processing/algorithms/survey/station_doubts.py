"""What is doubtful about solved stations, beyond the limits of their orientations."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.i18n import tr
from ....core.plane.formatting import metres
from ....core.survey.stations.free_station import WEAK
from ....core.survey.stations.station import Station
from ....core.text import listed
from ...reports.document import Report

_MOST_TOLD = 50


def warn_of_odd_orientations(
    report: Report, stations: Sequence[Station], can_be_named: bool = True
) -> None:
    for station in [station for station in stations if station.odd][:_MOST_TOLD]:
        found = tr(
            "Station {name}: the other orientations agree, but not with {points}.",
            name=station.setup.station,
            points=listed([f"{one.sight.target} ({metres(one.miss)} m)" for one in station.odd]),
        )
        if station.left_out:
            report.alert(f"{found} " + tr("It was computed without these. Check them."))
        else:
            remedy = tr("To orient without these, set ORIENTATIONS.")
            report.warning(f"{found} {remedy}" if can_be_named else found)


def suggest_orientations(report: Report, stations: Sequence[Station]) -> None:
    """Where unmarked known points are over a limit and none stands out."""
    unclear = [
        station.setup.station
        for station in stations
        if not station.odd
        and sum(not one.sight.is_orientation for one in station.orientations) > 2
        and not station.is_within_limits
    ]
    if unclear:
        report.warning(
            tr(
                "All known points seen from these stations served as orientations: {names}. If "
                "some were measured only as checks, name the others in ORIENTATIONS.",
                names=listed(unclear),
            )
        )


def warn_of_free_stations(report: Report, stations: Sequence[Station], allowed: float) -> None:
    """`allowed` is the standard error that the rules allow."""
    inexact, swayed, weak = [], [], []
    for station in stations:
        name, free = station.setup.station, station.free
        if free and (free.error or 0) > allowed:
            inexact.append(f"{name} ({metres(free.error)} m)")
        elif free and free.sway > allowed:
            swayed.append(f"{name} ({metres(free.sway)} m)")
        if free and free.weakness > WEAK:
            weak.append(name)
    if inexact:
        report.alert(
            tr(
                "Free stations whose standard error is over the {allowed:g} m that the rules "
                "allow: {names}. Check their sights and known points.",
                allowed=allowed,
                names=listed(inexact),
            )
        )
    if swayed:
        report.warning(
            tr(
                "Free stations that move this far if one observation is left out: {names}. The "
                "others hardly check it; measure to another known point.",
                names=listed(swayed),
            )
        )
    if weak:
        report.warning(
            tr(
                "Free stations of poor geometry, such as near the danger circle: {names}",
                names=listed(weak),
            )
        )


def warn_of_heights(report: Report, stations: Sequence[Station]) -> None:
    if on_the_point := [
        s.setup.station
        for s in stations
        if not s.free and s.setup.instrument_height == 0 and any(q.h for _, q in s.details)
    ]:
        report.warning(
            tr("An instrument height of 0 is suspect: {names}.", names=listed(on_the_point))
        )
    for station in stations:
        ties, limit = station.orientations, station.setup.limits.distance
        if any(abs(one.height_residual or 0) > limit(one.length) for one in ties):
            report.warning(
                tr(
                    "Station {name}: the heights of its orientations disagree with it (see dH). "
                    "Check the instrument and target heights.",
                    name=station.setup.station,
                )
            )
