"""A refined boundary, whose corners get surveyed coordinates (annex points 16.4 and 16.6)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ....arrays import floats
from ....errors import KrovakError, many_errors
from ....findings import Finding, Location
from ....i18n import tr
from ....plane.places import Point
from ....rules.accuracy import judge_lengths, position_limit
from ....rules.decrees import AT_THE_LIMIT, CZ_2013
from ....text import listed
from ...geometry.edges import SNAP, Edge, box_about, crossings, place_text, to_centimetres
from ...geometry.noding import neighbours
from ...geometry.shapes import edges_of, rounded_area, signed_area, with_edges
from ...office_map import OfficeMap
from ...parcels import BEST_CODE, FROM_COORDINATES, FROM_MAP, Parcel, location_of, worst_quality
from ..areas import NewParcel, OldParcel, Part
from ..corners import PlanPoints
from ..model import Refinement
from ..task import Replacement, Task

_NEAR_EASEMENT = 10.0  # metres. It only sets off a warning, and is no limit of a decree.


def largest_move(code: int) -> float:
    """Return the metres by which the owners may move a corner of this quality code."""
    return position_limit(CZ_2013, max(code, BEST_CODE), existing=True)


def refine(task: Task) -> tuple[Task, list[Refinement]]:
    """Return the task on the map with the refined corners, and refuse a move that is not allowed.

    A line that was drawn to a replaced corner follows it.
    """
    if not task.refined:
        return task, []
    _check_pairs(task.refined)
    everyone = [*task.parcels, *task.unselected]
    meeting = _parcels_at({to_centimetres(pair.old.place) for pair in task.refined}, everyone)
    refinements, faults = [], []
    for pair in task.refined:
        place = to_centimetres(pair.old.place)
        try:
            refinements.append(_refinement(pair, meeting[place], task))
        except KrovakError as fault:
            faults.append(f"{pair.origin}: {fault}")
    if faults:
        raise many_errors(faults)
    moves = moves_of(refinements)

    def moved(edge: Edge) -> Edge:
        return edge.moved(lambda place: moves.get(to_centimetres(place), place))

    affected = {id(parcel): parcel for parcels in meeting.values() for parcel in parcels}
    refined = {
        key: replace(parcel, shape=with_edges(parcel.shape, lambda edge: [moved(edge)]))
        for key, parcel in affected.items()
    }
    _check_untangled(list(refined.values()), set(moves.values()))
    pulled_in = [parcel for parcel in task.unselected if id(parcel) in refined]
    spent = {*moves, *moves.values()}
    return replace(
        task,
        parcels=[refined.get(id(parcel), parcel) for parcel in (*task.parcels, *pulled_in)],
        unselected=[parcel for parcel in task.unselected if id(parcel) not in refined],
        known=[
            *(refinement.new for refinement in refinements),
            *(point for point in task.known if to_centimetres(point.place) not in spent),
        ],
        measured=[point for point in task.measured if to_centimetres(point.place) not in spent],
        lines=[replace(line, edges=list(map(moved, line.edges))) for line in task.lines],
        inner_lines=[
            line._replace(edges=list(map(moved, line.edges))) for line in task.inner_lines
        ],
        easements=[
            outline._replace(shape=with_edges(outline.shape, lambda edge: [moved(edge)]))
            for outline in task.easements
        ],
    ), refinements


def moves_of(refinements: Sequence[Refinement]) -> dict[complex, complex]:
    """Return the new place of each replaced corner, by its old one."""
    return {to_centimetres(each.old.place): each.new.place for each in refinements}


def refined_area(old: OldParcel, points: PlanPoints, index: int) -> tuple[int, int]:
    """Return the area and its code of the overlay's parcel at `index`, after its refining.

    By § 37 that is the computed area if all its corners are surveyed now, or if the registered one
    is over its limit.
    """
    is_surveyed = old.parcel.area_code == FROM_COORDINATES
    code = points.area_code(old.edges, {index} if is_surveyed else ())
    if code == FROM_COORDINATES or old.is_over:
        return max(rounded_area(old.edges), CZ_2013.least_area), code
    return old.area, old.area_code


def kept_parcel(old: OldParcel, area: int, code: int) -> NewParcel:
    """Return the new state of a parcel that keeps its land, and has this area and area code."""
    parcel = replace(old.parcel, registered=area, area_code=code, quality=old.quality)
    part = Part(old, parcel.number, old.edges, parcel.shape, old.quality, code, "", is_whole=True)
    return NewParcel(parcel, [part], is_only_refined=True)


def refinement_warnings(
    refinements: Sequence[Refinement], kept: Sequence[NewParcel], office: OfficeMap | None
) -> Iterator[Finding]:
    """Name the areas and the lengths that change by more than they may, and easements nearby."""
    for new in kept:
        if new.is_only_refined and new.parcel.area_code == FROM_MAP and new.difference:
            text = tr(
                "Parcel {name} has {registered} m² in the register and {computed} m² after the "
                "refining. That is over the limit, so it gets the computed area.",
                name=new.parcel.number,
                registered=new.parts[0].old.area,
                computed=new.final,
            )
            yield Finding.warning(text, new.parcel.number, location_of(new.parcel.shape))
    yield from _length_warnings(refinements, kept)
    if office is None:
        return
    for refinement in refinements:
        place = refinement.old.place
        near = office.elements_near([box_about(place, _NEAR_EASEMENT)])
        edges = [edge for element in near if element.block == "ZVB" for edge in element.edges]
        if any(edge.distance(place) <= _NEAR_EASEMENT for edge in edges):
            text = tr(
                "An easement lies near the refined point {number}. If it was fixed by distances "
                "from this boundary, it must be refined with it (§ 84(9)).",
                number=refinement.new.number,
            )
            yield Finding.warning(text, refinement.new.number, Location(place=place))
            return


def propose_pairs(corners: Sequence[Point], measured: Sequence[Point]) -> list[tuple[Point, Point]]:
    """Pair each old corner with the nearest surveyed point that may replace it, the closest first.

    No point serves twice. The pairs come in the order of the surveyed points.
    """
    places = np.array([corner.place for corner in corners], complex)
    limits = {code: largest_move(code) for code in CZ_2013.m_xy}
    reach = np.array([limits.get(corner.quality or 0, 0.0) for corner in corners])
    candidates = []
    for new, point in enumerate(measured):
        gaps = np.abs(places - to_centimetres(point.place))
        candidates += [(gaps[old], old, new) for old in np.flatnonzero(gaps <= reach).tolist()]
    chosen: dict[int, int] = {}
    for _, old, new in sorted(candidates):
        if new not in chosen and old not in chosen.values():
            chosen[new] = old
    return [(corners[chosen[new]], measured[new]) for new in sorted(chosen)]


def _check_pairs(pairs: Sequence[Replacement]) -> None:
    for points in ([pair.old for pair in pairs], [pair.new for pair in pairs]):
        counts = Counter(to_centimetres(point.place) for point in points)
        for pair, point in zip(pairs[::-1], points[::-1]):
            if counts[to_centimetres(point.place)] > 1:
                cause = tr(
                    "The point {number} at {place} stands in two pairs. Keep one.",
                    number=point.number,
                    place=place_text(point.place),
                )
                raise KrovakError(f"{pair.origin}: {cause}")


def _parcels_at(places: set[complex], parcels: Sequence[Parcel]) -> dict[complex, list[Parcel]]:
    meeting: dict[complex, list[Parcel]] = {place: [] for place in places}
    for parcel in parcels:
        corners = {z for edge in edges_of(parcel.shape) for z in edge.places}
        for place in places.intersection(map(to_centimetres, corners)):
            meeting[place].append(parcel)
    return meeting


def _refinement(pair: Replacement, parcels: list[Parcel], task: Task) -> Refinement:
    old, place = pair.old, to_centimetres(pair.new.place)
    if not parcels:
        raise KrovakError(
            tr(
                "The point {number} at {place} is no corner of a parcel, so it cannot be refined.",
                number=old.number,
                place=place_text(old.place),
            )
        )
    if (pair.new.quality or BEST_CODE) > BEST_CODE:
        raise KrovakError(
            tr(
                "The point {number} has the quality code {code}. A refined corner must be "
                "surveyed with the code 3.",
                number=pair.new.number,
                code=pair.new.quality,
            )
        )
    _check_neighbours(old, parcels, task)
    code = old.quality or worst_quality(parcel.worst_code(task.quality) for parcel in parcels)
    new = replace(pair.new, y=place.imag, x=place.real, quality=BEST_CODE)
    refinement = Refinement(old, new, largest_move(code), tuple(p.number for p in parcels))
    if refinement.shift > refinement.limit + AT_THE_LIMIT:
        raise KrovakError(
            tr(
                "The corner {old} at {place} would move by {shift:.2f} m, and its quality code "
                "{code} allows {limit:.2f} m. That is a change of the boundary or a correction, "
                "and no refining. Check the pair.",
                old=old.number,
                place=place_text(old.place),
                shift=refinement.shift,
                code=code,
                limit=refinement.limit,
            )
        )
    return refinement


def _check_neighbours(old: Point, parcels: list[Parcel], task: Task) -> None:
    """Every parcel that meets in the corner changes, so each must be at hand."""
    where = {"number": old.number, "place": place_text(old.place)}
    if task.office is None:
        unselected = set(map(id, task.unselected))
        if absent := [parcel.number for parcel in parcels if id(parcel) in unselected]:
            raise KrovakError(
                tr(
                    "The parcels {names} also meet in the corner {number} at {place}. Select them "
                    "too.",
                    names=listed(absent),
                    **where,
                )
            )
        return
    near = task.office.elements_near([box_about(old.place)])
    lines = [e for e in near if e.block == "HP" and any(old.place in x.places for x in e.edges)]
    if any(line.is_border for line in lines):
        raise KrovakError(
            tr(
                "The corner {number} at {place} lies on the border of the cadastral area. A "
                "change of that border cannot be made here.",
                **where,
            )
        )
    at_hand = {parcel.id for parcel in parcels if parcel.registered}
    sides = {line.row[side] for line in lines for side in ("PAR_ID_1", "PAR_ID_2")}
    if not sides <= at_hand:
        raise KrovakError(
            tr(
                "The export lacks the record or the outline of a parcel that meets in the corner "
                "{number} at {place}. Order an export that has all those parcels.",
                **where,
            )
        )


def _check_untangled(parcels: list[Parcel], moved: set[complex]) -> None:
    """Refuse a move that takes a corner across a boundary or into another corner."""
    edges = list({edge.course: edge for p in parcels for edge in edges_of(p.shape)}.values())
    tangles = [edge.start for edge in edges if edge.start == edge.end]
    for first, second in () if tangles else neighbours(edges, lambda: None):
        ends = {*first[:2], *second[:2]}
        if len(ends) == 4 and not moved.isdisjoint(ends):
            tangles += crossings(first, second)
            tangles += [z for a, b in ((first, second), (second, first)) for z in _touching(a, b)]
    for parcel in parcels:
        if not all(signed_area(rings[0]) > 0 for rings in parcel.shape):
            tangles += moved.intersection(edge.start for edge in edges_of(parcel.shape))
    if tangles:
        raise KrovakError(
            tr(
                "With the refined corners, two boundaries would cross or meet at {place}. Check "
                "the pairs, or refine the corners beside them too.",
                place=place_text(tangles[0]),
            )
        )


def _touching(edge: Edge, other: Edge) -> list[complex]:
    return [place for place in other[:2] if edge.distance(place) <= SNAP]


def _length_warnings(
    refinements: Sequence[Refinement], kept: Sequence[NewParcel]
) -> Iterator[Finding]:
    by_place: Mapping[complex, Refinement] = {each.new.place: each for each in refinements}
    sides = {e.course for new in kept for e in new.edges if by_place.keys() >= {e.start, e.end}}
    for start, end, _ in sorted(sides, key=str):
        first, second = by_place[start], by_place[end]
        before, after = abs(first.old.place - second.old.place), abs(start - end)
        code = worst_quality(each.old.quality or BEST_CODE for each in (first, second))
        test = judge_lengths(CZ_2013, floats(before), floats(after), floats(CZ_2013.error_of(code)))
        if not test.passed:
            text = tr(
                "The side from {first} to {second} changes from {before:.2f} m to {after:.2f} m, "
                "by more than the {limit:.2f} m that annex point 16.4 allows between clear points.",
                first=first.new.number,
                second=second.new.number,
                before=before,
                after=after,
                limit=float(test.limit[0]),
            )
            yield Finding.warning(text, location=Location(place=(start + end) / 2))
