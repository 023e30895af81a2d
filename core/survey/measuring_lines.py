"""Taped methods: the orthogonal one and construction measures (Geodezie 20, 2.5 and 2.6.1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import mul

from ..errors import KrovakError
from ..i18n import tr, tr_later
from ..plane.intersections import similarity
from ..plane.places import Point, bearing, distance, unit
from ..rules import checks
from ..rules.checks import USUAL_LIMITS, Check, FieldLimits
from ..text import listed
from .redundancy import Redundancy, by_two_points

_NOT_TAPED = tr_later("The line {names} was not taped to its end, so nothing checks it.")


@dataclass(frozen=True)
class TapedFigure:
    """The points of a taped method with their checks. `origin` and `factor` take the measures,
    along + i across, into the plane."""

    points: list[Point]
    checks: list[Check]
    origin: complex
    factor: complex
    redundancy: list[Redundancy]


def orthogonal(
    given: Sequence[tuple[Point, complex]],
    new: Sequence[tuple[str, complex]],
    scale: float,
    limits: FieldLimits = USUAL_LIMITS,
) -> TapedFigure:
    """Compute points on a fixed or a free measuring line, which is stretched to fit the given
    points.

    Each measure is chainage + i offset. Two given points that both have 0, 0 stand for a line that
    was not taped to its end.
    """
    if len(given) < 2:
        raise KrovakError(
            tr("A line needs two known points, and these lines name {count}.", count=len(given))
        )
    first, start = given[0]
    found = []
    length = max(distance(first, point) for point, _ in given)
    name, numbers = f"{first.number} – {given[1][0].number}", [point.number for point, _ in given]
    if len(given) == 2 and start == given[1][1] == 0:
        of_line = Redundancy(name, 0, alarm=_NOT_TAPED)
        origin, factor = first.place, scale * unit(bearing(first, given[1][0]))
    else:
        checked_by = tr("the measures to {points}", points=listed(numbers, 8))
        if len(given) == 2:
            checked_by = by_two_points(listed(numbers))
        of_line = Redundancy(name, 2 * len(given) - 3, checked_by)
        origin, factor = similarity(
            [local for _, local in given], [point.place for point, _ in given]
        )
        for point, local in given[1:]:
            subject = tr("Line {first} – {second}: length", first=first.number, second=point.number)
            bearing(first, point)  # refuses two at one place
            true = distance(first, point)
            found.append(Check(subject, true - scale * abs(local - start), limits.distance(true)))
        for point, local in given if len(given) > 2 else ():
            subject = tr("Point {number}: residual", number=point.number)
            found.append(
                Check(subject, abs(origin + factor * local - point.place), limits.distance(length))
            )
    offsets = (
        checks.offset_check(number, local.imag, checks.ORTHOGONAL_OFFSET_SHARE * length)
        for number, local in new
    )
    found += [check for check in offsets if check.value]
    found += _extensions([local for _, local in given], new, length / scale)
    points = [Point.at(number, origin + factor * local) for number, local in new]
    taped = Redundancy(tr("Points taped once ({count})", count=len(new)), 0)
    return TapedFigure(points, found, origin, factor, [of_line, taped])


def _extensions(
    given: Sequence[complex], new: Sequence[tuple[str, complex]], length: float
) -> list[Check]:
    """Check the points beyond the line's ends, which are the outermost feet of the given points."""
    feet = [local.real for local in given] if any(given) else [0.0, length]
    first, last = min(feet), max(feet)
    return [
        checks.extension_check(number, beyond, max(length, last - first))
        for number, local in new
        if (beyond := max(first - local.real, local.real - last)) > 0
    ]


def construction(
    first: Point, last: Point, corners: Sequence[str], measures: Sequence[float], scale: float
) -> TapedFigure:
    """Compute the corners of walls at right angles, from `first` through `corners` to `last`.

    A measure is negative where it turns to the left of the one before.
    """
    if not corners or 0 in measures or measures[0] < 0:
        raise KrovakError(
            tr(
                "Construction measures need a new corner, no measure of 0, and a positive first "
                "one."
            )
        )
    headings = accumulate(
        (1j if measure > 0 else -1j for measure in measures[1:]), mul, initial=1 + 0j
    )
    local = list(accumulate(heading * abs(measure) for heading, measure in zip(headings, measures)))
    bearing(first, last)  # refuses two at one place
    origin, factor = similarity([0j, local[-1]], [first.place, last.place])
    limit = checks.FOURTH_CORNER_CLOSURE if len(corners) == 1 else checks.CONSTRUCTION_CLOSURE
    subject = tr("Line {first} – {second}: length", first=first.number, second=last.number)
    closure = Check(subject, distance(first, last) - scale * abs(local[-1]), limit)
    return TapedFigure(
        [Point.at(n, origin + factor * z) for n, z in zip(corners, local)],
        [closure],
        origin,
        factor,
        [Redundancy(listed(list(corners), 8), 1, by_two_points(f"{first.number}, {last.number}"))],
    )
