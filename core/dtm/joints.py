"""Splits lines where a drawn one meets them, since those of one level may meet only end to end.

Places are east + i north in centimetres. What the old lines do among themselves is left alone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable

from ..cadastre.geometry.edges import SNAP, Edge, crossings
from ..cadastre.geometry.noding import neighbours
from . import records as r
from .edits import DtmDraft
from .heights import SAME_HEIGHT
from .records import DtmRecord, Spot, plan_length

_TOUCH = 100 * SNAP
_MOST_PASSES = 5  # a rounded crossing bends both lines, which may then touch a third


def split_at_joints(draft: DtmDraft, check_cancelled: Callable[[], None]) -> set[Spot]:
    """Split the draft's lines, and return the vertices that this has added to them.

    The longest piece keeps a line's ID. A line keeps its own height at a crossing.
    """
    old = {(record.level, record.spots) for record in draft.before if _is_joined(record)}
    fresh = [rec for rec in draft.drawn if _is_joined(rec) and (rec.level, rec.spots) not in old]
    pieces: dict[int, list[DtmRecord]] = {}
    made: set[Spot] = set()
    for level in dict.fromkeys(record.level for record in fresh):
        drawn = [record for record in fresh if record.level == level]
        lines = [*_near(drawn, draft.after), *drawn]
        paths = [list(line.spots) for line in lines]
        settled = {side for its, spots in old if its == level for side in _sides(spots)}
        places = {_place(spot) for line in drawn for spot in line.spots}
        for _ in range(_MOST_PASSES):
            cuts = _cuts(paths, settled, check_cancelled)
            if not cuts:
                break
            made |= _insert(paths, cuts)
            places.update(*cuts.values())
        for line, path, ends in zip(lines, paths, _joints(paths, places)):
            if ends or len(path) != len(line.spots):
                pieces[id(line)] = _pieces(line, path, ends)
    split = [piece for record in draft.kept for piece in pieces.get(id(record), ())]
    draft.drawn = [piece for rec in draft.drawn for piece in pieces.get(id(rec), [rec])] + split
    draft.kept = [record for record in draft.kept if id(record) not in pieces]
    return made


def _is_joined(record: DtmRecord) -> bool:
    """Terrain edges cross other lines in the data that regions issue."""
    return record.form == r.LINE and record.code != r.TERRAIN_EDGE


def _near(drawn: list[DtmRecord], others: Iterable[DtmRecord]) -> Iterable[DtmRecord]:
    """Yield the other lines of the level whose boxes meet the box of all the drawn ones."""
    own = set(map(id, drawn))
    west, south, east, north = _box(vertex for line in drawn for vertex in line.vertices)
    for line in others:
        if _is_joined(line) and line.level == drawn[0].level and id(line) not in own:
            box = _box(line.vertices)
            if box[0] <= east and box[2] >= west and box[1] <= north and box[3] >= south:
                yield line


def _box(vertices: Iterable[r.Vertex]) -> tuple[float, float, float, float]:
    easts, norths, *_ = zip(*vertices)
    return min(easts) - SNAP, min(norths) - SNAP, max(easts) + SNAP, max(norths) + SNAP


def _place(spot: Spot) -> complex:
    return complex(spot[0], spot[1])


def _side(first: Spot, second: Spot) -> Edge:
    """A side in plan is the same in both directions."""
    return Edge(_place(min(first, second)), _place(max(first, second)))


def _sides(spots: Iterable[Spot]) -> list[Edge]:
    path = list(spots)
    return [_side(first, second) for first, second in zip(path, path[1:])]


def _cuts(
    paths: list[list[Spot]], settled: set[Edge], check_cancelled: Callable[[], None]
) -> dict[Edge, set[complex]]:
    cuts: dict[Edge, set[complex]] = defaultdict(set)
    sides = list(dict.fromkeys(side for path in paths for side in _sides(path)))
    for first, second in neighbours(sides, check_cancelled, _TOUCH):
        if first in settled and second in settled:
            continue
        touches = [
            (side, end)
            for side, other in ((first, second), (second, first))
            for end in other[:2]
            if _lies_within(side, end)
        ]
        if not touches and set(first[:2]).isdisjoint(second[:2]):
            for place in crossings(first, second):
                rounded = complex(round(place.real), round(place.imag))
                touches += [(side, rounded) for side in (first, second) if rounded not in side[:2]]
        for side, place in touches:
            cuts[side].add(place)
    return cuts


def _lies_within(side: Edge, place: complex) -> bool:
    if side.start == side.end or place in side[:2]:
        return False
    return 0 < side.share(place) < 1 and side.distance(place) <= _TOUCH


def _insert(paths: list[list[Spot]], cuts: dict[Edge, set[complex]]) -> set[Spot]:
    """The old lines come first, so that a drawn line takes their height if it is nearly its own."""
    heights: dict[complex, set[int]] = defaultdict(set)
    for vertex in (vertex for path in paths for vertex in path):
        heights[_place(vertex)].update(vertex[2:])
    made = set()
    for path in paths:
        longer = path[:1]
        for first, second in zip(path, path[1:]):
            way = Edge(_place(first), _place(second))
            for place in sorted(cuts.get(_side(first, second), ()), key=way.share):
                spot: Spot = (int(place.real), int(place.imag))
                if len(first) == len(second) == 3:
                    own = round(first[2] + way.share(place) * (second[2] - first[2]))
                    near = [(abs(h - own), h) for h in heights[place] if abs(h - own) < SAME_HEIGHT]
                    spot += (min(near)[1] if near else own,)
                    if not near:
                        made.add(spot)
                    heights[place].add(spot[2])
                longer.append(spot)
            longer.append(second)
        path[:] = longer
    return made


def _joints(paths: list[list[Spot]], places: set[complex]) -> list[set[int]]:
    """Return for each path the indices of the inner vertices at which it must end.

    Lines that are the same in plan, as the top and the foot of a wall, do not split each other.
    """
    passages: dict[complex, list[tuple[int, int, frozenset[complex]]]] = defaultdict(list)
    for number, path in enumerate(paths):
        course = list(map(_place, path))
        for index, place in enumerate(course):
            if place in places:
                beside = course[max(index - 1, 0) : index] + course[index + 1 : index + 2]
                passages[place].append((number, index, frozenset(beside)))
    ends: list[set[int]] = [set() for _ in paths]
    for place, there in passages.items():
        ways = {way for _, _, way in there}
        if len(ways) > 1 or any(place in way for way in ways):  # the second is a vertical
            for number, index, _ in there:
                if 0 < index < len(paths[number]) - 1:
                    ends[number].add(index)
    return ends


def _pieces(line: DtmRecord, path: list[Spot], ends: set[int]) -> list[DtmRecord]:
    stops = [0, *sorted(ends), len(path) - 1]
    runs = [path[start : end + 1] for start, end in zip(stops, stops[1:])]
    longest = max(runs, key=plan_length)
    heir = line._replace(operation=r.INSERT if line.operation == r.INSERT else r.UPDATE)
    return [(heir if run is longest else line.as_new()).through(run) for run in runs]
