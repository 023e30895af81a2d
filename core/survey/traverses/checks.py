"""What checks a traverse, and what its closures cannot show."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import pi, sqrt

from ...findings import Finding
from ...i18n import tr, tr_later
from ...plane.places import unit
from ...rules import checks
from ...rules.checks import Check
from ...rules.decrees import Rules
from ...text import listed
from ...units import GON
from ..redundancy import Redundancy, by_two_points
from .book_traverse import BookTraverse

_OPEN = tr_later("Nothing checks an open traverse. Measure on to a known point: {names}")
_TURNED = tr_later(
    "Nothing checks the one orientation of the closed traverse {names}: an error in it turns the "
    "whole traverse. Measure to a second known point."
)
# The commonest blunders, and how many times the limit their effect must be to show for sure.
_SLIP_OF_A_SIDE, _SLIP_OF_AN_ANGLE, _SURE = 1.0, pi / 2, 1.25


@dataclass(frozen=True)
class TraverseLimits:
    """The user's limits of the closures: `angle_gon` √(n + 3) for n angles, and `per_root` √Σs +
    `constant` metres for the position and the height."""

    angle_gon: float
    per_root: float
    constant: float

    def position(self, traverse: BookTraverse) -> float:
        """Return the limit of this traverse's closures of position and height, in metres."""
        return self.per_root * sqrt(sum(traverse.lengths)) + self.constant


def closure_checks(traverse: BookTraverse, limits: TraverseLimits) -> list[Check]:
    """Return the checks of the closures that the traverse has, and that of its length."""
    adjusted, limit, found = traverse.adjusted, limits.position(traverse), []
    if adjusted.angle_closure is not None:
        most = limits.angle_gon * sqrt(adjusted.angle_count + 3) * GON
        found.append(Check(tr("Traverse: angular closure"), adjusted.angle_closure, most, True))
    if adjusted.closure is not None:
        found.append(Check(tr("Traverse: position closure"), abs(adjusted.closure), limit))
    if traverse.height_closure is not None:
        found.append(Check(tr("Traverse: height closure"), traverse.height_closure, limit))
    longest = checks.LONGEST_OPEN_TRAVERSE if adjusted.closure is None else checks.LONGEST_TRAVERSE
    return [*found, Check(tr("Traverse: length"), sum(traverse.lengths), longest, is_of_shape=True)]


def traverse_findings(
    traverse: BookTraverse, limits: TraverseLimits, rules: Rules
) -> Iterator[Finding]:
    """Tell where a blunder would not show, and that an open traverse has too many bends."""
    if spots := _blind_spots(traverse, limits.position(traverse)):
        yield Finding.warning(
            tr(
                "Without an orientation, the closure does not check {parts}: a blunder there would "
                "not show. Measure them twice, or orient an end.",
                parts=listed(spots),
            )
        )
    if traverse.adjusted.closure is not None or len(traverse.lengths) - 1 <= checks.MOST_OPEN_BENDS:
        return
    if rules.is_czech:
        yield Finding.fault(
            tr("An open traverse may have two bends at most ({decree}).", decree=tr(checks.DECREE))
        )
    else:
        yield Finding.warning(
            tr(
                "The open traverse has more than two bends. That is this program's own guard and "
                "no legal limit, but an error grows with each bend."
            )
        )


def traverse_checks(traverse: BookTraverse) -> Redundancy:
    """Return the checks that the traverse has, and a warning if it has none."""
    adjusted, start, end = traverse.adjusted, traverse.points[0], traverse.points[-1]
    name = f"{start.number} – … – {end.number}"
    repeats = sum(traverse.sides_twice + traverse.angles_twice)
    if adjusted.closure is None:
        return Redundancy(name, repeats, tr("repeated measures alone") if repeats else "", _OPEN)
    if not traverse.oriented:
        return Redundancy(name, repeats + 1, by_two_points(f"{start.number}, {end.number}"))
    has_angles = adjusted.angle_closure is not None
    closures = tr("the closures of angles and position") if has_angles else tr("position closure")
    known = {used.point.place for station in traverse.oriented for used in station.orientations}
    warning = _TURNED if start == end and len(known) < 2 else ""
    return Redundancy(name, repeats + 2 + has_angles, closures, warning)


def _blind_spots(traverse: BookTraverse, limit: float) -> list[str]:
    """Name the sides and the angles where a blunder of 1 m or 100 gon would leave the closure
    within `limit`. Only a traverse without an orientation has such: its closure shows just what
    changes its chord."""
    if traverse.oriented or traverse.adjusted.closure is None:
        return []
    points = traverse.points
    start, end = points[0].place, points[-1].place
    chord, spots = end - start, []
    for first, second, twice in zip(points, points[1:], traverse.sides_twice):
        slip = _SLIP_OF_A_SIDE * (second.place - first.place) / abs(second.place - first.place)
        if not twice and _blunder_would_pass(chord, (chord + slip, chord - slip), limit):
            spots.append(
                tr("the side {first} – {second}", first=first.number, second=second.number)
            )
    for point, twice in zip(points[1:-1], traverse.angles_twice[1:]):
        turned = (
            point.place - start + (end - point.place) * unit(s * _SLIP_OF_AN_ANGLE) for s in (1, -1)
        )
        if not twice and _blunder_would_pass(chord, tuple(turned), limit):
            spots.append(tr("the angle at {number}", number=point.number))
    return spots


def _blunder_would_pass(chord: complex, slipped: tuple[complex, ...], limit: float) -> bool:
    return any(abs(abs(other) - abs(chord)) < _SURE * limit for other in slipped)
