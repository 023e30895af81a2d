"""The points of a VFK file, and the lines that join them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...cadastre.edges import Edge, arc, arcs, circle, straight
from ...i18n import tr
from ...text import quoted, read_number
from .blocks import Blocks

_STRAIGHT, _ARC, _CIRCLE, _CURVE = ("3", "4", ""), "16", "15", "11"
_LARGEST_RADIUS = 1e5  # metres


class MapPoint(NamedTuple):
    """`place` is that in the map. `surveyed` is given where it differs."""

    number: str
    place: complex
    quality: int | None
    surveyed: complex | None
    is_marked: bool


@dataclass
class Line:
    """With a `fault` it has no edges. A `doubt` says that they may not be its true shape."""

    edges: list[Edge]
    codes: list[int | None]
    fault: str = ""
    doubt: str = ""


_Vertex = tuple["complex | None", "int | None", str]  # the place, its code and the kind of join


def read_points(blocks: Blocks) -> dict[str, MapPoint]:
    surveyed = {id: (y, x, code) for id, y, x, code in blocks["SPOL"]}
    marked = {point for _, _, kind, point in blocks["DPM"] if kind == "MEZ"}
    points = {}
    for id, y, x, area, record, sheet, own, code in blocks["SOBR"]:
        if y is None or x is None:
            continue
        true_y, true_x, true_code = surveyed.get(id, (y, x, None))
        differs = (true_y, true_x) != (y, x) and None not in (true_y, true_x)
        group = f"0000009{sheet:04}" if sheet else f"{area or 0:06}{record or 0:05}"
        points[id] = MapPoint(
            f"{group}{own or 0:04}",
            complex(x, y),
            code or true_code,
            complex(true_x, true_y) if differs else None,
            id in marked,
        )
    return points


class Lines:
    """By the block and the id of what they draw."""

    def __init__(self, blocks: Blocks, points: dict[str, MapPoint]) -> None:
        self._vertices: dict[tuple[str, str], dict[int, _Vertex]] = defaultdict(dict)
        for id, order, join, *owners in blocks["SBP"]:
            point = points.get(id)
            vertex = (point.place, point.quality, join) if point else (None, None, join)
            self._add(zip(("HP", "OB", "DPM", "ZVB"), owners), order, vertex)
        for y, x, order, join, *owners in blocks["SBM"]:
            place = None if y is None or x is None else complex(x, y)
            self._add(zip(("HBPEJ", "DPM"), owners), order, (place, None, join))

    def __contains__(self, owner: tuple[str, str]) -> bool:
        return owner in self._vertices

    def of(self, block: str, id: str) -> Line:
        vertices = self._vertices.get((block, id), {})
        ordered = [vertices[order] for order in sorted(vertices)]
        places = [place for place, _, _ in ordered if place is not None]
        is_whole = bool(places) and len(places) == max(vertices) - min(min(vertices), 1) + 1
        join = next((join for _, _, join in ordered if join), "")
        edges = _edges(places, join) if is_whole else None
        if edges is None:
            fault = tr("The file lacks points of the line {id}.", id=quoted(id, 30))
            return Line([], [], fault)
        line = Line(edges, [code for _, code, _ in ordered])
        if join not in _STRAIGHT and join.partition(" ")[0] not in (_ARC, _CIRCLE):
            line.doubt = (
                tr("A smooth curve is drawn straight from point to point.")
                if join == _CURVE
                else tr("A line of the unknown kind {kind} is drawn straight.", kind=quoted(join))
            )
        return line

    def _add(self, owners: Iterable[tuple[str, str]], order: int | None, vertex: _Vertex) -> None:
        for owner in owners:
            if owner[1]:
                self._vertices[owner][order or 0] = vertex


def _edges(places: list[complex], join: str) -> list[Edge] | None:
    """None if the points are too few for this kind of line."""
    kind, _, rest = join.partition(" ")
    if kind == _CIRCLE:
        radius = read_number(rest)
        if radius and 0.01 <= radius < _LARGEST_RADIUS and len(places) == 1:
            return arc(places[0] - radius, places[0] + radius, places[0] - radius)
        return (circle(*places[:3]) or None) if len(places) >= 3 else None
    if kind == _ARC:
        return arcs(places) if len(places) % 2 and len(places) > 1 else None
    return straight(places) if len(places) > 1 else None
