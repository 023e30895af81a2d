"""Whether the areas and the lengths of a geometric plan are within the decree's limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...arrays import floats
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.places import distance
from ...rules.accuracy import judge_lengths
from ...rules.decrees import CZ_2013
from ...text import listed
from ..geometry.shapes import rounded_area
from ..parcels import BEST_CODE, location_of, worst_quality
from .model import CheckLength, Plan
from .task import TapedLength


def judge_plan(plan: Plan) -> list[Finding]:
    """Return a fault for each area over its limit, and say whether the totals agree.

    Such an area was not balanced. The surveyor must mend it, or ask the office to correct it.
    """
    findings = list(_faults(plan))
    if plan.difference:
        text = tr(
            "The new total differs from the old by {difference:+} m². The papers say why.",
            difference=plan.difference,
        )
        findings.append(Finding.warning(text))
    elif plan.old and not findings and all(old.parcel.registered for old in plan.old):
        findings.append(Finding.passed(tr("The old and the new total agree.")))
    return findings


def check_lengths(lengths: Sequence[TapedLength]) -> list[CheckLength]:
    """Give each measured length its limit, by the worse quality code of its ends (13.5)."""
    checks = []
    for _, start, end, measured in lengths:
        error = CZ_2013.error_of(worst_quality(p.quality or BEST_CODE for p in (start, end)))
        test = judge_lengths(CZ_2013, floats(distance(start, end)), floats(measured), floats(error))
        checks.append(CheckLength(start, end, measured, float(test.limit[0])))
    return checks


def _length_faults(plan: Plan) -> Iterator[Finding]:
    for length in plan.lengths:
        if not length.is_within:
            text = tr(
                "From {start} to {end}, {measured:.2f} m were measured, and the coordinates give "
                "{computed:.2f} m. The limit of the difference is {limit:.2f} m.",
                start=length.start.number,
                end=length.end.number,
                measured=length.measured,
                computed=length.computed,
                limit=length.limit,
            )
            yield Finding.fault(text, location=Location(place=length.start.place))


def _faults(plan: Plan) -> Iterator[Finding]:
    for new in plan.new:
        if new.obstacle:
            number = new.parcel.number
            yield Finding.fault(f"{number}: {new.obstacle}", number, location_of(new.parcel.shape))
    for group in plan.groups:
        can_share = any(not (part.balanced.is_fixed or part.is_whole) for part in group.parts)
        if group.closure.is_over or (group.closure.left and can_share):
            numbers = [old.parcel.number for old in group.old]
            yield Finding.fault(
                f"{listed(numbers)}: {group.closure.obstacle}",
                numbers[0] if len(numbers) == 1 else "",
                location_of(group.old[0].parcel.shape),
            )
    yield from _length_faults(plan)
    for part in (part for new in plan.new if not new.is_only_refined for part in new.parts):
        if part.is_whole and part.old.is_over:
            text = tr(
                "Parcel {name} has {registered} m² in the register and {computed} m² in the map, "
                "which is over the limit. Check its area.",
                name=part.old.parcel.number,
                registered=part.old.area,
                computed=rounded_area(part.edges),
            )
            yield Finding.fault(text, part.old.parcel.number, location_of(part.shape))
