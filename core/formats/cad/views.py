"""The extents, views and user systems of a drawing, so that it opens where it now lies.

Any of them may lie off the map, as a template leaves them. Those stay as they are.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from math import radians

from .groups import DxfRecord, GroupFile
from .motion import EntityMover, Motion

# The codes of the middle, the direction, the target and the twist.
_VIEWS = {"VPORT": (12, 16, 17, 51), "VIEW": (10, 11, 12, 50)}
_UNSET = 1e19


def move_views(file: GroupFile, motion: Motion, drawn: Sequence[complex]) -> None:
    """Move what the header and the tables say of places. `drawn` are the entities' new vertices."""
    header = {
        record.kind: (record, record.first[10])
        for record in file.sections.get("HEADER", ())
        if 10 in record.first
    }
    for low, high, otherwise in (("$EXTMIN", "$EXTMAX", drawn), ("$LIMMIN", "$LIMMAX", ())):
        if low in header and high in header:
            _box(motion, header[low], header[high], otherwise)
    for name in header.keys() & {"$INSBASE", "$VIEWCTR"}:
        _system(motion, header[name], [])
    if "$UCSORG" in header:
        axes = [header[name] for name in ("$UCSXDIR", "$UCSYDIR") if name in header]
        _system(motion, header["$UCSORG"], axes)
    for record in (*file.sections.get("TABLES", ()), *file.sections.get("OBJECTS", ())):
        if record.kind in _VIEWS:
            _view(record, motion)
        origin = 10 if record.kind == "UCS" else 110
        if record.kind in (*_VIEWS, "UCS") and origin in record.first:
            axes = [(record, group) for group in record.all(origin + 1, origin + 2)]
            _system(motion, (record, record.first[origin]), axes)
        if record.kind == "LAYOUT" and "MODEL" in map(file.word, record.all(1)):
            for first, second, otherwise in ((14, 15, drawn), (10, 11, ())):
                if record.first.keys() >= {first, second}:
                    corners = ((record, record.first[code]) for code in (first, second))
                    _box(motion, next(corners), next(corners), otherwise)


_Where = tuple[DxfRecord, int]


def _box(motion: Motion, low: _Where, high: _Where, otherwise: Sequence[complex]) -> None:
    (first, low_z), (last, high_z) = (record.point(group) for record, group in (low, high))
    if abs(first) > _UNSET:
        return
    corners = (first, last, complex(first.real, last.imag), complex(last.real, first.imag))
    spots = [motion.attempt(corner) for corner in corners]
    places = [spot[0] for spot in spots if spot] if all(spots) else otherwise
    ends = motion.attempt(first, low_z), motion.attempt(last, high_z)
    for (record, group), extreme, end in zip((low, high), (min, max), ends) if places else ():
        corner = complex(extreme(at.real for at in places), extreme(at.imag for at in places))
        record.put_point(group, corner, end[1] if end else None)


def _system(motion: Motion, origin: _Where, axes: list[_Where]) -> None:
    place, z = origin[0].point(origin[1])
    if place and (spot := motion.attempt(place, z)):
        origin[0].put_point(origin[1], *spot)
        turn = motion.turn(place)
        for record, group in axes:
            record.put_point(group, record.point(group)[0] * turn / abs(turn))


def _view(record: DxfRecord, motion: Motion) -> None:
    middle, direction, target, twist = _VIEWS[record.kind]
    if middle not in record.first:
        return
    aim, z = record.point(record.first.get(target))
    seen = record.point(record.first[middle])[0]
    if record.point(record.first.get(direction))[0]:  # not from above
        if aim and (spot := motion.attempt(aim, z)):
            record.put_point(record.first[target], *spot)
            mover = EntityMover(record, motion)
            mover.anchor(aim)
            mover.vector(record.first[direction])
        return
    screen = rect(1, radians(record.number(twist)))
    new_aim, spot = motion.attempt(aim), motion.attempt(aim + seen / screen)
    if spot:
        if aim and new_aim:
            aim = new_aim[0]
            record.put_point(record.first[target], aim)
        record.put_point(record.first[middle], (spot[0] - aim) * screen)
