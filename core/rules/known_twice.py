"""Known points that a list gives more than once, as a rover does with its two measurements."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..plane.places import SAME_PLACE, Point
from ..points.determinations import Determinations
from ..points.register import PointRegister
from .accuracy import position_limit
from .decrees import AT_THE_LIMIT, Rules


@dataclass(frozen=True)
class Averaged:
    """`apart` is the larger of the differences in position and in height."""

    point: Point
    apart: float
    limit: float


def averaged(
    register: PointRegister, rules: Rules, default_code: int
) -> tuple[PointRegister, list[Averaged]]:
    """Tested as equal determinations. Those that fail stay as they are, and cannot be used."""
    by_number: dict[str, list[Point]] = {}
    for point in register.points:
        by_number.setdefault(point.number, []).append(point)
    points, means = [], []
    for same in by_number.values():
        mean = _mean(same, rules, default_code) if len(same) > 1 else None
        if mean and mean.apart > SAME_PLACE:
            points.append(mean.point)
            means.append(mean)
        else:
            points += same
    return PointRegister(points, register.origin), means


def _mean(same: list[Point], rules: Rules, default_code: int) -> Averaged | None:
    group, heights = Determinations(same), [point.h for point in same if point.h is not None]
    apart = max(abs(group.worst_difference()), max(heights, default=0) - min(heights, default=0))
    codes = [point.quality for point in same if point.quality in rules.m_xy]
    code = min(codes, key=lambda code: rules.error_of(code or 0), default=None)
    limit = position_limit(rules, code or default_code, existing=False)
    if apart > limit + AT_THE_LIMIT:
        return None
    return Averaged(replace(group.mean(), quality=code or same[0].quality), apart, limit)
