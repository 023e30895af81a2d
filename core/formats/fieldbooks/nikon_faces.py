"""Nikon's F1 and F2 records, whose circle need not be that of the station and its other sights."""

from __future__ import annotations

from collections.abc import Sequence
from math import pi, tau

from ...i18n import tr_later
from ...plane.places import signed
from ...points.numbers import number_key
from ...rules.checks import USUAL_LIMITS
from ...survey.observations import BackSight, Observation
from ...survey.sights import in_face_one
from .source import BookSource

_ROUNDING = 1e-9  # radians


def turn_faces(
    source: BookSource, back: BackSight, faces: Sequence[Observation], others: Sequence[Observation]
) -> None:
    """Bring a set-up's F1 and F2 `faces` to the circle of its `back` sight and its `others`.

    The first of them is the pointing by which the station was oriented. It may read 0, or what the
    circle showed before it was set. Each later one may be on either circle, which only another
    sight to its target can tell.
    """
    first = faces[0]
    is_to_back_sight = number_key(first.target) == number_key(back.target)
    if not (is_to_back_sight or (not back.target and first.direction == 0)):
        return
    turn = signed(back.reading - _reading(first))
    if abs(turn) < _ROUNDING or (first.zenith is None and pi - abs(turn) < _ROUNDING):
        return
    is_far = abs(turn) > USUAL_LIMITS.orientation
    known = {number_key(seen.target): _reading(seen) for seen in others}
    known[number_key(first.target)] = back.reading
    for seen in faces:
        wanted = known.get(number_key(seen.target))
        if wanted is not None:
            miss = wanted - _reading(seen)
            if abs(signed(miss - turn)) < min(abs(signed(miss)), USUAL_LIMITS.orientation):
                seen.direction = ((seen.direction or 0.0) + turn) % tau
                if is_far and seen.target:
                    source.note(
                        tr_later("The direction was turned to the circle of the station record."),
                        seen.line,
                    )
        elif is_far and seen.target:
            source.reject(
                seen,
                tr_later(
                    "Not used. The station and its back-sight were recorded with different zeros "
                    "of the circle, and the book does not say which one holds here."
                ),
            )


def _reading(seen: Observation) -> float:
    return in_face_one(seen).direction or 0.0
