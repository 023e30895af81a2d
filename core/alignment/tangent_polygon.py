"""A curve at each inner corner of a tangent polygon, and what would fit where they overlap."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import tan

from ..errors import KrovakError
from ..i18n import tr
from ..plane.places import SAME_PLACE, Point, distance
from .curves import BARE, Curve, Lengths, between_tangents, round_down

_HALVINGS = 40


def along_polygon(
    corners: Sequence[Point], radii: Sequence[float], transitions: Sequence[Lengths]
) -> list[Curve]:
    """Return the curve at each inner corner.

    Curves that overlap are refused, with the largest radius or the longest transition that fits.
    """
    vertices = list(zip(corners, corners[1:], corners[2:], radii))
    room = [distance(a, b) for a, b in zip(corners, corners[1:])]
    bare = [between_tangents(*vertex) for vertex in vertices]
    if (side := _crowded_side(bare, room)) is not None:
        note = tr("That is without transitions.") if any(map(any, transitions)) else ""
        raise KrovakError(f"{_overlap(corners, bare, room, side)} {note}".strip())
    wanted = [replace(curve, lengths=lengths) for curve, lengths in zip(bare, transitions)]
    try:
        curves = [between_tangents(*at, lengths) for at, lengths in zip(vertices, transitions)]
        if (side := _crowded_side(curves, room)) is not None:
            raise KrovakError(_cause(corners[_longer_end(curves, side)]))
    except KrovakError as fault:
        if min(map(min, transitions)) < 0:
            raise
        remedy = tr(
            "The longest transition that fits all vertices is {length:.2f} m.",
            length=round_down(_longest_transition(wanted, room)),
        )
        raise KrovakError(f"{fault} {remedy}") from None
    return curves


def axis_length(corners: Sequence[Point], curves: Sequence[Curve]) -> float:
    """Return the length from the first corner to the last, along the straights and the curves."""
    sides = sum(distance(start, end) for start, end in zip(corners, corners[1:]))
    return sides - sum(
        (curve.tangent or 0) + (curve.end_tangent or 0) - curve.length for curve in curves
    )


def _tangents(curves: Sequence[Curve]) -> list[Lengths]:
    """Return the tangent lengths before and after each corner, with zeros at the two ends."""
    return [BARE, *((curve.tangent or 0.0, curve.end_tangent or 0.0) for curve in curves), BARE]


def _crowded_side(curves: Sequence[Curve], room: Sequence[float]) -> int | None:
    tangents = _tangents(curves)
    needed = (first[1] + second[0] for first, second in zip(tangents, tangents[1:]))
    return next((side for side, need in enumerate(needed) if need > room[side] + SAME_PLACE), None)


def _longer_end(curves: Sequence[Curve], side: int) -> int:
    """Return the corner whose tangent takes more of that side."""
    tangents = _tangents(curves)
    return side + (tangents[side + 1][0] > tangents[side][1])


def _longest_transition(wanted: Sequence[Curve], room: Sequence[float]) -> float:
    """Return the length to which the longer transitions must be cut for all curves to fit."""
    fits = 0.0
    too_long = max(min(max(c.lengths), 2 * c.radius * abs(c.turn)) for c in wanted)
    for _ in range(_HALVINGS):
        most = (fits + too_long) / 2
        cut = [
            replace(c, lengths=(min(c.lengths[0], most), min(c.lengths[1], most))) for c in wanted
        ]
        if min(curve.circle_length for curve in cut) >= 0 and _crowded_side(cut, room) is None:
            fits = most
        else:
            too_long = most
    return fits


def _cause(vertex: Point) -> str:
    return tr(
        "The curve at {vertex} overlaps its neighbour or runs past the end of the line.",
        vertex=vertex.number,
    )


def _overlap(corners: Sequence[Point], bare: list[Curve], room: list[float], side: int) -> str:
    at, tangents = _longer_end(bare, side), _tangents(bare)
    slopes = [0.0, *(tan(abs(curve.turn) / 2) for curve in bare), 0.0]
    if len({curve.radius for curve in bare}) == 1:
        largest = min(length / (slopes[i] + slopes[i + 1]) for i, length in enumerate(room))
        remedy = tr(
            "The largest radius that fits all vertices is {radius:.2f} m.",
            radius=round_down(largest),
        )
    else:
        free = min(room[at - 1] - tangents[at - 1][1], room[at] - tangents[at + 1][0])
        largest = round_down(free / slopes[at])
        remedy = tr("The largest radius that fits there is {radius:.2f} m.", radius=largest)
        remedy = (
            remedy if largest > 0 else tr("No radius fits there until its neighbour's is smaller.")
        )
    return f"{_cause(corners[at])} {remedy}"
