"""The corners of the map that are chosen to be set out, and the parcels that meet in each."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...errors import KrovakError
from ...i18n import tr
from ...plane.places import Point
from ...points.numbers import Numbering, typed_numbers
from ...points.ranges import counted_out
from ...text import fold, listed, quoted, tidy
from ..geometry.edges import SNAP, Edge, box_about
from ..geometry.shapes import edges_of
from ..office_map import OfficeMap
from ..papers.rows import parcel_order
from ..parcels import Parcel, tidy_number
from ..plan.forms import unmistakable_number
from ..plan.plan_register import PlanRegister
from ..plan.typed import TypedLine, at_line

_OF_PARCELS, _BETWEEN = ("parcel", "parcels", "parcela", "parcely"), ("between", "mezi", "medzi")
_PARCEL_WORD = r"(?:st\. )?[^\s,;]+"


@dataclass(frozen=True)
class StakedCorner:
    """An old corner. Its `point` has the full number, the place in the map and the kind of mark.

    `number` is the short one of the papers. `surveyed` is the place that was once measured, where
    that differs, and `target` is the one of the two that is set out. `sides` are the boundaries
    that meet here. With `lacks_neighbour`, the export does not name all their `parcels`.
    """

    point: Point
    number: str
    surveyed: complex | None
    target: complex
    parcels: tuple[Parcel, ...]
    names: tuple[str, ...]
    lacks_neighbour: bool
    sides: tuple[Edge, ...]

    @property
    def to_set_out(self) -> Point:
        """The point as the instrument gets it, with the short number and the target's place."""
        return replace(self.point, number=self.number, y=self.target.imag, x=self.target.real)


class CornerChooser:
    """Reads the typed choice of corners from an export."""

    def __init__(self, office: OfficeMap, numbering: Numbering, from_map: bool = False) -> None:
        """With `from_map`, a corner is set out from its place in the map, even if it has a
        surveyed one."""
        self._office, self._numbering, self._from_map = office, numbering, from_map
        self._register = PlanRegister(numbering, office, (), ())
        self._parcels = {parcel.id: parcel for parcel in office.parcels if parcel.number}
        self.open_parcels: list[str] = []  # of which only a part of the outline is known

    def chosen(self, lines: Sequence[TypedLine]) -> list[StakedCorner]:
        """Return each corner once, in the order of the lines.

        A line has point numbers, or `parcel: 743/1` for all corners of parcels, or
        `between: 743/1 839` for those that the first parcel shares with any of the others.
        """
        corners: dict[complex, StakedCorner] = {}
        for line in lines:
            with at_line(line):
                for id in self.ids_of(line.text):
                    if (place := self._office.points[id].place) not in corners:
                        corners[place] = self._corner(id)
        if not corners:
            raise KrovakError(
                tr("Name the corners to set out in NUMBERS, as in 675-442 or parcel: 743/1.")
            )
        return list(corners.values())

    def ids_of(self, text: str) -> list[str]:
        """Return the export's ids of the points that one line names."""
        head, colon, rest = tidy(text).rpartition(":")
        words = re.findall(_PARCEL_WORD, _with_plots(tidy_number(rest)))
        if fold(head.strip()) in _BETWEEN:
            return self._between(words)
        if fold(head.strip()) in _OF_PARCELS:
            return [id for word in words for id in self._of_parcel(word)]
        if colon:
            raise KrovakError(
                tr("Before a colon, write parcel or between, as in between: 743/1 839.")
            )
        return [id for word in words for id in self._of_word(word)]

    def _of_word(self, word: str) -> list[str]:
        if "/" in word or word.startswith("st. "):
            return self._of_parcel(word)
        try:
            points = [self._register.find(n) for w in typed_numbers(word) for n in counted_out(w)]
        except KrovakError:
            raise KrovakError(
                tr(
                    "The export has no single point {number}. Write a corner with its survey "
                    "record, as in 675-442, or a whole parcel as in parcel: 839.",
                    number=quoted(word),
                )
            ) from None
        return [self._ids[point] for point in points]

    @cached_property
    def _ids(self) -> dict[Point, str]:
        return {point: id for id, point in self._office.numbered.items()}

    def _parcel(self, number: str) -> Parcel:
        named = [parcel for parcel in self._parcels.values() if parcel.number == number]
        own = [parcel for parcel in named if parcel.cadastre == self._numbering.area] or named
        if len(own) != 1 or not self._boundaries(own[0]):
            raise KrovakError(tr("The map has no outline of {names}.", names=quoted(number)))
        return own[0]

    def _boundaries(self, parcel: Parcel) -> set[str]:
        columns = ("PAR_ID_1", "PAR_ID_2")
        return {row["ID"] for name in columns for row in self._office.having("HP", name, parcel.id)}

    def _of_parcel(self, number: str) -> list[str]:
        parcel = self._parcel(number)
        if not parcel.shape:
            self.open_parcels.append(number)
        return self._points_of(self._boundaries(parcel), parcel)

    def _between(self, numbers: list[str]) -> list[str]:
        if len(set(numbers)) < 2:
            raise KrovakError(tr("Name two parcels, as in between: 743/1 839."))
        first, *others = map(self._parcel, dict.fromkeys(numbers))
        shared = [self._boundaries(first) & self._boundaries(other) for other in others]
        if apart := [other.number for other, lines in zip(others, shared) if not lines]:
            raise KrovakError(
                tr(
                    "The parcel {name} has no common boundary with {names}.",
                    name=first.number,
                    names=listed(apart),
                )
            )
        return self._points_of(set().union(*shared), first)

    def _points_of(self, boundaries: set[str], parcel: Parcel) -> list[str]:
        """Return the points of these lines, in their order round the parcel."""
        office = self._office
        links = (link for id in boundaries for link in office.having("SBP", "HP_ID", id))
        points = {id: office.points[id] for link in links if (id := link["BP_ID"]) in office.points}
        places = dict.fromkeys(place for edge in edges_of(parcel.shape) for place in edge.places)
        order = {place: at for at, place in enumerate(places)}
        return sorted(points, key=lambda id: (order.get(points[id].place, 0), points[id].number))

    def _corner(self, id: str) -> StakedCorner:
        office, mapped = self._office, self._office.points[id]
        number = unmistakable_number(mapped.number, self._numbering)
        meeting = list(self._meeting(mapped.place))
        if not meeting:
            raise KrovakError(
                tr("The point {number} is on no parcel's boundary in the export.", number=number)
            )
        ids = {id for _, owners in meeting for id in owners}
        parcels = sorted(
            (self._parcels[id] for id in ids & self._parcels.keys()),
            key=lambda parcel: (self._name(parcel) != parcel.number, parcel_order(parcel.number)),
        )
        return StakedCorner(
            office.numbered[id],
            number,
            mapped.surveyed,
            mapped.place if self._from_map else mapped.surveyed or mapped.place,
            tuple(parcels),
            tuple(map(self._name, parcels)),
            len(parcels) < len(ids),
            tuple(edge for edge, _ in meeting),
        )

    def _meeting(self, place: complex) -> Iterator[tuple[Edge, tuple[str, str]]]:
        """A neighbour's side may pass through a corner without having a point there."""
        for element in self._office.elements_near([box_about(place)]):
            for edge in element.edges if element.block == "HP" else ():
                if edge.distance(place) <= SNAP:
                    yield edge, (element.row["PAR_ID_1"], element.row["PAR_ID_2"])

    def _name(self, parcel: Parcel) -> str:
        if parcel.cadastre in ("", self._numbering.area):
            return parcel.number
        return f"{parcel.number} (k. ú. {parcel.cadastre_name or parcel.cadastre})"


def _with_plots(text: str) -> str:
    return re.sub(r"(?i)\bst\.? ?(?=[0-9])", "st. ", text)
