"""The cadastre's accuracy tests of numbered points, and their verdicts as findings."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..errors import KrovakError
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.places import Point
from ..rules.accuracy import AccuracyTest
from ..rules.applied import AppliedRules
from ..rules.decrees import Rules
from ..text import listed


def worst_error(applied: AppliedRules, points: Sequence[Point]) -> float:
    """Return m_xy of the worst of these points, and refuse a code that the rules do not have."""
    try:
        return max(
            applied.rules.error_of(point.quality or applied.default_code) for point in points
        )
    except KrovakError as fault:
        numbers = listed([point.number for point in points])
        raise KrovakError(tr("Point {number}: {fault}", number=numbers, fault=fault)) from None


def count_without_code(tested: Iterable[Sequence[Point]]) -> int:
    """Return how many of the tested points or pairs have a point whose code is not known."""
    return sum(not all(point.quality for point in points) for points in tested)


def tested_name(points: Sequence[Point]) -> str:
    """Return the number of a tested point, or those of a check distance's two ends."""
    return " – ".join(point.number for point in points)


def accuracy_findings(
    test: AccuracyTest, rules: Rules, tested: Sequence[Sequence[Point]]
) -> list[Finding]:
    """Return the verdict for the set, and a fault that names the values over their limit.

    `tested` has the point, or the pair of points, of each value.
    """
    if test.passed:
        findings = [Finding.passed(tr("The set passes the test of {rules}.", rules=rules.name))]
    else:
        findings = [Finding.fault(tr("The set fails the test of {rules}.", rules=rules.name))]
    if over := [tested[index] for index in np.flatnonzero(~test.ok).tolist()]:
        names = list(map(tested_name, over))
        text = tr("Values over the limit: {count} ({names}).", count=len(over), names=listed(names))
        middle = sum(point.place for point in over[0]) / len(over[0])
        subject = names[0] if len(over) == 1 else ""
        findings.append(Finding.fault(text, subject, Location(place=middle)))
    return findings
