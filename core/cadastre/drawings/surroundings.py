"""What the cadastral map shows round a change. Its codes are those of the block TYPPPD."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...plane.places import Point
from ..geometry.edges import Edge
from ..geometry.faces import one_way
from ..geometry.shapes import Shape, edges_of
from ..parcels import Parcel
from .signs import BUILDING, land_mark

BOUNDARY, INNER_LINE, EASEMENT_EDGE = 21900, 21800, 23700


class CodedLine(NamedTuple):
    """A line of the map. One that `is_boundary` parts two parcels."""

    edges: Sequence[Edge]
    code: int = BOUNDARY
    is_boundary: bool = True


class CodedMark(NamedTuple):
    """A symbol of the map. `along` is where its right points on a paper with north up."""

    place: complex
    code: int
    along: complex = 1 + 0j


class MappedParcel(NamedTuple):
    """A parcel as the map names it. It has no `edges` where its outline is not whole.

    `place` and `along` are those of its number, and `mark` is the code of the mark above that.
    """

    number: str
    edges: Sequence[Edge]
    place: complex | None = None
    along: complex = 1 + 0j
    mark: int = 0


@dataclass(frozen=True)
class Surroundings:
    """The old state of the map. Without any `lines`, a drawing has only the plan's own parcels.

    `points` give the old corners their numbers in a sketch.
    """

    lines: Sequence[CodedLine] = ()
    parcels: Sequence[MappedParcel] = ()
    marks: Sequence[CodedMark] = ()
    buildings: Sequence[Shape] = ()
    points: Sequence[Point] = ()


def surroundings_from(parcels: Sequence[Parcel], points: Sequence[Point] = ()) -> Surroundings:
    """Return as much of a map as bare parcels tell: boundaries, numbers and marks."""
    mapped = [
        MappedParcel(p.number, edges_of(p.shape), mark=BUILDING if p.building else land_mark(p))
        for p in parcels
        if p.shape
    ]
    edges = one_way(edge for parcel in mapped for edge in parcel.edges)
    return Surroundings([CodedLine([edge]) for edge in edges], mapped, points=points)
