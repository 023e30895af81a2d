"""What a point measured by GNSS must meet: the decrees' limits, and the user's own."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ..rules.accuracy import position_limit
from ..rules.decrees import CZ_2013, USUAL_CODE, Rules
from .measurement import SYSTEMS

CZECH_RECORDS = 5  # decree 31/1995 Sb., annex point 9.2
CONTROL_ERROR = 0.06  # m_xy of a control point; decree 357/2013 Sb., annex point 12.9


@dataclass(frozen=True)
class GnssLimits:
    """`systems` serve where a file names none. The `own` values are the user's: they can tighten
    the Czech rules, and stand in for the Slovak ones, which are not known."""

    rules: Rules
    is_control: bool = False
    systems: tuple[str, ...] = SYSTEMS
    own_gap: float | None = None  # hours
    own_dop: float | None = None
    own_records: int | None = None
    own_position: float | None = None
    own_height: float | None = None

    @property
    def is_czech(self) -> bool:
        return self.rules is CZ_2013

    @property
    def m_xy(self) -> float:
        is_stricter = self.is_czech and self.is_control
        return CONTROL_ERROR if is_stricter else self.rules.error_of(USUAL_CODE)

    @cached_property
    def position(self) -> float:
        """The largest distance between two results."""
        rules = replace(self.rules, m_xy={USUAL_CODE: self.m_xy})
        legal = position_limit(rules, USUAL_CODE, existing=False)
        if self.own_position is None:
            return legal
        return min(legal, self.own_position) if self.is_czech else self.own_position

    @property
    def records(self) -> int:
        return max(self.own_records or 0, CZECH_RECORDS if self.is_czech else 0)
