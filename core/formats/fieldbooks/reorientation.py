"""Whether a station's circle may have been given another zero."""

from __future__ import annotations

from ...survey.checks import ORIENTATION_RESIDUAL
from ...survey.observations import BackSight, Observation, Setup
from ...survey.plane import GON, signed
from ...survey.register import number_key
from ...survey.sights import in_face_one

_SAME_READING = 0.005 * GON
_ANOTHER_ZERO = 0.2 * GON  # between sets; less than this is a poor pointing


def is_reoriented(setup: Setup, back: BackSight) -> bool:
    """A back-sight orients what follows it. It joins the set-up before it only where that has no
    detail sight yet, or has no back-sight and shows the same reading."""
    apart, first = _from_earlier(setup, back.target, back.reading), setup.back_sight
    if apart is not None and (apart > _SAME_READING or first is None):
        return apart > _SAME_READING
    marked = {seen.target for seen in setup.observations if seen.is_orientation}
    if any(seen.target not in marked for seen in setup.observations):
        return True
    if first is None or first.azimuth is None or back.azimuth in (None, first.azimuth):
        return first is not None and first.target != back.target and first.reading == back.reading
    turn = (back.azimuth or 0) - back.reading - (first.azimuth - first.reading)
    return abs(signed(turn)) > ORIENTATION_RESIDUAL


def starts_on_another_zero(setup: Setup, first_of_set: Observation) -> bool:
    """Sets of directions are often begun on different parts of the circle."""
    reading = in_face_one(first_of_set).direction
    apart = None if reading is None else _from_earlier(setup, first_of_set.target, reading)
    return apart is not None and apart > _ANOTHER_ZERO


def _from_earlier(setup: Setup, target: str, reading: float) -> float | None:
    """How far a reading lies from the nearest earlier one to its target."""
    key = number_key(target)
    earlier = (
        in_face_one(seen).direction
        for seen in setup.observations
        if number_key(seen.target) == key and not seen.is_rejected
    )
    return min((abs(signed(one - reading)) for one in earlier if one is not None), default=None)
