"""Numbers as protocols show them: legally rounded, with the language's decimal mark."""

from __future__ import annotations

from math import tau

from ..i18n import tr, with_mark
from .checks import Check, Limits
from .plane import GON
from .rounding import fixed


def rounded(value: float | None, decimals: int, sign: bool = False) -> str:
    return with_mark(fixed(value, decimals, sign))


def metres(value: float | None, sign: bool = False) -> str:
    return rounded(value, 3, sign)


def gon(angle: float | None, sign: bool = False) -> str:
    """A direction from 0 to 400, or with `sign` a difference."""
    if angle is None:
        return ""
    text = fixed((angle if sign else angle % tau) / GON, 4, sign)
    return with_mark("0.0000" if text == "400.0000" else text)


def verdict(ok: bool | None) -> str:
    return "" if ok is None else tr("within") if ok else tr("OVER")


def against_limit(check: Check) -> tuple[str, str, str]:
    """Its value, its limit and their unit."""
    if not check.is_angle:
        return metres(check.value), metres(check.limit), "m"
    least = f"{gon(check.least)} – " if check.least else ""
    return gon(check.value, True).lstrip("+"), least + gon(check.limit), "gon"


def exceeded(check: Check) -> str:
    value, limit, unit = against_limit(check)
    return tr(
        "Limit exceeded. {subject}: {value} {unit}, limit {limit} {unit}.",
        subject=check.subject,
        value=value,
        limit=limit,
        unit=unit,
    )


def limits_note(limits: Limits) -> str:
    return tr(
        "orientations {angle:g} gon, distances {a:g} √s + {b:g} m",
        angle=limits.orientation_gon,
        a=limits.per_root,
        b=limits.constant,
    )
