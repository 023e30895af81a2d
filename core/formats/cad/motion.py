"""How the places of a drawing move, and how one entity's points, vectors and angles follow.

A place is the complex number X + iY of the drawing. A turn is the complex factor by which the
transformation rotates and scales the surroundings of a place.
"""

from __future__ import annotations

from cmath import isnan, phase, rect
from collections.abc import Callable
from copy import copy
from math import degrees, radians

import numpy as np

from ...arrays import Floats
from .groups import DxfRecord

# From X, Y and Z to the same, with NaN where it fails. The flag marks the drawing's own vertices.
MovePoints = Callable[[Floats, Floats, Floats, bool], tuple[Floats, Floats, Floats]]
Spot = tuple[complex, float]

_PROBE = 10.0  # metres to each side, over which a turn is measured
_SAME_SIZE = 0.01  # up to this change of scale, a text of 2 m stays a text of 2 m
_SHORTEST_CHORD = 0.1  # metres; a shorter one tells its turn too roughly


class Motion:
    """Answers where places go. Until `solve`, it only notes what is asked, and moves nothing.

    So the same code runs twice over a drawing, and all its places are transformed in one go.
    """

    def __init__(self) -> None:
        self.asked: list[Spot] = []
        self._tried: set[Spot] = set()
        self._turned: set[complex] = set()
        self._places: dict[Spot, Spot] = {}
        self._turns: dict[complex, complex] = {}
        self.is_solved = False

    def place(self, place: complex, z: float = 0.0) -> Spot:
        """Return where a vertex goes, or NaN if it cannot be transformed."""
        if self.is_solved:
            return self._places[place, z]
        self.asked.append((place, z))
        return place, z

    def attempt(self, place: complex, z: float = 0.0) -> Spot | None:
        """Return where a mere setting goes, such as a view's middle, or None if it cannot."""
        if not self.is_solved:
            self._tried.add((place, z))
            return place, z
        return None if isnan(self._places[place, z][0]) else self._places[place, z]

    def turn(self, place: complex) -> complex:
        """Return the rotation and the scale at a place, as one factor."""
        if self.is_solved:
            return self._turns[place]
        self._turned.add(place)
        return 1 + 0j

    def solve(self, move: MovePoints) -> None:
        """Transform all that was asked."""
        for spots, is_own in ((list(self._tried), False), (list(dict.fromkeys(self.asked)), True)):
            if spots:
                places, z = map(np.array, zip(*spots))
                x, y, z = move(places.real.copy(), places.imag.copy(), z.astype(float), is_own)
                self._places.update(zip(spots, zip((x + 1j * y).tolist(), z.tolist())))
        if self._turned:
            places = np.array(list(self._turned), complex)
            before, here, after = (moved(move, places + step) for step in (-_PROBE, 0, _PROBE))
            sides = np.array([here - before, after - here]) / _PROBE
            is_known = np.isfinite(sides)
            usual = np.median(sides[is_known]) if is_known.any() else 1.0
            # The two countries' routes meet in a step, which one of the sides may cross.
            nearer = np.argmin(np.where(is_known, abs(sides - usual), np.inf), axis=0)
            turns = sides[nearer, np.arange(len(places))]
            turns[~np.isfinite(turns)] = usual
            self._turns = dict(zip(places.tolist(), turns.tolist()))
        self.is_solved = True


def moved(move: MovePoints, places: np.ndarray) -> np.ndarray:
    """Return where places without a height go, without counting them as vertices."""
    x, y, _ = move(places.real.copy(), places.imag.copy(), np.zeros(len(places)), False)
    return x + 1j * y


def object_axes(normal: Floats) -> Floats:
    """Return the rows X, Y and Z of an entity's own system, by DXF's arbitrary axis algorithm."""
    normal = normal / np.linalg.norm(normal)
    across = np.cross((0, 1, 0) if max(abs(normal[:2])) < 1 / 64 else (0, 0, 1), normal)
    across /= np.linalg.norm(across)
    return np.array([across, np.cross(normal, across), normal])


class EntityMover:
    """Moves the groups of one entity. Directions and sizes follow the turn at its `anchor`.

    Groups are in the world's system, or with `own` in that of the entity's extrusion. `offset` is
    where the origin of the entity's block lies in the world.
    """

    def __init__(self, record: DxfRecord, motion: Motion, offset: complex = 0j) -> None:
        self.record, self.file = record, record.file
        self._motion, self._offset = motion, offset
        self._anchor: Spot | None = None
        self.first_place: Spot | None = None  # the anchor as the entity has it
        slope, up = record.point(record.first.get(210), 1.0)
        self._side = -1.0 if up < 0 else 1.0
        self._normal = (slope, up) if abs(slope) > 1e-9 else None

    def part(self, record: DxfRecord) -> EntityMover:
        """Return a mover for a vertex or an embedded text, with this one's plane and anchor."""
        other = copy(self)
        other.record = record
        return other

    def anchor(self, place: complex, z: float = 0.0, own: bool = False) -> None:
        """Name the place whose turn the entity takes, unless it has one. The first point does."""
        if self._anchor is None:
            self.first_place = place, z
            self._anchor = self.to_world(place, z) if own else (place, z)

    @property
    def turn(self) -> complex:
        """The rotation and the scale at the anchor, as seen from above."""
        return self._motion.turn(self._anchor[0] + self._offset) if self._anchor else 1 + 0j

    @property
    def own_turn(self) -> complex:
        """The rotation and the scale within the entity's own plane."""
        turn = self.turn
        if self._normal is None:
            return turn if self._side > 0 else turn.conjugate()
        across = self._axes(1)[0]
        turned = complex(*across[:2]) * turn / abs(turn)
        return complex(*(self._axes(turn) @ (turned.real, turned.imag, across[2]))[:2]) * abs(turn)

    @property
    def size(self) -> float:
        """The factor for the sizes of texts and signs, which is 1 between usual map grids."""
        scale = abs(self.turn)
        return scale if abs(scale - 1) > _SAME_SIZE else 1.0

    def to_world(self, place: complex, z: float) -> Spot:
        """Return a point of the entity's own system in the world's."""
        if self._normal is None:
            return complex(self._side * place.real, place.imag), self._side * z
        x, y, z = (np.array([place.real, place.imag, z]) @ self._axes(1)).tolist()
        return complex(x, y), z

    def to_own(self, place: complex, z: float) -> Spot:
        """Return a moved point of the world in the entity's own system, which has turned."""
        if self._normal is None:
            return self.to_world(place, z)
        x, y, z = (self._axes(self.turn) @ (place.real, place.imag, z)).tolist()
        return complex(x, y), z

    def place(self, place: complex, z: float = 0.0, own: bool = False) -> Spot:
        """Return where a point goes. A tilted entity moves as a whole, and so stays flat."""
        self.anchor(place, z, own)
        if not own:
            place, z = self._motion.place(place + self._offset, z)
            return place - self._offset, z
        place, z = self.to_world(place, z)
        if self._normal is None or self._anchor is None:
            return self.to_own(*self.place(place, z))
        (old, old_z), (new, new_z) = self._anchor, self.place(*self._anchor)
        return self.to_own(new + (place - old) * self.turn, new_z + (z - old_z) * abs(self.turn))

    def attempt(self, place: complex, z: float = 0.0) -> Spot | None:
        """Return where a point of the world goes that need not lie on the map, or None."""
        spot = self._motion.attempt(place + self._offset, z)
        return spot and (spot[0] - self._offset, spot[1])

    def points(self, *codes: int, own: bool = False, spare: bool = False) -> None:
        """Move all points with these codes. A `spare` one is not in use while it is zero."""
        for group in self.record.all(*codes):
            if not spare or self.record.point(group)[0]:
                self.point(group, own)

    def point(self, group: int, own: bool = False, elevation: float | None = None) -> float:
        """Move the point at a group, and return its new Z. An `elevation` stands for its Z."""
        place, z = self.record.point(group)
        place, z = self.place(place, z if elevation is None else elevation, own)
        self.record.put_point(group, place, z if elevation is None else None)
        return z

    def vector(self, group: int, factor: complex | None = None) -> None:
        """Multiply the vector at a group by a factor. Without one it only turns."""
        turn = self.turn
        place = self.record.point(group)[0]
        self.record.put_point(group, place * (turn / abs(turn) if factor is None else factor))

    def vectors(self, *codes: int, factor: complex | None = None) -> None:
        """Do as `vector` for all groups with these codes."""
        for group in self.record.all(*codes):
            self.vector(group, factor)

    def angle(self, code: int, after: tuple[int, ...] = (), sign: int = 1) -> None:
        """Turn an angle in degrees. A missing one is added only if `after` says where."""
        if after or code in self.record.first:
            change = sign * degrees(phase(self.own_turn))
            if abs(change) > 1e-9:
                self.record.put(code, (self.record.number(code) + change) % 360, 0.0, after)

    def scale(self, factor: float, *codes: int) -> None:
        """Multiply all lengths with these codes."""
        for group in self.record.all(*codes) if factor != 1 else ():
            self.file.put(group, self.file.number(group) * factor)

    def arc(self, groups: dict[int, int], elevation: float | None = None, sign: int = 1) -> None:
        """Move an arc from its groups by code. A `sign` of -1 is for angles that run clockwise.

        A flat arc follows its ends, so that they stay on the lines that meet them. Its centre may
        be kilometres away, where the transformation differs.
        """
        centre, z = self.record.point(groups[10])
        z = z if elevation is None else elevation
        radius, *angles = (self.file.number(groups[code]) for code in (40, 50, 51))
        start, end = (centre + rect(radius, sign * radians(angle)) for angle in angles)
        if (angles[1] - angles[0]) % 360 <= 180 and abs(end - start) >= _SHORTEST_CHORD:
            (new_start, new_z), (new_end, _) = (self.place(at, z, True) for at in (start, end))
            turn = (new_end - new_start) / (end - start)
            centre = new_start + (centre - start) * turn
        else:
            (centre, new_z), turn = self.place(centre, z, True), self.own_turn
        self.record.put_point(groups[10], centre, new_z if elevation is None else None)
        self.file.put(groups[40], radius * abs(turn))
        is_whole = abs(angles[1] - angles[0]) >= 360
        for code, angle in zip((50, 51), angles) if not is_whole else ():
            self.file.put(groups[code], (angle + sign * degrees(phase(turn))) % 360)

    def finish(self) -> None:
        """Turn a tilted extrusion, and what applications have stored as places and directions."""
        record = self.record
        if self._normal:
            self.vector(record.first[210])
        if self.file.codes[record.end - 1] < 1000:
            return
        for group in range(record.start, record.end):
            if self.file.codes[group] in (1012, 1013):
                self.vector(group)
            elif self.file.codes[group] == 1011 and (spot := self.attempt(*record.point(group))):
                record.put_point(group, *spot)

    def _axes(self, turn: complex) -> Floats:
        slope, up = self._normal or (0j, self._side)
        slope *= turn / abs(turn)
        return object_axes(np.array([slope.real, slope.imag, up]))
