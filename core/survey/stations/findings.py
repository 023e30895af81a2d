"""What is doubtful about solved stations, beyond the limits of their orientations."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence

from ...findings import Finding, at_lines
from ...i18n import tr
from ...plane.formatting import metres
from ...text import listed
from .free_station import WEAK
from .station import Station

_MOST_TOLD = 50


def odd_orientations(stations: Sequence[Station], can_be_named: bool = True) -> Iterator[Finding]:
    """Name the orientations that disagree with the rest. It is a fault where they were left out.

    With `can_be_named`, the user has a parameter that chooses the orientations.
    """
    for station in [station for station in stations if station.odd][:_MOST_TOLD]:
        name = station.setup.station
        text = tr(
            "Station {name}: the other orientations agree, but not with {points}.",
            name=name,
            points=listed([f"{odd.sight.target} ({metres(odd.miss)} m)" for odd in station.odd]),
        )
        if station.left_out:
            yield Finding.fault(f"{text} " + tr("It was computed without these. Check them."), name)
        elif can_be_named:
            yield Finding.warning(
                f"{text} " + tr("To orient without these, set ORIENTATIONS."), name
            )
        else:
            yield Finding.warning(text, name)


def unclear_orientations(stations: Sequence[Station]) -> Iterator[Finding]:
    """Warn where unmarked known points are over a limit, and none of them stands out."""
    unclear = [
        station.setup.station
        for station in stations
        if not station.odd
        and sum(not used.sight.is_orientation for used in station.orientations) > 2
        and not station.is_within_limits
    ]
    if unclear:
        yield Finding.warning(
            tr(
                "All known points seen from these stations served as orientations: {names}. If "
                "some were measured only as checks, name the others in ORIENTATIONS.",
                names=listed(unclear),
            )
        )


def weak_free_stations(stations: Sequence[Station], allowed_error: float) -> Iterator[Finding]:
    """Name the free stations that miss the allowed standard error, or that are poorly checked."""
    inexact, unsteady, weak = [], [], []
    for station in stations:
        name, free = station.setup.station, station.free
        if free and (free.error or 0) > allowed_error:
            inexact.append(f"{name} ({metres(free.error)} m)")
        elif free and free.largest_move > allowed_error:
            unsteady.append(f"{name} ({metres(free.largest_move)} m)")
        if free and free.weakness > WEAK:
            weak.append(name)
    if inexact:
        yield Finding.fault(
            tr(
                "Free stations whose standard error is over the {allowed:g} m that the rules "
                "allow: {names}. Check their sights and known points.",
                allowed=allowed_error,
                names=listed(inexact),
            )
        )
    if unsteady:
        yield Finding.warning(
            tr(
                "Free stations that move this far if one observation is left out: {names}. The "
                "others hardly check it; measure to another known point.",
                names=listed(unsteady),
            )
        )
    if weak:
        yield Finding.warning(
            tr(
                "Free stations of poor geometry, such as near the danger circle: {names}",
                names=listed(weak),
            )
        )


def doubtful_heights(stations: Sequence[Station]) -> Iterator[Finding]:
    """Warn of an instrument height of 0, and of orientations whose heights do not fit."""
    on_the_mark = [
        station.setup.station
        for station in stations
        if not station.free
        and station.setup.instrument_height == 0
        and any(point.h for _, point in station.details)
    ]
    if on_the_mark:
        yield Finding.warning(
            tr("An instrument height of 0 is suspect: {names}.", names=listed(on_the_mark))
        )
    for station in stations:
        setup, limit = station.setup, station.setup.limits.distance
        if any(
            abs(used.height_residual or 0) > limit(used.length) for used in station.orientations
        ):
            text = tr(
                "Station {name}: the heights of its orientations disagree with it (see dH). "
                "Check the instrument and target heights.",
                name=setup.station,
            )
            yield Finding.warning(text, setup.station, at_lines([setup.line]))


def unknown_orientations(stations: Sequence[Station], given: Container[str]) -> Iterator[Finding]:
    """Warn of sights that the book marks as orientations, though they are not among `given`."""
    unknown = {
        sight.target: None
        for station in stations
        for sight, _ in station.details
        if sight.is_orientation and not station.by_azimuth and sight.key not in given
    }
    if unknown:
        yield Finding.warning(
            tr(
                "Orientations without coordinates were computed as new points. Check their "
                "numbers: {numbers}",
                numbers=listed(list(unknown)),
            )
        )
