"""What a point measured by GNSS must meet: the decrees' limits, and the user's own."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ..rules.accuracy import position_limit
from ..rules.decrees import CZ_2002, CZ_2013, USUAL_CODE, Rules
from .measurement import SYSTEMS

CZECH_RECORDS = 5  # decree 31/1995 Sb., annex point 9.2
CONTROL_ERROR = 0.06  # m_xy of a control point; decree 357/2013 Sb., annex point 12.9


def rules_for_gnss(rules: Rules) -> Rules:
    """Return the rules that judge GNSS. The Czech ones of 2002 know none, so the present serve."""
    return CZ_2013 if rules is CZ_2002 else rules


@dataclass(frozen=True)
class GnssLimits:
    """The limits of one survey. `systems` serve where a file names none.

    The `own` values are the user's. They can tighten the Czech rules, and stand in for the Slovak
    ones, which are not known.
    """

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
        """Whether the Czech tests of independence and of the number of records apply."""
        return self.rules is CZ_2013

    @property
    def m_xy(self) -> float:
        """The standard error that the decree allows this kind of point, in metres."""
        is_stricter = self.is_czech and self.is_control
        return CONTROL_ERROR if is_stricter else self.rules.error_of(USUAL_CODE)

    @cached_property
    def position(self) -> float:
        """The largest distance between two results of a point, in metres."""
        rules = replace(self.rules, m_xy={USUAL_CODE: self.m_xy})
        legal = position_limit(rules, USUAL_CODE, existing=False)
        if self.own_position is None:
            return legal
        return min(legal, self.own_position) if self.is_czech else self.own_position

    @property
    def records(self) -> int:
        """The fewest records that a measurement may have, or 0 if nothing limits them."""
        return max(self.own_records or 0, CZECH_RECORDS if self.is_czech else 0)
