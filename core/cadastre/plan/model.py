"""A finished geometric plan, from which the change file and every paper are made."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...findings import Finding
from ...plane.places import Point, distance
from ...points.numbers import Numbering
from ...rules.decrees import AT_THE_LIMIT
from ..exchange import VfkRow
from ..geometry.edges import Edge
from ..geometry.shapes import Shape, edges_of, signed_area
from ..office_map import MapElement
from ..parcels import Parcel
from .areas import NewParcel, OldParcel, ParcelGroup, Part
from .corners import Corner


@dataclass(frozen=True)
class Refinement:
    """An `old` corner that a `new` point replaces. It may move by `limit` metres (16.4).

    `parcels` are the numbers of the old parcels that meet in it.
    """

    old: Point
    new: Point
    limit: float
    parcels: tuple[str, ...]

    @property
    def shift(self) -> float:
        """How far the corner moves, in metres."""
        return distance(self.old, self.new)


@dataclass(frozen=True)
class BoundaryFit:
    """A `surveyed` point that was put into the old boundary between two `ends`, at `place`.

    That is where the new line meets the boundary, or else the foot of the perpendicular (16.27).
    It may move by `limit` metres (16.24).
    """

    surveyed: Point
    place: complex
    ends: tuple[Point, Point]
    is_intersection: bool
    limit: float

    @property
    def shift(self) -> float:
        """How far the point moves, in metres."""
        return abs(self.place - self.surveyed.place)


@dataclass(frozen=True)
class CheckLength:
    """A length that was `measured` between two points, which may differ by `limit` metres."""

    start: Point
    end: Point
    measured: float
    limit: float

    @property
    def computed(self) -> float:
        """The length from the coordinates."""
        return distance(self.start, self.end)

    @property
    def is_within(self) -> bool:
        """Whether the two lengths differ by no more than the limit."""
        return abs(self.measured - self.computed) <= self.limit + AT_THE_LIMIT


@dataclass(frozen=True)
class PointCheck:
    """An `old` point that was `measured` again. Its coordinate `error` has this `limit` (13.8)."""

    old: Point
    measured: Point
    error: float
    limit: float

    @property
    def offset(self) -> complex:
        """The measured place less the old one."""
        return self.measured.place - self.old.place

    @property
    def is_within(self) -> bool:
        """Whether the error is no larger than the old point's quality code allows."""
        return self.error <= self.limit + AT_THE_LIMIT


@dataclass(frozen=True)
class MapTie:
    """The identical points by which a survey is tied to the map, and the `lengths` between them.

    The surveyed `details` must lie within `radius` of the middle between the two furthest `ends`.
    """

    checks: Sequence[PointCheck]
    lengths: Sequence[CheckLength]
    ends: tuple[Point, Point]
    radius: float
    details: Sequence[Point]

    @property
    def centre(self) -> complex:
        """The centre of the circle of § 75(4)."""
        return (self.ends[0].place + self.ends[1].place) / 2

    def holds(self, point: Point) -> bool:
        """Return whether a point lies within the circle."""
        return abs(point.place - self.centre) <= self.radius + AT_THE_LIMIT


@dataclass(frozen=True)
class BurdenedPart:
    """What an easement takes of one parcel of the new state."""

    parcel: Parcel
    shape: Shape

    @property
    def area(self) -> float:
        """Its area in m², before it is rounded."""
        return signed_area(edges_of(self.shape))


@dataclass(frozen=True)
class Easement:
    """One outline of an easement, which has a `letter` where a parcel bears several (17.13).

    Its rings are straight, have a point at each crossing with a boundary, and run clockwise on the
    map round the land. `free_edges` are those that are not also a parcel's boundary.
    """

    letter: str
    shape: Shape
    free_edges: Sequence[Edge]
    parts: Sequence[BurdenedPart]


@dataclass(frozen=True)
class InnerDrawing:
    """What a plan changes inside parcels.

    `new_edges` and `cancelled_edges` are inner lines, which are drawn with a hook. `walls` are new
    sides of registered buildings, and lie on an inner line or a boundary. Each of the
    `outbuildings` is the outline of a new ancillary building, which gets a mark.
    """

    new_edges: Sequence[Edge] = ()
    cancelled_edges: Sequence[Edge] = ()
    walls: Sequence[Edge] = ()
    outbuildings: Sequence[Shape] = ()


@dataclass(frozen=True)
class NewElement:
    """One side that a plan draws into a `block` of the map, with its `code` of TYPPPD.

    Its other columns are like those of the row `like`, which is the cancelled one where it has one.
    """

    block: str
    code: int
    edge: Edge
    like: VfkRow


@dataclass(frozen=True)
class LineChanges:
    """The lines of the office's map that a plan cancels, and those that it draws."""

    cancelled: Sequence[MapElement] = ()
    new: Sequence[NewElement] = ()


@dataclass(frozen=True)
class Plan:
    """The old and the new state. `around` are the parcels nearby that do not change.

    A parcel that only has a corner refined stands in `old` and `new`, as one whole part and in no
    group. One that only bears an easement stands in `around`. All shapes and edges have the refined
    corners. `inserted` gives the old side into which each point was put.

    `findings` say what was guessed or assumed. `judge_plan` gives the verdict on the areas.
    """

    old: list[OldParcel]
    new: list[NewParcel]
    groups: list[ParcelGroup]
    corners: list[Corner]
    new_edges: list[Edge]
    cancelled_edges: list[Edge]
    around: list[Parcel]
    numbering: Numbering
    findings: list[Finding]
    inserted: Mapping[complex, Edge] = field(default_factory=dict)
    refinements: Sequence[Refinement] = ()
    fits: Sequence[BoundaryFit] = ()
    easements: Sequence[Easement] = ()
    inner: InnerDrawing = InnerDrawing()
    lengths: Sequence[CheckLength] = ()
    line_changes: LineChanges = LineChanges()
    tie: MapTie | None = None

    @property
    def identical(self) -> list[Point]:
        """The old points by which the survey was tied to the map."""
        return [check.old for check in self.tie.checks] if self.tie else []

    @property
    def parts(self) -> list[Part]:
        """The parts of all new parcels, in the order of those."""
        return [part for new in self.new for part in new.parts]

    @property
    def difference(self) -> int:
        """The new total area less the old, in m²."""
        return sum(new.final for new in self.new) - sum(old.area for old in self.old)
