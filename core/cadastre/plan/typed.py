"""What the surveyor types for a plan: points to join, corners to refine and measured lengths."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from ...errors import KrovakError
from ...i18n import tr
from ...plane.places import Point
from ...points.numbers import typed_numbers
from ...points.ranges import counted_out
from ...points.typed_lines import check_middles, read_corners
from ...text import fold, listed, quoted, read_number, tidy
from ..geometry.edges import Edge, arc, straight, to_centimetres
from ..geometry.shapes import edges_of, inner_place, signed_area
from ..parcels import Parcel, tidy_number
from .naming import NamingRequest
from .plan_register import PlanRegister
from .task import INNER, OUTBUILDING, REMOVED, WALL, Replacement, TapedLength

NEW_BOUNDARY, BUILDING, EASEMENT = "boundary", "building", "easement"
JOIN_KINDS = (NEW_BOUNDARY, BUILDING, WALL, OUTBUILDING, INNER, REMOVED, EASEMENT)
_CZECH_KINDS = ("hranice", "budova", "zed", "vedlejsi", "vnitrni", "zrusit", "bremeno")
_KINDS = {**dict(zip(_CZECH_KINDS, JOIN_KINDS)), **dict(zip(JOIN_KINDS, JOIN_KINDS))}
WIDEST_EASEMENT = 1000.0  # metres to each side


class TypedLine(NamedTuple):
    """One line of a text. `origin` names it in a message."""

    text: str
    origin: str


@dataclass(frozen=True)
class Join:
    """Points that are joined into a line of one of the `JOIN_KINDS`.

    An easement with a `width` lies that far to each side of its `edges`, or round its one `start`.
    """

    origin: str
    kind: str
    width: float | None
    start: complex
    edges: list[Edge]

    @property
    def is_closed(self) -> bool:
        """Whether the line ends where it began."""
        return len(self.edges) > 1 and self.edges[-1].end == self.start


def parts_of_join(text: str) -> tuple[str, float | None, str]:
    """Split `easement 1.5: 1 2 3` into its kind, its width and its numbers.

    A line without a colon is a new boundary.
    """
    head, _, numbers = tidy(text).rpartition(":")
    word, _, size = head.strip().partition(" ")
    kind = _KINDS.get(fold(word) or NEW_BOUNDARY)
    if kind is None:
        raise KrovakError(
            tr(
                "“{name}” is no kind of line. Before the colon, write one of: {kinds}.",
                name=quoted(word),
                kinds=", ".join(JOIN_KINDS),
            )
        )
    width = read_number(size.removesuffix("m")) if size else None
    if size and not (kind == EASEMENT and width and 0.01 <= width <= WIDEST_EASEMENT):
        raise KrovakError(
            tr("Only an easement has a width, from 0.01 to 1000 m, as in easement 1.5: 1 2 3.")
        )
    return kind, width, numbers.strip()


def read_join(line: TypedLine, register: PlanRegister) -> Join:
    """Read a line such as `156-1272 1 (7) 2 10..14`, in which 7 is the middle point of an arc.

    The outline of a building closes by itself.
    """
    with at_line(line):
        kind, width, numbers = parts_of_join(line.text)
        corners = read_corners(numbers)
        places = [to_centimetres(register.find(corner.number).place) for corner in corners]
        if kind in (BUILDING, OUTBUILDING) and places[:1] != places[-1:]:
            places, corners = [*places, places[0]], [*corners, corners[0]]
        check_middles(corners)
        edges = _joined(places, [corner.is_middle for corner in corners])
        if not (edges or (places and kind == EASEMENT)):
            raise KrovakError(tr("Name at least two different points, as in 1 2 3."))
        if kind in (BUILDING, OUTBUILDING) and abs(signed_area(edges)) < 0.01:
            raise KrovakError(tr("The geometry encloses no area."))
        return Join(line.origin, kind, width, places[0], edges)


def read_replacement(line: TypedLine, register: PlanRegister) -> Replacement:
    """Read `675-442 = 1`: an old corner, and the surveyed point that replaces it."""
    with at_line(line):
        numbers = [tidy(part) for part in line.text.split("=")]
        if len(numbers) != 2 or not all(numbers):
            raise KrovakError(tr("Write the old corner, = and the new point, as in 675-442 = 1."))
        old, new = map(register.find, numbers)
        if not register.may_replace(old, new):
            raise KrovakError(
                tr(
                    "{old} must be a corner of the map, and {new} a new point of this survey "
                    "record, with a number from 1 to 3999.",
                    old=quoted(numbers[0]),
                    new=quoted(numbers[1]),
                )
            )
        return Replacement(line.origin, old, new)


def read_length(line: TypedLine, register: PlanRegister) -> TapedLength:
    """Read `1 2 = 12.34`, the metres that were measured between two points. The = is optional."""
    with at_line(line):
        words = [word for word in re.split(r"[ =;]|,(?= )", tidy(line.text)) if word]
        metres = read_number(words[2]) if len(words) == 3 else None
        if not metres or metres < 0:
            raise KrovakError(tr("Write two points, = and the measured length, as in 1 2 = 12.34."))
        start, end = (_rounded(register.find(word)) for word in words[:2])
        return TapedLength(line.origin, start, end, metres)


def read_places(line: TypedLine, register: PlanRegister) -> tuple[set[complex], set[complex]]:
    """Return the places of the points in a list of numbers, and apart those with a minus."""
    plain, with_minus = set[complex](), set[complex]()
    with at_line(line):
        for word in typed_numbers(line.text):
            places = (register.find(number).place for number in counted_out(word.lstrip("-")))
            (with_minus if word.startswith("-") else plain).update(map(to_centimetres, places))
    return plain, with_minus


def parcel_names(text: str) -> list[str]:
    """Return each parcel number of a typed list once, in the cadastre's form."""
    words = re.findall(r"(?i)(?:st\.? ?)?[^\s,;+]+", tidy_number(text))
    return list(dict.fromkeys(map(tidy_number, words)))


def read_merged(line: TypedLine, parcels: Sequence[Parcel]) -> list[Parcel]:
    """Return the parcels of a list such as `12/1 12/2 st. 5`, the largest first."""
    by_number = {parcel.number: parcel for parcel in parcels if parcel.shape}
    numbers = parcel_names(line.text)
    with at_line(line):
        if unknown := [quoted(number) for number in numbers if number not in by_number]:
            raise KrovakError(tr("The map has no outline of {names}.", names=listed(unknown)))
        if len(numbers) < 2:
            raise KrovakError(tr("Name at least two parcels that merge, as in 12/1 12/2."))
    chosen = map(by_number.__getitem__, numbers)
    return sorted(chosen, key=lambda parcel: -signed_area(edges_of(parcel.shape)))


def merging_requests(origin: str, parcels: Sequence[Parcel]) -> list[NamingRequest]:
    """Return the requests by which parcels join the first of them, whose number stays (§ 36)."""
    return [NamingRequest(origin, inner_place(p.shape), parcels[0].number) for p in parcels[1:]]


@contextmanager
def at_line(line: TypedLine) -> Iterator[None]:
    """Name the typed line in any refusal that comes from within."""
    try:
        yield
    except KrovakError as fault:
        raise KrovakError(f"{line.origin}: {fault}") from None


def _rounded(point: Point) -> Point:
    place = to_centimetres(point.place)
    return Point(point.number, place.imag, place.real, point.h, point.quality, point.note)


def _joined(places: list[complex], is_middle: list[bool]) -> list[Edge]:
    edges = []
    for at in range(1, len(places)):
        if is_middle[at - 1]:
            edges += arc(*places[at - 2 : at + 1])
        elif not is_middle[at]:
            edges += straight(places[at - 1 : at + 1])
    return edges
