"""Which groups of each kind of entity are places, directions, angles and lengths.

It follows Autodesk's DXF Reference. A bulge and the angles of an ellipse are relative, and so stay.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Sequence
from math import degrees, tau

from .groups import DxfRecord
from .motion import EntityMover

_AFTER_POINT = (10, 20, 30)
_SPATIAL_POLYLINE, _FACE, _MESH_VERTEX, _HAS_TANGENT = 8 | 16 | 64, 128, 64, 2
_POLYLINE_PATH, _ARC_EDGE, _ELLIPSE_EDGE = 2, 2, 3
ROTATED, ORDINATE = 0, 6  # kinds of dimension


def _corners(mover: EntityMover) -> None:
    mover.points(10, 11, 12, 13, own=mover.record.kind in ("SOLID", "TRACE"))


def _point(mover: EntityMover) -> None:
    mover.points(10)
    mover.angle(50, sign=-1)  # CAD programs count it clockwise


def _vertices(mover: EntityMover) -> None:
    mover.points(10, 11)


def _ray(mover: EntityMover) -> None:
    mover.points(10)
    mover.vectors(11)


def _circle(mover: EntityMover) -> None:
    if mover.record.first.keys() >= {10, 40, 50, 51}:
        mover.arc(mover.record.first)
        return
    mover.points(10, own=True)
    mover.scale(abs(mover.turn), 40)
    if mover.record.kind == "ARC":
        mover.angle(50, (40,))
        mover.angle(51, (40, 50))


def _spanned(mover: EntityMover) -> None:
    """Move an ellipse or an image, whose vectors give its true size."""
    mover.points(10)
    mover.vectors(11, 12, factor=mover.turn)


def _text(mover: EntityMover) -> None:
    record = mover.record
    mover.points(10, own=True, spare=bool(record.point(record.first.get(11))[0]))
    mover.points(11, own=True, spare=True)
    mover.angle(50, (*_AFTER_POINT, 40, 1) if record.kind != "SHAPE" else (*_AFTER_POINT, 40, 2))
    mover.scale(mover.size, *([40] if len(record.all(40)) == 1 else []))
    if inner := record.embedded():
        _paragraph(mover.part(inner))


def _paragraph(mover: EntityMover) -> None:
    record = mover.record
    mover.points(10)
    mover.vectors(11)
    # The reference says radians, but programs write and read degrees.
    mover.angle(50, () if 11 in record.first else (*_AFTER_POINT, 40, 1, 7))
    mover.scale(mover.size, 40, 41, 42, 43, 46)
    if columns := record.embedded():  # there the two codes have changed places
        mover.part(columns).points(11, spare=True)
        mover.part(columns).vectors(10)


def _directed(mover: EntityMover) -> None:
    """Move a tolerance frame or a table, which without a direction runs along X."""
    record = mover.record
    for group in record.all(10)[:1]:
        mover.point(group)
    if 11 in record.first:
        mover.vector(record.first[11])
    elif (turn := mover.turn / abs(mover.turn)) != 1:
        for code, value in ((11, turn.real), (21, turn.imag), (31, 0.0)):
            record.put(code, value, 2.0, _AFTER_POINT)


def _light_polyline(mover: EntityMover) -> None:
    record = mover.record
    elevation = record.number(38)
    heights = [mover.point(group, True, elevation) for group in record.all(10)]
    record.put(38, heights[0] if heights else elevation, 0.0, (90, 70, 43))
    mover.scale(mover.size, 40, 41, 43)


def polyline(mover: EntityMover, vertices: Sequence[DxfRecord]) -> None:
    """Move an old-style polyline or a mesh, whose vertices are records of their own."""
    record = mover.record
    is_flat = not int(record.number(70)) & _SPATIAL_POLYLINE
    placed = [
        vertex
        for vertex in vertices
        if 10 in vertex.first and int(vertex.number(70)) & (_FACE | _MESH_VERTEX) != _FACE
    ]
    if not placed:
        return
    elevation = record.number(30)
    first, z = placed[0].point(placed[0].first[10])
    mover.anchor(first, elevation if is_flat else z, is_flat)
    for vertex in placed:
        part = mover.part(vertex)
        has_own_z = not is_flat or vertex.number(30) != 0
        part.point(vertex.first[10], is_flat, None if has_own_z else elevation)
        if int(vertex.number(70)) & _HAS_TANGENT:
            part.angle(50, (*_AFTER_POINT, 70))
        part.scale(mover.size, 40, 41)
    if is_flat:
        record.put(30, mover.place(first, elevation, True)[1], 0.0, (10, 20))
    mover.scale(mover.size, 40, 41)


def _spline(mover: EntityMover) -> None:
    mover.points(10, 11)
    mover.vectors(12, 13)


def _leader(mover: EntityMover) -> None:
    mover.points(10)
    mover.vectors(211, 212, 213)


def _multiline(mover: EntityMover) -> None:
    _spline(mover)
    mover.scale(mover.size, 40, 41, 42)


def _underlay(mover: EntityMover) -> None:
    mover.points(10, own=True)
    mover.angle(50, _AFTER_POINT)
    for code in (41, 42):
        mover.record.put(code, mover.record.number(code, 1.0) * abs(mover.turn), 1.0, _AFTER_POINT)


def _dimension(mover: EntityMover) -> None:
    record = mover.record
    is_of_arc = record.kind == "ARC_DIMENSION"
    mover.points(13, 14, 15, 10, 17, spare=True)
    mover.points(11, own=True, spare=True)
    mover.points(16, own=not is_of_arc, spare=True)
    kind = int(record.number(70)) & 15
    if record.kind == "DIMENSION" and kind == ROTATED:
        mover.angle(50, (13, 23, 33, 14, 24, 34))
    mover.angle(51, (11, 21, 31, 70) if kind == ORDINATE else (), sign=-1)
    if record.number(53):
        mover.angle(53)


def _hatch(mover: EntityMover) -> None:
    record = mover.record
    elevation, start = record.number(30), record.first.get(91, record.end)
    groups = [(group, code) for group, code in record.groups() if group > start]
    end = next((at for at, (_, code) in enumerate(groups) if code in (75, 76, 98)), len(groups))
    _boundaries(mover, groups[:end], elevation)
    for group in (group for group, code in groups[end:] if code == 10):
        if record.point(group)[0] and (seed := _seed(mover, group, elevation)) is not None:
            record.put_point(group, seed)
    if anchor := mover.first_place:
        new, z = mover.place(*anchor, True)
        record.put(30, z, 0.0, (10, 20))
        _pattern(mover, anchor[0], new)


def _boundaries(mover: EntityMover, groups: list[tuple[int, int]], elevation: float) -> None:
    edge, is_polyline, file = 0, False, mover.file
    for index, (group, code) in enumerate(groups):
        if code == 92:
            edge, is_polyline = 0, bool(int(file.number(group)) & _POLYLINE_PATH)
        elif code == 72 and not is_polyline:
            edge = int(file.number(group))
        elif code == 10 and edge == _ARC_EDGE:
            arc = {its_code: at for at, its_code in reversed(groups[index : index + 6])}
            if arc.keys() >= {40, 50, 51}:
                mover.arc(arc, elevation, -1 if 73 in arc and not file.number(arc[73]) else 1)
        elif code == 11 and edge == _ELLIPSE_EDGE:
            mover.vector(group, mover.own_turn)
        elif code == 10 or (code == 11 and edge):
            mover.point(group, True, elevation)
        elif code in (12, 13):
            mover.vector(group, mover.own_turn / abs(mover.own_turn))


def _seed(mover: EntityMover, group: int, elevation: float) -> complex | None:
    spot = mover.attempt(*mover.to_world(mover.record.point(group)[0], elevation))
    return mover.to_own(*spot)[0] if spot else None


def _pattern(mover: EntityMover, old: complex, new: complex) -> None:
    """Turn a hatch's lines about one of its points, so that they lie in it as they did."""
    file, turn = mover.file, mover.own_turn
    factor = turn / abs(turn) * mover.size
    for group, code in mover.record.groups():
        if code in (52, 53):
            file.put(group, (file.number(group) + degrees(phase(turn))) % 360)
        elif code == 460 and mover.record.number(450):
            file.put(group, (file.number(group) + phase(turn)) % tau)
        elif code in (43, 45) and file.codes[group + 1] == code + 1:
            value = complex(file.number(group), file.number(group + 1))
            value = new + (value - old) * factor if code == 43 else value * factor
            file.put(group, value.real)
            file.put(group + 1, value.imag)
    mover.scale(mover.size, 41, 49)


# What the codes mean in a multileader's context, in one of its leaders, and in a leader's line.
_LEADER_POINTS = ({10, 12, 15}, {10, 12, 13}, {10, 11, 12})
_LEADER_VECTORS: tuple[set[int], ...] = ({11, 13, 14, 111, 112}, {11}, set())
_LEADER_DEPTHS = {"CONTEXT_DATA{": 0, "LEADER{": 1, "LEADER_LINE{": 2}
_LEADER_ENDS = {301: -1, 303: 0, 305: 1}


def _multileader(mover: EntityMover) -> None:
    record, file = mover.record, mover.file
    depth, parts = -1, []
    for group, code in record.groups():
        if code in (300, 302, 304):
            depth = _LEADER_DEPTHS.get(file.word(group), depth)
        depth = _LEADER_ENDS.get(code, depth) if depth >= 0 else depth
        parts.append((group, code, depth))
    for group, code, depth in parts:
        if depth >= 0 and code in _LEADER_POINTS[depth] and record.point(group)[0]:
            mover.point(group)
    turn = mover.turn / abs(mover.turn)
    for group, code, depth in parts:
        if depth >= 0 and code in _LEADER_VECTORS[depth]:
            mover.vector(group)
        elif (depth, code) in ((0, 42), (0, 46), (-1, 43)):
            file.put(group, (file.number(group) + phase(turn)) % tau)
        elif (depth, code) == (0, 110) and (spot := mover.attempt(*record.point(group))):
            record.put_point(group, *spot)
    matrix = [group for group, code, depth in parts if (depth, code) == (0, 47)]
    for column, (x, y) in enumerate(zip(matrix[:4], matrix[4:8]) if len(matrix) == 16 else ()):
        value = complex(file.number(x), file.number(y))
        value = (mover.attempt(value) or (value, 0))[0] if column == 3 else value * turn
        file.put(x, value.real)
        file.put(y, value.imag)


MOVES: dict[str, Callable[[EntityMover], None]] = {
    **dict.fromkeys(("LINE", "3DLINE", "3DFACE", "SOLID", "TRACE"), _corners),
    "POINT": _point,
    **dict.fromkeys(("MESH", "LIGHT"), _vertices),
    **dict.fromkeys(("RAY", "XLINE"), _ray),
    **dict.fromkeys(("CIRCLE", "ARC"), _circle),
    **dict.fromkeys(("ELLIPSE", "IMAGE", "WIPEOUT"), _spanned),
    **dict.fromkeys(("TEXT", "ATTRIB", "ATTDEF", "SHAPE"), _text),
    "MTEXT": _paragraph,
    **dict.fromkeys(("TOLERANCE", "ACAD_TABLE"), _directed),
    "LWPOLYLINE": _light_polyline,
    **dict.fromkeys(("SPLINE", "HELIX"), _spline),
    "LEADER": _leader,
    "MLINE": _multiline,
    **dict.fromkeys(("PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY", "PDFREFERENCE"), _underlay),
    **dict.fromkeys(("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"), _dimension),
    **dict.fromkeys(("HATCH", "MPOLYGON"), _hatch),
    **dict.fromkeys(("MULTILEADER", "MLEADER"), _multileader),
}
