"""Where the elements of an axis do not meet smoothly."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

from ..i18n import tr
from ..plane.formatting import metres
from ..plane.places import signed
from ..units import GON
from .axis import Axis
from .elements import CLOTHOID, Element

# Coordinates rounded to millimetres stay under the first two. The third is Groma's.
LEAST_GAP, LEAST_KINK, LEAST_JUMP = 0.002, 0.01 * GON, 0.5


@dataclass(frozen=True)
class AxisFlaw:
    """A gap, a kink or a jump of radius at a chainage.

    An arc right after a straight or another arc is a jump of radius, but no fault.
    """

    chainage: float
    text: str
    is_fault: bool = True


def axis_flaws(axis: Axis) -> list[AxisFlaw]:
    """Return every gap, kink and jump of radius between two elements, in order along the axis."""
    elements = axis.elements.each()
    defects = []
    joints = zip(elements, elements[1:], axis.elements.ends.tolist(), axis.chainage[1:].tolist())
    for before, after, end, chainage in joints:
        gap = abs(after.start - end)
        kink = signed(after.heading - before.heading - before.turn)
        if gap > LEAST_GAP:
            defects.append(AxisFlaw(chainage, tr("A gap of {metres:.3f} m.", metres=gap)))
        if abs(kink) > LEAST_KINK:
            defects.append(AxisFlaw(chainage, tr("A kink of {angle:+.4f} gon.", angle=kink / GON)))
        if text := _jump(before, after):
            defects.append(AxisFlaw(chainage, text, CLOTHOID in (before.kind, after.kind)))
    return defects


def _radius(curvature: float) -> str:
    """Write the radius of a curvature, which is negative to the left."""
    return metres(1 / curvature) if curvature else "∞"


def _jump(before: Element, after: Element) -> str:
    first, second = (1 / k if k else inf for k in (before.end_curvature, after.curvature))
    if first == second or abs(first - second) <= LEAST_JUMP:
        return ""
    return tr(
        "A jump of radius from {first} to {second} m.",
        first=_radius(before.end_curvature),
        second=_radius(after.curvature),
    )
