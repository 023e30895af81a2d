"""A straight or circular piece of a boundary. A place is X + iY.

GEOS cuts arcs into chords, which costs a parcel tenths of a square metre, so they are kept here.
"""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Callable, Iterable, Sequence
from math import ceil, floor, sin, sqrt, tan
from typing import NamedTuple

from ...plane.formatting import rounded
from ...plane.rounding import COORDINATE_NOISE

Box = tuple[float, float, float, float]  # least X, least Y, greatest X, greatest Y
Course = tuple[complex, complex, int]  # two ends, and the side to which an arc bends

# Rounding to centimetres moves a point by up to 7.1 mm. What lies this near, lies on the line.
SNAP = 0.0075
_STRAIGHT = 1e-7  # the sine of a bend that is none
_MOST_CHORDS = 5000


class Edge(NamedTuple):
    """A straight line, or an arc that goes `through` a third point.

    A share is a position along it, from 0 at the start to 1 at the end.
    """

    start: complex
    end: complex
    through: complex | None = None

    def reversed(self) -> Edge:
        """Return the same line or arc, from its end to its start."""
        return Edge(self.end, self.start, self.through)

    @property
    def places(self) -> tuple[complex, ...]:
        """Its two or three points, in their order along it."""
        return self[:2] if self.through is None else (self.start, self.through, self.end)

    @property
    def course(self) -> Course:
        """What the same side has in common in either direction, and through any middle point."""
        first, last = sorted(self[:2], key=lambda place: (place.real, place.imag))
        bend = 0 if self.through is None else cross(last - first, self.through - first)
        return first, last, (bend > 0) - (bend < 0)

    def moved(self, move: Callable[[complex], complex]) -> Edge:
        """Return the edge through the places that `move` gives for its own."""
        return Edge(move(self.start), move(self.end), self.through and move(self.through))

    @property
    def sweep(self) -> float:
        """The central angle, positive from +X towards +Y."""
        if self.through is None:
            return 0.0
        return 2 * phase((self.end - self.through) / (self.through - self.start))

    @property
    def length(self) -> float:
        """The length in metres, along the arc if it is one."""
        half = self.sweep / 2
        return abs(self.end - self.start) * (half / sin(half) if half else 1)

    @property
    def centre(self) -> complex:
        """The centre of an arc's circle. A straight edge has none, and must not be asked."""
        return self.start + (self.end - self.start) / 2 * (1 + 1j / tan(self.sweep / 2))

    @property
    def bulge(self) -> float:
        """What the arc adds to the signed area of a ring, against its chord."""
        sweep = self.sweep
        if abs(sweep) < 1e-3:  # where sweep - sin(sweep) would cancel
            return self.length**2 * sweep / 12
        return (self.length / sweep) ** 2 * (sweep - sin(sweep)) / 2

    def at(self, share: float) -> complex:
        """Return the place at this share of the length."""
        half = self.sweep / 2
        part = rect(sin(half * share) / sin(half), half * (share - 1)) if half else share
        return self.start + (self.end - self.start) * part

    def share(self, place: complex) -> float:
        """Return the share of a place's foot on the edge's line or circle, also past its ends."""
        if self.through is None:
            return ((place - self.start) / (self.end - self.start)).real
        centre = self.centre
        return 0.5 + phase((place - centre) / (self.at(0.5) - centre)) / self.sweep

    def distance(self, place: complex) -> float:
        """Return how far a place is from the nearest point of the edge, which may be an end."""
        return abs(place - self.at(min(1.0, max(0.0, self.share(place)))))

    def chords(self, sagitta: float) -> list[complex]:
        """Return the starts of chords that stay within `sagitta` of the edge."""
        if self.through is None:
            return [self.start]
        count = min(ceil(sqrt(self.length * abs(self.sweep) / (8 * sagitta))) + 1, _MOST_CHORDS)
        return [self.start, *(self.at(step / count) for step in range(1, count))]

    def cut_at(self, places: Sequence[complex], rounds_middles: bool = False) -> list[Edge]:
        """Return the pieces between these places, which may lie a little off the edge.

        With `rounds_middles`, the middle of an arc's piece can be a point of the cadastre.
        """
        stops = [(0.0, self.start), *sorted(((self.share(z), z) for z in places), key=_first)]
        pieces = []
        for (since, start), (until, end) in zip(stops, [*stops[1:], (1.0, self.end)]):
            if self.through is None or abs(end - start) < 10 * SNAP:
                pieces.append(Edge(start, end))
                continue
            # Near an end that was rounded, the surveyed middle point would bend the arc badly.
            keeps = abs(self.share(self.through) - (since + until) / 2) < 0.4 * (until - since)
            middle = self.through if keeps else self.at((since + until) / 2)
            pieces += arc(start, to_centimetres(middle) if rounds_middles else middle, end)
        return pieces


def _first(stop: tuple[float, complex]) -> float:
    return stop[0]


def arc(start: complex, through: complex, end: complex) -> list[Edge]:
    """Return the arc through three places as a list of edges.

    Places in a line give straight edges. An arc that ends at its start is a circle of two halves.
    """
    if start == end != through:
        side = 1j * (through - start) / 2
        centre = (start + through) / 2
        return [Edge(start, through, centre - side), Edge(through, start, centre + side)]
    first, second = through - start, end - through
    if abs(cross(first, second)) <= _STRAIGHT * abs(first) * abs(second):
        return straight([start, through, end])
    return [Edge(start, end, through)]


def arcs(places: Sequence[complex]) -> list[Edge]:
    """Return the arcs through an odd number of places, every second of which is an arc's middle."""
    return [edge for at in range(0, len(places) - 2, 2) for edge in arc(*places[at : at + 3])]


def circle(first: complex, second: complex, third: complex) -> list[Edge]:
    """Return the circle through three places as two arcs, or nothing if they lie in a line."""
    edges = arc(first, second, third)
    if len(edges) != 1 or edges[0].through is None:
        return []
    return [*edges, *arc(third, 2 * edges[0].centre - edges[0].at(0.5), first)]


def straight(places: Sequence[complex]) -> list[Edge]:
    """Join places by straight edges, and pass over a place that repeats the one before."""
    return [Edge(start, end) for start, end in zip(places, places[1:]) if start != end]


def nearest_edge(edges: Iterable[Edge], place: complex) -> Edge:
    """Return the edge that comes nearest to a place."""
    return min(edges, key=lambda edge: edge.distance(place))


def places_within(side: Edge, places: Iterable[complex]) -> list[complex]:
    """Return the places that lie on a side between its ends."""
    reach = side.length
    near = (z for z in places if z not in side[:2] and abs(z - side.start) < reach)
    return [place for place in near if 0 < side.share(place) < 1 and side.distance(place) <= SNAP]


def cross(first: complex, second: complex) -> float:
    """Return the cross product, which is positive if `second` turns from `first` towards +Y."""
    return first.real * second.imag - first.imag * second.real


def to_centimetres(place: complex) -> complex:
    """Round both coordinates as the cadastre does, with a half going up."""
    x, y = (floor((axis + COORDINATE_NOISE) * 100 + 0.5) / 100 for axis in (place.real, place.imag))
    return complex(x, y)


def place_text(place: complex) -> str:
    """Write a place for a message, as in “Y 745010.00 X 1045019.95”."""
    return f"Y {rounded(place.imag, 2)} X {rounded(place.real, 2)}"


def box_of(edges: Sequence[Edge], margin: float = SNAP) -> Box:
    """Return the bounding box of the edges, with their arcs, widened by `margin`."""
    places = [z for edge in edges for z in (*edge.chords(SNAP / 2), edge.end)]
    xs, ys = [z.real for z in places], [z.imag for z in places]
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def box_about(place: complex, margin: float = SNAP) -> Box:
    """Return the box that reaches `margin` from a place to each side."""
    return place.real - margin, place.imag - margin, place.real + margin, place.imag + margin


def crossings(first: Edge, second: Edge) -> list[complex]:
    """Return the places where two edges cross, apart from their ends."""
    if first.through is not None and second.through is None:
        first, second = second, first
    chord = first.end - first.start
    if second.through is None:
        other = second.end - second.start
        turn = cross(chord, other)
        if abs(turn) <= _STRAIGHT * abs(chord) * abs(other):
            return []
        candidates = [first.at(cross(second.start - first.start, other) / turn)]
    else:
        centre = second.centre
        radius = abs(second.start - centre)
        if first.through is None:
            foot, along = first.at(first.share(centre)), chord / abs(chord)
        else:
            apart = first.centre - centre
            if abs(apart) < SNAP:
                return []
            theirs = abs(first.start - first.centre)
            foot = centre + apart * (0.5 + (radius**2 - theirs**2) / (2 * abs(apart) ** 2))
            along = 1j * apart / abs(apart)
        square = radius**2 - abs(foot - centre) ** 2
        candidates = [foot + side * sqrt(square) * along for side in (1, -1) if square > 0]
    return [z for z in candidates if 0 < first.share(z) < 1 and 0 < second.share(z) < 1]
