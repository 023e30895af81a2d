"""The points and lines that rows stand for, alike in an export and in a change file."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Optional

import numpy as np

from ...arrays import Floats
from ...text import quoted, read_number
from ..exchange import VfkRow
from ..geometry.edges import Edge, arc, arcs, box_of, circle, straight
from ..parcels import parcel_number

ELEMENTS = ("HP", "OB", "DPM", "ZVB", "OP", "OBBP")
LINK_OWNERS = {"SBP": ("HP", "OB", "DPM", "ZVB"), "SBM": ("OP", "DPM")}
ARC, CIRCLE = "16", "15"
ON_LINE = 0.015  # metres; rounding moves both a point and the line's ends
LEAST_DETAIL = 0.10  # metres, § 5(4)
_LARGEST_RADIUS = 1e5  # metres

PointKey = tuple[int, int, int, int]  # area, record, triangulation sheet and own number
ParcelKey = tuple[int, str]  # area and number
Owner = tuple[str, str]  # block and id
Ends = frozenset[complex]


@dataclass(frozen=True, eq=False)
class SurveyPoint:
    """A point with its SOBR `row`, and its `surveyed` row of SPOL. Each is made once, so two at
    one place stay apart."""

    key: PointKey
    place: complex
    row: VfkRow
    surveyed: VfkRow | None = None
    is_new: bool = False

    @property
    def name(self) -> str:
        """Its number for a message, as in 166-2."""
        return point_name(self.key)

    @property
    def codes(self) -> tuple[int | None, int | None]:
        """The quality codes in SOBR and in SPOL, of which exactly one should be given."""
        return codes_of(self.row, self.surveyed)

    @property
    def quality(self) -> int | None:
        """The quality code, from whichever row has it."""
        return self.codes[0] or self.codes[1]

    @property
    def is_control(self) -> bool:
        """Whether it belongs to a geodetic control, and so to no survey record."""
        return not self.key[1] or bool(self.key[2])


Points = Sequence[Optional[SurveyPoint]]


@dataclass(eq=False)
class VfkLine:
    """A line of the map. It has no `edges` if some of its points are not known, and no `points` if
    its rows hold coordinates."""

    block: str
    row: VfkRow
    points: list[SurveyPoint]
    edges: list[Edge]

    @property
    def name(self) -> str:
        """Its block and id for a message."""
        return row_name(self.block, self.row)

    @property
    def parcels(self) -> list[str]:
        """The ids of the parcels that an exported boundary names."""
        return [id for id in (self.row["PAR_ID_1"], self.row["PAR_ID_2"]) if id not in ("", "0")]

    def segments(self) -> list[tuple[SurveyPoint, SurveyPoint]]:
        """Return the points at the ends of each edge. The middle of an arc is no end."""
        at = {point.place: point for point in self.points}
        return [(at[a], at[b]) for a, b, _ in self.edges if a in at and b in at]


def codes_of(row: VfkRow, surveyed: VfkRow | None) -> tuple[int | None, int | None]:
    """Return the quality codes of a point's rows in SOBR and SPOL. A zero is no code."""
    return row.whole("KODCHB_KOD") or None, (surveyed and surveyed.whole("KODCHB_KOD")) or None


def point_key(row: VfkRow) -> PointKey:
    """Return the number by which the office matches a point."""
    area, record, sheet, own = (
        row.whole(column) or 0 for column in ("KATUZE_KOD", "CISLO_ZPMZ", "CISLO_TL", "CISLO_BODU")
    )
    return (0, 0, sheet, own) if sheet else (area, record, 0, own)


def point_name(key: PointKey) -> str:
    """Write a point's number as surveyors say it, with its record or sheet before a dash."""
    _, record, sheet, own = key
    return f"{record or sheet}-{own}" if record or sheet else str(own)


def parcel_key(row: VfkRow) -> ParcelKey:
    """Return the cadastral area and the number in a row of PAR, RECI or DOCI."""
    stem, subdivision = row.whole("KMENOVE_CISLO_PAR"), row.whole("PODDELENI_CISLA_PAR")
    number = parcel_number(stem or "?", subdivision, row.whole("DRUH_CISLOVANI_PAR") == 1)
    return row.whole("KATUZE_KOD") or 0, number


def row_name(block: str, row: VfkRow) -> str:
    """Name a row for a message, by its block and its id if it has one."""
    return f"{block} {quoted(row['ID'], 30)}".strip()


def owners_of(block: str, row: VfkRow) -> list[Owner]:
    """Return the elements that a row of SBP or SBM draws, which should be just one."""
    return [(name, id) for name in LINK_OWNERS[block] if (id := row[f"{name}_ID"]) not in ("", "0")]


def order_of(row: VfkRow) -> int:
    """Return the position of a row of SBP or SBM in its line."""
    return row.whole("PORADOVE_CISLO_BODU") or 0


def join_of(links: Iterable[VfkRow]) -> str:
    """Return how the rows of a line join its points, as the first that says so has it."""
    return next((join for link in links if (join := link["PARAMETRY_SPOJENI"].strip())), "")


def drawn_line(block: str, row: VfkRow, links: Sequence[VfkRow], points: Points) -> VfkLine:
    """Make an element's line from its sorted rows of SBP or SBM, and the point of each."""
    places = [point.place if point else link.place for link, point in zip(links, points)]
    known = [place for place in places if place is not None]
    is_whole = bool(known) and len(known) == len(places) >= order_of(links[-1])
    edges = _joined(known, join_of(links)) if is_whole else []
    return VfkLine(block, row, [point for point in points if point], edges)


def _joined(places: list[complex], join: str) -> list[Edge]:
    """An arc or a circle with a wrong count of points is drawn straight, so that its fault is not
    told again as an open boundary."""
    kind, _, rest = join.partition(" ")
    if kind == ARC and len(places) % 2:
        return arcs(places)
    if kind == CIRCLE and len(places) == 3:
        return circle(*places)
    if kind == CIRCLE and len(places) == 1 and 0 < (r := read_number(rest) or 0) < _LARGEST_RADIUS:
        return arc(places[0] - r, places[0] + r, places[0] - r)
    return straight(places)


def course_of(edge: Edge) -> tuple[Ends, complex | None]:
    """Return what an edge shares with itself reversed."""
    return frozenset(edge[:2]), edge.through


def boxes_of(edges: Sequence[Edge], margin: float = ON_LINE) -> Floats:
    """Return a row with the widened bounding box of each edge."""
    ends = np.array([edge[:2] for edge in edges], dtype=complex).reshape(-1, 2)
    lows = [ends.real.min(axis=1) - margin, ends.imag.min(axis=1) - margin]
    highs = [ends.real.max(axis=1) + margin, ends.imag.max(axis=1) + margin]
    boxes = np.column_stack([*lows, *highs])
    for at, edge in enumerate(edges):
        if edge.through is not None:
            boxes[at] = box_of([edge], margin)
    return boxes


class EdgeFinder:
    """Edges of lines, found by where they lie."""

    def __init__(self, lines: Iterable[VfkLine]) -> None:
        self.edges = [(edge, line) for line in lines for edge in line.edges]
        self._boxes = boxes_of([edge for edge, _ in self.edges]).T.copy()

    def near(self, edge: Edge) -> list[tuple[Edge, VfkLine]]:
        """Return the edges that may touch this one. An edge of no length asks for a place."""
        low_x, low_y, high_x, high_y = box_of([edge], 0)
        boxes = self._boxes
        meets = (boxes[0] <= high_x) & (boxes[2] >= low_x)
        meets &= (boxes[1] <= high_y) & (boxes[3] >= low_y)
        return [self.edges[at] for at in meets.nonzero()[0].tolist()]

    def through(self, place: complex) -> list[tuple[Edge, VfkLine]]:
        """Return the edges on which a place lies, as far as centimetres can tell."""
        return [
            pair for pair in self.near(Edge(place, place)) if pair[0].distance(place) <= ON_LINE
        ]


def by_point(lines: Iterable[VfkLine]) -> dict[SurveyPoint, list[VfkLine]]:
    """Return for each point the lines that use it."""
    users = defaultdict(list)
    for line in lines:
        for point in dict.fromkeys(line.points):
            users[point].append(line)
    return dict(users)
