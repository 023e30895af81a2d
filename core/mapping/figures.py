"""The geometry of a drawing's lines: arcs, smooth curves, circles, parallels and right angles."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Iterator, Sequence
from math import ceil, pi, radians, sqrt
from typing import NamedTuple

from ..plane.intersections import cross
from ..plane.places import SAME_PLACE, signed

FLATTEST_ARC = 0.001  # metres between the middle of an arc and its chord
SQUARED_WITHIN = radians(10)  # a side that is further from the building's axes is a slanted one
_SHORTEST_SIDE = 0.05  # metres; a nearer corner is not added to close a building
_SHARPEST_MITRE = 0.1  # 1 + cos of the turn; a sharper corner of a parallel is cut off


class Knot(NamedTuple):
    """A vertex of a line, at the place X + iY. `h` is NaN if the height is not known."""

    place: complex
    h: float
    is_middle: bool = False


Knots = Sequence[Knot]


def pieces_of(knots: Knots) -> Iterator[Knots]:
    """Yield the sides of a line: two vertices for a straight one, and three for an arc."""
    for at in range(1, len(knots)):
        if not knots[at].is_middle:
            yield knots[at - 1 - knots[at - 1].is_middle : at + 1]


def is_flat(start: complex, middle: complex, end: complex) -> bool:
    """Return whether three places lie on a straight, so that they give no arc."""
    longest = max(abs(end - start), abs(middle - start), abs(end - middle))
    return abs(cross(middle - start, end - start)) <= FLATTEST_ARC * longest


def centre_of(start: complex, middle: complex, end: complex) -> complex:
    """Return the centre of the circle through three places that are not on a straight."""
    a, b = middle - start, end - start
    return start + 1j * (a * abs(b) ** 2 - b * abs(a) ** 2) / (2 * cross(a, b))


def _sweep(start: complex, middle: complex, end: complex) -> float:
    return 2 * phase((end - middle) / (middle - start))


def length_of(knots: Knots) -> float:
    """Return a line's length in the plane, along its arcs."""
    total = 0.0
    for piece in pieces_of(knots):
        if len(piece) == 2:
            total += abs(piece[1].place - piece[0].place)
        else:
            places = [knot.place for knot in piece]
            total += abs(_sweep(*places) * (places[0] - centre_of(*places)))
    return total


def chords_of(knots: Knots, turn: float = radians(5)) -> list[Knot]:
    """Return a line with its arcs cut into chords, each of which turns by `turn` at most."""
    cut = [knots[0]]
    for piece in pieces_of(knots):
        if len(piece) == 3:
            places = [knot.place for knot in piece]
            centre, sweep = centre_of(*places), _sweep(*places)
            count = ceil(abs(sweep) / turn)
            for share in (step / count for step in range(1, count)):
                place = centre + (places[0] - centre) * rect(1, sweep * share)
                cut.append(Knot(place, piece[0].h + (piece[2].h - piece[0].h) * share))
        cut.append(piece[-1])
    return cut


def circle_about(centre: Knot, radius: float) -> list[Knot]:
    """Return a circle as two half circles, at the height of its centre."""
    turns = (1, 1j, -1, -1j, 1)
    return [Knot(centre.place + radius * turn, centre.h, turn.imag != 0) for turn in turns]


def circle_through(first: Knot, second: Knot, third: Knot) -> list[Knot]:
    """Return the circle through three vertices, which are not on a straight, as two arcs."""
    places = first.place, second.place, third.place
    centre, sweep = centre_of(*places), _sweep(*places)
    rest = (2 * pi - abs(sweep)) * sweep / abs(sweep)
    back = Knot(centre + (third.place - centre) * rect(1, rest / 2), (first.h + third.h) / 2, True)
    return [first, Knot(second.place, second.h, True), third, back, first]


def smooth_through(knots: Knots) -> list[Knot]:
    """Return a curve of arcs without a break through all vertices, with two arcs between each two.

    At each vertex it has the direction of the circle through that one and its neighbours, so points
    of a circle give that circle. A curve that ends where it began is smooth there too.
    """
    pairs = zip(knots, knots[1:])
    knots = [knots[0], *(b for a, b in pairs if abs(b.place - a.place) > SAME_PLACE)]
    if len(knots) < 3:
        return list(knots)
    chords = [b.place - a.place for a, b in zip(knots, knots[1:])]
    inner = [_tangent(before, after) for before, after in zip(chords, chords[1:])]
    if knots[0].place == knots[-1].place:
        first = last = _tangent(chords[-1], chords[0])
    else:
        first, last = (_unit(chords[at]) ** 2 / inner[at] for at in (0, -1))
    tangents, curve = [first, *inner, last], [knots[0]]
    for at, chord in enumerate(chords):
        start, end = knots[at], knots[at + 1]
        leaving, coming = phase(tangents[at] / chord), phase(tangents[at + 1] / chord)
        joint = _top_of(start, end, (leaving - coming) / 2)
        curve += _arc_to(start, joint, phase(tangents[at] / (joint.place - start.place)))
        curve += _arc_to(joint, end, -phase(tangents[at + 1] / (end.place - joint.place)))
    return curve


def _unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def _tangent(before: complex, after: complex) -> complex:
    return _unit(_unit(before) * abs(after) + _unit(after) * abs(before) or after)


def _top_of(start: Knot, end: Knot, leaving: float) -> Knot:
    """Return the middle of the arc that leaves its chord at this angle."""
    turn = rect(1, max(-3.0, min(3.0, leaving)) / 2)
    return Knot(
        start.place + (end.place - start.place) / 2 * turn / turn.real, (start.h + end.h) / 2
    )


def _arc_to(start: Knot, end: Knot, leaving: float) -> list[Knot]:
    top = _top_of(start, end, leaving)
    return [end] if is_flat(start.place, top.place, end.place) else [Knot(*top[:2], True), end]


def closing_corner(knots: Knots) -> Knot | None:
    """Return the corner that closes a building at right angles, or None if it needs none.

    Of three corners it is the fourth of their parallelogram.
    """
    first, before, last = knots[0], knots[-2], knots[-1]
    if len(knots) == 3:
        return Knot(first.place + last.place - before.place, first.h + last.h - before.h)
    across = 1j * _unit(last.place - before.place)
    place = last.place + across * ((first.place - last.place) / across).real
    is_needed = min(abs(place - last.place), abs(place - first.place)) > _SHORTEST_SIDE
    return Knot(place, (first.h + last.h) / 2) if is_needed else None


def squared(knots: Knots) -> list[Knot]:
    """Return a closed line with right angles, whose corners have moved least in the sum of squares.

    Arcs and slanted sides keep their own directions.
    """
    count = len(knots) - 1
    places = [knot.place - knots[0].place for knot in knots[:count]]
    sides = {
        at: knots[at + 1].place - knots[at].place
        for at in range(count)
        if not (knots[at].is_middle or knots[at + 1].is_middle)
    }
    if not sides:
        return list(knots)

    def is_along(side: complex, axis: complex) -> bool:
        return abs(side) > 0 and abs(signed(2 * phase(side / axis))) < 2 * SQUARED_WITHIN

    def support(axis: complex) -> float:
        return sum(abs(s) for s in sides.values() if is_along(s, axis) or is_along(s, 1j * axis))

    rough = max(map(_unit, sorted(sides.values(), key=abs)[-20:]), key=support)
    walls = [
        _walls({at for at, side in sides.items() if is_along(side, axis)}, count)
        for axis in (rough, 1j * rough)
    ]
    middles = [[sum(places[at] for at in wall) / len(wall) for wall in some] for some in walls]
    along, across = (
        sum((places[at] - middle) ** 2 for wall, middle in zip(*both) for at in wall)
        for both in zip(walls, middles)
    )
    axis, moved = rect(1, phase(along - across) / 2), [knot.place for knot in knots[:count]]
    for normal, some, centres in zip((1j * axis, axis), walls, middles):
        for wall, middle in zip(some, centres):
            for at in wall:
                moved[at] -= normal * ((places[at] - middle) / normal).real
    return [knot._replace(place=place) for knot, place in zip(knots, [*moved, moved[0]])]


def _walls(sides: set[int], count: int) -> list[list[int]]:
    """Return the corners of each run of these sides round a ring."""
    walls = []
    for start in sorted(at for at in sides if (at - 1) % count not in sides):
        walls.append([start])
        while walls[-1][-1] in sides:
            walls[-1].append((walls[-1][-1] + 1) % count)
    return walls


def parallel_to(knots: Knots, offset: float) -> list[Knot] | None:
    """Return the line that runs `offset` metres to the right, with arcs about the same centres.

    None says that there is no such line, because a side or an arc is too small for it.
    """
    pieces = [p for p in pieces_of(knots) if abs(p[-1].place - p[0].place) > SAME_PLACE]
    if not pieces:
        return None
    is_ring = knots[0].place == knots[-1].place
    befores = [pieces[-1] if is_ring else pieces[0], *pieces]
    afters = [*pieces, pieces[0] if is_ring else pieces[-1]]
    corners = [*(piece[0] for piece in pieces), pieces[-1][-1]]
    joints = [_joint(*three, offset) for three in zip(befores, afters, corners)]
    line = joints[0][-1:]
    for piece, joint in zip(pieces, joints[1:]):
        if ((joint[0].place - line[-1].place) / (piece[-1].place - piece[0].place)).real <= 0:
            return None
        if len(piece) == 3:
            middle = piece[1].place + offset * _right_of(piece, piece[1].place)[0]
            if not is_flat(line[-1].place, middle, joint[0].place):
                line.append(piece[1]._replace(place=middle))
        line += joint
    return line


def _right_of(piece: Knots, place: complex) -> tuple[complex, float]:
    """Return the direction to the right of a side at a place, and how far right the place is."""
    places = [knot.place for knot in piece]
    if len(piece) == 2:
        normal = 1j * _unit(places[1] - places[0])
        return normal, ((place - places[0]) / normal).real
    centre, sign = centre_of(*places), 1 if _sweep(*places) > 0 else -1
    return sign * _unit(centre - place), sign * (abs(places[0] - centre) - abs(place - centre))


def _joint(before: Knots, after: Knots, corner: Knot, offset: float) -> list[Knot]:
    first, second = (_right_of(piece, corner.place)[0] for piece in (before, after))
    bend = 1 + (first / second).real
    if bend < _SHARPEST_MITRE:
        return [Knot(corner.place + offset * normal, corner.h) for normal in (first, second)]
    place = corner.place + offset * (first + second) / bend
    for _ in range(4 if len(before) + len(after) > 4 else 0):  # Newton's steps, beside an arc
        (first, a), (second, b) = _right_of(before, place), _right_of(after, place)
        if abs(turn := cross(first, second)) > sqrt(FLATTEST_ARC):
            place += 1j * (first * (offset - b) - second * (offset - a)) / turn
    return [Knot(place, corner.h)]
