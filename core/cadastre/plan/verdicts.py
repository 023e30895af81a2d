"""Whether the areas of a geometric plan are within the decree's limits."""

from __future__ import annotations

from collections.abc import Iterator

from ...findings import Finding
from ...i18n import tr
from ...text import listed
from ..geometry.shapes import rounded_area
from ..parcels import location_of
from .model import Plan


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
    elif not findings and all(old.parcel.registered for old in plan.old):
        findings.append(Finding.passed(tr("The old and the new total agree.")))
    return findings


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
    for part in plan.parts:
        if part.is_whole and part.old.is_over:
            text = tr(
                "Parcel {name} has {registered} m² in the register and {computed} m² in the map, "
                "which is over the limit. Check its area.",
                name=part.old.parcel.number,
                registered=part.old.area,
                computed=rounded_area(part.edges),
            )
            yield Finding.fault(text, part.old.parcel.number, location_of(part.shape))
