"""Traverses, with closures shared out as in Ratiborský, Geodezie 20, chapter 6.

Angles get equal shares, coordinate differences shares in proportion to their size, and height
differences in proportion to their lengths.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import pi, tau

from ...plane.places import signed, unit


@dataclass(frozen=True)
class AdjustedTraverse:
    """The places and the bearings of the sides. A closure is what should be less what was measured,
    and None where nothing checks it."""

    places: list[complex]
    bearings: list[float]
    angle_closure: float | None = None
    angle_count: int = 0
    closure: complex | None = None


def adjust(
    start: complex,
    lengths: Sequence[float],
    angles: Sequence[float],
    first_bearing: float | None = None,
    last_bearing: float | None = None,
    end: complex | None = None,
) -> AdjustedTraverse:
    """Adjust a traverse as far as its known ends and orientations allow.

    `angles` stand between the sides, clockwise from the back sight to the fore sight. The bearings
    are those of the first and the last side as the orientations give them.
    """
    bearings = list(
        accumulate(angles, lambda last, angle: last + angle - pi, initial=first_bearing or 0.0)
    )
    angle_closure, count = None, len(angles) + 2
    if first_bearing is not None and last_bearing is not None:
        angle_closure = signed(last_bearing - bearings[-1])
        bearings = [value + angle_closure * (i + 1) / count for i, value in enumerate(bearings)]
    elif last_bearing is not None:
        bearings = [value + last_bearing - bearings[-1] for value in bearings]
    elif first_bearing is None and end is not None:
        chord = sum(length * unit(value) for length, value in zip(lengths, bearings))
        bearings = [value + phase((end - start) * chord.conjugate()) for value in bearings]
    return _placed(start, lengths, bearings, end, angle_closure, count)


def adjust_loop(
    start: complex, lengths: Sequence[float], angles: Sequence[float], first_bearing: float
) -> AdjustedTraverse:
    """Adjust a closed traverse. `angles` has one for each corner, with that at the start last."""
    closure = signed(-sum(angle - pi for angle in angles))
    turns = (angle - pi + closure / len(angles) for angle in angles[:-1])
    return _placed(
        start, lengths, list(accumulate(turns, initial=first_bearing)), start, closure, len(angles)
    )


def heights(
    start: float | None, end: float | None, rises: Sequence[float | None], lengths: Sequence[float]
) -> tuple[list[float | None], float | None]:
    """Return the height of every point and the height closure. Without a closure, heights are
    carried from either end as far as the rises reach."""
    known = [rise for rise in rises if rise is not None]
    if start is not None and end is not None and len(known) == len(rises):
        closure = end - start - sum(known)
        total = sum(lengths)
        shares = (rise + closure * length / total for rise, length in zip(known, lengths))
        return list(accumulate(shares, initial=start)), closure

    def chain(first: float | None, steps: Sequence[float | None], sign: int) -> list[float | None]:
        found = [first]
        for rise in steps:
            found.append(None if found[-1] is None or rise is None else found[-1] + sign * rise)
        return found

    both = zip(chain(start, rises, 1), chain(end, rises[::-1], -1)[::-1])
    return [back if forth is None else forth for forth, back in both], None


def _placed(
    start: complex,
    lengths: Sequence[float],
    bearings: list[float],
    end: complex | None,
    angle_closure: float | None,
    count: int,
) -> AdjustedTraverse:
    steps = [length * unit(value) for length, value in zip(lengths, bearings)]
    closure = None if end is None else end - start - sum(steps)
    if closure is not None:
        along_x = _shares([abs(step.real) for step in steps], lengths)
        along_y = _shares([abs(step.imag) for step in steps], lengths)
        steps = [
            step + complex(closure.real * x, closure.imag * y)
            for step, x, y in zip(steps, along_x, along_y)
        ]
    places = [start + offset for offset in accumulate(steps, initial=0j)]
    return AdjustedTraverse(
        places, [value % tau for value in bearings], angle_closure, count, closure
    )


def _shares(sizes: list[float], lengths: Sequence[float]) -> list[float]:
    """A traverse that runs along one axis has no differences in the other to share by."""
    weights = sizes if sum(sizes) > 1e-3 * sum(lengths) else lengths
    total = sum(weights)
    return [weight / total for weight in weights]
