"""The limits of field work, and a value set against one."""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt

from ..i18n import tr, tr_later
from .plane import GON
from .rules import AT_THE_LIMIT

DECREE = tr_later("decree 31/1995 Sb., annex 10.2")
INTERSECTION_ANGLES = (30 * GON, 170 * GON)
LONGEST_RAY, LONGEST_OFFSET = 1000.0, 30.0
POLAR_OFFSET_SHARE, ORTHOGONAL_OFFSET_SHARE = 0.5, 0.75
LONGEST_TRAVERSE, LONGEST_OPEN_TRAVERSE, MOST_OPEN_BENDS = 2000.0, 250.0, 2

# As Groma's protocols have them, and Ratiborský, Geodezie 20, sections 2.5 and 2.6.1.
ORIENTATION_RESIDUAL = 0.08 * GON
CONSTRUCTION_CLOSURE, FOURTH_CORNER_CLOSURE = 0.3, 0.1


def distance_limit(length: float) -> float:
    return 0.012 * sqrt(length) + 0.10


@dataclass(frozen=True)
class Check:
    """`value` and `limit` are radians if `is_angle`. With `least`, the value must reach it too."""

    subject: str
    value: float
    limit: float
    is_angle: bool = False
    least: float = 0.0

    @property
    def ok(self) -> bool:
        return self.least - AT_THE_LIMIT <= abs(self.value) <= self.limit + AT_THE_LIMIT


def intersection_check(number: str, angle: float) -> Check:
    least, most = INTERSECTION_ANGLES
    return Check(tr("Point {number}: intersection angle", number=number), angle, most, True, least)


def offset_check(number: str, offset: float, most: float) -> Check:
    return Check(tr("Point {number}: offset", number=number), offset, min(most, LONGEST_OFFSET))
