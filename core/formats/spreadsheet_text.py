"""Text in a CSV that a spreadsheet must not take for a formula, a date or a number."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*(?:[=+\-@\t\r]|of:=)|'")
_FORMULA_ALONE = re.compile(r"[=@\t\r]|[+-](?![0-9.,]*$)")
_IN_TYPED_CELL = re.compile("=|of:=")
_CONVERTED = re.compile(r"0[0-9]+|[0-9]{12,}|[0-9]+(?:[-/.,:][0-9]+)+\.?|[0-9]+[eE][0-9]+")


def guarded(text: str) -> str:
    """With an apostrophe before it where a spreadsheet would change it."""
    return "'" + text if _FORMULA.match(text) or _CONVERTED.fullmatch(text) else text


def no_formula(text: str, in_typed_cell: bool = False) -> str:
    """Guarded only against running as a formula. A typed cell can become one only by its “=”."""
    is_formula = _IN_TYPED_CELL.match(text) if in_typed_cell else _FORMULA_ALONE.match(text)
    return "'" + text if is_formula else text


def unguarded(text: str) -> str:
    """Also takes off the ="…" with which other programs keep leading zeros."""
    if text[:1] not in ("'", "="):
        return text
    if text[0] == "'" and guarded(text[1:]) == text:
        return text[1:]
    return text[2:-1] if re.fullmatch(r'="[^"]*"', text) else text
