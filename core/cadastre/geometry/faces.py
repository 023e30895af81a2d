"""From edges that meet only at their ends to the faces between them."""

from __future__ import annotations

from bisect import bisect_left
from cmath import phase
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial

import numpy as np

from .edges import SNAP, Edge, box_of
from .shapes import Ring, Shape, flattened, meeting, signed_area, surrounds, turned

OUTSIDE = -1
_NO_AREA = 1e-7
_LEAST_REACH = 2.1 * SNAP  # nearer to a point, an arc may still cross its tangent by a hair


def faces_left(edges: Iterable[Edge]) -> dict[Edge, int]:
    """Map each edge, in both directions, to the number of the face on its left, or `OUTSIDE`."""
    walks = _walks([directed for edge in edges for directed in (edge, edge.reversed())])
    outer, inner = _by_turn(walks)
    around = _finder(outer)
    left = {edge: face for face, walk in enumerate(outer) for edge in walk}
    for walk in inner:
        left.update(dict.fromkeys(walk, around(walk[0].start, True)))
    return left


def edges_by_face(left: dict[Edge, int]) -> dict[int, list[Edge]]:
    """Invert the result of `faces_left`, to give the edges that bound each face."""
    faces = defaultdict(list)
    for edge, face in left.items():
        faces[face].append(edge)
    return faces


def spread(left: dict[Edge, int]) -> Iterator[tuple[int, Edge, int]]:
    """Walk from `OUTSIDE` into each face once, and yield a face, its edge and the face beyond."""
    faces, reached, waiting = edges_by_face(left), {OUTSIDE}, [OUTSIDE]
    for face in waiting:
        for edge in faces[face]:
            if (beyond := left[edge.reversed()]) not in reached:
                reached.add(beyond)
                waiting.append(beyond)
                yield face, edge, beyond


def outline(edges: Iterable[Edge]) -> list[Edge]:
    """Return the edges of several faces together, without those between two of them."""
    present = dict.fromkeys(edges)
    return [edge for edge in present if edge.reversed() not in present]


def one_way(edges: Iterable[Edge]) -> list[Edge]:
    """Return each edge once, in the direction in which it came first."""
    kept: dict[Edge, None] = {}
    for edge in edges:
        if edge.reversed() not in kept:
            kept[edge] = None
    return list(kept)


def shape_of(edges: Sequence[Edge]) -> Shape:
    """Return what lies on the left of an outline. A hole that touches the outer ring stays a
    hole."""
    outer, holes = _by_turn([ring for walk in _walks(edges) for ring in _loops(walk)])
    shape, around = [[ring] for ring in outer], _finder(outer)
    for hole in holes:
        owner = 0 if len(outer) == 1 else around(hole[0].at(0.5), False)
        if owner != OUTSIDE:
            shape[owner].append(hole)
    return shape


def loose_end(edges: Iterable[Edge]) -> complex | None:
    """Return a place where an odd number of edges meet, or None if the edges close."""
    odd: dict[complex, None] = {}
    for start, end, _ in edges:
        for place in (start, end):
            if odd.pop(place, True):
                odd[place] = None
    return next(iter(odd), None)


def enclosed(edges: Sequence[Edge]) -> Shape:
    """Return the land inside edges that close and may run either way, by the even-odd rule."""
    if ring := _single_ring(edges):
        return [[turned(ring, True)]] if abs(signed_area(ring)) > _NO_AREA else []
    left, inside = faces_left(one_way(edges)), {OUTSIDE: False}
    for face, _, beyond in spread(left):
        inside[beyond] = not inside[face]
    return shape_of(outline(edge for edge, face in left.items() if inside.get(face)))


def _single_ring(edges: Sequence[Edge]) -> Ring | None:
    """Return the edges as one ring that meets no point twice, as most parcels are, or else None."""
    leaving = defaultdict(list)
    for edge in edges:
        leaving[edge.start].append(edge)
        leaving[edge.end].append(edge.reversed())
    if not edges or any(len(pair) != 2 for pair in leaving.values()):
        return None
    ring = [edges[0]]
    while ring[-1].end != ring[0].start:
        first, second = leaving[ring[-1].end]
        ring.append(second if first == ring[-1].reversed() else first)
    return ring if len(ring) == len(edges) else None


def _walks(edges: Sequence[Edge]) -> list[Ring]:
    """Return the closed walks that take the sharpest left turn at each point."""
    leaving, arriving = defaultdict(list), defaultdict(list)
    for edge in edges:
        leaving[edge.start].append(edge)
        arriving[edge.end].append(edge.reversed())
    following = {}
    for place, ways in leaving.items():
        reach = max(min(edge.length for edge in (*ways, *arriving[place])) / 2, _LEAST_REACH)
        ways.sort(key=partial(_heading, reach=reach))
        headings = [_heading(edge, reach) for edge in ways]
        for back in arriving[place]:
            following[back.reversed()] = ways[bisect_left(headings, _heading(back, reach)) - 1]
    walks = []
    for edge in edges:
        walk, step = [], edge
        while step in following:
            walk.append(step)
            step = following.pop(step)
        if walk and step == edge:
            walks.append(walk)
    return walks


def _heading(edge: Edge, reach: float) -> tuple[float, ...]:
    """Return a key that sorts edges by their direction. That is taken some way along, since an
    arc and its tangent leave a point in one direction. The rest only breaks a tie."""
    ahead = edge.end if edge.through is None else edge.at(min(reach / edge.length, 0.5))
    middle = edge.through or edge.end
    return phase(ahead - edge.start), edge.end.real, edge.end.imag, middle.real, middle.imag


def _loops(walk: Ring) -> Iterator[Ring]:
    """Part a walk into rings wherever it meets a point twice."""
    path: Ring = []
    seen: dict[complex, int] = {}
    for edge in walk:
        seen[edge.start] = len(path)
        path.append(edge)
        if (first := seen.get(edge.end)) is not None:
            loop = path[first:]
            del path[first:]
            for passed in loop:
                del seen[passed.start]
            yield loop


def _by_turn(rings: list[Ring]) -> tuple[list[Ring], list[Ring]]:
    """Return the rings that go round an area on their left, the smallest first, and the others."""
    areas = [signed_area(ring) for ring in rings]
    order = sorted(range(len(rings)), key=areas.__getitem__)
    return (
        [rings[at] for at in order if areas[at] > _NO_AREA],
        [rings[at] for at in order if areas[at] <= _NO_AREA],
    )


def _finder(rings: list[Ring]) -> Callable[[complex, bool], int]:
    """Return a search for the first ring round a place. A corner's own rings do not count."""
    boxes = cache(lambda: np.array([box_of(ring) for ring in rings]).reshape(-1, 4))
    flat = cache(lambda at: flattened(rings[at]))

    def around(place: complex, is_corner: bool) -> int:
        for at in np.flatnonzero(meeting(boxes(), (place.real, place.imag) * 2)).tolist():
            if not (is_corner and (flat(at) == place).any()) and surrounds(flat(at), place):
                return int(at)
        return OUTSIDE

    return around
