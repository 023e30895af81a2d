"""The rules that apply to one piece of work, and the comparison of a point's determinations.

Nothing in `core` has a decree as its default. The caller passes these down.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..findings import Finding
from ..i18n import decimal, tr
from ..plane.means import spread
from ..plane.places import SAME_PLACE, Point
from ..points.determinations import Determinations
from ..points.register import PointRegister
from ..text import listed
from .accuracy import position_limit
from .decrees import AT_THE_LIMIT, Rules


@dataclass(frozen=True)
class Comparison:
    """How far the determinations of one point disagree, and the limit of that.

    Of two, `shift` and `rise` lead from the first to the second. Of more, `shift` is that of the
    one furthest from the mean of the others, and `rise` is the spread of the heights.
    """

    shift: complex
    rise: float | None
    limit: float

    @property
    def apart(self) -> float:
        """The difference in position."""
        return abs(self.shift)

    @property
    def worst(self) -> float:
        """The larger of the differences in position and in height."""
        return max(self.apart, abs(self.rise or 0))

    @property
    def is_within_limit(self) -> bool:
        """Whether both differences are within the limit of the position."""
        return self.worst <= self.limit + AT_THE_LIMIT


class AppliedRules:
    """A decree, and the quality code that a point has if it states none of the decree's."""

    def __init__(self, rules: Rules, default_code: int) -> None:
        self.rules, self.default_code = rules, default_code
        self._limits: dict[tuple[int, bool], float] = {}

    @property
    def allowed_error(self) -> float:
        """The standard error m_xy that the decree allows a new point."""
        return self.rules.error_of(self.default_code)

    def code_warnings(self) -> list[Finding]:
        """Warn if new points would get a code that the decree does not accept of a new survey."""
        most = self.rules.new_point_error
        if most is None or self.allowed_error <= most:
            return []
        text = tr(
            "New points will get the quality code {code}, of {error:g} m. By {rules}, § 59, a "
            "newly surveyed point of the cadastre must be within {most:g} m, which the codes "
            "{codes} state. For such work, choose one of them in the job's details.",
            code=self.default_code,
            error=self.allowed_error,
            rules=self.rules.name,
            most=most,
            codes=listed([str(code) for code, error in self.rules.m_xy.items() if error <= most]),
        )
        return [Finding.warning(text)]

    def compare(self, points: Sequence[Point], existing: bool) -> Comparison:
        """Compare two or more determinations of a point.

        With `existing`, the first one is on record, and its code sets the limit. Otherwise they
        are equal, and the best of their codes sets it.
        """
        heights = [point.h for point in points if point.h is not None]
        if len(points) == 2:
            shift = points[1].place - points[0].place
            rise = heights[1] - heights[0] if len(heights) == 2 else None
        else:
            shift = Determinations(list(points)).worst_difference()
            rise = spread(heights) if len(heights) > 1 else None
        code = self.best_code(points[:1] if existing else points) or self.default_code
        if (code, existing) not in self._limits:
            self._limits[code, existing] = position_limit(self.rules, code, existing)
        return Comparison(shift, rise, self._limits[code, existing])

    def best_code(self, points: Sequence[Point]) -> int | None:
        """Return the most accurate of the decree's codes that these points have."""
        codes = (point.quality for point in points if point.quality in self.rules.m_xy)
        return min(filter(None, codes), key=self.rules.error_of, default=None)


def with_means(
    register: PointRegister, applied: AppliedRules
) -> tuple[PointRegister, list[Finding]]:
    """Average the known points that stand more than once, as a rover's two measurements do.

    Those that fail the test of equal determinations stay as they are, and cannot be used.
    """
    points, averaged = [], []
    for same in register.by_number():
        found = applied.compare(same, existing=False) if len(same) > 1 else None
        if found and found.is_within_limit and found.worst > SAME_PLACE:
            quality = applied.best_code(same) or same[0].quality
            points.append(replace(Determinations(same).mean(), quality=quality))
            test = f"{decimal(found.worst, '.3f')} ≤ {decimal(found.limit, '.2f')} m"
            averaged.append(f"{same[0].number} ({test})")
        else:
            points += same
    if not averaged:
        return register, []
    text = tr(
        "Points that stand more than once in {layer} were tested by {rules} and averaged: "
        "{numbers}",
        layer=register.origin,
        rules=applied.rules.name,
        numbers=listed(averaged, 200),
    )
    return register.with_points(points), [Finding.warning(text)]
