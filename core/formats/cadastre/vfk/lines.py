"""The points of a VFK file, and the lines that join them."""

from __future__ import annotations

from collections import defaultdict
from operator import itemgetter
from typing import Any, NamedTuple

from ....cadastre.geometry.edges import Edge, arc, arcs, circle, straight
from ....cadastre.office_map import MapPoint
from ....i18n import tr
from ....text import quoted, read_number
from .blocks import Blocks

_STRAIGHT, _ARC, _CIRCLE, _CURVE = ("3", "4", ""), "16", "15", "11"
_OF_POINTS, _OF_PLACES = ("HP", "OB", "DPM", "ZVB"), ("HBPEJ", "DPM")  # as SBP and SBM are read
_LARGEST_RADIUS = 1e5  # metres


class JoinedLine(NamedTuple):
    """A line of the map. With a `fault` it has no edges, and with a `doubt` they may be wrong."""

    edges: list[Edge]
    codes: tuple[int, ...]  # 0 for a point without one
    fault: str = ""
    doubt: str = ""


def full_number(area: int | None, record: int | None, sheet: int | None, own: int | None) -> str:
    """Return a point's number in 15 digits. One of a triangulation `sheet` has no area."""
    group = f"0000009{sheet:04}" if sheet else f"{area or 0:06}{record or 0:05}"
    return f"{group}{own or 0:04}"


def read_points(blocks: Blocks) -> dict[str, MapPoint]:
    """Return the points by their ids. One without coordinates cannot be drawn, and is absent."""
    surveyed = {id: (y, x, code) for id, y, x, code in blocks["SPOL"]}
    marked = {point for _, _, kind, point in blocks["DPM"] if kind == "MEZ"}
    points = {}
    for id, y, x, area, record, sheet, own, code in blocks["SOBR"]:
        if y is None or x is None:
            continue
        true_y, true_x, true_code = surveyed.get(id, (y, x, None))
        differs = (true_y, true_x) != (y, x) and None not in (true_y, true_x)
        points[id] = MapPoint(
            full_number(area, record, sheet, own),
            complex(x, y),
            code or true_code,
            complex(true_x, true_y) if differs else None,
            id in marked,
        )
    return points


class Lines:
    """The lines of the map, found by the block and the id of what they draw."""

    def __init__(self, blocks: Blocks, points: dict[str, MapPoint]) -> None:
        self._points = points
        self._rows: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        # Each row starts with its point's id or place, its order and the kind of its join.
        placed: list[Any] = [
            (None if None in (y, x) else complex(x, y), *row) for y, x, *row in blocks["SBM"]
        ]
        for rows, owners in ((blocks["SBP"], _OF_POINTS), (placed, _OF_PLACES)):
            for column, block in enumerate(owners, 3):
                for row in filter(itemgetter(column), rows):
                    self._rows[block][row[column]].append(row)

    def has(self, block: str, id: str) -> bool:
        """Return whether the file joins any points for this element."""
        return id in self._rows[block]

    def of(self, block: str, id: str) -> JoinedLine:
        """Return the element's line, or one with a fault if the file lacks some of its points."""
        rows = {row[1] or 0: row for row in self._rows[block].get(id, ())}
        places, codes = [], []
        join = ""
        for order in sorted(rows):
            where = rows[order][0]
            join = join or rows[order][2]
            if point := self._points.get(where):
                places.append(point.place)
                codes.append(point.quality or 0)
            elif isinstance(where, complex):
                places.append(where)
        is_whole = bool(places) and len(places) == max(rows) - min(min(rows), 1) + 1
        edges = _edges(places, join) if is_whole else None
        if edges is None:
            return JoinedLine(
                [], (), tr("The file lacks points of the line {id}.", id=quoted(id, 30))
            )
        return JoinedLine(edges, tuple(codes), "", _doubt(join))


def _doubt(join: str) -> str:
    if join in _STRAIGHT or join.partition(" ")[0] in (_ARC, _CIRCLE):
        return ""
    if join == _CURVE:
        return tr("A smooth curve is drawn straight from point to point.")
    return tr("A line of the unknown kind {kind} is drawn straight.", kind=quoted(join))


def _edges(places: list[complex], join: str) -> list[Edge] | None:
    """Return None if the points are too few for this kind of line."""
    kind, _, rest = join.partition(" ")
    if kind == _CIRCLE:
        radius = read_number(rest)
        if radius and 0.01 <= radius < _LARGEST_RADIUS and len(places) == 1:
            return arc(places[0] - radius, places[0] + radius, places[0] - radius)
        return (circle(*places[:3]) or None) if len(places) >= 3 else None
    if kind == _ARC:
        return arcs(places) if len(places) % 2 and len(places) > 1 else None
    return straight(places) if len(places) > 1 else None
