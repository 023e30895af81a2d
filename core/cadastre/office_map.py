"""The office's export as a plan needs it: its points and lines, found by their places."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..plane.places import Point
from .exchange import Exchange, VfkRow
from .geometry.edges import Box, Edge, box_of
from .geometry.shapes import holds, meeting
from .parcels import Parcel

# The codes of TYPPPD. Their last two digits only say how a line is drawn, or where it is from.
BOUNDARY, INNER_LINE, BUILDING_OUTLINE, EASEMENT_LINE = 21900, 21800, 21700, 23700
_BORDERS = range(20000, 20700)  # from the state's down to that of a cadastral area
_OPEN_RECORD = 1  # of STAV_ZPMZ


class MapPoint(NamedTuple):
    """A point with its full number. `place` is that in the map, as X + iY.

    `surveyed` is the measured place, where it differs.
    """

    number: str
    place: complex
    quality: int | None
    surveyed: complex | None
    is_marked: bool


@dataclass(frozen=True, eq=False)
class MapElement:
    """A line of the block HP, OB, DPM or ZVB, with the rows of SBP that `link` its points."""

    block: str
    row: VfkRow
    links: list[VfkRow]
    edges: list[Edge]

    @property
    def code(self) -> int:
        """Its kind of line, or 0 if the export does not say."""
        return self.row.whole("TYPPPD_KOD") or 0

    @property
    def is_inner(self) -> bool:
        """Whether it is a line inside a parcel, which the map draws with a hook."""
        return self.block == "DPM" and self.code // 100 == INNER_LINE // 100

    @property
    def is_border(self) -> bool:
        """Whether it bounds a cadastral area, or something larger."""
        return self.block == "HP" and self.code in _BORDERS


class OfficeMap:
    """The parcels, the points by their ids and the `rows` of an export."""

    def __init__(
        self,
        rows: Exchange,
        parcels: list[Parcel],
        points: Mapping[str, MapPoint],
        edges: Callable[[str, str], list[Edge]],
    ) -> None:
        """`edges` gives a line's course from its block and its id."""
        self.rows, self.points, self._edges = rows, points, edges
        self._groups: dict[tuple[str, str], dict[str, list[VfkRow]]] = {}
        self.parcels = [
            replace(parcel, shape=[]) if self._only_surrounds(parcel) else parcel
            for parcel in parcels
        ]

    def _only_surrounds(self, parcel: Parcel) -> bool:
        """Of a neighbour all round the exported parcels, the export has just the hole."""
        if parcel.registered or not parcel.shape:
            return False
        rows = self.having("OP", "PAR_ID", parcel.id)
        places = [place for row in rows if row["OPAR_TYPE"] == "PC" and (place := row.place)]
        return not parcel.number or (bool(places) and not holds(parcel.shape, places[0]))

    def having(self, block: str, column: str, value: str) -> list[VfkRow]:
        """Return the valid rows of a block that have this value in a column."""
        if (block, column) not in self._groups:
            self._groups[block, column] = self.rows.grouped(block, column)
        return self._groups[block, column].get(value, [])

    def open_records(self) -> list[int]:
        """Return the survey records that the office has opened and nobody has handed in."""
        rows = [row for row in self.rows.rows("ZPMZ") if row.whole("STAV_ZPMZ") == _OPEN_RECORD]
        return sorted({record for row in rows if (record := row.whole("CISLO_ZPMZ"))})

    def cadastre(self, record: int | None, usual: str) -> str:
        """Return the cadastral area of a survey record, or else the `usual` one if the export has
        parcels in it, or else that of most parcels."""
        counts = Counter(parcel.cadastre for parcel in self.parcels if parcel.registered)
        own = {row["KATUZE_KOD"].zfill(6) for row in self.having("ZPMZ", "CISLO_ZPMZ", str(record))}
        return max(
            counts, key=lambda area: (area in own, area == usual, counts[area]), default=usual
        )

    def has_two_series(self, cadastre: str) -> bool:
        """Return whether the export says that building plots have their own series of numbers."""
        rows = self.having("KATUZE", "KOD", cadastre.lstrip("0"))
        return any(row.whole("CISELNA_RADA") == 2 for row in rows)

    def is_control(self, id: str) -> bool:
        """Return whether a point is one of the control network, which no new line may use."""
        row = self.having("SOBR", "ID", id)[0]
        return bool(row.whole("CISLO_TL")) or not row.whole("CISLO_ZPMZ")

    @cached_property
    def id_at(self) -> dict[complex, str]:
        """The point at each place. Of several it is the one of a boundary, or else of a line."""
        links = self.rows.valid("SBP")
        used = [row["BP_ID"] for row in sorted(links, key=lambda row: bool(row["HP_ID"]))]
        return {self.points[id].place: id for id in (*self.points, *used) if id in self.points}

    @cached_property
    def numbered(self) -> dict[str, Point]:
        """Every point by its id, with its full number and its quality code."""
        return {
            id: Point(point.number, point.place.imag, point.place.real, None, point.quality)
            for id, point in self.points.items()
        }

    def elements_near(self, boxes: Iterable[Box]) -> list[MapElement]:
        """Return the lines whose bounding boxes meet any of these, in the order of the export."""
        is_near = np.zeros(len(self._elements), bool)
        for box in boxes:
            is_near |= meeting(self._boxes, box)
        return [self._elements[at] for at in np.flatnonzero(is_near).tolist()]

    def with_whole_buildings(self, elements: list[MapElement]) -> list[MapElement]:
        """Return these lines, and all other sides of the buildings that they belong to."""
        buildings = {element.row["BUD_ID"] for element in elements if element.block == "OB"}
        sides = (e for e in self._elements if e.block == "OB" and e.row["BUD_ID"] in buildings)
        return list(dict.fromkeys([*elements, *sides]))

    @cached_property
    def _elements(self) -> list[MapElement]:
        return [
            MapElement(block, row, links, edges)
            for block in ("HP", "OB", "DPM", "ZVB")
            for row in self.rows.valid(block)
            if (links := self.having("SBP", f"{block}_ID", row["ID"]))
            and (edges := self._edges(block, row["ID"]))
        ]

    @cached_property
    def _boxes(self) -> Floats:
        return np.array([box_of(element.edges) for element in self._elements]).reshape(-1, 4)
