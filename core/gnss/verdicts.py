"""The verdict on a point from its measurements. What a file does not record never passes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import combinations

import numpy as np

from ..arrays import floats
from ..i18n import tr, tr_later
from ..plane.means import spread
from ..points.determinations import DISTINCT_HEIGHTS
from ..rules.accuracy import judge_points
from ..rules.decrees import AT_THE_LIMIT
from .independence import HIGH_DOP, WIDE_WINDOW, WINDOW, Gap, gap_between, repeating_systems
from .limits import GnssLimits
from .measurement import SYSTEMS, Measurement, SolutionType

# Our own thresholds in metres, as no decree has them. Sound repeats differ by centimetres.
ODD = 0.1


class Verdict(Enum):
    """What the tests say of a point. The values are stored in the field `verdict`."""

    PASSED = tr_later("passed")
    UNKNOWN = tr_later("not known")
    SINGLE = tr_later("needs another check")
    FAILED = tr_later("failed")


@dataclass(frozen=True)
class Placed:
    """A measurement's result in a plane of metres, and its height."""

    measurement: Measurement
    place: complex
    h: float | None


@dataclass
class Reasons:
    """The sentences that explain a verdict. A remark does not change it."""

    faults: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


@dataclass
class Judgement:
    """The verdict on a point, and what it rests on.

    `used` are the indexes of the measurements whose plain mean is the result. The differences are
    the largest among those compared, and `gap` is that of the pair which decided, in hours. A point
    `in_doubt` has no fixed solution, or results that contradict each other.
    """

    verdict: Verdict
    reasons: list[str]
    used: list[int]
    in_doubt: bool = False
    difference: float | None = None
    height_difference: float | None = None
    gap: float | None = None
    has_no_height: bool = False


def judge(results: Sequence[Placed], limits: GnssLimits) -> Judgement:
    """Judge the results of one point. It passes if two sound ones are independent, and all that are
    used agree."""
    own = [_test_measurement(result.measurement, limits) for result in results]
    every = list(range(len(results)))
    sound = [i for i in every if not own[i].faults]
    fixed = [i for i in every if results[i].measurement.solution in (SolutionType.FIXED, None)]
    faults = [fault for reasons in own for fault in reasons.faults]
    judged = Judgement(Verdict.FAILED, faults, sound or fixed or every, in_doubt=not fixed)
    if len(results) == 1 and sound:
        judged.verdict = Verdict.SINGLE
        judged.reasons = [tr("It was measured once."), *own[0].unknown]
    elif len(sound) > 1:
        pairs = (_test_pair(results, own, i, j, limits) for i, j in combinations(sound, 2))
        best, gap = min(pairs, key=lambda pair: (bool(pair[0].faults), bool(pair[0].unknown)))
        if not best.faults:
            judged.verdict = Verdict.UNKNOWN if best.unknown else Verdict.PASSED
        judged.reasons += dict.fromkeys(best.faults + best.unknown + best.remarks)
        judged.gap = gap[0] if gap else None
    if len(judged.used) > 1:
        _compare(judged, [results[i] for i in judged.used], limits)
    return judged


def accurate_share(differences: Sequence[float], limits: GnssLimits) -> tuple[float, float] | None:
    """Return the share of points whose error is under m_xy, and the least share allowed.

    The decree sets none for a few points, and then this returns None.
    """
    if not differences:
        return None
    apart = floats(differences)
    test = judge_points(limits.rules, apart, 0 * apart, np.full(len(apart), limits.m_xy), False)
    return (test.typical_fraction, test.required_fraction) if test.required_fraction else None


def hours_text(hours: float) -> str:
    """Write a time span such as 1:04:25."""
    minutes, seconds = divmod(round(hours * 3600), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def _test_measurement(measurement: Measurement, limits: GnssLimits) -> Reasons:
    reasons = Reasons()
    if measurement.solution is None:
        reasons.unknown.append(tr("The solution is not recorded."))
    elif measurement.solution is not SolutionType.FIXED:
        reasons.faults.append(
            tr(
                "Line {line}: the solution is not fixed but {solution}.",
                line=measurement.line,
                solution=tr(measurement.solution.value),
            )
        )
    if limits.records and measurement.records is None:
        reasons.unknown.append(tr("The number of records is not recorded."))
    elif measurement.records is not None and measurement.records < limits.records:
        reasons.faults.append(
            tr(
                "Line {line}: too few records, {count} of {least}.",
                line=measurement.line,
                count=measurement.records,
                least=limits.records,
            )
        )
    if limits.own_dop and measurement.dop is None:
        reasons.unknown.append(tr("DOP is not recorded."))
    elif limits.own_dop and measurement.dop and measurement.dop > limits.own_dop:
        reasons.faults.append(
            tr(
                "Line {line}: DOP {dop:.2f} is over {limit:g}.",
                line=measurement.line,
                dop=measurement.dop,
                limit=limits.own_dop,
            )
        )
    return reasons


def _test_pair(
    results: Sequence[Placed], own: Sequence[Reasons], i: int, j: int, limits: GnssLimits
) -> tuple[Reasons, Gap | None]:
    reasons = Reasons(unknown=own[i].unknown + own[j].unknown)
    pair = results[i].measurement, results[j].measurement
    gap = gap_between(*pair)
    if gap is None:
        reasons.unknown.append(tr("The time is not recorded."))
    elif limits.own_gap is not None and gap[0] < limits.own_gap - AT_THE_LIMIT:
        reasons.faults.append(
            tr(
                "The gap {gap} is under {least}.",
                gap=hours_text(gap[0]),
                least=hours_text(limits.own_gap),
            )
        )
    elif limits.is_czech:
        _test_windows(reasons, pair, gap, limits)
    elif limits.own_gap is None:
        reasons.unknown.append(tr("No least gap is set."))
    return reasons, gap


def _test_windows(
    reasons: Reasons, pair: Sequence[Measurement], gap: Gap, limits: GnssLimits
) -> None:
    used = {system for measurement in pair for system in measurement.systems or limits.systems}
    systems = [system for system in SYSTEMS if system in used]
    dops = [measurement.dop for measurement in pair]
    gap_text = hours_text(gap[0])
    may_be_high = all(dop is None or dop > HIGH_DOP for dop in dops)
    doubt = max(measurement.time_doubt for measurement in pair) / 3600
    if repeating := repeating_systems(gap, systems, WINDOW):
        reasons.faults.append(
            tr("The gap {gap} is not over an hour (9.5).", gap=gap_text)
            if gap[0] <= WINDOW + AT_THE_LIMIT
            else tr(
                "After {gap}, the satellites of {systems} stand as before (9.5).",
                gap=gap_text,
                systems=", ".join(repeating),
            )
        )
    elif may_be_high and repeating_systems(gap, systems, WIDE_WINDOW):
        if None in dops:
            reasons.unknown.append(tr("DOP is not recorded."))
        else:
            reasons.faults.append(
                tr("Both have DOP over 7, for which the gap {gap} does not do (9.6).", gap=gap_text)
            )
    elif doubt and repeating_systems(
        gap, systems, (WIDE_WINDOW if may_be_high else WINDOW) + doubt
    ):
        reasons.unknown.append(tr("The times are too rough for a gap so near its limit."))
    elif None in dops:
        reasons.remarks.append(tr("DOP is not recorded, but cannot change this verdict."))


def _compare(judged: Judgement, results: Sequence[Placed], limits: GnssLimits) -> None:
    """Test the results against each other, and keep only the first if they disagree.

    Their mean would then be a place that nobody measured.
    """
    judged.difference = max(abs(a.place - b.place) for a, b in combinations(results, 2))
    heights = [result.h for result in results if result.h is not None]
    judged.height_difference = spread(heights) if heights[1:] else None
    faults = []
    if judged.difference > limits.position + AT_THE_LIMIT:
        faults.append(
            tr(
                "The positions differ by {metres:.3f} m, over {limit:.2f} m.",
                metres=judged.difference,
                limit=limits.position,
            )
        )
    elif judged.verdict is Verdict.FAILED and judged.difference > ODD:
        faults.append(
            tr(
                "The positions differ by {metres:.3f} m, so these may be two points.",
                metres=judged.difference,
            )
        )
    if limits.own_height and judged.height_difference is None:
        judged.reasons.append(tr("The heights are not known."))
        if judged.verdict is Verdict.PASSED:
            judged.verdict = Verdict.UNKNOWN
    elif limits.own_height and (judged.height_difference or 0) > limits.own_height + AT_THE_LIMIT:
        faults.append(
            tr(
                "The heights differ by {metres:.3f} m, over {limit:.2f} m.",
                metres=judged.height_difference,
                limit=limits.own_height,
            )
        )
    elif not (limits.own_height or faults) and (judged.height_difference or 0) > ODD:
        judged.has_no_height = (judged.height_difference or 0) > DISTINCT_HEIGHTS
        judged.reasons.append(
            tr("The heights differ by {metres:.3f} m.", metres=judged.height_difference)
        )
        if judged.has_no_height:
            judged.reasons.append(tr("The point gets no height."))
    if faults:
        alone = tr("The result is that of line {line} alone.", line=results[0].measurement.line)
        judged.reasons[:0] = [*faults, alone]
        judged.verdict = Verdict.FAILED
        judged.used = judged.used[:1]
        judged.in_doubt = True
