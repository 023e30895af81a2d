"""Latitude and longitude as people type them, and as we write them."""

from __future__ import annotations

import re

from ..text import read_number, tidy

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_DEGREE, _MINUTE, _SECOND = "[°º˚d]", "['′’´‘`m]", "(?:[\"″”“]|''|´´|’’|′′)"
_HEMISPHERE = r"(?:[NSEW]|[sj]\. ?š\.?|[vz]\. ?d\.?)"
_MARKED = rf"{_NUMBER} ?{_DEGREE}(?: ?{_NUMBER} ?{_MINUTE}(?: ?{_NUMBER}(?: ?{_SECOND})?)?)?"
_COLONS = rf"[0-9]{{1,3}}(?:(?::[0-9]{{1,2}})?:|-[0-9]{{2}}-){_NUMBER}"
_SPACED = r"[0-9]{1,3} [0-5]?[0-9] [0-5]?[0-9](?:[.,][0-9]+)?"
_MINUTES = rf"[0-9]{{1,3}}(?: |{_DEGREE} ?)[0-5]?[0-9][.,][0-9]+"


def _signed(body: str) -> str:
    return rf"(?:{_HEMISPHERE} ?(?:{body})|[-+]?(?:{body})(?: ?{_HEMISPHERE}(?![^\W\d]))?)"


# For finding angles in a line. One with marks cannot be mistaken, one with spaces alone can.
MARKED_ANGLE = _signed(f"{_MARKED}|{_COLONS}|{_NUMBER}")
SPACED_ANGLE = _signed(r"[0-9]{1,3} [0-9]{1,2} [0-9]{1,2}(?:[.,][0-9]+)?")
SPACED_MINUTES = _signed(_MINUTES)
ANY_ANGLE = _signed(f"{_MARKED}|{_COLONS}|{_SPACED}|{_MINUTES}|{_NUMBER}")

_WHOLE = re.compile(ANY_ANGLE)
_SIDES = {
    "N": (0, 1),
    "S": (0, -1),
    "E": (1, 1),
    "W": (1, -1),
    "s": (0, 1),
    "j": (0, -1),
    "v": (1, 1),
    "z": (1, -1),
}


def read_angle(text: str) -> tuple[float, int | None] | None:
    """Return an angle in degrees, with 0 for a latitude or 1 for a longitude where a letter tells.

    A text that is no angle gives None.
    """
    text = tidy(text)
    if not _WHOLE.fullmatch(text):
        number = read_number(text) if "e" in text.lower() else None
        return None if number is None else (number, None)
    side = re.search(_HEMISPHERE, text)
    axis, sign = _SIDES[side[0][0]] if side else (None, 1)
    parts = [read_number(part) or 0.0 for part in re.findall(_NUMBER, text)]
    negative = text.startswith("-")
    if (
        any(part >= 60 for part in parts[1:])
        or any(part % 1 for part in parts[:-1])
        or (negative and side)
    ):
        return None
    return (-1 if negative else sign) * sum(
        part / 60**place for place, part in enumerate(parts)
    ), axis


def dms(degrees: float, is_latitude: bool, decimals: int = 5) -> str:
    """Write degrees as 50°06'14.70000"N. Five decimals of a second are 0.3 mm."""
    minutes, seconds = divmod(round(abs(degrees) * 3600 * 10**decimals), 60 * 10**decimals)
    side = ("NS" if is_latitude else "EW")[degrees < 0]
    last = f"{seconds / 10**decimals:0{decimals + 3}.{decimals}f}"
    return f"{minutes // 60}°{minutes % 60:02}'{last}\"{side}"
