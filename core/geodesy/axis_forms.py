"""The eight forms in which drawings hold S-JTSK: Y and X in either order, with either sign.

In both countries Y is less than X, so the sizes of two numbers tell which is which.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats, Integers, Pair

_X_FIRST, _FIRST_NEGATIVE, _SECOND_NEGATIVE = 4, 2, 1


def positive_yx(first: Floats, second: Floats) -> Pair:
    """Return positive Y and X from coordinates in any form. No value changes in size."""
    y, x = np.sort(np.abs([first, second]), axis=0)
    return y, x


def forms_of(first: Floats, second: Floats) -> Integers:
    """Return the form of each pair of coordinates, as a code for `form_name`."""
    is_x_first = np.abs(first) > np.abs(second)
    return _X_FIRST * is_x_first + _FIRST_NEGATIVE * (first < 0) + _SECOND_NEGATIVE * (second < 0)


def changes_form(forms: Integers, owners: Integers) -> Flags:
    """Mark each vertex whose form differs from that of the vertex before it in its feature."""
    changes = np.zeros(len(forms), bool)
    changes[1:] = (np.diff(forms) != 0) & (np.diff(owners) == 0)
    return changes


def form_name(form: int) -> str:
    """Return a form as a surveyor writes it, such as (-Y, -X)."""
    first, second = ("X", "Y") if form & _X_FIRST else ("Y", "X")
    first_sign = "-" if form & _FIRST_NEGATIVE else ""
    second_sign = "-" if form & _SECOND_NEGATIVE else ""
    return f"({first_sign}{first}, {second_sign}{second})"
