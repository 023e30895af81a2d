"""Full point numbers (Ratiborský, Geodezie 20, sections 1.3.4 and 2.1).

12 digits are a group of 8 and the own number; 15 digits are the cadastral area (6), the survey
record (5) and the own number (4). A point of a triangulation sheet has 9ZZTT for its record.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..errors import KrovakError
from ..i18n import tr
from .register import without_decimals

_OF_SHEET = re.compile(r"(?:000)?0009([0-9]{4})([0-9]{3})([0-9])")
_LONG = re.compile(r"([0-9]{6})([0-9]{5})([0-9]{4})")
_OLD = re.compile(r"([0-9]{3})([0-8])([0-9]{4})([0-9]{4})")
_OF_RECORD = re.compile(r"([0-9]{5})([0-9]{4})")
_DASHED = re.compile(r"(?:([0-9]{6})-)?([0-9]{1,5})-([0-9]{1,4})")
_OWN = re.compile(r"([0-9]{1,4})(?:[.,]([1-9]))?")


@dataclass(frozen=True)
class PointNumber:
    """`kind` is "trigonometric", "densification", "associated", "control", "auxiliary" or
    "detail", or None where the number does not tell. `district` is the neighbouring district's
    digit of the 12-digit form."""

    own: str
    kind: str | None
    area: str | None = None
    record: int | None = None
    sheet: str | None = None
    district: int = 0


def in_digits(number: str) -> str:
    """Without spaces, dashes or a spreadsheet's decimals. A point of a triangulation sheet gets
    back the zeros that it has lost."""
    digits = without_decimals(number.replace(" ", ""))
    if found := _DASHED.fullmatch(digits):
        digits = f"{found[1] or ''}{found[2]:0>5}{found[3]:0>4}"
    return digits.zfill(12) if len(digits) == 9 and _OF_SHEET.fullmatch("000" + digits) else digits


def split(number: str) -> PointNumber | None:
    """None for a number that is not full, nor a record's with its own, nor a plain own number."""
    digits = in_digits(number)
    if found := _OF_SHEET.fullmatch(digits):
        own, associated = int(found[2]), int(found[3])
        kind = (
            "trigonometric" if 1 <= own <= 199 else "densification" if 201 <= own <= 499 else None
        )
        if associated:
            return PointNumber(f"{own}.{associated}", kind and "associated", sheet=found[1])
        return PointNumber(str(own), kind, sheet=found[1])
    if found := _LONG.fullmatch(digits):
        return _of_area(found[1], int(found[2]), int(found[3]), 0)
    if found := _OLD.fullmatch(digits):
        return _of_area(found[1], int(found[3]), int(found[4]), int(found[2]))
    if found := _OF_RECORD.fullmatch(digits):
        return _of_area(None, int(found[1]), int(found[2]), 0)
    if found := _OWN.fullmatch(digits):
        own = int(found[1])
        if found[2]:
            return PointNumber(f"{own}.{found[2]}", "associated")
        return PointNumber(str(own), "auxiliary" if own > 4000 else None)
    return None


def compose(
    own: str,
    *,
    area: str = "",
    record: int = 0,
    sheet: str = "",
    district: int = 0,
    digits: int = 15,
) -> str:
    """From a triangulation `sheet` (ZZTT), or from a cadastral `area` and a survey `record`."""
    found = _OWN.fullmatch(own)
    if found and sheet:
        number = f"0009{sheet}{int(found[1]):03}{found[2] or 0}".zfill(digits)
    elif found and not found[2]:
        group = f"{area:0>6}{record:05}" if digits == 15 else f"{area:0>3}{district}{record:04}"
        number = f"{group}{int(found[1]):04}"
    else:
        number = ""
    parts = (
        split(number) if len(number) == digits and digits in (12, 15) and (area or sheet) else None
    )
    if parts is None or (parts.sheet or "") != sheet:
        raise KrovakError(
            tr(
                "No number of {digits} digits can be made from the point {own} with this group. "
                "15 digits take an area of 6 and a record of 5, and 12 digits of 3 and 4.",
                digits=digits,
                own=own,
            )
        )
    return number


def completed(number: str, area: str, record: int, digits: int = 15) -> str:
    """The full form of a short number; any other stays. Seven or eight digits are nine that have
    lost their leading zeros."""
    short = in_digits(number)
    if not (area and short.isascii() and short.isdigit()):
        return number
    if 7 <= len(short) <= 9:
        short, record = short[-4:], int(short[:-4])
    return compose(short, area=area, record=record, digits=digits) if len(short) <= 4 else number


def _of_area(area: str | None, record: int, own: int, district: int) -> PointNumber:
    kind = (
        "auxiliary"
        if own > 4000
        else "detail"
        if record
        else "control"
        if 500 < own < 4000
        else None
    )
    return PointNumber(str(own), kind, area, record, None, district)
