"""Areas bounded by edges. The inside is on the left of each edge, as seen with +X before +Y."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from ...arrays import Flags, Floats, floats
from ...plane.rounding import COORDINATE_NOISE, round_half_up
from .edges import Box, Edge, box_of, cross

Ring = list[Edge]
Polygon = list[Ring]  # the outer ring, and then the holes
Shape = list[Polygon]


def edges_of(shape: Shape) -> list[Edge]:
    """Return the edges of all rings of a shape, those of its holes too."""
    return [edge for polygon in shape for ring in polygon for edge in ring]


def signed_area(edges: Sequence[Edge]) -> float:
    """Return the area in m² on the left of edges that close. They may come in any order."""
    origin = edges[0].start if edges else 0j
    chords = sum(cross(edge.start - origin, edge.end - origin) for edge in edges) / 2
    return chords + sum(edge.bulge for edge in edges if edge.through is not None)


def length_of(edges: Iterable[Edge]) -> float:
    """Return the total length in metres, with true arcs."""
    return sum(edge.length for edge in edges)


def rounded_area(edges: Sequence[Edge]) -> int:
    """Return the area in whole square metres. A half goes up."""
    noise = length_of(edges) * COORDINATE_NOISE / 2
    return int(round_half_up(floats(signed_area(edges)), 0, noise)[0])


def turned(ring: Ring, is_outer: bool) -> Ring:
    """Return the ring in the direction that has the parcel on its left."""
    if (signed_area(ring) > 0) == is_outer:
        return ring
    return [edge.reversed() for edge in ring[::-1]]


def flattened(ring: Ring, sagitta: float = 0.001) -> Floats:
    """Return a ring's places, with the arcs as chords and with its end too."""
    return np.array([*(z for edge in ring for z in edge.chords(sagitta)), ring[-1].end])


def surrounds(ring: Floats, place: complex) -> bool:
    """Return whether a place lies inside a ring that is `flattened`."""
    start, end = ring[:-1] - place, ring[1:] - place
    passes = (start.imag > 0) != (end.imag > 0)
    ahead = ((start.conj() * end).imag > 0) == (end.imag > 0)
    return bool(np.count_nonzero(passes & ahead) % 2)


def holds(shape: Shape, place: complex) -> bool:
    """Return whether a place lies in the shape, and in none of its holes."""
    return sum(surrounds(flattened(ring), place) for rings in shape for ring in rings) % 2 == 1


def inner_place(shape: Shape) -> complex:
    """Return a place inside the shape that is far from its edges, where a label has room."""
    rings = [flattened(ring) for polygon in shape for ring in polygon]
    start, end = np.concatenate([r[:-1] for r in rings]), np.concatenate([r[1:] for r in rings])
    low, high = start.real.min(), start.real.max()
    candidates = []
    for x in low + (high - low) * (np.arange(9) + 0.5) / 9:
        passes = (start.real > x) != (end.real > x)
        a, b = start[passes], end[passes]
        ys = np.sort(a.imag + (b - a).imag * (x - a.real) / (b - a).real)
        candidates += [complex(x, y) for y in (ys[::2] + ys[1::2]) / 2]

    def room(place: complex) -> float:
        share = np.clip(((place - start) / (end - start)).real, 0, 1)
        clear = np.abs(start + share * (end - start) - place).min()
        return float(clear - 0.01 * abs(place.real - (low + high) / 2))

    return max(candidates, key=room, default=complex(start[0]))


def meeting(boxes: Floats, box: Box) -> Flags:
    """Return which rows of `boxes` overlap or touch the box."""
    return np.asarray(((boxes[:, :2] <= box[2:]) & (boxes[:, 2:] >= box[:2])).all(axis=1))


def boxes_of(shapes: Iterable[Shape]) -> Floats:
    """Return the bounding box of each shape as a row, for `meeting`."""
    return np.array([box_of(edges_of(shape)) for shape in shapes]).reshape(-1, 4)


def with_edges(shape: Shape, pieces: Callable[[Edge], list[Edge]]) -> Shape:
    """Return the shape with each edge replaced by its `pieces`."""
    return [[[new for edge in ring for new in pieces(edge)] for ring in rings] for rings in shape]
