"""Text in a CSV that a spreadsheet must not take for a formula, a date or a number."""

from __future__ import annotations

import re

from ...i18n import tr

_FORMULA = re.compile(r"'*(?:[=+\-@\t\r]|of:=)|'")
_FORMULA_ALONE = re.compile(r"[=@\t\r]|[+-](?![0-9.,]*$)")
_IN_TYPED_CELL = re.compile("=|of:=")
_CONVERTED = re.compile(r"0[0-9]+|[0-9]{12,}|[0-9]+(?:[-/.,:][0-9]+)+\.?|[0-9]+[eE][0-9]+")
# As Excel and LibreOffice write them in English, Czech and Slovak.
_ERROR_VALUE = re.compile(
    r"""[\s"]*(#(N/A|NEN[IÍ]_K_DISPOZICI|NEDOSTUPN[YÝ]|[A-ZÁ-Ž_]{3,}[!?]|DIV/0!)"""
    r"""|(Err|Chyba): ?[0-9]{3})(?![^\s;,|"])"""
)


def error_value(text: str) -> str | None:
    """Return the value of a failed formula, such as #N/A, if the text starts with one."""
    match = _ERROR_VALUE.match(text)
    return match[1] if match else None


def error_value_note(value: str) -> str:
    """Return the message that asks the user to mend such a cell."""
    return tr("{value} is the error value of a spreadsheet's formula. Mend that cell.", value=value)


def guarded(text: str) -> str:
    """Put an apostrophe before a text that a spreadsheet would change."""
    return "'" + text if _FORMULA.match(text) or _CONVERTED.fullmatch(text) else text


def no_formula(text: str, in_typed_cell: bool = False) -> str:
    """Guard a text only against running as a formula. A typed cell can become one only by “=”."""
    is_formula = _IN_TYPED_CELL.match(text) if in_typed_cell else _FORMULA_ALONE.match(text)
    return "'" + text if is_formula else text


def unguarded(text: str) -> str:
    """Take off our apostrophe, or the ="…" with which other programs keep leading zeros."""
    if text[:1] not in ("'", "="):
        return text
    if text[0] == "'" and guarded(text[1:]) == text:
        return text[1:]
    return text[2:-1] if re.fullmatch(r'="[^"]*"', text) else text
