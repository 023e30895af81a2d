"""Moves the model space of a DXF, with the blocks that hold places of the world."""

from __future__ import annotations

from cmath import isnan, rect
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import radians

import numpy as np

from ...errors import KrovakError
from ...findings import Finding, on_lines
from ...i18n import tr
from .entities import MOVES, ORDINATE, polyline
from .groups import DxfRecord, GroupFile
from .motion import EntityMover, Motion, MovePoints, Spot, moved
from .views import move_views

# Metres from the origin. No map grid has either country there, but legends and frames lie there.
NEAR_ORIGIN = 10_000.0
_TOLERANCE = 0.005  # metres that a block, which moves as a whole, may be off
_LARGE_BLOCK = 100.0  # metres from its insertion point
_MOST_NESTED = 30
_FOLLOWERS = ("VERTEX", "ATTRIB", "SEQEND")


@dataclass(frozen=True)
class _Entity:
    record: DxfRecord
    followers: list[DxfRecord]
    offset: complex = 0j


class MovedDrawing:
    """A DXF on its way to another system. `findings` say afterwards what could not follow."""

    def __init__(self, content: bytes, name: str, progress: Callable[[float], None]) -> None:
        self._file = file = GroupFile(content, name)
        self._progress = progress
        self._blocks: dict[str, tuple[DxfRecord, list[DxfRecord]]] = {}
        members: list[DxfRecord] = []
        for record in file.sections.get("BLOCKS", ()):
            if record.kind == "BLOCK":
                self._blocks[record.word(2)] = record, (members := [])
            elif record.kind != "ENDBLK":
                members.append(record)
        every = (*file.sections["ENTITIES"], *file.sections.get("BLOCKS", ()))
        self._uses = Counter(record.word(2) for record in every if record.kind == "INSERT")
        self._outlines: dict[str, list[complex]] = {}
        self._notes: dict[str, list[int]] = defaultdict(list)
        self._motion = Motion()
        self._entities: list[tuple[_Entity, int]] = []  # each with the end of its places
        self._gather()

    @property
    def sample(self) -> complex | None:
        """A typical place of the drawing, or None if it has no entity that could move."""
        places = sorted((place for place, _ in self._motion.asked), key=abs)
        return places[len(places) // 2] if places else None

    def move(self, move: MovePoints, why: Callable[[complex, float], str]) -> Iterator[bytes]:
        """Return the moved file in pieces. `why` explains a vertex that fails, which refuses it."""
        motion, name = self._motion, self._file.name
        if self._near_origin and not self._entities:
            line, spot = self._near_origin[0]
            raise KrovakError(on_lines(name, [line], why(*spot) or _near_origin_note()))
        move_views(self._file, motion, ())
        motion.solve(move)
        drawn = [motion.place(*spot)[0] for spot in motion.asked]
        for index in np.flatnonzero(np.isnan(np.array(drawn, complex)))[:1].tolist():
            line = next(entity.record.line for entity, end in self._entities if end > index)
            raise KrovakError(on_lines(name, [line], why(*motion.asked[index])))
        self._check_shapes(move)
        self._file.is_writing = True
        for done, (entity, _) in enumerate(self._entities):
            if done % 1000 == 0:
                self._progress(0.5 + 0.5 * done / len(self._entities))
            self._move(entity, motion)
        move_views(self._file, motion, drawn)
        self._note_settings()
        return self._file.chunks()

    @property
    def findings(self) -> list[Finding]:
        """A warning for each kind of thing that has not moved, or not exactly, with its lines."""
        name = self._file.name
        return [Finding.warning(on_lines(name, at, text)) for text, at in self._notes.items()]

    def _gather(self) -> None:
        """Find the entities that lie in the world, and ask for their places."""
        self._near_origin: list[tuple[int, Spot]] = []
        model = [
            self._blocks[name][1]
            for name in ("*MODEL_SPACE", "$MODEL_SPACE")
            if name in self._blocks
        ]
        waiting = [e for part in (self._file.sections["ENTITIES"], *model) for e in _entities(part)]
        opened, asked = set[str](), self._motion.asked
        for done, entity in enumerate(waiting):  # it grows by the contents of blocks
            if done % 1000 == 0:
                self._progress(0.5 * done / len(waiting))
            record, start = entity.record, len(asked)
            if record.number(67):
                continue
            name = record.word(2)
            if (offset := self._offset_in_world(record)) is not None:
                if name not in opened:
                    opened.add(name)
                    waiting += _entities(self._blocks[name][1], entity.offset + offset)
                if record.kind == "INSERT":
                    waiting += [_Entity(f, [], entity.offset) for f in entity.followers]
                    continue
            if "DIMENSION" in record.kind and int(record.number(70)) & 15 == ORDINATE:
                self._note(record, tr("An ordinate dimension still shows the old coordinate."))
            if not self._move(entity, self._motion):
                self._note(record, _stuck_note(record.kind))
            elif len(asked) > start and all(abs(at) < NEAR_ORIGIN for at, _ in asked[start:]):
                self._near_origin.append((record.line, asked[start]))
                self._note(record, _near_origin_note())
                del asked[start:]
            else:
                self._entities.append((entity, len(asked)))

    def _offset_in_world(self, record: DxfRecord) -> complex | None:
        """Return the offset of a block whose entities move one by one, and None for any other.

        Those are the picture of a dimension, and a whole map inserted once at the origin.
        """
        name = record.word(2)
        if name not in self._blocks:
            return None
        if "DIMENSION" in record.kind:
            return record.point(record.first.get(12))[0]
        if record.kind != "INSERT" or self._uses[name] > 1:
            return None
        place = record.point(record.first.get(10))[0]
        plain = {41: 1, 42: 1, 50: 0, 210: 0, 220: 0, 230: 1}
        is_plain = all(record.number(code, usual) == usual for code, usual in plain.items())
        is_single = max(record.number(70), record.number(71)) <= 1
        is_far = any(abs(corner) >= NEAR_ORIGIN for corner in self._outline(name))
        if is_plain and is_single and is_far and abs(place) < NEAR_ORIGIN:
            block = self._blocks[name][0]
            return place - block.point(block.first.get(10))[0]
        return None

    def _move(self, entity: _Entity, motion: Motion, depth: int = 0) -> bool:
        """Move an entity with its vertices or attributes. Return whether its kind can move."""
        record = entity.record
        mover = EntityMover(record, motion, entity.offset)
        if record.kind == "POLYLINE":
            polyline(mover, entity.followers)
        elif record.kind == "INSERT":
            self._insert(mover, motion, depth)
            for follower in entity.followers:
                self._move(_Entity(follower, [], entity.offset), motion, depth)
        elif record.kind in MOVES and not (record.kind == "MPOLYGON" and _is_shifted(record)):
            MOVES[record.kind](mover)
        else:
            return record.kind == "SEQEND"
        mover.finish()
        for part in (record, *entity.followers):
            part.forget()
        return True

    def _insert(self, mover: EntityMover, motion: Motion, depth: int) -> None:
        """Move a block as a whole. A sign keeps its size, and a large block takes the scale."""
        record = mover.record
        if 10 not in record.first:
            return
        place, z = record.point(record.first[10])
        wide, high = record.number(41, 1.0), record.number(42, 1.0)
        rotation = rect(1, radians(record.number(50)))
        corners = [
            place + complex(corner.real * wide, corner.imag * high) * rotation
            for corner in self._outline(record.word(2), depth)
        ]
        reach = max((abs(corner - place) for corner in corners), default=0.0)
        is_large = reach > _LARGE_BLOCK
        # It is held where it has something to show, which may be far from its insertion point.
        middle = sum(corners) / len(corners) if is_large else place
        held = middle if is_large and abs(middle - place) > abs(corners[0] - middle) else place
        new, new_z = mover.place(held, z, True)
        turn = mover.own_turn
        scale = abs(turn) if reach * abs(abs(turn) - 1) > _TOLERANCE else mover.size
        turn *= scale / abs(turn)
        record.put_point(record.first[10], new + (place - held) * turn, new_z)
        for code, value in ((41, wide), (42, high)):
            record.put(code, value * scale, 1.0, (10, 20, 30, code - 1))
        mover.angle(50, (10, 20, 30, 41, 42, 43))
        mover.scale(scale, 44, 45)
        for corner in corners if is_large or depth else ():
            at = mover.to_world(corner, z)
            truth = mover.place(*at) if depth else mover.attempt(*at)
            rigid = new + (corner - held) * turn
            if truth and motion.is_solved and abs(mover.to_own(*truth)[0] - rigid) > _TOLERANCE:
                self._note(record, _rigid_note())
                break

    def _outline(self, name: str, depth: int = 0) -> list[complex]:
        """Return the corners of a box round a block's places, from its base point."""
        if name not in self._outlines and name in self._blocks and depth < _MOST_NESTED:
            self._outlines[name] = []  # for a block that holds itself
            block, members = self._blocks[name]
            motion, was_writing = Motion(), self._file.is_writing
            self._file.is_writing = False
            for entity in _entities(members):
                self._move(entity, motion, depth + 1)
            self._file.is_writing = was_writing
            places = np.array([at for at, _ in motion.asked]) - block.point(block.first.get(10))[0]
            if len(places):
                xs, ys = ((min(axis), max(axis)) for axis in (places.real, places.imag))
                self._outlines[name] = [complex(x, y) for x in xs for y in ys]
        return self._outlines.get(name, [])

    def _check_shapes(self, move: MovePoints) -> None:
        """Refuse a transformation that mirrors, and warn of one that does not keep angles."""
        if (sample := self.sample) is None:
            return
        here, east, north = moved(move, sample + np.array([0, 1, 1j])).tolist()
        ratio = (north - here) / (east - here) / 1j
        if isnan(ratio):
            return
        if ratio.real < 0:
            raise KrovakError(
                tr(
                    "{name} would be mirrored with all its texts, since one of the two CRSs has "
                    "X before Y. For S-JTSK, use EPSG:5514.",
                    name=self._file.name,
                )
            )
        if abs(ratio - 1) > 2e-4:
            text = tr(
                "One of the two CRSs does not keep angles. Circles, arcs and blocks keep their "
                "shape, and so are off by up to {share:.2f} % of their size.",
                share=100 * abs(ratio - 1),
            )
            self._note(self._entities[0][0].record, text)

    def _note_settings(self) -> None:
        sections = self._file.sections
        for record in (*sections["ENTITIES"], *sections.get("BLOCKS", ())):
            if record.kind == "VIEWPORT" and record.number(69) != 1:
                self._note(record, tr("A layout's viewport still looks at the old place."))
        for record in sections.get("OBJECTS", ()):
            if record.kind == "GEODATA":
                self._note(record, tr("The geographic location still names the old CRS."))
            elif record.kind.endswith("OBJECTCONTEXTDATA_CLASS"):
                self._note(record, tr("Annotative objects keep old positions for their scales."))

    def _note(self, record: DxfRecord, text: str) -> None:
        self._notes[text].append(record.line)


def _entities(records: Sequence[DxfRecord], offset: complex = 0j) -> list[_Entity]:
    entities: list[_Entity] = []
    for record in records:
        is_owned = entities and entities[-1].record.kind in ("POLYLINE", "INSERT")
        if is_owned and record.kind in _FOLLOWERS:
            entities[-1].followers.append(record)
        else:
            entities.append(_Entity(record, [], offset))
    return entities


def _is_shifted(polygon: DxfRecord) -> bool:
    return any(polygon.point(group)[0] for group in polygon.all(11))


def _stuck_note(kind: str) -> str:
    return tr(
        "Entities of the type {kind} cannot be moved, and are still at their old coordinates. "
        "Explode them in your CAD program, and run again.",
        kind=kind,
    )


def _near_origin_note() -> str:
    return tr("Entities near the origin, such as a legend, are not on the map and were not moved.")


def _rigid_note() -> str:
    return tr(
        "A large block moved as a whole, and its far parts are more than 5 mm off. Explode it in "
        "your CAD program, and run again."
    )
