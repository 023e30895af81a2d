"""Old parcels cut into pieces by new lines."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from ...errors import many_errors
from ...findings import Finding, Location
from ...i18n import tr
from .contacts import contacts
from .edges import SNAP, Edge, arc, crossings, nearest_edge, place_text, straight, to_centimetres
from .faces import OUTSIDE, edges_by_face, faces_left, outline, shape_of, spread
from .noding import Corners, noded
from .shapes import Shape, edges_of, inner_place, length_of, signed_area

LONGEST_OVERSHOOT = 2.0  # metres
_ROUTE_NOISE = 2e-4  # metres by which a way through another CRS moves a corner

Item = TypeVar("Item", bound=Hashable)


@dataclass(frozen=True)
class NewLine:
    """A new boundary as it was drawn. Its `name` is for messages."""

    name: str
    edges: list[Edge]


@dataclass(eq=False)
class Piece:
    """Land of the old parcel with the index `old` that no new line divides."""

    old: int
    edges: list[Edge]

    @cached_property
    def area(self) -> float:
        """The exact area in m², with true arcs."""
        return signed_area(self.edges)

    @cached_property
    def shape(self) -> Shape:
        """Its edges, sorted into outer rings and holes."""
        return shape_of(self.edges)


class Overlay:
    """The pieces into which new lines cut the old parcels.

    `left` has the piece on the left of each edge. `drawn` has the edges of the new lines, in both
    directions, each with the index of its segment in `segments`. With `rounds_middles`, every arc
    has its middle in whole centimetres, as a change file needs.
    """

    def __init__(
        self,
        shapes: Sequence[Shape],
        lines: Sequence[NewLine],
        check_cancelled: Callable[[], None] = lambda: None,
        rounds_middles: bool = False,
    ) -> None:
        self.rounds_middles = rounds_middles
        corners = Corners(rounds_middles)
        owned = []
        self._sides: dict[int, list[Edge]] = defaultdict(list)
        self.old_corners: dict[complex, set[int]] = defaultdict(set)
        for old, shape in enumerate(shapes):
            for given in edges_of(shape):
                for edge in corners.edges(given.moved(_without_noise)):
                    owned.append((edge, old))
                    self._sides[old].append(edge)
                    for place in (z for z in edge if z is not None):
                        self.old_corners[place].add(old)
        self.segments: list[Edge] = []
        self._line_of: list[NewLine] = []
        as_drawn = [(line, given) for line in lines for given in line.edges]
        rounded = [_rounded(given, corners) for _, given in as_drawn]
        touches = contacts([e for _, e in as_drawn], [e for e, _ in owned], check_cancelled)
        for (line, given), edges in zip(as_drawn, rounded):
            stops = dict.fromkeys(corners.at(to_centimetres(z)) for z in touches.get(given, ()))
            for edge in edges:
                inner = [z for z in stops if z not in edge[:2] and 0 < edge.share(z) < 1]
                pieces = edge.cut_at(inner, rounds_middles) if inner else [edge]
                owned += [(piece, ~len(self.segments)) for piece in pieces]
                self.segments.append(edge)
                self._line_of.append(line)
        self._network = noded(owned, corners, check_cancelled)
        self.drawn = {
            directed: ~max(owner for owner in owners if owner < 0)
            for edge, owners in self._network.items()
            if min(owners) < 0
            for directed in (edge, edge.reversed())
        }
        self._face_left = faces_left(self._network)
        self.overlaps: list[tuple[frozenset[int], complex]] = []
        self.pieces = self._pieces()
        self.left = {edge: piece for piece in self.pieces for edge in piece.edges}

    @cached_property
    def inserted(self) -> dict[complex, Edge]:
        """The points at which the sides of old parcels are cut, each with its whole side."""
        ends = {old: {z for side in sides for z in side[:2]} for old, sides in self._sides.items()}
        return {
            place: nearest_edge(self._sides[old], place)
            for edge, owners in self._network.items()
            for old in owners
            for place in edge[:2]
            if old >= 0 and place not in ends[old]
        }

    def beyond(self, edge: Edge) -> Piece | None:
        """Return the piece on the right of an edge, or None if no parcel lies there."""
        return self.left.get(edge.reversed())

    def is_new(self, edge: Edge) -> bool:
        """Return whether the edge parts two pieces of one old parcel."""
        here, there = self.left.get(edge), self.beyond(edge)
        return here is not None and there is not None and here.old == there.old

    def enclosed(self) -> set[Piece]:
        """Return the pieces along the inside of a closed outline of new lines."""
        left = self._face_left
        open_ways = ((left[e], left[e.reversed()]) for e in self._network if e not in self.drawn)
        open_air = set(connected([OUTSIDE, *left.values()], open_ways)[0])
        return {self.left[e] for e in self.drawn if e in self.left and left[e] not in open_air}

    def runs_forwards(self, edge: Edge) -> bool:
        """Return whether an edge of a new line runs in the direction in which that was drawn."""
        segment = self.segments[self.drawn[edge]]
        return segment.share(edge.start) < segment.share(edge.end)

    def refuse_self_crossings(self) -> None:
        """Refuse the lines that pass a point twice. A line may only end on itself."""
        if faults := self._self_crossings():
            raise many_errors(faults)

    def check_lines(self) -> list[Finding]:
        """Refuse lines that cross themselves or cut nothing off, and warn of what is left out."""
        self.refuse_self_crossings()
        findings = self._check_loose_ends()
        outside: dict[str, list[Edge]] = defaultdict(list)
        for edge, segment in self.drawn.items():
            faces = self._face_left[edge], self._face_left[edge.reversed()]
            if not (self._owners[faces[0]] or self._owners[faces[1]]):
                outside[self._line_of[segment].name].append(edge)
        for name, edges in outside.items():
            length = length_of(edges) / 2  # each edge stands in both directions
            message = tr("{length:.2f} m lie outside the parcels and are left out.", length=length)
            location = Location(place=edges[0].at(0.5))
            findings.append(Finding.warning(f"{name}: {message}", location=location))
        return findings

    def barely_cut(self) -> Iterator[tuple[NewLine, int, complex]]:
        """Yield each line that divides an old parcel with its last metres alone, after dividing
        another. With it come that parcel's index and a place where it is cut."""
        lines = {id(line): line for line in self._line_of}
        cuts: dict[int, dict[int, list[complex]]] = defaultdict(lambda: defaultdict(list))
        for edge in filter(self.is_new, self.drawn):
            places = cuts[id(self._line_of[self.drawn[edge]])][self.left[edge].old]
            places += [edge.at(0.5), edge.start]
        for key, by_parcel in cuts.items():
            line = lines[key]
            ends = line.edges[0].start, line.edges[-1].end
            barely = [
                old
                for old, places in by_parcel.items()
                if all(
                    min(abs(z - end) for end in ends) <= LONGEST_OVERSHOOT + SNAP for z in places
                )
            ]
            if ends[0] != ends[1] and len(by_parcel) > 1:
                yield from ((line, old, by_parcel[old][0]) for old in barely)

    @cached_property
    def _owners(self) -> dict[int, frozenset[int]]:
        """The parcels that cover each face. To cross a boundary is to enter or to leave the
        parcels that it bounds."""
        owners: dict[int, frozenset[int]] = {OUTSIDE: frozenset()}
        for face, edge, beyond in spread(self._face_left):
            bounded = self._network.get(edge) or self._network[edge.reversed()]
            owners[beyond] = owners[face] ^ {owner for owner in bounded if owner >= 0}
        return defaultdict(frozenset, owners)

    def _pieces(self) -> list[Piece]:
        """Join faces into pieces. A sliver joins its neighbour, and an uncut parcel is one
        piece."""
        left, faces = self._face_left, edges_by_face(self._face_left)
        owner = {face: min(self._owners[face]) for face in faces if self._owners[face]}
        joints = []
        cut = set()
        for face, old in owner.items():
            edges = outline(faces[face])
            siblings = [edge for edge in edges if owner.get(left[edge.reversed()]) == old]
            is_sliver = 2 * signed_area(edges) <= SNAP * length_of(edges)
            if is_sliver and siblings:
                joints.append((face, left[max(siblings, key=lambda e: e.length).reversed()]))
            joints += [(face, left[e.reversed()]) for e in siblings if e not in self.drawn]
            if siblings:
                cut.add(old)
            if len(self._owners[face]) > 1 and not is_sliver:
                self.overlaps.append((self._owners[face], inner_place(shape_of(edges))))
        first = {old: face for face, old in owner.items() if old not in cut}
        joints += [(face, first[old]) for face, old in owner.items() if old in first]
        pieces = [
            Piece(owner[group[0]], outline(edge for face in group for edge in faces[face]))
            for group in connected(owner, joints)
        ]
        return sorted(pieces, key=lambda piece: (piece.old, -piece.area))

    def _self_crossings(self) -> list[str]:
        meeting: Counter[tuple[int, complex]] = Counter()
        for edge, owners in self._network.items():
            for line in {id(self._line_of[~owner]) for owner in owners if owner < 0}:
                meeting.update([(line, edge.start), (line, edge.end)])
        names = {id(line): line.name for line in self._line_of}
        return [
            f"{names[line]}: "
            + tr("The line crosses itself at {place}. Redraw it there.", place=place_text(place))
            for (line, place), count in meeting.items()
            if count > 3
        ]

    def _check_loose_ends(self) -> list[Finding]:
        """Refuse a line that ends inside a parcel. A short overshoot only gets a warning."""
        left = self._face_left
        degree = Counter(edge.start for edge in left)
        idle = [e for e in self.drawn if left[e] == left[e.reversed()] and self._owners[left[e]]]
        cutting = {edge.end for edge in self.drawn if self.is_new(edge)}
        faults, overshoots = [], []
        for edge in [edge for edge in idle if degree[edge.end] == 1]:
            name, place = self._line_of[self.drawn[edge]].name, place_text(edge.end)
            around = [
                other for other in self._network if other not in self.drawn or self.is_new(other)
            ]
            ahead = Edge(edge.end, 2 * edge.end - edge.start)
            if (
                edge.start in cutting
                and edge.start not in self.segments[self.drawn[edge]][:2]
                and edge.length <= LONGEST_OVERSHOOT
                and not any(crossings(ahead, other) for other in around)
            ):
                idle = [other for other in idle if other not in (edge, edge.reversed())]
                message = tr(
                    "The line runs {length:.2f} m past a boundary, to {place}, and is cut there.",
                    length=edge.length,
                    place=place,
                )
                location = Location(place=edge.end)
                overshoots.append(Finding.warning(f"{name}: {message}", location=location))
            else:
                message = tr(
                    "The line ends at {place}, {gap:.2f} m from the nearest boundary. Snap its end "
                    "to a boundary or to another new line.",
                    place=place,
                    gap=min(other.distance(edge.end) for other in around),
                )
                faults.append(f"{name}: {message}")
        if idle and not faults:
            message = tr(
                "The line has one parcel on both its sides at {place}, so it cuts nothing off. "
                "Add the line that closes the new parcel.",
                place=place_text(idle[0].at(0.5)),
            )
            faults.append(f"{self._line_of[self.drawn[idle[0]]].name}: {message}")
        if faults:
            raise many_errors(faults)
        return overshoots


def connected(items: Iterable[Item], joints: Iterable[tuple[Item, Item]]) -> list[list[Item]]:
    """Return the items in groups that the joints hold together, in the order in which they came."""
    group_of = {item: [item] for item in items}
    order = {item: at for at, item in enumerate(group_of)}
    for first, second in joints:
        small, large = sorted((group_of[first], group_of[second]), key=len)
        if small is not large:
            large += small
            group_of.update(dict.fromkeys(small, large))
    groups = {id(group): group for group in group_of.values()}
    return [sorted(group, key=order.__getitem__) for group in groups.values()]


def _without_noise(place: complex) -> complex:
    rounded = to_centimetres(place)
    return rounded if abs(rounded - place) < _ROUTE_NOISE else place


def _rounded(edge: Edge, corners: Corners) -> list[Edge]:
    start, end, through = edge.moved(to_centimetres)
    pieces = straight([start, end]) if through is None else arc(start, through, end)
    return [snapped for piece in pieces for snapped in corners.edges(piece)]
