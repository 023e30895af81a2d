"""What a log or a protocol says of the routes that a reprojector has used."""

from __future__ import annotations

from collections.abc import Callable

from ...core.geodesy import Country, System
from ...core.i18n import tr
from .dating import undated_warning
from .frames import crs_label, guess_note
from .reprojector import Reprojector

Say = Callable[[str], object]


def log_routes(reprojector: Reprojector, info: Say, warn: Say) -> None:
    """Tell each route that was used and its count of vertices, and warn where accuracy suffers."""
    transformation, tally = reprojector.transformation, reprojector.tally
    if not reprojector.same_crs:
        _log_ends(reprojector, info, warn)
    for country, count in tally.by_country.items() if transformation.uses_country else ():
        _log_route(reprojector, country, count, info, warn)
    if tally.near_border:
        warn(
            tr(
                "Vertices within 5 km of the Czech-Slovak border: {count}. The border line "
                "used is up to 4 km off, and the two routes differ by 3 to 12 cm there. Set "
                "COUNTRY if the data belong to one country.",
                count=tally.near_border,
            )
        )
    if tally.abroad and transformation.only_country:
        warn(
            tr(
                "Vertices that took the route of {country} but lie more than 5 km into the "
                "other country's side: {count}. The route can be metres off there.",
                country=transformation.only_country.title,
                count=tally.abroad,
            )
        )
    if tally.rough:
        warn(
            tr(
                "Vertices beyond the official routes, outside both countries, were placed to "
                "some metres only: {count}.",
                count=tally.rough,
            )
        )
    if tally.bent_arcs:
        warn(
            tr(
                "Arcs keep their three points, but a circle in degrees is no circle on the "
                "ground. Segmentize first if their course between those points matters."
            )
        )


def _log_ends(reprojector: Reprojector, info: Say, warn: Say) -> None:
    frames = reprojector.source_frame, reprojector.target_frame
    told = [frame for frame in frames if reprojector.shifts or not frame.shift]
    for note in dict.fromkeys(note for frame in told for note in frame.notes):
        info(note)
    for crs, frame in zip((reprojector.source, reprojector.target), frames):
        if frame.guess:
            warn(guess_note(crs))
        if frame.needs_epoch and not frame.shift and not all(end.itrf for end in frames):
            warn(undated_warning(crs_label(crs)))


def _log_route(
    reprojector: Reprojector, country: Country, count: int, info: Say, warn: Say
) -> None:
    transformation = reprojector.transformation
    route = reprojector.transformation.route(country)
    for line in transformation.describe(country):
        info(line)
    info("  " + tr("Vertices: {count}", count=count))
    if route is None:
        return
    if route.approximate:
        warn(
            tr(
                "APPROXIMATE: the shift grid was left out, so positions in {country} are up "
                "to {metres:g} m off, and more beyond its borders.",
                country=country.title,
                metres=route.accuracy,
            )
        )
    needs_height = country is Country.CZ and System.ETRS89 in (route.source, route.target)
    if needs_height and not transformation.source_height:
        note = tr(
            "The height is assumed to be {height:g} m Bpv; 1000 m of height move a position "
            "by 16 mm.",
            height=transformation.assumed_height,
        )
        info(
            "  "
            + note
            + (" " + tr("Z is carried over unchanged.") if reprojector.tally.z_ignored else "")
        )
