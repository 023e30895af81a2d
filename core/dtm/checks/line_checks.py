"""The checks of lines: each by itself, and against the others of its level."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, combinations, product
from math import dist
from typing import NamedTuple

from ...cadastre.geometry.edges import Edge
from ...cadastre.geometry.noding import neighbours
from ...i18n import tr
from .. import records as r
from ..records import DtmRecord
from .flat import flat_of, paths_of, shared_by, sides_along
from .rules import NEAR, WALL_HEIGHT, DtmRule
from .site import CheckedSite, first_flat


class _Course(NamedTuple):
    """A way in plan, with all the lines that take exactly it."""

    path: list[complex]
    lines: list[DtmRecord]

    @property
    def line(self) -> DtmRecord:
        """The line that stands for all: a changed one if there is one, and no terrain edge."""
        return min(self.lines, key=lambda it: (it.code == r.TERRAIN_EDGE, it.operation == r.STATE))


def lines_by_level(records: list[DtmRecord]) -> dict[int, list[DtmRecord]]:
    """Return the lines of each level. Each part of a line is given as a line of its own."""
    levels = defaultdict(list)
    for record in records:
        for part in record.parts if record.form == r.LINE else ():
            levels[record.level or 0].append(record._replace(parts=(part,)))
    return levels


def check_lines(site: CheckedSite) -> None:
    """Run the checks 3.2 to 3.6 and 3.10, and that of verticals."""
    for lines in lines_by_level(site.near).values():
        courses: dict[frozenset[Edge], _Course] = {}
        for line in lines:
            site.check_cancelled()
            _check_segments(site, line)
            path = paths_of(line)[0]
            course = courses.setdefault(frozenset(sides_along(path)), _Course(path, []))
            course.lines.append(line)
            if len(path) > len(course.path):  # it goes along a side twice
                course.path[:] = path
        for course in courses.values():
            _check_twins(site, course.lines)
        _check_meetings(site, list(courses.values()))


def _check_segments(site: CheckedSite, line: DtmRecord) -> None:
    spots = line.spots
    for start, end in zip(spots, spots[1:]):
        size, flat = min(len(start), len(end)), (flat_of(start) + flat_of(end)) / 2
        length = dist(start[:size], end[:size])
        if not length:
            text = tr("Two vertices in a row are the same. Delete one of them.")
            site.error(DtmRule.ZERO_LENGTH, text, flat, line)
            continue
        if start[:2] == end[:2] and len(spots) > 2:
            text = tr("A vertical must be a line of its own with two points. Split the line here.")
            site.error(DtmRule.VERTICAL, text, flat, line)
        if length < NEAR:
            text = tr("A segment is only {length} m long.", length=round(length / 100, 3))
            site.warn(DtmRule.SHORT_SEGMENT, text, flat, line)


def _check_twins(site: CheckedSite, lines: list[DtmRecord]) -> None:
    """Each line is told once, with the first before it that is too like it."""
    earlier: dict[tuple[r.Spot, ...], DtmRecord] = {}
    for line in lines:
        site.check_cancelled()
        spots = tuple(sorted({(*spot, 0)[:3] for spot in line.spots}))
        if spots in earlier:
            text = tr("The two lines are the same, in their heights too. Delete one of them.")
            site.error(DtmRule.TWIN_LINES, text, first_flat(line), line, earlier[spots])
            continue
        for others, other in earlier.items():
            if (step := max(abs(a[2] - b[2]) for a, b in zip(spots, others))) < WALL_HEIGHT:
                text = tr(
                    "The two lines are the same in plan, and at most {step} m apart in height.",
                    step=step / 100,
                )
                site.warn(DtmRule.TWIN_LINES, text, first_flat(line), line, other)
                break
        earlier[spots] = line


def _check_meetings(site: CheckedSite, courses: list[_Course]) -> None:
    overlaps: dict[tuple[int, int], complex] = {}
    touches: dict[tuple[int, int, complex], None] = {}
    for (first, at), (second, other_at), shared in _meetings(site, courses):
        path, other = courses[first].path, courses[second].path
        if len(shared) > 1:
            overlaps.setdefault((first, second), sum(shared) / len(shared))
        elif first == second:
            is_closing = path[0] == path[-1] and other_at - at == len(path) - 2
            if other_at - at > 1 and not is_closing:
                touches[first, second, shared[0]] = None
        elif not all(shared[0] in (way[0], way[-1]) for way in (path, other)):
            touches[first, second, shared[0]] = None
    for (first, second), flat in overlaps.items():
        line = courses[first].line
        if first == second:
            text = tr("The line runs along itself. Draw that stretch once.")
            site.error(DtmRule.SELF_CROSSING, text, flat, line)
        else:
            text = tr("The lines overlap in plan. Keep one line on the stretch that they share.")
            site.error(DtmRule.OVERLAP, text, flat, line, courses[second].line)
    for first, second, flat in touches:
        line, beside = courses[first].line, courses[second].line
        if (first, second) in overlaps:
            continue
        if first == second:
            text = tr("The line crosses or touches itself. Split it here, or correct it.")
            site.error(DtmRule.SELF_CROSSING, text, flat, line)
        elif r.TERRAIN_EDGE not in (line.code, beside.code):
            text = tr("Lines of one level may meet only at their ends. Split them here.")
            site.error(DtmRule.CROSSING, text, flat, line, beside)


def _meetings(
    site: CheckedSite, courses: list[_Course]
) -> Iterator[tuple[tuple[int, int], tuple[int, int], list[complex]]]:
    """Yield two sides that meet, each as the index of its course and its own, and where."""
    owners: dict[Edge, list[tuple[int, int]]] = defaultdict(list)
    for number, course in enumerate(courses):
        for at, side in enumerate(sides_along(course.path)):
            owners[side].append((number, at))
    same = ((side, side) for side, sharing in owners.items() if len(sharing) > 1)
    for side, other in chain(same, neighbours(list(owners), site.check_cancelled, 0)):
        if shared := shared_by(side, other):
            own = owners[side]
            for pair in combinations(own, 2) if side == other else product(own, owners[other]):
                site.check_cancelled()
                yield min(pair), max(pair), shared
