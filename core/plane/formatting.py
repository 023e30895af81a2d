"""Numbers as protocols show them: legally rounded, with the language's decimal mark."""

from __future__ import annotations

from math import tau

from ..i18n import with_mark
from ..units import GON
from .rounding import fixed


def rounded(value: float | None, decimals: int, sign: bool = False) -> str:
    """Return a number as text, or an empty text for None and NaN. `sign` writes a plus too."""
    return with_mark(fixed(value, decimals, sign))


def metres(value: float | None, sign: bool = False) -> str:
    """Return a length as text, to the millimetre and without its unit."""
    return with_mark(fixed(value, 3, sign))


def gon(angle: float | None, sign: bool = False) -> str:
    """Return radians as a text in gon: a direction from 0 to 400, or with `sign` a difference."""
    if angle is None:
        return ""
    text = fixed((angle if sign else angle % tau) / GON, 4, sign)
    return with_mark("0.0000" if text == "400.0000" else text)
