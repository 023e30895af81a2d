"""Checks of how the boundaries meet after the change, and of the points that it replaces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ...i18n import tr
from ...rules.decrees import CZ_2013
from ...text import listed
from ..geometry.edges import SNAP, Edge, crossings
from ..parcels import BEST_CODE, WORST_CODE
from .applied import AppliedChange
from .elements import LEAST_DETAIL, ON_LINE, EdgeFinder, SurveyPoint, VfkLine
from .verdict import ChangeRule

Successors = dict[SurveyPoint, SurveyPoint]  # the new point for each old one that it replaces
Neighbours = dict[SurveyPoint, list[SurveyPoint]]


def neighbours_along(lines: Iterable[VfkLine]) -> Neighbours:
    """Return for each point the other ends of its segments in these lines."""
    found = defaultdict(list)
    for line in lines:
        for first, second in line.segments():
            found[first].append(second)
            found[second].append(first)
    return dict(found)


def successors_of(change: AppliedChange) -> Successors:
    """Find the replaced points, which a change file does not name.

    A point is replaced if no new boundary uses it, and a new point within the accuracy of its code
    takes over all its cancelled boundaries.
    """
    before, after = neighbours_along(change.old("HP")), neighbours_along(change.new("HP"))
    fresh = [point for point in after if point.is_new]
    nearest = {}
    for old in before:
        if old not in after and fresh:
            new = min(fresh, key=lambda point: abs(point.place - old.place))
            # u_p of the decree's annex, 13.3
            limit = 8**0.5 * CZ_2013.m_xy.get(old.quality or 0, CZ_2013.m_xy[WORST_CODE])
            if abs(new.place - old.place) <= limit + SNAP:
                nearest[old] = new
    # The middle of an arc and the point of an inner line are only known to be replaced in place.
    in_use = {point.place: point for point in change.new_lines_at if point.is_new}
    for line in change.gone:
        for old in line.points:
            if old not in change.new_lines_at and old.place in in_use:
                nearest[old] = in_use[old.place]
    return {
        old: new
        for old, new in nearest.items()
        if abs(new.place - old.place) <= ON_LINE
        or all(_leads_to(after[new], new, nearest.get(end, end)) for end in before[old])
    }


def _leads_to(ends: list[SurveyPoint], start: SurveyPoint, goal: SurveyPoint) -> bool:
    """The same change may have put further points into the line."""
    if goal.place == start.place:
        return True
    return any(Edge(start.place, goal.place).distance(end.place) <= ON_LINE for end in ends)


def check_replaced(change: AppliedChange, successors: Successors) -> None:
    """Report what stays on a replaced point, and new points that double another point."""
    verdict = change.verdict
    before = neighbours_along(change.old("HP"))
    for old, new in successors.items():
        left = change.remaining_at(old)
        facts = {"old": old.name, "new": new.name}
        is_apart = abs(new.place - old.place) >= LEAST_DETAIL
        stays = len(neighbours_along(line for line in left if line.block == "HP").get(old, ()))
        # A boundary that is moved a little leaves its corner to the lines that still need it.
        is_needed = old in change.new_lines_at or (stays > 1 and len(before.get(old, ())) < 2)
        if is_apart and (is_needed or (old.quality or WORST_CODE) <= BEST_CODE):
            continue
        if users := [*left, *change.new_lines_at.get(old, ())]:
            text = tr(
                "The point {old} is replaced by {new}, but is still used by {lines}. Cancel each "
                "such line, and write it again with the new point.",
                lines=listed([line.name for line in users], 5),
                **facts,
            )
            verdict.error(ChangeRule.REPLACED_POINTS, text, old.place)
        marks = change.export.marks.get(old.row["ID"], ())
        if any(mark["ID"] not in change.cancelled["DPM"] for mark in marks):
            text = tr("The point {old} is replaced by {new}, but its mark stays on it.", **facts)
            verdict.warn(ChangeRule.REPLACED_POINTS, text, old.place)
    placed: dict[complex, SurveyPoint] = {}
    for point in change.new_points():
        others = (placed.get(point.place), change.export.points_at.get(point.place))
        placed[point.place] = point
        for other in others:
            # A detail point at a control point's place is just what the office asks for.
            if (
                other
                and other not in successors
                and other.key != point.key
                and not other.is_control
            ):
                text = tr(
                    "The new point lies on the point {other}, which it does not replace.",
                    other=other.name,
                )
                change.warn(ChangeRule.DETAILS, text, "SOBR", point.row)


def check_boundaries(change: AppliedChange, successors: Successors) -> bool:
    """Report boundaries that dangle, are doubled or cross. Return whether there are any."""
    count = len(change.verdict.findings)
    _check_ends(change, successors)
    new, done = EdgeFinder(change.new("HP")), set()
    for edge, line in new.edges:
        done.add((edge, line))
        for other, its_line in (*change.export.boundaries.near(edge), *new.near(edge)):
            if its_line not in change.gone and (other, its_line) not in done:
                _check_pair(change, (edge, line), (other, its_line))
    return len(change.verdict.findings) > count


def _check_ends(change: AppliedChange, successors: Successors) -> None:
    """A line may end in a new point on an old corner, as one of Jáma's confirmed plans does."""

    def degree(point: SurveyPoint, lines: Iterable[VfkLine]) -> int:
        return len(neighbours_along(line for line in lines if line.block == "HP").get(point, ()))

    predecessors = {new: old for old, new in successors.items()}
    at_place: dict[complex, set[SurveyPoint]] = defaultdict(set)
    for new in change.new_points():
        if old := change.export.points_at.get(new.place):
            at_place[new.place] |= {new, old}
    for point in neighbours_along([*change.old("HP"), *change.new("HP")]):
        twins = {point, *at_place.get(point.place, ())}
        count = sum(
            degree(twin, [*change.remaining_at(twin), *change.new_lines_at.get(twin, ())])
            for twin in twins
        )
        old = predecessors.get(point, point)
        # The lines of a cut-out end at its rim, with or without the change.
        if count == 1 and degree(old, change.export.lines_at.get(old, ())) != 1:
            text = tr(
                "A boundary ends at the point {point}, and no other goes on from there.",
                point=point.name,
            )
            change.verdict.error(ChangeRule.BOUNDARIES, text, point.place)


def _check_pair(
    change: AppliedChange, first: tuple[Edge, VfkLine], second: tuple[Edge, VfkLine]
) -> None:
    (edge, line), (other, its_line) = first, second
    facts = {"line": line.name, "other": its_line.name}
    touches = [
        end
        for host, guest in ((edge, other), (other, edge))
        for end in guest[:2]
        if end not in host[:2] and host.distance(end) <= SNAP
    ]
    shared = [end for end in edge[:2] if end in other[:2]]
    shares = [min(1, max(0, edge.share(place))) for place in (*shared, *touches)]
    middle = edge.at((min(shares) + max(shares)) / 2) if len(shares) > 1 else None
    if middle is not None and other.distance(middle) <= ON_LINE:
        if len(change.export.boundaries.through(middle)) < 2:  # else the export had it twice
            text = tr(
                "The boundary {line} runs along {other}, so it is doubled. Cancel the old line, or "
                "leave the new one out.",
                **facts,
            )
            change.verdict.error(ChangeRule.BOUNDARIES, text, middle, line.row.line)
        return
    crossed = [z for z in crossings(edge, other) if all(abs(z - end) > ON_LINE for end in shared)]
    for place in touches or crossed:
        if not _was_met(change, place):
            text = tr(
                "The boundaries {line} and {other} meet without a common point. Split both there.",
                **facts,
            )
            change.verdict.error(ChangeRule.BOUNDARIES, text, place, line.row.line)


def _was_met(change: AppliedChange, place: complex) -> bool:
    """Return whether the export's own boundaries already meet here without a common point."""
    edges = [edge for edge, _ in change.export.boundaries.through(place)]
    passing = [edge for edge in edges if all(abs(place - end) > 1e-6 for end in edge[:2])]
    is_corner = len(passing) < len(edges)
    crossed = any(crossings(a, b) and not {*a[:2]} & {*b[:2]} for a in passing for b in passing)
    return bool(passing) and (is_corner or crossed)
