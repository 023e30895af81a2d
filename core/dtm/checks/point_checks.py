"""The checks of points: that vertices and detail points go together, and that none crowd."""

from __future__ import annotations

from collections import defaultdict
from itertools import product
from math import dist

from ...cadastre.geometry.edges import Edge
from ...cadastre.geometry.noding import neighbours
from ...i18n import tr
from .. import records as r
from ..records import DtmRecord, Spot
from .flat import flat_of, gap_to, paths_of, sides_along
from .line_checks import lines_by_level
from .rules import NEAR, DtmRule
from .site import CheckedSite


def check_points(site: CheckedSite) -> None:
    """Run the checks 3.1, 3.8, 3.9, 3.11 and 3.13."""
    objects = [record for record in site.near if record.form == r.POINT]
    points = [record for record in objects if record.code == r.DETAIL_POINT]
    users: dict[Spot, list[DtmRecord]] = defaultdict(list)
    for record in site.near:
        for spot in dict.fromkeys(record.spots) if record.needs_points else ():
            users[spot].append(record)
    if site.state:
        _check_vertices(site, points, users)
    else:
        _check_left_vertices(site, users)
    _check_use(site, points, users)
    _check_spacing(site, objects)
    for level, lines in lines_by_level(site.near).items():
        _check_clearance(site, [point for point in points if (point.level or 0) == level], lines)


def _check_vertices(
    site: CheckedSite, points: list[DtmRecord], users: dict[Spot, list[DtmRecord]]
) -> None:
    present = {point.spots[0]: point for point in points}
    heights = {spot[:2]: spot[2] for spot in present if len(spot) > 2}
    # A state without its extent may be a cut-out, whose lines go on beyond its points.
    old = site.state.records if site.state and not site.extent else []
    unseen = {spot for record in old if record.needs_points for spot in record.spots}
    unseen -= {spot for record in old if record.code == r.DETAIL_POINT for spot in record.spots}
    for spot, using in users.items():
        site.check_cancelled()
        flat, point = flat_of(spot), present.get(spot)
        if point:
            levels = {user.level or 0 for user in using}
            best = min(levels, key=abs)
            if (point.level or 0) not in levels & {best, -best}:
                text = tr(
                    "The detail point must be at level {level}, which is the nearest to the "
                    "surface of those that use it.",
                    level=best,
                )
                site.error(DtmRule.ON_POINTS, text, flat, point, *using)
        elif spot not in unseen and site.is_near([r.in_metres(spot)]) and site.is_downloaded(flat):
            text = tr("There is no detail point at this vertex. Add one.")
            if spot[:2] in heights:
                text = tr(
                    "The detail point at this vertex has another height, {height} m. Take that "
                    "height, or add a point.",
                    height=heights[spot[:2]] / 100,
                )
            site.error(DtmRule.ON_POINTS, text, flat, *using)


def _check_left_vertices(site: CheckedSite, users: dict[Spot, list[DtmRecord]]) -> None:
    """Without the state, only a guess is left at the commonest cause of a refusal."""
    deleted = [record for record in site.changes if record.operation == r.DELETE]
    gone = {spot for record in deleted if record.code == r.DETAIL_POINT for spot in record.spots}
    left = {spot: record for record in deleted if record.needs_points for spot in record.spots}
    for spot, record in left.items():
        if spot not in gone and spot not in users:
            text = tr(
                "The detail point at this vertex is neither deleted nor used again. Delete it, "
                "unless another object of the map uses it."
            )
            site.warn(DtmRule.FREE_POINT, text, flat_of(spot), record)


def _check_use(
    site: CheckedSite, points: list[DtmRecord], users: dict[Spot, list[DtmRecord]]
) -> None:
    """Without the state, a point that stands for an old one may serve a line that is not seen."""
    old = (c for c in site.changes if c.code == r.DETAIL_POINT and c.operation != r.INSERT)
    renewed = set() if site.state else {spot for record in old for spot in record.spots}
    for point in points:
        spot = point.spots[0]
        if spot not in users and spot not in renewed:
            text = tr("No line or point object uses the detail point. Delete it.")
            site.error(DtmRule.FREE_POINT, text, flat_of(spot), point)


def _check_spacing(site: CheckedSite, objects: list[DtmRecord]) -> None:
    taken: dict[tuple[object, ...], DtmRecord] = {}
    cells: dict[tuple[object, ...], list[tuple[Spot, DtmRecord]]] = defaultdict(list)
    for point in objects:
        site.check_cancelled()
        spot, flat = (*point.spots[0], 0)[:3], flat_of(point.spots[0])
        is_defining = point.suffix == r.DEFINITION_POINT
        if is_defining or point.code == r.DETAIL_POINT:
            key = (point.level or 0, flat) if is_defining else spot
            if (twin := taken.setdefault(key, point)) is not point:
                text = tr("The two points are at the same place. Delete one of them.")
                site.error(DtmRule.TWIN_POINTS, text, flat, point, twin)
                continue
        kind = (point.suffix if is_defining else point.code, point.level or 0)
        east, north = spot[0] // NEAR, spot[1] // NEAR
        around = product((east - 1, east, east + 1), (north - 1, north, north + 1))
        beside = (there for cell in around for there in cells.get((kind, *cell), ()))
        for other_spot, other in beside:
            if (gap := dist(spot, other_spot)) < NEAR:
                text = tr("The points are only {gap} m apart.", gap=round(gap / 100, 3))
                site.warn(DtmRule.NEAR_POINTS, text, flat, point, other)
                break
        cells[kind, east, north].append((spot, point))


def _check_clearance(site: CheckedSite, points: list[DtmRecord], lines: list[DtmRecord]) -> None:
    """A line with a vertex above or below a point, as the top of a wall has, counts as using it."""
    paths = [paths_of(line)[0] for line in lines]
    vertices = [set(path) for path in paths]
    owners: dict[Edge, list[int]] = defaultdict(list)
    for number, path in enumerate(paths):
        for side in sides_along(path):
            owners[side].append(number)
    dots: dict[Edge, DtmRecord] = {}
    for point in sorted(points, key=lambda it: it.operation == r.STATE):
        dots.setdefault(Edge(flat_of(point.spots[0]), flat_of(point.spots[0])), point)
    found: dict[Edge, list[tuple[float, int]]] = defaultdict(list)
    for pair in neighbours(list({**owners, **dots}), site.check_cancelled, NEAR / 2):
        for dot, side in (pair, pair[::-1]):
            if dot in dots and side in owners and (gap := gap_to(side, dot.start)) < NEAR:
                found[dot] += [(gap, at) for at in owners[side] if dot.start not in vertices[at]]
    for dot, near in found.items():
        if near:
            gap, at = min(near, key=lambda it: (lines[it[1]].operation == r.STATE, it))
            text = tr(
                "The detail point is {gap} m from the line in plan, but is no vertex of it.",
                gap=round(gap / 100, 3),
            )
            site.warn(DtmRule.NEAR_LINE, text, dot.start, dots[dot], lines[at])
