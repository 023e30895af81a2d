"""The extent of easements over parts of parcels (annex point 17.13)."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

import numpy as np

from ....errors import KrovakError
from ....findings import Finding
from ....i18n import tr
from ....text import listed
from ...geometry.edges import (
    Course,
    Edge,
    box_of,
    nearest_edge,
    place_text,
    straight,
    to_centimetres,
)
from ...geometry.faces import outline, shape_of
from ...geometry.noding import neighbours
from ...geometry.overlay import NewLine, Overlay, Piece
from ...geometry.shapes import (
    Ring,
    Shape,
    boxes_of,
    edges_of,
    holds,
    inner_place,
    length_of,
    meeting,
    signed_area,
    with_edges,
)
from ...parcels import Parcel, location_of
from ..model import BurdenedPart, Easement
from ..task import EasementOutline

# A crossing and the line's two ends are each rounded, so a real plan's point is this far off.
ON_BOUNDARY = 0.015  # metres
_SAGITTA = 0.09  # metres. With the rounding, a chord stays within the 0.10 m of § 5(3).
_SLIVER = 0.01  # metres of mean width
_TINY = 0.5  # m²


class EasementLaying:
    """Lays easements on the parcels of the new state.

    `crossings` gives the side of a parcel on which each point of an outline lies, unless the point
    is a corner.
    """

    def __init__(self, parcels: Sequence[Parcel], check_cancelled: Callable[[], None]) -> None:
        self._parcels = [parcel for parcel in parcels if parcel.shape]
        self._boxes = boxes_of(parcel.shape for parcel in self._parcels)
        self._check_cancelled = check_cancelled
        self.crossings: dict[complex, Edge] = {}

    def laid(self, outlines: Sequence[EasementOutline]) -> list[Easement]:
        """Return the easements with their letters. Refuse those that overlap or leave the map."""
        easements = [self._lay(drawn) for drawn in outlines]
        self._check_apart(outlines, easements)
        borne = Counter(id(part.parcel) for easement in easements for part in easement.parts)
        letters = (f"{letter}{round or ''}" for round in range(999) for letter in ascii_uppercase)
        return [
            replace(easement, letter=next(letters))
            if any(borne[id(part.parcel)] > 1 for part in easement.parts)
            else easement
            for easement in easements
        ]

    def _lay(self, drawn: EasementOutline) -> Easement:
        shape = [list(filter(None, map(_in_chords, rings))) for rings in drawn.shape]
        if not edges_of(shape):
            raise KrovakError(f"{drawn.name}: {tr('The geometry encloses no area.')}")
        is_near = np.zeros(len(self._parcels), bool)
        for rings in filter(None, shape):
            is_near |= meeting(self._boxes, box_of(rings[0], 2 * ON_BOUNDARY))
        parcels = [self._parcels[at] for at in np.flatnonzero(is_near).tolist()]
        sides = [edge for parcel in parcels for edge in edges_of(parcel.shape)]
        shape, stops = self._met(shape, sides)

        def with_stops(side: Edge) -> list[Edge]:
            return side.cut_at(stops[side.course]) if side.course in stops else [side]

        overlay = Overlay(
            [with_edges(parcel.shape, with_stops) for parcel in parcels],
            [NewLine(drawn.name, ring) for rings in shape for ring in rings],
            self._check_cancelled,
        )
        overlay.refuse_self_crossings()
        inside = [piece for piece in overlay.pieces if _is_inside(piece, shape, overlay)]
        _check_covered(drawn.name, shape, inside, overlay)
        parts = _parts(parcels, inside)
        if not parts:
            raise KrovakError(f"{drawn.name}: {tr('The geometry encloses no area.')}")
        edges = outline(edge for piece in inside for edge in piece.edges)
        corners = {place for side in sides for place in side.places}
        on_sides = {place for places in stops.values() for place in places} | {*overlay.inserted}
        for place in on_sides.intersection(edge.start for edge in edges) - corners:
            self.crossings[place] = nearest_edge(sides, place)
        first = {edge.start: at for at, edge in reversed(list(enumerate(edges_of(shape))))}
        whole = [[_started(ring, first) for ring in rings] for rings in shape_of(edges)]
        return Easement("", whole, list(filter(overlay.is_new, edges_of(whole))), parts)

    def _met(self, shape: Shape, sides: list[Edge]) -> tuple[Shape, dict[Course, list[complex]]]:
        """Return the outline through the corners that it passes, and its points on each side."""
        own, old = dict.fromkeys(edges_of(shape)), dict.fromkeys(sides)
        passed: dict[Edge, dict[complex, None]] = defaultdict(dict)
        at_corner: dict[complex, complex] = {}
        on_sides: dict[complex, list[Edge]] = defaultdict(list)
        for pair in neighbours(list({**own, **old}), self._check_cancelled, ON_BOUNDARY):
            for edge, side in (pair, pair[::-1]):
                if edge not in own or side not in old:
                    continue
                for corner in (z for z in side[:2] if edge.distance(z) <= ON_BOUNDARY):
                    end = min(edge[:2], key=lambda place: abs(place - corner))
                    if abs(end - corner) > ON_BOUNDARY:
                        passed[edge][corner] = None
                    elif abs(end - corner) <= abs(end - at_corner.get(end, corner)):
                        at_corner[end] = corner
                for end in (z for z in edge[:2] if side.distance(z) <= ON_BOUNDARY):
                    on_sides[end].append(side)
        stops = defaultdict(list)
        for place in (place for place in on_sides if place not in at_corner):
            stops[nearest_edge(on_sides[place], place).course].append(place)

        def through_corners(edge: Edge) -> list[Edge]:
            places = [edge.start, *sorted(passed.get(edge, ()), key=edge.share), edge.end]
            return straight([at_corner.get(place, place) for place in places])

        return with_edges(shape, through_corners), stops

    def _check_apart(self, drawn: Sequence[EasementOutline], easements: list[Easement]) -> None:
        if len(easements) < 2:
            return
        shapes = [easement.shape for easement in easements]
        for owners, place in Overlay(shapes, (), self._check_cancelled).overlaps:
            raise KrovakError(
                tr(
                    "Easements overlap at {place}: {names}. Annex point 17.13 forbids that. Part "
                    "them, or make them one easement.",
                    place=place_text(place),
                    names=listed([drawn[at].name for at in sorted(owners)]),
                )
            )


def easement_warnings(easements: Sequence[Easement]) -> Iterator[Finding]:
    """Name the parcels that an easement barely touches, since each gets a burden in its deed."""
    for part in (part for easement in easements for part in easement.parts):
        if part.area < _TINY:
            text = tr(
                "The easement takes only {area:.2f} m² of the parcel {name}, at {place}. Check "
                "that this parcel is meant to bear it.",
                area=part.area,
                name=part.parcel.number,
                place=place_text(inner_place(part.shape)),
            )
            yield Finding.warning(text, part.parcel.number, location_of(part.shape))


def _in_chords(ring: Ring) -> Ring:
    places = [to_centimetres(place) for edge in ring for place in edge.chords(_SAGITTA)]
    edges = straight([*places, *places[:1]])
    return edges if len(edges) > 2 else []


def _is_inside(piece: Piece, shape: Shape, overlay: Overlay) -> bool:
    """The easement lies on the left of its outline. A piece off the outline is tried by a place."""
    if along := [edge for edge in piece.edges if edge in overlay.drawn]:
        return overlay.runs_forwards(max(along, key=lambda edge: edge.length))
    return holds(shape, piece.edges[0].at(0.5))


def _check_covered(name: str, shape: Shape, inside: list[Piece], overlay: Overlay) -> None:
    """Refuse an easement that reaches where the map has no parcel."""
    edges = edges_of(shape)
    lacking = signed_area(edges) - sum(piece.area for piece in inside)
    bare = [e for e in overlay.drawn if e not in overlay.left and overlay.runs_forwards(e)]
    if length_of(bare) > 10 * ON_BOUNDARY or lacking > ON_BOUNDARY * length_of(edges):
        gaps = [e for piece in inside for e in piece.edges if overlay.beyond(e) is None]
        cause = tr(
            "The easement reaches outside the given parcels at {place}. Shorten it, or use an "
            "export that has all the parcels under it.",
            place=place_text(max(bare or gaps or edges, key=lambda edge: edge.length).at(0.5)),
        )
        raise KrovakError(f"{name}: {cause}")


def _parts(parcels: Sequence[Parcel], inside: list[Piece]) -> list[BurdenedPart]:
    by_parcel: dict[int, list[Edge]] = defaultdict(list)
    for piece in inside:
        if 2 * piece.area >= _SLIVER * length_of(piece.edges):
            by_parcel[piece.old] += piece.edges
    return [BurdenedPart(parcels[at], shape_of(outline(e))) for at, e in by_parcel.items()]


def _started(ring: Ring, order: dict[complex, int]) -> Ring:
    """Start a ring where it was begun, and give it chords where it follows a parcel's arc."""
    at = min(range(len(ring)), key=lambda at: order.get(ring[at].start, len(order)))
    return _in_chords(ring[at:] + ring[:at])
