"""Text in a CSV that a spreadsheet must not take for a formula, a date or a number."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*[=+\-@\t\r]|'")
_CONVERTED = re.compile(r"0[0-9]+|[0-9]{12,}|[0-9]+(?:[-/.,:][0-9]+)+\.?|[0-9]+[eE][0-9]+")


def guarded(text: str) -> str:
    """With an apostrophe before it where a spreadsheet would change it."""
    return "'" + text if _FORMULA.match(text) or _CONVERTED.fullmatch(text) else text


def unguarded(text: str) -> str:
    """Also takes off the ="…" with which other programs keep leading zeros."""
    if text[:1] not in ("'", "="):
        return text
    if text[0] == "'" and guarded(text[1:]) == text:
        return text[1:]
    return text[2:-1] if re.fullmatch(r'="[^"]*"', text) else text
