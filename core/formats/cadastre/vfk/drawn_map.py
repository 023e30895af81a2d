"""Takes from an export what the drawing of a plan shows round the change."""

from __future__ import annotations

from cmath import rect
from collections import defaultdict
from collections.abc import Iterator
from math import pi

from ....cadastre.drawings.signs import STREAM
from ....cadastre.drawings.surroundings import (
    BOUNDARY,
    EASEMENT_EDGE,
    CodedLine,
    CodedMark,
    MappedParcel,
    Surroundings,
)
from ....cadastre.exchange import VfkRow
from ....cadastre.geometry.edges import Edge
from ....cadastre.geometry.faces import loose_end
from ....cadastre.parcels import parcel_number, tidy_number
from ....plane.places import Point
from ....text import read_number
from .contents import EASEMENT
from .rows import Export

_PLOT_NUMBER, _FIRST_TEXT = 28, 1000  # of TYPPPD
_LEAST_LEGIBLE = 0.5  # of VELIKOST; a smaller number only marks its parcel
_DIGIT_WIDTH = 0.7  # as a share of the height
_OF_MAP = range(20000, 24000)  # the lines of 10.3, without such things as overhead wires


def surroundings_of(export: Export) -> Surroundings:
    """Return the valid state of an export's map. A parcel at its edge has only its number."""
    lines = []
    outlines: dict[str, list[Edge]] = defaultdict(list)
    for row in export.rows.valid("HP"):
        edges = export.map.boundary(row["ID"])
        lines.append(CodedLine(edges, row.whole("TYPPPD_KOD") or BOUNDARY))
        for parcel in {row["PAR_ID_1"]} ^ {row["PAR_ID_2"]}:
            outlines[parcel] += edges
    for line in export.map.lines():
        if (code := EASEMENT_EDGE if line.kind == EASEMENT else line.code or 0) in _OF_MAP:
            lines.append(CodedLine(line.edges, code, is_boundary=False))
    return Surroundings(
        [line for line in lines if line.edges],
        list(_parcels(export, outlines)),
        list(_marks(export)),
        [building.shape for building in export.map.buildings() if building.shape],
        [Point.at(point.number, point.place) for point in export.map.points.values()],
    )


def _parcels(export: Export, outlines: dict[str, list[Edge]]) -> Iterator[MappedParcel]:
    labels = export.rows.grouped("OP", "PAR_ID")
    registered = {row["ID"]: row for row in export.rows.valid("PAR")}
    for id in {**labels, **registered}:
        rows = {row["OPAR_TYPE"]: row for row in labels.get(id, ())}
        edges = outlines.get(id, [])
        edges = edges if edges and loose_end(edges) is None else []
        mark = (rows["ZDP"].whole("TYPPPD_KOD") or 0) if "ZDP" in rows else 0
        if label := rows.get("PC"):
            prefix = "st. " if label.whole("TYPPPD_KOD") == _PLOT_NUMBER else ""
            number = tidy_number(prefix + label["TEXT"].removeprefix("st."))
            yield MappedParcel(number, edges, _middle(label), _along(label), mark)
        elif row := registered.get(id):
            stem, subdivision = row["KMENOVE_CISLO_PAR"], row.whole("PODDELENI_CISLA_PAR")
            number = parcel_number(stem, subdivision, row.whole("DRUH_CISLOVANI_PAR") == 1)
            yield MappedParcel(number, edges, mark=mark)


def _marks(export: Export) -> Iterator[CodedMark]:
    """Yield the symbols that have places of their own. Other land marks go with their numbers."""
    for block in ("OB", "DPM", "OBBP", "OP"):
        for row in export.rows.valid(block):
            code, point = row.whole("TYPPPD_KOD"), export.map.points.get(row["BP_ID"])
            place = point.place if point else row.place
            if place and code and code < _FIRST_TEXT and (block != "OP" or code == STREAM):
                yield CodedMark(place, code, _along(row))


def _along(row: VfkRow) -> complex:
    """UHEL is in gon, anticlockwise from east."""
    return rect(1, -(read_number(row["UHEL"]) or 0) * pi / 200)


def _middle(label: VfkRow) -> complex | None:
    """Return the middle of a number as the map draws it at 1:1000, where a millimetre is a metre.

    VZTAZNY_BOD 1 to 3 is at its bottom from left to right, 4 to 6 at its top, 7 to 9 half way.
    """
    height = min(read_number(label["VELIKOST"]) or 0, 3)
    if label.place is None or height < _LEAST_LEGIBLE:
        return label.place
    row, column = divmod(((label.whole("VZTAZNY_BOD") or 8) - 1) % 9, 3)
    right = (1 - column) * _DIGIT_WIDTH * len(label["TEXT"])
    return label.place - 1j * _along(label) * complex(right, (-1, 1, 0)[row]) * height / 2
