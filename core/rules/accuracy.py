"""The cadastre's accuracy tests of coordinates and of lengths."""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt

import numpy as np

from ..arrays import Flags, Floats
from .decrees import AT_THE_LIMIT, Rules, Share


@dataclass(frozen=True)
class AccuracyTest:
    """The errors of a set of values against their limits. `sample` is s_xy with its limit, where
    the decree lets that decide."""

    error: Floats
    limit: Floats
    share: Share | None
    sample: tuple[float, float] | None = None

    @property
    def typical(self) -> Floats:
        """The typical error of each value, which is half its limit."""
        return self.limit / 2

    @property
    def ok(self) -> Flags:
        """Whether each value is within its limit."""
        return self.error <= self.limit + AT_THE_LIMIT

    @property
    def typical_fraction(self) -> float:
        """The fraction of the values that are within their typical error."""
        margin = -AT_THE_LIMIT if self.share and self.share.strict else AT_THE_LIMIT
        return float(np.mean(self.error <= self.typical + margin))

    @property
    def required_fraction(self) -> float | None:
        """The least such fraction that the decree accepts, or None if the set is too small to have
        one."""
        return self.share.fraction if self.share and len(self.error) > self.share.above else None

    @property
    def passed(self) -> bool:
        """Whether the set as a whole meets the decree."""
        if self.sample and self.sample[0] <= self.sample[1] + AT_THE_LIMIT:
            return True
        return bool(self.ok.all()) and self.typical_fraction >= (self.required_fraction or 0)


def judge_points(
    rules: Rules, dy: Floats, dx: Floats, m_xy: Floats, existing: bool
) -> AccuracyTest:
    """Test the differences of two determinations of the same points. `existing` says that one of
    them is on record."""
    test, difference = rules.points, np.hypot(dy, dx)
    limit = np.full(len(dy), test.limits[existing]) if test.limits else 2 * m_xy
    allowed = [metres for least, metres in test.sample_limits if len(dy) >= least]
    sample = sqrt(np.mean(difference**2) / (2 if existing else 4))
    error = difference * (test.existing if existing else test.equal)
    return AccuracyTest(error, limit, test.share, (sample, allowed[-1]) if allowed else None)


def position_limit(rules: Rules, code: int, existing: bool) -> float:
    """Return the difference in position at which the test of a single point fails."""
    ones = np.ones(1)
    test = judge_points(rules, ones, 0 * ones, ones * rules.error_of(code), existing)
    return float(test.limit[0] / test.error[0])


def judge_lengths(rules: Rules, computed: Floats, measured: Floats, m_xy: Floats) -> AccuracyTest:
    """Test measured lengths against those from coordinates, whose standard error is `m_xy`."""
    length = np.maximum(computed, measured)
    typical = (rules.lengths.factor or sqrt(2) * m_xy) * (length + 12) / (length + 20)
    return AccuracyTest(np.abs(computed - measured), 2 * typical, rules.lengths.share)
