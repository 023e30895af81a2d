"""What a point number means: its forms, its parts, and when two spellings are one point.

The forms follow Ratiborský, Geodezie 20, sections 1.3.4 and 2.1. 15 digits are the cadastral area
(6), the survey record (5) and the own number (4). Nine digits leave the area out, and dashes may
stand between the parts in place of their leading zeros. The old 12 digits are a group of 8 and the
own number. A point of a triangulation sheet has 9ZZTT for its record.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ..errors import KrovakError
from ..i18n import tr
from ..text import tidy

LAST_DETAIL_POINT = 3999  # decree 357/2013 Sb., annex point 16.5
FIRST_AUXILIARY_POINT = 4001
FIRST_CONTROL_POINT = 501  # below it, own numbers repeat from one survey record to the next

_OF_SHEET = re.compile(r"(?:000)?0009([0-9]{4})([0-9]{3})([0-9])")
_OF_SHORT_SHEET = re.compile("9[0-9]{8}").fullmatch  # it has lost its three zeros
_LONG = re.compile(r"([0-9]{6})([0-9]{5})([0-9]{4})")
_OLD = re.compile(r"([0-9]{3})([0-8])([0-9]{4})([0-9]{4})")
_OF_RECORD = re.compile(r"([0-9]{5})([0-9]{4})")
_DASHED = re.compile(r"(?:([0-9]{6})-)?([0-9]{1,5})-([0-9]{1,4})")
_OWN = re.compile(r"([0-9]{1,4})(?:[.,]([1-9]))?")
_SPACED = re.compile(r"[0-9]{1,3}(?: [0-9]{3})+|(?:[0-9]{6} )?[0-9]{5} [0-9]{4}")
_WHOLE = re.compile("([0-9]+)[.,]0+")


@dataclass(frozen=True)
class PointNumber:
    """The parts of a point number.

    `kind` is "trigonometric", "densification", "associated", "control", "auxiliary" or "detail",
    or None where the number does not tell. `district` is the neighbouring district's digit of the
    12-digit form.
    """

    own: str
    kind: str | None
    area: str | None = None
    record: int | None = None
    sheet: str | None = None
    district: int = 0


def without_decimals(number: str) -> str:
    """Undo a spreadsheet's 4001.0. No associated point has the number .0."""
    found = _WHOLE.fullmatch(number)
    return found[1] if found else number


def in_digits(number: str) -> str:
    """Return a number without dashes, groups of digits or a spreadsheet's decimals.

    A point of a triangulation sheet gets back the zeros that it has lost. A name stays as it is.
    """
    if number.isdigit():
        digits = number
    elif found := _DASHED.fullmatch(number):
        area, record, own = found.groups("")
        digits = area + record.zfill(5) + own.zfill(4)
    else:
        digits = number.replace(" ", "") if _SPACED.fullmatch(number) else without_decimals(number)
    return digits.zfill(12) if len(digits) == 9 and _OF_SHORT_SHEET(digits) else digits


def number_key(number: str) -> str:
    """Return what all spellings of a number share, where no survey record is known.

    Instruments and spreadsheets drop leading zeros, so 0004001 is 4001, and 46-358 is 000460358.
    """
    if not number.isdigit():
        if found := _DASHED.fullmatch(number):  # as `in_digits` has it, in half the time
            area, record, own = found.groups()
            start = area + record.zfill(5) if area else record
            return (start + own.zfill(4)).lstrip("0") or "0"
        if not number[:1].isdigit() or not (digits := in_digits(number)).isdigit():
            return number
        number = digits
    return number.lstrip("0") or "0"


def split(number: str) -> PointNumber | None:
    """Return the parts of a full, a nine-digit, a dashed or an own number, and None for a name."""
    digits = in_digits(number.replace(" ", ""))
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
        return PointNumber(str(own), "auxiliary" if own >= FIRST_AUXILIARY_POINT else None)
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
    """Build a full number from a triangulation `sheet` (ZZTT), or from a cadastral `area` and a
    survey `record`."""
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
    """Return the full form of a short number, and any other as it is. Seven or eight digits are
    nine that have lost their leading zeros."""
    short = in_digits(number.replace(" ", ""))
    if not (area and short.isascii() and short.isdigit()):
        return number
    if 7 <= len(short) <= 9:
        short, record = short[-4:], int(short[:-4])
    return compose(short, area=area, record=record, digits=digits) if len(short) <= 4 else number


def typed_numbers(text: str) -> list[str]:
    """Return the numbers of a typed list, which spaces, commas or semicolons part."""
    return re.findall(r"[^\s,;]+", tidy(text))


def is_auxiliary(number: str) -> bool:
    """Return whether the number is that of an auxiliary point, which are numbered from 4001."""
    parts = split(number)
    return bool(parts and parts.kind == "auxiliary")


def short_forms(number: str) -> set[str]:
    """Return the keys by which a field book may call a known point that has a long number.

    A control point goes by its own number. A book may also leave out the cadastral area of 15
    digits, or the fourth of 12 digits, which is 0 within the district.
    """
    parts, digits, forms = split(number), in_digits(number), set[str]()
    if parts is None:
        return forms
    if parts.area and int(parts.own) >= FIRST_CONTROL_POINT:
        forms.add(parts.own)
    if parts.record and len(digits) in (9, 15):
        forms.add(number_key(digits[-9:]))
    if len(digits) == 12 and digits[3] == "0":
        forms.add(number_key(digits[:3] + digits[4:]))
    return forms


@dataclass(frozen=True)
class Numbering:
    """The cadastral area and the survey record in which short numbers are meant.

    In the area 610372 and the record 247, the numbers 15, 247-15, 002470015 and 610372002470015
    are one point. Either may be unknown, and then fewer spellings meet.

    The full form is Czech. Without `has_full_form`, it is still understood, but never built.
    """

    area: str = ""
    record: int | None = None
    has_full_form: bool = True

    @classmethod
    def of(cls, cadastral_area: str, record: str, has_full_form: bool = True) -> Numbering:
        """Read texts such as “Pastviny (610372)” and “247-01/2012”."""
        area = re.search(r"(?<![0-9])[0-9]{6}(?![0-9])", cadastral_area)
        number = re.match(r"\s*([0-9]{1,5})(?![0-9])", record)
        return cls(area[0] if area else "", int(number[1]) if number else None, has_full_form)

    @property
    def is_complete(self) -> bool:
        """Whether both the area and the record are known."""
        return bool(self.area) and self.record is not None

    @cached_property
    def prefix(self) -> str:
        """The first 11 digits of this record's full numbers, or nothing if it can have none."""
        return f"{self.area}{self.record:05}" if self.has_full_form and self.is_complete else ""

    def key(self, number: str) -> str:
        """Return what all spellings of a number share.

        That is the own number for a point of this record, and the full one for a point of another
        record of this area.
        """
        if not number.isdigit():
            return _remembered_key(self.area, self.record, number)
        return (number.lstrip("0") or "0") if len(number) <= 5 else self._key(number)

    def _key(self, number: str) -> str:
        key = number_key(number)
        if len(key) <= 4 or not key.isdecimal():
            return key
        record = self._record_of(number, key)
        if record is None:
            return key
        if record == self.record:
            return number_key(key[-4:])
        return number_key(f"{self.area}{record:05}{key[-4:]}")

    def spellings(self, number: str, with_marks: bool = True) -> set[str]:
        """Return the ways to write a number, apart from leading zeros.

        Those with dashes, spaces or decimals are many, and come only `with_marks`.
        """
        key = self.key(number)
        found = {number, key}
        if not key.isdecimal():
            return found
        if len(key) <= 4:
            nine = None if self.record is None else f"{self.record:05}{key:0>4}"
        else:
            nine = key.zfill(9)[-9:] if len(key) <= 9 or self._is_of_area(key) else None
        if nine:
            found |= {nine, self.area + nine}
        if with_marks:
            found |= {spelling for digits in found for spelling in _with_marks(in_digits(digits))}
        return found

    def full(self, number: str, is_given: bool) -> str:
        """Return the number in 15 digits, or as it is where that cannot be known.

        A given point's short number may be of any record, unless it is an auxiliary one's.
        """
        key = number_key(number)
        if not self.prefix or (is_given and len(key) <= 4 and not is_auxiliary(key)):
            return number
        own = self.key(number)
        is_of_record_0 = len(key) <= 4 and len(in_digits(number)) == 9  # as control points are
        if own.isascii() and own.isdecimal() and len(own) <= 4 and not is_of_record_0:
            return self.of_own(int(own))
        try:
            return completed(in_digits(number), self.area, self.record or 0)
        except KrovakError:
            return number

    def is_own(self, number: str) -> bool:
        """Return whether the number can be that of a detail point of this record."""
        key = self.key(number)
        return key.isdecimal() and len(key) <= 4 and int(key) <= LAST_DETAIL_POINT

    def of_own(self, own: int) -> str:
        """Return the longest form of an own number that the known parts allow."""
        return str(own) if self.record is None else f"{self.area}{self.record:05}{own:04}"

    def check_complete(self) -> None:
        """Refuse a numbering that cannot build full numbers."""
        if not self.prefix:
            raise KrovakError(
                tr(
                    "Full point numbers need the cadastral area's code of 6 digits and the number "
                    "of the survey record. Give both."
                )
            )

    def _is_of_area(self, key: str) -> bool:
        return bool(self.area) and key.zfill(15)[:-9] == self.area

    def _record_of(self, number: str, key: str) -> int | None:
        """Return the record that a number of this area names.

        Five or six plain digits are more often a running number, such as 10015, than nine that
        have lost their zeros. Only six that begin with this very record are taken for such.
        """
        record = int(key[-9:-4])
        if len(key) > 9:
            return record if self._is_of_area(key) else None
        if len(key) == 9 and _OF_SHEET.fullmatch("000" + key):
            return None
        is_ours = len(key) == 6 and record == self.record
        return record if len(key) >= 7 or is_ours or len(in_digits(number)) == 9 else None


NO_NUMBERING = Numbering()


@lru_cache(maxsize=32_768)
def _remembered_key(area: str, record: int | None, number: str) -> str:
    """Marks are slow to take apart, and each step of a job asks for the same numbers many times."""
    return Numbering(area, record)._key(number)


def _with_marks(digits: str) -> set[str]:
    if not digits.isdecimal():
        return set()
    found = {f"{digits}{mark}{zeros}" for mark in ".," for zeros in ("0", "00", "000")}
    for width in {len(digits), len(number_key(digits)), 9, 12, 15}:
        padded = number_key(digits).zfill(width)
        ends = range(len(padded), 0, -3)
        found.add(" ".join(padded[max(end - 3, 0) : end] for end in reversed(ends)))
    if len(digits) in (9, 15):
        area, record, own = digits[:-9], digits[-9:-4], digits[-4:]
        found.add(" ".join(filter(None, (area, record, own))))
        found |= {
            "-".join(
                filter(None, (area, number_key(record).zfill(first), number_key(own).zfill(last)))
            )
            for first in range(1, 6)
            for last in range(1, 5)
        }
    return found


def _of_area(area: str | None, record: int, own: int, district: int) -> PointNumber:
    kind = (
        "auxiliary"
        if own >= FIRST_AUXILIARY_POINT
        else "detail"
        if record
        else "control"
        if FIRST_CONTROL_POINT <= own <= LAST_DETAIL_POINT
        else None
    )
    return PointNumber(str(own), kind, area, record, None, district)
