"""Cuts edges where they cross or touch, at points with coordinates in whole centimetres.

A point that was rounded off a line is taken into that line, so that no sliver is left.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import product

import numpy as np

from ...errors import KrovakError
from ...i18n import tr
from .edges import SNAP, Edge, arc, box_of, crossings, place_text, to_centimetres

# An edge, in one of its directions, and the things that it bounds or is a piece of.
Network = dict[Edge, frozenset[int]]

_MOST_PASSES = 20
_CELL = 2 * SNAP


class Corners:
    """Places that are nearer than `SNAP` are one corner: the one that came first.

    With `rounds_middles`, an arc that is cut gets middle points in whole centimetres.
    """

    def __init__(self, rounds_middles: bool = False) -> None:
        self.rounds_middles = rounds_middles
        self._known: dict[complex, complex] = {}
        self._cells: dict[tuple[int, int], list[complex]] = defaultdict(list)

    def at(self, place: complex) -> complex:
        """Return the corner that stands for this place, which is a new one if none is near."""
        if place not in self._known:
            corner = self.near(place)
            self._known[place] = place if corner is None else corner
            if corner is None:
                self._cells[int(place.real // _CELL), int(place.imag // _CELL)].append(place)
        return self._known[place]

    def edges(self, edge: Edge) -> list[Edge]:
        """Return the edge between its corners, or nothing if those are one."""
        start, end = self.at(edge.start), self.at(edge.end)
        if start == end:
            return []
        return [Edge(start, end)] if edge.through is None else arc(start, edge.through, end)

    def near(self, place: complex) -> complex | None:
        """Return a corner within `SNAP` of the place, or None. No corner is added."""
        row, column = int((place.real - SNAP) // _CELL), int((place.imag - SNAP) // _CELL)
        for cell in product((row, row + 1), (column, column + 1)):
            for corner in self._cells.get(cell, ()):
                if abs(corner - place) <= SNAP:
                    return corner
        return None


def noded(
    edges: Iterable[tuple[Edge, int]],
    corners: Corners,
    check_cancelled: Callable[[], None] = lambda: None,
) -> Network:
    """Cut the edges until they meet only at their ends, or refuse lines that never settle.

    Each edge comes with its owner, and its ends are among the `corners`. An owner that runs along
    an edge twice loses it.
    """
    network = _joined((edge, frozenset([owner])) for edge, owner in edges)
    moved: set[complex] | None = None
    for _ in range(_MOST_PASSES):
        cuts = _cuts(network, corners, moved, check_cancelled)
        if not cuts:
            return network
        moved = {z for edge, places in cuts.items() for z in (edge.start, edge.end, *places)}
        network = _joined(
            (piece, owners)
            for edge, owners in network.items()
            for piece in (
                edge.cut_at(list(cuts[edge]), corners.rounds_middles) if edge in cuts else [edge]
            )
        )
    raise KrovakError(
        tr(
            "Too many lines meet within centimetres near {place}. Simplify them there.",
            place=place_text(next(iter(cuts)).start),
        )
    )


def _joined(edges: Iterable[tuple[Edge, frozenset[int]]]) -> Network:
    """Merge the edges that have the same ends and the same course."""
    network: Network = {}
    between: dict[frozenset[complex], list[Edge]] = defaultdict(list)
    for edge, owners in edges:
        rivals = between[frozenset(edge[:2])]
        same = next((rival for rival in rivals if abs(rival.at(0.5) - edge.at(0.5)) <= SNAP), None)
        if same is None:
            rivals.append(edge)
            network[edge] = owners
        else:
            network[same] ^= owners
    return {edge: owners for edge, owners in network.items() if owners}


def _cuts(
    network: Network,
    corners: Corners,
    moved: set[complex] | None,
    check_cancelled: Callable[[], None],
) -> dict[Edge, dict[complex, None]]:
    owners_at: dict[complex, set[int]] = defaultdict(set)
    for edge, owners in network.items():
        owners_at[edge.start] |= owners
        owners_at[edge.end] |= owners

    def touching(edge: Edge, other: Edge) -> list[tuple[float, complex, Edge]]:
        return [
            (gap, place, edge)
            for place in other[:2]
            if owners_at[place].isdisjoint(network[edge])
            and 0 < edge.share(place) < 1
            and (gap := edge.distance(place)) <= SNAP
        ]

    cuts: dict[Edge, dict[complex, None]] = defaultdict(dict)
    touches = []
    for first, second in neighbours(list(network), check_cancelled):
        if moved is not None and moved.isdisjoint((*first[:2], *second[:2])):
            continue
        if pair_touches := touching(first, second) + touching(second, first):
            touches += pair_touches
            continue
        for place in _crossings(first, second, network):
            corner = corners.at(to_centimetres(place))
            for edge in (first, second):
                if corner not in edge[:2]:
                    cuts[edge][corner] = None
    # Only the nearest edge of an owner takes a point, or a sharp corner would fold up.
    for _, place, edge in sorted(touches, key=lambda touch: touch[0]):
        if owners_at[place].isdisjoint(network[edge]):
            owners_at[place] |= network[edge]
            cuts[edge][place] = None
    return cuts


def _crossings(first: Edge, second: Edge, network: Network) -> list[complex]:
    """An arc that leaves a point along another edge may cross it by a hair. That is no crossing."""
    shared = [place for place in first[:2] if place in second[:2]]
    if first.through is None and second.through is None:
        return [] if shared else crossings(first, second)
    if shared and not network[first].isdisjoint(network[second]):
        return []
    return [z for z in crossings(first, second) if all(abs(z - end) > 2 * SNAP for end in shared)]


def neighbours(
    edges: list[Edge], check_cancelled: Callable[[], None], margin: float = SNAP
) -> Iterator[tuple[Edge, Edge]]:
    """Yield the pairs whose boxes meet when widened by `margin`, by a sweep along X."""
    boxes = np.array([box_of([edge], margin) for edge in edges]).reshape(-1, 4)
    order = np.argsort(boxes[:, 0], kind="stable")
    low_x, low_y, high_x, high_y = boxes[order].T.copy()
    edges = [edges[at] for at in order.tolist()]
    for at, until in enumerate(np.searchsorted(low_x, high_x, "right").tolist()):
        check_cancelled()
        later = slice(at + 1, until)
        meets = (low_y[later] <= high_y[at]) & (high_y[later] >= low_y[at])
        for offset in meets.nonzero()[0].tolist():
            yield edges[at], edges[at + 1 + offset]
