"""The forms that a plan's point numbers and its files' names take on the papers."""

from __future__ import annotations

from ...points.numbers import Numbering, split
from .corners import Corner
from .model import Plan


def short_number(corner: Corner, plan: Plan) -> str:
    """Return the own number of a point of this record, and of another with its record (17.23)."""
    number = corner.point.number
    key = plan.numbering.key(number)
    parts = split(number) or split(key)
    if not parts or parts.sheet:
        return number
    return parts.own if key == parts.own or not parts.record else f"{parts.record}-{parts.own}"


def unmistakable_number(number: str, numbering: Numbering) -> str:
    """Return the shortest way to type a point's number, such as 7 or 156-1272."""
    key, parts = numbering.key(number), split(number)
    if numbering.is_own(number) or not (parts and parts.record is not None):
        return key if key.isdecimal() and len(key) <= 4 else number
    forms = (parts.own, f"{parts.record}-{parts.own}", f"{parts.area}-{parts.record}-{parts.own}")
    return next((form for form in forms if numbering.key(form) == key), number)


def file_name(plan: Plan, part: str = "") -> str:
    """Return the file name of the plan, or of a part of its record (18.1), without an ending."""
    area, record = plan.numbering.area or "000000", plan.numbering.record or 0
    return f"{area}_ZPMZ_{record:05}_{part}" if part else f"{area}_GP_{record:05}"
