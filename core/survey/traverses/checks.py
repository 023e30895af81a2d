"""What checks a traverse, and what its closures cannot show."""

from __future__ import annotations

from math import pi

from ...i18n import tr, tr_later
from ...plane.places import unit
from ..redundancy import Redundancy, by_two_points
from .book_traverse import BookTraverse

_OPEN = tr_later("Nothing checks an open traverse. Measure on to a known point: {names}")
_TURNED = tr_later(
    "Nothing checks the one orientation of the closed traverse {names}: an error in it turns the "
    "whole traverse. Measure to a second known point."
)
# The commonest blunders, and how many times the limit their effect must be to show for sure.
_SLIP_OF_A_SIDE, _SLIP_OF_AN_ANGLE, _SURE = 1.0, pi / 2, 1.25


def traverse_checks(found: BookTraverse) -> Redundancy:
    adjusted, start, end = found.adjusted, found.points[0], found.points[-1]
    name = f"{start.number} – … – {end.number}"
    repeats = sum(found.sides_twice + found.angles_twice)
    if adjusted.closure is None:
        return Redundancy(name, repeats, tr("repeated measures alone") if repeats else "", _OPEN)
    if not found.oriented:
        return Redundancy(name, repeats + 1, by_two_points(f"{start.number}, {end.number}"))
    has_angles = adjusted.angle_closure is not None
    closures = tr("the closures of angles and position") if has_angles else tr("position closure")
    known = {one.point.place for station in found.oriented for one in station.orientations}
    alarm = _TURNED if start == end and len(known) < 2 else ""
    return Redundancy(name, repeats + 2 + has_angles, closures, alarm)


def blind_spots(found: BookTraverse, limit: float) -> list[str]:
    """Of a traverse without an orientation, whose closure shows only what changes its chord:
    the sides and the angles where 1 m or 100 gon would leave it within `limit`."""
    if found.oriented or found.adjusted.closure is None:
        return []
    points = found.points
    start, end = points[0].place, points[-1].place
    chord, spots = end - start, []
    for first, second, twice in zip(points, points[1:], found.sides_twice):
        slip = _SLIP_OF_A_SIDE * (second.place - first.place) / abs(second.place - first.place)
        if not twice and _blunder_would_pass(chord, (chord + slip, chord - slip), limit):
            spots.append(
                tr("the side {first} – {second}", first=first.number, second=second.number)
            )
    for point, twice in zip(points[1:-1], found.angles_twice[1:]):
        turned = (
            point.place - start + (end - point.place) * unit(s * _SLIP_OF_AN_ANGLE) for s in (1, -1)
        )
        if not twice and _blunder_would_pass(chord, tuple(turned), limit):
            spots.append(tr("the angle at {number}", number=point.number))
    return spots


def _blunder_would_pass(chord: complex, slipped: tuple[complex, ...], limit: float) -> bool:
    return any(abs(abs(other) - abs(chord)) < _SURE * limit for other in slipped)
