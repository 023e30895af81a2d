"""What a geometric plan is made from."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...plane.places import Point
from ...points.numbers import NO_NUMBERING, Numbering
from ..geometry.edges import Edge
from ..geometry.overlay import NewLine
from ..geometry.shapes import Shape
from ..office_map import OfficeMap
from ..parcels import BEST_CODE, Parcel
from .buildings import NewBuilding
from .change_kinds import AUTO
from .naming import NamingRequest

INNER, WALL, OUTBUILDING, REMOVED = "inner", "wall", "outbuilding", "removed"


class Replacement(NamedTuple):
    """An `old` corner and the surveyed point that refines it. `origin` names it in a message."""

    origin: str
    old: Point
    new: Point


class InnerLine(NamedTuple):
    """A line inside parcels, of the `kind` `INNER`, `WALL`, `OUTBUILDING` or `REMOVED`."""

    name: str
    kind: str
    edges: list[Edge]


class EasementOutline(NamedTuple):
    """The land of one easement as it was drawn. Its `name` is for messages."""

    name: str
    shape: Shape


class TapedLength(NamedTuple):
    """A length that was measured between two points. `origin` names it in a message."""

    origin: str
    start: Point
    end: Point
    metres: float


@dataclass(frozen=True)
class Task:
    """What a plan is made from. `parcels` may be a whole cadastral area.

    New points get the code `quality`, and numbers in `numbering` from `first_point` on. The short
    numbers of the `known` points are meant in `known_numbering`, or without it in the plan's own.
    `unselected` are further parcels, which only keep their numbers and stand in the sketch.
    `earlier` are the points that an earlier run of this plan numbered, and keep their numbers.

    With an `office`, the plan is fit for a change file. `measured` are the points from the field,
    which may be put into an old boundary: surely those whose places are `on_boundary`, and never
    those `off_boundary`. The points at the places `marked` have a permanent mark. Each of the
    `plots` is a place in the plot of a new building.
    """

    parcels: Sequence[Parcel]
    lines: Sequence[NewLine] = ()
    known: Sequence[Point] = ()
    quality: int = BEST_CODE
    change: str = AUTO
    requests: Sequence[NamingRequest] = ()
    numbering: Numbering = NO_NUMBERING
    first_point: int = 1
    known_numbering: Numbering = NO_NUMBERING
    unselected: Sequence[Parcel] = ()
    buildings: Sequence[NewBuilding] = ()
    earlier: Sequence[Point] = ()
    office: OfficeMap | None = None
    measured: Sequence[Point] = ()
    on_boundary: Collection[complex] = ()
    off_boundary: Collection[complex] = ()
    marked: Collection[complex] = ()
    plots: Sequence[complex] = ()
    refined: Sequence[Replacement] = ()
    easements: Sequence[EasementOutline] = ()
    inner_lines: Sequence[InnerLine] = ()
    lengths: Sequence[TapedLength] = ()

    @property
    def has_other_purpose(self) -> bool:
        """Whether the plan does something even if no land passes to another parcel."""
        return bool(self.refined or self.easements or self.inner_lines)
