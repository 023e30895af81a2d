"""Checks of the other lines that must close: the outlines of buildings and of easements."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from ...i18n import tr
from ..geometry.edges import Edge, crossings
from ..geometry.faces import enclosed, loose_end
from ..geometry.shapes import holds
from .applied import AppliedChange
from .boundaries import Successors, neighbours_along
from .elements import ON_LINE, EdgeFinder, SurveyPoint, VfkLine, course_of
from .verdict import ChangeRule

_ASIDE = 0.02  # metres from a line, where rounding no longer decides the side


def check_buildings(change: AppliedChange, successors: Successors) -> None:
    """Report a building's outline that opens, loses its mark, or leaves the lines under it."""
    export, new, old = change.export, change.new("OB"), change.old("OB")
    ids = dict.fromkeys(line.row["BUD_ID"] for line in (*old, *new))
    # A line without its building may continue any of them.
    groups = [[*ids]] if ids.keys() & {"", "0"} else [[id] for id in ids]
    predecessors = {new: old for old, new in successors.items()}
    for group in groups:
        before = [line for id in group for line in export.buildings.get(id, ())]
        after = [line for line in before if line not in change.gone]
        after += [line for line in new if line.row["BUD_ID"] in group]
        was_open = _odd_points(before)
        for point in _odd_points(after):
            if predecessors.get(point, point) not in was_open:
                text = tr(
                    "The outline of a building does not close at the point {point}.",
                    point=point.name,
                )
                change.verdict.error(ChangeRule.BUILDINGS, text, point.place)
        _check_mark(change, group, before, after)
    if new or change.gone:
        _check_walls(change)


def _odd_points(lines: Iterable[VfkLine]) -> list[SurveyPoint]:
    return [point for point, ends in neighbours_along(lines).items() if len(ends) % 2]


def _check_mark(
    change: AppliedChange, group: list[str], before: list[VfkLine], after: list[VfkLine]
) -> None:
    old, new = ([edge for line in lines for edge in line.edges] for lines in (before, after))
    if not new or loose_end(old) is not None or loose_end(new) is not None:
        return
    kept = (r for id, r in change.export.by_id["OB"].items() if id not in change.cancelled["OB"])
    for row in (row for row in kept if row["BUD_ID"] in group):
        if (place := row.place) and holds(enclosed(old), place) and not holds(enclosed(new), place):
            text = tr("The mark of a building lies outside its outline after the change.")
            change.verdict.error(ChangeRule.BUILDINGS, text, place)


def _check_walls(change: AppliedChange) -> None:
    """An outline has a boundary or an inner line under each segment, on the same points."""

    def has_base(edge: Edge, lines: Iterable[VfkLine]) -> bool:
        bases = (e for line in lines if line.block in ("HP", "DPM") for e in line.edges)
        return course_of(edge) in map(course_of, bases)

    bases = (line for line in change.gone if line.block in ("HP", "DPM"))
    near = (wall for line in bases for point in line.points for wall in change.remaining_at(point))
    for wall in dict.fromkeys([*change.new("OB"), *(wall for wall in near if wall.block == "OB")]):
        before = [line for point in wall.points for line in change.export.lines_at.get(point, ())]
        after = [line for line in before if line not in change.gone]
        after += [line for point in wall.points for line in change.new_lines_at.get(point, ())]
        for edge in wall.edges:
            if (wall not in before or has_base(edge, before)) and not has_base(edge, after):
                text = tr(
                    "The building's outline {line} has no boundary or inner line on the same "
                    "points after the change.",
                    line=wall.name,
                )
                change.verdict.warn(ChangeRule.BUILDINGS, text, edge.at(0.5))


def check_easements(change: AppliedChange, successors: Successors) -> None:
    """Report easements that are open, run the wrong way, overlap, or split a boundary."""
    new, old = change.new("ZVB"), change.old("ZVB")
    if not (new or old):
        return
    _check_closing(change, successors)
    # The lines of a registered easement that only follow a replaced point make no new ring.
    moved = {old.place: new.place for old, new in successors.items()}
    former = {
        (moved.get(edge.start, edge.start), moved.get(edge.end, edge.end))
        for line in old
        for edge in line.edges
    }
    fresh = [line for line in new if not all(edge[:2] in former for edge in line.edges)]
    finder = EdgeFinder(fresh)
    for edge, line in finder.edges:
        for other, its_line in finder.near(edge):
            if line.row.line <= its_line.row.line:
                for place in _clear_crossings(edge, other):
                    text = tr("Two lines of easements cross. Easements must not overlap.")
                    change.verdict.error(ChangeRule.EASEMENTS, text, place, line.row.line)
    _check_sides(change, [edge for edge, _ in finder.edges])
    _check_crossed_boundaries(change, finder, successors)


def _surplus(lines: Iterable[VfkLine], point: SurveyPoint) -> int:
    """Return how many more segments of easements leave a point than reach it."""
    segments = (pair for line in lines if line.block == "ZVB" for pair in line.segments())
    return sum((start is point) - (end is point) for start, end in segments)


def _check_closing(change: AppliedChange, successors: Successors) -> None:
    predecessors = {new: old for old, new in successors.items()}
    for point in neighbours_along([*change.new("ZVB"), *change.old("ZVB")]):
        after = _surplus([*change.remaining_at(point), *change.new_lines_at.get(point, ())], point)
        old = predecessors.get(point, point)
        if after and after != _surplus(change.export.lines_at.get(old, ()), old):
            if after % 2:
                text = tr("An easement does not close at the point {point}.", point=point.name)
            else:
                text = tr(
                    "The lines of an easement change their direction at the point {point}. The "
                    "burdened land must be on the right of each.",
                    point=point.name,
                )
            change.verdict.error(ChangeRule.EASEMENTS, text, point.place)


def _clear_crossings(first: Edge, second: Edge) -> list[complex]:
    """Leave out the crossings that rounding makes of a point on a line."""
    places = crossings(first, second)
    pairs = ((first, second), (second, first))
    is_touch = places and any(a.distance(end) <= ON_LINE for a, b in pairs for end in b[:2])
    return [] if is_touch else places


def _closed_parts(edges: list[Edge]) -> Iterator[list[Edge]]:
    """Yield the connected sets of edges in which as many leave each place as reach it."""
    at = defaultdict(list)
    for edge in edges:
        at[edge.start].append(edge)
        at[edge.end].append(edge)
    reached = set()
    for first in at:
        places = [] if first in reached else [first]
        reached.add(first)
        for place in places:
            for end in (end for edge in at[place] for end in edge[:2] if end not in reached):
                reached.add(end)
                places.append(end)
        part = [edge for place in places for edge in at[place] if edge.start == place]
        if part and Counter(e.start for e in part) == Counter(e.end for e in part):
            yield part


def _check_sides(change: AppliedChange, edges: list[Edge]) -> None:
    """Count how often the rings wind round the land beside each line. Right rings give 0 or 1.

    The right hand on the map is the left in X + iY, which is its mirror image.
    """
    parts = list(_closed_parts(edges))
    chains = [[*edge.chords(0.001), edge.end] for part in parts for edge in part]
    starts = np.array([place for chain in chains for place in chain[:-1]])
    ends = np.array([place for chain in chains for place in chain[1:]])

    def winding(place: complex) -> int:
        passes = (starts.imag > place.imag) != (ends.imag > place.imag)
        a, b = starts[passes] - place, ends[passes] - place
        turn = np.sign((a.conj() * b).imag)
        return int(turn[(turn > 0) == (b.imag > 0)].sum())

    for part in parts:
        for edge in sorted(part, key=lambda edge: -edge.length):
            middle, aside = (
                edge.at(0.5),
                _ASIDE * 1j * (edge.end - edge.start) / abs(edge.end - edge.start),
            )
            if winding(middle - aside) < 0:
                text = tr(
                    "The ring of an easement runs the wrong way. The burdened land must be on the "
                    "right of each line, so an outer ring runs clockwise."
                )
            elif winding(middle + aside) > 1:
                text = tr("Two easements of the file cover the same land. They must not overlap.")
            else:
                continue
            change.verdict.error(ChangeRule.EASEMENTS, text, middle)
            break


def _check_crossed_boundaries(
    change: AppliedChange, easements: EdgeFinder, successors: Successors
) -> None:
    new, gone = EdgeFinder(change.new("HP")), EdgeFinder(change.old("HP"))
    ends = neighbours_along(change.new("HP"))
    replacing = set(successors.values())
    for point in dict.fromkeys(point for _, line in easements.edges for point in line.points):
        if point.is_new and point not in replacing and len(ends.get(point, ())) == 2:
            has_wall = any(line.block in ("OB", "DPM") for line in change.new_lines_at[point])
            for edge, _ in () if has_wall else gone.through(point.place):
                if all(edge.distance(end.place) <= ON_LINE for end in ends[point]):
                    text = tr(
                        "The point {point} of an easement splits a boundary. An easement leaves "
                        "the boundary as it is.",
                        point=point.name,
                    )
                    change.verdict.error(ChangeRule.EASEMENTS, text, point.place)
    for edge, line in easements.edges:
        for other, boundary in (*change.export.boundaries.near(edge), *new.near(edge)):
            for place in () if boundary in change.gone else _clear_crossings(edge, other):
                text = tr("An easement crosses a boundary, and has no point at the crossing.")
                change.verdict.warn(ChangeRule.EASEMENTS, text, place, line.row.line)
