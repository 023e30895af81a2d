"""Whether a station's circle may have been given another zero."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice
from math import pi

from ...plane.places import signed
from ...points.numbers import number_key
from ...rules.checks import USUAL_LIMITS
from ...survey.observations import BackSight, Observation, Setup
from ...survey.sights import Sight, in_face_one
from ...units import GON

_SAME_READING = 0.005 * GON
_ANOTHER_ZERO = 0.2 * GON  # between sets; less than this is a poor pointing
_QUITE_ANOTHER = 1 * GON
_SAME_LENGTH, _NEAREST = 0.03, 1.0  # metres; nearer than that, a direction says little


def is_reoriented(setup: Setup, back: BackSight) -> bool:
    """Return whether a back-sight starts a new set-up.

    It orients what follows it. It joins the set-up before it only where that has no detail sight
    yet, or has no back-sight and shows the same reading.
    """
    apart, first = _from_earlier(setup, back.target, back.reading), setup.back_sight
    if apart is not None and (apart > _SAME_READING or first is None):
        return apart > _SAME_READING
    marked = {seen.target for seen in setup.observations if seen.is_orientation}
    if any(seen.target not in marked for seen in setup.observations):
        return True
    if first is None or first.azimuth is None or back.azimuth in (None, first.azimuth):
        return first is not None and first.target != back.target and first.reading == back.reading
    turn = (back.azimuth or 0) - back.reading - (first.azimuth - first.reading)
    return abs(signed(turn)) > USUAL_LIMITS.orientation


def starts_on_another_zero(setup: Setup, first_of_set: Observation) -> bool:
    """Return whether a set of directions was begun on another part of the circle than the last."""
    reading = in_face_one(first_of_set).direction
    apart = None if reading is None else _from_earlier(setup, first_of_set.target, reading)
    return apart is not None and apart > _ANOTHER_ZERO


def by_zero(setup: Setup) -> list[Setup]:
    """Part a set-up where its circle was set anew without a record.

    Its first target is then sighted again, at the same distance but in quite another direction,
    with other targets before and after.
    """
    used = [seen for seen in setup.observations if not seen.is_rejected]
    key = number_key(used[0].target) if used else ""
    again = [
        (at, in_face_one(seen)) for at, seen in enumerate(used) if number_key(seen.target) == key
    ]
    starts = [
        used[at].line
        for (before, first), (at, sight) in zip(again, again[1:])
        if at > before + 1
        and _is_turned(first, sight)
        and any(number_key(seen.target) != key for seen in islice(used, at, None))
    ]
    if not starts:
        return [setup]
    parts = [replace(setup, observations=[])]
    for seen in setup.observations:
        if seen.line in starts and seen.line != parts[-1].line:
            parts.append(replace(setup, line=seen.line, observations=[], back_sight=None))
        parts[-1].observations.append(seen)
    return parts


def _is_turned(first: Sight, second: Sight) -> bool:
    if first.direction is None or second.direction is None:
        return False
    turn = abs(signed(second.direction - first.direction))
    may_be_face_two = None in (first.zenith, second.zenith) and pi - turn < _QUITE_ANOTHER
    lengths = first.horizontal or 0, second.horizontal or 0
    is_as_far = min(lengths) > _NEAREST and abs(lengths[0] - lengths[1]) < _SAME_LENGTH
    return is_as_far and turn > _QUITE_ANOTHER and not may_be_face_two


def _from_earlier(setup: Setup, target: str, reading: float) -> float | None:
    """Return how far a reading lies from the nearest earlier one to its target."""
    key = number_key(target)
    earlier = (
        in_face_one(seen).direction
        for seen in setup.observations
        if number_key(seen.target) == key and not seen.is_rejected
    )
    return min(
        (abs(signed(direction - reading)) for direction in earlier if direction is not None),
        default=None,
    )
